"""The public distribution."""

import random
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial
from typing import NamedTuple, SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass, Statistic
from bootperc.counting.sampling import check_class, is_empty, sample
from bootperc.counting.statistics.exact import Examples, exact_counts, exact_limit, measured
from bootperc.errors import BootpercError, LimitError, whole
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation
from bootperc.support.notebook_display import ShownInNotebook


class Extreme(NamedTuple):
    """The least or the greatest value, with a permutation that has it."""

    value: int
    example: Permutation


@dataclass(frozen=True, repr=False)
class Distribution(ShownInNotebook):
    """How many members of a class have each value. Get one from `distribution`.

    Unless it is `exact`, everything here is of a sample alone, the extremes included.
    """

    n: int
    statistic: Statistic
    kind: PermutationClass
    counts: Mapping[int, int]
    """Each value that occurs, in rising order."""
    seed: int | None
    """The seed that repeats a sample."""
    _examples: Examples = field(compare=False)

    @property
    def exact(self) -> bool:
        """Whether every member of the class is counted."""
        return self.seed is None

    @property
    def total(self) -> int:
        """The size of the class, or of the sample."""
        return sum(self.counts.values())

    @property
    def mean(self) -> Fraction:
        """The mean of the values."""
        return Fraction(sum(value * count for value, count in self.counts.items()), self.total)

    @property
    def least(self) -> Extreme:
        """The least value."""
        return Extreme(value := min(self.counts), self.example(value))

    @property
    def most(self) -> Extreme:
        """The greatest value."""
        return Extreme(value := max(self.counts), self.example(value))

    def example(self, value: SupportsIndex) -> Permutation:
        """A member that has the value."""
        if (value := whole(value, "The value")) not in self.counts:
            among = "the class" if self.exact else "the sample"
            raise BootpercError(f"No permutation in {among} has {self.statistic} = {value:,}.")
        return self._examples(value)

    def _repr_svg_(self) -> str:
        from bootperc.documents import notebook

        return notebook.distribution_svg(self)

    def __repr__(self) -> str:
        how = "exact" if self.exact else f"a sample of {self.total:,}"
        return f"<Distribution of {self.statistic} over '{self.kind}' at n = {self.n:,}, {how}>"


def distribution(
    n: SupportsIndex,
    statistic: Statistic | str,
    kind: PermutationClass | str = "any",
    *,
    samples: SupportsIndex | None = None,
    seed: SupportsIndex | None = None,
    progress: Progress = no_progress,
) -> Distribution:
    """A statistic over a class: exact while n allows, else in a uniform sample.

    Giving `samples` asks for a sample of that size at any n.

    >>> found = distribution(5, "rounds", "full")
    >>> found.counts
    {4: 2, 5: 14, 6: 10, 7: 24, 8: 16, 9: 8, 10: 16}
    >>> found.most.example.rounds
    10
    """
    statistic, kind = Statistic(statistic), PermutationClass(kind)
    n = check_class(n, kind, "a distribution")
    seed = random.randrange(10_000) if seed is None else whole(seed, "The seed")
    if samples is None and n <= exact_limit(statistic, kind):
        return next(_exact([n], statistic, kind, progress))
    size, rng = _sample_size(n, samples), random.Random(f"{seed:x}")
    found: Counter[int] = Counter()
    # Each draw has its own seed, so an example is kept as one number.
    seeds: dict[int, int] = {}
    for done in range(size):
        progress(done / size)
        value = measured(sample(n, kind, own := rng.getrandbits(64)), statistic)
        found[value] += 1
        seeds.setdefault(value, own)
    examples = partial(_redrawn, n, kind, seeds)
    return Distribution(n, statistic, kind, dict(sorted(found.items())), seed, examples)


def distributions(
    n: SupportsIndex,
    statistic: Statistic | str,
    kind: PermutationClass | str = "any",
    *,
    progress: Progress = no_progress,
) -> list[Distribution]:
    """The exact distribution for each size from 1 to n at which the class has members.

    >>> [list(row.counts.values()) for row in distributions(4, "components")]
    [[1], [1, 1], [3, 2, 1], [13, 7, 3, 1]]
    """
    statistic, kind = Statistic(statistic), PermutationClass(kind)
    most = min(exact_limit(statistic, kind), limits.TRIANGLE_ROWS)
    n = limits.check_size(n, most, f"the exact {statistic} of every size, over '{kind}'")
    sizes = [size for size in range(1, n + 1) if not is_empty(size, kind)]
    return list(_exact(sizes, statistic, kind, progress))


def _exact(
    sizes: Sequence[int], statistic: Statistic, kind: PermutationClass, progress: Progress
) -> Iterator[Distribution]:
    found = exact_counts(sizes, statistic, kind, progress)
    for n, (counts, examples) in zip(sizes, found, strict=True):
        occurring = {value: int(counts[value]) for value in sorted(counts) if counts[value]}
        yield Distribution(n, statistic, kind, occurring, None, examples)


def _sample_size(n: int, samples: SupportsIndex | None) -> int:
    if samples is None:
        return min(max(int(float(f"{1e6 / n:.0e}")), 20), 10_000)
    if (size := whole(samples, "The number of samples")) < 1:
        raise BootpercError("The number of samples must be at least 1.")
    if size > (most := limits.SAMPLED_ENTRIES // max(n, 1_000)):
        raise LimitError(f"At n = {n:,} a sample has at most {most:,} members.")
    return size


def _redrawn(n: int, kind: PermutationClass, seeds: dict[int, int], value: int) -> Permutation:
    return sample(n, kind, seeds[value])
