"""Counts each class of permutations by its fastest method.

The package's docstring explains the symbols p_n, q_n, I_n, a_n and T(n, m).

p_n and a_n are each computed in two ways. `counts_upto` runs their recurrences term by term.
`count` wants only the last term, and multiplies the steps together in a tree, which is several
times faster at n = 100,000 (see docs/performance.md). tests/core/counting/test_counts.py holds them
equal.
"""

import itertools
import math
import operator
from collections.abc import Iterator
from itertools import islice
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.counting.integers import integer_type, run_recurrence
from bootperc.limits import Progress, no_progress

_FIRST_NO_GROWTH_COUNTS = (1, 1, 0, 0)
"""a_0 to a_3, from which the recurrence starts."""
_CLASSES_WITH_SIZE_ZERO = (PermutationClass.ANY, PermutationClass.NO_GROWTH)

_latest_full_count: dict[int, int] = {}
"""The last p_n that was computed, by its n. q_n is usually asked for straight afterwards."""


def count_limit(kind: PermutationClass | str) -> int:
    """Return the largest n for which a class is counted."""
    if PermutationClass(kind) is PermutationClass.INDECOMPOSABLE:
        return limits.SLOW_COUNTS
    return limits.COUNTS


def count(
    n: SupportsIndex, kind: PermutationClass | str = "any", *, progress: Progress = no_progress
) -> int:
    """Return the number of permutations of size n in a class. `kind` names the class:

    - "any": all permutations, of which there are n!.
    - "full", or "separable": those whose percolation fills the matrix. They are counted by the
      large Schröder numbers, p_n in arXiv:2508.02030.
    - "full-indecomposable": those that are full and have one component. They are counted by the
      little Schröder numbers, q_n.
    - "indecomposable": those that have one component, I_n.
    - "no-growth": those in which no cell is mutable, a_n. They solve the n-kings problem.

    n may be at most `limits.COUNTS`, or `limits.SLOW_COUNTS` for "indecomposable". `progress` is
    called with the fraction done. To print a count of thousands of digits, use `decimal`.

    >>> count(5, "full")
    90
    >>> [count(5, kind) for kind in PermutationClass]
    [120, 90, 45, 71, 14]
    """
    kind = PermutationClass(kind)
    least = 0 if kind in _CLASSES_WITH_SIZE_ZERO else 1
    n = limits.check_size(n, count_limit(kind), f"counting the class '{kind}'", least=least)
    match kind:
        case PermutationClass.ANY:
            return _factorial(n)
        case PermutationClass.FULL:
            return _count_full(n, progress)
        case PermutationClass.FULL_INDECOMPOSABLE:
            return _indecomposable_half(_count_full(n, progress))
        case PermutationClass.NO_GROWTH:
            return _count_no_growth(n, progress)
        case PermutationClass.INDECOMPOSABLE:
            return _count_indecomposable(n, progress)


def counts_upto(n: SupportsIndex, kind: PermutationClass | str = "any") -> Iterator[int]:
    """Return an iterator over the counts of a class for the sizes 1 to n.

    It is quicker than calling `count` for each size. `kind` and the limits are as in `count`.

    >>> list(counts_upto(6, "no-growth"))
    [1, 0, 0, 2, 14, 90]
    """
    kind = PermutationClass(kind)
    n = limits.check_size(n, count_limit(kind), f"counting the class '{kind}'")
    match kind:
        case PermutationClass.ANY:
            terms = _factorial_terms(n)
        case PermutationClass.FULL:
            terms = _full_terms(n)
        case PermutationClass.FULL_INDECOMPOSABLE:
            terms = map(_indecomposable_half, _full_terms(n))
        case PermutationClass.INDECOMPOSABLE:
            terms = _indecomposable_terms(n)
        case PermutationClass.NO_GROWTH:
            terms = _no_growth_terms(n)
    return map(int, islice(terms, n))


def count_by_tiles(n: SupportsIndex) -> list[int]:
    """Return how many permutations of size n end as 1, 2, ..., n tiles.

    The first number counts the full permutations, and the last the no-growth ones. n may be at
    most `limits.SLOW_COUNTS`.

    >>> count_by_tiles(5)
    [90, 0, 0, 16, 14]
    """
    n = limits.check_size(n, limits.SLOW_COUNTS, "T(n, m)")
    # A π that ends as m tiles is a no-growth permutation of size m, inflated by m full blocks.
    pairs = zip(_no_growth_terms(n), block_list_counts(n), strict=False)
    return [int(no_growth * block_choices) for no_growth, block_choices in pairs]


