"""A *leap* takes many steps of one kind at once. It is the fast path of `Run.advance`.

It adds one segment to the log, which stands for all the steps, and then seeks to its end. That is
possible only where any step can be worked out from its number:

- for rounds, while the run has had nothing but rounds;
- for merges, while every 1 lies in a complete tile;
- for guided mutations, while the board is on the guided path.

The steps are the same as if they were taken singly. In tests/core/engine, test_step_log.py checks
that for merges and mutations, and test_clock.py for rounds.
"""

from typing import NamedTuple

from bootperc.choices import Order, StepKind
from bootperc.engine.log_segments import GuidedSteps, LeadingRounds
from bootperc.merging import clock_of
from bootperc.stepping.run_state import RunState
from bootperc.stepping.seeking import ROUNDS_PER_JUMP, seek, steps_per_jump


class _PossibleLeap(NamedTuple):
    """A segment that starts where the run stands, and the steps from there to the run's end."""

    segment: GuidedSteps | LeadingRounds
    steps_left: int


def steps_per_leap(kind: StepKind, n: int) -> int:
    """Return about how many single steps of a kind cost as much as one leap."""
    if kind is StepKind.ROUND:
        return ROUNDS_PER_JUMP
    return steps_per_jump(n)


def leap(state: RunState, kind: StepKind, order: Order, most: float) -> int:
    """Take up to `most` steps at once, and return how many: 0 if no leap is possible here.

    `most` is a whole number, or infinity for all the steps that are left.
    """
    if kind is StepKind.ROUND:
        possible = _leap_by_rounds(state)
    elif kind is StepKind.MERGE:
        possible = _leap_by_merges(state)
    elif kind is StepKind.MUTATION and order is Order.GUIDED:
        possible = _leap_by_guided_mutations(state)
    else:
        possible = None
    if possible is None:
        return 0

    steps = int(min(most, possible.steps_left))
    state.log.truncate(state.position)
    state.log.append_segment(possible.segment, steps)
    seek(state, state.log.length)
    return steps


def _leap_by_rounds(state: RunState) -> _PossibleLeap | None:
    has_had_other_steps = state.position > state.log.leading_rounds
    if has_had_other_steps:
        return None
    rounds_left = state.merging.permutation.rounds - state.position
    if rounds_left <= ROUNDS_PER_JUMP:
        return None  # taking them singly is quicker than building the clock
    segment = LeadingRounds(clock_of(state.merging), state.algorithm, start=state.position)
    return _PossibleLeap(segment, rounds_left)


def _leap_by_merges(state: RunState) -> _PossibleLeap | None:
    mutations_in_complete_tiles = state.forest.filled[state.merges]
    if state.mutations != mutations_in_complete_tiles:
        return None
    segment = GuidedSteps(state.algorithm, StepKind.MERGE, start=state.merges)
    return _PossibleLeap(segment, state.merging.total - state.merges)


def _leap_by_guided_mutations(state: RunState) -> _PossibleLeap | None:
    if not state.is_on_guided_path():
        return None
    all_mutations = state.forest.filled[-1]
    segment = GuidedSteps(state.algorithm, StepKind.MUTATION, start=state.mutations)
    return _PossibleLeap(segment, all_mutations - state.mutations)
