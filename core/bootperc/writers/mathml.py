"""Writes formulas in MathML, which browsers display with no script, for the HTML writer."""

from html import escape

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
)

_TAGS = {Kind.LETTER: "mi", Kind.WORD: "mi", Kind.NUMBER: "mn"}
"""The elements for an identifier and a number. Any other sign is an operator, `mo`."""
_SYMBOLS = {"Σ": "∑"}
"""Our formulas use the Greek letter for a sum, but only the summation sign is set large."""
_EMPTY_OPERAND = Sign("", Kind.LETTER)
"""A relation at the start of a cell keeps its spaces only if something stands before it."""


def inline_maths(row: Row) -> str:
    """Return a `math` element to go within a line of text.

    >>> from bootperc.pages.formula import read_row
    >>> inline_maths(read_row("n + 1"))
    '<math><mrow><mi>n</mi><mo>+</mo><mn>1</mn></mrow></math>'
    """
    return f"<math>{_row(row)}</math>"


def displayed_maths(formula: Formula) -> str:
    """Return a `math` element that stands alone, with its lines aligned on their relations."""
    lines = []
    for tag, left, right in formula.lines:
        space_after_tag = "1em" if tag else "0em"
        lines.append(
            f'<mtr><mtd><mtext>{tag}</mtext><mspace width="{space_after_tag}"/></mtd>'
            f'<mtd style="text-align:right;text-align:-webkit-right">{_row(left)}</mtd>'
            f'<mtd style="text-align:left">{_row((_EMPTY_OPERAND, *right))}</mtd></mtr>'
        )
    return f'<math display="block"><mtable displaystyle="true">{"".join(lines)}</mtable></math>'


def _row(row: Row) -> str:
    return f"<mrow>{''.join(map(_node, row))}</mrow>"


def _node(node: Node) -> str:
    match node:
        case Sign(";"):
            # This separates two statements, and is printed as a comma and a wide space.
            return '<mo rspace="1.2em">,</mo>'
        case Sign(text, kind):
            tag = _TAGS.get(kind, "mo")
            return f"<{tag}>{escape(_SYMBOLS.get(text, text))}</{tag}>"
        case LongNumber():
            return _row(node.short)
        case Bracketed(inner):
            is_tall = any(isinstance(child, Stacked) for child in inner)
            opening_tag = "<mo>" if is_tall else '<mo stretchy="false">'
            return f"<mrow>{opening_tag}(</mo>{_row(inner)}{opening_tag})</mo></mrow>"
        case Root(inner):
            return f"<msqrt>{_row(inner)}</msqrt>"
        case Stacked(over, under, is_fraction):
            parts = _row(over) + _row(under)
            if is_fraction:
                return f"<mfrac>{parts}</mfrac>"
            return f'<mrow><mo>(</mo><mfrac linethickness="0">{parts}</mfrac><mo>)</mo></mrow>'
        case Scripted():
            return _scripted(node)


def _scripted(node: Scripted) -> str:
    """Return an `msub`, `msup` or `msubsup`; for limits, an `munder`, `mover` or `munderover`."""
    tag = "m"
    children = _node(node.base)
    if node.below:
        tag += "under" if node.has_limits else "sub"
        children += _row(node.below)
    if node.above:
        tag += "over" if node.has_limits else "sup"
        children += _row(node.above)
    return f"<{tag}>{children}</{tag}>"
