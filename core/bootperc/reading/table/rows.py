"""Cuts the lines of a table into rows of cells, as they arrive."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from bootperc import limits
from bootperc.reading import table_cells
from bootperc.reading.bracket_matching import count_unclosed
from bootperc.reading.normalising import plain

Line: TypeAlias = tuple[int, str]
"""A line's number, from 1, and its text."""

_COMMENT_MARKS = ("#", "%", "//", "```", "~~~")
_RULE_CHARACTERS = "-=+:| \t"
# A comment after a number or a bracket: the " # mine" of "2,1 # mine".
_COMMENT_AFTER_DATA = re.compile(r"(?<=[\d)\]]) +#.*")
_WIDE_SPACE = re.compile(r" {2,}")


class Separator(StrEnum):
    """What stands between the cells of a row. They are tried in this order."""

    TAB = "\t"
    BAR = "|"
    SEMICOLON = ";"
    COMMA = ","
    WIDE_SPACE = "  "
    SPACE = " "
    NONE = "\n"
    """The table has a single column."""

    @property
    def is_space(self) -> bool:
        return self in (Separator.WIDE_SPACE, Separator.SPACE)


class Row(NamedTuple):
    """A row's cells, and the line on which it starts."""

    line: int
    cells: list[str]


def rows(lines: Iterable[Line], separator: Separator, width: int = 0) -> Iterator[Row]:
    """Yield the rows, passing over comments, rules and rows whose cells are all empty.

    In a row with more than `width` cells, a separator inside brackets is taken to be part of its
    cell, since people write [2, 1, 3] without quotes. By default that applies to every row.
    """
    for number, record in _records(iter(lines), separator):
        text = plain(record)
        if is_comment_or_rule(text):
            continue
        row_cells = _split(text, separator)
        if len(row_cells) > width and any(bracket in text for bracket in "([{"):
            row_cells = _with_brackets_whole(row_cells, separator)
        if any(row_cells):
            yield Row(number, row_cells)


def is_comment_or_rule(line: str) -> bool:
    """Tell whether a line is blank, a comment, a code fence, or a rule drawn between rows."""
    if not line.strip().strip(_RULE_CHARACTERS):
        return True
    # A spreadsheet's #N/A stands where a value should.
    return line.lstrip(" ").startswith(_COMMENT_MARKS) and not line.startswith("#N/A")


def _split(text: str, separator: Separator) -> list[str]:
    """Return the cells of a row, without any comment after them."""
    if separator is Separator.BAR:
        return table_cells.split_markdown(text)
    if " #" in text and '"' not in text:
        text = _COMMENT_AFTER_DATA.sub("", text)
    if separator is Separator.NONE:
        return [text.strip().strip('"')]
    if separator is Separator.WIDE_SPACE:
        return _WIDE_SPACE.split(text.strip())
    if separator is Separator.SPACE:
        text = " ".join(text.split())
    return table_cells.split(text, separator)


def _with_brackets_whole(pieces: list[str], separator: Separator) -> list[str]:
    """Join again the pieces of each cell that was cut inside its brackets."""
    joined: list[str] = []
    start = 0
    depth = 0
    for stop, piece in enumerate(pieces, 1):
        depth += count_unclosed(piece)
        if depth <= 0:
            joined.append(separator.join(pieces[start:stop]))
            start = stop
            depth = 0
    # A bracket that never closes is only a character in its cell.
    return joined + pieces[start:]


def _records(lines: Iterator[Line], separator: Separator) -> Iterator[Line]:
    """Yield the lines, joining those that are one row because a quoted cell has line breaks.

    If the joined lines are not a valid row of CSV, the first is yielded alone, and the others are
    read again.
    """
    boundary = re.escape(separator)
    # An opening quote and what follows it, in which a quote is doubled: "say ""hi""
    quoted_start = r' *"(?:[^"]|"")*+'
    # A cell in quotes that close, or a cell that does not start with a quote.
    whole_cell = rf'(?:{quoted_start}" *|(?! *")[^{boundary}]*+)'
    # A line whose last cell is still open: 7,"2 1
    ends_inside_quotes = re.compile(rf"(?:{whole_cell}{boundary})*+{quoted_start}")
    whole_row = re.compile(rf"{whole_cell}(?:{boundary}{whole_cell})*+\s*")
    put_back: deque[Line] = deque()  # lines that were read ahead in vain, and must be read again

    def next_line() -> Line | None:
        return put_back.popleft() if put_back else next(lines, None)

    while first := next_line():
        number, text = first
        if text.count('"') % 2 == 0 or not ends_inside_quotes.fullmatch(text):
            yield first
            continue
        continuation = _until_quotes_close(iter(next_line, None))
        record = text + "".join(line for _, line in continuation)
        if whole_row.fullmatch(record):
            yield number, record
        else:
            yield first
            put_back.extendleft(reversed(continuation))


def _until_quotes_close(lines: Iterator[Line]) -> list[Line]:
    """Return the lines up to the one that closes an open quote, or up to the limit on input."""
    taken = []
    size = 0
    for number, text in lines:
        taken.append((number, text))
        size += len(text)
        if text.count('"') % 2 == 1 or size > limits.INPUT_BYTES:
            break
    return taken
