"""Positions and their values, in two rows or in columns."""

from collections.abc import Callable, Sequence

from bootperc.errors import PermutationError
from bootperc.reading import to_permutation
from bootperc.reading.forms.decorators import from_entries
from bootperc.reading.number_tokens import integers
from bootperc.reading.result import KnownFormError, Reading
from bootperc.reading.source import Source
from bootperc.reading.table_cells import counts_up
from bootperc.reading.tokens import placer

_POSITIONS_FIRST = (
    "Two-line notation has the positions 1 to n first, but here they come second. "
    "Swap the two, or give the values alone."
)


@from_entries
def in_digits(source: Source) -> Reading | None:
    """Two rows without separators, as 1234 above 2314."""
    if not len(source.tokens) == 2 == len(source.rows):
        return None
    top, bottom = source.tokens
    if not (_spells_positions(top) and bottom.isdigit() and len(top) == len(bottom)):
        return None
    return _two_line(integers(list(bottom), str), source.reduce, str)


@from_entries
def in_table(source: Source) -> Reading | None:
    """Rows of one length, with the positions in the first row or the first column."""
    values, rows, text = source.values, source.rows, source.body.text
    width = len(rows[0])
    if len(rows) < 2 or width < 2 or any(len(row) != width for row in rows):
        return None
    if len(rows) == 2 and counts_up(values[:width]):
        return _two_line(values[width:], source.reduce, placer(text, width + 1))
    # A data frame may put its own index before the positions.
    if width <= 3 and all(counts_up(values[col::width]) for col in range(width - 1)):
        return _two_line(values[width - 1 :: width], source.reduce, placer(text, width, width))
    if counts_up(values[width:] if len(rows) == 2 else values[1::width]):
        raise KnownFormError(_POSITIONS_FIRST)
    return None


def with_short_row(source: Source) -> None:
    """Refuse two columns in which a few rows lack a number."""
    values, rows = source.values, source.rows
    if len(rows) > 2 and max(map(len, rows)) == 2 and len(set(values)) < len(values):
        short = [number for number, row in enumerate(rows, 1) if len(row) == 1]
        if 0 < 2 * len(short) < len(rows):
            raise PermutationError(
                f"Row {short[0]} of the table has one number, but it needs a position and a value."
            )


def _two_line(values: Sequence[int], reduce: bool, place: Callable[[int], str]) -> Reading:
    return to_permutation.one_line(values, reduce, place).noting("Read as two-line notation.")


def _spells_positions(word: str) -> bool:
    return len(word) > 1 and ("123456789".startswith(word) or "0123456789".startswith(word))
