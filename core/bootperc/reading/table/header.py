"""Tells the titles and the header of a table from its rows.

The rows start at the first line with a number or a permutation in it, unless that line is a header
made of numbers, such as a data frame's 0,1,2. Every line above them is a heading. At most one
heading is the header, which names the columns, and those above it are titles:

    Results for Monday      a title
    id,perm                 the header
    1,2 4 1 3               the first row
"""

import re
from collections.abc import Sequence

from bootperc.reading import table_cells
from bootperc.reading.bracket_matching import count_unclosed
from bootperc.reading.table.first_rows import (
    FirstRows,
    IsPermutation,
    is_clearly_permutation,
    is_index_name,
    is_permutation_name,
    is_single_number,
    without_zero_decimals,
)
from bootperc.reading.table.rows import Line, Row, Separator, rows
from bootperc.reading.to_permutation import is_arrangement

_SIZE_ONE = re.compile(r"(?:\w+\((?=[(\[]))?[(\[{$]+[01],?[)\]}$]+")
"""The permutation of size one in brackets, as in [1] or Perm((0,)). But π(1) names a column."""


def first_rows_of(
    lines: Sequence[Line], separator: Separator, is_permutation: IsPermutation
) -> FirstRows | None:
    """Return the lines as a table with this separator, or None if they do not form one."""
    texts = dict(lines)
    all_rows = list(rows(lines, separator))
    start = _start_of_data(all_rows, texts, is_permutation)
    if start is None or _is_unfinished_list(all_rows[: start + 1], separator):
        return None
    headings = all_rows[:start]
    body = all_rows[start:]
    has_bars_around = separator is Separator.BAR and texts[body[0].line].lstrip().startswith("|")
    # A row needs two cells, unless it has bars around it or the caller asks for a single column.
    least_width = 1 if has_bars_around or separator is Separator.NONE else 2

    if header := _heading_as_wide_as_rows(headings, body, least_width):
        has_clear_header = _is_clearly_header(header, body, separator, texts[header.line])
    elif header := _heading_without_index_cell(headings, body):
        # Such a header could be a title. It is clear only as a data frame prints it: indented, with
        # wide spaces between the names.
        is_indented = texts[header.line].startswith("  ")
        has_clear_header = separator is Separator.WIDE_SPACE and is_indented
    else:
        has_clear_header = False

    if header:
        # A row of words under the header is a faulty row, which must be reported.
        body = [row for row in all_rows if row.line > header.line]
        headings = [row for row in headings if row.line < header.line]
    widths = [len(row.cells) if header else _filled_width(row) for row in body]
    wide_enough_rows = sum(width >= least_width for width in widths)
    if 2 * wide_enough_rows <= len(body):
        return None
    title_lines = [row.line for row in headings]
    has_quotes = '"' in texts[body[0].line]
    return FirstRows(separator, title_lines, header, has_clear_header, body, has_quotes)


def _start_of_data(
    all_rows: list[Row], texts: dict[int, str], is_permutation: IsPermutation
) -> int | None:
    """Return the place of the first row that is neither a title nor a header, if there is one.

    `texts` has the text of each line, by its number.
    """
    for place, row in enumerate(all_rows):
        if not any(_is_data(cell, is_permutation) for cell in row.cells):
            continue
        below = all_rows[place + 1 :]
        has_names_above = place > 0 and _filled_width(all_rows[place - 1]) > 1
        if not below or has_names_above:
            return place
        has_rule_below = re.match(table_cells.MARKDOWN_RULE, texts.get(row.line + 1, ""))
        if has_rule_below or _is_header_with_numbers(row, below, is_permutation):
            return place + 1
        return place
    return None


def _is_data(cell: str, is_permutation: IsPermutation) -> bool:
    return is_single_number(cell) or bool(_SIZE_ONE.fullmatch(cell)) or is_permutation(cell)


def _is_unfinished_list(top_rows: list[Row], separator: Separator) -> bool:
    """Tell whether a bracket stays open past the end of a row, as it does in JSON."""
    if separator is Separator.BAR:
        return False
    return any(count_unclosed("".join(row.cells)) > 0 for row in top_rows)


