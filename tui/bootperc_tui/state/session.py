"""The explorer's whole state, put together from its parts."""

from typing import NamedTuple

from bootperc import AmbiguityError, Cell, Notation, Run, StepKind
from bootperc.pages.scene import View
from bootperc_tui.state.bookmark import Bookmark
from bootperc_tui.state.builder import Builder
from bootperc_tui.state.chooser import Chooser
from bootperc_tui.state.current_run import CurrentRun, Loaded
from bootperc_tui.state.draft import Draft
from bootperc_tui.state.exporter import Exporter
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.jobs import Host
from bootperc_tui.state.loader import Loader
from bootperc_tui.state.player import Player
from bootperc_tui.state.startup_load import Opener, StartupLoad
from bootperc_tui.state.typed_words import Words


class Options(NamedTuple):
    """How the explorer starts."""

    step: StepKind = StepKind.MERGE
    remark: str = ""
    theme: str = ""
    tour: bool = False
    notation: Notation = Notation.AUTO
    reduce: bool = False
    ambiguity: AmbiguityError | None = None
    opener: Opener | None = None
    """Opens the real first run, if the one given is a stand-in."""


class Session:
    """Each part knows only those made before it. Commands that span parts stand here."""

    def __init__(self, run: Run, options: Options, host: Host) -> None:
        self.current = current = CurrentRun(Loaded.of(run), host)
        self.inspector = Inspector(current)
        self.player = Player(current, self.inspector, options.step)
        self.chooser = Chooser(current, self.inspector, self.player)
        self.loader = Loader(current, self.inspector, self.player)
        self.draft = Draft(current, self.loader, options.notation, options.reduce)
        self.builder = Builder(current, self.inspector, self.loader)
        self.startup = StartupLoad(current, self.player, self.loader, options.opener)
        self.exporter = Exporter(current)
        self.words = Words(self.bookmark)
        current.remark = options.remark

    def bookmark(self) -> Bookmark:
        return Bookmark(self.current, self.inspector, self.player, self.loader)

    def sideways(self, direction: int) -> None:
        """The arrows move a seed that is held or the choice of a pair, and otherwise the run."""
        if self.builder.is_holding:
            self.builder.carry(0, direction)
        elif self.chooser.is_choosing:
            self.chooser.move(direction)
        elif direction > 0:
            self.player.forward()
        else:
            self.player.undo()

    def pick(self, cell: Cell, *, exact: bool, merges: bool = False) -> None:
        """A click. One that is not `exact` stands for many cells, so it only points."""
        if merges or self.chooser.is_choosing:
            if exact:
                self.chooser.merge_over(cell)
            else:
                self.chooser.point_near(cell.col)
            return
        self.inspector.point_at(cell)
        if exact and self.inspector.view is View.TILES:
            self.player.mutate_at_cursor()

    def stop_waiting(self) -> bool:
        """Drop the slow work that the user asked for. Returns whether there was any."""
        if stopped := self.exporter.stop() | self.current.jobs.drop("load", "cause", "algorithm"):
            self.current.say("Stopped.")
        return stopped

    def clear(self) -> None:
        self.inspector.cursor = None
        self.player.halt()
