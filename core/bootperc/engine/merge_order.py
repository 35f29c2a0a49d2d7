"""The three merging algorithms.

Each gives the order in which it closes the gaps between columns; gap g lies between
columns g and g + 1.
"""

import re
from bisect import bisect_left
from collections.abc import Sequence
from operator import sub
from typing import NamedTuple

from bootperc.choices import Algorithm
from bootperc.errors import StepError


def merge_order(
    values: Sequence[int], algorithm: Algorithm, opening: Sequence[int] = ()
) -> list[int]:
    """The gaps of the opening, and then those that the algorithm closes, in its order."""
    if algorithm is Algorithm.SWEEP:
        return _sweep(values, opening)
    n, is_left = len(values), algorithm is Algorithm.LEFT
    own = _left(values) if is_left else [n - gap for gap in _left(values[::-1])]
    return brought_forward(opening, own)


def brought_forward(first: Sequence[int], order: Sequence[int]) -> list[int]:
    """An order with some of its gaps closed first. That never stands in the way of the others."""
    closed = set(first)
    return [*first, *(gap for gap in order if gap not in closed)] if closed else list(order)


class _Melds(NamedTuple):
    """A meld's values are kept at its first column, and each end column names the other."""

    lows: list[int]
    highs: list[int]
    other_end: list[int]
    closed: bytearray


def melds_after(values: Sequence[int], gaps: Sequence[int]) -> _Melds:
    """Close the gaps in turn, or say which of them cannot close."""
    n = len(values)
    lows = [-1, *values, -1]
    highs, other_end, closed = lows.copy(), list(range(n + 2)), bytearray(n + 1)
    for gap in gaps:
        if not 0 < gap < n or closed[gap]:
            raise StepError(f"Each gap must be one of 1 to {n - 1:,}, and can close only once.")
        start, stop = other_end[gap], other_end[gap + 1]
        if lows[gap + 1] == highs[start] + 1:
            highs[start] = highs[gap + 1]
        elif highs[gap + 1] == lows[start] - 1:
            lows[start] = lows[gap + 1]
        else:
            raise StepError(f"The melds that meet after position {gap:,} cannot merge.")
        closed[gap], other_end[start], other_end[stop] = 1, stop, start
    return _Melds(lows, highs, other_end, closed)


def touching(values: Sequence[int]) -> list[int]:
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


def _sweep(values: Sequence[int], opening: Sequence[int]) -> list[int]:
    """A pass revisits only the gap to the left of each meld that the last pass made."""
    lows, highs, other_end, closed = melds_after(values, opening)
    gaps, revisit, pending = list(opening), list[int](), touching(values)
    if opening:  # the pass goes on from the meld that was made last
        edges = [
            edge for meld in re.finditer(b"\1+", closed) for edge in (meld.start() - 1, meld.end())
        ]
        pending = sorted(pending + [gap for gap in edges if 0 < gap < len(values)])
        at = bisect_left(pending, opening[-1])
        revisit, pending = pending[:at], pending[at:]
    while pending or revisit:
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
        pending, revisit = revisit, []
    return gaps
