"""Handles a table that holds one permutation down a column, but has cells that are not entries.

These forms only clear the table of such cells, or refuse it, and the later forms read the numbers.
A table with a whole permutation in each row is the business of the package `table`.
"""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from bootperc.errors import PermutationError, excerpt
from bootperc.reading import table_cells
from bootperc.reading.number_tokens import integer_or_fault
from bootperc.reading.result import KnownFormError
from bootperc.reading.source import Source
from bootperc.reading.table_cells import MARKDOWN_RULE, is_missing_value, is_number
from bootperc.reading.wrappers import LETTER

_LINES_EXAMINED = 12
_CHARACTERS_EXAMINED = 400
_CELLS_EXAMINED = 1000
_SEPARATORS = "\t;,"  # in order of preference

# Part of a name for the column of the permutation's values: "value", "image", "perm" or "π".
_NAME_OF_VALUES = r"(?i)val|image|perm|\bpi\b|sigma|[πσ]"
# A word and a number, which is captured: "ca. 4" or "Table 4".
_WORD_AND_NUMBER = r"[^\W\d]{1,12}\.? (\d{1,7})"
_ONE_WORD = r"[^\W\d]+"
# The start of a rough number: "ca. 4", "about 4" or "≈4".
_ROUGH_NUMBER = r"(?i)(?:ca\.?|approx\.?|about|circa|[≈<>≤≥]) ?\d"
# Any letter but the e that a number such as 2e+00 may have.
_LETTER_BUT_E = r"[^\W\d_eE]"
# A sign that a line is a list or a formula, and no row of a table.
_SIGN_OF_CODE = r"[\[{=]"


def markdown(source: Source) -> Source | None:
    r"""Rewrite a Markdown table with tabs between its cells, and with no rule under the header.

    >>> markdown(Source("| i | v |\n|---|---|\n| 1 | 2 |\n| 2 | 1 |")).text
    'i\tv\n\n1\t2\n2\t1'
    """
    text = source.uncommented
    if "|" not in text or not re.search(MARKDOWN_RULE, text):
        return None
    lines = re.sub(MARKDOWN_RULE, "", text).split("\n")
    tabbed_lines = ["\t".join(table_cells.split_markdown(line)) for line in lines]
    return source.part("\n".join(tabbed_lines))


def worded_entry(source: Source) -> None:
    r"""Refuse a column whose first entry is a word and a number, and would pass for a heading.

    The line is taken for an entry if it is a rough number, such as "ca. 3", or if it stands under a
    header and its number is n.

    >>> worded_entry(Source("ca. 3\n2\n1"))
    Traceback (most recent call last):
    bootperc.errors.PermutationError: 'ca. 3' on line 1 is not a number. ...
    """
    stripped = source.uncommented.strip()
    if "\n" not in stripped or not LETTER.search(stripped[:_CHARACTERS_EXAMINED]):
        return
    lines = [line.strip(' \t"') for line in _first_lines(source.uncommented)]
    first_number_index = next((index for index, line in enumerate(lines) if line.isdigit()), None)
    if first_number_index is None or first_number_index == 0:
        return
    # The suspect is the line just above the first bare number.
    index = first_number_index - 1
    suspect = lines[index]
    word_and_number = re.fullmatch(_WORD_AND_NUMBER, suspect)
    if not word_and_number:
        return
    # Skipping the entry n leaves a permutation of size n − 1, so no later check would notice it.
    lines_from_suspect = len(source.uncommented.rstrip().split("\n")) - index
    would_be_largest = int(word_and_number[1]) == lines_from_suspect
    is_under_header = index > 0 and re.fullmatch(_ONE_WORD, lines[index - 1])
    if re.match(_ROUGH_NUMBER, suspect) or (is_under_header and would_be_largest):
        raise PermutationError(
            f"'{suspect}' on line {index + 1} is not a number. If it is a heading, put # before it."
        )


def odd_columns(source: Source) -> Source | None:
    r"""If some columns of a table hold words or nothing, drop those columns and the header.

    An empty cell among the numbers is refused, and so is a table with no column of values.

    >>> odd_columns(Source("value,who\n2,me\n3,you\n1,me")).text
    '\n2\n3\n1'
    """
    table = _find_table_with_odd_cells(source.uncommented)
    if table is None:
        return None
    kept: list[_Column] = []
    skipped: list[_Column] = []
    for column in table.columns:
        if column.holds_numbers:
            column.check_cells(table.line_numbers)
            kept.append(column)
        elif column.name or any(column.cells):
            skipped.append(column)
    if not kept or not skipped:
        return None

    # A message names one skipped column: that which should have held the values, or else the last.
    reported = next((column for column in skipped if column.is_named_as_values), skipped[-1])
    name = excerpt(reported.name)
    if _only_number_the_rows(kept):
        problem = "holds words, not numbers" if any(reported.cells) else "is empty"
        raise KnownFormError(f"The column '{name}' {problem}, so there are no values.")
    text = _text_of_columns(kept, table.line_numbers)
    return source.part(text, note=f"Skipped the header and the column '{name}'.")


