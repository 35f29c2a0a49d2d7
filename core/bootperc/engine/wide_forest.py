"""Builds a large forest with NumPy, on whole arrays in place of a loop over the merges.

A merge that is chosen by hand needs a new forest for the rest of the run, while the user waits.
`WideForest` is "wide" in that it works on all the merges at once. It holds the same numbers as the
`Forest` of forest.py, which explains them, except for some jumps of `ladder`. At n = 100,000 it is
built about 4 times as fast.
`test_the_wide_forest_is_the_plain_one` compares the two.

The idea is that a node can be found without building its children first. Label each gap with the
node that closes it, so that later merges have greater labels. A gap that never closes, like the two
ends of the permutation, gets a label greater than all. Then:

- a merge's meld reaches, on each side, to the nearest gap with a greater label;
- its parent is the lesser of those two labels, since that gap is the next of them to close.

For example, left merging closes the gaps of 1324 in the order 2, 1, 3, as nodes 4, 5 and 6:

    gap      0     1     2     3     4
    entry       1     3     2     4
    label    7     5     4     6     7

Node 4 reaches from gap 1 to gap 3, so it is [3 2], and its parent is min(5, 6).

>>> forest = WideForest([1, 3, 2, 4], gaps=[2, 1, 3], from_right=False)
>>> forest.first[4], forest.size[4], forest.parent[4]
(2, 2, 5)

This module is imported on first use, because NumPy is slow to load.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from bootperc.engine.array_tools import IntArray, follow_to_end, next_greater
from bootperc.engine.forest import NO_CHILD, NO_LINEAGE, Forest


class WideForest(Forest):
    """A `Forest` whose arrays are computed with NumPy, for permutations of many entries."""

    def __init__(self, values: Sequence[int], gaps: Sequence[int], *, from_right: bool) -> None:
        # `Forest.__init__` is not called: its loop is what this replaces.
        n = len(values)
        count = n + len(gaps)
        self._from_right = from_right
        self.gaps = array("i", gaps)
        self.n = n
        self.count = count

        gap_of_merge = np.array(self.gaps, np.int32)
        nodes = np.arange(count, dtype=np.int32)
        entries = nodes[:n]
        labels = np.full(n + 1, count, np.int32)
        labels[gap_of_merge] = nodes[n:]

        # The gaps on either side of each node's meld. Node i < n is the entry between gaps i and
        # i + 1. The search to the left is one in the reversed labels, where gap g has index n − g.
        previous_greater = n - next_greater(labels[::-1], n - gap_of_merge)
        gap_before = np.concatenate((entries, previous_greater))
        gap_after = np.concatenate((entries + 1, next_greater(labels, gap_of_merge)))

        parent = np.minimum(labels[gap_before], labels[gap_after])
        is_left_child = labels[gap_after] < labels[gap_before]
        left, right = _children_from_parents(parent, is_left_child)

        # A tile's top row is that of its greatest entry. To find that entry, go down into the right
        # child of each rising merge and the left child of each falling one.
        value_array = np.array(array("i", values), np.int32)
        rises = value_array[gap_of_merge - 1] < value_array[gap_of_merge]
        upper_child = np.where(rises, right[n:], left[n:])
        greatest_entry = follow_to_end(np.concatenate((entries, upper_child)))

        self.top = _to_plain_array(n + 1 - value_array[greatest_entry])
        self.first = _to_plain_array(gap_before + 1)
        self.size = _to_plain_array(gap_after - gap_before)
        self.parent = _to_plain_array(np.append(parent, count))
        self.left = _to_plain_array(left)
        self.right = _to_plain_array(right)

    @cached_property
    def filled(self) -> array[int]:
        """The same as `Forest.filled`: how many cells the first k merges fill, for each k."""
        size = np.array(self.size, np.int64)
        left, right = self._children_of_merges()
        totals = np.cumsum(2 * size[left] * size[right])
        return array("q", np.append(0, totals).tobytes())

    @cached_property
    def ladder(self) -> tuple[array[int], array[int]]:
        """Each node's depth, and an ancestor to jump to in a search up the tree.

        These are the same as in `Forest.ladder`, except that an entry always jumps to its parent.
        The length of a jump depends only on the node's level, its distance from the imaginary
        parent of the roots. So the levels are found first, and then all the jumps together.
        """
        n = self.n
        parent = np.array(self.parent, np.int32)
        # Here the merges are numbered from 0, and the imaginary parent of the roots comes last.
        levels, ancestors = _levels_and_ancestors(parent[n:] - n)
        # The imaginary parent has level 0, and so gets the last choice. It is its own ancestor in
        # every row, so any choice will do.
        rows = _jump_choices(len(ancestors))[levels - 1]
        merges = np.arange(len(levels))
        merge_jumps = np.array(ancestors)[rows, merges] + n

        # A merge's depth is one less than its level, so an entry's is the level of its parent.
        entry_parents = parent[:n]
        depth = np.concatenate((levels[entry_parents - n], levels - 1))
        jump = np.concatenate((entry_parents, merge_jumps))
        return _to_plain_array(depth), _to_plain_array(jump)

    @cached_property
    def lineage(self) -> array[int]:
        """The same as `Forest.lineage`: a number that each merge takes from its larger child."""
        size = np.asarray(self.size)
        left, right = self._children_of_merges()
        if self._from_right:
            larger_child = np.where(size[left] > size[right], left, right)
        else:
            larger_child = np.where(size[left] >= size[right], left, right)

        # Here the merges are numbered from 0. Going down through larger children leads to a merge
        # of two entries, which started the lineage.
        merges = np.arange(len(larger_child), dtype=np.int32)
        starts_lineage = larger_child < self.n
        starter = follow_to_end(np.where(starts_lineage, merges, larger_child - self.n))
        numbers = np.cumsum(starts_lineage, dtype=np.int32) - 1
        return array("i", [NO_LINEAGE]) * self.n + _to_plain_array(numbers[starter])

    def _children_of_merges(self) -> tuple[IntArray, IntArray]:
        """Return the left and the right child of each merge."""
        return np.asarray(self.left)[self.n :], np.asarray(self.right)[self.n :]


def _children_from_parents(parent: IntArray, is_left_child: IntArray) -> tuple[IntArray, IntArray]:
    """Return the left and the right child of each node, given each node's parent and side."""
    count = len(parent)
    nodes = np.arange(count, dtype=np.int32)
    # The roots name `count` as their parent, so they write to a spare last entry.
    left, right = np.full((2, count + 1), NO_CHILD, np.int32)
    left[parent[is_left_child]] = nodes[is_left_child]
    right[parent[~is_left_child]] = nodes[~is_left_child]
    return left[:-1], right[:-1]


