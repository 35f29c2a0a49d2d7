"""The board operations that touch every row. Imported on first use: NumPy is slow to load."""

import zlib
from array import array
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from bootperc.board import Board
from bootperc.configuration import Configuration
from bootperc.geometry import Rectangle


def _view(ends: "array[int]") -> NDArray[np.intc]:
    return np.frombuffer(ends, dtype=np.intc)


class Round:
    """One parallel round, kept as a compressed bit for each end of each row."""

    __slots__ = ("_packed", "cells")

    def __init__(self, board: Board) -> None:
        lo, hi = _view(board.lo), _view(board.hi)
        slots = np.frombuffer(board.slots, dtype=np.bool_)
        grows = np.zeros((2, board.n + 2), dtype=np.bool_)
        for side, upper_is_behind in enumerate((lo[:-1] > lo[1:], hi[:-1] < hi[1:])):
            grows[side, :-1] |= slots[side::2] & upper_is_behind
            grows[side, 1:] |= slots[side::2] & ~upper_is_behind
        self.cells = int(np.count_nonzero(grows))
        self._packed = zlib.compress(np.packbits(grows).tobytes(), 1)

    def apply(self, board: Board) -> None:
        self._move(board, 1)

    def revert(self, board: Board) -> None:
        self._move(board, -1)

    def rectangles(self, after: Board) -> list[Rectangle]:
        return sorted(
            Rectangle(row, ends[row], row, ends[row])
            for ends, grows in zip((after.lo, after.hi), self._grows(after.n), strict=True)
            for row in np.flatnonzero(grows).tolist()
        )

    def _grows(self, n: int) -> NDArray[np.int8]:
        packed = np.frombuffer(zlib.decompress(self._packed), dtype=np.uint8)
        return np.unpackbits(packed, count=2 * (n + 2)).view(np.int8).reshape(2, n + 2)

    def _move(self, board: Board, direction: int) -> None:
        lo, hi = _view(board.lo), _view(board.hi)
        leftwards, rightwards = self._grows(board.n) * direction
        lo -= leftwards
        hi += rightwards
        touch = (lo[:-1] <= hi[1:] + 1) & (lo[1:] <= hi[:-1] + 1)
        slots = np.frombuffer(board.slots, dtype=np.bool_)
        slots[0::2] = touch & (lo[:-1] != lo[1:])
        slots[1::2] = touch & (hi[:-1] != hi[1:])
        board.ones += direction * self.cells


def block_counts(
    configuration: Configuration,
    since: Configuration | None,
    rows: Sequence[int],
    cols: Sequence[int],
) -> NDArray[np.int64]:
    """How many ones each block has gained since another configuration, or since the seeds.

    Blocks lie between consecutive `rows` and `cols`. The cost is that of the rows that differ.
    """
    board = configuration._board
    old = (since._board.lo, since._board.hi) if since else (board.seeds, board.seeds)
    band, edges = slice(rows[0], rows[-1]), np.array(rows) - rows[0]
    lo, hi = (_view(ends)[band] for ends in (board.lo, board.hi))
    old_lo, old_hi = (_view(ends)[band] for ends in old)
    cuts = np.array(cols, dtype=np.int64)
    left = _cells_before(old_lo, lo, edges, cuts)
    return np.diff(left + _cells_before(hi + 1, old_hi + 1, edges, cuts))


def seed_blocks(
    configuration: Configuration, rows: Sequence[int], cols: Sequence[int]
) -> NDArray[np.int64]:
    """How many seeds each block holds."""
    seeds = _view(configuration._board.seeds)[rows[0] : rows[-1]]
    edges, cuts = np.array(rows) - rows[0], np.array(cols, dtype=np.int64)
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
