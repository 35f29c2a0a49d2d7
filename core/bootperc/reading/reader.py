"""Deciding which notation a text is in."""

import json
import re
from collections.abc import Iterator

from bootperc import limits
from bootperc.choices import Notation
from bootperc.errors import BootpercError, LimitError, PermutationError, excerpt
from bootperc.faults import whole_numbers
from bootperc.permutation import Permutation
from bootperc.reading import files, groups, notations, numbers, tables, tidy
from bootperc.reading.files import FilePath
from bootperc.reading.result import Reading

# SymPy's Permutation(0, 1, 2) and Permutation([[0, 1], [2, 3]]), and Sage's Permutation((1, 2))
# and Permutation('(1,2)'), are cycles; Permutation([1, 0]) is not.
_CYCLE_CALL = re.compile(r"\bCycles? ?[(\[]|\bPermutation\(\s*(?:\d|['\"]?\(|\[\s*[(\[])")
_FROM_ZERO_CALL = re.compile(r"\b(?:Cycle|Permutation)\(\s*(?:\d|\[\s*\[)")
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
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(files.TOO_BIG)
    source = tidy.plain(text)
    if _JSON_OBJECT.match(source):
        return notations.one_line(_json_permutation(source), reduce)
    if picture := tidy.picture_rows(source):
        return notations.matrix(picture)
    source = tidy.without_comments(source)
    body, titles = tidy.without_titles(tidy.unwrapped(_SIZE.sub("", source)))
    tidy.check_complete(body)
    reading = _read_body(numbers.plain_numbers(body), source, notation, reduce)
    if titles:
        lines = f"line {titles[0]}" if len(titles) == 1 else f"lines {titles[0]} to {titles[-1]}"
        return reading.noting(f"Skipped {lines} as a heading.")
    return reading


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
    text = re.sub(r"(?<=[)\]}])\.\Z", "", text.rstrip())
    words = numbers.tokens(text)
    if not any(map(str.isdigit, "".join(words[:100]))):
        shown = excerpt(source.strip())
        problem = f"'{shown}' is not a permutation." if shown else "Nothing was entered."
        raise PermutationError(f"{problem} {numbers.EXAMPLE}")
    brackets = numbers.check_brackets(text, sum(map(len, words)))
    size = int(stated[1]) if (stated := _SIZE.search(source)) else 0

    named_cycles = notation is Notation.AUTO and _CYCLE_CALL.search(source)
    if notation is Notation.CYCLES or named_cycles:
        found = groups.innermost(text if brackets else f"({text})")
        if found is None:
            raise PermutationError("A number stands outside the cycles. Write them as (1 2)(3 4).")
        base = 0 if _FROM_ZERO_CALL.search(source) else None
        if base == 0:
            found = [group for part in re.split(r"[)\]]", text) if (group := numbers.tokens(part))]
        return notations.cycles(groups.as_integers(found, text), base=base, size=size)

    if reading := tables.as_matrix(words, text):
        return reading
    if reading := _round_groups(text, brackets, notation, reduce):
        return reading
    if digits := _digit_entries(text, words, brackets):
        return _read_digits(digits, reduce)
    reading = tables.as_table(words, text, reduce)
    if size > (n := reading.permutation.n):
        limits.check_size(size, limits.PERMUTATION, "a permutation")
        return Reading(Permutation([*reading.permutation, *range(n + 1, size + 1)]), reading.notes)
    if brackets == "()" and n > 1 and notation is Notation.AUTO and reading.permutation[0] == 1:
        # GAP and SymPy print a single cycle just like this.
        return reading.noting("Read as one-line notation; --notation cycles reads it as a cycle.")
    return reading


def _round_groups(text: str, brackets: str, notation: Notation, reduce: bool) -> Reading | None:
    """The reading of flat round groups side by side, or in Sage's list of cycle tuples."""
    listed = brackets.startswith("[(") and "," in text and brackets.endswith(")]")
    inner = brackets[1:-1] if listed else brackets
    if len(inner) < 4 or inner.replace("()", "") or (found := groups.innermost(text)) is None:
        return None
    values = groups.as_integers(found, text)
    flat = [value for group in values for value in group]
    if notation is Notation.ONE_LINE or len(flat) == len(values):
        return notations.one_line(flat, reduce)
    if listed and len(set(flat)) < len(flat):
        return None  # pairs of position and value
    return groups.side_by_side(values, text)


def _digit_entries(text: str, words: list[str], brackets: str) -> list[str]:
    """The entries of a text in which no separator stands between digits, else nothing."""
    if len(words) == 1:
        whole = re.fullmatch(r"([0-9]+)(?:\.0*)?", words[0])
        return list(whole[1]) if whole else []
    if not brackets or re.search(r"\d[^\d()\[\]{}]+\d|,", text):
        return []
    if groups.has_distinct_digits(digits := "".join(words)):
        return list(digits)
    compact = text.strip(" \t\n\"'").replace("{", "(").replace("}", ")")
    return re.findall(r"(?<=\()[0-9]+|[0-9]", compact) if _COMPACT.fullmatch(compact) else []


def _read_digits(entries: list[str], reduce: bool) -> Reading:
    if len(entries) >= 10 and len(set(entries)) < len(entries) and max(map(len, entries)) == 1:
        raise PermutationError(
            f"'{excerpt(''.join(entries))}' has {len(entries):,} digits, and digits alone are one "
            "entry each. Entries above 9 need separators, as in 10 2 1."
        )
    return notations.one_line(numbers.integers(entries, str), reduce)
