"""A permutation being typed or pasted. The current run is untouched until a good one is loaded."""

from collections.abc import Callable, Iterable

from bootperc import (
    AmbiguityError,
    BootpercError,
    GapError,
    Notation,
    Permutation,
    Reading,
    Run,
    read,
)
from bootperc.limits import Progress
from bootperc.reading.opening import open_run
from bootperc.reading.reader import trace_in
from bootperc.reading.result import WayOut, worded
from bootperc_tui.state.current_run import CurrentRun, reopened, taken_as_written
from bootperc_tui.state.jobs import Sequel
from bootperc_tui.state.loader import Loader

_SIGNS_OF_A_TREE = ("(", "[", "{", "⊕", "⊖", "\\oplus", "\\ominus")
_IN_KEYS = {
    WayOut.CYCLE: "For one cycle, enter it with ctrl+n.",
    WayOut.REDUCE: "Press ctrl+r for its reduced form, {reduced}.",
    WayOut.CHOOSE: "Press enter to choose.",
}


class Draft:
    """The text itself stays in its field; this is what the reader makes of it."""

    def __init__(
        self, current: CurrentRun, loader: Loader, notation: Notation, reduce: bool
    ) -> None:
        self._current, self._loader = current, loader
        self._notation, self._reduce = notation, reduce
        self.is_open = False
        self.may_be_tree = False
        """Whether the text has brackets or sums, which can be taken as written."""
        self._result: Reading | BootpercError | None = None

    @property
    def permutation(self) -> Permutation | None:
        return self._result.permutation if isinstance(self._result, Reading) else None

    @property
    def is_refused(self) -> bool:
        return isinstance(self._result, BootpercError)

    @property
    def has_gaps(self) -> bool:
        return isinstance(self._result, GapError)

    @property
    def feedback(self) -> str:
        if isinstance(self._result, BootpercError):
            return f"✗ {worded(self._result, _IN_KEYS)}"
        return _notes(self._result.notes) if self._result else ""

    def open(self) -> None:
        self.is_open = True
        self.may_be_tree = False
        self._keep(None)

    def close(self) -> None:
        self._current.jobs.drop("load", "check")
        self.is_open = False
        self._keep(None)

    def check(self, text: str) -> None:
        self.may_be_tree = any(sign in text for sign in _SIGNS_OF_A_TREE)
        self._keep(None)
        if not text.strip() or trace_in(text):
            self._current.jobs.drop("check")
            return

        def work(progress: Progress) -> Reading:
            reading = read(text, notation=self._notation_for(text), reduce=self._reduce)
            _ = reading.permutation.tiles, reading.permutation.component_ends
            return reading

        self._current.jobs.start("check", "Checking", work, self._keep, self._keep, slow=None)

    def submit(
        self,
        text: str,
        then: Sequel,
        ask: Callable[[AmbiguityError], object],
        way_out: WayOut | None = None,
        as_bracketed: bool = False,
    ) -> None:
        """Load the text and call `then`, or `ask` which of two readings is meant."""
        notation = Notation.CYCLES if way_out is WayOut.CYCLE else self._notation_for(text)
        notation = Notation.ONE_LINE if as_bracketed else notation
        reduce, setup = self._reduce or way_out is WayOut.REDUCE, self._current.setup

        def make(progress: Progress) -> tuple[Run, str]:
            run, notes, was_saved = open_run(
                text,
                setup,
                notation=notation,
                reduce=reduce,
                as_bracketed=as_bracketed,
                progress=progress,
            )
            if as_bracketed:
                return run, taken_as_written(run)
            return run, reopened(run) if was_saved else _notes(notes)

        def failed(error: BootpercError) -> None:
            self._keep(error)
            if isinstance(error, AmbiguityError):
                ask(error)

        self._current.jobs.drop("check")
        self._loader.load(make, slow=None, failed=failed, then=then)

    def _keep(self, result: Reading | BootpercError | None) -> None:
        self._result = result
        self._current.host.redraw()

    def _notation_for(self, text: str) -> Notation:
        """--notation is about brackets, so the pane's own bare text is never a cycle."""
        return self._notation if any(bracket in text for bracket in "([{") else Notation.AUTO


def _notes(notes: Iterable[str]) -> str:
    return " ".join(worded(note, _IN_KEYS) for note in notes)
