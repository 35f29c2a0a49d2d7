"""Makes the pages about the counts of all classes across n: a table, and a chart of densities."""

import math
from collections.abc import Sequence

from bootperc.choices import PermutationClass
from bootperc.counting.counts import count, count_limit, counts_upto
from bootperc.limits import SLOW_COUNTS, Progress
from bootperc.pages import wording
from bootperc.pages.chart import Chart, Series
from bootperc.pages.page import Page
from bootperc.pages.table import Entry, Table
from bootperc.pages.text import text

_DENSITY_TENDS_TO = {
    PermutationClass.FULL: "0",
    PermutationClass.FULL_INDECOMPOSABLE: "0",
    PermutationClass.INDECOMPOSABLE: "1",
    PermutationClass.NO_GROWTH: "e⁻²",
}
_FEWEST_CHARTED_SIZES = 16
_MOST_CHARTED_SIZES = 40
_LONGEST_CURVE_NAME = 15


def table_page(sizes: range, progress: Progress) -> Page:
    """Return a table with a row for each of some consecutive sizes, and a column for each class."""
    columns = [_column(kind, sizes, progress) for kind in PermutationClass]
    rows = list(zip(sizes, *columns, strict=True))
    header = ("$n$", *(name.words for name in wording.CLASSES.values()))
    table = Table(">" * len(header), rows, header)

    entries = ", ".join(name.oeis for name in wording.CLASSES.values())
    note = text(f"In the OEIS: {entries}.")
    return Page("Permutations by class", exhibits=(table,), below=(note,))


def _column(kind: PermutationClass, sizes: range, progress: Progress) -> Sequence[Entry]:
    """Return a class's count for each size. A count that is past its limit is left blank."""
    if sizes[-1] <= SLOW_COUNTS:  # no class is past its limit, so one call gives every count
        from_size_one = list(counts_upto(sizes[-1], kind))
        return from_size_one[sizes[0] - 1 :]
    return [count(n, kind, progress=progress) if n <= count_limit(kind) else "" for n in sizes]


def density_chart(n: int, most: int = _MOST_CHARTED_SIZES) -> Chart:
    """Return a chart of each class's share of all permutations, for up to `most` sizes from 1.

    The size n is marked, if the chart goes that far.
    """
    wanted_sizes = max(n + 2, _FEWEST_CHARTED_SIZES)
    last = min(wanted_sizes, max(most, 2))  # a curve needs two points

    curves = []
    for kind, limit in _DENSITY_TENDS_TO.items():
        name = wording.CLASSES[kind].within(_LONGEST_CURVE_NAME)
        pairs = zip(counts_upto(last, kind), counts_upto(last), strict=True)
        shares = [members / permutations for members, permutations in pairs]
        curves.append(Series(f"{name} → {limit}", shares))

    return Chart(
        x_name="n",
        y_name="share of all permutations",
        xs=range(1, last + 1),
        series=tuple(curves),
        picked=n - 1 if n <= last else None,
        guide=("e⁻²", math.exp(-2)),
    )


def density_page(n: int, most: int = _MOST_CHARTED_SIZES) -> Page:
    """Return `density_chart` under a sentence that explains it."""
    caption = text("Each class as a share of all $n!$ permutations. $e^{−2}$ is about 13.5%.")
    return Page("Densities", above=(caption,), exhibits=(density_chart(n, most),))
