"""Tidy text to rows of tokens, and tokens to integers."""

import re
from bisect import bisect_left
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import accumulate

from bootperc import limits
from bootperc.engine.entries import TOO_LONG
from bootperc.errors import LimitError, PermutationError, excerpt
from bootperc.reading.tidy import ROW_BREAK

EXAMPLE = "Write a permutation such as 2314 or 2 3 1 4."
_MOST_DIGITS = 30
_MOST_TOKENS = max(limits.MATRIX_INPUT**2, 3 * limits.PERMUTATION)
_SEPARATORS = str.maketrans(dict.fromkeys(",;&|\"'`()[]{}" + ROW_BREAK, " "))
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]{1,6})?")
_PARTNER = {")": "(", "]": "[", "}": "{"}
_GAP_RANGE = re.compile(r"\s*\[\s*(\d{1,9})(?:,\s*(\d{1,9}))?\s*\.\.\s*(\d{1,9})\s*\]\s*")


def tokens(text: str) -> list[str]:
    """Whatever stands between separators and brackets."""
    found = text.translate(_SEPARATORS).split(None, _MOST_TOKENS)
    if len(found) > _MOST_TOKENS:
        raise LimitError(TOO_LONG)
    return found


def check_length(text: str) -> None:
    """Refuse a long text whose opening part alone has too many different entries."""
    if len(text) > 8 * limits.PERMUTATION:
        opening = text[: 12 * limits.PERMUTATION].translate(_SEPARATORS).split()
        # The margin allows for the words of a title.
        if len(set(opening)) > limits.PERMUTATION * 1.01:
            raise LimitError(TOO_LONG)


def rows(text: str) -> list[list[str]]:
    """The tokens by row. Inner lists or LaTeX breaks make the rows if present; else lines do."""
    if re.search(r"[\])}][\s,]{0,80}[\[({]", text):
        parts = re.split(r"[\])}]", text)
    elif ROW_BREAK in text:
        parts = text.split(ROW_BREAK)
    else:
        parts = text.strip().split("\n")
        if len(parts) == 1 and re.search(r"\d[ ,]+\d", text):
            parts = text.split(";")
    if len(parts) > 1000:
        parts = "\0".join(parts).translate(_SEPARATORS).split("\0")
        return [row for part in parts if (row := part.split())]
    return [row for part in parts if (row := tokens(part))]


def plain_numbers(text: str) -> str:
    """The text with spreadsheet number formats, GAP's ranges and row slashes undone."""
    if ".." in text and (run := _GAP_RANGE.fullmatch(text)):
        first, last = int(run[1]), int(run[3])
        step = (int(run[2]) - first if run[2] else 1) or 1
        values = range(first, last + (1 if step > 0 else -1), step)
        if len(values) > limits.PERMUTATION:
            raise LimitError(TOO_LONG)
        return " ".join(map(str, values))
    if "/" in text:
        text = re.sub(r"(?<=\s)/(?=\s)|(?<=[01]{2})/(?=[01]{2})", ROW_BREAK, text)
    if ",0" in text and _has_decimal_commas(text):
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    # Only a list that goes from 999 to 1,000 can be using a thousands separator.
    grouped = any(f"1{mark}000" in text for mark in ",.' ")
    if grouped and (mark := re.search(r"(?<![\d.])1([,.' ])000(?!\d)", text)):
        if '"1,000"' in text:
            return re.sub(r'"[\d,]{5,9}"', lambda field: field[0].replace(",", ""), text)
        if re.search(r"(?<![\d.,])999(?![\d.,])", text):
            return re.sub(rf"(?<=\d){re.escape(mark[1])}(?=\d{{3}}(?!\d))", "", text)
    return text


def _has_decimal_commas(text: str) -> bool:
    fields = text.translate(str.maketrans(';"[]()', "      ")).split(None, 400)[:400]
    floats = [field for field in fields if "," in field and field != ","]
    zeros = sum(bool(re.fullmatch(r"\d+,0+(?:[eE]\+?\d+)?", field)) for field in floats)
    # "1,0" beside "0,1" is a matrix, and "1,000" among plain numbers is a thousand.
    thousands = len(floats) < len(fields) and "1,000" in floats
    return zeros > 1 and zeros == len(floats) and not thousands


def check_brackets(text: str, entries: int) -> str:
    """The brackets of the text, refused unless they match."""
    opened = sum(map(text.count, "([{"))
    if opened > 2 * entries + 8:
        raise PermutationError(f"There are {opened:,} opening brackets, far too many. {EXAMPLE}")
    if not opened and not any(char in text for char in _PARTNER):
        return ""
    stack: list[int] = []
    for match in re.finditer(r"[()\[\]{}]", text):
        char = match[0]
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
    return re.sub(r"[^()\[\]{}]+", "", text)


def _place_of(text: str, offset: int) -> str:
    if "\n" in text.strip():
        return f"on line {text.count(chr(10), 0, offset) + 1}"
    before = len(tokens(text[:offset]))
    return f"after entry {before}" if before else "at the start"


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


def integers(words: Sequence[str], place: Callable[[int], str]) -> list[int]:
    """The value of each token. Floats are accepted when they are whole."""
    joined = "".join(words)
    if joined.isascii() and joined.isdigit() and max(map(len, words)) <= _MOST_DIGITS:
        return list(map(int, words))
    values = []
    for at, word in enumerate(words, 1):
        value = integer(word)
        if isinstance(value, str):
            raise PermutationError(f"'{excerpt(word)}' (entry {place(at)}) {value}")
        values.append(value)
    return values


def integer(word: str) -> int | str:
    """The token's value, or what is wrong with it."""
    if word.endswith(".") and "." in word[:-1]:
        word = word[:-1]
    if not _DECIMAL.fullmatch(word):
        return f"is not a number. {EXAMPLE}"
    number = Decimal(word)
    if number and number.adjusted() >= _MOST_DIGITS:
        return f"is enormous. Entries run from 1 to n, and n is at most {limits.PERMUTATION:,}."
    if number != number.to_integral_value():
        return "is not a whole number. Entries run from 1 to n."
    return int(number)
