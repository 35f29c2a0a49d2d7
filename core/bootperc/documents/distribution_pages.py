"""A distribution as a chart, and as pages."""

from fractions import Fraction
from typing import NamedTuple

from bootperc.choices import PermutationClass, Statistic
from bootperc.counting.integers import decimal
from bootperc.counting.statistics.distribution import Distribution
from bootperc.pages import wording
from bootperc.pages.chart import Chart, Series
from bootperc.pages.page import Page
from bootperc.pages.table import Table
from bootperc.pages.text import Role, text

_PRINTED_BARS, _LISTED_BARS = 130, 60
_SHOWN_N = 100
"""Up to here an example is quick to find for any value."""
MEANINGS = {
    Statistic.ROUNDS: "parallel rounds until nothing changes",
    Statistic.MUTATIONS: "cells that mutate",
    Statistic.TILES: "tiles at the end",
    Statistic.COMPONENTS: "indecomposable components",
    Statistic.DEPTH: "edges on the longest branch under left merging",
}


class Bar(NamedTuple):
    values: range
    members: int

    @property
    def label(self) -> str:
        first, last = self.values[0], self.values[-1]
        return f"{first:,}" if first == last else f"{first:,}–{last:,}"


def bars(found: Distribution, most: int) -> list[Bar]:
    """At most so many, of equal width, from the least value to the greatest."""
    if not found.exact:  # a small sample is only noise in many bars
        most = min(most, max(found.total // 5, 10))
    # The number of mutations is always even.
    step = 2 if found.statistic is Statistic.MUTATIONS else 1
    values = range(min(found.counts), max(found.counts) + 1, step)
    width = -(-len(values) // max(most, 1))
    totals = [0] * -(-len(values) // width)
    for value, count in found.counts.items():
        totals[values.index(value) // width] += count
    return [Bar(values[at * width : (at + 1) * width], total) for at, total in enumerate(totals)]


def chart_of(
    found: Distribution,
    most: int = _PRINTED_BARS,
    picked: int | None = None,
    own: int | None = None,
) -> Chart:
    """With at most so many bars. `picked` and `own` are values to mark."""
    gathered, total = bars(found, most), found.total
    first, each = gathered[0].values, len(gathered[0].values)
    xs = range(first[0], gathered[-1].values[0] + 1, first.step * each)
    # A share too small for a float must still differ from none.
    shares = [max(bar.members / total, 1e-300) if bar.members else 0 for bar in gathered]
    among = "" if found.exact else f"a sample of {total:,} "
    name = f"{found.statistic} of {among}{_members(found)}"
    name += f", {each:,} values to a bar" if each > 1 else ""

    def place(value: int | None) -> int | None:
        places = (
            at for at, bar in enumerate(gathered) if value is not None and value in bar.values
        )
        return next(places, None)

    y_name = "share of the permutations" if found.exact else "share of the sample"
    return Chart(name, y_name, xs, (Series("", shares),), place(picked), place(own))


def chart_page(
    found: Distribution,
    most: int = _PRINTED_BARS,
    picked: int | None = None,
    own: int | None = None,
) -> Page:
    chart, below = chart_of(found, most, picked, own), []
    if picked is not None:
        members = found.counts[picked]
        said = (
            f"*▲ {found.statistic} {picked:,}*: {number(members)} ({share(members, found.total)})"
        )
        said += "" if found.exact else " of the sample"
        if found.n <= _SHOWN_N:
            said += f", such as {wording.short_permutation(found.example(picked), 36)}"
        below.append(text(said))
    facts = f"mean {mean(found.mean)} · least {min(found.counts):,} · most {max(found.counts):,}"
    facts += "" if own is None else f" · *π has {own:,}*"
    if (each := len(bars(found, most)[0].values)) > 1:
        facts += f" · {each:,} values to a bar"
    above = text(scope(found), Role.NOTE if found.exact else Role.BODY)
    return Page(title(found), (above,), (chart,), (*below, text(facts)))


def table_page(found: Distribution) -> Page:
    """With every bar's number, and the extremes."""
    gathered, total = bars(found, _LISTED_BARS), found.total
    rows = [(bar.label, number(bar.members), share(bar.members, total)) for bar in gathered]
    tallest = max(bar.members for bar in gathered)
    table = Table(">>>", rows, bars=[bar.members / tallest for bar in gathered])
    below = [text(f"mean   {mean(found.mean)}")]
    for name, (value, example) in (("least", found.least), ("most", found.most)):
        entries = wording.short_permutation(example, 120 if found.n <= 40 else 50)
        below.append(text(f"{name:<7}{value:,}, as in {entries}"))
    if len(gathered[0].values) > 1 or found.n > 40:
        below.append(text("--json has every value, and both examples whole.", Role.NOTE))
    return Page(title(found), (text(scope(found)),), (table,), tuple(below))


def title(found: Distribution) -> str:
    return f"{found.statistic.capitalize()}: {MEANINGS[found.statistic]}"


def members_name(kind: PermutationClass, many: bool = True) -> str:
    words = "" if kind is PermutationClass.ANY else f"{wording.CLASSES[kind].words} "
    return f"{words}permutation{'s' * many}"


def _members(found: Distribution) -> str:
    return f"{members_name(found.kind, found.total > 1)} of {found.n:,}"


def scope(found: Distribution) -> str:
    """What was counted, as a sentence."""
    members = _members(found)
    if found.exact:
        return f"Exact, over {'all ' * (found.total > 1)}{number(found.total)} {members}."
    return (
        f"A sample of {found.total:,} {members}, drawn uniformly with seed {found.seed}. "
        "Its least and greatest values are only the sample's."
    )


def number(count: int, width: int = 24) -> str:
    return wording.shortened(decimal(count), width)


def mean(value: Fraction) -> str:
    """Rounded, and marked if that loses anything."""
    places = 4 if value < 1_000 else 1
    text = f"{float(value):,.{places}f}"
    return text.rstrip("0").rstrip(".") if round(value, places) == value else f"≈ {text}"


def share(members: int, total: int) -> str:
    """Always a percentage, so that a column of them has one unit."""
    if members and 5_000 * members < total:
        return "<0.01%" if 10_000 * members < total else f"{100 * members / total:.2f}%"
    return wording.density(members, total)
