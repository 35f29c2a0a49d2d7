"""The small symbols in matrices and trees. A key draws its samples with the same functions."""

import math

from bootperc.pictures import depths
from bootperc.pictures.shapes import WHITE, Drawing, Pen, Point, rectangle_outline

# These lengths are fractions of the side of the cell that the symbol stands in.
_PLUS_ARM = 0.2
_PLUS_LINE_WIDTH = 0.06
_STAR_OUTER_RADIUS = 0.55
_STAR_INNER_RADIUS = 0.26

_MAX_PLUS_LINE_WIDTH = 0.8
"""In drawing units."""
_STAR_TIPS = 5
_SQUARE_NODE_SCALE = 0.85
"""Half a square node's side, as a fraction of a round node's radius. They look equally big."""

# From the middle of the top, down the right side: the cross, the dome and the band.
_RIGHT_HALF_OF_CROWN = (
    (0.04, -0.4),
    (0.04, -0.32),
    (0.12, -0.32),
    (0.12, -0.24),
    (0.04, -0.24),
    (0.04, -0.09),
    (0.18, -0.16),
    (0.3, -0.12),
    (0.34, -0.01),
    (0.21, 0.2),
    (0.25, 0.33),
)
CROWN = (*_RIGHT_HALF_OF_CROWN, *((-x, y) for x, y in reversed(_RIGHT_HALF_OF_CROWN)))
"""The corners of a king's crown with its cross, clockwise, in a unit cell about (0, 0)."""


def add_plus(drawing: Drawing, centre: Point, cell_size: float, colour: str) -> None:
    """Draw the plus sign that marks a mutable cell."""
    x, y = centre
    arm = _PLUS_ARM * cell_size
    pen = Pen("line", colour, min(_PLUS_LINE_WIDTH * cell_size, _MAX_PLUS_LINE_WIDTH))
    drawing.add(depths.MARK, pen, (x - arm, y), (x + arm, y))
    drawing.add(depths.MARK, pen, (x, y - arm), (x, y + arm))


def add_star(drawing: Drawing, centre: Point, cell_size: float, colour: str) -> None:
    """Draw the star that marks a seed of a witness, which shows why percolation stops short."""
    x, y = centre
    corners = []
    for index in range(2 * _STAR_TIPS):
        is_tip = index % 2 == 0
        radius = cell_size * (_STAR_OUTER_RADIUS if is_tip else _STAR_INNER_RADIUS)
        angle = math.pi * index / _STAR_TIPS  # Clockwise from straight up.
        corners.append((x + radius * math.sin(angle), y - radius * math.cos(angle)))
    drawing.add(depths.STAR, Pen("polygon", colour), *corners)


def add_node(drawing: Drawing, centre: Point, radius: float, pen: Pen, is_rising: bool) -> None:
    """Draw a merge in a tree: a solid circle if it is rising, and a hollow square if falling.

    The shapes echo the round and square brackets of a bracketing. `pen` is that of the branches.
    """
    if is_rising:
        drawing.add(depths.NODE, Pen("dot", pen.colour, radius), centre)
        return
    x, y = centre
    half_side = _SQUARE_NODE_SCALE * radius
    outline = rectangle_outline(x - half_side, y - half_side, x + half_side, y + half_side)
    corners = outline[:4]
    # The white fill hides the ends of the branches, and a thin outline leaves the square hollow.
    drawing.add(depths.NODE, Pen("polygon", WHITE), *corners)
    drawing.add(depths.NODE_OUTLINE, pen._replace(size=min(pen.size, radius / 2)), *outline)


def add_cross(drawing: Drawing, centre: Point, arm: float, colour: str) -> None:
    """Draw the × that marks a merge with a child of its own kind. It is 2 × `arm` wide."""
    x, y = centre
    pen = Pen("line", colour, arm / 2)
    drawing.add(depths.CROSS, pen, (x - arm, y - arm), (x + arm, y + arm))
    drawing.add(depths.CROSS, pen, (x - arm, y + arm), (x + arm, y - arm))


def add_double_line(drawing: Drawing, ends: tuple[Point, Point], width: float, colour: str) -> None:
    """Draw the two close lines that mark a spine. `width` is that of both, with their gap."""
    drawing.add(depths.SPINE, Pen("line", colour, width), *ends)
    drawing.add(depths.SPINE_CORE, Pen("line", WHITE, width / 3), *ends)
