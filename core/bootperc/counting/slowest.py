"""Draws the permutations that take the most rounds to percolate.

A slowest permutation grows by one entry at a time, and its merges rise and fall in turn. Each new
entry then touches a corner that the last merge made, which is the last to fill. For example:

    1    (1 2)    [3 (1 2)]    ([3 (1 2)] 4)

docs/mathematics.md shows that all the slowest permutations arise in this way.
"""

import random
from collections import deque
from collections.abc import Iterator
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.counting.sampling import seeded_generator
from bootperc.errors import BootpercError
from bootperc.permutation import Permutation, unchecked_permutation


def slowest(n: SupportsIndex, seed: SupportsIndex | None = None) -> Permutation:
    """Return a uniformly random one of the permutations of size n that take the most rounds.

    There are 2^(n−1) of them, and each takes n(n − 1)/2 rounds. The same `seed` always gives the
    same permutation.

    >>> slowest(1000, seed=1).rounds
    499500
    """
    return next(slowest_members(n, PermutationClass.ANY, seed))


def slowest_members(
    n: SupportsIndex, kind: PermutationClass, seed: SupportsIndex | None
) -> Iterator[Permutation]:
    """Return an endless iterator over random slowest permutations that are in a class.

    All of them are full, and at least half are indecomposable, so few draws are thrown away.
    """
    size = limits.check_size(n, limits.PERMUTATION, "a permutation")
    rng = seeded_generator(seed)
    if kind is PermutationClass.NO_GROWTH:
        raise BootpercError("A no-growth permutation takes no rounds, so none is the slowest.")
    draws = iter(lambda: _draw(size, rng), None)  # `_draw` never returns None
    return (pi for pi in draws if pi.belongs_to(kind))


def _draw(n: int, rng: random.Random) -> Permutation:
    # The values grow in both directions from 0, and are shifted to start from 1 at the end.
    values = deque([0])
    least = 0
    greatest = 0
    merge_rises = bool(rng.getrandbits(1))
    # For the second entry the side makes no difference, so n tosses give 2^(n−1) permutations.
    for _ in range(n - 1):
        joins_on_right = bool(rng.getrandbits(1))
        # A merge rises if a greatest entry joins on the right, or a least one on the left.
        if merge_rises == joins_on_right:
            greatest += 1
            value = greatest
        else:
            least -= 1
            value = least

        if joins_on_right:
            values.append(value)
        else:
            values.appendleft(value)
        merge_rises = not merge_rises
    return unchecked_permutation([value - least + 1 for value in values])
