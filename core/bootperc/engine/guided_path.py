"""How a merging steers a board.

Inside a block, a cell mutates only after its neighbours towards the touching corner. So the
ones there always form a staircase, which bisection can measure, and a block is complete as
soon as its far corner is.

The guided path is the run that fills each merge in turn: upper block first, row by row. Any
point on it has a closed form, which is how billions of guided steps cost no memory.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from bootperc.engine.board import Board
from bootperc.engine.forest import Block, Forest, spanning
from bootperc.geometry import Cell, Rectangle


def complete_merges(forest: Forest, board: Board, known: int = 0) -> int:
    """The longest prefix of merges whose tiles are all ones, given that `known` are."""
    lo, hi, top, first, size = board.lo, board.hi, forest.top, forest.first, forest.size
    if board.ones == forest.n + forest.filled[-1]:
        return forest.count - forest.n
    for node in range(forest.n + known, forest.count):
        upper, left, reach = top[node], first[node], size[node] - 1
        lower, right = upper + reach, left + reach
        if lo[upper] > left or lo[lower] > left or hi[upper] < right or hi[lower] < right:
            return node - forest.n
    return forest.count - forest.n


def missing(forest: Forest, board: Board, merges: int) -> list[Rectangle]:
    """The empty part of the first unfinished tile."""
    return [spanning(rows, cols) for rows, cols in _empty_stairs(forest, board, merges)]


def fill_stair(forest: Forest, board: Board, merges: int, most: int) -> int:
    """Make at once the next guided mutations that share a stair, up to `most`. Return how many."""
    rows, cols = next(_empty_stairs(forest, board, merges))
    cells = min(most, len(rows) * len(cols))
    for rectangle in _first_cells(rows, cols, cells):
        board.grow(rectangle)
    return cells


def _empty_stairs(forest: Forest, board: Board, merges: int) -> Iterator[tuple[range, range]]:
    """Yield the rows and columns of what the first unfinished tile lacks, in guided order."""
    for block in forest.blocks(forest.n + merges):
        rows = block.rows[_first_shorter(board, block, len(block.cols)) :]
        while rows:
            done = _filled_in_row(board, block, rows[0])
            stair = block.rows[block.rows.index(rows[0]) : _first_shorter(board, block, done)]
            yield stair, block.cols[done:]
            rows = rows[len(stair) :]


def next_cell(forest: Forest, board: Board, merges: int) -> Cell:
    """The cell that guided order mutates next."""
    upper, lower = forest.blocks(forest.n + merges)
    block = lower if board.has(upper.rows[-1], upper.cols[-1]) else upper
    row = block.rows[_first_shorter(board, block, len(block.cols))]
    return Cell(row, block.cols[_filled_in_row(board, block, row)])


def merges_after(forest: Forest, mutations: int) -> int:
    """The merges that are complete after some mutations along the guided path."""
    return bisect_right(forest.filled, mutations) - 1


def path_cell(forest: Forest, mutations: int) -> Cell:
    """The cell that the guided path mutates after that many others."""
    merges = merges_after(forest, mutations)
    upper, lower = forest.blocks(forest.n + merges)
    in_lower, index = divmod(mutations - forest.filled[merges], upper.area)
    block = lower if in_lower else upper
    down, across = divmod(index, len(block.cols))
    return Cell(block.rows[down], block.cols[across])


def on_path(forest: Forest, board: Board, merges: int) -> bool:
    """Whether the board is a point of the guided path."""
    mutations = board.ones - forest.n
    return merges_after(forest, mutations) == merges and all(
        board.has(row, col)
        for top, left, bottom, right in _partial_merge(forest, mutations)
        for row in (top, bottom)
        for col in (left, right)
    )


def path_board(forest: Forest, seeds: Board, mutations: int) -> Board:
    """The board after some mutations along the guided path."""
    board = seeds.copy()
    board.lay(
        map(forest.rectangle, forest.standing(merges_after(forest, mutations), entries=False))
    )
    for rectangle in _partial_merge(forest, mutations):
        board.grow(rectangle)
    return board


def _partial_merge(forest: Forest, mutations: int) -> list[Rectangle]:
    merges = merges_after(forest, mutations)
    spare = mutations - forest.filled[merges]
    found = []
    for block in forest.blocks(forest.n + merges) if spare else ():
        cells = min(spare, block.area)
        spare -= cells
        found += _first_cells(block.rows, block.cols, cells)
    return found


def _first_cells(rows: range, cols: range, cells: int) -> list[Rectangle]:
    """Return so many cells of a rectangle, taken row by row."""
    whole_rows, rest = divmod(cells, len(cols))
    found = []
    if whole_rows:
        found.append(spanning(rows[:whole_rows], cols))
    if rest:
        found.append(spanning(rows[whole_rows : whole_rows + 1], cols[:rest]))
    return found


def _filled_in_row(board: Board, block: Block, row: int) -> int:
    cols = block.cols
    end = board.hi[row] if cols.step > 0 else board.lo[row]
    return min((end - cols.start) * cols.step + 1, len(cols))


def _first_shorter(board: Board, block: Block, length: int) -> int:
    """The index of the first row of the staircase with fewer than `length` ones."""
    return bisect_left(block.rows, True, key=lambda row: _filled_in_row(board, block, row) < length)
