"""A change is what one step does to the board, in a form that can be undone and redone.

`Change` is the interface. The step log keeps a change with each step, and its class depends on
the kind of step:

    mutation or merge    `Growth`
    full                 `FullPercolation`
    round                `engine.rounds.Round`, or `LazyRound` if it was never taken singly
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

from bootperc.engine.board import Board
from bootperc.geometry import Rectangle

if TYPE_CHECKING:
    from bootperc.engine.clock import Clock


class Change(Protocol):
    """A reversible edit of a board, which turns some of its zeros into ones."""

    @property
    def cells(self) -> int:
        """The number of cells that the step fills."""

    def apply(self, board: Board) -> None:
        """Fill the cells. The board must be as it was just before the step."""

    def revert(self, board: Board) -> None:
        """Empty the cells again. The board must be as it was just after the step."""

    def rectangles(self, after: Board) -> list[Rectangle]:
        """Return the cells as sorted, disjoint rectangles, given the board just after the step."""


class Growth:
    """The change of a mutation or a merge, which fills a few rectangles.

    In each of its rows, a rectangle must adjoin the ones that are there already.
    """

    __slots__ = ("_rectangles",)

    def __init__(self, rectangles: Sequence[Rectangle]) -> None:
        self._rectangles = tuple(rectangles)

    @property
    def cells(self) -> int:
        return sum(rectangle.area for rectangle in self._rectangles)

    def apply(self, board: Board) -> None:
        for rectangle in self._rectangles:
            board.grow(rectangle)

    def revert(self, board: Board) -> None:
        for rectangle in self._rectangles:
            board.shrink(rectangle)

    def rectangles(self, after: Board) -> list[Rectangle]:
        return sorted(self._rectangles)


class FullPercolation:
    """The change that goes to the final configuration in one step.

    A run has at most one such step, so it can afford to keep both boards whole.
    """

    __slots__ = ("_after", "_before", "cells")

    def __init__(self, before: Board, after: Board) -> None:
        self._before = before
        self._after = after
        self.cells = after.ones - before.ones

    def apply(self, board: Board) -> None:
        board.restore(self._after)

    def revert(self, board: Board) -> None:
        board.restore(self._before)

    def rectangles(self, after: Board) -> list[Rectangle]:
        return after.gained_since(self._before)


class LazyRound(NamedTuple):
    """The change of a round, which the clock works out only when it is needed.

    `number` says which round it is, counting from 1 at the start of the run.
    """

    clock: Clock
    number: int

    @property
    def cells(self) -> int:
        return self.clock.round_change(self.number).cells

    def apply(self, board: Board) -> None:
        # Given the board before the round, the clock need not rebuild it.
        self.clock.round_change(self.number, board).apply(board)

    def revert(self, board: Board) -> None:
        self.clock.round_change(self.number).revert(board)

    def rectangles(self, after: Board) -> list[Rectangle]:
        return self.clock.round_change(self.number).rectangles(after)


# Old pickles look the class up by this name.
Leap = FullPercolation
