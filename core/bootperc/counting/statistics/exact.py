"""Which distributions are known exactly, how far, and by which method."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import TypeAlias

from bootperc.choices import PermutationClass, Statistic
from bootperc.counting.counts import count, count_limit
from bootperc.counting.statistics import components, depth, inflation
from bootperc.limits import Progress, portion
from bootperc.permutation import Permutation

Examples: TypeAlias = Callable[[int], Permutation]


def measured(permutation: Permutation, statistic: Statistic) -> int:
    match statistic:
        case Statistic.ROUNDS:
            return permutation.rounds
        case Statistic.MUTATIONS:
            return permutation.mutations
        case Statistic.TILES:
            return len(permutation.tiles)
        case Statistic.COMPONENTS:
            return len(permutation.component_ends)
        case Statistic.DEPTH:
            return permutation.depth


def exact_limit(statistic: Statistic, kind: PermutationClass) -> int:
    """The largest n with an exact answer. Each is about where its method takes seconds."""
    if _is_constant(statistic, kind):
        return count_limit(kind)
    return {
        Statistic.ROUNDS: 32,
        Statistic.MUTATIONS: 80,
        Statistic.TILES: 1_000,
        Statistic.COMPONENTS: 300,
        Statistic.DEPTH: 300 if kind.startswith("full") else 100,
    }[statistic]


def exact_counts(
    sizes: Sequence[int], statistic: Statistic, kind: PermutationClass, progress: Progress
) -> Iterator[tuple[Mapping[int, int], Examples]]:
    """For rising sizes: the counts, some perhaps 0, and a way to a member with any other value."""
    if _is_constant(statistic, kind) or statistic in (Statistic.TILES, Statistic.MUTATIONS):
        for n in sizes:
            shares = (((size - sizes[0]) / (sizes[-1] + 1 - sizes[0])) ** 6 for size in (n, n + 1))
            yield _of_one_size(n, statistic, kind, portion(progress, *shares))
        return
    if statistic is Statistic.COMPONENTS:
        for n, counts in zip(
            sizes, components.component_counts(sizes, kind, progress), strict=True
        ):
            yield counts, partial(components.component_example, n, kind)
        return
    full_counts, full_example = depth.full_counts, depth.full_example
    if statistic is Statistic.ROUNDS:
        from bootperc.counting.statistics import rounds  # it loads NumPy

        full_counts, full_example = rounds.full_counts, rounds.full_example
    share = 1 if kind.startswith("full") else 0.9 if statistic is Statistic.ROUNDS else 0.1
    full = full_counts(sizes[-1], portion(progress, 0, share))
    tables = inflation.largest_over_tiles(full, sizes, kind, portion(progress, share, 1))
    for n, counts in zip(sizes, tables, strict=True):
        yield counts, partial(inflation.example_over_tiles, full[:n], full_example)


def _of_one_size(
    n: int, statistic: Statistic, kind: PermutationClass, progress: Progress
) -> tuple[Mapping[int, int], Examples]:
    if _is_constant(statistic, kind):
        is_still = kind is PermutationClass.NO_GROWTH
        member = inflation.skeleton(n) if is_still else inflation.falling(n)
        value = measured(member, statistic)
        return {value: count(n, kind, progress=progress)}, {value: member}.__getitem__
    if statistic is Statistic.TILES:
        progress(0)
        return inflation.tile_counts(n, kind), partial(inflation.tile_example, n)
    return inflation.mutation_counts(n, kind, progress), partial(inflation.mutation_example, n)


def _is_constant(statistic: Statistic, kind: PermutationClass) -> bool:
    if statistic is Statistic.COMPONENTS:
        return kind.endswith("indecomposable")
    by_tiles = statistic in (Statistic.MUTATIONS, Statistic.TILES)
    return kind is PermutationClass.NO_GROWTH or (by_tiles and kind.startswith("full"))
