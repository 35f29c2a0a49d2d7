"""Runs saved as JSON. A trace is checked by replaying it, so an illegal one cannot load."""

import json
import math
from collections.abc import Iterator
from typing import Any, TypeVar

from bootperc import limits
from bootperc.choices import Algorithm, Order, StepKind
from bootperc.engine.merge_order import check_opening
from bootperc.errors import BootpercError, LimitError, TraceError
from bootperc.geometry import Cell, Rectangle
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation, PermutationLike
from bootperc.replaying.stretches import (
    Budget,
    Stretch,
    check_choices,
    check_claims,
    stretches,
    take,
)
from bootperc.run import Run, as_run, following, is_by_hand, log_of, written_of

FORMAT = 2
"""The newest. It adds merges chosen by hand, and a run with none is written as format 1."""
_T = TypeVar("_T")
_TYPE_NAMES = {int: "a whole number", str: "text", list: "a list"}


def dump_trace(run: Run | PermutationLike, *, progress: Progress = no_progress) -> str:
    """The steps taken so far as a JSON trace, one step a line."""
    run = as_run(run)
    check_trace_length(run.position, run.permutation)
    if run.position == 1 and run.finished and _full_step_is_too_long(run.permutation):
        raise too_long(run.permutation)
    check_choices(log_of(run).forks_until(run.position), run.permutation.n)
    head = _head(run, run.position)
    opening = "".join(f'  "{key}": {json.dumps(value)},\n' for key, value in head.items())
    lines: list[str] = []
    size = len(opening) + 32
    for record in _records(run):
        progress(len(lines) / run.position)
        lines.append("\n    " + json.dumps(record))
        if (size := size + len(lines[-1]) + 1) > limits.INPUT_BYTES:
            raise too_long(run.permutation)
    return f'{{\n{opening}  "steps": [{",".join(lines)}\n  ]\n}}\n'


def dump_short_trace(run: Run) -> str:
    """A trace with its position and every recorded step, in stretches. It suits any length."""
    further = [
        {"kind": kind, "algorithm": algorithm, "count": steps}
        | ({"cells": [number for cell in cells for number in cell]} if cells else {})
        | ({"gaps": gaps} if gaps else {})
        for kind, algorithm, steps, cells, gaps in stretches(run)
    ]
    document = _head(run, run.recorded) | {
        "steps": [],
        "stretches": further,
        "position": run.position,
    }
    text = json.dumps(document, separators=(",", ":")) + "\n"
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(f"This run is past the limit of {limits.INPUT_BYTES >> 20} MiB.")
    return text


def _head(run: Run, steps: int) -> dict[str, object]:
    written = list(written_of(run))
    return {
        "format": FORMAT if is_by_hand(run, steps) else 1,
        "permutation": run.permutation.values,
        "algorithm": run.algorithm,
        "order": run.order,
        "seed": run.seed,
    } | ({"written": written} if written else {})


def check_trace_length(steps: int, permutation: Permutation) -> None:
    """Refuse a trace with too many steps."""
    if steps > limits.TRACE_STEPS:
        most = f"A JSON trace holds at most {limits.TRACE_STEPS:,} steps."
        raise LimitError(f"{most} {_way_out(permutation)}")


def too_long(permutation: Permutation) -> LimitError:
    most = f"This trace would pass the limit of {limits.INPUT_BYTES >> 20} MiB."
    return LimitError(f"{most} {_way_out(permutation)}")


def _way_out(permutation: Permutation) -> str:
    if _full_step_is_too_long(permutation):
        return "No coarser step fits this permutation. bootperc analyze --json gives its ending."
    return "Take a coarser step: all at once (--step full) fits."


