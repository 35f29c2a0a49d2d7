"""A result that is not in the paper: the full permutations are exactly the separable ones.

A permutation is *separable* if it contains neither the pattern 2413 nor the pattern 3142. Both
directions of the proof are by induction, and both turn on a *cut*: a place at which all the entries
on the left are lower, or all are higher, than those on the right.

To find a cut, the proof compares the last entry x with the first component C of the others, whose
remaining entries it calls D. One permutation shows only one of the three cases, so each case has a
small example of its own.
"""

from bootperc.documents.proofs.argument import Argument, Slide, preparation, proof, step
from bootperc.documents.proofs.panels import matrix_panel
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.phrases import entries_text, instead_of_pi, listed, name
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    end_of,
    highlighted,
    labelled,
    start_of,
    with_braces,
    with_children_named,
    with_marks,
)
from bootperc.geometry import Rectangle
from bootperc.merging import Merging
from bootperc.pages.annotations import Brace
from bootperc.pages.marks import Mark
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation

_PATTERNS = (Permutation([2, 4, 1, 3]), Permutation([3, 1, 4, 2]))
_X_IS_ABOVE = Permutation([2, 1, 4, 5, 3])
_X_IS_BELOW = Permutation([3, 2, 4, 5, 1])
_X_IS_BETWEEN = Permutation([4, 1, 2, 5, 3])
_LEAST_SIZE_WITH_CASES = 3


def argument(pi: Permutation) -> Argument:
    """Show the witness of `pi` if it is not full, and its cut if it is."""
    not_full = _X_IS_BETWEEN if pi.is_full else pi
    full = _Full(pi)
    return Argument(
        preparation(
            step(lambda: _a_pattern(pi, not_full), defines=["pattern"], illustrated=True),
            step(lambda: _witness_at_the_end(pi), defines=["separable"]),
            step(lambda: _a_cut(full), defines=["cut"]),
        ),
        proof(
            step(_the_patterns_have_no_cut),
            step(lambda: _full_has_a_cut(full)),
            step(lambda: _full_is_separable(full)),
            step(lambda: _a_cut_is_enough(full)),
            step(lambda: _set_the_last_entry_aside(full)),
            step(lambda: _reflect_if_need_be(full)),
            step(lambda: _the_first_component(full), illustrated=True),
            step(_x_is_above_c),
            step(_x_is_below_c),
            step(_x_is_between),
            step(_that_gives_a_witness, illustrated=True),
        ),
    )


RESULT = Result(
    label="Not in the paper (C)",
    title="Separable",
    question="Can we tell that a permutation is not full without running percolation?",
    statement=(
        "A permutation is full exactly when it is separable, that is, when it contains neither the "
        "pattern 2413 nor the pattern 3142."
    ),
    stated_as="Result (C)",
    build_argument=argument,
    example="154263",
    also_found_by="2413 3142",
)


class _Full:
    """A full permutation with n ≥ 3 for the steps to cut: the reader's own, or else an example."""

    def __init__(self, own: Permutation) -> None:
        self.pi = own
        self.apology = ""
        """A sentence and a space to say that an example stands in, or "" if none does."""
        if not own.is_full or own.n < _LEAST_SIZE_WITH_CASES:
            self.pi = _X_IS_ABOVE
            self.apology = f"We turn to {name(self.pi)}, which is full. "
        self.scenes = MergeScenes(Merging(self.pi))
        self.root = self.scenes.merging.meld_at(1)

    def panel(self, merges: int) -> Panel:
        """Return the matrix after so many merges, with the two sides of the cut named X and Y."""
        return matrix_panel(with_children_named(self.scenes.after(merges), self.root))

    def two_tiles(self) -> Panel:
        return self.panel(self.root.number - 1)


def _a_pattern(own: Permutation, shown: Permutation) -> Slide:
    witness = shown.witness
    assert witness
    entries = listed(map(shown, witness.positions), len(witness.positions))
    here = (
        f"The entries {entries} form the pattern {witness.pattern}. "
        "Each of the four seeds is labelled with its digit in the pattern."
    )
    if shown is not own:
        here = f"{instead_of_pi('has no such pattern', shown)} {here}"
    # Each of the four seeds is labelled with its digit of the pattern.
    seeds = dict(zip(witness.pattern, map(shown.seed, witness.positions), strict=True))
    pattern = Permutation(witness.pattern)
    panels = (
        matrix_panel(labelled(start_of(shown), seeds)),
        Panel(f"the pattern {witness.pattern}", start_of(pattern)),
    )
    return Slide(here=here, panels=panels)


