"""The stops of the tour that are not results: its beginning, its end, and the frame of a part."""

import math
from collections.abc import Callable

from bootperc.counting.counts import counts_upto
from bootperc.documents.course.parts import Part
from bootperc.documents.proofs.argument import Argument, Slide, preparation, step
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.scenes import end_of, start_of, without_tiles
from bootperc.pages.page import Panel
from bootperc.pages.table import Table
from bootperc.permutation import Permutation

SOURCE = "arXiv:2508.02030"
AUTHORS = "Huibregtse, Lemus-Vidales and Vella"

_FILLS_UP = Permutation([1, 3, 2, 4])
_STOPS_SHORT = Permutation([3, 4, 1, 5, 2])
_NEVER_STARTS = Permutation([2, 4, 1, 3])
_SIZES_IN_PUZZLE = 6

_REFERENCES = (
    "M. Huibregtse, C. Lemus-Vidales and D. Vella, “Bootstrap Percolation, Indecomposable "
    f"Permutations, and the n-Kings problem”, {SOURCE}.",
    "L. Shapiro and A. B. Stephens, “Bootstrap percolation, the Schröder numbers, and the N-kings "
    "problem”, SIAM J. Discrete Math. 4 (1991), 275–280.",
    "M. Abramson and W. Moser, “Combinations, successions and the n-kings problem”, Math. Mag. 39 "
    "(1966), 269–273.",
    "F. Benevides and M. Przykucki, “Maximum percolation time in two-dimensional bootstrap "
    "percolation”, SIAM J. Discrete Math. 29 (2015), 224–251.",
    "L. Comtet, “Advanced Combinatorics”, Reidel, 1974.",
    "M. H. A. Newman, “On theories with a combinatorial definition of ‘equivalence’”, Ann. of "
    "Math. 43 (1942), 223–243.",
    "The On-Line Encyclopedia of Integer Sequences, entries A006318, A001003 and A002464.",
)


def interlude(label: str, title: str, headline: str, build: Callable[[], Argument]) -> Result:
    """Return a stop that is about no permutation in particular. `headline` heads its slides."""
    return Result(label, title, headline, lambda pi: build(), example="1", is_interlude=True)


def _steps(*makers: Callable[[], Slide], illustrated: bool = False) -> Callable[[], Argument]:
    """Return a function that builds an argument with one step for each of these slides."""
    return lambda: Argument(preparation(*(step(make, illustrated=illustrated) for make in makers)))


def opening_of(part: Part) -> Result:
    """Return the stop that asks a part's question, and recalls what the part needs."""
    reason = part.plan
    if part.needs:
        reason += "\nWe need these facts from before."
    slide = Slide(reason, points=part.needs)
    return interlude(part.label, part.title, part.question, _steps(lambda: slide))


def summary_of(part: Part) -> Result:
    """Return the stop that says what a part has shown."""
    slide = Slide(points=part.summary)
    return interlude(f"End of {part.label}", "Summary", part.answer, _steps(lambda: slide))


def _one_that_fills_up() -> Slide:
    reason = (
        "The first cells are called *seeds*. “Next to” means directly above, below, to the left "
        "or to the right. The heights of the seeds above the bottom, read from left to right, list "
        "the numbers from 1 up in some order. So each way to place the seeds is a *permutation*."
    )
    here = f"The heights are written under the columns. The seeds of {_FILLS_UP} fill the grid."
    return Slide(
        reason, here, (Panel(f"{_FILLS_UP} at the start", start_of(_FILLS_UP)), _end(_FILLS_UP))
    )


def _two_that_do_not() -> Slide:
    reason = (
        "This kind of growth is known as *bootstrap percolation*. Not every permutation fills up. "
        "Some grow a little and stop, and some never start."
    )
    here = f"The permutation {_STOPS_SHORT} fills only two more cells, and {_NEVER_STARTS} none."
    return Slide(reason, here, (_end(_STOPS_SHORT), _end(_NEVER_STARTS)))


def _end(pi: Permutation) -> Panel:
    return Panel(f"{pi} at the end", without_tiles(end_of(pi)))


def _the_counts() -> Slide:
    reason = (
        "Trying every permutation on small grids shows that 1, 2, 6, 22, 90, … of them fill up, "
        "and that 1, 0, 0, 2, 14, … never start. This course explains both sequences.\n"
        f"The course follows a paper by {AUTHORS} ({SOURCE}). Results and equations keep the "
        "numbers that they have there. Three other results have letters instead: (C) in Part 4, "
        "and (A) and (B) in Part 7."
    )
    sizes = range(1, _SIZES_IN_PUZZLE + 1)
    columns = (
        sizes,
        map(math.factorial, sizes),
        counts_upto(_SIZES_IN_PUZZLE, "full"),
        counts_upto(_SIZES_IN_PUZZLE, "no-growth"),
    )
    header = ("rows", "permutations", "fill up", "never start")
    return Slide(
        reason,
        here="The table counts the permutations of each size by what they do.",
        table=Table(">>>>", list(zip(*columns, strict=True)), header),
        headline="Which permutations fill up, and which never start? How many are there of each?",
    )


def _what_was_known() -> Slide:
    points = (
        "They showed, by means of series, that the large Schröder numbers count the full "
        "permutations, and so that their share tends to 0.",
        "They stated equation (16), with a brief sketch of the reason. From it they derived "
        "equation (17), and the limit of the share of the no-growth permutations.",
    )
    return Slide(
        "Shapiro and Stephens asked both questions of our puzzle in 1991.",
        points=points,
        headline="What was known before the paper?",
    )


def _what_the_paper_adds() -> Slide:
    points = (
        "It makes the rule for bracketing exact, so that Lemma 2.24 holds.",
        "It brings in Comtet's indecomposable permutations, and proves the half-lemma (Corollary "
        "4.6).",
        "From the half-lemma it gets a new proof of Theorem 5.1, which uses no series.",
        "It proves equation (16) in detail, and derives a new formula for the n-kings problem "
        "(Theorem 6.1).",
    )
    return Slide(
        f"The paper of {AUTHORS} makes four contributions.",
        points=points,
        headline="What does the paper add?",
    )


PUZZLE = interlude(
    "Introduction",
    "A puzzle",
    "Fill one cell in each row and each column of a square grid. Then fill any cell that is next "
    "to two filled ones, and repeat. Does the whole grid fill up?",
    _steps(_one_that_fills_up, _two_that_do_not, _the_counts, illustrated=True),
)
CONCLUSION = interlude(
    "Conclusion",
    "What the paper adds",
    "What does the paper add to what was known?",
    _steps(_what_was_known, _what_the_paper_adds),
)
REFERENCES = interlude(
    "References",
    "Where to read more",
    "The first of these is the paper that the course follows.",
    _steps(lambda: Slide(points=_REFERENCES)),
)
