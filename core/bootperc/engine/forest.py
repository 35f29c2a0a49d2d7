"""The binary forest of a permutation's merges, stored as flat arrays.

Its leaves are the entries, and each merge is the parent of the two melds that it joins. There is
one tree for each final tile. A tree can be n deep, so nothing here recurses, and a node is just an
index into the arrays. Nodes 0 to n − 1 are the entries from left to right, and the merges follow in
the order in which they are made. The invariant is that a parent has a higher number than its
children. So counting up visits children first, and after k merges the nodes that exist are those
below n + k.

A merge is given by the gap that it closes; gap g lies between columns g and g + 1. For example,
left merging closes the gaps of 1324 in the order 2, 1, 3, which gives ((1 [3 2]) 4):

            6             node    0   1   2   3     4        5            6
          ┌─┴───┐         meld    1   3   2   4   [3 2]  (1 [3 2])  ((1 [3 2]) 4)
          5     3
        ┌─┴─┐
        0   4
          ┌─┴─┐
          1   2

>>> forest = Forest([1, 3, 2, 4], gaps=[2, 1, 3], from_right=False)
>>> forest.left[5], forest.right[5], forest.parent[5]
(0, 4, 6)
>>> forest.rectangle(4)
Rectangle(top=2, left=2, bottom=3, right=3)
>>> forest.standing_nodes(merges=1)
[0, 3, 4]

`Forest` is built by loops, and needs no NumPy. Its subclass `WideForest` (wide_forest.py) computes
the same arrays with NumPy, about 4 times as fast at n = 100,000. `Merging` chooses between them
by n, and `test_the_wide_forest_is_the_plain_one` holds them equal.
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from bootperc.geometry import Rectangle

NO_CHILD = -1
"""What `Forest.left` and `Forest.right` hold for a leaf."""

NO_LINEAGE = -1
"""What `Forest.lineage` holds for a leaf."""


class Block(NamedTuple):
    """One of the two empty rectangles that a merge fills.

    Its rows and columns are listed outwards from the point at which the two tiles touch, so either
    range may count down. The rows are those of the child node `row_owner`, and the columns those
    of the other child, `col_owner`.
    """

    rows: range
    cols: range
    row_owner: int
    col_owner: int

    @property
    def area(self) -> int:
        """The number of cells."""
        return len(self.rows) * len(self.cols)


def rectangle_spanning(rows: range, cols: range) -> Rectangle:
    """Return the rectangle with these rows and columns, which may count up or down."""
    top = rows[0]
    bottom = rows[-1]
    if top > bottom:
        top, bottom = bottom, top
    left = cols[0]
    right = cols[-1]
    if left > right:
        left, right = right, left
    return Rectangle(top, left, bottom, right)


class Forest:
    """The forest that results from closing `gaps`, in order, in the permutation with `values`.

    The gaps must be able to close in that order; this is not checked. `from_right` says whether
    the merging starts on the right, and only breaks ties in `lineage`.

    There are `n` entries, and `count` nodes in all. These arrays are indexed by node:

        top, first      the top row and the first column of its tile, counting from 1
        size            the side of its tile, which is its number of entries
        left, right     its children, or NO_CHILD
        parent          its parent, or `count` if it is a root

    So `count` acts as an imaginary parent of all roots, which is later than every merge. The array
    `parent` has an extra item at its end, which makes that imaginary node its own parent.
    """

    def __init__(self, values: Sequence[int], gaps: Sequence[int], *, from_right: bool) -> None:
        self._from_right = from_right
        self.gaps = array("i", gaps)
        self.n = n = len(values)
        self.count = count = n + len(gaps)

        # The arrays start with the entries, and each merge appends its node.
        self.top = top = array("i", [n + 1 - value for value in values])
        self.first = first = array("i", range(1, n + 1))
        self.size = size = array("i", [1]) * n
        self.left = left = array("i", [NO_CHILD]) * n
        self.right = right = array("i", [NO_CHILD]) * n
        self.parent = parent = array("i", [count]) * (count + 1)

        # The node of the meld that starts or ends at each column: at first, node c − 1 at column c.
        # The item for a column inside a meld is out of date, but is never read again.
        meld_at = array("i", range(-1, n))
        for node, gap in enumerate(gaps, n):
            left_child = meld_at[gap]
            right_child = meld_at[gap + 1]
            left_top = top[left_child]
            right_top = top[right_child]
            first_col = first[left_child]
            side = size[left_child] + size[right_child]
            top.append(left_top if left_top < right_top else right_top)
            first.append(first_col)
            size.append(side)
            left.append(left_child)
            right.append(right_child)
            parent[left_child] = parent[right_child] = node
            meld_at[first_col] = meld_at[first_col + side - 1] = node

    def rising(self, node: int) -> bool:
        """Return whether a merge rises: whether its right tile is above its left one."""
        return self.top[self.left[node]] > self.top[self.right[node]]

    def rows_adjoin(self, node: int, other: int) -> bool:
        """Return whether the rows of either tile end just above those of the other.

        Two melds that stand side by side can merge exactly when this holds.
        """
        top = self.top
        size = self.size
        return top[node] + size[node] == top[other] or top[other] + size[other] == top[node]

    def rectangle(self, node: int) -> Rectangle:
        """Return the cells of a node's tile."""
        top = self.top[node]
        first = self.first[node]
        size = self.size[node]
        return Rectangle(top, first, top + size - 1, first + size - 1)

    def blocks(self, node: int) -> tuple[Block, Block]:
        """Return the upper and the lower of the two rectangles that a merge fills."""
        left = self.left[node]
        right = self.right[node]
        top = self.top[node]
        first = self.first[node]
        size = self.size[node]
        # The two tiles touch at the top left corner of the cell (middle_row, middle_col).
        middle_row = max(self.top[left], self.top[right])
        middle_col = self.first[right]
        upwards = range(middle_row - 1, top - 1, -1)
        downwards = range(middle_row, top + size)
        leftwards = range(middle_col - 1, first - 1, -1)
        rightwards = range(middle_col, first + size)
        if self.rising(node):
            upper = Block(upwards, leftwards, row_owner=right, col_owner=left)
            lower = Block(downwards, rightwards, row_owner=left, col_owner=right)
        else:
            upper = Block(upwards, rightwards, row_owner=left, col_owner=right)
            lower = Block(downwards, leftwards, row_owner=right, col_owner=left)
        return upper, lower

    def standing_nodes(self, merges: int, *, entries: bool = True) -> list[int]:
        """Return, in node order, the nodes that exist but have no parent yet after some merges.

        With `entries=False`, single entries are left out.
        """
        start = 0 if entries else self.n
        stop = self.n + merges
        parents = enumerate(self.parent[start:stop], start)
        return [node for node, parent in parents if parent >= stop]

    @cached_property
    def filled(self) -> array[int]:
        """The number of cells that the first k merges fill, for each k from 0."""
        size = self.size
        children = zip(self.left[self.n :], self.right[self.n :], strict=True)
        cells_per_merge = (2 * size[left] * size[right] for left, right in children)
        return array("q", accumulate(cells_per_merge, initial=0))

    @cached_property
    def ladder(self) -> tuple[array[int], array[int]]:
        """Two arrays: each node's distance from its root, and an ancestor that it can jump to.

        These are "skew-binary jump pointers", with which `climb` reaches any ancestor in O(log n)
        moves. If the parent's jump and the jump after that are equally long, a node jumps to where
        they end. Otherwise it jumps only to its parent. So from a root downwards, the jumps have
        lengths 1, 1, 3, 1, 1, 3, 7, ...
        """
        parents = self.parent
        # The last items, for the imaginary parent of the roots, stay as they are set here.
        depth = array("i", [-1]) * (self.count + 1)
        jump = array("i", [self.count]) * (self.count + 1)
        for node in reversed(range(self.count)):
            parent = parents[node]
            parent_depth = depth[parent]
            depth[node] = parent_depth + 1
            after_one = jump[parent]
            after_two = jump[after_one]
            middle_depth = depth[after_one]
            if parent_depth - middle_depth == middle_depth - depth[after_two]:
                jump[node] = after_two
            else:
                jump[node] = parent
        return depth, jump

    @cached_property
    def lineage(self) -> array[int]:
        """For each node, a number that a tile keeps as it grows, so that it can keep its colour.

        The merges of two entries are numbered 0, 1, 2, ... Any other merge takes the number of its
        larger child. On a tie that is the child on the side where the merging starts.
        """
        size = self.size
        # By how much the left child must exceed the right one to count as the larger.
        margin = 1 if self._from_right else 0
        numbers = array("i", [NO_LINEAGE]) * self.n
        next_number = 0
        for left, right in zip(self.left[self.n :], self.right[self.n :], strict=True):
            larger_child = left if size[left] >= size[right] + margin else right
            number = numbers[larger_child]
            if number == NO_LINEAGE:
                number = next_number
                next_number += 1
            numbers.append(number)
        return numbers

    def climb(self, node: int, within: Callable[[int], bool]) -> int:
        """Return the highest ancestor that passes the test `within`, or the node if none does.

        If a node fails the test, all its ancestors must fail it too. This takes O(log n) tests.
        """
        _, jumps = self.ladder
        parents = self.parent
        count = self.count
        while True:
            far_ancestor = jumps[node]
            if far_ancestor < count and within(far_ancestor):
                node = far_ancestor
                continue
            parent = parents[node]
            if parent < count and within(parent):
                node = parent
            else:
                return node

    def lowest_node_holding(self, row: int, col: int) -> int | None:
        """Return the lowest node whose tile holds a cell, or None if no tile does."""

        def misses_row(node: int) -> bool:
            return not self.top[node] <= row < self.top[node] + self.size[node]

        # The tiles that hold the column are those of its entry and of that entry's ancestors.
        entry = col - 1
        if not misses_row(entry):
            return entry
        node = self.parent[self.climb(entry, misses_row)]
        return node if node < self.count else None
