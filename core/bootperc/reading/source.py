"""A text to be read, and the views of it that a form can ask for."""

from __future__ import annotations

from collections.abc import Callable
from typing import Generic, NamedTuple, Self, TypeVar, overload

from bootperc import limits
from bootperc.choices import Notation
from bootperc.engine.entries import TOO_LONG
from bootperc.errors import LimitError
from bootperc.reading import (
    bracket_matching,
    headings,
    normalising,
    number_formats,
    tokens,
    wrappers,
)
from bootperc.reading.number_tokens import integers

_T = TypeVar("_T")


class _View(Generic[_T]):
    """A `cached_property` without the lock by which, in Python 3.11, one reading stalls all."""

    def __init__(self, derive: Callable[[Source], _T]) -> None:
        self._derive, self._name = derive, derive.__name__

    @overload
    def __get__(self, source: None, owner: type[Source]) -> Self: ...
    @overload
    def __get__(self, source: Source, owner: type[Source]) -> _T: ...
    def __get__(self, source: Source | None, owner: type[Source]) -> Self | _T:
        if source is None:  # `help` and doctest look at the class
            return self
        value = source.__dict__[self._name] = self._derive(source)
        return value


class Body(NamedTuple):
    """The bare numbers and brackets, with a note for each heading that was skipped."""

    text: str
    notes: tuple[str, ...]


class Source:
    """The original text and the options. Each view is derived when it is first asked for.

    The views from `body` on raise for a text that they cannot make sense of, so a form with
    a syntax of its own looks at `text`, `plain` or `uncommented` first.
    """

    note = tool = ""
    size = 0
    tentative = False

    def __init__(self, text: str, notation: Notation = Notation.AUTO, reduce: bool = False) -> None:
        self.text, self.notation, self.reduce = text, notation, reduce

    def part(
        self,
        text: str,
        *,
        line: int = 1,
        note: str = "",
        tool: str = "",
        size: int = 0,
        tentative: bool = False,
    ) -> Source:
        """What a form returns to have `text` read instead, as if it began on `line`.

        The note goes before those of the reading. `tool` and `size` are what the rest of the
        text said of its origin and its n. If a `tentative` part is no permutation, the later
        forms still get the whole text.
        """
        part = Source("\n" * (line - 1) + text, self.notation, self.reduce)
        part.note, part.tentative = note, tentative
        part.tool, part.size = tool or self.tool, size or self.size
        return part

    @_View
    def plain(self) -> str:
        """The text with ASCII digits, spaces, punctuation and line ends."""
        return normalising.plain(self.text)

    @_View
    def uncommented(self) -> str:
        """The plain text less its comments."""
        return wrappers.without_comments(self.plain)

    @_View
    def wordy(self) -> str:
        """The uncommented text to a little past its last word: the place to search for words."""
        return wrappers.through_last_word(self.uncommented)

    @_View
    def body(self) -> Body:
        """The uncommented text less its wrappers, headings and number formats."""
        tokens.check_length(self.uncommented)
        text, notes = headings.without_titles(wrappers.unwrapped(self.wordy))
        text = headings.without_frame_labels(text + self.uncommented[len(self.wordy) :])
        tokens.check_complete(text)
        text = number_formats.plain_numbers(text).rstrip()
        return Body(text[:-1] if text.endswith((").", "].", "}.")) else text, tuple(notes))

    @_View
    def tokens(self) -> list[str]:
        """Whatever stands between the body's separators and brackets."""
        return tokens.split(self.body.text)

    @_View
    def brackets(self) -> str:
        """The body's brackets, refused unless they match."""
        return bracket_matching.matched(self.body.text, sum(map(len, self.tokens)))

    @_View
    def rows(self) -> list[list[str]]:
        """The tokens by row."""
        return tokens.rows(self.body.text)

    @_View
    def values(self) -> list[int]:
        """The tokens as one integer each, refused if a cell between them is empty."""
        words, text = self.tokens, self.body.text
        if len(words) > limits.PERMUTATION and len(set(words)) > limits.PERMUTATION + 1:
            raise LimitError(TOO_LONG)
        values = integers(words, tokens.placer(text))
        tokens.check_cells(text.strip())
        return values
