"""Guided order, in which a run fills the tile of one merge after another.

A merge fills two empty rectangles, its *blocks*. Guided order takes the first merge whose tile is
unfinished. It fills the upper block and then the lower one, each row by row, outwards from the
point where the two tiles touch. The *guided path* is the run that does so from the very start.
Here it is for 123 under left merging, with the cells numbered in the order of their mutations:

    4 3 *
    1 * 5       * is a seed
    * 2 6

>>> forest = Forest([1, 2, 3], gaps=[1, 2], from_right=False)
>>> [tuple(path_cell(forest, mutations)) for mutations in range(6)]
[(2, 1), (3, 2), (1, 2), (1, 1), (2, 3), (3, 3)]
>>> merges_after(forest, mutations=5)
1

Any point of the path follows from its number of mutations alone: `Forest.filled` gives the merge,
and division gives the row and the column. That is how billions of guided steps cost no memory. See
`merges_after`, `path_cell` and `path_board`.

A run that has taken rounds or other mutations may be off the path, with its blocks partly filled.
But in a block, a cell mutates only after its two neighbours towards the touching point. So the
invariant is that the ones of a block form a staircase: no row has more of them than the row before.

    1 1 1 1     The tiles touch at the top left of this block.
    1 1 . .     A *stair* is the empty part of some rows that are equally long.
    1 1 . .     This block has two: one is 2 × 2, and the other 1 × 4.
    . . . .

Hence bisection finds each stair, and a block is complete as soon as its far corner is. The
functions that take a board work in this way. Their argument `merges` is the number of complete
merges, as `complete_merges` gives it, so that the first unfinished tile is node n + `merges`.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from bootperc.engine.board import Board
from bootperc.engine.forest import Block, Forest, rectangle_spanning
from bootperc.geometry import Cell, Rectangle

# Points of the guided path


def merges_after(forest: Forest, mutations: int) -> int:
    """Return how many merges are complete after this many mutations of the guided path."""
    return bisect_right(forest.filled, mutations) - 1


def path_cell(forest: Forest, mutations: int) -> Cell:
    """Return the cell that the guided path mutates next, after this many mutations."""
    merges = merges_after(forest, mutations)
    upper, lower = forest.blocks(forest.n + merges)
    # The two blocks have the same area.
    blocks_done, cells_done = divmod(mutations - forest.filled[merges], upper.area)
    block = upper if blocks_done == 0 else lower
    row_index, col_index = divmod(cells_done, len(block.cols))
    return Cell(block.rows[row_index], block.cols[col_index])


def path_board(forest: Forest, start_board: Board, mutations: int) -> Board:
    """Return a new board, after this many mutations of the guided path.

    `start_board` is the permutation's board before any step.
    """
    board = start_board.copy()
    melds = forest.standing_nodes(merges_after(forest, mutations), entries=False)
    board.fill_tiles(map(forest.rectangle, melds))
    for rectangle in _filled_part_of_merge(forest, mutations):
        board.grow(rectangle)
    return board


def _filled_part_of_merge(forest: Forest, mutations: int) -> list[Rectangle]:
    """Return what this many mutations of the guided path fill of the first unfinished merge."""
    merges = merges_after(forest, mutations)
    cells_left = mutations - forest.filled[merges]
    if cells_left == 0:
        return []
    rectangles = []
    for block in forest.blocks(forest.n + merges):
        cells = min(cells_left, block.area)
        rectangles += _first_cells(block.rows, block.cols, cells)
        cells_left -= cells
    return rectangles


def _first_cells(rows: range, cols: range, cells: int) -> list[Rectangle]:
    """Return the first so many cells of these rows and columns, taken row by row."""
    whole_rows, rest = divmod(cells, len(cols))
    rectangles = []
    if whole_rows:
        rectangles.append(rectangle_spanning(rows[:whole_rows], cols))
    if rest:
        rectangles.append(rectangle_spanning(rows[whole_rows : whole_rows + 1], cols[:rest]))
    return rectangles


# Guided order from any board


def complete_merges(forest: Forest, board: Board, known: int = 0) -> int:
    """Return how many merges, from the first on, have tiles that are all ones.

    The first `known` merges are taken to be complete without a check.
    """
    total = forest.count - forest.n
    if board.ones == forest.n + forest.filled[-1]:
        return total
    # The loop can run over every merge, so it reads the arrays directly.
    lo = board.lo
    hi = board.hi
    tops = forest.top
    firsts = forest.first
    sizes = forest.size
    for node in range(forest.n + known, forest.count):
        top = tops[node]
        left = firsts[node]
        to_far_side = sizes[node] - 1
        bottom = top + to_far_side
        right = left + to_far_side
        # A tile is all ones as soon as its four corners are.
        if lo[top] > left or lo[bottom] > left or hi[top] < right or hi[bottom] < right:
            return node - forest.n
    return total


def on_path(forest: Forest, board: Board, merges: int) -> bool:
    """Return whether the board is a point of the guided path."""
    # Only one point of the path has as many ones as the board. So the board is that point if it
    # has a 1 wherever that point does.
    mutations = board.ones - forest.n
    if merges_after(forest, mutations) != merges:
        return False
    for top, left, bottom, right in _filled_part_of_merge(forest, mutations):
        for row in (top, bottom):
            if not (board.has(row, left) and board.has(row, right)):
                return False
    return True


def next_cell(forest: Forest, board: Board, merges: int) -> Cell:
    """Return the cell that guided order mutates next."""
    upper, lower = forest.blocks(forest.n + merges)
    upper_is_complete = board.has(upper.rows[-1], upper.cols[-1])
    block = lower if upper_is_complete else upper
    row = block.rows[_count_rows_with(board, block, len(block.cols))]
    return Cell(row, block.cols[_count_ones(board, block, row)])


def missing_rectangles(forest: Forest, board: Board, merges: int) -> list[Rectangle]:
    """Return the empty part of the first unfinished tile, as rectangles in guided order."""
    return [rectangle_spanning(rows, cols) for rows, cols in _stairs(forest, board, merges)]


def fill_stair(forest: Forest, board: Board, merges: int, most: int) -> int:
    """Fill the next stair in guided order, but at most `most` cells. Return how many it filled."""
    rows, cols = next(_stairs(forest, board, merges))
    cells = min(most, len(rows) * len(cols))
    for rectangle in _first_cells(rows, cols, cells):
        board.grow(rectangle)
    return cells


def _stairs(forest: Forest, board: Board, merges: int) -> Iterator[tuple[range, range]]:
    """Yield the rows and the columns of each stair of the first unfinished tile, in order."""
    for block in forest.blocks(forest.n + merges):
        start = _count_rows_with(board, block, len(block.cols))  # skip the complete rows
        while start < len(block.rows):
            ones = _count_ones(board, block, block.rows[start])
            stop = _count_rows_with(board, block, ones)
            yield block.rows[start:stop], block.cols[ones:]
            start = stop


def _count_ones(board: Board, block: Block, row: int) -> int:
    """Return how many ones a row has inside a block."""
    cols = block.cols
    if cols.step > 0:
        return min(board.hi[row] - cols.start + 1, len(cols))
    return min(cols.start - board.lo[row] + 1, len(cols))


def _count_rows_with(board: Board, block: Block, ones: int) -> int:
    """Return how many rows of a block have at least this many ones. They are its first rows."""
    # Along the rows, the key is False and then True.
    return bisect_left(block.rows, True, key=lambda row: _count_ones(board, block, row) < ones)
