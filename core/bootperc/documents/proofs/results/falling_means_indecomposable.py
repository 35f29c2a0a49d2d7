"""Lemma 4.3 of arXiv:2508.02030: the top-level bracket says whether a permutation is decomposable.

For a full permutation with n ≥ 2, a rising bracket means decomposable, and a falling one means
indecomposable. A permutation shows only one of the two cases, so its reversal shows the other. The
lemma holds for any order of merges, so the argument takes a merging rather than a permutation.
"""

from bootperc.documents.proofs.argument import Argument, Slide, proof, remark, step
from bootperc.documents.proofs.panels import matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Needs, Result, on_left_merging
from bootperc.documents.proofs.phrases import bracket_kind, decomposability, name, numbers_text
from bootperc.documents.proofs.scenes import MergeScenes, labelled, with_children_named
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel


def argument(merging: Merging) -> Argument:
    """Show one kind of bracket on this merging, and the other kind on the reversal."""
    pi = merging.permutation
    reversal = pi.reversal()

    def merging_with_rising_top() -> Merging:
        return Merging(reversal) if pi.is_indecomposable else merging

    def merging_with_falling_top() -> Merging:
        return merging if pi.is_indecomposable else Merging(reversal)

    return Argument(
        proof(
            step(lambda: _rising_means_decomposable(merging_with_rising_top())),
            step(
                lambda: _falling_means_indecomposable(merging_with_falling_top()), illustrated=True
            ),
            step(lambda: _converses_hold(merging)),
        ),
        remark(step(lambda: _every_merging_agrees(merging)), name="Remark 4.4"),
    )


RESULT = Result(
    label="Lemma 4.3",
    title="Falling means indecomposable",
    former_title="Square means indecomposable",
    question="Does the bracketing show whether a permutation is decomposable?",
    statement=(
        "A full permutation of size $n ≥ 2$ is indecomposable exactly when its top-level bracket "
        "is a falling one, $[X~Y]$."
    ),
    build_argument=on_left_merging(argument),
    build_for_merging=argument,
    example="4231",
    needs=Needs.FULL_AND_TWO,
    also_found_by="4.4",
)


def _rising_means_decomposable(merging: Merging) -> Slide:
    reason = (
        "First suppose that the top-level bracket is a rising one, $(X~Y)$. By Remark 2.23, the "
        "prefix $X$ holds the lowest numbers, and it is not the whole permutation. So the "
        "permutation is decomposable."
    )
    left_child = _root(merging).children[0]
    here = (
        f"In {name(merging.permutation)} the top-level bracket is rising, and $X$ holds "
        f"{numbers_text(1, left_child.size)}."
    )
    return Slide(reason, here, _last_two_tiles_and_tree(merging))


def _falling_means_indecomposable(merging: Merging) -> Slide:
    reason = (
        "Now suppose that it is a falling one, $[X~Y]$. Then the entry $n$ is in $X$ and the entry "
        "1 is in $Y$, so $n$ comes before 1. A prefix that holds the numbers 1 to $k$ must reach "
        "the 1, so it holds $n$ too. Then $k = n$, so the permutation is indecomposable."
    )
    pi = merging.permutation
    col_of_highest = pi.index(pi.n) + 1
    col_of_lowest = pi.index(1) + 1
    here = (
        f"In {name(pi)} the top-level bracket is falling. The entry $n$ is in column "
        f"{col_of_highest:,}, and the entry 1 is in column {col_of_lowest:,}."
    )
    matrix, tree = _last_two_tiles_and_tree(merging)
    scene = labelled(matrix.scene, {"n": pi.seed(col_of_highest), "1": pi.seed(col_of_lowest)})
    return Slide(reason, here, (matrix._replace(scene=scene), tree))


def _converses_hold(merging: Merging) -> Slide:
    reason = (
        "By Lemma 2.22, one of these two cases always holds. An indecomposable permutation cannot "
        "be in the first case, so its top-level bracket is falling."
    )
    here = (
        f"The top-level bracket of π is {bracket_kind(_root(merging))}, and π is "
        f"{decomposability(merging.permutation)}."
    )
    return Slide(reason, here, _last_two_tiles_and_tree(merging))


def _every_merging_agrees(merging: Merging) -> Slide:
    """Show the tree of this merging beside that of another merging of the same permutation."""
    reason = (
        "The proof never said which merging was used. So every merging of π gives the same kind of "
        "top-level bracket, although its two children may differ."
    )
    pi = merging.permutation
    left_merging = Merging(pi, "left")
    other = Merging(pi, "right") if merging == left_merging else left_merging
    here = f"Both of these trees are {bracket_kind(_root(merging))} at the top."
    panels = (tree_panel(MergeScenes(merging).end()), tree_panel(MergeScenes(other).end()))
    return Slide(reason, here, panels)


def _root(merging: Merging) -> Meld:
    """Return the meld of the last merge, whose bracket is the top-level one."""
    return merging.meld(merging.total)


def _last_two_tiles_and_tree(merging: Merging) -> tuple[Panel, Panel]:
    """Return the matrix before the last merge and the whole tree, both with X and Y named."""
    scenes = MergeScenes(merging)
    before_last_merge = with_children_named(scenes.after(merging.total - 1), _root(merging))
    end = with_children_named(scenes.end(), _root(merging))
    return matrix_panel(before_last_merge), tree_panel(end)
