"""A matrix that was too wide for its console, put together again."""

from collections.abc import Sequence

from bootperc.errors import PermutationError


def side_by_side(panels: Sequence[str]) -> str:
    """Each panel holds the same rows, with further columns."""
    rows = [[line for line in panel.split("\n") if line.strip()] for panel in panels]
    if len(set(map(len, rows))) > 1:
        raise PermutationError("The groups of columns differ in their rows. Is the text cut short?")
    return "\n".join(map(" ".join, zip(*rows, strict=True)))
