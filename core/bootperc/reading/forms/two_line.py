"""Reads two-line notation: the positions 1 to n with their values, in two rows or in columns."""

from collections.abc import Sequence

from bootperc.errors import PermutationError
from bootperc.reading import to_permutation
from bootperc.reading.forms.body_notes import reads_entries
from bootperc.reading.number_tokens import integers
from bootperc.reading.result import TWO_LINE_NOTE, KnownFormError, Reading
from bootperc.reading.source import Source
from bootperc.reading.table_cells import counts_up
from bootperc.reading.tokens import PlaceNamer, place_namer

# The positions and the values, and before them the index that a data frame may add.
_MOST_COLUMNS = 3


@reads_entries
def in_digits(source: Source) -> Reading | None:
    r"""Read two rows without separators.

    >>> in_digits(Source("1234\n2314")).permutation
    Permutation([2, 3, 1, 4])
    """
    if len(source.tokens) != 2 or len(source.rows) != 2:
        return None
    top, bottom = source.tokens
    if not (_spells_positions(top) and bottom.isdigit() and len(top) == len(bottom)):
        return None
    return _read_values(integers(list(bottom)), source.reduce)


@reads_entries
def in_table(source: Source) -> Reading | None:
    r"""Read rows of equal length, with the positions in the first row or in the first column.

    >>> in_table(Source("1 2 3\n2 3 1")).permutation
    Permutation([2, 3, 1])
    >>> in_table(Source("1 2\n2 3\n3 1")).permutation
    Permutation([2, 3, 1])
    """
    numbers = source.values  # of all the rows, one row after another
    rows = source.rows
    height = len(rows)
    width = len(rows[0])
    if height < 2 or width < 2 or any(len(row) != width for row in rows):
        return None

    if height == 2 and counts_up(numbers[:width]):
        second_row = numbers[width:]
        name_place = place_namer(source.body.text, first=width + 1)
        return _read_values(second_row, source.reduce, name_place)

    columns_before_last = (numbers[col::width] for col in range(width - 1))
    if width <= _MOST_COLUMNS and all(map(counts_up, columns_before_last)):
        last_column = numbers[width - 1 :: width]
        name_place = place_namer(source.body.text, first=width, stride=width)
        return _read_values(last_column, source.reduce, name_place)

    second_row_or_column = numbers[width:] if height == 2 else numbers[1::width]
    if counts_up(second_row_or_column):
        raise KnownFormError(
            "Two-line notation has the positions 1 to n first, but here they come second. "
            "Swap the two, or give the values alone."
        )
    return None


def with_short_row(source: Source) -> None:
    r"""Refuse two columns in which some rows, but fewer than half, lack a number.

    >>> with_short_row(Source("1 3\n2\n3 1"))
    Traceback (most recent call last):
    bootperc.errors.PermutationError: Row 2 of the table has one number, but it needs ...
    """
    numbers = source.values
    rows = source.rows
    if len(rows) <= 2 or max(map(len, rows)) != 2:
        return
    if len(set(numbers)) == len(numbers):
        return  # with no repeat, these are not positions and values
    short_rows = [number for number, row in enumerate(rows, 1) if len(row) == 1]
    if short_rows and 2 * len(short_rows) < len(rows):
        raise PermutationError(
            f"Row {short_rows[0]} of the table has one number, but it needs a position and a value."
        )


def _read_values(values: Sequence[int], reduce: bool, name_place: PlaceNamer = str) -> Reading:
    return to_permutation.from_one_line(values, reduce, name_place).noting(TWO_LINE_NOTE)


def _spells_positions(word: str) -> bool:
    """Tell whether a word is two or more digits that count up from 1 or 0, as 1234 does."""
    return len(word) > 1 and ("123456789".startswith(word) or "0123456789".startswith(word))
