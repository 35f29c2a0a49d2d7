"""What the reader returns or raises: a `Reading`, or one of its kinds of error.

Some notes and errors tell the user what to try next. That differs between the command line (a flag)
and the explorer (a key), so such a message is an `Advice`, which the explorer can reword.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Self, TypeAlias

from bootperc.errors import BootpercError, PermutationError
from bootperc.permutation import Permutation

# Other modules look for these two notes, to learn how a text was read.
TWO_LINE_NOTE = "Read as two-line notation."
REDUCED_NOTE = "Read as its reduced form."

_MOST_ENTRIES_SHOWN_WHOLE = 12
_ENTRIES_SHOWN_WHEN_CUT = 6


@dataclass(frozen=True, slots=True)
class Reading:
    """A permutation that was read from a text, with notes on how the text was understood.

    `read` and `read_file` return it. It cannot be changed.

    Attributes:
        permutation: The `Permutation` that the text describes.
        notes: A sentence for each choice that the reader made, such as skipping a heading or taking
            brackets for cycles. There are none if the text left no choice.

    >>> from bootperc import read
    >>> reading = read("(1 2)(3 4 5)")
    >>> reading.permutation
    Permutation([2, 1, 4, 5, 3])
    >>> reading.notes
    ('Read as cycles.',)
    """

    permutation: Permutation
    notes: tuple[str, ...] = ()

    def noting(self, note: str) -> Reading:
        """Return a copy of the reading, with one more note before those that it has.

        >>> from bootperc import read
        >>> read("(1 2)(3 4 5)").noting("From my notebook.").notes
        ('From my notebook.', 'Read as cycles.')
        """
        return Reading(self.permutation, (note, *self.notes))


ReadingOrError: TypeAlias = Reading | BootpercError

Answer: TypeAlias = tuple[int, ReadingOrError]
"""One item of a batch: the number of its line, from 1, and its reading or its error."""


class WayOut(StrEnum):
    """A remedy that a message offers the user. Its value is the wording for the command line."""

    CYCLE = "If it is one cycle, use --notation cycles."
    REDUCE = "With --reduce it is read as its reduced form, {reduced}."
    CHOOSE = "Choose with --notation one-line or --notation cycles."


class Advice(str):
    """A message that states a fact and then offers remedies.

    As a string it is worded for the command line. It also keeps its parts, so that
    `reword_remedies` can put the remedies in other words.
    """

    fact: str
    ways_out: tuple[WayOut, ...]
    reduced: str
    """The reduced form, which stands for {reduced} in the wording of a remedy."""

    @classmethod
    def of(cls, fact: str, *ways_out: WayOut, reduced: str = "") -> Self:
        """Return the message made of the fact and a sentence for each remedy."""
        remedies = [way_out.format(reduced=reduced) for way_out in ways_out]
        advice = cls(" ".join([fact, *remedies]))
        advice.fact = fact
        advice.ways_out = ways_out
        advice.reduced = reduced
        return advice


def reword_remedies(message: str | BootpercError, phrases: Mapping[WayOut, str]) -> str:
    """Return a note or an error's message, with each remedy worded as in `phrases`.

    >>> advice = Advice.of("3 is missing.", WayOut.REDUCE, reduced="132")
    >>> reword_remedies(advice, {WayOut.REDUCE: "Press ctrl+r for {reduced}."})
    '3 is missing. Press ctrl+r for 132.'
    """
    text = message if isinstance(message, str) else message.args[0]
    if not isinstance(text, Advice):
        return str(text)
    remedies = [phrases[way_out].format(reduced=text.reduced) for way_out in text.ways_out]
    return " ".join([text.fact, *remedies])


class KnownFormError(PermutationError):
    """An error in a text whose form is beyond doubt.

    The text's rows may also pass for a list of permutations. `forms.identify` then changes the
    message of other errors to "There are several permutations here", but only adds a hint to this.
    """


class GapError(PermutationError):
    """The numbers in a text are distinct, but they are neither 1 to n nor 0 to n − 1.

    A gap is usually a slip, so such numbers are accepted only with `reduce=True`.

    Attributes:
        fault: A sentence that says which value is out of range or missing.
        reduced: The `Permutation` whose entries are in the same relative order as the numbers. It
            is what `reduce=True` would have given.

    The constructor's `hint` is further advice, which follows the fault in the message.

    >>> from bootperc import parse
    >>> try:
    ...     parse("2754")
    ... except GapError as error:
    ...     print(error.fault)
    ...     print(error.reduced)
    The entries are not 1 to 4: entry 2 is 7 and 1 is missing.
    1432
    """

    def __init__(self, fault: str, reduced: Permutation, hint: str = "") -> None:
        self.fault = fault
        self.reduced = reduced
        if isinstance(hint, WayOut):
            fact = fault
            ways_out = [hint, WayOut.REDUCE]
        else:
            fact = f"{fault} {hint}"
            ways_out = [WayOut.REDUCE]
        super().__init__(
            Advice.of(fact.strip(), *ways_out, reduced=abbreviated_permutation(reduced))
        )


class AmbiguityError(PermutationError):
    """The groups in a text are one permutation as cycles, and another in one-line notation.

    Take one of the two from the error, or read the text again with `notation="one-line"` or
    `notation="cycles"`.

    Attributes:
        one_line: The `Permutation` whose entries are the numbers in the order written.
        cycles: The `Permutation` whose cycles are the groups.
        fault: A sentence that names both.

    The constructor's `what` says what the groups are in one-line notation, as "the components".

    >>> from bootperc import parse
    >>> try:
    ...     parse("(312)(645)(7)(98)")
    ... except AmbiguityError as error:
    ...     print(error.one_line, error.cycles)
    312645798 231564798
    """

    def __init__(self, what: str, one_line: Permutation, cycles: Permutation) -> None:
        self.one_line = one_line
        self.cycles = cycles
        self.fault = (
            f"This is either {what} of {abbreviated_permutation(one_line)} "
            f"or the cycles of {abbreviated_permutation(cycles)}."
        )
        super().__init__(Advice.of(self.fault, WayOut.CHOOSE))


def abbreviated_permutation(permutation: Permutation) -> str:
    """Return the permutation as text for a message: whole, or its first entries and its size."""
    if permutation.n <= _MOST_ENTRIES_SHOWN_WHOLE:
        return str(permutation)
    first_entries = " ".join(map(str, permutation[:_ENTRIES_SHOWN_WHEN_CUT]))
    return f"{first_entries} … (n = {permutation.n:,})"