def _full_step_is_too_long(permutation: Permutation) -> bool:
    """The shortest trace has a rectangle on either side of each seed, within its final tile."""
    n = permutation.n
    if 100 * n < limits.INPUT_BYTES:
        return False
    digits = [0, *map(len, map(str, range(1, n + 1)))]
    size = sum(digits) + 2 * n + 200
    for _, left, side in permutation.tiles:
        right = left + side - 1
        for col, value in enumerate(permutation[left - 1 : right], left):
            framing = 2 * digits[n + 1 - value] + len("[, , , ], ")
            size += framing + digits[left] + digits[col - 1] if col > left else 0
            size += framing + digits[col + 1] + digits[right] if col < right else 0
    return size > limits.INPUT_BYTES


def _records(run: Run) -> Iterator[dict[str, object]]:
    twin = run.copy()
    twin.seek(0)
    while twin.position < run.position and (step := twin.redo()):
        record: dict[str, object] = {
            "kind": step.kind,
            "filled": twin.filled(),
            "merges": twin.merges,
        }
        if step.kind is StepKind.MERGE and step.algorithm is not run.algorithm:
            record["algorithm"] = step.algorithm
        yield record | ({"at": step.at} if step.at else {})


def load_trace(text: str, *, progress: Progress = no_progress) -> Run:
    """The run in a JSON trace, at step 0, with every step ready to be redone.

    >>> run = Run([2, 1, 3])
    >>> run.advance("merge")
    2
    >>> load_trace(dump_trace(run)).recorded
    2
    """
    return SavedTrace(text).replayed(progress)


def resume_trace(text: str, progress: Progress = no_progress) -> Run:
    """The run that `dump_short_trace` kept, where it stood.

    It has no limit on work: whatever was kept must reopen, and took as long to make.
    """
    saved = SavedTrace(text, math.inf)
    if not 0 <= saved.position <= saved.length:
        raise TraceError(f'The trace is damaged. "position" must be 0 to {saved.length:,}.')
    return saved.replayed(progress, saved.position)


class SavedTrace:
    """A trace with all the checks made that need no replay."""

    def __init__(self, text: str, work: float | None = None) -> None:
        document = _document(text)
        try:
            pi = Permutation(_field(document, "permutation", list))
            if written := _gaps(document, "written"):
                check_opening(pi.values, written)
            self.start = following(
                pi,
                written,
                Algorithm(_field(document, "algorithm", str)),
                Order(_field({"order": Order.GUIDED.value} | document, "order", str)),
                _field({"seed": 0} | document, "seed", int),
            )
            self._records = _field(document, "steps", list)
            if len(self._records) > limits.TRACE_STEPS:
                raise TraceError(f"It has more than {limits.TRACE_STEPS:,} steps.")
            further = _field({"stretches": []} | document, "stretches", list)
            self._stretches = list(map(_stretch, further))
            self.length = len(self._records) + sum(part.steps for part in self._stretches)
            self.position = _field({"position": 0} | document, "position", int)
            if further:
                check_claims(self.start, self._stretches)
        except BootpercError as error:
            raise TraceError(f"The trace is damaged. {error}") from None
        if work is None:
            chosen = sum(isinstance(record, dict) and "at" in record for record in self._records)
            check_choices(chosen + sum(len(part.gaps) for part in self._stretches), pi.n)
        self._budget = Budget(pi.n, self._stretches, work or limits.REPLAY, not self._records)

    def replayed(self, progress: Progress = no_progress, position: int = 0) -> Run:
        run = self.start.copy()
        for number, record in enumerate(self._records, 1):
            progress(number / len(self._records))
            try:
                _replay(run, record, self.start.algorithm)
            except BootpercError as error:
                raise TraceError(f"Step {number} of the trace is illegal. {error}") from None
        for index, part in enumerate(self._stretches):
            self._budget.admit(run, index, progress)
            try:
                take(run, part, progress)
            except BootpercError as error:
                after = f"after step {run.position:,}"
                raise TraceError(f"The trace is illegal {after}. {error}") from None
        while run.position != position:
            progress(1)
            run.seek(position, seconds=0.05)
        return run


