"""Decides from its first lines whether a text is a table, and how to read it.

Under a header the text is a table, and it is refused unless exactly one layout fits. With no header
it may as well be a list, with a permutation or several to a line. Both readings are then tried, and
the table must earn its place by reading more of the rows.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from bootperc.errors import BootpercError, excerpt
from bootperc.permutation import Permutation
from bootperc.reading.result import AmbiguityError, Answer, Reading, Result
from bootperc.reading.table.first_rows import Opening
from bootperc.reading.table.header import opening_of
from bootperc.reading.table.layout import (
    Layout,
    OneColumn,
    first_column_counts_rows,
    named_column,
    possible_layouts,
)
from bootperc.reading.table.rows import Line, Row, Separator

_PICK_A_COLUMN = "Pick one with --column, by its name or its number."
_ROWS_THAT_CAST_DOUBT = 3


class CellReader(NamedTuple):
    """Reads the text of a cell or a row with the user's options."""

    read: Callable[[str], Result]
    reduce: bool

    def is_permutation(self, text: str) -> bool:
        """Tell whether a text is a permutation of two or more entries, in some notation."""
        if not any(map(str.isdigit, text[:400])):
            return False
        result = self.read(text)
        if isinstance(result, Reading):
            return result.permutation.n > 1
        return isinstance(result, AmbiguityError)

    def permutation(self, text: str) -> Permutation | None:
        result = self.read(text)
        return result.permutation if isinstance(result, Reading) else None

    def read_row(self, layout: Layout, row: Row) -> Result:
        try:
            return self.read(layout.text_of(row))
        except BootpercError as error:
            return error


def candidate_tables(lines: Sequence[Line], reader: CellReader) -> list[Opening]:
    """Return the lines as a table by each separator that fits. Those with a header come first."""
    text = "".join(line for _, line in lines)
    separators = [each for each in Separator if each in text and each is not Separator.NONE]
    openings = (opening_of(lines, separator, reader.is_permutation) for separator in separators)
    tables = [table for table in openings if table]
    return sorted(tables, key=lambda table: not table.has_clear_header)


def chosen_layout(lines: Sequence[Line], reader: CellReader, column: str) -> OneColumn:
    """Return the layout for the column that the user named."""
    tables = candidate_tables(lines, reader)
    one_column = opening_of(lines, Separator.NONE, reader.is_permutation)
    if one_column and (not tables or one_column.names == [column]):
        return named_column(one_column, column)
    if not tables:
        raise BootpercError(f"There is no table with rows, so no column '{excerpt(column)}'.")
    with_permutations = (
        table
        for table in tables
        if table.has_clear_header or possible_layouts(table, reader.is_permutation, reader.reduce)
    )
    return named_column(next(with_permutations, tables[0]), column)


def detected_layout(
    lines: Sequence[Line], reader: CellReader, read_as_list: Callable[[], Iterable[Answer]]
) -> Layout | None:
    """Return the table's layout, or None if the text is a list. A doubtful table is refused.

    `read_as_list` gives the answers that the same lines get when they are not taken for a table.
    """
    as_list: dict[int, list[Result]] = defaultdict(list)
    for table in candidate_tables(lines, reader):
        layouts = possible_layouts(table, reader.is_permutation, reader.reduce)
        if table.has_clear_header:
            if len(layouts) != 1:
                raise _refusal(table, layouts)
            return layouts[0]
        if not layouts or layouts[0].takes_whole_rows:
            continue
        if not as_list:
            for number, result in read_as_list():
                as_list[number].append(result)
        if _beats_the_list(layouts, reader, [as_list[row.line] for row in table.rows]):
            return layouts[0]
    return None


def _beats_the_list(layouts: list[Layout], reader: CellReader, as_list: list[list[Result]]) -> bool:
    """Tell whether rows with no clear header are a table. A doubtful case is refused.

    `as_list` has, for each row, what its line gives as part of a list.
    """
    layout = layouts[0]
    table = layout.table
    rows = len(table.rows)
    if rows == 1 and not table.marks_its_cells:
        return False
    failed_lines = sum(not _all_read(results) for results in as_list)
    lines_of_several = sum(len(results) > 1 for results in as_list)
    if len(layouts) > 1 or 2 * lines_of_several > rows:
        has_other_columns = 2 * failed_lines > rows or first_column_counts_rows(table)
        if has_other_columns and table.is_rectangular and not table.separator.is_space:
            raise _refusal(table, layouts)
        return False
    as_table = [reader.read_row(layout, row) for row in table.rows]
    failed_rows = sum(isinstance(result, BootpercError) for result in as_table)
    if failed_rows != failed_lines:
        return failed_rows < failed_lines
    if table.separator.is_space:
        return False
    if _permutations(as_table) == _permutations(each for line in as_list for each in line):
        return rows > 1
    has_index = rows >= _ROWS_THAT_CAST_DOUBT and first_column_counts_rows(table)
    if isinstance(layout, OneColumn) or has_index:
        raise BootpercError(
            "This may be a table with no header, or have one permutation to a line. "
            f"{table.listing()} For a table, add a header or pick a column with --column. "
            "Otherwise, put only spaces between the entries."
        )
    return False


def _all_read(results: list[Result]) -> bool:
    return all(isinstance(result, Reading) for result in results)


def _permutations(results: Iterable[Result]) -> list[tuple[int, ...]]:
    return [result.permutation.values for result in results if isinstance(result, Reading)]


def _refusal(table: Opening, layouts: list[Layout]) -> BootpercError:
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
