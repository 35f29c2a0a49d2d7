"""`bootperc analyze`."""

import gc
import shutil
import sys
from collections.abc import Iterator
from itertools import chain, islice
from string import digits
from textwrap import wrap
from typing import Annotated

import typer

from bootperc import (
    Algorithm,
    BootpercError,
    Notation,
    Permutation,
    cell_tables,
    decimal,
    limits,
    read,
)
from bootperc.engine.final_bracketings import bracketings
from bootperc.pages import wording
from bootperc.reading.result import Answer
from bootperc_tui.cli import common, ending
from bootperc_tui.cli.csv_report import HEADER, csv_row
from bootperc_tui.cli.json_report import report

_NAMES, _FOLDED_LINES = 13, 4


def analyze(
    words: common.Words = None,
    file: common.File = None,
    batch: Annotated[
        str | None,
        typer.Option(
            metavar="FILE",
            help="Read a list or a table of permutations, and print a line of JSON for each.",
        ),
    ] = None,
    column: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="The column of the table that --batch reads, by its header or its number from 1.",
        ),
    ] = None,
    cells: Annotated[bool, typer.Option("--cells", help="Add each cell's round and L(c).")] = False,
    as_json: common.Json = False,
    as_csv: Annotated[
        bool, typer.Option("--csv", help="Print a table, with a row for each permutation.")
    ] = False,
    notation: common.NotationOption = Notation.AUTO,
    reduce: common.Reduce = False,
) -> None:
    """Say how a permutation percolates: its verdict, tiles, components and bracketings."""
    if as_csv and as_json:
        raise BootpercError("Choose one of --json and --csv.")
    if as_csv and cells:
        raise BootpercError("The tables of --cells do not fit in a row of --csv. Use --json.")
    if batch is not None:
        if words or file is not None:
            raise BootpercError("Give a permutation, --file or --batch, but only one of them.")
        from bootperc.reading.batch import read_batch

        answers = read_batch(batch, notation=notation, reduce=reduce, column=column)
        _print_batch(answers, as_csv=as_csv, cells=cells, is_live=batch == "-")
        return
    if column is not None:
        raise BootpercError("--column picks a column of the table that --batch FILE reads.")
    reading = read(common.input_text(words, file), notation=notation, reduce=reduce)
    for note in reading.notes:
        ending.note(f"Note: {note}")
    gc.disable()  # what is made from here on has no cycles, and all of it is needed to the end
    try:
        if as_json:
            sys.stdout.writelines(report(reading.permutation, cells))
        elif as_csv:
            sys.stdout.write(HEADER + csv_row(reading.permutation))
        else:
            _print_facts(reading.permutation, cells)
    finally:
        gc.enable()


def _print_facts(permutation: Permutation, cells: bool) -> None:
    tables = list(_table_lines(permutation)) if cells else []
    width = max(shutil.get_terminal_size().columns - _NAMES, 30)
    folds, folded = sys.stdout.isatty(), False
    for name, fact in _facts(permutation):
        text = str(fact)
        if folds and len(text) > _FOLDED_LINES * width:
            text, folded = _folded(text, _FOLDED_LINES * width - 20), True
        if folds:
            text = f"\n{' ' * _NAMES}".join(wrap(text, width))
        print(f"{name:<{_NAMES}}{text}")
    sys.stdout.writelines(f"{line}\n" for line in tables)
    if folded:
        ending.note("Note: Long lines are folded. For all of them, add > FILE, | less or --json.")


def _folded(text: str, room: int) -> str:
    """Both ends, cut between numbers."""
    keep = (room - 32) // 2
    head, tail = text[:keep].rstrip(digits), text[-keep:].lstrip(digits)
    return f"{head.rstrip()} … {len(text) - len(head) - len(tail):,} characters … {tail.lstrip()}"


def _print_batch(answers: Iterator[Answer], *, as_csv: bool, cells: bool, is_live: bool) -> None:
    """Print a line for each permutation. A bad one is reported, and the status is then 2."""
    # A file that is refused as a whole is refused here, before a header has been printed.
    first_answer = list(islice(answers, 1))
    if as_csv:
        sys.stdout.write(HEADER)
    failed = False
    for number, result in chain(first_answer, answers):
        try:
            if isinstance(result, BootpercError):
                raise result
            if as_csv:
                sys.stdout.write(csv_row(result.permutation))
            else:
                sys.stdout.write("".join(report(result.permutation, cells)))
            if is_live:
                sys.stdout.flush()
        except BootpercError as error:
            ending.note(f"Error: line {number}: {error}")
            failed = True
            continue
        for note in result.notes:
            ending.note(f"Note: line {number}: {note}")
    if failed:
        raise typer.Exit(2)


def _facts(permutation: Permutation) -> Iterator[tuple[str, object]]:
    yield "permutation", permutation
    yield "n", permutation.n
    yield "verdict", wording.classes(permutation)
    yield "components", "".join(wording.component_texts(permutation))
    yield (
        "tiles",
        ", ".join(f"{size}×{size} at ({row}, {col})" for row, col, size in permutation.tiles),
    )
    yield "condensed", permutation.condensed
    yield "mutations", permutation.mutations
    yield "rounds", permutation.rounds
    yield "depth", permutation.depth
    if permutation.n <= limits.TREES:
        yield "trees", decimal(permutation.trees)
    yield from zip(Algorithm, bracketings(permutation.values, permutation.tiles.sizes), strict=True)
    if witness := permutation.witness:
        positions = ", ".join(map(str, witness.positions))
        yield "witness", f"{wording.witness(permutation)} (positions {positions})"


def _table_lines(permutation: Permutation) -> Iterator[str]:
    tables = cell_tables(permutation)
    for name, table in (("round", tables.round), ("least steps, L(c)", tables.least_steps)):
        texts = [["·" if value is None else str(value) for value in row] for row in table]
        width = max(len(text) for row in texts for text in row)
        yield from ("", name, *(" ".join(text.rjust(width) for text in row) for row in texts))
