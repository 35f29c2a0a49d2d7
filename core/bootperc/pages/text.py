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

# A cell or a meld, such as "(2, 3)" or "[4 (2 3)]"; a reference, such as "Lemma 2.6" or "equation
# (8)"; or the = in "$x$ = 3", with its spaces.
_UNBREAKABLE = re.compile(
    r"[(\[][\d ,?…()\[\]]+[)\]]"
    r"|(?:Lemma|Theorem|Corollary|Remark|Section|Definition|Result|Part|[Ee]quation)"
    r" (?=[\d(]|[A-Z]\d)"
    r"|(?<=\$) = "
)

END_OF_PROOF = "□"
NO_BREAK_SPACE = "\xa0"


class Maths(NamedTuple):
    """A formula within a line of text."""

    row: Row
    """The expression."""


class Link(NamedTuple):
    """Some words that lead to another place in the same article."""

    text: str
    anchor: str
    """The name of that place: lower-case letters, digits and hyphens."""
    gives_page: bool = False
    """Whether, on paper, the number of that page follows the words."""


Words: TypeAlias = tuple[Span | Maths | Link, ...]
"""A stretch of text, as its plain, stressed, mathematical and linked pieces in order."""


class Role(Enum):
    """What a paragraph is for. Each medium chooses a style to suit."""

    STATEMENT = auto()
    """What is claimed. It is the most prominent text on its page."""
    BODY = auto()
    """Ordinary text, such as the reasoning of a proof."""
    DEFINITION = auto()
    """What a word means. It is set apart from the text around it."""
    ITEM = auto()
    """One point of a list."""
    INSTANCE = auto()
    """How the body applies to the example that is on show."""
    FACT = auto()
    """Data, which a text file keeps on one line however long it is."""
    CAPTION = auto()
    """A line that is centred above or below a picture."""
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


def sentences(markup: str, role: Role = Role.BODY) -> Text:
    """Read a paragraph in which no line may break within a cell, a meld or a reference."""
    unbroken = _UNBREAKABLE.sub(lambda found: found[0].replace(" ", NO_BREAK_SPACE), markup)
    return text(unbroken, role)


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
