"""The matrix with one character or more for each cell."""

from functools import lru_cache

from rich.segment import Segment

from bootperc_tui.drawing.looks import Look, row_runs
from bootperc_tui.drawing.sheet import Line, joined
from bootperc_tui.drawing.viewport import Viewport
from bootperc_tui.palette import Palette, ink
from bootperc_tui.scene import Scene


def cell_lines(scene: Scene, viewport: Viewport) -> list[Line]:
    """The visible cells, without axes."""
    lines: list[Line] = []
    for row in viewport.rows.cells:
        runs = tuple((len(cols), look) for cols, look in row_runs(scene, row, viewport.cols.cells))
        lines += _row_lines(runs, viewport.zoom.width, scene.palette)
    return lines


@lru_cache(maxsize=512)
def _row_lines(runs: tuple[tuple[int, Look], ...], width: int, palette: Palette) -> list[Line]:
    stamps = [(count, _stamp(look, width, palette)) for count, look in runs]
    return [
        joined(part for count, stamp in stamps for part in _repeated(stamp[y], count))
        for y in range(max(width // 2, 1))
    ]


def _repeated(line: Line, count: int) -> Line:
    return [Segment(line[0].text * count, line[0].style)] if len(line) == 1 else line * count


@lru_cache(maxsize=2048)
def _stamp(look: Look, width: int, palette: Palette) -> list[Line]:
    """One cell. Large ones leave a gutter of half a line above and a character to the right."""
    if look.cursor and not palette.flat:
        look = look._replace(colour=palette.background, fill=palette.accent)
    style = ink(look.colour, look.fill, bold=look.cursor, reverse=look.cursor and palette.flat)
    room = width if width <= 2 else width - 1
    mark = look.mark if len(look.mark) <= room else look.texture
    if width <= 2:
        return [[Segment(mark.ljust(width, "◂" if look.cursor else " "), style)]]
    if look.cursor and len(mark) + 2 <= room:
        mark = f"[{mark}]"
    body = look.texture if palette.flat else " "
    if body != " " and len(mark) + 4 <= room and mark != body:
        mark = f" {mark} "
    lines = [[Segment(body * room, style), Segment(" ")] for _ in range(width // 2)]
    lines[max(width // 4, 1)][0] = Segment(mark.center(room, body), style)
    if look.fill:
        lines[0] = [Segment("▄" * room + " ", ink(look.fill))]
    else:
        lines[0] = [Segment(" " * width)]
    return lines
