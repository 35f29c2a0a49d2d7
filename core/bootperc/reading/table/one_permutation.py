"""Recognises a table of permutations where a single permutation was asked for.

Otherwise the index or the statistic beside a permutation would be taken for one of its entries.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from bootperc.reading.result import Reading, ReadingOrError
from bootperc.reading.table.detection import CellReader, candidate_tables
from bootperc.reading.table.first_rows import is_clearly_permutation
from bootperc.reading.table.layout import Layout, OneColumn, possible_layouts

_LINES_EXAMINED = 12
_MOST_CHARACTERS = 10_000_000
_CHARACTERS_EXAMINED = 400
# A sign of a header: a letter, or a line that starts with an empty cell, as ",0,1,2" does.
_NAME_OR_EMPTY_CORNER = re.compile(r"(?m)[^\W\d]|^[,;\t ]")


class PermutationText(NamedTuple):
    """The text of one row's permutation, and a note that says from which columns it was taken."""

    text: str
    note: str


def permutations_under_header(
    text: str, read: Callable[[str], ReadingOrError], reduce: bool
) -> list[PermutationText]:
    """Return the permutations in the first rows of a table with a header.

    There are none if the text is no such table, if its layout is in doubt, if every cell of a row
    is an entry, or if one of the first rows cannot be read.
    """
    if len(text) > _MOST_CHARACTERS:
        return []
    if not _NAME_OR_EMPTY_CORNER.search(text[:_CHARACTERS_EXAMINED]):
        return []
    reader = CellReader(read, reduce)
    lines = text.strip("\n").split("\n", _LINES_EXAMINED)[:_LINES_EXAMINED]
    numbered_lines = [(number, f"{line}\n") for number, line in enumerate(lines, 1)]
    for table in candidate_tables(numbered_lines, reader):
        if not table.has_clear_header:
            break  # those with a clear header come first
        layouts = possible_layouts(table, reader.is_permutation, reader.reduce)
        if len(layouts) != 1 or not _is_beyond_doubt(layouts[0], reader):
            continue
        layout = layouts[0]
        if all(isinstance(reader.read_row(layout, row), Reading) for row in table.rows):
            return [PermutationText(layout.text_of(row), layout.notes[-1]) for row in table.rows]
    return []


def _is_beyond_doubt(layout: Layout, reader: CellReader) -> bool:
    """Tell whether the layout cannot be one permutation whose entries run down a column."""
    if not isinstance(layout, OneColumn):
        return len(layout.columns) > 2 and not layout.takes_whole_rows
    cells = layout.table.filled_cells(layout.column)
    return any(is_clearly_permutation(cell, reader.is_permutation) for cell in cells)
