"""Draws the body of the matrix at the zooms where a cell has at least one character.

`pages/cell_styles.py` says how each run of cells in a row looks. Here one cell of each style is
drawn, and repeated along its run. Cells and whole rows are cached, since most steps change few
rows. The cached lines are shared, so callers must not change them.
"""

from functools import lru_cache

from bootperc.characters.large_marks import large_mark
from bootperc.characters.lines import Ink, Line, Segment, ink, merge_segments
from bootperc.characters.viewport import Viewport
from bootperc.pages.cell_styles import CellStyle, row_runs
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene

_WIDEST_SMALL_CELL = 3
"""A cell up to this width is one line tall. A wider one is square: half as many lines tall."""


def cell_lines(scene: Scene, viewport: Viewport) -> list[Line]:
    """Draw the visible cells, without axes."""
    cell_width = viewport.zoom.width
    room_for_digits = max(cell_width - 1, 1)
    overlay_digits = len(str(scene.overlay.most)) if scene.overlay else 1

    lines: list[Line] = []
    for row in row_runs(scene, viewport.rows.cells, viewport.cols.cells, room_for_digits):
        runs = tuple((len(cols), style) for cols, style in row)
        lines += _draw_row(runs, cell_width, scene.palette, overlay_digits)
    return lines


@lru_cache(maxsize=512)
def _draw_row(
    runs: tuple[tuple[int, CellStyle], ...], cell_width: int, palette: Palette, overlay_digits: int
) -> list[Line]:
    """Draw one row of the matrix, given the number of cells and the style of each of its runs."""
    cell_height = max(cell_width // 2, 1)
    lines: list[Line] = [[] for _ in range(cell_height)]
    for count, style in runs:
        for y, cell_line in enumerate(_draw_cell(style, cell_width, palette, overlay_digits)):
            lines[y] += _repeated(cell_line, count)
    return [merge_segments(line) for line in lines]


def _repeated(line: Line, count: int) -> Line:
    if len(line) == 1:  # one long segment is cheaper than many short ones
        return [Segment(line[0].text * count, line[0].style)]
    return line * count


@lru_cache(maxsize=2048)
def _draw_cell(style: CellStyle, width: int, palette: Palette, overlay_digits: int) -> list[Line]:
    """Draw one cell. `overlay_digits` is the length of the longest number that any cell holds."""
    if style.cursor and palette.flat:
        style = style._replace(colour=palette.accent, solid=True)
    elif style.cursor:
        style = style._replace(colour=palette.background, fill=palette.accent)
    cell_ink = ink(style.colour, style.fill, bold=style.cursor, reverse=style.solid)
    if width <= _WIDEST_SMALL_CELL:
        return [[Segment(_small_cell_text(style, width), cell_ink)]]
    return _draw_large_cell(style, cell_ink, width, overlay_digits)


def _small_cell_text(style: CellStyle, width: int) -> str:
    """Return the mark, followed if there is room by the cursor's arrow or more of its texture."""
    if style.cursor:
        filler = "◂"
    elif style.mark == style.texture:
        filler = style.texture
    else:
        filler = " "
    return style.mark[:width].rjust(width - 1).ljust(width, filler)


def _draw_large_cell(
    style: CellStyle, cell_ink: Ink, width: int, overlay_digits: int
) -> list[Line]:
    """Draw a cell that leaves a gutter of half a line above it, and a character to its right."""
    inner_width = width - 1
    fill = style.colour if style.solid else style.fill
    top_edge = Segment("▄" * inner_width + " ", ink(fill)) if fill else Segment(" " * width)

    body = large_mark(style.mark, inner_width, overlay_digits)
    if not body:
        mark = style.mark[:inner_width]
        if style.cursor and len(f"[{mark}]") <= inner_width:
            mark = f"[{mark}]"
        body = [style.texture * inner_width] * (width // 2 - 1)
        body[(len(body) - 1) // 2] = mark.center(inner_width, style.texture)

    gutter = Segment(" ")
    return [[top_edge]] + [[Segment(text, cell_ink), gutter] for text in body]
