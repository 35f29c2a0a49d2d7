"""How many ones each block of cells holds, for a matrix too large to draw cell by cell.

Imported on first use: NumPy is slow to load.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from bootperc.configuration import Configuration, board_of


def block_counts(
    configuration: Configuration,
    since: Configuration | None,
    rows: Sequence[int],
    cols: Sequence[int],
) -> NDArray[np.int64]:
    """How many ones each block has gained since another configuration, or since the seeds.

    Blocks lie between consecutive `rows` and `cols`. The cost is that of the rows that differ.
    """
    board = board_of(configuration)
    old = (board_of(since).lo, board_of(since).hi) if since else (board.seeds, board.seeds)
    band, edges = slice(rows[0], rows[-1]), np.array(rows, dtype=np.int64) - rows[0]
    lo, hi = (np.asarray(ends)[band] for ends in (board.lo, board.hi))
    old_lo, old_hi = (np.asarray(ends)[band] for ends in old)
    cuts = np.array(cols, dtype=np.int64)
    left = _cells_before(old_lo, lo, edges, cuts)
    return np.diff(left + _cells_before(hi + 1, old_hi + 1, edges, cuts))


def seed_blocks(
    configuration: Configuration, rows: Sequence[int], cols: Sequence[int]
) -> NDArray[np.int64]:
    """How many seeds each block holds."""
    seeds = np.asarray(board_of(configuration).seeds)[rows[0] : rows[-1]]
    edges, cuts = np.array(rows, dtype=np.int64) - rows[0], np.array(cols, dtype=np.int64)
    return np.diff(_cells_before(seeds + 1, seeds, edges, cuts))


def _cells_before(
    stop: NDArray[np.intc],
    start: NDArray[np.intc],
    edges: NDArray[np.int64],
    cuts: NDArray[np.int64],
) -> NDArray[np.int64]:
    """For each band of rows and each cut, the cells from `start` up to `stop` left of the cut."""
    shape = len(edges) - 1, len(cuts) + 1
    # Equal neighbouring rows are taken together, so a large tile costs one run for each band.
    differs = stop != start
    if not differs.any():
        return np.zeros((shape[0], len(cuts)), dtype=np.int64)
    first = np.ones(len(stop) + 1, dtype=np.bool_)
    first[1:-1] = (stop[1:] != stop[:-1]) | (start[1:] != start[:-1])
    first[edges] = True
    tops = np.flatnonzero(first[:-1] & differs)
    heights = np.flatnonzero(first[1:] & differs) + 1 - tops
    bands = np.searchsorted(edges, tops, side="right") - 1
    total = np.zeros((shape[0], len(cuts)))
    for ends, sign in ((start[tops], 1), (stop[tops], -1)):
        slots = bands * shape[1] + np.searchsorted(cuts, ends, side="right")
        # The sums stay below 2^53, so floats hold them exactly.
        rows, cols = (
            np.bincount(slots, weights, shape[0] * shape[1]).reshape(shape).cumsum(axis=1)[:, :-1]
            for weights in (heights, heights * ends)
        )
        total += sign * (rows * cuts - cols)
    return total.astype(np.int64)
