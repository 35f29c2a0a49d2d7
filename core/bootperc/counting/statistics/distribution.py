"""The public functions for the distribution of a statistic over a class.

Exact distributions come from `exact`. Past its limits, this module draws a sample.
"""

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
from bootperc.counting.statistics.exact import Examples, exact_counts, exact_limit, statistic_of
from bootperc.errors import BootpercError, LimitError, checked_integer
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation
from bootperc.support.notebook_display import ShownInNotebook

_DEFAULT_ENTRY_BUDGET = 1_000_000
"""About how many entries a sample has in all, unless its size is given. That takes seconds."""
_SMALLEST_DEFAULT_SAMPLE = 20
_LARGEST_DEFAULT_SAMPLE = 10_000
_LEAST_COST_OF_A_DRAW = 1_000
"""Towards the limit on a sample, a shorter permutation counts as one with this many entries."""
_AUTOMATIC_SEEDS = 10_000
"""A seed that the user did not give is below this, so that it is easy to type again."""


class Extreme(NamedTuple):
    """The least or the greatest `value` in a distribution, with an `example` that has it.

    >>> distribution(4, "tiles").most
    Extreme(value=4, example=Permutation([3, 1, 4, 2]))
    """

    value: int
    example: Permutation


@dataclass(frozen=True, repr=False)
class Distribution(ShownInNotebook):
    """How many members of a class have each value of a statistic. Get one from `distribution`.

    - `n` is the size of the permutations, `kind` their class, and `statistic` what is measured.
    - `counts` maps each value that occurs to its number of members. The values are in rising order.
    - `seed` repeats the sample. It is None for an exact distribution.

    If it is not `exact`, then everything here describes only the sample, even `least` and `most`.
    A notebook shows a distribution as a chart.

    >>> found = distribution(4, "rounds", "full")
    >>> found.counts, found.total, found.mean
    ({3: 2, 4: 8, 5: 4, 6: 8}, 22, Fraction(53, 11))
    """

    n: int
    statistic: Statistic
    kind: PermutationClass
    counts: Mapping[int, int]
    seed: int | None
    _examples: Examples = field(compare=False)

    @property
    def exact(self) -> bool:
        """Whether every member of the class is counted, and not only a sample."""
        return self.seed is None

    @property
    def total(self) -> int:
        """The size of the class, or of the sample."""
        return sum(self.counts.values())

    @property
    def mean(self) -> Fraction:
        """The mean value of the statistic, as an exact fraction."""
        sum_of_values = sum(value * count for value, count in self.counts.items())
        return Fraction(sum_of_values, self.total)

    @property
    def least(self) -> Extreme:
        """The least value, with a member that has it."""
        value = min(self.counts)
        return Extreme(value, self.example(value))

    @property
    def most(self) -> Extreme:
        """The greatest value, with a member that has it."""
        value = max(self.counts)
        return Extreme(value, self.example(value))

    def example(self, value: SupportsIndex) -> Permutation:
        """Return a member that has this value, or raise `BootpercError` if none has.

        >>> distribution(8, "rounds").example(20).rounds
        20
        """
        value = checked_integer(value, "The value")
        if value not in self.counts:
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
    """Return the `Distribution` of a statistic over the members of size n of a class.

    - `statistic` names a `Statistic`, such as "rounds" or "tiles".
    - `kind` names a `PermutationClass`.
    - `samples` asks for a uniform random sample of that many members. Without it, the result is
      exact while n is small enough (for the rounds, up to n = 32), and is a sample past that.
    - `seed` makes a sample repeat. Without it a seed is drawn, and the result says which.
    - `progress` is called with the fraction done.

    >>> found = distribution(5, "rounds", "full")
    >>> found.counts
    {4: 2, 5: 14, 6: 10, 7: 24, 8: 16, 9: 8, 10: 16}
    >>> distribution(200, "rounds", "full", samples=50, seed=1)
    <Distribution of rounds over 'full' at n = 200, a sample of 50>
    """
    statistic = Statistic(statistic)
    kind = PermutationClass(kind)
    n = check_class(n, kind, "a distribution")
    seed = random.randrange(_AUTOMATIC_SEEDS) if seed is None else checked_integer(seed, "The seed")

    if samples is not None:
        sample_size = _checked_sample_size(samples, n)
    elif n > exact_limit(statistic, kind):
        sample_size = _default_sample_size(n)
    else:
        return next(_exact_distributions([n], statistic, kind, progress))
    return _sampled_distribution(n, statistic, kind, sample_size, seed, progress)


