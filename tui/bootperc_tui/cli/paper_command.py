"""The command `bootperc paper`."""

import re
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, Notation
from bootperc.choices import Cases
from bootperc_tui.cli import arguments, options


def _results_to_complete(incomplete: str) -> list[tuple[str, str]]:
    """Return what the shell offers for RESULT: the names, or the numbers once a digit is typed.

    Each offer comes with a description.
    """
    from bootperc.documents.proofs.index import RESULTS, short_name

    if incomplete[:1].isdigit():
        return [
            (number, result.title)
            for result in RESULTS
            for number in re.findall(r"\d\.\d+", result.label)
        ]
    names = [(short_name(result), result.label) for result in RESULTS]
    return [*names, ("tour", "The whole course")]


def paper(
    result: Annotated[
        str | None,
        typer.Argument(
            metavar="[RESULT]",
            help="A number or a word, such as 4.6, '(15)' or half-lemma; or tour, for the course.",
            show_default=False,
            autocompletion=_results_to_complete,
        ),
    ] = None,
    words: options.Words = None,
    n: Annotated[
        int | None, typer.Option("--n", metavar="N", help="The size, in place of a permutation.")
    ] = None,
    part: options.Part = None,
    cases: Annotated[
        Cases | None,
        typer.Option(
            "--cases",
            help="How many cases of a repeated step to show.",
            show_default="few for the tour, all for one result",
        ),
    ] = None,
    notes: Annotated[
        bool, typer.Option("--notes", help="Write lecture notes in place of slides. It needs -o.")
    ] = False,
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write .txt, or else .pdf, .html or .tex."
        ),
    ] = None,
    file: options.File = None,
    force: options.Force = False,
    notation: options.NotationOption = Notation.AUTO,
    reduce: options.Reduce = False,
    as_bracketed: options.AsBracketed = False,
) -> None:
    """List the course on the paper, or go through one result, one part or all of it."""
    from bootperc.documents.course.selection import FORMATS
    from bootperc.documents.document import format_of
    from bootperc.documents.paper import contents_page
    from bootperc.writers import SLIDES
    from bootperc_tui.cli.output import print_page, write_document

    if result is None:
        if notes or any(option is not None for option in (n, part, cases, output, file)):
            raise BootpercError("Name a result, such as 4.6, or tour. bootperc paper lists them.")
        print_page(contents_page())
        return

    if notes and output is None:
        raise BootpercError("Notes go into a file. Add -o notes.pdf, or end it in .html or .tex.")
    path = arguments.optional_output_path(output, force)
    format = format_of(path, SLIDES if notes else FORMATS) if path else "txt"

    subject: bootperc.Permutation | bootperc.Merging | None = None
    if as_bracketed:
        text = arguments.input_text(words, file)
        run = arguments.read_run(text, notation=notation, reduce=reduce, as_bracketed=True)
        subject = run.merging
    elif words or file is not None:
        text = arguments.input_text(words, file)
        subject = arguments.read_permutation(text, notation, reduce)
    write_document(
        bootperc.paper(result, subject, n=n, part=part, cases=cases, notes=notes), path, format
    )
