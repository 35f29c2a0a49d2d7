"""Lemma 4.3 of arXiv:2508.02030: the top-level bracket says whether a permutation is decomposable.

For a full permutation with n ≥ 2, a round bracket means decomposable, and a square one means
indecomposable. A permutation shows only one of the two cases, so its reversal shows the other. The
lemma holds for any order of merges, so the argument takes a merging rather than a permutation.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step
from bootperc.documents.proofs.panels import matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Needs, Result, on_left_merging
from bootperc.documents.proofs.phrases import bracket_kind, decomposability, name, range_text
from bootperc.documents.proofs.scenes import MergeScenes, highlighted
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel


def argument(merging: Merging) -> Argument:
    """Show one kind of bracket on this merging, and the other kind on the reversal."""
    pi = merging.permutation
    reversal = pi.reversal()

    def merging_with_round_top() -> Merging:
        return Merging(reversal) if pi.is_indecomposable else merging

    def merging_with_square_top() -> Merging:
        return merging if pi.is_indecomposable else Merging(reversal)

    return Argument(
        step(lambda: _round_means_decomposable(merging_with_round_top())),
        step(lambda: _square_means_indecomposable(merging_with_square_top())),
        step(lambda: _converses_hold(merging)),
    )


RESULT = Result(
    label="Lemma 4.3",
    title="Square means indecomposable",
    statement=(
        "A full permutation of size $n ≥ 2$ is indecomposable exactly when its top-level bracket "
        "is square."
    ),
    build_argument=on_left_merging(argument),
    build_for_merging=argument,
    example="4231",
    needs=Needs.FULL_AND_TWO,
    also_found_by="4.4",
)


def _round_means_decomposable(merging: Merging) -> Slide:
    reason = (
        "Let the top-level bracket be round, with $k$ entries in its left child. They are the "
        "lowest (Remark 2.23), so they are 1 to $k$, and $k < n$. So the permutation is "
        "decomposable."
    )
    left_child = _root(merging).children[0]
    here = (
        f"In {name(merging.permutation)} it is round, and the left child has "
        f"{range_text('number', 1, left_child.size)}."
    )
    return Slide(reason, here, _last_two_tiles_and_tree(merging))


def _square_means_indecomposable(merging: Merging) -> Slide:
    reason = (
        "Let it be square. Then its left child holds the number $n$, and its right child the "
        "number 1. A prefix that holds 1 to $k$ reaches the 1, so it holds $n$ too, and $k = "
        "n$. So the permutation is indecomposable."
    )
    pi = merging.permutation
    col_of_highest = pi.index(pi.n) + 1
    col_of_lowest = pi.index(1) + 1
    here = (
        f"In {name(pi)} it is square: {pi.n:,} is in column {col_of_highest:,}, and 1 comes "
        f"later, in column {col_of_lowest:,}."
    )
    return Slide(reason, here, _last_two_tiles_and_tree(merging))


def _converses_hold(merging: Merging) -> Slide:
    """Show the tree of this merging beside that of another merging of the same permutation."""
    reason = (
        "By Lemma 2.22 the bracket is of one of these two kinds, so each converse holds too. "
        "We never said which merging was used, so all of them give the same kind, though its "
        "two children may differ (Remark 4.4)."
    )
    pi = merging.permutation
    left_merging = Merging(pi, "left")
    other = Merging(pi, "right") if merging == left_merging else left_merging
    kind = bracket_kind(_root(merging))
    here = f"π is {decomposability(pi)}, and both of these trees are {kind} at the top."
    panels = (tree_panel(MergeScenes(merging).end()), tree_panel(MergeScenes(other).end()))
    return Slide(reason, here, panels)


def _root(merging: Merging) -> Meld:
    """Return the meld of the last merge, whose bracket is the top-level one."""
    return merging.meld(merging.total)


def _last_two_tiles_and_tree(merging: Merging) -> tuple[Panel, Panel]:
    """Return the matrix before the last merge, with its left tile highlighted, and the tree."""
    scenes = MergeScenes(merging)
    left_child = _root(merging).children[0]
    before_last_merge = highlighted(scenes.after(merging.total - 1), left_child.tile.rectangle)
    return matrix_panel(before_last_merge), tree_panel(scenes.end())
