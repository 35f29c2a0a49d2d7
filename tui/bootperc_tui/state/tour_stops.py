"""The stops of the tour. In a text, `x` is a key."""

from typing import Literal, NamedTuple

from bootperc import Algorithm, StepKind
from bootperc.figures.scene import View


class Stop(NamedTuple):
    title: str
    permutation: str
    text: str
    step: StepKind = StepKind.MERGE
    algorithm: Algorithm = Algorithm.LEFT
    view: View = View.TILES
    finished: bool = False
    opens: Literal["", "compare", "Half-lemma", "Kings", "Tiles"] = ""


STOPS = (
    Stop(
        "The rule",
        "213",
        "Each column has one seed ●, at the height of its entry; heights are on the right. A 0 "
        "becomes 1 when two of its four neighbours are 1; such mutable cells show +. Press `c` "
        "six times. Every cell fills, so 213 is called full.",
        StepKind.MUTATION,
    ),
    Stop(
        "Nothing to do",
        "2413",
        "No two seeds touch at a corner, so no cell is mutable and `c` does nothing. This is "
        "no-growth. 2413 and its reversal 3142 (press `R`) are the smallest permutations that "
        "are not full.",
        StepKind.MUTATION,
    ),
    Stop(
        "Stopping short",
        "34152",
        "Press `c` twice and growth stops. Now press `home`, then `o` for random order, and try "
        "again: the order never changes the ending. The four ★ seeds form 3142, which is "
        "what blocks it.",
        StepKind.MUTATION,
    ),
    Stop(
        "Tiles and brackets",
        "1324",
        "Two squares of ones that touch at a corner always grow into one larger square. Press "
        "`m` three times to merge them. A rising pair is written ( ), a falling pair [ ], and "
        "the tree records the same. `a` merges from the right instead.",
    ),
    Stop(
        "Two clocks",
        "123",
        "Each cell shows L(c), the fewest single mutations that reach it. Two corners need 3. "
        "Press `v` twice for the round, where all mutable cells change at once: there the "
        "corners have 2. Move with `h` `j` `k` `l` and press `w` to light a cause.",
        StepKind.ROUND,
        view=View.LEAST_STEPS,
    ),
    Stop(
        "How every run ends",
        "5746213",
        "Press `f`. What remains is always square tiles, one to each row and column: here four "
        "of size 1 and one of size 3. Shrink each to a cell and you get a no-growth "
        "permutation, the condensed one. `d` loads it.",
    ),
    Stop(
        "The order of merges matters",
        "4231",
        "Under left merging a right child never has its parent's kind of bracket. Sweep, which "
        "carries on rightwards after a merge, can break that lemma (✗). "
        "So a proof that needs the lemma has to say which algorithm it means.",
        algorithm=Algorithm.SWEEP,
        finished=True,
        opens="compare",
    ),
    Stop(
        "Reversal",
        "31254",
        "The top bracket is round because 31254 splits into 312 and 54. Press `R` for its "
        "reversal, 45213. The picture is mirrored and still full, but the top bracket turns "
        "square and nothing splits off. `backspace` goes back.",
        algorithm=Algorithm.RIGHT,
        finished=True,
    ),
    Stop(
        "Components",
        "24135867",
        "Cut wherever the entries so far are 1 to k: (2413)(5)(867), braced under the grid. "
        "Press `f`. A permutation is full exactly when each component is, and here 2413 "
        "spoils it.",
    ),
    Stop(
        "Components on the spine",
        "312645798",
        "Press `end`, and follow the double line down the tree's left side. Each right branch "
        "off it is a component, last first: 98, 7, 645, and 312 is what remains. `tab` and "
        "`h` `j` `k` `l` walk the tree.",
    ),
    Stop(
        "The Schröder recurrence",
        "45213",
        "Reversal pairs off the indecomposable full permutations with the others, so they are "
        "exactly half. Splitting off a first component then gives the recurrence of the "
        "Schröder numbers 1, 2, 6, 22, 90. Try `+` and `-`.",
        opens="Half-lemma",
    ),
    Stop(
        "Five kings",
        "24153",
        "Read the seeds as chess kings. Two attack exactly when they touch at a corner, so "
        "no-growth means that none attack. Press `N` and `P` to walk through all 14 ways "
        "to place five.",
        view=View.KINGS,
    ),
    Stop(
        "Counting the kings",
        "24153",
        "Every permutation is a no-growth one with full ones blown up inside it. Inverting that "
        "fact gives this sum over the compositions of n. That ends the tour: `]` leaves it, "
        "and `x` there loads a random permutation of any size.",
        opens="Kings",
    ),
)
