"""Lets the user build a permutation on the grid, by moving, adding and deleting seeds.

Rows count from 1 at the top and values from 1 at the bottom, so the seed in a row has the value
n + 1 - row.
"""

from typing import NamedTuple

from bootperc import Cell, Permutation, limits
from bootperc.pages import wording
from bootperc.pages.scene import View
from bootperc.permutation import unchecked_permutation
from bootperc_tui.state.bounds import shifted_cell
from bootperc_tui.state.current_run import CurrentRun
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.loader import Loader


class _CellIn(NamedTuple):
    """A cell, together with the permutation in whose grid it lies."""

    pi: Permutation
    cell: Cell


class Builder:
    """The commands that edit the permutation on screen.

    Each edit makes a new permutation and gives it to the `Loader`, so `backspace` undoes it.
    """

    def __init__(self, current: CurrentRun, inspector: Inspector, loader: Loader) -> None:
        self._current = current
        self._inspector = inspector
        self._loader = loader
        self._holding_in: Permutation | None = None
        """The permutation in which the user holds a seed. The cursor says which seed it is."""
        self._loading_edit: _CellIn | None = None
        """The permutation and the cursor that the latest edit gives, until it has loaded."""
        self._drag_start: _CellIn | None = None
        """The seed on which the latest drag began, and the permutation at that moment."""

    @property
    def is_holding(self) -> bool:
        """Whether the cursor carries a seed.

        It carries none while another permutation is on screen, or while it is not on a seed.
        """
        pi = self._current.run.permutation
        cursor = self._inspector.cursor
        if self._holding_in is not pi or cursor is None:
            return False
        return cursor == pi.seed(cursor.col)

    def toggle_hold(self) -> None:
        """Pick up the seed in the cursor's column, or set down the one that is held."""
        if self.is_holding:
            self.let_go()
            return
        pi, cursor = self._latest_cursor()
        self._holding_in = pi
        self._inspector.point_at(pi.seed(cursor.col))
        self._current.say(
            "Holding the seed: `h` `j` `k` `l` or the arrows move it, and `enter` sets it down."
        )

    def let_go(self) -> None:
        """Set down the seed that is held."""
        self.forget_hold()
        self._current.say(self._describe_permutation())

    def forget_hold(self) -> None:
        """Stop holding a seed, without a remark."""
        self._holding_in = None

    def carry(self, down: int, across: int) -> None:
        """Move the held seed so many rows down and columns right, stopping at the grid's edges."""
        pi, seed = self._latest_cursor()
        target = shifted_cell(seed, down, across, pi.n)
        if target != seed:
            self._load_edit(with_seed_moved(pi, seed, target), target, hold=True)

    def drag(self, start: Cell, target: Cell, *, is_new: bool) -> None:
        """Follow the mouse, which has dragged the seed at `start` as far as `target`.

        This is called for each move of the mouse, and `is_new` marks the first of a drag. Each
        move is applied to the permutation as it was before the drag, so a whole drag is one edit.
        """
        on_screen = self._current.run.permutation
        if is_new:
            self._drag_start = _CellIn(on_screen, start)
        if self._drag_start is None or self._drag_start.cell != start:
            return
        original = self._drag_start.pi
        # A key may have put a larger permutation on screen since the drag began.
        if target.row > original.n or target.col > original.n:
            return
        has_moved_already = on_screen is not original
        self._load_edit(with_seed_moved(original, start, target), target, amend=has_moved_already)

    def insert(self) -> None:
        """Add a seed at the cursor, and hold it.

        To make room, the seeds in its column or beyond move right, and those in its row or above
        move up.
        """
        pi, cursor = self._latest_cursor()
        if pi.n == limits.PERMUTATION:
            self._current.say(f"A permutation has at most {limits.PERMUTATION:,} entries.")
            return
        new_value = pi.n + 1 - cursor.row
        values = [value + 1 if value >= new_value else value for value in pi]
        values.insert(cursor.col - 1, new_value)
        larger = unchecked_permutation(values)
        self._load_edit(larger, larger.seed(cursor.col), hold=True)

    def delete(self) -> None:
        """Delete the seed in the cursor's column, and close up its row and its column."""
        pi, cursor = self._latest_cursor()
        if pi.n == 1:
            self._current.say("A permutation needs at least one entry.")
            return
        old_value = pi(cursor.col)
        values = [value - 1 if value > old_value else value for value in pi]
        del values[cursor.col - 1]
        smaller = unchecked_permutation(values)
        cursor_col = min(cursor.col, smaller.n)
        self._load_edit(smaller, smaller.seed(cursor_col))

    def _describe_permutation(self) -> str:
        """Return a remark on the permutation: what kind it is, or on the chessboard its attacks."""
        pi = self._current.run.permutation
        if self._inspector.view is View.KINGS:
            return wording.describe_attacks(pi)
        return f"Now π is {wording.verdict(pi)}."

    def _latest_cursor(self) -> _CellIn:
        """Return the permutation and the cursor that the next edit starts from.

        An edit that is still loading counts, so that no key is lost at large n. If there is no
        cursor, the last seed stands in for it.
        """
        if self._loading_edit and "load" in self._current.jobs:
            return self._loading_edit
        pi = self._current.run.permutation
        return _CellIn(pi, self._inspector.cursor or pi.seed(pi.n))

    def _load_edit(
        self, pi: Permutation, cursor: Cell, *, hold: bool = False, amend: bool = False
    ) -> None:
        """Load an edited permutation, and then put the cursor on a cell.

        With `hold`, the user holds the seed in that cell. With `amend`, this edit and the one
        before it count as one, so `backspace` undoes both.
        """

        def after_load() -> None:
            self._loading_edit = None
            self._holding_in = pi if hold else None
            if amend and self._loader.earlier_runs:
                self._loader.earlier_runs.pop()
            self._inspector.cursor = cursor
            self._current.say(f"{self._describe_permutation()} `backspace` takes it back.")

        self._loading_edit = _CellIn(pi, cursor)
        self._loader.load_permutation(pi, remark="", then=after_load)


def with_seed_moved(pi: Permutation, seed: Cell, target: Cell) -> Permutation:
    """Return the permutation that has one seed moved to a target cell.

    The seed's row is swapped with the target's row, and its column with the target's column. So
    the seeds that it displaces take the row and the column that it leaves.
    """
    values = list(pi)
    seed_index = seed.col - 1

    # Swapping two rows swaps two values.
    target_value = pi.n + 1 - target.row
    _swap(values, seed_index, values.index(target_value))

    # Swapping two columns swaps two positions.
    _swap(values, seed_index, target.col - 1)
    return unchecked_permutation(values)


def _swap(values: list[int], i: int, j: int) -> None:
    values[i], values[j] = values[j], values[i]
