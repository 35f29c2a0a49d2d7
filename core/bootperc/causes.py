"""Why one cell mutates: its cause, L(c) and its round, in O(n) time.

A cell mutates from its row neighbour towards the row's seed and its column neighbour towards
the column's seed. Both results follow those parents down the tree of merges, not cell by cell.
"""

from array import array
from dataclasses import dataclass

from bootperc.configuration import Configuration
from bootperc.engine.board import Board
from bootperc.engine.corners import corner_rounds
from bootperc.engine.forest import Block, Forest
from bootperc.geometry import Cell, CellLike, as_cell
from bootperc.limits import Progress, no_progress
from bootperc.merging import Merging, forest_of, node_of
from bootperc.permutation import PermutationLike


@dataclass(frozen=True, slots=True)
class Cause:
    """The cells that must mutate for one cell to, itself included."""

    cell: Cell
    round: int
    """The parallel round in which the cell mutates; 0 for a seed."""
    configuration: Configuration
    """The seeds and the cause: the least configuration that holds the cell."""

    @property
    def least_steps(self) -> int:
        """The paper's L(c): the fewest single mutations that reach the cell."""
        return self.configuration.ones - self.configuration.n


def cause(
    permutation: PermutationLike | Merging,
    cell: CellLike,
    *,
    progress: Progress = no_progress,
) -> Cause | None:
    """The cause of a cell, or None if it never mutates. Pass a `Merging` to reuse its tree.

    >>> corner = cause([1, 2, 3], (1, 1))
    >>> corner.round, corner.least_steps
    (2, 3)
    """
    merging = permutation if isinstance(permutation, Merging) else Merging(permutation)
    meld = merging.meld_of(cell)
    if meld is None:
        return None
    target, board, when = as_cell(cell), Board(merging.permutation.values), 0
    if meld.size > 1:
        forest, root = forest_of(merging), node_of(meld)
        _fill_cause(forest, root, target, board, lambda done: progress(done / 2))
        when = _round(forest, root, target, lambda done: progress((1 + done) / 2))
    return Cause(target, when, Configuration(board))


# For each side of a tile (left, right, top, bottom), the rows or columns that need not reach
# it. They are always consecutive.
_Free = list[range]


def _fill_cause(forest: Forest, root: int, cell: Cell, board: Board, progress: Progress) -> None:
    todo: list[tuple[int, _Free]] = [(root, [range(1, forest.n + 1)] * 4)]
    visited = 0
    while todo:
        node, free = todo.pop()
        if (visited := visited + 1) % 1024 == 0:
            progress(visited / forest.size[root])
        below = {forest.left[node]: free.copy(), forest.right[node]: free.copy()}
        for block in forest.blocks(node):
            rows, cols = block.rows, block.cols
            across, down = int(cols.step > 0), 2 + (rows.step > 0)
            if node == root and cell.row in rows:
                height, width = rows.index(cell.row) + 1, cols.index(cell.col) + 1
                _reach(board, block, rows[:height], width)
            else:
                # Whole rows out to `deep` and whole columns out to `wide` are in the cause.
                deep, wide = _needed(rows, free[across]), _needed(cols, free[down])
                height, width = len(rows) if wide else deep, len(cols) if deep else wide
                _reach(board, block, _overlap(rows[:deep], free[across]), len(cols))
                _reach(board, block, rows[deep:height], wide)
            below[block.row_owner][across] = rows[height:]
            below[block.col_owner][down] = cols[width:]
        todo += [(child, sides) for child, sides in below.items() if child >= forest.n]
    board.ones = sum(board.hi[1:-1]) - sum(board.lo[1:-1]) + forest.n
    board.find_mutable(range(1, forest.n))


def _overlap(a: range, b: range) -> range:
    a, b = a[:: a.step], b[:: b.step]
    return range(max(a.start, b.start), min(a.stop, b.stop))


def _needed(lines: range, free: range) -> int:
    """How far from the corner the last line lies that is not free."""
    return len(lines) - len(_overlap(lines, free)) if lines[-1] in free else len(lines)


def _reach(board: Board, block: Block, rows: range, width: int) -> None:
    if rows:
        ends = board.hi if block.cols.step > 0 else board.lo
        rows = rows[:: rows.step]
        ends[rows.start : rows.stop] = array("i", (block.cols[width - 1],)) * len(rows)


def _round(forest: Forest, root: int, cell: Cell, progress: Progress) -> int:
    """The longest chain of parents below the cell.

    Along the side of a tile the rounds fall strictly to a seed and then rise strictly. So the
    longest chain leaves a block straight along the cell's row or column, or by the corner.
    """
    nw, ne, sw, se = corner_rounds(forest, root + 1, progress)
    longest = 0
    todo = [(root, cell.row, cell.col, 0)]
    while todo:
        node, row, col, above = todo.pop()
        if node < forest.n:
            longest = max(longest, above)
            continue
        block = next(block for block in forest.blocks(node) if row in block.rows)
        if col not in block.cols:
            todo.append((block.row_owner, row, col, above))
            continue
        down, across = block.rows.index(row) + 1, block.cols.index(col) + 1
        a, b = forest.left[node], forest.right[node]
        touching = max(ne[a], sw[b]) if forest.rising(node) else max(se[a], nw[b])
        longest = max(longest, above + touching + down + across - 1)
        todo.append((block.row_owner, row, block.cols[0] - block.cols.step, above + across))
        todo.append((block.col_owner, block.rows[0] - block.rows.step, col, above + down))
    return longest
