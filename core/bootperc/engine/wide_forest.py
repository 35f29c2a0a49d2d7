"""A large forest, built by whole arrays, since a merge chosen by hand needs a new one at once.

Imported on first use: NumPy is slow to load.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bootperc.engine.forest import Forest

Numbers = NDArray[np.signedinteger[Any]]


class WideForest(Forest):
    """The same numbers as a `Forest`. A meld reaches to the nearest gaps that close later."""

    def __init__(self, values: Sequence[int], gaps: Sequence[int], *, from_right: bool) -> None:
        self._from_right, self.gaps = from_right, array("i", gaps)
        self.n = n = len(values)
        self.count = count = n + len(gaps)
        order, heights = np.array(self.gaps, np.int32), np.array(array("i", values), np.int32)
        nodes = np.arange(count, dtype=np.int32)
        closer = np.full(n + 1, count, np.int32)
        closer[order] = nodes[n:]
        start = np.concatenate((nodes[:n], n - _next_greater(closer[::-1], n - order)))
        stop = np.concatenate((nodes[:n] + 1, _next_greater(closer, order)))
        parent, is_left = np.minimum(closer[start], closer[stop]), closer[stop] < closer[start]
        left, right = np.full((2, count + 1), -1, np.int32)
        left[parent[is_left]], right[parent[~is_left]] = nodes[is_left], nodes[~is_left]
        rises = heights[order - 1] < heights[order]
        highest = ends(np.concatenate((nodes[:n], np.where(rises, right[n:-1], left[n:-1]))))
        self.top, self.first = _plain(n + 1 - heights[highest]), _plain(start + 1)
        self.size, self.parent = _plain(stop - start), _plain(np.append(parent, count))
        self.left, self.right = _plain(left[:-1]), _plain(right[:-1])

    @cached_property
    def filled(self) -> array[int]:
        size, (a, b) = np.array(self.size, np.int64), self._children
        return array("q", np.append(0, np.cumsum(2 * size[a] * size[b])).tobytes())

    @cached_property
    def ladder(self) -> tuple[array[int], array[int]]:
        """A merge at level d jumps by the last term of d, written greedily in terms 2^k − 1."""
        n, parent = self.n, np.array(self.parent, np.int32)
        up = far = parent[n:] - n
        level, reaches = (np.arange(len(up)) < len(up) - 1).astype(np.int32), [up]
        while (above := level.take(far)).any():
            level, far = level + above, far.take(far)
            reaches.append(up.take(reaches[-1].take(reaches[-1])))
        terms = np.zeros(0, np.int8)  # for the levels from 1
        for k in range(len(reaches)):
            terms = np.concatenate((terms, terms, np.array([k], np.int8)))
        jump = np.array(reaches)[terms[level - 1], np.arange(len(up))] + n
        depth = np.concatenate((level[parent[:n] - n], level - 1))
        return _plain(depth), _plain(np.concatenate((parent[:n], jump)))

    @cached_property
    def lineage(self) -> array[int]:
        size, (a, b) = np.asarray(self.size), self._children
        heir = np.where(size[a] >= size[b] + self._from_right, a, b) - self.n
        founds = heir < 0
        founder = ends(np.where(founds, np.arange(len(heir), dtype=np.int32), heir))
        return array("i", [-1]) * self.n + _plain(np.cumsum(founds, dtype=np.int32)[founder] - 1)

    @property
    def _children(self) -> tuple[Numbers, Numbers]:
        return np.asarray(self.left)[self.n :], np.asarray(self.right)[self.n :]


def window_maxima(numbers: Numbers) -> list[Numbers]:
    """For each k, the greatest of the 2^k numbers from each place on, or of those that remain."""
    maxima = [np.ascontiguousarray(numbers)]
    while (width := 1 << len(maxima) - 1) < len(numbers):
        wider = maxima[-1].copy()
        np.maximum(wider[:-width], maxima[-1][width:], out=wider[:-width])
        maxima.append(wider)
    return maxima


def _next_greater(numbers: Numbers, places: Numbers) -> Numbers:
    """For each place, the next one with a greater number. The last number is the greatest."""
    maxima = window_maxima(numbers)
    own, found = numbers[places], places + 1
    for power in reversed(range(len(maxima))):
        found += (maxima[power].take(found) < own) * np.int32(1 << power)
    return found


def ends(onward: Numbers) -> Numbers:
    """Where each path of pointers comes to rest."""
    while not np.array_equal(further := onward.take(onward), onward):
        onward = further
    return onward


def _plain(numbers: Numbers) -> array[int]:
    return array("i", numbers.astype(np.intc).tobytes())
