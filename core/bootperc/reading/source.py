"""Holds a text that is being read, at each stage of its cleaning.

Every form in `forms.FORMS` is given a `Source`, and looks at the stage that suits it:

>>> source = Source("π = np.array([２.0, 3.0, 1.0])  # mine")
>>> source.plain
'π = np.array([2.0, 3.0, 1.0])  # mine'
>>> source.uncommented
'π = np.array([2.0, 3.0, 1.0])  '
>>> source.body.text
' [2.0, 3.0, 1.0]'
>>> source.tokens, source.brackets
(['2.0', '3.0', '1.0'], '[]')
>>> source.values
[2, 3, 1]
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Generic, NamedTuple, Self, TypeVar, overload

from bootperc import limits
from bootperc.choices import Notation
from bootperc.engine.entries import TOO_MANY_ENTRIES_MESSAGE
from bootperc.errors import LimitError
from bootperc.reading import bracket_matching, headings, normalising, number_formats, wrappers
from bootperc.reading.number_tokens import integers
from bootperc.reading.tokens import (
    check_length,
    check_no_empty_cell,
    check_not_abbreviated,
    place_namer,
    split,
    split_rows,
)

_Value = TypeVar("_Value")


class _CachedProperty(Generic[_Value]):
    """A property that is computed on first use, and then stored on the instance.

    `functools.cached_property` does the same, but in Python 3.11 all instances share one lock, so a
    long reading in one thread would hold up the readings in all the others.
    """

    def __init__(self, compute: Callable[[Source], _Value]) -> None:
        self._compute = compute
        self._name = compute.__name__

    @overload
    def __get__(self, source: None, owner: type[Source]) -> Self: ...
    @overload
    def __get__(self, source: Source, owner: type[Source]) -> _Value: ...
    def __get__(self, source: Source | None, owner: type[Source]) -> Self | _Value:
        if source is None:  # `help` and doctest look at the class
            return self
        value = self._compute(source)
        source.__dict__[self._name] = value  # later look-ups find this, and do not come here
        return value


class Body(NamedTuple):
    """What is left of a text after cleaning, which should be numbers, separators and brackets."""

    text: str
    notes: tuple[str, ...]
    """The notes that tell the user which headings were skipped."""


class Source:
    """A text to be read, with the user's options. Each stage is computed when it is first used.

    The stages from `body` on raise for a text that they cannot make sense of. So a form with a
    syntax of its own must look at an earlier stage, such as `plain` or `uncommented`.

    `notation` and `reduce` are the options of `reader.read`, which explains them.
    """

    def __init__(self, text: str, notation: Notation = Notation.AUTO, reduce: bool = False) -> None:
        self.text = text
        self.notation = notation
        self.reduce = reduce
        # These are set only on a part of a text. `part` explains them.
        self.note = ""
        self.tool = ""
        self.stated_size = 0
        self.is_tentative = False

    def part(
        self,
        text: str,
        *,
        line: int = 1,
        note: str = "",
        tool: str = "",
        stated_size: int = 0,
        is_tentative: bool = False,
    ) -> Source:
        """Return a source for a part of this text, which a form wants read in place of the whole.

        Args:
            text: The part, which the form may have rewritten.
            line: The line of the whole text on which the part starts, so that errors name it.
            note: A note to put before those of the part's reading.
            tool: The program that printed the text, if that is known: "gap", "sage" or "sympy".
                By default it is the same as for the whole text.
            stated_size: The n that the rest of the text gives, as "∈ S4" does. By default it is the
                same as for the whole text.
            is_tentative: If true, and the part turns out to be no permutation, the later forms are
                tried on the whole text.
        """
        lines_above = "\n" * (line - 1)
        part = Source(lines_above + text, self.notation, self.reduce)
        part.note = note
        part.tool = tool or self.tool
        part.stated_size = stated_size or self.stated_size
        part.is_tentative = is_tentative
        return part

    @_CachedProperty
    def plain(self) -> str:
        """The text with ASCII digits, spaces, punctuation and line ends."""
        return normalising.plain(self.text)

    @_CachedProperty
    def uncommented(self) -> str:
        """The plain text without its comments."""
        return wrappers.without_comments(self.plain)

    @_CachedProperty
    def head(self) -> str:
        """The uncommented text, up to a little past its last word. A short text is kept whole.

        Searching this for words saves going through the million numbers that may follow them.
        """
        return wrappers.through_last_word(self.uncommented)

    @property
    def tail(self) -> str:
        """The uncommented text that follows `head`. It has only numbers and punctuation."""
        return self.uncommented[len(self.head) :]

    @_CachedProperty
    def body(self) -> Body:
        """The uncommented text without LaTeX, constructors, headings or number formats."""
        check_length(self.uncommented)
        head = wrappers.without_wrappers(self.head)
        head, notes = headings.without_headings(head)
        text = headings.without_data_frame_labels(head + self.tail)
        check_not_abbreviated(text)
        text = number_formats.with_plain_numbers(text).rstrip()
        if text.endswith((").", "].", "}.")):  # the full stop of a sentence
            text = text[:-1]
        return Body(text, tuple(notes))

    @_CachedProperty
    def tokens(self) -> list[str]:
        """The pieces of the body between its separators and brackets."""
        return split(self.body.text)

    @_CachedProperty
    def brackets(self) -> str:
        """The body's brackets alone, in order. Brackets that do not match are refused."""
        most_entries = sum(map(len, self.tokens))  # each digit may be an entry
        return bracket_matching.checked_brackets(self.body.text, most_entries)

    @_CachedProperty
    def rows(self) -> list[list[str]]:
        """The tokens of each row of the body."""
        return split_rows(self.body.text)

    @_CachedProperty
    def values(self) -> list[int]:
        """The integer for each token. Other tokens are refused, as is the empty cell in 2,,1."""
        tokens = self.tokens
        text = self.body.text
        # Two-line notation has 2n tokens, so only the distinct ones are limited. There are n of
        # those, or n + 1 if just one of the two lines counts from 0.
        if len(tokens) > limits.PERMUTATION and len(set(tokens)) > limits.PERMUTATION + 1:
            raise LimitError(TOO_MANY_ENTRIES_MESSAGE)
        values = integers(tokens, place_namer(text))
        check_no_empty_cell(text.strip())
        return values
