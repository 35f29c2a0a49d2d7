"""The command `bootperc analyze`, for one permutation or for a whole file of them."""

import gc
import sys
from collections.abc import Iterator
from itertools import chain, islice
from typing import Annotated

import typer

from bootperc import BootpercError, Notation, Permutation
from bootperc.reading.result import Answer
from bootperc_tui.cli import arguments, ending, messages, options
from bootperc_tui.cli.csv_report import HEADER, csv_row
from bootperc_tui.cli.json_report import report
from bootperc_tui.cli.text_report import print_report


def analyze(
    words: options.Words = None,
    file: options.File = None,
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
    as_json: options.Json = False,
    as_csv: Annotated[
        bool, typer.Option("--csv", help="Print a table, with a row for each permutation.")
    ] = False,
    notation: options.NotationOption = Notation.AUTO,
    reduce: options.Reduce = False,
) -> None:
    """Say how a permutation percolates: its verdict, tiles, components and bracketings."""
    if as_csv and as_json:
        raise BootpercError("Choose one of --json and --csv.")
    if as_csv and cells:
        raise BootpercError("The tables of --cells do not fit in a row of --csv. Use --json.")

    if batch is None:
        if column is not None:
            raise BootpercError("--column picks a column of the table that --batch FILE reads.")
        text = arguments.input_text(words, file)
        permutation = arguments.read_permutation(text, notation, reduce)
        _print_one(permutation, as_json=as_json, as_csv=as_csv, cells=cells)
        return

    if words or file is not None:
        raise BootpercError("Give a permutation, --file or --batch, but only one of them.")
    from bootperc.reading.batch import read_batch

    answers = read_batch(batch, notation=notation, reduce=reduce, column=column)
    # A program that feeds standard input may wait for each answer before it sends more.
    flush_each_line = batch == arguments.STANDARD_STREAM
    _print_batch(answers, as_csv=as_csv, cells=cells, flush_each_line=flush_each_line)


def _print_one(permutation: Permutation, *, as_json: bool, as_csv: bool, cells: bool) -> None:
    # A large permutation makes millions of objects that all live to the end. The garbage
    # collector would only waste time on them.
    gc.disable()
    try:
        if as_json:
            sys.stdout.writelines(report(permutation, cells))
        elif as_csv:
            sys.stdout.write(HEADER + csv_row(permutation))
        else:
            print_report(permutation, cells)
    finally:
        gc.enable()


def _print_batch(
    answers: Iterator[Answer], *, as_csv: bool, cells: bool, flush_each_line: bool
) -> None:
    """Print a line for each permutation. A bad one is reported, and the others still go on."""
    # Reading the first answer refuses a file that is bad as a whole, before a header is printed.
    first_answer = list(islice(answers, 1))
    if as_csv:
        sys.stdout.write(HEADER)

    has_failed = False
    for line_number, reading in chain(first_answer, answers):
        try:
            if isinstance(reading, BootpercError):
                raise reading
            if as_csv:
                sys.stdout.write(csv_row(reading.permutation))
            else:
                sys.stdout.write("".join(report(reading.permutation, cells)))
            if flush_each_line:
                sys.stdout.flush()
        except BootpercError as error:
            messages.error(f"line {line_number}: {error}")
            has_failed = True
            continue
        for note in reading.notes:
            messages.note(f"line {line_number}: {note}")
    if has_failed:
        raise typer.Exit(ending.BAD_INPUT_STATUS)
