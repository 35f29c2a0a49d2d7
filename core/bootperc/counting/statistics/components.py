"""Counts the members of a class by their number of components.

A permutation with k components is a list of k indecomposable ones. So if the series I(t) counts
the indecomposable permutations, then I(t)^k counts those with k components. For example,
I(t) = t + t² + 3t³ + ..., and I(t)² = t² + 2t³ + ...: of size 3, just 132 and 213 have two.

A permutation is full exactly when all its components are, so the same works for the full class.
A no-growth permutation needs one more condition: two components of size 1 cannot be neighbours,
since they would merge. No other two components can merge.
"""

from collections import Counter
from collections.abc import Sequence
from math import comb

from bootperc.choices import PermutationClass
from bootperc.counting.counts import counts_upto
from bootperc.counting.statistics.inflation import (
    decreasing,
    powers,
    skeleton_counts,
    some_skeleton,
)
from bootperc.limits import Progress
from bootperc.permutation import Permutation, unchecked_permutation

_SHORTEST_LONG_COMPONENT = 4
"""No no-growth permutation has size 2 or 3."""


def component_counts(
    sizes: Sequence[int], kind: PermutationClass, progress: Progress
) -> list[Counter[int]]:
    """Return, for each size, how many members have each number of components.

    The sizes must be in rising order. The class is "any", "full" or "no-growth".
    """
    if kind is PermutationClass.NO_GROWTH:
        return _no_growth_counts(sizes, progress)

    n = sizes[-1]
    component_class = "full-indecomposable" if kind is PermutationClass.FULL else "indecomposable"
    series = list(counts_upto(n, component_class))
    tables: list[Counter[int]] = [Counter() for _ in sizes]
    for components, power in enumerate(powers(series, n), 1):
        progress(_fraction_done(components, n))
        for size, table in zip(sizes, tables, strict=True):
            if size >= components:
                # The list of the m-th power starts at t^m, so this is its coefficient of t^size.
                table[components] = power[size - components]
    return tables


def _no_growth_counts(sizes: Sequence[int], progress: Progress) -> list[Counter[int]]:
    """Choose the *long* components, of more than one entry, and put single entries among them."""
    n = sizes[-1]
    # A long component is no-growth, indecomposable and larger than 1, as these skeletons are.
    long_series = skeleton_counts(n, PermutationClass.INDECOMPOSABLE)
    tables: list[Counter[int]] = [Counter() for _ in sizes]
    if sizes[0] == 1:
        tables[0][1] = 1  # the only member with no long component

    for long_components, power in enumerate(powers(long_series, n), 1):
        progress(_fraction_done(long_components, n))
        # One single entry can go before each long component, and one after the last.
        places = long_components + 1
        for singles in range(min(places, n - long_components) + 1):
            components = long_components + singles
            placings = comb(places, singles)
            for size, table in zip(sizes, tables, strict=True):
                if size >= components:
                    # The list of this power starts at t^long_components.
                    long_entries = size - singles
                    table[components] += placings * power[long_entries - long_components]
    return tables


def _fraction_done(power: int, n: int) -> float:
    """Estimate the share of the time that has passed. The low powers are the slowest."""
    return 1 - (1 - power / n) ** 3


def component_example(n: int, kind: PermutationClass, components: int) -> Permutation:
    """Return a member of size n that has this many components. There must be one."""
    if kind is PermutationClass.NO_GROWTH:
        parts = [some_skeleton(size) for size in _no_growth_sizes(n, components)]
    else:
        single_entries = [decreasing(1)] * (components - 1)
        parts = [decreasing(n - components + 1), *single_entries]
    identity = unchecked_permutation(range(1, components + 1))
    return identity.inflate(parts)


def _no_growth_sizes(n: int, components: int) -> list[int]:
    """Return the sizes of the components for a no-growth example.

    The sizes 1, 4, 1, 4, ... are the smallest possible. The last 4 takes the spare entries.
    """
    if components == 1:
        return [n]
    sizes = [1] * components
    long_places = range(1, components, 2)
    for place in long_places:
        sizes[place] = _SHORTEST_LONG_COMPONENT
    sizes[long_places[-1]] += n - sum(sizes)
    return sizes
