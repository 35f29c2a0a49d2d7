"""What the user has picked out: a cell and its cause, a meld, a way to colour the grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

import bootperc
from bootperc import Cell, Meld, limits
from bootperc.limits import Progress
from bootperc.merging import short_meld
from bootperc.pages import wording
from bootperc.pages.palette import DARK, Palette
from bootperc.pages.scene import Scene, View
from bootperc_tui.state.current_run import CurrentRun

if TYPE_CHECKING:
    from bootperc.pages.overlay import Overlay

_NEXT_OVERLAY = {View.TILES: View.ROUND, View.ROUND: View.LEAST_STEPS, View.LEAST_STEPS: View.TILES}


class Inspector:
    """Asks questions of the run, and never changes it."""

    def __init__(self, current: CurrentRun) -> None:
        self._current = current
        self.view = View.TILES
        self.selected: Meld | None = None
        self.cause: bootperc.Cause | None = None
        self.pair: tuple[Meld, Meld] | None = None
        self.start_afresh()

    def start_afresh(self) -> None:
        """Forget what belonged to another permutation."""
        self.cursor: Cell | None = None
        self.folded: frozenset[Meld] = frozenset()
        self._overlays: dict[View, Overlay] = {}

    def follow_run(self) -> None:
        """After a step the panes show the step, and not what was picked out before it."""
        self._current.jobs.drop("cause")
        self.selected = self.cause = self.pair = None
        self._current.say("")

    def show_tiles(self) -> None:
        """With nothing in the way of the pairs that can merge."""
        self.view, self.cursor, self.folded = View.TILES, None, frozenset()

    def scene(self, palette: Palette) -> Scene:
        # A step can bring another tree: by a choice, or in a trace that mixes algorithms.
        merging = self._current.run.merging
        self.folded = frozenset(meld for meld in self.folded if meld.merging == merging)
        if self.selected and self.selected.merging != merging:
            self.selected = None
        return Scene(
            self._current.run.frame(),
            palette,
            self.view,
            self._overlays.get(self.view),
            self.cursor,
            self.cause,
            self.selected,
            self.folded,
            self._current.loaded.condensed,
            offers=True,
            pair=self.pair,
        )

    def move_cursor(self, down: int, across: int) -> None:
        """The first move only makes the cursor appear."""
        if self.cursor is None:
            self.point_at(self._first_cell())
            return
        n = self._current.run.permutation.n
        moved = self.cursor.row + down, self.cursor.col + across
        self.point_at(Cell(*(min(max(place, 1), n) for place in moved)))

    def point_at(self, cell: Cell) -> None:
        current, run = self._current, self._current.run
        current.jobs.drop("cause")
        meld = run.merging.meld_of(cell)
        self.cursor, self.selected, self.cause, self.pair = cell, meld, None, None
        if meld is None:
            facts = "never mutates"
        elif meld.size == 1:
            facts = f"the seed of π({cell.col}) = {run.permutation(cell.col)}"
        else:
            facts = f"in merge {meld.number:,}, {short_meld(meld)}"
            if overlay := self._overlays.get(self.view):
                facts += f" · {self.view} {overlay.at(cell):,}"
            if run.configuration.is_mutable(cell):
                facts += " · mutable: `enter`"
        current.say(f"Cell {cell} · {facts}")

    def toggle_cause(self) -> None:
        current = self._current
        if self.cause:
            self.cause = None
            current.say("")
            return
        cell, merging = self.cursor or self._first_cell(), current.run.merging
        self.point_at(cell)

        def explain(found: bootperc.Cause | None) -> None:
            if found is None:
                current.say(f"Cell {cell} lies outside every final tile, so it never mutates.")
            elif not found.round:
                current.say(f"Cell {cell} is a seed: L(c) = 0, round 0.")
            else:
                self.cause = found
                self.view = View.TILES if self.view is View.KINGS else self.view
                facts = f"L(c) = {found.least_steps:,}, round {found.round:,}"
                current.say(f"Cell {cell}: {facts}. Its cause is lit: L(c) counts those cells.")

        current.jobs.start(
            "cause",
            "Finding the cause",
            lambda progress: bootperc.cause(merging, cell, progress=progress),
            explain,
            slow=current.is_large,
        )

    def next_overlay(self) -> None:
        self.set_view(_NEXT_OVERLAY.get(self.view, View.ROUND))

    def toggle_kings(self) -> None:
        self.set_view(View.TILES if self.view is View.KINGS else View.KINGS)

    def set_view(self, view: View) -> None:
        current, permutation = self._current, self._current.run.permutation
        self.view, self.cause, self.pair = view, None, None
        current.say(wording.attacks(permutation) if view is View.KINGS else "")
        if view in (View.TILES, View.KINGS) or view in self._overlays:
            return
        if view is View.LEAST_STEPS and permutation.n > limits.CELL_TABLES:
            self.view = View.TILES
            current.say(
                f"Colouring by L(c) stops at n = {limits.CELL_TABLES}. `w` gives it for one cell."
            )
            return
        merging = current.run.merging

        def work(progress: Progress) -> Overlay:
            from bootperc.pages.overlay import Overlay

            if view is View.ROUND:
                return Overlay.of_rounds(merging)
            return Overlay.of_table(
                bootperc.cell_tables(permutation, progress=progress).least_steps
            )

        def keep(overlay: Overlay) -> None:
            self._overlays[view] = overlay

        current.jobs.start("overlay", "Colouring", work, keep, slow=permutation.n > 60)

    def walk(self, down: int, across: int) -> None:
        """Up to the parent, down to a child, or across to the meld beside this one."""
        meld = self.selected
        if meld is None:
            self.select(self._tree_focus())
        elif down < 0:
            self.select(meld.parent or meld)
        elif down > 0:
            self.folded -= {meld}
            self.select(max(meld.children, key=lambda child: child.size, default=meld))
        else:
            self.select(_beside(meld, across))

    def fold(self) -> None:
        meld = self.selected
        if meld and meld.children:
            self.folded ^= {meld}
        self.select(meld or self._tree_focus())

    def select(self, meld: Meld) -> None:
        self.cursor, self.cause, self.pair, self.selected = None, None, None, meld
        # A meld that is walked to must be in sight.
        self.folded -= {above for above in self.folded if above != meld and above.holds(meld)}
        if meld.size == 1:
            self._current.say(
                f"Entry π({meld.first:,}) = {meld.values[0]:,} · depth {meld.depth:,}"
            )
        else:
            facts = short_meld(meld), wording.shape(meld), f"depth {meld.depth:,}"
            self._current.say(f"Merge {meld.number:,} · {' · '.join(facts)}")

    def _first_cell(self) -> Cell:
        """Where the cursor appears: on the cell of the last step, or on one that can mutate."""
        run = self._current.run
        if (step := run.last_step) and step.cell:
            return step.cell
        twin = run.copy()
        twin.order = "guided"
        step = twin.mutate()
        return step.cell if step and step.cell else Cell(1, 1)

    def _tree_focus(self) -> Meld:
        return self.scene(DARK).focus


def _beside(meld: Meld, direction: int) -> Meld:
    """The largest meld that starts where this one ends, on either side."""
    merging = meld.merging
    col = meld.last + 1 if direction > 0 else meld.first - 1
    if not 1 <= col <= merging.permutation.n:
        return meld
    joining = merging.meld_of((meld.tile.row, col))
    return joining.children[direction > 0] if joining else merging.meld_at(col)
