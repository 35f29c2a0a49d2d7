"""Lists the members of a class in which some statistics have given values.

Every member is tried in turn. The exact distributions say how many members meet each condition, so
the search can stop as soon as it has seen all those that meet the rarest one.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple, SupportsIndex, TypeAlias

from bootperc import limits
from bootperc.choices import FULL_CLASSES, PermutationClass, Statistic
from bootperc.counting.counts import count
from bootperc.counting.listing import members
from bootperc.counting.sampling import check_class
from bootperc.counting.statistics.distribution import distribution
from bootperc.counting.statistics.exact import statistic_of
from bootperc.errors import BootpercError, checked_integer
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation

_Values: TypeAlias = range | SupportsIndex

_MEMBERS_PER_REPORT = 4096


class _Condition(NamedTuple):
    """A statistic with the values that are wanted, and how many members have one of them."""

    statistic: Statistic
    values: range
    matches: int


def members_where(
    n: SupportsIndex,
    where: Mapping[str, _Values] | Iterable[tuple[str, _Values]],
    kind: PermutationClass | str = "any",
    *,
    progress: Progress = no_progress,
) -> Iterator[Permutation]:
    """Return an iterator over the members of size n that meet some conditions.

    `where` maps the name of a `Statistic` to the value that it must have, or to a `range` of
    values. `kind` names a `PermutationClass`. The members come in lexicographic order.

    Every member is tried, so n may be at most `limits.SEARCH`, or `limits.FULL_SEARCH` for the two
    full classes. `progress` is called with the fraction done.

    >>> [str(pi) for pi in members_where(3, {"rounds": 3, "components": range(2, 9)})]
    ['132', '213']
    """
    kind = PermutationClass(kind)
    limit = limits.FULL_SEARCH if kind in FULL_CLASSES else limits.SEARCH
    n = limits.check_size(n, limit, f"a search of '{kind}'")
    check_class(n, kind, "listing")
    if isinstance(where, str) or not isinstance(where, Iterable):
        raise BootpercError('Give the values by statistic, as in {"rounds": 6}.')

    pairs = where.items() if isinstance(where, Mapping) else where
    wanted = [(Statistic(name), _as_range(values)) for name, values in pairs]
    if not wanted:
        return members(n, kind)
    conditions = [_condition(n, kind, statistic, values) for statistic, values in wanted]
    return _search(n, kind, conditions, progress)


def _as_range(values: _Values) -> range:
    if isinstance(values, range):
        return values
    value = checked_integer(values, "A value")
    return range(value, value + 1)


def _condition(n: int, kind: PermutationClass, statistic: Statistic, values: range) -> _Condition:
    counts = distribution(n, statistic, kind).counts
    matches = sum(number for value, number in counts.items() if value in values)
    return _Condition(statistic, values, matches)


def _search(
    n: int, kind: PermutationClass, conditions: list[_Condition], progress: Progress
) -> Iterator[Permutation]:
    rarest, *others = sorted(conditions, key=lambda condition: condition.matches)
    matches_to_come = rarest.matches
    class_size = count(n, kind)
    for done, member in enumerate(members(n, kind)):
        if matches_to_come == 0:
            return
        if done % _MEMBERS_PER_REPORT == 0:
            progress(done / class_size)
        if statistic_of(member, rarest.statistic) in rarest.values:
            matches_to_come -= 1
            if all(statistic_of(member, other.statistic) in other.values for other in others):
                yield member
