"""A number for every cell that ever holds a 1, read only where a picture needs it.

Imported on first use: NumPy is slow to load.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from bootperc.configuration import Configuration, board_of
from bootperc.engine.clock import NEVER, Numbers
from bootperc.geometry import Cell
from bootperc.merging import Merging, clock_of


@dataclass(frozen=True, eq=False)
class Overlay:
    n: int
    most: int
    """The end of the colours' scale."""
    grid: Callable[[Sequence[int], Sequence[int]], Numbers]
    """The numbers where some rising rows and columns cross: 0 at a seed, and `NEVER` for none."""
    is_whole: bool = True
    least: int = 1
    """The start of the scale."""

    @staticmethod
    def of_rounds(merging: Merging) -> Overlay:
        pi = merging.permutation
        return Overlay(pi.n, pi.rounds, clock_of(merging).table)

    @staticmethod
    def of_table(table: Sequence[Sequence[int | None]], scale: int = 0) -> Overlay:
        whole = np.array([[NEVER if v is None else v for v in row] for row in table], np.int64)

        def grid(rows: Sequence[int], cols: Sequence[int]) -> Numbers:
            found: Numbers = whole[np.ix_(np.array(rows) - 1, np.array(cols) - 1)]
            return found

        return Overlay(len(table), max(int(whole.max()), scale), grid)

    def within(self, configuration: Configuration) -> Overlay:
        """On the same scale, only the cells that hold a 1."""
        board = board_of(configuration)

        def grid(rows: Sequence[int], cols: Sequence[int]) -> Numbers:
            lo, hi = (np.asarray(ends)[np.array(rows), None] for ends in (board.lo, board.hi))
            return np.where((lo <= cols) & (cols <= hi), self.grid(rows, cols), NEVER)

        return replace(self, grid=grid, is_whole=False)

    def table(
        self, rows: Sequence[int] | None = None, cols: Sequence[int] | None = None
    ) -> list[list[int | None]]:
        """By default, all of it."""
        every = range(1, self.n + 1)
        found = self.grid(rows or every, cols or every).tolist()
        return [[None if value == NEVER else value for value in row] for row in found]

    def at(self, cell: Cell) -> int | None:
        return self.table([cell.row], [cell.col])[0][0]

    def fraction(self, value: int) -> float:
        return max(value - self.least, 0) / max(self.most - self.least, 1)


@lru_cache(maxsize=2)
def rescaled(overlay: Overlay, rows: tuple[int, ...], cols: tuple[int, ...]) -> Overlay:
    """With the scale spread over some blocks, or a small part of a matrix would be one colour."""
    found = overlay.grid(middles(rows), middles(cols))
    found = found[found > 0]
    return (
        replace(overlay, least=int(found.min()), most=int(found.max())) if found.size else overlay
    )


def middles(edges: Sequence[int]) -> list[int]:
    """A block has the colour of its middle cell."""
    return [(start + stop - 1) // 2 for start, stop in pairwise(edges)]
