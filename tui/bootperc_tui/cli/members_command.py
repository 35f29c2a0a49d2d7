"""The commands `bootperc random` and `bootperc list`, which print members of a class."""

import re
import sys
from collections.abc import Iterable
from contextlib import nullcontext
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, EmptyClassError, Permutation, PermutationClass
from bootperc.errors import excerpt
from bootperc.limits import no_progress
from bootperc_tui.cli import messages, options

# A condition of --where: one value (rounds=6), a range (rounds=3..6) or an open one (rounds=3..).
_CONDITION = re.compile(
    r"""
    \s* (?P<statistic>[\w-]+) \s* = \s* (?P<least>[0-9]{1,15})
    (?P<range> \s* \.\. \s* (?P<most>[0-9]{1,15})? )? \s*
    """,
    re.VERBOSE,
)


def random(
    n: options.Size,
    kind: options.ClassOption = PermutationClass.ANY,
    count: Annotated[int, typer.Option(metavar="K", min=0, help="How many to print.")] = 1,
    slowest: Annotated[
        bool, typer.Option("--slowest", help="Draw among those that take the most rounds.")
    ] = False,
    seed: options.Seed = None,
) -> None:
    """Print uniformly random members of a class, one a line."""
    from bootperc.counting.slowest import slowest_members

    draws = slowest_members(n, kind, seed) if slowest else bootperc.samples(n, kind, seed)
    sys.stdout.writelines(_line(next(draws)) for _ in range(count))


def list_members(
    n: options.Size,
    kind: options.ClassOption = PermutationClass.ANY,
    where: Annotated[
        list[str] | None,
        typer.Option(
            metavar="S=V",
            help="Only those with a value, as in rounds=6 or depth=3..5. It can be repeated.",
        ),
    ] = None,
) -> None:
    """Print every member of a class in lexicographic order, one a line."""
    try:
        if where:
            _print_matches(n, kind, [_read_condition(text) for text in where])
        else:
            sys.stdout.writelines(map(_line, bootperc.members(n, kind)))
    except EmptyClassError as error:
        # An empty list is the right answer, not bad input.
        messages.note(str(error))


def _print_matches(n: int, kind: PermutationClass, conditions: Iterable[tuple[str, range]]) -> None:
    # If the members go to the terminal too, their lines would tear a progress bar apart.
    bar = nullcontext(no_progress) if sys.stdout.isatty() else messages.progress_bar("Searching")
    has_match = False
    with bar as update_bar:

        def progress(fraction: float) -> None:
            sys.stdout.flush()  # the next match may be long in coming
            update_bar(fraction)

        for member in bootperc.members_where(n, conditions, kind, progress=progress):
            sys.stdout.write(_line(member))
            has_match = True
    if not has_match:
        messages.note("No member has those values. bootperc stats shows which values occur.")


def _read_condition(text: str) -> tuple[str, range]:
    """Return the name of the statistic in a condition, and the values that it may have."""
    match = _CONDITION.fullmatch(text)
    if not match:
        raise BootpercError(
            f"'{excerpt(text)}' is no condition. Write it as rounds=6 or rounds=3..6."
        )
    least = int(match["least"])
    if match["most"]:
        most = int(match["most"])
    elif match["range"]:
        most = sys.maxsize
    else:
        most = least
    if most < least:
        raise BootpercError(f"The range {least}..{most} is empty. Put its least value first.")
    return match["statistic"].lower(), range(least, most + 1)


def _line(permutation: Permutation) -> str:
    return " ".join(map(str, permutation)) + "\n"
