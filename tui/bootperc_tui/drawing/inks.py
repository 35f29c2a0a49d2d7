"""The palette's colours as Rich styles."""

from collections.abc import Iterable
from functools import lru_cache

from rich.segment import Segment
from rich.style import Style

from bootperc.figures.colours import Palette
from bootperc.figures.spans import Span


@lru_cache(maxsize=4096)
def ink(
    colour: str | None = None, on: str | None = None, *, bold: bool = False, reverse: bool = False
) -> Style:
    """A style. Equal requests share one object, which makes lines quick to compare."""
    return Style(color=colour, bgcolor=on, bold=bold or None, reverse=reverse or None)


def chip(palette: Palette, colour: str) -> Style:
    """Bold text on a patch of colour."""
    if palette.flat:
        return ink(colour, bold=True, reverse=True)
    return ink(palette.background, colour, bold=True)


def inked(spans: Iterable[Span], palette: Palette) -> list[Segment]:
    return [
        Segment(text, chip(palette, colour or palette.accent) if lit else ink(colour, bold=bold))
        for text, colour, bold, lit in spans
    ]
