"""Moves through the run on screen: by single steps, by jumps, or by playing it.

A single step happens at once. A jump or a play takes time, so it is a `Route`: a generator that
moves the run a little each time it is advanced. `seeking` has the routes for jumps, and `playback`
the route for a play. The player follows one route at a time.
"""

import time
from collections.abc import Callable

from bootperc import Algorithm, BootpercError, Order, Run, StepError, StepKind
from bootperc.limits import Progress
from bootperc.pages import wording
from bootperc.run import has_merges_by_hand
from bootperc_tui.state import seeking
from bootperc_tui.state.bounds import cycled
from bootperc_tui.state.current_run import CurrentRun, prepare
from bootperc_tui.state.destination import read_run_destination
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.jobs import Pace
from bootperc_tui.state.playback import Playback
from bootperc_tui.state.seeking import SLICE_SECONDS, Route, TimelineScale

_INSTANT_STEPS = 2_000
"""Up to this many steps can be taken again under another algorithm without a background job."""


class Player:
    """The commands that step, jump and play through the run, and that set how it steps.

    While the player `is_moving`, the screen must call `tick` about thirty times a second.
    """

    def __init__(self, current: CurrentRun, inspector: Inspector, kind: StepKind) -> None:
        self._current = current
        self._inspector = inspector
        self.step_kind = kind
        """The step size: the kind of step that `→`, a play or a jump takes when it needs one."""
        self.is_playing = False
        """Whether the route being followed is a play, rather than a jump."""
        self._route: Route | None = None
        """The jump or the play that is under way."""
        self._playback = Playback(lambda: self.timeline_scale)
        """Holds the speed of play."""
        self._requested_algorithm = Algorithm.LEFT
        """The algorithm that the "algorithm" job is changing to, while that job is running."""

    # For painting

    @property
    def is_moving(self) -> bool:
        """Whether a jump or a play is under way."""
        return self._route is not None

    @property
    def timeline_scale(self) -> TimelineScale:
        """How the timeline measures the run, at the present step size."""
        return TimelineScale(self._current.run, self.step_kind)

    @property
    def caption(self) -> str:
        """The caption of the timeline, such as "by merge · playing 2/s"."""
        run = self._current.run
        scale = self.timeline_scale
        rate = self._playback.rate
        if self.is_playing:
            rate = min(rate, self._playback.achieved_rate)

        parts = [wording.step_size(self.step_kind)]
        if run.order is Order.RANDOM:
            parts.append(f"random, seed {run.seed}")
        if self.is_playing:
            decimals = 0 if rate >= 1 else 2
            parts.append(f"playing {rate:,.{decimals}f}/s")
        if scale.by_rounds and not run.finished:
            time_left = wording.duration((scale.total - scale.done) / rate)
            parts.append(f"{time_left} left" if self.is_playing else f"plays in {time_left}")
        if scale.by_rounds and len(parts) > 1:
            del parts[0]  # the words "by round", since the timeline already says "rounds"
        return " · ".join(parts)

    # Stopping

    def halt(self) -> None:
        """Stop any jump or play, and clear the highlights and the remark.

        Every command that moves or replaces the run calls this, since the route, the highlights
        and the remark would then be out of date.
        """
        self._route = None
        self.is_playing = False
        self._current.jobs.drop("jump")
        self._inspector.clear_highlights()

    def pause(self) -> None:
        """Halt if a jump or a play is under way. Otherwise leave the highlights as they are."""
        if self.is_moving:
            self.halt()

    # Single steps

    def take_step(self, kind: StepKind) -> None:
        """Take one new step of a given kind, and make that the step size."""
        self.halt()
        self.step_kind = kind
        self._current.run.step(kind)

    def forward(self) -> None:
        """Redo a step, or take a new one if none was undone."""
        self.halt()
        run = self._current.run
        if run.redo() is None:
            run.step(self.step_kind)
        self._adopt_algorithm_of_last_merge()

    def undo(self) -> None:
        """Take back one step."""
        self.halt()
        self._current.run.undo()
        self._adopt_algorithm_of_last_merge()

    def mutate_at_cursor(self) -> None:
        """Mutate the cursor's cell, or say why it cannot. If the cursor is hidden, only show it."""
        cell = self._inspector.cursor
        if cell is None:
            self._inspector.move_cursor(down=0, across=0)
            return
        try:
            self._current.run.mutate(cell)
        except StepError as error:
            self._current.say(error)
        else:
            self.halt()

    # Jumps

    def to_start(self) -> None:
        """Undo every step."""
        self.travel(seeking.to_step(self._current.run, self.step_kind, 0))

    def to_end(self) -> None:
        """Redo every step, and finish the run."""
        self.travel(seeking.to_end(self._current.run, self.step_kind))

    def to_share(self, fraction: float) -> None:
        """Jump to a point on the timeline, from 0 for its start to 1 for its end."""
        scale = self.timeline_scale
        self.travel(seeking.to_timeline_point(scale, round(fraction * scale.total)))

    def route_to(self, text: str) -> Route:
        """Return the route to a typed destination, such as "12", "m 12", "r 12" or "50%".

        Nothing moves until the route is given to `travel`. Raise `BootpercError` if the text is no
        destination, or if it names a merge, a round or a share that is past the end.
        """
        run = self._current.run
        destination = read_run_destination(text)
        if destination.unit is None and not destination.is_percentage:
            return seeking.to_step(run, self.step_kind, destination.number)

        if destination.unit is StepKind.ROUND:
            # Rounds count from the start, whatever steps have been taken since.
            total_rounds = run.permutation.rounds
            target = destination.amount(total_rounds)
            _check_not_past_end(target, total_rounds, "rounds")
            return self._route_to_round(target)

        scale = TimelineScale(run, destination.unit or self.step_kind)
        target = destination.amount(scale.total)
        _check_not_past_end(target, scale.total, scale.unit)
        return seeking.to_timeline_point(scale, target)

    def _route_to_round(self, target: int) -> Route:
        """Go to a round. The step size becomes a round too, but only once the route is followed."""
        self.step_kind = StepKind.ROUND
        yield from seeking.to_round(self._current.run, target)

    # Playing

    def toggle_play(self) -> None:
        """Start playing, or stop."""
        if self.is_playing:
            self.halt()
        else:
            self.travel(self._playback.play(), playing=True)

    def change_speed(self, doublings: int) -> None:
        """Double the rate of play so many times, or halve it if that is negative."""
        self._playback.change_speed(doublings)
        self._current.say(f"Playing takes {self._playback.rate:,.10g} steps a second.")

    # Following a route

    def travel(self, route: Route | None, *, playing: bool = False) -> None:
        """Start following a route, in place of any other. A short jump is over when this returns.

        The route is None if the user cancelled the "Go to" prompt.
        """
        if route is None:
            return
        self.halt()
        self._route = route
        self.is_playing = playing
        self.tick()

    def tick(self) -> None:
        """Follow the route for one slice of time, and ask for a repaint if the run has moved."""
        run = self._current.run
        position_before = run.position
        deadline = time.monotonic() + SLICE_SECONDS

        # While the "jump" job is doing slow work for the route, the route must wait.
        while self._route is not None and "jump" not in self._current.jobs:
            try:
                slow_work = next(self._route)
            except StopIteration:
                self.halt()
                break
            if slow_work is not None:
                self._start_jump_job(slow_work)
            elif self.is_playing:
                break  # a play has taken all the steps that are due
            elif time.monotonic() > deadline:
                break

        if run.position != position_before:
            self._adopt_algorithm_of_last_merge()
            self._current.host.redraw()

    def _start_jump_job(self, slow_work: Callable[[], object]) -> None:
        """Do the work that a route has asked for. It fills a cache, so its result is not needed."""

        def failed(error: BootpercError) -> None:
            self.halt()
            self._current.say(error)

        self._current.jobs.start(
            "jump",
            "Jumping",
            lambda _progress: slow_work(),
            done=lambda _result: None,
            failed=failed,
            pace=Pace.UNKNOWN if self._current.is_large else Pace.INSTANT,
        )

    # The mutation order and the merging algorithm

    def toggle_order(self) -> None:
        """Switch between guided and random order for single mutations."""
        run = self._current.run
        if run.order is Order.GUIDED:
            run.order = Order.RANDOM
            self._current.say(f"Random order: `c` picks any mutable cell (seed {run.seed}).")
        else:
            run.order = Order.GUIDED
            self._current.say("Guided order: `c` picks a cell of the next merge.")

    def next_algorithm(self) -> None:
        """Change to the next merging algorithm, counting on from any change that is under way."""
        if "algorithm" in self._current.jobs:
            latest = self._requested_algorithm
        else:
            latest = self._current.run.algorithm
        self._change_algorithm(cycled(list(Algorithm), latest, 1))

    def _change_algorithm(self, algorithm: Algorithm) -> None:
        """Replace the run by one that takes its steps again under another algorithm.

        The old steps cannot be kept, because they fill tiles that the new tree may not have.
        """
        from bootperc.replaying.other_algorithm import replay_under_algorithm

        self.halt()
        self._requested_algorithm = algorithm
        current = self._current
        old_run = current.run.copy()

        def retake_steps(progress: Progress) -> Run:
            prepare(old_run.merging_for(algorithm))
            return replay_under_algorithm(old_run, algorithm, progress)

        def replace_run(new_run: Run) -> None:
            if current.run.position != old_run.position or current.run.recorded != old_run.recorded:
                # The user has stepped meanwhile, so the new run is already out of date.
                self._change_algorithm(algorithm)
                return
            self.halt()
            current.loaded = current.loaded._replace(run=new_run)
            current.say(_describe_new_algorithm(algorithm, new_run))

        current.jobs.start(
            "algorithm",
            f"Merging by {algorithm}",
            retake_steps,
            done=replace_run,
            pace=Pace.slow_if(current.is_large or old_run.recorded > _INSTANT_STEPS),
        )

    def _adopt_algorithm_of_last_merge(self) -> None:
        """If the last step is a merge by another algorithm, change the run to that algorithm.

        A saved trace may mix algorithms, and each merge must be shown in the tree that has it.
        """
        run = self._current.run
        step = run.last_step
        if step and step.kind is StepKind.MERGE and step.algorithm is not run.algorithm:
            run.algorithm = step.algorithm
            self._inspector.clear_highlights()


def _check_not_past_end(target: int, total: int, unit: str) -> None:
    if target > total:
        raise BootpercError(f"That is past the end: the run has {total:,} {unit}.")


def _describe_new_algorithm(algorithm: Algorithm, run: Run) -> str:
    """Return the remark for a run whose steps have just been taken again under an algorithm."""
    remark = f"{algorithm.capitalize()} merging"
    merging = run.merging
    if merging.total > 0 and merging.by_hand == merging.total:
        return f"{remark}, though every merge here is by hand."
    if run.recorded:
        remark += ": the steps are taken again in its order"
    if has_merges_by_hand(run, run.recorded):
        remark += ", but for those chosen by hand"
    return f"{remark}."