def _document(text: str) -> dict[str, Any]:
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(f"A trace is at most {limits.INPUT_BYTES >> 20} MiB long.")
    try:
        document = json.loads(text.removeprefix("\ufeff"))
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise TraceError(f"The trace is damaged or cut short: bad JSON at {place}.") from None
    except (RecursionError, ValueError):
        raise TraceError("The trace is damaged: it has endless brackets or digits.") from None
    version = document.get("format") if isinstance(document, dict) else None
    if type(version) is not int or version < 1:
        raise TraceError('This is not a trace: "format" must be a version number such as 1.')
    if version > FORMAT:
        raise TraceError(
            f"The trace has format {min(version, 10**9)}, which is newer than this bootperc "
            f"reads (up to format {FORMAT}). Upgrade bootperc to open it."
        )
    assert isinstance(document, dict)
    return document


def _field(record: object, key: str, kind: type[_T]) -> _T:
    if not isinstance(record, dict) or key not in record:
        raise TraceError(f'It has no "{key}".')
    value = record[key]
    if type(value) is not kind:
        raise TraceError(f'"{key}" must be {_TYPE_NAMES[kind]}.')
    return value


def _replay(run: Run, record: Any, algorithm: Algorithm) -> None:
    kind = StepKind(_field(record, "kind", str))
    filled = [_rectangle(item, run.permutation.n) for item in _field(record, "filled", list)]
    if run.finished:
        raise TraceError("Percolation was already over.")
    if kind is StepKind.MUTATION:
        if len(filled) != 1 or filled[0].area != 1:
            raise TraceError("A mutation must fill exactly one cell.")
        run.mutate((filled[0].top, filled[0].left))
    else:
        run.algorithm = _field({"algorithm": algorithm.value} | record, "algorithm", str)
        if kind is StepKind.MERGE and "at" in record:
            run.merge(_field(record, "at", int))
        else:
            run.step(kind)
        run.algorithm = algorithm
        if not _same_cells(filled, run.filled()):
            raise TraceError(f'"filled" is not the cells that this {kind} step changes.')
    if _field(record, "merges", int) != run.merges:
        raise TraceError(f'"merges" must be {run.merges} after it.')


def _stretch(record: Any) -> Stretch:
    kind, steps = StepKind(_field(record, "kind", str)), _field(record, "count", int)
    numbers = _field({"cells": []} | record, "cells", list)
    if steps < 1 or len(numbers) not in (0, 2 * steps * (kind is StepKind.MUTATION)):
        raise TraceError('"count" must be positive, and "cells" a row and a column for each.')
    cells = tuple(map(Cell, numbers[::2], numbers[1::2]))
    if len(gaps := _gaps(record, "gaps")) not in (0, steps * (kind is StepKind.MERGE)):
        raise TraceError('"gaps" must have one for each merge.')
    return Stretch(kind, Algorithm(_field(record, "algorithm", str)), steps, cells, gaps)


def _gaps(record: dict[str, Any], key: str) -> tuple[int, ...]:
    gaps = tuple(_field({key: []} | record, key, list))
    if any(type(gap) is not int for gap in gaps):
        raise TraceError(f'"{key}" must be a list of whole numbers.')
    return gaps


def _rectangle(item: object, n: int) -> Rectangle:
    if isinstance(item, list) and len(item) == 4 and all(type(edge) is int for edge in item):
        box = Rectangle(*item)
        if 1 <= box.top <= box.bottom <= n and 1 <= box.left <= box.right <= n:
            return box
    raise TraceError(f"A rectangle must be [top, left, bottom, right] within 1 to {n}.")


def _same_cells(given: list[Rectangle], actual: list[Rectangle]) -> bool:
    """Whether two lists cover each cell equally often, however they are cut up.

    The signed corners are the mixed difference of the covering, which determines it.
    """
    if given == actual:
        return True
    corners: dict[tuple[int, int], int] = {}
    for rectangles, sign in ((given, 1), (actual, -1)):
        for top, left, bottom, right in rectangles:
            for row, weight in ((top, sign), (bottom + 1, -sign)):
                corners[row, left] = corners.get((row, left), 0) + weight
                corners[row, right + 1] = corners.get((row, right + 1), 0) - weight
    return not any(corners.values())
