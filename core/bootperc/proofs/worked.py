"""Sections 5 and 6 for one n, as plain lines with every digit."""

from collections.abc import Iterator

from bootperc import limits
from bootperc.figures.columns import Columns
from bootperc.figures.notation import exact, sub
from bootperc.proofs.factorial import ByTiles
from bootperc.proofs.kings import KingsSums
from bootperc.proofs.schroeder import REASONS, FullCounts
from bootperc.proofs.series import Series

_TERMS = 8
_SUMS_N = 12
"""Up to here each T(n, m) is written as its sum of products."""


def worked_counts(n: int) -> Iterator[str]:
    limits.check_size(n, limits.SERIES_ORDER, "--explain")
    for section in (_full, _by_tiles, _series, _kings):
        yield from section(n)
    yield "The numbering is that of arXiv:2508.02030."


def _full(n: int) -> Iterator[str]:
    yield "Theorem 5.1: the full permutations, by the size k of their first component"
    if n == 1:
        yield from ("", "p₁ = q₁ = 1. The half-lemma starts at n = 2.", "")
        return
    counts = FullCounts(n, exact)
    yield from _set(counts.terms())
    lines = counts.recurrence(_TERMS).lines()
    for at, reason in enumerate(REASONS):
        yield from (reason, *(f"  {line}".rstrip() for line in lines[2 * at : 2 * at + 2]))
    yield from ("", counts.conclusion(), "")


def _by_tiles(n: int) -> Iterator[str]:
    counts = ByTiles(n, exact)
    yield f"(15): all {n}! permutations, by the number m of their final tiles"
    yield from _set(counts.table())
    if n <= _SUMS_N:
        rows = [row for m in range(1, n + 1) if counts.a[m] for row in counts.formula(m, 99).rows]
        yield (
            "In each product, the first factor counts the orders of the sizes; p₁ = 1 is left out."
        )
        yield from _set(Columns(">^<", rows, gap=1))


def _series(n: int) -> Iterator[str]:
    series = Series(n, exact)
    yield "(16): A(B(t)) = ε(t), where A, B and ε generate aₙ, pₙ and n!"
    yield from _set(series.composition(_TERMS))
    yield "g(t) = t(1 − t)/(1 + t) is the inverse of B"
    yield from _set(series.inverse())
    yield "(17): A(t) = ε(g(t))"
    yield from _set(series.solution())


def _kings(n: int) -> Iterator[str]:
    sums = KingsSums(n, exact)
    yield f"Theorem 6.1 and Remark 6.2: {sub('a', n)}, over the compositions of {n} into m parts"
    yield from _set(sums.formulas())
    yield from list(_set(sums.table()))[1:]
    yield from (sums.total(_TERMS), "")


def _set(columns: Columns) -> Iterator[str]:
    yield from ("", *(f"  {line}".rstrip() for line in columns.lines()), "")
