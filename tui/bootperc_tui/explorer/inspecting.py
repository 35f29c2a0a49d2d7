"""Keys that ask questions of the grid and the tree."""

from __future__ import annotations

import bootperc
from bootperc import Cell, Meld, StepError, limits
from bootperc_tui import wording
from bootperc_tui.explorer.stepping import Stepping
from bootperc_tui.panes.matrix import MatrixPane
from bootperc_tui.panes.tree import TreePane
from bootperc_tui.scene import Overlay, View

_NEXT_OVERLAY = {View.TILES: View.ROUND, View.ROUND: View.LEAST_STEPS, View.LEAST_STEPS: View.TILES}


class Inspecting(Stepping):
    def action_move(self, down: int, across: int) -> None:
        if self.pane is self.trees:
            self._walk(down, across)
            return
        cell = self.state.cursor
        if cell is None:
            self._point_at(self._first_cell())
            return
        stride = max(round(self.matrix.viewport.zoom.block), 1) if self.matrix.viewport else 1
        n = self.state.run.permutation.n
        moved = cell.row + down * stride, cell.col + across * stride
        self._point_at(Cell(*(min(max(place, 1), n) for place in moved)))

    def on_matrix_pane_cell_clicked(self, event: MatrixPane.CellClicked) -> None:
        if event.permutation is not self.state.run.permutation:
            return
        self._point_at(event.cell)
        if event.exact and self.state.view is View.TILES:
            self.mutate_at_cursor()

    def on_tree_pane_meld_clicked(self, event: TreePane.MeldClicked) -> None:
        if event.meld.merging is self.state.run.merging:
            self._select(event.meld)
            if event.twice:
                self.fold()

    def mutate_at_cursor(self) -> None:
        state = self.state
        if state.cursor is None:
            self._point_at(self._first_cell())
            return
        try:
            state.run.mutate(state.cursor)
        except StepError as error:
            self.say(error)
        else:
            self.halt()

    def fold(self) -> None:
        state = self.state
        meld = state.selected
        if meld and meld.children:
            state.folded ^= {meld}
        self._select(meld or self._tree_focus())

    def action_why(self) -> None:
        state = self.state
        if state.cause:
            state.cause = None
            self.say("")
            return
        cell, merging = state.cursor or self._first_cell(), state.run.merging
        self._point_at(cell)

        def explain(found: bootperc.Cause | None) -> None:
            if found is None:
                self.say(f"Cell {cell} lies outside every final tile, so it never mutates.")
            elif not found.round:
                self.say(f"Cell {cell} is a seed: L(c) = 0, round 0.")
            else:
                state.cause = found
                state.view = View.TILES if state.view is View.KINGS else state.view
                facts = f"L(c) = {found.least_steps:,}, round {found.round:,}"
                self.say(f"Cell {cell}: {facts}. Its cause is lit: L(c) counts those cells.")

        self.jobs.start(
            "cause",
            "Finding the cause",
            lambda progress: bootperc.cause(merging, cell, progress=progress),
            explain,
            slow=state.is_large,
        )

    def action_overlay(self) -> None:
        self.set_view(_NEXT_OVERLAY.get(self.state.view, View.ROUND))

    def action_kings(self) -> None:
        self.set_view(View.TILES if self.state.view is View.KINGS else View.KINGS)

    def set_view(self, view: View) -> None:
        state, permutation = self.state, self.state.run.permutation
        state.view, state.cause = view, None
        self.say(wording.attacks(permutation) if view is View.KINGS else "")
        if view in (View.TILES, View.KINGS) or state.overlays:
            return
        if permutation.n > limits.CELL_TABLES:
            state.view = View.TILES
            self.say(f"Overlays stop at n = {limits.CELL_TABLES}. `w` still answers for one cell.")
            return

        def keep(tables: bootperc.CellTables) -> None:
            state.overlays = {
                View.ROUND: Overlay(tables.round),
                View.LEAST_STEPS: Overlay(tables.least_steps),
            }
            self.redraw()

        self.jobs.start(
            "overlay",
            "Colouring",
            lambda progress: bootperc.cell_tables(permutation, progress=progress),
            keep,
            slow=permutation.n > 60,
        )

    def _first_cell(self) -> Cell:
        """Where the cursor appears: on the cell of the last step, or on one that can mutate."""
        run = self.state.run
        if (step := run.last_step) and step.cell:
            return step.cell
        twin = run.copy()
        twin.order = "guided"
        step = twin.mutate()
        return step.cell if step and step.cell else Cell(1, 1)

    def _point_at(self, cell: Cell) -> None:
        state, run = self.state, self.state.run
        self.jobs.drop("cause")
        meld = run.merging.meld_of(cell)
        state.cursor, state.selected, state.cause = cell, meld, None
        if meld is None:
            facts = "never mutates"
        elif meld.size == 1:
            facts = f"the seed of π({cell.col}) = {run.permutation(cell.col)}"
        else:
            facts = f"in merge {meld.number:,}, {wording.short_meld(meld)}"
            if overlay := state.overlays.get(state.view):
                facts += f" · {state.view} {overlay.table[cell.row - 1][cell.col - 1]}"
            if run.configuration.is_mutable(cell):
                facts += " · mutable: `enter`"
        self.say(f"Cell {cell} · {facts}")

    def _tree_focus(self) -> Meld:
        return self.state.scene(self.palette).focus

    def _walk(self, down: int, across: int) -> None:
        """Up to the parent, down to a child, or across to the meld beside this one."""
        state, meld = self.state, self.state.selected
        if meld is None:
            self._select(self._tree_focus())
        elif down < 0:
            self._select(meld.parent or meld)
        elif down > 0:
            state.folded -= {meld}
            self._select(max(meld.children, key=lambda child: child.size, default=meld))
        else:
            self._select(_beside(meld, across))

    def _select(self, meld: Meld) -> None:
        state = self.state
        state.cursor, state.cause, state.selected = None, None, meld
        # A meld that is walked to must be in sight.
        state.folded -= {above for above in state.folded if above != meld and above.holds(meld)}
        if meld.size == 1:
            self.say(f"Entry π({meld.first:,}) = {meld.values[0]:,} · depth {meld.depth:,}")
        else:
            facts = wording.short_meld(meld), wording.shape(meld), f"depth {meld.depth:,}"
            self.say(f"Merge {meld.number:,} · {' · '.join(facts)}")


def _beside(meld: Meld, direction: int) -> Meld:
    """The largest meld that starts where this one ends, on either side."""
    merging = meld.merging
    col = meld.last + 1 if direction > 0 else meld.first - 1
    if not 1 <= col <= merging.permutation.n:
        return meld
    joining = merging.meld_of((meld.tile.row, col))
    return joining.children[direction > 0] if joining else merging.meld_at(col)
