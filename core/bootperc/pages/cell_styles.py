"""Decides the symbol and the colours of each cell, for a matrix that is drawn in characters.

`row_runs` is the way in. It describes a row as runs of neighbouring cells that look alike. In the
ordinary view, by tiles, a row is only a few runs however long it is, so each run is styled once.
The other two views, an overlay of numbers and the chessboard, style every visible cell.

For each view, a function `_..._row` works out what is common to one row, and returns a function
from a column to its `CellStyle`. `characters/cell_lines.py` turns the styles into characters.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.geometry import Cell
from bootperc.merging import Meld
from bootperc.pages.annotations import legs_of
from bootperc.pages.marks import Mark
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene, View, component_at
from bootperc.permutation import Permutation

if TYPE_CHECKING:
    from bootperc.pages.overlay import Overlay

CAUSE = "*"
"""The symbol of a cell that is among those needed to fill the cell under inspection."""
KING = "♔"
ATTACKED_KING = "♚!"
LEGEND = {SEED: "seed", ONE: "one", NEW: "new", MUTABLE: "mutable", EMPTY: "empty"}
"""What a legend calls each symbol."""
SHADES = "░▒▓█"
"""Textures from light to solid, which take the place of tints if `Palette.flat` is set."""

# How much of its hue is in the fill of each kind of cell, from 0 (none) to 1 (the hue itself).
_FILL_AMOUNTS = {SEED: 1, WITNESS: 1, NEW: 0.66, CAUSE: 0.66, ONE: 0.34, MUTABLE: 0.17, EMPTY: 0.05}

# Strengths, by which `style_for_mark` multiplies those amounts.
_DIMMED = 0.4
_NORMAL = 1
_EMPTY_IN_COMPONENT = 2
_EMPTY_HIGHLIGHTED = 4
_WEAKEST_TEXTURED = 3
"""In a flat palette, an empty cell of this strength or more is given a texture and a colour."""
# While the user is choosing a merge, each possible merge is "on offer". These strengths give the
# mutable and the empty cells of its square nearly the same fill: about 0.15, or 0.44 if the merge
# is the highlighted one.
_OFFERED = {MUTABLE: 1, EMPTY: 2.9}
_OFFERED_AND_HIGHLIGHTED = {MUTABLE: 2.6, EMPTY: 8.8}

_NO_COLUMNS = range(0)


class CellStyle(NamedTuple):
    """How one cell looks."""

    mark: str
    """The symbol or number in the cell."""
    colour: str
    """The colour of the mark."""
    fill: str | None = None
    """The colour behind the mark. A flat palette has no fills."""
    texture: str = " "
    """The character that surrounds the mark in a large cell."""
    solid: bool = False
    """Whether to draw in reverse video, which is how a flat palette fills a cell with `colour`."""
    cursor: bool = False
    """Whether the cursor is on the cell."""


_StyleOfColumn: TypeAlias = Callable[[int], CellStyle]


@lru_cache(maxsize=1024)
def style_for_mark(palette: Palette, mark: str, hue: str, strength: float = _NORMAL) -> CellStyle:
    """Return the style of a cell that holds a mark, such as `SEED` or `EMPTY`, in shades of `hue`.

    A `strength` below 1 dims the cell, and one above 1 deepens its fill.
    """
    if palette.flat:
        return _flat_style(palette, mark, hue, strength)
    fill_amount = _FILL_AMOUNTS[mark]
    if strength < _NORMAL:
        colour = palette.tint(hue, 0.7 if mark in (SEED, WITNESS) else 0.45)
    elif mark == ONE:
        colour = palette.tint(hue, 0.85)
    elif mark == MUTABLE:
        colour = hue
    elif mark == EMPTY:
        colour = palette.tint(hue, 0.4)
    else:
        colour = palette.background  # the other marks stand on a strong fill
    return CellStyle(mark, colour, fill=palette.tint(hue, min(fill_amount * strength, 1)))


def _flat_style(palette: Palette, mark: str, hue: str, strength: float) -> CellStyle:
    if strength < _NORMAL or (mark == EMPTY and strength < _WEAKEST_TEXTURED):
        return CellStyle(mark, palette.muted)
    colour = palette.foreground if mark == SEED else hue
    texture = "░" if mark in (NEW, EMPTY) else " "
    return CellStyle(mark, colour, texture=texture, solid=mark not in (MUTABLE, EMPTY))


def row_runs(
    scene: Scene, rows: range, cols: range, max_digits: int = 1
) -> Iterator[Iterator[tuple[range, CellStyle]]]:
    """For each of `rows`, yield `cols` divided into runs of columns, each with its style.

    Rows and columns count from 1. An overlay's numbers are written in the cells only if none has
    more than `max_digits` digits.
    """
    for row_index, row in enumerate(rows):
        if scene.view is View.KINGS:
            style_of = _chess_row(scene, row)
            run_starts = list(cols)
        elif scene.overlay and not scene.cause:
            values = _visible_values(scene.overlay, rows, cols)[row_index]
            style_of = _overlay_row(scene, row, dict(zip(cols, values, strict=True)), max_digits)
            run_starts = list(cols)
        else:
            style_of, run_starts = _tile_row(scene, row)
        if scene.labels or scene.path or scene.withheld:
            style_of = _with_annotations(scene, row, style_of)
            run_starts = list(cols)
        yield _runs(scene, row, cols, style_of, run_starts)


def _with_annotations(scene: Scene, row: int, plain_style_of: _StyleOfColumn) -> _StyleOfColumn:
    """Add a row's labels and the arrows of the marked path, and take out a withheld seed."""
    palette = scene.palette
    labels = {cell.col: text for cell, text in scene.labels if cell.row == row}
    legs = list(legs_of(scene.path))[::-1]  # at a turn, the arrow points the new way
    seed_col = scene.frame.configuration.seed_col(row)

    def style_of(col: int) -> CellStyle:
        if col == seed_col and col in scene.withheld:
            if scene.view is View.KINGS:
                return _chess_square(scene, row, col)
            return style_for_mark(palette, EMPTY, palette.foreground)
        style = plain_style_of(col)
        if col in labels:
            return _named_style(palette, labels[col], style, col == seed_col, palette.accent)
        for leg in legs:
            if col in leg.columns_in_row(row):
                return _named_style(palette, leg.arrow, style, col == seed_col, palette.warning)
        return style

    return style_of


