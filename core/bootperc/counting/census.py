"""Counts the classes by merging tiles in every permutation, with no counting formula.

The permutations are split into jobs by their first few entries, and `census_kernel` runs each job.
A permutation and its complement end as the same number of tiles, so only one of the two is run,
unless both start with the middle value.
"""

import os
from dataclasses import dataclass
from itertools import permutations
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.limits import Progress, no_progress

_JOB_ENTRIES = 9
"""A job runs all orders of this many last entries at once, so this bounds its memory."""


@dataclass(frozen=True, slots=True)
class Census:
    """What running every permutation of size `n` found. Get one from `census`.

    - `by_tiles` says how many permutations end as 1, 2, ..., n tiles.
    - `indecomposable_by_tiles` says the same of the indecomposable permutations.

    >>> found = census(4)
    >>> found.by_tiles, found.count("indecomposable")
    ((22, 0, 0, 2), 13)
    """

    n: int
    by_tiles: tuple[int, ...]
    indecomposable_by_tiles: tuple[int, ...]

    def count(self, kind: PermutationClass | str = "any") -> int:
        """Return the number of members that were found in a `PermutationClass`."""
        match PermutationClass(kind):
            case PermutationClass.ANY:
                return sum(self.by_tiles)
            case PermutationClass.FULL:
                return self.by_tiles[0]
            case PermutationClass.FULL_INDECOMPOSABLE:
                return self.indecomposable_by_tiles[0]
            case PermutationClass.INDECOMPOSABLE:
                return sum(self.indecomposable_by_tiles)
            case PermutationClass.NO_GROWTH:
                return self.by_tiles[-1]


def census(n: SupportsIndex, *, progress: Progress = no_progress) -> Census:
    """Percolate every permutation of size n, and return a `Census` of how they end.

    It uses no formula, so it is an independent check of `count` and `count_by_tiles`. It works on
    all cores, and n may be at most `limits.CENSUS`. `progress` is called with the fraction done.

    >>> census(5).by_tiles
    (90, 0, 0, 16, 14)
    """
    n = limits.check_size(n, limits.CENSUS, "the census")
    # These are slow to load, so they wait until n has been accepted.
    from concurrent.futures import ThreadPoolExecutor

    from bootperc.counting.census_kernel import tally

    prefixes = _job_prefixes(n)
    by_tiles = [0] * n
    indecomposable_by_tiles = [0] * n
    # NumPy releases the interpreter lock, so threads are enough. Unlike processes, they cannot
    # outlive the program.
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        results = pool.map(lambda prefix: tally(n, prefix), prefixes)
        for done, (prefix, tallies) in enumerate(zip(prefixes, results, strict=True), 1):
            # A permutation counts for its complement too, unless it starts with the middle value.
            # Then its complement starts with that value as well, and is run itself.
            starts_in_middle = 2 * prefix[0] == n + 1
            for index, found in enumerate(tallies):
                by_tiles[index] += found.total
                indecomposable_by_tiles[index] += found.indecomposable
                if not starts_in_middle:
                    by_tiles[index] += found.total
                    indecomposable_by_tiles[index] += found.complement_indecomposable
            progress(done / len(prefixes))
    finally:
        pool.shutdown(cancel_futures=True)
    return Census(n, tuple(by_tiles), tuple(indecomposable_by_tiles))


def _job_prefixes(n: int) -> list[tuple[int, ...]]:
    """Return the first entries of each job. The very first is never above the middle value."""
    length = max(1, n - _JOB_ENTRIES)
    prefixes = permutations(range(1, n + 1), length)
    return [prefix for prefix in prefixes if 2 * prefix[0] <= n + 1]
