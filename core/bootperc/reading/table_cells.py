"""Says what a table's cells hold, and cuts a row into cells.

It is shared by the reader of a single permutation (`forms` and `headings`) and the reader of many
(`batch` and `table`).
"""

import csv
import re
from collections.abc import Sequence

from bootperc import limits

MARKDOWN_RULE = r"(?m)^[ \t]*\|?(?: ?:?-{2,200}:? ?[|+])++(?: ?:?-{2,200}:? ?)?[ \t]*$"
"""The pattern of the line under a Markdown table's header, such as |---|:--:|."""

# 3, -2.5, 1,000.0 or 2,0e+00.
_NUMBER = re.compile(r"[+-]?\d[\d.,]*(?:[eE][+-]?\d+)?")
# A spreadsheet's error such as #N/A, or NaN, <NA>, inf, null or None.
_MISSING_VALUE = re.compile(r"(?i)#.*|-?(?:nan?|<na>|n/a|inf|null|none)")
_UNESCAPED_BAR = re.compile(r"(?<!\\)\|")


def is_number(cell: str) -> bool:
    """Tell whether a cell is digits with any points or commas, as opposed to a word.

    So 2,1,3 passes. Where a cell may hold a whole permutation, use the stricter
    `table.first_rows.is_single_number`.
    """
    return _NUMBER.fullmatch(cell) is not None


def is_missing_value(cell: str) -> bool:
    """Tell whether a cell is what a spreadsheet or a data frame writes in place of a value."""
    return _MISSING_VALUE.fullmatch(cell) is not None


def counts_up(numbers: Sequence[int]) -> bool:
    """Tell whether the numbers are 0, 1, 2, ... or 1, 2, 3, ..., as positions and indexes are."""
    first = numbers[0]
    return first in (0, 1) and all(number == place for place, number in enumerate(numbers, first))


def are_default_labels(cells: Sequence[str]) -> bool:
    """Tell whether the cells are 0, 1, 2, ..., which a data frame writes for unnamed columns."""
    return bool(cells) and all(cell == str(place) for place, cell in enumerate(cells))


def split(line: str, separator: str) -> list[str]:
    """Return the cells of a row of CSV, without their quotes and the spaces around them.

    A quote that is never closed runs to the end of the row. If the `csv` module cannot read the
    row at all, its quotes are taken as ordinary characters.
    """
    cells = _quoted_cells(line, separator) if '"' in line else None
    if not cells:
        cells = line.split(separator)
    return [cell.strip() for cell in cells]


def _quoted_cells(record: str, separator: str) -> list[str] | None:
    """Return the cells of one record of CSV, or None if the `csv` module refuses it."""
    if len(record) > csv.field_size_limit():
        csv.field_size_limit(limits.INPUT_BYTES)  # one cell may hold a million entries
    try:
        return next(csv.reader([record], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return None


def split_markdown(line: str) -> list[str]:
    """Return the cells of a Markdown row. The bars at its ends may be there or not."""
    inside = line.strip().removeprefix("|").removesuffix("|")
    cells = _UNESCAPED_BAR.split(inside) if "\\|" in inside else inside.split("|")
    return [cell.strip() for cell in cells]
