"""Left merging on many permutations at once.

A tile is the bit set of its values, so two tiles merge when one, shifted, meets the other.
Each column of `stack` belongs to one prefix and holds its tiles, the newest in row 0.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Bits = NDArray[np.uint16]
_SPLITS, _COMPLEMENT_SPLITS = np.uint8(16), np.uint8(32)


def tally(n: int, prefix: Sequence[int]) -> list[tuple[int, int, int]]:
    """Count the permutations with a prefix that end as 1, ..., n tiles.

    Each row has all of them, the indecomposable ones, and those with such a complement.
    """
    everything = (1 << n) - 1
    unused = np.array([everything], dtype=np.uint16)
    stack = np.zeros((0, 1), dtype=np.uint16)
    # The number of tiles in the low four bits, and the two flags above them.
    summary = np.zeros(1, dtype=np.uint8)
    for length in range(1, n + 1):
        if length <= len(prefix):
            entries = np.array([[1 << prefix[length - 1] - 1]], dtype=np.uint16)
        else:
            entries = _each_bit(unused, n - length + 1)
        taller = np.empty((length, *entries.shape), dtype=np.uint16)
        taller[0], taller[1:] = entries, stack[:, np.newaxis]
        stack = taller.reshape(length, -1)
        unused = (unused ^ entries).ravel()
        summary = np.tile(summary + np.uint8(1), len(entries))
        _merge(stack, summary)
        if length < n:
            summary |= (unused == everything >> length << length) * _SPLITS
            summary |= (unused == everything >> length) * _COMPLEMENT_SPLITS
    found = np.bincount(summary, minlength=64).reshape(2, 2, 16)
    return [
        (int(found[:, :, m].sum()), int(found[:, 0, m].sum()), int(found[0, :, m].sum()))
        for m in range(1, n + 1)
    ]


def _each_bit(sets: _Bits, size: int) -> _Bits:
    bits = np.empty((size, len(sets)), dtype=np.uint16)
    for row in bits:
        np.bitwise_and(sets, -sets, out=row)
        sets = sets ^ row
    return bits


def _touching(a: _Bits, b: _Bits) -> NDArray[np.intp]:
    return np.flatnonzero(((a << 1 | a >> 1) & b) != 0)


def _merge(stack: _Bits, summary: NDArray[np.uint8]) -> None:
    """Merge the top two tiles wherever they touch, until none do."""
    if len(stack) < 2:
        return
    where = _touching(stack[0], stack[1])
    while len(where):
        summary[where] -= np.uint8(1)
        stack[0][where] |= stack[1].take(where)
        for row in range(1, len(stack) - 1):
            stack[row][where] = stack[row + 1].take(where)
        stack[-1][where] = 0
        where = where[_touching(stack[0].take(where), stack[1].take(where))]
