"""Sections 4.1 and 4.2: the mirror, the top bracket's kind, and the half-lemma."""

from bootperc import limits
from bootperc.counting.counts import count
from bootperc.documents.proofs.argument import Argument, Slide, definition, each_of, step
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    bracket,
    lit,
    matrix,
    meld_name,
    name,
    own_tree,
    span,
    start_of,
)
from bootperc.merging import Merging
from bootperc.pages.page import Panel
from bootperc.pages.text import exact
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation


class _Mirror:
    """Right merging of π beside left merging of its reversal."""

    def __init__(self, pi: Permutation) -> None:
        self._sides = MergeScenes(Merging(pi, "right")), MergeScenes(Merging(pi.reversal(), "left"))
        self.own, self.other = (scenes.merging for scenes in self._sides)

    def panels(self, merges: int, *, fresh: bool = True) -> tuple[Panel, ...]:
        titles = "π, from the right", "its reversal, from the left"
        return tuple(
            Panel(title, scenes.merge(merges) if fresh else scenes.after(merges), bracketed=True)
            for title, scenes in zip(titles, self._sides, strict=True)
        )

    def merge(self, number: int) -> str:
        a, b = self.own.meld(number), self.other.meld(number)
        return (
            f"In π, {meld_name(a)} is {bracket(a)}. In its reversal, {meld_name(b)} is "
            f"{bracket(b)}."
        )


def mirror(pi: Permutation) -> Argument:
    sides = _Mirror(pi)

    @definition("reversal")
    def reversal(_: int) -> Slide:
        reason = "Its matrix is that of π, reflected from left to right."
        here = f"The reversal of {name(pi)} is {name(pi.reversal())}."
        return Slide(reason, here, (matrix(start_of(pi)), matrix(start_of(pi.reversal()))))

    @each_of(sides.own.total)
    def in_step(case: int) -> Slide:
        reason = (
            "Tiles that touch still do when they are reflected. So the rightmost pair that can "
            "merge in π is reflected in the leftmost pair that can merge in its reversal, and "
            "after both merges the two are mirror images again."
        )
        if not sides.own.total:
            here = "No two tiles touch, in π or in its reversal, so neither has a merge."
            return Slide(reason, here, sides.panels(0, fresh=False))
        return Slide(reason, sides.merge(case + 1), sides.panels(case + 1))

    @step
    def conclusion() -> Slide:
        reason = (
            "So these two mergings end in mirror images. By Theorem 2.7 any other order ends as "
            "they do. So if one of the two permutations is full, the other is."
        )
        here = (
            f"Both end as {plural(len(pi.tiles), 'tile')}, so "
            f"{'both are' if pi.is_full else 'neither is'} full."
        )
        return Slide(reason, here, sides.panels(sides.own.total, fresh=False))

    return Argument(reversal, in_step, conclusion)


def top_bracket_kind(plan: Merging) -> Argument:
    """π shows one direction, and its reversal the other."""
    pi = plan.permutation
    n, pair = pi.n, (pi, pi.reversal())
    rising, falling = pair[::-1] if pi.is_indecomposable else pair

    def before_last(shown: Permutation) -> tuple[int, tuple[Panel, ...]]:
        scenes = MergeScenes(plan if shown is pi else Merging(shown))
        first = scenes.merging.meld(n - 1).children[0]
        before = matrix(lit(scenes.after(n - 2), first.tile.rectangle))
        return first.size, (before, own_tree(scenes.end()))

    @step
    def round_top() -> Slide:
        reason = (
            "Let the top-level bracket be round, with $k$ entries in its left child. They are the "
            "lowest (Remark 2.23), so they are 1 to $k$, and $k < n$. So the permutation is "
            "decomposable."
        )
        size, panels = before_last(rising)
        here = f"In {name(rising)} it is round, and the left child has {span('number', 1, size)}."
        return Slide(reason, here, panels)

    @step
    def square_top() -> Slide:
        reason = (
            "Let it be square. Then its left child holds the number $n$, and its right child the "
            "number 1. A prefix that holds 1 to $k$ reaches the 1, so it holds $n$ too, and $k = "
            "n$. So the permutation is indecomposable."
        )
        here = (
            f"In {name(falling)} it is square: {n:,} is in column {falling.index(n) + 1:,}, and 1 "
            f"comes later, in column {falling.index(1) + 1:,}."
        )
        return Slide(reason, here, before_last(falling)[1])

    @step
    def both_ways() -> Slide:
        reason = (
            "By Lemma 2.22 the bracket is of one of these two kinds, so each converse holds too. "
            "We never said which merging was used, so all of them give the same kind, though its "
            "two children may differ (Remark 4.4)."
        )
        other = Merging(pi, "right" if plan == Merging(pi) else "left")
        kind = bracket(plan.meld(n - 1))
        here = f"π is {_kind(pi)}, and both of these trees are {kind} at the top."
        return Slide(
            reason, here, tuple(own_tree(MergeScenes(each).end()) for each in (plan, other))
        )

    return Argument(round_top, square_top, both_ways)


def _kind(pi: Permutation) -> str:
    return "indecomposable" if pi.is_indecomposable else "decomposable"


def half_lemma(pi: Permutation) -> Argument:
    sides, n = _Mirror(pi), pi.n

    @each_of(n - 1)
    def in_step(case: int) -> Slide:
        reason = (
            "Let π be full. By Lemma 4.1 so is its reversal, merge for merge. In a mirror a rising "
            "merge falls and a falling one rises, so every bracket changes its kind."
        )
        return Slide(reason, sides.merge(case + 1), sides.panels(case + 1))

    @step
    def tops() -> Slide:
        reason = (
            "So the two top-level brackets differ. By Lemma 4.3, one of the two permutations is "
            "indecomposable and the other is decomposable. That is Theorem 4.5."
        )
        here = f"π is {_kind(pi)} and its reversal is {_kind(pi.reversal())}."
        return Slide(reason, here, sides.panels(n - 1, fresh=False))

    @definition("pₙ")
    def pairing(_: int) -> Slide:
        reason = (
            "Reversing twice gives π back, so reversal pairs them off, one of each kind to a "
            "pair: $q_n = p_n/2$."
        )
        here = f"{name(pi)} and {name(pi.reversal())} are one pair."
        if n <= limits.SLOW_COUNTS:
            p, q = (exact(count(n, kind)) for kind in ("full", "full-indecomposable"))
            here += f" In all, $p_{n} = {p}$ and $q_{n} = {q}$."
        panels = (
            panel._replace(verdict=f"✓ {_kind(panel.scene.frame.permutation)}")
            for panel in sides.panels(n - 2, fresh=False)
        )
        return Slide(reason, here, tuple(panels))

    return Argument(in_step, tops, pairing)
