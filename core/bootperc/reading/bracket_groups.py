"""Finds what each pair of brackets in a text holds, and whether that is a merge.

In the paper's notation a rising merge is round and a falling one square, as in (1 [3 2]). Newick
and nested lists have commas and only one kind of bracket, as in (1,(3,2)), so there the kind says
nothing.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bootperc.errors import excerpt
from bootperc.permutation import Permutation
from bootperc.reading import tokens

_OPENING_BRACKETS = "([{"
_CLOSING_BRACKETS = ")]}"
_LONGEST_QUOTE = 99


class _Part(NamedTuple):
    """An entry, or an inner pair of brackets: its least and greatest value, and its length."""

    low: int
    high: int
    size: int


class Group(NamedTuple):
    """One pair of brackets, and the parts directly inside it."""

    opening: re.Match[str]
    closing: re.Match[str]
    parts: list[_Part]
    end: int
    """The position in the permutation of the last entry inside it."""
    kind_matters: bool
    """Whether the text uses round brackets for rising merges and square ones for falling."""

    @property
    def gap(self) -> int:
        """The position of the last entry before the group's last part."""
        return self.end - self.parts[-1].size

    @property
    def fault(self) -> str:
        """Why the group is no merge of its kind, or "" if it is one."""
        left = self.parts[0]
        right = self.parts[-1]
        rises = left.high + 1 == right.low
        falls = right.high + 1 == left.low
        if len(self.parts) != 2 or not (rises or falls):
            return "is not a merge of two tiles"
        if self.kind_matters and rises and self.closing[0] != ")":
            return "rises, so it should be round"
        if self.kind_matters and falls and self.closing[0] != "]":
            return "falls, so it should be square"
        return ""

    def __str__(self) -> str:
        start = self.opening.start()
        stop = min(self.closing.end(), start + _LONGEST_QUOTE)
        return excerpt(" ".join(self.opening.string[start:stop].split()))


def bracketing_note(text: str, permutation: Permutation) -> str:
    """Return a note on the first bracket that is no merge of its kind, or ""."""
    for group in groups(text, permutation):
        # A bracket around one entry, or around all the entries and nothing else, is a list.
        is_list = len(group.parts) in (1, permutation.n)
        if group.fault and not is_list:
            return f"Read without its brackets: {group} {group.fault}."
    return ""


def groups(text: str, permutation: Permutation) -> Iterator[Group]:
    """Yield each pair of brackets that holds something, in the order in which they close.

    The text must have matching brackets, and spell the permutation in one-line notation.
    """
    kinds_used = sum(bracket in text for bracket in _OPENING_BRACKETS)
    kind_matters = kinds_used > 1 or not ("," in text or ";" in text)
    position = 0
    parts: list[_Part] = []
    # Each bracket that is still open, with the parts that stand before it at its own level.
    still_open: list[tuple[re.Match[str], list[_Part]]] = []
    for mark in _entries_and_brackets(text, permutation.n):
        if mark[0] in _OPENING_BRACKETS:
            still_open.append((mark, parts))
            parts = []
        elif mark[0] in _CLOSING_BRACKETS:
            inside = parts
            opening, parts = still_open.pop()
            if not inside:
                continue
            size = sum(part.size for part in inside)
            parts.append(_Part(min(inside).low, max(inside).high, size))
            is_tex_grouping = opening[0] == "{" and len(inside) == 1
            if not is_tex_grouping:
                yield Group(opening, mark, inside, position, kind_matters)
        else:
            value = permutation[position]
            parts.append(_Part(value, value, 1))
            position += 1


def _entries_and_brackets(text: str, n: int) -> list[re.Match[str]]:
    """Return the text's brackets and its n entries, which are whole words or single digits.

    There are none if brackets stand for something else, as they do in (10)123456789.
    """
    for entry in (tokens.WORD, r"\d"):
        marks = list(re.finditer(rf"({entry})|[()\[\]{{}}]", text))
        if sum(mark[1] is not None for mark in marks) == n:
            return marks
    return []
