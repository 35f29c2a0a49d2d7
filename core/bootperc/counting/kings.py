"""The n-kings number a_n in four independent ways."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, pairwise
from typing import SupportsIndex, cast

from bootperc import limits
from bootperc.choices import KingsMethod
from bootperc.counting.counts import count
from bootperc.counting.integers import integer_type
from bootperc.counting.series import compose_with_g


@dataclass(frozen=True, slots=True)
class KingsTerm:
    """The compositions of n with `length` parts, and their share of the paper's formula."""

    n: int
    length: int
    inner_sum: Fraction
    """The sum over those compositions of 1 / 2^(number of parts equal to 1)."""

    @property
    def value(self) -> int:
        """(−1)^n · m! · (−2)^m · inner sum, where m is the length."""
        m = self.length
        return int((-1) ** (self.n + m) * math.factorial(m) * (2**m * self.inner_sum))

    @property
    def composition_count(self) -> int:
        """How many compositions there are of this length."""
        return math.comb(self.n - 1, self.length - 1)

    def compositions(self) -> Iterator[tuple[int, ...]]:
        """Those compositions, lazily, in lexicographic order."""
        for cuts in combinations(range(1, self.n), self.length - 1):
            yield tuple(end - start for start, end in pairwise((0, *cuts, self.n)))


def kings(n: SupportsIndex, method: KingsMethod | str = "recurrence") -> int:
    """The ways to place n kings, one in each row and column, so that none attack.

    >>> [kings(5, method) for method in KingsMethod]
    [14, 14, 14, 14]
    """
    method = KingsMethod(method)
    limit = limits.COUNTS if method is KingsMethod.RECURRENCE else limits.SLOW_METHODS
    n = limits.check_size(n, limit, f"a_n by the {method} method", least=0)
    match method:
        case KingsMethod.RECURRENCE:
            return count(n, "no-growth")
        case KingsMethod.COMPOSITIONS:
            # 0 has just the empty composition, whose term is 1.
            return sum(term.value for term in kings_terms(n)) if n else 1
        case KingsMethod.ABRAMSON_MOSER:
            sums = enumerate(abramson_moser_sums(n))
            return sum((-1 if k % 2 else 1) * math.factorial(n - k) * inner for k, inner in sums)
        case KingsMethod.SERIES:
            return compose_with_g(list(map(math.factorial, range(n + 1))))[n]


def kings_terms(n: SupportsIndex) -> list[KingsTerm]:
    """The terms of the paper's composition formula, one for each length.

    The 2^(n−1) compositions are grouped by how many parts exceed 1.

    >>> [term.value for term in kings_terms(5)]
    [2, -24, 108, -192, 120]
    """
    n = limits.check_size(n, limits.SLOW_METHODS, "the terms of the composition formula")
    choose = _binomial(n)
    terms = []
    for m in range(1, n + 1):
        # Choose the parts above 1, then share the n − m spare units among them.
        spare = n - m
        ways = (
            choose(m, long) * choose(spare - 1, spare - long) << long
            for long in range(min(m, spare) + 1)
        )
        terms.append(KingsTerm(n, m, Fraction(int(sum(ways)), 2**m)))
    return terms


def abramson_moser_sums(n: int) -> list[int]:
    """The inner sum of Abramson and Moser's formula, for k = 0, ..., n."""
    choose = _binomial(n)
    return [
        int(sum(choose(n - k, i) * choose(n - i - 1, k - i) for i in range(min(k, n - k) + 1)))
        for k in range(n + 1)
    ]


def _binomial(n: int) -> Callable[[int, int], int]:
    """binom(top, k), which both formulas need to be 1 at top = −1, k = 0."""
    comb: Callable[[int, int], int] = math.comb
    if integer_type(n) is not int:
        import gmpy2

        comb = cast("Callable[[int, int], int]", gmpy2.comb)
    return lambda top, k: comb(top, k) if k else 1
