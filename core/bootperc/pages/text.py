"""Describes running text with mathematics in it, and reads it from a small markup.

In the markup, `$…$` is a formula in the notation of `formula.py`, and `*…*` is stressed.
"""

import re
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from bootperc.counting.integers import decimal
from bootperc.pages.formula import Row, read_row
from bootperc.pages.spans import Span

# Matches a formula ("$p_n$") or a stressed phrase ("*full*"). The group makes `split` keep them.
_MARKED_UP = re.compile(r"(\$[^$]*\$|\*[^*]*\*)")


class Maths(NamedTuple):
    """A formula within a line of text."""

    row: Row
    """The expression."""


Words: TypeAlias = tuple[Span | Maths, ...]
"""A stretch of text, as its plain, stressed and mathematical pieces in order."""


class Role(Enum):
    """What a paragraph is for. Each medium chooses a style to suit."""

    STATEMENT = auto()
    """What is claimed. It is the most prominent text on its page."""
    BODY = auto()
    """Ordinary text, such as the reasoning of a proof."""
    INSTANCE = auto()
    """How the body applies to the example that is on show."""
    FACT = auto()
    """Data, which a text file keeps on one line however long it is."""
    NOTE = auto()
    """An aside, which is shown faintly."""


class Text(NamedTuple):
    """A paragraph, as a block of a page."""

    words: Words
    """What it says."""
    role: Role = Role.BODY
    """What it is for."""


def text(markup: str, role: Role = Role.BODY) -> Text:
    """Read a paragraph from markup, as `words` does."""
    return Text(words(markup), role)


def words(markup: str) -> Words:
    """Read markup into its pieces.

    Use it only on our own text: a user's may hold a $ or a * that is not meant as markup.

    >>> [type(piece).__name__ for piece in words("*Full* for $n ≤ 3$")]
    ['Span', 'Span', 'Maths']
    """
    pieces: list[Span | Maths] = []
    for piece in _MARKED_UP.split(markup):
        if piece.startswith("$"):
            pieces.append(Maths(read_row(piece[1:-1])))
        elif piece:
            pieces.append(Span(piece.strip("*"), bold=piece.startswith("*")))
    return tuple(pieces)


def exact(number: int | Fraction) -> str:
    """Return a number with all its digits, in the notation of a formula.

    >>> exact(Fraction(-3, 4))
    '−3/4'
    """
    sign = "−" if number < 0 else ""
    numerator = decimal(abs(number.numerator))
    if number.denominator == 1:
        return sign + numerator
    return f"{sign}{numerator}/{decimal(number.denominator)}"
