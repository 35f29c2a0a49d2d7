"""Text, formulas, keys and tables in characters."""

from typing import NamedTuple

from bootperc.characters.formula_lines import Setter
from bootperc.characters.lines import Ink, Line, Segment, centred, ink, shifted, wrapped
from bootperc.characters.tree_lines import BREACH, FALLING, RISING
from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.pages.cell_styles import ATTACKED_KING, KING
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.marks import Mark
from bootperc.pages.page import Block
from bootperc.pages.palette import SIXTEEN, Palette
from bootperc.pages.table import Table
from bootperc.pages.text import Maths, Role, Text, Words, words

_GLYPHS = {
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
_UNBROKEN = "\xa0"
_EIGHTHS = " ▏▎▍▌▋▊▉"
_SHORTEST_BAR, _LONGEST_BAR = 8, 40


class Medium(NamedTuple):
    palette: Palette
    width: int
    is_screen: bool = True
    """A screen centres things, and cuts them to its width. A file lets long lines run on."""
    is_exact: bool = False

    def plain(self, parts: Words, space: str = " ") -> str:
        """`space` is for those within formulas."""
        line = Setter(is_exact=self.is_exact).line
        return "".join(
            line(each.row).replace(" ", space) if isinstance(each, Maths) else each.text
            for each in parts
        )

    def block(self, block: Block, *, is_tall: bool = True) -> list[Line]:
        match block:
            case Text():
                return self._text(block)
            case Formula():
                return self._formula(block, is_tall)
            case Key():
                return self._key(block)

    def table(self, table: Table, height: int | None = None) -> list[Line]:
        """The rows around the marked ones."""
        (rows, rest), palette = table.window(height), self.palette
        texts = self._aligned(table, rows)
        room = min(max(self.width - len(texts[0]) - 4, _SHORTEST_BAR), _LONGEST_BAR)
        lines = [[Segment(f"  {texts.pop(0)}", ink(palette.muted))]] if table.header else []
        for row, text in zip(rows, texts, strict=True):
            style = ink(palette.accent, bold=True) if row in table.marked else None
            lines.append([Segment(("▸ " if style else "  ") + text, style)])
            if table.bars:
                drawn = bar(table.bars[row], room).ljust(room if self.is_screen else 0)
                lines[-1].append(Segment(f" {drawn}", style or ink(palette.tiles[0])))
        if rest:
            lines.append(centred([Segment(rest, ink(palette.muted))], len(texts[0]) + 2))
        return lines

    def _aligned(self, table: Table, rows: range) -> list[str]:
        chosen = [*[table.header] * bool(table.header), *table.rows[rows.start : rows.stop]]
        grid = [list(map(self.plain, table.cells(row))) for row in chosen]
        widths = {at: max(map(len, column)) for at, column in enumerate(zip(*grid, strict=True))}
        for column in table.spare if self.is_screen else ():
            if (
                sum(widths.values()) + 2 * len(widths) + _SHORTEST_BAR * bool(table.bars)
                > self.width
            ):
                del widths[column]
        return [
            "  ".join(f"{row[at]:{table.align[at]}{wide}}" for at, wide in widths.items())
            for row in grid
        ]

    def _text(self, text: Text) -> list[Line]:
        palette = self.palette
        styles = {Role.STATEMENT: ink(bold=True), Role.NOTE: ink(palette.muted)}
        stressed = ink(None if text.role is Role.FACT else palette.accent, bold=True)

        def style(part: object) -> Ink | None:
            return stressed if getattr(part, "bold", False) else styles.get(text.role)

        line = [Segment(self.plain((part,), _UNBROKEN), style(part)) for part in text.words]
        lead = [Segment("▸ ", stressed)] if text.role is Role.INSTANCE else []
        is_whole = text.role is Role.FACT and not self.is_screen
        return [
            [*(lead if at == 0 else [Segment("  ")] * len(lead)), *map(_spaced, part)]
            for at, part in enumerate(
                [line] if is_whole else wrapped(line, self.width - 2 * len(lead))
            )
        ]

    def _formula(self, formula: Formula, is_tall: bool) -> list[Line]:
        texts = Setter(is_tall, self.is_exact).lines(formula)
        if max(map(len, texts)) > self.width - 2:
            texts = Setter(False, self.is_exact).lines(formula)
        if not self.is_screen:
            return [[Segment(f"  {text}")] for text in texts]
        return shifted(
            [part for text in texts for part in wrapped([Segment(text)], self.width)], self.width
        )

    def _key(self, key: Key) -> list[Line]:
        # In characters, a 1 has the same mark within a tile and outside.
        marks = dict.fromkeys(Mark.ONE if mark is Mark.TILE else mark for mark in key.ordered())
        entries = [f"{_GLYPHS[mark]} {mark}" for mark in marks if mark in _GLYPHS]
        if Mark.LIT in key.marks and self.is_screen:
            entries.append(f"bright: {Mark.LIT}")
        line = "   ".join(entries)
        if len(line) > self.width and self.is_screen:
            line = "  ".join(entry.replace(" ", _UNBROKEN) for entry in entries)
        lines = [[Segment(line, ink(self.palette.muted))]] * bool(line)
        if self.is_screen and lines:
            parts = wrapped(lines[0], self.width)
            return [centred(list(map(_spaced, part)), self.width) for part in parts]
        return lines


def _spaced(segment: Segment) -> Segment:
    return segment._replace(text=segment.text.replace(_UNBROKEN, " "))


def bar(share: float, room: int) -> str:
    """Any share but 0 shows."""
    eighths = max(int(8 * room * share), share > 0)
    return "█" * (eighths // 8) + _EIGHTHS[eighths % 8].strip()


def unmarked(markup: str) -> str:
    """Our own text on one line, with its formulas in plain characters."""
    return Medium(SIXTEEN, 0).plain(words(markup))
