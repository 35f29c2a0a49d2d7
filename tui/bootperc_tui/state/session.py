"""The explorer's whole state, put together from its parts.

The explorer's screen makes one `Session`, calls its parts when keys are pressed, and reads them
when it paints.
"""

from typing import NamedTuple

from bootperc import AmbiguityError, Cell, Notation, Run, StepKind
from bootperc.pages.scene import View
from bootperc_tui.state.bookmark import Bookmark
from bootperc_tui.state.builder import Builder
from bootperc_tui.state.chooser import Chooser
from bootperc_tui.state.current_run import CurrentRun, LoadedRun
from bootperc_tui.state.draft import Draft
from bootperc_tui.state.exporter import Exporter
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.jobs import Host
from bootperc_tui.state.loader import Loader
from bootperc_tui.state.player import Player
from bootperc_tui.state.startup_load import Opener, StartupLoad
from bootperc_tui.state.typed_words import WordDetector


class Options(NamedTuple):
    """How the explorer starts, as decided by its command line."""

    step: StepKind = StepKind.MERGE
    """The first step size."""
    remark: str = ""
    """The first message in the status pane."""
    theme: str = ""
    """The name of a theme, or "" for the one in the settings."""
    tour: bool = False
    """Whether to start the tour of the paper."""
    notation: Notation = Notation.AUTO
    """How to read a typed permutation that has brackets."""
    reduce: bool = False
    """Whether typed numbers with gaps, such as 2754, are read as their reduced form, 1432."""
    ambiguity: AmbiguityError | None = None
    """Set if the input has two readings, between which the user must choose."""
    opener: Opener | None = None
    """Set if a long input has yet to be opened. The session's first run is then a placeholder."""


class Session:
    """All the state of the explorer's main screen, as a set of parts with one job each.

    Each part knows only the parts made before it. A command whose meaning depends on several
    parts, such as `→` or a click, is a method of the session itself. One that also depends on the
    panes, such as `enter`, is a method of the explorer's screen.
    """

    def __init__(self, run: Run, options: Options, host: Host) -> None:
        current = CurrentRun(LoadedRun.of(run), host)
        current.remark = options.remark

        self.current = current
        """Holds the run on screen, the remark and the jobs."""
        self.inspector = Inspector(current)
        """Holds the cursor, the selected meld and the colouring of the grid."""
        self.player = Player(current, self.inspector, options.step)
        """Steps, jumps and plays through the run."""
        self.chooser = Chooser(current, self.inspector, self.player)
        """Lets the user choose the next merge."""
        self.loader = Loader(current, self.inspector, self.player)
        """Changes to another permutation, and back."""
        self.draft = Draft(current, self.loader, options.notation, options.reduce)
        """Reads the permutation that is being typed."""
        self.builder = Builder(current, self.inspector, self.loader)
        """Edits the permutation on the grid."""
        self.startup = StartupLoad(current, self.player, self.loader, options.opener)
        """Opens a long first input."""
        self.exporter = Exporter(current)
        """Saves files and copies text."""
        self.word_detector = WordDetector(self.bookmark)
        """Notices when letters were meant as a word, and undoes their commands."""

    def bookmark(self) -> Bookmark:
        """Return a record of the session as it is, to which it can be put back later."""
        return Bookmark(self.current, self.inspector, self.player, self.loader)

    def move_sideways(self, direction: int) -> None:
        """Act on `→` (direction 1) or `←` (direction -1).

        The arrows move a seed that is held, or else the choice of a pair, or else the run.
        """
        if self.builder.is_holding:
            self.builder.carry(down=0, across=direction)
        elif self.chooser.is_choosing:
            self.chooser.move(direction)
        elif direction > 0:
            self.player.forward()
        else:
            self.player.undo()

    def click_cell(self, cell: Cell, *, exact: bool, merges: bool = False) -> None:
        """Act on a click in the grid: mutate the cell, or merge the pair that would fill it.

        `merges` is true for a right-click. `exact` is false if the grid is zoomed out so far that
        the click covers many cells; such a click only points, and changes nothing in the run.
        A click that would mutate also only points, unless the grid is coloured by tile.
        """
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
        """Cancel any export, load, search for a cause or change of algorithm.

        Return whether one was cancelled.
        """
        stopped_export = self.exporter.stop()
        stopped_other_work = self.current.jobs.drop("load", "cause", "algorithm")
        stopped = stopped_export or stopped_other_work
        if stopped:
            self.current.say("Stopped.")
        return stopped

    def clear(self) -> None:
        """Hide the cursor, clear the selection, and stop any play or jump."""
        self.inspector.cursor = None
        self.builder.forget_hold()  # or the next seed that the cursor meets would be carried
        self.player.halt()
