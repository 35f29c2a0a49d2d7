"""Deciding which notation a text is in."""

import json
import re
from collections.abc import Iterator

from bootperc import limits
from bootperc.choices import Notation
from bootperc.engine.entries import whole_numbers
from bootperc.errors import BootpercError, LimitError, PermutationError, excerpt
from bootperc.permutation import Permutation
from bootperc.reading import files, groups, notations, numbers, tables, tidy
from bootperc.reading.files import FilePath
from bootperc.reading.result import Advice, GapError, Reading, WayOut

_SIZE = re.compile(r",\s{0,9}size=(\d{1,30})")
_JSON_OBJECT = re.compile(r'\s*\{\s*"[^\W\d]')
_COMPACT = re.compile(r"(?:[0-9]|\([0-9]++\))++")


def parse(text: str, *, notation: Notation | str = "auto", reduce: bool = False) -> Permutation:
    """The permutation in a text, in any form that `read` knows.

    >>> parse("((1 [3 2]) 4)")
    Permutation([1, 3, 2, 4])
    """
    return read(text, notation=notation, reduce=reduce).permutation


def read(text: str, *, notation: Notation | str = "auto", reduce: bool = False) -> Reading:
    """The permutation in a text, with a note for each choice that was made.

    With `reduce`, distinct numbers with gaps become their reduced form.

    >>> read("(1,2,3)(4,5)")
    Reading(permutation=Permutation([2, 3, 1, 5, 4]), notes=('Read as cycles.',))
    """
    notation = Notation(notation)
    if not isinstance(text, str):
        raise PermutationError("Give text, or pass numbers to bootperc.Permutation().")
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(files.TOO_BIG)
    source = tidy.plain(text)
    if _JSON_OBJECT.match(source):
        return notations.one_line(_json_permutation(source), reduce)
    if picture := tidy.picture_rows(source):
        return notations.matrix(picture)
    source = tidy.without_comments(source)
    numbers.check_length(source)
    wordy, rest = tidy.split_wordy(source)
    body, skipped = tidy.without_titles(tidy.unwrapped(_SIZE.sub("", wordy)))
    body = tables.without_frame_labels(body + rest)
    tidy.check_complete(body)
    reading = _read_body(numbers.plain_numbers(body), wordy, notation, reduce)
    return Reading(reading.permutation, (*skipped, *reading.notes))


def read_file(
    path: FilePath, *, notation: Notation | str = "auto", reduce: bool = False
) -> Reading:
    """`read` on a file in any common encoding, or on standard input for `-`."""
    return read(files.read_text(path), notation=notation, reduce=reduce)


def read_batch(
    path: FilePath, *, notation: Notation | str = "auto", reduce: bool = False
) -> Iterator[tuple[int, Reading | BootpercError]]:
    """Each line's number with its reading or its error. Blank rows and comments are skipped."""
    for number, line in enumerate(files.read_lines(path), 1):
        if tidy.without_comments(tidy.plain(line)).strip(' \t\n,;"'):
            try:
                yield number, read(line, notation=notation, reduce=reduce)
            except BootpercError as error:
                yield number, error


def is_trace(text: str) -> bool:
    """Whether a text sets out to be a JSON trace."""
    return bool(_JSON_OBJECT.match(text)) and ('"format"' in text or '"steps"' in text)


def _json_permutation(text: str) -> tuple[int, ...]:
    try:
        return whole_numbers(json.loads(text)["permutation"])
    except BootpercError:
        raise
    except (ValueError, KeyError, RecursionError):
        raise PermutationError('This is not one JSON object with a "permutation" list.') from None


def _read_body(text: str, source: str, notation: Notation, reduce: bool) -> Reading:
    """`text` is the bare numbers and brackets; `source` still has the words around them."""
    text = text.rstrip()
    if text.endswith((").", "].", "}.")):
        text = text[:-1]
    words = numbers.tokens(text)
    if not any(map(str.isdigit, "".join(words[:100])[:10_000])):
        shown = excerpt(source.strip())
        problem = f"'{shown}' is not a permutation." if shown else "Nothing was entered."
        raise PermutationError(f"{problem} {numbers.EXAMPLE}")
    brackets = numbers.check_brackets(text, sum(map(len, words)))
    size = int(stated[1]) if (stated := _SIZE.search(source)) else 0
    if notation is Notation.CYCLES or (notation is Notation.AUTO and groups.names_cycles(source)):
        return groups.as_cycles(text if brackets else f"({text})", source, size)
    reading = tables.as_matrix(words, text) or groups.as_groups(text, brackets, notation, reduce)
    if reading:
        return reading
    maybe_cycle = notation is Notation.AUTO and brackets in ("()", "[[]]")
    try:
        digits = _digit_entries(text, words, brackets)
        reading = _read_digits(digits, reduce) if digits else tables.as_table(words, text, reduce)
    except GapError as error:
        if maybe_cycle:
            raise GapError(error.fault, error.reduced, WayOut.CYCLE) from None
        raise
    if size > (n := reading.permutation.n):
        limits.check_size(size, limits.PERMUTATION, "a permutation")
        return Reading(Permutation([*reading.permutation, *range(n + 1, size + 1)]), reading.notes)
    if maybe_cycle and len(words) > 1 and reading.permutation[0] == 1:
        # GAP and SymPy print a single cycle just like this.
        return reading.noting(Advice.of("Read as one-line notation.", WayOut.CYCLE))
    return reading


def _digit_entries(text: str, words: list[str], brackets: str) -> list[str]:
    """The entries of a text in which no separator stands between digits, else nothing."""
    if len(words) == 1:
        digits, _, zeros = words[0].partition(".")
        if not (digits.isascii() and digits.isdigit()) or zeros.strip("0"):
            return []
        if len(digits) > 10:
            raise _needs_separators(digits)
        return list(digits)
    if not brackets or re.search(r"\d[^\d()\[\]{}]+\d|,", text):
        return []
    if groups.has_distinct_digits(digits := "".join(words)):
        return list(digits)
    compact = text.strip(" \t\n\"'").replace("{", "(").replace("}", ")")
    return re.findall(r"(?<=\()[0-9]+|[0-9]", compact) if _COMPACT.fullmatch(compact) else []


def _read_digits(entries: list[str], reduce: bool) -> Reading:
    if len(entries) >= 10 and len(set(entries)) < len(entries) and max(map(len, entries)) == 1:
        raise _needs_separators("".join(entries))
    return notations.one_line(numbers.integers(entries, str), reduce)


def _needs_separators(digits: str) -> PermutationError:
    return PermutationError(
        f"'{excerpt(digits)}' has {len(digits):,} digits, and digits alone are one entry each. "
        "Entries above 9 need separators, as in 10 2 1."
    )
