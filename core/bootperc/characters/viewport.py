"""Works out which part of the matrix is on screen, and how large it is drawn.

The matrix is drawn as a grid of equal *units*. Zoomed in, a unit is one cell, and takes one or more
characters. Zoomed out, it is half a character, and stands for a square block of cells.

A `Zoom` is the size of a unit. An `Axis` says which units are visible in one direction, and a
`Viewport` is a zoom with its two axes. Cells count from 1, and units and screen positions from 0.
Heights are often in half lines, since half a line is about as tall as a character is wide.

>>> zoom = zoom_to_fit(1000, width=80, height=24)
>>> print(zoom)
1:25
>>> viewport = Viewport.of(1000, 80, 24, zoom, centre=Cell(1, 1))
>>> viewport.cols.count, viewport.cols.edges[:3], viewport.cols.unit_of(26)
(40, (1, 26, 51), 1)
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from bootperc.geometry import Cell

AXIS_LINES = 4
"""The lines that the axes take: column numbers and a rule above, braces and values of π below."""
LINES_ABOVE_CELLS = 2

_CELL_HEIGHTS = (1, 2, 3, 5, 8)
"""The heights in lines of the square cells that a user can zoom to."""
_LEAST_ZOOM_RATIO = 1.3
"""A zoomed-out step is offered only if it is this much closer than the zoom that fits."""


class Zoom(NamedTuple):
    """The size of one unit, on screen and in the matrix."""

    width: int
    """Its width in characters."""
    half_lines: int
    """Its height in half lines."""
    block: Fraction = Fraction(1)
    """The cells along each of its sides. With 5/2, say, units take two and three cells by turns."""

    @staticmethod
    def cells(lines: int) -> Zoom:
        """Return the zoom at which each cell is a square, `lines` tall."""
        return Zoom(width=2 * lines, half_lines=2 * lines)

    @property
    def is_pixels(self) -> bool:
        """Whether a unit is half a character."""
        return self.half_lines == 1

    @property
    def scale(self) -> Fraction:
        """A number by which to order zooms: the larger, the closer."""
        return self.width * self.half_lines / self.block

    def middle_line(self, unit: int) -> int:
        """Return the middle line of a row of units. Lines and units count from the first shown."""
        return unit * self.half_lines // 2 + self.half_lines // 4

    def lines_of(self, units: range) -> range:
        """Return the lines that some rows of units cover, wholly or in part."""
        if not units:
            return range(0)
        return range(units.start * self.half_lines // 2, (units.stop * self.half_lines + 1) // 2)

    def __str__(self) -> str:
        if self.block >= 10:
            return f"1:{round(self.block):,}"
        if self.block > 1:
            return f"1:{float(self.block):.2g}"
        if self.is_pixels:
            return "half blocks"
        return f"{self.width}×{self.half_lines // 2}"


CHARACTERS = Zoom(width=1, half_lines=2)
"""One character for each cell."""
HALF_BLOCKS = Zoom(width=1, half_lines=1)
"""Half a character for each cell."""


@dataclass(frozen=True)
class Axis:
    """The visible units in one direction. Here a "cell" is the number of a row or of a column."""

    n: int
    """The size of the matrix."""
    block: Fraction
    """The cells in each unit."""
    first: int
    """The number of units that are scrolled off before the first visible one."""
    count: int
    """The number of visible units."""
    offset: int = 0
    """The x or y on screen at which the first visible unit starts."""

    @cached_property
    def edges(self) -> tuple[int, ...]:
        """The first cell of each visible unit, and then one past the last visible cell."""
        numerator, denominator = self.block.as_integer_ratio()
        units = range(self.first, self.first + self.count + 1)
        return tuple(min(unit * numerator // denominator, self.n) + 1 for unit in units)

    @property
    def cells(self) -> range:
        """The visible cells."""
        return range(self.edges[0], self.edges[-1])

    def unit_of(self, cell: int) -> int:
        """Return the unit that holds a cell, counting from the first visible one.

        For a cell that is off screen, the result is negative or at least `count`.
        """
        numerator, denominator = self.block.as_integer_ratio()
        # The last unit u to start at or before the cell, which is the last with u × block < cell.
        return (cell * denominator - 1) // numerator - self.first

    def units_of(self, first: int, last: int) -> range:
        """Return the visible units that hold any of the cells from `first` to `last` inclusive.

        The ends of the range are never negative, even if it is empty, so they can make a slice.
        """
        start = max(self.unit_of(first), 0)
        stop = min(self.unit_of(last) + 1, self.count)
        return range(start, max(stop, start))


class Viewport(NamedTuple):
    """The visible part of the matrix, its zoom, and its place on screen."""

    zoom: Zoom
    """The size of a unit."""
    rows: Axis
    """The visible units from top to bottom."""
    cols: Axis
    """The visible units from left to right."""
    row_values_width: int = 0
    """The characters on the right for the value of each row's seed; 0 if they are not shown."""

    @staticmethod
    def of(n: int, width: int, height: int, zoom: Zoom, centre: Cell) -> Viewport:
        """Show as much as fits in `width` and `height`, with the cell `centre` near the middle.

        That area includes the axes. A matrix that is smaller than the area is centred.
        """
        room = _room_for_cells(n, width, height)
        total_units = math.ceil(n / zoom.block)
        units_across = min(max(room.width // zoom.width, 1), total_units)
        units_down = min(max(room.half_lines // zoom.half_lines, 1), total_units)

        spare_width = room.width - units_across * zoom.width
        if zoom.is_pixels or spare_width < len(str(n)):
            row_values_width = 0
        else:
            row_values_width = min(spare_width, row_axis_width(n))
        x = row_axis_width(n) + max(spare_width - row_values_width, 0) // 2
        spare_lines = max(room.half_lines - units_down * zoom.half_lines, 0) // 2
        y = LINES_ABOVE_CELLS + spare_lines // 2

        def axis(count: int, middle_cell: int, offset: int) -> Axis:
            middle_in_units = (middle_cell - Fraction(1, 2)) / zoom.block
            first = round(middle_in_units - Fraction(count, 2))
            first = min(max(first, 0), total_units - count)  # do not scroll past either end
            return Axis(n, zoom.block, first, count, offset)

        rows = axis(units_down, centre.row, offset=y)
        cols = axis(units_across, centre.col, offset=x)
        return Viewport(zoom, rows, cols, row_values_width)

    @staticmethod
    def whole(n: int, zoom: Zoom) -> Viewport:
        """Show every cell, with no room to spare. The zoom must have one cell to a unit."""
        rows = Axis(n, zoom.block, first=0, count=n, offset=LINES_ABOVE_CELLS)
        cols = Axis(n, zoom.block, first=0, count=n, offset=row_axis_width(n))
        return Viewport(zoom, rows, cols)

    @property
    def centre(self) -> Cell:
        """The cell in the middle of the visible ones."""
        rows = self.rows.cells
        cols = self.cols.cells
        return Cell(rows[len(rows) // 2], cols[len(cols) // 2])

    def shows(self, cell: Cell) -> bool:
        return cell.row in self.rows.cells and cell.col in self.cols.cells

    def cell_at(self, x: int, y: int) -> Cell | None:
        """Return the top left cell of the unit at (x, y) on screen, or None if no unit is there."""
        col_unit = (x - self.cols.offset) // self.zoom.width
        row_unit = 2 * (y - self.rows.offset) // self.zoom.half_lines
        if 0 <= row_unit < self.rows.count and 0 <= col_unit < self.cols.count:
            return Cell(self.rows.edges[row_unit], self.cols.edges[col_unit])
        return None


def row_axis_width(n: int) -> int:
    """Return the width of the row numbers and their rule, on the left of the matrix."""
    return len(str(n)) + 1


class _Room(NamedTuple):
    """A size on screen: a `width` in characters, and a height in `half_lines`."""

    width: int
    half_lines: int


def _room_for_cells(n: int, width: int, height: int) -> _Room:
    """Return what is left of an area once the axes have taken their part."""
    return _Room(
        width=max(width - row_axis_width(n), 1), half_lines=2 * max(height - AXIS_LINES, 1)
    )


def zoom_to_fit(n: int, width: int, height: int) -> Zoom:
    """Return the closest zoom at which the whole matrix, with its axes, fits in an area."""
    room = _room_for_cells(n, width, height)
    side = min(room.width, room.half_lines)  # of the largest square that fits
    lines_per_cell = side // (2 * n)
    if lines_per_cell >= 1:
        return Zoom.cells(lines_per_cell)
    if room.width >= n and room.half_lines >= 2 * n:
        return CHARACTERS
    return Zoom(width=1, half_lines=1, block=max(Fraction(n, side), Fraction(1)))


def zoom_steps(n: int, width: int, height: int) -> list[Zoom]:
    """Return the zooms that a user can step through in an area, from the farthest to the closest.

    They are the zoom that fits, blocks whose sides are powers of two, and some sizes of cell.
    """
    fit = zoom_to_fit(n, width, height)
    blocks = [Fraction(2**power) for power in range(1, n.bit_length())]
    far = [Zoom(1, 1, block) for block in blocks if block * _LEAST_ZOOM_RATIO < fit.block]
    near = [Zoom.cells(lines) for lines in _CELL_HEIGHTS]
    return sorted({fit, *far, HALF_BLOCKS, CHARACTERS, *near}, key=lambda zoom: zoom.scale)
