"""Draws the "digits" style, in which the paper (arXiv:2508.02030) prints its matrices.

A matrix is a square of numbers in round brackets, and a ↦ leads from one matrix to the next. The
brackets and the arrow are shapes rather than characters, so they look the same in every format.
"""

import math
from collections.abc import Sequence

from bootperc.pages.spans import Span
from bootperc.pictures import depths
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shapes import Drawing, Label, Pen, Point

_INSET = 6
"""The drawing units between the numbers and each edge of the picture, where the brackets stand."""

_MAX_FONT_SIZE_PER_CELL = 0.68
"""The font size is at most this × the cell's side, so that a digit is not too tall for it."""
_DIGITS_FONT_SIZE_PER_CELL = 1.55
"""A number of k digits fits its cell at a font size of this × the cell's side / k."""
_MAX_N_WITH_DARK_ZEROS = 16
"""In a larger matrix the zeros and dots are faint, so that the other numbers stand out."""
_FAINT_TINT = 0.4

_BRACKET_HALF_HEIGHT = 46
"""In drawing units."""
_BRACKET_SEGMENTS = 24
"""Each side of a bracket is made of this many straight lines."""
_BRACKET_FLATNESS = 0.8
"""An exponent: 1 would give half an ellipse, and less gives a straighter middle."""
_BRACKET_MIDDLE_HAIRLINES = 2.4
"""The thickness of a bracket at its middle. At its tips it is one hairline."""

# The arrow is measured in ems (multiples of the font size) from its centre.
_ARROW_STROKES = (
    ((-0.5, -0.16), (-0.5, 0.16)),  # the bar at the tail
    ((-0.5, 0), (0.48, 0)),  # the shaft
    ((0.26, -0.22), (0.31, -0.12), (0.39, -0.045), (0.5, 0)),  # the upper half of the head
    ((0.26, 0.22), (0.31, 0.12), (0.39, 0.045), (0.5, 0)),  # the lower half
)
_ARROW_DOTS = ((-0.32, -0.42), (-0.06, -0.42), (0.2, -0.42))
_ARROW_LINE_WIDTH = 0.045
_ARROW_DOT_RADIUS = 0.045


def digit_matrix(rows: Sequence[Sequence[int | None]], max_digits: int, detail: Detail) -> Drawing:
    """Draw a square table of numbers in round brackets, with a dot in place of each None.

    `max_digits` is the length of the longest number, which decides the font size.
    """
    n = len(rows)
    drawing = Drawing((0, 0), SIDE, SIDE)
    cell_size = (SIDE - 2 * _INSET) / n
    font_size = cell_size * min(_MAX_FONT_SIZE_PER_CELL, _DIGITS_FONT_SIZE_PER_CELL / max_digits)
    colour = detail.palette.foreground
    zero_colour = colour
    if n > _MAX_N_WITH_DARK_ZEROS:
        zero_colour = detail.palette.tint(colour, _FAINT_TINT)

    for index, values in enumerate(rows):
        spans = []
        for value in values:
            text = "·" if value is None else str(value)
            spans.append(Span(text, colour if value else zero_colour))
        centre = (SIDE / 2, _INSET + (index + 0.5) * cell_size)
        drawing.labels.append(Label(centre, tuple(spans), font_size, slot_width=cell_size))

    left_bracket = _left_bracket(detail.hairline)
    right_bracket = [(SIDE - x, y) for x, y in left_bracket]
    drawing.add(depths.BASE, Pen("polygon", colour), *left_bracket)
    drawing.add(depths.BASE, Pen("polygon", colour), *right_bracket)
    return drawing


def _left_bracket(hairline: float) -> list[Point]:
    """Return the corners of a "(", as a thin crescent: down its outer side and up its inner."""
    outer_side = _arc(tip_x=_INSET - hairline, bulge=_INSET - hairline)
    inner_side = _arc(tip_x=_INSET, bulge=_INSET - _BRACKET_MIDDLE_HAIRLINES * hairline)
    return [*outer_side, *reversed(inner_side)]


def _arc(tip_x: float, bulge: float) -> list[Point]:
    """Return a curve from top to bottom, whose middle lies `bulge` to the left of its tips."""
    points = []
    for step in range(_BRACKET_SEGMENTS + 1):
        angle = math.pi * step / _BRACKET_SEGMENTS
        x = tip_x - bulge * math.sin(angle) ** _BRACKET_FLATNESS
        y = SIDE / 2 - _BRACKET_HALF_HEIGHT * math.cos(angle)
        points.append((x, y))
    return points


def maps_to_arrow(detail: Detail, *, skips_steps: bool) -> Drawing:
    """Draw a ↦ centred on (0, 0), with three dots over it if it stands for several steps."""
    em = detail.font_size
    colour = detail.palette.foreground
    drawing = Drawing((0, 0), em, em)
    line_pen = Pen("line", colour, _ARROW_LINE_WIDTH * em)
    for stroke in _ARROW_STROKES:
        points = [(x * em, y * em) for x, y in stroke]
        drawing.add(depths.BASE, line_pen, *points)
    if skips_steps:
        dot_pen = Pen("dot", colour, _ARROW_DOT_RADIUS * em)
        for x, y in _ARROW_DOTS:
            drawing.add(depths.BASE, dot_pen, (x * em, y * em))
    return drawing
