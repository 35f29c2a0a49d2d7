"""Finds why one cell mutates: its cause, its L(c) and its round, in O(n) time.

A cell mutates from two parents: its neighbour towards the seed of its row, and its neighbour
towards the seed of its column. Its cause is the cell with all its ancestors, other than seeds.
For the top-left corner of 1 2 3, that is the three cells marked ■:

    ■ ■ ●
    ■ ● ·
    ● · ·

L(c) is the number of cells in the cause, which is the fewest single mutations that reach the cell.

A cause can have about n² cells, so neither it nor the round is found cell by cell. Both searches
go down the tree of merges. A merge fills two rectangles, its *blocks*, and each block is handled
at once. A block's rows and columns are listed outwards from the point where the two tiles touch,
so the parents of its cells always lie earlier in those lists, or in one of the two tiles.
"""

from array import array
from dataclasses import dataclass
from typing import TypeAlias

from bootperc.configuration import Configuration
from bootperc.engine.board import Board
from bootperc.engine.corners import corner_rounds
from bootperc.engine.forest import Block, Forest
from bootperc.geometry import Cell, CellLike, as_cell
from bootperc.limits import Progress, no_progress, portion
from bootperc.merging import Merging, forest_of, node_of
from bootperc.permutation import PermutationLike

_MERGES_PER_REPORT = 1024

_Exempt: TypeAlias = list[range]
"""For each side of a tile, the rows or columns that the cause need not fill as far as that side.

Every other row or column of the tile leads to a cell of the cause beyond that side. The exempt
ones are always consecutive. The list is indexed by the four constants below.
"""
_LEFT, _RIGHT, _TOP, _BOTTOM = range(4)


@dataclass(frozen=True, slots=True)
class Cause:
    """The cells that must mutate before one cell can, with that cell. Get one from `cause`.

    - `cell` is the cell that was asked about.
    - `round` is the round in which it mutates if all mutable cells mutate at once; 0 for a seed.
    - `configuration` holds the seeds and the cause. It is the least configuration with that cell.

    >>> print(cause("123", (1, 1)).configuration)
    ■ ■ ●
    ■ ● +
    ● + ·
    """

    cell: Cell
    round: int
    configuration: Configuration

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
    """Return the `Cause` of a cell, or None if the cell never mutates.

    `cell` is a row and a column, each counted from 1. To ask about many cells, pass a `Merging`
    in place of the permutation, so that its tree is built only once. `progress` is called with the
    fraction done.

    >>> corner = cause([1, 2, 3], (1, 1))
    >>> corner.round, corner.least_steps
    (2, 3)
    """
    merging = permutation if isinstance(permutation, Merging) else Merging(permutation)
    meld = merging.meld_of(cell)
    if meld is None:
        return None

    target = as_cell(cell)
    board = Board(merging.permutation.values)
    is_seed = meld.size == 1
    if is_seed:
        return Cause(target, 0, Configuration(board))

    forest = forest_of(merging)
    root = node_of(meld)
    _fill_cause(forest, root, target, board, portion(progress, 0, 0.5))
    round_number = _round_of(forest, root, target, portion(progress, 0.5, 1))
    return Cause(target, round_number, Configuration(board))


def _fill_cause(forest: Forest, root: int, cell: Cell, board: Board, progress: Progress) -> None:
    """Fill the cause of a cell on a board that holds only seeds.

    `root` is the merge that fills the cell. Each merge learns from the merges above it which of
    its rows and columns must reach its sides, and passes the same on to its two children.
    """
    all_lines = range(1, forest.n + 1)
    to_visit: list[tuple[int, _Exempt]] = [(root, [all_lines] * 4)]
    visited = 0
    while to_visit:
        node, exempt = to_visit.pop()
        visited += 1
        if visited % _MERGES_PER_REPORT == 0:
            progress(visited / forest.size[root])

        exempt_in_child = {forest.left[node]: exempt.copy(), forest.right[node]: exempt.copy()}
        for block in forest.blocks(node):
            # The two sides of the merged tile that this block grows towards.
            row_side = _RIGHT if block.cols.step > 0 else _LEFT
            col_side = _BOTTOM if block.rows.step > 0 else _TOP
            if node == root and cell.row in block.rows:
                height, width = _fill_up_to_cell(board, block, cell)
            else:
                height, width = _fill_to_sides(board, block, exempt[row_side], exempt[col_side])
            # A row or column that enters the block must first cross the child that it starts in.
            exempt_in_child[block.row_owner][row_side] = block.rows[height:]
            exempt_in_child[block.col_owner][col_side] = block.cols[width:]

        for child, child_exempt in exempt_in_child.items():
            if child >= forest.n:  # a single entry has nothing to fill
                to_visit.append((child, child_exempt))

    # Each row has hi − lo + 1 ones. The slices leave out the board's two padding rows.
    board.ones = sum(board.hi[1:-1]) - sum(board.lo[1:-1]) + forest.n
    board.find_mutable(range(1, forest.n))


