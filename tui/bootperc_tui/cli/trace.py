"""`bootperc trace`."""

import os
import sys
from typing import Annotated

import typer

from bootperc import BootpercError, Notation, Order, StepKind
from bootperc.reading.opening import Setup, open_run
from bootperc_tui import saving
from bootperc_tui.cli import common, ending
from bootperc_tui.formats import Format, format_of, render, whole_run


def trace(
    words: common.Words = None,
    file: common.File = None,
    step: common.StepOption = None,
    algorithm: common.AlgorithmOption = None,
    order: common.OrderOption = None,
    seed: common.Seed = None,
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write here; the extension picks the format."
        ),
    ] = None,
    format: Annotated[
        Format | None, typer.Option("--format", help="The format, whatever the extension.")
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Overwrite the file if it exists.")
    ] = False,
    notation: common.NotationOption = Notation.AUTO,
    reduce: common.Reduce = False,
) -> None:
    """Print or write every step of a run. A saved trace keeps its steps unless --step is given."""
    path = None if output in (None, "-") else saving.destination(output or "")
    if path and saving.would_replace(path) and not force:
        raise BootpercError(f"{saving.shown(path)} exists. Add --force to overwrite it.")
    format = format or (format_of(path) if path else _terminal_format())
    if seed is None:
        seed = common.fresh_seed() if order is Order.RANDOM else 0
    text = common.input_text(words, file)
    with common.progress_bar("Running") as progress:
        run, notes, _ = open_run(
            text,
            Setup(seed=seed),
            notation=notation,
            reduce=reduce,
            algorithm=algorithm,
            order=order,
            progress=progress,
        )
        if step or not run.recorded:
            run = whole_run(run, step or StepKind.MERGE, format, progress)
        else:
            run.seek(run.recorded)
    for note in notes:
        ending.note(f"Note: {note}")
    if path is None:
        sys.stdout.writelines(render(run, format))
        return
    with common.progress_bar("Writing") as progress:
        saving.save(path, render(run, format, progress=progress))
    ending.note(f"Wrote {saving.shown(path)}.")


def _terminal_format() -> Format:
    if os.environ.get("NO_COLOR"):
        return Format.TXT
    in_colour = sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return Format.ANSI if in_colour or os.environ.get("FORCE_COLOR") else Format.TXT
