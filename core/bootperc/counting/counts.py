"""The counts n!, p_n, q_n, I_n, a_n and T(n, m), each by its fastest method."""

import math
import operator
from collections.abc import Iterator
from itertools import count as naturals
from itertools import islice
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.counting.integers import integer_type, run_recurrence
from bootperc.limits import Progress, no_progress

_KINGS_START = (1, 1, 0, 0)
# q_n is usually asked for straight after p_n.
_latest_full: dict[int, int] = {}


def count_limit(kind: PermutationClass | str) -> int:
    """The largest n for which a class is counted."""
    slow = PermutationClass(kind) is PermutationClass.INDECOMPOSABLE
    return limits.SLOW_COUNTS if slow else limits.COUNTS


def count(
    n: SupportsIndex, kind: PermutationClass | str = "any", *, progress: Progress = no_progress
) -> int:
    """The number of permutations of n in a class: n!, p_n, q_n, I_n or a_n.

    >>> [count(5, kind) for kind in PermutationClass]
    [120, 90, 45, 71, 14]
    """
    kind = PermutationClass(kind)
    least = int(kind not in (PermutationClass.ANY, PermutationClass.NO_GROWTH))
    n = limits.check_size(n, count_limit(kind), f"counting the class '{kind}'", least=least)
    match kind:
        case PermutationClass.ANY:
            return _factorial(n)
        case PermutationClass.FULL:
            return _full(n, progress)
        case PermutationClass.FULL_INDECOMPOSABLE:
            return _half(_full(n, progress))
        case PermutationClass.NO_GROWTH:
            if n < len(_KINGS_START):
                return _KINGS_START[n]
            latest, steps = _KINGS_START[::-1], range(len(_KINGS_START), n + 1)
            return int(run_recurrence(_kings_weights, latest, steps, progress))
        case PermutationClass.INDECOMPOSABLE:
            for size, term in enumerate(islice(_indecomposable_terms(n), n), 1):  # noqa: B007
                progress((size / n) ** 4)
            return int(term)


def counts_upto(n: SupportsIndex, kind: PermutationClass | str = "any") -> Iterator[int]:
    """The counts for sizes 1 to n, each from those before it.

    >>> list(counts_upto(6, "no-growth"))
    [1, 0, 0, 2, 14, 90]
    """
    kind = PermutationClass(kind)
    n = limits.check_size(n, count_limit(kind), f"counting the class '{kind}'")
    terms = {
        PermutationClass.ANY: _factorial_terms(n),
        PermutationClass.FULL: _full_terms(n),
        PermutationClass.FULL_INDECOMPOSABLE: map(_half, _full_terms(n)),
        PermutationClass.INDECOMPOSABLE: _indecomposable_terms(n),
        PermutationClass.NO_GROWTH: _kings_terms(n),
    }[kind]
    return map(int, islice(terms, n))


def count_by_tiles(n: SupportsIndex) -> list[int]:
    """T(n, m) for m = 1, ..., n: the permutations of n that end as m tiles.

    T(n, m) = a_m · [t^n] B(t)^m = a_m · m · c_(n−m) / n, by Lagrange inversion.

    >>> count_by_tiles(5)
    [90, 0, 0, 16, 14]
    """
    n = limits.check_size(n, limits.SLOW_COUNTS, "T(n, m)")
    return [int(a * rows) for a, rows in zip(_kings_terms(n), block_rows(n), strict=False)]


def block_rows(n: int) -> list[int]:
    """[t^n] B(t)^m for m = 1, ..., n: the rows of m full blocks with n entries in all."""
    c = [integer_type(n)(1), 2 * n]
    for k in range(1, n - 1):
        c.append((2 * n * c[k] + (k - 1) * c[k - 1]) // (k + 1))
    return [int(m * c[n - m] // n) for m in range(1, n + 1)]


def count_full_by_half_lemma(n: SupportsIndex) -> int:
    """p_n by the paper's recurrence, which splits off the first component.

    For n ≥ 2, p_n = q_n + Σ q_k · p_(n−k) over 0 < k < n. The half-lemma says that
    q_n = p_n / 2, so q_n equals that sum.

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


def _half(full: int) -> int:
    """q_n from p_n, which is even except for p_1 = q_1 = 1."""
    return (full + 1) // 2


def _full(n: int, progress: Progress) -> int:
    """The recurrence of `_full_terms` for k! · p_k, which needs no division."""
    if n <= 2:
        return n
    if (known := _latest_full.get(n)) is not None:
        return known
    scaled = run_recurrence(
        lambda k: (3 * (2 * k - 3), -(k - 3) * (k - 1)), (4, 1), range(3, n + 1), progress
    )
    _latest_full.clear()
    _latest_full[n] = full = int(scaled // _factorial(n))
    return full


def _factorial_terms(n: int) -> Iterator[int]:
    term = integer_type(n)(1)
    for k in naturals(1):
        yield (term := term * k)


def _full_terms(n: int) -> Iterator[int]:
    before, term = 1, integer_type(n)(2)
    yield before
    for k in naturals(3):
        yield term
        before, term = term, (3 * (2 * k - 3) * term - (k - 3) * before) // k


def _indecomposable_terms(n: int) -> Iterator[int]:
    """A permutation is its first component and any permutation after it."""
    terms: list[int] = []
    factorials: list[int] = []
    for factorial in _factorial_terms(n):
        terms.append(factorial - sum(map(operator.mul, terms, reversed(factorials))))
        factorials.append(factorial)
        yield terms[-1]


def _kings_weights(k: int) -> tuple[int, int, int, int]:
    return k + 1, 2 - k, 5 - k, k - 3


def _kings_terms(n: int) -> Iterator[int]:
    yield from _KINGS_START[1:]
    latest = list(map(integer_type(n), reversed(_KINGS_START)))
    for k in naturals(len(_KINGS_START)):
        latest = [sum(map(operator.mul, _kings_weights(k), latest)), *latest[:-1]]
        yield latest[0]
