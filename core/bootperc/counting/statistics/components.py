"""The number of components. A member of a class is a row of indecomposable ones."""

from collections import Counter
from collections.abc import Sequence
from math import comb

from bootperc.choices import PermutationClass
from bootperc.counting.counts import counts_upto
from bootperc.counting.statistics.inflation import falling, powers, skeleton, skeletons
from bootperc.limits import Progress
from bootperc.permutation import Permutation, trusted


def component_counts(
    sizes: Sequence[int], kind: PermutationClass, progress: Progress
) -> list[Counter[int]]:
    n, is_still = sizes[-1], kind is PermutationClass.NO_GROWTH
    parts = "full-indecomposable" if kind is PermutationClass.FULL else "indecomposable"
    series = (
        skeletons(n, PermutationClass.INDECOMPOSABLE) if is_still else list(counts_upto(n, parts))
    )
    tables = [Counter({1: int(is_still and size == 1)}) for size in sizes]
    for k, power in enumerate(powers(series, n), 1):
        progress(1 - (1 - k / n) ** 3)
        # Without growth, the series leaves out single entries. Two of them side by side would
        # attack, and no other two components can, so each takes its own gap among the k others.
        for single in range(min(k + 1, n - k) + 1 if is_still else 1):
            ways = comb(k + 1, single)
            for size, table in zip(sizes, tables, strict=True):
                if size >= k + single:
                    table[k + single] += ways * power[size - k - single]
    return tables


def component_example(n: int, kind: PermutationClass, components: int) -> Permutation:
    if kind is PermutationClass.NO_GROWTH:
        parts = list(map(skeleton, _no_growth_sizes(n, components)))
    else:
        parts = [falling(n - components + 1), *[falling(1)] * (components - 1)]
    return trusted(range(1, components + 1)).inflate(parts)


def _no_growth_sizes(n: int, components: int) -> list[int]:
    """1, 4, 1, 4, … is as short as they come; the last that is not single takes the rest."""
    sizes = [(1, 4)[at % 2] for at in range(components)]
    sizes[-1 - components % 2 if components > 1 else 0] += n - sum(sizes)
    return sizes
