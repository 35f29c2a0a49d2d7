"""A run's steps in short form, and taking them again."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import groupby
from typing import NamedTuple

from bootperc import limits
from bootperc.choices import Algorithm, Order, StepKind
from bootperc.engine.step_log import Entry, Guided, Rounds
from bootperc.errors import LimitError, StepError
from bootperc.geometry import Cell
from bootperc.limits import Progress, no_progress
from bootperc.run import (
    FEW_ROUNDS,
    Run,
    guided_cell,
    is_guided,
    log_of,
    rehearsal_of,
    skip_mutations,
    skip_rounds,
    take_empty_step,
)

_LEAST_WORK = 2_000
"""Any single step costs about as much as a round does at this n."""
_LEAP = 4
"""A leap along the guided path costs about as much as so many rounds."""
_MANY_ROUNDS = 500
"""Skipping any number of rounds, from any board, costs about as much as taking so many."""
_ENDLESS_WALK = 200_000_000
"""The record of so many single mutations does not fit in 2 GB."""


class Stretch(NamedTuple):
    """Consecutive steps of one kind. Mutations are the guided ones unless `cells` lists them,
    and merges those of the algorithm unless `gaps` does.
    """

    kind: StepKind
    algorithm: Algorithm
    steps: int
    cells: tuple[Cell, ...] = ()
    gaps: tuple[int, ...] = ()


def stretches(run: Run) -> Iterator[Stretch]:
    """Every recorded step, those that can be redone included."""
    alike = groupby(_chapters(run), lambda p: (p.kind, p.algorithm, bool(p.cells or p.gaps)))
    for (kind, algorithm, _), group in alike:
        parts = list(group)
        cells = tuple(cell for part in parts for cell in part.cells)
        gaps = tuple(gap for part in parts for gap in part.gaps)
        yield Stretch(kind, algorithm, sum(part.steps for part in parts), cells, gaps)


def _chapters(run: Run) -> Iterator[Stretch]:
    for chapter, steps in log_of(run).chapters():
        if isinstance(chapter, Entry) and chapter.at:
            yield Stretch(chapter.kind, chapter.algorithm, steps, gaps=(chapter.at,))
        elif isinstance(chapter, Entry | Guided | Rounds):
            yield Stretch(chapter.kind, chapter.algorithm, steps)
        else:
            yield Stretch(StepKind.MUTATION, chapter.algorithm, steps, chapter.cells(steps))


def check_claims(run: Run, parts: Sequence[Stretch]) -> None:
    """Refuse stretches with more steps than any run has.

    No step delays another cell, so other steps never add to the rounds. Every step fills a cell,
    except that a chosen merge may find its tile full already.
    """
    steps: Counter[StepKind] = Counter()
    for part in parts:
        steps[part.kind] += part.steps
    chosen = sum(len(part.gaps) for part in parts)
    pi = run.permutation
    if steps[StepKind.ROUND]:  # the rounds of π take a pass over it
        _check_claim("rounds", steps[StepKind.ROUND], pi.rounds)
    _check_claim("merges", _merges_in_one_tree(parts), run.merging.total)
    _check_claim("steps all at once", steps[StepKind.FULL], 1)
    _check_claim("steps", steps.total() - chosen, pi.mutations)


def _check_claim(name: str, claimed: int, most: int) -> None:
    if claimed > most:
        raise StepError(f"It claims more {name} than the {most:,} that its permutation has.")


def _merges_in_one_tree(parts: Sequence[Stretch]) -> int:
    """Return the most merges that the stretches need a single tree to have.

    A chosen merge is in every later tree. It also gives each algorithm a new tree, in which a gap
    that the algorithm has closed before may have a larger tile, and take another step.
    """
    chosen = 0
    most = 0
    since_choice: Counter[Algorithm] = Counter()
    for part in parts:
        if part.gaps:
            chosen += part.steps
            since_choice.clear()
        elif part.kind is StepKind.MERGE:
            since_choice[part.algorithm] += part.steps
        most = max(most, chosen + since_choice[part.algorithm])
    return most


def check_choices(choices: int, n: int) -> None:
    """Each merge chosen by hand works out the rest of the tree again."""
    if choices * n > limits.CHOSEN_MERGES:
        raise LimitError(
            f"At n = {n:,} a trace holds at most {limits.CHOSEN_MERGES // n:,} merges chosen by "
            "hand. A whole tree can be given as a bracketing."
        )


class Budget:
    """The work of all the stretches of one trace.

    Most of it is known at once. But merges and guided mutations are leapt over on the guided path
    and walked off it, so their cost depends on the cells that they start from. If that could pass
    the limit, the stretches are rehearsed before the first walk, with long walks skipped.
    """

    def __init__(self, n: int, parts: Sequence[Stretch], limit: float, is_start: bool) -> None:
        self._n, self._left, a_round = n, limit, max(n, _LEAST_WORK)
        for part in parts:
            is_start &= part.kind is StepKind.ROUND
            work = part.steps * (a_round if part.kind is StepKind.ROUND else _LEAST_WORK)
            leap = _LEAP if _may_leap(part) else 2 * FEW_ROUNDS if is_start else math.inf
            self._spend(min(work, leap * a_round))
        self._parts = parts
        self._steps_in_doubt = sum(part.steps for part in parts if _may_leap(part))

    def admit(self, run: Run, index: int, progress: Progress) -> None:
        """Refuse the trace if it is past the limit. The run is about to take this stretch."""
        if self._is_safe:
            return
        part = self._parts[index]
        if _is_walked(run, part):
            share = _share(run)
            # The replay meets an illegal step in its turn, and can say which one it is.
            with suppress(StepError):
                self._rehearse(rehearsal_of(run), self._parts[index:], lambda _: progress(share))
            self._steps_in_doubt = 0
        elif _may_leap(part):
            self._steps_in_doubt -= part.steps

    @property
    def _is_safe(self) -> bool:
        """Whether the trace is inside the limit even if all the steps in doubt are walked."""
        return self._steps_in_doubt * _LEAST_WORK <= self._left

    def _rehearse(self, rehearsal: Run, parts: Sequence[Stretch], progress: Progress) -> None:
        """Pay for each walk among these stretches, until the rest are safe."""
        for part in _with_rounds_joined(parts):
            if _may_leap(part):
                self._pay_if_walked(rehearsal, part, progress)
                self._steps_in_doubt -= part.steps
            if self._is_safe:
                return
            _hurry(rehearsal, part, progress)

    def _pay_if_walked(self, rehearsal: Run, part: Stretch, progress: Progress) -> None:
        """A stretch that starts off the guided path counts in full."""
        if not _is_walked(rehearsal, part):
            return
        if not is_guided(rehearsal):
            self._spend(part.steps * _LEAST_WORK)
        elif part.kind is StepKind.MUTATION and part.steps > _ENDLESS_WALK:
            # It starts on the path of the trace's own algorithm, and follows another. Such a walk
            # has always been free, so it is refused only if it could not end.
            too_long = part._replace(steps=_ENDLESS_WALK + 1)
            if _skip_to_path(rehearsal.copy(), too_long, progress) > _ENDLESS_WALK:
                raise self._refusal()

    def _spend(self, work: float) -> None:
        self._left -= work
        if self._left < 0:
            raise self._refusal()

    def _refusal(self) -> LimitError:
        rounds, others = (limits.REPLAY // max(n, _LEAST_WORK) for n in (self._n, 0))
        return LimitError(
            f"The trace is past the limit on steps that are replayed one by one: at this n, "
            f"{rounds:,} rounds or {others:,} other steps."
        )


def _may_leap(part: Stretch) -> bool:
    return part.kind in (StepKind.MERGE, StepKind.MUTATION) and not (part.cells or part.gaps)


def _is_walked(run: Run, part: Stretch) -> bool:
    """Whether the run would take the stretch step by step, though it does not list its steps."""
    if part.kind is StepKind.ROUND:
        return run.position > log_of(run).leading_rounds
    if not _may_leap(part):
        return False
    with _under(run, part.algorithm):
        return not is_guided(run)


def _hurry(rehearsal: Run, part: Stretch, progress: Progress) -> None:
    """Fill the cells of a stretch by the quickest way."""
    if part.kind is StepKind.ROUND and part.steps > _MANY_ROUNDS:
        progress(0)
        skip_rounds(rehearsal, part.steps)
    elif part.kind is StepKind.MUTATION and not part.cells:
        skipped = _skip_to_path(rehearsal, part, progress)
        take(rehearsal, part._replace(steps=part.steps - skipped), progress)
    else:
        take(rehearsal, part, progress)


def _skip_to_path(rehearsal: Run, part: Stretch, progress: Progress) -> int:
    """Skip a stretch of guided mutations until the rest can be leapt. Return how many it took."""
    skipped = 0
    with _under(rehearsal, part.algorithm):
        while skipped < part.steps and not is_guided(rehearsal):
            progress(0)
            skipped += skip_mutations(rehearsal, part.steps - skipped)
    return skipped


def _with_rounds_joined(parts: Sequence[Stretch]) -> Iterator[Stretch]:
    """Yield the stretches, with consecutive rounds as one. No round depends on its algorithm."""
    for kind, group in groupby(parts, lambda part: part.kind):
        alike = list(group)
        if kind is StepKind.ROUND:
            yield alike[0]._replace(steps=sum(part.steps for part in alike))
        else:
            yield from alike


@contextmanager
def _under(run: Run, algorithm: Algorithm) -> Iterator[None]:
    """Give the run another algorithm for a while."""
    own = run.algorithm
    run.algorithm = algorithm
    yield
    run.algorithm = own


def take(run: Run, stretch: Stretch, progress: Progress = no_progress) -> None:
    """Take exactly these steps. The run keeps its own algorithm and order."""
    target = run.position + stretch.steps
    with _under(run, stretch.algorithm):
        for cell in stretch.cells:
            progress(_share(run))
            run.mutate(cell)
        for gap in stretch.gaps:
            progress(_share(run))
            run.merge(gap)
        _advance(run, stretch.kind, target - run.position, progress)
    if run.position < target:
        raise StepError("Percolation was already over.")


def stand_in(run: Run, steps: int) -> Run:
    """A run at its start with so many steps recorded, made at once."""
    twin = run.copy()
    _advance(twin, StepKind.MUTATION, steps, no_progress)
    # Chosen merges that fill nothing can give a run more steps than it has cells to fill.
    while twin.position < steps:
        take_empty_step(twin)
    twin.seek(0)
    return twin


def retaken(run: Run, algorithm: Algorithm, progress: Progress = no_progress) -> Run:
    """A run with the same kinds of step under another algorithm, at the same step number.

    Merges and guided mutations follow that algorithm. Any other mutation keeps its cell, and
    any other merge its gap, if that is still possible at its turn.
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
        for gap in stretch.gaps:
            progress(_share(new))
            try:
                new.merge(gap)
            except StepError:
                new.merge()
        if not stretch.cells:
            old.seek(old.position + stretch.steps)
            _advance(new, stretch.kind, stretch.steps - len(stretch.gaps), progress)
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