def _witness_at_the_end(pi: Permutation) -> Slide:
    if witness := pi.witness:
        entries = listed(map(pi, witness.positions), len(witness.positions))
        here = f"The entries {entries} are a witness, so π is not separable. It is not full either."
    else:
        here = "This permutation has no witness, so it is separable. It is also full."
    end = with_marks(end_of(pi), Mark.WITNESS)
    return Slide(here=here, panels=(Panel(f"the end of {name(pi)}", end),))


def _a_cut(full: _Full) -> Slide:
    comparison = "lower" if full.root.rising else "higher"
    here = f"{full.apology}All the entries of $X$ are {comparison} than all those of $Y$."
    panel = full.panel(merges=0)
    sides = [child.tile.rectangle for child in full.root.children]
    return Slide(here=here, panels=(panel._replace(scene=highlighted(panel.scene, *sides)),))


def _the_patterns_have_no_cut() -> Slide:
    reason = (
        "We start by checking that neither 2413 nor 3142 has a cut. Look at their prefixes with "
        "one, two and three entries. None of them holds just the lowest numbers, or just the "
        "highest."
    )
    here = "The prefixes of 2413 are 2, 24 and 241. Those of 3142 are 3, 31 and 314."
    return Slide(reason, here, tuple(matrix_panel(start_of(pattern)) for pattern in _PATTERNS))


def _full_has_a_cut(full: _Full) -> Slide:
    reason = (
        "Next we show that a full permutation is separable, by induction on the size. Size 1 is "
        "clear. A larger one has a top-level bracket around two melds $X$ and $Y$ (Lemma 2.22), "
        "with a cut between them. Their reduced forms are full by Lemma 2.19, so both are "
        "separable by induction."
    )
    left, right = full.root.children
    here = f"The tiles $X$ and $Y$ have sizes {left.size:,} and {right.size:,}."
    return Slide(reason, here, (full.two_tiles(),))


def _full_is_separable(full: _Full) -> Slide:
    reason = (
        "So no witness lies wholly inside $X$ or wholly inside $Y$. If a witness had entries in "
        "both, those in $X$ would be all lower or all higher than those in $Y$. Its pattern would "
        "then have a cut, but we saw that neither pattern has one. So the full permutation has no "
        "witness."
    )
    return Slide(reason, panels=(full.two_tiles(),))


def _a_cut_is_enough(full: _Full) -> Slide:
    reason = (
        "For the converse, it is enough to show that every separable permutation of size $n ≥ 2$ "
        "has a cut. For suppose that it is cut into $X$ and $Y$. Neither holds a witness, so by a "
        "new induction on the size, both are full. Each fills its own square, and the two squares "
        "touch and merge. So the permutation is full."
    )
    return Slide(reason, panels=(full.two_tiles(),))


def _set_the_last_entry_aside(full: _Full) -> Slide:
    reason = (
        "It remains to find the cut, again by induction. A permutation of size 2 clearly has one. "
        "In a larger one, set the last entry $x$ aside. The reduced form of the other entries is "
        "still separable, so by induction they can be cut into a prefix $P$ and a suffix $S$."
    )
    pi = full.pi
    cut = _cut_of_the_others(pi)
    here = f"Here $x$ = {pi(pi.n):,}, and the other entries can be cut after column {cut:,}."
    return Slide(reason, here, (matrix_panel(_with_p_s_and_x(pi, cut)),))


def _cut_of_the_others(pi: Permutation) -> int:
    """Return a column after which all the entries but the last can be cut."""
    others = Permutation.reduced(pi[:-1])
    prefix, _ = Merging(others).meld_at(1).children
    return prefix.last


def _with_p_s_and_x(pi: Permutation, cut: int) -> Scene:
    """Return the seeds with x named, and with the braces P and S on either side of a cut."""
    seeds = labelled(start_of(pi), {"x": pi.seed(pi.n)})
    return with_braces(seeds, Brace(1, cut, "P"), Brace(cut + 1, pi.n - 1, "S"))


def _reflect_if_need_be(full: _Full) -> Slide:
    reason = (
        "We may suppose that $P$ is lower than $S$. If it is not, reflect the matrix from top to "
        "bottom, so that each entry $e$ becomes $n + 1 − e$. Every seed stays in its column, so "
        "every cut is kept. The patterns 2413 and 3142 change places, so the new "
        "permutation is separable too."
    )
    pi = full.pi
    reflection = pi.complement()
    which = "the second" if _others_need_reflecting(pi) else "the first"
    here = f"Of {name(pi)} and its reflection {name(reflection)}, we go on with {which}."
    cut = _cut_of_the_others(pi)
    panels = [matrix_panel(_with_p_s_and_x(shown, cut)) for shown in (pi, reflection)]
    return Slide(reason, here, tuple(panels))


