"""The distributions of one statistic across n."""

from collections.abc import Iterator, Sequence

from bootperc.choices import PermutationClass, Statistic
from bootperc.counting.integers import decimal
from bootperc.counting.statistics.distribution import Distribution
from bootperc.documents.distribution_pages import mean, members_name, number, title
from bootperc.pages.chart import Chart, Series
from bootperc.pages.page import Page
from bootperc.pages.table import Table
from bootperc.pages.text import Role, text

_PUBLISHED = {
    (Statistic.COMPONENTS, PermutationClass.ANY): "A059438",
    (Statistic.COMPONENTS, PermutationClass.FULL): "A011117 with its rows reversed",
}


def in_oeis(rows: Sequence[Distribution]) -> str:
    """A sentence, or "" if we know of no entry."""
    entry = _PUBLISHED.get((rows[0].statistic, rows[0].kind))
    return f"In the OEIS this triangle is {entry}." if entry else ""


def terms(rows: Sequence[Distribution]) -> Iterator[str]:
    """By rows, each from its least value to its greatest."""
    for row in rows:
        for value in range(min(row.counts), max(row.counts) + 1):
            yield decimal(row.counts.get(value, 0))


def summary_page(rows: Sequence[Distribution]) -> Page:
    def extreme(row: Distribution, value: int) -> tuple[str, str]:
        return f"{value:,}", number(row.counts[value], 18)

    lines = [
        (f"{r.n:,}", *extreme(r, min(r.counts)), mean(r.mean), *extreme(r, max(r.counts)))
        for r in rows
    ]
    table = Table(">" * 6, lines, ("$n$", "least", "how many", "mean", "most", "how many"))
    above = text(f"Exact, over all {members_name(rows[0].kind)} of each size.")
    notes = filter(None, (in_oeis(rows), "--csv, --json and --bfile have the whole triangle."))
    return Page(title(rows[0]), (above,), (table,), tuple(text(each, Role.NOTE) for each in notes))


def summary_chart(rows: Sequence[Distribution]) -> Chart:
    """From the first size after which none is empty."""
    last = rows[-1].n
    shown = [row for at, row in enumerate(rows) if last - row.n == len(rows) - 1 - at]
    series = (
        Series("most", [max(row.counts) for row in shown]),
        Series("mean", [float(row.mean) for row in shown]),
        Series("least", [min(row.counts) for row in shown]),
    )
    x_name = f"n, for all {members_name(rows[0].kind)} of that size"
    return Chart(x_name, rows[0].statistic, range(shown[0].n, last + 1), series, in_percent=False)
