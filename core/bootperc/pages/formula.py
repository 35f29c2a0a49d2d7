"""Represents a formula as a tree of what is printed, and reads one from a short notation.

The notation is like TeX's, with the signs written as themselves:

    p_n = q_n + Σ_{k=1}^{n−1} q_k p_{n−k}

    {a + b}     a group, whose braces are not printed
    (a + b)     a group in brackets
    a_k, a^2    a subscript and a superscript; on Σ or ∏, the limits
    a/b         a fraction
    a¦b         a binomial coefficient
    √a          a square root
    "ones"      a word
    ~           a space, as between the two melds in (X~Y)
    ;           the break between two statements on one line

Each of `_`, `^` and `√` takes a single sign or a group. So does each side of `/` and `¦`, where
the sign or group may also have scripts. Spaces outside quotes are not printed.

`formula` reads whole lines, and `read_row` reads an expression. The tree is printed by
`characters/formula_lines.py`, and by the writers of TeX, PDF and HTML.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

# A token is a number (12 or 0.135), a word in quotes ("ones"), or any one character but a space.
_TOKEN = re.compile(r'\d+(?:\.\d+)?|"[^"]*"|\S')
_MOST_DIGITS = 11
"""A number that is longer than this is a `LongNumber`."""


class Kind(Enum):
    """The kinds of `Sign`, which decide its typeface and the space around it."""

    LETTER = auto()
    """A variable, such as n or π."""
    NUMBER = auto()
    WORD = auto()
    """Ordinary text."""
    OPERATOR = auto()
    """One of + − · ×."""
    RELATION = auto()
    """One of = ≠ < > ≤ ≥ ∈."""
    LARGE = auto()
    """Σ or ∏, which take limits."""
    MARK = auto()
    """Anything else, such as a comma or the ! of a factorial."""


_KIND_OF_SYMBOL = {
    **dict.fromkeys("+−·×", Kind.OPERATOR),
    **dict.fromkeys("=≠<>≤≥∈", Kind.RELATION),
    **dict.fromkeys("Σ∏", Kind.LARGE),
}


@dataclass(frozen=True)
class Sign:
    """A leaf of the tree: one letter, number, word or symbol."""

    text: str
    """What is printed."""
    kind: Kind
    """The part that it plays."""


@dataclass(frozen=True)
class Scripted:
    """A node with a subscript, a superscript or both. On Σ or ∏ these are the limits."""

    base: Node
    """What the scripts are attached to."""
    below: Row = ()
    """The subscript or lower limit, which is empty if there is none."""
    above: Row = ()
    """The superscript or upper limit, which is empty if there is none."""

    @property
    def has_limits(self) -> bool:
        """Whether the base is Σ or ∏."""
        return is_kind(self.base, Kind.LARGE)


@dataclass(frozen=True)
class Stacked:
    """A fraction or a binomial coefficient."""

    over: Row
    """The upper part."""
    under: Row
    """The lower part."""
    is_fraction: bool
    """True for a fraction, and False for a binomial coefficient."""


@dataclass(frozen=True)
class Bracketed:
    """The expression `inner`, in round brackets."""

    inner: Row


@dataclass(frozen=True)
class Root:
    """The square root of the expression `inner`."""

    inner: Row


@dataclass(frozen=True)
class LongNumber:
    """A number that is so long that a medium may prefer to abbreviate it."""

    digits: str
    """The number in full."""

    @property
    def short(self) -> Row:
        """The abbreviation, such as 1.23…×10¹⁴. Its digits are cut off, and not rounded."""
        digits = self.digits
        return read_row(f"{digits[0]}.{digits[1:3]}…×10^{len(digits) - 1}")


Node: TypeAlias = Sign | Scripted | Stacked | Bracketed | Root | LongNumber
Row: TypeAlias = tuple[Node, ...]
"""An expression: nodes that are printed one after another."""


class Equation(NamedTuple):
    """One line of a formula, divided just before its first relation."""

    tag: str
    """The label in the margin, such as "(8)", or "" if there is none."""
    left: Row
    """What comes before the relation. It is empty if the line continues the one above."""
    right: Row
    """The relation and all that follows it. It is empty if the line has no relation."""


class Formula(NamedTuple):
    """A displayed formula, whose `lines` are aligned on their first relations."""

    lines: tuple[Equation, ...]


def formula(*lines: str) -> Formula:
    """Read a displayed formula. A line may open with a tag and a bar, as in "(8) | p_n = …"."""
    return Formula(tuple(_read_equation(line) for line in lines))


def _read_equation(line: str) -> Equation:
    tag, _, notation = line.rpartition("|")
    row = read_row(notation)
    for index, node in enumerate(row):
        if is_kind(node, Kind.RELATION):
            return Equation(tag.strip(), left=row[:index], right=row[index:])
    return Equation(tag.strip(), left=row, right=())


def is_kind(node: Node, *kinds: Kind) -> bool:
    """Return whether the node is a `Sign` of one of these kinds."""
    return isinstance(node, Sign) and node.kind in kinds


def with_slashes(row: Row) -> Row:
    """Return an expression with each fraction written as a/b, which suits a line of text.

    >>> len(with_slashes(read_row("{1 − t}/2")))  # (1 − t), the slash and 2
    3
    """
    nodes: list[Node] = []
    for node in row:
        if isinstance(node, Stacked) and node.is_fraction:
            # An operator at the very start is a sign, as in −1/2, and needs no brackets.
            is_sum = any(is_kind(part, Kind.OPERATOR) for part in node.over[1:])
            over = (Bracketed(node.over),) if is_sum else node.over
            under = (Bracketed(node.under),) if len(node.under) > 1 else node.under
            nodes += [*over, Sign("/", Kind.MARK), *under]
        else:
            nodes.append(node)
    return tuple(nodes)


def read_row(text: str) -> Row:
    """Read an expression that is written in this module's notation.

    >>> (power,) = read_row("x^{n+1}")
    >>> power.base.text, [sign.text for sign in power.above]
    ('x', ['n', '+', '1'])
    """
    tokens = _TOKEN.findall(text)
    tokens.reverse()
    return _take_row(tokens)


# A recursive-descent parser. Each function removes what it reads from `tokens`, which is a stack:
# the next token is the last in the list.


def _take_row(tokens: list[str]) -> Row:
    """Read to the end of the current group, and remove its closing bracket if there is one."""
    nodes: list[Node] = []
    while tokens and tokens[-1] not in (")", "}"):
        term = _take_scripted(tokens)
        if tokens and tokens[-1] in ("/", "¦"):
            divider = tokens.pop()
            under = _take_scripted(tokens)
            nodes.append(Stacked(term, under, is_fraction=divider == "/"))
        else:
            nodes.extend(term)
    if tokens:
        tokens.pop()
    return tuple(nodes)


def _take_scripted(tokens: list[str]) -> Row:
    """Read an atom with any scripts. After a group in braces, the scripts go on its last node."""
    atom = _take_atom(tokens)
    below: Row = ()
    above: Row = ()
    has_scripts = False
    while tokens and tokens[-1] in ("_", "^"):
        has_scripts = True
        if tokens.pop() == "_":
            below = _take_atom(tokens)
        else:
            above = _take_atom(tokens)
    if not has_scripts:
        return atom
    return (*atom[:-1], Scripted(atom[-1], below, above))


def _take_atom(tokens: list[str]) -> Row:
    """Read a group, a root or a single sign."""
    token = tokens.pop()
    if token == "{":
        return _take_row(tokens)
    if token == "(":
        return (Bracketed(_take_row(tokens)),)
    if token == "√":
        return (Root(_take_atom(tokens)),)
    return (_leaf(token),)


def _leaf(token: str) -> Sign | LongNumber:
    if token[0] == '"':
        return Sign(token[1:-1], Kind.WORD)
    if token[0].isdigit():
        return LongNumber(token) if len(token) > _MOST_DIGITS else Sign(token, Kind.NUMBER)
    if token in _KIND_OF_SYMBOL:
        return Sign(token, _KIND_OF_SYMBOL[token])
    return Sign(token, Kind.LETTER if token.isalpha() else Kind.MARK)
