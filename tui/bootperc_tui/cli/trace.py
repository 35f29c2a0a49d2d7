"""`bootperc trace`."""

import os
import sys
from typing import Annotated

import typer

from bootperc import BootpercError, Notation, Run, StepKind, saving
from bootperc_tui import formats
from bootperc_tui.cli import common, ending
from bootperc_tui.formats import Format, check_slides, format_of, render, whole_run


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
    slides: Annotated[
        bool, typer.Option("--slides", help="One step a page, as pdf, tex (Beamer) or html.")
    ] = False,
    force: common.Force = False,
    notation: common.NotationOption = Notation.AUTO,
    reduce: common.Reduce = False,
) -> None:
    """Print or write every step of a run. A saved trace keeps its steps unless --step is given."""
    path = None if output is None or output == "-" else common.output_path(output, force)
    if slides and not (path or format):
        raise BootpercError("Slides need a file, as in -o talk.pdf, talk.tex or talk.html.")
    format = format or (format_of(path) if path else _terminal_format())
    if slides:
        check_slides(format)
    if format is Format.PDF and path is None and sys.stdout.isatty():
        raise BootpercError("A terminal cannot show a PDF. Name a file, as in -o trace.pdf.")

    def vet(saved: Run) -> None:
        if step or not saved.recorded:
            formats.check_whole_run(saved, step or StepKind.MERGE, format)
        else:
            saved.seek(saved.recorded)
            formats.check_steps(saved, format)

    text = common.input_text(words, file)
    run = common.opened_run(text, notation, reduce, algorithm, order, seed, vet)
    with common.progress_bar("Running") as progress:
        if step or not run.recorded:
            run = whole_run(run, step or StepKind.MERGE, format, progress)
        else:
            run.seek(run.recorded)
    for note in formats.notes(run.permutation.n, format):
        ending.note(f"Note: {note}")
    if path is None:
        for piece in render(run, format, slides=slides):
            _ = (
                sys.stdout.write(piece)
                if isinstance(piece, str)
                else sys.stdout.buffer.write(piece)
            )
        return
    with common.progress_bar("Writing") as progress:
        saving.save(path, render(run, format, slides=slides, progress=progress))
    ending.note(f"Wrote {saving.shown(path)}.")


def _terminal_format() -> Format:
    if os.environ.get("NO_COLOR"):
        return Format.TXT
    in_colour = sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return Format.ANSI if in_colour or os.environ.get("FORCE_COLOR") else Format.TXT
