"""Finds four entries that form the pattern 2413 or 3142, in linear time.

The search takes a no-growth permutation, and has two stages.

1. It narrows the permutation to a block of consecutive values that is neither a direct sum nor a
   skew sum of two shorter blocks. In 1 3 5 2 4 the 1 splits off, which leaves 3 5 2 4.
2. In such a block, some 2413 or 3142 starts at the first entry, so one scan finds it. Here
   3 5 2 4 is itself a 2413.
"""

from collections.abc import Sequence
from typing import NamedTuple


class Witness(NamedTuple):
    """Four entries whose order shows that a permutation is not full.

    A permutation is full exactly when no four of its entries are ordered as 2413 or as 3142.
    `pattern` says which of the two these four form, and `positions` where they are, from 1.

    >>> from bootperc import Permutation
    >>> pi = Permutation("34152")
    >>> pi.witness.pattern, [pi(position) for position in pi.witness.positions]
    ('3142', [3, 1, 5, 2])
    """

    pattern: str
    positions: tuple[int, int, int, int]


def find_witness(values: Sequence[int]) -> Witness:
    """Return a witness in a no-growth permutation of size 4 or more."""
    start, stop = _unsplittable_block(values)
    block = values[start:stop]

    pattern = "2413"
    indexes = _leading_2413(block)
    if indexes is None:
        # A 3142 is a 2413 turned upside down.
        pattern = "3142"
        indexes = _leading_2413([-value for value in block])
    assert indexes is not None

    first = start + 1
    second, third, fourth = (first + index for index in indexes)
    return Witness(pattern, (first, second, third, fourth))


def _unsplittable_block(values: Sequence[int]) -> tuple[int, int]:
    """Return the start and stop of a slice of consecutive values that is no direct or skew sum.

    In a no-growth permutation, every block of two or more consecutive values holds a witness. So
    either side of a split will do. Keeping the smaller side makes the total work linear.
    """
    # Invariant: values[start:stop] are the numbers from `low` to `high`, in some order.
    start = 0
    stop = len(values)
    low = 1
    high = len(values)
    while True:
        # A single entry that splits off holds no witness, so it is dropped.
        if values[start] == low:
            start += 1
            low += 1
        elif values[start] == high:
            start += 1
            high -= 1
        elif values[stop - 1] == low:
            stop -= 1
            low += 1
        elif values[stop - 1] == high:
            stop -= 1
            high -= 1
        else:
            cut = _first_cut(values, start, stop, low, high)
            if cut is None:
                return start, stop
            if cut - start <= stop - cut:
                stop = cut
            else:
                start = cut
            low = min(values[start:stop])
            high = low + (stop - start) - 1


def _first_cut(values: Sequence[int], start: int, stop: int, low: int, high: int) -> int | None:
    """Return the first index at which a block of the values `low` to `high` splits in two.

    It splits where the entries before the cut are its lowest values, or its highest.
    """
    least = most = values[start]
    for cut in range(start + 1, stop):
        are_consecutive = most - least + 1 == cut - start
        if are_consecutive and (least == low or most == high):
            return cut
        value = values[cut]
        if value < least:
            least = value
        elif value > most:
            most = value
    return None


def _leading_2413(values: Sequence[int]) -> tuple[int, int, int] | None:
    """Return the indexes of the 4, the 1 and the 3 of a 2413 whose 2 is the first entry."""
    # `one` is the index of the latest entry below the first, and `four` is that of the greatest
    # entry before it. `greatest` is the index of the greatest entry so far.
    one = four = greatest = 0
    for index, value in enumerate(values):
        if value < values[0]:
            one = index
            four = greatest
        elif value < values[four]:
            return four, one, index
        elif value > values[greatest]:
            greatest = index
    return None
