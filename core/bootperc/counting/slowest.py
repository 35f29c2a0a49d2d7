"""The permutations that take the most rounds. Each entry is added at a slowest corner."""

import random
from collections import deque
from collections.abc import Iterator
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.counting.sampling import generator
from bootperc.errors import BootpercError
from bootperc.permutation import Permutation, trusted


def slowest(n: SupportsIndex, seed: SupportsIndex | None = None) -> Permutation:
    """Uniform among the 2^(n−1) permutations that take n(n − 1)/2 rounds, which is the most.

    >>> slowest(1000, seed=1).rounds
    499500
    """
    return next(slowest_members(n, PermutationClass.ANY, seed))


def slowest_members(
    n: SupportsIndex, kind: PermutationClass, seed: SupportsIndex | None
) -> Iterator[Permutation]:
    """An endless stream. All are full, and from n = 2 half are indecomposable."""
    size, rng = limits.check_size(n, limits.PERMUTATION, "a permutation"), generator(seed)
    if kind is PermutationClass.NO_GROWTH:
        raise BootpercError("A no-growth permutation takes no rounds, so none is the slowest.")
    return (pi for pi in iter(lambda: _grown(size, rng), None) if pi.belongs_to(kind))


def _grown(n: int, rng: random.Random) -> Permutation:
    """Merges rise and fall in turn, and each takes its new entry on either side."""
    values, low, high, rises = deque([0]), 0, 0, bool(rng.getrandbits(1))
    for _ in range(n - 1):
        on_right = bool(rng.getrandbits(1))
        if rises == on_right:
            value = high = high + 1
        else:
            value = low = low - 1
        (values.append if on_right else values.appendleft)(value)
        rises = not rises
    return trusted([value - low + 1 for value in values])
