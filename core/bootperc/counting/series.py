"""The paper's generating functions, as lists of coefficients from t^0 up."""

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
    """The two sides of an identity, each expanded on its own."""

    statement: str
    left: tuple[int, ...]
    right: tuple[int, ...]

    @property
    def holds(self) -> bool:
        """Whether the sides agree in every coefficient."""
        return self.left == self.right


def series_identities(order: SupportsIndex) -> tuple[SeriesIdentity, SeriesIdentity]:
    """A(B(t)) = ε(t) and B(g(t)) = t, up to and including t^order.

    A, B and ε generate a_n, p_n and n!, and g(t) = t(1 − t)/(1 + t).

    >>> [identity.left for identity in series_identities(5)]
    [(1, 1, 2, 6, 24, 120), (0, 1, 0, 0, 0, 0)]
    """
    order = limits.check_size(order, limits.SERIES_ORDER, "the series identities")
    a, b = [1, *counts_upto(order, "no-growth")], [0, *counts_upto(order, "full")]
    epsilon = tuple(map(math.factorial, range(order + 1)))
    return (
        SeriesIdentity("A(B(t)) = ε(t)", _compose(a, b), epsilon),
        SeriesIdentity("B(g(t)) = t", compose_with_g(b), (0, 1, *[0] * (order - 1))),
    )


def compose_with_g(outer: Sequence[int]) -> tuple[int, ...]:
    """outer(g(t)) by Horner's rule. Multiplying by g takes one pass, as (1 + t)g = t − t²."""
    total: list[int] = []
    for coefficient in map(integer_type(len(outer)), reversed(outer)):
        product, before = [0], 0
        for term in total:
            product.append(term - before - product[-1])
            before = term
        total = [coefficient, *product[1:]]
    return tuple(map(int, total))


def _compose(outer: Sequence[int], inner: Sequence[int]) -> tuple[int, ...]:
    """outer(inner(t)) by Horner's rule, where inner has no constant term."""
    tail = list(map(integer_type(len(inner)), inner[1:]))
    total: list[int] = []
    for coefficient in reversed(outer):
        product = [sum(map(operator.mul, tail, total[k::-1])) for k in range(len(total))]
        total = [coefficient, *product]
    return tuple(map(int, total))
