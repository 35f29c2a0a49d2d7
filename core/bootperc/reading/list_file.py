"""Reads a file that is no table: each line is one permutation, or a list of them.

A permutation or a list may also run over several lines, while one of its brackets is open. Such
lines together are called a record here. `batch` calls this module.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from bootperc import limits
from bootperc.choices import Notation
from bootperc.errors import BootpercError, PermutationError
from bootperc.reading.bracket_matching import count_unclosed
from bootperc.reading.reader import reading_or_error
from bootperc.reading.result import REDUCED_NOTE, TWO_LINE_NOTE, Answer, Reading
from bootperc.reading.shortcut import bare_permutation
from bootperc.reading.table.rows import Line

# A line of words, with one number at most: "Permutations of size 4".
_WORDS = re.compile(r"[\s\"]*+[^\W\d]{2}[^\d]*+(?:\d++[^\d]*+)?$")
# A line that was read in one of these ways may be a list, as [[1,2,3],[3,1,2]] and 132 213 are.
_NOTES_ON_A_POSSIBLE_LIST = {TWO_LINE_NOTE, REDUCED_NOTE}


class _LineOfWordsError(PermutationError):
    """The error for a line of words. At the top of a file, such a line may be a heading."""


def read_list(
    lines: Iterable[Line], notation: Notation, reduce: bool, is_live: bool
) -> Iterator[Answer]:
    """Yield each permutation's line, with its reading or its error.

    Blank lines and comments are skipped, and so are lines of words at the top, if a permutation
    follows them. `is_live` says that the lines come from standard input, where the program that
    writes them may wait for each answer.
    """
    answers = _answers(iter(lines), notation, reduce, is_live)
    # The errors for lines of words wait here, until the first other line shows what they were.
    held_back: list[Answer] = []
    for number, result in answers:
        if isinstance(result, Reading):
            for heading_line, _ in reversed(held_back):
                result = result.noting(f"Skipped line {heading_line} as a heading.")
            held_back.clear()
        held_back.append((number, result))
        if not isinstance(result, _LineOfWordsError):
            break
    yield from held_back
    yield from answers


def _answers(
    lines: Iterator[Line], notation: Notation, reduce: bool, is_live: bool
) -> Iterator[Answer]:
    """Yield the answers for every record, including an error for each line of words."""
    may_take_shortcut = notation is not Notation.CYCLES
    for number, line in lines:
        permutation = bare_permutation(line) if may_take_shortcut else None
        if permutation is not None:
            yield number, Reading(permutation)
            continue
        record = list(_until_brackets_close((number, line), lines, is_live))
        yield from _read_record(record, notation, reduce)


def _read_record(record: list[Line], notation: Notation, reduce: bool) -> Iterator[Answer]:
    """Read a record's lines together if they make sense so, and otherwise one by one."""
    if len(record) > 1:
        first_number, _ = record[0]
        text = "".join(line for _, line in record)
        answers = _read_many_lines(first_number, text, notation, reduce)
        if answers is not None:
            yield from answers
            return
    # A bracket that is never closed must not stop the lines after it from being read.
    for number, line in record:
        yield from _read_line(number, line, notation, reduce)


def _until_brackets_close(first: Line, lines: Iterable[Line], is_live: bool) -> Iterator[Line]:
    """Yield the first line, and the later ones up to that which closes its brackets."""
    depth = 0
    size = 0
    for number, line in chain([first], lines):
        yield number, line
        data = _uncommented(line)
        depth += count_unclosed(data)
        # On a pipe, a line such as "[1, 2" ends at once: its writer may be waiting for an answer.
        is_first_line = size == 0
        is_cut_short = is_live and is_first_line and depth == 1 and data.rstrip()[-1:].isdigit()
        size += len(line)
        if depth <= 0 or is_cut_short or size > limits.INPUT_BYTES:
            return


def _read_line(number: int, line: str, notation: Notation, reduce: bool) -> Iterator[Answer]:
    """Read a line as one permutation if it is one, and else as a list."""
    if not _uncommented(line).strip(' \t\n,;"'):
        return
    result = reading_or_error(line, notation, reduce)
    if isinstance(result, BootpercError):
        if _WORDS.match(line):
            result = _LineOfWordsError(*result.args)
        answers = _read_members(number, line, notation, reduce)
        if answers is None:
            yield number, result
        else:
            yield from answers
        return
    may_be_list = not _NOTES_ON_A_POSSIBLE_LIST.isdisjoint(result.notes)
    if may_be_list and _read_members(number, line, notation, reduce):
        advice = "If these are several permutations, give each a line."
        result = Reading(result.permutation, (*result.notes, advice))
    yield number, result


def _read_many_lines(
    number: int, text: str, notation: Notation, reduce: bool
) -> Iterable[Answer] | None:
    """Read several lines as a list if they are one, and else as one permutation, or return None."""
    if answers := _read_members(number, text, notation, reduce):
        return answers
    result = reading_or_error(text, notation, reduce)
    return [(number, result)] if isinstance(result, Reading) else None


def _read_members(
    number: int, text: str, notation: Notation, reduce: bool
) -> Iterator[Answer] | None:
    """Answer each member of a list that starts on line `number`. Return None for other texts."""
    from bootperc.reading.forms import list_members

    data = _uncommented(text)
    members = list_members(data, notation)
    if members is None:
        return None

    def answers() -> Iterator[Answer]:
        line = number
        counted_up_to = 0
        for member in members:
            line += data.count("\n", counted_up_to, member.offset)
            counted_up_to = member.offset
            result = reading_or_error(member.text, notation, reduce)
            if member.note and isinstance(result, Reading):
                result = result.noting(member.note)
            yield line, result

    return answers()


def _uncommented(text: str) -> str:
    # Imported late, like the forms, since a file of bare permutations needs neither.
    from bootperc.reading.source import Source

    return Source(text).uncommented