def _others_need_reflecting(pi: Permutation) -> bool:
    """Return whether the cut of all the entries but the last has its higher entries first."""
    return Permutation.reduced(pi[:-1]).is_indecomposable


def _the_first_component(full: _Full) -> Slide:
    reason = (
        "Since $P$ is lower than $S$, the reduced form of the entries before $x$ has at least two "
        "components. Let $C$ be the entries that give the first component, which may be shorter "
        "than $P$. Let $D$ be the rest of them. Every entry of $D$ is higher than all of $C$."
    )
    pi = full.pi.complement() if _others_need_reflecting(full.pi) else full.pi
    here = f"Here $C$ = {_entries_of_c(pi)} and $x$ = {pi(pi.n):,}."
    return Slide(reason, here, (matrix_panel(_with_c_and_x(pi)),))


def _x_is_above_c() -> Slide:
    reason = (
        "We now compare $x$ with the entries of $C$, and there are three cases. In the first, $x$ "
        "is higher than all of them. The entries of $D$ are higher too, so there is a cut just "
        "after $C$."
    )
    return _case(reason, _X_IS_ABOVE, cut=_size_of_c(_X_IS_ABOVE))


def _x_is_below_c() -> Slide:
    reason = (
        "In the second case, $x$ is lower than every entry of $C$. Then it is lower than the "
        "entries of $D$ too, so it is the lowest entry of all. So there is a cut just before $x$."
    )
    return _case(reason, _X_IS_BELOW, cut=_X_IS_BELOW.n - 1)


def _case(reason: str, shown: Permutation, cut: int) -> Slide:
    """Show a case that gives a cut after the column `cut`."""
    here = (
        f"In {name(shown)}, $C$ = {_entries_of_c(shown)} and $x$ = {shown(shown.n)}. The two sides "
        "of the cut are highlighted."
    )
    sides = (_box_around(shown, 1, cut), _box_around(shown, cut + 1, shown.n))
    return Slide(reason, here, (matrix_panel(highlighted(_with_c_and_x(shown), *sides)),))


def _x_is_between() -> Slide:
    reason = (
        "In the third case, which we shall rule out, $C$ has entries both higher and lower than "
        "$x$. If all the lower ones came first, then $C$ would be decomposable, but it is not. So "
        "within $C$, some entry $a$ that is higher than $x$ stands before some entry $b$ that is "
        "lower."
    )
    shown = _X_IS_BETWEEN
    here = f"In {name(shown)}, $a$ = {shown(1)} and $b$ = {shown(2)}, while $x$ = {shown(shown.n)}."
    return Slide(reason, here, (matrix_panel(_with_c_and_x(shown, a=1, b=2)),))


def _that_gives_a_witness() -> Slide:
    reason = (
        "Take any entry $d$ of $D$. It stands after $C$ and before $x$, and it is higher than $a$. "
        "So $b < x < a < d$, and the entries $a$, $b$, $d$, $x$ form the pattern 3142. That cannot "
        "happen in a separable permutation. So one of the first two cases holds, and there is a "
        "cut."
    )
    shown = _X_IS_BETWEEN
    cols = {"a": 1, "b": 2, "d": 4}
    entries = listed([*map(shown, cols.values()), shown(shown.n)], len(cols) + 1)
    here = f"In {name(shown)}, the entries {entries} form the pattern 3142, so it is not separable."
    return Slide(reason, here, (matrix_panel(_with_c_and_x(shown, **cols)),))


def _size_of_c(pi: Permutation) -> int:
    """Return the size of the first component of all the entries but the last."""
    return Permutation.reduced(pi[:-1]).component_ends[0]


def _entries_of_c(pi: Permutation) -> str:
    return entries_text(pi[: _size_of_c(pi)], pi.n)


def _box_around(pi: Permutation, first_col: int, last_col: int) -> Rectangle:
    """Return the smallest rectangle that holds the seeds of these columns."""
    entries = pi[first_col - 1 : last_col]
    # Rows count from the top, and the entries are heights from the bottom.
    top = pi.n + 1 - max(entries)
    bottom = pi.n + 1 - min(entries)
    return Rectangle(top, first_col, bottom, last_col)


def _with_c_and_x(pi: Permutation, **more_cols: int) -> Scene:
    """Return the seeds with C outlined, and with C, D and x named.

    Other seeds can be named by their columns.
    """
    size = _size_of_c(pi)
    outlined = highlighted(start_of(pi), _box_around(pi, 1, size))
    seeds = {label: pi.seed(col) for label, col in {**more_cols, "x": pi.n}.items()}
    return with_braces(
        labelled(outlined, seeds), Brace(1, size, "C"), Brace(size + 1, pi.n - 1, "D")
    )
