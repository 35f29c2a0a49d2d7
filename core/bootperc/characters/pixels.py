"""The matrix in half blocks, each shaded by how full its block of cells is.

This module loads NumPy, so it is imported only when a matrix is first zoomed out.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby, pairwise, zip_longest
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bootperc.characters.lines import Line, Segment, chip, ink
from bootperc.characters.viewport import Axis, Viewport
from bootperc.configuration import MUTABLE, WITNESS, Configuration
from bootperc.merging import Meld
from bootperc.pages.cell_styles import SHADES, is_attacked
from bootperc.pages.density import block_counts, seed_blocks
from bootperc.pages.overlay import Overlay, middles
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene, View, meeting_point
from bootperc.permutation import Permutation

STIPPLE = "⠛⣤⣿"
"""Blocks that hold little more than seeds: the upper half, the lower half, and both."""
_LEVELS = 8


class _Pixel(NamedTuple):
    colour: str
    level: int
    """From 0, for almost nothing, to `_LEVELS`, for all ones."""


_Band = tuple[_Pixel | None, ...]
_Counts = NDArray[np.int64]


class _Counter:
    """The ones in each block of one view, kept up to date from the last configuration seen."""

    def __init__(self, viewport: Viewport) -> None:
        self._edges = viewport.rows.edges, viewport.cols.edges
        self._areas = np.outer(*(np.diff(np.array(cuts, np.int64)) for cuts in self._edges))
        self._last: tuple[Configuration, _Counts, _Counts] | None = None

    def seeded(self, now: Configuration) -> bytes:
        """For each block in reading order, whether it has a seed."""
        if self._last is None:
            self.codes(now, now)
        assert self._last
        return (self._last[1] > 0).tobytes()

    def codes(self, now: Configuration, before: Configuration) -> list[bytes]:
        """A byte for each block: 0 if it is empty, else its level and two flags."""
        if self._last is None:
            seeds = seed_blocks(now, *self._edges)
            ones = seeds + block_counts(now, None, *self._edges)
        else:
            last, seeds, ones = self._last
            ones = ones + block_counts(now, last, *self._edges)
        self._last = now, seeds, ones
        is_new = block_counts(now, before, *self._edges) > 0
        codes = (1 + 4 * (_LEVELS * ones // self._areas) + 2 * (seeds > 0) + is_new) * (ones > 0)
        return [band.tobytes() for band in codes.astype(np.uint8)]


@lru_cache(maxsize=3)
def _counter(permutation: Permutation, viewport: Viewport) -> _Counter:
    return _Counter(viewport)


def pixel_lines(scene: Scene, viewport: Viewport) -> list[Line]:
    """The visible blocks, two bands to a line, without axes."""
    if scene.view is View.KINGS:
        bands = _king_bands(scene.frame.permutation, viewport, scene.palette)
    elif scene.overlay and not scene.cause:
        seeds = _counter(scene.frame.permutation, viewport).seeded(scene.frame.configuration)
        bands = _overlay_bands(scene.overlay, seeds, viewport, scene.palette)
        bands = _dimmed(bands, scene, viewport) if scene.lit else bands
    else:
        bands = _tile_bands(scene, viewport)
    pins = dict.fromkeys(
        scene.witness, Segment(WITNESS, chip(scene.palette, scene.palette.warning))
    )
    if scene.cursor:
        pins[scene.cursor] = Segment("┼", chip(scene.palette, scene.palette.accent))
    if scene.pair:
        pins[meeting_point(scene.pair)] = Segment(
            MUTABLE, chip(scene.palette, scene.palette.accent)
        )
    by_line: dict[int, dict[int, Segment]] = {}
    for cell, pin in pins.items():
        if viewport.shows(cell):
            y, x = viewport.rows.unit_of(cell.row) // 2, viewport.cols.unit_of(cell.col)
            by_line.setdefault(y, {})[x] = pin
    return [
        _line(upper, lower, tuple(by_line.get(y, {}).items()), scene.palette)
        for y, (upper, lower) in enumerate(zip_longest(bands[::2], bands[1::2], fillvalue=()))
    ]


def _tile_bands(scene: Scene, viewport: Viewport) -> list[_Band]:
    frame, palette, rows, cols = scene.frame, scene.palette, viewport.rows, viewport.cols
    counter = _counter(frame.permutation, viewport)
    hues: list[list[tuple[range, str]]] = [[] for _ in range(rows.count)]
    if scene.cause:
        codes = counter.codes(scene.cause.configuration, scene.cause.configuration)
        hues = [[(range(cols.count), palette.accent)]] * rows.count
    else:
        codes = counter.codes(frame.configuration, frame.previous)
        for meld in _large_tiles(scene, rows):
            top, left, bottom, right = meld.tile.rectangle
            span = cols.units_of(left, right), palette.hue(meld)
            for y in rows.units_of(top, bottom):
                hues[y].append(span)
    lit: list[range | None] = [None] * rows.count
    if not scene.cause and (boxes := scene.lit or ([scene.picked] if scene.picked else [])):
        lit = [range(0) if scene.lit or not (scene.cursor or scene.pair) else None] * rows.count
        for top, left, bottom, right in reversed(boxes):
            for y in rows.units_of(top, bottom):
                lit[y] = cols.units_of(left, right)
    return [_band(codes[y], tuple(hues[y]), lit[y], palette) for y in range(rows.count)]


def _large_tiles(scene: Scene, rows: Axis) -> Iterator[Meld]:
    """The tiles that cover half a band or more. Smaller ones would only add noise."""
    passed, now = 0, scene.frame.configuration
    for top, stop in pairwise(rows.edges):
        middle, least = (top + stop - 1) // 2, max((stop - top) // 2, 1)
        if middle > passed and len(now.row(middle)) > least:
            meld = scene.tile_of_row(middle)
            passed = meld.tile.rectangle.bottom
            if meld.size > least:
                yield meld


@lru_cache(maxsize=512)
def _band(
    codes: bytes, hues: tuple[tuple[range, str], ...], lit: range | None, palette: Palette
) -> _Band:
    colours = [palette.loose] * len(codes)
    for span, hue in hues:
        colours[span.start : span.stop] = [hue] * len(span)
    inside = [None] * len(codes) if lit is None else [x in lit for x in range(len(codes))]
    pixels: list[_Pixel | None] = []
    for alike, run in groupby(zip(codes, colours, inside, strict=True)):
        pixels += [_pixel(*alike, palette)] * len(list(run))
    return tuple(pixels)


@lru_cache(maxsize=4096)
def _pixel(code: int, hue: str, lit: bool | None, palette: Palette) -> _Pixel | None:
    """As with large cells, seeds are brightest, then new ones, then earlier ones."""
    if not code:
        glows = lit and not palette.flat
        return _Pixel(palette.tint(palette.foreground, 0.16), _LEVELS // 2) if glows else None
    level, seeded, new = (code - 1) // 4, (code - 1) & 2, (code - 1) & 1
    if lit is False:
        return _Pixel(palette.muted if palette.flat else palette.tint(hue, 0.25), level)
    if not level:
        return _Pixel(palette.accent if new else hue, level)
    strength = 1 if seeded else 0.72 if new else 0.46
    return _Pixel(palette.tint(hue, strength * (0.5 + 0.5 * level / _LEVELS)), level)


@lru_cache(maxsize=2)
def _overlay_bands(
    overlay: Overlay, seeds: bytes, viewport: Viewport, palette: Palette
) -> list[_Band]:
    """Where nothing grows, the seeds are all that there is to see."""

    def pixel(value: int | None, is_seeded: int) -> _Pixel | None:
        if value or (value == 0 and viewport.zoom.block > 1):
            fraction = overlay.fraction(value)
            return _Pixel(palette.ramp(fraction), 1 + int(fraction * (_LEVELS - 1)))
        level = _LEVELS if viewport.zoom.block <= 1 else 0
        return _Pixel(palette.foreground, level) if is_seeded else None

    table, flags = (
        overlay.table(middles(viewport.rows.edges), middles(viewport.cols.edges)),
        iter(seeds),
    )
    return [tuple(map(pixel, row, flags)) for row in table]


def _dimmed(bands: list[_Band], scene: Scene, viewport: Viewport) -> list[_Band]:
    """All but the blocks that are lit."""
    rows, cols, palette = viewport.rows, viewport.cols, scene.palette
    spans = [
        (rows.units_of(box.top, box.bottom), cols.units_of(box.left, box.right))
        for box in scene.lit
    ]

    def shown(pixel: _Pixel | None, y: int, x: int) -> _Pixel | None:
        if pixel is None or any(y in ys and x in xs for ys, xs in spans):
            return pixel
        return pixel._replace(colour=palette.tint(pixel.colour, 0.35))

    return [
        tuple(shown(pixel, y, x) for x, pixel in enumerate(band)) for y, band in enumerate(bands)
    ]


@lru_cache(maxsize=1)
def _king_bands(permutation: Permutation, viewport: Viewport, palette: Palette) -> list[_Band]:
    rows, cols = viewport.rows, viewport.cols
    bands: list[list[_Pixel | None]] = [[None] * cols.count for _ in range(rows.count)]
    safe, attacked = _Pixel(palette.tiles[0], 0), _Pixel(palette.warning, _LEVELS)
    for x, (left, right) in enumerate(pairwise(cols.edges)):
        for col in range(left, right):
            if 0 <= (y := rows.unit_of(permutation.seed(col).row)) < rows.count:
                bands[y][x] = attacked if is_attacked(permutation, col) else bands[y][x] or safe
    return list(map(tuple, bands))


@lru_cache(maxsize=512)
def _line(
    upper: _Band, lower: _Band, pins: tuple[tuple[int, Segment], ...], palette: Palette
) -> Line:
    chars: Line = []
    for (top, bottom), alike in groupby(zip_longest(upper, lower)):
        chars += [_character(top, bottom, palette)] * len(list(alike))
    for x, pin in pins:
        chars[x] = pin
    return [Segment(char.text * len(list(run)), char.style) for char, run in groupby(chars)]


@lru_cache(maxsize=4096)
def _character(top: _Pixel | None, bottom: _Pixel | None, palette: Palette) -> Segment:
    ground = None if palette.flat else palette.tint(palette.foreground, 0.04)
    present = [pixel for pixel in (top, bottom) if pixel]
    if not present:
        return Segment(" ", ink(None, ground))
    halves = (top is not None) + 2 * (bottom is not None) - 1
    strongest = max(present, key=lambda pixel: (pixel.level, pixel.colour == palette.accent))
    if not strongest.level:
        return Segment(STIPPLE[halves], ink(strongest.colour, ground))
    if palette.flat:
        shade = SHADES[min(sum(pixel.level for pixel in present) // 5, 3)]
        char = "▀▄█"[halves] if all(pixel.level == _LEVELS for pixel in present) else shade
        return Segment(char, ink(strongest.colour))
    colours = [p.colour if p.level else palette.tint(p.colour, 0.3) for p in present]
    if len(set(colours)) == 2:
        return Segment("▀", ink(*colours))
    return Segment("▀▄█"[halves], ink(colours[0], colours[0] if halves == 2 else ground))
