"""Draws the key of a page: a swatch, or small sample, of each mark that its pictures use."""

from functools import cache

from bootperc.choices import FigureStyle
from bootperc.pages.key import Key
from bootperc.pages.marks import Mark
from bootperc.pages.palette import PAPER
from bootperc.pictures import depths
from bootperc.pictures.annotation_shapes import add_brace
from bootperc.pictures.detail import Detail
from bootperc.pictures.mark_shapes import (
    CROWN,
    add_cross,
    add_double_line,
    add_node,
    add_plus,
    add_star,
)
from bootperc.pictures.shapes import Drawing, Pen, rectangle_outline

_SIDE = 10
"""The side of a swatch, in drawing units."""
_CENTRE = (_SIDE / 2, _SIDE / 2)
_CROWN_SCALE = 1.25
"""A crown leaves a margin in its cell, so it is enlarged to fill a swatch."""
_MOST_STRIPES = 3
_FAINT_GREY = PAPER.tint(PAPER.muted, 0.4)
_DETAIL = Detail(FigureStyle.COLOUR, 0, 0, 0, is_annotated=True)
"""Gives the fills of cells. They depend only on the style, so the sizes and budgets are left 0."""


def swatches(key: Key) -> list[tuple[Drawing, str]]:
    """Return a swatch for each mark of a key, with the words that say what it means.

    Marks that exist only in pictures made of characters are left out. The drawings are cached, so
    a caller must not change them.
    """
    entries: list[tuple[Drawing, str]] = []
    for mark in key.ordered():
        drawing = _swatch(mark, _hues_for(mark, key))
        if drawing.layers:
            entries.append((drawing, mark))
    return entries


def _hues_for(mark: Mark, key: Key) -> tuple[str, ...]:
    """Return the colours that the things with this mark have in the pictures, or a few of them."""
    if mark in (Mark.NEW, Mark.LAST_MERGE):
        melds = key.latest
    elif mark is Mark.TILE:
        melds = key.tiles
    else:
        return ()
    hues = tuple(dict.fromkeys(map(PAPER.hue, melds)))
    usual_hue = PAPER.tiles[0] if Mark.TILE in key.marks else PAPER.loose
    return hues[:_MOST_STRIPES] or (usual_hue,)


@cache
def _swatch(mark: Mark, hues: tuple[str, ...]) -> Drawing:
    """Draw one mark, in the `hues` of the tiles if it has theirs. Some give an empty drawing."""
    drawing = Drawing((0, 0), _SIDE, _SIDE)
    match mark:
        case Mark.TILE | Mark.NEW:
            _add_cell(drawing, *(_DETAIL.cell_fill(hue, is_new=mark is Mark.NEW) for hue in hues))
        case Mark.ONE:
            _add_cell(drawing, _DETAIL.cell_fill(PAPER.loose))
        case Mark.LEVEL | Mark.ROUND:
            _add_cell(drawing, *map(_DETAIL.ramp, (0, 0.5, 1)))
        case Mark.EMPTY:
            _add_cell(drawing, PAPER.background)
        case Mark.LAST_MERGE:
            _add_heavy_outline(drawing, hues[0])
        case Mark.LIT:
            _add_heavy_outline(drawing, PAPER.warning)
        case Mark.SEED:
            drawing.add(depths.BASE, Pen("dot", PAPER.foreground, size=0.3 * _SIDE), _CENTRE)
        case Mark.MUTABLE:
            add_plus(drawing, _CENTRE, cell_size=1.8 * _SIDE, colour=PAPER.accent)
        case Mark.WITNESS:
            add_star(drawing, _CENTRE, cell_size=0.9 * _SIDE, colour=PAPER.warning)
        case Mark.KING:
            _add_crown(drawing, PAPER.foreground)
        case Mark.ATTACKED:
            _add_crown(drawing, PAPER.warning)
        case Mark.RISING | Mark.FALLING:
            # Only the shape has a meaning, since a node has the colour of its own tile.
            pen = Pen("line", PAPER.muted, size=1)
            add_node(drawing, _CENTRE, radius=0.35 * _SIDE, pen=pen, is_rising=mark is Mark.RISING)
        case Mark.TO_COME:
            drawing.add(depths.BASE, Pen("line", _FAINT_GREY, size=1), (0, _SIDE), (_SIDE, 0))
        case Mark.SPINE:
            add_double_line(drawing, ((1, _SIDE - 1), (_SIDE - 1, 1)), 3, PAPER.foreground)
        case Mark.BREACH:
            add_cross(drawing, _CENTRE, arm=0.3 * _SIDE, colour=PAPER.warning)
        case Mark.COMPONENT:
            add_brace(drawing, Pen("line", PAPER.foreground, size=1), (1, 4), (_SIDE - 1, 8))
    return drawing


def _add_cell(drawing: Drawing, *fills: str) -> None:
    """Draw a cell, with an upright stripe for each fill."""
    stripe_width = _SIDE / len(fills)
    for index, fill in enumerate(fills):
        left = index * stripe_width
        drawing.add(depths.BASE, Pen("box", fill), (left, 0), (left + stripe_width, _SIDE))
    border = rectangle_outline(0, 0, _SIDE, _SIDE)
    drawing.add(depths.SWATCH_BORDER, Pen("line", _FAINT_GREY, size=0.6), *border)


def _add_heavy_outline(drawing: Drawing, colour: str) -> None:
    # The outline is set in from the edge, so that none of its width is cut off.
    outline = rectangle_outline(1, 1, _SIDE - 1, _SIDE - 1)
    drawing.add(depths.BASE, Pen("line", colour, size=1.5), *outline)


def _add_crown(drawing: Drawing, colour: str) -> None:
    corners = [
        (_SIDE * (0.5 + _CROWN_SCALE * x), _SIDE * (0.5 + _CROWN_SCALE * y)) for x, y in CROWN
    ]
    drawing.add(depths.BASE, Pen("polygon", colour), *corners)
