"""Describes what a text adds to a picture, so that the reader can find the things that it names.

A `Scene` holds these. A cell is named by a letter in it, and some columns by a brace beneath them.
A tree's leaves stand in the columns of the matrix, so the same brace serves for both pictures.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from bootperc.geometry import Cell


class CellLabel(NamedTuple):
    """A name that is written in one cell."""

    cell: Cell
    text: str
    """One letter, or several such as "u=x" if they all name this cell."""


class Brace(NamedTuple):
    """A name that is written under the columns from `first` to `last`, such as a tile's."""

    first: int
    last: int
    text: str
    """A letter or a short expression, or "" for a brace alone."""


class Leg(NamedTuple):
    """A straight piece of a marked path, which runs along one row or one column."""

    start: Cell
    end: Cell

    @property
    def arrow(self) -> str:
        """The character that points the way along it."""
        if self.start.row == self.end.row:
            return "→" if self.start.col < self.end.col else "←"
        return "↓" if self.start.row < self.end.row else "↑"

    def columns_in_row(self, row: int) -> range:
        """Return the columns in which it meets a row.

        >>> Leg(Cell(1, 4), Cell(1, 2)).columns_in_row(1)
        range(2, 5)
        """
        top, bottom = sorted((self.start.row, self.end.row))
        left, right = sorted((self.start.col, self.end.col))
        return range(left, right + 1) if top <= row <= bottom else range(0)


def legs_of(path: Sequence[Cell]) -> Iterator[Leg]:
    """Yield the straight pieces of a path that is given by its two ends and its turns."""
    for start, end in pairwise(path):
        if start != end:
            yield Leg(start, end)
