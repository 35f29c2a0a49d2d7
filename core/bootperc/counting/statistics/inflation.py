"""Extends counts of the full permutations to all permutations, by way of their final tiles.

Shrinking each final tile of π to one entry leaves a no-growth permutation, its *skeleton* (which
is `Permutation.condensed`). The entries in each tile form a full permutation, a *block*. π is its
skeleton inflated by its blocks, and every choice of a skeleton and full blocks gives a different π.
For example,

    3 4 1 5 2   has the skeleton 3142 and the blocks 12, 1, 1, 1.

So if a_m counts the skeletons of size m, and the series B(t) counts the blocks that are allowed,
then the permutations of size n number

    Σ over m of   a_m · (the coefficient of t^n in B(t)^m).

At n = 5, the term for m = 4 is 2 skeletons times 8 lists of blocks: 16 permutations have 4 tiles.
Each statistic here is this sum with its own B(t).

The same sum counts the indecomposable class, because a π with two tiles or more is indecomposable
exactly when its skeleton is. That fails for one tile, so the full permutations are always left out
of the sum, and counted apart.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from bootperc.choices import FULL_CLASSES, INDECOMPOSABLE_CLASSES, PermutationClass
from bootperc.counting.counts import block_list_counts, count, counts_upto
from bootperc.counting.series import compose_with_g, series_product
from bootperc.limits import Progress
from bootperc.permutation import Permutation, unchecked_permutation

_FEWEST_TILES_IF_NOT_FULL = 4
"""No skeleton has size 2 or 3."""


def powers(series: Sequence[int], n: int) -> Iterator[list[int]]:
    """Yield the powers 1 to n of a series that is given from its coefficient of t¹ up.

    The m-th power is given by its coefficients of t^m to t^n, as all lower ones are 0.

    >>> list(powers([1, 2, 6], 3))
    [[1, 2, 6], [1, 4], [1]]
    """
    power = list(series[:n])
    for m in range(1, n + 1):
        yield power
        power = series_product(power, series, n - m)


def skeleton_counts(n: int, kind: PermutationClass) -> list[int]:
    """Return the number of skeletons of each size from 1 to n, for "any" or "indecomposable".

    Size 1 gets 0, which leaves the full permutations out of the sum.
    """
    if kind is PermutationClass.ANY:
        no_growth = list(counts_upto(n, "no-growth"))
        return [0, *no_growth[1:]]

    # Let S(t) count these skeletons. Then S(B(t)) counts the indecomposable permutations that are
    # not full, and putting B's inverse function g in place of t leaves S.
    pairs = zip(counts_upto(n, kind), counts_upto(n, "full-indecomposable"), strict=True)
    not_full = [indecomposable - full for indecomposable, full in pairs]
    return list(compose_with_g([0, *not_full]))[1:]


def some_skeleton(size: int) -> Permutation:
    """Return an indecomposable no-growth permutation. The size must be 1, or at least 4.

    >>> print(some_skeleton(6))
    531642
    """
    odd_values = range(1, size + 1, 2)
    even_values = range(2, size + 1, 2)
    return unchecked_permutation([*reversed(odd_values), *reversed(even_values)])


def decreasing(n: int) -> Permutation:
    """Return n, n − 1, ..., 1, which is full and indecomposable."""
    return unchecked_permutation(range(n, 0, -1))


def _with_one_block(n: int, block: Permutation) -> Permutation:
    """Return a permutation of size n whose first tile is this block, and whose others are cells."""
    single_entries = [decreasing(1)] * (n - block.n)
    return some_skeleton(1 + len(single_entries)).inflate([block, *single_entries])


def _those_in_class(full_count: int, size: int, kind: PermutationClass) -> int:
    """Return how many of the full permutations with some size and value are in the class.

    A complement has the same value, and from size 2 on exactly one of the two is indecomposable.
    """
    if size > 1 and kind in INDECOMPOSABLE_CLASSES:
        return full_count // 2
    return full_count


def _largest_block_if_not_full(n: int) -> int:
    return max(n - (_FEWEST_TILES_IF_NOT_FULL - 1), 0)


def largest_over_tiles(
    full_tables: Sequence[dict[int, int]],
    sizes: Sequence[int],
    kind: PermutationClass,
    progress: Progress,
) -> list[Counter[int]]:
    """Return the counts at each size for a statistic that is the largest of its blocks' values.

    `full_tables` has the counts of the full permutations, for each size from 1 to the largest.
    Taking the complement must not change the statistic, since the indecomposable full permutations
    are counted as half of all the full ones.

    π has a value of at most v when all its blocks do. So the module's sum, over just those blocks,
    counts the values up to v. The difference from the sum for the value before counts v itself.
    """
    tables: list[Counter[int]] = []
    for size in sizes:
        table: Counter[int] = Counter()
        for value, full_count in full_tables[size - 1].items():
            table[value] = _those_in_class(full_count, size, kind)
        tables.append(table)
    if kind in FULL_CLASSES:
        return tables

    n = len(full_tables)
    skeletons = skeleton_counts(n, kind)
    block_tables = full_tables[: _largest_block_if_not_full(n)]
    values = sorted({value for block_table in block_tables for value in block_table})

    allowed_blocks = [0] * n  # by size, from 1: the full permutations with the values so far
    counted_before = dict.fromkeys(sizes, 0)
    for done, value in enumerate(values):
        progress(done / len(values))
        for index, full_table in enumerate(full_tables):
            allowed_blocks[index] += full_table.get(value, 0)
        block_powers = list(powers(allowed_blocks, n))

        for size, table in zip(sizes, tables, strict=True):
            terms = (skeletons[m - 1] * block_powers[m - 1][size - m] for m in range(1, size + 1))
            up_to_value = sum(terms)
            table[value] += up_to_value - counted_before[size]
            counted_before[size] = up_to_value
    return tables


def example_over_tiles(
    full_tables: Sequence[dict[int, int]],
    full_example: Callable[[int, int], Permutation],
    value: int,
) -> Permutation:
    """Return a permutation with this value of a statistic that `largest_over_tiles` counts.

    Its size is the number of tables. It is full if it can be, and else has one large block.
    """
    n = len(full_tables)
    block_sizes = (n, *range(_largest_block_if_not_full(n), 0, -1))
    size = next(size for size in block_sizes if value in full_tables[size - 1])
    return _with_one_block(n, full_example(size, value))


def tile_counts(n: int, kind: PermutationClass) -> dict[int, int]:
    """Return how many members of size n end as each number of tiles: the terms of the sum.

    The class is "any" or "indecomposable".
    """
    terms = zip(skeleton_counts(n, kind), block_list_counts(n), strict=True)
    counts = {m: skeletons * block_lists for m, (skeletons, block_lists) in enumerate(terms, 1)}
    counts[1] = _those_in_class(count(n, "full"), n, kind)
    return counts


def tile_example(n: int, tiles: int) -> Permutation:
    """Return a permutation of size n that ends as this many tiles. There must be one."""
    return _with_one_block(n, decreasing(n - tiles + 1))


def _mutations_in_block(size: int) -> int:
    return size * size - size


def mutation_counts(n: int, kind: PermutationClass, progress: Progress) -> dict[int, int]:
    """Return how many members of size n have each number of mutations.

    The class is "any" or "indecomposable".

    Mutations add up over the blocks, and each block has an even number. So in B(t), a block gets
    a factor x for each two mutations. The coefficient of t^n is then a polynomial in x.

    Such a polynomial is packed into one integer, with a slot of bits for each coefficient.
    Multiplying by x is then a shift, and adding two polynomials is one addition.
    """
    slot_bits = count(n).bit_length()  # no count exceeds n!
    # These two lists are indexed by the size of a block, minus 1.
    full_counts = list(counts_upto(n, "full"))
    shifts = [slot_bits * (_mutations_in_block(size) // 2) for size in range(1, n + 1)]

    # Horner's rule gives the sum as B · (a_1 + B · (a_2 + ...)), from the inside out. `total`
    # holds the coefficients of t¹, t², ... so far.
    total: list[int] = []
    for done, skeletons in enumerate(reversed(skeleton_counts(n, kind))):
        progress((done / n) ** 4)  # the time grows about as the fourth power
        bracket = [skeletons, *total]
        total = []
        for k in range(len(bracket)):
            terms = ((bracket[k - j] * full_counts[j]) << shifts[j] for j in range(k + 1))
            total.append(sum(terms))

    polynomial = total[-1]
    slot_mask = (1 << slot_bits) - 1
    counts = {}
    for exponent in range(n * n // 2):
        counts[2 * exponent] = (polynomial >> (slot_bits * exponent)) & slot_mask
    counts[_mutations_in_block(n)] = _those_in_class(full_counts[-1], n, kind)
    return counts


def mutation_example(n: int, mutations: int) -> Permutation:
    """Return a permutation of size n with this many mutations. There must be one.

    It has as few tiles as possible, and each block in turn is as large as the rest allows.
    """
    tile_numbers = (1, *range(_FEWEST_TILES_IF_NOT_FULL, n + 1))
    tiles = next(number for number in tile_numbers if _is_possible(n, number, mutations))

    blocks = []
    entries = n
    for later_blocks in reversed(range(tiles)):
        size = entries - later_blocks
        while not _is_possible(entries - size, later_blocks, mutations - _mutations_in_block(size)):
            size -= 1
        blocks.append(decreasing(size))
        entries -= size
        mutations -= _mutations_in_block(size)
    return some_skeleton(tiles).inflate(blocks)


def _is_possible(entries: int, blocks: int, mutations: int) -> bool:
    """Return whether this many blocks can have exactly this many entries and mutations in all."""
    return mutations >= 0 and bool((_possible_mutations(entries, blocks) >> mutations) & 1)


@cache
def _possible_mutations(entries: int, blocks: int) -> int:
    """Return a set of bits, in which bit k says whether such blocks can have k mutations."""
    if blocks == 0:
        return 1 if entries == 0 else 0
    possible = 0
    largest_first_block = entries - (blocks - 1)
    for size in range(1, largest_first_block + 1):
        possible |= _possible_mutations(entries - size, blocks - 1) << _mutations_in_block(size)
    return possible
