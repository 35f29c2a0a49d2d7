"""Holds the first rows of a table, and has the predicates that classify its names and cells.

`header` makes a `FirstRows`, and `layout` and `detection` judge the whole table by it.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from bootperc.errors import excerpt
from bootperc.reading import table_cells
from bootperc.reading.number_tokens import MOST_SINGLE_DIGIT_ENTRIES
from bootperc.reading.table.rows import Row, Separator
from bootperc.reading.to_permutation import is_arrangement

IsPermutation: TypeAlias = Callable[[str], bool]
"""Tells whether a text is a permutation of two or more entries, under the user's options."""

# No name at all, or one such as #, id, no., row, or pandas' level_0 and "Unnamed: 0".
_INDEX_NAME = r"(?i)|#|ids?|idx|index|i|n|no\.?|nr\.?|row|name|label|level_\d+|unnamed: \d+"
# perm, permutations, π, $\sigma$ or one-line.
_PERMUTATION_NAME = r"(?i)[$\\]*(?:perm(?:utation)?s?|pi|sigma|[πσ]|one[-_ ]?line)\$?"
# 3, -2.5, 2,5 or 1e3.
_SINGLE_NUMBER = re.compile(r"[+-]?\d+(?:[.,]\d*)?(?:[eE][+-]?\d+)?")
# 2.0 or 2,00. It captures the digits before the point or the comma.
_ZERO_DECIMALS = re.compile(r"(\d+)[.,]0+")

_MOST_COLUMNS_LISTED = 12


@dataclass(frozen=True)
class FirstRows:
    """The first lines of a table, cut into cells by one separator."""

    separator: Separator
    title_lines: list[int]
    """The numbers of the lines of words above the header."""
    header: Row | None
    """The row of names, if any. It has a cell for each column, even an unnamed one."""
    has_clear_header: bool
    """Whether there is a header, and it is not just a title such as "Permutations, size 4"."""
    rows: list[Row]
    """The rows of data, below the header."""
    has_quotes: bool
    """Whether the first row has a cell in quotes."""

    @cached_property
    def width(self) -> int:
        """The number of columns: those of the header, or else those of the widest row."""
        if self.header:
            return len(self.header.cells)
        return max(len(row.cells) for row in self.rows)

    @property
    def is_rectangular(self) -> bool:
        """Whether there are several rows, all with the same number of cells."""
        return len(self.rows) > 1 and all(len(row.cells) == self.width for row in self.rows)

    @property
    def marks_its_cells(self) -> bool:
        """Whether the cells have quotes, or tabs between them, which is rare in a typed list."""
        return self.has_quotes or self.separator is Separator.TAB

    @property
    def notes(self) -> list[str]:
        """A note for the user on each title that was skipped."""
        return [f"Skipped line {line} as a heading." for line in self.title_lines]

    @property
    def names(self) -> list[str]:
        """The header's cells, or none if there is no header."""
        return self.header.cells if self.header else []

    def filled_cells(self, column: int) -> list[str]:
        """Return the cells of a column that hold a value. Columns count from 0."""
        present = (row.cells[column] for row in self.rows if column < len(row.cells))
        return [cell for cell in present if not is_blank(cell)]

    def label(self, column: int) -> str:
        """Return a column's number from 1, with its name if it has one, as in 2 ('perm')."""
        if self.names and self.names[column]:
            return f"{column + 1} ('{excerpt(self.names[column])}')"
        return str(column + 1)

    def listing(self) -> str:
        """Return a sentence that lists the columns. It quotes a cell of each unnamed one."""
        items = []
        for column in range(min(self.width, _MOST_COLUMNS_LISTED)):
            item = self.label(column)
            has_no_name = not (self.names and self.names[column])
            filled = self.filled_cells(column)
            if has_no_name and filled:
                item += f" (starts with '{excerpt(filled[0])}')"
            items.append(item)
        if self.width > _MOST_COLUMNS_LISTED:
            items.append(f"and {self.width - _MOST_COLUMNS_LISTED:,} more")
        return f"The columns are {', '.join(items)}."


def is_blank(cell: str) -> bool:
    """Tell whether a cell is empty, or says that its value is missing."""
    return not cell or table_cells.is_missing_value(cell)


def is_single_number(cell: str) -> bool:
    """Tell whether a cell is one number. 2,5 is one, but 2,1,3 is a list."""
    return _SINGLE_NUMBER.fullmatch(cell) is not None


def without_zero_decimals(cell: str) -> str:
    """Return 2 for 2.0 or 2,0. A data frame writes such decimals in a column with empty cells."""
    whole_number = _ZERO_DECIMALS.fullmatch(cell)
    return whole_number[1] if whole_number else cell


def is_index_name(name: str) -> bool:
    """Tell whether a column's name is empty, or is usual for one that numbers or names the rows."""
    return re.fullmatch(_INDEX_NAME, name) is not None


def is_permutation_name(name: str) -> bool:
    """Tell whether a column's name says that it holds permutations, as perm and π do."""
    return re.fullmatch(_PERMUTATION_NAME, name) is not None


def is_clearly_permutation(cell: str, is_permutation: IsPermutation) -> bool:
    """Tell whether a cell is a permutation that is unlikely to be an index or a statistic.

    The numbers 1, 12, 21 and 120 can be read as permutations, but are too common to count here.
    """
    if not is_single_number(cell):
        return is_permutation(cell)
    digits = without_zero_decimals(cell)
    if not digits.isdigit() or not 3 <= len(digits) <= MOST_SINGLE_DIGIT_ENTRIES:
        return False
    # 102, 120, 201 and 210 would count from 0, but they are far more often plain numbers.
    is_ordinary_number = "0" in digits and len(digits) == 3 and not digits.startswith("0")
    return is_arrangement([int(digit) for digit in digits]) and not is_ordinary_number
