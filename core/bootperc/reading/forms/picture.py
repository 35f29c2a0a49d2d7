"""The matrix as bootperc prints it."""

import re

from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.reading import to_permutation
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_MARKS = f"{SEED}{WITNESS}{ONE}{NEW}♦{MUTABLE}{EMPTY}"
_ROW = rf"\d*([{_MARKS}]+)\d*"
_NOISE = dict.fromkeys(map(ord, " \t│┃║▄▀░▒▓█"))


def form(source: Source) -> Reading | None:
    """The first picture in the text, whatever surrounds it."""
    if SEED not in source.plain and WITNESS not in source.plain:
        return None
    rows: list[str] = []
    for line in source.plain.translate(_NOISE).split("\n"):
        if match := re.fullmatch(_ROW, line):
            rows.append("".join("01"[mark in (SEED, WITNESS)] for mark in match[1]))
            if len(rows) == len(rows[0]):
                break
    return to_permutation.matrix(rows) if rows else None
