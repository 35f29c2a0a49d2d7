"""Decides where everything goes on a slide, so that PDF, HTML and Beamer all look alike.

    title                                          2/5
    statement
    picture     picture     │  words
    key
    footer                                          12

The words stand beside the pictures and tables, and take whatever width those leave. A slide shows
only the first table of its page, and a wide table takes the place of the pictures. In two cases,
the words go beneath:

- A slide with no exhibit gives its formula the whole width. Beside an exhibit, a formula has only
  the narrow column of the words, so a step should not have both.
- The slides of a trace have only pictures and no `Page.picture_room`. Their pictures take the whole
  width.

The cover and the contents have layouts of their own. A slide has no place for a chart.

Lengths are in millimetres from the top left corner, and sizes of type are in points.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from bootperc.characters.text_blocks import Medium
from bootperc.pages.description import describe
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.page import Block, ContentsEntry, Level, Page, Panel, PictureRoom, is_heading
from bootperc.pages.palette import PAPER
from bootperc.pages.spans import Span
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text
from bootperc.pictures.exhibits import verdict_colour
from bootperc.pictures.shapes import Drawing
from bootperc.pictures.sized_pictures import Place, sized_bracketing, sized_picture
from bootperc.pictures.widths import POINTS_PER_CM

WIDTH = 160
HEIGHT = 90
POINTS_PER_MM = POINTS_PER_CM / 10
LEAST_TYPE = 7.2
"""Nothing on a slide is set smaller, not even a subscript."""


class Box(NamedTuple):
    """A rectangle on the slide."""

    left: float
    top: float
    width: float
    height: float


class TextArea(NamedTuple):
    """Some blocks, one under another. A writer shrinks them only if they would overflow."""

    box: Box
    blocks: Sequence[Block]
    type_size: float
    is_centred: bool = False
    """Whether the blocks stand midway between the top and the bottom, rather than at the top."""


class TableArea(NamedTuple):
    """A table, centred at the top of its box."""

    box: Box
    table: Table
    type_size: float
    max_lines: int


class PictureArea(NamedTuple):
    """A drawing that exactly fills its box. Its units are points."""

    box: Box
    drawing: Drawing
    description: str


class ContentsArea(NamedTuple):
    """One column of the contents, in which each line is a link."""

    box: Box
    entries: Sequence[ContentsEntry]
    type_size: float


Area: TypeAlias = TextArea | TableArea | PictureArea | ContentsArea


class SlideLayout(NamedTuple):
    """All that is on one slide, apart from its footer and the note beside its title."""

    title_box: Box
    title_size: float
    areas: list[Area]
    """In the order in which they are to be read."""


_MARGIN = 5.5
_FULL_WIDTH = WIDTH - 2 * _MARGIN
_GAP = 3.5

PLACE_BOX = Box(WIDTH - _MARGIN - 12, 4.2, 12, 4)
"""The box of `Page.place`."""
FOOTER_BOX = Box(_MARGIN, 85.3, _FULL_WIDTH, 3.5)
_TITLE_BOX = Box(_MARGIN, 3.6, _FULL_WIDTH - PLACE_BOX.width, 5.5)
_STATEMENT_BOX = Box(_MARGIN, 9.4, _FULL_WIDTH, 11)
_BODY_BOX = Box(_MARGIN, 22, _FULL_WIDTH, 58.5)
_WORDS_BOX = Box(_MARGIN, 23, _FULL_WIDTH, 57.5)
_WORDS_ALONE_BOX = Box(_MARGIN, 23.5, _FULL_WIDTH, 60.5)
_FORMULA_BOX = Box(_MARGIN, 21, _FULL_WIDTH, 34)
_WORDS_UNDER_FORMULA_BOX = Box(_MARGIN, 56.5, _FULL_WIDTH, 28)
_KEY_BOX = Box(_MARGIN, 81, _FULL_WIDTH, 4)
_BODY_WITHOUT_STATEMENT = Box(_MARGIN, 11, _FULL_WIDTH, 73)
_WIDE_PICTURES_BOX = Box(_MARGIN, 7, _FULL_WIDTH, 62)
_WORDS_BENEATH_BOX = Box(_MARGIN, 69.5, _FULL_WIDTH, 8.3)
_KEY_BENEATH_BOX = Box(_MARGIN, 78, _FULL_WIDTH, 7)
"""It has two lines, since the pictures of a trace can use nearly every mark at once."""
_COVER_TITLE_BOX = Box(10, 20, 76, 28)
_COVER_WORDS_BOX = Box(10, 51, 76, 26)
_COVER_PICTURE_BOX = Box(92, 12, 60, 66)

_ONE_SLOT_WIDTH = 66
_EXHIBITS_WIDTH = 92
"""The width that two or more exhibits share."""
_CAPTION_HEIGHT = 4.2
_GAP_UNDER_PICTURE = 1
"""It keeps a caption clear of the entries or the braces at the foot of the picture."""

_COVER_TITLE_TYPE = 21
_TITLE_TYPE = 10.5
_CHAPTER_TITLE_TYPE = 14
_STATEMENT_TYPE = 11
_FORMULA_TYPE = 13
_TABLE_TYPE = 11
_NARROW_TABLE_TYPE = 9
_CAPTION_TYPE = 9
_KEY_TYPE = 8
_WORDS_ALONE_TYPE = 11
_WIDE_WORDS_TYPE = 10.5
_NARROW_WORDS_TYPE = 9.5
_LEAST_WIDTH_FOR_WIDE_WORDS = 70
_LONG_LIST = 5
"""A list with this many points or more is set in the smaller type."""

# These estimate the room that text takes, as fractions of the size of its type.
_LINE_PITCH = 1.45
_TABLE_CHARACTER_WIDTH = 0.46
_TABLE_COLUMN_GAP = 1.2
_BRACKETING_CHARACTER_WIDTH = 0.42
LONGEST_BAR = 3.5
"""The length of the longest bar in a table, in multiples of the size of its type."""

_SHORT_CONTENTS = 13
_LARGEST_N_FOR_ONE_LINE = 9
"""A larger permutation gets two lines for its bracketing."""


def lay_out(page: Page) -> SlideLayout:
    """Return the places of a page's parts on a slide."""
    if page.level is Level.COVER:
        return _cover(page)
    opens_chapter = page.level is Level.CHAPTER and not page.exhibits and not page.place
    title_size = _CHAPTER_TITLE_TYPE if opens_chapter else _TITLE_TYPE
    if page.contents:
        return SlideLayout(_TITLE_BOX, title_size, _contents(page.contents))

    blocks = [*page.above, *page.below]
    statements = [block for block in blocks if is_heading(block)]
    rest = [block for block in blocks if not is_heading(block)]

    areas: list[Area] = []
    if statements:
        areas.append(TextArea(_STATEMENT_BOX, statements, _STATEMENT_TYPE, is_centred=True))
    room = page.picture_room or PictureRoom.for_pages([page])
    has_only_pictures = page.panels and len(page.panels) == len(page.exhibits)
    if page.picture_room is None and has_only_pictures:
        areas += _pictures(page.panels, _WIDE_PICTURES_BOX, room)
        words = [block for block in rest if not isinstance(block, Key)]
        areas.append(TextArea(_WORDS_BENEATH_BOX, words, _NARROW_WORDS_TYPE))
        areas += _key(rest, _KEY_BENEATH_BOX)
    else:
        areas += _body(page, room, rest)
    return SlideLayout(_TITLE_BOX, title_size, areas)


