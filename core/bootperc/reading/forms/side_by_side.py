"""Groups side by side: single numbers, cycles, components or a bracketing."""

import re
from collections.abc import Sequence
from itertools import accumulate

from bootperc.choices import Algorithm, Notation
from bootperc.merging import Merging
from bootperc.permutation import Permutation
from bootperc.reading import number_tokens, to_permutation, tokens
from bootperc.reading.bracket_matching import innermost
from bootperc.reading.forms.decorators import from_body
from bootperc.reading.result import AmbiguityError, Reading
from bootperc.reading.source import Source


@from_body
def form(source: Source) -> Reading | None:
    """Flat round groups side by side, or a list of tuples or of lists; None for anything else."""
    text, brackets, reduce = source.body.text, source.brackets, source.reduce
    # Braces and tuples nest as lists do, except that the paper writes a meld as a pair of pairs.
    is_nest = "," in text and re.fullmatch(r"\{(?:\{\}){2,}+\}|\((?:\(\)){2,}+\)", brackets)
    if is_nest and (brackets != "(()())" or len(source.tokens) > 4):
        brackets = "[" + "[]" * (len(brackets) // 2 - 1) + "]"
    listed = "," in text and brackets[:1] == "[" and brackets[-1] == "]"
    inner = brackets[1:-1] if listed else brackets
    pair = "[]" if listed and inner.startswith("[") else "()"
    if not inner or inner.replace(pair, "") or (found := innermost(text)) is None:
        return None
    if len(inner) == 2 and not (listed and pair == "()"):
        return None
    values = number_tokens.in_groups(found, tokens.placer(text))
    flat = [value for group in values for value in group]
    if listed and len(set(flat)) < len(flat):
        return None  # positions and values
    # Sage and SymPy start each cycle at its least value.
    canonical = all(group[0] == min(group) for group in values)
    if source.notation is Notation.ONE_LINE or len(flat) == len(values):
        return to_permutation.one_line(flat, reduce)
    if len(inner) == 2 and not canonical:
        return None
    if pair == "()":
        return _round_groups(values, text, source.size)
    if not canonical:
        return to_permutation.one_line(flat, reduce).noting("Read row by row, as one line.")
    reading = to_permutation.cycles(values)
    if to_permutation.is_arrangement(flat):
        rows = to_permutation.one_line(flat, reduce).permutation
        raise AmbiguityError("the rows", rows, reading.permutation)
    return reading


def _round_groups(groups: Sequence[Sequence[int]], text: str, size: int) -> Reading:
    """The groups as cycles, unless they could as well be the product's own output."""
    reading = to_permutation.cycles(groups, size=size)
    values = [value for group in groups for value in group]
    if to_permutation.is_arrangement(values):
        spelled = to_permutation.one_line(values, reduce=False).permutation
        if spelled != reading.permutation and (what := _spelling(spelled, groups, text)):
            raise AmbiguityError(what, spelled, reading.permutation)
    return reading


def _spelling(permutation: Permutation, groups: Sequence[Sequence[int]], text: str) -> str:
    if tuple(accumulate(map(len, groups))) == permutation.component_ends:
        return "the components"
    if any(len(group) != 2 or group[0] + 1 != group[1] for group in groups):
        return ""
    if len(permutation.tiles) == len(groups):
        return "the bracketing"
    # An unfinished bracketing counts only if it is letter for letter what a run would print.
    printed = (Merging(permutation, algorithm).bracketing(len(groups)) for algorithm in Algorithm)
    return "a bracketing" if text.strip() in printed else ""
