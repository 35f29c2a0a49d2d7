"""Where the user is on the tour."""

from bootperc import PermutationClass, Run, parse
from bootperc.figures.scene import View
from bootperc_tui.state.bookmark import Bookmark
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.loader import Loader
from bootperc_tui.state.player import Player
from bootperc_tui.state.stage import Stage
from bootperc_tui.state.tour_stops import STOPS


class Tour:
    def __init__(self, stage: Stage, inspector: Inspector, player: Player, loader: Loader) -> None:
        self._stage, self._inspector, self._player, self._loader = stage, inspector, player, loader
        self.place: int | None = None

    @property
    def own_run(self) -> Run:
        """The user's run, which waits while the tour is on."""
        return self._stage.run if self.place is None else self._own.loaded.run

    def toggle(self) -> None:
        self._visit(0 if self.place is None else None)

    def move(self, stops: int) -> bool:
        """Past the last stop the tour ends. Returns whether there was a tour to move in."""
        if self.place is None:
            self._stage.say("`T` starts the tour.")
            return False
        self._visit(max(self.place + stops, 0) if self.place + stops < len(STOPS) else None)
        return True

    def _leave(self) -> None:
        assert self.place is not None
        last, example, self.place = self._stage.loaded, STOPS[self.place].permutation, None
        self._own.restore("Your own run, as you left it.")
        if str(last.run.permutation) != example:
            self._loader.earlier.append(last)

    def _visit(self, place: int | None) -> None:
        if place is None:
            self._leave()
            return
        if self.place is None:
            self._own = Bookmark(self._stage, self._inspector, self._player, self._loader)
        self.place = place
        stop = STOPS[place]
        run = Run(parse(stop.permutation), stop.algorithm, seed=self._stage.run.seed)
        if stop.finished:
            run.advance("merge")
        self._player.kind, self._inspector.view = stop.step, stop.view
        kings = stop.view is View.KINGS
        self._loader.member_class = PermutationClass.NO_GROWTH if kings else PermutationClass.ANY
        self._loader.load(lambda _: (run, ""), slow=False)
