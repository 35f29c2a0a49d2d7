"""Turns tokens into integers. A float is accepted if it is whole, as 2.0 and 2e+00 are."""

import re
from collections.abc import Sequence
from decimal import Decimal

from bootperc import limits
from bootperc.errors import PermutationError, excerpt
from bootperc.reading.tokens import PlaceNamer

HOW_TO_WRITE = "Write a permutation such as 2314 or 2 3 1 4."

MOST_SINGLE_DIGIT_ENTRIES = 10
"""The largest n that can be written with one digit for each entry, by using 0 to 9."""

# Longer numbers are refused unconverted, since 1e999999 would be slow to make into an integer.
_MOST_DIGITS = 30
# A number with an optional sign, point and exponent: 3, -3., .5 or 3.0e+00.
# The exponent is kept short, since `Decimal` raises on one that is too large.
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,6})?")


def integers(words: Sequence[str], name_place: PlaceNamer = str) -> list[int]:
    """Return the value of each token. The first that is not a whole number is refused.

    `name_place` turns that token's number, from 1, into the words for its place in the message.

    >>> integers(["2", "3.0", "1e0"])
    [2, 3, 1]
    """
    # Tokens that are all plain digits, as they nearly always are, need no check one by one.
    joined = "".join(words)
    if joined.isascii() and joined.isdigit() and max(map(len, words)) <= _MOST_DIGITS:
        return list(map(int, words))
    values = []
    for entry, word in enumerate(words, 1):
        value = integer_or_fault(word)
        if isinstance(value, str):
            raise PermutationError(f"'{excerpt(word)}' (entry {name_place(entry)}) {value}")
        values.append(value)
    return values


def integer_or_fault(word: str) -> int | str:
    """Return a token's value, or else the end of a sentence that says what is wrong with it.

    >>> integer_or_fault("2.5")
    'is not a whole number. Entries run from 1 to n.'
    """
    if word.endswith(".") and "." in word[:-1]:  # the second point of "2.0." is a full stop
        word = word[:-1]
    if not _DECIMAL.fullmatch(word):
        return f"is not a number. {HOW_TO_WRITE}"
    number = Decimal(word)
    # `adjusted` is the power of ten of the first digit. It is large for 0e99 too, which is just 0.
    if number != 0 and number.adjusted() >= _MOST_DIGITS:
        return f"is enormous. Entries run from 1 to n, and n is at most {limits.PERMUTATION:,}."
    if number != number.to_integral_value():
        return "is not a whole number. Entries run from 1 to n."
    return int(number)


def integers_in_groups(groups: Sequence[Sequence[str]], name_place: PlaceNamer) -> list[list[int]]:
    """Return the value of each token, grouped as the tokens are.

    They are converted all together, so that an error counts the entries from the start of the text.
    """
    words = [word for group in groups for word in group]
    values = integers(words, name_place)
    grouped = []
    start = 0
    for group in groups:
        stop = start + len(group)
        grouped.append(values[start:stop])
        start = stop
    return grouped


def is_distinct_digits(text: str) -> bool:
    """Tell whether a text is only digits, with none repeated, so that each could be an entry."""
    if len(text) > MOST_SINGLE_DIGIT_ENTRIES:
        return False
    return text.isascii() and text.isdigit() and len(set(text)) == len(text)
