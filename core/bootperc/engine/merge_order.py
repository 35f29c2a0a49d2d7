"""The three merging algorithms.

Each gives the order in which it closes the gaps between columns; gap g lies between
columns g and g + 1.
"""

from collections.abc import Sequence
from itertools import filterfalse
from operator import sub

from bootperc.choices import Algorithm
from bootperc.errors import StepError


def merge_order(values: Sequence[int], algorithm: Algorithm) -> list[int]:
    """The gaps that the algorithm closes, in its order."""
    match algorithm:
        case Algorithm.LEFT:
            return _left(values)
        case Algorithm.RIGHT:
            return [len(values) - gap for gap in _left(values[::-1])]
        case Algorithm.SWEEP:
            return _sweep(values)


def brought_forward(first: Sequence[int], order: Sequence[int]) -> list[int]:
    """An order with some of its gaps closed first. That never stands in the way of the others."""
    closed = set(first)
    return [*first, *filterfalse(closed.__contains__, order)] if closed else list(order)


def check_opening(values: Sequence[int], gaps: Sequence[int]) -> None:
    """Refuse gaps that cannot close in turn."""
    n = len(values)
    lows, other_end, closed = [0, *values], list(range(n + 1)), bytearray(n)
    for gap in gaps:
        if not 0 < gap < n or closed[gap]:
            raise StepError(f"Each gap must be one of 1 to {n - 1:,}, and can close only once.")
        start, stop = other_end[gap], other_end[gap + 1]
        if lows[gap + 1] - lows[start] not in (gap + 1 - start, gap - stop):
            raise StepError(f"The melds that meet after position {gap:,} cannot merge.")
        lows[start] = min(lows[start], lows[gap + 1])
        closed[gap], other_end[start], other_end[stop] = 1, stop, start


def _touching(values: Sequence[int]) -> list[int]:
    """The gaps that can close at the start."""
    return [gap for gap, rise in enumerate(map(sub, values[1:], values), 1) if rise in (1, -1)]


def _left(values: Sequence[int]) -> list[int]:
    gaps: list[int] = []
    stack = [(-1, -1, 0)]
    for col, value in enumerate(values, 1):
        low = high = value
        while True:
            below_low, below_high, gap = stack[-1]
            if below_high + 1 == low:
                low = below_low
            elif below_low - 1 == high:
                high = below_high
            else:
                break
            stack.pop()
            gaps.append(gap)
        stack.append((low, high, col))
    return gaps


def _sweep(values: Sequence[int]) -> list[int]:
    """A pass revisits only the gap to the left of each meld that the last pass made."""
    n = len(values)
    # A meld's values are kept at its first column, and each end column names the other.
    lows = [-1, *values, -1]
    highs = lows.copy()
    other_end = list(range(n + 2))
    closed = bytearray(n + 1)
    gaps: list[int] = []
    pending = _touching(values)
    while pending:
        revisit: list[int] = []
        for first_gap in pending:
            if closed[first_gap]:
                continue
            start = other_end[first_gap]
            low, high, gap = lows[start], highs[start], first_gap
            while True:
                if lows[gap + 1] == high + 1:
                    high = highs[gap + 1]
                elif highs[gap + 1] == low - 1:
                    low = lows[gap + 1]
                else:
                    break
                closed[gap] = 1
                gaps.append(gap)
                gap = other_end[gap + 1]
            if gap != first_gap:
                lows[start], highs[start] = low, high
                other_end[start], other_end[gap] = gap, start
                if start > 1:
                    revisit.append(start - 1)
        pending = revisit
    return gaps
