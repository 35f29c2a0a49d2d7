"""Expands the generating functions of arXiv:2508.02030.

A series is a list of its coefficients, from that of t^0 up. The paper has four:

    ε(t) = Σ n! · t^n       all permutations
    A(t) = Σ a_n · t^n      the no-growth permutations
    B(t) = Σ p_n · t^n      the full permutations
    g(t) = t(1 − t)/(1 + t), which is the inverse function of B
"""

import math
import operator
from collections.abc import Sequence
from dataclasses import dataclass
from typing import SupportsIndex

from bootperc import limits
from bootperc.counting.counts import counts_upto
from bootperc.counting.integers import integer_type


@dataclass(frozen=True, slots=True)
class SeriesIdentity:
    """An identity of power series, with its two sides expanded. See `series_identities`.

    `statement` is the identity as text. `left` and `right` are the coefficients of its two sides,
    from that of t^0 up. Each side is computed without the other.

    >>> identity = series_identities(3)[0]
    >>> identity.statement, identity.left, identity.holds
    ('A(B(t)) = ε(t)', (1, 1, 2, 6), True)
    """

    statement: str
    left: tuple[int, ...]
    right: tuple[int, ...]

    @property
    def holds(self) -> bool:
        """Whether the two sides agree in every coefficient that was computed."""
        return self.left == self.right


def series_identities(order: SupportsIndex) -> tuple[SeriesIdentity, SeriesIdentity]:
    """Return the identities A(B(t)) = ε(t) and B(g(t)) = t, expanded as far as t^order.

    A, B and ε are the generating functions of the no-growth permutations, the full permutations
    and all permutations, and g(t) = t(1 − t)/(1 + t). `order` may be at most
    `limits.SERIES_ORDER`.

    >>> [identity.left for identity in series_identities(5)]
    [(1, 1, 2, 6, 24, 120), (0, 1, 0, 0, 0, 0)]
    """
    order = limits.check_size(order, limits.SERIES_ORDER, "the series identities")
    no_growth = [1, *counts_upto(order, "no-growth")]
    full = [0, *counts_upto(order, "full")]
    factorials = tuple(math.factorial(n) for n in range(order + 1))
    just_t = (0, 1) + (0,) * (order - 1)
    return (
        SeriesIdentity("A(B(t)) = ε(t)", _compose(no_growth, full), factorials),
        SeriesIdentity("B(g(t)) = t", compose_with_g(full), just_t),
    )


def compose_with_g(outer: Sequence[int]) -> tuple[int, ...]:
    """Return the series outer(g(t)), with as many coefficients as `outer` has.

    It uses Horner's rule: c_0 + g · (c_1 + g · (c_2 + ...)).

    >>> compose_with_g([0, 1, 0, 0])  # g itself
    (0, 1, -2, 2)
    """
    integer = integer_type(len(outer))
    total: list[int] = []
    for coefficient in reversed(outer):
        total = _times_g(total)
        total[0] = integer(coefficient)
    return tuple(map(int, total))


def _times_g(series: Sequence[int]) -> list[int]:
    """Return series · g, with one more coefficient.

    This takes one pass, because (1 + t) · product = (t − t²) · series.
    """
    product = [0]
    previous = 0
    for coefficient in series:
        product.append(coefficient - previous - product[-1])
        previous = coefficient
    return product


def _compose(outer: Sequence[int], inner: Sequence[int]) -> tuple[int, ...]:
    """Return the series outer(inner(t)) by Horner's rule. `inner` must have no constant term."""
    inner_over_t = list(map(integer_type(len(inner)), inner[1:]))
    total: list[int] = []
    for coefficient in reversed(outer):
        total = [coefficient, *series_product(inner_over_t, total, len(total))]
    return tuple(map(int, total))


def series_product(first: Sequence[int], second: Sequence[int], terms: int) -> list[int]:
    """Return the first `terms` coefficients of a product. Each factor must have that many.

    >>> series_product([1, 1, 0], [1, 2, 3], terms=3)
    [1, 3, 5]
    """
    return [sum(map(operator.mul, first, second[k::-1])) for k in range(terms)]
