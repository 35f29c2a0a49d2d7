"""The members of a class that have given values."""

from collections.abc import Iterable, Iterator, Mapping
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass, Statistic
from bootperc.counting.counts import count
from bootperc.counting.listing import members
from bootperc.counting.sampling import check_class
from bootperc.counting.statistics.distribution import distribution
from bootperc.counting.statistics.exact import measured
from bootperc.errors import BootpercError, whole
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation

_Values = range | SupportsIndex


def members_where(
    n: SupportsIndex,
    where: Mapping[str, _Values] | Iterable[tuple[str, _Values]],
    kind: PermutationClass | str = "any",
    *,
    progress: Progress = no_progress,
) -> Iterator[Permutation]:
    """In lexicographic order, the members in which each statistic has a value, or one of a range.

    >>> [str(pi) for pi in members_where(3, {"rounds": 3, "components": range(2, 9)})]
    ['132', '213']
    """
    kind = PermutationClass(kind)
    limit = limits.FULL_SEARCH if kind.startswith("full") else limits.SEARCH
    n = check_class(limits.check_size(n, limit, f"a search of '{kind}'"), kind, "listing")
    if isinstance(where, str) or not isinstance(where, Iterable):
        raise BootpercError('Give the values by statistic, as in {"rounds": 6}.')
    pairs = where.items() if isinstance(where, Mapping) else where
    conditions = [(Statistic(name), _as_range(values)) for name, values in pairs]
    # The distributions say how many meet each condition. The search ends with the rarest.
    counted = [(_meeting(n, kind, *condition), condition) for condition in conditions]
    counted.sort(key=lambda pair: pair[0])
    if not counted:
        return members(n, kind)
    return _search(n, kind, counted[0][0], [condition for _, condition in counted], progress)


def _as_range(values: _Values) -> range:
    if isinstance(values, range):
        return values
    return range(value := whole(values, "A value"), value + 1)


def _meeting(n: int, kind: PermutationClass, statistic: Statistic, values: range) -> int:
    counts = distribution(n, statistic, kind).counts
    return sum(number for value, number in counts.items() if value in values)


def _search(
    n: int,
    kind: PermutationClass,
    left: int,
    conditions: list[tuple[Statistic, range]],
    progress: Progress,
) -> Iterator[Permutation]:
    ((rarest, wanted), *others), total = conditions, count(n, kind)
    for done, member in enumerate(members(n, kind)):
        if not left:
            return
        if not done & 0xFFF:
            progress(done / total)
        if measured(member, rarest) in wanted:
            left -= 1
            if all(measured(member, statistic) in values for statistic, values in others):
                yield member
