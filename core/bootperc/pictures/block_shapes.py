"""Draws a matrix that is too large to draw cell by cell.

Tiles that are large enough to see are drawn exactly, each as a box with an outline. Everything
else is shaded in blocks (see `shading`), in two layers. The layer beneath the tiles shows the
density of the mutated cells outside any such tile. The layer over them shows that of the seeds.
"""

import numpy as np

from bootperc.merging import Meld, forest_of
from bootperc.pages.density import block_counts
from bootperc.pages.palette import mix
from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation
from bootperc.pictures import depths
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.matrix_grid import empty_matrix, outer_edges
from bootperc.pictures.shading import (
    MAX_LEVEL,
    IntArray,
    Shading,
    add_shadings,
    seed_levels,
    seed_shading,
)
from bootperc.pictures.shapes import Drawing, Pen, rectangle_outline


def seed_matrix(permutation: Permutation, detail: Detail) -> Drawing:
    """Draw the seeds alone, which needs no merging."""
    drawing = empty_matrix(detail)
    values = np.array(permutation.values, dtype=np.int64)

    def make_shadings(block_size: int) -> list[Shading]:
        return [seed_shading(detail, values, block_size, detail.palette.foreground)]

    add_shadings(drawing, permutation.n, detail, make_shadings)
    return drawing


def block_matrix(scene: Scene, detail: Detail) -> Drawing:
    """Draw a scene's large tiles, the filled cells outside them, and its seeds."""
    permutation = scene.frame.permutation
    values = np.array(permutation.values, dtype=np.int64)
    drawing = empty_matrix(detail)

    large_melds = _large_melds(scene, detail)
    for meld in large_melds:
        hue = scene.palette.hue(meld)
        left, top, right, bottom = outer_edges(meld.tile.rectangle, SIDE / permutation.n)
        fill_pen = Pen("box", detail.cell_fill(hue))
        drawing.add(depths.LARGE_TILE_FILL, fill_pen, (left, top), (right, bottom))
        outline = rectangle_outline(left, top, right, bottom)
        drawing.add(depths.TILE_OUTLINE, Pen("line", hue, detail.hairline), *outline)

    def make_shadings(block_size: int) -> list[Shading]:
        return [
            _shade_ones_outside_tiles(scene, detail, large_melds, block_size),
            _shade_seeds_by_tile(scene, detail, large_melds, values, block_size),
        ]

    add_shadings(drawing, permutation.n, detail, make_shadings)
    return drawing


def _large_melds(scene: Scene, detail: Detail) -> list[Meld]:
    """Return the melds to draw exactly: those that are large, and not yet part of a larger one."""
    frame = scene.frame
    n = frame.permutation.n
    two_blocks = 2 * n // detail.max_blocks
    # A tile costs two shapes, so tiles of this size or more use at most about half the budget.
    affordable_size = 4 * n // detail.max_shapes
    min_size = max(two_blocks, affordable_size, 2)

    # The forest's nodes are the n seeds, followed by the merges in the order that they are made.
    forest = forest_of(frame.merging)
    done = slice(n, n + frame.merges)
    has_no_parent_yet = np.asarray(forest.parent)[done] >= done.stop
    is_large = np.asarray(forest.size)[done] >= min_size
    merge_numbers = np.flatnonzero(has_no_parent_yet & is_large) + 1
    return [frame.merging.meld(number) for number in merge_numbers.tolist()]


def _shade_ones_outside_tiles(
    scene: Scene, detail: Detail, large_melds: list[Meld], block_size: int
) -> Shading:
    """Return the layer that shows how much of each block is filled outside the large tiles."""
    palette = scene.palette
    n = scene.frame.permutation.n
    # The first row (or column) of each block, counting from 1, and then one past the last.
    edges = np.array([*range(1, n + 1, block_size), n + 1], dtype=np.int64)
    ones = block_counts(scene.frame.configuration, None, edges.tolist(), edges.tolist())

    for meld in large_melds:
        top, left, bottom, right = meld.tile.rectangle
        rows, cols = _blocks_under(meld, block_size)
        overlap_heights = np.diff(edges.clip(top, bottom + 1))[rows]
        overlap_widths = np.diff(edges.clip(left, right + 1))[cols]
        ones[rows, cols] -= np.outer(overlap_heights, overlap_widths)

    # A count can be negative here: it never included the seeds, but a tile's area does.
    areas = np.outer(np.diff(edges), np.diff(edges))
    levels = np.rint(MAX_LEVEL * ones.clip(0) / areas).astype(np.int64)

    def colour_of(level: int) -> str:
        return mix(palette.background, detail.cell_fill(palette.loose), level / MAX_LEVEL)

    return Shading(depths.CELL_FILL, levels, colour_of)


def _shade_seeds_by_tile(
    scene: Scene, detail: Detail, large_melds: list[Meld], values: IntArray, block_size: int
) -> Shading:
    """Return the layer that shows the seeds of each block, in the hue of the large tile there.

    A block's code holds two numbers, as `hue_number * MAX_LEVEL + level`. The level is from 1 to
    `MAX_LEVEL`. The hue number counts the palette's tile hues from 1, and is 0 outside the tiles.
    """
    palette = scene.palette
    levels = seed_levels(values, block_size)
    hue_numbers = np.zeros_like(levels)
    for meld in large_melds:
        hue_numbers[_blocks_under(meld, block_size)] = 1 + palette.tiles.index(palette.hue(meld))
    codes = np.where(levels > 0, hue_numbers * MAX_LEVEL + levels, 0)

    def colour_of(code: int) -> str:
        hue_number = (code - 1) // MAX_LEVEL
        level = code - hue_number * MAX_LEVEL
        if hue_number == 0:
            return mix(palette.background, palette.foreground, level / MAX_LEVEL)
        hue = palette.tiles[hue_number - 1]
        return mix(detail.cell_fill(hue), hue, level / MAX_LEVEL)

    return Shading(depths.SEEDS_OVER_TILES, codes, colour_of)


def _blocks_under(meld: Meld, block_size: int) -> tuple[slice, slice]:
    """Return the rows and the columns of the blocks that a meld's tile overlaps."""
    top, left, bottom, right = meld.tile.rectangle
    rows = slice((top - 1) // block_size, (bottom - 1) // block_size + 1)
    cols = slice((left - 1) // block_size, (right - 1) // block_size + 1)
    return rows, cols
