"""The counts of the classes across n, as pages."""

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

_TENDS_TO = {
    PermutationClass.FULL: "0",
    PermutationClass.FULL_INDECOMPOSABLE: "0",
    PermutationClass.INDECOMPOSABLE: "1",
    PermutationClass.NO_GROWTH: "e⁻²",
}
_FEWEST_SIZES, _MOST_SIZES = 16, 40


def table_page(sizes: range, progress: Progress) -> Page:
    """Every class, for some consecutive sizes."""

    def column(kind: PermutationClass) -> Sequence[Entry]:
        if sizes[-1] <= SLOW_COUNTS:
            return [*counts_upto(sizes[-1], kind)][sizes[0] - 1 :]
        return [count(n, kind, progress=progress) if n <= count_limit(kind) else "" for n in sizes]

    rows = list(zip(sizes, *map(column, PermutationClass), strict=True))
    header = "$n$", *(name.words for name in wording.CLASSES.values())
    sources = ", ".join(name.oeis for name in wording.CLASSES.values())
    note = text(f"In the OEIS: {sources}.")
    return Page("Permutations by class", (), (Table(">" * 6, rows, header),), (note,))


def density_chart(n: int, most: int = _MOST_SIZES) -> Chart:
    """For the first sizes, at most so many, with n marked."""
    last = min(max(n + 2, _FEWEST_SIZES), max(most, 2))
    series = tuple(
        Series(
            f"{wording.CLASSES[kind].within(15)} → {limit}",
            [a / b for a, b in zip(counts_upto(last, kind), counts_upto(last), strict=True)],
        )
        for kind, limit in _TENDS_TO.items()
    )
    picked = n - 1 if n <= last else None
    guide = "e⁻²", math.exp(-2)
    return Chart("n", "share of all permutations", range(1, last + 1), series, picked, guide=guide)


def density_page(n: int, most: int = _MOST_SIZES) -> Page:
    said = text("Each class as a share of all $n!$ permutations. $e^{−2}$ is about 13.5%.")
    return Page("Densities", (said,), (density_chart(n, most),))
