"""These checks keep a JSON trace within the limits on its steps, bytes and chosen merges.

A trace that is written must load again, so writing observes the limits of reading. Where a coarser
kind of step would make the trace fit, the message says so.
"""

from bootperc import limits
from bootperc.errors import LimitError
from bootperc.permutation import Permutation

_MOST_BYTES_PER_ENTRY = 100
"""A trace of one full step takes less than this for each entry: its value and two rectangles."""
_FIXED_BYTES = 200
"""An allowance for the keys and the settings of a trace."""
_RECTANGLE_PUNCTUATION = len("[, , , ], ")
_BYTES_PER_MIB = 2**20


def byte_limit_text() -> str:
    """Return the limit on the length of a trace as messages give it: "64 MiB"."""
    return f"{limits.INPUT_BYTES // _BYTES_PER_MIB} MiB"


def check_trace_length(steps: int, permutation: Permutation) -> None:
    """Raise `LimitError` if a trace cannot list so many steps."""
    if steps > limits.TRACE_STEPS:
        problem = f"A JSON trace holds at most {limits.TRACE_STEPS:,} steps."
        raise LimitError(f"{problem} {_advice(permutation)}")


def check_chosen_merges(count: int, n: int) -> None:
    """Raise `LimitError` if a trace has too many merges chosen by hand.

    Each one makes the replay work out the rest of the tree again, which takes O(n) time.
    """
    if count * n > limits.CHOSEN_MERGES:
        raise LimitError(
            f"At n = {n:,} a trace holds at most {limits.CHOSEN_MERGES // n:,} merges chosen by "
            "hand. A whole tree can be given as a bracketing."
        )


def trace_too_long_error(permutation: Permutation) -> LimitError:
    """Return the error for a trace of this permutation that would have too many bytes."""
    problem = f"This trace would pass the limit of {byte_limit_text()}."
    return LimitError(f"{problem} {_advice(permutation)}")


def _advice(permutation: Permutation) -> str:
    """Return what the user can do about a trace that is too long."""
    if is_full_step_too_long(permutation):
        return "No coarser step fits this permutation. bootperc analyze --json gives its ending."
    return "Take a coarser step: all at once (--step full) fits."


def is_full_step_too_long(permutation: Permutation) -> bool:
    """Return whether even the shortest trace to the end, one full step, has too many bytes."""
    if _MOST_BYTES_PER_ENTRY * permutation.n < limits.INPUT_BYTES:
        return False
    return _bytes_in_full_step_trace(permutation) > limits.INPUT_BYTES


def _bytes_in_full_step_trace(permutation: Permutation) -> int:
    """Estimate the length of the trace of one full step, without writing it.

    In each row the step fills the cells on either side of the seed, as far as the edges of the
    final tile. They are written `[row, left, row, col - 1]` and `[row, col + 1, row, right]`.
    """
    n = permutation.n
    digits = [len(str(number)) for number in range(n + 1)]
    permutation_bytes = sum(digits[1:]) + n * len(", ")
    total = _FIXED_BYTES + permutation_bytes
    for _, left, size in permutation.tiles:
        right = left + size - 1
        for col, value in enumerate(permutation[left - 1 : right], left):
            row = n + 1 - value
            bytes_without_cols = 2 * digits[row] + _RECTANGLE_PUNCTUATION
            if col > left:
                total += bytes_without_cols + digits[left] + digits[col - 1]
            if col < right:
                total += bytes_without_cols + digits[col + 1] + digits[right]
    return total
