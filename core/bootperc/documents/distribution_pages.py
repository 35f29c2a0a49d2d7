"""Shows one distribution as a bar chart, or as a table, with the sentences that go with it."""

import math
from fractions import Fraction
from typing import NamedTuple

from bootperc.choices import PermutationClass, Statistic
from bootperc.counting.integers import decimal
from bootperc.counting.statistics.distribution import Distribution
from bootperc.pages import wording
from bootperc.pages.chart import Chart, Series
from bootperc.pages.page import Page
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text, text

MEANINGS = {
    Statistic.ROUNDS: "parallel rounds until nothing changes",
    Statistic.MUTATIONS: "cells that mutate",
    Statistic.TILES: "tiles at the end",
    Statistic.COMPONENTS: "indecomposable components",
    Statistic.DEPTH: "edges on the longest branch under left merging",
}
"""What each statistic counts. Titles are made from this."""

_MOST_BARS_IN_CHART = 130
_MOST_BARS_IN_TABLE = 60
_SAMPLES_PER_BAR = 5
_FEWEST_BARS_OF_A_SAMPLE = 10
_LEAST_SHARE = 1e-300
"""A share that is too small for a float is raised to this, so that it still differs from zero."""

_LARGEST_N_WITH_EXAMPLE = 100
"""Up to this n, an example is quick to find for any value."""
_LARGEST_N_WRITTEN_WHOLE = 40
# How many characters an example may take.
_WHOLE_EXAMPLE_WIDTH = 120
_SHORTENED_EXAMPLE_WIDTH = 50
_PICKED_EXAMPLE_WIDTH = 36


class Bar(NamedTuple):
    """One bar of a histogram: some neighbouring values, and how many members have one of them."""

    values: range
    members: int

    @property
    def label(self) -> str:
        first = self.values[0]
        last = self.values[-1]
        return f"{first:,}" if first == last else f"{first:,}–{last:,}"