def _fill_up_to_cell(board: Board, block: Block, cell: Cell) -> tuple[int, int]:
    """Fill a block from its inner corner to the cell. Return the height and width of the fill."""
    height = block.rows.index(cell.row) + 1
    width = block.cols.index(cell.col) + 1
    _extend_rows(board, block, block.rows[:height], width)
    return height, width


def _fill_to_sides(
    board: Board, block: Block, exempt_rows: range, exempt_cols: range
) -> tuple[int, int]:
    """Fill enough of a block for each row and column that is not exempt to cross it.

    A row that crosses needs all the rows before it to cross too, and the same holds for columns.
    So the fill is some whole rows and some whole columns. Return its height and width.
    """
    whole_rows = _lines_needed(block.rows, exempt_rows)
    whole_cols = _lines_needed(block.cols, exempt_cols)
    height = len(block.rows) if whole_cols else whole_rows
    width = len(block.cols) if whole_rows else whole_cols

    # A row that is not exempt was already extended past this block by a merge above.
    _extend_rows(board, block, _overlap(block.rows[:whole_rows], exempt_rows), len(block.cols))
    _extend_rows(board, block, block.rows[whole_rows:height], whole_cols)
    return height, width


def _lines_needed(lines: range, exempt: range) -> int:
    """Return how many of a block's rows or columns there are, up to the last that is not exempt."""
    if lines[-1] in exempt:
        return len(lines) - len(_overlap(lines, exempt))
    return len(lines)


def _overlap(first: range, second: range) -> range:
    first = _ascending(first)
    second = _ascending(second)
    return range(max(first.start, second.start), min(first.stop, second.stop))


def _ascending(lines: range) -> range:
    return lines if lines.step > 0 else lines[::-1]


def _extend_rows(board: Board, block: Block, rows: range, width: int) -> None:
    """Make the ones of these rows end `width` columns into the block."""
    if not rows:
        return
    ends = board.hi if block.cols.step > 0 else board.lo
    last_col = block.cols[width - 1]
    rows = _ascending(rows)
    ends[rows.start : rows.stop] = array("i", (last_col,)) * len(rows)


def _round_of(forest: Forest, root: int, cell: Cell, progress: Progress) -> int:
    """Return a cell's round, which is the length of its longest chain of parents.

    Along the side of a tile, the rounds fall strictly to a seed and then rise strictly. So the
    longest chain leaves a block in one of three ways: straight along the cell's row, straight
    along its column, or by the point where the two tiles touch.
    """
    north_west, north_east, south_west, south_east = corner_rounds(forest, root + 1, progress)
    longest = 0
    # Each item is a cell in the tile of a node, and the length of the chain that led to it.
    to_visit = [(root, cell.row, cell.col, 0)]
    while to_visit:
        node, row, col, length = to_visit.pop()
        if node < forest.n:  # the chain has reached a seed
            longest = max(longest, length)
            continue
        block = next(block for block in forest.blocks(node) if row in block.rows)
        if col not in block.cols:  # the cell lies in a child's tile
            to_visit.append((block.row_owner, row, col, length))
            continue

        rows_in = block.rows.index(row) + 1
        cols_in = block.cols.index(col) + 1
        left = forest.left[node]
        right = forest.right[node]
        if forest.rising(node):
            touching_round = max(north_east[left], south_west[right])
        else:
            touching_round = max(south_east[left], north_west[right])
        # A chain to the touching point has this many cells in the block: rows_in + cols_in − 1.
        longest = max(longest, length + touching_round + rows_in + cols_in - 1)

        col_before_block = block.cols[0] - block.cols.step
        row_before_block = block.rows[0] - block.rows.step
        to_visit.append((block.row_owner, row, col_before_block, length + cols_in))
        to_visit.append((block.col_owner, row_before_block, col, length + rows_in))
    return longest
