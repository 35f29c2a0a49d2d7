"""Brackets around a permutation's entries: whether they are merges, and which."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bootperc.errors import excerpt
from bootperc.permutation import Permutation


class _Part(NamedTuple):
    low: int
    high: int
    size: int


class Group(NamedTuple):
    """What one pair of brackets holds."""

    opening: re.Match[str]
    closing: re.Match[str]
    parts: list[_Part]
    entries: int
    """Up to its end."""

    @property
    def fault(self) -> str:
        """Why it is no merge of its kind, or ""."""
        a, b = self.parts[0], self.parts[-1]
        if len(self.parts) != 2 or not (a.high + 1 == b.low or b.high + 1 == a.low):
            return "is not a merge of two tiles"
        if a.low < b.low:
            return "" if self.closing[0] == ")" else "rises, so it should be round"
        return "" if self.closing[0] == "]" else "falls, so it should be square"

    def __str__(self) -> str:
        start = self.opening.start()
        text = self.opening.string[start : min(self.closing.end(), start + 99)]
        return excerpt(" ".join(text.split()))


def bracketing_note(text: str, permutation: Permutation) -> str:
    """What is wrong with the first bracket that is no merge of its kind, or ""."""
    n = permutation.n
    entry = r"\d" if sum(map(str.isdigit, text[: 8 * n + 400])) == n else r"[\d.]+"
    marks = list(re.finditer(rf"{entry}|[()\[\]{{}}]", text))
    if sum(mark[0] not in "()[]{}" for mark in marks) != n:
        return ""
    # One bracket around all the entries, and nothing else, is a list.
    faulty = (g for g in groups(marks, permutation) if 1 < len(g.parts) < n and g.fault)
    return next((f"Read without its brackets: {group} {group.fault}." for group in faulty), "")


def groups(marks: Iterable[re.Match[str]], permutation: Permutation) -> Iterator[Group]:
    """Each pair of brackets that holds something, as it ends."""
    entries, parts = 0, list[_Part]()
    outer: list[tuple[re.Match[str], list[_Part]]] = []
    for mark in marks:
        if mark[0] in "([{":
            outer.append((mark, parts))
            parts = []
        elif mark[0] not in ")]}":
            parts.append(_Part(permutation[entries], permutation[entries], 1))
            entries += 1
        else:
            inside, (opening, parts) = parts, outer.pop()
            if inside:
                yield Group(opening, mark, inside, entries)
                size = sum(part.size for part in inside)
                parts.append(_Part(min(inside).low, max(inside).high, size))
