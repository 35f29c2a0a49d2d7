"""Text and formulas in LaTeX, in ASCII and with no package."""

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
)
from bootperc.pages.text import Maths, Words

_COMMANDS = r"""\pi \sigma \varepsilon \cdot \times \mapsto \to \langle \rangle - \neq \leq \geq
\approx \in \sum \prod \cdots \ldots \surd \times < > |"""
_SYMBOLS = dict(zip("πσε·×↦→‹›−≠≤≥≈∈Σ∏⋯…✓✗<>|", _COMMANDS.split(), strict=True))
_ESCAPES = str.maketrans(
    {char: f"${command}$" for char, command in _SYMBOLS.items()}
    | {char: "\\" + char for char in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\~{}", "^": r"\^{}", "–": "--", "…": r"\dots{}"}
    | {"ö": r"\"o", "⁻": "$^-$", "²": "$^2$"}
)


def escaped(text: str) -> str:
    return text.translate(_ESCAPES).replace("$$", "${}$")


def breakable(text: str) -> str:
    """A line may break between components, and within a long run of brackets."""
    return re.sub(r"\)(?=\()|[()\[\]]{12}", r"\g<0>\\allowbreak{}", escaped(text))


def prose(words: Words) -> str:
    return "".join(
        rf"\({maths(part.row)}\)"
        if isinstance(part, Maths)
        else rf"\textbf{{{breakable(part.text)}}}"
        if part.bold
        else breakable(part.text)
        for part in words
    )


def maths(row: Row) -> str:
    return " ".join(map(_node, row))


def _node(node: Node) -> str:
    match node:
        case Sign(text, Kind.WORD):
            return rf"\mathrm{{{text}}}"
        case Sign(text):
            return r",\quad" if text == ";" else _SYMBOLS.get(text, text)
        case LongNumber():
            return maths(node.short)
        case Bracketed(inner):
            return rf"\mathopen{{}}\left({maths(inner)}\right)"
        case Root(inner):
            return rf"\sqrt{{{maths(inner)}}}"
        case Stacked(over, under, is_fraction):
            if is_fraction:
                return rf"\frac{{{maths(over)}}}{{{maths(under)}}}"
            return rf"{{{maths(over)} \atopwithdelims() {maths(under)}}}"
        case Scripted(base, below, above):
            scripts = (
                f"{sign}{{{maths(row)}}}" for sign, row in (("_", below), ("^", above)) if row
            )
            return _node(base) + "".join(scripts)
