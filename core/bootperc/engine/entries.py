"""Checking the entries of a permutation, and saying exactly what is wrong with them."""

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from itertools import islice
from typing import SupportsIndex

from bootperc import limits
from bootperc.errors import LimitError, PermutationError, excerpt

TOO_LONG = f"There are more than {limits.PERMUTATION:,} entries, the limit for a permutation."


def whole_numbers(values: Iterable[SupportsIndex]) -> tuple[int, ...]:
    """The values as Python integers, at least one and not past the limit."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise PermutationError("Give a list of numbers, or read text with bootperc.parse().")
    if isinstance(values, Mapping | Set):
        raise PermutationError("Give the values in order, as a list; not a set or a mapping.")
    entries = tuple(islice(values, limits.PERMUTATION + 1))
    if not entries:
        raise PermutationError("A permutation needs at least one entry.")
    if len(entries) > limits.PERMUTATION:
        raise LimitError(TOO_LONG)
    for place, entry in enumerate(entries if set(map(type, entries)) != {int} else (), 1):
        if isinstance(entry, bool) or not hasattr(entry, "__index__"):
            raise PermutationError(f"Entry {place}, {excerpt(repr(entry))}, is not an integer.")
    return tuple(map(operator.index, entries))


def first_fault(
    values: Sequence[int], *, base: int = 1, gaps: bool = False, place: Callable[[int], str] = str
) -> str:
    """The first reason that the values are not base, base + 1, ..., or "" if there is none.

    With `gaps`, a missing value is not blamed. `place` names an entry from its number.
    """
    present = set(values)
    last = base + len(values) - 1
    if len(present) == len(values) and min(present) == base and max(present) == last:
        return ""
    missing = next((value for value in range(base, last + 1) if value not in present), None)
    also = "" if gaps or missing is None else f" and {missing} is missing"
    seen: dict[int, int] = {}
    for at, value in enumerate(values if len(present) < len(values) else (), 1):
        if seen.setdefault(value, at) != at:
            where = f"entries {place(seen[value])} and {place(at)}"
            return f"{_shown(value)} is repeated{also} ({where})."
    at, stray = next(entry for entry in enumerate(values, 1) if not base <= entry[1] <= last)
    return f"The entries are not {base} to {last}: entry {place(at)} is {_shown(stray)}{also}."


def _shown(value: int) -> str:
    return str(value) if abs(value) < 10**30 else "an enormous number"
