"""Reads brackets that are known to be cycles, because the user or the text says so.

The user says so by the option `notation`. A text says so by a name from SymPy, Sage, Maple, PARI or
Mathematica, or by a console's prompt. Groups that nothing calls cycles are left to `side_by_side`.

>>> form(Source("Cycles[{{1, 3, 2}}]")).permutation
Permutation([3, 1, 2])
>>> form(Source("Permutation(3)(0, 1, 2)")).permutation
Permutation([2, 3, 1, 4])
>>> form(Source("(1 3 2)", Notation.CYCLES)).permutation
Permutation([3, 1, 2])
"""

import re

from bootperc.choices import Notation
from bootperc.errors import PermutationError
from bootperc.reading import to_permutation, tokens
from bootperc.reading.bracket_matching import innermost_groups
from bootperc.reading.forms.body_notes import notes_headings
from bootperc.reading.number_tokens import integers_in_groups
from bootperc.reading.result import Reading
from bootperc.reading.source import Source
from bootperc.reading.wrappers import size_argument

# The start of a call whose arguments are cycles. Permutation([1, 0]) is not one.
_CALL_WITH_CYCLES = re.compile(
    # Mathematica's Cycles[{{1, 2}}] and SymPy's Cycle(0, 1).
    r"\bCycles? ?[(\[]"
    # SymPy's Permutation(0, 1, 2) and Permutation([[0, 1], [2, 3]]), and Sage's Permutation((1, 2))
    # and Permutation('(1,2)').
    r"|\bPermutation(?:GroupElement)?\(\s*(?:\d|['\"]?\(|\[\s*[(\[])"
    # Maple's Perm([[1, 2]]).
    r"|\bPerm\(\s*\[\s*\["
    # What PARI's permcycles returns: [Vecsmall([1, 2]), Vecsmall([3])].
    r"|\[Vecsmall\("
)
# Those of the calls that are SymPy's, which counts from 0: Cycle(1, 2) or Permutation([[1, 2]]).
_SYMPY_CALL = re.compile(r"\b(?:Cycle|Permutation)\(\s*(?:\d|\[\s*\[)")
# How each tool's console prints cycles. The patterns for Sage and SymPy do not match a tuple, which
# Python prints with a comma and a space: (1, 2).
_PRINTED_CYCLES = {
    "gap": r"[\s;]*(?:\([\d\s,]+\)[\s;]*)++",  # ( 1, 2)( 3,10)
    "sage": r"\s*(?:\(\d+(?:,\d+)*+\))++\s*",  # (1,2)(3,10)
    "sympy": r"\s*(?:\([\d ]+\))++\s*",  # (0 1)(2 9)
}


@notes_headings
def form(source: Source) -> Reading | None:
    """Read each innermost pair of brackets as a cycle, or the whole text if it has no brackets."""
    if source.notation is Notation.ONE_LINE:
        return None
    is_printed = _is_printed_by_console(source)
    is_known_as_cycles = is_printed or source.notation is Notation.CYCLES
    if not is_known_as_cycles and not _CALL_WITH_CYCLES.search(source.head):
        return None

    text = source.body.text if source.brackets else f"({source.body.text})"
    groups = innermost_groups(text)
    if groups is None:
        raise PermutationError("A number stands outside the cycles. Write them as (1 2)(3 4).")
    is_sympy = bool(_SYMPY_CALL.search(source.head)) or (is_printed and source.tool == "sympy")
    if is_sympy or is_printed:
        groups = _groups_of_whole_numbers(text)
    cycles = integers_in_groups(groups, tokens.place_namer(text))
    size = source.stated_size or size_argument(source.head)
    return to_permutation.from_cycles(cycles, counts_from_zero=is_sympy, stated_size=size)


def _is_printed_by_console(source: Source) -> bool:
    """Tell whether the text comes from a known console, and is cycles as that one prints them."""
    if not source.tool:
        return False
    return re.fullmatch(_PRINTED_CYCLES[source.tool], source.body.text) is not None


def _groups_of_whole_numbers(text: str) -> list[list[str]]:
    """Return each group's tokens uncut: in a program's own syntax, (10) is ten and not 1, 0."""
    pieces = re.split(r"[)\]]", text)
    return [group for group in map(tokens.split, pieces) if group]
