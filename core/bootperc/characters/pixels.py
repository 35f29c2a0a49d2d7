"""Draws the body of the matrix when it is zoomed out, with half a character to a block of cells.

A character is about twice as tall as it is wide, so its two halves serve as square *pixels*. Each
pixel stands for a square *block* of cells, and a row of pixels is a *band*. There are two stages:

1. `_bands` gives each pixel a colour and a *level*, which says how solid it is.
2. `_draw_line` makes each two bands into a line of half blocks (▀ ▄ █), or of dots where the blocks
   hold almost nothing.

This runs at every key press, and most steps change few bands, so much of the work is cached. That
is why the arguments are bytes and tuples.

This module loads NumPy, so it is imported only when a matrix is first zoomed out.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby, pairwise, zip_longest
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from bootperc.characters.lines import Line, Segment, highlight_ink, ink
from bootperc.characters.viewport import Axis, Viewport
from bootperc.configuration import MUTABLE, WITNESS, Configuration
from bootperc.merging import Meld
from bootperc.pages.cell_styles import SHADES, is_attacked
from bootperc.pages.density import block_counts, seed_blocks
from bootperc.pages.overlay import Overlay, middles
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene, View, meeting_point
from bootperc.permutation import Permutation

_FULL_LEVEL = 8
_LEVELS_PER_SHADE = 5
"""Divides the sum of two pixels' levels, from 0 to 16, among the four `SHADES`."""

# A block's state is packed into one byte, its code, so that a band's codes can key a cache. The
# code is 0 for an empty block. Otherwise it is 1, plus the flags that apply, plus 4 for each level.
_HAS_NEW_ONES = 1
_HAS_SEED = 2
_CODES_PER_LEVEL = 4

# The characters for when the (upper, lower) pixel is present.
_HALF_BLOCKS = {(True, False): "▀", (False, True): "▄", (True, True): "█"}
_DOTS = {(True, False): "⠛", (False, True): "⣤", (True, True): "⣿"}


class _Pixel(NamedTuple):
    """How one block looks."""

    colour: str
    level: int
    """How solid it is, from 0 to `_FULL_LEVEL`.

    In the view by tiles, this is how many whole eighths of the block are ones.
    """


_Band: TypeAlias = tuple[_Pixel | None, ...]
"""A row of pixels, with None for an empty block."""
_HueSpan: TypeAlias = tuple[range, str]
"""The x positions that a tile covers in a band, and the tile's hue."""
_Marker: TypeAlias = tuple[int, Segment]
"""An x position, and a character to draw there in place of the pixels."""


class _Counts(NamedTuple):
    """The number of seeds, and of all ones, that a configuration has in each visible block."""

    configuration: Configuration
    seeds: NDArray[np.int64]
    ones: NDArray[np.int64]


class _BlockCounter:
    """Counts the ones in the blocks of one viewport, for the configurations of one permutation.

    It keeps its last counts and adds only the difference, which usually lies in a few rows.
    """

    def __init__(self, viewport: Viewport) -> None:
        self._row_edges = viewport.rows.edges
        self._col_edges = viewport.cols.edges
        heights = np.diff(np.array(self._row_edges, np.int64))
        widths = np.diff(np.array(self._col_edges, np.int64))
        self._areas: NDArray[np.int64] = np.multiply.outer(heights, widths)
        self._last: _Counts | None = None

    def seed_flags(self, configuration: Configuration) -> bytes:
        """Return a byte for each block, band after band: 1 if it holds a seed, and otherwise 0."""
        counts = self._last or self._count(configuration)  # the seeds never change
        return (counts.seeds > 0).tobytes()

    def codes(self, configuration: Configuration, previous: Configuration) -> list[bytes]:
        """Return the codes of each band's blocks. Ones are new if `previous` lacks them."""
        counts = self._count(configuration)
        new_ones = block_counts(configuration, previous, self._row_edges, self._col_edges)
        levels = _FULL_LEVEL * counts.ones // self._areas
        codes = (1 + _CODES_PER_LEVEL * levels).astype(np.uint8)
        np.add(codes, _HAS_SEED, out=codes, where=counts.seeds > 0)
        np.add(codes, _HAS_NEW_ONES, out=codes, where=new_ones > 0)
        codes[counts.ones == 0] = 0
        return [band.tobytes() for band in codes]

    def _count(self, configuration: Configuration) -> _Counts:
        edges = (self._row_edges, self._col_edges)
        last = self._last
        if last is None:
            seeds = seed_blocks(configuration, *edges)
            ones = seeds + block_counts(configuration, None, *edges)
        else:
            seeds = last.seeds
            ones = last.ones + block_counts(configuration, last.configuration, *edges)
        counts = _Counts(configuration, seeds, ones)
        self._last = counts
        return counts


