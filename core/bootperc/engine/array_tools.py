"""General algorithms on NumPy arrays, which the engine uses in place of loops over every entry.

They know nothing of permutations. Each makes about log n passes over whole arrays, by doubling or
halving a distance. Indexes count from 0, and a range includes its start but not its stop.

This module is imported on first use, because NumPy is slow to load.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Int64Array = NDArray[np.int64]
IntArray = NDArray[np.signedinteger[Any]]
"""An array of integers of any width."""

_UNBOUNDED = 2**62
"""More than any real value, but with room to add to it in 64 bits."""


class RangeMaxima:
    """Finds the greatest number in each of many ranges of one array (a "sparse table").

    >>> maxima = RangeMaxima(np.array([3, 1, 4, 1, 5]))
    >>> maxima.between(starts=np.array([0, 1, 2]), stops=np.array([2, 4, 2])).tolist()
    [3, 4, 0]
    """

    def __init__(self, numbers: IntArray) -> None:
        self._windows = np.array(_window_maxima(numbers))

    def between(self, starts: IntArray, stops: IntArray) -> IntArray:
        """Return the greatest number in each range, or 0 if the range is empty."""
        # Two windows of the greatest width 2^k that fits cover a range, one from each end.
        powers = _floor_log2(np.maximum(stops - starts, 1))
        from_start = self._windows[powers, starts]
        to_stop = self._windows[powers, stops - (1 << powers)]
        return np.where(starts < stops, np.maximum(from_start, to_stop), 0)


def next_greater(numbers: IntArray, indexes: IntArray) -> IntArray:
    """Return, for each of these indexes, the next index that holds a greater number.

    Each number at one of the indexes must occur only once, and be less than the last number.

    >>> next_greater(np.array([3, 1, 2, 4, 9]), indexes=np.array([0, 1, 3])).tolist()
    [3, 2, 4]
    """
    windows = _window_maxima(numbers)
    own_numbers = numbers[indexes]
    found = indexes + 1
    # Skip each window that holds only smaller numbers, trying the widest first.
    for power in reversed(range(len(windows))):
        can_skip = windows[power].take(found) < own_numbers
        found += can_skip * np.int32(1 << power)  # 8 times as fast as `np.where`
    return found


def least_covering_values(
    size: int, starts: Int64Array, stops: Int64Array, values: Int64Array
) -> Int64Array:
    """Return, for each index below `size`, the least value among the ranges that cover it.

    Range i goes from `starts[i]` to `stops[i]`, and has `values[i]`. An index that no range covers
    gets a huge number.

    >>> starts, stops = np.array([0, 1]), np.array([4, 3])
    >>> least_covering_values(4, starts, stops, values=np.array([7, 5])).tolist()
    [7, 5, 5, 7]
    """
    # Two windows of the greatest width 2^k that fits cover a range, one from each end. The widths
    # are taken from the greatest down to 1. Invariant: `least[i]` is the least value so far that
    # applies to the whole window of the present width that starts at i.
    least = np.full(size, _UNBOUNDED, np.int64)
    powers = _floor_log2(stops - starts).astype(np.int8)
    for power in range(powers.max(initial=-1), -1, -1):
        width = 1 << power
        chosen = np.flatnonzero(powers == power)
        if len(chosen):
            np.minimum.at(least, starts[chosen], values[chosen])
            np.minimum.at(least, stops[chosen] - width, values[chosen])
        if width > 1:
            # Halve every window. Its first half starts where it did; pass its value to the second.
            half = width // 2
            least[half:] = np.minimum(least[half:], least[:-half])
    return least


def follow_to_end(pointers: IntArray) -> IntArray:
    """Return, for each index, the index that is reached by following `pointers` from it.

    Every path must end at an index that points to itself.

    >>> follow_to_end(np.array([1, 2, 2, 3])).tolist()
    [2, 2, 2, 3]
    """
    while True:
        twice_as_far = pointers.take(pointers)
        if np.array_equal(twice_as_far, pointers):
            return pointers
        pointers = twice_as_far


def _window_maxima(numbers: IntArray) -> list[IntArray]:
    """Return a table whose entry [k][i] is the greatest of `numbers[i : i + 2**k]`."""
    windows = [np.ascontiguousarray(numbers)]
    width = 1
    while width < len(numbers):
        narrower = windows[-1]
        wider = narrower.copy()
        np.maximum(wider[:-width], narrower[width:], out=wider[:-width])
        windows.append(wider)
        width *= 2
    return windows


def _floor_log2(numbers: IntArray) -> IntArray:
    """Return for each number the greatest k with 2^k ≤ number, or −1 if the number is 0."""
    exponents: IntArray = np.frexp(numbers)[1]
    return exponents - 1
