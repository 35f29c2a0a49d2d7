"""Rejoins a matrix that R or MATLAB printed in groups of columns, because it was too wide."""

from collections.abc import Sequence

from bootperc.errors import PermutationError


def join_column_groups(groups: Sequence[str]) -> str:
    r"""Return the text of the whole matrix. Each group has a line for every row, and no heading.

    >>> print(join_column_groups(["0 1\n1 0\n0 0", "0\n0\n1"]))
    0 1 0
    1 0 0
    0 0 1
    """
    lines_by_group = [_filled_lines(group) for group in groups]
    row_counts = {len(lines) for lines in lines_by_group}
    if len(row_counts) > 1:
        raise PermutationError("The groups of columns differ in their rows. Is the text cut short?")
    rows = [" ".join(pieces) for pieces in zip(*lines_by_group, strict=True)]
    return "\n".join(rows)


def _filled_lines(text: str) -> list[str]:
    return [line for line in text.split("\n") if line.strip()]
