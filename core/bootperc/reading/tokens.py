"""A text cut into tokens and rows, and where a token stands."""

import re
from bisect import bisect_left
from collections.abc import Callable
from itertools import accumulate

from bootperc import limits
from bootperc.engine.entries import TOO_LONG
from bootperc.errors import LimitError, PermutationError

ROW_BREAK = "\x1e"
"""Ends a row without ending a line, as LaTeX's double backslash does."""

_MOST_TOKENS = max(limits.MATRIX_INPUT**2, 3 * limits.PERMUTATION)
_INNER_LISTS = re.compile(r"[\])}][\s,]{0,80}[\[({]")
_PUNCTUATION = ",;&|\"'`()[]{}" + ROW_BREAK
_SEPARATORS = str.maketrans(dict.fromkeys(_PUNCTUATION, " "))

WORD = rf"[^\s{re.escape(_PUNCTUATION)}]+"
"""The pattern of one token, as `split` finds them."""


def split(text: str) -> list[str]:
    """Whatever stands between separators and brackets."""
    found = text.translate(_SEPARATORS).split(None, _MOST_TOKENS)
    if len(found) > _MOST_TOKENS:
        if {word[0] for word in found[: 4 * limits.MATRIX_INPUT]} in ({"0"}, {"0", "1"}):
            raise LimitError(f"A matrix given as text has at most {limits.MATRIX_INPUT:,} rows.")
        raise LimitError(TOO_LONG)
    return found


def check_length(text: str) -> None:
    """Refuse a long text whose opening part alone has too many different entries."""
    if len(text) > 8 * limits.PERMUTATION:
        opening = text[: 12 * limits.PERMUTATION].translate(_SEPARATORS).split()
        if len(opening) > _MOST_TOKENS and len(text) > 8 * _MOST_TOKENS:
            split(text)  # which refuses it, before every word has been tried as a title
        # The margin allows for the words of a title.
        if len(set(opening)) > limits.PERMUTATION * 1.01:
            raise LimitError(TOO_LONG)


def rows(text: str) -> list[list[str]]:
    """The tokens by row. Inner lists or LaTeX breaks make the rows if present; else lines do."""
    if _INNER_LISTS.search(text):
        parts = re.split(r"[\])}]", text)
    elif ROW_BREAK in text:
        parts = text.split(ROW_BREAK)
    else:
        parts = text.strip().split("\n")
        if len(parts) == 1 and ";" in text and re.search(r"\d[ ,]+\d", text):
            parts = text.split(";")
    if len(parts) > 1000:
        parts = "\0".join(parts).translate(_SEPARATORS).split("\0")
        return [row for part in parts if (row := part.split())]
    return [row for part in parts if (row := split(part))]


def placer(text: str, first: int = 1, stride: int = 1) -> Callable[[int], str]:
    """Names entry k, with its line if there are several. Entry 1 is the token `first`."""

    def place(entry: int) -> str:
        if "\n" not in text.strip():
            return str(entry)
        lines = text.translate(_SEPARATORS).split("\n")
        totals = list(accumulate(len(line.split()) for line in lines))
        line = bisect_left(totals, first + (entry - 1) * stride) + 1
        return f"{entry} on line {line}" if line <= len(lines) else str(entry)

    return place


def check_cells(text: str) -> None:
    """Refuse a spreadsheet row with an empty cell between two numbers."""
    for mark in () if "\n" in text else ",;\t":
        if mark * 2 in text and (hole := re.search(rf'\d"?{mark}{{2,99}}"?\d', text)):
            entry = len(split(text[: hole.start() + 1]))
            raise PermutationError(
                f"There is an empty cell after entry {entry}. Fill it in or take it out."
            )


def check_complete(text: str) -> None:
    """Refuse a list that its printer abbreviated."""
    if ("." in text or "\\" in text or "<" in text) and (
        cut := re.search(r"\.\.\.|\. \. \.|\\[lcv]?dots|<<\d{1,9}>>", text)
    ):
        line = text.count("\n", 0, cut.start()) + 1
        raise PermutationError(
            f"The text was shortened with ... when it was printed (line {line}). "
            "Print every entry, as with list(values) or values.tolist()."
        )
