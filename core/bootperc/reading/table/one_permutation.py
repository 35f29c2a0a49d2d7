"""Recognises a table of permutations where a single permutation was asked for.

Otherwise the index or the statistic beside a permutation would be taken for one of its entries.
"""

import re
from collections.abc import Callable

from bootperc.reading.result import Reading, Result
from bootperc.reading.table.detection import CellReader, candidate_tables
from bootperc.reading.table.first_rows import is_clearly_permutation
from bootperc.reading.table.layout import Layout, OneColumn, possible_layouts

_LINES_EXAMINED = 12
_MOST_CHARACTERS = 10_000_000
_NAME_OR_EMPTY_CORNER = re.compile(r"(?m)[^\W\d]|^[,;\t ]")


def headed_rows(text: str, read: Callable[[str], Result], reduce: bool) -> list[tuple[str, str]]:
    """Return the first permutations in a table with a header, each as its text and a note.

    There are none if the text is no such table, or if it has no cells but the entries.
    """
    if len(text) > _MOST_CHARACTERS or not _NAME_OR_EMPTY_CORNER.search(text[:400]):
        return []
    reader = CellReader(read, reduce)
    lines = text.strip("\n").split("\n", _LINES_EXAMINED)[:_LINES_EXAMINED]
    for table in candidate_tables([(at, f"{line}\n") for at, line in enumerate(lines, 1)], reader):
        if not table.has_clear_header:
            break
        layouts = possible_layouts(table, reader.is_permutation, reader.reduce)
        if len(layouts) != 1 or not _is_beyond_doubt(layout := layouts[0], reader):
            continue
        if all(isinstance(reader.read_row(layout, row), Reading) for row in table.rows):
            return [(layout.text_of(row), layout.notes[-1]) for row in table.rows]
    return []


def _is_beyond_doubt(layout: Layout, reader: CellReader) -> bool:
    """Tell whether the layout cannot be one permutation whose entries run down a column."""
    if not isinstance(layout, OneColumn):
        return len(layout.columns) > 2 and not layout.takes_whole_rows
    cells = layout.table.filled_cells(layout.column)
    return any(is_clearly_permutation(cell, reader.is_permutation) for cell in cells)
