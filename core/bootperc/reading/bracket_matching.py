"""Checks that the brackets of a text match, and finds what the innermost ones hold.

This module sees brackets as punctuation, before any number has been read. What they say about the
permutation is a later question: `bracketed_merges` takes a text that has passed the check here and
has been read, and tells whether each pair is a merge.
"""

import re

from bootperc.errors import PermutationError
from bootperc.reading import tokens
from bootperc.reading.number_tokens import HOW_TO_WRITE, is_distinct_digits

OPENING_BRACKETS = "([{"
CLOSING_BRACKETS = ")]}"

_OPENING_FOR = dict(zip(CLOSING_BRACKETS, OPENING_BRACKETS, strict=True))
_BRACKET = re.compile(r"[()\[\]{}]")
# A pair of brackets with no bracket inside, such as (1 2). It captures what the pair holds.
_INNERMOST_PAIR = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
# A bracketing has a pair for each merge, and perhaps one around each entry: under two for each
# entry. The spare pairs allow for code around it.
_SPARE_PAIRS = 8


def checked_brackets(text: str, most_entries: int) -> str:
    """Return the text's brackets alone, in order. Refuse the text unless they match.

    It is also refused if it has far more brackets than `most_entries` entries could need.

    >>> checked_brackets("(1 [3 2])", most_entries=3)
    '([])'
    """
    if not _BRACKET.search(text):
        return ""
    opened = sum(map(text.count, OPENING_BRACKETS))
    if opened > 2 * most_entries + _SPARE_PAIRS:
        raise PermutationError(
            f"There are {opened:,} opening brackets, far too many. {HOW_TO_WRITE}"
        )
    brackets: list[str] = []
    open_offsets: list[int] = []  # where each bracket that is still open stands in the text
    for match in _BRACKET.finditer(text):
        bracket = match[0]
        brackets.append(bracket)
        if bracket in OPENING_BRACKETS:
            open_offsets.append(match.start())
        elif open_offsets and text[open_offsets[-1]] == _OPENING_FOR[bracket]:
            open_offsets.pop()
        else:
            place = _describe_place(text, match.start())
            raise PermutationError(
                f"The {bracket} {place} has no {_OPENING_FOR[bracket]} to close."
            )
    if open_offsets:
        offset = open_offsets[-1]
        place = _describe_place(text, offset)
        raise PermutationError(
            f"The {text[offset]} {place} is never closed. Is the text cut short?"
        )
    return "".join(brackets)


def _describe_place(text: str, offset: int) -> str:
    """Say where a character stands: by its line, or in a text of one line by the entry before."""
    if "\n" in text.strip():
        line = text.count("\n", 0, offset) + 1
        return f"on line {line}"
    entries_before = len(tokens.split(text[:offset]))
    return f"after entry {entries_before}" if entries_before else "at the start"


def innermost_groups(text: str) -> list[list[str]] | None:
    """Return the tokens in each innermost pair of brackets, or None if a token is in no such pair.

    If each pair holds one token, and no digit occurs twice, then those tokens are split into
    digits.

    >>> innermost_groups("[(1, 12), (3)]")
    [['1', '12'], ['3']]
    >>> innermost_groups("(12)(3)")
    [['1', '2'], ['3']]
    >>> print(innermost_groups("(1 2) 3"))
    None
    """
    outside = _INNERMOST_PAIR.sub("", text)
    if tokens.split(outside):
        return None
    all_groups = map(tokens.split, _INNERMOST_PAIR.findall(text))
    groups = [group for group in all_groups if group]
    if all(len(group) == 1 for group in groups):
        words = [group[0] for group in groups]
        if is_distinct_digits("".join(words)):
            return [list(word) for word in words]
    return groups


def count_unclosed(text: str) -> int:
    """Return how many more brackets the text opens than it closes, whatever their kinds."""
    return sum(map(text.count, OPENING_BRACKETS)) - sum(map(text.count, CLOSING_BRACKETS))
