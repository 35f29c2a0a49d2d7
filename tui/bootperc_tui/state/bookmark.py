"""A moment of the session that can be returned to."""

from bootperc_tui.state.current_run import CurrentRun
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.loader import Loader
from bootperc_tui.state.player import Player


class Bookmark:
    def __init__(
        self, current: CurrentRun, inspector: Inspector, player: Player, loader: Loader
    ) -> None:
        self._parts = current, inspector, player, loader
        # Any run can lose steps to a few keys: `f` ends it, `p` rewinds it and `r` starts anew.
        self._loaded = current.loaded._replace(run=current.run.copy())
        self._earlier = list(loader.earlier)
        self._choices = inspector.view, player.kind, loader.member_class

    def restore(self) -> None:
        _, inspector, player, loader = self._parts
        inspector.view, player.kind, loader.member_class = self._choices
        loader.earlier = self._earlier
        loader.show(self._loaded, "")
