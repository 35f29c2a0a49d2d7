"""A moment of the session that can be returned to."""

from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.loader import Loader
from bootperc_tui.state.player import Player
from bootperc_tui.state.stage import Stage


class Bookmark:
    def __init__(self, stage: Stage, inspector: Inspector, player: Player, loader: Loader) -> None:
        self._parts = stage, inspector, player, loader
        run = stage.run
        # A new step would forget the undone ones, so only then is a copy needed.
        self._loaded = stage.loaded._replace(run=run.copy() if run.position < run.recorded else run)
        self._place, self._earlier = (run.position, run.order), list(loader.earlier)
        self._choices = inspector.view, player.kind, loader.member_class

    def restore(self) -> None:
        _, inspector, player, loader = self._parts
        run = self._loaded.run
        position, run.order = self._place
        run.seek(min(position, run.recorded))
        inspector.view, player.kind, loader.member_class = self._choices
        loader.earlier = self._earlier
        loader.show(self._loaded, "")
