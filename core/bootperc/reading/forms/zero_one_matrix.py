r"""Reads a matrix of 0 and 1 as it looks: the 1 in the bottom row stands for the value 1.

Each row may be one word, or each cell may be a number of its own.

>>> form(Source("001 100 010")).permutation
Permutation([2, 1, 3])
>>> form(Source("0 0 1\n1 0 0\n0 1 0")).permutation
Permutation([2, 1, 3])
"""

from math import isqrt

from bootperc import limits
from bootperc.reading import to_permutation
from bootperc.reading.forms.body_notes import notes_headings
from bootperc.reading.number_tokens import integer_or_fault
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

# Two rows of the largest matrix. Nearly any other text shows within them that it is no matrix.
_TOKENS_SAMPLED = 2 * limits.MATRIX_INPUT
_FEWEST_CELLS = 4


@notes_headings
def form(source: Source) -> Reading | None:
    """Read the tokens as a matrix, unless they hold something other than 0 and 1."""
    words = source.tokens
    if len(words) < 2:
        return None
    sample = set(words[:_TOKENS_SAMPLED])
    # A matrix has few different tokens: at most one for each row.
    if "2" in sample or len(sample) > limits.MATRIX_INPUT:
        return None  # the quick answer for nearly every list of entries
    if all(len(word) > 1 and _is_zeros_and_ones(word) for word in sample):
        rows = _rows_from_words(words, sample)
    else:
        rows = _rows_from_cells(source, sample)
    if rows is None:
        return None
    return to_permutation.from_matrix(rows)


def _is_zeros_and_ones(text: str) -> bool:
    return not text.strip("01")


def _rows_from_words(words: list[str], sample: set[str]) -> list[str] | None:
    """Return the rows if each token is a whole row, as in 001 100 010, or else None."""
    # "10 11" is taken for two numbers, since a permutation matrix has a row that starts with 0.
    are_distinct = len(sample) == len(words)
    all_start_with_one = all(word[0] == "1" for word in sample)
    if are_distinct and all_start_with_one:
        return None
    if not _is_zeros_and_ones("".join(words)):
        return None
    return words


def _rows_from_cells(source: Source, sample: set[str]) -> list[str] | None:
    """Return the rows, as strings of digits, if each token is one cell such as 0 or 1.0."""
    words = source.tokens
    if len(words) < _FEWEST_CELLS:
        return None
    if any(integer_or_fault(word) not in (0, 1) for word in sample):
        return None
    # There may be millions of cells, but only a few spellings, so each of those is converted once.
    digit_for: dict[str, str] = {}
    for word in set(words):
        value = integer_or_fault(word)
        if value not in (0, 1):
            return None
        digit_for[word] = str(value)
    rows = ["".join(map(digit_for.__getitem__, row)) for row in source.rows]
    if len(rows) == 1:
        return _cut_into_square(rows[0])
    is_one_column = len(rows[0]) == 1
    return None if is_one_column else rows


def _cut_into_square(digits: str) -> list[str] | None:
    """Return the rows of a matrix that was written all on one line, or None if it cannot be one."""
    n = isqrt(len(digits))
    if n * n != len(digits):
        return None
    if "0" not in digits:
        return None  # "1 1 1 1" is better reported as a list with a repeated entry
    return [digits[start : start + n] for start in range(0, len(digits), n)]
