"""Long moves through a run, cut into slices so that the screen can be drawn between them."""

from collections.abc import Iterator
from typing import NamedTuple

from bootperc import Order, Run, StepKind
from bootperc.run import log_of

SLICE = 0.02
"""Seconds of work between repaints."""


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


def to_step(run: Run, kind: StepKind, step: int) -> Iterator[None]:
    """To a recorded step, or on beyond the record with new ones."""
    while run.position != (recorded := min(step, run.recorded)):
        run.seek(recorded, seconds=SLICE)
        yield
    while run.position < step and run.advance(kind, step - run.position, seconds=SLICE):
        yield


def to_place(measure: Measure, target: int) -> Iterator[None]:
    """To the first step at which the measure reaches the target."""
    run, kind = measure.run, StepKind.MERGE if measure.by_merges else measure.kind
    if measure.by_rounds:
        yield from _to_round(run, target)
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
        yield


def _to_round(run: Run, target: int) -> Iterator[None]:
    yield from to_step(run, StepKind.ROUND, min(target, log_of(run).leading_rounds))
    while run.position < target and run.advance("round", target - run.position, seconds=SLICE):
        yield


def to_end(run: Run, kind: StepKind) -> Iterator[None]:
    """Redo everything and finish: at the current step size if that is instant, else in one."""
    yield from to_step(run, kind, run.recorded)
    guided = kind is StepKind.MERGE or (kind is StepKind.MUTATION and run.order is Order.GUIDED)
    if not (run.permutation.n <= 60 or (_only_tiles(run) and guided)):
        kind = StepKind.FULL
    while run.advance(kind, seconds=SLICE):
        yield


def _only_tiles(run: Run) -> bool:
    """Whether every 1 lies in a complete tile, so that a merge step makes exactly one merge."""
    return run.mutations == run.merging.mutations(run.merges)
