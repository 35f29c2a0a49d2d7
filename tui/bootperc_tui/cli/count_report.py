"""Prints rows of counts as text, as a table, as JSON or as a b-file.

Each count has a key, such as "no_growth", which is its name in JSON, in a table and after --only.
"""

import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

import bootperc
from bootperc import PermutationClass, decimal, limits
from bootperc.counting.counts import count_limit
from bootperc.pages import wording
from bootperc_tui.cli import messages
from bootperc_tui.cli.bfile import print_bfile

ALL_PERMUTATIONS = "permutations"
BY_TILES = "by_tiles"
CLASSES = {
    ALL_PERMUTATIONS: PermutationClass.ANY,
    "full": PermutationClass.FULL,
    "full_indecomposable": PermutationClass.FULL_INDECOMPOSABLE,
    "indecomposable": PermutationClass.INDECOMPOSABLE,
    "no_growth": PermutationClass.NO_GROWTH,
}
LIMITS = {key: count_limit(kind) for key, kind in CLASSES.items()} | {BY_TILES: limits.SLOW_COUNTS}
"""The largest n for each key."""

_NAME_WIDTH = 21
_LARGEST_ALIGNED_N = 30
"""Past this n the counts are too wide for aligned columns to help."""

Count: TypeAlias = int | list[int] | None
"""The size of a class, the list of counts by tiles, or None for a count past its limit."""


class Row(NamedTuple):
    """The counts for one size, by their keys."""

    n: int
    counts: dict[str, Count]


def count_text(count: Count) -> str:
    """Write a count with all its digits. A list is separated by spaces, and None is empty."""
    if count is None:
        return ""
    if isinstance(count, list):
        return " ".join(map(decimal, count))
    return decimal(count)


def row_as_json(row: Row) -> str:
    """Write a row as JSON. The counts are strings, since many readers round a large number."""
    fields: dict[str, object] = {"n": row.n}
    for key, count in row.counts.items():
        if count is None:
            fields[key] = None
        elif isinstance(count, list):
            fields[key] = [decimal(term) for term in count]
        else:
            fields[key] = decimal(count)
    return json.dumps(fields)


def print_json_array(last_size: int, rows: Iterable[Row]) -> None:
    """Print the rows from size 1 on as one JSON array, with a line for each row."""
    for row in rows:
        opening = "[" if row.n == 1 else " "
        closing = "]" if row.n == last_size else ","
        print(opening + row_as_json(row) + closing)


def print_named_counts(row: Row) -> None:
    """Print a line for each count of one size, with each class's share of all permutations."""
    print(f"{'n':<{_NAME_WIDTH}}{row.n}")
    permutations = row.counts[ALL_PERMUTATIONS]
    for key, count in row.counts.items():
        name = "by tiles" if key == BY_TILES else wording.CLASSES[CLASSES[key]].words
        line = f"{name:<{_NAME_WIDTH}}{count_text(count) or '-'}"
        if key != ALL_PERMUTATIONS and isinstance(count, int) and isinstance(permutations, int):
            line += f"  ({wording.share_text(count, permutations)})"
        print(line)


def print_table(last_size: int, keys: list[str], rows: Iterable[Row], *, as_csv: bool) -> None:
    """Print a header and the rows, as CSV or in columns."""
    separator = "," if as_csv else "  "
    missing = "" if as_csv else "-"
    if as_csv or last_size > _LARGEST_ALIGNED_N or BY_TILES in keys:
        widths = [0] * (1 + len(keys))
    else:
        longest_count = len(decimal(bootperc.count(last_size)))
        widths = [len(str(last_size)), *(max(longest_count, len(key)) for key in keys)]

    def print_line(fields: Sequence[str]) -> None:
        print(separator.join(map(str.rjust, fields, widths)))

    print_line(["n", *keys])
    for row in rows:
        print_line([str(row.n), *(count_text(row.counts[key]) or missing for key in keys)])


def print_sequence(key: str, rows: Iterable[Row]) -> None:
    """Print one count of each row as a b-file, with the indexes that the OEIS uses for it."""
    if key == BY_TILES:
        messages.note("this is the triangle T(n, m) read by rows, with its index from 1.")
        terms = (term for row in rows for term in count_text(row.counts[key]).split())
        print_bfile(enumerate(terms, 1))
        return

    name = wording.CLASSES[CLASSES[key]]
    if name.first_index == 1:
        messages.note(f"these are the terms of {name.oeis}, whose index is n.")
        print(0, 1)  # these sequences start with the empty permutation
        print_bfile((row.n, count_text(row.counts[key])) for row in rows)
    else:
        messages.note(f"these are the terms of {name.oeis}, whose index is n − 1.")
        print_bfile((row.n - 1, count_text(row.counts[key])) for row in rows)
