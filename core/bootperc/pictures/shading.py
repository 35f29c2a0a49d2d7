"""Shades a matrix in blocks, for when it has too many cells to draw one by one.

The matrix is cut, from its top left, into square *blocks* of `block_size` cells each way. Those at
the right and bottom edges may be smaller. A `Shading` gives each block a *code*, a small integer
that stands for a colour. Neighbouring blocks with the same code are drawn as one box, so the cost
of a shading is known only once it is made. `add_shadings` therefore tries larger and larger blocks
until the boxes fit the budget of shapes.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from bootperc.pictures import depths
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shapes import Drawing, Pen

IntArray: TypeAlias = NDArray[np.int64]

MAX_LEVEL = 6
"""The density of seeds or of ones in a block is rounded to a level from 0 to this."""


class Shading(NamedTuple):
    """One layer of coloured blocks."""

    depth: int
    codes: IntArray
    """A square array with a code for each block. A block with code 0 is left unpainted."""
    colour_of: Callable[[int], str]
    """Returns the colour that a positive code stands for."""


def add_shadings(
    drawing: Drawing, n: int, detail: Detail, make_shadings: Callable[[int], Sequence[Shading]]
) -> None:
    """Shade a matrix of size n with blocks about as small as the budget of shapes allows.

    `make_shadings` is called with each block size that is tried, and returns the layers to draw.
    """
    block_size = math.ceil(n / detail.max_blocks)
    while True:
        shadings = make_shadings(block_size)
        box_lists = [join_into_boxes(shading.codes) for shading in shadings]
        box_count = sum(len(boxes) for boxes in box_lists)
        if box_count <= detail.max_shapes or block_size >= n:
            break
        block_size = block_size * 4 // 3 + 1  # About a third larger, and by at least one cell.

    for shading, boxes in zip(shadings, box_lists, strict=True):
        edges_in_cells = np.minimum(boxes[:, :4] * block_size, n)
        edges = (edges_in_cells * (SIDE / n)).tolist()
        codes = boxes[:, 4].tolist()
        pens = {code: Pen("box", shading.colour_of(code)) for code in set(codes)}
        for (left, top, right, bottom), code in zip(edges, codes, strict=True):
            drawing.add(shading.depth, pens[code], (left, top), (right, bottom))


def join_into_boxes(codes: IntArray) -> IntArray:
    """Return rectangles that cover the blocks with positive codes, each block exactly once.

    Each row of the result is a box: its left, top, right, bottom and code. The edges count blocks
    from 0, and the right and bottom are exclusive, as in a slice.

    Each row of blocks is first cut into stretches of one code. Stretches in consecutive rows that
    have the same ends and the same code are then stacked into one box.

    >>> join_into_boxes(np.array([[7, 7, 0],
    ...                           [7, 7, 9]])).tolist()
    [[0, 0, 2, 2, 7], [2, 1, 3, 2, 9]]
    """
    stretches = _painted_stretches(codes)
    # Sorting by code, right, left and then row puts the stretches of one box next to each other.
    stretches = stretches[:, np.lexsort(stretches)]
    row, left, right, code = stretches

    one_row_down = np.array([[1], [0], [0], [0]])
    joins_next = (np.diff(stretches) == one_row_down).all(axis=0)
    is_top = np.ones(len(row), dtype=np.bool_)
    is_top[1:] = ~joins_next
    is_bottom = np.ones(len(row), dtype=np.bool_)
    is_bottom[:-1] = ~joins_next

    columns = [left[is_top], row[is_top], right[is_top], row[is_bottom] + 1, code[is_top]]
    return np.stack(columns, axis=1)


def _painted_stretches(codes: IntArray) -> IntArray:
    """Return the longest horizontal stretches of one positive code.

    Each column of the result is a stretch: its row, left, right (exclusive) and code.
    """
    # No block has the code -1, so padding with it makes a cut at both ends of every row.
    cut_rows, cut_cols = np.nonzero(np.diff(codes, axis=1, prepend=-1, append=-1))
    # A stretch lies between two consecutive cuts of the same row.
    left_cuts = np.flatnonzero(cut_rows[:-1] == cut_rows[1:])
    row = cut_rows[left_cuts]
    left = cut_cols[left_cuts]
    right = cut_cols[left_cuts + 1]
    code = codes[row, left]
    stretches: IntArray = np.stack([row, left, right, code])[:, code > 0]
    return stretches


def seed_levels(
    values: IntArray, block_size: int, is_counted: NDArray[np.bool_] | None = None
) -> IntArray:
    """Return the density of seeds in each block, as a level from 0 to `MAX_LEVEL`.

    `values` is the permutation. If `is_counted` is given, it says for each column whether its seed
    counts. Only a block with no seeds has level 0.
    """
    n = len(values)
    blocks_across = math.ceil(n / block_size)
    # The block of each seed, numbered from 0 in reading order. The value n is in the top row.
    blocks = (n - values) // block_size * blocks_across + np.arange(n) // block_size
    if is_counted is not None:
        blocks = blocks[is_counted]
    counts = np.bincount(blocks, minlength=blocks_across**2).reshape(blocks_across, blocks_across)
    # A block holds at most one seed in each of its columns, so the density is at most 1. The fourth
    # root raises low densities, so that a single seed still shows.
    density = counts / block_size
    levels: IntArray = np.ceil(MAX_LEVEL * density**0.25).astype(np.int64)
    return levels


def seed_shading(detail: Detail, values: IntArray, block_size: int, colour: str) -> Shading:
    """Return a layer in which a block has more of `colour` the more seeds it holds."""

    def colour_of(level: int) -> str:
        return detail.palette.tint(colour, level / MAX_LEVEL)

    return Shading(depths.SEED_SHADING, seed_levels(values, block_size), colour_of)
