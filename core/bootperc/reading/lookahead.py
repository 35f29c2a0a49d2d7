"""Reads the first lines of a stream ahead, so that its form can be judged before any is answered.

A program that writes to standard input may wait for each answer before it writes more. So there the
lookahead ends when no further line comes for a moment.
"""

import re
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from itertools import chain
from threading import Thread

from bootperc.reading.table.rows import Line, is_comment_or_rule

_ENOUGH_ROWS = 32
# Fewer rows will do if together they have this many characters, since long rows are slow to judge.
_ENOUGH_LONG_ROWS = 4
_LONG_ROWS_CHARACTERS = 100_000
# These bound the memory, however few rows have been found.
_MOST_CHARACTERS = 20_000_000
_MOST_LINES = 100_000
_PATIENCE_SECONDS = 0.25

# A letter, after any spaces, quotes or bars: the start of "id,perm" or of "| perm |".
_STARTS_WITH_LETTER = r'[\s"|]*[^\W\d]'


def look_ahead(
    lines: Iterator[Line], is_live: bool, is_permutation: Callable[[str], bool]
) -> tuple[list[Line], Iterator[Line]]:
    """Return the first lines, and an iterator over the lines that follow them.

    `is_live` says that the lines come from standard input. The program that writes them may wait
    for an answer after a permutation, but not after a header. Either may start with a letter, so
    `is_permutation` is used to tell them apart.
    """
    first_lines: list[Line] = []
    rows = 0
    characters = 0
    quotes = 0
    writer_may_wait = False
    while not _is_enough(len(first_lines), rows, characters):
        if writer_may_wait:
            pending = _next_in_background(lines)
            try:
                line = pending.result(_PATIENCE_SECONDS)
            except TimeoutError:
                return first_lines, chain(_when_it_comes(pending), lines)
        else:
            line = next(lines, None)
        if line is None:
            break
        first_lines.append(line)
        _, text = line
        characters += len(text)
        if is_comment_or_rule(text):
            continue
        quotes += text.count('"')
        if is_live and not writer_may_wait:
            writer_may_wait = rows > 0 or not _looks_like_header(text, is_permutation)
        if quotes % 2 == 0:  # or else the row goes on, inside a quoted cell
            rows += 1
    return first_lines, lines


def _is_enough(lines: int, rows: int, characters: int) -> bool:
    if rows >= _ENOUGH_LONG_ROWS and characters > _LONG_ROWS_CHARACTERS:
        return True
    return rows >= _ENOUGH_ROWS or lines >= _MOST_LINES or characters > _MOST_CHARACTERS


def _looks_like_header(text: str, is_permutation: Callable[[str], bool]) -> bool:
    if text.startswith((",", ";", "\t")):
        return True  # a data frame's header, whose first cell is empty
    return re.match(_STARTS_WITH_LETTER, text) is not None and not is_permutation(text)


def _next_in_background(lines: Iterator[Line]) -> Future[Line | None]:
    """Start to read the next line in a thread, so that the wait for it can be given up."""
    pending: Future[Line | None] = Future()

    def read_line() -> None:
        try:
            pending.set_result(next(lines, None))
        except BaseException as error:
            pending.set_exception(error)

    # A daemon, so that the program can end while its input stays open.
    Thread(target=read_line, daemon=True).start()
    return pending


def _when_it_comes(pending: Future[Line | None]) -> Iterator[Line]:
    """Yield the line that is being read in the background, unless the input ends first."""
    if line := pending.result():
        yield line
