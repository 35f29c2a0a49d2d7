"""Opens the explorer's first run in the background, when the input is long.

`cli/launch.py` opens a short input before the app starts. For a long one it gives the session a
placeholder run and an `Opener`, so that the app can appear at once with a progress bar. The app
calls `StartupLoad.start` as soon as it is on screen.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from bootperc import AmbiguityError, BootpercError, Run, StepKind
from bootperc.limits import Progress, portion
from bootperc_tui.state.current_run import CurrentRun, LoadedRun
from bootperc_tui.state.loader import Loader
from bootperc_tui.state.player import Player


class StartingRun(NamedTuple):
    """The run that the explorer starts with, and how to present it."""

    run: Run
    remark: str
    """The first message in the status pane."""
    step: StepKind
    """The first step size."""
    ambiguity: AmbiguityError | None = None
    """Set if the input has two readings. `run` is then the default example, until one is chosen."""


Opener: TypeAlias = Callable[[Progress], StartingRun]
"""A function that reads the input. It raises `BootpercError` if the input is bad."""


class StartupLoad:
    """The opening of the first run. Call `start` only while it `is_pending`."""

    def __init__(
        self, current: CurrentRun, player: Player, loader: Loader, opener: Opener | None
    ) -> None:
        self._current = current
        self._player = player
        self._loader = loader
        self._opener = opener
        """Reads the input. It holds the whole text, so it is let go once it has been used."""
        self.is_pending = opener is not None
        """Whether the current run is still the placeholder, which is neither shown nor saved."""
        self.error: BootpercError | None = None
        """Why the input could not be opened. `cli/launch.py` reports it after the app closes."""

    def start(self, then: Callable[[StartingRun | None], object]) -> None:
        """Open and show the first run. Then call `then` with it, or with None if that failed."""

        def open_and_prepare(progress: Progress) -> tuple[StartingRun, LoadedRun]:
            assert self._opener
            starting = self._opener(portion(progress, 0, 0.5))
            loaded = LoadedRun.of(starting.run, portion(progress, 0.5, 1))
            return starting, loaded

        def show(result: tuple[StartingRun, LoadedRun]) -> None:
            starting, loaded = result
            self.is_pending = False
            self._opener = None
            self._player.step_kind = starting.step
            self._loader.show(loaded, starting.remark)
            then(starting)

        def failed(error: BootpercError) -> None:
            self.error = error
            then(None)

        # The progress bar, in `screens/pane_layout.py`, finds the job by this name.
        self._current.jobs.start("startup", "Opening", open_and_prepare, show, failed)
