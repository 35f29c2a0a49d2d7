"""Removes what R adds to the numbers, in its output and in its code.

Each form here returns the rewritten text as a part, which the other forms then read.
"""

import re

from bootperc import limits
from bootperc.engine.entries import TOO_MANY_ENTRIES_MESSAGE
from bootperc.errors import LimitError, PermutationError
from bootperc.reading.column_groups import join_column_groups
from bootperc.reading.source import Source

_CHARACTERS_EXAMINED = 200
_LONGEST_LONE_RANGE = 40

# A line of a printed vector, which starts with the position of its first entry: " [14] 2 3 1".
_VECTOR_LINE = r"(?m)^[ \t]{0,40}\[(?P<position>\d{1,9})\][ \t]+(?P<entries>[^\s\[][^\[\]\n]*)$"
# What R's str() puts before the entries: " int [1:3]".
_VECTOR_DESCRIPTION = r"\s*(?:int|num) \[1:\d{1,9}\]"
# The line above the columns of a matrix: "  [,1] [,2] [,3]".
_COLUMN_LABELS = r"(?m)^[ \t]{0,40}\[,\d{1,9}\].*$"
# The label that starts a row of a matrix: "[2,]", or a name.
_ROW_LABEL = r"(?m)^[ \t]*(?:\[\d{1,9},\]|[^\W\d]\S*)"
# A call of c() with a range or an integer's L among its numbers: c(2:3, 1) or c(2L, 1L).
_CALL_OF_C = r"\bc\([\d\s,:L]*[:L][\d\s,:L]*+\)"
# A range, whose ends are captured: 4:1 or 1L:3L.
_RANGE = r"(?<![\d.])(\d{1,9})L?:(\d{1,9})L?"
# The L of 2L.
_INTEGER_SUFFIX = r"(?<=\d)L\b"


def vector(source: Source) -> Source | None:
    r"""Remove the position that starts each line of a printed vector, after checking it.

    >>> vector(Source("[1] 2 4 1\n[4] 3")).text
    '2 4 1\n3'
    >>> vector(Source(" int [1:3] 2 3 1")).text
    ' 2 3 1'
    """
    text = source.uncommented
    if "]" not in text:
        return None
    description = re.match(_VECTOR_DESCRIPTION, text)
    if description:
        return source.part(text[description.end() :])
    first_line = re.match(_VECTOR_LINE, text.lstrip())
    if not first_line:
        return None
    if first_line["position"] != "1" and "\n" not in text.strip():
        return None  # alone on its line, [21] 3 is a bracketing
    if "max.print" in text:
        raise PermutationError("R left entries out when it printed this. Use cat() or dput().")
    _check_positions(text)
    return source.part(re.sub(_VECTOR_LINE, r"\g<entries>", text))


def _check_positions(text: str) -> None:
    """Refuse a printed vector if a line's position does not follow from the entries above it."""
    expected = 1
    for line in re.finditer(_VECTOR_LINE, text):
        if int(line["position"]) != expected:
            raise PermutationError(
                f"R's line [{line['position']}] stands where [{expected}] should. "
                "Is a line missing?"
            )
        expected += len(line["entries"].split())


def matrix(source: Source) -> Source | None:
    r"""Remove the labels of a printed matrix, and join it up if it is in several groups of columns.

    >>> matrix(Source("     [,1] [,2]\n[1,] 0 1\n[2,] 1 0")).text
    '\n 0 1\n 1 0'
    """
    if "[," not in source.uncommented:
        return None
    _text_above, *groups = re.split(_COLUMN_LABELS, source.uncommented)
    if not groups:
        return None
    unlabelled_groups = [re.sub(_ROW_LABEL, "", group) for group in groups]
    # The rows start on line 2 if the labels of the columns are on line 1.
    return source.part(join_column_groups(unlabelled_groups), line=2)


def code(source: Source) -> Source | None:
    """Write out the ranges in a call of c(), or a range alone, and drop the L from each integer.

    >>> code(Source("c(2:4, 1L)")).text
    'c(2, 3, 4, 1)'
    >>> code(Source("4:1")).text
    '4, 3, 2, 1'
    """
    text = source.uncommented
    # The added bracket closes a call that is longer than the part examined.
    is_call = "c(" in text and re.search(_CALL_OF_C, text[:_CHARACTERS_EXAMINED] + ")")
    may_be_lone_range = len(text) < _LONGEST_LONE_RANGE and ":" in text
    is_lone_range = may_be_lone_range and re.fullmatch(_RANGE, text.strip())
    if not (is_call or is_lone_range):
        return None
    entry_count = sum(len(_values_of(each)) for each in re.finditer(_RANGE, text))
    if entry_count > limits.PERMUTATION:
        raise LimitError(TOO_MANY_ENTRIES_MESSAGE)
    text = re.sub(_RANGE, _written_out, text)
    return source.part(re.sub(_INTEGER_SUFFIX, "", text))


def _values_of(r_range: re.Match[str]) -> range:
    """Return the values of one of R's ranges, which includes both its ends and may fall."""
    first = int(r_range[1])
    last = int(r_range[2])
    step = 1 if first <= last else -1
    return range(first, last + step, step)


def _written_out(r_range: re.Match[str]) -> str:
    return ", ".join(map(str, _values_of(r_range)))
