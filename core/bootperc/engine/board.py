"""The mutable state of a run: one interval of ones for each row."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from copy import copy

from bootperc.geometry import Cell, Rectangle

_NOWHERE = -2


class Board:
    """Row r holds ones from column `lo[r]` to `hi[r]`. Rows 0 and n + 1 touch nothing.

    Two neighbouring rows whose intervals touch have a mutable cell at each end where they
    differ, and there are no other mutable cells. `slots[2r]` and `slots[2r + 1]` flag the left
    and right ends for rows r and r + 1, so a change updates its mutable cells in O(1).
    """

    __slots__ = ("hi", "lo", "n", "ones", "seeds", "slots")

    def __init__(self, values: Sequence[int]) -> None:
        self.n = self.ones = n = len(values)
        self.seeds = seeds = array("i", [_NOWHERE]) * (n + 2)
        for col, value in enumerate(values, 1):
            seeds[n + 1 - value] = col
        self.lo, self.hi = self.seeds[:], self.seeds[:]
        self.slots = bytearray(2 * n + 2)
        self.find_mutable(range(1, n))

    def copy(self) -> Board:
        twin = copy(self)
        twin.restore(self)
        return twin

    def restore(self, other: Board) -> None:
        self.lo, self.hi, self.slots = other.lo[:], other.hi[:], other.slots[:]
        self.ones = other.ones

    def has(self, row: int, col: int) -> bool:
        return self.lo[row] <= col <= self.hi[row]

    def neighbours(self, row: int, col: int) -> list[Cell]:
        """The ones to the north, west, east and south of a cell."""
        around = (row - 1, col), (row, col - 1), (row, col + 1), (row + 1, col)
        return [Cell(*cell) for cell in around if self.has(*cell)]

    def is_mutable(self, row: int, col: int) -> bool:
        beside = col in (self.lo[row] - 1, self.hi[row] + 1)
        return beside and (self.has(row - 1, col) or self.has(row + 1, col))

    def mutable_cell(self, index: int) -> Cell:
        """The mutable cell with this index, by bisection over the slots."""
        start, stop = 0, len(self.slots)
        while stop - start > 1:
            middle = (start + stop) // 2
            before = self.slots.count(1, start, middle)
            if index < before:
                stop = middle
            else:
                start, index = middle, index - before
        return self._slot_cell(start)

    def mutable_cells(self) -> Iterator[Cell]:
        slot = -1
        while (slot := self.slots.find(1, slot + 1)) >= 0:
            yield self._slot_cell(slot)

    def grow(self, rectangle: Rectangle) -> None:
        """Fill a rectangle that adjoins the interval of each of its rows."""
        top, left, bottom, right = rectangle
        if left > self.seeds[top]:
            self._set(self.hi, top, bottom, right)
        else:
            self._set(self.lo, top, bottom, left)
        self.ones += rectangle.area

    def shrink(self, rectangle: Rectangle) -> None:
        """Undo `grow`."""
        top, left, bottom, right = rectangle
        if left > self.seeds[top]:
            self._set(self.hi, top, bottom, left - 1)
        else:
            self._set(self.lo, top, bottom, right + 1)
        self.ones -= rectangle.area

    def lay(self, tiles: Iterable[Rectangle]) -> None:
        """Fill disjoint tiles on a board that holds only its seeds."""
        for top, left, bottom, right in tiles:
            side = bottom - top + 1
            self.slots[2 * top : 2 * bottom] = bytes(2 * side - 2)
            self.lo[top : bottom + 1] = array("i", (left,)) * side
            self._set(self.hi, top, bottom, right)
            self.ones += side * side - side

    def gained_since(self, earlier: Board) -> list[Rectangle]:
        """The cells that the earlier board lacks, with equal neighbouring rows joined."""
        found: list[Rectangle] = []
        for old, new, side in ((earlier.lo, self.lo, -1), (earlier.hi, self.hi, 1)):
            top = 0
            for row in range(1, self.n + 2):
                if old[row] == old[top] and new[row] == new[top]:
                    continue
                if old[top] != new[top]:
                    left, right = (old[top] + side, new[top])[::side]
                    found.append(Rectangle(top, left, row - 1, right))
                top = row
        return sorted(found)

    def _set(self, ends: array[int], top: int, bottom: int, col: int) -> None:
        ends[top : bottom + 1] = array("i", (col,)) * (bottom - top + 1)
        self.find_mutable((top - 1, bottom))

    def find_mutable(self, rows: Iterable[int]) -> None:
        """Flag the mutable cells between each of these rows and the next."""
        lo, hi, slots = self.lo, self.hi, self.slots
        for row in rows:
            touch = lo[row] <= hi[row + 1] + 1 and lo[row + 1] <= hi[row] + 1
            slots[2 * row] = touch and lo[row] != lo[row + 1]
            slots[2 * row + 1] = touch and hi[row] != hi[row + 1]

    def _slot_cell(self, slot: int) -> Cell:
        row, on_right = divmod(slot, 2)
        if on_right:
            row += self.hi[row + 1] < self.hi[row]
            return Cell(row, self.hi[row] + 1)
        row += self.lo[row + 1] > self.lo[row]
        return Cell(row, self.lo[row] - 1)
