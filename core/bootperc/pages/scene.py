"""What is to be drawn: a frame, and what the user has picked out in it."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Literal, TypeAlias

from bootperc.choices import Algorithm
from bootperc.frame import Frame
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Meld, can_close
from bootperc.pages.marks import Mark
from bootperc.pages.palette import Palette
from bootperc.permutation import Permutation

if TYPE_CHECKING:
    from bootperc.causes import Cause
    from bootperc.pages.overlay import Overlay

Side: TypeAlias = Literal["left", "right"]


class View(StrEnum):
    """How the grid is coloured."""

    TILES = "tiles"
    ROUND = "round"
    LEAST_STEPS = "L(c)"
    KINGS = "kings"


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
    """Cells to pick out, with all others dimmed. Among tiles, a row shows the first only."""
    hidden: frozenset[Mark] = frozenset()
    """Marks to leave out, since the reader has not met them or has no use for them here."""
    judged: Side | None = None
    """If set, the tree marks each merge whose child on this side is of its own kind."""
    offers: bool = False
    """Whether the tree marks the gaps that can close."""
    pair: tuple[Meld, Meld] | None = None
    """Two melds that the user may merge next. While there are any, every such pair is shown."""

    @cached_property
    def marked(self) -> Meld | None:
        """The meld drawn in heavy lines: the chosen one, else the last merge."""
        is_hidden = Mark.LAST_MERGE in self.hidden or self.pair
        return self.selected or (None if is_hidden else self.frame.last_meld)

    @cached_property
    def picked(self) -> Rectangle | None:
        """The square of the pair, or of the chosen meld."""
        if self.pair:
            a, b = (meld.tile.rectangle for meld in self.pair)
            return Rectangle(min(a.top, b.top), a.left, max(a.bottom, b.bottom), b.right)
        return self.selected.tile.rectangle if self.selected else None

    def is_picked(self, meld: Meld) -> bool:
        return meld == self.selected or meld in (self.pair or ())

    def can_close(self, gap: int) -> bool:
        return can_close(self.frame.merging, self.frame.merges, gap)

    @cached_property
    def focus(self) -> Meld:
        """The meld that stays in view when a tree or bracketing must be folded."""
        merging = self.frame.merging
        chosen = (
            self.centre or self.selected or (self.pair and self.pair[0]) or self.frame.last_meld
        )
        return chosen or (merging.meld(1) if merging.total else merging.meld_at(1))

    @cached_property
    def witness(self) -> frozenset[Cell]:
        """The four seeds that show why percolation has stopped short."""
        permutation = self.frame.permutation
        is_shown = self.frame.finished and Mark.WITNESS not in self.hidden
        found = permutation.witness if is_shown else None
        return frozenset(map(permutation.seed, found.positions if found else ()))

    @property
    def shows_components(self) -> bool:
        return Mark.COMPONENT not in self.hidden and not self.frame.permutation.is_indecomposable

    def is_spine(self, meld: Meld) -> bool:
        """Whether to mark a merge as adding one component to all before it, as in Theorem 4.8."""
        merging = meld.merging
        if Mark.SPINE in self.hidden or merging.algorithm is not Algorithm.LEFT or merging.by_hand:
            return False
        if meld.first > 1 or not meld.rising:
            return False
        cut = meld.children[1].first
        return component_at(merging.permutation, cut)[0] == cut

    @property
    def has_spine(self) -> bool:
        return self.is_spine(self.frame.merging.meld_at(1))

    def is_breach(self, meld: Meld) -> bool:
        if self.judged is None or meld.size == 1 or not self.is_done(meld):
            return False
        return meld.children[self.judged == "right"].rising == meld.rising

    def is_done(self, meld: Meld) -> bool:
        return meld.number <= self.frame.merges

    def tile_of_row(self, row: int) -> Meld:
        """The standing meld whose tile meets a row."""
        frame = self.frame
        return frame.merging.meld_at(frame.configuration.seed_col(row), frame.merges)

    def colour(self, meld: Meld) -> str:
        """A done merge has its tile's hue and a future one is dimmed."""
        return self.palette.hue(meld) if self.is_done(meld) else self.palette.muted


def component_at(permutation: Permutation, col: int) -> range:
    """The columns of the component that holds a column."""
    ends = permutation.component_ends
    at = bisect_left(ends, col)
    return range(ends[at - 1] + 1 if at else 1, ends[at] + 1)


def meeting_point(melds: Sequence[Meld]) -> Cell:
    """Where the tiles of two melds touch."""
    return Cell(max(meld.tile.row for meld in melds), melds[-1].first)
