"""Tokens to integers."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from bootperc import limits
from bootperc.errors import PermutationError, excerpt

EXAMPLE = "Write a permutation such as 2314 or 2 3 1 4."
_MOST_DIGITS = 30
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,6})?")


def integers(words: Sequence[str], place: Callable[[int], str]) -> list[int]:
    """The value of each token. Floats are accepted when they are whole."""
    joined = "".join(words)
    if joined.isascii() and joined.isdigit() and max(map(len, words)) <= _MOST_DIGITS:
        return list(map(int, words))
    values = []
    for at, word in enumerate(words, 1):
        value = integer(word)
        if isinstance(value, str):
            raise PermutationError(f"'{excerpt(word)}' (entry {place(at)}) {value}")
        values.append(value)
    return values


def integer(word: str) -> int | str:
    """The token's value, or what is wrong with it."""
    if word.endswith(".") and "." in word[:-1]:
        word = word[:-1]
    if not _DECIMAL.fullmatch(word):
        return f"is not a number. {EXAMPLE}"
    number = Decimal(word)
    if number and number.adjusted() >= _MOST_DIGITS:
        return f"is enormous. Entries run from 1 to n, and n is at most {limits.PERMUTATION:,}."
    if number != number.to_integral_value():
        return "is not a whole number. Entries run from 1 to n."
    return int(number)


def in_groups(groups: Sequence[Sequence[str]], place: Callable[[int], str]) -> list[list[int]]:
    """The value of every token, in its group."""
    values = iter(integers([word for group in groups for word in group], place))
    return [[next(values) for _ in group] for group in groups]


def has_distinct_digits(digits: str) -> bool:
    """Whether the text can be a permutation with one entry for each digit."""
    return (
        len(digits) <= 10
        and digits.isascii()
        and digits.isdigit()
        and (len(set(digits)) == len(digits))
    )
