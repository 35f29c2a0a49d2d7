"""Decides where a table keeps its permutations: in one column, or with an entry to a cell.

    OneColumn               EntryColumns

    id,perm,rounds          id,p1,p2,p3,rounds
    1,2 1 3,3               1,2,1,3,3

A layout of either kind gives the text of the permutation in a row, which is then read like any
other. `detection` asks for the `possible_layouts`, or for the `named_column` if the user chose one.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from bootperc.errors import BootpercError, PermutationError, excerpt
from bootperc.reading import table_cells
from bootperc.reading.number_tokens import integer_or_fault
from bootperc.reading.table.first_rows import (
    FirstRows,
    IsPermutation,
    is_blank,
    is_clearly_permutation,
    is_index_name,
    is_permutation_name,
    is_single_number,
    without_zero_decimals,
)
from bootperc.reading.table.rows import Row
from bootperc.reading.to_permutation import is_arrangement

# A name with one number in it, such as p1 or π(1). It captures the number and what is on each side.
_NUMBERED_NAME = re.compile(r"(\D*)([0-9]{1,7})(\D*)")
# In fewer rows than this, first cells that all differ may well be chance and not an index.
_ROWS_THAT_SHOW_AN_INDEX = 3
# A cell of fewer digits is converted directly, which is quicker than the general way.
_SHORT_INTEGER_DIGITS = 10


@dataclass(frozen=True)
class OneColumn:
    """Each row has its whole permutation in the cell of one column, which counts from 0."""

    table: FirstRows
    column: int

    takes_whole_rows = False
    """Whether every cell of a row is an entry. That can be true only of `EntryColumns`."""

    @property
    def notes(self) -> list[str]:
        """The notes for the user. The last says where the permutations were found."""
        taken = f"Read the permutations from column {self.table.label(self.column)}."
        return [*self.table.notes, taken]

    def text_of(self, row: Row) -> str:
        """Return the text of a row's permutation."""
        width = self.table.width
        if len(row.cells) > width and any(row.cells[width:]):
            raise PermutationError(
                f"The row has {len(row.cells):,} cells, but the table has {width:,} columns. "
                "Put quotes around a cell that holds the separator."
            )
        if self.column >= len(row.cells) or not row.cells[self.column]:
            raise PermutationError(f"The cell in column {self.table.label(self.column)} is empty.")
        return row.cells[self.column]


@dataclass(frozen=True)
class EntryColumns:
    """Each row has one entry in each of some neighbouring columns, and may end early."""

    table: FirstRows
    start: int
    """The column of the first entry, from 0."""
    stop: int | None
    """The column after the last, or None if the entries run to the end of the row."""

    @property
    def columns(self) -> range:
        return range(self.start, self.stop or self.table.width)

    @property
    def takes_whole_rows(self) -> bool:
        """Whether every cell of a row is an entry."""
        return self.start == 0 and self.stop is None

    @property
    def notes(self) -> list[str]:
        """The notes for the user. The last says where the permutations were found."""
        first = self.table.label(self.columns[0])
        last = self.table.label(self.columns[-1])
        taken = f"Read the cells in columns {first} to {last} as the entries of a permutation."
        return [*self.table.notes, taken]

    def entries_of(self, row: Row) -> list[str]:
        """Return the cells that hold a row's entries, without the blank ones at its end."""
        entries = row.cells[self.start : self.stop]
        while entries and not entries[-1].isdigit() and is_blank(entries[-1]):
            entries.pop()
        return entries

    def text_of(self, row: Row) -> str:
        """Return the text of a row's permutation."""
        entries = self.entries_of(row)
        if not entries or "" in entries:
            place = entries.index("") + 1 if entries else 1
            raise PermutationError(f"The cell of entry {place:,} is empty.")
        text = " ".join(entries)
        if "." in text or "," in text:
            return " ".join(map(without_zero_decimals, entries))
        return text


Layout: TypeAlias = OneColumn | EntryColumns


def named_column(table: FirstRows, name: str) -> OneColumn:
    """Return the column that has this header, or else this number from 1."""
    wanted = name.strip()
    columns = [column for column, header in enumerate(table.names) if header == wanted]
    if not columns:
        folded_names = [header.casefold() for header in table.names]
        columns = [
            column for column, header in enumerate(folded_names) if header == wanted.casefold()
        ]
    if not columns and re.fullmatch(r"[0-9]{1,9}", wanted) and 1 <= int(wanted) <= table.width:
        columns = [int(wanted) - 1]
    if len(columns) == 1:
        return OneColumn(table, columns[0])
    if columns:
        problem = f"Several columns are headed '{excerpt(name)}', so give the number of one."
    else:
        problem = f"The table has no column '{excerpt(name)}'."
    raise BootpercError(f"{problem} {table.listing()}")


def first_column_counts_rows(table: FirstRows) -> bool:
    """Tell whether the first column is 0, 1, 2, ... or 1, 2, 3, ..., for two rows or more."""
    return _counts_rows(table, 0)


def possible_layouts(table: FirstRows, is_permutation: IsPermutation, reduce: bool) -> list[Layout]:
    """Return the layouts that fit the first rows. The table is clear if there is exactly one."""
    entries = _entry_columns(table, gaps_allowed=False)
    # An entry such as 123 looks like a permutation itself, so the columns of entries are left out.
    taken = entries.columns if entries else range(0)
    others = (column for column in range(table.width) if column not in taken)
    columns = [column for column in others if _holds_permutations(table, column, is_permutation)]
    primary_columns = [column for column in columns if not _is_secondary(table, column)]
    if columns:
        return [OneColumn(table, column) for column in primary_columns or columns]
    if not entries and reduce:
        entries = _entry_columns(table, gaps_allowed=True)
    return [entries] if entries else []


