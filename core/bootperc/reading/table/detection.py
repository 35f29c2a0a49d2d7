"""Decides from its first lines whether a text is a table, and how to read it.

A text with a clear header is a table, and is refused unless exactly one layout fits. Any other text
may also be a list, with one or more permutations to a line. `_is_better_than_list` decides, by the
first of these rules that applies:

1. A single row is a list, unless it marks its cells as only a table does.
2. If several layouts fit, or most lines hold several permutations, it is a list. But it is refused
   if it plainly has other columns too.
3. It is read in both ways, and the way with fewer errors wins.
4. On a tie, a text that is separated by spaces is a list. If both ways give the same permutations,
   either will do.
5. If they differ, it is refused when it seems to have an index or one column of permutations.
   Otherwise it is a list.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from bootperc.errors import BootpercError, excerpt
from bootperc.permutation import Permutation
from bootperc.reading.result import AmbiguityError, Answer, Reading, ReadingOrError
from bootperc.reading.table.first_rows import FirstRows
from bootperc.reading.table.header import first_rows_of
from bootperc.reading.table.layout import (
    Layout,
    OneColumn,
    first_column_counts_rows,
    named_column,
    possible_layouts,
)
from bootperc.reading.table.rows import Line, Row, Separator

_PICK_A_COLUMN = "Pick one with --column, by its name or its number."
# In fewer rows than this, first entries that run 1, 2, ... may well be chance and not an index.
_ROWS_THAT_SHOW_AN_INDEX = 3
_CHARACTERS_EXAMINED = 400


class CellReader(NamedTuple):
    """Reads the text of a cell or a row with the user's options."""

    read: Callable[[str], ReadingOrError]
    reduce: bool
    """Whether `read` accepts numbers with gaps."""

    def is_permutation(self, text: str) -> bool:
        """Tell whether a text is a permutation of two or more entries, in some notation."""
        if not any(map(str.isdigit, text[:_CHARACTERS_EXAMINED])):
            return False
        result = self.read(text)
        if isinstance(result, Reading):
            return result.permutation.n > 1
        return isinstance(result, AmbiguityError)

    def permutation(self, text: str) -> Permutation | None:
        """Return a text's permutation, or None if it cannot be read."""
        result = self.read(text)
        return result.permutation if isinstance(result, Reading) else None

    def read_row(self, layout: Layout, row: Row) -> ReadingOrError:
        """Read the permutation that a row holds in this layout."""
        try:
            return self.read(layout.text_of(row))
        except BootpercError as error:
            return error


def candidate_tables(lines: Sequence[Line], reader: CellReader) -> list[FirstRows]:
    """Return the lines as a table by each separator that fits, those with a clear header first."""
    text = "".join(line for _, line in lines)
    separators = [each for each in Separator if each in text and each is not Separator.NONE]
    attempts = (first_rows_of(lines, separator, reader.is_permutation) for separator in separators)
    tables = [table for table in attempts if table]
    return sorted(tables, key=lambda table: not table.has_clear_header)


def chosen_layout(lines: Sequence[Line], reader: CellReader, column: str) -> OneColumn:
    """Return the layout for the column that the user named.

    The text is taken as a single column if no separator splits it, or if its whole first line is
    that name. Otherwise the first separator that gives a header or a possible layout is used.
    """
    tables = candidate_tables(lines, reader)
    one_column = first_rows_of(lines, Separator.NONE, reader.is_permutation)
    if one_column and (not tables or one_column.names == [column]):
        return named_column(one_column, column)
    if not tables:
        raise BootpercError(f"There is no table with rows, so no column '{excerpt(column)}'.")
    for table in tables:
        if table.has_clear_header or possible_layouts(table, reader.is_permutation, reader.reduce):
            return named_column(table, column)
    return named_column(tables[0], column)


def detected_layout(
    lines: Sequence[Line], reader: CellReader, read_as_list: Callable[[], Iterable[Answer]]
) -> Layout | None:
    """Return the table's layout, or None if the text is a list. A doubtful table is refused.

    `read_as_list` gives the answers that the same lines get when they are not taken for a table.
    """
    as_list: dict[int, list[ReadingOrError]] = defaultdict(list)  # by line; filled on first need
    for table in candidate_tables(lines, reader):
        layouts = possible_layouts(table, reader.is_permutation, reader.reduce)
        if table.has_clear_header:
            if len(layouts) != 1:
                raise _refusal(table, layouts)
            return layouts[0]
        if not layouts or layouts[0].takes_whole_rows:
            continue  # a row that is all entries reads just as well as a line of a list
        if not as_list:
            for number, result in read_as_list():
                as_list[number].append(result)
        if _is_better_than_list(layouts, reader, [as_list[row.line] for row in table.rows]):
            return layouts[0]
    return None


def _is_better_than_list(
    layouts: list[Layout], reader: CellReader, as_list: list[list[ReadingOrError]]
) -> bool:
    """Tell whether rows with no clear header are a table. A doubtful case is refused.

    `as_list` has, for each row, what its line gives as part of a list.
    """
    layout = layouts[0]
    table = layout.table
    row_count = len(table.rows)
    if row_count == 1 and not table.marks_its_cells:
        return False
    failed_lines = sum(not _all_read(results) for results in as_list)
    lines_of_several = sum(len(results) > 1 for results in as_list)
    if len(layouts) > 1 or 2 * lines_of_several > row_count:
        # Several layouts fit, or most lines hold several permutations. Such a text is taken for a
        # list, unless it plainly has columns besides the permutations.
        has_other_columns = 2 * failed_lines > row_count or first_column_counts_rows(table)
        if has_other_columns and table.is_rectangular and not table.separator.is_space:
            raise _refusal(table, layouts)
        return False

    # The reading with fewer errors wins.
    as_table = [reader.read_row(layout, row) for row in table.rows]
    failed_rows = sum(isinstance(result, BootpercError) for result in as_table)
    if failed_rows != failed_lines:
        return failed_rows < failed_lines
    if table.separator.is_space:
        return False

    # Both readings work equally well. That matters only if they give different permutations.
    if _permutations(as_table) == _permutations(chain.from_iterable(as_list)):
        return row_count > 1
    has_index = row_count >= _ROWS_THAT_SHOW_AN_INDEX and first_column_counts_rows(table)
    if isinstance(layout, OneColumn) or has_index:
        raise BootpercError(
            "This may be a table with no header, or have one permutation to a line. "
            f"{table.listing()} For a table, add a header or pick a column with --column. "
            "Otherwise, put only spaces between the entries."
        )
    return False


def _all_read(results: list[ReadingOrError]) -> bool:
    return all(isinstance(result, Reading) for result in results)


def _permutations(results: Iterable[ReadingOrError]) -> list[tuple[int, ...]]:
    return [result.permutation.values for result in results if isinstance(result, Reading)]


def _refusal(table: FirstRows, layouts: list[Layout]) -> BootpercError:
    """Return the error for a table whose layout is in doubt, given the layouts that fit it."""
    if len(layouts) > 1:
        problem = "More than one column of the table could hold the permutations."
    elif layouts:
        problem = "It is not clear which columns of the table hold permutations."
    else:
        problem = (
            "No column of the table clearly holds permutations, and its rows are not "
            "permutations either."
        )
    message = f"{problem} {table.listing()} {_PICK_A_COLUMN}"
    if layouts and table.header:
        message += f" If line {table.header.line} is only a title, put # before it."
    elif not layouts:
        message += " For one permutation that runs down a column, use --file in place of --batch."
    return BootpercError(message)
