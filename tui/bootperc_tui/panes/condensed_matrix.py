"""Draws the condensed matrix, which has one seed for each final tile of a permutation.

It is not a widget of its own. `MatrixPane` puts it to the right of the main matrix once the run has
finished, if the permutation is neither full nor no-growth. The pane must also be wide enough, and
show the tiles at the automatic zoom.
"""

from bootperc import Cell
from bootperc.characters.grid import grid_lines
from bootperc.characters.lines import Line, Segment, centred, hint_line, ink
from bootperc.characters.viewport import AXIS_LINES, Viewport, Zoom, row_axis_width, zoom_to_fit
from bootperc.pages import wording
from bootperc.pages.scene import Scene
from bootperc_tui.panes.canvas import blank_lines

_CELL_WIDTHS = (4, 2)
"""The characters that a cell may take across, in order of preference."""
_LARGEST_ZOOM = Zoom.cells(2)
"""Cells four characters wide and two lines tall."""
_MIN_WIDTH = 11
"""Room for the heading "condensed", with a space on either side."""
_CAPTION_LINES = 4
"""Two lines above the grid, one below it, and one to spare."""
_LINES_AROUND_CELLS = AXIS_LINES + 1
"""The grid's axes, and one line to spare."""


def condensed_width(n: int, condensed_n: int, width: int, height: int) -> int:
    """Return how many characters of the pane's width to give to the condensed matrix.

    It gets at most two fifths. Within that, it gets the width that shrinks the main matrix, of
    size n, the least.
    """
    max_width = width * 2 // 5
    candidates = []
    for cell_width in _CELL_WIDTHS:
        grid_width = row_axis_width(condensed_n) + cell_width * condensed_n
        candidate = max(grid_width + 2, _MIN_WIDTH)  # with a space on either side
        if candidate <= max_width:
            candidates.append(candidate)
    if not candidates:
        return max_width
    # In a tie, `max` keeps the first, which is the preferred one.
    return max(candidates, key=lambda candidate: zoom_to_fit(n, width - candidate, height).scale)


def condensed_lines(scene: Scene, width: int, height: int) -> list[Line]:
    """Return exactly `height` lines, with the grid and its captions in the middle.

    The scene is that of the condensed permutation.
    """
    permutation = scene.frame.permutation
    name = wording.permutation_to_fit(permutation, width - 2)
    grid = grid_lines(scene, _viewport(permutation.n, width, height))
    # A space sets the grid off from the main matrix.
    indented_grid = [[Segment(" "), *line] for line in grid]
    picture = [
        centred([Segment("condensed", ink(bold=True))], width),
        centred([Segment(name, ink(scene.palette.muted))], width),
        *indented_grid,
        centred(hint_line("`d` loads it", scene.palette), width),
    ]
    above = blank_lines((height - len(picture)) // 2)
    lines = above + picture + blank_lines(height)
    return lines[:height]


def _viewport(condensed_n: int, width: int, height: int) -> Viewport:
    """Lay out the whole grid in no more lines than it needs, so that the captions stay close."""
    grid_width = width - 1
    max_height = height - _CAPTION_LINES
    zoom = zoom_to_fit(condensed_n, grid_width, max_height)
    if zoom.scale > _LARGEST_ZOOM.scale:
        zoom = _LARGEST_ZOOM
    # A character is twice as tall as it is wide, so a square is at most `width // 2` lines tall.
    cell_lines = min(condensed_n * zoom.half_lines // 2, width // 2)
    grid_height = min(cell_lines + _LINES_AROUND_CELLS, max_height)
    return Viewport.of(condensed_n, grid_width, grid_height, zoom, Cell(1, 1))
