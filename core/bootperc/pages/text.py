"""Running text, with mathematics in it."""

import re
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from bootperc.counting.integers import decimal
from bootperc.pages.formula import Row, read_row
from bootperc.pages.spans import Span


class Maths(NamedTuple):
    row: Row


Words: TypeAlias = tuple[Span | Maths, ...]


class Role(Enum):
    STATEMENT = auto()
    """What is claimed. It is the most prominent text on its page."""
    BODY = auto()
    INSTANCE = auto()
    """What the body comes to in the case on show."""
    FACT = auto()
    """Data, which a text file keeps on one line."""
    NOTE = auto()


class Text(NamedTuple):
    words: Words
    role: Role = Role.BODY


def text(markup: str, role: Role = Role.BODY) -> Text:
    return Text(words(markup), role)


def words(markup: str) -> Words:
    """Our own text, never a user's: $…$ is a formula, and *…* is stressed."""
    found: list[Span | Maths] = []
    for part in filter(None, re.split(r"(\$[^$]*\$|\*[^*]*\*)", markup)):
        if part[0] == "$":
            found.append(Maths(read_row(part[1:-1])))
        else:
            found.append(Span(part.strip("*"), bold=part[0] == "*"))
    return tuple(found)


def exact(number: int | Fraction) -> str:
    """A number with all its digits, for a formula."""
    sign, top = "−" if number < 0 else "", decimal(abs(number.numerator))
    return sign + (top if number.denominator == 1 else f"{top}/{decimal(number.denominator)}")
