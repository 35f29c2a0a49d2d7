"""Describes a table of words, formulas and exact numbers, and chooses the rows that fit."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from bootperc.pages.text import Words, exact, words

Entry: TypeAlias = str | int | Fraction
"""What one cell holds: a number, or text in the markup that `text.words` reads."""


class Table(NamedTuple):
    """A table, as an exhibit on a page."""

    align: str
    """One character for each column: < to align it left, ^ to centre it, > to align it right."""
    rows: Sequence[Sequence[Entry]]
    """The body. A row may stop short, and its remaining cells are then blank."""
    header: Sequence[str] = ()
    """The headings of the columns, if there are any."""
    marked: range = range(0)
    """The indexes in `rows` to highlight, and to keep in view if the table is cut."""
    bars: Sequence[float] = ()
    """For each row, the length of a bar to draw beside it, from 0 to 1; empty for no bars."""
    spare: Sequence[int] = ()
    """The indexes of the columns that a narrow screen may drop, in the order to drop them."""

    def cells(self, row: Sequence[Entry]) -> list[Words]:
        """Return a row, or the header, as text with one cell for every column."""
        blanks = [""] * (len(self.align) - len(row))
        return [_entry_words(entry) for entry in (*row, *blanks)]

    def marking(self, row: int) -> "Table":
        """Return a copy in which only the row with this index is highlighted."""
        return self._replace(marked=range(row, row + 1))

    def window(self, lines: int | None) -> tuple[range, str]:
        """Choose the rows to show in at most `lines` lines, or all of them if `lines` is None.

        Return their indexes, and a note to go beneath that counts the rows left out, or "" if none
        is. The header and the note each take a line. The last marked row is kept near the middle.

        >>> Table(">", [[k] for k in range(20)]).marking(10).window(6)
        (range(8, 13), '8 above · 7 below')
        """
        total = len(self.rows)
        header_lines = 1 if self.header else 0
        if lines is None or header_lines + total <= lines:
            return range(total), ""

        shown = max(lines - header_lines - 1, 1)
        rows_after_marked = (shown - 1) // 2
        start = self.marked.stop + rows_after_marked - shown
        start = min(max(start, 0), total - shown)

        left_out = {"above": start, "below": total - start - shown}
        note = " · ".join(f"{count:,} {where}" for where, count in left_out.items() if count)
        return range(start, start + shown), note


def _entry_words(entry: Entry) -> Words:
    if isinstance(entry, str):
        return words(entry)
    return words(f"${exact(entry)}$")
