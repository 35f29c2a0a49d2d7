"""Text in aligned columns, for formulas and tables of numbers."""

from collections.abc import Sequence
from typing import NamedTuple


class Columns(NamedTuple):
    """Rows of cells, which may stop short. `align` has <, ^ or > for each column."""

    align: str
    rows: Sequence[Sequence[str]]
    header: Sequence[str] = ()
    marked: range = range(0)
    """The rows that are spoken of."""
    reached: int | None = None
    """Later rows are still to come."""
    bars: Sequence[float] = ()
    """For each row, the share of the longest bar."""
    spare: Sequence[int] = ()
    """Columns to do without, first to go first, where there is no room."""
    gap: int = 2

    def lines(self, rows: range | None = None, width: float = float("inf")) -> list[str]:
        """The header, if there is one, and some rows, all of one length."""
        chosen = self.rows if rows is None else self.rows[rows.start : rows.stop]
        table = [[*row, *[""] * (len(self.align) - len(row))] for row in (self.header, *chosen)]
        widths = {at: max(map(len, column)) for at, column in enumerate(zip(*table, strict=True))}
        widths = {at: wide for at, wide in widths.items() if wide}
        for column in self.spare:
            if sum(widths.values()) + self.gap * (len(widths) - 1) > width:
                widths.pop(column, None)
        return [
            (" " * self.gap).join(
                f"{row[at]:{self.align[at]}{wide}}" for at, wide in widths.items()
            )
            for row in table[not self.header :]
        ]
