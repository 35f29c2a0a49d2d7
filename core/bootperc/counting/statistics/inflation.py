"""From full permutations to all, and to the indecomposable ones, by way of their final tiles.

Each is a no-growth skeleton inflated by full blocks. With two blocks or more, it is
indecomposable exactly when its skeleton is.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache, reduce
from operator import mul, or_

from bootperc.choices import PermutationClass
from bootperc.counting.counts import block_rows, count, counts_upto
from bootperc.counting.series import compose_with_g
from bootperc.limits import Progress
from bootperc.permutation import Permutation, trusted


def times(a: Sequence[int], b: Sequence[int], terms: int) -> list[int]:
    """The first terms of a product of series, each of which has at least that many."""
    return [sum(map(mul, a, b[k::-1])) for k in range(terms)]


def powers(series: Sequence[int], n: int) -> Iterator[list[int]]:
    """For m = 1 to n, the coefficients of t^m to t^n in the m-th power of a series from t¹."""
    power = list(series[:n])
    for m in range(1, n + 1):
        yield power
        power = times(power, series, n - m)


def skeletons(n: int, kind: PermutationClass) -> list[int]:
    """For m = 1 to n, the skeletons of m that the class allows; 0 for m = 1, which is special."""
    if kind is PermutationClass.ANY:
        return [0, *list(counts_upto(n, "no-growth"))[1:]]
    # The indecomposable ones that are not full are these skeletons' series, taken at B(t).
    pairs = zip(counts_upto(n, kind), counts_upto(n, "full-indecomposable"), strict=True)
    return list(compose_with_g([0, *(every - full for every, full in pairs)]))[1:]


def skeleton(m: int) -> Permutation:
    """An indecomposable no-growth permutation, for m = 1 or at least 4."""
    return trusted([*range(1, m + 1, 2)[::-1], *range(2, m + 1, 2)[::-1]])


def falling(n: int) -> Permutation:
    return trusted(range(n, 0, -1))


def with_block(n: int, block: Permutation) -> Permutation:
    """That block and single entries."""
    return skeleton(n - block.n + 1).inflate([block, *[falling(1)] * (n - block.n)])


def full_share(n: int, kind: PermutationClass) -> int:
    """One in so many full permutations is in the class, whatever their rounds or their depth."""
    return 2 if n > 1 and kind.endswith("indecomposable") else 1


def largest_over_tiles(
    full: Sequence[dict[int, int]], sizes: Sequence[int], kind: PermutationClass, progress: Progress
) -> list[Counter[int]]:
    """The counts for a statistic that is the largest over the blocks, from theirs by size."""
    n = len(full)
    tables = [
        Counter(
            {value: number // full_share(size, kind) for value, number in full[size - 1].items()}
        )
        for size in sizes
    ]
    if kind.startswith("full"):
        return tables
    weights, within, before = skeletons(n, kind), [0] * n, dict.fromkeys(sizes, 0)
    values = sorted({value for table in full[: max(n - 3, 0)] for value in table})
    for done, value in enumerate(values):
        progress(done / len(values))
        within = [total + table.get(value, 0) for total, table in zip(within, full, strict=True)]
        rows = list(powers(within, n))
        for size, table in zip(sizes, tables, strict=True):
            so_far = sum(weights[m] * rows[m][size - 1 - m] for m in range(size))
            table[value] += so_far - before[size]
            before[size] = so_far
    return tables


def example_over_tiles(
    full: Sequence[dict[int, int]], example: Callable[[int, int], Permutation], value: int
) -> Permutation:
    n = len(full)
    size = next(size for size in (n, *range(n - 3, 0, -1)) if value in full[size - 1])
    return with_block(n, example(size, value))


def tile_counts(n: int, kind: PermutationClass) -> dict[int, int]:
    counts = dict(enumerate(map(mul, skeletons(n, kind), block_rows(n)), 1))
    return counts | {1: count(n, "full") // full_share(n, kind)}


def tile_example(n: int, tiles: int) -> Permutation:
    return with_block(n, falling(n - tiles + 1))


def mutation_counts(n: int, kind: PermutationClass, progress: Progress) -> dict[int, int]:
    """A block of s has s(s − 1) mutations. A polynomial in them is packed into one integer."""
    slot, full = count(n).bit_length(), list(counts_upto(n, "full"))
    # By Horner's rule. The place in `rows` is the entries beyond one for each block so far.
    rows: list[int] = []
    for done, weight in enumerate(reversed(skeletons(n, kind))):
        progress((done / n) ** 4)
        inner = [weight, *rows]
        rows = [
            sum(inner[k - e] * full[e] << slot * (e * (e + 1) // 2) for e in range(k + 1))
            for k in range(len(inner))
        ]
    counts = {2 * half: rows[-1] >> slot * half & (1 << slot) - 1 for half in range(n * n // 2)}
    return counts | {n * n - n: full[-1] // full_share(n, kind)}


@cache
def _possible(entries: int, blocks: int) -> int:
    """The numbers of mutations that so many blocks can have, as a set of bits."""
    if not blocks:
        return int(not entries)
    sizes = range(1, entries - blocks + 2)
    return reduce(or_, (_possible(entries - s, blocks - 1) << s * s - s for s in sizes), 0)


def mutation_example(n: int, mutations: int) -> Permutation:
    m = next(m for m in (1, *range(4, n + 1)) if _possible(n, m) >> mutations & 1)
    sizes = []
    for left in reversed(range(m)):
        size = next(
            s
            for s in range(n - left, 0, -1)
            if _possible(n - s, left) << s * s - s >> mutations & 1
        )
        sizes.append(size)
        n, mutations = n - size, mutations - size * size + size
    return skeleton(m).inflate(map(falling, sizes))
