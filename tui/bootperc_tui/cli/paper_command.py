"""`bootperc paper`."""

import re
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, Notation
from bootperc_tui.cli import common, ending


def _results_to_complete(incomplete: str) -> list[tuple[str, str]]:
    """Return each result's name, or its numbers once a digit is typed, with a description."""
    from bootperc.documents.proofs.index import RESULTS, short_name

    if incomplete[:1].isdigit():
        return [
            (number, result.title)
            for result in RESULTS
            for number in re.findall(r"\d\.\d+", result.label)
        ]
    names = [(short_name(result), result.label) for result in RESULTS]
    return [*names, ("tour", "All the results")]


def paper(
    result: Annotated[
        str | None,
        typer.Argument(
            metavar="[RESULT]",
            help="A number or a word, such as 4.6, '(15)' or half-lemma; or tour, for them all.",
            show_default=False,
            autocompletion=_results_to_complete,
        ),
    ] = None,
    words: common.Words = None,
    n: Annotated[
        int | None, typer.Option("--n", metavar="N", help="The size, in place of a permutation.")
    ] = None,
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write .txt, or slides as .pdf, .html or .tex."
        ),
    ] = None,
    file: common.File = None,
    force: common.Force = False,
    notation: common.NotationOption = Notation.AUTO,
    reduce: common.Reduce = False,
    as_bracketed: common.AsBracketed = False,
) -> None:
    """List the paper's results, or go through the argument for one of them."""
    from bootperc.documents.document import format_of
    from bootperc.documents.paper import FORMATS, contents_page
    from bootperc_tui.cli.output import show, write

    if result is None:
        if n is not None or output is not None or file is not None:
            raise BootpercError("Name a result, such as 4.6, or tour. bootperc paper lists them.")
        show(contents_page())
        return
    path = None if output is None or output == "-" else common.output_path(output, force)
    format = format_of(path, FORMATS) if path else "txt"
    subject: bootperc.Permutation | bootperc.Merging | None = None
    if as_bracketed:
        text = common.input_text(words, file)
        subject = common.opened_run(text, notation, reduce, True, None, None, None, bool).merging
    elif words or file is not None:
        reading = bootperc.read(common.input_text(words, file), notation=notation, reduce=reduce)
        subject = reading.permutation
        for note in reading.notes:
            ending.note(f"Note: {note}")
    write(bootperc.paper(result, subject, n=n), path, format)
