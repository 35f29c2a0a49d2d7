"""These functions read the JSON of a trace, and check the form of each of its fields.

A *record* is a JSON object: the whole trace, one of its steps or one of its stretches. Nothing here
knows whether a step is legal; `saved_trace.py` finds that out. The messages of the field readers,
such as 'It has no "kind".', do not say where the fault is: the caller puts that in front.
"""

import json
from typing import Any, TypeVar

from bootperc import limits
from bootperc.choices import Algorithm, StepKind
from bootperc.errors import LimitError, TraceError
from bootperc.geometry import Cell, Rectangle
from bootperc.replaying.stretch import Stretch
from bootperc.replaying.trace_limits import byte_limit_text

NEWEST_FORMAT = 2
"""Format 2 adds written bracketings and merges chosen by hand to format 1."""

_LARGEST_FORMAT_SHOWN = 10**9
"""A message does not repeat a format number with thousands of digits."""
_BYTE_ORDER_MARK = "\ufeff"
_TYPE_NAMES = {int: "a whole number", str: "text", list: "a list"}
_T = TypeVar("_T")


def parse_trace(text: str) -> dict[str, Any]:
    """Return the JSON object in a text, if it is a trace in a format that this version reads."""
    document = _parse_json(text)
    version = document.get("format") if isinstance(document, dict) else None
    if type(version) is not int or version < 1:
        raise TraceError('This is not a trace: "format" must be a version number such as 1.')
    if version > NEWEST_FORMAT:
        shown = min(version, _LARGEST_FORMAT_SHOWN)
        raise TraceError(
            f"The trace has format {shown}, which is newer than this bootperc "
            f"reads (up to format {NEWEST_FORMAT}). Upgrade bootperc to open it."
        )
    assert isinstance(document, dict)
    return document


def _parse_json(text: str) -> object:
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(f"A trace is at most {byte_limit_text()} long.")
    try:
        return json.loads(text.removeprefix(_BYTE_ORDER_MARK))
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise TraceError(f"The trace is damaged or cut short: bad JSON at {place}.") from None
    except (RecursionError, ValueError):
        raise TraceError("The trace is damaged: it has endless brackets or digits.") from None


def required_field(record: object, key: str, expected_type: type[_T]) -> _T:
    """Return the value of a field, which must be present and of exactly the expected type."""
    if not isinstance(record, dict) or key not in record:
        raise TraceError(f'It has no "{key}".')
    value = record[key]
    if type(value) is not expected_type:  # `isinstance` would take true and false for numbers
        raise TraceError(f'"{key}" must be {_TYPE_NAMES[expected_type]}.')
    return value


def optional_field(record: dict[str, Any], key: str, expected_type: type[_T], default: _T) -> _T:
    """Return the value of a field as `required_field` does, or the default if it is absent."""
    if key not in record:
        return default
    return required_field(record, key, expected_type)


def read_gaps(record: dict[str, Any], key: str) -> tuple[int, ...]:
    """Return an optional list of gaps. Gap g lies between columns g and g + 1."""
    gaps = tuple(optional_field(record, key, list, []))
    if any(type(gap) is not int for gap in gaps):
        raise TraceError(f'"{key}" must be a list of whole numbers.')
    return gaps


def read_rectangle(edges: object, n: int) -> Rectangle:
    """Return the rectangle `[top, left, bottom, right]`, which must lie in the n × n matrix."""
    if isinstance(edges, list) and len(edges) == 4 and all(type(edge) is int for edge in edges):
        top, left, bottom, right = edges
        if 1 <= top <= bottom <= n and 1 <= left <= right <= n:
            return Rectangle(top, left, bottom, right)
    raise TraceError(f"A rectangle must be [top, left, bottom, right] within 1 to {n}.")


def read_stretch(record: Any) -> Stretch:
    """Return the stretch that an item of "stretches" describes."""
    kind = StepKind(required_field(record, "kind", str))
    steps = required_field(record, "count", int)

    # The cells are one flat list: row, column, row, column and so on.
    coordinates = optional_field(record, "cells", list, [])
    has_cell_for_each_step = kind is StepKind.MUTATION and len(coordinates) == 2 * steps
    if steps < 1 or (coordinates and not has_cell_for_each_step):
        raise TraceError('"count" must be positive, and "cells" a row and a column for each.')
    # The coordinates are checked later, when `Run.mutate` is given each cell.
    cells = tuple(map(Cell, coordinates[0::2], coordinates[1::2]))

    gaps = read_gaps(record, "gaps")
    has_gap_for_each_step = kind is StepKind.MERGE and len(gaps) == steps
    if gaps and not has_gap_for_each_step:
        raise TraceError('"gaps" must have one for each merge.')

    algorithm = Algorithm(required_field(record, "algorithm", str))
    return Stretch(kind, algorithm, steps, cells, gaps)
