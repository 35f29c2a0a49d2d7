r"""Writes pages as RTF, for word processors.

Text is in Arial. Pictures are made of characters, in Courier New at a size that fits the page.
Small pages stand side by side, as the cells of a table with no rules.

RTF measures fonts in half points, and other lengths in twips, of which there are 20 to a point.
These are the commands that recur below:

    \pard ... \par   a paragraph             \f0, \f1        the first or second font
    \keepn           keep it with the next   \fsN            the font size
    \sbN             space before it         \b              bold
    \sl-N\slmult0    an exact line height    \cfN            text in colour number N
    \intbl           it is in a table        \chcbpatN\cbN   a background in colour number N
"""

import math
from collections.abc import Iterator, Sequence
from itertools import islice, product

from bootperc.characters.lines import Line, Segment, block_width, ink
from bootperc.characters.page_lines import exhibit_parts
from bootperc.characters.text_blocks import Medium
from bootperc.characters.viewport import Zoom
from bootperc.limits import Progress
from bootperc.pages.formula import Formula
from bootperc.pages.page import Block, Book, Page, is_heading
from bootperc.pages.palette import PAPER, channels

_MEDIUM = Medium(PAPER, width=80, is_screen=False)
_UNWRAPPED_MEDIUM = _MEDIUM._replace(width=10**9)
"""For prose, which the word processor wraps."""

_COURIER_SUBSTITUTES = str.maketrans("◆★╭╮╰╯╵╌╎┏┓━┃↗↘", "♦☼┌┐└┘│-¦┌┐▬▌/\\")
"""Replaces the characters that Courier New lacks. From another font they would be another width."""

_FONTS = r"{\f0\fswiss\fcharset0 Arial;}{\f1\fmodern\fprq1\fcharset0 Courier New;}"
_A4_PAPER = r"\paperw11906\paperh16838\margl1000\margr1000\margt1000\margb1000"

_TWIPS_PER_POINT = 20
_TWIPS_BEFORE_TITLE = 200
_TWIPS_BEFORE_PARAGRAPH = 40

# In points. The area for pictures fits both A4 and Letter paper, with room for a heading.
_AREA_WIDTH = 490
_AREA_HEIGHT = 660
_SMALL_PAGE_TEXT_HEIGHT = 72

# Font sizes, in points.
_TITLE_SIZE = 14
_TEXT_SIZE = 10
_SMALL_PAGE_TEXT_SIZE = 8
_MAX_PICTURE_SIZE = 12
_MIN_LEGIBLE_PICTURE_SIZE = 6

# The size of a character of Courier New, in multiples of the font size.
_CHARACTER_WIDTH = 0.6
_LINE_HEIGHT = 1.14
_LINE_TWIPS_PER_HALF_POINT = 11.4
"""The same line height, in RTF's units."""

# The characters and lines that a matrix needs for its border and axes.
_MATRIX_EXTRA_CHARACTERS = 5
_MATRIX_EXTRA_LINES = 4


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    """Yield an RTF document."""
    # The header lists every colour that is used, so the body has to be written first.
    writer = _PageWriter()
    body: list[str] = []
    for pages_across, pages in book.rows():
        if pages_across:
            body.extend(_rows_of_small_pages(writer, pages))
        else:
            body.extend(writer.whole_page(page) for page in pages)

    encoding = r"\ansi\ansicpg1252\uc1"
    font_table = rf"\deff0{{\fonttbl{_FONTS}}}"
    yield r"{\rtf1" + encoding + font_table + writer.colour_table() + _A4_PAPER + "\n"
    yield from body
    yield "}\n"


