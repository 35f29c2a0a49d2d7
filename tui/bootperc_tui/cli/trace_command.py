"""`bootperc trace`."""

import sys
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, Notation
from bootperc.choices import Choice
from bootperc_tui.cli import common


class Format(Choice):
    TXT = "txt"
    ANSI = "ansi"
    HTML = "html"
    SVG = "svg"
    RTF = "rtf"
    TEX = "tex"
    PDF = "pdf"
    JSON = "json"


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
    as_bracketed: common.AsBracketed = False,
) -> None:
    """Print or write every step of a run. A saved trace keeps its steps unless --step is given."""
    from bootperc import writers
    from bootperc.documents.document import checked, format_of
    from bootperc_tui.cli.output import terminal_format, write

    path = None if output is None or output == "-" else common.output_path(output, force)
    if slides and not (path or format):
        raise BootpercError("Slides need a file, as in -o talk.pdf, talk.tex or talk.html.")
    offered = writers.SLIDES if slides else list(Format)
    chosen = format or (format_of(path, offered) if path else terminal_format())
    if chosen == "pdf" and path is None and sys.stdout.isatty():
        raise BootpercError("A terminal cannot show a PDF. Name a file, as in -o trace.pdf.")

    def vet(saved: bootperc.Run) -> None:
        checked(bootperc.document(saved, slides, step=step), chosen)

    text = common.input_text(words, file)
    run = common.opened_run(text, notation, reduce, as_bracketed, algorithm, order, seed, vet)
    write(bootperc.document(run, slides, step=step), path, chosen)
