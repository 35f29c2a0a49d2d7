"""The matrix with one character or more for each cell."""

from functools import lru_cache

from bootperc.characters.large_marks import large_mark
from bootperc.characters.lines import Line, Segment, ink, joined
from bootperc.characters.viewport import Viewport
from bootperc.pages.cell_styles import CellStyle, row_runs
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene


def cell_lines(scene: Scene, viewport: Viewport) -> list[Line]:
    """The visible cells, without axes."""
    lines: list[Line] = []
    width, cols = viewport.zoom.width, viewport.cols.cells
    digits = len(str(scene.overlay.most)) if scene.overlay else 1
    for row in row_runs(scene, viewport.rows.cells, cols, max(width - 1, 1)):
        runs = tuple((len(run), look) for run, look in row)
        lines += _row_lines(runs, width, scene.palette, digits)
    return lines


@lru_cache(maxsize=512)
def _row_lines(
    runs: tuple[tuple[int, CellStyle], ...], width: int, palette: Palette, digits: int
) -> list[Line]:
    stamps = [(count, _stamp(look, width, palette, digits)) for count, look in runs]
    return [
        joined(part for count, stamp in stamps for part in _repeated(stamp[y], count))
        for y in range(max(width // 2, 1))
    ]


def _repeated(line: Line, count: int) -> Line:
    return [Segment(line[0].text * count, line[0].style)] if len(line) == 1 else line * count


@lru_cache(maxsize=2048)
def _stamp(look: CellStyle, width: int, palette: Palette, digits: int) -> list[Line]:
    """One cell. Large ones leave a gutter of half a line above and a character to the right."""
    if look.cursor and palette.flat:
        look = look._replace(colour=palette.accent, solid=True)
    elif look.cursor:
        look = look._replace(colour=palette.background, fill=palette.accent)
    style = ink(look.colour, look.fill, bold=look.cursor, reverse=look.solid)
    if width <= 3:
        beside = "◂" if look.cursor else look.texture if look.mark == look.texture else " "
        return [[Segment(look.mark[:width].rjust(width - 1).ljust(width, beside), style)]]
    room, mark = width - 1, look.mark
    if look.cursor and len(mark) + 2 <= room:
        mark = f"[{mark}]"
    lines = [[Segment(look.texture * room, style), Segment(" ")] for _ in range(width // 2)]
    if large := large_mark(look.mark, room, digits):
        lines[1:] = [[Segment(text, style), Segment(" ")] for text in large]
    else:
        lines[max(width // 4, 1)][0] = Segment(mark.center(room, look.texture), style)
    ground = look.colour if look.solid else look.fill
    lines[0] = [Segment("▄" * room + " ", ink(ground)) if ground else Segment(" " * width)]
    return lines
