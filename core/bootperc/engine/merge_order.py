"""The order in which left merging, right merging and sweep make their merges.

A merge joins two melds that stand side by side, and so closes the *gap* between two columns. Gap g
lies between columns g and g + 1. A merging is therefore just a list of gaps, from which forest.py
builds the trees.

The values of a meld are always consecutive, so the least and the greatest (`low` and `high`)
determine them all. Two neighbours can merge when the `high` of one is just below the `low` of the
other. The three algorithms close the same gaps, and differ only in the order:

>>> values = [1, 2, 4, 3, 5]
>>> merge_order(values, Algorithm.LEFT)  # (((1 2) [4 3]) 5)
[1, 3, 2, 4]
>>> merge_order(values, Algorithm.RIGHT)  # (1 (2 ([4 3] 5)))
[3, 4, 2, 1]
>>> merge_order(values, Algorithm.SWEEP)  # ((1 2) ([4 3] 5))
[1, 3, 4, 2]

An *opening* is a list of gaps that are closed before the algorithm takes over, as when a user
chooses merges by hand.
"""

from collections.abc import Sequence
from itertools import filterfalse
from operator import sub

from bootperc.choices import Algorithm
from bootperc.errors import StepError

_NO_VALUE = -1
"""The value of a sentinel meld. It is next to no real value, so nothing merges with it."""


def merge_order(values: Sequence[int], algorithm: Algorithm) -> list[int]:
    """Return the gaps that the algorithm closes, in its order. This takes O(n) time."""
    match algorithm:
        case Algorithm.LEFT:
            return _left_order(values)
        case Algorithm.RIGHT:
            # Right merging is left merging in a mirror.
            return [len(values) - gap for gap in _left_order(values[::-1])]
        case Algorithm.SWEEP:
            return _sweep_order(values)


def with_gaps_first(first: Sequence[int], order: Sequence[int]) -> list[int]:
    """Return the gaps of `first`, followed by the other gaps of `order`.

    Closing a gap early never stands in the way of another, so the rest can keep their order.

    >>> with_gaps_first([3], [1, 3, 2, 4])
    [3, 1, 2, 4]
    """
    if not first:
        return list(order)
    closed = set(first)
    return [*first, *filterfalse(closed.__contains__, order)]


def check_opening(values: Sequence[int], gaps: Sequence[int]) -> None:
    """Raise `StepError` unless these gaps can close, in this order, from the start."""
    n = len(values)
    # Both lists are indexed by column. A meld's least value is kept at its first column, and each
    # of its two end columns names the other.
    lows = [_NO_VALUE, *values]
    other_end = list(range(n + 1))
    is_closed = bytearray(n)
    for gap in gaps:
        if not 0 < gap < n or is_closed[gap]:
            raise StepError(f"Each gap must be one of 1 to {n - 1:,}, and can close only once.")
        first_col = other_end[gap]
        last_col = other_end[gap + 1]
        left_low = lows[first_col]
        right_low = lows[gap + 1]
        left_size = gap + 1 - first_col
        right_size = last_col - gap
        if left_low + left_size != right_low and right_low + right_size != left_low:
            raise StepError(f"The melds that meet after position {gap:,} cannot merge.")
        lows[first_col] = min(left_low, right_low)
        other_end[first_col] = last_col
        other_end[last_col] = first_col
        is_closed[gap] = True


def _left_order(values: Sequence[int]) -> list[int]:
    """Return the gaps in the order of left merging, which always merges the leftmost pair it can.

    Each entry in turn merges with the melds on its left for as long as it can.
    """
    gaps: list[int] = []
    # The melds so far, each as its low, its high and the gap after it. Invariant: no two
    # neighbours on the stack can merge.
    stack = [(_NO_VALUE, _NO_VALUE, 0)]
    for col, value in enumerate(values, 1):
        low = high = value
        while True:
            left_low, left_high, gap = stack[-1]
            if left_high + 1 == low:
                low = left_low
            elif left_low - 1 == high:
                high = left_high
            else:
                break
            stack.pop()
            gaps.append(gap)
        stack.append((low, high, col))
    return gaps


def _sweep_order(values: Sequence[int]) -> list[int]:
    """Return the gaps in the order of sweep, which merges in passes from left to right.

    In a pass, each new meld is tried with its right neighbour, but not with its left one. So the
    only gaps worth a visit in the next pass are those just left of a new meld. That keeps the time
    O(n), however many passes there are.
    """
    n = len(values)
    # These are indexed by column. A meld's low and high are kept at its first column, and each of
    # its two end columns names the other.
    lows = [_NO_VALUE, *values, _NO_VALUE]
    highs = lows.copy()
    other_end = list(range(n + 2))
    is_closed = bytearray(n + 1)

    gaps: list[int] = []
    this_pass = _gaps_between_consecutive_values(values)
    while this_pass:
        next_pass: list[int] = []
        for first_gap in this_pass:
            if is_closed[first_gap]:
                continue
            # The meld before this gap takes in its right neighbours for as long as it can.
            first_col = other_end[first_gap]
            low = lows[first_col]
            high = highs[first_col]
            gap = first_gap  # the gap after the meld, whose number is also the meld's last column
            while True:
                if lows[gap + 1] == high + 1:
                    high = highs[gap + 1]
                elif highs[gap + 1] == low - 1:
                    low = lows[gap + 1]
                else:
                    break
                is_closed[gap] = True
                gaps.append(gap)
                gap = other_end[gap + 1]
            if gap != first_gap:  # the meld has grown
                lows[first_col] = low
                highs[first_col] = high
                other_end[first_col] = gap
                other_end[gap] = first_col
                if first_col > 1:
                    next_pass.append(first_col - 1)
        this_pass = next_pass
    return gaps


def _gaps_between_consecutive_values(values: Sequence[int]) -> list[int]:
    """Return the gaps that can close before any merge has been made."""
    differences = map(sub, values[1:], values)
    return [gap for gap, difference in enumerate(differences, 1) if difference in (1, -1)]
