"""Formulas in characters: on one line, or in two dimensions."""

from collections.abc import Sequence
from typing import NamedTuple

from bootperc.pages.formula import (
    Bracketed,
    Formula,
    Kind,
    LongNumber,
    Node,
    Root,
    Row,
    Scripted,
    Sign,
    Stacked,
    is_kind,
    read_row,
)

_MINUS, _COMMA = Sign("−", Kind.OPERATOR), Sign(",", Kind.MARK)
_TIMES = read_row("·×")
_LOWER = dict(zip("0123456789+−=()ijkmnrs", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ᵢⱼₖₘₙᵣₛ", strict=True))
_UPPER = dict(zip("0123456789+−=()ijkmnrsR", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱʲᵏᵐⁿʳˢᴿ", strict=True))


class _Box(NamedTuple):
    """Lines of one length. `base` is the one that stands level with its neighbours'."""

    lines: Sequence[str]
    base: int = 0

    @property
    def width(self) -> int:
        return len(self.lines[0])


class Setter(NamedTuple):
    is_tall: bool = False
    is_exact: bool = False
    """Whether long numbers keep every digit."""

    def line(self, row: Row) -> str:
        return Setter(False, self.is_exact).row(row).lines[0]

    def lines(self, formula: Formula) -> list[str]:
        parts = [
            (_Box([line.tag]), self.row(line.left), self.row(line.right)) for line in formula.lines
        ]
        tags, lefts = (max(part[at].width for part in parts) for at in (0, 1))
        found: list[str] = []
        for tag, left, right in parts:
            indent = tags - tag.width + 3 * bool(tags) + lefts - left.width
            box = _beside([tag, _Box([" " * indent]), left, _Box([" "]), right])
            found += [""] * (bool(found) and self.is_tall and len(box.lines) > 1)
            found += (line.rstrip() for line in box.lines)
        return found

    def row(self, row: Row, *, is_tight: bool = False) -> _Box:
        boxes = []
        for at, node in enumerate(row):
            # A minus with nothing to take from belongs to its number.
            is_negative = at and row[at - 1] == _MINUS and (at == 1 or _is_spaced(row[at - 2]))
            if at and not (is_tight or is_negative) and _stand_apart(row[at - 1], node):
                boxes.append(_Box([" "]))
            boxes.append(self._node(node))
        return _beside(boxes)

    def _node(self, node: Node) -> _Box:
        match node:
            case Sign(";"):
                return _Box([",  "])
            case Sign():
                return _Box([node.text])
            case LongNumber():
                return _Box([node.digits]) if self.is_exact else self.row(node.short)
            case Bracketed():
                return _bracketed(self.row(node.inner))
            case Root():
                return _beside([_Box(["√"]), _bracketed(self.row(node.inner))])
            case Stacked():
                return self._stacked(node)
            case Scripted():
                return self._scripted(node)

    def _stacked(self, node: Stacked) -> _Box:
        if self.is_tall:
            upper, lower = self.row(node.over), self.row(node.under)
            width = max(upper.width, lower.width)
            lines = [*upper.lines, ("─" if node.is_fraction else " ") * width, *lower.lines]
            box = _Box([line.center(width) for line in lines], len(upper.lines))
            return box if node.is_fraction else _bracketed(box)
        over, under = self.line(node.over), self.line(node.under)
        if not node.is_fraction:
            return _Box([f"C({over}, {under})"])
        is_sum = any(is_kind(each, Kind.OPERATOR) for each in node.over[1:])
        return _Box([f"{_grouped(over, is_sum)}/{_grouped(under, len(node.under) > 1)}"])

    def _scripted(self, node: Scripted) -> _Box:
        flat, base = Setter(False, self.is_exact), self._node(node.base)
        below, above = (flat.row(row, is_tight=True).lines[0] for row in (node.below, node.above))
        if node.has_limits and self.is_tall:
            width = max(len(below), len(above))
            return _Box([text.center(width) for text in (above, base.lines[0], below)], 1)
        if node.has_limits:
            return _Box([f"{base.lines[0]}[{below}{'…' * bool(above)}{above}]"])
        boxes = [base]
        for text, small, sign, level in ((below, _LOWER, "_", -1), (above, _UPPER, "^", 1)):
            if all(char in small for char in text):
                boxes.append(_Box(["".join(map(small.__getitem__, text))], base.base * (level > 0)))
            elif self.is_tall:
                boxes.append(_Box([text], level * (base.base + 1)))
            else:
                boxes.append(_Box([sign + _grouped(text, len(text) > 1)]))
        return _beside(boxes)


def _is_spaced(node: Node) -> bool:
    return is_kind(node, Kind.OPERATOR, Kind.RELATION) and node not in _TIMES


def _stand_apart(before: Node, node: Node) -> bool:
    if _is_spaced(before) or _is_spaced(node) or before == _COMMA:
        return True
    if is_kind(node, Kind.MARK, Kind.OPERATOR) or is_kind(before, Kind.OPERATOR):
        return False
    return before == Sign("!", Kind.MARK) or any(
        isinstance(each, Stacked) or (isinstance(each, Scripted) and each.has_limits)
        for each in (before, node)
    )


def _grouped(text: str, is_needed: bool) -> str:
    return f"({text})" if is_needed else text


def _bracketed(box: _Box) -> _Box:
    if len(box.lines) == 1:
        return _Box([f"({box.lines[0]})"])
    sides = [("⎛", "⎞"), *[("⎜", "⎟")] * (len(box.lines) - 2), ("⎝", "⎠")]
    return _Box([a + line + b for (a, b), line in zip(sides, box.lines, strict=True)], box.base)


def _beside(boxes: Sequence[_Box]) -> _Box:
    top = max([0, *(box.base for box in boxes)])
    bottom = max([1, *(len(box.lines) - box.base for box in boxes)])

    def line(box: _Box, y: int) -> str:
        return box.lines[y] if 0 <= y < len(box.lines) else " " * box.width

    rows = range(-top, bottom)
    return _Box(["".join(line(box, y + box.base) for box in boxes) for y in rows], top)
