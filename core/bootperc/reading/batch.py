"""Reads a file of many permutations as it arrives, whether it is a table or a list.

This serves `bootperc analyze --batch`. `lookahead` gathers the first lines, and `table.detection`
judges from them whether the file is a table. A table is then read here, row by row, and any other
file by `list_file`. A faulty line gets an error as its answer, and the reading goes on.
"""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, pairwise

from bootperc.choices import Notation
from bootperc.errors import BootpercError
from bootperc.permutation import Permutation
from bootperc.reading import files, table_cells
from bootperc.reading.files import FilePath
from bootperc.reading.list_file import read_list
from bootperc.reading.lookahead import look_ahead
from bootperc.reading.reader import reading_or_error
from bootperc.reading.result import Answer, Reading
from bootperc.reading.table.detection import CellReader, chosen_layout, detected_layout
from bootperc.reading.table.header import first_rows_of
from bootperc.reading.table.layout import Layout
from bootperc.reading.table.rows import Line, Separator, is_comment_or_rule, rows

# A short header above a single column: a data frame's 0, or one letter such as π.
_SHORT_COLUMN_NAME = r"0|[^\W\d]"


def read_batch(
    path: FilePath,
    *,
    notation: Notation | str = "auto",
    reduce: bool = False,
    column: str | None = None,
) -> Iterator[Answer]:
    """Yield each permutation's line, with its reading or its error.

    `column` names the column of a table to read, by its header or its number from 1. A table
    whose layout is in doubt raises a `BootpercError` before anything is yielded.
    """
    notation = Notation(notation)
    is_live = os.fspath(path) == "-"
    reader = CellReader(partial(reading_or_error, notation=notation, reduce=reduce), reduce)
    read_as_list = partial(read_list, notation=notation, reduce=reduce, is_live=is_live)
    lines = enumerate(files.read_lines(path), 1)
    first_lines, later_lines = look_ahead(lines, is_live, reader.is_permutation)

    layout: Layout | None
    if column is None:
        layout = detected_layout(first_lines, reader, partial(read_as_list, first_lines))
    else:
        layout = chosen_layout(first_lines, reader, column)
    if layout:
        answers = _read_table(chain(first_lines, later_lines), layout, reader)
        notes = layout.notes
    else:
        first_lines, notes = _without_column_name(first_lines, reader)
        notes += _notes_on_first_line(first_lines, reader)
        answers = read_as_list(chain(first_lines, later_lines))
    yield from _noting_first(answers, notes)


def _read_table(lines: Iterable[Line], layout: Layout, reader: CellReader) -> Iterator[Answer]:
    """Yield an answer for each row below the table's titles and header."""
    table = layout.table
    first_line = table.rows[0].line
    for row in rows(lines, table.separator, table.width):
        if row.line >= first_line:
            yield row.line, reader.read_row(layout, row)


def _without_column_name(lines: list[Line], reader: CellReader) -> tuple[list[Line], list[str]]:
    """Return a list's lines without a header such as π or a data frame's 0, and a note on that.

    `read_list` skips longer headings itself, but it would read 0 as a permutation and refuse π.
    """
    table = first_rows_of(lines, Separator.NONE, reader.is_permutation)
    if not (table and table.header and re.fullmatch(_SHORT_COLUMN_NAME, table.names[0])):
        return lines, []
    header_line = table.header.line
    kept = [(number, text) for number, text in lines if number != header_line]
    return kept, [f"Skipped line {header_line} as a heading."]


def _notes_on_first_line(lines: Sequence[Line], reader: CellReader) -> list[str]:
    """Return a warning if a list starts with the line 0,1,2, ..., and has more lines below it.

    That line may be a data frame's header, or the identity counting from 0. It is taken for the
    identity if the first lines are in lexicographic order. Otherwise the list is refused.
    """
    data = [(number, text.strip()) for number, text in lines if not is_comment_or_rule(text)]
    if len(data) < 2:
        return []
    first_line, first_text = data[0]
    labels = re.split(r"[,;\t]", first_text.replace('"', ""))
    if len(labels) < 2 or not table_cells.are_default_labels(labels):
        return []
    permutations = [reader.permutation(text) for _, text in data]
    if _is_lexicographic([pi for pi in permutations if pi is not None]):
        return ["Read as a permutation. If this line is a header, put # before it."]
    raise BootpercError(
        f"Line {first_line} may be a data frame's header, or a permutation that counts from 0. "
        "If it is a header, put # before it. If it is a permutation, put it in square brackets."
    )


def _is_lexicographic(permutations: list[Permutation]) -> bool:
    """Tell whether each permutation comes after the one before it, where the two have one size."""
    return all(
        earlier.values < later.values
        for earlier, later in pairwise(permutations)
        if earlier.n == later.n
    )


def _noting_first(answers: Iterator[Answer], notes: list[str]) -> Iterator[Answer]:
    """Yield the answers, with the notes on the whole file added to the first reading."""
    for number, result in answers:
        if isinstance(result, Reading):
            yield number, Reading(result.permutation, (*notes, *result.notes))
            break
        yield number, result
    yield from answers
