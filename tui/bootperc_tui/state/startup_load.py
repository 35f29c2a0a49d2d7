"""The first run, when it is too large to open before the first frame."""

from collections.abc import Callable
from typing import NamedTuple

from bootperc import AmbiguityError, BootpercError, Run, StepKind
from bootperc.limits import Progress
from bootperc_tui.state.current_run import CurrentRun, Loaded
from bootperc_tui.state.loader import Loader
from bootperc_tui.state.player import Player


class StartingRun(NamedTuple):
    """What the explorer starts with."""

    run: Run
    remark: str
    step: StepKind
    ambiguity: AmbiguityError | None = None


Opener = Callable[[Progress], StartingRun]


class StartupLoad:
    """While it `is_awaited`, the stage holds a stand-in that is neither shown nor kept."""

    def __init__(
        self, current: CurrentRun, player: Player, loader: Loader, opener: Opener | None
    ) -> None:
        self._current, self._player, self._loader, self._opener = current, player, loader, opener
        self.is_awaited = opener is not None
        self.error: BootpercError | None = None

    def start(self, then: Callable[[StartingRun | None], object]) -> None:
        """`then` gets None if the input turns out to be bad."""

        def work(progress: Progress) -> tuple[StartingRun, Loaded]:
            assert self._opener
            first = self._opener(lambda done: progress(0.6 * done))
            return first, Loaded.of(first.run, lambda done: progress(0.5 + 0.5 * done))

        def arrived(result: tuple[StartingRun, Loaded]) -> None:
            first, loaded = result
            self.is_awaited, self._opener, self._player.kind = False, None, first.step
            self._loader.show(loaded, first.remark)
            then(first)

        def failed(error: BootpercError) -> None:
            self.error = error
            then(None)

        self._current.jobs.start("arrival", "Opening", work, arrived, failed)
