"""Writes text and formulas in Typst's markup, for the PDF writer."""

import re

from bootperc.pages.formula import (
    Bracketed,
    Kind,
    LongNumber,
    Node,
    Root,
    Row,
    Scripted,
    Sign,
    Stacked,
    with_slashes,
)
from bootperc.pages.text import Link, Maths, Words
from bootperc.writers.typst import quoted

# A bare comma would separate the arguments of an enclosing function. A semicolon in one of our
# formulas separates two statements, and is printed as a comma and a wide space.
# The dot of a product is not treated as an operator, since a line could then break after it.
_SYMBOLS = {
    "Σ": "sum",
    "∏": "product",
    ",": r"\,",
    ";": r"\, quad",
    "/": r"\/",
    "~": "space",
    "·": 'thin class("normal", ·) thin',
}
_EMPTY_MATHS = "zws"
"""Typst's zero-width space, which fills a place that may not be left blank."""

_LONGEST_UNBROKEN_ROW = 9

_EIGHT_BRACKETS = re.compile(r"[()\[\]]{8}")  # In a row and of any kinds, as in "(([([(([".
_ZERO_WIDTH_SPACE = "\u200b"


def prose(words: Words) -> str:
    """Return the markup for running text, which may hold formulas and bold words."""
    # A semicolon ends each piece of code, so that what follows is not read as part of it.
    parts = []
    for word in words:
        if isinstance(word, Maths):
            parts.append(_inline_maths(word.row))
            continue
        code = breakable_string(word.text)
        if isinstance(word, Link):
            target = f"label({quoted(word.anchor)})"
            if word.gives_page:
                code = f"context [#({code}) on page~#locate({target}).page()]"
            parts.append(f"#link({target}, {code});")
            continue
        if word.bold:
            code = f"strong({code})"
        if word.colour:
            code = f'text(fill: rgb("{word.colour}"), {code})'
        parts.append(f"#({code});")
    return "".join(parts)


def _inline_maths(row: Row) -> str:
    """Return a formula within a line of text. Only a long one may be broken between lines."""
    markup = f"${maths(with_slashes(row))}$"
    return f"#box({markup});" if len(row) <= _LONGEST_UNBROKEN_ROW else markup


def breakable_string(text: str) -> str:
    """Return a string literal in which a line may break within a long run of brackets."""
    return quoted(_EIGHT_BRACKETS.sub(rf"\g<0>{_ZERO_WIDTH_SPACE}", text))


def maths(row: Row) -> str:
    """Return the markup for a formula, to go between dollar signs.

    The document must define `index`, which sets a subscript or a superscript.

    >>> from bootperc.pages.formula import read_row
    >>> maths(read_row("p_n = 1/2"))
    'attach(p, b: index(n)) = frac(1, 2)'
    """
    return " ".join(map(_node, row)) or _EMPTY_MATHS


def _node(node: Node) -> str:
    match node:
        case Sign(text, Kind.WORD):
            return f"op({quoted(text)})"
        case Sign(text):
            return _SYMBOLS.get(text, text)
        case LongNumber():
            return maths(node.short)
        case Bracketed(inner):
            return f"lr(({maths(inner)}))"
        case Root(inner):
            return f"sqrt({maths(inner)})"
        case Stacked(over, under, is_fraction):
            function = "frac" if is_fraction else "binom"
            return f"{function}({maths(over)}, {maths(under)})"
        case Scripted(base, below, above):
            arguments = [_node(base)]
            if below:
                arguments.append(f"b: index({maths(below)})")
            if above:
                arguments.append(f"t: index({maths(above)})")
            return f"attach({', '.join(arguments)})"
