"""What the user is pointing at, and how the grid is coloured.

The user can point at a cell of the grid with the cursor, or select a meld of the tree. The remark
then describes that cell or meld. `Inspector.scene` puts all this together with the run's present
frame, for the panes to draw.

A *view* is a way of colouring the grid. Two views colour each cell by a number: its round, or L(c),
the fewest mutations that fill it. An *overlay* holds those numbers. The *cause* of a cell is the
cell itself, with all the cells that must mutate before it can. L(c) is the number of these cells.
"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import bootperc
from bootperc import Cell, Meld, Merging, limits
from bootperc.limits import Progress
from bootperc.merging import short_meld
from bootperc.pages import wording
from bootperc.pages.palette import DARK, Palette
from bootperc.pages.scene import Scene, View
from bootperc_tui.state.bounds import shifted_cell
from bootperc_tui.state.current_run import CurrentRun
from bootperc_tui.state.jobs import Pace

if TYPE_CHECKING:
    from bootperc.pages.overlay import Overlay

_NEXT_VIEW = {
    View.TILES: View.ROUND,
    View.ROUND: View.LEAST_STEPS,
    View.LEAST_STEPS: View.TILES,
    View.KINGS: View.ROUND,
}
"""Where `v` leads from each view. The chessboard has a key of its own, so nothing leads to it."""
_VIEWS_WITH_OVERLAY = (View.ROUND, View.LEAST_STEPS)
_INSTANT_OVERLAY_N = 60
"""Up to this size, an overlay is computed too quickly to need a background job."""


class Inspector:
    """The cursor, the selection and the view, with their commands. It never changes the run."""

    def __init__(self, current: CurrentRun) -> None:
        self._current = current
        self.view = View.TILES
        """How the grid is coloured. It stays the same when another permutation is loaded."""
        self.cursor: Cell | None = None
        """The cell under the cursor, or None if the cursor is hidden."""
        self.selected: Meld | None = None
        """The meld that was selected in the tree, or the one that fills the cursor's cell."""
        self.cause: bootperc.Cause | None = None
        """The cause of the cursor's cell, while it is highlighted."""
        self.pair: tuple[Meld, Meld] | None = None
        """The left and the right meld that the `Chooser` has highlighted for merging."""
        self.folded: frozenset[Meld] = frozenset()
        """The melds whose subtrees the user has hidden."""
        self._overlays: dict[View, Overlay] = {}
        """The overlays that have been computed for this permutation."""

    # For the other parts, and for painting

    def forget_permutation(self) -> None:
        """Clear the cursor, the folds and the overlays, since another permutation is loading."""
        self.cursor = None
        self.folded = frozenset()
        self._overlays = {}

    def clear_highlights(self) -> None:
        """Clear the selection, the cause, the pair and the remark, so a new step stands out."""
        self._current.jobs.drop("cause")
        self.selected = None
        self.cause = None
        self.pair = None
        self._current.say("")

    def show_plain_tiles(self) -> None:
        """Remove what could hide the pairs that can merge: another view, the cursor and folds."""
        self.view = View.TILES
        self.cursor = None
        self.folded = frozenset()

    def scene(self, palette: Palette) -> Scene:
        """Return a snapshot of all that the panes need to draw the run and its highlights."""
        self._forget_melds_of_other_trees()
        return Scene(
            self._current.run.frame(),
            palette,
            view=self.view,
            overlay=self._overlays.get(self.view),
            cursor=self.cursor,
            cause=self.cause,
            selected=self.selected,
            folded=self.folded,
            condensed=self._current.loaded.condensed,
            offers_merges=True,
            pair=self.pair,
        )

    def _forget_melds_of_other_trees(self) -> None:
        """Drop any folded or selected meld that is not in the run's present tree.

        The tree changes with the algorithm, and with each merge that is chosen by hand.
        """
        merging = self._current.run.merging
        self.folded = frozenset(meld for meld in self.folded if meld.merging == merging)
        if self.selected and self.selected.merging != merging:
            self.selected = None

    # The cursor

    def move_cursor(self, down: int, across: int) -> None:
        """Move the cursor so many rows down and columns right. If it is hidden, only show it."""
        if self.cursor is None:
            self.point_at(self._cell_for_new_cursor())
        else:
            n = self._current.run.permutation.n
            self.point_at(shifted_cell(self.cursor, down, across, n))

    def point_at(self, cell: Cell) -> None:
        """Put the cursor on a cell, select the meld that fills it, and describe the cell."""
        self._current.jobs.drop("cause")
        meld = self._current.run.merging.meld_of(cell)
        self.cursor = cell
        self.selected = meld
        self.cause = None
        self.pair = None
        self._current.say(f"Cell {cell} · {self._describe_cell(cell, meld)}")

    def _describe_cell(self, cell: Cell, meld: Meld | None) -> str:
        """Return the facts about a cell, given the smallest meld whose tile holds it, if any."""
        run = self._current.run
        if meld is None:
            return "never mutates"
        if meld.size == 1:
            return f"the seed of π({cell.col}) = {run.permutation(cell.col)}"
        facts = [f"in merge {meld.number:,}, {short_meld(meld)}"]
        overlay = self._overlays.get(self.view)
        if overlay:
            facts.append(f"{self.view} {overlay.at(cell):,}")
        if run.configuration.is_mutable(cell):
            facts.append("mutable: `enter`")
        return " · ".join(facts)

    def _cell_for_new_cursor(self) -> Cell:
        """Return the cell that the last step mutated, or else one that can mutate next."""
        run = self._current.run
        last_step = run.last_step
        if last_step and last_step.cell:
            return last_step.cell
        trial_run = run.copy()
        trial_run.order = "guided"
        next_step = trial_run.mutate()
        if next_step and next_step.cell:
            return next_step.cell
        return Cell(1, 1)  # the run is finished

    # The cause of a cell

    def toggle_cause(self) -> None:
        """Find and highlight the cause of the cursor's cell, or hide the cause that is showing."""
        if self.cause:
            self.cause = None
            self._current.say("")
            return
        cell = self.cursor or self._cell_for_new_cursor()
        merging = self._current.run.merging
        self.point_at(cell)
        self._current.jobs.start(
            "cause",
            "Finding the cause",
            lambda progress: bootperc.cause(merging, cell, progress=progress),
            done=partial(self._show_cause, cell),
            pace=Pace.slow_if(self._current.is_large),
        )

    def _show_cause(self, cell: Cell, cause: bootperc.Cause | None) -> None:
        """Highlight a cell's cause, or say why there is none."""
        if cause is None:
            self._current.say(f"Cell {cell} lies outside every final tile, so it never mutates.")
        elif cause.round == 0:
            self._current.say(f"Cell {cell} is a seed: L(c) = 0, round 0.")
        else:
            self.cause = cause
            if self.view is View.KINGS:
                self.view = View.TILES
            facts = f"L(c) = {cause.least_steps:,}, round {cause.round:,}"
            self._current.say(f"Cell {cell}: {facts}. Its cause is lit: L(c) counts those cells.")

    # The view

    def next_overlay(self) -> None:
        """Change to the next colouring: by tile, by round, by L(c), and by tile again."""
        self.set_view(_NEXT_VIEW[self.view])

    def toggle_kings(self) -> None:
        """Show the seeds as kings on a chessboard, or go back to the tiles."""
        self.set_view(View.TILES if self.view is View.KINGS else View.KINGS)

    def set_view(self, view: View) -> None:
        """Change the view, and start computing its overlay if it needs one.

        If the permutation is too large for that overlay, the view goes back to the tiles.
        """
        current = self._current
        pi = current.run.permutation
        self.view = view
        self.cause = None
        self.pair = None
        current.say(wording.describe_attacks(pi) if view is View.KINGS else "")

        if view not in _VIEWS_WITH_OVERLAY or view in self._overlays:
            return
        if view is View.LEAST_STEPS and pi.n > limits.CELL_TABLES:
            self.view = View.TILES
            current.say(
                f"Colouring by L(c) stops at n = {limits.CELL_TABLES}. `w` gives it for one cell."
            )
            return

        def keep_overlay(overlay: Overlay) -> None:
            self._overlays[view] = overlay

        current.jobs.start(
            "overlay",
            "Colouring",
            partial(_compute_overlay, view, current.run.merging),
            done=keep_overlay,
            pace=Pace.slow_if(pi.n > _INSTANT_OVERLAY_N),
        )

    # The tree

    def walk(self, down: int, across: int) -> None:
        """Move the selection in the tree. If no meld is selected, only select one.

        A negative `down` goes to the parent, and a positive one to the larger child. Otherwise the
        sign of `across` picks the neighbour on the left or the right.
        """
        meld = self.selected
        if meld is None:
            self.select(self._meld_in_focus())
        elif down < 0:
            self.select(meld.parent or meld)
        elif down > 0:
            self.folded -= {meld}
            larger_child = max(meld.children, key=lambda child: child.size, default=meld)
            self.select(larger_child)
        else:
            self.select(_meld_beside(meld, across))

    def fold(self) -> None:
        """Hide the selected meld's subtree, or show it again. If none is selected, select one."""
        meld = self.selected
        if meld is None:
            self.select(self._meld_in_focus())
            return
        if meld in self.folded:
            self.folded -= {meld}
        elif meld.children:
            self.folded |= {meld}
        self.select(meld)

    def select(self, meld: Meld) -> None:
        """Select a meld, unfold whatever hides it, and describe it."""
        self.selected = meld
        self.cursor = None
        self.cause = None
        self.pair = None
        folded_ancestors = {other for other in self.folded if other != meld and other.holds(meld)}
        self.folded -= folded_ancestors
        self._current.say(_describe_meld(meld))

    def _meld_in_focus(self) -> Meld:
        """Return the meld that the tree pane keeps in view, where a selection starts."""
        return self.scene(DARK).focus  # any palette would do


