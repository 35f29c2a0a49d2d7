"""Keys that move through the run: single steps, jumps and playing."""

import re
import time
from collections.abc import Iterator

from bootperc import Algorithm, BootpercError, Merging, Order, StepKind
from bootperc_tui import wording
from bootperc_tui.explorer import journeys
from bootperc_tui.explorer.journeys import SLICE, Measure
from bootperc_tui.explorer.layout import Layout
from bootperc_tui.explorer.state import prepare
from bootperc_tui.panes.bars import Timeline

_PLAY_SECONDS = 8
"""How long a large run takes to play at the usual speed."""
_FRAME = 1 / 30
_ARRIVED = object()


class Stepping(Layout):
    is_playing = False
    _speed = 0
    _algorithm_asked = Algorithm.LEFT
    _motion: Iterator[None] | None = None

    def on_mount(self) -> None:
        self._clock = self.set_interval(_FRAME, self._tick, pause=True)

    def paint(self) -> None:
        super().paint()
        run, kind = self.state.run, self.state.kind
        measure = Measure(run, kind)
        mode = wording.step_size(kind)
        if run.order is Order.RANDOM:
            mode += f" · random, seed {run.seed}"
        if self.is_playing:
            rate = self._rate()
            mode += f" · playing {rate:,.{0 if rate >= 1 else 2}f}/s"
        self.timeline.show(measure.done, measure.total, measure.unit, mode, self.palette)

    def halt(self) -> None:
        """Stop playing or jumping, as the run is about to be changed some other way."""
        self._motion, self.is_playing = None, False
        self._clock.pause()
        self.jobs.drop("cause")
        self.state.moved()
        self.redraw()

    def action_take(self, kind: str) -> None:
        self.halt()
        self.state.kind = StepKind(kind)
        self.state.run.step(kind)

    def action_forward(self) -> None:
        self.halt()
        if not self.state.run.redo():
            self.state.run.step(self.state.kind)

    def action_undo(self) -> None:
        self.halt()
        self.state.run.undo()

    def action_start(self) -> None:
        self._travel(journeys.to_step(self.state.run, self.state.kind, 0))

    def action_end(self) -> None:
        self._travel(journeys.to_end(self.state.run, self.state.kind))

    async def action_go(self) -> None:
        from bootperc_tui.screens.dialogs import Prompt

        self.halt()
        question = "A step (12), a merge (m 12) or a share of the run (50%)."
        await self.app.push_screen(Prompt("Go to", question, self._route), self._travel)

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        measure = Measure(self.state.run, self.state.kind)
        self._travel(journeys.to_place(measure, round(event.fraction * measure.total)))

    def action_play(self) -> None:
        if self.is_playing:
            self.halt()
        else:
            self._travel(self._playing(), playing=True)

    def action_speed(self, change: int) -> None:
        self._speed = min(max(self._speed + change, -40), 6)
        if change < 0 and self._rate() < 0.25:
            self._speed -= change
        self.say(f"Playing takes {self._rate():,.10g} steps a second.")

    def action_algorithm(self) -> None:
        run, choices = self.state.run, list(Algorithm)
        latest = self._algorithm_asked if "algorithm" in self.jobs else run.algorithm
        algorithm = self._algorithm_asked = choices[(choices.index(latest) + 1) % len(choices)]

        def switch(merging: Merging) -> None:
            self.halt()
            run.algorithm, self.state.folded = algorithm, frozenset()
            self.say(f"{algorithm.capitalize()} merging: the same cells, bracketed anew.")

        label = f"Merging by {algorithm}"
        self.jobs.start(
            "algorithm",
            label,
            lambda progress: prepare(run.merging_for(algorithm)),
            switch,
            slow=self.state.is_large,
        )

    def action_order(self) -> None:
        run = self.state.run
        run.order = Order.RANDOM if run.order is Order.GUIDED else Order.GUIDED
        if run.order is Order.RANDOM:
            self.say(f"Random order: `c` picks any mutable cell (seed {run.seed}).")
        else:
            self.say("Guided order: `c` picks a cell of the next merge.")

    def _route(self, text: str) -> Iterator[None]:
        """The journey that a typed destination asks for."""
        run, kind = self.state.run, self.state.kind
        match = re.fullmatch(
            r"(m|merge|step|)([0-9]{1,15})(%?)", re.sub(r"[\s,]", "", text.lower())
        )
        if not match:
            raise BootpercError("Type a number, with m before it for a merge or % after it.")
        number, by_merge = int(match[2]), match[1].startswith("m")
        if not by_merge and not match[3]:
            return journeys.to_step(run, kind, number)
        measure = Measure(run, StepKind.MERGE if by_merge else kind)
        target = measure.total * number // 100 if match[3] else number
        if target > measure.total:
            raise BootpercError(
                f"That is past the end: the run has {measure.total:,} {measure.unit}."
            )
        return journeys.to_place(measure, target)

    def _rate(self) -> float:
        """Steps a second."""
        run, kind = self.state.run, self.state.kind
        steps = run.permutation.n if kind is StepKind.ROUND else Measure(run, kind).total
        usual = max(2, steps // _PLAY_SECONDS) if steps > 100 else 2
        return float(usual * 2**self._speed)

    def _playing(self) -> Iterator[None]:
        run, owed, last = self.state.run, 1.0, time.monotonic()
        if run.finished:
            yield from journeys.to_step(run, self.state.kind, 0)
            owed = 0
        while not run.finished:
            elapsed, last = time.monotonic() - last, time.monotonic()
            # Steps that could not be taken in time are not owed, so no backlog builds.
            steps, owed = divmod(owed + self._rate() * min(elapsed, 0.25), 1)
            if steps:
                next(journeys.to_step(run, self.state.kind, run.position + int(steps)), None)
            yield

    def _travel(self, journey: Iterator[None] | None, playing: bool = False) -> None:
        if journey is not None:
            self.halt()
            self._motion, self.is_playing = journey, playing
            self._clock.resume()
            self._tick()

    def _tick(self) -> None:
        run, deadline = self.state.run, time.monotonic() + SLICE
        before = run.position
        while self._motion:
            if next(self._motion, _ARRIVED) is _ARRIVED:
                self.halt()
            if self.is_playing or time.monotonic() > deadline:
                break
        if run.position != before:
            self.redraw()
