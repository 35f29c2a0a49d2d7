"""What a step does to the board, in a form that can be undone and redone."""

from collections.abc import Sequence
from typing import Protocol

from bootperc.engine.board import Board
from bootperc.geometry import Rectangle


class Change(Protocol):
    """A reversible edit of a board."""

    @property
    def cells(self) -> int: ...
    def apply(self, board: Board) -> None: ...
    def revert(self, board: Board) -> None: ...
    def rectangles(self, after: Board) -> list[Rectangle]: ...


class Growth:
    """A mutation or a merge: a few rectangles, each adjoining the ones of its rows."""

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


class Leap:
    """The full percolation. A history holds at most one, so it keeps both boards whole."""

    __slots__ = ("_after", "_before", "cells")

    def __init__(self, before: Board, after: Board) -> None:
        self._before, self._after = before, after
        self.cells = after.ones - before.ones

    def apply(self, board: Board) -> None:
        board.restore(self._after)

    def revert(self, board: Board) -> None:
        board.restore(self._before)

    def rectangles(self, after: Board) -> list[Rectangle]:
        return after.gained_since(self._before)
