"""Chooses the part of a merging's trees that fits in the room available.

A meld is either *open*, showing its two children, or *folded* into a count of its entries, such as
‹3›. `outline` starts from one meld, the focus, and works outwards breadth first: down into
children, up to parents, and from a root sideways to the neighbouring trees. It takes each step
only if the result still fits, so the work depends on what is shown and not on n.

Here the bracketing is `(((((1 2) 3) 4) 5) 6)`, the focus is its root, and there is room for seven
characters:

>>> from bootperc import Merging
>>> root = Merging("123456").meld_at(1)  # the largest meld that holds column 1
>>> shown = outline(root, width=7, levels=10)
>>> " ".join(label(meld) for meld in shown.leaves())
'‹4› 5 6'

The bracketing (`bracketing_spans.py`) and the tree (`characters/tree_lines.py`) are both drawn from
an `Outline`.
"""

from collections import deque
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple, TypeAlias

from bootperc.merging import Meld


class Outline(NamedTuple):
    """The visible part of a merging's trees."""

    tops: list[Meld]
    """The highest visible melds, which are neighbours, from left to right."""
    opened: dict[Meld, tuple[Meld, ...]]
    """The left and right child of each visible meld that is open."""

    @property
    def before(self) -> int:
        """The number of entries that are left out on the left."""
        return self.tops[0].first - 1

    @property
    def after(self) -> int:
        """The number of entries that are left out on the right."""
        return self.tops[0].merging.permutation.n - self.tops[-1].last

    def walk(self) -> Iterator[tuple[Meld, bool]]:
        """Yield `(meld, is_leaving)` for the visible melds, in the order of the bracketing.

        Each meld comes first with False. An open one comes again, after its children, with True.
        """
        stack = [(top, False) for top in reversed(self.tops)]
        while stack:
            visit = stack.pop()
            yield visit
            meld, is_leaving = visit
            if is_leaving:
                continue
            if children := self.opened.get(meld):
                left, right = children
                stack += [(meld, True), (right, False), (left, False)]

    def leaves(self) -> list[Meld]:
        """Return the visible entries and folded melds, from left to right."""
        return [meld for meld, _ in self.walk() if meld not in self.opened]


def folded_label(entries: int) -> str:
    """Return the text that stands for a number of entries that are not shown, such as ‹12›."""
    return f"‹{entries}›"


def label(meld: Meld) -> str:
    """Return the text for a meld that is not open: an entry's value, or a count of entries."""
    return str(meld.values[0]) if meld.size == 1 else folded_label(meld.size)


def outline(
    focus: Meld,
    width: float,
    levels: float,
    folded: Collection[Meld] = (),
    opening_width: Callable[[Meld], int] = lambda meld: 0,
) -> Outline:
    """Open melds in order of their distance from the focus, for as long as they fit.

    `width` is the number of characters for the labels of the leaves, a space between each two, and
    the `opening_width` of each open meld (for its brackets, say). `levels` is the number of levels
    of merges that may stand above the leaves. Either may be infinite. The melds in `folded` are
    never opened.
    """
    # A focus that is hidden in a folded meld gives way to the outermost such meld.
    hiding_focus = [meld for meld in folded if meld.holds(focus)]
    if hiding_focus:
        focus = max(hiding_focus, key=lambda meld: meld.size)
    return _OutlineSearch(focus, width, levels, folded, opening_width).run()


_Step: TypeAlias = Callable[[Meld, int], None]
"""A method of `_OutlineSearch` that tries to show more around a visible meld, given its level."""


class _OutlineSearch:
    """The state of the breadth-first search in `outline`.

    Each step that fits takes its width from what is spare, and queues the steps that it makes
    possible. Levels count downwards: the focus is at 0, its children at 1 and its parent at −1.
    """

    def __init__(
        self,
        focus: Meld,
        width: float,
        levels: float,
        folded: Collection[Meld],
        opening_width: Callable[[Meld], int],
    ) -> None:
        self._max_levels = levels
        self._folded = folded
        self._opening_width = opening_width

        self._tops = deque([focus])
        self._opened: dict[Meld, tuple[Meld, ...]] = {}
        self._spare_width = width - len(label(focus))
        self._top_level = 0
        self._bottom_level = 0
        self._queue: deque[tuple[_Step, Meld, int]] = deque()
        self._queue.append((self._show_children, focus, 0))
        self._queue.append((self._show_parent, focus, 0))

    def run(self) -> Outline:
        while self._queue:
            step, meld, level = self._queue.popleft()
            step(meld, level)
        return Outline(list(self._tops), self._opened)

    def _show_children(self, meld: Meld, level: int) -> None:
        if meld.size == 1 or meld in self._folded:
            return
        child_level = level + 1
        if child_level - self._top_level > self._max_levels:
            return
        left, right = meld.children
        # The meld's own label gives way to those of its children, with a space between them.
        children_width = len(label(left)) + 1 + len(label(right))
        extra_width = children_width - len(label(meld)) + self._opening_width(meld)
        if extra_width > self._spare_width:
            return

        self._spare_width -= extra_width
        self._opened[meld] = (left, right)
        if child_level > self._bottom_level:
            self._bottom_level = child_level
        self._queue.append((self._show_children, left, child_level))
        self._queue.append((self._show_children, right, child_level))

    def _show_parent(self, meld: Meld, level: int) -> None:
        parent = meld.parent
        if parent is None:
            self._queue.append((self._show_tree_on_left, meld, level))
            self._queue.append((self._show_tree_on_right, meld, level))
            return
        parent_level = level - 1
        if self._bottom_level - parent_level > self._max_levels:
            return
        left, right = parent.children
        sibling = right if left.first == meld.first else left
        extra_width = 1 + len(label(sibling)) + self._opening_width(parent)
        if extra_width > self._spare_width:
            return

        self._spare_width -= extra_width
        self._opened[parent] = (left, right)
        self._tops[0] = parent  # there is only one top until a root has been reached
        self._top_level = parent_level
        self._queue.append((self._show_children, sibling, level))
        self._queue.append((self._show_parent, parent, parent_level))

    def _show_tree_on_left(self, root: Meld, level: int) -> None:
        col = root.first - 1
        if col < 1:
            return
        neighbour = root.merging.meld_at(col)
        if self._admit_root(neighbour, level):
            self._tops.appendleft(neighbour)
            self._queue.append((self._show_tree_on_left, neighbour, level))

    def _show_tree_on_right(self, root: Meld, level: int) -> None:
        col = root.last + 1
        if col > root.merging.permutation.n:
            return
        neighbour = root.merging.meld_at(col)
        if self._admit_root(neighbour, level):
            self._tops.append(neighbour)
            self._queue.append((self._show_tree_on_right, neighbour, level))

    def _admit_root(self, root: Meld, level: int) -> bool:
        """Take the width for another tree's root and queue its opening. Return whether it fits."""
        extra_width = 1 + len(label(root))
        if extra_width > self._spare_width:
            return False
        self._spare_width -= extra_width
        self._queue.append((self._show_children, root, level))
        return True
