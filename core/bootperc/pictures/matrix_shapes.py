"""The one matrix in shapes. Its `Detail` decides between cells and blocks, and on the marks."""

import math

from bootperc.choices import FigureStyle
from bootperc.geometry import Rectangle
from bootperc.pages.marks import Mark
from bootperc.pages.scene import Scene, View
from bootperc.pictures import overlays
from bootperc.pictures.block_shapes import block_matrix
from bootperc.pictures.cell_shapes import cell_matrix
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.digit_shapes import digit_matrix
from bootperc.pictures.shapes import Drawing, Pen, Point, ring

_NUMBERED_N = 12
"""Up to here every row and column has its number, and every entry stands beneath."""
_SMALLEST_MARK = 0.02 * SIDE


def matrix_picture(scene: Scene, detail: Detail) -> Drawing:
    """`SIDE` wide. Its axes, if it has them, lie outside."""
    drawing = _body(scene, detail)
    if detail.is_marked:
        _add_axes(drawing, scene, detail)
        if scene.view is View.TILES or scene.lit or scene.cursor:
            _add_marks(drawing, scene, detail)
    return drawing


def _body(scene: Scene, detail: Detail) -> Drawing:
    frame, overlay = scene.frame, scene.overlay
    if scene.view is View.KINGS:
        return overlays.chessboard(frame.permutation, detail)
    if detail.style is FigureStyle.DIGITS:
        if overlay:
            return digit_matrix(overlay.table(), len(str(overlay.most)), detail)
        return digit_matrix(frame.configuration.matrix(), 1, detail)
    if overlay:
        return overlays.overlay_matrix(frame.permutation, overlay, detail)
    return (cell_matrix if detail.draws_cells(frame.permutation.n) else block_matrix)(scene, detail)


def _add_axes(drawing: Drawing, scene: Scene, detail: Detail) -> None:
    pi, palette = scene.frame.permutation, detail.palette
    cell, digits = SIDE / pi.n, len(str(pi.n))
    size = min(0.85 * detail.text, 3 * detail.text / digits)
    steps = (digit * 10**power for power in range(7) for digit in (1, 2, 5))
    every = 1 if pi.n <= _NUMBERED_N else next(step for step in steps if 6 * step >= pi.n)
    for at in range(every, pi.n + 1, every):
        middle = min((at - 0.5) * cell, SIDE - 0.2 * size * digits)
        drawing.write((middle, -0.75 * detail.text), str(at), palette.muted, size)
        drawing.write((-size * (0.3 + digits / 4), middle), str(at), palette.muted, size)
    for col, value in enumerate(pi if every == 1 else ()):
        at_foot = (col + 0.5) * cell, SIDE + 0.9 * detail.text
        drawing.write(at_foot, str(value), palette.foreground, detail.text)


def _add_marks(drawing: Drawing, scene: Scene, detail: Detail) -> None:
    now, palette = scene.frame.configuration, detail.palette
    cell = SIDE / now.n

    def outline(cells: Rectangle, colour: str) -> None:
        edges = (cell * edge for edge in (cells.left - 1, cells.top - 1, cells.right, cells.bottom))
        drawing.add(7, Pen("line", colour, 4.5 * detail.hair), *ring(*edges))

    shows_mutable = detail.draws_cells(now.n) and Mark.MUTABLE not in scene.hidden
    for row, col in now.mutable_cells() if shows_mutable else ():
        add_plus(drawing, ((col - 0.5) * cell, (row - 0.5) * cell), cell, palette.accent)
    for row, col in scene.witness:
        middle = (col - 0.5) * cell, (row - 0.5) * cell
        add_star(drawing, middle, max(cell, 2 * _SMALLEST_MARK), palette.warning)
    if scene.marked and not scene.selected:
        outline(scene.marked.tile.rectangle, palette.hue(scene.marked))
    for cells in scene.lit or ([scene.selected.tile.rectangle] if scene.selected else []):
        outline(cells, palette.warning)
    if scene.overlay and scene.cursor:
        outline(Rectangle(*scene.cursor, *scene.cursor), palette.warning)


def add_plus(drawing: Drawing, at: Point, cell: float, colour: str) -> None:
    (x, y), arm, pen = at, 0.2 * cell, Pen("line", colour, min(0.06 * cell, 0.8))
    drawing.add(7, pen, (x - arm, y), (x + arm, y))
    drawing.add(7, pen, (x, y - arm), (x, y + arm))


def add_star(drawing: Drawing, at: Point, cell: float, colour: str) -> None:
    turns = ((math.pi * k / 5, cell * (0.26 if k % 2 else 0.55)) for k in range(10))
    points = ((at[0] + far * math.sin(turn), at[1] - far * math.cos(turn)) for turn, far in turns)
    drawing.add(8, Pen("polygon", colour), *points)
