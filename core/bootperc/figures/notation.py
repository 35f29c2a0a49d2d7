"""Numbers and formulas set as mathematics, in plain characters."""

import math
from collections.abc import Callable, Sequence
from typing import TypeAlias

from bootperc.counting.integers import decimal

Show: TypeAlias = Callable[[int], str]
"""Writes a whole number."""

_LOWER = str.maketrans("0123456789-", "₀₁₂₃₄₅₆₇₈₉₋")
_UPPER = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LONGEST = 10**11


def sub(letter: str, index: int) -> str:
    """As in p₁₂."""
    return letter + str(index).translate(_LOWER)


def sup(base: str, exponent: int) -> str:
    """As in t¹²."""
    return base + str(exponent).translate(_UPPER)


def exact(number: int) -> str:
    return "−" * (number < 0) + decimal(abs(number))


def compact(number: int) -> str:
    """A number in full if it is short. Otherwise its first digits, cut and not rounded.

    >>> compact(-41586), compact(math.factorial(30))
    ('−41586', '2.65…×10³²')
    """
    size = abs(number)
    if size < _LONGEST:
        return exact(number)
    shift = int(math.log10(size)) - 4
    digits = str(size // 10**shift)
    return f"{'−' * (number < 0)}{digits[0]}.{digits[1:3]}…×{sup('10', shift + len(digits) - 1)}"


def elided(count: int, term: Callable[[int], str], most: int) -> list[str]:
    """The terms 0 to count − 1, with ⋯ for the middle ones if there are more than `most`."""
    if count <= most:
        return [term(at) for at in range(count)]
    return [*map(term, range(most - 2)), "⋯", term(count - 1)]


def signed_sum(terms: Sequence[str]) -> str:
    """As in 2 − 24 + 108."""
    return " + ".join(terms).replace("+ −", "− ")
