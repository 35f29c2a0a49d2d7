"""The arguments and options that several commands share.

Each is a type annotation. A command takes the option by giving a parameter that type, as in
`force: options.Force = False`.
"""

from typing import Annotated, Any

import typer
from typer._types import TyperChoice  # private, but Typer has no public class for a choice

from bootperc import Algorithm, Notation, Order, PermutationClass, StepKind, __version__
from bootperc.choices import SEPARABLE


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"bootperc {__version__}")
        raise typer.Exit


class _ClassChoice(TyperChoice[PermutationClass]):
    """The choice of a class, which also takes "separable" as a name for the full class."""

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
NotationOption = Annotated[
    Notation, typer.Option("--notation", help="How to read numbers in round brackets.")
]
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
Part = Annotated[
    int | None,
    typer.Option("--part", metavar="K", help="Only this part of the course. See bootperc paper."),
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
