"""Shows the distributions of one statistic for every size up to n, as `stats --upto` does.

Written one under another, their counts form a triangle. So each distribution is called a row here.
"""

from collections.abc import Iterator, Sequence

from bootperc.choices import PermutationClass, Statistic
from bootperc.counting.integers import decimal
from bootperc.counting.statistics.distribution import Distribution
from bootperc.documents.distribution_pages import count_text, mean_text, members_name, title
from bootperc.pages.chart import Chart, Series
from bootperc.pages.page import Page
from bootperc.pages.table import Table
from bootperc.pages.text import Role, text

_OEIS_ENTRIES = {
    (Statistic.COMPONENTS, PermutationClass.ANY): "A059438",
    (Statistic.COMPONENTS, PermutationClass.FULL): "A011117 with its rows reversed",
}
_COUNT_WIDTH = 18


def in_oeis(rows: Sequence[Distribution]) -> str:
    """Return a sentence that names the triangle's entry in the OEIS, or "" if none is known."""
    entry = _OEIS_ENTRIES.get((rows[0].statistic, rows[0].kind))
    return f"In the OEIS this triangle is {entry}." if entry else ""


def terms(rows: Sequence[Distribution]) -> Iterator[str]:
    """Yield the triangle's counts row by row, from each row's least value to its greatest."""
    for row in rows:
        for value in range(min(row.counts), max(row.counts) + 1):
            yield decimal(row.counts.get(value, 0))


def summary_page(rows: Sequence[Distribution]) -> Page:
    """Return a table with the least, the mean and the greatest value at each size."""
    header = ("$n$", "least", "how many", "mean", "most", "how many")
    table = Table(">" * len(header), [_summary(row) for row in rows], header)
    scope = text(f"Exact, over all {members_name(rows[0].kind)} of each size.")

    notes = []
    if oeis_sentence := in_oeis(rows):
        notes.append(text(oeis_sentence, Role.NOTE))
    notes.append(text("--csv, --json and --bfile have the whole triangle.", Role.NOTE))
    return Page(title(rows[0]), above=(scope,), exhibits=(table,), below=tuple(notes))


def _summary(row: Distribution) -> tuple[str, ...]:
    least = min(row.counts)
    most = max(row.counts)
    return (
        f"{row.n:,}",
        f"{least:,}",
        count_text(row.counts[least], _COUNT_WIDTH),
        mean_text(row.mean),
        f"{most:,}",
        count_text(row.counts[most], _COUNT_WIDTH),
    )


def summary_chart(rows: Sequence[Distribution]) -> Chart:
    """Return a chart of the least, the mean and the greatest value against the size."""
    charted = _after_last_gap(rows)
    curves = (
        Series("most", [max(row.counts) for row in charted]),
        Series("mean", [float(row.mean) for row in charted]),
        Series("least", [min(row.counts) for row in charted]),
    )
    return Chart(
        x_name=f"n, for all {members_name(rows[0].kind)} of that size",
        y_name=rows[0].statistic,
        xs=range(charted[0].n, charted[-1].n + 1),
        series=curves,
        in_percent=False,
    )


def _after_last_gap(rows: Sequence[Distribution]) -> Sequence[Distribution]:
    """Return the last rows whose sizes are consecutive.

    Sizes can be missing, since there is no no-growth permutation of size 2 or 3.
    """
    start = len(rows) - 1
    while start > 0 and rows[start - 1].n == rows[start].n - 1:
        start -= 1
    return rows[start:]
