"""Reads the permutation that the user is typing or pasting, and loads it on `enter`.

The text itself stays in the entry field. The explorer's screen passes it to `Draft.check` after
every change, and to `Draft.submit` at the end. The current run is untouched until a good text has
been loaded. The *reader* is the library's `read`, which turns a text into a permutation.
"""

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
from bootperc.reading.reader import find_trace_json
from bootperc.reading.result import WayOut, reword_remedies
from bootperc_tui.state.current_run import CurrentRun, remark_for_trace, take_written_merges
from bootperc_tui.state.jobs import Callback, Pace
from bootperc_tui.state.loader import Loader

_OPENING_BRACKETS = ("(", "[", "{")
_SIGNS_OF_A_TREE = (*_OPENING_BRACKETS, "⊕", "⊖", "\\oplus", "\\ominus")

_ADVICE_AS_KEYS = {
    WayOut.CYCLE: "For one cycle, enter it with ctrl+n.",
    WayOut.REDUCE: "Press ctrl+r for its reduced form, {reduced}.",
    WayOut.CHOOSE: "Press enter to choose.",
}
"""The reader's advice names command-line options. Here is the same advice with the keys."""


class Draft:
    """What the reader makes of the text in the entry field: a permutation, or an error."""

    def __init__(
        self, current: CurrentRun, loader: Loader, notation: Notation, reduce: bool
    ) -> None:
        self._current = current
        self._loader = loader
        self._notation = notation
        """The value of `--notation`: how to read a text that has brackets."""
        self._reduce = reduce
        """The value of `--reduce`: whether numbers with gaps are read as their reduced form."""
        self.is_open = False
        """Whether the user is typing in the entry field."""
        self.may_be_tree = False
        """Whether the text has brackets or sums, from which `ctrl+t` might take its merges."""
        self._result: Reading | BootpercError | None = None
        """What the reader made of the text. None if it is blank, a trace, or still being read."""

    @property
    def permutation(self) -> Permutation | None:
        """The permutation that the text stands for, if it has been read without error."""
        if isinstance(self._result, Reading):
            return self._result.permutation
        return None

    @property
    def is_refused(self) -> bool:
        """Whether reading the text gave an error."""
        return isinstance(self._result, BootpercError)

    @property
    def has_gaps(self) -> bool:
        """Whether the text was refused for skipping numbers, as 2754 does."""
        return isinstance(self._result, GapError)

    @property
    def feedback(self) -> str:
        """The message to show while the user types: the error, the reader's notes, or ""."""
        if self._result is None:
            return ""
        if isinstance(self._result, BootpercError):
            return f"✗ {reword_remedies(self._result, _ADVICE_AS_KEYS)}"
        return _joined_notes(self._result.notes)

    def open(self) -> None:
        """Start a new draft."""
        self.is_open = True
        self.may_be_tree = False
        self._set_result(None)

    def close(self) -> None:
        """End the draft, and cancel any check or load that is under way."""
        self._current.jobs.drop("load", "check")
        self.is_open = False
        self._set_result(None)

    def check(self, text: str) -> None:
        """Read the text as it stands, for the preview and the feedback, without loading it.

        A saved trace is left unread until it is submitted.
        """
        self.may_be_tree = any(sign in text for sign in _SIGNS_OF_A_TREE)
        self._set_result(None)
        if not text.strip() or find_trace_json(text):
            self._current.jobs.drop("check")
            return

        def read_text(progress: Progress) -> Reading:
            reading = read(text, notation=self._notation_for(text), reduce=self._reduce)
            # The preview needs these. Asking here caches them, so the repaint does not wait.
            _ = reading.permutation.tiles
            _ = reading.permutation.component_ends
            return reading

        # Even a short text, such as Permutation(999999), can stand for a huge permutation.
        self._current.jobs.start(
            "check",
            "Checking",
            read_text,
            done=self._set_result,
            failed=self._set_result,
            pace=Pace.UNKNOWN,
        )

    def submit(
        self,
        text: str,
        then: Callback,
        ask: Callable[[AmbiguityError], object],
        way_out: WayOut | None = None,
        as_bracketed: bool = False,
    ) -> None:
        """Load the text as the current run, and call `then`. If the text is bad, show the error.

        If the text has two readings, `ask` is also called, to let the user choose between them.
        `way_out` is advice that the user has taken: to read the text as cycles, or to reduce it.
        With `as_bracketed`, the merges that its brackets describe are made as written.
        """
        if as_bracketed:
            notation = Notation.ONE_LINE
        elif way_out is WayOut.CYCLE:
            notation = Notation.CYCLES
        else:
            notation = self._notation_for(text)
        reduce = self._reduce or way_out is WayOut.REDUCE
        run_options = self._current.run_options

        def make_run(progress: Progress) -> tuple[Run, str]:
            run, notes, is_trace = open_run(
                text,
                run_options,
                notation=notation,
                reduce=reduce,
                as_bracketed=as_bracketed,
                progress=progress,
            )
            if as_bracketed:
                remark = take_written_merges(run)
            elif is_trace:
                remark = remark_for_trace(run)
            else:
                remark = _joined_notes(notes)
            return run, remark

        def failed(error: BootpercError) -> None:
            self._set_result(error)
            if isinstance(error, AmbiguityError):
                ask(error)

        self._current.jobs.drop("check")
        self._loader.load(make_run, pace=Pace.UNKNOWN, failed=failed, then=then)

    def _set_result(self, result: Reading | BootpercError | None) -> None:
        self._result = result
        self._current.host.redraw()

    def _notation_for(self, text: str) -> Notation:
        """Return the notation to read a text in. `--notation` applies only if it has brackets.

        The key `/` fills the field with the bare one-line form, which must not be read as a cycle.
        """
        if any(bracket in text for bracket in _OPENING_BRACKETS):
            return self._notation
        return Notation.AUTO


def _joined_notes(notes: Iterable[str]) -> str:
    """Return the reader's notes as one message, with keys in place of command-line options."""
    return " ".join(reword_remedies(note, _ADVICE_AS_KEYS) for note in notes)