def block_list_counts(n: int) -> list[int]:
    """Return, for m = 1 to n, the number of lists of m full permutations with n entries in all.

    That is the coefficient of t^n in B(t)^m. By Lagrange inversion it is m · c_(n−m) / n, where
    c_k is the coefficient of t^k in ((1 + t)/(1 − t))^n.

    >>> block_list_counts(3)
    [6, 4, 1]
    """
    c = [integer_type(n)(1), 2 * n]
    for k in range(1, n - 1):
        c.append((2 * n * c[k] + (k - 1) * c[k - 1]) // (k + 1))
    return [int(m * c[n - m] // n) for m in range(1, n + 1)]


def count_full_by_half_lemma(n: SupportsIndex) -> int:
    """Return p_n, the number of full permutations of size n, by the paper's own recurrence.

    Let q_n count those that are also indecomposable. Any other splits into its first component
    and the rest, so p_n − q_n = Σ q_k · p_(n−k) over 0 < k < n. The half-lemma of
    arXiv:2508.02030 says that p_n = 2 · q_n for n ≥ 2, so q_n equals that same sum.

    `count(n, "full")` is much faster. Here n may be at most `limits.SLOW_METHODS`.

    >>> count_full_by_half_lemma(5)
    90
    """
    n = limits.check_size(n, limits.SLOW_METHODS, "the half-lemma recurrence")
    p = [integer_type(n)(1)]
    q = p.copy()
    for _ in range(n - 1):
        q.append(sum(map(operator.mul, q, reversed(p))))
        p.append(2 * q[-1])
    return int(p[-1])


def _factorial(n: int) -> int:
    if integer_type(n) is int:
        return math.factorial(n)
    import gmpy2

    return int(gmpy2.fac(n))


def _indecomposable_half(full_count: int) -> int:
    """Return q_n, given p_n. It is half of it, and rounding up covers p_1 = q_1 = 1."""
    return (full_count + 1) // 2


def _count_full(n: int, progress: Progress) -> int:
    if n <= 2:
        return n
    known = _latest_full_count.get(n)
    if known is not None:
        return known

    # The recurrence of `_full_terms` divides by k. For k! · p_k it needs no division.
    def weights(k: int) -> tuple[int, int]:
        return 3 * (2 * k - 3), -(k - 3) * (k - 1)

    first_terms = (4, 1)  # 2! · p_2 and 1! · p_1
    scaled_count = run_recurrence(weights, first_terms, range(3, n + 1), progress)
    full_count = int(scaled_count // _factorial(n))
    _latest_full_count.clear()
    _latest_full_count[n] = full_count
    return full_count


def _count_no_growth(n: int, progress: Progress) -> int:
    if n < len(_FIRST_NO_GROWTH_COUNTS):
        return _FIRST_NO_GROWTH_COUNTS[n]
    newest_first = _FIRST_NO_GROWTH_COUNTS[::-1]
    steps = range(len(_FIRST_NO_GROWTH_COUNTS), n + 1)
    return int(run_recurrence(_no_growth_weights, newest_first, steps, progress))


def _count_indecomposable(n: int, progress: Progress) -> int:
    terms = _indecomposable_terms(n)
    for size in range(1, n + 1):
        term = next(terms)
        progress((size / n) ** 4)  # the time grows about as the fourth power of the size
    return int(term)


def _no_growth_weights(k: int) -> tuple[int, int, int, int]:
    """Return the factors of a_(k−1), a_(k−2), a_(k−3) and a_(k−4) in the recurrence for a_k."""
    return k + 1, 2 - k, 5 - k, k - 3


# Each generator below yields a sequence from size 1 on, without end. Its argument is the last
# size that will be asked for, which only chooses the type of integer.


def _factorial_terms(last_size: int) -> Iterator[int]:
    factorial = integer_type(last_size)(1)
    for k in itertools.count(1):
        factorial *= k
        yield factorial


def _full_terms(last_size: int) -> Iterator[int]:
    """Yield p_k by the recurrence k · p_k = 3(2k − 3) · p_(k−1) − (k − 3) · p_(k−2)."""
    previous = 1
    current = integer_type(last_size)(2)
    yield previous
    for k in itertools.count(3):
        yield current
        following = (3 * (2 * k - 3) * current - (k - 3) * previous) // k
        previous = current
        current = following


def _indecomposable_terms(last_size: int) -> Iterator[int]:
    """Yield I_k. Any other permutation is a shorter indecomposable one and whatever follows it."""
    terms: list[int] = []
    factorials: list[int] = []
    for factorial in _factorial_terms(last_size):
        decomposable = sum(map(operator.mul, terms, reversed(factorials)))
        terms.append(factorial - decomposable)
        factorials.append(factorial)
        yield terms[-1]


def _no_growth_terms(last_size: int) -> Iterator[int]:
    yield from _FIRST_NO_GROWTH_COUNTS[1:]
    newest_first = list(map(integer_type(last_size), reversed(_FIRST_NO_GROWTH_COUNTS)))
    for k in itertools.count(len(_FIRST_NO_GROWTH_COUNTS)):
        term = sum(map(operator.mul, _no_growth_weights(k), newest_first))
        newest_first = [term, *newest_first[:-1]]
        yield term
