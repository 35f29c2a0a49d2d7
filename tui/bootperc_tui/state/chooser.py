"""Choosing the next merge by hand."""

from bisect import bisect_left

from bootperc import Cell, Merging, StepError, StepKind
from bootperc.merging import can_close, pair_at, short_meld
from bootperc_tui.state.current_run import CurrentRun
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.player import Player


class Chooser:
    """While it `is_choosing`, the cursor stands on a pair of melds that can merge."""

    def __init__(self, current: CurrentRun, inspector: Inspector, player: Player) -> None:
        self._current, self._inspector, self._player = current, inspector, player
        self._listed: tuple[Merging, int, list[int]] | None = None

    @property
    def is_choosing(self) -> bool:
        return self._inspector.pair is not None

    def begin(self) -> None:
        """At the pair nearest to the cursor, or else the algorithm's. Once begun, at the next."""
        inspector, run = self._inspector, self._current.run
        if run.finished:
            way_back = " `←` takes a step back." if run.position else ""
            self._current.say(f"No two tiles touch, so there is no merge to choose.{way_back}")
        elif inspector.pair:
            self.move(1)
        elif place := inspector.cursor or (inspector.selected and inspector.selected.tile):
            self.point_near(place.col)
        else:
            self._point_at(self._planned)

    def move(self, step: int) -> None:
        """Round the pairs."""
        gaps = self._gaps
        self._point_at(gaps[(bisect_left(gaps, self._gap) + step) % len(gaps)], numbered=True)

    def point_near(self, col: int) -> None:
        if gaps := self._gaps:
            at = bisect_left(gaps, col)
            near = min(gaps[max(at - 1, 0) : at + 1], key=lambda gap: abs(gap + 0.4 - col))
            self._point_at(near, numbered=True)

    def confirm(self) -> None:
        self.merge(self._gap)

    def merge(self, gap: int) -> None:
        """A user who was choosing goes on doing so, beside the new meld if that is possible."""
        run, was_choosing = self._current.run, self.is_choosing
        try:
            run.merge(gap)
        except StepError as error:
            self._current.say(error)
            return
        self._player.halt()
        self._player.kind, self._inspector.cursor = StepKind.MERGE, None
        if was_choosing and not run.finished:
            made = run.merging.meld_at(gap, run.merges)
            beside = (
                g for g in (made.last, made.first - 1) if can_close(run.merging, run.merges, g)
            )
            self._point_at(next(beside, self._planned))

    def merge_over(self, cell: Cell) -> None:
        """The pair whose square holds a cell: the tiles of its row and of its column."""
        run = self._current.run
        cols = sorted((cell.col, run.configuration.seed_col(cell.row)))
        a, b = (run.merging.meld_at(col, run.merges) for col in cols)
        if a == b:
            self.point_near(cell.col)
        elif a.last + 1 == b.first:
            self.merge(a.last)
        else:
            self._current.say(
                f"Cell {cell} would join {short_meld(a)} and {short_meld(b)}, which cannot merge: "
                "they are not neighbours."
            )

    @property
    def _gap(self) -> int:
        assert self._inspector.pair
        return self._inspector.pair[0].last

    @property
    def _planned(self) -> int:
        run = self._current.run
        return run.merging.meld(run.merges + 1).children[0].last

    @property
    def _gaps(self) -> list[int]:
        """Listing them takes time in proportion to n, so it waits until the cursor moves."""
        run = self._current.run
        if self._listed is None or self._listed[:2] != (run.merging, run.merges):
            self._listed = run.merging, run.merges, run.mergeable
        return self._listed[2]

    def _point_at(self, gap: int, *, numbered: bool = False) -> None:
        run, inspector = self._current.run, self._inspector
        self._player.halt()
        inspector.show_tiles()
        a, b = inspector.pair = pair_at(run.merging, run.merges, gap)
        place = ""
        if numbered or not self._current.is_large:
            place = f"Pair {bisect_left(self._gaps, gap) + 1:,} of {len(self._gaps):,}: "
        self._current.say(f"{place}`enter` merges {short_meld(a)} and {short_meld(b)}.")
