"""Records the session at one moment, so that later commands can be undone all at once.

A bookmark undoes letters that turn out to be a word (see `typed_words`). It also brings back the
user's run after a permutation was typed for the proof viewer alone.
"""

from bootperc_tui.state.current_run import CurrentRun
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.loader import Loader
from bootperc_tui.state.player import Player


class Bookmark:
    """A record of the run, the earlier runs, the view, the step size and the chosen class.

    The cursor and the selection are not recorded.
    """

    def __init__(
        self, current: CurrentRun, inspector: Inspector, player: Player, loader: Loader
    ) -> None:
        self._inspector = inspector
        self._player = player
        self._loader = loader

        # The run is copied, since undo may not be able to bring it back. A few keys can make any
        # run forget its steps: `f` finishes it, `p` then rewinds it, and `r` overwrites them.
        self._saved_run = current.loaded._replace(run=current.run.copy())
        self._saved_earlier_runs = list(loader.earlier_runs)
        self._saved_view = inspector.view
        self._saved_step_kind = player.step_kind
        self._saved_member_class = loader.member_class

    def restore(self) -> None:
        """Put back what was recorded. The cursor and the selection are cleared."""
        self._inspector.view = self._saved_view
        self._player.step_kind = self._saved_step_kind
        self._loader.member_class = self._saved_member_class
        self._loader.earlier_runs = self._saved_earlier_runs
        self._loader.show(self._saved_run, remark="")
