"""Draws a panel for a place whose size in print is known, such as a slot on a slide.

The drawing's units are then points, so its text has a known size too, and none is too small to
read. Every matrix has the same margins, so two that get places of one size are drawn alike.
"""

from dataclasses import replace
from typing import NamedTuple

from bootperc.pages.bracketing_spans import bracket_spans
from bootperc.pages.page import Panel
from bootperc.pages.palette import PAPER
from bootperc.pages.spans import Span
from bootperc.pictures.annotation_shapes import BRACE_ROOM
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.exhibits import document_detail
from bootperc.pictures.matrix_shapes import ROOM_ABOVE, ROOM_FOR_ENTRIES, matrix_picture
from bootperc.pictures.shapes import Drawing
from bootperc.pictures.tree_shapes import tree_picture

# In points.
_FONT_SIZE = 8.5
_LEAST_FONT_SIZE = 7.2

# The margins beside a matrix, in multiples of the font size. The left one holds the row numbers.
_LEFT_MARGIN = 0.45
_LEFT_MARGIN_PER_DIGIT = 0.45
_RIGHT_MARGIN = 0.7

_LEAST_FILLING_N = 3
"""A smaller matrix does not fill its place, since its cells would be huge."""
_MOST_FILLING_N = 12
"""A matrix of this size fills its place even beside a far larger one, so that it can be seen."""


class Place(NamedTuple):
    """The room for one picture, in points."""

    width: float
    height: float
    has_braces: bool
    """Whether to keep room for braces, even if this picture has none."""


def sized_picture(panel: Panel, place: Place, main_n: int) -> Drawing:
    """Draw a panel at the top of its place. The drawing is as wide as that, and no taller.

    `main_n` is the size of the main permutation that is on show. A matrix of that size fills the
    place, and a smaller one has cells of the same size as it.
    """
    left_margin = (_LEFT_MARGIN + _LEFT_MARGIN_PER_DIGIT * len(str(panel.n))) * _FONT_SIZE
    side_margins = left_margin + _RIGHT_MARGIN * _FONT_SIZE
    top = ROOM_ABOVE * _FONT_SIZE
    room_below = (ROOM_FOR_ENTRIES + (BRACE_ROOM if place.has_braces else 0)) * _FONT_SIZE
    full_side = min(place.width - side_margins, place.height - top - room_below)

    side = full_side
    if not panel.is_tree:
        filling_n = min(max(main_n, _LEAST_FILLING_N), _MOST_FILLING_N)
        side *= min(panel.n / filling_n, 1)
    scale = side / SIDE
    left = left_margin + (place.width - side_margins - side) / 2

    scene = replace(panel.scene, palette=PAPER)
    drawing = Drawing((0, 0), place.width, top + full_side + room_below)
    if panel.is_tree:
        # The leaves stand level with the entries under a matrix beside it.
        height = (full_side + top / 2 + ROOM_FOR_ENTRIES * _FONT_SIZE) / scale
        drawing.place(tree_picture(scene, _detail(scale), height), (left, top / 2), scale)
    else:
        drawing.place(matrix_picture(scene, _detail(scale)), (left, top), scale)
    return drawing


def sized_bracketing(panel: Panel, characters: int) -> tuple[Span, ...]:
    """Return the bracketing to set under a picture, folded to at most this many characters.

    A meld that the text names has the colour in which the picture outlines it.
    """
    spans = bracket_spans(replace(panel.scene, palette=PAPER), characters)
    return tuple(Span(span.text, PAPER.warning if span.lit else span.colour) for span in spans)


def _detail(scale: float) -> Detail:
    """Return the settings for a picture that will be enlarged by this scale."""
    return document_detail(_FONT_SIZE / scale)._replace(least_font_size=_LEAST_FONT_SIZE / scale)
