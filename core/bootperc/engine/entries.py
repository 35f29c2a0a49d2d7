"""Checks the values that are given for a permutation, and says exactly what is wrong with them.

`whole_numbers` makes sure that they are a list of integers, and `first_fault` that those integers
are 1 to n in some order. `Permutation` uses both, and so do the readers of text.
"""

import operator
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from contextlib import suppress
from itertools import islice
from typing import Any, SupportsIndex, cast

from bootperc import limits
from bootperc.errors import LimitError, PermutationError, excerpt

TOO_MANY_ENTRIES_MESSAGE = (
    f"There are more than {limits.PERMUTATION:,} entries, the limit for a permutation."
)

_TOO_LARGE_TO_SHOW = 10**30
"""A number of this size would swamp a message, and Python refuses to print far larger ones."""


def whole_numbers(values: Iterable[SupportsIndex]) -> tuple[int, ...]:
    """Return the values as a tuple of Python integers.

    Raise `PermutationError` unless they are one or more integers in a definite order, and
    `LimitError` if there are too many for a permutation.
    """
    if type(values) not in (list, tuple):
        values = _convert_foreign_permutation(values)
    is_numpy_scalar = getattr(values, "ndim", None) == 0  # it may claim to be iterable
    if isinstance(values, str | bytes) or not isinstance(values, Iterable) or is_numpy_scalar:
        raise PermutationError('Give a list of numbers, or a text such as "1324".')
    if isinstance(values, Mapping | Set):
        raise PermutationError("Give the values in order, as a list; not a set or a mapping.")

    # Read no more than one entry past the limit, since the iterable may be endless.
    entries = tuple(islice(values, limits.PERMUTATION + 1))
    if not entries:
        raise PermutationError("A permutation needs at least one entry.")
    if len(entries) > limits.PERMUTATION:
        raise LimitError(TOO_MANY_ENTRIES_MESSAGE)
    if set(map(type, entries)) == {int}:  # the usual case, with nothing to convert
        return cast("tuple[int, ...]", entries)
    return tuple(_to_integer(entry, position) for position, entry in enumerate(entries, 1))


def _to_integer(entry: SupportsIndex, position: int) -> int:
    # True and False are refused. The type is recognised by its name, since older NumPy lets its
    # own truth values pass as integers too.
    if type(entry).__name__ not in ("bool", "bool_"):
        with suppress(TypeError):
            return operator.index(entry)
    raise PermutationError(f"Entry {position}, {excerpt(repr(entry))}, is not an integer.")


def _convert_foreign_permutation(values: Any) -> Any:
    """Return the values, from 1, of a Permuta, SymPy or Sage permutation; or else the argument.

    The classes are known by their names, so that none of those packages has to be imported.
    """
    for ancestor in type(values).__mro__:
        package = ancestor.__module__.partition(".")[0]
        match package, ancestor.__name__:
            case ("permuta", "Perm") | ("sympy", "Permutation"):
                return [value + 1 for value in values]
            case "sympy", "Cycle":
                return [value + 1 for value in values.list()]
            case "sage", "PermutationGroupElement":
                return values.domain()
    return values


def first_fault(
    values: Sequence[int],
    *,
    base: int = 1,
    allow_missing: bool = False,
    place: Callable[[int], str] = str,
) -> str:
    """Return a sentence on why the values are not base, base + 1, ... in some order, or else "".

    The sentence names the first repeat, or if there is none, the first value out of range. It adds
    the least value that is missing, unless `allow_missing` is true.
    `place` turns the position of an entry, counting from 1, into its name in the sentence.

    >>> first_fault([1, 3, 3])
    '3 is repeated and 2 is missing (entries 2 and 3).'
    >>> first_fault([1, 2, 7], allow_missing=True)
    'The entries are not 1 to 3: entry 3 is 7.'
    >>> first_fault([2, 0, 1], base=0)
    ''
    """
    present = set(values)
    last = base + len(values) - 1
    has_repeat = len(present) < len(values)
    if not has_repeat and min(present) == base and max(present) == last:
        return ""

    expected = range(base, last + 1)
    and_missing = ""
    if not allow_missing:
        # With a repeat or a value out of range, too few are left to cover the range.
        missing = next(value for value in expected if value not in present)
        and_missing = f" and {missing} is missing"

    if has_repeat:
        first_positions: dict[int, int] = {}
        for position, value in enumerate(values, 1):
            first_position = first_positions.setdefault(value, position)
            if first_position != position:
                where = f"entries {place(first_position)} and {place(position)}"
                return f"{_show_number(value)} is repeated{and_missing} ({where})."

    position = next(at for at, value in enumerate(values, 1) if not base <= value <= last)
    stray = f"entry {place(position)} is {_show_number(values[position - 1])}"
    return f"The entries are not {base} to {last}: {stray}{and_missing}."


def _show_number(value: int) -> str:
    return str(value) if abs(value) < _TOO_LARGE_TO_SHOW else "an enormous number"
