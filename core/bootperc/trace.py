"""A *trace* is a run saved as JSON. This module has the functions that write and read traces.

A trace has a header, with the permutation and the run's settings, and then the steps. They come in
two forms, and docs/exports.md describes every key:

- `dump_trace` writes "steps": one record for each step, with the cells that it fills. This is the
  form for people and for other programs.
- `dump_short_trace` writes "stretches": one record for many steps of one kind. The explorer keeps
  its last run in this form, since that may have billions of steps.

`load_trace` and `resume_trace` read either form, by way of `replaying/saved_trace.py`. A trace is
checked by replaying it, so one with an illegal step cannot load.
"""

import json
from collections.abc import Iterator

from bootperc import limits
from bootperc.choices import StepKind
from bootperc.errors import LimitError, TraceError
from bootperc.limits import Progress, no_progress
from bootperc.permutation import PermutationLike
from bootperc.replaying.saved_trace import SavedTrace
from bootperc.replaying.stretch import Stretch, stretches_of
from bootperc.replaying.trace_fields import NEWEST_FORMAT
from bootperc.replaying.trace_limits import (
    byte_limit_text,
    check_chosen_merges,
    check_trace_length,
    is_full_step_too_long,
    trace_too_long_error,
)
from bootperc.run import Run, as_run, has_merges_by_hand, log_of, state_of

_PUNCTUATION_BYTES = 32
"""An allowance for the outer braces, the key "steps" and its brackets."""


def dump_trace(run: Run | PermutationLike, *, progress: Progress = no_progress) -> str:
    """Return the steps that a run has taken as JSON text, which `load_trace` can read.

    Each step has a line, with its kind, the cells that it filled as rectangles
    `[top, left, bottom, right]`, and the number of merges that were complete after it. Steps that
    have been undone are left out.

    Args:
        run: The run, which does not move. A permutation stands for a run with no steps.
        progress: A function that is called now and then with the fraction of the work that is
            done. It can cancel the work by raising an exception.

    Raises:
        LimitError: If the trace would have too many steps (`limits.TRACE_STEPS`), bytes
            (`limits.INPUT_BYTES`) or merges chosen by hand (`limits.CHOSEN_MERGES`).

    >>> run = Run([2, 1, 3])
    >>> run.advance("merge")
    2
    >>> print(dump_trace(run), end="")
    {
      "format": 1,
      "permutation": [2, 1, 3],
      "algorithm": "left",
      "order": "guided",
      "seed": 0,
      "steps": [
        {"kind": "merge", "filled": [[2, 2, 2, 2], [3, 1, 3, 1]], "merges": 1},
        {"kind": "merge", "filled": [[1, 1, 1, 2], [2, 3, 3, 3]], "merges": 2}
      ]
    }
    """
    run = as_run(run)
    _check_limits_known_in_advance(run)

    header = _header(run, run.position)
    header_text = "".join(f'  "{key}": {json.dumps(value)},\n' for key, value in header.items())
    total_bytes = len(header_text) + _PUNCTUATION_BYTES
    step_lines: list[str] = []
    for record in _step_records(run):
        progress(len(step_lines) / run.position)
        line = "\n    " + json.dumps(record)
        step_lines.append(line)
        total_bytes += len(line) + len(",")
        if total_bytes > limits.INPUT_BYTES:
            raise trace_too_long_error(run.permutation)

    steps_text = ",".join(step_lines)
    return f'{{\n{header_text}  "steps": [{steps_text}\n  ]\n}}\n'


