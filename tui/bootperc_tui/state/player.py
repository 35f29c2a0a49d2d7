"""Moving through the run: single steps, jumps and playing."""

import math
import re
import time
from collections.abc import Callable
from itertools import takewhile

from bootperc import Algorithm, BootpercError, Order, Run, StepError, StepKind
from bootperc.limits import Progress
from bootperc.pages import wording
from bootperc.run import is_by_hand
from bootperc_tui.state import seeking
from bootperc_tui.state.current_run import INSTANT_N, CurrentRun, prepare
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.seeking import SLICE, Measure, Route

_PLAY_SECONDS = 8
"""How long a large run takes to play at the usual speed."""
_LONGEST_FRAME, _LONGEST_JUMP = 0.25, 1


class Player:
    """While it `is_moving`, its host calls `tick` about thirty times a second."""

    def __init__(self, current: CurrentRun, inspector: Inspector, kind: StepKind) -> None:
        self._current, self._inspector = current, inspector
        self.kind, self.is_playing = kind, False
        self._speed, self._achieved = 0, math.inf
        self._algorithm_asked = Algorithm.LEFT
        self._motion: Route | None = None

    @property
    def is_moving(self) -> bool:
        return self._motion is not None

    @property
    def measure(self) -> Measure:
        return Measure(self._current.run, self.kind)

    @property
    def mode(self) -> str:
        """As in "by merge · playing 2/s"."""
        run, mode = self._current.run, wording.step_size(self.kind)
        if run.order is Order.RANDOM:
            mode += f" · random, seed {run.seed}"
        measure, rate = self.measure, self._pace()
        if self.is_playing:
            mode += f" · playing {rate:,.{0 if rate >= 1 else 2}f}/s"
        if measure.by_rounds and not run.finished:
            left = wording.duration((measure.total - measure.done) / rate)
            mode += f" · {left} left" if self.is_playing else f" · plays in {left}"
        return mode.removeprefix("by round · ") if measure.by_rounds else mode

    def halt(self) -> None:
        """Stop playing or jumping, as the run is about to be changed some other way."""
        self._motion, self.is_playing = None, False
        self._current.jobs.drop("jump")
        self._inspector.follow_run()

    def pause(self) -> None:
        """Stop moving, and leave whatever the user has picked out."""
        if self.is_moving:
            self.halt()

    def take(self, kind: StepKind) -> None:
        self.halt()
        self.kind = kind
        self._current.run.step(kind)

    def forward(self) -> None:
        self.halt()
        if not self._current.run.redo():
            self._current.run.step(self.kind)
        self._match_algorithm()

    def undo(self) -> None:
        self.halt()
        self._current.run.undo()
        self._match_algorithm()

    def mutate_at_cursor(self) -> None:
        if (cell := self._inspector.cursor) is None:
            self._inspector.move_cursor(0, 0)
            return
        try:
            self._current.run.mutate(cell)
        except StepError as error:
            self._current.say(error)
        else:
            self.halt()

    def to_start(self) -> None:
        self.travel(seeking.to_step(self._current.run, self.kind, 0))

    def to_end(self) -> None:
        self.travel(seeking.to_end(self._current.run, self.kind))

    def to_share(self, fraction: float) -> None:
        self.travel(seeking.to_place(self.measure, round(fraction * self.measure.total)))

    def route(self, text: str) -> Route:
        """The way to a typed destination, for `travel`."""
        run, kind = self._current.run, self.kind
        match = re.fullmatch(
            r"(m|merge|r|round|step|)([0-9]{1,15})(%?)", re.sub(r"[\s,]", "", text.lower())
        )
        if not match:
            raise BootpercError(
                "Type a number, with m or r before it for a merge or a round, or % after it."
            )
        number, unit = int(match[2]), {"m": StepKind.MERGE, "r": StepKind.ROUND}.get(match[1][:1])
        if not unit and not match[3]:
            return seeking.to_step(run, kind, number)
        measure = Measure(run, unit or kind)
        total, units = measure.total, measure.unit
        if unit is StepKind.ROUND:  # from the start, whatever steps have been taken since
            total, units = run.permutation.rounds, "rounds"
        if (target := round(total * number / 100) if match[3] else number) > total:
            raise BootpercError(f"That is past the end: the run has {total:,} {units}.")
        if unit is StepKind.ROUND:
            return self._by_round(target)
        return seeking.to_place(measure, target)

    def _by_round(self, target: int) -> Route:
        self.kind = StepKind.ROUND
        yield from seeking.to_round(self._current.run, target)

    def travel(self, route: Route | None, *, playing: bool = False) -> None:
        if route is not None:
            self.halt()
            self._motion, self.is_playing = route, playing
            self.tick()

    def tick(self) -> None:
        run, deadline = self._current.run, time.monotonic() + SLICE
        before = run.position
        while self._motion and "jump" not in self._current.jobs:
            try:
                work = next(self._motion)
            except StopIteration:
                self.halt()
                break
            if work:
                self._wait_for(work)
            elif self.is_playing or time.monotonic() > deadline:
                break
        if run.position != before:
            self._match_algorithm()
            self._current.host.redraw()

    def _wait_for(self, work: Callable[[], object]) -> None:
        def failed(error: BootpercError) -> None:
            self.halt()
            self._current.say(error)

        slow = None if self._current.is_large else False
        self._current.jobs.start(
            "jump", "Jumping", lambda _: work(), lambda _: None, failed, slow=slow
        )

    def toggle_play(self) -> None:
        if self.is_playing:
            self.halt()
        else:
            self.travel(self._playing(), playing=True)

    def change_speed(self, doublings: int) -> None:
        self._speed = min(max(self._speed + doublings, -40), 6)
        if doublings < 0 and self._rate() < 0.25:
            self._speed -= doublings
        self._current.say(f"Playing takes {self._rate():,.10g} steps a second.")

    def next_algorithm(self) -> None:
        current, choices = self._current, list(Algorithm)
        latest = self._algorithm_asked if "algorithm" in current.jobs else current.run.algorithm
        self._retake(choices[(choices.index(latest) + 1) % len(choices)])

    def _retake(self, algorithm: Algorithm) -> None:
        """The old steps would fill tiles that the new tree does not have, so they are retaken."""
        from bootperc.replaying.stretches import retaken

        self.halt()
        current, before, self._algorithm_asked = self._current, self._current.run.copy(), algorithm

        def work(progress: Progress) -> Run:
            prepare(before.merging_for(algorithm))
            return retaken(before, algorithm, progress)

        def switch(run: Run) -> None:
            if (current.run.position, current.run.recorded) != (before.position, before.recorded):
                self._retake(algorithm)  # the user has stepped meanwhile
                return
            self.halt()
            current.loaded = current.loaded._replace(run=run)
            again = ": the steps are taken again in its order" * bool(run.recorded)
            kept = ", but for those chosen by hand" * is_by_hand(run, run.recorded)
            if 0 < run.merging.total == run.merging.by_hand:
                again, kept = ", though every merge here is by hand", ""
            current.say(f"{algorithm.capitalize()} merging{again}{kept}.")

        slow = current.is_large or before.recorded > INSTANT_N
        current.jobs.start("algorithm", f"Merging by {algorithm}", work, switch, slow=slow)

    def _match_algorithm(self) -> None:
        """A saved trace may mix algorithms. Each merge is shown in the tree that has it."""
        run = self._current.run
        step = run.last_step
        if step and step.kind is StepKind.MERGE and step.algorithm is not run.algorithm:
            run.algorithm = step.algorithm
            self._inspector.follow_run()

    def toggle_order(self) -> None:
        run = self._current.run
        run.order = Order.RANDOM if run.order is Order.GUIDED else Order.GUIDED
        if run.order is Order.RANDOM:
            self._current.say(f"Random order: `c` picks any mutable cell (seed {run.seed}).")
        else:
            self._current.say("Guided order: `c` picks a cell of the next merge.")

    def _rate(self) -> float:
        """Steps a second."""
        by_round = self.kind is StepKind.ROUND
        steps = self._current.run.permutation.rounds if by_round else self.measure.total
        usual = math.ceil(steps / _PLAY_SECONDS) if steps > 100 else 2
        return float(usual * 2**self._speed)

    def _pace(self) -> float:
        """The rate that is asked for, or less if the machine cannot keep up."""
        return min(self._rate(), self._achieved if self.is_playing else math.inf)

    def _playing(self) -> Route:
        run, owed, last = self._current.run, 1.0, time.monotonic()
        if run.finished:
            yield from seeking.to_step(run, self.kind, 0)
            owed = 0
        self._achieved, timed_from = math.inf, (last, run.position, self._speed)
        while not run.finished:
            elapsed, last = time.monotonic() - last, time.monotonic()
            since, start, speed = timed_from
            if speed != self._speed or last - since > 1:
                is_behind = run.position - start + 2 < 0.9 * self._rate() * (last - since)
                is_timed = speed == self._speed and is_behind
                taken = max(run.position - start, 1)
                self._achieved = taken / (last - since) if is_timed else math.inf
                timed_from = last, run.position, self._speed
            # Steps that could not be taken in time are not owed, so no backlog builds.
            longest = _LONGEST_JUMP if self.measure.by_rounds else _LONGEST_FRAME
            steps, owed = divmod(owed + self._rate() * min(elapsed, longest), 1)
            if steps:
                yield from takewhile(
                    bool, seeking.to_step(run, self.kind, run.position + int(steps))
                )
            yield None
