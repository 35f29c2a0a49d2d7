"""Draws the parts of a page that are text: paragraphs, formulas, keys and tables.

A `Medium` describes the screen or the file that they are for, and its methods draw them.
"""

from typing import NamedTuple

from bootperc.characters.formula_lines import Typesetter
from bootperc.characters.lines import Ink, Line, Segment, centred, centred_block, ink, wrap_line
from bootperc.characters.tree_lines import BREACH, FALLING, RISING
from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.pages.cell_styles import ATTACKED_KING, KING
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.marks import Mark
from bootperc.pages.page import Block
from bootperc.pages.palette import SIXTEEN, Palette
from bootperc.pages.spans import Span
from bootperc.pages.table import Table
from bootperc.pages.text import NO_BREAK_SPACE, Maths, Role, Text, Words, words

# What a key shows for each mark.
_SYMBOLS = {
    Mark.SEED: SEED,
    Mark.ONE: ONE,
    Mark.NEW: NEW,
    Mark.MUTABLE: MUTABLE,
    Mark.EMPTY: EMPTY,
    Mark.WITNESS: WITNESS,
    Mark.LEVEL: "░▒▓",
    Mark.ROUND: "░▒▓",
    Mark.KING: KING,
    Mark.ATTACKED: ATTACKED_KING,
    Mark.RISING: RISING,
    Mark.FALLING: FALLING,
    Mark.LAST_MERGE: "━",
    Mark.TO_COME: "╌",
    Mark.SPINE: "═",
    Mark.BREACH: BREACH,
    Mark.COMPONENT: "╰─╯",
}
_POINTER = "▸ "
_BULLETS = {Role.INSTANCE: _POINTER, Role.ITEM: "• "}
_INDENT = "  "
_COLUMN_GAP = "  "
_EIGHTHS = ("", "▏", "▎", "▍", "▌", "▋", "▊", "▉")
# The limits on the room for a table's bars, in characters.
_LEAST_BAR_ROOM = 8
_MOST_BAR_ROOM = 40


