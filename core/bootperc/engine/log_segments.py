"""The four kinds of segment in which a `StepLog` stores consecutive steps.

    `LoggedStep`       one merge, round or full step, with its change
    `ListedMutations`  mutations that were taken one by one, as a list of their cells
    `GuidedSteps`      any number of merges, or of mutations, along the guided path
    `LeadingRounds`    any number of rounds, in a run that has had nothing but rounds

The last two store only where they start, and work out a step when it is asked for. No segment
knows how many steps it has: the log does.
"""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from bootperc.choices import Algorithm, StepKind
from bootperc.engine import guided_path
from bootperc.engine.changes import Change, Growth, LazyRound
from bootperc.engine.forest import Forest, rectangle_spanning
from bootperc.geometry import Cell, Rectangle

if TYPE_CHECKING:
    from bootperc.engine.clock import Clock

_NUMBERS_PER_MUTATION = 3
"""A mutation is stored as the number of merges complete before it, its row and its column."""


class LoggedStep(NamedTuple):
    """One step, as the log gives it out.

    It has the fields of the public `Step`, which explains them, in the same order. So
    `Step(*logged)` converts it. The difference is that a `Step` hides its change.
    """

    kind: StepKind
    algorithm: Algorithm
    merges_before: int
    cell: Cell | None
    change: Change
    at: int | None = None


def logged_mutation(algorithm: Algorithm, merges_before: int, cell: Cell) -> LoggedStep:
    """Return the step that mutates one cell."""
    row, col = cell
    change = Growth([Rectangle(row, col, row, col)])
    return LoggedStep(StepKind.MUTATION, algorithm, merges_before, cell, change)


class ListedMutations:
    """Consecutive mutations of any cells, packed into twelve bytes each.

    This is the only kind of segment that changes after it is made.
    """

    kind = StepKind.MUTATION

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm
        self._numbers = array("i")

    def step(self, index: int) -> LoggedStep:
        """Return one of these mutations, counting from 0."""
        start = _NUMBERS_PER_MUTATION * index
        merges_before, row, col = self._numbers[start : start + _NUMBERS_PER_MUTATION]
        return logged_mutation(self.algorithm, merges_before, Cell(row, col))

    def put(self, index: int, merges_before: int, cell: Cell) -> None:
        """Store a mutation at an index, counting from 0, and drop any that came after it."""
        start = _NUMBERS_PER_MUTATION * index
        self._numbers[start:] = array("i", (merges_before, cell.row, cell.col))

    def first_cells(self, count: int) -> tuple[Cell, ...]:
        """Return the cells of the first `count` mutations."""
        stop = _NUMBERS_PER_MUTATION * count
        rows = self._numbers[1:stop:_NUMBERS_PER_MUTATION]
        cols = self._numbers[2:stop:_NUMBERS_PER_MUTATION]
        return tuple(map(Cell, rows, cols))

    def copy(self) -> ListedMutations:
        duplicate = ListedMutations(self.algorithm)
        duplicate._numbers = self._numbers[:]
        return duplicate


class GuidedSteps:
    """Consecutive merges, or consecutive mutations, along the guided path of a forest.

    `start` is the number of merges or of mutations, as `kind` says, that come before the first
    step. The methods are given the forest each time. Every merge chosen by hand makes a new
    forest, so if segments kept theirs, each choice would cost O(n) memory.
    """

    def __init__(self, algorithm: Algorithm, kind: StepKind, start: int) -> None:
        self.algorithm = algorithm
        self.kind = kind
        self._start = start

    def step(self, forest: Forest, index: int) -> LoggedStep:
        """Return one of these steps, counting from 0."""
        if self.kind is StepKind.MUTATION:
            mutations_before = self._start + index
            merges_before = guided_path.merges_after(forest, mutations_before)
            cell = guided_path.path_cell(forest, mutations_before)
            return logged_mutation(self.algorithm, merges_before, cell)

        merges_before = self._start + index
        node = forest.n + merges_before
        rectangles = [rectangle_spanning(block.rows, block.cols) for block in forest.blocks(node)]
        return LoggedStep(StepKind.MERGE, self.algorithm, merges_before, None, Growth(rectangles))

    def mutations_after(self, forest: Forest, steps: int) -> int:
        """Return how many cells of the whole run have mutated after the first `steps` of these."""
        if self.kind is StepKind.MERGE:
            return forest.filled[self._start + steps]
        return self._start + steps

    def __setstate__(self, attributes: dict[str, Any]) -> None:
        """Load a pickle, without the forest that version 0.2.0 kept here."""
        attributes.pop("forest", None)
        vars(self).update(attributes)


class LeadingRounds:
    """Consecutive rounds of a run that has had no other kind of step.

    `start` is the number of rounds that come before the first of these.
    """

    kind = StepKind.ROUND

    def __init__(self, clock: Clock, algorithm: Algorithm, start: int) -> None:
        self.algorithm = algorithm
        self._clock = clock
        self._start = start

    def step(self, index: int) -> LoggedStep:
        """Return one of these rounds, counting from 0."""
        rounds_before = self._start + index
        merges_before = self._clock.merges_after(rounds_before)
        change = LazyRound(self._clock, rounds_before + 1)
        return LoggedStep(StepKind.ROUND, self.algorithm, merges_before, None, change)


Segment: TypeAlias = LoggedStep | ListedMutations | GuidedSteps | LeadingRounds
