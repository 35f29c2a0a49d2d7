"""Choosing the part of a forest that fits: outwards from a focus, with the rest folded."""

from collections import deque
from collections.abc import Callable, Collection, Iterator
from typing import Literal, NamedTuple

from bootperc.merging import Meld


class Outline(NamedTuple):
    """Some neighbouring melds, and which melds at or below them show their children."""

    tops: list[Meld]
    opened: dict[Meld, tuple[Meld, ...]]

    @property
    def before(self) -> int:
        """The entries left out on the left."""
        return self.tops[0].first - 1

    @property
    def after(self) -> int:
        return self.tops[0].merging.permutation.n - self.tops[-1].last

    def walk(self) -> Iterator[tuple[Meld, bool]]:
        """Each visible meld on the way down (False), and each opened one on the way up (True)."""
        todo = [(top, False) for top in reversed(self.tops)]
        while todo:
            yield (visit := todo.pop())
            meld, leaving = visit
            if not leaving and (children := self.opened.get(meld)):
                todo += (meld, True), (children[1], False), (children[0], False)


def fold(entries: int) -> str:
    """What stands for entries that are not shown."""
    return f"‹{entries}›"


def label(meld: Meld) -> str:
    """An entry's value, or the number of entries in a folded meld."""
    return str(meld.values[0]) if meld.size == 1 else fold(meld.size)


def outline(
    focus: Meld,
    width: float,
    levels: float,
    folded: Collection[Meld] = (),
    opening_width: Callable[[Meld], int] = lambda meld: 0,
) -> Outline:
    """Open melds in order of their distance from the focus, while they fit.

    Labels, the spaces between them and each `opening_width` add up to at most `width`.
    The work is proportional to what is shown.
    """
    focus = max((meld for meld in folded if meld.holds(focus)), key=_size, default=focus)
    merging, tops = focus.merging, deque([focus])
    opened: dict[Meld, tuple[Meld, ...]] = {}
    spare = width - len(label(focus))
    # Levels are counted downwards from the focus.
    highest = lowest = 0
    todo: deque[tuple[Literal["down", "up", "left", "right"], Meld, int]]
    todo = deque([("down", focus, 0), ("up", focus, 0)])
    while todo:
        move, meld, level = todo.popleft()
        if move == "down":
            if meld.size == 1 or meld in folded or level + 1 - highest > levels:
                continue
            a, b = children = meld.children
            cost = len(label(a)) + 1 + len(label(b)) - len(label(meld)) + opening_width(meld)
            if cost <= spare:
                opened[meld], spare, lowest = children, spare - cost, max(lowest, level + 1)
                todo += ("down", a, level + 1), ("down", b, level + 1)
        elif move == "up":
            if (parent := meld.parent) is None:
                todo += ("left", meld, level), ("right", meld, level)
                continue
            a, b = children = parent.children
            sibling = b if a.first == meld.first else a
            cost = 1 + len(label(sibling)) + opening_width(parent)
            if cost <= spare and lowest - level + 1 <= levels:
                opened[parent], spare, tops[0], highest = children, spare - cost, parent, level - 1
                todo += ("down", sibling, level), ("up", parent, level - 1)
        elif (
            1
            <= (col := meld.first - 1 if move == "left" else meld.last + 1)
            <= merging.permutation.n
        ):
            root = merging.meld_at(col)
            if (cost := 1 + len(label(root))) <= spare:
                spare -= cost
                (tops.appendleft if move == "left" else tops.append)(root)
                todo += ("down", root, level), (move, root, level)
    return Outline(list(tops), opened)


def _size(meld: Meld) -> int:
    return meld.size
