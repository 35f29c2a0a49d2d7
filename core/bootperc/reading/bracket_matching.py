"""Matching brackets, and finding what the innermost ones hold."""

import re

from bootperc.errors import PermutationError
from bootperc.reading import tokens
from bootperc.reading.number_tokens import EXAMPLE, has_distinct_digits

_PARTNER = {")": "(", "]": "[", "}": "{"}
_BRACKET = re.compile(r"[()\[\]{}]")
_INNERMOST = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")


def matched(text: str, entries: int) -> str:
    """The brackets of the text, refused unless they match."""
    if not _BRACKET.search(text):
        return ""
    opened = sum(map(text.count, "([{"))
    if opened > 2 * entries + 8:
        raise PermutationError(f"There are {opened:,} opening brackets, far too many. {EXAMPLE}")
    found: list[str] = []
    stack: list[int] = []
    for match in _BRACKET.finditer(text):
        found.append(char := match[0])
        if char not in _PARTNER:
            stack.append(match.start())
        elif not stack or text[stack.pop()] != _PARTNER[char]:
            place = _place_of(text, match.start())
            raise PermutationError(f"The {char} {place} has no {_PARTNER[char]} to close.")
    if stack:
        place = _place_of(text, stack[-1])
        raise PermutationError(
            f"The {text[stack[-1]]} {place} is never closed. Is the text cut short?"
        )
    return "".join(found)


def _place_of(text: str, offset: int) -> str:
    if "\n" in text.strip():
        return f"on line {text.count(chr(10), 0, offset) + 1}"
    before = len(tokens.split(text[:offset]))
    return f"after entry {before}" if before else "at the start"


def innermost(text: str) -> list[list[str]] | None:
    """The tokens of each innermost bracket, or None if some token lies outside them."""
    if tokens.split(_INNERMOST.sub("", text)):
        return None
    groups = [group for inside in _INNERMOST.findall(text) if (group := tokens.split(inside))]
    digits = "".join(group[0] for group in groups)
    if all(len(group) == 1 for group in groups) and has_distinct_digits(digits):
        return [list(group[0]) for group in groups]
    return groups
