"""Cycles that are called so, by the user or by SymPy, Sage, GAP, Maple, PARI or Mathematica."""

import re

from bootperc.choices import Notation
from bootperc.errors import PermutationError
from bootperc.reading import bracket_matching, number_tokens, to_permutation, tokens
from bootperc.reading.forms.decorators import from_body
from bootperc.reading.result import Reading
from bootperc.reading.source import Source
from bootperc.reading.wrappers import stated_size

# SymPy's Permutation(0, 1, 2) and Permutation([[0, 1], [2, 3]]), and Sage's Permutation((1, 2))
# and Permutation('(1,2)'), are cycles; Permutation([1, 0]) is not.
# So are Maple's Perm([[1, 2]]) and the lists of PARI's permcycles.
_CYCLE_CALL = re.compile(
    r"\bCycles? ?[(\[]|\bPermutation(?:GroupElement)?\(\s*(?:\d|['\"]?\(|\[\s*[(\[])"
    r"|\bPerm\(\s*\[\s*\[|\[Vecsmall\("
)
# How each tool's console shows cycles. Sage puts spaces in a tuple, and SymPy commas.
_PRINTED = {
    "gap": r"[\s;]*(?:\([\d\s,]+\)[\s;]*)++",
    "sage": r"\s*(?:\(\d+(?:,\d+)*+\))++\s*",
    "sympy": r"\s*(?:\([\d ]+\))++\s*",
}
_FROM_ZERO_CALL = re.compile(r"\b(?:Cycle|Permutation)\(\s*(?:\d|\[\s*\[)")


@from_body
def form(source: Source) -> Reading | None:
    """Every innermost bracket as a cycle."""
    printed = source.tool and re.fullmatch(_PRINTED[source.tool], source.body.text)
    named = source.notation is Notation.AUTO and (printed or _CYCLE_CALL.search(source.wordy))
    if not named and source.notation is not Notation.CYCLES:
        return None
    text = source.body.text if source.brackets else f"({source.body.text})"
    found = bracket_matching.innermost(text)
    if found is None:
        raise PermutationError("A number stands outside the cycles. Write them as (1 2)(3 4).")
    base = (
        0 if _FROM_ZERO_CALL.search(source.wordy) or (printed and source.tool == "sympy") else None
    )
    if base == 0 or printed:
        # In a program's own syntax, 10 is ten and not two digits.
        found = [group for part in re.split(r"[)\]]", text) if (group := tokens.split(part))]
    cycles = number_tokens.in_groups(found, tokens.placer(text))
    return to_permutation.cycles(cycles, base=base, size=source.size or stated_size(source.wordy))
