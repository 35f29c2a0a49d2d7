"""Whether the brackets around a permutation's entries are a true bracketing."""

import re
from typing import NamedTuple

from bootperc.errors import excerpt
from bootperc.permutation import Permutation


class _Part(NamedTuple):
    low: int
    high: int
    size: int


def bracketing_note(text: str, permutation: Permutation) -> str:
    """What is wrong with the first bracket that is no merge of its kind, or ""."""
    n = permutation.n
    entry = r"\d" if sum(map(str.isdigit, text[: 8 * n + 400])) == n else r"[\d.]+"
    marks = list(re.finditer(rf"{entry}|[()\[\]{{}}]", text))
    if sum(mark[0] not in "()[]{}" for mark in marks) != n:
        return ""
    values = iter(permutation)
    stack: list[tuple[int, list[_Part]]] = [(0, [])]
    for mark in marks:
        if mark[0] in "([{":
            stack.append((mark.start(), []))
        elif mark[0] not in ")]}":
            stack[-1][1].append(_Part(value := next(values), value, 1))
        elif parts := (group := stack.pop())[1]:
            whole = _Part(min(parts).low, max(parts).high, sum(part.size for part in parts))
            # One bracket around all the entries, and nothing else, is a list.
            if 1 < len(parts) < n and (fault := _fault(parts, whole, mark[0])):
                return (
                    "Read without its brackets: "
                    f"{excerpt(' '.join(text[group[0] : mark.end()][:99].split()))} {fault}."
                )
            stack[-1][1].append(whole)
    return ""


def _fault(parts: list[_Part], whole: _Part, closing: str) -> str:
    if len(parts) != 2 or whole.high - whole.low + 1 != whole.size:
        return "is not a merge of two tiles"
    if parts[0].low < parts[1].low:
        return "" if closing == ")" else "rises, so it should be round"
    return "" if closing == "]" else "falls, so it should be square"
