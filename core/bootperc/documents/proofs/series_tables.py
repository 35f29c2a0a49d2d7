"""The coefficients of the generating functions in Section 6 of arXiv:2508.02030, and their tables.

A series is held as the sequence of its coefficients, so that index k has the coefficient of t^k.
The *order* is the highest power that is kept. The results for equations (16) and (17) use this.
"""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bootperc.counting.counts import counts_upto
from bootperc.pages.table import Entry, Table

_LEAST_ORDER = 6
"""Below this order there are too few coefficients to show a pattern."""


class KnownSeries(NamedTuple):
    """The three series whose coefficients can be counted directly, all to the same order."""

    order: int
    no_growth: list[int]
    """A(t), whose coefficients are the numbers a_n of no-growth permutations."""
    full: list[int]
    """B(t), whose coefficients are the numbers p_n of full permutations."""
    factorials: list[int]
    """ε(t), whose coefficients are the numbers n! of all permutations."""


def known_series(n: int) -> KnownSeries:
    """Return the three series up to t^n, or further if n is small."""
    order = max(n, _LEAST_ORDER)
    return KnownSeries(
        order,
        no_growth=[1, *counts_upto(order, "no-growth")],
        full=[0, *counts_upto(order, "full")],
        factorials=[math.factorial(power) for power in range(order + 1)],
    )


def coefficient_table(columns: Mapping[str, Sequence[int]]) -> Table:
    """Return a table with a row for each power of t, and a column for each series.

    `columns` maps the name of a series, such as "A(t)", to its coefficients.
    """
    rows: list[tuple[Entry, ...]] = []
    for power, coefficients in enumerate(zip(*columns.values(), strict=True)):
        rows.append((f"$t^{power}$", *coefficients))
    header = ("", *(f"${name}$" for name in columns))
    align = "<" + ">" * len(columns)
    return Table(align, rows, header)
