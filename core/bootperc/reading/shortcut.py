"""The commonest texts, read without loading the forms."""

import re

from bootperc import limits
from bootperc.permutation import Permutation, trusted

_SHORT = 400
_BARE = re.compile(r"[1-9][0-9]{0,6}+(?:(?:, ?| )[1-9][0-9]{0,6}+)*+")


def bare_permutation(text: str) -> Permutation | None:
    """1 to n on one line, as in 2314, 2 3 1 4 or [2, 3, 1, 4]; None for anything else.

    It must take no text that the forms would read otherwise, or with a note.
    """
    line = text.strip(" \r\n")
    if line[:1] == "[" and line[-1] == "]":
        line = line[1:-1]
    if len(line) > _SHORT:
        return _long(line)
    words = list(line) if line.isdigit() else line.replace(", ", " ").replace(",", " ").split(" ")
    if "1" in words and set(words).issuperset(map(str, range(1, len(words) + 1))):
        return trusted(map(int, words))
    return None


def _long(line: str) -> Permutation | None:
    if line.count(" ") + line.count(",") >= 2 * limits.PERMUTATION or not _BARE.fullmatch(line):
        return None
    values = tuple(map(int, line.replace(",", " ").split()))
    n = len(values)
    return trusted(values) if max(values) == n == len(set(values)) <= limits.PERMUTATION else None
