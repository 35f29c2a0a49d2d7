"""The binary forest of a merging, as flat arrays, so that nothing recurses.

Nodes 0 to n − 1 are the entries, left to right; node n + k is made by merge k + 1. A parent
therefore has a higher number than its children.
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from bootperc.geometry import Rectangle


class Block(NamedTuple):
    """One of the two empty rectangles that a merge fills.

    Rows and columns run outwards from the corner at which the two tiles touch. The rows
    belong to the child `row_owner` and the columns to `col_owner`.
    """

    rows: range
    cols: range
    row_owner: int
    col_owner: int

    @property
    def area(self) -> int:
        return len(self.rows) * len(self.cols)


def spanning(rows: range, cols: range) -> Rectangle:
    """The rectangle of some rows and columns, which may run in either direction."""
    top, bottom = (rows[0], rows[-1])[:: rows.step]
    left, right = (cols[0], cols[-1])[:: cols.step]
    return Rectangle(top, left, bottom, right)


class Forest:
    """For each node its tile (`top`, `first`, `size`), its children and its parent."""

    def __init__(self, values: Sequence[int], gaps: Sequence[int], *, from_right: bool) -> None:
        self._from_right, self.gaps = from_right, array("i", gaps)
        self.n = n = len(values)
        self.count = count = n + len(gaps)
        self.top = top = array("i", [n + 1 - value for value in values])
        self.first = first = array("i", range(1, n + 1))
        self.size = size = array("i", [1]) * n
        self.left = left = array("i", [-1]) * n
        self.right = right = array("i", [-1]) * n
        # A root's parent is `count`, which is later than every merge.
        self.parent = parent = array("i", [count]) * (count + 1)
        # The meld that starts or ends at each column.
        at_end = array("i", range(-1, n))
        for node, gap in enumerate(gaps, n):
            a, b = at_end[gap], at_end[gap + 1]
            start, side, top_a, top_b = first[a], size[a] + size[b], top[a], top[b]
            top.append(top_a if top_a < top_b else top_b)
            first.append(start)
            size.append(side)
            left.append(a)
            right.append(b)
            parent[a] = parent[b] = at_end[start] = at_end[start + side - 1] = node

    def rising(self, node: int) -> bool:
        return self.top[self.left[node]] > self.top[self.right[node]]

    def touch(self, a: int, b: int) -> bool:
        """Whether the rows of one tile end where those of the other begin."""
        top, size = self.top, self.size
        return top[a] + size[a] == top[b] or top[b] + size[b] == top[a]

    def rectangle(self, node: int) -> Rectangle:
        top, first, reach = self.top[node], self.first[node], self.size[node] - 1
        return Rectangle(top, first, top + reach, first + reach)

    def blocks(self, node: int) -> tuple[Block, Block]:
        """The upper and the lower block of a merge."""
        a, b = self.left[node], self.right[node]
        top, first, side, cut = self.top[node], self.first[node], self.size[node], self.first[b]
        leftwards, rightwards = range(cut - 1, first - 1, -1), range(cut, first + side)
        middle = max(self.top[a], self.top[b])
        upwards, downwards = range(middle - 1, top - 1, -1), range(middle, top + side)
        if self.rising(node):
            return Block(upwards, leftwards, b, a), Block(downwards, rightwards, a, b)
        return Block(upwards, rightwards, a, b), Block(downwards, leftwards, b, a)

    def standing(self, merges: int, *, entries: bool = True) -> list[int]:
        """The nodes that are made but not yet merged after some merges, in node order."""
        start, stop = 0 if entries else self.n, self.n + merges
        return [node for node, up in enumerate(self.parent[start:stop], start) if up >= stop]

    @cached_property
    def filled(self) -> array[int]:
        """The number of cells that the first k merges fill, for each k."""
        size = self.size
        pairs = zip(self.left[self.n :], self.right[self.n :], strict=True)
        return array("q", accumulate((2 * size[a] * size[b] for a, b in pairs), initial=0))

    @cached_property
    def ladder(self) -> tuple[array[int], array[int]]:
        """Each node's depth, and a far ancestor chosen so that any climb takes log n hops."""
        depth = array("i", [-1]) * (self.count + 1)
        jump = array("i", [self.count]) * (self.count + 1)
        parent = self.parent
        for node in range(self.count - 1, -1, -1):
            up = parent[node]
            far = jump[up]
            level = depth[up]
            depth[node] = level + 1
            jump[node] = jump[far] if level + depth[jump[far]] == 2 * depth[far] else up
        return depth, jump

    @cached_property
    def lineage(self) -> array[int]:
        """A number that a merge inherits from its larger child, or gets anew from two entries."""
        numbers = array("i", [-1]) * self.n
        size, founded = self.size, 0
        for a, b in zip(self.left[self.n :], self.right[self.n :], strict=True):
            number = numbers[a if size[a] >= size[b] + self._from_right else b]
            if number < 0:
                number, founded = founded, founded + 1
            numbers.append(number)
        return numbers

    def climb(self, node: int, within: Callable[[int], bool]) -> int:
        """The highest ancestor that is `within`, a test that fails from some height on."""
        jump, parent, count = self.ladder[1], self.parent, self.count
        while True:
            if (far := jump[node]) < count and within(far):
                node = far
            elif (up := parent[node]) < count and within(up):
                node = up
            else:
                return node

    def joining(self, col: int, row: int) -> int | None:
        """The lowest node whose tile holds the cell, if any does."""

        def apart(node: int) -> bool:
            return not self.top[node] <= row < self.top[node] + self.size[node]

        if not apart(col - 1):
            return col - 1
        node = self.parent[self.climb(col - 1, apart)]
        return node if node < self.count else None