def distributions(
    n: SupportsIndex,
    statistic: Statistic | str,
    kind: PermutationClass | str = "any",
    *,
    progress: Progress = no_progress,
) -> list[Distribution]:
    """Return the exact `Distribution` of a statistic for each size from 1 to n.

    `statistic`, `kind` and `progress` are as in `distribution`. A size at which the class is empty
    is left out. An n that is too large for an exact answer raises `LimitError`.

    >>> [list(row.counts.values()) for row in distributions(4, "components")]
    [[1], [1, 1], [3, 2, 1], [13, 7, 3, 1]]
    """
    statistic = Statistic(statistic)
    kind = PermutationClass(kind)
    limit = min(exact_limit(statistic, kind), limits.TRIANGLE_ROWS)
    n = limits.check_size(n, limit, f"the exact {statistic} of every size, over '{kind}'")
    sizes = [size for size in range(1, n + 1) if not is_empty(size, kind)]
    return list(_exact_distributions(sizes, statistic, kind, progress))


def _exact_distributions(
    sizes: Sequence[int], statistic: Statistic, kind: PermutationClass, progress: Progress
) -> Iterator[Distribution]:
    results = exact_counts(sizes, statistic, kind, progress)
    for n, (counts, examples) in zip(sizes, results, strict=True):
        occurring = {value: int(counts[value]) for value in sorted(counts) if counts[value]}
        yield Distribution(n, statistic, kind, occurring, None, examples)


def _sampled_distribution(
    n: int,
    statistic: Statistic,
    kind: PermutationClass,
    sample_size: int,
    seed: int,
    progress: Progress,
) -> Distribution:
    rng = random.Random(f"{seed:x}")  # as a text, since `Random` ignores the sign of an integer
    counts: Counter[int] = Counter()
    # Each member is drawn from a seed of its own, so one number is enough to remember an example.
    example_seeds: dict[int, int] = {}
    for done in range(sample_size):
        progress(done / sample_size)
        member_seed = rng.getrandbits(64)
        value = statistic_of(sample(n, kind, member_seed), statistic)
        counts[value] += 1
        example_seeds.setdefault(value, member_seed)
    examples = partial(_redrawn, n, kind, example_seeds)
    return Distribution(n, statistic, kind, dict(sorted(counts.items())), seed, examples)


def _redrawn(n: int, kind: PermutationClass, seeds: dict[int, int], value: int) -> Permutation:
    """Draw a sample's example of a value again. Saved pickles name this function."""
    return sample(n, kind, seeds[value])


def _checked_sample_size(samples: SupportsIndex, n: int) -> int:
    size = checked_integer(samples, "The number of samples")
    if size < 1:
        raise BootpercError("The number of samples must be at least 1.")
    limit = limits.SAMPLED_ENTRIES // max(n, _LEAST_COST_OF_A_DRAW)
    if size > limit:
        raise LimitError(f"At n = {n:,} a sample has at most {limit:,} members.")
    return size


def _default_sample_size(n: int) -> int:
    size = _rounded_to_one_digit(_DEFAULT_ENTRY_BUDGET / n)
    return min(max(size, _SMALLEST_DEFAULT_SAMPLE), _LARGEST_DEFAULT_SAMPLE)


def _rounded_to_one_digit(number: float) -> int:
    """Round a number of at least 1 to one significant digit, as 3,333 to 3,000."""
    digits = len(str(int(number)))
    return int(round(number, 1 - digits))
