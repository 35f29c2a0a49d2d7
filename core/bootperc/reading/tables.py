"""Numbers laid out in rows: a matrix, two-line notation, or one line wrapped."""

import re
from collections.abc import Callable, Sequence
from math import isqrt

from bootperc import limits
from bootperc.engine.entries import TOO_LONG
from bootperc.errors import LimitError, PermutationError
from bootperc.reading import notations, numbers
from bootperc.reading.result import Reading

_SEVERAL = "There are several permutations here. Give one, or use bootperc analyze --batch."
_POSITIONS_FIRST = (
    "Two-line notation has the positions 1 to n first, but here they come second. "
    "Swap the two, or give the values alone."
)


def without_frame_labels(text: str) -> str:
    """A data frame's text less its default labels: columns 0, 1, ... and the index before a row."""
    header, _, body = text.lstrip("\n").partition("\n")
    labels = numbers.tokens(header[:20_000])
    if not (body and labels and labels == list(map(str, range(len(labels))))):
        return text
    opening = [numbers.tokens(line) for line in body.split("\n", 2)[:2]]
    if [row[:1] for row in opening] == [["0"], ["1"]] and len(opening[0]) == len(labels) + 1:
        return "\n" + re.sub(r"(?m)^[ \t]*\d+", "", body)
    is_matrix = len(labels) == body.strip().count("\n") + 1 > 2 and len(opening[0]) == len(labels)
    return "\n" + body if is_matrix and len(set(opening[0])) == 2 else text


def as_matrix(words: Sequence[str], text: str) -> Reading | None:
    """The 0/1 matrix that the tokens form, or None if they hold other numbers."""
    if len(words) < 2 or len(kinds := set(words[: limits.MATRIX_INPUT * 2])) > limits.MATRIX_INPUT:
        return None
    if all(len(word) > 1 and not word.strip("01") for word in kinds):
        # "10 11" is two numbers, but a permutation matrix has a row that starts with 0.
        distinct_numbers = len(kinds) == len(words) and all(word[0] == "1" for word in kinds)
        only_bits = not "".join(words).strip("01")
        return notations.matrix(words) if only_bits and not distinct_numbers else None
    if len(words) < 4 or any(numbers.integer(word) not in (0, 1) for word in kinds):
        return None
    numbers_of = {word: numbers.integer(word) for word in set(words)}
    if not set(numbers_of.values()) <= {0, 1}:
        return None
    bit = {word: str(number) for word, number in numbers_of.items()}
    rows = ["".join(map(bit.__getitem__, row)) for row in numbers.rows(text)]
    if len(rows) == 1:
        n = isqrt(len(words))
        if n * n != len(words) or "0" not in bit.values():
            return None
        rows = [rows[0][start : start + n] for start in range(0, n * n, n)]
    return notations.matrix(rows) if len(rows[0]) > 1 else None


def as_table(words: Sequence[str], text: str, reduce: bool) -> Reading:
    """The permutation in tokens that are one entry each."""
    if len(words) > limits.PERMUTATION and len(set(words)) > limits.PERMUTATION + 1:
        raise LimitError(TOO_LONG)
    place = numbers.placer(text)
    values = numbers.integers(words, place)
    _check_cells(text.strip())
    if notations.is_arrangement(values):
        return notations.one_line(values, reduce)
    rows = numbers.rows(text)
    if len(rows) == 2 == len(words) and _spells_positions(words[0]) and words[1].isdigit():
        rows = [list(word) for word in words]
        if len(rows[0]) == len(rows[1]):
            return _two_line(numbers.integers(rows[1], str), reduce, str)
    width = len(rows[0])
    if len(rows) > 1 and width > 1 and all(len(row) == width for row in rows):
        if len(rows) == 2 and _counts_up(values[:width]):
            return _two_line(values[width:], reduce, numbers.placer(text, width + 1))
        # A data frame may put its own index before the positions.
        if width <= 3 and all(_counts_up(values[col::width]) for col in range(width - 1)):
            return _two_line(values[width - 1 :: width], reduce, numbers.placer(text, width, width))
        if _counts_up(values[width:] if len(rows) == 2 else values[1::width]):
            raise PermutationError(_POSITIONS_FIRST)
    if len(rows) > 2 and max(map(len, rows)) == 2 and len(set(values)) < len(values):
        short = [number for number, row in enumerate(rows, 1) if len(row) == 1]
        if 0 < 2 * len(short) < len(rows):
            raise PermutationError(
                f"Row {short[0]} of the table has one number, but it needs a position and a value."
            )
    reducible = reduce and len(set(values)) == len(values)
    if len(rows) > 1 and not reducible and all(map(_is_permutation, rows[:2])):
        raise PermutationError(_SEVERAL)
    return notations.one_line(values, reduce, place)


def _check_cells(text: str) -> None:
    """Refuse a spreadsheet row with an empty cell between two numbers."""
    for mark in () if "\n" in text else ",;\t":
        if mark * 2 in text and (hole := re.search(rf'\d"?{mark}{{2,99}}"?\d', text)):
            entry = len(numbers.tokens(text[: hole.start() + 1]))
            raise PermutationError(
                f"There is an empty cell after entry {entry}. Fill it in or take it out."
            )


def _two_line(values: Sequence[int], reduce: bool, place: Callable[[int], str]) -> Reading:
    return notations.one_line(values, reduce, place).noting("Read as two-line notation.")


def _counts_up(values: Sequence[int]) -> bool:
    return values[0] in (0, 1) and all(value == at for at, value in enumerate(values, values[0]))


def _spells_positions(word: str) -> bool:
    return len(word) > 1 and ("123456789".startswith(word) or "0123456789".startswith(word))


def _is_permutation(row: Sequence[str]) -> bool:
    entries = list(row[0]) if len(row) == 1 and row[0].isdigit() else row
    return len(entries) > 1 and notations.is_arrangement(numbers.integers(entries, str))