class _Column(NamedTuple):
    """A column's name from the header, and its cell in each row. Any of these may be empty."""

    name: str
    cells: Sequence[str]

    @property
    def is_named_as_values(self) -> bool:
        return re.search(_NAME_OF_VALUES, self.name) is not None

    @property
    def holds_numbers(self) -> bool:
        """Whether it has filled cells, and at least half of them are numbers."""
        filled = [cell for cell in self.cells[:_CELLS_EXAMINED] if cell]
        number_count = sum(map(is_number, filled))
        return bool(filled) and 2 * number_count >= len(filled)

    def check_cells(self, line_numbers: list[int]) -> None:
        """Refuse a word or an empty cell. Only in the last row may a cell be empty.

        A missing value such as #N/A is let through, to be named when the numbers are read.
        """
        for line, cell in zip(line_numbers, self.cells, strict=True):
            if not cell and line < line_numbers[-1]:
                name = excerpt(self.name)
                raise PermutationError(f"The column '{name}' has an empty cell on line {line}.")
            if not cell.isdigit() and re.search(_LETTER_BUT_E, cell) and not is_missing_value(cell):
                raise PermutationError(f"'{excerpt(cell)}' on line {line} is not a number.")


class _Table(NamedTuple):
    """The columns under a header, without the rows that are blank."""

    columns: list[_Column]
    line_numbers: list[int]
    """The line of the text, from 1, on which each row stands."""


class _Header(NamedTuple):
    """A table's header, and the separator that cuts it and the rows into cells."""

    line_number: int
    names: list[str]
    separator: str


def _first_lines(text: str) -> list[str]:
    return text.split("\n", _LINES_EXAMINED)[:_LINES_EXAMINED]


def _find_table_with_odd_cells(text: str) -> _Table | None:
    """Return the table in a text, if it has a header and some cell below is a word or is empty."""
    if "\n" not in text:
        return None
    header = _find_header(_first_lines(text))
    if header is None:
        return None
    body = text.split("\n", header.line_number)[-1]
    if not _has_word_or_empty_cell(body, header.separator):
        return None

    rows = []
    line_numbers = []
    for line_number, line in enumerate(body.split("\n"), header.line_number + 1):
        cells = table_cells.split(line, header.separator)
        if any(cells):
            rows.append(cells)
            line_numbers.append(line_number)
    cells_by_column = zip_longest(*rows, fillvalue="")
    names_and_cells = zip_longest(header.names, cells_by_column, fillvalue="")
    columns = [_Column(name, cells) for name, cells in names_and_cells]
    return _Table(columns, line_numbers)


def _find_header(lines: list[str]) -> _Header | None:
    """Return the first line of names whose next row has a number, and no more cells than names."""
    for index, line in enumerate(lines[:-1]):
        if not LETTER.search(line):
            continue
        separator = next((each for each in _SEPARATORS if each in line), None)
        if separator is None:
            continue
        filled_lines_below = (below for below in lines[index + 1 :] if below.strip(separator + " "))
        next_line = next(filled_lines_below, "")
        if separator not in next_line or re.search(_SIGN_OF_CODE, line + next_line):
            continue
        names = table_cells.split(line, separator)
        first_row = table_cells.split(next_line, separator)
        if any(map(is_number, names)) or len(first_row) > len(names):
            continue
        if any(map(is_number, first_row)):
            return _Header(index + 1, names, separator)
    return None


def _has_word_or_empty_cell(body: str, separator: str) -> bool:
    empty_before_separator = rf'(?:^|{separator})[ "]*{separator}'
    empty_at_end_of_row = rf'{separator}[ "]*$'
    pattern = rf"(?m){_LETTER_BUT_E}|{empty_before_separator}|{empty_at_end_of_row}"
    return re.search(pattern, body) is not None


def _only_number_the_rows(columns: list[_Column]) -> bool:
    """Tell whether the columns are all indexes or positions, so that none holds the values.

    The values of the identity count up too. They are known by their name, or by being the same as
    the positions before them.
    """
    if any(column.is_named_as_values for column in columns):
        return False
    height = len(columns[0].cells)
    from_zero = list(range(height))
    from_one = list(range(1, height + 1))
    numbers_by_column = [list(map(integer_or_fault, column.cells)) for column in columns]
    if not all(numbers in (from_zero, from_one) for numbers in numbers_by_column):
        return False
    last_two_are_alike = len(columns) > 1 and numbers_by_column[-1] == numbers_by_column[-2]
    return not last_two_are_alike


def _text_of_columns(columns: list[_Column], line_numbers: list[int]) -> str:
    """Return the columns as rows with semicolons, each row on the line where it stood."""
    lines = [""] * line_numbers[-1]
    rows = zip(*(column.cells for column in columns), strict=True)
    for line_number, cells in zip(line_numbers, rows, strict=True):
        lines[line_number - 1] = ";".join(cells)
    return "\n".join(lines)
