"""Handles formulas that were copied from LaTeX, a PDF or Wikipedia.

Each form here returns a part of the text, which the other forms then read. These forms see the text
with its LaTeX still in it. The ordinary markup is removed later, when `Source.body` is made.
A form returns None for a text that is not of its kind. It finds that out quickly, from the start
of the text (`Source.head`) or from its end.
"""

import re

from bootperc.choices import Notation
from bootperc.reading import tokens
from bootperc.reading.source import Source
from bootperc.reading.wrappers import without_latex

_WIKIPEDIA_OPENING = "{\\displaystyle"
_LAST_CHARACTERS_EXAMINED = 40
"""These are enough to hold the longest way of writing "∈ Sn"."""
_SUBSCRIPTS_TO_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")

# The end of a text such as "231 ∈ S₃", "231 in Sym(3)" or "231 \in \mathfrak{S}_{3}".
_IN_SYMMETRIC_GROUP = (
    r"(?:∈|\\in\b|\bin\b) ?"  # the sign of membership
    r"(?:S|Sym|\\math[a-z]{2,4} ?\{?S\}?) ?"  # the group's name, perhaps in a special font
    r"_?[({]?(?P<size>[0-9₀-₉]{1,7})[)}]?$"  # its size, perhaps as a subscript or in brackets
)
# A text that ends with its only round group, such as "σ = (1 3)". It captures the group's inside.
_ONE_ROUND_GROUP = r"[^()]*\(([\d\s,;&]+)\)\s*"


def wikipedia(source: Source) -> Source | None:
    r"""Pick the LaTeX from a formula copied from Wikipedia, where it follows the visible text.

    >>> wikipedia(Source(r"σ = 231 {\displaystyle \sigma =231}")).text
    ' \\sigma =231'
    """
    if _WIKIPEDIA_OPENING not in source.head:
        return None
    _, _, formula = source.uncommented.partition(_WIKIPEDIA_OPENING)
    formula = formula.rstrip(" \n.,")
    if not formula.endswith("}"):
        return None
    return source.part(formula.removesuffix("}"))


def in_symmetric_group(source: Source) -> Source | None:
    """Take the size from a closing "∈ S4". One round group with fewer entries is then a cycle.

    >>> part = in_symmetric_group(Source("(1 3) ∈ S4"))
    >>> part.text, part.stated_size, part.notation.value
    ('(1 3) ', 4, 'cycles')
    """
    text = source.uncommented.rstrip(" \n.,$")
    ending = text[-_LAST_CHARACTERS_EXAMINED:]
    if "S" not in ending:
        return None
    membership = re.search(_IN_SYMMETRIC_GROUP, ending)
    if not membership:
        return None
    size = int(membership["size"].translate(_SUBSCRIPTS_TO_DIGITS))
    text = text.removesuffix(membership[0])
    part = source.part(text, stated_size=size)
    if source.notation is Notation.AUTO and _is_one_group_shorter_than(size, text):
        part.notation = Notation.CYCLES
    return part


def _is_one_group_shorter_than(size: int, text: str) -> bool:
    group = re.fullmatch(_ONE_ROUND_GROUP, without_latex(text))
    if not group:
        return False
    words = tokens.split(group[1])
    # In a group that is one word, such as (132), each digit is an entry.
    entry_count = len(words[0]) if len(words) == 1 else len(words)
    return entry_count < size


def row_matrices(source: Source) -> Source | None:
    r"""Turn each pmatrix of one row into a round group, since cycles are often typeset in that way.

    >>> row_matrices(Source(r"\begin{pmatrix}1&3\end{pmatrix}\begin{pmatrix}2&4\end{pmatrix}")).text
    '(1&3)(2&4)'
    """
    if "pmatrix" not in source.head:
        return None
    text = source.uncommented
    has_several_rows = "\\\\" in text or "\\cr" in text
    if has_several_rows:
        return None
    return source.part(text.replace("\\begin{pmatrix}", "(").replace("\\end{pmatrix}", ")"))
