"""The command `bootperc trace`."""

import sys
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, Notation
from bootperc.choices import Choice
from bootperc_tui.cli import arguments, options


class Format(Choice):
    """The values of --format."""

    TXT = "txt"
    ANSI = "ansi"
    HTML = "html"
    SVG = "svg"
    RTF = "rtf"
    TEX = "tex"
    PDF = "pdf"
    JSON = "json"


def trace(
    words: options.Words = None,
    file: options.File = None,
    step: options.StepOption = None,
    algorithm: options.AlgorithmOption = None,
    order: options.OrderOption = None,
    seed: options.Seed = None,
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
    force: options.Force = False,
    notation: options.NotationOption = Notation.AUTO,
    reduce: options.Reduce = False,
    as_bracketed: options.AsBracketed = False,
) -> None:
    """Print or write every step of a run. A saved trace keeps its steps unless --step is given."""
    from bootperc import writers
    from bootperc.documents.document import check_format, format_of
    from bootperc_tui.cli.output import terminal_format, write_document

    path = arguments.optional_output_path(output, force)
    if format:
        chosen_format = str(format)
    elif path:
        chosen_format = format_of(path, writers.SLIDES if slides else list(Format))
    elif slides:
        raise BootpercError("Slides need a file, as in -o talk.pdf, talk.tex or talk.html.")
    else:
        chosen_format = terminal_format()
    if chosen_format == "pdf" and path is None and sys.stdout.isatty():
        raise BootpercError("A terminal cannot show a PDF. Name a file, as in -o trace.pdf.")

    def document_of(run: bootperc.Run) -> bootperc.Document:
        return bootperc.document(run, slides, step=step)

    run = arguments.read_run(
        arguments.input_text(words, file),
        notation=notation,
        reduce=reduce,
        as_bracketed=as_bracketed,
        algorithm=algorithm,
        order=order,
        seed=seed,
        check_early=lambda run: check_format(document_of(run), chosen_format),
    )
    write_document(document_of(run), path, chosen_format)
