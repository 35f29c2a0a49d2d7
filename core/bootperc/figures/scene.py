"""What is to be drawn: a frame, and what the user has picked out in it."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING

from bootperc.figures.colours import Palette
from bootperc.frame import Frame
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Meld

if TYPE_CHECKING:
    from bootperc.causes import Cause


class View(StrEnum):
    """How the grid is coloured."""

    TILES = "tiles"
    ROUND = "round"
    LEAST_STEPS = "L(c)"
    KINGS = "kings"


@dataclass(frozen=True, eq=False)
class Overlay:
    """A number for every cell that ever holds a 1."""

    table: tuple[tuple[int | None, ...], ...]
    scale: int = 0
    """The colours' scale reaches at least this far."""

    @cached_property
    def most(self) -> int:
        return max(self.scale, *(value or 0 for row in self.table for value in row))

    def fraction(self, value: int) -> float:
        return (value - 1) / max(self.most - 1, 1)


@dataclass(frozen=True, eq=False)
class Scene:
    """Immutable, so it can be handed to any pane or thread."""

    frame: Frame
    palette: Palette
    view: View = View.TILES
    overlay: Overlay | None = None
    cursor: Cell | None = None
    cause: Cause | None = None
    selected: Meld | None = None
    folded: frozenset[Meld] = frozenset()
    condensed: Frame | None = None
    """The start of the condensed permutation, to stand beside a run that stops short."""
    centre: Meld | None = None
    """A meld to keep in view without marking it."""
    lit: tuple[Rectangle, ...] = ()
    """Cells to pick out, with all others dimmed. In each row the first that meets it counts."""
    marks_witness: bool = True
    marks_breaches: bool = False
    """Whether the tree marks the merges that Lemma 2.24 rules out, and nothing else."""

    @cached_property
    def marked(self) -> Meld | None:
        """The meld drawn in heavy lines: the chosen one, else the last merge."""
        return self.selected or self.frame.last_meld

    @cached_property
    def focus(self) -> Meld:
        """The meld that stays in view when a tree or bracketing must be folded."""
        merging = self.frame.merging
        return (
            self.centre or self.marked or (merging.meld(1) if merging.total else merging.meld_at(1))
        )

    @cached_property
    def witness(self) -> frozenset[Cell]:
        """The four seeds that show why percolation has stopped short."""
        permutation = self.frame.permutation
        found = permutation.witness if self.frame.finished and self.marks_witness else None
        return frozenset(map(permutation.seed, found.positions if found else ()))

    def is_done(self, meld: Meld) -> bool:
        return meld.number <= self.frame.merges

    def tile_of_row(self, row: int) -> Meld:
        """The standing meld whose tile meets a row."""
        frame = self.frame
        return frame.merging.meld_at(frame.configuration.seed_col(row), frame.merges)

    def colour(self, meld: Meld) -> str:
        """A done merge has its tile's hue and a future one is dimmed."""
        return self.palette.hue(meld) if self.is_done(meld) else self.palette.muted
