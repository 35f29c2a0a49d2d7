"""The colours that a terminal with 256 of them is sent."""

import colorsys

import pytest
from rich.color import Color, ColorSystem

from bootperc.configuration import NEW, ONE, SEED
from bootperc.pages.cell_styles import style_for_mark
from bootperc.pages.palette import DARK, LIGHT

MOST_DEGREES = 15
"""How far a shade's hue may lie from its tile's. The 256 colours are too few for much less."""
TILES = [(palette._replace(coarse=True), hue) for palette in (DARK, LIGHT) for hue in palette.tiles]


def sent(colour):
    """The hue, lightness and saturation of the nearest of the 256."""
    nearest = Color.parse(colour).downgrade(ColorSystem.EIGHT_BIT).get_truecolor()
    return colorsys.rgb_to_hls(*nearest.normalized)


def degrees_between(first, second):
    turn = abs(sent(first)[0] - sent(second)[0])
    return 360 * min(turn, 1 - turn)


@pytest.mark.parametrize(("palette", "hue"), TILES, ids=[hue for _, hue in TILES])
def test_a_tile_keeps_one_hue_and_its_cells_differ(palette, hue):
    for percent in range(101):
        tint = palette.tint(hue, percent / 100)
        is_grey = sent(tint)[2] == 0
        assert is_grey or degrees_between(tint, hue) <= MOST_DEGREES, percent
    cells = [style_for_mark(palette, mark, hue) for mark in (ONE, NEW, SEED)]
    assert len({sent(cell.fill) for cell in cells}) == 3
    for cell in cells:
        assert sent(cell.fill)[2] > 0
        assert sent(cell.fill) != sent(cell.colour)
