"""Counts the ones in each block of cells, for a matrix too large to draw cell by cell.

The blocks are given by their edges. With `rows = [1, 3, 5]` there are two bands of blocks, one for
rows 1 and 2 and one for rows 3 and 4. `cols` divides the columns in the same way.

No cell is ever visited. The ones of a row form an interval of columns, and the part of an interval
[start, stop) that lies left of a column c has

    max(c − start, 0) − max(c − stop, 0)

cells. Summed over the rows of a band, that gives the band's ones to the left of each column edge.
The difference between two neighbouring edges is then the count for one block.

>>> from bootperc import Run
>>> run = Run("2143")
>>> seed_blocks(run.frame().configuration, [1, 3, 5], [1, 3, 5]).tolist()
[[0, 2], [2, 0]]
>>> _ = run.percolate()
>>> block_counts(run.frame().configuration, None, [1, 3, 5], [1, 3, 5]).tolist()
[[4, 2], [2, 4]]

Import this module only when it is needed, since NumPy is slow to load.
"""

from __future__ import annotations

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
    """Return how many ones each block has gained since another configuration.

    If `since` is None, the gain is since the start, which is all ones but the seeds. A loss is
    negative. Rows that have not changed cost little.
    """

    def visible(column_by_row: Sequence[int]) -> NDArray[np.intc]:
        return np.asarray(column_by_row)[rows[0] : rows[-1]]

    # For each row, the columns of its first and last 1, now and before.
    board = board_of(configuration)
    first = visible(board.lo)
    last = visible(board.hi)
    if since:
        old_board = board_of(since)
        old_first = visible(old_board.lo)
        old_last = visible(old_board.hi)
    else:
        old_first = old_last = visible(board.seeds)

    band_edges = np.array(rows, dtype=np.int64) - rows[0]
    col_edges = np.array(cols, dtype=np.int64)
    gained_on_left = _cells_left_of_edges(first, old_first, band_edges, col_edges)
    gained_on_right = _cells_left_of_edges(old_last + 1, last + 1, band_edges, col_edges)
    return np.diff(gained_on_left + gained_on_right)


def seed_blocks(
    configuration: Configuration, rows: Sequence[int], cols: Sequence[int]
) -> NDArray[np.int64]:
    """Return how many seeds each block holds."""
    seed_cols = np.asarray(board_of(configuration).seeds)[rows[0] : rows[-1]]
    band_edges = np.array(rows, dtype=np.int64) - rows[0]
    col_edges = np.array(cols, dtype=np.int64)
    return np.diff(_cells_left_of_edges(seed_cols, seed_cols + 1, band_edges, col_edges))


def _cells_left_of_edges(
    starts: NDArray[np.intc],
    stops: NDArray[np.intc],
    band_edges: NDArray[np.int64],
    col_edges: NDArray[np.int64],
) -> NDArray[np.int64]:
    """For each band and each column edge, count the cells of the rows' intervals left of the edge.

    Row i has the interval [starts[i], stops[i]), which counts negatively if it runs backwards.
    `band_edges` are indexes into those two arrays.
    """
    band_count = len(band_edges) - 1
    is_nonempty = starts != stops
    if not is_nonempty.any():
        return np.zeros((band_count, len(col_edges)), dtype=np.int64)

    # Neighbouring rows of a band that have the same interval are taken together as one group, so
    # a large tile costs one group for each band. The extra element closes the last group.
    begins_group = np.ones(len(stops) + 1, dtype=np.bool_)
    begins_group[1:-1] = (stops[1:] != stops[:-1]) | (starts[1:] != starts[:-1])
    begins_group[band_edges] = True
    group_tops = np.flatnonzero(begins_group[:-1] & is_nonempty)
    group_bottoms = np.flatnonzero(begins_group[1:] & is_nonempty)
    group_heights = group_bottoms + 1 - group_tops
    group_bands = np.searchsorted(band_edges, group_tops, side="right") - 1

    def distances_to_edges(group_cols: NDArray[np.intc]) -> NDArray[np.float64]:
        """For each band and edge, sum max(edge − col, 0) over rows, given each group's col."""
        # Each group goes into a bin, by its band and the first edge to its right. A band's last
        # bin is for groups that have no such edge, and is dropped.
        bins_per_band = len(col_edges) + 1
        bins = group_bands * bins_per_band + np.searchsorted(col_edges, group_cols, side="right")

        def sum_left_of_edges(weights: NDArray[np.int64]) -> NDArray[np.float64]:
            by_bin = np.bincount(bins, weights, minlength=band_count * bins_per_band)
            return by_bin.reshape(band_count, bins_per_band).cumsum(axis=1)[:, :-1]

        row_counts = sum_left_of_edges(group_heights)
        col_sums = sum_left_of_edges(group_heights * group_cols)
        return row_counts * col_edges - col_sums

    # The sums stay below 2^53, so floats hold them exactly.
    counts = distances_to_edges(starts[group_tops]) - distances_to_edges(stops[group_tops])
    return counts.astype(np.int64)
