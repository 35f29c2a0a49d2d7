"""Places in the matrix. Rows and columns count from 1, and row 1 is on top."""

from typing import NamedTuple, SupportsIndex, TypeAlias

from bootperc.errors import StepError, checked_integer


class Cell(NamedTuple):
    """One place in the matrix: `row` counts from 1 at the top, and `col` from 1 at the left.

    A plain pair is accepted in place of a cell.

    >>> cell = Cell(2, 3)
    >>> cell.row, cell.col, cell == (2, 3)
    (2, 3, True)
    """

    row: int
    col: int

    def __str__(self) -> str:
        return f"({self.row}, {self.col})"


class Rectangle(NamedTuple):
    """The cells from row `top` to row `bottom` and from column `left` to column `right`.

    All four ends are included.

    >>> rectangle = Rectangle(top=1, left=2, bottom=2, right=4)
    >>> rectangle.area, rectangle.holds((2, 4)), rectangle.holds((3, 4))
    (6, True, False)
    """

    top: int
    left: int
    bottom: int
    right: int

    @property
    def area(self) -> int:
        """The number of cells."""
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    def holds(self, cell: "CellLike") -> bool:
        """Return whether the cell lies inside the rectangle."""
        row, col = as_cell(cell)
        return self.top <= row <= self.bottom and self.left <= col <= self.right


class Tile(NamedTuple):
    """A square of cells. Its top-left cell is at `row` and `col`, and its side is `size`.

    Each seed starts as a tile of size 1. Two tiles that touch at a corner merge into a larger one.

    >>> Tile(row=2, col=1, size=2).rectangle
    Rectangle(top=2, left=1, bottom=3, right=2)
    """

    row: int
    col: int
    size: int

    @property
    def rectangle(self) -> Rectangle:
        """The same cells as a rectangle."""
        return Rectangle(self.row, self.col, self.row + self.size - 1, self.col + self.size - 1)


CellLike: TypeAlias = tuple[SupportsIndex, SupportsIndex]
"""A cell as a user may give it: any pair of integers."""


def as_cell(cell: CellLike) -> Cell:
    """Return any pair of integers as a `Cell`."""
    try:
        row, col = cell
    except (TypeError, ValueError):
        raise StepError("A cell is a pair: its row and its column.") from None
    return Cell(
        checked_integer(row, "A row", StepError), checked_integer(col, "A column", StepError)
    )


def checked_cell(cell: CellLike, n: int) -> Cell:
    """Return the pair as a `Cell`, or raise `StepError` if it is outside the n × n matrix."""
    found = as_cell(cell)
    if not (1 <= found.row <= n and 1 <= found.col <= n):
        raise StepError(f"Cell {found} is outside the {n} × {n} matrix.")
    return found
