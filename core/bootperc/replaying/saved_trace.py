"""`SavedTrace` turns the text of a JSON trace back into a run.

It works in two stages. The constructor checks the header, the stretches and the limits without
taking a step, so that many bad traces are refused at once. `replayed` then takes each step on a
real run. Only then is an item of "steps" checked, and compared with what the step really does.
`bootperc.trace` describes the format.
"""

import math
from collections import defaultdict
from typing import Any

from bootperc import limits
from bootperc.choices import Algorithm, Order, StepKind
from bootperc.engine.merge_order import check_opening
from bootperc.errors import BootpercError, TraceError
from bootperc.geometry import Rectangle
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation
from bootperc.replaying.budget import Budget
from bootperc.replaying.claims import check_step_counts
from bootperc.replaying.stretch import take_stretch
from bootperc.replaying.trace_fields import (
    optional_field,
    parse_trace,
    read_gaps,
    read_rectangle,
    read_stretch,
    required_field,
)
from bootperc.replaying.trace_limits import check_chosen_merges
from bootperc.run import Run, run_with_written_merges

_SECONDS_BETWEEN_REPORTS = 0.05
"""Work can be cancelled only when it reports its progress, so a long seek is cut into pieces."""


class SavedTrace:
    """A trace that has been read and checked, but not yet replayed.

    With `limit_work=False` it is accepted however long its replay will take.

    Attributes:
        start: The trace's run before any step.
        length: The number of steps, including those in stretches.
        position: The step at which the run stood, if the trace is one of stretches. It has not been
            checked.
    """

    def __init__(self, text: str, *, limit_work: bool = True) -> None:
        document = parse_trace(text)
        try:
            self.start = _starting_run(document)
            self._step_records = _step_records(document)
            stretch_records = optional_field(document, "stretches", list, [])
            self._stretches = [read_stretch(record) for record in stretch_records]
            self.position = optional_field(document, "position", int, 0)
            if self._stretches:
                check_step_counts(self.start, self._stretches)
        except BootpercError as error:
            raise TraceError(f"The trace is damaged. {error}") from None
        self.length = len(self._step_records) + sum(stretch.steps for stretch in self._stretches)

        n = self.start.permutation.n
        if limit_work:
            check_chosen_merges(self._count_chosen_merges(), n)
        work_limit = limits.REPLAY if limit_work else math.inf
        self._budget = Budget(n, self._stretches, work_limit, from_start=not self._step_records)

    def replayed(self, progress: Progress = no_progress, position: int = 0) -> Run:
        """Return a run that has recorded all the steps of the trace, and stands at `position`.

        Raise `TraceError` at the first illegal step, or `LimitError` if the work is past the limit.
        """
        run = self.start.copy()
        self._replay_step_records(run, progress)
        self._replay_stretches(run, progress)
        while run.position != position:
            progress(1)  # only so that the work can be cancelled
            run.seek(position, seconds=_SECONDS_BETWEEN_REPORTS)
        return run

    def _count_chosen_merges(self) -> int:
        count = sum(len(stretch.gaps) for stretch in self._stretches)
        for record in self._step_records:
            # A chosen merge names the gap that it closes under "at".
            if isinstance(record, dict) and "at" in record:
                count += 1
        return count

    def _replay_step_records(self, run: Run, progress: Progress) -> None:
        for number, record in enumerate(self._step_records, 1):
            progress(number / len(self._step_records))
            try:
                _replay_step(run, record)
            except BootpercError as error:
                raise TraceError(f"Step {number} of the trace is illegal. {error}") from None

    def _replay_stretches(self, run: Run, progress: Progress) -> None:
        for index, stretch in enumerate(self._stretches):
            self._budget.check_before(run, index, progress)
            try:
                take_stretch(run, stretch, progress)
            except BootpercError as error:
                place = f"after step {run.position:,}"
                raise TraceError(f"The trace is illegal {place}. {error}") from None


