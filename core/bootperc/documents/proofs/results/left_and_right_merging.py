"""Definition 2.15 of arXiv:2508.02030: percolation can be done by merging tiles that touch.

The first two steps explain a single merge. The other two follow left and right merging side by
side, to the same end.
"""

from bootperc.documents.proofs.argument import Argument, Slide, step, step_with_cases
from bootperc.documents.proofs.paper_result import Result, trivial_if_no_growth
from bootperc.documents.proofs.phrases import columns_of, dimensions, name, rises_or_falls
from bootperc.documents.proofs.scenes import MergeScenes, highlighted
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_EXAMPLE_WITH_MERGES = Permutation([3, 2, 1])


def argument(pi: Permutation) -> Argument:
    """Explain one merge, and then compare the left and the right merging of `pi`."""
    left = MergeScenes(Merging(pi, "left"))
    right = MergeScenes(Merging(pi, "right"))
    example = own_merges_or_example(left)
    last_meld = example.merging.meld(example.merging.total)
    return Argument(
        step(lambda: _a_merge(example, last_meld), defines=["merge"]),
        step(lambda: _merge_is_mutations(example, last_meld)),
        step_with_cases(
            left.merging.total,
            lambda case: _merge_in_both(left, right, case + 1),
            defines=["left merging"],
        ),
        step(lambda: _same_ending(pi, left, right)),
    )


RESULT = Result(
    label="Definition 2.15, Example 2.16",
    title="Left and right merging",
    statement=(
        "Percolation can be done by merging tiles that touch, in any order, and always ends with "
        "the same tiles."
    ),
    build_argument=argument,
    example="1324",
    also_found_by="2.14 §2.4",
    why_trivial=trivial_if_no_growth,
)


def own_merges_or_example(scenes: MergeScenes) -> MergeScenes:
    """Return these scenes if they have a merge to show, and otherwise those of a small example."""
    if scenes.merging.total > 0:
        return scenes
    return MergeScenes(Merging(_EXAMPLE_WITH_MERGES))


def _a_merge(scenes: MergeScenes, meld: Meld) -> Slide:
    left_child, right_child = meld.children
    here = (
        f"In {name(scenes.merging.permutation)}, a {dimensions(left_child.size)} tile and a "
        f"{dimensions(right_child.size)} tile make a {dimensions(meld.size)} tile. This merge "
        f"{rises_or_falls(meld)}."
    )
    return Slide(here=here, panels=_before_and_after(scenes, meld))


def _merge_is_mutations(scenes: MergeScenes, meld: Meld) -> Slide:
    reason = (
        "A merge is only a sequence of mutations. Each empty corner of the square fills from "
        "the point where the tiles touch, row by row: each cell in turn has a filled "
        "neighbour in its row and another in its column."
    )
    left_child, right_child = meld.children
    mutations = 2 * left_child.size * right_child.size
    here = f"This one takes {mutations:,} mutations."
    return Slide(reason, here, _before_and_after(scenes, meld))


def _merge_in_both(left: MergeScenes, right: MergeScenes, number: int) -> Slide:
    """Show the merge with this number, counting from 1, in both mergings."""
    if left.merging.total == 0:
        here = "No two seeds touch, so neither has anything to do."
        return Slide(here=here, panels=_side_by_side(left.merge(0), right.merge(0)))

    here = (
        f"Merge {number:,} makes a tile of {columns_of(left.merging.meld(number))} in one, and of "
        f"{columns_of(right.merging.meld(number))} in the other."
    )
    return Slide(here=here, panels=_side_by_side(left.merge(number), right.merge(number)))


def _same_ending(pi: Permutation, left: MergeScenes, right: MergeScenes) -> Slide:
    reason = (
        "A merge uses just the rows and columns of its two tiles, so no two tiles ever share "
        "one. So a mutable 0 lies between the corners of two that touch. When none do, "
        "percolation is over, and by Theorem 2.7 every merging ends alike."
    )
    final_tiles = pi.n - left.merging.total
    here = f"Both end with {plural(final_tiles, 'tile')}."
    return Slide(reason, here, _side_by_side(left.end(), right.end()))


def _before_and_after(scenes: MergeScenes, meld: Meld) -> tuple[Panel, Panel]:
    """Return the matrix on either side of the merge that makes a meld."""
    two_tiles = [child.tile.rectangle for child in meld.children]
    before = highlighted(scenes.after(meld.number - 1), *two_tiles)
    return Panel("before", before), Panel("after", scenes.merge(meld.number))


def _side_by_side(left: Scene, right: Scene) -> tuple[Panel, Panel]:
    return Panel("left merging", left), Panel("right merging", right)
