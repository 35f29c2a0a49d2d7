"""The shapes and labels of which every picture is made, whatever format it is written in.

A `Drawing` collects shapes, each of which is some points and a `Pen`, and text, as `Label`s.
An `Artwork` adds a physical size to finished drawings, and is what a writer is given.

All lengths in a drawing, including line widths and font sizes, are in the drawing's own units.
x grows to the right and y downwards, as in SVG.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from bootperc.pages.spans import Span
from bootperc.pictures import depths

Point: TypeAlias = tuple[float, float]
"""A position (x, y)."""
Shape: TypeAlias = tuple[Point, ...]
"""The points of one shape. The kind of its pen says how to read them."""

BLACK = "#000000"
WHITE = "#ffffff"

BASELINE_DROP = 0.35
"""How far a label's baseline lies below its centre, as a fraction of its font size."""


class Pen(NamedTuple):
    """Says what kind of shape some points stand for, and how to paint it.

    - A "box" is a filled rectangle, given by two opposite corners.
    - A "dot" is a filled circle, given by its centre.
    - A "polygon" is filled, and given by its corners in order.
    - A "line" runs through its points in order, and is not closed.
    """

    kind: Literal["box", "dot", "polygon", "line"]
    colour: str
    """In the form "#rrggbb"."""
    size: float = 0
    """The radius of a dot, or the width of a line."""


class Label(NamedTuple):
    """One line of text, centred on a point both across and down."""

    centre: Point
    spans: tuple[Span, ...]
    font_size: float
    slot_width: float = 0
    """Unless 0, each span is centred in a slot this wide, like the entries in a matrix's row."""
    reads_upwards: bool = False
    """Whether it is turned about its centre, as the name of a vertical axis is."""
    is_italic: bool = False
    """Whether it is set in italics, as a letter in a formula is."""


@dataclass
class Drawing:
    """A picture made of shapes, with labels over them.

    The visible area is a rectangle `width` by `height`, whose top left is at `corner`. Shapes may
    be added in any order, since their depths decide which is painted over which.

    >>> drawing = Drawing((0, 0), 10, 10)
    >>> drawing.add(depths.SEED, Pen("dot", BLACK, 1), (5, 5))
    >>> drawing.add(depths.CELL_FILL, Pen("box", WHITE), (0, 0), (10, 10))
    >>> [(pen.kind, shapes) for pen, shapes in drawing.ordered_layers()]
    [('box', [((0, 0), (10, 10))]), ('dot', [((5, 5),)])]
    """

    corner: Point
    width: float
    height: float
    layers: dict[tuple[int, Pen], list[Shape]] = field(default_factory=dict)
    """The shapes, grouped by depth and pen, so that a writer states each pen once for a group."""
    labels: list[Label] = field(default_factory=list)

    def add(self, depth: int, pen: Pen, *points: Point) -> None:
        """Add one shape. `depth` is one of the constants in `depths`."""
        self.layers.setdefault((depth, pen), []).append(points)

    def add_text(self, centre: Point, text: str, colour: str, font_size: float) -> None:
        """Add a label of one colour."""
        self.labels.append(Label(centre, (Span(text, colour),), font_size))

    def place(self, other: Drawing, origin: Point, scale: float = 1) -> None:
        """Copy another drawing into this one, scaled, so that its (0, 0) lands on `origin`."""
        left, top = origin
        for (depth, pen), shapes in other.layers.items():
            scaled_pen = pen._replace(size=pen.size * scale)
            layer = self.layers.setdefault((depth, scaled_pen), [])
            for shape in shapes:
                layer.append(tuple((left + x * scale, top + y * scale) for x, y in shape))
        for label in other.labels:
            x, y = label.centre
            moved = label._replace(
                centre=(left + x * scale, top + y * scale),
                font_size=label.font_size * scale,
                slot_width=label.slot_width * scale,
            )
            self.labels.append(moved)

    def on_white(self) -> Drawing:
        """Add a white background, so that the drawing reads on a dark slide too, and return it."""
        left, top = self.corner
        bottom_right = (left + self.width, top + self.height)
        self.add(depths.BACKGROUND, Pen("box", WHITE), self.corner, bottom_right)
        return self

    def ordered_layers(self) -> list[tuple[Pen, list[Shape]]]:
        """Return each layer's pen and shapes, in the order in which they are to be painted."""
        return [(pen, shapes) for (_depth, pen), shapes in sorted(self.layers.items())]


class Artwork(NamedTuple):
    """A finished picture, with the physical size at which a writer is to save it."""

    frames: Sequence[Drawing]
    """The frames of an animation. Any other picture is a single drawing."""
    width_in_points: float
    """The width in PostScript points, for the vector formats."""
    pixels: tuple[int, int]
    """The width and height in pixels, for PNG and GIF."""
    dpi: int
    """The pixels to an inch, which a PNG records."""
    fit: Literal["own", "line", "own at most"]
    """How wide it is within a LaTeX document: its "own" width, the width of the "line" of text,
    or the smaller of those two ("own at most")."""


def rectangle_outline(left: float, top: float, right: float, bottom: float) -> list[Point]:
    """Return the points of a line that goes clockwise round a rectangle.

    The line repeats the top side, so that the first corner is joined as neatly as the others.
    """
    return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top), (right, top)]


def format_length(value: float) -> str:
    """Return a length or coordinate to two decimal places, without trailing zeros.

    >>> format_length(1 / 3), format_length(2.5), format_length(100)
    ('0.33', '2.5', '100')
    """
    return f"{value:.2f}".rstrip("0").rstrip(".")
