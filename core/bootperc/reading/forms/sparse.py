r"""Refuses a sparse matrix, so that its coordinates are not taken for entries or cycles.

>>> form(Source("  (2,1)   1\n  (1,2)   1"))
Traceback (most recent call last):
bootperc.reading.result.KnownFormError: This is a sparse matrix, which is not read. ...
"""

import re

from bootperc.reading.result import KnownFormError
from bootperc.reading.source import Source

_CHARACTERS_EXAMINED = 400
# A line with a row, a column and a 1: "(2,1)   1" in MATLAB, "(2, 1) -> 1" in Octave, or with a tab
# and 1.0 in SciPy.
_SPARSE_ENTRY = r"(?m)^[ \t]{0,40}\(\d{1,9}, ?\d{1,9}\)(?: -> |\t| {2,40})1(?:\.0*)?$"
_ADVICE = "Give the whole matrix of 0 and 1, or the values in one line."


def form(source: Source) -> None:
    """Refuse a Matrix Market file, or a list of (row, column) from MATLAB, Octave or SciPy."""
    start = source.plain[:_CHARACTERS_EXAMINED]
    if start.lstrip().startswith("%%MatrixMarket"):
        raise KnownFormError(f"This is a Matrix Market file, which is not read. {_ADVICE}")
    if ")" in start and re.search(_SPARSE_ENTRY, start):
        raise KnownFormError(f"This is a sparse matrix, which is not read. {_ADVICE}")
