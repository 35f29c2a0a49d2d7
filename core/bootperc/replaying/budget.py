"""The budget refuses a trace whose stretches would take too long to replay.

Work is counted in the units of `limits.REPLAY`: a round costs n, and any step at least 2,000. A
stretch is either *walked*, one step at a time, or taken in one *leap* (`stepping/leaping.py`),
which costs little however many steps it has.

The idea: most of the cost is known before any step is taken, and is charged at once. The exception
is a *guided* stretch, whose steps are the algorithm's own merges or guided mutations. It counts as
a leap if it starts on the guided path and as a walk if it does not, and that depends on the cells
that all the earlier steps leave. So it is charged as a leap, and its steps are counted as *in
doubt*. If walking all of those could pass the limit, then just before the first walk the rest of
the trace is rehearsed (`rehearsal.py`), and the walks that this finds are charged. A trace that is
past the limit is thus refused before the time is spent.

For example, at n = 9,000 take one round and then 6,000,000 guided mutations. The round costs 9,000
and the leap 36,000. But a walk would cost 6,000,000 × 2,000, which is past the limit of 10^10. So
the trace is refused if the round takes the board off the guided path, and loads if it does not.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby

from bootperc import limits
from bootperc.choices import StepKind
from bootperc.errors import LimitError, StepError
from bootperc.limits import Progress
from bootperc.replaying.rehearsal import rehearsal_of, skip_stretch, skip_to_guided_path
from bootperc.replaying.stretch import Stretch, fraction_mutated, using_algorithm
from bootperc.run import Run, log_of, state_of
from bootperc.stepping.seeking import ROUNDS_PER_JUMP

_STEP_COST = 2_000
"""The least cost of a step. Any single step takes about as long as a round does at n = 2,000."""
_ROUNDS_PER_GUIDED_LEAP = 4
"""A leap along the guided path takes about as long as this many rounds."""
_ROUNDS_PER_LEADING_STRETCH = 2 * ROUNDS_PER_JUMP
"""The most that is charged, in rounds, for a stretch of rounds with only rounds before it."""
_LONGEST_POSSIBLE_WALK = 200_000_000
"""The log of more single mutations than this does not fit in 2 GB."""


class Budget:
    """The work that the stretches of one trace may still use.

    The constructor charges what is known in advance, and `check_before` the rest. Either raises
    `LimitError` if the total passes `limit`. `from_start` says that no step of the trace comes
    before the stretches.
    """

    def __init__(
        self, n: int, stretches: Sequence[Stretch], limit: float, *, from_start: bool
    ) -> None:
        self._stretches = stretches
        self._round_cost = max(n, _STEP_COST)
        self._work_left = limit
        self._steps_in_doubt = sum(stretch.steps for stretch in stretches if stretch.is_guided)

        only_rounds_so_far = from_start
        for stretch in stretches:
            if stretch.kind is not StepKind.ROUND:
                only_rounds_so_far = False
            self._charge(self._least_cost(stretch, is_leading_rounds=only_rounds_so_far))

    def check_before(self, run: Run, index: int, progress: Progress) -> None:
        """Refuse the trace if it is past the limit. The run is about to take stretch `index`."""
        if self._can_afford_all_in_doubt():
            return
        stretch = self._stretches[index]
        if _would_be_walked(run, stretch):
            # The real run stands still during the rehearsal, and so does the progress.
            fraction = fraction_mutated(run)
            # An illegal step is left for the real replay, which can say which step it is.
            with suppress(StepError):
                self._rehearse(run, self._stretches[index:], lambda _: progress(fraction))
            self._steps_in_doubt = 0
        elif stretch.is_guided:
            self._steps_in_doubt -= stretch.steps

    def _least_cost(self, stretch: Stretch, *, is_leading_rounds: bool) -> int:
        """Return the cost of a stretch, supposing that it is a leap if it can be one."""
        step_cost = self._round_cost if stretch.kind is StepKind.ROUND else _STEP_COST
        walk_cost = stretch.steps * step_cost
        if stretch.is_guided:
            return min(walk_cost, _ROUNDS_PER_GUIDED_LEAP * self._round_cost)
        if is_leading_rounds:
            return min(walk_cost, _ROUNDS_PER_LEADING_STRETCH * self._round_cost)
        return walk_cost

    def _can_afford_all_in_doubt(self) -> bool:
        """Return whether the trace is within the limit even if every step in doubt is walked."""
        return self._steps_in_doubt * _STEP_COST <= self._work_left

    def _rehearse(self, run: Run, stretches: Sequence[Stretch], progress: Progress) -> None:
        """Charge for each walk among the run's next stretches, until the rest can be afforded."""
        rehearsal = rehearsal_of(run)
        for stretch in _with_rounds_joined(stretches):
            if stretch.is_guided:
                self._charge_if_walked(rehearsal, stretch, progress)
                self._steps_in_doubt -= stretch.steps
            if self._can_afford_all_in_doubt():
                return
            skip_stretch(rehearsal, stretch, progress)

    def _charge_if_walked(self, rehearsal: Run, stretch: Stretch, progress: Progress) -> None:
        """Charge for a guided stretch that would be walked, apart from the one exception below."""
        if not _would_be_walked(rehearsal, stretch):
            return
        if not state_of(rehearsal).is_on_guided_path():
            self._charge(stretch.steps * _STEP_COST)
            return
        # The board is off the path of the stretch's algorithm, but on that of the trace's own.
        # Released versions load such a walk at no charge, and what they load must keep loading. So
        # it is refused only if it would run out of memory.
        if _is_impossibly_long_walk(rehearsal, stretch, progress):
            raise self._limit_error()

    def _charge(self, work: int) -> None:
        self._work_left -= work
        if self._work_left < 0:
            raise self._limit_error()

    def _limit_error(self) -> LimitError:
        most_rounds = limits.REPLAY // self._round_cost
        most_other_steps = limits.REPLAY // _STEP_COST
        return LimitError(
            f"The trace is past the limit on steps that are replayed one by one: at this n, "
            f"{most_rounds:,} rounds or {most_other_steps:,} other steps."
        )


def _would_be_walked(run: Run, stretch: Stretch) -> bool:
    """Return whether a stretch that is a leap from some boards would be a walk from this one."""
    if stretch.kind is StepKind.ROUND:
        return run.position > log_of(run).leading_rounds
    if not stretch.is_guided:
        return False
    with using_algorithm(run, stretch.algorithm):
        return not state_of(run).is_on_guided_path()


def _is_impossibly_long_walk(rehearsal: Run, stretch: Stretch, progress: Progress) -> bool:
    """Return whether a guided stretch would run out of memory before it reached the guided path."""
    if stretch.kind is not StepKind.MUTATION or stretch.steps <= _LONGEST_POSSIBLE_WALK:
        return False
    just_too_long = stretch._replace(steps=_LONGEST_POSSIBLE_WALK + 1)
    steps_walked = skip_to_guided_path(rehearsal.copy(), just_too_long, progress)
    return steps_walked > _LONGEST_POSSIBLE_WALK


def _with_rounds_joined(stretches: Sequence[Stretch]) -> Iterator[Stretch]:
    """Yield the stretches, with consecutive rounds as one. No round depends on its algorithm."""
    for kind, group in groupby(stretches, key=lambda stretch: stretch.kind):
        of_one_kind = list(group)
        if kind is StepKind.ROUND:
            rounds = sum(stretch.steps for stretch in of_one_kind)
            yield of_one_kind[0]._replace(steps=rounds)
        else:
            yield from of_one_kind
