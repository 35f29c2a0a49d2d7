"""The command `bootperc exercises`."""

from typing import Annotated

import typer

from bootperc_tui.cli import arguments, messages, options


def exercises(
    part: options.Part = None,
    count: Annotated[
        int | None,
        typer.Option(
            "--count", metavar="N", help="How many exercises.", show_default="10, or 6 for a part"
        ),
    ] = None,
    seed: Annotated[
        int | None,
        typer.Option(
            "--seed", metavar="S", help="Picks the sheet. The same seed always gives the same one."
        ),
    ] = None,
    answers: Annotated[
        bool, typer.Option("--answers", help="Give the same sheet with worked answers.")
    ] = False,
    output: Annotated[
        str | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write .pdf, .html, .tex or .txt."),
    ] = None,
    as_json: options.Json = False,
    force: options.Force = False,
) -> None:
    """Make a worksheet on the course, with or without its answers."""
    from bootperc.documents.document import format_of
    from bootperc.documents.worksheet import FORMATS, Worksheet
    from bootperc_tui.cli.output import write_document

    path = arguments.optional_output_path(output, force)
    format = format_of(path, FORMATS) if path else "txt"
    worksheet = Worksheet(part, count, seed, answers)
    if path or not as_json:
        write_document(worksheet, path, format)
    if as_json:
        print(worksheet.as_json())
    if seed is None:
        messages.note(f"To get this sheet again, or its answers, give {worksheet.options}.")
