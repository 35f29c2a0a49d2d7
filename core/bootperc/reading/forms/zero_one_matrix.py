"""A matrix of 0 and 1."""

from math import isqrt

from bootperc import limits
from bootperc.reading import to_permutation
from bootperc.reading.forms.decorators import from_body
from bootperc.reading.number_tokens import integer
from bootperc.reading.result import Reading
from bootperc.reading.source import Source


@from_body
def form(source: Source) -> Reading | None:
    """The 0/1 matrix that the tokens form, or None if they hold other numbers."""
    words = source.tokens
    if len(words) < 2 or len(kinds := set(words[: limits.MATRIX_INPUT * 2])) > limits.MATRIX_INPUT:
        return None
    if "2" in kinds:
        return None  # the quick answer for nearly every list of entries
    if all(len(word) > 1 and not word.strip("01") for word in kinds):
        # "10 11" is two numbers, but a permutation matrix has a row that starts with 0.
        distinct_numbers = len(kinds) == len(words) and all(word[0] == "1" for word in kinds)
        only_bits = not "".join(words).strip("01")
        return to_permutation.matrix(words) if only_bits and not distinct_numbers else None
    if len(words) < 4 or any(integer(word) not in (0, 1) for word in kinds):
        return None
    numbers_of = {word: integer(word) for word in set(words)}
    if not set(numbers_of.values()) <= {0, 1}:
        return None
    bit = {word: str(number) for word, number in numbers_of.items()}
    rows = ["".join(map(bit.__getitem__, row)) for row in source.rows]
    if len(rows) == 1:
        n = isqrt(len(words))
        if n * n != len(words) or "0" not in bit.values():
            return None
        rows = [rows[0][start : start + n] for start in range(0, n * n, n)]
    return to_permutation.matrix(rows) if len(rows[0]) > 1 else None
