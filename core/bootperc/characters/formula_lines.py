"""Typesets a formula in characters: either flat, on one line, or tall, with its parts stacked.

>>> row = read_row("Σ_{k=1}^n k = {n(n + 1)}/2")
>>> Typesetter().line(row)
'Σ[k=1…n] k = n(n + 1)/2'
>>> for line in Typesetter(is_tall=True).row(row).lines:
...     print(line.rstrip())
 n      n(n + 1)
 Σ  k = ────────
k=1        2

As in TeX, each node of the formula becomes a box that has a baseline. A row is made by putting
boxes side by side with their baselines level.
"""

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
    with_slashes,
)

_MINUS = Sign("−", Kind.OPERATOR)
_COMMA = Sign(",", Kind.MARK)
_FACTORIAL = Sign("!", Kind.MARK)
_MULTIPLICATION_SIGNS = read_row("·×")
_SUBSCRIPTS = dict(zip("0123456789+−=()aijkmnrs", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐᵢⱼₖₘₙᵣₛ", strict=True))
_SUPERSCRIPTS = dict(zip("0123456789+−=()ijkmnrsR", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱʲᵏᵐⁿʳˢᴿ", strict=True))
_SPACE_AFTER_TAG = 3


class _Box(NamedTuple):
    """A rectangle of text."""

    lines: Sequence[str]
    """The lines from the top, which are all of one length."""
    baseline: int = 0
    """The index of the line that stands level with its neighbours' baselines.

    It is past the last line for a box that is wholly raised, and negative for one that is lowered.
    """

    @property
    def width(self) -> int:
        return len(self.lines[0])


_SPACE = _Box([" "])


class Typesetter(NamedTuple):
    """Typesets formulas, with two options."""

    is_tall: bool = False
    """Whether fractions, limits and scripts may take several lines."""
    is_exact: bool = False
    """Whether long numbers keep every digit."""

    def line(self, row: Row) -> str:
        """Return an expression on one line, whatever `is_tall` says."""
        return self._flat().row(row).lines[0]

    def lines(self, formula: Formula) -> list[str]:
        """Return a displayed formula, with its tags on the left and its relations aligned."""
        left_sides = [self.row(equation.left) for equation in formula.lines]
        left_width = max(box.width for box in left_sides)
        tag_width = max(len(equation.tag) for equation in formula.lines)
        if tag_width:
            tag_width += _SPACE_AFTER_TAG

        lines: list[str] = []
        for equation, left in zip(formula.lines, left_sides, strict=True):
            margin = equation.tag.ljust(tag_width) + " " * (left_width - left.width)
            box = _side_by_side([_Box([margin]), left, _SPACE, self.row(equation.right)])
            if lines and self.is_tall and len(box.lines) > 1:
                lines.append("")  # or its top would seem to belong to the equation above
            lines.extend(line.rstrip() for line in box.lines)
        return lines

    def row(self, row: Row, *, is_tight: bool = False) -> _Box:
        """Return an expression as a box. A tight one, as for a script, has no spaces."""
        boxes = []
        for index, node in enumerate(row):
            if not is_tight and _has_space_before(row, index):
                boxes.append(_SPACE)
            boxes.append(self._node(node))
        return _side_by_side(boxes)

    def _flat(self) -> "Typesetter":
        return Typesetter(is_tall=False, is_exact=self.is_exact)

    def _node(self, node: Node) -> _Box:
        match node:
            case Sign(";"):
                return _Box([",  "])
            case Sign("~"):
                return _SPACE
            case Sign():
                return _Box([node.text])
            case LongNumber():
                return _Box([node.digits]) if self.is_exact else self.row(node.short)
            case Bracketed():
                return _in_brackets(self.row(node.inner))
            case Root():
                return _side_by_side([_Box(["√"]), _in_brackets(self.row(node.inner))])
            case Stacked():
                return self._tall_stack(node) if self.is_tall else self._flat_stack(node)
            case Scripted():
                return self._scripted(node)

    def _tall_stack(self, node: Stacked) -> _Box:
        """Set one part over the other, with a rule between or with brackets around."""
        over = self.row(node.over)
        under = self.row(node.under)
        width = max(over.width, under.width)
        divider = "─" if node.is_fraction else " "
        lines = [*over.lines, divider * width, *under.lines]
        box = _Box([line.center(width) for line in lines], baseline=len(over.lines))
        return box if node.is_fraction else _in_brackets(box)

    def _flat_stack(self, node: Stacked) -> _Box:
        """Write a fraction as a/b, with any brackets that it needs, or a binomial as C(a, b)."""
        if node.is_fraction:
            return self.row(with_slashes((node,)))
        return _Box([f"C({self.line(node.over)}, {self.line(node.under)})"])

    def _scripted(self, node: Scripted) -> _Box:
        base = self._node(node.base)
        flat = self._flat()
        below = flat.row(node.below, is_tight=True).lines[0]
        above = flat.row(node.above, is_tight=True).lines[0]
        if node.has_limits:
            return self._with_limits(base.lines[0], below, above)
        return _side_by_side([base, self._subscript(below, base), self._superscript(above, base)])

    def _with_limits(self, sign: str, lower: str, upper: str) -> _Box:
        if self.is_tall:
            width = max(len(lower), len(upper))
            return _Box([text.center(width) for text in (upper, sign, lower)], baseline=1)
        limits = f"{lower}…{upper}" if upper else lower
        return _Box([f"{sign}[{limits}]"])

    def _subscript(self, text: str, base: _Box) -> _Box:
        """Use small characters if they all exist. If not, lower the text, or write it after _."""
        if all(char in _SUBSCRIPTS for char in text):
            return _Box(["".join(_SUBSCRIPTS[char] for char in text)])
        if self.is_tall:
            return _Box([text], baseline=-(base.baseline + 1))
        return _Box([_flat_script("_", text)])

    def _superscript(self, text: str, base: _Box) -> _Box:
        """Use small characters if they all exist. If not, raise the text, or write it after ^."""
        if all(char in _SUPERSCRIPTS for char in text):
            small_text = "".join(_SUPERSCRIPTS[char] for char in text)
            return _Box([small_text], baseline=base.baseline)  # level with the base's top line
        if self.is_tall:
            return _Box([text], baseline=base.baseline + 1)
        return _Box([_flat_script("^", text)])


def _flat_script(sign: str, text: str) -> str:
    return f"{sign}({text})" if len(text) > 1 else sign + text


def _has_space_before(row: Row, index: int) -> bool:
    """Return whether a space goes between `row[index - 1]` and `row[index]`."""
    if index == 0:
        return False
    previous = row[index - 1]
    node = row[index]
    # A minus with nothing to subtract from is the sign of what follows it.
    if previous == _MINUS and (index == 1 or _takes_spaces(row[index - 2])):
        return False
    if _takes_spaces(previous) or _takes_spaces(node) or previous == _COMMA:
        return True
    if is_kind(node, Kind.MARK, Kind.OPERATOR) or is_kind(previous, Kind.OPERATOR):
        return False
    return previous == _FACTORIAL or _is_bulky(previous) or _is_bulky(node)


def _takes_spaces(node: Node) -> bool:
    """Return whether a node is a plus, a minus or a relation, which has a space on each side."""
    return is_kind(node, Kind.OPERATOR, Kind.RELATION) and node not in _MULTIPLICATION_SIGNS


def _is_bulky(node: Node) -> bool:
    """Return whether a node is a fraction, a binomial coefficient, or a Σ or ∏ with limits."""
    return isinstance(node, Stacked) or (isinstance(node, Scripted) and node.has_limits)


def _in_brackets(box: _Box) -> _Box:
    """Put a box in round brackets of its own height."""
    if len(box.lines) == 1:
        return _Box([f"({box.lines[0]})"])
    top, *middle, bottom = box.lines
    lines = [f"⎛{top}⎞", *(f"⎜{line}⎟" for line in middle), f"⎝{bottom}⎠"]
    return _Box(lines, box.baseline)


def _side_by_side(boxes: Sequence[_Box]) -> _Box:
    """Join boxes from left to right, with their baselines level."""
    lines_above = max([0, *(box.baseline for box in boxes)])
    lines_below = max([0, *(len(box.lines) - 1 - box.baseline for box in boxes)])

    def line_of(box: _Box, below_baseline: int) -> str:
        index = box.baseline + below_baseline
        return box.lines[index] if 0 <= index < len(box.lines) else " " * box.width

    lines = []
    for below_baseline in range(-lines_above, lines_below + 1):
        lines.append("".join([line_of(box, below_baseline) for box in boxes]))
    return _Box(lines, baseline=lines_above)
