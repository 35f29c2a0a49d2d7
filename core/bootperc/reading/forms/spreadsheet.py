"""Tables with a header, in which not every cell is an entry."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from bootperc.errors import PermutationError, excerpt
from bootperc.reading.number_tokens import integer
from bootperc.reading.result import KnownFormError
from bootperc.reading.source import Source
from bootperc.reading.table_cells import (
    MARKDOWN_RULE,
    is_missing_value,
    is_number,
    split,
    split_markdown,
)
from bootperc.reading.wrappers import LETTER

_NAMES_VALUES = r"(?i)val|image|perm|\bpi\b|sigma|[πσ]"
_ROUGHLY = r"(?i)(?:ca\.?|approx\.?|about|circa|[≈<>≤≥]) ?\d"
_HEAD_LINES = 12


def markdown(source: Source) -> Source | None:
    """Cells between bars, with a rule under the header."""
    text = source.uncommented
    if "|" not in text or not re.search(MARKDOWN_RULE, text):
        return None
    lines = re.sub(MARKDOWN_RULE, "", text).split("\n")
    return source.part("\n".join("\t".join(split_markdown(line)) for line in lines))


def worded_entry(source: Source) -> None:
    """Refuse a first entry with a word in it, such as "ca. 4", which would pass for a heading."""
    text = source.uncommented.strip()
    if "\n" not in text or not LETTER.search(text[:400]):
        return
    lines = [
        line.strip(' \t"') for line in source.uncommented.split("\n", _HEAD_LINES)[:_HEAD_LINES]
    ]
    at = next((at for at, line in enumerate(lines) if line.isdigit()), 0) - 1
    if at < 0 or not (worded := re.fullmatch(r"[^\W\d]{1,12}\.? (\d{1,7})", lines[at])):
        return
    under_header = at > 0 and re.fullmatch(r"[^\W\d]+", lines[at - 1])
    would_be_largest = int(worded[1]) == len(source.uncommented.rstrip().split("\n")) - at
    if re.match(_ROUGHLY, lines[at]) or (under_header and would_be_largest):
        raise PermutationError(
            f"'{lines[at]}' on line {at + 1} is not a number. If it is a heading, put # before it."
        )


def odd_columns(source: Source) -> Source | None:
    """A column of words is skipped. An empty cell, or a table with no values, is refused."""
    if not (found := _table(source.uncommented)):
        return None
    header, rows = found
    lines = [line for line, _ in rows]
    columns = zip_longest(*(cells for _, cells in rows), fillvalue="")
    named = [_Column(*pair) for pair in zip_longest(header, columns, fillvalue="")]
    kept = [column for column in named if column.holds_numbers]
    skipped = [each for each in named if not each.holds_numbers and (each.name or any(each.cells))]
    for column in kept:
        column.check(lines)
    if not (skipped and kept):
        return None
    name, cells = next((column for column in skipped if column.is_of_values), skipped[-1])
    if _only_positions(kept):
        problem = "holds words, not numbers" if any(cells) else "is empty"
        raise KnownFormError(f"The column '{excerpt(name)}' {problem}, so there are no values.")
    by_line = dict(zip(lines, zip(*(column.cells for column in kept), strict=True), strict=True))
    text = "\n".join(";".join(by_line.get(line, ())) for line in range(1, lines[-1] + 1))
    return source.part(text, note=f"Skipped the header and the column '{excerpt(name)}'.")


class _Column(NamedTuple):
    name: str
    cells: Sequence[str]

    @property
    def is_of_values(self) -> bool:
        return bool(re.search(_NAMES_VALUES, self.name))

    @property
    def holds_numbers(self) -> bool:
        """Whether at least half of its filled cells do."""
        filled = [cell for cell in self.cells[:1000] if cell]
        return 0 < len(filled) <= 2 * sum(map(is_number, filled))

    def check(self, lines: list[int]) -> None:
        """The last row may be short. A spreadsheet's own error values are named later."""
        for line, cell in zip(lines, self.cells, strict=True):
            if not cell and line < lines[-1]:
                name = excerpt(self.name)
                raise PermutationError(f"The column '{name}' has an empty cell on line {line}.")
            if not cell.isdigit() and re.search(r"[^\W\d_eE]", cell) and not is_missing_value(cell):
                raise PermutationError(f"'{excerpt(cell)}' on line {line} is not a number.")


def _table(text: str) -> tuple[list[str], list[tuple[int, list[str]]]] | None:
    """The header's cells, and each later row with its line, if a cell is no number."""
    lines = text.split("\n", _HEAD_LINES)[:_HEAD_LINES]
    for at, line in enumerate(lines[:-1]):
        mark = next((mark for mark in "\t;," if mark in line), "")
        following = next((later for later in lines[at + 1 :] if later.strip(mark + " ")), "")
        if not (mark and mark in following and LETTER.search(line)) or re.search(
            r"[\[{=]", line + following
        ):
            continue
        header = split(line, mark)
        first = split(following, mark)
        if (
            any(map(is_number, header))
            or not any(map(is_number, first))
            or len(first) > len(header)
        ):
            continue
        body = text.split("\n", at + 1)[-1]
        if not re.search(rf'(?m)[^\W\d_eE]|(?:^|{mark})[ "]*{mark}|{mark}[ "]*$', body):
            return None
        rows = enumerate((split(each, mark) for each in body.split("\n")), at + 2)
        return header, [(number, cells) for number, cells in rows if any(cells)]
    return None


def _only_positions(kept: list[_Column]) -> bool:
    """Whether the columns just number the rows. The identity has two alike, or a name for it."""
    columns = [list(map(integer, column)) for _, column in kept]
    size = len(columns[0])
    counting = all(column in (list(range(size)), list(range(1, size + 1))) for column in columns)
    is_named = any(column.is_of_values for column in kept)
    return counting and not is_named and (len(columns) < 2 or columns[-1] != columns[-2])
