"""Lemma 2.24 of arXiv:2508.02030: in left merging, no right child has its parent's kind of bracket.

The proof takes three neighbouring melds X, Y and Z that could be joined either as (X (Y Z)) or as
((X Y) Z), or likewise with square brackets. It shows that left merging always does the second.
The last two steps check the claim on whole trees, as `three_trees.py` does too.
"""

from dataclasses import replace
from typing import NamedTuple

from bootperc.documents.proofs.argument import Argument, Slide, step
from bootperc.documents.proofs.panels import matrix_and_tree, matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Result, on_left_merging
from bootperc.documents.proofs.phrases import bracket_kind, bracket_pair, meld_name, name
from bootperc.documents.proofs.scenes import MergeScenes
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene, Side
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

CHAIN_EXAMPLE = Permutation([4, 2, 3, 1])
"""X, Y and Z are 4, (2 3) and 1. Left merging gives [[X Y] Z], and sweep gives [X [Y Z]]."""


def argument(merging: Merging) -> Argument:
    """Prove the lemma on the left merging of a permutation, and then check the given merging."""
    pi = merging.permutation
    left = MergeScenes(Merging(pi))
    chain = _find_chain(left)
    return Argument(
        step(lambda: _suppose_otherwise(pi, chain)),
        step(lambda: _x_is_complete(chain)),
        step(lambda: _x_and_y_merge_first(chain)),
        step(lambda: _likewise_for_right_merging(pi, left)),
        step(lambda: _other_orders_can_fail(merging, left)),
    )


RESULT = Result(
    label="Lemma 2.24",
    title="The right-child lemma",
    statement=(
        "Under left merging, a right child never has the same kind of bracket as its parent. Under "
        "right merging, a left child never has."
    ),
    build_argument=on_left_merging(argument),
    build_for_merging=argument,
    example="4231",
    also_found_by="§2.7",
)


def parents_like_child(merging: Merging, side: Side) -> list[Meld]:
    """Return the melds whose child on this side has the same kind of bracket as they have."""
    child_index = 0 if side == "left" else 1
    melds = map(merging.meld, range(1, merging.total + 1))
    # A child that is a single entry has no bracket: its `rising` is None, and equals no parent's.
    return [meld for meld in melds if meld.children[child_index].rising == meld.rising]


def checked_tree_panel(scenes: MergeScenes, side: Side) -> Panel:
    """Return the finished tree, with `parents_like_child` marked and a verdict beneath."""
    parents = parents_like_child(scenes.merging, side)
    if parents:
        verdict = f"✗ a {side} child alike"
        keep_in_view = parents[0]
    else:
        verdict = f"✓ no {side} child alike"
        keep_in_view = None
    scene = replace(scenes.end(), judged_side=side, centre=keep_in_view)
    return tree_panel(scene)._replace(verdict=verdict)


class _Chain(NamedTuple):
    """Three melds that a left merging joins as ((X Y) Z) or as [[X Y] Z]."""

    scenes: MergeScenes
    """The scenes of that merging."""
    xy: Meld
    """The meld that joins X and Y."""
    x_name: str
    y_name: str
    z_name: str
    before_xy: Scene
    """The moment just before X and Y are joined, with their meld selected."""


def _find_chain(left: MergeScenes) -> _Chain:
    """Return the first chain of a left merging, or that of the example if it has none."""
    scenes = left
    parents = parents_like_child(scenes.merging, "left")
    if not parents:
        scenes = MergeScenes(Merging(CHAIN_EXAMPLE))
        parents = parents_like_child(scenes.merging, "left")
    xy, z = parents[0].children
    x, y = xy.children
    before_xy = replace(scenes.after(xy.number - 1), selected=xy)
    return _Chain(scenes, xy, meld_name(x), meld_name(y), meld_name(z), before_xy)


def _suppose_otherwise(pi: Permutation, chain: _Chain) -> Slide:
    reason = (
        "Suppose that left merging makes (X (Y Z)), or [X [Y Z]], from three melds $X$, $Y$ "
        "and $Z$. Then it joins $Y$ to $Z$ while $X$ is still apart from them. We show that "
        "it would not."
    )
    opening, closing = bracket_pair(chain.xy)
    yz = f"{opening}{chain.y_name} {chain.z_name}{closing}"
    here = f"Could it make {opening}{chain.x_name} {yz}{closing}?"
    shown = chain.scenes.merging.permutation
    if shown != pi:
        here = f"π has no three such melds, so we take {name(shown)}. {here}"
    return Slide(reason, here, (matrix_panel(chain.scenes.after(0), bracketed=True),))


def _x_is_complete(chain: _Chain) -> Slide:
    reason = (
        "When $Y$ joins $Z$, $X$ is already one meld. Otherwise the next merge inside $X$ "
        "would be possible, and further left, so left merging would take that first."
    )
    here = (
        f"$X$ = {chain.x_name} and $Y$ = {chain.y_name} are both there after "
        f"{plural(chain.xy.number - 1, 'merge')}."
    )
    return Slide(reason, here, matrix_and_tree(chain.before_xy))


def _x_and_y_merge_first(chain: _Chain) -> Slide:
    reason = (
        "Both brackets rise, or both fall, so the numbers of $Y$ lie between those of $X$ and "
        "$Z$. So $X$ and $Y$ can merge too. That pair is further left, and left merging takes "
        "it instead: a contradiction."
    )
    here = f"Left merging makes {meld_name(chain.xy)}, and joins {chain.z_name} to that afterwards."
    scene = replace(chain.scenes.merge(chain.xy.number), selected=chain.xy)
    return Slide(reason, here, matrix_and_tree(scene))


def _likewise_for_right_merging(pi: Permutation, left: MergeScenes) -> Slide:
    reason = (
        "With left and right exchanged, the same argument shows that right merging never makes "
        "((X Y) Z) or [[X Y] Z]. So there it is the left child that differs from its parent."
    )
    here = (
        f"A check on {name(pi)}: in each tree no child on that side is alike in kind to its parent."
    )
    right = MergeScenes(Merging(pi, "right"))
    panels = (checked_tree_panel(left, side="right"), checked_tree_panel(right, side="left"))
    return Slide(reason, here, panels)


def _other_orders_can_fail(merging: Merging, left: MergeScenes) -> Slide:
    """Check the reader's own merging, beside the left merging of the same permutation."""
    reason = (
        "The proof needs the leftmost pair to go first. Merges in another order can give a "
        "right child its parent's kind of bracket, and each such parent is marked."
    )
    left_panel = checked_tree_panel(left, side="right")
    if merging == left.merging:
        here = "Here the merges are in the order of left merging, so no parent is marked."
        return Slide(reason, here, (left_panel,))

    if parents := parents_like_child(merging, "right"):
        right_child = parents[0].children[1]
        here = (
            f"This tree breaks the claim in {plural(len(parents), 'place')}: "
            f"{meld_name(right_child)} is {bracket_kind(right_child)}, and so is its parent."
        )
    else:
        here = "This order ends in the same tree as left merging, so it keeps the claim."
    own_panel = checked_tree_panel(MergeScenes(merging), side="right")
    return Slide(reason, here, (own_panel, left_panel))