@lru_cache(maxsize=3)
def _counter_for(permutation: Permutation, viewport: Viewport) -> _BlockCounter:
    """Return a cached counter. `permutation` is only a key, to keep different matrices apart."""
    return _BlockCounter(viewport)


def pixel_lines(scene: Scene, viewport: Viewport) -> list[Line]:
    """Draw the visible blocks, two bands to a line, without axes."""
    bands = _bands(scene, viewport)
    markers = _markers_by_line(scene, viewport)
    lines = []
    for y, (upper, lower) in enumerate(zip_longest(bands[::2], bands[1::2], fillvalue=())):
        lines.append(_draw_line(upper, lower, markers.get(y, ()), scene.palette))
    return lines


def _bands(scene: Scene, viewport: Viewport) -> list[_Band]:
    frame = scene.frame
    if scene.view is View.KINGS:
        return _king_bands(frame.permutation, viewport, scene.palette)
    if scene.cause:
        return _cause_bands(scene, scene.cause.configuration, viewport)
    if scene.overlay:
        seed_flags = _counter_for(frame.permutation, viewport).seed_flags(frame.configuration)
        bands = _overlay_bands(scene.overlay, seed_flags, viewport, scene.palette)
        return _dim_unlit(bands, scene, viewport) if scene.lit else bands
    return _tile_bands(scene, viewport)


def _markers_by_line(scene: Scene, viewport: Viewport) -> dict[int, tuple[_Marker, ...]]:
    """Return markers for what is too small to see: the witness, the cursor, a proposed merge."""
    palette = scene.palette
    by_cell = dict.fromkeys(
        scene.witness, Segment(WITNESS, highlight_ink(palette, palette.warning))
    )
    if scene.cursor:
        by_cell[scene.cursor] = Segment("┼", highlight_ink(palette, palette.accent))
    if scene.pair:
        by_cell[meeting_point(scene.pair)] = Segment(
            MUTABLE, highlight_ink(palette, palette.accent)
        )

    by_line: dict[int, tuple[_Marker, ...]] = {}
    for cell, segment in by_cell.items():
        if viewport.shows(cell):
            x = viewport.cols.unit_of(cell.col)
            y = viewport.rows.unit_of(cell.row) // 2
            by_line[y] = (*by_line.get(y, ()), (x, segment))
    return by_line


# The view by tiles


def _tile_bands(scene: Scene, viewport: Viewport) -> list[_Band]:
    """Shade each block by how full it is, in the hue of its tile."""
    frame = scene.frame
    palette = scene.palette
    codes = _counter_for(frame.permutation, viewport).codes(frame.configuration, frame.previous)

    hues: list[list[_HueSpan]] = [[] for _ in range(viewport.rows.count)]
    for meld in _large_tiles(scene, viewport.rows):
        top, left, bottom, right = meld.tile.rectangle
        hue_span = (viewport.cols.units_of(left, right), palette.hue(meld))
        for y in viewport.rows.units_of(top, bottom):
            hues[y].append(hue_span)

    lit = _lit_by_band(scene, viewport)
    return [_band(codes[y], tuple(hues[y]), lit[y], palette) for y in range(viewport.rows.count)]


def _cause_bands(scene: Scene, cause: Configuration, viewport: Viewport) -> list[_Band]:
    """Show only the seeds and the cells of a cause, all in the accent colour."""
    palette = scene.palette
    codes = _counter_for(scene.frame.permutation, viewport).codes(cause, previous=cause)
    all_accent = (range(viewport.cols.count), palette.accent)
    return [_band(band_codes, (all_accent,), None, palette) for band_codes in codes]


