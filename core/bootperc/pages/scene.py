"""Describes what a picture of a run shows: one moment, and whatever is picked out in it.

The explorer makes a `Scene` whenever something changes, and the documents make one for each panel.
The matrix, the tree and the bracketing are all drawn from the same scene, so they always agree.
"""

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
from bootperc.pages.annotations import Brace, CellLabel
from bootperc.pages.marks import Mark
from bootperc.pages.palette import Palette
from bootperc.permutation import Permutation

if TYPE_CHECKING:
    from bootperc.causes import Cause
    from bootperc.pages.overlay import Overlay

Side: TypeAlias = Literal["left", "right"]
"""One of the two children of a merge."""


class View(StrEnum):
    """The ways to colour the matrix."""

    TILES = "tiles"
    """Each tile has a hue of its own."""
    ROUND = "round"
    """Each cell is shaded by the round in which it mutates."""
    LEAST_STEPS = "L(c)"
    """Each cell c is shaded by L(c), the least number of mutations that fill it."""
    KINGS = "kings"
    """The matrix is a chessboard, with a king on each seed."""


@dataclass(frozen=True, eq=False)
class Scene:
    """One moment of a run, with all that is needed to draw it.

    It is immutable, so it can be handed to any pane or thread.
    """

    frame: Frame
    """The moment to show."""
    palette: Palette
    """The colours to draw it in."""
    view: View = View.TILES
    """How the matrix is coloured."""
    overlay: Overlay | None = None
    """The numbers for the views `ROUND` and `LEAST_STEPS`. Without them, the tiles are shown."""
    cursor: Cell | None = None
    """The cell that the user is pointing at."""
    cause: Cause | None = None
    """The cells that are needed to fill some cell. They are highlighted, in place of an overlay."""
    selected: Meld | None = None
    """The meld that the user has selected, or that the text refers to."""
    folded: frozenset[Meld] = frozenset()
    """The melds whose children the user has hidden in the tree."""
    condensed: Frame | None = None
    """The first frame of the condensed permutation, to stand beside a run that does not fill up."""
    centre: Meld | None = None
    """A meld to keep in view without marking it."""
    lit: tuple[Rectangle, ...] = ()
    """Cells to highlight, with all others dimmed."""
    labels: tuple[CellLabel, ...] = ()
    """The cells that the text names by a letter."""
    braces: tuple[Brace, ...] = ()
    """The stretches of columns that the text names. They take the place of the components'."""
    path: tuple[Cell, ...] = ()
    """A path to mark in the matrix, given by its first cell, its turns and its last cell."""
    withheld: frozenset[int] = frozenset()
    """The columns whose entries an exercise asks for. A scene with any must be at its start,
    unless it is drawn as a tree."""
    hidden: frozenset[Mark] = frozenset()
    """Marks to leave out, since the reader has not met them or has no use for them here.

    Only `MUTABLE`, `WITNESS`, `LAST_MERGE`, `SPINE` and `COMPONENT` can be hidden.
    """
    judged_side: Side | None = None
    """If set, the tree flags each merge that rises or falls just as its child on this side does."""
    offers_merges: bool = False
    """Whether the tree marks the gaps at which two melds can merge, for the user to click on."""
    pair: tuple[Meld, Meld] | None = None
    """While the user is choosing a merge, the left and right meld of the one that is proposed.

    It is highlighted, and all the other merges that are possible are shown more faintly.
    """

    @cached_property
    def marked(self) -> Meld | None:
        """The meld to draw in heavy lines: the selected one, or else the last merge.

        The last merge is not marked while a pair is proposed, or if its mark is hidden.
        """
        if self.selected:
            return self.selected
        if self.pair or Mark.LAST_MERGE in self.hidden:
            return None
        return self.frame.last_meld

    @cached_property
    def picked(self) -> Rectangle | None:
        """The square that the proposed pair would fill, or else the selected meld's tile."""
        if self.pair:
            left, right = (meld.tile.rectangle for meld in self.pair)
            return Rectangle(
                top=min(left.top, right.top),
                left=left.left,
                bottom=max(left.bottom, right.bottom),
                right=right.right,
            )
        return self.selected.tile.rectangle if self.selected else None

    @cached_property
    def highlighted_boxes(self) -> tuple[Rectangle, ...]:
        """The rectangles to highlight in the view by tiles: `lit`, or else the picked square."""
        if self.lit:
            return self.lit
        return (self.picked,) if self.picked else ()

    def is_picked(self, meld: Meld) -> bool:
        """Return whether a meld is the selected one, or one of the proposed pair."""
        return meld == self.selected or meld in (self.pair or ())

    def can_close(self, gap: int) -> bool:
        """Return whether two melds meet between positions `gap` and `gap + 1`, and can merge."""
        return can_close(self.frame.merging, self.frame.merges, gap)

    @cached_property
    def focus(self) -> Meld:
        """The meld that stays in view when a tree or a bracketing is too large to show whole."""
        if self.centre:
            return self.centre
        if self.selected:
            return self.selected
        if self.pair:
            return self.pair[0]
        if last_meld := self.frame.last_meld:
            return last_meld
        # Nothing has merged yet: look at the first merge to come, or else at the first entry.
        merging = self.frame.merging
        return merging.meld(1) if merging.total else merging.meld_at(1)

    @cached_property
    def witness(self) -> frozenset[Cell]:
        """The four seeds that show why the matrix did not fill up; empty until the run ends."""
        if not self.frame.finished or Mark.WITNESS in self.hidden:
            return frozenset()
        permutation = self.frame.permutation
        witness = permutation.witness
        if witness is None:
            return frozenset()
        return frozenset(permutation.seed(position) for position in witness.positions)

    @property
    def shows_components(self) -> bool:
        """Whether to mark the components, which is worth doing only if there are several."""
        if self.braces or Mark.COMPONENT in self.hidden:
            return False
        return not self.frame.permutation.is_indecomposable

    @property
    def has_braces(self) -> bool:
        """Whether anything is marked under the columns: components, or what the text names."""
        return bool(self.braces) or self.shows_components

    def entry_text(self, col: int) -> str:
        """Return the entry of a column as it is written under a picture, or "?" if withheld."""
        return "?" if col in self.withheld else str(self.frame.permutation(col))

    def is_spine(self, meld: Meld) -> bool:
        """Return whether to mark a merge as one that adds a component to all those before it.

        In the tree of left merging, these merges form a path down the left side: the spine. See
        Theorem 4.8 of arXiv:2508.02030.
        """
        merging = meld.merging
        if Mark.SPINE in self.hidden or merging.algorithm is not Algorithm.LEFT or merging.by_hand:
            return False
        if meld.first > 1 or not meld.rising:
            return False
        right_child_start = meld.children[1].first
        return component_at(merging.permutation, right_child_start).start == right_child_start

    @property
    def has_spine(self) -> bool:
        """Whether the tree shows a spine. If it does, the spine includes the leftmost root."""
        return self.is_spine(self.frame.merging.meld_at(1))

    def is_breach(self, meld: Meld) -> bool:
        """Return whether a complete merge and its child on `judged_side` both rise or both fall.

        By Lemma 2.24 of arXiv:2508.02030, left merging never makes such a right child, nor right
        merging such a left child.
        """
        if self.judged_side is None or meld.size == 1 or not self.is_done(meld):
            return False
        left, right = meld.children
        child = right if self.judged_side == "right" else left
        return child.rising == meld.rising

    def is_done(self, meld: Meld) -> bool:
        """Return whether a meld exists at this moment. A single entry always does."""
        return meld.number <= self.frame.merges

    def tile_of_row(self, row: int) -> Meld:
        """Return the largest complete meld whose tile meets a row."""
        frame = self.frame
        return frame.merging.meld_at(frame.configuration.seed_col(row), frame.merges)

    def colour(self, meld: Meld) -> str:
        """Return a meld's hue if it is complete, and the muted colour if it is still to come."""
        return self.palette.hue(meld) if self.is_done(meld) else self.palette.muted


def component_at(permutation: Permutation, col: int) -> range:
    """Return the columns of the component that holds a column.

    >>> component_at(Permutation([2, 1, 5, 3, 4]), 4)
    range(3, 6)
    """
    ends = permutation.component_ends
    index = bisect_left(ends, col)
    previous_end = ends[index - 1] if index else 0
    return range(previous_end + 1, ends[index] + 1)


def meeting_point(melds: Sequence[Meld]) -> Cell:
    """Return the cell just below and right of the corner at which two melds' tiles touch.

    The melds are given from left to right.
    """
    top_of_lower_tile = max(meld.tile.row for meld in melds)
    return Cell(top_of_lower_tile, melds[-1].first)
