"""The matrix in half blocks, each shaded by how full its block of cells is."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby, pairwise, zip_longest
from typing import NamedTuple

from rich.segment import Segment

from bootperc import Configuration, Permutation
from bootperc.configuration import WITNESS
from bootperc_tui.drawing.looks import SHADES, is_attacked
from bootperc_tui.drawing.sheet import Line
from bootperc_tui.drawing.viewport import Axis, Viewport
from bootperc_tui.palette import Palette, ink, mix
from bootperc_tui.scene import Scene, View

STIPPLE = "⠛⣤⣿"
"""Blocks that hold little more than seeds: the upper half, the lower half, and both."""
_LEVELS = 8


class _Pixel(NamedTuple):
    colour: str
    level: int
    """From 0, for almost nothing, to `_LEVELS`, for all ones."""


_Band = tuple[_Pixel | None, ...]
_Counts = tuple[int, ...]


class BlockCounter:
    """Counts the ones in each block, reusing the last picture's bands where rows are unchanged."""

    def __init__(self) -> None:
        self._axes: tuple[Axis, Axis] | None = None
        self._recent: list[tuple[Configuration, list[_Counts]]] = []

    def counts(self, configuration: Configuration, viewport: Viewport) -> list[_Counts]:
        if self._axes != (viewport.rows, viewport.cols):
            self._axes, self._recent = (viewport.rows, viewport.cols), []
        bands = []
        for at, (top, stop) in enumerate(pairwise(viewport.rows.edges)):
            rows = range(top, stop)
            known = (old[at] for other, old in self._recent if other.same_rows(configuration, rows))
            bands.append(
                next(known, ()) or tuple(configuration.block_counts(rows, viewport.cols.edges))
            )
        self._recent = [(configuration, bands), *self._recent[:2]]
        return bands


def pixel_lines(scene: Scene, viewport: Viewport, counter: BlockCounter) -> list[Line]:
    """The visible blocks, two bands to a line, without axes."""
    if scene.view is View.KINGS:
        bands = _king_bands(scene.frame.permutation, viewport, scene.palette)
    elif scene.overlay and not scene.cause:
        bands = _overlay_bands(scene, viewport)
    else:
        bands = _tile_bands(scene, viewport, counter)
    pins = dict.fromkeys(scene.witness, Segment(WITNESS, scene.palette.chip(scene.palette.warning)))
    if scene.cursor:
        pins[scene.cursor] = Segment("┼", scene.palette.chip(scene.palette.accent))
    by_line: dict[int, dict[int, Segment]] = {}
    for cell, pin in pins.items():
        if viewport.shows(cell):
            y, x = viewport.rows.unit_of(cell.row) // 2, viewport.cols.unit_of(cell.col)
            by_line.setdefault(y, {})[x] = pin
    return [
        _line(upper, lower, tuple(by_line.get(y, {}).items()), scene.palette)
        for y, (upper, lower) in enumerate(zip_longest(bands[::2], bands[1::2], fillvalue=()))
    ]


def _tile_bands(scene: Scene, viewport: Viewport, counter: BlockCounter) -> list[_Band]:
    frame, palette, cols = scene.frame, scene.palette, viewport.cols
    before = counter.counts(frame.previous, viewport)
    now = counter.counts(frame.configuration, viewport)
    cause = counter.counts(scene.cause.configuration, viewport) if scene.cause else None
    chosen = scene.selected
    bands = []
    for at, (top, stop) in enumerate(pairwise(viewport.rows.edges)):
        if cause:
            bands.append(
                _band(
                    cause[at],
                    cause[at],
                    stop - top,
                    cols.edges,
                    range(cols.count),
                    palette.accent,
                    None,
                    palette,
                )
            )
            continue
        meld = scene.tile_of_row((top + stop - 1) // 2)
        # A tile much smaller than a block would only add noise to its colour.
        tile = cols.units_of(meld.first, meld.last) if 2 * meld.size > stop - top else range(0)
        lit = None
        if chosen:
            row, col, size = chosen.tile
            lit = (
                cols.units_of(col, col + size - 1) if row < stop and top < row + size else range(0)
            )
        hue = palette.hue(meld) if tile else palette.loose
        bands.append(_band(now[at], before[at], stop - top, cols.edges, tile, hue, lit, palette))
    return bands


@lru_cache(maxsize=512)
def _band(
    now: _Counts,
    before: _Counts,
    height: int,
    edges: Sequence[int],
    tile: range,
    hue: str,
    lit: range | None,
    palette: Palette,
) -> _Band:
    pixels: list[_Pixel | None] = []
    for x, ones in enumerate(now):
        if not ones:
            glow = lit and x in lit and not palette.flat
            pixels.append(_Pixel(palette.tint(palette.foreground, 0.16), 4) if glow else None)
            continue
        area = height * (edges[x + 1] - edges[x])
        level = _LEVELS * ones // area
        colour, is_new = hue if x in tile else palette.loose, ones != before[x]
        if lit is not None and x not in lit:
            colour = palette.muted if palette.flat else palette.tint(colour, 0.35)
        elif is_new and not level:
            colour = palette.accent
        elif level and not palette.flat:
            colour = palette.tint(colour, (0.65 if is_new else 0.4) + 0.035 * level)
            colour = mix(colour, palette.foreground, 0.12) if is_new else colour
        pixels.append(_Pixel(colour, level))
    return tuple(pixels)


def _overlay_bands(scene: Scene, viewport: Viewport) -> list[_Band]:
    overlay, palette = scene.overlay, scene.palette
    assert overlay is not None
    bands = []
    for top, stop in pairwise(viewport.rows.edges):
        band: list[_Pixel | None] = []
        for left, right in pairwise(viewport.cols.edges):
            block = (
                v for row in overlay.table[top - 1 : stop - 1] for v in row[left - 1 : right - 1]
            )
            value = min((v for v in block if v is not None), default=None)
            if value:
                fraction = overlay.fraction(value)
                band.append(_Pixel(palette.ramp(fraction), 1 + int(fraction * (_LEVELS - 1))))
            else:
                band.append(None if value is None else _Pixel(palette.foreground, _LEVELS))
        bands.append(tuple(band))
    return bands


@lru_cache(maxsize=1)
def _king_bands(permutation: Permutation, viewport: Viewport, palette: Palette) -> list[_Band]:
    rows, cols = viewport.rows, viewport.cols
    bands: list[list[_Pixel | None]] = [[None] * cols.count for _ in range(rows.count)]
    safe, attacked = _Pixel(palette.tiles[2], 0), _Pixel(palette.warning, _LEVELS)
    for x, (left, right) in enumerate(pairwise(cols.edges)):
        for col in range(left, right):
            if 0 <= (y := rows.unit_of(permutation.seed(col).row)) < rows.count:
                bands[y][x] = attacked if is_attacked(permutation, col) else bands[y][x] or safe
    return list(map(tuple, bands))


@lru_cache(maxsize=512)
def _line(
    upper: _Band, lower: _Band, pins: tuple[tuple[int, Segment], ...], palette: Palette
) -> Line:
    chars = [_character(top, bottom, palette) for top, bottom in zip_longest(upper, lower)]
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
