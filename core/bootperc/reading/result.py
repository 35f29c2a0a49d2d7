"""What the reader returns or raises."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Self, TypeAlias

from bootperc.errors import BootpercError, PermutationError
from bootperc.permutation import Permutation


class WayOut(StrEnum):
    """What the user can do about a text. The value says it in the commands' flags."""

    CYCLE = "If it is one cycle, use --notation cycles."
    REDUCE = "With --reduce it is read as its reduced form, {reduced}."
    CHOOSE = "Choose with --notation one-line or --notation cycles."


class Advice(str):
    """A note or an error message that keeps its parts, so that `worded` can say it anew."""

    fact: str
    ways_out: tuple[WayOut, ...]
    reduced: str

    @classmethod
    def of(cls, fact: str, *ways_out: WayOut, reduced: str = "") -> Self:
        advice = cls(" ".join([fact, *(way.format(reduced=reduced) for way in ways_out)]))
        advice.fact, advice.ways_out, advice.reduced = fact, ways_out, reduced
        return advice


def worded(message: str | BootpercError, phrases: Mapping[WayOut, str]) -> str:
    """A note or an error, with its ways out in an interface's own phrases."""
    text = message if isinstance(message, str) else message.args[0]
    if not isinstance(text, Advice):
        return str(text)
    ways = (phrases[way].format(reduced=text.reduced) for way in text.ways_out)
    return " ".join([text.fact, *ways])


@dataclass(frozen=True, slots=True)
class Reading:
    """A permutation, with a short note for each choice that was made in reading it."""

    permutation: Permutation
    notes: tuple[str, ...] = ()

    def noting(self, note: str) -> Reading:
        """The same reading with another note in front."""
        return Reading(self.permutation, (note, *self.notes))


Result: TypeAlias = Reading | BootpercError
Answer: TypeAlias = tuple[int, Result]
"""The number of a line, with the reading of one permutation on it or the error in it."""


class KnownFormError(PermutationError):
    """The text is in a known form, and this is its fault, though its rows may pass for a list."""


class GapError(PermutationError):
    """Distinct numbers with gaps. `reduced` is what `reduce=True` would have given."""

    def __init__(self, fault: str, reduced: Permutation, hint: str = "") -> None:
        self.fault, self.reduced = fault, reduced
        fact, ways = (fault, [hint]) if isinstance(hint, WayOut) else (f"{fault} {hint}", [])
        super().__init__(Advice.of(fact.strip(), *ways, WayOut.REDUCE, reduced=brief(reduced)))


class AmbiguityError(PermutationError):
    """Round groups that are one permutation as cycles and another in one-line notation."""

    def __init__(self, what: str, one_line: Permutation, cycles: Permutation) -> None:
        self.one_line, self.cycles = one_line, cycles
        self.fault = f"This is either {what} of {brief(one_line)} or the cycles of {brief(cycles)}."
        super().__init__(Advice.of(self.fault, WayOut.CHOOSE))


def brief(permutation: Permutation) -> str:
    """The permutation, cut short if it would not fit in a message."""
    if permutation.n <= 12:
        return str(permutation)
    return " ".join(map(str, permutation[:6])) + f" … (n = {permutation.n:,})"
