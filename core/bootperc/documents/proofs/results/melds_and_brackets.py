"""Definition 2.21 of arXiv:2508.02030: a merging can be written as brackets around the entries.

A *meld* is the bracketed form of a tile. The first two steps show that melds join exactly when
their tiles merge, and the last builds the bracketing and its tree.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.panels import matrix_and_tree, matrix_panel
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import (
    bracket_kind,
    children_names,
    meld_name,
    rises_or_falls,
)
from bootperc.documents.proofs.results.left_and_right_merging import own_merges_or_example
from bootperc.documents.proofs.scenes import MergeScenes
from bootperc.merging import Merging
from bootperc.permutation import Permutation


def argument(pi: Permutation) -> Argument:
    """Introduce melds, and bracket `pi` by left merging."""
    scenes = MergeScenes(Merging(pi))
    example = own_merges_or_example(scenes)
    return Argument(
        step(lambda: _first_meld(example), defines=["meld"]),
        step(lambda: _melds_join_as_tiles_do(example)),
        step_with_cases(
            scenes.merging.total,
            lambda case: _one_more_bracket(scenes, case + 1),
            defines=["bracketing"],
        ),
    )


RESULT = Result(
    label="Definition 2.21",
    title="Melds and brackets",
    statement=(
        "Each tile of a merging can be written as a meld, so the merging can be done on the "
        "entries alone, with no matrix."
    ),
    build_argument=argument,
    example="1324",
    also_found_by="2.20",
    why_trivial=trivial_if_no_growth,
)


def _first_meld(scenes: MergeScenes) -> Slide:
    meld = scenes.merging.meld(1)
    here = f"{children_names(meld)} make the meld {meld_name(meld)}."
    return Slide(here=here, panels=(matrix_panel(scenes.merge(1), bracketed=True),))


def _melds_join_as_tiles_do(scenes: MergeScenes) -> Slide:
    reason = (
        "A tile has a seed in each of its rows and columns (Lemma 2.19), so its entries stand "
        "side by side and are consecutive numbers. Two tiles touch just when their entries "
        "together do the same: when their melds can be joined."
    )
    merging = scenes.merging
    last_meld = merging.meld(merging.total)
    # Rows count from the top, and the entries are heights from the bottom.
    highest = merging.permutation.n + 1 - last_meld.tile.row
    lowest = highest - last_meld.size + 1
    here = (
        f"{children_names(last_meld)} stand side by side, and hold the numbers {lowest:,} to "
        f"{highest:,}."
    )
    return Slide(reason, here, (matrix_panel(scenes.merge(merging.total), bracketed=True),))


def _one_more_bracket(scenes: MergeScenes, number: int) -> Slide:
    """Show the bracket of the merge with this number, counting from 1."""
    if scenes.merging.total == 0:  # a step with no cases still gets one slide
        scene = scenes.merge(0)
        here = "Nothing merges, so no entry gets a bracket."
    else:
        scene = scenes.merge(number)
        meld = scenes.merging.meld(number)
        here = (
            f"Merge {number:,} of left merging {rises_or_falls(meld)}, so its bracket is "
            f"{bracket_kind(meld)}. Its children are {children_names(meld)}."
        )
    return Slide(here=here, panels=matrix_and_tree(scene, "its tree"))
