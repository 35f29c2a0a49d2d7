"""Reads a vector or a matrix that MATLAB or Octave has printed in groups of columns.

The groups are joined again, and the other forms read the result.

>>> printed = '''
... Columns 1 through 3
... 2 4 1
... Column 4
... 3
... '''
>>> form(Source(printed)).text
'2 4 1 3'
"""

import re

from bootperc.errors import PermutationError
from bootperc.reading.column_groups import join_column_groups
from bootperc.reading.source import Source

# "Columns 1 through 13", "Columns 14 and 15:" or "Column 16". It captures the one or two numbers.
_HEADING = r"(?m)^[ \t]{0,40}Columns? (\d{1,9})(?: (?:through|and) (\d{1,9}))?:?[ \t]*$"


def form(source: Source) -> Source | None:
    """Join the groups of columns, after checking each against its heading."""
    if "Column" not in source.head:
        return None
    # After the text above the first heading, each heading gives three pieces: its first column, its
    # last column or None, and the text below it.
    pieces = re.split(_HEADING, source.uncommented)
    first_columns = pieces[1::3]
    last_columns = pieces[2::3]
    groups = pieces[3::3]
    if not groups:
        return None
    if len(groups) == 1 and last_columns[0] is None:
        return None  # a lone "Column 1" is a spreadsheet's heading

    next_column = 1
    for first, last, group in zip(first_columns, last_columns, groups, strict=True):
        top_row = group.strip().partition("\n")[0]
        width = len(top_row.split())
        stated_columns = (int(first), int(last or first))  # "Column 7" names no last column
        if stated_columns != (next_column, next_column + width - 1):
            raise PermutationError(
                f"The columns from {next_column} on do not match their heading. "
                "Is the text cut short?"
            )
        next_column += width
    return source.part(join_column_groups(groups))
