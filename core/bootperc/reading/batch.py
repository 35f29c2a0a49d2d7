"""A file of many permutations, read as it arrives."""

import os
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TypeAlias

from bootperc import limits
from bootperc.choices import Notation
from bootperc.errors import BootpercError, PermutationError
from bootperc.reading import files
from bootperc.reading.files import FilePath
from bootperc.reading.reader import read
from bootperc.reading.result import Reading
from bootperc.reading.shortcut import bare_permutation

_Answer: TypeAlias = tuple[int, Reading | BootpercError]
_Line: TypeAlias = tuple[int, str]
_WORDS = re.compile(r"[\s\"]*+[^\W\d]{2}[^\d]*+(?:\d++[^\d]*+)?$")
"""Words, with one number at most."""
_AS_ONE = {"Read as two-line notation.", "Read as its reduced form."}


def read_batch(
    path: FilePath, *, notation: Notation | str = "auto", reduce: bool = False
) -> Iterator[_Answer]:
    """Each permutation's line with its reading or its error. Blanks and comments are skipped.

    A line is one permutation or a list of them, and goes on while its brackets are open.
    """
    lines, is_live = enumerate(files.read_lines(path), 1), os.fspath(path) == "-"
    answers = _answers(lines, Notation(notation), reduce, is_live)
    headings: list[_Answer] = []
    for number, result in answers:
        if isinstance(result, _Heading):
            headings.append((number, result))
            continue
        if isinstance(result, Reading):
            for line, _ in headings[::-1]:
                result = result.noting(f"Skipped line {line} as a heading.")
            headings.clear()
        headings.append((number, result))
        break
    yield from headings
    yield from answers


class _Heading(PermutationError):
    """A line of words. Before the first permutation it is skipped."""


def _answers(
    lines: Iterator[_Line], notation: Notation, reduce: bool, is_live: bool
) -> Iterator[_Answer]:
    is_bare = notation is not Notation.CYCLES
    for number, line in lines:
        if is_bare and (permutation := bare_permutation(line)):
            yield number, Reading(permutation)
            continue
        record = list(_record((number, line), lines, is_live))
        text = "".join(line for _, line in record)
        if len(record) > 1 and (answers := _of_many_lines(number, text, notation, reduce)):
            yield from answers
            continue
        for each in record:  # one bracket that is never closed must not cost the lines after it
            yield from _of_line(*each, notation, reduce)


def _record(first: _Line, lines: Iterable[_Line], is_live: bool) -> Iterator[_Line]:
    """On a pipe, a line such as "[1, 2" ends at once: its writer may be waiting for an answer."""
    depth = size = 0
    for number, line in chain([first], lines):
        yield number, line
        data = _data(line)
        depth += sum(map(data.count, "([{")) - sum(map(data.count, ")]}"))
        is_cut_short = is_live and not size and depth == 1 and data.rstrip()[-1:].isdigit()
        if depth <= 0 or is_cut_short or (size := size + len(line)) > limits.INPUT_BYTES:
            return


def _of_line(number: int, line: str, notation: Notation, reduce: bool) -> Iterator[_Answer]:
    if not _data(line).strip(' \t\n,;"'):
        return
    result = _attempt(line, notation, reduce)
    if isinstance(result, BootpercError):
        if _WORDS.match(line):
            result = _Heading(*result.args)
        yield from _of_list(number, line, notation, reduce) or [(number, result)]
    elif _AS_ONE & set(result.notes) and _of_list(number, line, notation, reduce):
        other = "If these are several permutations, give each a line."
        yield number, Reading(result.permutation, (*result.notes, other))
    else:
        yield number, result


def _of_many_lines(
    number: int, text: str, notation: Notation, reduce: bool
) -> Iterable[_Answer] | None:
    if answers := _of_list(number, text, notation, reduce):
        return answers
    result = _attempt(text, notation, reduce)
    return [(number, result)] if isinstance(result, Reading) else None


def _of_list(number: int, text: str, notation: Notation, reduce: bool) -> Iterator[_Answer] | None:
    from bootperc.reading.forms import listed

    def answers(line: int) -> Iterator[_Answer]:
        passed = 0
        for piece, offset, note in found or ():
            line, passed = line + data.count("\n", passed, offset), offset
            result = _attempt(piece, notation, reduce)
            yield line, result.noting(note) if note and isinstance(result, Reading) else result

    found = listed(data := _data(text), notation)
    return answers(number) if found else None


def _attempt(text: str, notation: Notation, reduce: bool) -> Reading | BootpercError:
    try:
        return read(text, notation=notation, reduce=reduce)
    except BootpercError as error:
        return error


def _data(text: str) -> str:
    from bootperc.reading.source import Source

    return Source(text).uncommented
