"""The board of a run: which cells of the matrix are ones, and which are mutable.

The ones of a row always form one unbroken interval around its seed. So a board stores only the two
ends of each row, and takes O(n) memory for its n × n cells.

The mutable cells follow from those ends. Say that two neighbouring rows *touch* if their intervals
overlap or meet at a corner. Such a pair has one mutable cell on each side where their ends differ,
just beyond the end that reaches less far. There are no other mutable cells. Here is 213:

    0 0 1       Rows 1 and 2 do not touch.
    1 * 0       Rows 2 and 3 do, and differ at both ends,
    * 1 0       so the two cells marked * are mutable.

>>> board = Board([2, 1, 3])
>>> list(board.mutable_cells())
[Cell(row=3, col=1), Cell(row=2, col=2)]
>>> board.grow(Rectangle(top=2, left=2, bottom=2, right=2))
>>> board.lo[2], board.hi[2], board.ones
(1, 2, 4)
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from copy import copy

from bootperc.geometry import Cell, Rectangle

_NOWHERE = -2
"""The column given to the padding rows. It is too far from column 1 to touch any real row."""


class Board:
    """An n × n matrix of zeros and ones, changed in place. It starts with the seeds of `values`.

    Row r has its seed in column `seeds[r]`, and ones from column `lo[r]` to `hi[r]`, both included.
    Rows 0 and n + 1 are padding. `ones` is the number of ones on the board.

    `slots` has a flag for each place where a mutable cell can be. `slots[2 * r]` is 1 if there is
    one at the left ends of rows r and r + 1, and `slots[2 * r + 1]` if there is one at their right
    ends. So a change to a row updates the mutable cells in O(1).
    """

    __slots__ = ("hi", "lo", "n", "ones", "seeds", "slots")

    def __init__(self, values: Sequence[int]) -> None:
        n = len(values)
        seeds = array("i", [_NOWHERE]) * (n + 2)
        for col, value in enumerate(values, 1):
            seeds[n + 1 - value] = col
        self.n = n
        self.ones = n
        self.seeds = seeds
        self.lo = seeds[:]
        self.hi = seeds[:]
        self.slots = bytearray(2 * n + 2)
        self.find_mutable(range(1, n))

    def copy(self) -> Board:
        """Return an independent board. Only `seeds`, which never changes, is shared."""
        duplicate = copy(self)
        duplicate.restore(self)
        return duplicate

    def restore(self, other: Board) -> None:
        """Make this board equal to another board of the same permutation."""
        self.lo = other.lo[:]
        self.hi = other.hi[:]
        self.slots = other.slots[:]
        self.ones = other.ones

    def has(self, row: int, col: int) -> bool:
        """Return whether the cell is a 1."""
        return self.lo[row] <= col <= self.hi[row]

    def neighbours(self, row: int, col: int) -> list[Cell]:
        """Return the neighbours of a cell that are ones, in the order north, west, east, south."""
        around = (row - 1, col), (row, col - 1), (row, col + 1), (row + 1, col)
        return [Cell(*cell) for cell in around if self.has(*cell)]

    def is_mutable(self, row: int, col: int) -> bool:
        """Return whether the cell is a 0 with at least two neighbours that are ones."""
        has_one_beside = col in (self.lo[row] - 1, self.hi[row] + 1)
        return has_one_beside and (self.has(row - 1, col) or self.has(row + 1, col))

    def mutable_cell(self, index: int) -> Cell:
        """Return the cell that has this index, counting from 0, among `mutable_cells()`."""
        # Bisection, since `count` scans the slots far faster than a loop could.
        # Invariant: the wanted slot is in `slots[start:stop]`, after `index` other flagged ones.
        start = 0
        stop = len(self.slots)
        while stop - start > 1:
            middle = (start + stop) // 2
            in_first_half = self.slots.count(1, start, middle)
            if index < in_first_half:
                stop = middle
            else:
                start = middle
                index -= in_first_half
        return self._cell_of_slot(start)

    def mutable_cells(self) -> Iterator[Cell]:
        """Yield the mutable cells, in the order of their slots."""
        slot = self.slots.find(1)
        while slot >= 0:
            yield self._cell_of_slot(slot)
            slot = self.slots.find(1, slot + 1)

    def grow(self, rectangle: Rectangle) -> None:
        """Fill an empty rectangle, which must lie right beside the ones in each of its rows."""
        top, left, bottom, right = rectangle
        if left > self.seeds[top]:
            self._set_ends(self.hi, top, bottom, right)
        else:
            self._set_ends(self.lo, top, bottom, left)
        self.ones += rectangle.area

    def shrink(self, rectangle: Rectangle) -> None:
        """Empty a rectangle that `grow` filled."""
        top, left, bottom, right = rectangle
        if left > self.seeds[top]:
            self._set_ends(self.hi, top, bottom, left - 1)
        else:
            self._set_ends(self.lo, top, bottom, right + 1)
        self.ones -= rectangle.area

    def fill_tiles(self, tiles: Iterable[Rectangle]) -> None:
        """Fill some disjoint tiles, on a board that holds only its seeds."""
        for top, left, bottom, right in tiles:
            side = bottom - top + 1
            # The rows of a tile are all equal, so there is no mutable cell between them.
            self.slots[2 * top : 2 * bottom] = bytes(2 * (bottom - top))
            self.lo[top : bottom + 1] = array("i", (left,)) * side
            self._set_ends(self.hi, top, bottom, right)
            self.ones += side * side - side  # its seeds are counted already

    def gained_since(self, earlier: Board) -> list[Rectangle]:
        """Return, in order, rectangles that cover the ones which an earlier board lacks."""
        gained: list[Rectangle] = []
        for top, bottom in _bands_that_moved(earlier.lo, self.lo):
            gained.append(Rectangle(top, self.lo[top], bottom, earlier.lo[top] - 1))
        for top, bottom in _bands_that_moved(earlier.hi, self.hi):
            gained.append(Rectangle(top, earlier.hi[top] + 1, bottom, self.hi[top]))
        return sorted(gained)

    def find_mutable(self, rows: Iterable[int]) -> None:
        """Bring `slots` up to date between each of these rows and the row below it.

        For all the rows of a large board, `find_all_mutable` in rounds.py is about 170 times as
        fast, but needs NumPy. test_run.py checks both against the definition of a mutable cell.
        """
        lo = self.lo
        hi = self.hi
        slots = self.slots
        for row in rows:
            rows_touch = lo[row] <= hi[row + 1] + 1 and lo[row + 1] <= hi[row] + 1
            slots[2 * row] = rows_touch and lo[row] != lo[row + 1]
            slots[2 * row + 1] = rows_touch and hi[row] != hi[row + 1]

    def _set_ends(self, ends: array[int], top: int, bottom: int, col: int) -> None:
        """Make the rows from `top` to `bottom` end at this column. `ends` is `lo` or `hi`."""
        ends[top : bottom + 1] = array("i", (col,)) * (bottom - top + 1)
        # These rows ended in one column before, and do again. So on this side no cell between them
        # is mutable, and only the slots above and below them can change.
        self.find_mutable((top - 1, bottom))

    def _cell_of_slot(self, slot: int) -> Cell:
        """Return a flagged slot's cell, which is in whichever of its two rows reaches less far."""
        row, is_on_right = divmod(slot, 2)
        if is_on_right:
            if self.hi[row + 1] < self.hi[row]:
                row += 1
            return Cell(row, self.hi[row] + 1)
        if self.lo[row + 1] > self.lo[row]:
            row += 1
        return Cell(row, self.lo[row] - 1)


def _bands_that_moved(old_ends: array[int], new_ends: array[int]) -> Iterator[tuple[int, int]]:
    """Yield the top and bottom of each band of rows whose ends moved from one column to another."""
    top = 0
    # The padding row at the bottom differs from every real row, so it finishes the last band.
    for row in range(1, len(old_ends)):
        if old_ends[row] == old_ends[top] and new_ends[row] == new_ends[top]:
            continue
        if old_ends[top] != new_ends[top]:
            yield top, row - 1
        top = row
