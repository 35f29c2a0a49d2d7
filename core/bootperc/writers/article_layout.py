"""Gives the pictures of an article their sizes and captions, alike in every format."""

from typing import NamedTuple

from bootperc.pages.description import describe
from bootperc.pages.page import Panel
from bootperc.pages.spans import Span
from bootperc.pages.text import Words
from bootperc.pictures.exhibits import verdict_colour
from bootperc.pictures.shapes import Drawing
from bootperc.pictures.sized_pictures import Place, sized_bracketing, sized_picture

TABLE_LINES = 14
"""The most lines of a table in a figure."""
ROOM_TO_WRITE = 150
"""The height in points of an exercise that leaves room for its answer."""

# The width of a picture, in points.
_WIDTH_PER_ENTRY = 14
_LEAST_WIDTH = 82
_GREATEST_WIDTH = 112
"""Three pictures of this width still leave room for their caption beside them."""
_WORKING_WIDTH = 140
"""A grid that is to be written in is larger."""
_BRACKETING_CHARACTER_WIDTH = 4.2
_BRACKETING_LINES = 2


class SetPicture(NamedTuple):
    """A panel that is ready to be set. Its drawing's units are points."""

    drawing: Drawing
    description: str
    title: Words
    lines_below: tuple[Words, ...]
    """Its bracketing and its verdict, if it has them."""


def set_pictures(panels: list[Panel], *, is_for_working: bool = False) -> list[SetPicture]:
    """Return some panels that stand side by side, with cells of one size where they can be."""
    if not panels:
        return []
    main_n = max(panel.n for panel in panels)
    width = min(max(_WIDTH_PER_ENTRY * (main_n + 1), _LEAST_WIDTH), _GREATEST_WIDTH)
    if is_for_working:
        width = _WORKING_WIDTH
    has_braces = any(panel.scene.has_braces for panel in panels)
    place = Place(width, height=2 * width, has_braces=has_braces)
    return [_set_picture(panel, place, main_n) for panel in panels]


def _set_picture(panel: Panel, place: Place, main_n: int) -> SetPicture:
    lines_below = []
    if panel.bracketed:
        characters = _BRACKETING_LINES * place.width / _BRACKETING_CHARACTER_WIDTH
        lines_below.append(sized_bracketing(panel, int(characters)))
    if panel.verdict:
        lines_below.append((Span(panel.verdict, verdict_colour(panel)),))
    drawing = sized_picture(panel, place, main_n)
    return SetPicture(drawing, describe(panel), (Span(panel.title),), tuple(lines_below))
