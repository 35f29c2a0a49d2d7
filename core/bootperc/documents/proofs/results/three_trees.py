"""Remark 2.25 of arXiv:2508.02030: "merge from left to right" can be read in two ways.

After a merge, left merging looks back to the left, and *sweep* goes on to the right. Only left
merging is sure to obey Lemma 2.24, that a right child never has its parent's kind of bracket. The
third tree is that of right merging.
"""

from bootperc.documents.proofs.argument import (
    Argument,
    Slide,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import bracket_kind, meld_name
from bootperc.documents.proofs.results.right_child_lemma import (
    checked_tree_panel,
    parents_like_child,
)
from bootperc.documents.proofs.scenes import MergeScenes
from bootperc.merging import Merging
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Compare left merging with sweep on `pi`, and check Lemma 2.24 on all three trees."""
    left = MergeScenes(Merging(pi, "left"))
    right = MergeScenes(Merging(pi, "right"))
    sweep = MergeScenes(Merging(pi, "sweep"))
    return Argument(
        preparation(
            step(lambda: _the_ambiguous_rule(left)),
            step_with_cases(
                left.merging.total,
                lambda case: _merge_in_both(left, sweep, case + 1),
                few=[1],
                defines=["sweep"],
            ),
        ),
        proof(step(lambda: _three_verdicts(left, right, sweep), illustrated=True)),
    )


RESULT = Result(
    label="Remark 2.25, Example 2.26",
    title="Three trees",
    question="Does it matter exactly what “from left to right” means?",
    statement=(
        "Sweep and left merging both join melds from left to right. But under sweep, a right child "
        "can have the same kind of bracket as its parent."
    ),
    stated_as="Remark 2.25",
    build_argument=argument,
    example="4231",
    also_found_by="(6)",
    why_trivial=trivial_if_no_growth,
)


def _the_ambiguous_rule(left: MergeScenes) -> Slide:
    reason = (
        "Shapiro and Stephens relied on the claim of Lemma 2.24 about right children. Their rule "
        "was to read π from left to right, and to join melds where one can. That does not say "
        "where to go on after a merge. Left merging is one reading of it, and there is another."
    )
    if left.merging.total == 0:
        here = "Nothing merges, so there is no choice to make."
        return Slide(reason, here, (matrix_panel(left.merge(0), bracketed=True),))

    meld = left.merging.meld(1)
    here = f"The first merge makes {meld_name(meld)}. "
    if meld.first > 1 and meld.last < left.merging.permutation.n:
        here += "Should we now look back to its left, or go on to its right?"
    else:
        here += "It stands at an end of π, so the two readings do not differ yet."
    return Slide(reason, here, (matrix_panel(left.merge(1), bracketed=True),))


def _merge_in_both(left: MergeScenes, sweep: MergeScenes, number: int) -> Slide:
    """Show the merge with this number, counting from 1, in both trees."""
    if left.merging.total == 0:
        panels = (tree_panel(left.merge(0)), tree_panel(sweep.merge(0)))
        return Slide(here="Both mergings leave π as it is.", panels=panels)

    left_meld = left.merging.meld(number)
    sweep_meld = sweep.merging.meld(number)
    left_makes = meld_name(left_meld)
    sweep_makes = meld_name(sweep_meld)
    if sweep_makes == left_makes:
        # A long meld is named only by its ends, so equal names do not settle it.
        is_same = str(sweep_meld) == str(left_meld)
        sweep_makes = "the same" if is_same else f"a different {sweep_makes}"
    here = f"Merge {number:,} makes {left_makes} under left merging, and {sweep_makes} under sweep."
    panels = (tree_panel(left.merge(number)), tree_panel(sweep.merge(number)))
    return Slide(here=here, panels=panels)


def _three_verdicts(left: MergeScenes, right: MergeScenes, sweep: MergeScenes) -> Slide:
    reason = (
        "One example is enough. On 4231, sweep first makes (2 3). It goes on to the right and "
        "makes [(2 3) 1], and only then does it join the 4. The result is [4 [(2 3) 1]], in which "
        "a falling bracket has a falling right child."
    )
    if parents := parents_like_child(sweep.merging, "right"):
        child = parents[0].children[1]
        here = (
            f"Here sweep makes the right child {meld_name(child)}, which is {bracket_kind(child)} "
            "like its parent."
        )
    else:
        here = "On this permutation, sweep happens to keep the claim."
    here += " Right merging is shown only for comparison."
    panels = tuple(checked_tree_panel(scenes, side="right") for scenes in (left, right, sweep))
    return Slide(reason, here, panels)
