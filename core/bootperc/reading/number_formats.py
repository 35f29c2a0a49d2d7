"""Undoing the ways in which spreadsheets and GAP print numbers."""

import re

from bootperc import limits
from bootperc.engine.entries import TOO_LONG
from bootperc.errors import LimitError
from bootperc.reading.tokens import ROW_BREAK

_GAP_RANGE = r"\s*\[\s*(\d{1,9})(?:,\s*(\d{1,9}))?\s*\.\.\s*(\d{1,9})\s*\]\s*"


def plain_numbers(text: str) -> str:
    """The text with spreadsheet number formats, GAP's ranges and row slashes undone."""
    if ".." in text and (run := re.fullmatch(_GAP_RANGE, text)):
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
    grouped = "000" in text and any(f"1{mark}000" in text for mark in ",.' ")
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
