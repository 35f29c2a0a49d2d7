"""The number of components. A member of a class is a row of indecomposable ones."""

from collections import Counter
from math import comb

from bootperc.choices import PermutationClass
from bootperc.counting.counts import counts_upto
from bootperc.counting.statistics.inflation import falling, powers, skeleton, skeletons
from bootperc.limits import Progress
from bootperc.permutation import Permutation, trusted


def component_counts(n: int, kind: PermutationClass, progress: Progress) -> dict[int, int]:
    counts: Counter[int] = Counter()
    if kind is PermutationClass.NO_GROWTH:
        # Two single entries side by side would attack, and no other two components can.
        counts[1] = int(n == 1)
        for large, power in enumerate(powers(skeletons(n, PermutationClass.INDECOMPOSABLE), n), 1):
            progress(1 - (1 - large / n) ** 3)
            for single in range(min(large + 1, n - large) + 1):
                counts[large + single] += comb(large + 1, single) * power[-1 - single]
        return counts
    parts = "full-indecomposable" if kind is PermutationClass.FULL else "indecomposable"
    for k, power in enumerate(powers(list(counts_upto(n, parts)), n), 1):
        progress(1 - (1 - k / n) ** 3)
        counts[k] = power[-1]
    return counts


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
