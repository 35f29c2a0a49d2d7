"""Writes an SVG file: either a single picture, or all the pages of a book as one tall image.

Cells and branches are shapes, so no font can misalign them. SVG cannot wrap text, so the text of a
page is laid out here, in a fixed-width font. Lengths are in pixels, and y grows downwards.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import chain
from typing import NamedTuple

from bootperc.characters.lines import Line, Segment, ink, spans_to_line, wrap_line
from bootperc.characters.text_blocks import Medium
from bootperc.limits import Progress
from bootperc.pages.key import Key
from bootperc.pages.page import Block, Book, Exhibit, Page, Panel
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pictures.exhibits import bracketing_of, drawing_of, natural_width
from bootperc.pictures.key_shapes import swatches
from bootperc.pictures.shapes import Artwork, Drawing, format_length
from bootperc.pictures.widths import POINTS_PER_PIXEL
from bootperc.writers.svg_shapes import drawing_svg, standalone_svg

_LONGEST_SIDE = 8_000
"""A larger image of a book is scaled down to this, since some viewers cannot show more."""
_MIN_WIDTH = 600
_USUAL_WIDTH = 1_100
_MARGIN = 28
"""The space around the image, and between pages."""

_FONT_SIZE = 13
_CHARACTER_WIDTH = 0.61 * _FONT_SIZE
_LINE_HEIGHT = 19
_BASELINE_ABOVE_BOTTOM = 5

# An entry of a key is a swatch, with its meaning to the right.
_SWATCH_SIDE = 14
_SWATCH_TO_TEXT_GAP = 6
_SPACE_ABOVE_SWATCH = 9
_SPACE_ABOVE_KEY_TEXT = 7
_KEY_ENTRY_SPARE_CHARACTERS = 3
_KEY_LAST_LINE_HEIGHT = 32


def picture(art: Artwork, progress: Progress) -> Iterator[str]:
    """Yield an SVG file of one picture."""
    yield standalone_svg(art.frames[0], art.width_in_points / POINTS_PER_PIXEL) + "\n"


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    """Yield an SVG file in which whole pages stand one below another, and small pages in a grid."""
    # Pages are made as they are read, and the first small one decides the width of the image.
    # If no page is small, the last page decides it.
    pages = iter(book.pages)
    first_pages = []
    for page in pages:
        first_pages.append(page)
        if page.across:
            break
    grid = _choose_grid(first_pages[-1], pages_left=book.length - len(first_pages))

    elements, bottom = _lay_out(chain(first_pages, pages), grid)
    yield _start_of_file(book.title, grid.width + 2 * _MARGIN, math.ceil(bottom + _MARGIN))
    yield from elements
    yield "</svg>\n"


class _Grid(NamedTuple):
    """The columns in which small pages are set."""

    columns: int
    column_width: int
    width: int
    """The width of the image within its margins, which is that of a whole page."""


def _choose_grid(sample_page: Page, pages_left: int) -> _Grid:
    """Return a grid for pages like the sample, of which `pages_left` more will follow it."""
    column_width = max(map(natural_width, sample_page.exhibits), default=_MIN_WIDTH)
    # The sample counts too, but a trace ends with one page that is not like it.
    page_count = max(pages_left, 1)
    usual_columns = _USUAL_WIDTH // column_width
    # Many pages need more columns, to come out about square. A page is about 4/3 as tall as wide.
    columns_for_square = math.isqrt(page_count * 4 // 3)
    columns = min(max(usual_columns, columns_for_square, 1), page_count)
    width = max(columns * (column_width + _MARGIN) - _MARGIN, _MIN_WIDTH)
    return _Grid(columns, column_width, width)


def _lay_out(pages: Iterable[Page], grid: _Grid) -> tuple[list[str], float]:
    """Return the SVG elements of all the pages, and the y at which the lowest ends."""
    elements: list[str] = []
    row_top = 0.0
    bottom = 0.0
    column = 0
    for page in pages:
        shares_row = page.across > 0 and grid.columns > 1
        if column == grid.columns or not shares_row:
            column = 0
        if column == 0:
            row_top = bottom + _MARGIN
        left = _MARGIN + column * (grid.column_width + _MARGIN)
        box = _TextBox(elements, left, row_top, grid.column_width if shares_row else grid.width)
        box.add_page(page)
        bottom = max(bottom, box.bottom)
        if shares_row:
            column += 1
    return elements, bottom


def _start_of_file(title: str, width: int, height: int) -> str:
    """Return the opening `svg` tag, the title and the background."""
    scale = min(_LONGEST_SIDE / max(width, height), 1)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" '
        f'width="{math.ceil(width * scale)}" height="{math.ceil(height * scale)}" '
        f'viewBox="0 0 {width} {height}" font-family="monospace" font-size="{_FONT_SIZE}" '
        f'fill="{PAPER.foreground}">\n'
        f"<title>{escape(title)}</title>\n"
        f'<rect width="100%" height="100%" fill="{PAPER.background}"/>\n'
    )


class _TextBox:
    """An area of fixed width that grows downwards as text and pictures are added to it.

    Their SVG is appended to `elements`, a list that all the boxes of one image share.
    """

    def __init__(self, elements: list[str], left: float, top: float, width: float) -> None:
        self.bottom = top
        self._elements = elements
        self._left = left
        self._width = width
        self._medium = Medium(PAPER, int(width / _CHARACTER_WIDTH), is_screen=False)

    def add_page(self, page: Page) -> None:
        self.add_line([Segment(page.title, ink(bold=True))])
        self._add_blocks(page.above)
        for exhibit in page.exhibits:
            self._add_exhibit(exhibit, page)
        self._add_blocks(page.below)

    def add_line(self, line: Line) -> None:
        """Add text, wrapped to the width of the box. An empty line takes no room."""
        for wrapped_line in wrap_line(line, self._medium.width):
            text = "".join(_styled(segment) for segment in wrapped_line if segment.text)
            if text:
                self.bottom += _LINE_HEIGHT
                position = _position(self._left, self.bottom - _BASELINE_ABOVE_BOTTOM)
                self._elements.append(f"<text {position}>{text}</text>\n")

    def add_drawing(self, drawing: Drawing, width: float) -> None:
        position = _position(self._left, self.bottom)
        self._elements.append(drawing_svg(drawing, width, position) + "\n")
        self.bottom += width * drawing.height / drawing.width

    def _add_exhibit(self, exhibit: Exhibit, page: Page) -> None:
        if isinstance(exhibit, Table):
            for line in self._medium.table(exhibit):
                self.add_line(line)
            return
        if isinstance(exhibit, Panel):
            self.add_line([Segment(exhibit.title)])
        self.add_drawing(drawing_of(exhibit, page), min(natural_width(exhibit), self._width))
        if isinstance(exhibit, Panel):
            self.add_line(spans_to_line(bracketing_of(exhibit), PAPER))
            self.add_line([Segment(exhibit.verdict)])

    def _add_blocks(self, blocks: Sequence[Block]) -> None:
        for block in blocks:
            if isinstance(block, Key):
                self._add_key(block)
            else:
                for line in self._medium.block(block, is_tall=False):
                    self.add_line(line)

    def _add_key(self, key: Key) -> None:
        """Add the entries of a key from left to right, on as many lines as they need."""
        entries = swatches(key)
        used_width = 0.0
        for swatch, meaning in entries:
            characters = len(meaning) + _KEY_ENTRY_SPARE_CHARACTERS
            entry_width = _SWATCH_SIDE + _CHARACTER_WIDTH * characters
            if used_width + entry_width > self._width:
                used_width = 0
                self.bottom += _LINE_HEIGHT

            left = self._left + used_width
            swatch_top = self.bottom + _SPACE_ABOVE_SWATCH
            swatch_box = _TextBox(self._elements, left, swatch_top, _SWATCH_SIDE)
            swatch_box.add_drawing(swatch, _SWATCH_SIDE)

            text_left = left + _SWATCH_SIDE + _SWATCH_TO_TEXT_GAP
            text_top = self.bottom + _SPACE_ABOVE_KEY_TEXT
            text_box = _TextBox(self._elements, text_left, text_top, entry_width)
            text_box.add_line([Segment(meaning)])
            used_width += entry_width
        if entries:
            self.bottom += _KEY_LAST_LINE_HEIGHT


def _position(x: float, y: float) -> str:
    return f'x="{format_length(x)}" y="{format_length(y)}"'


def _styled(segment: Segment) -> str:
    """Return a segment's text, in a `tspan` if it has a style."""
    text = escape(segment.text)
    style = segment.style
    if style is None:
        return text
    colour = f' fill="{style.colour}"' if style.colour else ""
    weight = ' font-weight="bold"' if style.bold else ""
    return f"<tspan{colour}{weight}>{text}</tspan>"
