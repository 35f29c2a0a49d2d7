"""Counts the permutations of one size in each of the five classes, as text that is ready to show.

The explorer's counts pane gets these through the `Loader`. The table of the counts screen asks for
them directly.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from bootperc import PermutationClass, count, counts_upto, decimal
from bootperc.counting.counts import count_limit
from bootperc.limits import Progress, no_progress, portion
from bootperc.pages.wording import share_text

INSTANT_N = 100
"""Up to this size, counting is too quick to need a background job."""

_CACHE_LIMIT = 16
"""The cache is emptied once it holds more sizes than this, since a count can be very long."""


class Count(NamedTuple):
    """The number of members of one class, as text."""

    digits: str
    """The whole number in decimal, with no separators."""
    density: str
    """Its share of all the permutations of that size, such as "91.7%"."""


ClassCounts: TypeAlias = Mapping[PermutationClass, Count]
"""The counts for one size. A class is left out if the size is past its limit for counting."""

_cache: dict[int, ClassCounts] = {}
"""The counts for recent sizes, by n. `lru_cache` would not let `if_known` look without counting."""


def if_known(n: int) -> ClassCounts | None:
    """Return the counts for a size if they are cached or quick to compute, and otherwise None."""
    if n <= INSTANT_N:
        return for_size(n)
    return _cache.get(n)


def for_size(n: int, progress: Progress = no_progress) -> ClassCounts:
    """Return the counts for a size. Past `INSTANT_N` this may be slow, and belongs in a job."""
    counts = _cache.get(n)
    if counts is None:
        counts = _as_text(_count_each_class(n, progress))
        if len(_cache) > _CACHE_LIMIT:
            _cache.clear()
        _cache[n] = counts
    return counts


@lru_cache(maxsize=2)
def up_to(n: int) -> list[ClassCounts]:
    """Return the counts for every size from 1 to n. Those for size 1 are at index 0."""
    sequences = {kind: list(counts_upto(n, kind)) for kind in PermutationClass}
    rows = []
    for index in range(n):
        numbers = {kind: sequence[index] for kind, sequence in sequences.items()}
        rows.append(_as_text(numbers))
    return rows


def _count_each_class(n: int, progress: Progress) -> dict[PermutationClass, int]:
    """Return the number of members of size n, for each class that can be counted that far."""
    kinds = [kind for kind in PermutationClass if n <= count_limit(kind)]
    numbers = {}
    for index, kind in enumerate(kinds):
        its_progress = portion(progress, index / len(kinds), (index + 1) / len(kinds))
        numbers[kind] = count(n, kind, progress=its_progress)
    return numbers


def _as_text(numbers: Mapping[PermutationClass, int]) -> ClassCounts:
    return {
        kind: Count(decimal(number), share_text(number, numbers[PermutationClass.ANY]))
        for kind, number in numbers.items()
    }
