"""`bootperc figure`."""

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
from bootperc_tui.cli import common, ending


def figure(
    words: common.Words = None,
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
    file: common.File = None,
    step: common.StepOption = None,
    algorithm: common.AlgorithmOption = None,
    order: common.OrderOption = None,
    seed: common.Seed = None,
    force: common.Force = False,
    notation: common.NotationOption = Notation.AUTO,
    reduce: common.Reduce = False,
    as_bracketed: common.AsBracketed = False,
) -> None:
    """Write a picture of chosen steps, and nothing else, for a paper or a talk."""
    from bootperc.documents.document import format_of
    from bootperc.writers import PICTURES
    from bootperc_tui.cli.output import write

    if output is None or output == "-":
        raise BootpercError("Name the file to write, as in -o figure.pdf.")
    format = format_of(path := common.output_path(output, force), PICTURES)
    text = common.input_text(words, file)
    picture_of = partial(
        bootperc.figure,
        frames=frames,
        show=show,
        style=style,
        overlay=overlay,
        columns=columns,
        width=width,
        step=step,
    )
    run = common.opened_run(
        text,
        notation,
        reduce,
        as_bracketed,
        algorithm,
        order,
        seed,
        lambda run: picture_of(run).check(path),
    )
    write(picture_of(run), path, format)
    if order is Order.RANDOM and seed is None:
        ending.note(f"Note: --seed {run.seed} repeats this order.")
