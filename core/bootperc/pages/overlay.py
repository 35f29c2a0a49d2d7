"""Gives each cell a number, such as its round or L(c), for a picture to show as a colour.

An overlay need not hold an n × n table. It is asked only for the rows and columns that a picture
samples, so it works at any n.

Import this module only when it is needed, since NumPy is slow to load.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from bootperc.configuration import Configuration, board_of
from bootperc.engine.array_tools import Int64Array
from bootperc.engine.clock import NEVER
from bootperc.geometry import Cell
from bootperc.merging import Merging, clock_of


@dataclass(frozen=True, eq=False)
class Overlay:
    """A number for each cell that ever holds a 1, and a scale on which to colour the numbers.

    >>> Overlay.of_rounds(Merging("213")).table()
    [[3, 2, 0], [0, 1, 2], [1, 0, 3]]
    """

    n: int
    """The size of the matrix."""
    most: int
    """The number at the top of the colour scale."""
    grid: Callable[[Sequence[int], Sequence[int]], Int64Array]
    """Returns the array of numbers for some rows and columns, which count from 1 and increase.

    A seed has 0, and a cell with no number has `NEVER`.
    """
    is_whole: bool = True
    """False if `within` has limited the overlay to the ones of a single configuration."""
    least: int = 1
    """The number at the bottom of the colour scale."""

    @staticmethod
    def of_rounds(merging: Merging) -> Overlay:
        """Return the overlay that gives each cell the round in which it mutates."""
        pi = merging.permutation
        return Overlay(pi.n, most=pi.rounds, grid=clock_of(merging).table)

    @staticmethod
    def of_table(table: Sequence[Sequence[int | None]], scale: int = 0) -> Overlay:
        """Return the overlay for a whole n × n table, which has None where a cell has no number.

        The colour scale ends at the table's largest number, or at `scale` if that is larger.
        """
        filled_in = [[NEVER if value is None else value for value in row] for row in table]
        numbers = np.array(filled_in, np.int64)

        def grid(rows: Sequence[int], cols: Sequence[int]) -> Int64Array:
            sampled: Int64Array = numbers[np.ix_(np.array(rows) - 1, np.array(cols) - 1)]
            return sampled

        return Overlay(len(table), most=max(int(numbers.max()), scale), grid=grid)

    def within(self, configuration: Configuration) -> Overlay:
        """Return a copy, on the same scale, that numbers only the ones of a configuration."""
        board = board_of(configuration)

        def grid(rows: Sequence[int], cols: Sequence[int]) -> Int64Array:
            # These are column vectors, so comparing them with `cols` gives a matrix.
            first_one = np.asarray(board.lo)[np.array(rows), np.newaxis]
            last_one = np.asarray(board.hi)[np.array(rows), np.newaxis]
            holds_one = (first_one <= cols) & (cols <= last_one)
            return np.where(holds_one, self.grid(rows, cols), NEVER)

        return replace(self, grid=grid, is_whole=False)

    def table(
        self, rows: Sequence[int] | None = None, cols: Sequence[int] | None = None
    ) -> list[list[int | None]]:
        """Return the numbers for some rows and columns (by default all), with None for `NEVER`."""
        everything = range(1, self.n + 1)
        numbers = self.grid(rows or everything, cols or everything).tolist()
        return [[None if value == NEVER else value for value in row] for row in numbers]

    def at(self, cell: Cell) -> int | None:
        """Return one cell's number, or None if it has none."""
        return self.table([cell.row], [cell.col])[0][0]

    def fraction(self, value: int) -> float:
        """Return where a number lies on the colour scale: 0 at `least`, and 1 at `most`."""
        return max(value - self.least, 0) / max(self.most - self.least, 1)


@lru_cache(maxsize=2)
def rescaled(overlay: Overlay, rows: tuple[int, ...], cols: tuple[int, ...]) -> Overlay:
    """Return the overlay with its colour scale spread over just the numbers that are in view.

    Without this, a small part of a large matrix would be all one colour. `rows` and `cols` are the
    edges of the visible blocks, as for `middles`.
    """
    numbers = overlay.grid(middles(rows), middles(cols))
    mutated = numbers[numbers > 0]
    if not mutated.size:
        return overlay
    return replace(overlay, least=int(mutated.min()), most=int(mutated.max()))


def middles(edges: Sequence[int]) -> list[int]:
    """Return the middle row or column of each block, which is the one that gives it its colour.

    `edges` holds the first row or column of each block, and then one past the end of the last.

    >>> middles([1, 6, 11])
    [3, 8]
    """
    return [(start + stop - 1) // 2 for start, stop in pairwise(edges)]
