"""Groups in brackets: single numbers, cycles, components or a bracketing."""

import re
from collections.abc import Sequence
from itertools import accumulate

from bootperc.choices import Algorithm, Notation
from bootperc.errors import PermutationError
from bootperc.merging import Merging
from bootperc.permutation import Permutation
from bootperc.reading import notations, numbers
from bootperc.reading.result import AmbiguityError, Reading

# SymPy's Permutation(0, 1, 2) and Permutation([[0, 1], [2, 3]]), and Sage's Permutation((1, 2))
# and Permutation('(1,2)'), are cycles; Permutation([1, 0]) is not.
_CYCLE_CALL = re.compile(r"\bCycles? ?[(\[]|\bPermutation\(\s*(?:\d|['\"]?\(|\[\s*[(\[])|gap> ?\(")
_FROM_ZERO_CALL = re.compile(r"\b(?:Cycle|Permutation)\(\s*(?:\d|\[\s*\[)")
_INNERMOST = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")


def names_cycles(source: str) -> bool:
    """Whether the words around the numbers say that they are cycles."""
    return bool(_CYCLE_CALL.search(source))


def as_cycles(text: str, source: str, size: int) -> Reading:
    """Every innermost bracket as a cycle."""
    found = _innermost(text)
    if found is None:
        raise PermutationError("A number stands outside the cycles. Write them as (1 2)(3 4).")
    if not _FROM_ZERO_CALL.search(source):
        return notations.cycles(_as_integers(found, text), size=size)
    # In Python's own syntax, 10 is ten and not two digits.
    found = [group for part in re.split(r"[)\]]", text) if (group := numbers.tokens(part))]
    return notations.cycles(_as_integers(found, text), base=0, size=size)


def as_groups(text: str, brackets: str, notation: Notation, reduce: bool) -> Reading | None:
    """Flat round groups side by side, or a list of tuples or of lists; None for anything else."""
    listed = "," in text and brackets[:1] == "[" and brackets[-1] == "]"
    inner = brackets[1:-1] if listed else brackets
    pair = "[]" if listed and inner.startswith("[") else "()"
    if not inner or inner.replace(pair, "") or (found := _innermost(text)) is None:
        return None
    if len(inner) == 2 and not (listed and pair == "()"):
        return None
    values = _as_integers(found, text)
    flat = [value for group in values for value in group]
    if listed and len(set(flat)) < len(flat):
        return None  # positions and values
    # Sage and SymPy start each cycle at its least value.
    canonical = all(group[0] == min(group) for group in values)
    if notation is Notation.ONE_LINE or len(flat) == len(values):
        return notations.one_line(flat, reduce)
    if len(inner) == 2 and not canonical:
        return None
    if pair == "()":
        return _side_by_side(values, text)
    if not canonical:
        return notations.one_line(flat, reduce).noting("Read row by row, as one line.")
    reading = notations.cycles(values)
    if notations.is_arrangement(flat):
        rows = notations.one_line(flat, reduce).permutation
        raise AmbiguityError("the rows", rows, reading.permutation)
    return reading


def _innermost(text: str) -> list[list[str]] | None:
    """The tokens of each innermost bracket, or None if some token lies outside them."""
    if numbers.tokens(_INNERMOST.sub("", text)):
        return None
    groups = [group for inside in _INNERMOST.findall(text) if (group := numbers.tokens(inside))]
    digits = "".join(group[0] for group in groups)
    if all(len(group) == 1 for group in groups) and has_distinct_digits(digits):
        return [list(group[0]) for group in groups]
    return groups


def has_distinct_digits(digits: str) -> bool:
    """Whether the text can be a permutation with one entry for each digit."""
    return (
        len(digits) <= 10
        and digits.isascii()
        and digits.isdigit()
        and (len(set(digits)) == len(digits))
    )


def _as_integers(groups: Sequence[Sequence[str]], text: str) -> list[list[int]]:
    """The value of every token, in its group."""
    values = iter(numbers.integers([w for group in groups for w in group], numbers.placer(text)))
    return [[next(values) for _ in group] for group in groups]


def _side_by_side(groups: Sequence[Sequence[int]], text: str) -> Reading:
    """The groups as cycles, unless they could as well be the product's own output."""
    reading = notations.cycles(groups)
    values = [value for group in groups for value in group]
    if notations.is_arrangement(values):
        spelled = notations.one_line(values, reduce=False).permutation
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
