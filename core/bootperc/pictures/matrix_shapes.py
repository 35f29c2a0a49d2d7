"""Draws the matrix of any scene, by choosing the module that suits its view, style and size.

For a page of a document it then adds the axes, and the marks that the explorer shows: mutable
cells, the witness, the last merge and whatever is picked out.
"""

from bootperc.choices import FigureStyle
from bootperc.geometry import Rectangle
from bootperc.pages.marks import Mark
from bootperc.pages.scene import Scene, View
from bootperc.pictures import depths
from bootperc.pictures.block_shapes import block_matrix
from bootperc.pictures.cell_shapes import cell_matrix
from bootperc.pictures.chessboard import chessboard
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.digit_shapes import digit_matrix
from bootperc.pictures.mark_shapes import add_plus, add_star
from bootperc.pictures.matrix_grid import cell_centre, outer_edges
from bootperc.pictures.overlays import overlay_matrix
from bootperc.pictures.shapes import Drawing, Pen, rectangle_outline

_MAX_FULLY_NUMBERED_N = 12
"""Up to this n, every row and column has its number, and the permutation is written beneath."""
_MAX_AXIS_NUMBERS = 6
"""The most numbers on an axis of a larger matrix."""

# These are multiples of the font size of ordinary text.
_MAX_AXIS_FONT_SIZE = 0.85
_AXIS_FONT_SIZE_TIMES_DIGITS = 3  # Long numbers shrink, to fit the left margin.
_COLUMN_NUMBER_OFFSET = 0.75
_ENTRY_OFFSET = 0.9

# These are multiples of the font size of the axes.
_ROW_NUMBER_GAP = 0.3
_HALF_DIGIT_WIDTH = 0.25
_END_CLEARANCE_PER_DIGIT = 0.2

_MIN_STAR_SIZE = 0.04 * SIDE
"""A star is drawn as if for a cell at least this large, so that it shows at any n."""
_OUTLINE_HAIRLINES = 4.5
"""The width of the line round a marked tile or cell, as a multiple of `Detail.hairline`."""


def matrix_picture(scene: Scene, detail: Detail) -> Drawing:
    """Draw a scene's matrix from (0, 0) to (`SIDE`, `SIDE`). Any axes lie outside that square."""
    drawing = _bare_matrix(scene, detail)
    if detail.is_annotated:
        _add_axes(drawing, scene, detail)
        if scene.view is View.TILES or scene.lit or scene.cursor:
            _add_marks(drawing, scene, detail)
    return drawing


def _bare_matrix(scene: Scene, detail: Detail) -> Drawing:
    """Draw the matrix without axes or marks."""
    permutation = scene.frame.permutation
    overlay = scene.overlay
    if scene.view is View.KINGS:
        return chessboard(permutation, detail)
    if detail.style is FigureStyle.DIGITS:
        if overlay:
            return digit_matrix(overlay.table(), max_digits=len(str(overlay.most)), detail=detail)
        return digit_matrix(scene.frame.configuration.matrix(), max_digits=1, detail=detail)
    if overlay:
        return overlay_matrix(permutation, overlay, detail)
    if detail.draws_cells(permutation.n):
        return cell_matrix(scene, detail)
    return block_matrix(scene, detail)


def _add_axes(drawing: Drawing, scene: Scene, detail: Detail) -> None:
    """Number the columns above and the rows on the left. If n is small, write π beneath."""
    pi = scene.frame.permutation
    palette = detail.palette
    cell_size = SIDE / pi.n
    digits = len(str(pi.n))
    font_size = min(
        _MAX_AXIS_FONT_SIZE * detail.font_size,
        _AXIS_FONT_SIZE_TIMES_DIGITS * detail.font_size / digits,
    )
    column_number_y = -_COLUMN_NUMBER_OFFSET * detail.font_size
    row_number_x = -font_size * (_ROW_NUMBER_GAP + digits * _HALF_DIGIT_WIDTH)
    # The last number is pulled in, or it would stick out past the corner.
    max_offset = SIDE - _END_CLEARANCE_PER_DIGIT * font_size * digits

    step = _axis_step(pi.n)
    for number in range(step, pi.n + 1, step):
        offset = min((number - 0.5) * cell_size, max_offset)
        drawing.add_text((offset, column_number_y), str(number), palette.muted, font_size)
        drawing.add_text((row_number_x, offset), str(number), palette.muted, font_size)

    if pi.n <= _MAX_FULLY_NUMBERED_N:
        for col, value in enumerate(pi, start=1):
            centre = ((col - 0.5) * cell_size, SIDE + _ENTRY_OFFSET * detail.font_size)
            drawing.add_text(centre, str(value), palette.foreground, detail.font_size)


def _axis_step(n: int) -> int:
    """Return the step between the numbers on an axis: 1, 2 or 5 times a power of ten.

    >>> _axis_step(12), _axis_step(13), _axis_step(1000)
    (1, 5, 200)
    """
    if n <= _MAX_FULLY_NUMBERED_N:
        return 1
    round_steps: list[int] = [digit * 10**power for power in range(7) for digit in (1, 2, 5)]
    return next(step for step in round_steps if _MAX_AXIS_NUMBERS * step >= n)


def _add_marks(drawing: Drawing, scene: Scene, detail: Detail) -> None:
    """Mark the mutable cells and the witness, and outline whatever the scene picks out."""
    configuration = scene.frame.configuration
    palette = detail.palette
    cell_size = SIDE / configuration.n

    if detail.draws_cells(configuration.n) and Mark.MUTABLE not in scene.hidden:
        for row, col in configuration.mutable_cells():
            add_plus(drawing, cell_centre(row, col, cell_size), cell_size, palette.accent)

    star_size = max(cell_size, _MIN_STAR_SIZE)
    for row, col in scene.witness:
        add_star(drawing, cell_centre(row, col, cell_size), star_size, palette.warning)

    def add_outline(cells: Rectangle, colour: str) -> None:
        pen = Pen("line", colour, _OUTLINE_HAIRLINES * detail.hairline)
        drawing.add(depths.MARK, pen, *rectangle_outline(*outer_edges(cells, cell_size)))

    # With nothing selected, the marked meld is the last merge.
    if scene.marked and not scene.selected:
        add_outline(scene.marked.tile.rectangle, palette.hue(scene.marked))
    if scene.lit:
        for cells in scene.lit:
            add_outline(cells, palette.warning)
    elif scene.selected:
        add_outline(scene.selected.tile.rectangle, palette.warning)
    if scene.overlay and scene.cursor:
        row, col = scene.cursor
        add_outline(Rectangle(row, col, row, col), palette.warning)
