"""`bootperc random` and `bootperc list`."""

import sys
from collections.abc import Iterable
from typing import Annotated

import typer

from bootperc import EmptyClassError, Permutation, PermutationClass, members, samples
from bootperc_tui.cli import common, ending


def random(
    n: common.Size,
    kind: common.ClassOption = PermutationClass.ANY,
    count: Annotated[int, typer.Option(metavar="K", min=0, help="How many to print.")] = 1,
    seed: common.Seed = None,
) -> None:
    """Print uniformly random members of a class, one a line."""
    drawn = samples(n, kind, seed)
    _print(next(drawn) for _ in range(count))


def list_members(n: common.Size, kind: common.ClassOption = PermutationClass.ANY) -> None:
    """Print every member of a class in lexicographic order, one a line."""
    try:
        _print(members(n, kind))
    except EmptyClassError as error:
        # An empty list is the right answer, not bad input.
        ending.note(f"Note: {error}")


def _print(permutations: Iterable[Permutation]) -> None:
    sys.stdout.writelines(" ".join(map(str, permutation)) + "\n" for permutation in permutations)
