"""A formula as a tree of what is printed, and the short notation in which one is written.

    p_n = q_n + Σ_{k=1}^{n−1} q_k p_{n−k}

Braces group, `a/b` is a fraction, `a¦b` a binomial coefficient, `√a` a root and "ones" a word.
A semicolon parts two statements on one line.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

_TOKEN = re.compile(r'\d+(?:\.\d+)?|"[^"]*"|\S')
_MOST_DIGITS = 11


class Kind(Enum):
    LETTER, NUMBER, WORD, OPERATOR, RELATION, LARGE, MARK = (auto() for _ in range(7))


_KINDS = {
    **dict.fromkeys("+−·×", Kind.OPERATOR),
    **dict.fromkeys("=≠<>≤≥∈", Kind.RELATION),
    **dict.fromkeys("Σ∏", Kind.LARGE),
}


@dataclass(frozen=True)
class Sign:
    text: str
    kind: Kind


@dataclass(frozen=True)
class Scripted:
    """An index or a power; on a large sign, its limits."""

    base: Node
    below: Row = ()
    above: Row = ()

    @property
    def has_limits(self) -> bool:
        return isinstance(self.base, Sign) and self.base.kind is Kind.LARGE


@dataclass(frozen=True)
class Stacked:
    """A fraction or a binomial coefficient."""

    over: Row
    under: Row
    is_fraction: bool


@dataclass(frozen=True)
class Bracketed:
    inner: Row


@dataclass(frozen=True)
class Root:
    inner: Row


@dataclass(frozen=True)
class LongNumber:
    digits: str

    @property
    def short(self) -> Row:
        """Its first digits, cut and not rounded."""
        first = self.digits
        return read_row(f"{first[0]}.{first[1:3]}…×10^{len(first) - 1}")


Node: TypeAlias = Sign | Scripted | Stacked | Bracketed | Root | LongNumber
Row: TypeAlias = tuple[Node, ...]


class Equation(NamedTuple):
    """One line. `right` opens with the first relation; with no `left` it continues the last."""

    tag: str
    left: Row
    right: Row


class Formula(NamedTuple):
    """Lines that are aligned on their first relation."""

    lines: tuple[Equation, ...]


def formula(*lines: str) -> Formula:
    """Each line may open with its tag and a bar, as in "(8) | p_n = …"."""
    found = []
    for line in lines:
        tag, _, text = line.rpartition("|")
        row = read_row(text)
        at = next((at for at, node in enumerate(row) if is_kind(node, Kind.RELATION)), len(row))
        found.append(Equation(tag.strip(), row[:at], row[at:]))
    return Formula(tuple(found))


def is_kind(node: Node, *kinds: Kind) -> bool:
    return isinstance(node, Sign) and node.kind in kinds


def read_row(text: str) -> Row:
    return _row(_TOKEN.findall(text)[::-1])


def _row(tokens: list[str]) -> Row:
    """Up to the next closing bracket, which it takes away. The tokens are in reverse."""
    nodes: list[Node] = []
    while tokens and tokens[-1] not in ")}":
        part = _scripted(tokens)
        if tokens and tokens[-1] in "/¦":
            is_fraction = tokens.pop() == "/"
            part = (Stacked(part, _scripted(tokens), is_fraction),)
        nodes += part
    del tokens[-1:]
    return tuple(nodes)


def _scripted(tokens: list[str]) -> Row:
    base, scripts = _atom(tokens), {}
    while tokens and tokens[-1] in "_^":
        place = tokens.pop()
        scripts[place] = _atom(tokens)
    if not scripts:
        return base
    return (*base[:-1], Scripted(base[-1], scripts.get("_", ()), scripts.get("^", ())))


def _atom(tokens: list[str]) -> Row:
    token = tokens.pop()
    if token == "{":
        return _row(tokens)
    if token == "(":
        return (Bracketed(_row(tokens)),)
    if token == "√":
        return (Root(_atom(tokens)),)
    if token[0] == '"':
        return (Sign(token[1:-1], Kind.WORD),)
    if token[0].isdigit():
        return (LongNumber(token) if len(token) > _MOST_DIGITS else Sign(token, Kind.NUMBER),)
    return (Sign(token, _KINDS.get(token, Kind.LETTER if token.isalpha() else Kind.MARK)),)
