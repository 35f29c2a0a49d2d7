"""Lets a clock go on from any board, by treating that board as a pause in a run of rounds.

The clock (clock.py) knows only runs that start at the seeds and take nothing but rounds. A board
that was reached by other steps need not occur in such a run. But forbid the board's mutable cells
to mutate, and run rounds from the seeds. Every other empty cell depends on one of the forbidden
cells, so the rounds come to rest at exactly this board. Once the pause is over, they go on as they
would from the board itself.

For example, take 123 after the one mutation of cell (2, 1). The cells (1, 2), (2, 3) and
(3, 2) are then mutable:

    0 * 1
    1 1 *        * is mutable, and so is paused
    1 * 0

>>> from bootperc.geometry import Rectangle
>>> board = Board([1, 2, 3])
>>> board.grow(Rectangle(2, 1, 2, 1))
>>> pause = Pause(Forest([1, 2, 3], gaps=[1, 2], from_right=False), board)
>>> pause.rows.numbers.tolist(), pause.cols.numbers.tolist(), pause.end
([1, 2, 3], [2, 3, 2], 9)

The pause ends after round 9, so "one round from this board" is round 10 of the paused run.

This module is imported on first use, because NumPy is slow to load.
"""

from typing import NamedTuple

import numpy as np

from bootperc.engine.array_tools import Int64Array, IntArray, RangeMaxima
from bootperc.engine.board import Board
from bootperc.engine.corners import CornerRounds
from bootperc.engine.forest import Forest


class PausedLines(NamedTuple):
    """The rows, or the columns, of the paused cells. Each array has one entry for each cell.

    A cell's block is the rectangle that holds it, of the two that some merge fills.
    """

    numbers: Int64Array
    """The cell's row, or column, counting from 1."""
    directions: Int64Array
    """1 if the block fills towards greater rows, or columns, and −1 if towards smaller ones."""
    remaining: Int64Array
    """The number of lines from the cell's own to the far side of the block, both included."""


class Pause:
    """The mutable cells of a board, each held back until round `end` is over.

    `rows` and `cols` say where the cells are. Entry k of their arrays belongs to the k-th cell.
    """

    def __init__(self, forest: Forest, board: Board) -> None:
        self.end = forest.n**2  # more rounds than any permutation has
        self._node_count = forest.count

        top = np.array(forest.top, np.int64)
        first = np.array(forest.first, np.int64)
        cells = np.array(list(board.mutable_cells()), np.int64).reshape(-1, 2)
        rows, cols = cells.T
        # For each cell, the column of its row's seed, and the row of its column's seed. The seed
        # of column c is node c − 1.
        seed_cols = np.array(board.seeds, np.int64)[rows]
        seed_rows = top[cols - 1]

        # A cell is filled by the merge that first puts those two seeds in one tile.
        self._merges = _joining_merges(forest, cols, seed_cols)
        tile_sizes = np.array(forest.size, np.int64)[self._merges]
        self.rows = _paused_lines(rows, seed_rows, top[self._merges], tile_sizes)
        self.cols = _paused_lines(cols, seed_cols, first[self._merges], tile_sizes)

    def earliest_corners(self) -> CornerRounds:
        """Return the earliest round that the pause allows for each corner of each node.

        Only the paused cells in a node's own two blocks count here; with none, the round is 0.
        `corner_rounds` passes the delays on to later merges.
        """
        # A paused cell mutates in round `end` + 1, and the far corner of its block no sooner than
        # one round later for each row and each column between them.
        distances = (self.rows.remaining - 1) + (self.cols.remaining - 1)
        rounds = self.end + 1 + distances

        # The axes are north or south, west or east, and the node.
        earliest = np.zeros((2, 2, self._node_count), np.int64)
        south = np.where(self.rows.directions > 0, 1, 0)
        east = np.where(self.cols.directions > 0, 1, 0)
        np.maximum.at(earliest, (south, east, self._merges), rounds)
        (nw, ne), (sw, se) = earliest.tolist()
        return CornerRounds(nw, ne, sw, se)


def _paused_lines(
    lines: Int64Array, seed_lines: Int64Array, tile_starts: Int64Array, tile_sizes: Int64Array
) -> PausedLines:
    """Describe the cells' rows, or columns. Blocks fill from the seeds to their tiles' edges."""
    directions = np.sign(lines - seed_lines)
    to_last_line = tile_starts + tile_sizes - lines
    to_first_line = lines - tile_starts + 1
    return PausedLines(lines, directions, np.where(directions > 0, to_last_line, to_first_line))


def _joining_merges(forest: Forest, cols: Int64Array, other_cols: Int64Array) -> IntArray:
    """Return the node that joins each pair of columns: the last to close a gap between them."""
    node_of_gap = np.zeros(forest.n, np.int32)
    node_of_gap[np.asarray(forest.gaps)] = np.arange(forest.n, forest.count)
    # Gap g follows column g, so the gaps between columns a < b are a to b − 1. Nodes are
    # numbered in the order of the merges, so the greatest among those gaps is the last.
    starts = np.minimum(cols, other_cols)
    stops = np.maximum(cols, other_cols)
    return RangeMaxima(node_of_gap).between(starts, stops)
