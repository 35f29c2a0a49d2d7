"""Building a permutation by hand: moving a seed, and adding or deleting an entry."""

from bootperc import Cell, Permutation, limits
from bootperc.pages import wording
from bootperc.pages.scene import View
from bootperc.permutation import trusted
from bootperc_tui.state.current_run import CurrentRun
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.loader import Loader


class Builder:
    """Each edit is a load, so the way back undoes it."""

    def __init__(self, current: CurrentRun, inspector: Inspector, loader: Loader) -> None:
        self._current, self._inspector, self._loader = current, inspector, loader
        self._held: Permutation | None = None
        # The latest edit, with its cursor, while it is still loading.
        self._pending: tuple[Permutation, Cell] | None = None
        self._drag: tuple[Permutation, Cell] | None = None

    @property
    def is_holding(self) -> bool:
        """Whether the cursor carries a seed. Any other permutation or cursor lets it go."""
        pi, cell = self._current.run.permutation, self._inspector.cursor
        return self._held is pi and cell is not None and cell == pi.seed(cell.col)

    def toggle_hold(self) -> None:
        if self.is_holding:
            self.let_go()
            return
        pi, cell = self._latest()
        self._held = pi
        self._inspector.point_at(pi.seed(cell.col))
        self._current.say(
            "Holding the seed: `h` `j` `k` `l` or the arrows move it, and `enter` sets it down."
        )

    def let_go(self) -> None:
        self._held = None
        self._current.say(self._facts())

    def carry(self, down: int, across: int) -> None:
        pi, cell = self._latest()
        target = Cell(*(min(max(place, 1), pi.n) for place in (cell.row + down, cell.col + across)))
        if target != cell:
            self._edit(moved(pi, cell, target), target, hold=True)

    def drag(self, start: Cell, target: Cell, *, is_new: bool) -> None:
        """One drag is one edit, from the permutation at its start."""
        if is_new:
            self._drag = self._current.run.permutation, start
        if self._drag and self._drag[1] == start and max(target) <= self._drag[0].n:
            origin = self._drag[0]
            self._edit(
                moved(origin, start, target),
                target,
                amends=self._current.run.permutation is not origin,
            )

    def insert(self) -> None:
        """A new seed at the cursor. Those to its right and those at or above it make way."""
        pi, cell = self._latest()
        if pi.n == limits.PERMUTATION:
            self._current.say(f"A permutation has at most {limits.PERMUTATION:,} entries.")
            return
        value = pi.n + 1 - cell.row
        values = [entry + (entry >= value) for entry in pi]
        values.insert(cell.col - 1, value)
        self._edit(grown := trusted(values), grown.seed(cell.col), hold=True)

    def delete(self) -> None:
        """The entry in the cursor's column."""
        pi, cell = self._latest()
        if pi.n == 1:
            self._current.say("A permutation needs at least one entry.")
            return
        value = pi(cell.col)
        rest = trusted([entry - (entry > value) for entry in pi if entry != value])
        self._edit(rest, rest.seed(min(cell.col, rest.n)))

    def _facts(self) -> str:
        pi = self._current.run.permutation
        if self._inspector.view is View.KINGS:
            return wording.attacks(pi)
        return f"Now π is {wording.verdict(pi)}."

    def _latest(self) -> tuple[Permutation, Cell]:
        if self._pending and "load" in self._current.jobs:
            return self._pending
        pi = self._current.run.permutation
        return pi, self._inspector.cursor or pi.seed(pi.n)

    def _edit(
        self, pi: Permutation, cursor: Cell, *, hold: bool = False, amends: bool = False
    ) -> None:
        def arrived() -> None:
            self._pending, self._held = None, pi if hold else None
            if amends:
                del self._loader.earlier[-1:]
            self._inspector.cursor = cursor
            self._current.say(f"{self._facts()} `backspace` takes it back.")

        self._pending = pi, cursor
        self._loader.load_permutation(pi, "", then=arrived)


def moved(pi: Permutation, seed: Cell, target: Cell) -> Permutation:
    """The seeds of the target's row and column take the row and the column that are left."""
    values, new = list(pi), pi.n + 1 - target.row
    values[values.index(new)], values[seed.col - 1] = pi(seed.col), new
    values[seed.col - 1], values[target.col - 1] = values[target.col - 1], new
    return trusted(values)
