"""Writes formulas in MathML, which browsers display with no script, for the HTML writer.

Nothing is left for the browser to stretch or enlarge, since that needs a mathematics font. The
elements get classes instead, which `html_assets.MATHS_STYLE` styles.
"""

from collections.abc import Iterator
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
    is_kind,
    with_slashes,
)

_SYMBOLS = {"Σ": "∑"}
"""Our formulas use the Greek letter for a sum, but print has a sign of its own."""
_LONGEST_UNBROKEN_ROW = 7
"""A formula in a line of text is never broken if it has at most this many nodes."""
_PLUS = Sign("+", Kind.OPERATOR)
_MINUS = Sign("−", Kind.OPERATOR)
_EMPTY_OPERAND = Sign("", Kind.LETTER)
"""A relation at the start of a column keeps its spaces only if something stands before it."""


def inline_maths(row: Row) -> str:
    """Return a formula to go within a line of text.

    A browser never breaks a `math` element, so a long formula becomes several.

    >>> from bootperc.pages.formula import read_row
    >>> inline_maths(read_row("2"))
    '<math><mrow><mn>2</mn></mrow></math>'
    """
    row = with_slashes(row)
    pieces = _between_breaks(row) if len(row) > _LONGEST_UNBROKEN_ROW else [row]
    return "<wbr>".join(f"<math>{_row(piece)}</math>" for piece in pieces)


def _between_breaks(row: Row) -> Iterator[Row]:
    """Yield the pieces of a formula, cut after each relation or plus, and before each Σ or ∏."""
    start = 0
    for index in range(1, len(row)):
        node = row[index]
        follows_sign = is_kind(row[index - 1], Kind.RELATION) or row[index - 1] == _PLUS
        if follows_sign or (isinstance(node, Scripted) and node.has_limits):
            # An operator at the very end would lose its spaces.
            yield (*row[start:index], _EMPTY_OPERAND)
            start = index
    yield row[start:]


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


def _row(row: Row, css_class: str = "") -> str:
    opening_tag = f'<mrow class="{css_class}">' if css_class else "<mrow>"
    elements = []
    for index, node in enumerate(row):
        # A minus straight after a relation is the sign of what follows it, and has no spaces.
        is_sign = node == _MINUS and index > 0 and is_kind(row[index - 1], Kind.RELATION)
        elements.append(_tight("−") if is_sign else _node(node))
    return f"{opening_tag}{''.join(elements)}</mrow>"


def _node(node: Node) -> str:
    match node:
        case Sign():
            return _sign(node)
        case LongNumber():
            return _row(node.short)
        case Bracketed(inner):
            is_tall = any(isinstance(child, Stacked) for child in inner)
            return _in_brackets(_row(inner), is_tall=is_tall)
        case Root(inner):
            return f"<mrow>{_tight('√', 'radical')}{_row(inner, 'radicand')}</mrow>"
        case Stacked(over, under, is_fraction):
            parts = _row(over) + _row(under)
            if is_fraction:
                return f"<mfrac>{parts}</mfrac>"
            return _in_brackets(f'<mfrac linethickness="0">{parts}</mfrac>', is_tall=True)
        case Scripted():
            return _scripted(node)


def _sign(sign: Sign) -> str:
    text = escape(_SYMBOLS.get(sign.text, sign.text))
    match sign:
        case Sign(";"):
            # This separates two statements, and is printed as a comma and a wide space.
            return '<mo rspace="1.2em">,</mo>'
        case Sign("~"):  # a space that the formula asks for
            return '<mspace width="0.3em"/>'
        case Sign("/" | "[" | "]"):
            return _tight(text)
        case Sign(kind=Kind.LETTER):
            return f'<mi class="letter">{text}</mi>'
        case Sign(kind=Kind.WORD):
            return f"<mi>{text}</mi>"
        case Sign(kind=Kind.NUMBER):
            return f"<mn>{text}</mn>"
        case Sign(kind=Kind.LARGE):
            return f'<mo class="large" largeop="false" lspace="0.1em" rspace="0.1em">{text}</mo>'
    return f"<mo>{text}</mo>"


def _tight(text: str, css_class: str = "") -> str:
    """Return a sign that has no space around it, and keeps its own size."""
    attribute = f' class="{css_class}"' if css_class else ""
    return f'<mo{attribute} stretchy="false" lspace="0" rspace="0">{text}</mo>'


def _in_brackets(element: str, *, is_tall: bool) -> str:
    css_class = "tall" if is_tall else ""
    return f"<mrow>{_tight('(', css_class)}{element}{_tight(')', css_class)}</mrow>"


def _scripted(node: Scripted) -> str:
    """Return an `msub`, `msup` or `msubsup`; for limits, an `munder`, `mover` or `munderover`."""
    name = "m"
    children = _node(node.base)
    if node.below:
        name += "under" if node.has_limits else "sub"
        children += _row(node.below, "script")
    if node.above:
        name += "over" if node.has_limits else "sup"
        children += _row(node.above, "script")
    return f"<{name}>{children}</{name}>"
