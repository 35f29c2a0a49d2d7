"""Computes a_n, the number of solutions of the n-kings problem, in four independent ways."""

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
    """One term of the formula for a_n in Theorem 6.1 of arXiv:2508.02030. See `kings_terms`.

    A composition of `n` is a way to write it as an ordered sum of positive parts. The term covers
    the compositions that have `length` parts. `inner_sum` adds up 1 / 2^j over them, where j is the
    number of parts that equal 1.

    >>> term = kings_terms(4)[1]
    >>> term.length, list(term.compositions())
    (2, [(1, 3), (2, 2), (3, 1)])
    >>> term.inner_sum, term.value
    (Fraction(2, 1), 16)
    """

    n: int
    length: int
    inner_sum: Fraction

    @property
    def value(self) -> int:
        """What the term adds to a_n: (−1)^n · m! · (−2)^m · `inner_sum`, where m is the length."""
        m = self.length
        sign = (-1) ** (self.n + m)
        return int(sign * math.factorial(m) * (2**m * self.inner_sum))

    @property
    def composition_count(self) -> int:
        """The number of compositions that the term covers."""
        return math.comb(self.n - 1, self.length - 1)

    def compositions(self) -> Iterator[tuple[int, ...]]:
        """Yield the compositions that the term covers, in lexicographic order."""
        for cuts in combinations(range(1, self.n), self.length - 1):
            yield tuple(end - start for start, end in pairwise((0, *cuts, self.n)))


def kings(n: SupportsIndex, method: KingsMethod | str = "recurrence") -> int:
    """Return the number of ways to place n kings, one in each row and column, so that none attack.

    This is a_n, the number of no-growth permutations of size n. `method` is "recurrence",
    "compositions", "abramson-moser" or "series": see `KingsMethod`. All give the same number.
    n may be at most `limits.COUNTS` for the recurrence, and `limits.SLOW_METHODS` for the others.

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
            return _by_compositions(n)
        case KingsMethod.ABRAMSON_MOSER:
            return _by_abramson_moser(n)
        case KingsMethod.SERIES:
            # Equation (17): put g(t) = (t − t²)/(1 + t) in place of t in the series of the n!.
            factorials = [math.factorial(k) for k in range(n + 1)]
            return compose_with_g(factorials)[n]


def kings_terms(n: SupportsIndex) -> list[KingsTerm]:
    """Return the terms of the paper's formula for a_n: one `KingsTerm` for each length 1 to n.

    Their values add up to `kings(n)`. n may be at most `limits.SLOW_METHODS`.

    >>> [term.value for term in kings_terms(5)]
    [2, -24, 108, -192, 120]
    """
    n = limits.check_size(n, limits.SLOW_METHODS, "the terms of the composition formula")
    choose = _binomial_function(n)
    terms = []
    for length in range(1, n + 1):
        # There are 2^(n−1) compositions, so they are counted by their number of parts above 1.
        # With the denominator 2^length, each of them adds 2^long_parts to the numerator.
        spare_units = n - length
        numerator = 0
        for long_parts in range(min(length, spare_units) + 1):
            placings = choose(length, long_parts)
            # The ways to share the spare units among the long parts, with at least one for each.
            sharings = choose(spare_units - 1, spare_units - long_parts)
            numerator += (placings * sharings) << long_parts
        terms.append(KingsTerm(n, length, Fraction(int(numerator), 2**length)))
    return terms


def abramson_moser_sums(n: int) -> list[int]:
    """Return the inner sum of Abramson and Moser's formula, for k = 0 to n.

    That is the sum over i of C(n − k, i) · C(n − i − 1, k − i). Then a_n is the sum over k of
    (−1)^k · (n − k)! times these.
    """
    choose = _binomial_function(n)
    sums = []
    for k in range(n + 1):
        products = (choose(n - k, i) * choose(n - i - 1, k - i) for i in range(min(k, n - k) + 1))
        sums.append(int(sum(products)))
    return sums


def _by_compositions(n: int) -> int:
    if n == 0:
        return 1  # 0 has only the empty composition, whose term is 1
    return sum(term.value for term in kings_terms(n))


def _by_abramson_moser(n: int) -> int:
    total = 0
    for k, inner_sum in enumerate(abramson_moser_sums(n)):
        sign = -1 if k % 2 else 1
        total += sign * math.factorial(n - k) * inner_sum
    return total


def _binomial_function(n: int) -> Callable[[int, int], int]:
    """Return the quickest function for the binomial coefficients in a formula for a_n."""
    comb: Callable[[int, int], int] = math.comb
    is_worth_loading_gmpy2 = integer_type(n) is not int
    if is_worth_loading_gmpy2:
        import gmpy2

        comb = cast("Callable[[int, int], int]", gmpy2.comb)

    def choose(top: int, bottom: int) -> int:
        # Both formulas need "−1 choose 0" to be 1, and `comb` refuses a negative number.
        return comb(top, bottom) if bottom else 1

    return choose