def _named_style(
    palette: Palette, name: str, plain: CellStyle, is_seed: bool, hue: str
) -> CellStyle:
    """Return the style of a cell that holds a label or an arrow in place of its plain mark.

    A seed's dot or a cell's number stays beside it, as far as there is room.
    """
    mark = name.replace("=", "") + (plain.mark if is_seed or plain.mark.isdigit() else "")
    if palette.flat:
        return CellStyle(mark, hue, solid=True)
    return CellStyle(mark, palette.background, hue)


@lru_cache(maxsize=2)
def _visible_values(overlay: "Overlay", rows: range, cols: range) -> list[list[int | None]]:
    return overlay.table(rows, cols)


def _runs(
    scene: Scene, row: int, cols: range, style_of: _StyleOfColumn, run_starts: list[int]
) -> Iterator[tuple[range, CellStyle]]:
    """Cut `cols` before each of `run_starts` and around the cursor, and style each piece."""
    cuts = {col for col in run_starts if col in cols}
    cuts.update((cols.start, cols.stop))
    cursor_col = None
    if scene.cursor and scene.cursor.row == row and scene.cursor.col in cols:
        cursor_col = scene.cursor.col
        cuts.update((cursor_col, cursor_col + 1))

    for start, stop in pairwise(sorted(cuts)):
        style = style_of(start)
        if start == cursor_col:
            style = style._replace(cursor=True)
        yield range(start, stop), style


def _tile_row(scene: Scene, row: int) -> tuple[_StyleOfColumn, list[int]]:
    """Style a row in the ordinary view. Also return every column at which the style may change."""
    frame = scene.frame
    palette = scene.palette
    configuration = frame.configuration
    meld = scene.tile_of_row(row)
    tile_hue = palette.hue(meld)
    seed_col = configuration.seed_col(row)

    # Each of these is a range of columns.
    ones = configuration.row(row)
    earlier_ones = frame.previous.row(row)
    tile = range(meld.first, meld.last + 1)
    component = component_at(frame.permutation, seed_col) if scene.shows_components else _NO_COLUMNS
    highlighted = _highlighted_columns(scene, row)
    offered = _columns_with_partners(scene, meld) if scene.pair else _NO_COLUMNS

    # Only the cell just beyond either end of a row's ones can be mutable.
    maybe_mutable = () if Mark.MUTABLE in scene.hidden else (ones.start - 1, ones.stop)
    dims_the_rest = bool(scene.cause or scene.lit or (scene.selected and not scene.cursor))

    def style_of(col: int) -> CellStyle:
        is_highlighted = any(col in columns for columns in highlighted)
        strength = _DIMMED if dims_the_rest and not is_highlighted else _NORMAL
        if col == seed_col:
            if Cell(row, col) in scene.witness:
                return style_for_mark(palette, WITNESS, palette.warning, strength)
            return style_for_mark(palette, SEED, tile_hue, strength)
        if scene.cause and is_highlighted:
            return style_for_mark(palette, CAUSE, palette.accent)
        if col in ones:
            mark = ONE if col in earlier_ones else NEW
            hue = tile_hue if col in tile else palette.loose
            return style_for_mark(palette, mark, hue, strength)

        is_mutable = col in maybe_mutable and configuration.is_mutable((row, col))
        if col in offered:
            return _offered_style(palette, MUTABLE if is_mutable else EMPTY, is_highlighted)
        if is_mutable:
            return style_for_mark(palette, MUTABLE, palette.accent, strength)
        if is_highlighted:
            return style_for_mark(palette, EMPTY, palette.foreground, _EMPTY_HIGHLIGHTED)
        if col in component:
            return style_for_mark(palette, EMPTY, palette.foreground, _EMPTY_IN_COMPONENT)
        return style_for_mark(palette, EMPTY, palette.foreground)

    run_starts = [seed_col, seed_col + 1, ones.start - 1, ones.stop + 1]
    for columns in (ones, earlier_ones, tile, component, offered, *highlighted):
        run_starts += (columns.start, columns.stop)
    return style_of, run_starts


