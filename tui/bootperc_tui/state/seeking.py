"""Long moves through a run, cut into slices so that the screen can be drawn between them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from bootperc import Order, Run, StepKind
from bootperc.run import FEW_ROUNDS, before_jump, log_of, round_to_jump_to

SLICE = 0.02
"""Seconds of work between repaints."""
Route = Iterator[Callable[[], object] | None]
"""Between its slices, it may ask for work that cannot be cut up to be done in another thread."""


class Measure(NamedTuple):
    """The timeline's scale: merges or rounds when stepping by them, else mutated cells."""

    run: Run
    kind: StepKind

    @property
    def by_merges(self) -> bool:
        return self.kind in (StepKind.MERGE, StepKind.FULL)

    @property
    def by_rounds(self) -> bool:
        """After any other step, nobody knows how many rounds are left."""
        return self.kind is StepKind.ROUND and self.run.position <= log_of(self.run).leading_rounds

    @property
    def unit(self) -> str:
        return "merges" if self.by_merges else "rounds" if self.by_rounds else "cells"

    @property
    def done(self) -> int:
        run = self.run
        return run.merges if self.by_merges else run.position if self.by_rounds else run.mutations

    @property
    def total(self) -> int:
        if self.by_rounds:
            return self.run.permutation.rounds
        return self.run.merging.total if self.by_merges else self.run.merging.mutations()


def to_step(run: Run, kind: StepKind, step: int) -> Route:
    """To a recorded step, or on beyond the record with new ones."""
    while run.position != (recorded := min(step, run.recorded)):
        if (rounds := round_to_jump_to(run, recorded)) is not None:
            yield before_jump(run, rounds)
        run.seek(recorded, seconds=SLICE)
        yield None
    yield from _onward(run, kind, step)


def _onward(run: Run, kind: StepKind, step: int) -> Route:
    if Measure(run, kind).by_rounds:
        step = min(step, run.permutation.rounds)
        if step - run.position > FEW_ROUNDS:
            yield before_jump(run, step)
    while run.position < step and run.advance(kind, step - run.position, seconds=SLICE):
        yield None


def to_place(measure: Measure, target: int) -> Route:
    """To the first step at which the measure reaches the target."""
    run, kind = measure.run, StepKind.MERGE if measure.by_merges else measure.kind
    if measure.by_rounds:
        yield from to_round(run, target)
        return

    def done() -> int:
        return run.merges if measure.by_merges else run.mutations

    low, high = 0, run.recorded
    # If every step moves the measure by one, the first two probes settle it.
    guess = run.position + target - done()
    probes = [guess - 1, guess]
    while low < high:
        probe = min(max(probes.pop(), low), high - 1) if probes else (low + high) // 2
        yield from to_step(run, kind, probe)
        low, high = (low, probe) if done() >= target else (probe + 1, high)
    yield from to_step(run, kind, low)
    if done() > target and (step := run.last_step) and step.kind is StepKind.FULL:
        run.undo()
    while done() < target:
        by_one = kind is StepKind.MUTATION or (kind is StepKind.MERGE and _only_tiles(run))
        run.advance(kind, target - done() if by_one else 1, seconds=SLICE)
        yield None


def to_round(run: Run, target: int) -> Route:
    yield from to_step(run, StepKind.ROUND, min(target, log_of(run).leading_rounds))
    yield from _onward(run, StepKind.ROUND, target)


def to_end(run: Run, kind: StepKind) -> Route:
    """Redo everything and finish: at the current step size if that is instant, else in one."""
    yield from to_step(run, kind, run.recorded)
    if Measure(run, kind).by_rounds:
        yield from _onward(run, kind, run.permutation.rounds)
    guided = kind is StepKind.MERGE or (kind is StepKind.MUTATION and run.order is Order.GUIDED)
    if not (run.permutation.n <= 60 or (_only_tiles(run) and guided)):
        kind = StepKind.FULL
    while run.advance(kind, seconds=SLICE):
        yield None


def _only_tiles(run: Run) -> bool:
    """Whether every 1 lies in a complete tile, so that a merge step makes exactly one merge."""
    return run.mutations == run.merging.mutations(run.merges)
