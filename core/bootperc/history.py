"""`Step` describes one step in the history of a run.

The class must stay in this module, because saved pickles name it as `bootperc.history.Step`.
"""

from dataclasses import dataclass, field

from bootperc.choices import Algorithm, StepKind
from bootperc.engine.changes import Change
from bootperc.geometry import Cell


@dataclass(frozen=True, slots=True)
class Step:
    """One step of a run: a mutation, a round, a merge or the full percolation.

    Get one from a method of `Run` that takes, undoes or redoes a step, or from `Run.last_step`.
    It never changes. To see which cells the last step filled, call `Run.filled`.

    Attributes:
        kind: The size of the step, as a `StepKind`.
        algorithm: The merging algorithm that the run had when the step was taken.
        merges_before: How many merges of that algorithm were complete before the step.
        cell: For a mutation, the cell that mutated. For any other step, None.
        at: For a merge chosen by hand, the j of `Run.merge(at=j)`: the two melds met between
            positions j and j + 1. For any other step, None.
        cells: The number of cells that the step mutated.

    >>> from bootperc import Run
    >>> run = Run([1, 2, 3])
    >>> step = run.merge(at=2)
    >>> print(step.kind, step.at, step.cells)
    merge 2 2
    >>> step = run.mutate()
    >>> print(step.kind, step.cell, step.merges_before)
    mutation (2, 1) 1
    """

    kind: StepKind
    algorithm: Algorithm
    merges_before: int
    cell: Cell | None
    _change: Change = field(repr=False, compare=False)
    at: int | None = None

    @property
    def cells(self) -> int:
        """The number of cells that the step mutated."""
        return self._change.cells