def _starting_run(document: dict[str, Any]) -> Run:
    """Return a run with the permutation and the settings of a trace, and no steps."""
    pi = Permutation(required_field(document, "permutation", list))
    # These are the first merges of a run that follows a bracketing which the user wrote.
    written_gaps = read_gaps(document, "written")
    if written_gaps:
        check_opening(pi.values, written_gaps)
    algorithm = Algorithm(required_field(document, "algorithm", str))
    order = Order(optional_field(document, "order", str, Order.GUIDED))
    seed = optional_field(document, "seed", int, 0)
    return run_with_written_merges(pi, written_gaps, algorithm, order, seed)


def _step_records(document: dict[str, Any]) -> list[object]:
    """Return the items of "steps" as they are. Each is checked when it is replayed."""
    records = required_field(document, "steps", list)
    if len(records) > limits.TRACE_STEPS:
        raise TraceError(f"It has more than {limits.TRACE_STEPS:,} steps.")
    return records


def _replay_step(run: Run, record: Any) -> None:
    """Take the step that a record describes, and check that it does what the record says."""
    n = run.permutation.n
    kind = StepKind(required_field(record, "kind", str))
    filled = [read_rectangle(edges, n) for edges in required_field(record, "filled", list)]
    if run.finished:
        raise TraceError("Percolation was already over.")

    if kind is StepKind.MUTATION:
        if len(filled) != 1 or filled[0].area != 1:
            raise TraceError("A mutation must fill exactly one cell.")
        run.mutate((filled[0].top, filled[0].left))
    else:
        _take_larger_step(run, kind, record)
        if not _cover_same_cells(filled, run.filled()):
            raise TraceError(f'"filled" is not the cells that this {kind} step changes.')

    if required_field(record, "merges", int) != run.merges:
        raise TraceError(f'"merges" must be {run.merges} after it.')


def _take_larger_step(run: Run, kind: StepKind, record: dict[str, Any]) -> None:
    """Take a merge, a round or a full step, under the record's own algorithm if it names one."""
    trace_algorithm = run.algorithm
    run.algorithm = optional_field(record, "algorithm", str, trace_algorithm)
    if kind is StepKind.MERGE and "at" in record:
        run.merge(required_field(record, "at", int))
    else:
        run.step(kind)
    run.algorithm = trace_algorithm


def _cover_same_cells(claimed: list[Rectangle], actual: list[Rectangle]) -> bool:
    """Return whether two lists of rectangles cover each cell equally often.

    They may be cut up differently, and may have too many cells to list, so this compares corners.
    Give each rectangle a weight of +1 at its top left and bottom right corners, and −1 at the other
    two. The number of rectangles over a cell is then the sum of the weights above it and to its
    left. So two lists cover the same cells exactly when they have the same weight at every corner.

    Here a 1 × 2 rectangle is cut in two, and the weights on the cut cancel:

        +1 ─────── −1        +1 ── 0 ── −1
         │          │         │    │     │
        −1 ─────── +1        −1 ── 0 ── +1

    >>> _cover_same_cells([Rectangle(1, 1, 1, 2)], [Rectangle(1, 1, 1, 1), Rectangle(1, 2, 1, 2)])
    True
    """
    if claimed == actual:
        return True
    return _corner_weights(claimed) == _corner_weights(actual)


def _corner_weights(rectangles: list[Rectangle]) -> dict[tuple[int, int], int]:
    """Return the weights that are not zero. Corner (row, col) is the top left of that cell."""
    weights: defaultdict[tuple[int, int], int] = defaultdict(int)
    for top, left, bottom, right in rectangles:
        weights[top, left] += 1
        weights[top, right + 1] -= 1
        weights[bottom + 1, left] -= 1
        weights[bottom + 1, right + 1] += 1
    return {corner: weight for corner, weight in weights.items() if weight != 0}
