"""Lemma 2.22 of arXiv:2508.02030: a full permutation ends with one bracket around all its entries.

That is its *top-level* bracket, which is the root of its tree. The lemma holds for any order of
merges, so the argument takes a merging rather than a permutation.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import matrix_and_tree, matrix_panel
from bootperc.documents.proofs.paper_result import Needs, Result, on_left_merging
from bootperc.documents.proofs.phrases import bracket_kind, children_names, range_text
from bootperc.documents.proofs.scenes import MergeScenes
from bootperc.merging import Meld, Merging
from bootperc.pages.wording import plural


def argument(merging: Merging) -> Argument:
    """Follow a merging of a full permutation with n ≥ 2 up to its last merge."""
    scenes = MergeScenes(merging)
    root = merging.meld(merging.total)
    return Argument(
        step(lambda: _the_top_level_bracket(scenes, root), defines=["top-level"]),
        step_with_cases(merging.total, lambda case: _one_meld_fewer(scenes, case + 1)),
        step(lambda: _last_two_tiles(scenes, root)),
    )


RESULT = Result(
    label="Lemma 2.22",
    title="The top-level bracket",
    statement=(
        "Every merging of a full permutation of size $n ≥ 2$ ends in a top-level bracket, (X Y) or "
        "[X Y]."
    ),
    build_argument=on_left_merging(argument),
    build_for_merging=argument,
    example="1324",
    needs=Needs.FULL_AND_TWO,
    also_found_by="2.23 (5) §2.6",
)


def _the_top_level_bracket(scenes: MergeScenes, root: Meld) -> Slide:
    here = f"Here it is {bracket_kind(root)}, around {children_names(root)}."
    return Slide(here=here, panels=matrix_and_tree(scenes.merge(root.number)))


def _one_meld_fewer(scenes: MergeScenes, number: int) -> Slide:
    """Show the merge with this number, counting from 1."""
    reason = (
        "There are $n ≥ 2$ melds at the start, and each merge makes one fewer. As π is full, "
        "any merging ends with one tile, so with one meld. So there is a last merge, and its "
        "bracket holds every entry."
    )
    n = scenes.merging.permutation.n
    here = f"Merge {number:,} leaves {plural(n - number, 'meld')} of the {n:,}."
    return Slide(reason, here, matrix_and_tree(scenes.merge(number)))


def _last_two_tiles(scenes: MergeScenes, root: Meld) -> Slide:
    reason = (
        "Remark 2.23: the two last tiles reach opposite corners of the matrix. Under a round "
        "bracket the left one has the lowest entries, and under a square one the highest."
    )
    n = scenes.merging.permutation.n
    left_size = root.children[0].size
    if root.rising:
        left_numbers = range_text("number", 1, left_size)
    else:
        left_numbers = range_text("number", n - left_size + 1, n)
    here = f"The bracket is {bracket_kind(root)}, and the left tile has {left_numbers}."
    before_last_merge = scenes.after(root.number - 1)
    return Slide(reason, here, (matrix_panel(before_last_merge, bracketed=True),))
