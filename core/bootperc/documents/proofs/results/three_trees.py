"""Remark 2.25 of arXiv:2508.02030: "merge from left to right" can be read in two ways.

After a merge, left merging looks back to the left, and *sweep* goes on to the right. Only left
merging is sure to obey Lemma 2.24, that a right child never has its parent's kind of bracket. The
third tree is that of right merging.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import bracket_kind, meld_name, name
from bootperc.documents.proofs.results.right_child_lemma import (
    CHAIN_EXAMPLE,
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
        step(lambda: _the_ambiguous_rule(left)),
        step_with_cases(
            left.merging.total,
            lambda case: _merge_in_both(left, sweep, case + 1),
            defines=["sweep"],
        ),
        step(lambda: _three_verdicts(left, right, sweep)),
    )


RESULT = Result(
    label="Remark 2.25, Example 2.26",
    title="Three trees",
    statement=(
        "Reading π from left to right and joining melds where one can may mean two things. Only "
        "one of them, left merging, is sure to obey Lemma 2.24."
    ),
    build_argument=argument,
    example="4231",
    also_found_by="(6)",
    why_trivial=trivial_if_no_growth,
)


def _the_ambiguous_rule(left: MergeScenes) -> Slide:
    reason = (
        "Shapiro and Stephens, who first counted the full permutations, used the claim about "
        "right children. Their rule was to read π from left to right, joining melds where one "
        "can. It does not say where to go on after a merge."
    )
    if left.merging.total == 0:
        scene = left.merge(0)
        here = "Nothing merges, so there is no choice to make."
    else:
        scene = left.merge(1)
        here = (
            f"The first merge makes {meld_name(left.merging.meld(1))}. Look back to its left, "
            "or go on to its right?"
        )
    return Slide(reason, here, (matrix_panel(scene, bracketed=True),))


def _merge_in_both(left: MergeScenes, sweep: MergeScenes, number: int) -> Slide:
    """Show the merge with this number, counting from 1, in both trees."""
    if left.merging.total == 0:
        panels = (tree_panel(left.merge(0)), tree_panel(sweep.merge(0)))
        return Slide(here="Both leave π as it is.", panels=panels)

    left_makes = meld_name(left.merging.meld(number))
    sweep_makes = meld_name(sweep.merging.meld(number))
    if sweep_makes == left_makes:
        sweep_makes = "the same"
    here = f"Merge {number:,} makes {left_makes} under left merging, and {sweep_makes} under sweep."
    panels = (tree_panel(left.merge(number)), tree_panel(sweep.merge(number)))
    return Slide(here=here, panels=panels)


def _three_verdicts(left: MergeScenes, right: MergeScenes, sweep: MergeScenes) -> Slide:
    reason = (
        "Sweep fits their rule, and seems to be what they meant, yet it can give a right child "
        "its parent's kind of bracket. So can right merging. That claim is safe for left "
        "merging alone, and is used only there."
    )
    if parents := parents_like_child(sweep.merging, "right"):
        child = parents[0].children[1]
        here = f"Under sweep, {meld_name(child)} is {bracket_kind(child)}, and so is its parent."
    else:
        here = f"Sweep happens to keep it on π, but not on {name(CHAIN_EXAMPLE)}."
    panels = tuple(checked_tree_panel(scenes, side="right") for scenes in (left, right, sweep))
    return Slide(reason, here, panels)
