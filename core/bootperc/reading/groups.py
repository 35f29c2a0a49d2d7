"""Round groups side by side: single numbers, cycles, components or a bracketing."""

import re
from collections.abc import Sequence
from itertools import accumulate

from bootperc.choices import Algorithm
from bootperc.merging import Merging
from bootperc.permutation import Permutation
from bootperc.reading import notations, numbers
from bootperc.reading.result import AmbiguityError, Reading

_INNERMOST = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")


def innermost(text: str) -> list[list[str]] | None:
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


def as_integers(groups: Sequence[Sequence[str]], text: str) -> list[list[int]]:
    """The value of every token, in its group."""
    values = iter(numbers.integers([w for group in groups for w in group], numbers.placer(text)))
    return [[next(values) for _ in group] for group in groups]


def side_by_side(groups: Sequence[Sequence[int]], text: str) -> Reading:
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
