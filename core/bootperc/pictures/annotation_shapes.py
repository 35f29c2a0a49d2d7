"""Draws what a text adds to a matrix or a tree: letters in cells, a marked path, and braces."""

from itertools import pairwise

from bootperc.geometry import Rectangle
from bootperc.pages.annotations import Brace, legs_of
from bootperc.pages.scene import Scene
from bootperc.pages.spans import Span
from bootperc.pictures import depths
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.matrix_grid import cell_centre, outer_edges
from bootperc.pictures.shapes import WHITE, Drawing, Label, Pen, Point, rectangle_outline

BRACE_ROOM = 1.75
"""The height of a brace with its label, in multiples of the font size."""
SHARED_CELL_SHIFT = 0.23
"""If a cell has a label and a number, each moves this part of a cell towards its own corner."""

# These lengths are multiples of the font size.
_LETTER_SIZE = 1.15
_LARGEST_LETTER_SIZE = 1.6
_BRACE_DEPTH = 0.35
_BRACE_LABEL_DROP = 1.08
_ARROWHEAD = 0.75

# These are multiples of the size of the letters.
_DISC_RADIUS = 0.6
_HALF_LETTER_WIDTH = 0.25
_LETTER_LIFT = 0.1
"""Small letters have no ascender, so they must be raised to stand in the middle of a disc."""

_LETTER_SIZE_PER_CELL = 0.5
_BRACE_INSET_PER_CELL = 0.12

# Line widths, as multiples of `Detail.hairline`.
_OUTLINE_HAIRLINES = 4.5
_CASING_HAIRLINES = 8
_PATH_HAIRLINES = 5
_BRACE_HAIRLINES = 2.2


def add_outline(drawing: Drawing, cells: Rectangle, n: int, colour: str, detail: Detail) -> None:
    """Draw a heavy line around some cells, with a white edge that sets it off from any fill."""
    outline = rectangle_outline(*outer_edges(cells, SIDE / n))
    drawing.add(depths.CASING, Pen("line", WHITE, _CASING_HAIRLINES * detail.hairline), *outline)
    drawing.add(depths.MARK, Pen("line", colour, _OUTLINE_HAIRLINES * detail.hairline), *outline)


def add_cell_labels(drawing: Drawing, scene: Scene, detail: Detail) -> None:
    """Write each label on a disc in its cell. On a seed the disc is dark, like the seed's dot."""
    pi = scene.frame.permutation
    cell_size = SIDE / pi.n
    size = _LETTER_SIZE * detail.font_size if scene.overlay else _letter_size(cell_size, detail)
    ink = detail.palette.foreground
    for cell, text in scene.labels:
        x, y = cell_centre(cell.row, cell.col, cell_size)
        is_seed = cell == pi.seed(cell.col)
        radius = _DISC_RADIUS * size
        if scene.overlay and not is_seed:  # it shares the cell with a number
            x -= SHARED_CELL_SHIFT * cell_size
            y -= SHARED_CELL_SHIFT * cell_size
        # A longer label gets a row of discs, which makes a bar with round ends.
        for index in range(2 * len(text) - 1):
            centre = (x + (index - len(text) + 1) * _HALF_LETTER_WIDTH * size, y)
            drawing.add(depths.LABEL_RIM, Pen("dot", ink, radius + 1.5 * detail.hairline), centre)
            drawing.add(depths.LABEL_DISC, Pen("dot", ink if is_seed else WHITE, radius), centre)
        lift = _LETTER_LIFT * size if text.islower() else 0
        span = Span(text, WHITE if is_seed else ink)
        drawing.labels.append(Label((x, y - lift), (span,), size, is_italic=not text.isdigit()))


def _letter_size(cell_size: float, detail: Detail) -> float:
    size = max(_LETTER_SIZE_PER_CELL * cell_size, _LETTER_SIZE * detail.font_size)
    return min(size, _LARGEST_LETTER_SIZE * detail.font_size)


def add_path(drawing: Drawing, scene: Scene, detail: Detail) -> None:
    """Draw the marked path through the middles of its cells, with an arrowhead on each leg."""
    cell_size = SIDE / scene.frame.permutation.n
    colour = detail.palette.warning
    for leg in legs_of(scene.path):
        start = cell_centre(*leg.start, cell_size)
        end = cell_centre(*leg.end, cell_size)
        drawing.add(depths.MARK, Pen("line", colour, _PATH_HAIRLINES * detail.hairline), start, end)
        head = _arrowhead(start, end, _ARROWHEAD * detail.font_size)
        drawing.add(depths.MARK, Pen("polygon", colour), *head)


def _arrowhead(start: Point, end: Point, size: float) -> list[Point]:
    """Return the corners of a triangle at the middle of a leg, which points to its end."""
    (start_x, start_y), (end_x, end_y) = start, end
    length = abs(end_x - start_x) + abs(end_y - start_y)  # a leg is level or upright
    ahead_x = size * (end_x - start_x) / length
    ahead_y = size * (end_y - start_y) / length
    x = (start_x + end_x - ahead_x) / 2
    y = (start_y + end_y - ahead_y) / 2
    return [
        (x + ahead_x, y + ahead_y),
        (x - ahead_y * 0.6, y + ahead_x * 0.6),
        (x + ahead_y * 0.6, y - ahead_x * 0.6),
    ]


def add_braces(drawing: Drawing, scene: Scene, detail: Detail, top: float) -> None:
    """Draw the scene's braces under the columns, from y = `top` down, each over its label."""
    palette = detail.palette
    colour = palette.warning if scene.braces else palette.foreground
    pen = Pen("line", colour, _BRACE_HAIRLINES * detail.hairline)
    column_width = SIDE / scene.frame.permutation.n
    inset = _BRACE_INSET_PER_CELL * column_width
    for first, last, text in scene.braces or _braces_of_components(scene, detail):
        left = (first - 1) * column_width + inset
        right = last * column_width - inset
        add_brace(drawing, pen, (left, top), (right, top + _BRACE_DEPTH * detail.font_size))
        if text:
            centre = ((left + right) / 2, top + _BRACE_LABEL_DROP * detail.font_size)
            size = _LETTER_SIZE * detail.font_size
            is_italic = not text.isdigit()
            drawing.labels.append(Label(centre, (Span(text, colour),), size, is_italic=is_italic))


def add_brace(drawing: Drawing, pen: Pen, top_left: Point, bottom_right: Point) -> None:
    """Draw the sides and the bottom of a rectangle."""
    left, top = top_left
    right, bottom = bottom_right
    drawing.add(depths.MARK, pen, top_left, (left, bottom), bottom_right, (right, top))


def _braces_of_components(scene: Scene, detail: Detail) -> list[Brace]:
    """Return a brace for each component, or none if they are hidden or too small to see."""
    pi = scene.frame.permutation
    if not scene.shows_components or not detail.draws_cells(pi.n):
        return []
    return [Brace(start + 1, end, "") for start, end in pairwise((0, *pi.component_ends))]
