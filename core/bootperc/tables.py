"""Computes the round and L(c) of every cell at once. For one cell at any n, see `causes`.

A cell mutates from two parents: its neighbour towards the seed of its row, and its neighbour
towards the seed of its column. So its round is one more than the later of theirs. Its cause is
the cell itself with both their causes, and L(c) is the size of that set.

The cells are visited in the order in which the merges fill them. A cell's parents are then
always the newest cells of its row and of its column, on its own side of their seeds. So only those
need to be remembered.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from bootperc import limits
from bootperc.geometry import Cell
from bootperc.limits import Progress, no_progress
from bootperc.merging import Merging, forest_of
from bootperc.permutation import Permutation, PermutationLike, as_permutation

_Table: TypeAlias = tuple[tuple[int | None, ...], ...]

_Arm: TypeAlias = tuple[int, int]
"""One side of a seed: the number of its row or column, and the direction of growth, 1 or −1."""
_End: TypeAlias = tuple[int, int]
"""The round of an arm's newest cell, and its cause as a set of bits with one bit for each cell."""
_SEED: _End = (0, 0)


@dataclass(frozen=True, slots=True)
class CellTables:
    """Two n × n tables that say when and how each cell mutates. Get them from `cell_tables`.

    - `round` holds the round in which each cell mutates, if all mutable cells mutate at once.
    - `least_steps` holds L(c), the fewest single mutations that reach each cell.

    A table is a tuple of rows, top first, and is indexed from 0. It has 0 at the seeds, and None
    where a cell never mutates.

    >>> cell_tables("213").round
    ((3, 2, 0), (0, 1, 2), (1, 0, 3))
    """

    round: _Table
    least_steps: _Table

    def u_sets(self) -> dict[int, frozenset[Cell]]:
        """Return the paper's sets U_i by i, where U_i holds the cells with L(c) = i.

        Empty sets are left out.

        >>> sorted(cell_tables("213").u_sets()[1])
        [Cell(row=2, col=2), Cell(row=3, col=1)]
        """
        sets: dict[int, set[Cell]] = {}
        for row, line in enumerate(self.least_steps, 1):
            for col, steps in enumerate(line, 1):
                if steps is not None:
                    sets.setdefault(steps, set()).add(Cell(row, col))
        return {steps: frozenset(sets[steps]) for steps in sorted(sets)}


def cell_tables(permutation: PermutationLike, *, progress: Progress = no_progress) -> CellTables:
    """Return the round of every cell, and its L(c): the fewest single mutations that reach it.

    n may be at most `limits.CELL_TABLES`. For one cell of a larger permutation, use `cause`.
    `progress` is called with the fraction done.

    >>> tables = cell_tables([1, 2, 3])
    >>> tables.round[0], tables.least_steps[0]
    ((2, 1, 0), (3, 1, 0))
    """
    permutation = as_permutation(permutation)
    limits.check_size(permutation.n, limits.CELL_TABLES, "the round and L(c) of every cell")
    rounds = _table_of_seeds(permutation)
    least_steps = _table_of_seeds(permutation)
    row_ends: dict[_Arm, _End] = {}
    col_ends: dict[_Arm, _End] = {}

    cells_done = 0
    for row, row_direction, cols in _rows_as_filled(permutation):
        progress(cells_done / permutation.mutations)
        # At each cell, these two hold the round and the cause of its parent in the row.
        round_number, cause = row_ends.get((row, cols.step), _SEED)
        for col in cols:
            col_parent_round, col_parent_cause = col_ends.get((col, row_direction), _SEED)
            round_number = max(round_number, col_parent_round) + 1
            # The cells are numbered in the order of their visits, and that number is a cell's bit.
            cause = cause | col_parent_cause | (1 << cells_done)
            col_ends[col, row_direction] = (round_number, cause)
            rounds[row - 1][col - 1] = round_number
            least_steps[row - 1][col - 1] = cause.bit_count()
            cells_done += 1
        row_ends[row, cols.step] = (round_number, cause)

    return CellTables(tuple(map(tuple, rounds)), tuple(map(tuple, least_steps)))


def _table_of_seeds(permutation: Permutation) -> list[list[int | None]]:
    """Return an n × n table with 0 at the seeds and None everywhere else."""
    n = permutation.n
    table: list[list[int | None]] = [[None] * n for _ in range(n)]
    for col in range(1, n + 1):
        row = permutation.seed(col).row
        table[row - 1][col - 1] = 0
    return table


def _rows_as_filled(permutation: Permutation) -> Iterator[tuple[int, int, range]]:
    """Yield each piece of a row that a merge fills, in an order in which it can be filled.

    A piece is its row, the direction in which its block's rows follow each other, and its columns.
    """
    forest = forest_of(Merging(permutation))
    for merge in range(forest.n, forest.count):  # the nodes after the n entries
        # A block's ranges run outwards from the tiles, so their `step` is the direction of growth.
        for block in forest.blocks(merge):
            for row in block.rows:
                yield row, block.rows.step, block.cols