def bars(distribution: Distribution, most: int) -> list[Bar]:
    """Group the values into at most `most` bars, from the least value to the greatest.

    All bars are equally wide, except that the last may be narrower.
    """
    if not distribution.exact:
        # A small sample that is spread over many bars shows only noise.
        useful_bars = max(distribution.total // _SAMPLES_PER_BAR, _FEWEST_BARS_OF_A_SAMPLE)
        most = min(most, useful_bars)
    # The number of mutations is always even.
    step = 2 if distribution.statistic is Statistic.MUTATIONS else 1
    values = range(min(distribution.counts), max(distribution.counts) + 1, step)

    values_per_bar = math.ceil(len(values) / max(most, 1))
    starts = range(0, len(values), values_per_bar)
    members = [0] * len(starts)
    for value, count in distribution.counts.items():
        members[values.index(value) // values_per_bar] += count
    return [
        Bar(values[start : start + values_per_bar], count)
        for start, count in zip(starts, members, strict=True)
    ]


def chart_of(
    distribution: Distribution,
    most: int = _MOST_BARS_IN_CHART,
    picked: int | None = None,
    own: int | None = None,
) -> Chart:
    """Return a chart with at most `most` bars.

    Two values can be marked: `picked` is the one that the user has selected, and `own` is that of
    the user's own permutation.
    """
    histogram = bars(distribution, most)
    first_values = histogram[0].values
    bar_width = first_values.step * len(first_values)
    bar_starts = range(first_values[0], histogram[-1].values[0] + 1, bar_width)
    total = distribution.total
    shares = [max(bar.members / total, _LEAST_SHARE) if bar.members else 0 for bar in histogram]

    if distribution.exact:
        x_name = f"{distribution.statistic} of {_members_of_size(distribution)}"
        y_name = "share of the permutations"
    else:
        among = f"a sample of {total:,} {_members_of_size(distribution)}"
        x_name = f"{distribution.statistic} of {among}"
        y_name = "share of the sample"
    if len(first_values) > 1:
        x_name += f", {len(first_values):,} values to a bar"

    return Chart(
        x_name,
        y_name,
        bar_starts,
        (Series("", shares),),
        picked=_index_of_bar(histogram, picked),
        own=_index_of_bar(histogram, own),
    )


def _index_of_bar(histogram: list[Bar], value: int | None) -> int | None:
    if value is None:
        return None
    return next((index for index, bar in enumerate(histogram) if value in bar.values), None)


def chart_page(
    distribution: Distribution,
    most: int = _MOST_BARS_IN_CHART,
    picked: int | None = None,
    own: int | None = None,
) -> Page:
    """Return the chart of `chart_of`, with what was counted above, and mean and extremes below."""
    below = []
    if picked is not None:
        below.append(_about_picked_value(distribution, picked))

    facts = [
        f"mean {mean_text(distribution.mean)}",
        f"least {min(distribution.counts):,}",
        f"most {max(distribution.counts):,}",
    ]
    if own is not None:
        facts.append(f"*π has {own:,}*")
    values_per_bar = len(bars(distribution, most)[0].values)
    if values_per_bar > 1:
        facts.append(f"{values_per_bar:,} values to a bar")
    below.append(text(" · ".join(facts)))

    # The reader must not mistake a sample for an exact count, so its scope is not a faint note.
    scope_role = Role.NOTE if distribution.exact else Role.BODY
    return Page(
        title(distribution),
        above=(text(scope(distribution), scope_role),),
        exhibits=(chart_of(distribution, most, picked, own),),
        below=tuple(below),
    )


def _about_picked_value(distribution: Distribution, value: int) -> Text:
    members = distribution.counts[value]
    how_many = f"{count_text(members)} ({percentage_text(members, distribution.total)})"
    sentence = f"*▲ {distribution.statistic} {value:,}*: {how_many}"
    if not distribution.exact:
        sentence += " of the sample"
    if distribution.n <= _LARGEST_N_WITH_EXAMPLE:
        example = wording.permutation_to_fit(distribution.example(value), _PICKED_EXAMPLE_WIDTH)
        sentence += f", such as {example}"
    return text(sentence)


def table_page(distribution: Distribution) -> Page:
    """Return a table with a row for each bar, and under it the mean and the extremes."""
    histogram = bars(distribution, _MOST_BARS_IN_TABLE)
    total = distribution.total
    rows = [
        (bar.label, count_text(bar.members), percentage_text(bar.members, total))
        for bar in histogram
    ]
    tallest = max(bar.members for bar in histogram)
    table = Table(">>>", rows, bars=[bar.members / tallest for bar in histogram])

    has_whole_examples = distribution.n <= _LARGEST_N_WRITTEN_WHOLE
    example_width = _WHOLE_EXAMPLE_WIDTH if has_whole_examples else _SHORTENED_EXAMPLE_WIDTH
    below = [text(f"mean   {mean_text(distribution.mean)}")]
    for name, extreme in (("least", distribution.least), ("most", distribution.most)):
        example = wording.permutation_to_fit(extreme.example, example_width)
        below.append(text(f"{name:<7}{extreme.value:,}, as in {example}"))
    has_every_value = len(histogram[0].values) == 1
    if not (has_every_value and has_whole_examples):
        below.append(text("--json has every value, and both examples whole.", Role.NOTE))

    return Page(
        title(distribution),
        above=(text(scope(distribution)),),
        exhibits=(table,),
        below=tuple(below),
    )


def title(distribution: Distribution) -> str:
    """Return a title such as "Tiles: tiles at the end"."""
    return f"{distribution.statistic.capitalize()}: {MEANINGS[distribution.statistic]}"


def members_name(kind: PermutationClass, many: bool = True) -> str:
    """Return what the members of a class are called, as in "full permutations"."""
    noun = "permutations" if many else "permutation"
    if kind is PermutationClass.ANY:
        return noun
    return f"{wording.CLASSES[kind].words} {noun}"


def _members_of_size(distribution: Distribution) -> str:
    name = members_name(distribution.kind, many=distribution.total > 1)
    return f"{name} of {distribution.n:,}"


def scope(distribution: Distribution) -> str:
    """Return a sentence that says what was counted."""
    members = _members_of_size(distribution)
    if not distribution.exact:
        return (
            f"A sample of {distribution.total:,} {members}, "
            f"drawn uniformly with seed {distribution.seed}. "
            "Its least and greatest values are only the sample's."
        )
    if distribution.total == 1:
        return f"Exact, over 1 {members}."
    return f"Exact, over all {count_text(distribution.total)} {members}."


def count_text(count: int, width: int = 24) -> str:
    """Write a count, shortened if it is longer than `width`."""
    return wording.number_to_fit(decimal(count), width)


def mean_text(mean: Fraction) -> str:
    """Write a mean as a decimal. If it had to be rounded, "≈" stands before it."""
    places = 4 if mean < 1_000 else 1
    digits = f"{float(mean):,.{places}f}"
    if round(mean, places) == mean:
        return digits.rstrip("0").rstrip(".")
    return f"≈ {digits}"


def percentage_text(members: int, total: int) -> str:
    """Write a share as a percentage, however small, so that a column of them has one unit."""
    if members == 0:
        return "0%"
    hundredths_of_a_percent = 10_000 * members // total
    # `share_text` gives a power of ten for 0.01% or less, so it is used only from 0.02%.
    if hundredths_of_a_percent >= 2:
        return wording.share_text(members, total)
    if hundredths_of_a_percent == 1:
        return f"{100 * members / total:.2f}%"
    return "<0.01%"
