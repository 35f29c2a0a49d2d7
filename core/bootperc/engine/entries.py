"""Checking the entries of a permutation, and saying exactly what is wrong with them."""

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from contextlib import suppress
from itertools import islice
from typing import Any, SupportsIndex, cast

from bootperc import limits
from bootperc.errors import LimitError, PermutationError, excerpt

TOO_LONG = f"There are more than {limits.PERMUTATION:,} entries, the limit for a permutation."


def whole_numbers(values: Iterable[SupportsIndex]) -> tuple[int, ...]:
    """The values as Python integers, at least one and not past the limit."""
    if type(values) not in (list, tuple):
        values = _from_other_package(values)
    is_scalar = getattr(values, "ndim", None) == 0
    if isinstance(values, str | bytes) or not isinstance(values, Iterable) or is_scalar:
        raise PermutationError('Give a list of numbers, or a text such as "1324".')
    if isinstance(values, Mapping | Set):
        raise PermutationError("Give the values in order, as a list; not a set or a mapping.")
    entries = tuple(islice(values, limits.PERMUTATION + 1))
    if not entries:
        raise PermutationError("A permutation needs at least one entry.")
    if len(entries) > limits.PERMUTATION:
        raise LimitError(TOO_LONG)
    if set(map(type, entries)) == {int}:
        return cast("tuple[int, ...]", entries)
    return tuple(_integer(entry, place) for place, entry in enumerate(entries, 1))


def _integer(entry: SupportsIndex, place: int) -> int:
    # Older NumPy lets its truth values pass as integers.
    if type(entry).__name__ not in ("bool", "bool_"):
        with suppress(TypeError):
            return operator.index(entry)
    raise PermutationError(f"Entry {place}, {excerpt(repr(entry))}, is not an integer.")


def _from_other_package(values: Any) -> Any:
    """Another package's permutation as its values from 1. Classes are known by their names."""
    for kind in type(values).__mro__:
        match kind.__module__.partition(".")[0], kind.__name__:
            case ("permuta", "Perm") | ("sympy", "Permutation"):
                return [value + 1 for value in values]
            case "sympy", "Cycle":
                return [value + 1 for value in values.list()]
            case "sage", "PermutationGroupElement":
                return values.domain()
    return values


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
