"""What the commands share: their options, their input and their progress bar."""

import os
import random
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from pathlib import Path
from typing import Annotated, Any

import typer
from typer._types import TyperChoice
from typer.core import TyperCommand

from bootperc import (
    Algorithm,
    BootpercError,
    Notation,
    Order,
    PermutationClass,
    Run,
    StepKind,
    __version__,
)
from bootperc.choices import SEPARABLE
from bootperc.errors import excerpt
from bootperc.limits import Progress
from bootperc.reading.files import read_text
from bootperc.reading.opening import Setup, open_run
from bootperc.support import saving
from bootperc_tui.cli import ending


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"bootperc {__version__}")
        raise typer.Exit


class _ClassChoice(TyperChoice[PermutationClass]):
    """The choice of a class, which also takes the other name of the full permutations."""

    def convert(self, value: Any, param: Any, ctx: Any) -> PermutationClass:
        if value == SEPARABLE:
            return PermutationClass.FULL
        return super().convert(value, param, ctx)


Words = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[PERMUTATION]",
        help="Such as 1324, or 10 2 1 ... with separators.",
        show_default=False,
    ),
]
File = Annotated[
    str | None,
    typer.Option(
        "--file",
        metavar="PATH",
        help="Read the permutation, or a JSON trace, from a file; - is standard input.",
    ),
]
NotationOption = Annotated[Notation, typer.Option("--notation", help="How to read round groups.")]
Reduce = Annotated[
    bool, typer.Option("--reduce", help="Read distinct numbers with gaps as their reduced form.")
]
AsBracketed = Annotated[
    bool,
    typer.Option("--as-bracketed", help="The input is a bracketing: take its merges as written."),
]
AlgorithmOption = Annotated[
    Algorithm | None,
    typer.Option("--algorithm", help="The merging algorithm.", show_default="left"),
]
StepOption = Annotated[
    StepKind | None, typer.Option("--step", help="The size of a step.", show_default="merge")
]
OrderOption = Annotated[
    Order | None,
    typer.Option("--order", help="How a mutation picks its cell.", show_default="guided"),
]
Seed = Annotated[
    int | None, typer.Option("--seed", metavar="N", help="Makes random choices repeat.")
]
Force = Annotated[bool, typer.Option("--force", help="Overwrite the file if it exists.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Size = Annotated[
    int, typer.Argument(metavar="N", help="The size of the permutations.", show_default=False)
]
ClassOption = Annotated[
    PermutationClass,
    typer.Option(
        "--class",
        click_type=_ClassChoice(PermutationClass),
        help=f"The class of permutations. Another name for full is {SEPARABLE}.",
    ),
]
Version = Annotated[
    bool,
    typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version."),
]


class Command(TyperCommand):
    """A command that says so when an option is given twice, since only the last one counts."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not ctx.resilient_parsing:  # as it is while a shell asks for completions
            values, _, given = self.make_parser(ctx).parse_args(list(args))
            for option, times in Counter(given).items():
                if times > 1 and isinstance(last := values[option.name or ""], str):
                    name = option.opts[0]
                    ending.note(f"Note: Only the last {name} counts: '{excerpt(last, 60)}'.")
        return super().parse_args(ctx, args)


def new_app() -> typer.Typer:
    return typer.Typer(
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


def input_text(words: list[str] | None, file: str | None) -> str:
    """The text given as arguments or in a file."""
    if words and file is not None:
        raise BootpercError("Give a permutation or --file, not both.")
    if words == ["-"]:
        file = "-"
    if file is not None:
        return read_text(file)
    if not words:
        raise BootpercError(
            "Give a permutation, such as 1324, or --file PATH (- is standard input)."
        )
    if len(words) == 1 and words[0][-1:].isalpha() and os.path.isfile(words[0]):  # noqa: PTH113
        raise BootpercError(
            f"'{excerpt(words[0], 60)}' is a file. To read it, put --file before it."
        )
    return " ".join(words)


def opened_run(
    text: str,
    notation: Notation,
    reduce: bool,
    as_bracketed: bool,
    algorithm: Algorithm | None,
    order: Order | None,
    seed: int | None,
    vet: Callable[[Run], object],
) -> Run:
    """The run that a text and the options ask for. The reader's notes are printed."""
    if seed is None:
        seed = fresh_seed() if order is Order.RANDOM else 0
    with progress_bar("Opening") as progress:
        run, notes, _ = open_run(
            text,
            Setup(seed=seed),
            notation=notation,
            reduce=reduce,
            as_bracketed=as_bracketed,
            algorithm=algorithm,
            order=order,
            vet=vet,
            progress=progress,
        )
    for note in notes:
        ending.note(f"Note: {note}")
    return run


def output_path(name: str, force: bool) -> Path:
    path = saving.destination(name)
    if saving.would_replace(path) and not force:
        raise BootpercError(f"{saving.shown(path)} exists. Add --force to overwrite it.")
    return path


def fresh_seed() -> int:
    """Short enough to read off the screen and type again."""
    return random.randrange(10_000)


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """A bar on standard error, if that is a terminal and the work turns out to be long."""
    due = time.monotonic() + 0.3
    with ExitStack() as stack:

        @cache
        def bar() -> Progress:
            from rich.console import Console
            from rich.progress import Progress as Bar

            display = Bar(console=Console(stderr=True), transient=True, redirect_stdout=False)
            task = stack.enter_context(display).add_task(label, total=1)
            return lambda fraction: display.update(task, completed=fraction)

        def report(fraction: float) -> None:
            nonlocal due
            if time.monotonic() > due:
                due = time.monotonic() + 0.05
                if sys.stderr.isatty():
                    bar()(fraction)

        yield report
