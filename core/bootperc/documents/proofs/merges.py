"""Sections 2.4 to 2.6: merging, good tiles, melds, and the top-level bracket."""

from dataclasses import replace

from bootperc.documents.proofs.argument import Argument, Slide, definition, each_of, step
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    bracket,
    end_of,
    entries,
    joining,
    lit,
    matrix,
    meld_name,
    name,
    own_tree,
    shape,
    span,
    start_of,
    tree,
)
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_TWO_TILES = Permutation([3, 2, 1])
_NOT_GOOD = Permutation([5, 7, 4, 6, 2, 1, 3])
"""It fits the description of Example 2.18, whose figure the paper lacks."""


def merging(pi: Permutation) -> Argument:
    left, right = sides = [MergeScenes(Merging(pi, side)) for side in ("left", "right")]
    total = left.merging.total
    sample = left if total else MergeScenes(Merging(_TWO_TILES))
    last = sample.merging.meld(sample.merging.total)

    def before_and_after() -> tuple[Panel, ...]:
        before = lit(
            sample.after(last.number - 1), *(child.tile.rectangle for child in last.children)
        )
        return Panel("before", before), Panel("after", sample.merge(last.number))

    def both(number: int) -> tuple[Panel, ...]:
        return tuple(Panel(f"{s.merging.algorithm} merging", s.merge(number)) for s in sides)

    @definition("merge")
    def merge(_: int) -> Slide:
        a, b = (shape(child.size) for child in last.children)
        here = (
            f"In {name(sample.merging.permutation)}, a {a} tile and a {b} tile make a "
            f"{shape(last.size)} tile. This merge {'rises' if last.rising else 'falls'}."
        )
        return Slide("", here, before_and_after())

    @step
    def fills() -> Slide:
        reason = (
            "A merge is only a sequence of mutations. Each empty corner of the square fills from "
            "the point where the tiles touch, row by row: each cell in turn has a filled "
            "neighbour in its row and another in its column."
        )
        cells = 2 * last.children[0].size * last.children[1].size
        return Slide(reason, f"This one takes {cells:,} mutations.", before_and_after())

    @definition("left merging", cases=total)
    def two_ways(case: int) -> Slide:
        if not total:
            return Slide("", "No two seeds touch, so neither has anything to do.", both(0))
        a, b = (scenes.merging.meld(case + 1) for scenes in (left, right))
        here = (
            f"Merge {case + 1:,} makes a tile of {_columns(a)} in one, and of {_columns(b)} in "
            "the other."
        )
        return Slide("", here, both(case + 1))

    @step
    def same_end() -> Slide:
        reason = (
            "A merge uses just the rows and columns of its two tiles, so no two tiles ever share "
            "one. So a mutable 0 lies between the corners of two that touch. When none do, "
            "percolation is over, and by Theorem 2.7 every merging ends alike."
        )
        panels = tuple(Panel(f"{s.merging.algorithm} merging", s.end()) for s in sides)
        return Slide(reason, f"Both end with {plural(pi.n - total, 'tile')}.", panels)

    return Argument(merge, fills, two_ways, same_end)


def _columns(meld: Meld) -> str:
    return span("column", meld.first, meld.last)


def good_tiles(plan: Merging) -> Argument:
    scenes, pi = MergeScenes(plan), plan.permutation

    @definition("reduced form", "good")
    def good(_: int) -> Slide:
        corner, alone = Rectangle(1, 1, 4, 4), Permutation.reduced(_NOT_GOOD[:4])
        here = (
            f"Not every such square is good. The top left one of 4 rows in {name(_NOT_GOOD)} has "
            f"the entries {entries(_NOT_GOOD[:4], _NOT_GOOD.n)}, whose reduced form {name(alone)} "
            "is not full."
        )
        return Slide("", here, (matrix(lit(end_of(_NOT_GOOD), corner)), matrix(end_of(alone))))

    @step
    def seeds() -> Slide:
        reason = (
            "The proof is by induction on the merges. At the start each tile is one seed, whose "
            "reduced form 1 is full. So those tiles are good."
        )
        return Slide(
            reason, f"{name(pi)} starts with {plural(pi.n, 'such tile')}.", (matrix(start_of(pi)),)
        )

    @each_of(plan.total)
    def merged(case: int) -> Slide:
        reason = (
            "Let two good tiles merge. They have a seed in each row of the new tile. Those seeds "
            "fill the two tiles, and the merge that fills the rest needs no 1 from outside. So the "
            "new tile is good."
        )
        if not plan.total:
            here = "No two tiles of π touch, so its seeds are the only tiles that appear."
            return Slide(reason, here, (matrix(start_of(pi)),))
        scene = scenes.merge(number := case + 1)

        def at(cell: Cell) -> Slide:
            meld = plan.meld_at(cell.col, number)
            alone = Permutation.reduced(meld.values)
            here = (
                f"The tile of {_columns(meld)} has "
                f"{'the entries' if meld.size > 1 else 'the entry'} {entries(meld.values, pi.n)}. "
                f"The reduced form, {name(alone, pi.n)}, is full."
            )
            picked = replace(lit(scene, meld.tile.rectangle), cursor=cell)
            title = f"after {plural(number, 'merge')}"
            panels = Panel(title, picked, bracketed=True), matrix(end_of(alone))
            return Slide(reason, here, panels, at=at)

        return at(pi.seed(plan.meld(number).first))

    return Argument(good, seeds, merged)


