"""The five counts for one n, ready to show."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from bootperc import PermutationClass, count, counts_upto, decimal
from bootperc.counting.counts import count_limit
from bootperc.limits import Progress, no_progress
from bootperc.pages.wording import density

INSTANT_N = 100
"""Up to here counting is too quick to need a background job."""


class Count(NamedTuple):
    digits: str
    density: str


ClassCounts: TypeAlias = Mapping[PermutationClass, Count]
"""A class that is past its limit is left out."""

_recent: dict[int, ClassCounts] = {}


def if_known(n: int) -> ClassCounts | None:
    """The counts, if they can be had at once."""
    return for_size(n) if n <= INSTANT_N else _recent.get(n)


def for_size(n: int, progress: Progress = no_progress) -> ClassCounts:
    if (found := _recent.get(n)) is None:
        kinds = [kind for kind in PermutationClass if n <= count_limit(kind)]
        counts = {}
        for done, kind in enumerate(kinds):
            counts[kind] = count(n, kind, progress=_share(progress, done, len(kinds)))
        if len(_recent) > 16:
            _recent.clear()
        found = _recent[n] = _shown(counts)
    return found


@lru_cache(maxsize=2)
def up_to(n: int) -> list[ClassCounts]:
    """The counts for each size from 1 to n."""
    columns = [counts_upto(n, kind) for kind in PermutationClass]
    rows: Iterator[tuple[int, ...]] = zip(*columns, strict=True)
    return [_shown(dict(zip(PermutationClass, row, strict=True))) for row in rows]


def _share(progress: Progress, done: int, parts: int) -> Progress:
    return lambda fraction: progress((done + fraction) / parts)


def _shown(counts: Mapping[PermutationClass, int]) -> ClassCounts:
    return {
        kind: Count(decimal(number), density(number, counts[PermutationClass.ANY]))
        for kind, number in counts.items()
    }
