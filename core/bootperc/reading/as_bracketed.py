"""A bracketing taken as written, so nothing in it may be left to guess."""

import re

from bootperc import limits
from bootperc.errors import LimitError, PermutationError, excerpt
from bootperc.reading import files
from bootperc.reading.bracketing import groups
from bootperc.reading.characters import plain
from bootperc.reading.reader import read
from bootperc.reading.result import Reading

_FORM = "A bracketing has only numbers, ( ) and [ ], as in [4 [(2 3) 1]]"


def read_bracketing(text: str, reduce: bool) -> tuple[Reading, list[int]]:
    """The permutation, and the gaps that its brackets close, in the order in which they end."""
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(files.TOO_BIG)
    text = plain(text)
    if stray := re.search(r"[^\d\s,()\[\]]", text):
        raise PermutationError(f"{_FORM}, and this has '{excerpt(stray[0])}'.")
    digits = sorted(re.sub(r"\D+", "", text)[:10])
    entry = r"\d" if "".join(digits) == "123456789"[: len(digits)] else r"\d+"
    if not digits:
        raise PermutationError(f"{_FORM}, and this has no number.")
    reading = read(" ".join(re.findall(entry, text)), notation="one-line", reduce=reduce)
    _check_pairs(text, reading.permutation.n)
    marks = list(re.finditer(rf"{entry}|[()\[\]]", text))
    if sum(mark[0].isdigit() for mark in marks) != reading.permutation.n:
        raise PermutationError("In a bracketing, put a space between any two numbers.")
    gaps = []
    for group in groups(marks, reading.permutation):
        if group.fault:
            raise PermutationError(f"This is no bracketing: {group} {group.fault}.")
        gaps.append(group.entries - group.parts[1].size)
    return reading, gaps


def _check_pairs(text: str, n: int) -> None:
    if text.count("(") + text.count("[") > 2 * n:
        raise PermutationError("This is no bracketing: it has more brackets than merges.")
    if "()" in (marks := re.sub(r"[\s,]+", "", text)) or "[]" in marks:
        raise PermutationError("This is no bracketing: a pair of brackets holds nothing.")
    awaited: list[str] = []
    for mark in re.finditer(r"[()\[\]]", text):
        if mark[0] in "([":
            awaited.append(")" if mark[0] == "(" else "]")
        elif not awaited or awaited.pop() != mark[0]:
            raise PermutationError(
                f"The '{mark[0]}' at character {mark.end():,} closes no bracket of its kind."
            )
    if awaited:
        raise PermutationError(f"The bracketing lacks a closing '{awaited[-1]}'.")
