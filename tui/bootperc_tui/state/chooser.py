"""Lets the user choose the next merge by hand, with the keys or the mouse.

A pair of neighbouring melds is known by its *gap*: gap j lies between columns j and j + 1, counting
from 1. So a pair's gap is the last column of its left meld. A gap is *mergeable* if two melds meet
there and their tiles touch.
"""

from bisect import bisect_left
from typing import NamedTuple

from bootperc import Cell, Merging, StepError, StepKind
from bootperc.merging import can_close, pair_at, short_meld
from bootperc_tui.state.current_run import CurrentRun
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.player import Player

_GAP_OFFSET = 0.4
"""Gap j is taken to stand at column j + 0.4. With 0.5, the gaps on either side of a column would
be equally near it; this way the one on its right wins."""


class _GapList(NamedTuple):
    """The mergeable gaps at one moment: after so many merges of a merging."""

    merging: Merging
    merges: int
    gaps: list[int]


class Chooser:
    """The commands that highlight a pair of melds and merge it.

    The highlighted pair is kept in `Inspector.pair`, because it is drawn with the rest of the
    selection and cleared with it. Only a pair that can merge is ever highlighted.
    """

    def __init__(self, current: CurrentRun, inspector: Inspector, player: Player) -> None:
        self._current = current
        self._inspector = inspector
        self._player = player
        self._cached_gaps: _GapList | None = None
        """The mergeable gaps as they were last listed."""

    @property
    def is_choosing(self) -> bool:
        """Whether a pair is highlighted, so that the arrows and `enter` act on the choice."""
        return self._inspector.pair is not None

    def begin(self) -> None:
        """Highlight a pair, or the next pair if one is highlighted already.

        The choice starts at the pair nearest to the cursor or the selected meld. If there is
        neither, it starts at the pair that the algorithm would merge.
        """
        run = self._current.run
        inspector = self._inspector
        if run.finished:
            remark = "No two tiles touch, so there is no merge to choose."
            if run.position:
                remark += " `←` takes a step back."
            self._current.say(remark)
        elif self.is_choosing:
            self.move(1)
        elif inspector.cursor:
            self.point_near(inspector.cursor.col)
        elif inspector.selected:
            self.point_near(inspector.selected.tile.col)
        else:
            self._highlight(self._algorithms_next_gap())

    def move(self, step: int) -> None:
        """Move the highlight `step` pairs to the right, or left if negative, wrapping round."""
        gaps = self._mergeable_gaps()
        index = bisect_left(gaps, self._highlighted_gap()) + step
        self._highlight(gaps[index % len(gaps)], always_number=True)

    def point_near(self, col: int) -> None:
        """Highlight the pair whose gap is nearest to a column, if any pair can merge."""
        gaps = self._mergeable_gaps()
        if not gaps:
            return
        first_on_right = bisect_left(gaps, col)
        last_on_left = max(first_on_right - 1, 0)
        candidates = gaps[last_on_left : first_on_right + 1]
        nearest = min(candidates, key=lambda gap: abs(gap + _GAP_OFFSET - col))
        self._highlight(nearest, always_number=True)

    def confirm(self) -> None:
        """Merge the highlighted pair."""
        self.merge(self._highlighted_gap())

    def merge(self, gap: int) -> None:
        """Merge the pair at a gap, or say why it cannot merge.

        If a pair was highlighted, another is highlighted afterwards, so the user goes on choosing.
        """
        run = self._current.run
        was_choosing = self.is_choosing
        try:
            run.merge(gap)
        except StepError as error:
            self._current.say(error)
            return
        self._player.halt()
        self._player.step_kind = StepKind.MERGE
        self._inspector.cursor = None
        if was_choosing and not run.finished:
            self._highlight(self._gap_to_offer_after(gap))

    def merge_over(self, cell: Cell) -> None:
        """Merge the pair that would fill a cell, or say why it cannot merge.

        That pair is the meld with the seed of the cell's row and the meld with the seed of its
        column. If these are one meld, the nearest pair is highlighted instead.
        """
        run = self._current.run
        row_seed_col = run.configuration.seed_col(cell.row)
        left = run.merging.meld_at(min(cell.col, row_seed_col), run.merges)
        right = run.merging.meld_at(max(cell.col, row_seed_col), run.merges)
        if left == right:
            self.point_near(cell.col)
        elif left.last + 1 == right.first:
            self.merge(left.last)
        else:
            self._current.say(
                f"Cell {cell} would join {short_meld(left)} and {short_meld(right)}, "
                "which cannot merge: they are not neighbours."
            )

    def _highlighted_gap(self) -> int:
        assert self._inspector.pair
        left, _right = self._inspector.pair
        return left.last

    def _algorithms_next_gap(self) -> int:
        """Return the gap that `m` would merge. The run must not be finished."""
        run = self._current.run
        left, _right = run.merging.meld(run.merges + 1).children
        return left.last

    def _gap_to_offer_after(self, merged_gap: int) -> int:
        """Return a mergeable gap beside the meld that was just made, or else the algorithm's."""
        run = self._current.run
        new_meld = run.merging.meld_at(merged_gap, run.merges)
        gap_on_right = new_meld.last
        gap_on_left = new_meld.first - 1
        for gap in (gap_on_right, gap_on_left):
            if can_close(run.merging, run.merges, gap):
                return gap
        return self._algorithms_next_gap()

    def _mergeable_gaps(self) -> list[int]:
        """Return the mergeable gaps from left to right. The list takes O(n), so it is cached."""
        run = self._current.run
        cached = self._cached_gaps
        if cached is None or cached.merging != run.merging or cached.merges != run.merges:
            cached = _GapList(run.merging, run.merges, run.mergeable)
            self._cached_gaps = cached
        return cached.gaps

    def _highlight(self, gap: int, *, always_number: bool = False) -> None:
        """Highlight the pair at a mergeable gap, and describe it in the remark.

        Numbering the pair, as in "Pair 2 of 5", needs the list of all the gaps. At large n that is
        slow, so the number is left out unless a caller that has the list passes `always_number`.
        """
        run = self._current.run
        self._player.halt()
        self._inspector.show_plain_tiles()
        left, right = pair_at(run.merging, run.merges, gap)
        self._inspector.pair = (left, right)

        remark = f"`enter` merges {short_meld(left)} and {short_meld(right)}."
        if always_number or not self._current.is_large:
            gaps = self._mergeable_gaps()
            number = bisect_left(gaps, gap) + 1
            remark = f"Pair {number:,} of {len(gaps):,}: {remark}"
        self._current.say(remark)