def load_trace(text: str, *, progress: Progress = no_progress) -> Run:
    """Return the run that a JSON trace describes, at step 0 with every step ready to be redone.

    Each step is taken again and compared with the trace, so a trace that loads is a legal run.

    Args:
        text: The JSON itself, as `dump_trace` or the explorer wrote it, and not the name of a file.
        progress: A function that is called now and then with the fraction of the work that is
            done. It can cancel the work by raising an exception.

    Raises:
        TraceError: If the text is not a trace, is damaged, has an illegal step, or has a format
            that is newer than this version of bootperc reads.
        LimitError: If the text is too long (`limits.INPUT_BYTES`), or would take too long to
            replay (`limits.REPLAY` and `limits.CHOSEN_MERGES`).

    >>> run = Run([2, 1, 3])
    >>> run.advance("merge")
    2
    >>> loaded = load_trace(dump_trace(run))
    >>> loaded.position, loaded.recorded
    (0, 2)
    >>> loaded.seek(2)
    >>> loaded.bracketing
    '([2 1] 3)'
    """
    return SavedTrace(text).replayed(progress)


def dump_short_trace(run: Run) -> str:
    """Return a trace with the run's position, and all of its recorded steps as stretches.

    Unlike `dump_trace`, it keeps the steps that have been undone, and has no limit on their number.
    """
    document = _header(run, run.recorded)
    document["steps"] = []
    document["stretches"] = [_stretch_record(stretch) for stretch in stretches_of(run)]
    document["position"] = run.position
    text = json.dumps(document, separators=(",", ":")) + "\n"
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(f"This run is past the limit of {byte_limit_text()}.")
    return text


def resume_trace(text: str, progress: Progress = no_progress) -> Run:
    """Return the run that `dump_short_trace` saved, at the position where it stood.

    There is no limit on the work of the replay, because whatever the explorer saved must reopen.
    """
    saved = SavedTrace(text, limit_work=False)
    if not 0 <= saved.position <= saved.length:
        raise TraceError(f'The trace is damaged. "position" must be 0 to {saved.length:,}.')
    return saved.replayed(progress, saved.position)


def _check_limits_known_in_advance(run: Run) -> None:
    """Raise `LimitError` if it is clear, before any step is written, that the trace cannot fit."""
    pi = run.permutation
    check_trace_length(run.position, pi)
    finished_in_one_step = run.position == 1 and run.finished
    if finished_in_one_step and is_full_step_too_long(pi):
        raise trace_too_long_error(pi)
    check_chosen_merges(log_of(run).count_chosen_merges(run.position), pi.n)


def _header(run: Run, steps: int) -> dict[str, object]:
    """Return the fields that come before the steps, for a trace of the run's first `steps`."""
    header: dict[str, object] = {
        # Format 1 is written wherever it is enough, so that older versions can read the trace.
        "format": NEWEST_FORMAT if has_merges_by_hand(run, steps) else 1,
        "permutation": run.permutation.values,
        "algorithm": run.algorithm,
        "order": run.order,
        "seed": run.seed,
    }
    written_gaps = state_of(run).mergings.written_gaps
    if written_gaps:
        header["written"] = list(written_gaps)
    return header


def _step_records(run: Run) -> Iterator[dict[str, object]]:
    """Yield an item of "steps" for each step that leads to the run's position."""
    replay = run.copy()
    replay.seek(0)
    for _ in range(run.position):
        step = replay.redo()
        assert step is not None
        record: dict[str, object] = {
            "kind": step.kind,
            "filled": replay.filled(),
            "merges": replay.merges,
        }
        # A reader needs the algorithm only to repeat a merge. A mutation names its own cell.
        if step.kind is StepKind.MERGE and step.algorithm is not run.algorithm:
            record["algorithm"] = step.algorithm
        if step.at is not None:
            record["at"] = step.at
        yield record


def _stretch_record(stretch: Stretch) -> dict[str, object]:
    """Return a stretch as an item of "stretches"."""
    record: dict[str, object] = {
        "kind": stretch.kind,
        "algorithm": stretch.algorithm,
        "count": stretch.steps,
    }
    if stretch.cells:
        record["cells"] = [coordinate for cell in stretch.cells for coordinate in cell]
    if stretch.gaps:
        record["gaps"] = stretch.gaps
    return record