def _compute_overlay(view: View, merging: Merging, progress: Progress) -> Overlay:
    """Return the overlay of rounds or of L(c), whichever the view shows."""
    from bootperc.pages.overlay import Overlay

    if view is View.ROUND:
        return Overlay.of_rounds(merging)
    tables = bootperc.cell_tables(merging.permutation, progress=progress)
    return Overlay.of_table(tables.least_steps)


def _describe_meld(meld: Meld) -> str:
    depth = f"depth {meld.depth:,}"
    if meld.size == 1:
        return f"Entry π({meld.first:,}) = {meld.values[0]:,} · {depth}"
    return f"Merge {meld.number:,} · {short_meld(meld)} · {wording.describe_merge(meld)} · {depth}"


def _meld_beside(meld: Meld, direction: int) -> Meld:
    """Return the largest meld that starts just after this one, or ends just before it.

    A positive direction means after. At either end of the permutation, return the meld itself.
    """
    merging = meld.merging
    next_col = meld.last + 1 if direction > 0 else meld.first - 1
    if not 1 <= next_col <= merging.permutation.n:
        return meld

    # The cell in this meld's row and the next column is filled by the merge that joins the two.
    common_ancestor = merging.meld_of((meld.tile.row, next_col))
    if common_ancestor is None:
        return merging.meld_at(next_col)  # that column is in another final tile
    left, right = common_ancestor.children
    return right if direction > 0 else left
