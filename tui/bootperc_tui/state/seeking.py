"""Makes long moves through a run in slices, so that the screen can be repainted between them.

A move may be millions of steps long. So each move here is a generator, called a *route*, that
takes the run a little further whenever it is advanced. It yields one of two things:

- None, after a slice of about `SLICE_SECONDS`. This is a chance to repaint, or to abandon the move.
- A function, when it needs slow work that cannot be sliced. The caller must call that function, in
  another thread if it likes, before it advances the route again.

`Player.tick` is that caller. The run is at a proper step between any two slices.

A run's *position* is the number of steps taken. Its *recorded* steps also include those that were
undone, which a route redoes before it takes any new ones. Its *leading rounds* are the recorded
steps before the first that is not a round; the library can jump straight to any of those.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from bootperc import Order, Run, StepKind
from bootperc.run import log_of, round_jump_preparation, round_to_jump_to
from bootperc.stepping.seeking import ROUNDS_PER_JUMP
from bootperc_tui.state.bounds import clamp

SLICE_SECONDS = 0.02
"""How long a move may work between two repaints."""
_FINISHED_STEP_BY_STEP_N = 60
"""Up to this size, finishing a run is quick at any step size."""

Route: TypeAlias = Iterator[Callable[[], object] | None]
"""A move through a run, which goes one slice further each time it is advanced."""


class TimelineScale(NamedTuple):
    """How the timeline measures a run at a given step size: in merges, rounds or mutated cells.

    The properties read the run afresh, so they follow it as it moves.
    """

    run: Run
    kind: StepKind
    """The step size."""

    @property
    def by_merges(self) -> bool:
        """Whether it counts merges."""
        return self.kind in (StepKind.MERGE, StepKind.FULL)

    @property
    def by_rounds(self) -> bool:
        """Whether it counts rounds: the step size is a round, and so was every step taken.

        After any other step the number of rounds left is unknown, so cells are counted instead.
        """
        return self.kind is StepKind.ROUND and self.run.position <= log_of(self.run).leading_rounds

    @property
    def unit(self) -> str:
        """The name of what it counts, in the plural."""
        if self.by_merges:
            return "merges"
        if self.by_rounds:
            return "rounds"
        return "cells"

    @property
    def done(self) -> int:
        """How many units the run has covered."""
        if self.by_merges:
            return self.run.merges
        if self.by_rounds:
            return self.run.position
        return self.run.mutations

    @property
    def total(self) -> int:
        """How many units the finished run covers."""
        if self.by_merges:
            return self.run.merging.total
        if self.by_rounds:
            return self.run.permutation.rounds
        return self.run.merging.mutations()


def to_step(run: Run, kind: StepKind, target: int) -> Route:
    """Go to a position by undoing or redoing. Past the recorded steps, take new ones of `kind`."""
    while run.position != min(target, run.recorded):
        recorded_target = min(target, run.recorded)
        jump_round = round_to_jump_to(run, recorded_target)
        if jump_round is not None:
            yield round_jump_preparation(run, jump_round)
        run.seek(recorded_target, seconds=SLICE_SECONDS)
        yield None
    yield from _take_new_steps(run, kind, target)


def to_round(run: Run, target: int) -> Route:
    """Go to a round, counted from the start. Any other kind of step in the way is forgotten."""
    recorded_rounds = log_of(run).leading_rounds
    yield from to_step(run, StepKind.ROUND, min(target, recorded_rounds))
    yield from _take_new_steps(run, StepKind.ROUND, target)


def to_end(run: Run, kind: StepKind) -> Route:
    """Redo every recorded step, and then finish the run.

    It finishes in steps of `kind` if that is quick, so that the user can walk back through them.
    Otherwise it finishes in one full step.
    """
    yield from to_step(run, kind, run.recorded)
    if TimelineScale(run, kind).by_rounds:
        yield from _take_new_steps(run, kind, run.permutation.rounds)
    if not _is_quick_to_finish(run, kind):
        kind = StepKind.FULL
    while run.advance(kind, seconds=SLICE_SECONDS):
        yield None


def to_timeline_point(scale: TimelineScale, target: int) -> Route:
    """Go to the first step at which the timeline reads `target` or more.

    The recorded steps are searched first, and new steps are taken only if they fall short.
    """
    run = scale.run
    if scale.by_rounds:
        yield from to_round(run, target)
        return

    kind = StepKind.MERGE if scale.by_merges else scale.kind

    # This is not `scale.done`, which would change to counting rounds if the search went back among
    # the leading rounds.
    def reading() -> int:
        return run.merges if scale.by_merges else run.mutations

    yield from _search_recorded_steps(run, kind, reading, target)

    # A full step goes straight to the end. If that overshoots, smaller steps replace it.
    if reading() > target:
        last_step = run.last_step
        if last_step and last_step.kind is StepKind.FULL:
            run.undo()

    while reading() < target:
        # Several steps can be taken together only if they are sure not to overshoot.
        steps = target - reading() if _each_step_counts_one(run, kind) else 1
        run.advance(kind, steps, seconds=SLICE_SECONDS)
        yield None


def _search_recorded_steps(
    run: Run, kind: StepKind, reading: Callable[[], int], target: int
) -> Route:
    """Go to the first recorded position where `reading()` reaches the target, or else the last.

    This is a binary search, which moves the run to each position that it tries. The reading never
    falls as the position rises, and the answer always lies from `low` to `high`, both included.
    """
    low = 0
    high = run.recorded

    # Usually each step adds one to the reading. This guess is then the answer, and two tries prove
    # that: one at the guess, and one just before it.
    guess = run.position + target - reading()
    first_tries = [guess, guess - 1]

    while low < high:
        position = (low + high) // 2
        if first_tries:
            position = clamp(first_tries.pop(0), low, high - 1)
        yield from to_step(run, kind, position)
        if reading() >= target:
            high = position
        else:
            low = position + 1
    yield from to_step(run, kind, low)


def _take_new_steps(run: Run, kind: StepKind, target: int) -> Route:
    """Take steps of one kind until the position is `target`, or the run is finished."""
    if TimelineScale(run, kind).by_rounds:
        target = min(target, run.permutation.rounds)
        if target - run.position > ROUNDS_PER_JUMP:
            yield round_jump_preparation(run, target)
    while run.position < target:
        steps_taken = run.advance(kind, target - run.position, seconds=SLICE_SECONDS)
        if not steps_taken:
            return
        yield None


def _is_quick_to_finish(run: Run, kind: StepKind) -> bool:
    """Return whether the rest of the run can be taken in steps of this kind without a long wait."""
    if run.permutation.n <= _FINISHED_STEP_BY_STEP_N:
        return True
    # From complete tiles, the library takes any number of merges or guided mutations at once.
    is_guided_mutation = kind is StepKind.MUTATION and run.order is Order.GUIDED
    return _has_only_complete_tiles(run) and (kind is StepKind.MERGE or is_guided_mutation)


def _each_step_counts_one(run: Run, kind: StepKind) -> bool:
    """Return whether each further step of this kind adds exactly one to the timeline's reading."""
    if kind is StepKind.MERGE:
        # Stray mutated cells could let one step complete several merges.
        return _has_only_complete_tiles(run)
    return kind is StepKind.MUTATION


def _has_only_complete_tiles(run: Run) -> bool:
    """Return whether every mutated cell lies in the tile of a merge that has been made."""
    return run.mutations == run.merging.mutations(run.merges)