def melds(pi: Permutation) -> Argument:
    scenes = MergeScenes(plan := Merging(pi))
    sample = scenes if plan.total else MergeScenes(Merging(_TWO_TILES))

    def shown(number: int) -> tuple[Meld, tuple[Panel, ...]]:
        return sample.merging.meld(number), (matrix(sample.merge(number), bracketed=True),)

    @definition("meld")
    def meld(_: int) -> Slide:
        first, panels = shown(1)
        return Slide("", f"{joining(first)} make the meld {meld_name(first)}.", panels)

    @step
    def same() -> Slide:
        reason = (
            "A tile has a seed in each of its rows and columns (Lemma 2.19), so its entries stand "
            "side by side and are consecutive numbers. Two tiles touch just when their entries "
            "together do the same: when their melds can be joined."
        )
        last, panels = shown(sample.merging.total)
        low = last.merging.permutation.n + 2 - last.tile.row - last.size
        here = (
            f"{joining(last)} stand side by side, and hold the numbers {low:,} to "
            f"{low + last.size - 1:,}."
        )
        return Slide(reason, here, panels)

    @definition("bracketing", cases=plan.total)
    def bracketing(case: int) -> Slide:
        scene, here = (
            scenes.merge(min(case + 1, plan.total)),
            "Nothing merges, so no entry gets a bracket.",
        )
        if plan.total:
            made = plan.meld(case + 1)
            here = (
                f"Merge {case + 1:,} of left merging {'rises' if made.rising else 'falls'}, so its "
                f"bracket is {bracket(made)}. Its children are {joining(made)}."
            )
        return Slide("", here, (matrix(scene), tree("its tree", scene)))

    return Argument(meld, same, bracketing)


def top_level_bracket(plan: Merging) -> Argument:
    scenes, pi = MergeScenes(plan), plan.permutation
    root = plan.meld(plan.total)

    def shown(number: int) -> tuple[Panel, ...]:
        return matrix(scene := scenes.merge(number)), own_tree(scene)

    @definition("top-level")
    def top(_: int) -> Slide:
        return Slide("", f"Here it is {bracket(root)}, around {joining(root)}.", shown(plan.total))

    @each_of(plan.total)
    def fewer(case: int) -> Slide:
        reason = (
            "There are $n ≥ 2$ melds at the start, and each merge makes one fewer. As π is full, "
            "any merging ends with one tile, so with one meld. So there is a last merge, and its "
            "bracket holds every entry."
        )
        here = f"Merge {case + 1:,} leaves {plural(pi.n - case - 1, 'meld')} of the {pi.n:,}."
        return Slide(reason, here, shown(case + 1))

    @step
    def kinds() -> Slide:
        reason = (
            "Remark 2.23: the two last tiles reach opposite corners of the matrix. Under a round "
            "bracket the left one has the lowest entries, and under a square one the highest."
        )
        size = root.children[0].size
        low = 1 if root.rising else pi.n - size + 1
        here = (
            f"The bracket is {bracket(root)}, and the left tile has "
            f"{span('number', low, low + size - 1)}."
        )
        return Slide(reason, here, (matrix(scenes.after(plan.total - 1), bracketed=True),))

    return Argument(top, fewer, kinds)
