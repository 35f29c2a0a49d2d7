"""The empty square on which a matrix is drawn, and the positions of cells within it.

The square runs from (0, 0) at the top left to (`SIDE`, `SIDE`), so a cell's side, `cell_size`, is
`SIDE / n`. Rows and columns count from 1, and row 1 is on top.
"""

from bootperc.geometry import Rectangle
from bootperc.pictures import depths
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shapes import Drawing, Pen, Point, rectangle_outline

_GRID_LINE_TINT = 0.4
"""The strength of a grid line's grey, from 0 for white to 1 for the grey of the border."""
_GRID_LINE_HAIRLINES = 0.7
"""The width of a grid line, as a multiple of `Detail.hairline`."""
_MAX_TOTAL_GRID_WIDTH = 3
"""The most drawing units that the grid lines of one direction may cover in total."""


def empty_matrix(detail: Detail, divisions: int = 1) -> Drawing:
    """Return a square with a border, and grid lines that cut each side into `divisions` parts."""
    palette = detail.palette
    drawing = Drawing((0, 0), SIDE, SIDE)

    line_width = min(detail.hairline * _GRID_LINE_HAIRLINES, _MAX_TOTAL_GRID_WIDTH / divisions)
    grid_pen = Pen("line", palette.tint(palette.muted, _GRID_LINE_TINT), line_width)
    for line in range(1, divisions):
        offset = SIDE * line / divisions
        drawing.add(depths.GRID_LINE, grid_pen, (offset, 0), (offset, SIDE))
        drawing.add(depths.GRID_LINE, grid_pen, (0, offset), (SIDE, offset))

    border_pen = Pen("line", palette.muted, detail.hairline)
    drawing.add(depths.BORDER, border_pen, *rectangle_outline(0, 0, SIDE, SIDE))
    return drawing


def cell_centre(row: int, col: int, cell_size: float) -> Point:
    """Return the x and the y of the middle of a cell. Rows and columns count from 1."""
    return (col - 0.5) * cell_size, (row - 0.5) * cell_size


def outer_edges(cells: Rectangle, cell_size: float) -> tuple[float, float, float, float]:
    """Return the left, top, right and bottom of a rectangle of cells, in drawing units.

    >>> outer_edges(Rectangle(top=1, left=2, bottom=1, right=4), cell_size=25)
    (25, 0, 100, 25)
    """
    return (
        cell_size * (cells.left - 1),
        cell_size * (cells.top - 1),
        cell_size * cells.right,
        cell_size * cells.bottom,
    )
