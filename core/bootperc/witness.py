"""Finding 2413 or 3142 in a no-growth permutation, in linear time."""

from collections.abc import Sequence
from typing import NamedTuple


class Witness(NamedTuple):
    """Four entries, given by position, whose pattern shows that a permutation is not full."""

    pattern: str
    positions: tuple[int, int, int, int]


def find_witness(values: Sequence[int]) -> Witness:
    """A witness in a no-growth permutation of size 4 or more."""
    start, stop = _unsplittable_block(values)
    # In a block that is neither a sum nor a skew sum, some witness starts at the first entry.
    block = values[start:stop]
    pattern, found = "2413", _leading_2413(block)
    if found is None:
        pattern, found = "3142", _leading_2413([-value for value in block])
    assert found is not None
    second, third, fourth = (start + 1 + at for at in found)
    return Witness(pattern, (start + 1, second, third, fourth))


def _unsplittable_block(values: Sequence[int]) -> tuple[int, int]:
    """Positions that hold consecutive values and split neither rising nor falling.

    No two neighbours merge, so every block of two or more entries holds a witness. That
    lets each split keep its smaller side, which makes the total work linear.
    """
    start, stop, low = 0, len(values), 1
    while True:
        high = low + stop - start - 1
        if values[start] in (low, high):
            low += values[start] == low
            start += 1
            continue
        if values[stop - 1] in (low, high):
            low += values[stop - 1] == low
            stop -= 1
            continue
        least = most = values[start]
        for cut in range(start + 1, stop):
            if most - least + 1 == cut - start and (least == low or most == high):
                break
            if (value := values[cut]) < least:
                least = value
            elif value > most:
                most = value
        else:
            return start, stop
        if cut - start <= stop - cut:
            stop, low = cut, least
        else:
            start, low = cut, most + 1 if least == low else low


def _leading_2413(values: Sequence[int]) -> tuple[int, int, int] | None:
    """The indices of the 4, 1 and 3 of a 2413 whose 2 is the first entry."""
    peak = four = one = 0
    for at, value in enumerate(values):
        if value < values[0]:
            four, one = peak, at
        elif value < values[four]:
            return four, one, at
        elif value > values[peak]:
            peak = at
    return None
