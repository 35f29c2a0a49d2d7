"""A run's steps in short form, and taking them again."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from bootperc import limits
from bootperc.choices import Algorithm, Order, StepKind
from bootperc.engine.step_log import Entry, Guided
from bootperc.errors import StepError
from bootperc.geometry import Cell
from bootperc.limits import Progress, no_progress
from bootperc.run import Run, guided_cell, is_guided, log_of


class Stretch(NamedTuple):
    """Consecutive steps of one kind. Mutations are the guided ones unless `cells` lists them."""

    kind: StepKind
    algorithm: Algorithm
    steps: int
    cells: tuple[Cell, ...] = ()


def stretches(run: Run) -> Iterator[Stretch]:
    """Every recorded step, those that can be redone included."""
    alike = groupby(_chapters(run), lambda part: (part.kind, part.algorithm, bool(part.cells)))
    for (kind, algorithm, _), group in alike:
        parts = list(group)
        cells = tuple(cell for part in parts for cell in part.cells)
        yield Stretch(kind, algorithm, sum(part.steps for part in parts), cells)


def _chapters(run: Run) -> Iterator[Stretch]:
    for chapter, steps in log_of(run).chapters():
        if isinstance(chapter, Entry | Guided):
            yield Stretch(chapter.kind, chapter.algorithm, steps)
        else:
            yield Stretch(StepKind.MUTATION, chapter.algorithm, steps, chapter.cells(steps))


def take(run: Run, stretch: Stretch, progress: Progress = no_progress) -> None:
    """Take exactly these steps. The run keeps its own algorithm and order."""
    algorithm, target = run.algorithm, run.position + stretch.steps
    run.algorithm = stretch.algorithm
    for cell in stretch.cells:
        progress(_share(run))
        run.mutate(cell)
    if target - run.position > limits.TRACE_STEPS and not is_guided(run):
        raise StepError("So many steps at once must follow whole merges and guided mutations.")
    _advance(run, stretch.kind, target - run.position, progress)
    run.algorithm = algorithm
    if run.position < target:
        raise StepError("Percolation was already over.")


def retaken(run: Run, algorithm: Algorithm, progress: Progress = no_progress) -> Run:
    """A run with the same kinds of step under another algorithm, at the same step number.

    Merges and guided mutations follow that algorithm. Any other mutation keeps its cell if
    that is still mutable at its turn.
    """
    old, new = run.copy(), run.copy()
    old.seek(0)
    new.seek(0)
    new.algorithm = algorithm
    for stretch in stretches(run):
        old.algorithm = stretch.algorithm
        for cell in stretch.cells:
            progress(_share(new))
            was_guided = run.order is Order.GUIDED and cell == guided_cell(old)
            old.redo()
            try:
                new.mutate(guided_cell(new) if was_guided else cell)
            except StepError:
                new.mutate()
        if not stretch.cells:
            old.seek(old.position + stretch.steps)
            _advance(new, stretch.kind, stretch.steps, progress)
    new.seek(min(run.position, new.recorded))
    return new


def _advance(run: Run, kind: StepKind, steps: int, progress: Progress) -> None:
    order, run.order = run.order, Order.GUIDED
    while steps and (taken := run.advance(kind, steps, seconds=0.02)):
        steps -= taken
        progress(_share(run))
    run.order = order


def _share(run: Run) -> float:
    return run.mutations / max(run.merging.mutations(), 1)
