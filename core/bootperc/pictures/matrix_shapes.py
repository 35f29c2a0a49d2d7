"""Draws the matrix of any scene, by choosing the module that suits its view, style and size.

For a page of a document it then adds the axes, and the marks that the explorer shows: mutable
cells, the witness, the last merge, and whatever is picked out or named.
"""

from bootperc.choices import FigureStyle
from bootperc.geometry import Rectangle
from bootperc.pages.marks import Mark
from bootperc.pages.palette import mix
from bootperc.pages.scene import Scene, View
from bootperc.pages.spans import Span
from bootperc.pictures.annotation_shapes import add_braces, add_cell_labels, add_outline, add_path
from bootperc.pictures.block_shapes import block_matrix
from bootperc.pictures.cell_shapes import cell_matrix, ruled_square
from bootperc.pictures.chessboard import chessboard
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.digit_shapes import digit_matrix
from bootperc.pictures.mark_shapes import add_plus, add_star
from bootperc.pictures.matrix_grid import cell_centre
from bootperc.pictures.overlays import overlay_matrix
from bootperc.pictures.shapes import Drawing, Label

_MAX_FULLY_NUMBERED_N = 12
"""Up to this n, every row and column has its number, and the permutation is written beneath."""
_MAX_AXIS_NUMBERS = 6
"""The most numbers on an axis of a larger matrix."""

# These are multiples of the font size of ordinary text.
ROOM_ABOVE = 1.35
"""The height of the column numbers."""
ROOM_FOR_ENTRIES = 1.5
"""The height of the entries that are written beneath the matrix. Any braces come under them."""
_MAX_AXIS_FONT_SIZE = 0.9
_AXIS_FONT_SIZE_TIMES_DIGITS = 3  # Long numbers shrink, to fit the left margin.
_COLUMN_NUMBER_OFFSET = 0.75
_ENTRY_OFFSET = 0.85

# These are multiples of the font size of the axes.
_ROW_NUMBER_GAP = 0.3
_HALF_DIGIT_WIDTH = 0.25
_END_CLEARANCE_PER_DIGIT = 0.2

_AXIS_DARKENING = 0.5
"""Texts name cells by these numbers, so they are darker than other secondary text."""
_MIN_STAR_SIZE = 0.04 * SIDE
"""A star is drawn as if for a cell at least this large, so that it shows at any n."""


def matrix_picture(scene: Scene, detail: Detail) -> Drawing:
    """Draw a scene's matrix from (0, 0) to (`SIDE`, `SIDE`). Any axes lie outside that square."""
    drawing = _bare_matrix(scene, detail)
    if detail.is_annotated:
        _add_axes(drawing, scene, detail)
        if scene.view is View.TILES or scene.lit or scene.cursor:
            _add_marks(drawing, scene, detail)
        add_path(drawing, scene, detail)
        add_cell_labels(drawing, scene, detail)
        add_braces(drawing, scene, detail, top=SIDE + ROOM_FOR_ENTRIES * detail.font_size)
    return drawing


def _bare_matrix(scene: Scene, detail: Detail) -> Drawing:
    """Draw the matrix without axes or marks."""
    permutation = scene.frame.permutation
    overlay = scene.overlay
    if scene.view is View.KINGS:
        return chessboard(permutation, detail, scene.withheld)
    if scene.withheld:
        return ruled_square(permutation.n, detail)
    if detail.style is FigureStyle.DIGITS:
        if overlay:
            return digit_matrix(overlay.table(), max_digits=len(str(overlay.most)), detail=detail)
        return digit_matrix(scene.frame.configuration.matrix(), max_digits=1, detail=detail)
    if overlay:
        return overlay_matrix(permutation, overlay, detail, [label.cell for label in scene.labels])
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
    font_size = max(font_size, detail.least_font_size)
    number_colour = mix(palette.muted, palette.foreground, _AXIS_DARKENING)
    column_number_y = -_COLUMN_NUMBER_OFFSET * detail.font_size
    row_number_x = -font_size * (_ROW_NUMBER_GAP + digits * _HALF_DIGIT_WIDTH)
    # The last number is pulled in, or it would stick out past the corner.
    max_offset = SIDE - _END_CLEARANCE_PER_DIGIT * font_size * digits

    # A number needs its own width, and a space before the next.
    step = _axis_step(pi.n, room=(digits + 1) * 2 * _HALF_DIGIT_WIDTH * font_size)
    for number in range(step, pi.n + 1, step):
        offset = min((number - 0.5) * cell_size, max_offset)
        drawing.add_text((offset, column_number_y), str(number), number_colour, font_size)
        drawing.add_text((row_number_x, offset), str(number), number_colour, font_size)

    if pi.n <= _MAX_FULLY_NUMBERED_N:
        spans = tuple(Span(scene.entry_text(col), palette.foreground) for col in range(1, pi.n + 1))
        centre = (SIDE / 2, SIDE + _ENTRY_OFFSET * detail.font_size)
        drawing.labels.append(Label(centre, spans, detail.font_size, slot_width=cell_size))


def _axis_step(n: int, room: float) -> int:
    """Return the step between the numbers on an axis: 1, 2 or 5 times a power of ten.

    `room` is the least distance between two numbers, in drawing units.

    >>> _axis_step(12, room=5), _axis_step(13, room=5), _axis_step(1000, room=5)
    (1, 5, 200)
    """
    least_step = room * n / SIDE
    if n > _MAX_FULLY_NUMBERED_N:
        least_step = max(least_step, n / _MAX_AXIS_NUMBERS)
    round_steps: list[int] = [digit * 10**power for power in range(8) for digit in (1, 2, 5)]
    return next(step for step in round_steps if step >= least_step)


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

    n = configuration.n
    # With nothing selected, the marked meld is the last merge.
    if scene.marked and not scene.selected:
        add_outline(drawing, scene.marked.tile.rectangle, n, palette.hue(scene.marked), detail)
    for cells in scene.highlighted_boxes:
        add_outline(drawing, cells, n, palette.warning, detail)
    if scene.overlay and scene.cursor:
        row, col = scene.cursor
        add_outline(drawing, Rectangle(row, col, row, col), n, palette.warning, detail)
