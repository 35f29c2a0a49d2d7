"""The depth of the left-merging tree, over all full permutations."""

from bootperc.counting.statistics.inflation import times
from bootperc.limits import Progress
from bootperc.permutation import Permutation, trusted


def full_counts(n: int, progress: Progress) -> list[dict[int, int]]:
    """For each size from 1 to n, how many full permutations have each depth.

    With R counting the rising roots within one depth, the next R is (t + 2R)(t + R).
    """
    tables: list[dict[int, int]] = [{0: 1}, *({} for _ in range(n - 1))]
    rising = [0] * (n - 1)  # from size 2
    for depth in range(1, n):
        progress(depth / n)
        before, rising = rising, times([1, *(2 * r for r in rising)], [1, *rising], n - 1)
        for table, old, new in zip(tables[1:], before, rising, strict=True):
            if new > old:
                table[depth] = 2 * (new - old)
    return tables


def full_example(size: int, depth: int, /) -> Permutation:
    """One with a falling root. Its left part is the deep one."""
    if size == 1:
        return trusted((1,))
    left = max(depth, (size + 1) // 2)
    rest = full_example(size - left, (size - left - 1).bit_length())
    return full_example(left, depth - 1).skew_sum(rest.complement())
