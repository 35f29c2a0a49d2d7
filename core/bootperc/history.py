"""A step in the history of a run."""

from dataclasses import dataclass, field

from bootperc.choices import Algorithm, StepKind
from bootperc.engine.changes import Change
from bootperc.geometry import Cell


@dataclass(frozen=True, slots=True)
class Step:
    """One step of a run.

    `merges_before` counts the merges of `algorithm`, the one in force when the step was
    taken, that were already complete. `cell` is set for a mutation alone, and `at` for a merge
    that was chosen by hand.
    """

    kind: StepKind
    algorithm: Algorithm
    merges_before: int
    cell: Cell | None
    _change: Change = field(repr=False, compare=False)
    at: int | None = None

    @property
    def cells(self) -> int:
        """The number of cells that it mutated."""
        return self._change.cells
