"""This module takes the steps of a run again under another merging algorithm.

The explorer uses it when the user switches algorithm. Setting `Run.algorithm` would keep the
cells as they are; this shows what the same commands would have done under the new algorithm.
"""

from bootperc.choices import Algorithm, Order
from bootperc.errors import StepError
from bootperc.geometry import Cell
from bootperc.limits import Progress, no_progress
from bootperc.replaying.stretch import advance_in_guided_order, fraction_mutated, stretches_of
from bootperc.run import Run, state_of


def replay_under_algorithm(run: Run, algorithm: Algorithm, progress: Progress = no_progress) -> Run:
    """Return a run that takes the same kinds of step as this one, under another algorithm.

    Merges and guided mutations follow the new algorithm. Any other mutation keeps its cell, and a
    merge chosen by hand keeps its gap, if that is still possible when its turn comes. The new run
    stands at the same position, or at its end if it finishes in fewer steps.
    """
    # The old run redoes its steps alongside the new one, to show which mutations were guided.
    old = run.copy()
    old.seek(0)
    new = run.copy()  # its first step discards the steps that were copied with it
    new.seek(0)
    new.algorithm = algorithm

    for stretch in stretches_of(run):
        old.algorithm = stretch.algorithm
        if stretch.cells:
            for cell in stretch.cells:
                progress(fraction_mutated(new))
                was_guided = run.order is Order.GUIDED and cell == _next_guided_cell(old)
                old.redo()
                _mutate_there_or_elsewhere(new, _next_guided_cell(new) if was_guided else cell)
        elif stretch.gaps:
            old.seek(old.position + stretch.steps)
            for gap in stretch.gaps:
                progress(fraction_mutated(new))
                _merge_there_or_elsewhere(new, gap)
        else:
            old.seek(old.position + stretch.steps)
            advance_in_guided_order(new, stretch.kind, stretch.steps, progress)

    new.seek(min(run.position, new.recorded))
    return new


def _next_guided_cell(run: Run) -> Cell | None:
    """Return the cell that guided order would mutate next, or None if percolation is over."""
    if run.finished:
        return None
    return state_of(run).next_guided_cell()


def _mutate_there_or_elsewhere(run: Run, cell: Cell | None) -> None:
    """Mutate the cell if it is mutable, and otherwise the one that the run's order picks."""
    try:
        run.mutate(cell)
    except StepError:
        run.mutate()


def _merge_there_or_elsewhere(run: Run, gap: int) -> None:
    """Merge at the gap if that is possible, and otherwise where the run's algorithm would."""
    try:
        run.merge(gap)
    except StepError:
        run.merge()
