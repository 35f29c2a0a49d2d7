"""Places in the matrix. Rows and columns count from 1, and row 1 is on top."""

from typing import NamedTuple, SupportsIndex, TypeAlias

from bootperc.errors import StepError, whole


class Cell(NamedTuple):
    """One entry of the matrix."""

    row: int
    col: int

    def __str__(self) -> str:
        return f"({self.row}, {self.col})"


class Rectangle(NamedTuple):
    """The cells between two rows and two columns, all four included."""

    top: int
    left: int
    bottom: int
    right: int

    @property
    def area(self) -> int:
        """The number of cells."""
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    def holds(self, cell: "CellLike") -> bool:
        """Whether the cell lies inside."""
        row, col = as_cell(cell)
        return self.top <= row <= self.bottom and self.left <= col <= self.right


class Tile(NamedTuple):
    """A square of cells, given by its top-left cell and its side."""

    row: int
    col: int
    size: int

    @property
    def rectangle(self) -> Rectangle:
        """The same cells as a rectangle."""
        return Rectangle(self.row, self.col, self.row + self.size - 1, self.col + self.size - 1)


CellLike: TypeAlias = tuple[SupportsIndex, SupportsIndex]


def as_cell(cell: CellLike) -> Cell:
    """Any pair of integers as a `Cell`."""
    try:
        row, col = cell
    except (TypeError, ValueError):
        raise StepError("A cell is a pair: its row and its column.") from None
    return Cell(whole(row, "A row", StepError), whole(col, "A column", StepError))


def checked_cell(cell: CellLike, n: int) -> Cell:
    """The pair as a `Cell`, refused unless it lies in the n × n matrix."""
    found = as_cell(cell)
    if not (1 <= found.row <= n and 1 <= found.col <= n):
        raise StepError(f"Cell {found} is outside the {n} × {n} matrix.")
    return found
