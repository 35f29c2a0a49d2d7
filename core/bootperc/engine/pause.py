"""Any board as a pause in a run of rounds, so that a clock can go on from it.

Forbid the board's mutable cells to mutate, and run rounds from the seeds. Every other empty cell
waits for one of those, so the rounds come to rest at exactly this board. Once the pause is over,
they go on as they would from the board itself.

Imported on first use: NumPy is slow to load.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bootperc.engine.board import Board
from bootperc.engine.forest import Forest
from bootperc.engine.wide_forest import window_maxima

Numbers = NDArray[np.int64]


class Axis(NamedTuple):
    """The rows, or the columns, of the mutable cells."""

    line: Numbers
    way: Numbers
    """1 or −1: the direction in which the cell's block fills."""
    length: Numbers
    """The lines from this one to the far side of that block, both included."""


class Pause:
    """The mutable cells of a board, each held back until round `end` is over."""

    def __init__(self, forest: Forest, board: Board) -> None:
        self.end = forest.n**2  # more rounds than any permutation has
        self._nodes = forest.count
        rows, cols = np.array(list(board.mutable_cells()), np.int64).reshape(-1, 2).T
        top = np.array(forest.top, np.int64)
        first = np.array(forest.first, np.int64)
        seed_cols = np.array(board.seeds, np.int64)[rows]
        self._merges = _joining(forest, cols, seed_cols)
        sides = np.array(forest.size, np.int64)[self._merges]
        self.rows = _axis(rows, top[cols - 1], top[self._merges], sides)
        self.cols = _axis(cols, seed_cols, first[self._merges], sides)

    def earliest_corners(self) -> list[list[int]]:
        """Return for nw, ne, sw and se of each node the round that its own block holds it to."""
        earliest = np.zeros((2, 2, self._nodes), np.int64)
        south = np.where(self.rows.way > 0, 1, 0)
        east = np.where(self.cols.way > 0, 1, 0)
        rounds = self.end + self.rows.length + self.cols.length - 1
        np.maximum.at(earliest, (south, east, self._merges), rounds)
        return [corner.tolist() for corner in earliest.reshape(4, -1)]


def _axis(lines: Numbers, seed_lines: Numbers, tile_starts: Numbers, sides: Numbers) -> Axis:
    """Blocks fill away from the seeds, and end where their tiles do."""
    way = np.sign(lines - seed_lines)
    length = np.where(way > 0, tile_starts + sides - lines, lines - tile_starts + 1)
    return Axis(lines, way, length)


def _joining(forest: Forest, cols: Numbers, other_cols: Numbers) -> Numbers:
    """Return the node that joins each pair of columns: the last to close a gap between them."""
    closer = np.zeros(forest.n, np.int32)
    closer[np.asarray(forest.gaps)] = np.arange(forest.n, forest.count)
    maxima = np.array(window_maxima(closer))
    start = np.minimum(cols, other_cols)
    stop = np.maximum(cols, other_cols)
    # Two windows of the greatest length 2^k that fits cover the gaps.
    power = np.frexp(stop - start)[1] - 1
    nodes: Numbers = np.maximum(maxima[power, start], maxima[power, stop - (1 << power)])
    return nodes
