"""Formulas copied from LaTeX, a PDF or Wikipedia."""

import re

from bootperc.choices import Notation
from bootperc.reading import tokens
from bootperc.reading.source import Source

_GROUP = r"(?:∈|\\in\b|\bin\b) ?(?:S|Sym|\\math[a-z]{2,4} ?\{?S\}?) ?_?[({]?([0-9₀-₉]{1,7})[)}]?"
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def wikipedia(source: Source) -> Source | None:
    """The formula's source, which follows its own rendering in what is copied."""
    _, mark, formula = source.wordy.partition("{\\displaystyle")
    formula = (formula + source.uncommented[len(source.wordy) :]).rstrip(" \n.,") if mark else ""
    return source.part(formula[:-1]) if formula.endswith("}") else None


def in_symmetric_group(source: Source) -> Source | None:
    """A permutation followed by ∈ S₄, which gives its size."""
    text = source.uncommented.rstrip(" \n.,$")
    ending = text[-40:]
    if "S" not in ending or not (group := re.search(_GROUP + "$", ending)):
        return None
    text, size = text[: -len(group[0])], int(group[1].translate(_DIGITS))
    part = source.part(text, size=size)
    alone = re.fullmatch(r"[^()]*\(([\d\s,\\;]+)\)\s*", text)
    if alone and source.notation is Notation.AUTO:
        words = tokens.split(alone[1].replace("\\", " "))
        if len(words[0] if len(words) == 1 else words) < size:
            part.notation = Notation.CYCLES
    return part


def row_matrices(source: Source) -> Source | None:
    """A pmatrix of one row is a round group, as cycles are often set."""
    text = source.uncommented
    if "pmatrix" not in source.wordy or "\\\\" in text or "\\cr" in text:
        return None
    return source.part(text.replace("\\begin{pmatrix}", "(").replace("\\end{pmatrix}", ")"))
