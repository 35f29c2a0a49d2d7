"""The errors that bootperc raises on purpose, and two helpers for checking a user's input.

Two more kinds, `GapError` and `AmbiguityError`, hold permutations, and are in reading/result.py.
"""

import operator
from typing import SupportsIndex

NO_MEMORY_MESSAGE = "There is not enough memory for this."


class BootpercError(ValueError):
    """The error for bad input. Its message names the cause and is fit to show to a user.

    Every other error class of bootperc is a kind of this one. A position outside a permutation
    raises Python's own `IndexError` instead.

    >>> from bootperc import BootpercError, count
    >>> try:
    ...     count(-1)
    ... except BootpercError as error:
    ...     print(error)
    n must be at least 0 for counting the class 'any'.
    """

    def __reduce__(self) -> tuple[object, ...]:
        # Unpickling must not call the constructor, whose parameters differ between subclasses.
        return _rebuilt, (type(self), self.args), vars(self)


class PermutationError(BootpercError):
    """Raised for values or text that are not a permutation.

    >>> from bootperc import Permutation
    >>> Permutation([1, 3, 3])
    Traceback (most recent call last):
    bootperc.errors.PermutationError: 3 is repeated and 2 is missing (entries 2 and 3).
    """


class LimitError(BootpercError):
    """Raised for a request that is past one of the limits in `bootperc.limits`.

    >>> from bootperc import census
    >>> census(13)
    Traceback (most recent call last):
    bootperc.errors.LimitError: n = 13 is past the limit of 12 for the census.
    """


class StepError(BootpercError):
    """Raised for a step, a cell or a merge that the run does not allow.

    >>> from bootperc import Run
    >>> Run("1324").mutate((5, 1))
    Traceback (most recent call last):
    bootperc.errors.StepError: Cell (5, 1) is outside the 4 × 4 matrix.
    """


class TraceError(BootpercError):
    """Raised for a saved trace that is damaged, holds an illegal step, or is of a newer format.

    >>> from bootperc import TraceError, load_trace
    >>> try:
    ...     load_trace("{}")
    ... except TraceError:
    ...     print("That is no trace.")
    That is no trace.
    """


class EmptyClassError(BootpercError):
    """Raised when members are asked of a class that has none of that size.

    Only the no-growth class is ever empty, at n = 2 and n = 3.

    >>> from bootperc import EmptyClassError, sample
    >>> try:
    ...     sample(3, "no-growth")
    ... except EmptyClassError:
    ...     print("There is none.")
    There is none.
    """


def _rebuilt(kind: type[BootpercError], args: tuple[object, ...]) -> BootpercError:
    """Make an error without calling its constructor. Saved pickles name this function."""
    return kind.__new__(kind, *args)


def checked_integer(
    value: SupportsIndex, name: str, error: type[BootpercError] = BootpercError
) -> int:
    """Return any kind of integer, such as NumPy's or Sage's, as a Python `int`.

    Anything else raises `error`, with a message that starts with `name`.
    """
    try:
        return operator.index(value)
    except TypeError:
        raise error(f"{name} must be a whole number, not {type(value).__name__}.") from None


def excerpt(text: str, width: int = 24) -> str:
    """Return a user's text made short and printable, to be quoted in a message."""
    if len(text) > width:
        text = text[: width - 1] + "…"
    return "".join(map(_printable, text))


def _printable(character: str) -> str:
    """Return the character itself, or else the escape that Python writes for it."""
    if character.isprintable():
        return character
    quoted = ascii(character)
    return quoted[1:-1]