def _heading_as_wide_as_rows(headings: list[Row], body: list[Row], least_width: int) -> Row | None:
    """Return the likeliest header among the headings that have as many cells as some row."""

    def likelihood(row: Row) -> tuple[bool, int]:
        # A spreadsheet pads a title with empty cells, so the fuller row is the likelier.
        return any(map(is_permutation_name, row.cells)), sum(map(bool, row.cells))

    widths = {len(row.cells) for row in body if len(row.cells) >= least_width}
    fitting = [row for row in headings if len(row.cells) in widths]
    return max(fitting, key=likelihood, default=None)


def _is_clearly_header(heading: Row, body: list[Row], separator: Separator, text: str) -> bool:
    """Tell whether a heading's cells match the rows' by more than chance, unlike a title's."""
    if separator is Separator.SPACE or separator not in text:
        return False
    if separator is not Separator.BAR and _filled_width(heading) < 2:
        return False
    rows_that_fit = sum(len(row.cells) <= len(heading.cells) for row in body)
    return 2 * rows_that_fit >= len(body)


def _heading_without_index_cell(headings: list[Row], body: list[Row]) -> Row | None:
    """Return a header that has no cell above the index, as R writes it, with that cell added."""
    if not headings or not _have_index_in_front(headings[-1], body):
        return None
    return Row(headings[-1].line, ["", *headings[-1].cells])


def _have_index_in_front(heading: Row, below: list[Row]) -> bool:
    """Tell whether each row has one cell more than the heading, and the first cells all differ."""
    first_cells = {row.cells[0] for row in below}
    widths = {len(row.cells) for row in below}
    return widths == {len(heading.cells) + 1} and len(first_cells) == len(below)


def _is_header_with_numbers(row: Row, below: list[Row], is_permutation: IsPermutation) -> bool:
    """Tell whether a row that has numbers in it is a header all the same."""
    # In a header such as perm,132,213 the numbers name columns that count patterns.
    for name, cell in zip(row.cells, below[0].cells, strict=False):
        if is_permutation_name(name) and is_clearly_permutation(cell, is_permutation):
            return True
    numbers = [cell for cell in row.cells if re.fullmatch(r"[0-9]{1,7}", cell)]
    if not numbers or not table_cells.counts_up(list(map(int, numbers))):
        return False
    other_cells = set(row.cells) - set(numbers)
    if any(_is_data(cell, is_permutation) for cell in other_cells):
        return False
    if row.cells[0] != numbers[0]:
        return _stands_above_index(row.cells[0], below[0].cells[0])
    if _have_index_in_front(row, below):
        return True
    return numbers[0] == "0" and not _is_first_of_data(len(numbers), below)


def _stands_above_index(corner: str, cell_below: str) -> bool:
    """Tell whether the first cell of a row such as ,0,1,2 or id,1,2,3 is an index's name."""
    if len(corner) == 1 and corner.isalpha():  # it may name a row, as in rows i, j and k
        return is_index_name(corner) and is_single_number(cell_below)
    return is_index_name(corner) and cell_below not in ("", corner)


def _is_first_of_data(width: int, below: list[Row]) -> bool:
    """Tell whether a row that starts 0,1,2 is data, and not a data frame's default labels.

    It is data if the rows below are permutations that count from 0, or if its 0 starts an index.
    """
    numbers_below = [_bare_numbers(row, width) for row in below]
    arrangements = [numbers for numbers in numbers_below if numbers and is_arrangement(numbers)]
    if 2 * len(arrangements) >= len(below):
        counting_from_zero = sum(0 in numbers for numbers in arrangements)
        return 2 * counting_from_zero >= len(arrangements)
    return all(row.cells[0] == str(place) for place, row in enumerate(below, 1))


def _bare_numbers(row: Row, width: int) -> list[int]:
    """Return a row's numbers, or none if its first `width` cells hold words or brackets."""
    entries = row.cells[:width] + list(filter(is_single_number, row.cells[width:]))
    text = " ".join(map(without_zero_decimals, entries)).strip()
    if not re.fullmatch(r"[0-9 ,]+", text):
        return []
    words = list(text) if text.isdigit() else text.replace(",", " ").split()
    return [int(word[:10]) for word in words]  # cut, as `int` refuses thousands of digits


def _filled_width(row: Row) -> int:
    """Return the number of cells up to the last that is not empty."""
    return max(place for place, cell in enumerate(row.cells, 1) if cell)
