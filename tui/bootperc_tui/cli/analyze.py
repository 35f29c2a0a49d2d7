"""`bootperc analyze`."""

import json
import sys
from collections.abc import Iterator
from typing import Annotated

import typer

from bootperc import Algorithm, BootpercError, Merging, Notation, Permutation, cell_tables, read
from bootperc.figures import wording
from bootperc.reading.reader import read_batch
from bootperc_tui.cli import common, ending


def analyze(
    words: common.Words = None,
    file: common.File = None,
    batch: Annotated[
        str | None,
        typer.Option(
            metavar="FILE", help="Read one permutation a line, and print one JSON object a line."
        ),
    ] = None,
    cells: Annotated[bool, typer.Option("--cells", help="Add each cell's round and L(c).")] = False,
    as_json: common.Json = False,
    notation: common.NotationOption = Notation.AUTO,
    reduce: common.Reduce = False,
) -> None:
    """Say how a permutation percolates: its verdict, tiles, components and bracketings."""
    if batch is not None:
        if words or file is not None:
            raise BootpercError("Give a permutation, --file or --batch, but only one of them.")
        _batch(batch, notation, reduce, cells)
        return
    reading = read(common.input_text(words, file), notation=notation, reduce=reduce)
    for note in reading.notes:
        ending.note(f"Note: {note}")
    if as_json:
        print(json.dumps(_report(reading.permutation, cells)))
    else:
        tables = list(_table_lines(reading.permutation)) if cells else []
        for name, fact in _facts(reading.permutation):
            print(f"{name:<13}{fact}")
        sys.stdout.writelines(f"{line}\n" for line in tables)


def _batch(path: str, notation: Notation, reduce: bool, cells: bool) -> None:
    failed = False
    for number, result in read_batch(path, notation=notation, reduce=reduce):
        try:
            if isinstance(result, BootpercError):
                raise result
            print(json.dumps(_report(result.permutation, cells)), flush=path == "-")
        except BootpercError as error:
            ending.note(f"Error: line {number}: {error}")
            failed = True
            continue
        for note in result.notes:
            ending.note(f"Note: line {number}: {note}")
    if failed:
        raise typer.Exit(2)


def _report(permutation: Permutation, cells: bool) -> dict[str, object]:
    tables = cell_tables(permutation) if cells else None
    witness = permutation.witness
    report: dict[str, object] = {
        "n": permutation.n,
        "permutation": permutation.values,
        "full": permutation.is_full,
        "no_growth": permutation.is_no_growth,
        "indecomposable": permutation.is_indecomposable,
        "components": permutation.components,
        "tiles": [{"row": row, "col": col, "size": size} for row, col, size in permutation.tiles],
        "condensed": permutation.condensed.values,
        "blocks": [block.values for block in permutation.blocks],
        "mutations": permutation.mutations,
        "bracketing": {name: Merging(permutation, name).bracketing() for name in Algorithm},
        "witness": witness and witness._asdict(),
    }
    if tables:
        report |= {"round": tables.round, "least_steps": tables.least_steps}
    return report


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
    for algorithm in Algorithm:
        yield algorithm, Merging(permutation, algorithm).bracketing()
    if witness := permutation.witness:
        positions = ", ".join(map(str, witness.positions))
        yield "witness", f"{wording.witness(permutation)} (positions {positions})"


def _table_lines(permutation: Permutation) -> Iterator[str]:
    tables = cell_tables(permutation)
    for name, table in (("round", tables.round), ("least steps, L(c)", tables.least_steps)):
        texts = [["·" if value is None else str(value) for value in row] for row in table]
        width = max(len(text) for row in texts for text in row)
        yield from ("", name, *(" ".join(text.rjust(width) for text in row) for row in texts))
