"""The state of the matrix at one moment, as a read-only object for users of the library."""

from __future__ import annotations

from functools import cached_property
from typing import SupportsIndex

from bootperc import limits
from bootperc.engine.board import Board
from bootperc.errors import StepError, checked_integer
from bootperc.geometry import Cell, CellLike, as_cell, checked_cell

# The marks of a printed matrix. The reader knows them too, so a printed matrix can be read back.
SEED = "●"
ONE = "■"
NEW = "◆"  # a 1 that the last step made
MUTABLE = "+"
EMPTY = "·"
WITNESS = "★"  # the seed of one of the four entries of a `Witness`


class Configuration:
    """Which cells of the matrix hold a 1 at one moment. Get one from `Run.configuration`.

    `cell in configuration` says whether a cell holds a 1. Printed, a configuration shows its
    seeds as `●`, its other ones as `■`, and its mutable cells as `+`.

    The ones of a row are always side by side, so a configuration takes only O(n) space. Two
    configurations are equal if the same cells hold a 1, whichever of those are seeds.

    >>> from bootperc import Run
    >>> run = Run("213")
    >>> step = run.merge()
    >>> configuration = run.configuration
    >>> print(configuration)
    · + ●
    ● ■ +
    ■ ● ·
    >>> (2, 2) in configuration, configuration.ones, configuration.mutable_cells()
    (True, 5, [Cell(row=1, col=2), Cell(row=2, col=3)])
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
        return self._board.slots.count(1)  # the board sets one slot to 1 for each mutable cell

    def row(self, row: SupportsIndex) -> range:
        """Return the columns that hold a 1 in a row. Row 1 is on top."""
        row = self._checked_row(row)
        return range(self._board.lo[row], self._board.hi[row] + 1)

    def seed_col(self, row: SupportsIndex) -> int:
        """Return the column of a row's seed, which is the 1 that the row had at the start."""
        return self._board.seeds[self._checked_row(row)]

    def is_mutable(self, cell: CellLike) -> bool:
        """Return whether the cell holds a 0 and at least two of its four neighbours hold a 1."""
        return self._board.is_mutable(*checked_cell(cell, self.n))

    def mutable_cells(self) -> list[Cell]:
        """Return all mutable cells, row by row from the top left."""
        return sorted(self._board.mutable_cells())

    def neighbours(self, cell: CellLike) -> list[Cell]:
        """Return those of the cell's four neighbours that hold a 1."""
        return self._board.neighbours(*checked_cell(cell, self.n))

    def matrix(self) -> list[list[int]]:
        """Return the rows as lists of 0 and 1, top first."""
        limits.check_size(self.n, limits.MATRIX_INPUT, "a whole matrix")
        lines = range(1, self.n + 1)
        rows = []
        for row in lines:
            ones = self.row(row)
            rows.append([int(col in ones) for col in lines])
        return rows

    def _checked_row(self, row: SupportsIndex) -> int:
        row = checked_integer(row, "A row", StepError)
        if not 1 <= row <= self._board.n:
            raise StepError(f"Row {row} is outside the {self.n} × {self.n} matrix.")
        return row

    def _printed_row(self, row: int) -> str:
        return " ".join(self._mark(row, col) for col in range(1, self.n + 1))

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
        return self._board.lo == other._board.lo and self._board.hi == other._board.hi

    def __hash__(self) -> int:
        return hash((self.n, self.ones))

    def __str__(self) -> str:
        if self.n > limits.MATRIX_INPUT:
            return repr(self)
        return "\n".join(self._printed_row(row) for row in range(1, self.n + 1))

    def __repr__(self) -> str:
        return f"<Configuration {self.n} × {self.n}, {self.ones} ones>"


def board_of(configuration: Configuration) -> Board:
    """Return the engine's board behind a configuration. The caller must not change it."""
    return configuration._board
