"""Runs saved as JSON. A trace is checked by replaying it, so an illegal one cannot load."""

import json
from collections.abc import Iterator
from typing import Any, TypeVar

from bootperc import limits
from bootperc.choices import Algorithm, Order, StepKind
from bootperc.errors import BootpercError, LimitError, TraceError
from bootperc.geometry import Rectangle
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation
from bootperc.run import Run

FORMAT = 1
_T = TypeVar("_T")
_TYPE_NAMES = {int: "a whole number", str: "text", list: "a list"}
_COARSER = "Take a coarser step."


def dump_trace(run: Run, *, progress: Progress = no_progress) -> str:
    """The steps taken so far as a JSON trace, one step a line."""
    check_trace_length(run.position)
    head = {
        "format": FORMAT,
        "permutation": run.permutation.values,
        "algorithm": run.algorithm,
        "order": run.order,
        "seed": run.seed,
    }
    opening = "".join(f'  "{key}": {json.dumps(value)},\n' for key, value in head.items())
    lines: list[str] = []
    size = len(opening) + 32
    for record in _records(run):
        progress(len(lines) / run.position)
        lines.append("\n    " + json.dumps(record))
        if (size := size + len(lines[-1]) + 1) > limits.INPUT_BYTES:
            most = limits.INPUT_BYTES >> 20
            raise LimitError(f"This trace is past the limit of {most} MiB. {_COARSER}")
    return f'{{\n{opening}  "steps": [{",".join(lines)}\n  ]\n}}\n'


def check_trace_length(steps: int) -> None:
    """Refuse a trace with too many steps."""
    if steps > limits.TRACE_STEPS:
        raise LimitError(f"A JSON trace holds at most {limits.TRACE_STEPS:,} steps. {_COARSER}")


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
        yield record


def load_trace(text: str, *, progress: Progress = no_progress) -> Run:
    """The run in a JSON trace, at step 0, with every step ready to be redone.

    >>> run = Run([2, 1, 3])
    >>> run.advance("merge")
    2
    >>> load_trace(dump_trace(run)).recorded
    2
    """
    document = _document(text)
    try:
        run = Run(
            Permutation(_field(document, "permutation", list)),
            algorithm := Algorithm(_field(document, "algorithm", str)),
            _field({"order": Order.GUIDED.value} | document, "order", str),
            _field({"seed": 0} | document, "seed", int),
        )
        steps = _field(document, "steps", list)
        check_trace_length(len(steps))
    except BootpercError as error:
        raise TraceError(f"The trace is damaged. {error}") from None
    for number, record in enumerate(steps, 1):
        progress(number / len(steps))
        try:
            _replay(run, record, algorithm)
        except BootpercError as error:
            raise TraceError(f"Step {number} of the trace is illegal. {error}") from None
    run.seek(0)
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
            f"reads (format {FORMAT}). Upgrade bootperc to open it."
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
        run.step(kind)
        run.algorithm = algorithm
        if not _same_cells(filled, run.filled()):
            raise TraceError(f'"filled" is not the cells that this {kind} step changes.')
    if _field(record, "merges", int) != run.merges:
        raise TraceError(f'"merges" must be {run.merges} after it.')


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