def _cover(page: Page) -> SlideLayout:
    pictures = _pictures(page.panels, _COVER_PICTURE_BOX, PictureRoom.for_pages([page]))
    words = TextArea(_COVER_WORDS_BOX, page.below, _WIDE_WORDS_TYPE)
    return SlideLayout(_COVER_TITLE_BOX, _COVER_TITLE_TYPE, [words, *pictures])


def _contents(entries: Sequence[ContentsEntry]) -> list[Area]:
    """Return the contents in one column, or in two that break before a top-level entry."""
    left, top, width, height = _BODY_WITHOUT_STATEMENT
    if len(entries) <= _SHORT_CONTENTS:
        return [
            ContentsArea(Box(left, top + _GAP, _EXHIBITS_WIDTH, height), entries, _WIDE_WORDS_TYPE)
        ]
    breaks = [index for index, entry in enumerate(entries) if entry.is_top_level]
    middle = min(breaks, key=lambda index: abs(index - len(entries) / 2))
    column_width = width / 2 - 2 * _GAP
    return [
        ContentsArea(Box(left, top, column_width, height), entries[:middle], _KEY_TYPE),
        ContentsArea(Box(WIDTH / 2 + _GAP, top, column_width, height), entries[middle:], _KEY_TYPE),
    ]


def _body(page: Page, room: PictureRoom, blocks: Sequence[Block]) -> list[Area]:
    """Return the exhibits on the left, and the words to the right of them."""
    formulas = [block for block in blocks if isinstance(block, Formula)]
    words: list[Block] = [block for block in blocks if not isinstance(block, Formula | Key)]
    if not page.exhibits:
        return _without_exhibits(formulas, words)

    table = next((exhibit for exhibit in page.exhibits if isinstance(exhibit, Table)), None)
    panels = page.panels
    slot_width = _ONE_SLOT_WIDTH if room.slots == 1 else _EXHIBITS_WIDTH / room.slots
    if table and _table_width(table, _NARROW_TABLE_TYPE) > _EXHIBITS_WIDTH - slot_width:
        panels = []  # the table matters more than the example beside it

    areas: list[Area] = []
    used_width = slot_width * len(panels)
    if panels:
        areas += _pictures(panels, _BODY_BOX._replace(width=slot_width * room.slots), room)
    if table:
        table_area = _table_area(table, indent=used_width)
        areas.append(table_area)
        used_width += table_area.box.width

    indent = used_width + _GAP
    box = _WORDS_BOX._replace(left=_MARGIN + indent, width=_FULL_WIDTH - indent)
    is_wide = box.width >= _LEAST_WIDTH_FOR_WIDE_WORDS
    areas.append(
        TextArea(box, words + formulas, _WIDE_WORDS_TYPE if is_wide else _NARROW_WORDS_TYPE)
    )
    if panels:
        areas += _key(blocks, _KEY_BOX)
    return areas


