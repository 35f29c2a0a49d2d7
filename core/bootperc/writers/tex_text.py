"""Writes text and formulas in LaTeX that needs no package.

The signs in the two tables below are written in ASCII. Any other character is passed on unchanged.
"""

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
from bootperc.pages.text import END_OF_PROOF, NO_BREAK_SPACE, Link, Maths, Words

_MATHS_SYMBOLS = {
    "π": r"\pi",
    "σ": r"\sigma",
    "ℓ": r"\ell",
    "ε": r"\varepsilon",
    "·": r"\cdot",
    "×": r"\times",
    "↦": r"\mapsto",
    "→": r"\to",
    "‹": r"\langle",
    "›": r"\rangle",
    "−": "-",
    "≠": r"\neq",
    "≤": r"\leq",
    "≥": r"\geq",
    "≈": r"\approx",
    "∈": r"\in",
    "Σ": r"\sum",
    "∏": r"\prod",
    "⋯": r"\cdots",
    "…": r"\ldots",
    "✓": r"\surd",
    "✗": r"\times",
    # These three are ASCII, but outside a formula TeX's default font prints other signs for them.
    "<": "<",
    ">": ">",
    "|": "|",
}
"""How each sign is written within a formula."""

_TEXT_SYMBOLS = {
    "#": r"\#",
    "$": r"\$",
    "%": r"\%",
    "&": r"\&",
    "_": r"\_",
    "{": r"\{",
    "}": r"\}",
    "\\": r"\textbackslash{}",
    "~": r"\~{}",
    "^": r"\^{}",
    "–": "--",
    "“": "``",
    "”": "''",
    "\N{LEFT SINGLE QUOTATION MARK}": "`",
    "\N{RIGHT SINGLE QUOTATION MARK}": "'",
    NO_BREAK_SPACE: "~",
    END_OF_PROOF: r"\hfill\fbox{}",
    "…": r"\dots{}",
    "ö": r"\"o",
    "⁻": "$^-$",
    "²": "$^2$",
}
"""How each sign is written in text. A sign that is only in `_MATHS_SYMBOLS` becomes a formula."""

_ESCAPES = str.maketrans(
    {sign: f"${command}$" for sign, command in _MATHS_SYMBOLS.items()} | _TEXT_SYMBOLS
)

# The ")" between two components, as in "(1)(2 3)", or twelve brackets in a row of any kinds.
_BREAK_POINT = re.compile(r"\)(?=\()|[()\[\]]{12}")


def escaped(text: str) -> str:
    r"""Return the LaTeX that prints some plain text.

    >>> print(escaped("50% of π"))
    50\% of $\pi$
    """
    # Two formulas in a row are kept apart, since "$$" opens a displayed formula.
    # So are two hyphens, as in "--seed", which TeX would print as one dash.
    pieces = (piece.translate(_ESCAPES) for piece in text.split("--"))
    return "-{}-".join(pieces).replace("$$", "${}$")


def heading_text(title: str) -> str:
    """Return the title of a section, in a form that a bookmark of the PDF can hold too."""
    return escaped(title.replace(" · ", ": "))


def colour_command(colour: str) -> str:
    """Return the command that switches to a colour, which is given as "#rrggbb"."""
    hex_digits = colour.removeprefix("#").upper()
    # The empty group stops the command from swallowing a space, which would join two numbers.
    return rf"\color[HTML]{{{hex_digits}}}{{}}"


def breakable(text: str) -> str:
    """Escape text, and let a line break between components or within a long run of brackets."""
    return _BREAK_POINT.sub(r"\g<0>\\allowbreak{}", escaped(text))


def prose(words: Words) -> str:
    """Return the LaTeX for running text, which may hold formulas and bold words."""
    parts = []
    for word in words:
        if isinstance(word, Maths):
            parts.append(rf"\({maths(with_slashes(word.row))}\)")
            continue
        text = breakable(word.text)
        if isinstance(word, Link):
            if word.gives_page:
                text += rf" on page~\pageref*{{{word.anchor}}}"
            parts.append(rf"\hyperlink{{{word.anchor}}}{{{text}}}")
            continue
        if word.bold:
            text = rf"\textbf{{{text}}}"
        if word.colour:
            text = rf"\leavevmode{{{colour_command(word.colour)}{text}}}"
        parts.append(text)
    return "".join(parts)


def maths(row: Row) -> str:
    r"""Return the LaTeX for a formula, without the delimiters of maths mode.

    >>> from bootperc.pages.formula import read_row
    >>> print(maths(read_row("p_n ≥ 1/2")))
    p_{n} \geq \frac{1}{2}
    """
    return " ".join(map(_node, row))


def _node(node: Node) -> str:
    match node:
        case Sign(text, Kind.WORD):
            return rf"\mathrm{{{text}}}"
        case Sign(";"):
            # This separates two statements, and is printed as a comma and a wide space.
            return r",\quad"
        case Sign(text):
            return _MATHS_SYMBOLS.get(text, text)
        case LongNumber():
            return maths(node.short)
        case Bracketed(inner):
            # The \mathopen removes the space that \left would leave after a function's name.
            return rf"\mathopen{{}}\left({maths(inner)}\right)"
        case Root(inner):
            return rf"\sqrt{{{maths(inner)}}}"
        case Stacked(over, under, is_fraction):
            if is_fraction:
                return rf"\frac{{{maths(over)}}}{{{maths(under)}}}"
            # This is a binomial coefficient. The usual \binom would need the amsmath package.
            return rf"{{{maths(over)} \atopwithdelims() {maths(under)}}}"
        case Scripted(base, below, above):
            subscript = f"_{{{maths(below)}}}" if below else ""
            superscript = f"^{{{maths(above)}}}" if above else ""
            return _node(base) + subscript + superscript
