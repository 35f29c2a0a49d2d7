"""Sparse matrices, which are recognised but not read."""

import re

from bootperc.reading.result import KnownFormError
from bootperc.reading.source import Source

_ENTRY = r"(?m)^[ \t]{0,40}\(\d{1,9}, ?\d{1,9}\)(?: -> |\t| {2,40})1(?:\.0*)?$"
_WAY_OUT = "which is not read. Give the whole matrix of 0 and 1, or the values in one line."


def form(source: Source) -> None:
    """Matrix Market files, and the (row, column) lists of MATLAB, Octave and SciPy."""
    opening = source.plain[:400]
    if opening.lstrip().startswith("%%MatrixMarket"):
        raise KnownFormError(f"This is a Matrix Market file, {_WAY_OUT}")
    if ")" in opening and re.search(_ENTRY, opening):
        raise KnownFormError(f"This is a sparse matrix, {_WAY_OUT}")