def _holds_permutations(table: FirstRows, column: int, is_permutation: IsPermutation) -> bool:
    """Tell whether a column holds permutations, by its name or by at least half of its cells."""
    filled = table.filled_cells(column)
    if table.has_clear_header and is_permutation_name(table.names[column]):
        return any(re.search(r"\d", cell) for cell in filled)
    clear = sum(is_clearly_permutation(cell, is_permutation) for cell in filled)
    if not clear:
        return False
    # Beside a clear permutation, these are likely to be permutations too.
    short = sum(cell in ("1", "12", "21") for cell in filled)
    return 2 * (clear + short) >= len(filled)


def _is_secondary(table: FirstRows, column: int) -> bool:
    """Tell whether a column is named as an index or as a bracketing.

    An index such as 132 and a bracketing can both be read as permutations, so such a column is
    chosen only if there is no other.
    """
    if not table.names:
        return False
    name = table.names[column]
    is_index = is_index_name(name) and all(map(is_single_number, table.filled_cells(column)))
    return is_index or name.casefold() == "bracketing"


def _entry_columns(table: FirstRows, *, gaps_allowed: bool) -> EntryColumns | None:
    """Return the first span of columns whose cells are a permutation in most rows, if any is."""
    for start, stop in _spans(table):
        layout = EntryColumns(table, start, None if stop == table.width else stop)
        fitting = sum(_are_entries(layout.entries_of(row), gaps_allowed) for row in table.rows)
        if stop - start > 1 and 2 * fitting > len(table.rows):
            return layout
    return None


def _spans(table: FirstRows) -> Iterator[tuple[int, int]]:
    """Yield the start and stop of each span of columns that may be the entries, likeliest first."""
    if series := _longest_series(table.names):
        yield series.start, series.stop
        return
    if table.has_clear_header and any(map(is_permutation_name, table.names)):
        return
    start = 0
    stop = table.width
    while start < stop and _is_index_or_words(table, start):
        start += 1
    while start < stop and _holds_words(table, stop - 1):
        stop -= 1
    if start < stop and _is_plainly_an_index(table, start):
        yield start + 1, stop
    yield start, stop
    if start < stop and _may_be_index(table, start):
        yield start + 1, stop


def _is_index_or_words(table: FirstRows, column: int) -> bool:
    is_named_index = bool(table.names) and is_index_name(table.names[column])
    return is_named_index or _holds_words(table, column)


def _holds_words(table: FirstRows, column: int) -> bool:
    """Tell whether a column has no number.

    With no header, words in at most half of the rows are taken for slips, and the answer is False.
    """
    filled = table.filled_cells(column)
    is_stray = not table.header and 0 < 2 * len(filled) <= len(table.rows)
    return not is_stray and not any(map(is_single_number, filled))


def _is_plainly_an_index(table: FirstRows, column: int) -> bool:
    """Tell whether a column counts the rows, and fits as an entry in at most half of them."""
    if not _counts_rows(table, column):
        return False
    whole_rows = sum(_are_entries(row.cells[column:], gaps_allowed=False) for row in table.rows)
    return 2 * whole_rows <= len(table.rows)


def _counts_rows(table: FirstRows, column: int) -> bool:
    numbers = _whole_numbers(table.filled_cells(column))
    return len(numbers) > 1 and table_cells.counts_up(numbers)


def _may_be_index(table: FirstRows, column: int) -> bool:
    """Tell whether a column can number the rows of a table that was sorted or filtered."""
    filled = table.filled_cells(column)
    return len(set(filled)) == len(filled) >= _ROWS_THAT_SHOW_AN_INDEX


def _longest_series(names: list[str]) -> range:
    """Return the longest run of two or more columns with names such as 0 1 2, p1 p2 or a b c."""
    longest = range(0)
    start = 0
    for stop in range(1, len(names) + 1):
        if stop == len(names) or not _is_next_name(names[stop - 1], names[stop]):
            if stop - start > max(len(longest), 1):
                longest = range(start, stop)
            start = stop
    return longest


def _is_next_name(name: str, later: str) -> bool:
    """Tell whether a name is followed by the next in its series, as p1 by p2 or a by b."""
    if numbered := _NUMBERED_NAME.fullmatch(name):
        stem, number, ending = numbered.groups()
        following = str(int(number) + 1).zfill(len(number))
        return later == f"{stem}{following}{ending}" and not is_index_name(name)
    return len(name) == 1 and name.isalpha() and later == chr(ord(name) + 1)


def _are_entries(row_cells: list[str], gaps_allowed: bool) -> bool:
    """Tell whether the cells are a permutation, or with `gaps_allowed` any distinct integers."""
    numbers = _whole_numbers(row_cells)
    if not numbers:
        return False
    return len(set(numbers)) == len(numbers) if gaps_allowed else is_arrangement(numbers)


def _whole_numbers(row_cells: Iterable[str]) -> list[int]:
    """Return the cells' values, or no values if some cell is not a whole number."""
    numbers = []
    for cell in row_cells:
        if len(cell) < _SHORT_INTEGER_DIGITS and cell.isascii() and cell.isdigit():
            numbers.append(int(cell))
            continue
        number = integer_or_fault(without_zero_decimals(cell))
        if not isinstance(number, int):
            return []
        numbers.append(number)
    return numbers