class Medium(NamedTuple):
    """The screen or text file that is being written to, with methods to draw text for it."""

    palette: Palette
    """Its colours."""
    width: int
    """Its width in characters."""
    is_screen: bool = True
    """A screen centres things, and fits them to its width. A file lets some long lines run on."""
    is_exact: bool = False
    """Whether long numbers keep every digit."""

    def plain(self, parts: Words, space: str = " ") -> str:
        """Return text on one line with no styles, with `space` wherever it must not break."""
        setter = Typesetter(is_exact=self.is_exact)
        pieces = []
        for part in parts:
            if isinstance(part, Maths):
                pieces.append(setter.line(part.row).replace(" ", space))
            else:
                pieces.append(part.text.replace(NO_BREAK_SPACE, space))
        return "".join(pieces)

    def block(self, block: Block, *, is_tall: bool = True) -> list[Line]:
        """Draw a block. `is_tall` lets a displayed formula stack its fractions and limits."""
        match block:
            case Text():
                return self._paragraph(block)
            case Formula():
                return self._formula(block, is_tall)
            case Key():
                return self._key(block)

    def table(self, table: Table, height: int | None = None) -> list[Line]:
        """Draw a table. If it is taller than `height`, show the rows around the marked ones."""
        rows, note = table.window(height)
        texts = self._aligned_rows(table, rows)
        text_width = len(_INDENT) + len(texts[0])
        # A bar has a space before it, and leaves one after it.
        bar_room = min(max(self.width - text_width - 2, _LEAST_BAR_ROOM), _MOST_BAR_ROOM)
        muted = ink(self.palette.muted)

        lines = []
        if table.header:
            header, *texts = texts
            lines.append([Segment(_INDENT + header, muted)])
        for row, text in zip(rows, texts, strict=True):
            lines.append(self._table_row(table, row, text, bar_room))
        if note:
            lines.append(centred([Segment(note, muted)], text_width))
        return lines

    def _table_row(self, table: Table, row: int, text: str, bar_room: int) -> Line:
        if row in table.marked:
            bar_ink = ink(self.palette.accent, bold=True)
            line = [Segment(_POINTER + text, bar_ink)]
        else:
            bar_ink = ink(self.palette.tiles[0])
            line = [Segment(_INDENT + text)]
        if table.bars:
            bar = _bar(table.bars[row], bar_room)
            if self.is_screen:
                bar = bar.ljust(bar_room)  # so that the table keeps its width as it scrolls
            line.append(Segment(f" {bar}", bar_ink))
        return line

    def _aligned_rows(self, table: Table, rows: range) -> list[str]:
        """Return the header, if any, and these rows, as texts of one length."""
        entries = list(table.rows[rows.start : rows.stop])
        if table.header:
            entries.insert(0, table.header)
        grid = [list(map(self.plain, table.cells(row))) for row in entries]
        widths = self._column_widths(table, grid)

        texts = []
        for cells in grid:
            aligned = [f"{cells[col]:{table.align[col]}{width}}" for col, width in widths.items()]
            texts.append(_COLUMN_GAP.join(aligned))
        return texts

    def _column_widths(self, table: Table, grid: list[list[str]]) -> dict[int, int]:
        """Return the width of each column to show, by its index. A screen may drop spare ones."""
        columns = zip(*grid, strict=True)
        widths = {col: max(map(len, cells)) for col, cells in enumerate(columns)}
        if self.is_screen:
            room = self.width - _LEAST_BAR_ROOM if table.bars else self.width
            for col in table.spare:
                if sum(widths.values()) + len(_COLUMN_GAP) * len(widths) > room:
                    del widths[col]
        return widths

    def _paragraph(self, text: Text) -> list[Line]:
        stress_ink = ink(None if text.role is Role.FACT else self.palette.accent, bold=True)
        usual_ink = self._ink_for(text.role)
        line = []
        for part in text.words:
            is_stressed = isinstance(part, Span) and part.bold
            piece = self.plain((part,), space=NO_BREAK_SPACE)
            line.append(Segment(piece, stress_ink if is_stressed else usual_ink))

        if text.role is Role.FACT and not self.is_screen:
            return [_with_plain_spaces(line)]
        if bullet := _BULLETS.get(text.role):
            first, *rest = _wrap_and_restore_spaces(line, self.width - len(bullet))
            indented = [[Segment(_INDENT), *later] for later in rest]
            return [[Segment(bullet, stress_ink), *first], *indented]
        return _wrap_and_restore_spaces(line, self.width)

    def _ink_for(self, role: Role) -> Ink | None:
        if role is Role.STATEMENT:
            return ink(bold=True)
        if role is Role.NOTE:
            return ink(self.palette.muted)
        return None

    def _formula(self, formula: Formula, is_tall: bool) -> list[Line]:
        texts = Typesetter(is_tall, self.is_exact).lines(formula)
        if max(map(len, texts)) > self.width - len(_INDENT):
            # A flat formula can be wrapped, and a tall one cannot.
            texts = Typesetter(is_tall=False, is_exact=self.is_exact).lines(formula)
        if not self.is_screen:
            return [[Segment(_INDENT + text)] for text in texts]
        lines = []
        for text in texts:
            lines += wrap_line([Segment(text)], self.width)
        return centred_block(lines, self.width)

    def _key(self, key: Key) -> list[Line]:
        # In characters, a 1 has the same symbol within a tile and outside, so it is listed once.
        marks = dict.fromkeys(Mark.ONE if mark is Mark.TILE else mark for mark in key.ordered())
        entries = [f"{_SYMBOLS[mark]} {mark}" for mark in marks if mark in _SYMBOLS]
        if Mark.LIT in key.marks and self.is_screen:
            entries.append(f"bright: {Mark.LIT}")
        if not entries:
            return []

        muted = ink(self.palette.muted)
        text = "   ".join(entries)
        if not self.is_screen:
            return [[Segment(text, muted)]]
        if len(text) > self.width:
            # Close the entries up, and let a line break only between two of them.
            text = "  ".join(entry.replace(" ", NO_BREAK_SPACE) for entry in entries)
        lines = _wrap_and_restore_spaces([Segment(text, muted)], self.width)
        return [centred(line, self.width) for line in lines]


def _wrap_and_restore_spaces(line: Line, width: int) -> list[Line]:
    """Wrap a line at its plain spaces, and then make its no-break spaces plain too."""
    return [_with_plain_spaces(part) for part in wrap_line(line, width)]


def _with_plain_spaces(line: Line) -> Line:
    return [Segment(text.replace(NO_BREAK_SPACE, " "), style) for text, style in line]


def _bar(share: float, room: int) -> str:
    """Return a bar that fills a share, from 0 to 1, of `room` characters."""
    eighths = int(8 * room * share)
    if share > 0:
        eighths = max(eighths, 1)  # however small, it must not look like 0
    whole_blocks, remainder = divmod(eighths, 8)
    return "█" * whole_blocks + _EIGHTHS[remainder]


def markup_to_plain(markup: str) -> str:
    """Return our own markup (see `pages.text.words`) as one line of plain text.

    >>> markup_to_plain("*Full* ones number $p_n$.")
    'Full ones number pₙ.'
    """
    return Medium(SIXTEEN, width=0).plain(words(markup))
