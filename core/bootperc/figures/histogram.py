"""A distribution in words, and gathered into bars."""

from fractions import Fraction
from typing import NamedTuple

from bootperc.choices import PermutationClass, Statistic
from bootperc.counting.integers import decimal
from bootperc.counting.statistics.distribution import Distribution
from bootperc.figures import wording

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
    # The number of mutations is always even.
    step = 2 if found.statistic is Statistic.MUTATIONS else 1
    values = range(min(found.counts), max(found.counts) + 1, step)
    width = -(-len(values) // max(most, 1))
    totals = [0] * -(-len(values) // width)
    for value, count in found.counts.items():
        totals[values.index(value) // width] += count
    return [Bar(values[at * width : (at + 1) * width], total) for at, total in enumerate(totals)]


def scope(found: Distribution) -> str:
    """What was counted, as a sentence."""
    kind = "" if found.kind is PermutationClass.ANY else f"{wording.CLASSES[found.kind].words} "
    members = f"{kind}permutation{'s' * (found.total > 1)} of {found.n:,}"
    if found.exact:
        return f"Exact, over {'all ' * (found.total > 1)}{number(found.total)} {members}."
    return (
        f"A sample of {found.total:,} {members}, drawn uniformly with seed {found.seed}. "
        "Its least and greatest values are only the sample's."
    )


def number(count: int) -> str:
    return wording.shortened(decimal(count), 24)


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
