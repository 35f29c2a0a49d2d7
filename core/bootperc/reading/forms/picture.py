"""Reads a matrix as bootperc prints it. Only the seeds count, so any step of a run will do.

>>> printed = '''
... · ● ·
... ● + ·
... · · ●
... '''
>>> form(Source(printed)).permutation
Permutation([2, 3, 1])
"""

import re

from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.reading import to_permutation
from bootperc.reading.result import Reading
from bootperc.reading.source import Source

_SEED_MARKS = (SEED, WITNESS)  # the entries of a witness are seeds with a mark of their own
# ♦ is what an RTF export has in place of `NEW`.
_CELL_MARKS = f"{SEED}{WITNESS}{ONE}{NEW}♦{MUTABLE}{EMPTY}"
# A row without its spaces, with a number at either end if it has one: "2●+·".
_ROW = rf"\d*(?P<cells>[{_CELL_MARKS}]+)\d*"
# Spaces, and the borders and shading that are copied with a picture from a terminal.
_DELETE_DECORATION = str.maketrans("", "", " \t│┃║▄▀░▒▓█")


def form(source: Source) -> Reading | None:
    """Read the first picture in the text, whatever surrounds it."""
    if SEED not in source.plain and WITNESS not in source.plain:
        return None
    rows: list[str] = []
    for line in source.plain.translate(_DELETE_DECORATION).split("\n"):
        row = re.fullmatch(_ROW, line)
        if not row:
            continue
        digits = ["1" if mark in _SEED_MARKS else "0" for mark in row["cells"]]
        rows.append("".join(digits))
        is_square = len(rows) == len(rows[0])
        if is_square:
            break
    return to_permutation.from_matrix(rows) if rows else None
