"""Plays a run at a steady rate, which the user can double or halve.

The `Player` advances a play about thirty times a second. Each time, the play works out how many
steps have fallen due since the last time, and takes them. At 2 steps a second that is usually none;
in a long run it may be thousands. Steps that the machine cannot take in time are not made up later,
so no backlog builds.
"""

import math
import time
from collections.abc import Callable
from typing import NamedTuple

from bootperc import Run, StepKind
from bootperc_tui.state import seeking
from bootperc_tui.state.bounds import clamp
from bootperc_tui.state.seeking import Route, TimelineScale

# The usual rate. A short run plays slowly enough to follow, and a longer one takes a fixed time.
_SHORT_RUN_STEPS = 100
_SHORT_RUN_STEPS_PER_SECOND = 2
_LONG_RUN_SECONDS = 8

# How far the user can change the usual rate. Forty halvings take even the longest run down to the
# least rate.
_MOST_DOUBLINGS = 6
_MOST_HALVINGS = 40
_LEAST_STEPS_PER_SECOND = 0.25

# Of the time since the last advance, at most this much makes steps fall due. Rounds are allowed
# more, because the library jumps over any number of them at the same cost.
_LONGEST_GAP_SECONDS = 0.25
_LONGEST_GAP_SECONDS_FOR_ROUNDS = 1

# The real rate is measured over periods of this length. The play is behind if it takes less than
# this share of the steps that were due, even allowing a few steps for rounding.
_MEASURING_SECONDS = 1
_SHARE_TO_KEEP_UP = 0.9
_ROUNDING_STEPS = 2


class _Checkpoint(NamedTuple):
    """The start of a period over which the real rate of play is measured."""

    time: float
    """In seconds, by `time.monotonic`."""
    position: int
    """The run's position at that time."""
    doublings: int
    """The speed setting at that time."""


class Playback:
    """The speed of play, and the route that plays a run at that speed."""

    def __init__(self, get_scale: Callable[[], TimelineScale]) -> None:
        self._get_scale = get_scale
        """Returns the run and the step size as they are at the moment."""
        self._doublings = 0
        """The user's speed setting: how often the usual rate is doubled, or if negative halved."""
        self.achieved_rate = math.inf
        """The steps per second that the last play managed, or infinity if it was keeping up."""

    @property
    def rate(self) -> float:
        """The steps per second that the user has asked for."""
        scale = self._get_scale()
        steps = scale.run.permutation.rounds if scale.kind is StepKind.ROUND else scale.total
        if steps > _SHORT_RUN_STEPS:
            usual_rate = math.ceil(steps / _LONG_RUN_SECONDS)
        else:
            usual_rate = _SHORT_RUN_STEPS_PER_SECOND
        return float(usual_rate * 2**self._doublings)

    def change_speed(self, doublings: int) -> None:
        """Double the rate so many times, or halve it if that is negative, within the limits."""
        self._doublings = clamp(self._doublings + doublings, -_MOST_HALVINGS, _MOST_DOUBLINGS)
        if doublings < 0 and self.rate < _LEAST_STEPS_PER_SECOND:
            self._doublings -= doublings  # too slow, so the change is taken back

    def play(self) -> Route:
        """Play the run to its end. A run that is already finished is rewound first."""
        run = self._get_scale().run
        last_time = time.monotonic()
        steps_due = 1.0  # the first step comes at once
        if run.finished:
            yield from seeking.to_step(run, self._get_scale().kind, 0)
            steps_due = 0  # but after a rewind, the start must be seen first

        self.achieved_rate = math.inf
        checkpoint = _Checkpoint(last_time, run.position, self._doublings)
        while not run.finished:
            now = time.monotonic()
            checkpoint = self._measure_rate(checkpoint, now, run.position)
            steps_due += self._steps_due_in(now - last_time)
            last_time = now

            # Any fraction of a step stays due for next time.
            whole_steps = int(steps_due)
            steps_due -= whole_steps
            if whole_steps:
                yield from _advance_for_one_slice(run, self._get_scale().kind, whole_steps)
            yield None  # ends this slice of the route, so that the screen can repaint

    def _steps_due_in(self, seconds: float) -> float:
        """Return how many steps fall due in some time. A long delay counts as a short one."""
        if self._get_scale().by_rounds:
            return self.rate * min(seconds, _LONGEST_GAP_SECONDS_FOR_ROUNDS)
        return self.rate * min(seconds, _LONGEST_GAP_SECONDS)

    def _measure_rate(self, checkpoint: _Checkpoint, now: float, position: int) -> _Checkpoint:
        """Update `achieved_rate` if a period is over. Return the checkpoint to measure from."""
        seconds = now - checkpoint.time
        if checkpoint.doublings != self._doublings:
            self.achieved_rate = math.inf  # the measurement was of another speed
        elif seconds > _MEASURING_SECONDS:
            steps_taken = position - checkpoint.position
            is_behind = steps_taken + _ROUNDING_STEPS < _SHARE_TO_KEEP_UP * self.rate * seconds
            # At least one step is counted, because the time left is found by dividing by this rate.
            self.achieved_rate = max(steps_taken, 1) / seconds if is_behind else math.inf
        else:
            return checkpoint
        return _Checkpoint(now, position, self._doublings)


def _advance_for_one_slice(run: Run, kind: StepKind, steps: int) -> Route:
    """Go forward by so many steps, or by as many of them as fit in one slice of time."""
    for slow_work in seeking.to_step(run, kind, run.position + steps):
        if slow_work is None:
            return
        yield slow_work
