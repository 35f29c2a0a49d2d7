"""The round and L(c) of every cell at once."""

from dataclasses import dataclass

from bootperc import limits
from bootperc.geometry import Cell
from bootperc.limits import Progress, no_progress
from bootperc.merging import Merging, forest_of
from bootperc.permutation import PermutationLike, as_permutation

_Table = tuple[tuple[int | None, ...], ...]


@dataclass(frozen=True, slots=True)
class CellTables:
    """Two n × n tables, top row first: 0 at seeds and None where a cell never mutates."""

    round: _Table
    least_steps: _Table

    def u_sets(self) -> dict[int, frozenset[Cell]]:
        """The paper's sets U_i of the cells with L(c) = i, leaving out the empty ones."""
        sets: dict[int, set[Cell]] = {}
        for row, line in enumerate(self.least_steps, 1):
            for col, steps in enumerate(line, 1):
                if steps is not None:
                    sets.setdefault(steps, set()).add(Cell(row, col))
        return {steps: frozenset(sets[steps]) for steps in sorted(sets)}


def cell_tables(permutation: PermutationLike, *, progress: Progress = no_progress) -> CellTables:
    """Each cell's parallel round and its L(c), the size of its cause.

    >>> tables = cell_tables([1, 2, 3])
    >>> tables.round[0], tables.least_steps[0]
    ((2, 1, 0), (3, 1, 0))
    """
    permutation = as_permutation(permutation)
    n = permutation.n
    limits.check_size(n, limits.CELL_TABLES, "the round and L(c) of every cell")
    rounds: list[list[int | None]] = [[None] * n for _ in range(n)]
    sizes: list[list[int | None]] = [[None] * n for _ in range(n)]
    for row, col in map(permutation.seed, range(1, n + 1)):
        rounds[row - 1][col - 1] = sizes[row - 1][col - 1] = 0
    # A cell's parents are the current ends of its row and column, so only the ends are kept:
    # for each line and direction a round, and a cause as a set of bits.
    row_ends: dict[tuple[int, int], tuple[int, int]] = {}
    col_ends: dict[tuple[int, int], tuple[int, int]] = {}
    forest, done = forest_of(Merging(permutation)), 0
    for node in range(n, forest.count):
        for rows, cols, _, _ in forest.blocks(node):
            for row in rows:
                progress(done / permutation.mutations)
                when, cells = row_ends.get((row, cols.step), (0, 0))
                for col in cols:
                    other_when, other_cells = col_ends.get((col, rows.step), (0, 0))
                    when, cells = max(when, other_when) + 1, cells | other_cells | 1 << done
                    col_ends[col, rows.step] = when, cells
                    rounds[row - 1][col - 1], sizes[row - 1][col - 1] = when, cells.bit_count()
                    done += 1
                row_ends[row, cols.step] = when, cells
    return CellTables(tuple(map(tuple, rounds)), tuple(map(tuple, sizes)))
