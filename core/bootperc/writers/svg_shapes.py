"""Writes a drawing as an `svg` element, for SVG files, web pages and Typst.

SVG's coordinates run the same way as a drawing's, so they are written unchanged, and the `viewBox`
scales them to pixels. Each layer becomes one `path`, and each label one or more `text` elements.
"""

import re
from html import escape

from bootperc.pictures.shapes import BASELINE_DROP, Drawing, Label, Pen, Point, Shape, format_length

FONT_FAMILY = "'Times New Roman', Times, 'New Computer Modern', serif"
"""The commonest font is first, since some renderers try no other. Typst has only the third."""

# Browsers round very small font sizes. So if a drawing has any, all its labels are written many
# times too large, in a group that scales them back down.
_MIN_SAFE_FONT_SIZE = 4
_SMALL_FONT_ZOOM = 100

# Digits and punctuation with at least one space, and no letter: "3 1 2" or "(1 [3 2])".
_SPACED_ENTRIES = re.compile(r"[\W\d]* [\W\d]*")
# One character with any spaces after it: "(1 2)" is cut into "(", "1 ", "2" and ")".
_CHARACTER_AND_SPACES = re.compile(r". *")

# The width given to each character of a bracketing, as a fraction of the font size.
_CHARACTER_WIDTHS = {" ": 0.33, "(": 0.39, ")": 0.39, "[": 0.28, "]": 0.28}
_DIGIT_WIDTH = 0.5


def standalone_svg(drawing: Drawing, width: float) -> str:
    """Return an `svg` element, `width` pixels wide, that is complete without a page around it."""
    attributes = (
        f'xmlns="http://www.w3.org/2000/svg" xml:space="preserve" font-family="{FONT_FAMILY}"'
    )
    return drawing_svg(drawing, width, attributes)


def drawing_svg(drawing: Drawing, width: float, attributes: str = "") -> str:
    """Return an `svg` element, `width` pixels wide, with `attributes` added to its opening tag."""
    height = width * drawing.height / drawing.width
    size = f'width="{format_length(width)}" height="{format_length(height)}"'
    left, top = drawing.corner
    view_box = " ".join(map(format_length, (left, top, drawing.width, drawing.height)))
    paths = "".join(_path(pen, shapes) for pen, shapes in drawing.ordered_layers())
    return f'<svg {attributes} {size} viewBox="{view_box}">{paths}{_labels(drawing.labels)}</svg>'


def _path(pen: Pen, shapes: list[Shape]) -> str:
    """Return one `path` element that draws all the shapes of a layer.

    In its data, `M` moves to a point and `L` draws a line to one. `H` and `V` draw horizontal and
    vertical lines, and `z` closes the shape. `a` draws an arc to a point that is given relative to
    the current one.
    """
    match pen.kind:
        case "box":
            # Smoothed edges would leave pale seams between boxes that meet.
            paint = f'fill="{pen.colour}" shape-rendering="crispEdges"'
            return f'<path d="{_box_data(shapes)}" {paint}/>'
        case "dot":
            return f'<path d="{_dot_data(shapes, pen.size)}" fill="{pen.colour}"/>'
        case "polygon":
            return f'<path d="{_line_data(shapes)}" fill="{pen.colour}"/>'
        case "line":
            paint = f'fill="none" stroke="{pen.colour}" stroke-width="{format_length(pen.size)}"'
            return f'<path d="{_line_data(shapes)}" {paint}/>'


def _box_data(boxes: list[Shape]) -> str:
    parts = []
    for top_left, bottom_right in boxes:
        left, top = map(format_length, top_left)
        right, bottom = map(format_length, bottom_right)
        parts.append(f"M{left} {top}H{right}V{bottom}H{left}z")
    return "".join(parts)


def _dot_data(dots: list[Shape], radius: float) -> str:
    """Return the data for dots, each as two semicircles that start and end at its leftmost point.

    A line of no length with round ends would be shorter to write, but some converters drop those.
    """
    radius_text = format_length(radius)
    # This is twice the radius as it is written, or the arcs would not be exact semicircles.
    diameter_text = format_length(2 * round(radius, 2))
    semicircle = f"a{radius_text} {radius_text} 0 0 0"
    circle = f"{semicircle} {diameter_text} 0{semicircle} -{diameter_text} 0"
    centres = (dot[0] for dot in dots)
    return "".join(f"M{_point((x - radius, y))}{circle}" for x, y in centres)


def _line_data(lines: list[Shape]) -> str:
    return "".join("M" + "L".join(map(_point, points)) for points in lines)


def _point(point: Point) -> str:
    x, y = point
    return f"{format_length(x)} {format_length(y)}"


def _labels(labels: list[Label]) -> str:
    """Return a group that holds all the labels, or nothing if they are blank."""
    has_small_font = any(label.font_size < _MIN_SAFE_FONT_SIZE for label in labels)
    zoom = _SMALL_FONT_ZOOM if has_small_font else 1
    elements = "".join(_label(label, zoom) for label in labels)
    if not elements:
        return ""
    return f'<g transform="scale({1 / zoom:g})">{elements}</g>'


def _label(label: Label, zoom: int) -> str:
    """Return the elements for one label, with every length multiplied by `zoom`."""
    x, y = label.centre
    baseline = format_length((y + BASELINE_DROP * label.font_size) * zoom)
    attributes = f'y="{baseline}" font-size="{format_length(label.font_size * zoom)}"'
    if label.is_italic:
        attributes += ' font-style="italic"'
    if _is_placed_by_character(label):
        elements = _text_by_character(label, zoom, attributes)
    else:
        elements = _text_by_span(label, zoom, attributes)
    if label.reads_upwards:
        return f'<g transform="rotate(-90 {_point((x * zoom, y * zoom))})">{elements}</g>'
    return elements


def _is_placed_by_character(label: Label) -> bool:
    """Return whether a label is running text with several colours, or entries between spaces."""
    if label.slot_width:
        return False
    return len(label.spans) > 1 or bool(_SPACED_ENTRIES.fullmatch(label.spans[0].text))


def _text_by_span(label: Label, zoom: int, attributes: str) -> str:
    """Return a `text` element for each span, centred in its slot."""
    centre_x, _ = label.centre
    slot_width = label.slot_width
    first_x = centre_x - slot_width * (len(label.spans) - 1) / 2
    elements = []
    for index, span in enumerate(label.spans):
        if span.text:
            x = format_length((first_x + index * slot_width) * zoom)
            elements.append(
                f'<text x="{x}" {attributes} text-anchor="middle" fill="{span.colour}">'
                f"{escape(span.text)}</text>"
            )
    return "".join(elements)


def _text_by_character(label: Label, zoom: int, attributes: str) -> str:
    """Return one `text` element in which each character is given its own position.

    Renderers differ in their fonts and in how they centre text, so the positions are fixed here.
    """
    font_size = label.font_size * zoom

    def width_of(text: str) -> float:
        return font_size * sum(_CHARACTER_WIDTHS.get(char, _DIGIT_WIDTH) for char in text)

    centre_x, _ = label.centre
    left = centre_x * zoom - sum(width_of(span.text) for span in label.spans) / 2
    x = left
    pieces = []
    for span in label.spans:
        for text in _CHARACTER_AND_SPACES.findall(span.text):
            pieces.append(
                f'<tspan x="{format_length(x)}" fill="{span.colour}">{escape(text)}</tspan>'
            )
            x += width_of(text)
    return f'<text x="{format_length(left)}" {attributes}>{"".join(pieces)}</text>'
