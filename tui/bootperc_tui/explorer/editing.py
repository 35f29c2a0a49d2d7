"""Typing or pasting a permutation. The current run is untouched until a good one is loaded."""

import re

from textual.widgets import Input

import bootperc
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
from bootperc.reading.reader import is_trace
from bootperc.reading.result import brief
from bootperc_tui import wording
from bootperc_tui.explorer.loading import Loading
from bootperc_tui.explorer.state import INSTANT_N


class Editing(Loading):
    notation, reduce = Notation.AUTO, False
    has_gaps = False

    @property
    def is_editing(self) -> bool:
        return self.entry.summary.editing

    async def begin_editing(self, text: str = "") -> None:
        await self.entry.open(text)
        self.set_focus(self.entry.field)
        self.redraw()

    def end_editing(self) -> None:
        self.jobs.drop("load", "check")
        self.entry.close()
        self._explain("")
        self.activate(self.matrix)

    async def action_edit(self) -> None:
        await self.begin_editing(" ".join(map(str, self.state.run.permutation)))

    async def on_summary_clicked(self) -> None:
        await self.action_edit()

    def on_input_blurred(self) -> None:
        if self.is_editing and self.focused not in (None, self.entry.field):
            self.end_editing()

    def on_input_changed(self, event: Input.Changed) -> None:
        if self.is_editing and event.value == self.entry.field.value:
            self.check_draft()

    def check_draft(self) -> None:
        field = self.entry.field
        text = field.text
        notation = self._notation_for(text)
        self.entry.summary.draft = None
        self._explain("")
        if not text.strip() or is_trace(text):
            self.jobs.drop("check")
            return

        def work(progress: Progress) -> Reading:
            reading = read(text, notation=notation, reduce=self.reduce)
            _ = reading.permutation.tiles, reading.permutation.component_ends
            return reading

        def done(reading: Reading) -> None:
            self.entry.summary.draft = reading.permutation
            self._explain(in_keys(" ".join(reading.notes)))

        self.jobs.start("check", "Checking", work, done, self._refuse, slow=_may_be_large(text))

    def submit(self, *, reduce: bool = False, cycles: bool = False) -> None:
        text = self.entry.field.text
        notation = Notation.CYCLES if cycles else self._notation_for(text)

        def make(progress: Progress) -> tuple[Run, str]:
            if is_trace(text):
                run = bootperc.load_trace(text, progress=progress)
                return run, wording.reopened(run)
            reading = read(text, notation=notation, reduce=reduce or self.reduce)
            return self.like_this_run(reading.permutation), in_keys(" ".join(reading.notes))

        def failed(error: BootpercError) -> None:
            self._refuse(error)
            if isinstance(error, AmbiguityError):
                self.offer_choice(error)

        self.jobs.drop("check")
        self.load(make, slow=_may_be_large(text), failed=failed, then=self.end_editing)

    def action_reduce(self) -> None:
        if self.is_editing:
            self.submit(reduce=True)
        else:
            self.say("Type distinct numbers with gaps, such as 2754; then `ctrl+r` reduces them.")

    def action_cycles(self) -> None:
        if self.is_editing:
            self.submit(cycles=True)
        else:
            self.say("Type a cycle, such as (1,3,2); then `ctrl+n` reads it as one.")

    def _notation_for(self, text: str) -> Notation:
        """--notation is about brackets, so the pane's own bare text is never a cycle."""
        return self.notation if any(bracket in text for bracket in "([{") else Notation.AUTO

    def offer_choice(self, error: AmbiguityError) -> None:
        from bootperc_tui.screens.dialogs import Choose

        def chosen(choice: tuple[Permutation, str] | None) -> None:
            if choice:
                permutation, note = choice
                self.load(
                    lambda _: (self.like_this_run(permutation), note),
                    slow=permutation.n > INSTANT_N,
                    then=self.end_editing,
                )

        options = {
            f"One-line notation: {brief(error.one_line)}": (
                error.one_line,
                "Read as one-line notation.",
            ),
            f"Cycles: {brief(error.cycles)}": (error.cycles, "Read as cycles."),
        }
        self.app.push_screen(Choose("Which did you mean?", error.fault, options), chosen)

    def _refuse(self, error: BootpercError) -> None:
        text = in_keys(str(error))
        if isinstance(error, AmbiguityError):
            text = f"{error.fault} Press enter to choose."
        self._explain(text, failed=True)
        self.has_gaps = isinstance(error, GapError)

    def _explain(self, text: str, *, failed: bool = False) -> None:
        self.has_gaps = False
        self.feedback.update(f"✗ {text}" if failed else text)
        self.feedback.set_class(failed, "-error")
        self.feedback.display = bool(text)
        self.redraw()


def in_keys(text: str) -> str:
    """The reader's advice, with the explorer's keys in place of the command line's flags."""
    text = text.replace("With --reduce it is read as", "Press ctrl+r for")
    return text.replace(
        "If it is one cycle, use --notation cycles", "For one cycle, enter it with ctrl+n"
    )


def _may_be_large(text: str) -> bool:
    """A few characters can name a large permutation, as the cycle (1 999999) does."""
    names_size = re.search(r"[ ,=.(]\d{4,}[ ,)\]}]", text)
    return len(text) > 4 * INSTANT_N or bool(names_size and re.search("[ ,]", text.strip()))
