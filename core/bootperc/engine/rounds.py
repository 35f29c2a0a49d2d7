"""One round, in which all the mutable cells of a board mutate at once.

A round can change every row, so it works on NumPy views of the board's arrays. The clock
(clock.py) is the way to cross many rounds without taking each.

This module is imported on first use, because NumPy is slow to load.
"""

import zlib

import numpy as np
from numpy.typing import NDArray

from bootperc.engine.board import Board
from bootperc.geometry import Rectangle

_FASTEST_COMPRESSION = 1


class Round:
    """What one round does to a board, as a `Change` (changes.py). It fills `cells` cells.

    A row gains at most one cell at each end. So a round is stored as two bits for each row, and
    these are compressed, because a run may keep many rounds.

    >>> board = Board([1, 2, 3])
    >>> first_round = Round(board)
    >>> first_round.apply(board)
    >>> first_round.cells, board.ones
    (4, 7)
    """

    __slots__ = ("_packed", "cells")

    def __init__(self, board: Board) -> None:
        """Work out the round that follows this board, without changing the board."""
        lo = np.asarray(board.lo)
        hi = np.asarray(board.hi)
        slots = np.frombuffer(board.slots, dtype=np.bool_)
        grows = np.zeros((2, board.n + 2), dtype=np.bool_)
        grows_left, grows_right = grows
        _mark_growing_rows(grows_left, slots[0::2], upper_is_shorter=lo[:-1] > lo[1:])
        _mark_growing_rows(grows_right, slots[1::2], upper_is_shorter=hi[:-1] < hi[1:])
        self.cells = int(np.count_nonzero(grows))
        self._packed = zlib.compress(np.packbits(grows).tobytes(), _FASTEST_COMPRESSION)

    def apply(self, board: Board) -> None:
        """Take the round, on the board that comes before it."""
        self._move_row_ends(board, 1)

    def revert(self, board: Board) -> None:
        """Undo the round, on the board that comes after it."""
        self._move_row_ends(board, -1)

    def rectangles(self, after: Board) -> list[Rectangle]:
        """Return the cells that the round fills, in order, given the board that comes after it."""
        grows_left, grows_right = self._unpack(after.n)
        cells: list[Rectangle] = []
        for ends, grows in ((after.lo, grows_left), (after.hi, grows_right)):
            rows = np.flatnonzero(grows).tolist()
            cells += [Rectangle(row, ends[row], row, ends[row]) for row in rows]
        return sorted(cells)

    def _unpack(self, n: int) -> NDArray[np.int8]:
        """Return two arrays of 0 and 1, by row: whether it grows to the left, and to the right."""
        packed = np.frombuffer(zlib.decompress(self._packed), dtype=np.uint8)
        bits = np.unpackbits(packed, count=2 * (n + 2))
        return bits.view(np.int8).reshape(2, n + 2)

    def _move_row_ends(self, board: Board, outwards: int) -> None:
        """Move each growing end by one cell: outwards if `outwards` is 1, and back if it is −1."""
        leftwards, rightwards = self._unpack(board.n) * outwards
        lo = np.asarray(board.lo)
        hi = np.asarray(board.hi)
        lo -= leftwards
        hi += rightwards
        board.ones += outwards * self.cells
        find_all_mutable(board)


def find_all_mutable(board: Board) -> None:
    """Bring `board.slots` up to date for all rows.

    This is `Board.find_mutable` on whole arrays, about 170 times as fast at n = 100,000.
    test_run.py checks both against the definition of a mutable cell.
    """
    lo = np.asarray(board.lo)
    hi = np.asarray(board.hi)
    slots = np.frombuffer(board.slots, dtype=np.bool_)
    # `[:-1]` is the upper row of each pair of neighbours, and `[1:]` the lower.
    rows_touch = (lo[:-1] <= hi[1:] + 1) & (lo[1:] <= hi[:-1] + 1)
    slots[0::2] = rows_touch & (lo[:-1] != lo[1:])
    slots[1::2] = rows_touch & (hi[:-1] != hi[1:])


def _mark_growing_rows(
    grows: NDArray[np.bool_], has_mutable: NDArray[np.bool_], upper_is_shorter: NDArray[np.bool_]
) -> None:
    """Set `grows[row]` for each row that gains a cell on one side of the board.

    The other two arrays have an entry for each row and the row below it. If such a pair has a
    mutable cell on this side, the cell is in the row that reaches less far.
    """
    grows[:-1] |= has_mutable & upper_is_shorter
    grows[1:] |= has_mutable & ~upper_is_shorter