class _PageWriter:
    """Writes pages as RTF paragraphs, and numbers the colours as it meets them."""

    def __init__(self) -> None:
        self._colour_numbers: dict[str, int] = {}

    def colour_table(self) -> str:
        """Return the list of the colours used so far. Its entry 0 is empty, for the default."""
        entries = []
        for colour in self._colour_numbers:
            red, green, blue = channels(colour)
            entries.append(rf"\red{red}\green{green}\blue{blue};")
        return r"{\colortbl;" + "".join(entries) + "}"

    def whole_page(self, page: Page) -> str:
        """Return a page at full width, with each picture as large as will fit."""
        title = self._title(page, _TITLE_SIZE, keep_with_next=True)
        return title + self._body(page, _TEXT_SIZE, picture_size=None)

    def small_page(self, page: Page, picture_size: float) -> str:
        """Return a page for a cell of a table, with its pictures at a given font size."""
        title = self._title(page, _SMALL_PAGE_TEXT_SIZE, keep_with_next=False)
        return title + self._body(page, _SMALL_PAGE_TEXT_SIZE, picture_size)

    def _title(self, page: Page, size: int, *, keep_with_next: bool) -> str:
        line = [Segment(page.title, ink(bold=True))]
        return self._paragraph(line, size, _TWIPS_BEFORE_TITLE, keep_with_next=keep_with_next)

    def _body(self, page: Page, text_size: int, picture_size: float | None) -> str:
        parts = [self._blocks(page.above, text_size)]
        for exhibit in page.exhibits:
            above, picture, below = exhibit_parts(exhibit, _MEDIUM, Zoom.cells(1))
            for line in above:
                parts.append(self._paragraph(line, text_size, twips_before=0, keep_with_next=True))
            size = picture_size or _font_size_to_fit(
                block_width(picture), len(picture), _AREA_HEIGHT
            )
            parts.append(self._picture(picture, size))
            for line in below:
                parts.append(self._paragraph(line, text_size))
        parts.append(self._blocks(page.below, text_size))
        return "".join(parts)

    def _blocks(self, blocks: Sequence[Block], size: int) -> str:
        parts = []
        for block in blocks:
            if isinstance(block, Formula):
                # Its lines are aligned with spaces, so it needs the fixed-width font.
                parts.append(self._picture(_MEDIUM.block(block, is_tall=False), size))
            else:
                for line in _UNWRAPPED_MEDIUM.block(block):
                    parts.append(self._paragraph(line, size, keep_with_next=is_heading(block)))
        return "".join(parts)

    def _paragraph(
        self,
        line: Line,
        size: int,
        twips_before: int = _TWIPS_BEFORE_PARAGRAPH,
        *,
        keep_with_next: bool = False,
    ) -> str:
        """Return a paragraph of prose. `size` is the font size in points."""
        settings = rf"\pard\sb{twips_before}"
        if keep_with_next:
            settings += r"\keepn"
        half_points = 2 * size
        return rf"{settings}\f0\fs{half_points} {self._styled(line)}\par" + "\n"

    def _picture(self, lines: list[Line], size: float) -> str:
        """Return lines in the fixed-width font, kept on one page. `size` is in points."""
        half_points = max(int(2 * size), 1)
        line_twips = int(half_points * _LINE_TWIPS_PER_HALF_POINT)
        settings = rf"\pard\keepn\sl-{line_twips}\slmult0\f1\fs{half_points} "
        return "".join(settings + self._styled(line, no_break=True) + "\\par\n" for line in lines)

    def _styled(self, line: Line, *, no_break: bool = False) -> str:
        """Return a line's text with its styles. `no_break` makes its spaces non-breaking."""
        parts = []
        for text, style in line:
            text = _escaped(text.translate(_COURIER_SUBSTITUTES))
            if no_break:
                text = text.replace(" ", r"\~")
            commands = ""
            if style and style.bold:
                commands += r"\b"
            if style and style.colour:
                commands += rf"\cf{self._colour_number(style.colour)}"
            if style and style.on:
                # Word processors differ in which of these two commands they read.
                background = self._colour_number(style.on)
                commands += rf"\chcbpat{background}\cb{background}"
            parts.append(f"{{{commands} {text}}}" if commands else text)
        return "".join(parts)

    def _colour_number(self, colour: str) -> int:
        """Return a colour's place in the colour table, from 1, adding it if it is new."""
        return self._colour_numbers.setdefault(colour, len(self._colour_numbers) + 1)


def _escaped(text: str) -> str:
    """Return text in ASCII. Any other character becomes its number, with "?" as a fallback."""
    parts = []
    for char in text:
        if not char.isascii():
            parts.append(rf"\u{ord(char)}?")
        elif char in "\\{}":
            parts.append("\\" + char)
        else:
            parts.append(char)
    return "".join(parts)


def _font_size_to_fit(characters: int, lines: int, height: float) -> float:
    """Return the font size at which a picture fits the page's width and a height, in points."""
    size_to_fit_width = _AREA_WIDTH / (_CHARACTER_WIDTH * characters)
    size_to_fit_height = height / (_LINE_HEIGHT * lines)
    return min(size_to_fit_width, size_to_fit_height, _MAX_PICTURE_SIZE)


def _rows_of_small_pages(writer: _PageWriter, pages: Iterator[Page]) -> Iterator[str]:
    """Yield the rows of a table of small pages. The first page decides the layout for all."""
    first_page = next(pages)
    columns, picture_size = _choose_columns_and_size(first_page.largest_matrix)
    row = [first_page, *islice(pages, columns - 1)]
    while row:
        yield _table_row([writer.small_page(page, picture_size) for page in row], columns)
        row = list(islice(pages, columns))


def _choose_columns_and_size(n: int) -> tuple[int, float]:
    """Return the number of matrices of size n to put in a row, and their font size.

    Of the grids up to 3 × 3 on a sheet of paper, this chooses the one that holds the most matrices
    at a legible size. If none is legible, each matrix gets a sheet's worth of room.
    """
    # A cell of a matrix is two characters wide and one line high.
    characters = 2 * n + _MATRIX_EXTRA_CHARACTERS
    lines = n + _MATRIX_EXTRA_LINES

    def font_size(columns: int, rows: int) -> float:
        height = _AREA_HEIGHT / rows - _SMALL_PAGE_TEXT_HEIGHT
        return _font_size_to_fit(columns * characters, lines, height)

    legible_grids = [
        (columns, rows)
        for columns, rows in product((3, 2, 1), repeat=2)
        if font_size(columns, rows) >= _MIN_LEGIBLE_PICTURE_SIZE
    ]
    columns, rows = max(legible_grids, key=math.prod, default=(1, 1))
    return columns, font_size(columns, rows)


def _table_row(cells: list[str], columns: int) -> str:
    """Return a row of a table that is never split between pages. Each cell is some paragraphs."""
    parts = [r"\trowd\trkeep"]
    for column in range(1, len(cells) + 1):
        right_edge = _TWIPS_PER_POINT * _AREA_WIDTH * column // columns
        parts.append(rf"\cellx{right_edge}")
    for cell in cells:
        # The row is kept whole, so the lines of its pictures need not be kept together as well.
        cell = cell.replace(r"\pard\keepn", r"\pard")
        cell = cell.replace(r"\pard", r"\pard\intbl")
        # The end of a cell also ends its last paragraph.
        parts.append(cell.removesuffix("\\par\n") + "\\cell\n")
    parts.append("\\row\n")
    return "".join(parts)