def _levels_and_ancestors(parent: IntArray) -> tuple[IntArray, list[IntArray]]:
    """Return each node's distance from the root, and a table of ancestors, for one tree.

    The root must be the last node, and its own parent. Row k of the table has each node's ancestor
    2^(k + 1) − 1 steps up, or the root if that is nearer.
    """
    # Invariant: `levels` is the distance from each node up to `reached`. Each pass doubles it,
    # until every node has reached the root.
    reached = parent
    levels = np.ones(len(parent), np.int32)
    levels[-1] = 0
    ancestors = [parent]
    while True:
        further = levels.take(reached)
        if not further.any():
            return levels, ancestors
        levels = levels + further
        reached = reached.take(reached)
        longest = ancestors[-1]
        # The next row goes up by the longest jump twice, and then by one step more.
        ancestors.append(parent.take(longest.take(longest)))


def _jump_choices(rows: int) -> IntArray:
    """Return, for the levels from 1 on, which of so many rows of ancestors holds the jump.

    The jumps have lengths 1, 1, 3, 1, 1, 3, 7, ...: all that came before is repeated, and then
    comes the next longer jump.

    >>> _jump_choices(3).tolist()
    [0, 0, 1, 0, 0, 1, 2]
    """
    choices = np.zeros(0, np.int8)
    for row in range(rows):
        choices = np.concatenate((choices, choices, np.array([row], np.int8)))
    return choices


def _to_plain_array(numbers: IntArray) -> array[int]:
    """Return the numbers as a standard array, which is quicker to read one at a time."""
    return array("i", numbers.astype(np.intc).tobytes())
