"""Reads a mapping, in which each position points to its value. The pairs may be in any order.

>>> form(Source("{1: 2, 2: 3, 3: 1}")).permutation
Permutation([2, 3, 1])
>>> form(Source("3 ↦ 1, 1 ↦ 2, 2 ↦ 3")).permutation
Permutation([2, 3, 1])
>>> form(Source("π(1) = 2 and π(2) = 1")).permutation
Permutation([2, 1])
"""

import re

from bootperc.errors import PermutationError
from bootperc.reading import to_permutation
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_CHARACTERS_EXAMINED = 200
# Every pair has one of these characters. The > is that of ->, and the backslash is LaTeX's.
_SIGNS_OF_A_PAIR = ":>→↦⟼\\="

_ARROW = r"(?::|\|?->|=>|→|↦|⟼|\\(?:mapsto|to|rightarrow)\b)"
# Two numbers, perhaps in quotes, with an arrow or a colon between them: 1 -> 2 or "1": 2.
_PAIR_WITH_ARROW = (
    rf"(?<![\w.])['\"]?(\d{{1,9}})['\"]? {{0,9}}{_ARROW} {{0,9}}['\"]?(\d{{1,9}})(?!\d)['\"]?"
)
# A value of a named function: π(1) = 2 or \sigma(1)=2.
_PAIR_AS_EQUATION = r"\\?\b[^\W\d]{1,9}\((\d{1,9})\) ?= ?(\d{1,9})(?!\d)"
_PAIR = f"{_PAIR_WITH_ARROW}|{_PAIR_AS_EQUATION}"
# All that may be left when the pairs are taken out.
_AROUND_PAIRS = (
    r"(?:[^\W\d]{1,20} ?=)?"  # a label such as "p =", and then
    r"(?:[\s,;.$(){}\[\]<>|]"  # punctuation,
    r"|\\[ ,;{}]"  # LaTeX's spaces and braces,
    r"|Dict|Association|and)*+"  # or these words
)


def form(source: Source) -> Reading | None:
    """Read a text that has pairs of a position and a value, and nothing else."""
    text = source.uncommented
    if not any(sign in text for sign in _SIGNS_OF_A_PAIR):
        return None
    if not re.search(_PAIR, text[:_CHARACTERS_EXAMINED]):
        return None
    without_pairs = re.sub(_PAIR, "", text).strip()
    if not re.fullmatch(_AROUND_PAIRS, without_pairs):
        return None
    values = _in_order_of_position(_values_by_position(text))
    reading = to_permutation.from_one_line(values, source.reduce)
    return reading.noting("Read as a mapping from positions to values.")


def _values_by_position(text: str) -> dict[int, int]:
    value_at: dict[int, int] = {}
    # Each of the two kinds of pair captures its own two numbers, and those of the other are empty.
    for before_arrow, after_arrow, argument, result in re.findall(_PAIR, text):
        position = int(before_arrow or argument)
        if position in value_at:
            raise PermutationError(f"Position {position} is given a value twice.")
        value_at[position] = int(after_arrow or result)
    return value_at


def _in_order_of_position(value_at: dict[int, int]) -> list[int]:
    """Return the values in order. The positions must run from 0 or from 1, with none left out."""
    first = 0 if 0 in value_at else 1
    values = []
    for position in range(first, first + len(value_at)):
        if position not in value_at:
            raise PermutationError(
                f"Position {position} has no value. Give every one, fixed or not."
            )
        values.append(value_at[position])
    return values
