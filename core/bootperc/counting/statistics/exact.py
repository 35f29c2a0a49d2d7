"""Says what each statistic is, how far its distribution is known exactly, and by which method.

No method runs through the permutations. Each counts them by their structure, and can also build
an example for any value that occurs. The package's docstring says which module has which method.

To add a statistic:

1. Add a member to `Statistic` in choices.py, and explain it in that docstring.
2. Write its exact method and its examples, in a module beside this one. Every statistic needs a
   method for each class in which it is not constant: `distributions` is always exact, and
   `members_where` trusts the counts. Its limit must be at least 24, since the tests try it there,
   and again at its limit or at n = 41, whichever is less. It must call `progress`, so that it can
   be cancelled.

   There is a shortcut if the statistic is the largest of its values on the final tiles, and if a
   permutation and its complement always have the same value. Then count only the full
   permutations: write `full_counts` and `full_example` as in depth.py, and call
   `_of_largest_over_tiles`, whose docstring says what it needs of them.
3. In this module, add a case for it to `statistic_of`, `exact_limit`, `_is_constant` and
   `exact_counts`. mypy reports any that is missed. `statistic_of` is also used for samples, so it
   must be quick at n = 100,000.
4. Give it a row in `MEANINGS` in documents/distribution_pages.py, for its title.
5. Give it a row in `_EXPLAINED_BY` in the explorer's screens/counts_screen.py. That names the
   result which the key `w` opens, so choose the nearest one.
6. Add its literal definition to `by_the_rule` in tests/core/counting/test_statistics.py.
7. Give it a row in docs/limits.md. Name it under `stats` in docs/commands.md, and its module in
   this package's docstring.
8. Run `make snapshots`, since the explorer's page of statistics gains a tab.

`stats`, `list --where` and the explorer then offer it. `analyze` has its own list of facts.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple, TypeAlias

from bootperc.choices import FULL_CLASSES, INDECOMPOSABLE_CLASSES, PermutationClass, Statistic
from bootperc.counting.counts import count, count_limit
from bootperc.counting.statistics import components, depth, inflation
from bootperc.limits import Progress, portion
from bootperc.permutation import Permutation

Examples: TypeAlias = Callable[[int], Permutation]
"""Takes a value that occurs, and returns a member that has it. It must be able to be pickled."""


class ExactCounts(NamedTuple):
    """The exact distribution at one size."""

    counts: Mapping[int, int]
    """The number of members with each value, in any order. Some of the numbers may be 0."""
    examples: Examples


def statistic_of(permutation: Permutation, statistic: Statistic) -> int:
    """Return the value of a statistic on one permutation."""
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
    """Return the largest n with an exact distribution. No method takes more than seconds."""
    if _is_constant(statistic, kind):
        return count_limit(kind)
    match statistic:
        case Statistic.ROUNDS:
            return 32
        case Statistic.MUTATIONS:
            return 80
        case Statistic.TILES:
            return 1_000
        case Statistic.COMPONENTS:
            return 300
        case Statistic.DEPTH:
            return 300 if kind in FULL_CLASSES else 100


def exact_counts(
    sizes: Sequence[int], statistic: Statistic, kind: PermutationClass, progress: Progress
) -> Iterator[ExactCounts]:
    """Return the exact distribution for each of some sizes, which must be in rising order."""
    if _is_constant(statistic, kind):
        return _size_by_size(partial(_of_a_constant, statistic), sizes, kind, progress)
    match statistic:
        case Statistic.TILES:
            return _size_by_size(_of_tiles, sizes, kind, progress)
        case Statistic.MUTATIONS:
            return _size_by_size(_of_mutations, sizes, kind, progress)
        case Statistic.COMPONENTS:
            return _of_components(sizes, kind, progress)
        case Statistic.DEPTH:
            return _of_largest_over_tiles(
                depth.full_counts, depth.full_example, sizes, kind, progress, full_time_share=0.1
            )
        case Statistic.ROUNDS:
            from bootperc.counting.statistics import rounds  # not at the top, as it loads NumPy

            return _of_largest_over_tiles(
                rounds.full_counts, rounds.full_example, sizes, kind, progress, full_time_share=0.9
            )


def _is_constant(statistic: Statistic, kind: PermutationClass) -> bool:
    """Return whether all members of one size have the same value."""
    match statistic:
        case Statistic.COMPONENTS:
            return kind in INDECOMPOSABLE_CLASSES
        case Statistic.MUTATIONS | Statistic.TILES:
            return kind is PermutationClass.NO_GROWTH or kind in FULL_CLASSES
        case Statistic.ROUNDS | Statistic.DEPTH:
            return kind is PermutationClass.NO_GROWTH


def _size_by_size(
    method: Callable[[int, PermutationClass, Progress], ExactCounts],
    sizes: Sequence[int],
    kind: PermutationClass,
    progress: Progress,
) -> Iterator[ExactCounts]:
    """Run a method that shares no work between sizes on each size in turn."""

    def fraction_before(size: int) -> float:
        # The large sizes take nearly all the time. The power is only a rough guess.
        return ((size - sizes[0]) / (sizes[-1] + 1 - sizes[0])) ** 6

    for n in sizes:
        yield method(n, kind, portion(progress, fraction_before(n), fraction_before(n + 1)))


def _of_a_constant(
    statistic: Statistic, n: int, kind: PermutationClass, progress: Progress
) -> ExactCounts:
    if kind is PermutationClass.NO_GROWTH:
        member = inflation.some_skeleton(n)
    else:
        member = inflation.decreasing(n)  # which is in every other class
    value = statistic_of(member, statistic)
    examples = {value: member}
    return ExactCounts({value: count(n, kind, progress=progress)}, examples.__getitem__)


def _of_tiles(n: int, kind: PermutationClass, progress: Progress) -> ExactCounts:
    progress(0)  # one size is quick, so this is the only chance to cancel
    return ExactCounts(inflation.tile_counts(n, kind), partial(inflation.tile_example, n))


def _of_mutations(n: int, kind: PermutationClass, progress: Progress) -> ExactCounts:
    counts = inflation.mutation_counts(n, kind, progress)
    return ExactCounts(counts, partial(inflation.mutation_example, n))


def _of_components(
    sizes: Sequence[int], kind: PermutationClass, progress: Progress
) -> Iterator[ExactCounts]:
    tables = components.component_counts(sizes, kind, progress)
    for n, counts in zip(sizes, tables, strict=True):
        yield ExactCounts(counts, partial(components.component_example, n, kind))


def _of_largest_over_tiles(
    full_counts: Callable[[int, Progress], list[dict[int, int]]],
    full_example: Callable[[int, int], Permutation],
    sizes: Sequence[int],
    kind: PermutationClass,
    progress: Progress,
    *,
    full_time_share: float,
) -> Iterator[ExactCounts]:
    """Count by a statistic whose value is the largest of its values on the final tiles.

    The full permutations are counted first, and the rest of the class follows from them.
    `full_time_share` is about how much of the time that first stage takes.

    Taking the complement must not change the statistic. `full_example(size, value)` must return an
    indecomposable permutation, since it serves every class.
    """
    if kind in FULL_CLASSES:
        full_time_share = 1
    full_tables = full_counts(sizes[-1], portion(progress, 0, full_time_share))
    tables = inflation.largest_over_tiles(
        full_tables, sizes, kind, portion(progress, full_time_share, 1)
    )
    for n, counts in zip(sizes, tables, strict=True):
        examples = partial(inflation.example_over_tiles, full_tables[:n], full_example)
        yield ExactCounts(counts, examples)
