"""One SVG picture. Cells and branches are shapes, so no font can misalign them."""

import math
from collections.abc import Iterator, Sequence
from html import escape
from itertools import chain

from bootperc.characters.lines import Line, Segment, ink, inked, wrapped
from bootperc.characters.text_blocks import Medium
from bootperc.limits import Progress
from bootperc.pages.key import Key
from bootperc.pages.page import Block, Book, Page, Panel
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pictures.exhibits import bracketing_of, drawing_of, natural_width, swatches
from bootperc.pictures.shapes import Artwork, Drawing, number
from bootperc.writers.svg_shapes import drawing_svg, standalone_svg

_LONGEST_SIDE = 8_000
"""In pixels. A larger picture is scaled down to it, as viewers refuse or choke on more."""
_MARGIN, _FONT, _LINE, _SWATCH = 28, 13, 19, 14
_NARROWEST, _USUAL = 600, 1_100
_CHAR = 0.61 * _FONT


def picture(art: Artwork, progress: Progress) -> Iterator[str]:
    yield standalone_svg(art.frames[0], art.points / 0.75) + "\n"


class _Column:
    """Text and pictures, set one below another."""

    def __init__(self, parts: list[str], x: float, y: float, width: float) -> None:
        self._parts, self._x, self.y, self._width = parts, x, y, width
        self._medium = Medium(PAPER, int(width / _CHAR), is_screen=False)

    def set(self, page: Page) -> None:
        self.write([[Segment(page.title, ink(bold=True))]])
        self._blocks(page.above)
        for exhibit in page.exhibits:
            if isinstance(exhibit, Table):
                self.write(self._medium.table(exhibit))
                continue
            panels = [exhibit] if isinstance(exhibit, Panel) else []
            self.write([[Segment(panel.title)] for panel in panels])
            self.draw(drawing_of(exhibit, page), min(natural_width(exhibit), self._width))
            for panel in panels:
                self.write([inked(bracketing_of(panel), PAPER), [Segment(panel.verdict)]])
        self._blocks(page.below)

    def _blocks(self, blocks: Sequence[Block]) -> None:
        for block in blocks:
            if isinstance(block, Key):
                self._explain(block)
            else:
                self.write(self._medium.block(block, is_tall=False))

    def write(self, lines: Sequence[Line]) -> None:
        for part in (part for line in lines for part in wrapped(line, self._medium.width)):
            if spans := "".join(_span(segment) for segment in part if segment.text):
                self.y += _LINE
                place = f'x="{number(self._x)}" y="{number(self.y - 5)}"'
                self._parts.append(f"<text {place}>{spans}</text>\n")

    def draw(self, drawing: Drawing, width: float) -> None:
        place = f'x="{number(self._x)}" y="{number(self.y)}"'
        self._parts.append(drawing_svg(drawing, width, place) + "\n")
        self.y += width * drawing.height / drawing.width

    def _explain(self, key: Key) -> None:
        x = 0.0
        for drawing, meaning in swatches(key):
            length = _SWATCH + _CHAR * (len(meaning) + 3)
            if x + length > self._width:
                x, self.y = 0, self.y + _LINE
            left = self._x + x
            _Column(self._parts, left, self.y + 9, _SWATCH).draw(drawing, _SWATCH)
            _Column(self._parts, left + _SWATCH + 6, self.y + 7, length).write([[Segment(meaning)]])
            x += length
        self.y += 32 if x else 0


def _span(segment: Segment) -> str:
    text, style = escape(segment.text), segment.style
    if style is None:
        return text
    colour = f' fill="{style.colour}"' if style.colour else ""
    weight = ' font-weight="bold"' if style.bold else ""
    return f"<tspan{colour}{weight}>{text}</tspan>"


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    # The first small page settles the width, so the pages before it wait.
    pages, waiting = iter(book.pages), list[Page]()
    for page in pages:
        waiting.append(page)
        if page.across:
            break
    side = max(map(natural_width, waiting[-1].exhibits), default=_NARROWEST)
    small = max(book.length - len(waiting), 1)
    # Many small pages are set in more columns, to come out about square.
    across = min(max(_USUAL // side, math.isqrt(small * 4 // 3), 1), small)
    pitch, parts = side + _MARGIN, list[str]()
    width = max(across * pitch - _MARGIN, _NARROWEST)
    top, bottom, column = 0.0, 0.0, 0
    for page in chain(waiting, pages):
        column = column % across if page.across else 0
        top = top if column else bottom + _MARGIN
        is_narrow = page.across and across > 1
        set_in = _Column(parts, _MARGIN + column * pitch, top, side if is_narrow else width)
        set_in.set(page)
        bottom, column = max(bottom, set_in.y), column + bool(page.across)
    full_width, height = width + 2 * _MARGIN, math.ceil(bottom + _MARGIN)
    scale = min(_LONGEST_SIDE / max(full_width, height), 1)
    yield (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" '
        f'width="{math.ceil(full_width * scale)}" height="{math.ceil(height * scale)}" '
        f'viewBox="0 0 {full_width} {height}" font-family="monospace" font-size="{_FONT}" '
        f'fill="{PAPER.foreground}">\n<title>{escape(book.title)}</title>\n'
        f'<rect width="100%" height="100%" fill="{PAPER.background}"/>\n'
    )
    yield from parts
    yield "</svg>\n"
