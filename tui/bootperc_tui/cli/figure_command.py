"""The command `bootperc figure`."""

from functools import partial
from typing import Annotated

import typer

import bootperc
from bootperc import (
    BootpercError,
    FigureContent,
    FigureOverlay,
    FigureStyle,
    Notation,
    Order,
)
from bootperc_tui.cli import arguments, messages, options


def figure(
    words: options.Words = None,
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write here, as .tex, .svg, .pdf, .png or .gif."
        ),
    ] = None,
    frames: Annotated[
        str | None,
        typer.Option(
            metavar="STEPS",
            help="The steps to show, as in 0,2,-1 or 3..6 or 50%.",
            show_default="all",
        ),
    ] = None,
    show: Annotated[
        FigureContent, typer.Option(help="What each frame shows.")
    ] = FigureContent.MATRIX,
    style: Annotated[
        FigureStyle, typer.Option(help="print is black and white; digits is 0/1 matrices.")
    ] = FigureStyle.COLOUR,
    overlay: Annotated[FigureOverlay | None, typer.Option(help="As in the explorer.")] = None,
    columns: Annotated[int | None, typer.Option(metavar="K", help="Frames in a row.")] = None,
    width: Annotated[
        str | None, typer.Option(metavar="W", help="The total width, as in 12cm or 800px.")
    ] = None,
    file: options.File = None,
    step: options.StepOption = None,
    algorithm: options.AlgorithmOption = None,
    order: options.OrderOption = None,
    seed: options.Seed = None,
    force: options.Force = False,
    notation: options.NotationOption = Notation.AUTO,
    reduce: options.Reduce = False,
    as_bracketed: options.AsBracketed = False,
) -> None:
    """Write a picture of chosen steps, and nothing else, for a paper or a talk."""
    from bootperc.documents.document import format_of
    from bootperc.writers import PICTURES
    from bootperc_tui.cli.output import write_document

    path = arguments.optional_output_path(output, force)
    if path is None:
        raise BootpercError("Name the file to write, as in -o figure.pdf.")
    format = format_of(path, PICTURES)

    figure_of = partial(
        bootperc.figure,
        frames=frames,
        show=show,
        style=style,
        overlay=overlay,
        columns=columns,
        width=width,
        step=step,
    )
    run = arguments.read_run(
        arguments.input_text(words, file),
        notation=notation,
        reduce=reduce,
        as_bracketed=as_bracketed,
        algorithm=algorithm,
        order=order,
        seed=seed,
        check_early=lambda run: figure_of(run).check(path),
    )
    write_document(figure_of(run), path, format)
    if order is Order.RANDOM and seed is None:
        messages.note(f"--seed {run.seed} repeats this order.")
