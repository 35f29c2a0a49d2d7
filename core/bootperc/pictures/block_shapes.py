"""A matrix too large for cells: its big tiles exactly, and the rest shaded by blocks."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bootperc.merging import Meld, forest_of
from bootperc.pages.density import block_counts
from bootperc.pages.palette import mix
from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shapes import Drawing, Pen, ring

Grid = NDArray[np.int64]
_LEVELS = 6


class Shading(NamedTuple):
    """A number for each block, 0 for none, and the colour that each number stands for."""

    depth: int
    codes: Grid
    colour: Callable[[int], str]


def shade(
    drawing: Drawing, n: int, detail: Detail, layers: Callable[[int], Sequence[Shading]]
) -> None:
    """Add the finest blocks that the detail can afford. `layers` is given a block's side."""
    side = -(-n // detail.blocks)
    while True:
        found = [(layer, _boxes(layer.codes)) for layer in layers(side)]
        if sum(len(boxes) for _, boxes in found) <= detail.shapes or side >= n:
            break
        side = side * 4 // 3 + 1
    for layer, boxes in found:
        pens = {code: Pen("box", layer.colour(code)) for code in np.unique(boxes[:, 4]).tolist()}
        corners = (np.minimum(boxes[:, :4] * side, n) * (SIDE / n)).tolist()
        for (left, top, right, bottom), code in zip(corners, boxes[:, 4].tolist(), strict=True):
            drawing.add(layer.depth, pens[code], (left, top), (right, bottom))


def _boxes(codes: Grid) -> Grid:
    """Left, top, right, bottom and code of each run along a row; equal rows are joined."""
    rows, cuts = np.nonzero(np.diff(codes, axis=1, prepend=-1, append=-1))
    starts = np.flatnonzero(rows[:-1] == rows[1:])
    runs = np.stack([rows[starts], cuts[starts], cuts[starts + 1], 0 * starts])
    runs[3] = codes[runs[0], runs[1]]
    runs = runs[:, runs[3] > 0]
    row, left, right, code = runs = runs[:, np.lexsort(runs)]
    goes_on = (np.diff(runs) == np.array([[1], [0], [0], [0]])).all(axis=0)
    first, last = np.ones((2, len(row)), dtype=np.bool_)
    first[1:] = last[:-1] = ~goes_on
    return np.stack([left[first], row[first], right[first], row[last] + 1, code[first]], axis=1)


def seed_levels(values: Grid, side: int, chosen: NDArray[np.bool_] | slice = slice(None)) -> Grid:
    """From 0 to `_LEVELS`. It rises as a fourth root, so that one seed in a block still shows."""
    n = len(values)
    across = -(-n // side)
    places = (n - values) // side * across + np.arange(n) // side
    counts = np.bincount(places[chosen], minlength=across**2).reshape(across, across)
    levels: Grid = np.ceil(_LEVELS * (counts / side) ** 0.25).astype(np.int64)
    return levels


def seed_shading(detail: Detail, values: Grid, side: int, colour: str) -> Shading:
    return Shading(
        5, seed_levels(values, side), lambda level: detail.palette.tint(colour, level / _LEVELS)
    )


def seed_matrix(permutation: Permutation, detail: Detail) -> Drawing:
    drawing, values = detail.square(), np.array(permutation.values, dtype=np.int64)
    ink = detail.palette.foreground
    shade(drawing, permutation.n, detail, lambda side: [seed_shading(detail, values, side, ink)])
    return drawing


def block_matrix(scene: Scene, detail: Detail) -> Drawing:
    frame, palette = scene.frame, scene.palette
    n, values = frame.permutation.n, np.array(frame.permutation.values, dtype=np.int64)
    drawing = detail.square()
    tiles = _large_tiles(scene, max(2 * n // detail.blocks, 4 * n // detail.shapes, 2))
    for meld in tiles:
        top, left, bottom, right = meld.tile.rectangle
        x, y, far_x, far_y = (SIDE / n * edge for edge in (left - 1, top - 1, right, bottom))
        drawing.add(1, Pen("box", detail.ground(palette.hue(meld))), (x, y), (far_x, far_y))
        drawing.add(4, Pen("line", palette.hue(meld), detail.hair), *ring(x, y, far_x, far_y))

    def loose(level: int) -> str:
        return mix(palette.background, detail.ground(palette.loose), level / _LEVELS)

    def seeded(code: int) -> str:
        owner, level = divmod(code - 1, _LEVELS)
        hue = palette.tiles[owner - 1] if owner else palette.foreground
        return mix(detail.ground(hue) if owner else palette.background, hue, (level + 1) / _LEVELS)

    def layers(side: int) -> list[Shading]:
        edges = np.array([*range(1, n + 1, side), n + 1], dtype=np.int64)
        ones = block_counts(frame.configuration, None, edges.tolist(), edges.tolist())
        owners = np.zeros_like(ones)
        for meld in tiles:
            top, left, bottom, right = meld.tile.rectangle
            rows, cols = (
                slice((a - 1) // side, (b - 1) // side + 1)
                for a, b in ((top, bottom), (left, right))
            )
            heights = np.diff(edges.clip(top, bottom + 1))[rows]
            ones[rows, cols] -= np.outer(heights, np.diff(edges.clip(left, right + 1))[cols])
            owners[rows, cols] = 1 + palette.tiles.index(palette.hue(meld))
        areas = np.outer(np.diff(edges), np.diff(edges))
        density = np.rint(_LEVELS * ones.clip(0) / areas).astype(np.int64)
        seeds = seed_levels(values, side)
        return [
            Shading(0, density, loose),
            Shading(2, (owners * _LEVELS + seeds) * (seeds > 0), seeded),
        ]

    shade(drawing, n, detail, layers)
    return drawing


def _large_tiles(scene: Scene, least: int) -> list[Meld]:
    merging, merges = scene.frame.merging, scene.frame.merges
    forest = forest_of(merging)
    made = slice(forest.n, forest.n + merges)
    standing = np.asarray(forest.parent)[made] >= made.stop
    numbers = np.flatnonzero(standing & (np.asarray(forest.size)[made] >= least)) + 1
    return [merging.meld(number) for number in numbers.tolist()]
