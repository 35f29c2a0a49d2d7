"""The errors that bootperc raises on purpose."""

import operator
from typing import SupportsIndex

NO_MEMORY = "There is not enough memory for this."


class BootpercError(ValueError):
    """Bad input. The message names the cause and is fit to show to a user."""

    def __reduce__(self) -> tuple[object, ...]:
        # Without a call to the constructor, whose parameters differ from kind to kind.
        return _rebuilt, (type(self), self.args), vars(self)


class PermutationError(BootpercError):
    """Values or text that are not a permutation."""


class LimitError(BootpercError):
    """A request past one of the stated limits."""


class StepError(BootpercError):
    """A step, cell or merge that the run does not allow."""


class TraceError(BootpercError):
    """A saved trace that is damaged, illegal or too new."""


class EmptyClassError(BootpercError):
    """A member was asked of a class that has none."""


def _rebuilt(kind: type[BootpercError], args: tuple[object, ...]) -> BootpercError:
    return kind.__new__(kind, *args)


def whole(value: SupportsIndex, name: str, error: type[BootpercError] = BootpercError) -> int:
    """A Python integer from any kind, such as NumPy's or Sage's."""
    try:
        return operator.index(value)
    except TypeError:
        raise error(f"{name} must be a whole number, not {type(value).__name__}.") from None


def excerpt(text: str, width: int = 24) -> str:
    """A user's text made short and printable, to be quoted in a message."""
    shown = text if len(text) <= width else text[: width - 1] + "…"
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in shown)
