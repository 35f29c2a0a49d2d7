"""Prints the text form of `analyze`: one named fact to a line, and the tables of --cells."""

import shutil
import sys
from collections.abc import Iterator, Sequence
from string import digits
from textwrap import wrap

from bootperc import Algorithm, Permutation, cell_tables, decimal, limits
from bootperc.engine.final_bracketings import bracketings
from bootperc.pages import wording
from bootperc_tui.cli import messages

_NAME_WIDTH = 13
_NARROWEST_FACT = 30
_MOST_LINES_OF_A_FACT = 4
_ROOM_FOR_THE_MIDDLE = 52
"""The characters for the words in the middle of a shortened fact, and for its ragged line ends."""


def print_report(permutation: Permutation, cells: bool) -> None:
    """Print the facts, and with `cells` the tables of each cell's round and L(c).

    On a terminal, the middle of a long fact is left out.
    """
    # The tables are computed before anything is printed, since they may be refused.
    table_lines = list(_table_lines(permutation)) if cells else []
    is_terminal = sys.stdout.isatty()
    width = max(shutil.get_terminal_size().columns - _NAME_WIDTH, _NARROWEST_FACT)
    longest = _MOST_LINES_OF_A_FACT * width
    indented_line_break = "\n" + " " * _NAME_WIDTH

    has_shortened = False
    for name, fact in _facts(permutation):
        text = str(fact)
        if is_terminal:
            if len(text) > longest:
                text = _without_middle(text, longest)
                has_shortened = True
            text = indented_line_break.join(wrap(text, width))
        print(f"{name:<{_NAME_WIDTH}}{text}")

    for line in table_lines:
        print(line)
    if has_shortened:
        messages.note("Long lines are folded. For all of them, add > FILE, | less or --json.")


def _without_middle(text: str, room: int) -> str:
    """Return the two ends of a text, with the length of what is left out between them."""
    end_length = (room - _ROOM_FOR_THE_MIDDLE) // 2
    head = text[:end_length]
    tail = text[-end_length:]
    if not text.isdigit():
        # Part of an entry would read as another number, so the digits at each cut are dropped.
        # A text that is one long count must keep its digits, or nothing would be left.
        head = head.rstrip(digits)
        tail = tail.lstrip(digits)
    left_out = len(text) - len(head) - len(tail)
    return f"{head.rstrip()} … {left_out:,} characters … {tail.lstrip()}"


def _facts(permutation: Permutation) -> Iterator[tuple[str, object]]:
    yield "permutation", permutation
    yield "n", permutation.n
    yield "verdict", wording.describe_classes(permutation)
    yield "components", "".join(wording.component_texts(permutation))
    tiles = (f"{size}×{size} at ({row}, {col})" for row, col, size in permutation.tiles)
    yield "tiles", ", ".join(tiles)
    yield "condensed", permutation.condensed
    yield "mutations", permutation.mutations
    yield "rounds", permutation.rounds
    yield "depth", permutation.depth
    if permutation.n <= limits.TREES:
        yield "trees", decimal(permutation.trees)
    # The bracketings come in the order of the enum: left, right, sweep.
    yield from zip(Algorithm, bracketings(permutation.values, permutation.tiles.sizes), strict=True)
    if witness := permutation.witness:
        positions = ", ".join(map(str, witness.positions))
        yield "witness", f"{wording.describe_witness(permutation)} (positions {positions})"


def _table_lines(permutation: Permutation) -> Iterator[str]:
    tables = cell_tables(permutation)
    for name, table in (("round", tables.round), ("least steps, L(c)", tables.least_steps)):
        yield ""
        yield name
        yield from _aligned_rows(table)


def _aligned_rows(table: Sequence[Sequence[int | None]]) -> Iterator[str]:
    rows = [["·" if value is None else str(value) for value in row] for row in table]
    width = max(len(text) for row in rows for text in row)
    for row in rows:
        yield " ".join(text.rjust(width) for text in row)
