"""A drawing as an `svg` element."""

import re
from html import escape

from bootperc.pages.spans import Span
from bootperc.pictures.shapes import BASELINE, Drawing, Label, Pen, Point, number

SERIF = "'Times New Roman', Times, 'New Computer Modern', serif"
"""Some renderers try the first name alone, so it is the commonest. Typst has only the third."""
_PIECE = re.compile(r". *")
_ADVANCES = {" ": 0.33, "(": 0.39, ")": 0.39, "[": 0.28, "]": 0.28}
_DIGIT = 0.5
"""Widths of characters, as shares of the type's size."""


def drawing_svg(drawing: Drawing, width: float, attributes: str = "") -> str:
    """A drawing as an `svg` element of some width in pixels."""
    box = " ".join(map(number, (*drawing.corner, drawing.width, drawing.height)))
    size = f'width="{number(width)}" height="{number(width * drawing.height / drawing.width)}"'
    paths = "".join(_path(pen, shapes) for pen, shapes in drawing.ordered())
    # Browsers round tiny font sizes, so in small units labels are set large and scaled down.
    zoom = 100 if any(label.size < 4 for label in drawing.labels) else 1
    labels = "".join(_text(label, zoom) for label in drawing.labels)
    group = f'<g transform="scale({1 / zoom:g})">{labels}</g>' * bool(labels)
    return f'<svg {attributes} {size} viewBox="{box}">{paths}{group}</svg>'


def standalone_svg(drawing: Drawing, width: float) -> str:
    """The same, with what it needs outside a web page."""
    own = f'xmlns="http://www.w3.org/2000/svg" xml:space="preserve" font-family="{SERIF}"'
    return drawing_svg(drawing, width, own)


def _text(label: Label, zoom: int) -> str:
    (x, y), spans, size, pitch, reads_upwards = label
    if reads_upwards:
        level = _text(label._replace(reads_upwards=False), zoom)
        return f'<g transform="rotate(-90 {number(x * zoom)} {number(y * zoom)})">{level}</g>'
    down = f'y="{number((y + BASELINE * size) * zoom)}" font-size="{number(size * zoom)}"'
    if not pitch and (len(spans) > 1 or re.fullmatch(r"[\W\d]* [\W\d]*", spans[0].text)):
        return _line(spans, x * zoom, size * zoom, down)
    first = x - pitch * (len(spans) - 1) / 2
    return "".join(
        f'<text x="{number((first + at * pitch) * zoom)}" {down} text-anchor="middle" '
        f'fill="{span.colour}">{escape(span.text)}</text>'
        for at, span in enumerate(spans)
        if span.text
    )


def _line(spans: tuple[Span, ...], centre: float, size: float, down: str) -> str:
    """Each sign of a bracketing gets its place, since renderers differ in fonts and in centring."""

    def width(text: str) -> float:
        return size * sum(_ADVANCES.get(char, _DIGIT) for char in text)

    x = start = centre - sum(width(span.text) for span in spans) / 2
    parts = []
    for span in spans:
        for piece in _PIECE.findall(span.text):
            parts.append(f'<tspan x="{number(x)}" fill="{span.colour}">{escape(piece)}</tspan>')
            x += width(piece)
    return f'<text x="{number(start)}" {down}>{"".join(parts)}</text>'


def _path(pen: Pen, shapes: list[tuple[Point, ...]]) -> str:
    def pair(point: Point) -> str:
        return f"{number(point[0])} {number(point[1])}"

    if pen.kind == "box":
        data = "".join(
            f"M{pair(a)}H{number(b[0])}V{number(b[1])}H{number(a[0])}z" for a, b in shapes
        )
    elif pen.kind == "dot":
        # Not a line of no length with round ends: some converters drop those.
        r, across = number(pen.size), number(2 * round(pen.size, 2))
        arcs = f"a{r} {r} 0 0 0 {across} 0a{r} {r} 0 0 0 -{across} 0"
        data = "".join(f"M{pair((x - pen.size, y))}{arcs}" for ((x, y),) in shapes)
    else:
        data = "".join("M" + "L".join(map(pair, points)) for points in shapes)
    if pen.kind in ("box", "polygon", "dot"):
        # Smoothed edges would leave pale seams between boxes that meet.
        crisp = ' shape-rendering="crispEdges"' * (pen.kind == "box")
        return f'<path d="{data}" fill="{pen.colour}"{crisp}/>'
    stroke = f'stroke="{pen.colour}" stroke-width="{number(pen.size)}"'
    return f'<path d="{data}" fill="none" {stroke}/>'
