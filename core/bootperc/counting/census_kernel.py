"""Runs left merging on many permutations at once, with NumPy. This is one job of the census.

It is the stack algorithm of `bootperc.tiles`, done for all prefixes of one length side by side.
Each pass extends every prefix by each of its unused values, and then merges the tiles on top.

A set of values is an integer in which bit v − 1 stands for the value v. A tile is the set of its
values, so two tiles can merge when one of them, shifted by a bit, meets the other:

    0b00011   the tile of the values 1 and 2
    0b01100   the tile of 3 and 4, which meets the first one shifted left

Three arrays describe the prefixes, and each has one column for each prefix:

- `stack` holds its tiles, with the newest in row 0. Rows that are not in use hold 0.
- `unused` holds the set of values that it does not have yet.
- `summary` holds its number of tiles in the low four bits, and two flags above them.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

_Sets: TypeAlias = NDArray[np.uint16]

_DECOMPOSES = np.uint8(16)
"""The flag of a permutation that starts with its k lowest values, for some k < n."""
_COMPLEMENT_DECOMPOSES = np.uint8(32)
"""The flag of a permutation that starts with its k highest values, for some k < n."""
_SUMMARY_SHAPE = (2, 2, 16)
"""All summaries as a table: by the complement's flag, the other flag, and the number of tiles."""


class Tally(NamedTuple):
    """How many permutations of a job end as one number of tiles."""

    total: int
    indecomposable: int
    complement_indecomposable: int


def tally(n: int, prefix: Sequence[int]) -> list[Tally]:
    """Count the permutations of size n with this prefix that end as 1, 2, ..., n tiles."""
    all_values = (1 << n) - 1
    # At first there is only the empty prefix.
    unused = np.array([all_values], dtype=np.uint16)
    stack = np.zeros((0, 1), dtype=np.uint16)
    summary = np.zeros(1, dtype=np.uint8)

    for length in range(1, n + 1):
        # `entries` has a row for each choice of the next entry, and a column for each prefix.
        if length <= len(prefix):
            value = prefix[length - 1]
            entries = np.array([[1 << (value - 1)]], dtype=np.uint16)
        else:
            entries = _single_values(unused, n - length + 1)

        stack = _pushed(stack, entries)
        unused = (unused ^ entries).ravel()
        summary = np.tile(summary + np.uint8(1), len(entries))
        _merge_top_tiles(stack, summary)

        if length < n:
            all_but_highest = all_values >> length
            all_but_lowest = all_but_highest << length
            # A product with a mask sets the flag where the mask is true, without branching.
            summary |= (unused == all_but_lowest) * _DECOMPOSES
            summary |= (unused == all_but_highest) * _COMPLEMENT_DECOMPOSES

    return _tallies(summary, n)


def _single_values(sets: _Sets, size: int) -> _Sets:
    """Split sets of one size into their values. Row k holds the k-th lowest value of each set."""
    values = np.empty((size, len(sets)), dtype=np.uint16)
    for row in values:
        np.bitwise_and(sets, -sets, out=row)  # the lowest bit of each set
        sets = sets ^ row
    return values


def _pushed(stack: _Sets, entries: _Sets) -> _Sets:
    """Return a copy of each stack for each row of `entries`, with that entry as a new top tile."""
    height = len(stack) + 1
    taller = np.empty((height, *entries.shape), dtype=np.uint16)
    taller[0] = entries
    taller[1:] = stack[:, np.newaxis]
    return taller.reshape(height, -1)


def _merge_top_tiles(stack: _Sets, summary: NDArray[np.uint8]) -> None:
    """Merge the top two tiles of each stack for as long as they touch."""
    if len(stack) < 2:
        return
    merging = _where_touching(stack[0], stack[1])
    while len(merging):
        summary[merging] -= np.uint8(1)
        stack[0][merging] |= stack[1].take(merging)
        # The tiles further down move up by one row.
        for row in range(1, len(stack) - 1):
            stack[row][merging] = stack[row + 1].take(merging)
        stack[-1][merging] = 0
        still_touching = _where_touching(stack[0].take(merging), stack[1].take(merging))
        merging = merging[still_touching]


def _where_touching(tiles: _Sets, others: _Sets) -> NDArray[np.intp]:
    """Return the indexes at which a tile can merge with the other."""
    # Each step works in place, since a new array of this size takes longer than the step itself.
    meeting_values = tiles << 1
    meeting_values |= tiles >> 1
    meeting_values &= others
    return np.flatnonzero(meeting_values != 0)


def _tallies(summary: NDArray[np.uint8], n: int) -> list[Tally]:
    table = np.bincount(summary, minlength=np.prod(_SUMMARY_SHAPE)).reshape(_SUMMARY_SHAPE)
    return [
        Tally(
            total=int(table[:, :, tiles].sum()),
            indecomposable=int(table[:, 0, tiles].sum()),
            complement_indecomposable=int(table[0, :, tiles].sum()),
        )
        for tiles in range(1, n + 1)
    ]
