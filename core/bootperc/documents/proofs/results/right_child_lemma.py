"""Lemma 2.24 of arXiv:2508.02030: in left merging, no right child has its parent's kind of bracket.

The proof takes three neighbouring melds X, Y and Z that could be joined either as (X (Y Z)) or as
((X Y) Z), or likewise with square brackets. It shows that left merging always does the second.
The last two steps check the claim on whole trees, as `three_trees.py` does too.
"""

from dataclasses import replace
from typing import NamedTuple

from bootperc.documents.proofs.argument import Argument, Slide, proof, remark, step
from bootperc.documents.proofs.panels import matrix_and_tree, matrix_panel, tree_panel
from bootperc.documents.proofs.paper_result import Result, on_left_merging
from bootperc.documents.proofs.phrases import (
    bracket_kind,
    bracket_pair,
    instead_of_pi,
    meld_name,
)
from bootperc.documents.proofs.scenes import MergeScenes, with_names
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene, Side
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_CHAIN_EXAMPLE = Permutation([4, 2, 3, 1])
"""X, Y and Z are 4, (2 3) and 1. Left merging gives [[X Y] Z], and sweep gives [X [Y Z]]."""


def argument(merging: Merging) -> Argument:
    """Prove the lemma on the left merging of a permutation, and then check the given merging."""
    pi = merging.permutation
    left_scenes = MergeScenes(Merging(pi))
    chain = _find_chain(left_scenes)
    return Argument(
        proof(
            step(lambda: _suppose_otherwise(pi, chain)),
            step(lambda: _x_is_complete(chain)),
            step(lambda: _x_and_y_can_merge(chain), illustrated=True),
            step(lambda: _x_and_y_merge_first(chain)),
            step(lambda: _likewise_for_right_merging(pi, left_scenes)),
        ),
        remark(step(lambda: _other_orders_can_fail(merging, left_scenes))),
    )


RESULT = Result(
    label="Lemma 2.24",
    title="The right-child lemma",
    question="Which trees can left merging make?",
    statement=(
        "Under left merging, a right child never has the same kind of bracket as its parent. Under "
        "right merging, a left child never does."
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
        verdict = f"✗ {side} child is alike"
        keep_in_view = parents[0]
    else:
        verdict = f"✓ {side} child differs"
        keep_in_view = None
    scene = replace(scenes.end(), judged_side=side, centre=keep_in_view)
    return tree_panel(scene)._replace(verdict=verdict)


class _Chain(NamedTuple):
    """Three melds that a left merging joins as ((X Y) Z) or as [[X Y] Z]."""

    scenes: MergeScenes
    """The scenes of that merging."""
    xy: Meld
    """The meld that joins X and Y."""
    x: Meld
    y: Meld
    z: Meld

    def named(self, scene: Scene) -> Scene:
        """Return a scene of the merging with the three melds named."""
        return with_names(scene, X=self.x, Y=self.y, Z=self.z)

    @property
    def before_xy(self) -> Scene:
        """The moment just before X and Y are joined."""
        return self.named(replace(self.scenes.after(self.xy.number - 1), centre=self.xy))


def _find_chain(left_scenes: MergeScenes) -> _Chain:
    """Return the first chain of a left merging, or that of the example if it has none."""
    scenes = left_scenes
    parents = parents_like_child(scenes.merging, "left")
    if not parents:
        scenes = MergeScenes(Merging(_CHAIN_EXAMPLE))
        parents = parents_like_child(scenes.merging, "left")
    xy, z = parents[0].children
    x, y = xy.children
    return _Chain(scenes, xy, x, y, z)


def _suppose_otherwise(pi: Permutation, chain: _Chain) -> Slide:
    reason = (
        "Suppose, for a contradiction, that left merging makes $(X~(Y~Z))$ or $[X~[Y~Z]]$ out of "
        "three melds $X$, $Y$ and $Z$. Consider the moment at which it is about to join $Y$ to $Z$."
    )
    opening, closing = bracket_pair(chain.xy)
    yz = f"{opening}{meld_name(chain.y)} {meld_name(chain.z)}{closing}"
    here = f"Could left merging make {opening}{meld_name(chain.x)} {yz}{closing}?"
    shown = chain.scenes.merging.permutation
    if shown != pi:
        here = f"{instead_of_pi('has no three such melds', shown)} {here}"
    return Slide(reason, here, (matrix_panel(chain.before_xy, bracketed=True),))


def _x_is_complete(chain: _Chain) -> Slide:
    reason = (
        "At that moment $X$ is already a single meld. Otherwise it would be in several pieces, "
        "which are joined later. The earliest of those merges would be possible now, and it lies "
        "further left than $Y$ and $Z$. So left merging would make it first."
    )
    here = f"Here $X$ = {meld_name(chain.x)} and $Y$ = {meld_name(chain.y)} are both complete."
    return Slide(reason, here, (matrix_panel(chain.before_xy, bracketed=True),))


def _x_and_y_can_merge(chain: _Chain) -> Slide:
    reason = (
        "The two brackets are both rising or both falling, so in height the entries of $Y$ lie "
        "between those of $X$ and those of $Z$. The entries of all three together are consecutive "
        "numbers. So those of $X$ and $Y$ are consecutive too, and $X$ can be joined to $Y$."
    )
    here = f"The tiles $X$ and $Y$ touch, and their merge would be {bracket_kind(chain.xy)}."
    scene = replace(chain.before_xy, selected=chain.xy)
    return Slide(reason, here, (matrix_panel(scene, bracketed=True),))


def _x_and_y_merge_first(chain: _Chain) -> Slide:
    reason = (
        "But the pair $X$ and $Y$ lies further left than the pair $Y$ and $Z$. So left merging "
        "does not join $Y$ to $Z$ at that moment, which is a contradiction."
    )
    here = (
        f"In fact left merging makes {meld_name(chain.xy)}, and joins {meld_name(chain.z)} to that "
        "afterwards."
    )
    scene = replace(chain.scenes.merge(chain.xy.number), selected=chain.xy)
    return Slide(reason, here, matrix_and_tree(chain.named(scene)))


def _likewise_for_right_merging(pi: Permutation, left_scenes: MergeScenes) -> Slide:
    reason = (
        "With left and right exchanged, the same argument shows that right merging never makes "
        "$((X~Y)~Z)$ or $[[X~Y]~Z]$."
    )
    here = (
        "As a check, here are both trees of π. The first is checked for right children, and the "
        "second for left ones."
    )
    right = MergeScenes(Merging(pi, "right"))
    panels = (checked_tree_panel(left_scenes, side="right"), checked_tree_panel(right, side="left"))
    return Slide(reason, here, panels)


def _other_orders_can_fail(merging: Merging, left_scenes: MergeScenes) -> Slide:
    """Check the reader's own merging, or else right merging, beside left merging."""
    reason = (
        "The claim about right children is only for left merging. Other mergings may give a "
        "right child the same kind of bracket as its parent."
    )
    other = Merging(merging.permutation, "right") if merging == left_scenes.merging else merging
    if parents := parents_like_child(other, "right"):
        right_child = parents[0].children[1]
        here = (
            f"The first tree breaks the claim in {plural(len(parents), 'place')}: "
            f"{meld_name(right_child)} is {bracket_kind(right_child)}, and so is its parent."
        )
    else:
        here = "Here the other merging has the same tree as left merging, so it keeps the claim."
    panels = (
        checked_tree_panel(MergeScenes(other), side="right"),
        checked_tree_panel(left_scenes, side="right"),
    )
    return Slide(reason, here, panels)
