"""A parallel round, which touches every row. Imported on first use: NumPy is slow to load."""

import zlib

import numpy as np
from numpy.typing import NDArray

from bootperc.engine.board import Board
from bootperc.geometry import Rectangle


class Round:
    """One parallel round, kept as a compressed bit for each end of each row."""

    __slots__ = ("_packed", "cells")

    def __init__(self, board: Board) -> None:
        lo, hi = np.asarray(board.lo), np.asarray(board.hi)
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
        lo, hi = np.asarray(board.lo), np.asarray(board.hi)
        leftwards, rightwards = self._grows(board.n) * direction
        lo -= leftwards
        hi += rightwards
        board.ones += direction * self.cells
        find_all_mutable(board)


def find_all_mutable(board: Board) -> None:
    lo, hi = np.asarray(board.lo), np.asarray(board.hi)
    touch = (lo[:-1] <= hi[1:] + 1) & (lo[1:] <= hi[:-1] + 1)
    slots = np.frombuffer(board.slots, dtype=np.bool_)
    slots[0::2] = touch & (lo[:-1] != lo[1:])
    slots[1::2] = touch & (hi[:-1] != hi[1:])
