"""A table of words, formulas and whole numbers."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from bootperc.pages.text import Words, exact, words

Entry: TypeAlias = str | int | Fraction


class Table(NamedTuple):
    """Rows of entries, which may stop short. `align` has <, ^ or > for each column."""

    align: str
    rows: Sequence[Sequence[Entry]]
    header: Sequence[str] = ()
    marked: range = range(0)
    """The rows that are spoken of."""
    bars: Sequence[float] = ()
    """For each row, the share of the longest bar."""
    spare: Sequence[int] = ()
    """Columns to do without, first to go first, where there is no room."""

    def cells(self, row: Sequence[Entry]) -> list[Words]:
        """A row or the header, with one cell for each column."""
        whole = [*row, *[""] * (len(self.align) - len(row))]
        return [words(each if isinstance(each, str) else f"${exact(each)}$") for each in whole]

    def marking(self, row: int) -> "Table":
        return self._replace(marked=range(row, row + 1))

    def window(self, lines: int | None) -> tuple[range, str]:
        """The rows around the marked ones that fit so many lines, and a last line on the rest."""
        total = len(self.rows)
        if lines is None or total + bool(self.header) <= lines:
            return range(total), ""
        room = max(lines - bool(self.header) - 1, 1)
        start = min(max(self.marked.stop + (room - 1) // 2 - room, 0), total - room)
        counts = {"above": start, "below": total - start - room}
        rest = " · ".join(f"{number:,} {where}" for where, number in counts.items() if number)
        return range(start, start + room), rest
