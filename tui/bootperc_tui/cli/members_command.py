"""`bootperc random` and `bootperc list`."""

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
from bootperc_tui.cli import common, ending


def random(
    n: common.Size,
    kind: common.ClassOption = PermutationClass.ANY,
    count: Annotated[int, typer.Option(metavar="K", min=0, help="How many to print.")] = 1,
    slowest: Annotated[
        bool, typer.Option("--slowest", help="Draw among those that take the most rounds.")
    ] = False,
    seed: common.Seed = None,
) -> None:
    """Print uniformly random members of a class, one a line."""
    from bootperc.counting.slowest import slowest_members

    drawn = (slowest_members if slowest else bootperc.samples)(n, kind, seed)
    sys.stdout.writelines(_line(next(drawn)) for _ in range(count))


def list_members(
    n: common.Size,
    kind: common.ClassOption = PermutationClass.ANY,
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
            _search(n, kind, list(map(_condition, where)))
        else:
            sys.stdout.writelines(map(_line, bootperc.members(n, kind)))
    except EmptyClassError as error:
        # An empty list is the right answer, not bad input.
        ending.note(f"Note: {error}")


def _search(n: int, kind: PermutationClass, conditions: Iterable[tuple[str, range]]) -> None:
    found = None
    # On a terminal, a bar would be torn by the lines.
    with (
        nullcontext(no_progress) if sys.stdout.isatty() else common.progress_bar("Searching") as bar
    ):

        def progress(fraction: float) -> None:
            sys.stdout.flush()  # the next one may be long in coming
            bar(fraction)

        for found in bootperc.members_where(n, conditions, kind, progress=progress):
            sys.stdout.write(_line(found))
    if found is None:
        ending.note("Note: No member has those values. bootperc stats shows which values occur.")


def _condition(text: str) -> tuple[str, range]:
    match = re.fullmatch(r"\s*(\w+)\s*=\s*([0-9]{1,15})(\s*\.\.\s*([0-9]{1,15})?)?\s*", text)
    if not match:
        raise BootpercError(
            f"'{excerpt(text)}' is no condition. Write it as rounds=6 or rounds=3..6."
        )
    least, most = int(match[2]), int(match[4] or (sys.maxsize if match[3] else match[2]))
    if most < least:
        raise BootpercError(f"The range {least}..{most} is empty. Put its least value first.")
    return match[1].lower(), range(least, most + 1)


def _line(permutation: Permutation) -> str:
    return " ".join(map(str, permutation)) + "\n"
