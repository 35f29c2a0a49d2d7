"""Helpers that keep a move within a range, by stopping at its ends or by wrapping round."""

from collections.abc import Sequence
from typing import TypeVar

from bootperc import Cell

_Choice = TypeVar("_Choice")


def clamp(number: int, least: int, most: int) -> int:
    """Return the nearest number from `least` to `most`, both included."""
    return min(max(number, least), most)


def shifted_cell(cell: Cell, down: int, across: int, n: int) -> Cell:
    """Return the cell so many rows down and columns right, stopping at the n × n grid's edges."""
    return Cell(clamp(cell.row + down, 1, n), clamp(cell.col + across, 1, n))


def cycled(choices: Sequence[_Choice], present: _Choice, step: int) -> _Choice:
    """Return the choice `step` places after the present one. The first follows the last."""
    index = choices.index(present) + step
    return choices[index % len(choices)]
