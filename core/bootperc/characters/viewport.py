"""Which part of the matrix is on screen, and how large."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from bootperc.geometry import Cell

AXIS_LINES = 4
"""Column numbers and a rule above the cells; components and the values of π below."""


class Zoom(NamedTuple):
    """A unit is `width` characters by `halves` half lines, and covers `block` cells each way."""

    width: int
    halves: int
    block: Fraction = Fraction(1)

    @staticmethod
    def cells(lines: int) -> Zoom:
        """Square cells that are some lines tall."""
        return Zoom(2 * lines, 2 * lines)

    @property
    def is_pixels(self) -> bool:
        return self.halves == 1

    @property
    def scale(self) -> Fraction:
        return self.width * self.halves / self.block

    def __str__(self) -> str:
        if self.block > 1:
            return f"1:{round(self.block):,}" if self.block >= 10 else f"1:{float(self.block):.2g}"
        return "half blocks" if self.is_pixels else f"{self.width}×{self.halves // 2}"


CHARACTERS, HALF_BLOCKS = Zoom(1, 2), Zoom(1, 1)


@dataclass(frozen=True)
class Axis:
    """The visible units along one side, and where they start on screen."""

    n: int
    block: Fraction
    first: int
    count: int
    offset: int = 0

    @cached_property
    def edges(self) -> tuple[int, ...]:
        """The first cell of each unit, and one past the last."""
        over, under = self.block.as_integer_ratio()
        units = range(self.first, self.first + self.count + 1)
        return tuple(min(unit * over // under, self.n) + 1 for unit in units)

    @property
    def cells(self) -> range:
        return range(self.edges[0], self.edges[-1])

    def unit_of(self, cell: int) -> int:
        """The visible unit that holds a cell; negative or too large if it is off screen."""
        over, under = self.block.as_integer_ratio()
        return (cell * under - 1) // over - self.first

    def units_of(self, first: int, last: int) -> range:
        return range(max(self.unit_of(first), 0), min(self.unit_of(last) + 1, self.count))


class Viewport(NamedTuple):
    """A zoom and a position, laid out in the middle of some room."""

    zoom: Zoom
    rows: Axis
    cols: Axis
    heights: int = 0
    """The characters on the right for the height of each row; 0 if there is no room."""

    @staticmethod
    def of(n: int, width: int, height: int, zoom: Zoom, centre: Cell) -> Viewport:
        across, halves = _room(n, width, height)
        units = math.ceil(n / zoom.block)
        wide = min(max(across // zoom.width, 1), units)
        tall = min(max(halves // zoom.halves, 1), units)

        def axis(count: int, middle: int, offset: int) -> Axis:
            first = round((middle - Fraction(1, 2)) / zoom.block - Fraction(count, 2))
            return Axis(n, zoom.block, min(max(first, 0), units - count), count, offset)

        spare = across - wide * zoom.width
        heights = 0 if zoom.is_pixels or spare < margin(n) - 1 else min(spare, margin(n))
        x = margin(n) + max(spare - heights, 0) // 2
        y = 2 + max(halves - tall * zoom.halves, 0) // 4
        return Viewport(zoom, axis(tall, centre.row, y), axis(wide, centre.col, x), heights)

    @staticmethod
    def whole(n: int, zoom: Zoom) -> Viewport:
        """Every cell, with no room to spare."""
        return Viewport(zoom, Axis(n, zoom.block, 0, n, 2), Axis(n, zoom.block, 0, n, margin(n)))

    @property
    def centre(self) -> Cell:
        rows, cols = self.rows.cells, self.cols.cells
        return Cell(rows[len(rows) // 2], cols[len(cols) // 2])

    def shows(self, cell: Cell) -> bool:
        return cell.row in self.rows.cells and cell.col in self.cols.cells

    def cell_at(self, x: int, y: int) -> Cell | None:
        """The cell under a character, or the first of its block."""
        col = (x - self.cols.offset) // self.zoom.width
        row = 2 * (y - self.rows.offset) // self.zoom.halves
        if 0 <= row < self.rows.count and 0 <= col < self.cols.count:
            return Cell(self.rows.edges[row], self.cols.edges[col])
        return None


def margin(n: int) -> int:
    """The width of the row numbers and their rule."""
    return len(str(n)) + 1


def _room(n: int, width: int, height: int) -> tuple[int, int]:
    return max(width - margin(n), 1), 2 * max(height - AXIS_LINES, 1)


def fitted(n: int, width: int, height: int) -> Zoom:
    """The largest zoom at which the whole matrix shows."""
    across, halves = _room(n, width, height)
    side = min(across, halves)
    if side >= 2 * n:
        return Zoom.cells(side // (2 * n))
    if across >= n and halves >= 2 * n:
        return CHARACTERS
    return Zoom(1, 1, max(Fraction(n, side), Fraction(1)))


def zooms(n: int, width: int, height: int) -> list[Zoom]:
    """The zooms to choose from, farthest first."""
    fit = fitted(n, width, height)
    blocks = (Zoom(1, 1, Fraction(2**power)) for power in range(1, n.bit_length()))
    far = [zoom for zoom in blocks if zoom.block * 1.3 < fit.block]
    near = map(Zoom.cells, (1, 2, 3, 5, 8))
    return sorted({fit, *far, HALF_BLOCKS, CHARACTERS, *near}, key=lambda zoom: zoom.scale)
