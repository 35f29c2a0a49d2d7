"""A *stretch* describes consecutive steps of one kind in a few numbers.

A short trace stores a run as stretches, since it may have billions of steps. `stretches_of` turns
a run into stretches, and `take_stretch` takes the steps of one again.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby
from typing import NamedTuple

from bootperc.choices import Algorithm, Order, StepKind
from bootperc.engine.log_segments import ListedMutations, LoggedStep, Segment
from bootperc.errors import StepError
from bootperc.geometry import Cell
from bootperc.limits import Progress
from bootperc.run import Run, log_of

_SECONDS_BETWEEN_REPORTS = 0.02
"""Work can be cancelled only when it reports its progress, so it reports often."""


class Stretch(NamedTuple):
    """So many consecutive steps of one kind, taken under one algorithm.

    Mutations are the guided ones, unless `cells` lists a cell for each. Merges are those of the
    algorithm, unless they were chosen by hand: then `gaps` lists the `at` of each.
    """

    kind: StepKind
    algorithm: Algorithm
    steps: int
    cells: tuple[Cell, ...] = ()
    gaps: tuple[int, ...] = ()

    @property
    def is_listed(self) -> bool:
        """Whether it lists its steps one by one, as cells or as gaps."""
        return bool(self.cells or self.gaps)

    @property
    def is_guided(self) -> bool:
        """Whether its steps are the algorithm's own merges, or guided mutations."""
        return self.kind in (StepKind.MERGE, StepKind.MUTATION) and not self.is_listed


def stretches_of(run: Run) -> Iterator[Stretch]:
    """Yield all the recorded steps of a run as stretches, including those that can be redone.

    >>> run = Run([1, 2, 3, 4])
    >>> steps = [run.merge(at=3), run.merge(), run.merge()]
    >>> [(str(stretch.kind), stretch.steps, stretch.gaps) for stretch in stretches_of(run)]
    [('merge', 1, (3,)), ('merge', 2, ())]
    """
    pieces = (_segment_as_stretch(segment, steps) for segment, steps in log_of(run).segments())
    # Neighbouring segments of the log make one stretch if they agree in these three things.
    groups = groupby(pieces, key=lambda piece: (piece.kind, piece.algorithm, piece.is_listed))
    for _, group in groups:
        yield _joined(list(group))


def _segment_as_stretch(segment: Segment, steps: int) -> Stretch:
    if isinstance(segment, ListedMutations):
        return Stretch(segment.kind, segment.algorithm, steps, cells=segment.first_cells(steps))
    if isinstance(segment, LoggedStep) and segment.at is not None:
        return Stretch(segment.kind, segment.algorithm, steps, gaps=(segment.at,))
    return Stretch(segment.kind, segment.algorithm, steps)


def _joined(pieces: list[Stretch]) -> Stretch:
    """Return one stretch with all the steps of several, which share a kind and an algorithm."""
    steps = sum(piece.steps for piece in pieces)
    cells = tuple(cell for piece in pieces for cell in piece.cells)
    gaps = tuple(gap for piece in pieces for gap in piece.gaps)
    return Stretch(pieces[0].kind, pieces[0].algorithm, steps, cells, gaps)


def take_stretch(run: Run, stretch: Stretch, progress: Progress) -> None:
    """Take exactly the steps of a stretch, or raise `StepError` if one is not possible.

    Afterwards the run has its own algorithm and order again.
    """
    target = run.position + stretch.steps
    with using_algorithm(run, stretch.algorithm):
        for cell in stretch.cells:
            progress(fraction_mutated(run))
            run.mutate(cell)
        for gap in stretch.gaps:
            progress(fraction_mutated(run))
            run.merge(gap)
        unlisted_steps = target - run.position
        advance_in_guided_order(run, stretch.kind, unlisted_steps, progress)
    if run.position < target:
        raise StepError("Percolation was already over.")


def advance_in_guided_order(run: Run, kind: StepKind, steps: int, progress: Progress) -> None:
    """Take so many steps, or all that are left. Mutations are guided, whatever the run's order."""
    own_order = run.order
    run.order = Order.GUIDED
    steps_left = steps
    while steps_left > 0 and not run.finished:
        steps_left -= run.advance(kind, steps_left, seconds=_SECONDS_BETWEEN_REPORTS)
        progress(fraction_mutated(run))
    run.order = own_order


@contextmanager
def using_algorithm(run: Run, algorithm: Algorithm) -> Iterator[None]:
    """Give the run another algorithm inside a `with` block.

    If the block raises, the algorithm is not restored, since every caller then throws the run away.
    """
    own_algorithm = run.algorithm
    run.algorithm = algorithm
    yield
    run.algorithm = own_algorithm


def fraction_mutated(run: Run) -> float:
    """Return the run's mutations as a fraction of all that it will have, to report as progress."""
    return run.mutations / max(run.merging.mutations(), 1)
