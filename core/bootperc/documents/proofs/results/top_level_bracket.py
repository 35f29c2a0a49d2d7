"""Lemma 2.22 of arXiv:2508.02030: a full permutation ends with one bracket around all its entries.

That is its *top-level* bracket, which is the root of its tree. The lemma holds for any order of
merges, so the argument takes a merging rather than a permutation.
"""

from dataclasses import replace

from bootperc.documents.proofs.argument import (
    Argument,
    Claim,
    Slide,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.panels import matrix_and_tree, matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Needs, Result, on_left_merging
from bootperc.documents.proofs.phrases import bracket_kind, children_names, numbers_text
from bootperc.documents.proofs.scenes import MergeScenes, with_children_named
from bootperc.merging import Meld, Merging
from bootperc.pages.wording import plural

_REMARK_2_23 = Claim(
    "Remark 2.23",
    "If the top-level bracket is $(X~Y)$, then $X$ holds the lowest entries of π. If it is "
    "$[X~Y]$, then $X$ holds the highest.",
)


def argument(merging: Merging) -> Argument:
    """Follow a merging of a full permutation with n ≥ 2 up to its last merge."""
    scenes = MergeScenes(merging)
    root = merging.meld(merging.total)
    return Argument(
        preparation(step(lambda: _the_top_level_bracket(scenes, root), defines=["top-level"])),
        proof(
            step_with_cases(merging.total, lambda case: _one_meld_fewer(scenes, case + 1), few=[-1])
        ),
        proof(step(lambda: _last_two_tiles(scenes, root), illustrated=True), of=_REMARK_2_23),
    )


RESULT = Result(
    label="Lemma 2.22",
    title="The top-level bracket",
    question="How does the bracketing of a full permutation end?",
    statement=(
        "Every merging of a full permutation of size $n ≥ 2$ ends with a top-level bracket, which "
        "is either $(X~Y)$ or $[X~Y]$ for two melds $X$ and $Y$."
    ),
    build_argument=on_left_merging(argument),
    build_for_merging=argument,
    example="1324",
    needs=Needs.FULL_AND_TWO,
    also_found_by="2.23 (5) §2.6",
)


def _the_top_level_bracket(scenes: MergeScenes, root: Meld) -> Slide:
    here = f"Here it is {bracket_kind(root)}, and its children are {children_names(root)}."
    return Slide(here=here, panels=matrix_and_tree(replace(scenes.end(), selected=root)))


def _one_meld_fewer(scenes: MergeScenes, number: int) -> Slide:
    """Show the merge with this number, counting from 1."""
    reason = (
        "At the start there are $n ≥ 2$ melds, and each merge leaves one fewer. Since π is full, "
        "every merging ends with a single tile, and so with a single meld. So there is a last "
        "merge, and its bracket holds every entry."
    )
    n = scenes.merging.permutation.n
    here = f"Merge {number:,} joins $X$ and $Y$, and leaves {plural(n - number, 'meld')}."
    scene = with_children_named(scenes.merge(number), scenes.merging.meld(number))
    return Slide(reason, here, matrix_and_tree(scene))


def _last_two_tiles(scenes: MergeScenes, root: Meld) -> Slide:
    reason = (
        "The melds $X$ and $Y$ together hold all the numbers from 1 to $n$. In a rising bracket, "
        "every entry of $X$ is lower than every entry of $Y$, so $X$ has the lowest numbers. In a "
        "falling bracket it is the other way about."
    )
    n = scenes.merging.permutation.n
    left_size = root.children[0].size
    numbers = numbers_text(1, left_size) if root.rising else numbers_text(n - left_size + 1, n)
    here = f"Here the top-level bracket is {bracket_kind(root)}, and $X$ holds {numbers}."
    before_last_merge = with_children_named(scenes.after(root.number - 1), root)
    end = with_children_named(scenes.end(), root)
    return Slide(reason, here, (matrix_panel(before_last_merge), tree_panel(end)))
