"""A read-only picture of the matrix at one moment."""

from __future__ import annotations

from functools import cached_property
from typing import SupportsIndex

from bootperc import limits
from bootperc.engine.board import Board
from bootperc.errors import StepError, whole
from bootperc.geometry import Cell, CellLike, as_cell, checked_cell

# The marks of a printed matrix. The reader knows them, so any printed matrix reads back.
SEED, ONE, NEW, MUTABLE, EMPTY, WITNESS = "●", "■", "◆", "+", "·", "★"


class Configuration:
    """Which cells hold a 1. Get one from `Run.configuration`.

    Every row is one unbroken run of ones, so this takes O(n) space. Printed, it shows
    seeds as `●`, other ones as `■` and mutable cells as `+`.
    """

    def __init__(self, board: Board) -> None:
        self._board = board

    @property
    def n(self) -> int:
        """The side of the matrix."""
        return self._board.n

    @property
    def ones(self) -> int:
        """The number of ones, seeds included."""
        return self._board.ones

    @cached_property
    def mutable_count(self) -> int:
        """The number of mutable cells."""
        return self._board.slots.count(1)

    def row(self, row: SupportsIndex) -> range:
        """The columns that hold a 1 in a row."""
        row = self._checked_row(row)
        return range(self._board.lo[row], self._board.hi[row] + 1)

    def seed_col(self, row: SupportsIndex) -> int:
        """The column of a row's seed."""
        return self._board.seeds[self._checked_row(row)]

    def is_mutable(self, cell: CellLike) -> bool:
        """Whether the cell holds a 0 and at least two of its four neighbours hold a 1."""
        return self._board.is_mutable(*checked_cell(cell, self.n))

    def mutable_cells(self) -> list[Cell]:
        """All mutable cells, in reading order."""
        return sorted(self._board.mutable_cells())

    def neighbours(self, cell: CellLike) -> list[Cell]:
        """Those of the cell's four neighbours that hold a 1."""
        return self._board.neighbours(*checked_cell(cell, self.n))

    def matrix(self) -> list[list[int]]:
        """The rows as lists of 0 and 1, top first."""
        limits.check_size(self.n, limits.MATRIX_INPUT, "a whole matrix")
        span = range(1, self.n + 1)
        return [[int(col in ones) for col in span] for ones in map(self.row, span)]

    def _checked_row(self, row: SupportsIndex) -> int:
        row = whole(row, "A row", StepError)
        if not 1 <= row <= self._board.n:
            raise StepError(f"Row {row} is outside the {self.n} × {self.n} matrix.")
        return row

    def _mark(self, row: int, col: int) -> str:
        if self._board.has(row, col):
            return SEED if col == self._board.seeds[row] else ONE
        return MUTABLE if self._board.is_mutable(row, col) else EMPTY

    def __contains__(self, cell: CellLike) -> bool:
        row, col = as_cell(cell)
        return 1 <= row <= self.n and self._board.has(row, col)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Configuration):
            return NotImplemented
        return (self._board.lo, self._board.hi) == (other._board.lo, other._board.hi)

    def __hash__(self) -> int:
        return hash((self.n, self.ones))

    def __str__(self) -> str:
        if self.n > limits.MATRIX_INPUT:
            return repr(self)
        span = range(1, self.n + 1)
        return "\n".join(" ".join(self._mark(row, col) for col in span) for row in span)

    def __repr__(self) -> str:
        return f"<Configuration {self.n} × {self.n}, {self.ones} ones>"


def board_of(configuration: Configuration) -> Board:
    """The engine's form of a configuration, for the library's other modules to read."""
    return configuration._board