def _large_tiles(scene: Scene, rows: Axis) -> Iterator[Meld]:
    """Yield the tiles that meet the middle row of a band, and are taller than half that band.

    Only these are drawn in their own hues, since smaller tiles would just speckle the picture.
    """
    configuration = scene.frame.configuration
    last_row_seen = 0  # the bottom of the last tile that was looked at
    for top, stop in pairwise(rows.edges):
        middle_row = (top + stop - 1) // 2
        if middle_row <= last_row_seen:
            continue
        half_band = max((stop - top) // 2, 1)
        # A row with few ones cannot be in a large tile, which saves looking its tile up.
        if len(configuration.row(middle_row)) > half_band:
            meld = scene.tile_of_row(middle_row)
            last_row_seen = meld.tile.rectangle.bottom
            if meld.size > half_band:
                yield meld


def _lit_by_band(scene: Scene, viewport: Viewport) -> list[range | None]:
    """For each band, return the x positions to highlight, or None to draw the band as usual.

    The rest of a band that has a range is dimmed, so an empty range dims all of it.
    """
    lit: list[range | None] = [None] * viewport.rows.count
    if scene.lit or (scene.picked and not scene.cursor and not scene.pair):
        lit = [range(0)] * viewport.rows.count
    # In reverse, so that a band which meets several rectangles is left with the first.
    for top, left, bottom, right in reversed(scene.highlighted_boxes):
        xs = viewport.cols.units_of(left, right)
        for y in viewport.rows.units_of(top, bottom):
            lit[y] = xs
    return lit


@lru_cache(maxsize=512)
def _band(codes: bytes, hues: tuple[_HueSpan, ...], lit: range | None, palette: Palette) -> _Band:
    """Turn one band's codes into pixels. `lit` is as `_lit_by_band` returns it."""
    width = len(codes)
    hue_by_x = [palette.loose] * width
    for xs, hue in hues:
        hue_by_x[xs.start : xs.stop] = [hue] * len(xs)
    is_lit_by_x = [None] * width if lit is None else [x in lit for x in range(width)]

    pixels: list[_Pixel | None] = []
    for (code, hue, is_lit), run in groupby(zip(codes, hue_by_x, is_lit_by_x, strict=True)):
        pixels += [_pixel(code, hue, is_lit, palette)] * len(list(run))
    return tuple(pixels)


@lru_cache(maxsize=4096)
def _pixel(code: int, hue: str, is_lit: bool | None, palette: Palette) -> _Pixel | None:
    """Return the pixel for a block's code. `is_lit` is None if it is neither lit nor dimmed."""
    if code == 0:
        if is_lit and not palette.flat:
            return _Pixel(palette.tint(palette.foreground, 0.16), _FULL_LEVEL // 2)  # a faint glow
        return None

    level, flags = divmod(code - 1, _CODES_PER_LEVEL)
    is_dimmed = is_lit is False
    if is_dimmed:
        return _Pixel(palette.muted if palette.flat else palette.tint(hue, 0.25), level)
    if level == 0:
        return _Pixel(palette.accent if flags & _HAS_NEW_ONES else hue, level)

    # As with large cells, seeds are brightest, then new ones, and then earlier ones.
    if flags & _HAS_SEED:
        brightness = 1.0
    elif flags & _HAS_NEW_ONES:
        brightness = 0.72
    else:
        brightness = 0.46
    return _Pixel(palette.tint(hue, brightness * (0.5 + 0.5 * level / _FULL_LEVEL)), level)


# The other views


@lru_cache(maxsize=2)
def _overlay_bands(
    overlay: Overlay, seed_flags: bytes, viewport: Viewport, palette: Palette
) -> list[_Band]:
    """Colour each block by the overlay's number at its middle cell.

    A block with no number there still shows if it holds a seed: where nothing grows, the seeds are
    all that there is to see.
    """
    is_one_cell_each = viewport.zoom.block <= 1
    seed_pixel = _Pixel(palette.foreground, _FULL_LEVEL if is_one_cell_each else 0)

    def pixel(value: int | None, has_seed: int) -> _Pixel | None:
        # A seed's number is 0. In a block of several cells, that takes the scale's first colour.
        if value is None or (value == 0 and is_one_cell_each):
            return seed_pixel if has_seed else None
        fraction = overlay.fraction(value)
        return _Pixel(palette.ramp(fraction), 1 + int(fraction * (_FULL_LEVEL - 1)))

    width = viewport.cols.count
    table = overlay.table(middles(viewport.rows.edges), middles(viewport.cols.edges))
    bands = []
    for y, values in enumerate(table):
        band_flags = seed_flags[y * width : (y + 1) * width]
        bands.append(tuple(map(pixel, values, band_flags)))
    return bands


def _dim_unlit(bands: list[_Band], scene: Scene, viewport: Viewport) -> list[_Band]:
    """Dim every pixel that is outside the scene's lit rectangles."""
    lit_areas = [
        (viewport.cols.units_of(box.left, box.right), viewport.rows.units_of(box.top, box.bottom))
        for box in scene.lit
    ]

    def dimmed(pixel: _Pixel | None, x: int, y: int) -> _Pixel | None:
        if pixel is None or any(y in ys and x in xs for xs, ys in lit_areas):
            return pixel
        return pixel._replace(colour=scene.palette.tint(pixel.colour, 0.35))

    dimmed_bands = []
    for y, band in enumerate(bands):
        dimmed_bands.append(tuple(dimmed(pixel, x, y) for x, pixel in enumerate(band)))
    return dimmed_bands


@lru_cache(maxsize=1)
def _king_bands(permutation: Permutation, viewport: Viewport, palette: Palette) -> list[_Band]:
    """Show a block faintly if it holds only safe kings, and solidly if any is attacked."""
    rows = viewport.rows
    cols = viewport.cols
    safe = _Pixel(palette.tiles[0], level=0)
    attacked = _Pixel(palette.warning, level=_FULL_LEVEL)

    bands: list[list[_Pixel | None]] = [[None] * cols.count for _ in range(rows.count)]
    for x, (start, stop) in enumerate(pairwise(cols.edges)):
        for col in range(start, stop):
            y = rows.unit_of(permutation.seed(col).row)
            if not 0 <= y < rows.count:
                continue
            if is_attacked(permutation, col):
                bands[y][x] = attacked
            elif bands[y][x] is None:
                bands[y][x] = safe
    return [tuple(band) for band in bands]


# From pixels to characters


@lru_cache(maxsize=512)
def _draw_line(upper: _Band, lower: _Band, markers: tuple[_Marker, ...], palette: Palette) -> Line:
    """Draw two bands as one line. `lower` is empty under the last of an odd number of bands."""
    characters: list[Segment] = []
    for (upper_pixel, lower_pixel), run in groupby(zip_longest(upper, lower)):
        characters += [_character(upper_pixel, lower_pixel, palette)] * len(list(run))
    for x, marker in markers:
        characters[x] = marker
    return [Segment(text * len(list(run)), style) for (text, style), run in groupby(characters)]


@lru_cache(maxsize=4096)
def _character(upper: _Pixel | None, lower: _Pixel | None, palette: Palette) -> Segment:
    """Return the one character that best shows two pixels."""
    background = None if palette.flat else palette.tint(palette.foreground, 0.04)
    pixels = [pixel for pixel in (upper, lower) if pixel]
    if not pixels:
        return Segment(" ", ink(None, background))

    halves = (upper is not None, lower is not None)
    # Where only one colour can be shown, the fuller pixel wins, and on a tie the accent does.
    strongest = max(pixels, key=lambda pixel: (pixel.level, pixel.colour == palette.accent))
    if strongest.level == 0:
        return Segment(_DOTS[halves], ink(strongest.colour, background))
    if palette.flat:
        if all(pixel.level == _FULL_LEVEL for pixel in pixels):
            return Segment(_HALF_BLOCKS[halves], ink(strongest.colour))
        total_level = sum(pixel.level for pixel in pixels)
        return Segment(SHADES[total_level // _LEVELS_PER_SHADE], ink(strongest.colour))

    # Dots cannot share a character with a half block, so a pixel of level 0 is a faint half block.
    colours = [pixel.colour if pixel.level else palette.tint(pixel.colour, 0.3) for pixel in pixels]
    if len(colours) == 1:
        return Segment(_HALF_BLOCKS[halves], ink(colours[0], background))
    upper_colour, lower_colour = colours
    return Segment("█" if upper_colour == lower_colour else "▀", ink(upper_colour, lower_colour))