def _key(blocks: Sequence[Block], box: Box) -> list[Area]:
    return [TextArea(box, [block], _KEY_TYPE) for block in blocks if isinstance(block, Key)]


def _without_exhibits(formulas: Sequence[Formula], words: Sequence[Block]) -> list[Area]:
    """Return the words across the whole width, beneath any formula."""
    if formulas:
        return [
            TextArea(_FORMULA_BOX, formulas, _FORMULA_TYPE, is_centred=True),
            TextArea(_WORDS_UNDER_FORMULA_BOX, words, _WIDE_WORDS_TYPE),
        ]
    points = sum(isinstance(block, Text) and block.role is Role.ITEM for block in words)
    type_size = _NARROW_WORDS_TYPE if points >= _LONG_LIST else _WORDS_ALONE_TYPE
    return [TextArea(_WORDS_ALONE_BOX, words, type_size)]


def _table_area(table: Table, indent: float) -> TableArea:
    """Return a table that starts this far in.

    It has one slot's width if it is alone and fits, and else the rest of `_EXHIBITS_WIDTH`.
    """
    width = _EXHIBITS_WIDTH - indent
    type_size = _TABLE_TYPE
    if not indent and _table_width(table, _TABLE_TYPE) <= _ONE_SLOT_WIDTH:
        width = _ONE_SLOT_WIDTH
    elif _table_width(table, _TABLE_TYPE) > width:
        type_size = _NARROW_TABLE_TYPE
    box = _WORDS_BOX._replace(left=_MARGIN + indent, width=width)
    line_height = _LINE_PITCH * type_size / POINTS_PER_MM
    return TableArea(box, table, type_size, max_lines=int(box.height / line_height))


def _table_width(table: Table, type_size: float) -> float:
    """Estimate the width of the rows of a table that a slide can show."""
    shown_rows, _ = table.window(int(_BODY_BOX.height * POINTS_PER_MM / type_size))
    rows = [table.header, *(table.rows[row] for row in shown_rows)]
    medium = Medium(PAPER, width=0)
    lengths = [[len(medium.plain(cell)) for cell in table.cells(row)] for row in rows]
    characters = sum(map(max, zip(*lengths, strict=True)))
    ems = _TABLE_CHARACTER_WIDTH * characters + _TABLE_COLUMN_GAP * len(table.align)
    if table.bars:
        ems += LONGEST_BAR + _TABLE_COLUMN_GAP
    return ems * type_size / POINTS_PER_MM


def _pictures(panels: Sequence[Panel], box: Box, room: PictureRoom) -> Iterator[Area]:
    """Yield each panel with its captions, in the slots of a box from left to right."""
    slot_width = box.width / room.slots
    main_n = panels[0].n
    bracketing_lines = 0
    if room.has_bracketing:
        bracketing_lines = 1 if main_n <= _LARGEST_N_FOR_ONE_LINE else 2
    caption_lines = 1 + bracketing_lines + room.has_verdict
    picture_height = box.height - caption_lines * _CAPTION_HEIGHT - _GAP_UNDER_PICTURE
    place = Place(slot_width * POINTS_PER_MM, picture_height * POINTS_PER_MM, room.has_braces)

    for index, panel in enumerate(panels):
        line = Box(box.left + index * slot_width, box.top, slot_width, _CAPTION_HEIGHT)
        if panel.title:
            yield _caption(line, [Span(panel.title, bold=True)])

        drawing = sized_picture(panel, place, main_n)
        height = drawing.height / POINTS_PER_MM
        picture_box = line._replace(top=line.top + _CAPTION_HEIGHT, height=height)
        yield PictureArea(picture_box, drawing, describe(panel))

        line = line._replace(top=picture_box.top + height + _GAP_UNDER_PICTURE)
        if panel.bracketed:
            lines = line._replace(height=bracketing_lines * _CAPTION_HEIGHT)
            characters = _bracketing_characters_in(slot_width * bracketing_lines)
            yield _caption(lines, sized_bracketing(panel, characters))
            line = line._replace(top=lines.top + lines.height)
        if panel.verdict:
            yield _caption(line, [Span(panel.verdict, verdict_colour(panel))])


def _caption(box: Box, spans: Sequence[Span]) -> TextArea:
    return TextArea(box, [Text(tuple(spans), Role.CAPTION)], _CAPTION_TYPE)


def _bracketing_characters_in(length: float) -> int:
    """Return how many characters of a bracketing fit on a line of so many millimetres."""
    character_width = _BRACKETING_CHARACTER_WIDTH * _CAPTION_TYPE
    return int(length * POINTS_PER_MM / character_width)
