"""The counts found by merging tiles in every permutation, with no counting formula."""

import os
from dataclasses import dataclass
from itertools import permutations
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.limits import Progress, no_progress

# A job runs all orders of this many last entries, which bounds its memory.
_JOB_ENTRIES = 9


@dataclass(frozen=True, slots=True)
class Census:
    """How many permutations of n end as 1, ..., n tiles: all, and the indecomposable ones."""

    n: int
    by_tiles: tuple[int, ...]
    indecomposable_by_tiles: tuple[int, ...]

    def count(self, kind: PermutationClass | str = "any") -> int:
        """The number found in a class."""
        return {
            PermutationClass.ANY: sum(self.by_tiles),
            PermutationClass.FULL: self.by_tiles[0],
            PermutationClass.FULL_INDECOMPOSABLE: self.indecomposable_by_tiles[0],
            PermutationClass.INDECOMPOSABLE: sum(self.indecomposable_by_tiles),
            PermutationClass.NO_GROWTH: self.by_tiles[-1],
        }[PermutationClass(kind)]


def census(n: SupportsIndex, *, progress: Progress = no_progress) -> Census:
    """Run every permutation of n, on all cores.

    A complement ends as the same number of tiles, so only the lower first entries are run.

    >>> census(5).by_tiles
    (90, 0, 0, 16, 14)
    """
    n = limits.check_size(n, limits.CENSUS, "the census")
    from concurrent.futures import ThreadPoolExecutor

    from bootperc.counting.census_kernel import tally

    length = max(1, n - _JOB_ENTRIES)
    prefixes = [p for p in permutations(range(1, n + 1), length) if 2 * p[0] <= n + 1]
    everything, indecomposable = [0] * n, [0] * n
    # Threads suffice, as NumPy releases the interpreter lock, and they leave no orphans.
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        results = pool.map(lambda prefix: tally(n, prefix), prefixes)
        for done, (prefix, rows) in enumerate(zip(prefixes, results, strict=True), 1):
            mirrored = 2 * prefix[0] != n + 1
            for m, (total, own, of_complements) in enumerate(rows):
                everything[m] += total * (1 + mirrored)
                indecomposable[m] += own + of_complements * mirrored
            progress(done / len(prefixes))
    finally:
        pool.shutdown(cancel_futures=True)
    return Census(n, tuple(everything), tuple(indecomposable))