def _highlighted_columns(scene: Scene, row: int) -> list[range]:
    """Return the columns of a row that are in the cause, a lit rectangle or the picked square."""
    if scene.cause:
        return [scene.cause.configuration.row(row)]
    boxes = [box for box in scene.highlighted_boxes if box.top <= row <= box.bottom]
    return [range(box.left, box.right + 1) for box in boxes]


def _columns_with_partners(scene: Scene, meld: Meld) -> range:
    """Return the columns of a meld, together with those of any neighbour that it can merge with."""
    frame = scene.frame
    first = meld.first
    last = meld.last
    if scene.can_close(first - 1):
        first = frame.merging.meld_at(first - 1, frame.merges).first
    if scene.can_close(last):
        last = frame.merging.meld_at(last + 1, frame.merges).last
    return range(first, last + 1)


def _offered_style(palette: Palette, mark: str, is_highlighted: bool) -> CellStyle:
    """Return the style of a mutable or empty cell that a merge on offer would fill."""
    strengths = _OFFERED_AND_HIGHLIGHTED if is_highlighted else _OFFERED
    style = style_for_mark(palette, mark, palette.accent, strengths[mark])
    return style._replace(solid=palette.flat and is_highlighted)


def _overlay_row(
    scene: Scene, row: int, value_by_col: dict[int, int | None], max_digits: int
) -> _StyleOfColumn:
    """Style a row by the overlay's numbers, which are 0 at a seed and None at an empty cell."""
    palette = scene.palette
    overlay = scene.overlay
    assert overlay
    shows_numbers = len(str(overlay.most)) <= max_digits

    def style_of(col: int) -> CellStyle:
        value = value_by_col[col]
        is_lit = any(box.holds((row, col)) for box in scene.lit)
        is_dimmed = bool(scene.lit) and not is_lit
        if not value:
            mark = EMPTY if value is None else SEED
            return style_for_mark(
                palette, mark, palette.foreground, _DIMMED if is_dimmed else _NORMAL
            )

        fraction = overlay.fraction(value)
        colour = palette.ramp(fraction)
        if palette.flat:
            if shows_numbers:
                return CellStyle(str(value), colour, solid=is_lit)
            shade = SHADES[min(int(fraction * len(SHADES)), len(SHADES) - 1)]
            return CellStyle(shade, colour, texture=shade)

        mark = str(value) if shows_numbers else " "
        if is_dimmed:
            return CellStyle(mark, palette.muted, palette.tint(colour, 0.25))
        # The ramp runs from dark to light, so the digits change from white to black.
        return CellStyle(mark, "#ffffff" if fraction < 0.5 else "#000000", colour)

    return style_of


def is_attacked(permutation: Permutation, col: int) -> bool:
    """Return whether a king on this column's seed is attacked from a neighbouring column."""
    return permutation.attacks(col - 1) or permutation.attacks(col)


def _chess_row(scene: Scene, row: int) -> _StyleOfColumn:
    """Style a row as part of a chessboard that has a king on each seed."""
    palette = scene.palette
    permutation = scene.frame.permutation
    seed_col = scene.frame.configuration.seed_col(row)

    def style_of(col: int) -> CellStyle:
        if col == seed_col:
            return _king_style(palette, is_attacked(permutation, col))
        return _chess_square(scene, row, col)

    return style_of


def _chess_square(scene: Scene, row: int, col: int) -> CellStyle:
    """Return the style of an empty square. As in chess, the bottom left one is dark."""
    palette = scene.palette
    is_dark = (scene.frame.permutation.n - row + col) % 2 == 1
    if palette.flat:
        texture = "░" if is_dark else " "
        return CellStyle(texture, palette.muted, None, texture)
    return CellStyle(" ", palette.muted, palette.tint(palette.loose, 0.14 if is_dark else 0.3))


def _king_style(palette: Palette, is_under_attack: bool) -> CellStyle:
    mark = ATTACKED_KING if is_under_attack else KING
    hue = palette.warning if is_under_attack else palette.tiles[0]
    if palette.flat:
        return CellStyle(mark, hue, texture="░" if is_under_attack else " ", solid=True)
    return CellStyle(mark, palette.background, fill=hue)
