"""Describes a chart of shares, or of other numbers, against whole numbers.

A `Chart` also chooses the ticks on its axes. `characters/chart_lines.py` and
`pictures/chart_shapes.py` draw it.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

_MOST_Y_STEPS = 5
"""The y axis is divided into at most this many equal steps."""
_ROUNDING_ALLOWANCE = 1e-9
"""Keeps a height that is a whole number of steps, but for rounding, from gaining another step."""


class Series(NamedTuple):
    """The data for one set of bars, or for one curve."""

    name: str
    """What the key calls the curve. Bars need no name."""
    heights: Sequence[float]
    """One height for each of the chart's `xs`."""


class Chart(NamedTuple):
    """A chart, which is drawn as bars if it has one series and as curves if it has several."""

    x_name: str
    """The caption of the horizontal axis."""
    y_name: str
    """The caption of the vertical axis."""
    xs: range
    """The values along the horizontal axis."""
    series: tuple[Series, ...]
    """The data."""
    picked: int | None = None
    """The index in `xs` of the value to highlight, if any."""
    own: int | None = None
    """The index in `xs` at which the reader's own permutation falls, to be marked π."""
    guide: tuple[str, float] | None = None
    """The name and the height of a horizontal line to rule across the curves, such as a limit."""
    in_percent: bool = True
    """Whether heights are shares from 0 to 1, labelled as percentages, or else plain counts."""

    @property
    def is_bars(self) -> bool:
        return len(self.series) == 1

    @property
    def tallest(self) -> float:
        """The greatest height in any series."""
        return max(max(series.heights) for series in self.series)

    def labelled_indexes(self, characters_per_x: float) -> list[int]:
        """Return the indexes in `xs` to label: round values, far enough apart not to collide.

        >>> Chart("n", "share", range(1, 13), ()).labelled_indexes(1)
        [4, 9]
        """
        label_width = len(f"{self.xs[-1]:,}") + 1
        every = next(step for step in _round_numbers(1) if step * characters_per_x >= label_width)
        indexes = [index for index, x in enumerate(self.xs) if (x // self.xs.step) % every == 0]
        return indexes or [0]

    def levels(self) -> list[float]:
        """Return the ticks of the y axis: round heights, from 0 until they cover the tallest.

        >>> Chart("n", "count", range(2), (Series("", [3, 17]),), in_percent=False).levels()
        [0, 5, 10, 15, 20]
        """
        tallest = self.tallest or 1
        if self.in_percent:
            smallest_step = 10 ** math.floor(math.log10(tallest / _MOST_Y_STEPS))
        else:
            smallest_step = 1
        candidates = _round_numbers(smallest_step)
        step = next(step for step in candidates if _MOST_Y_STEPS * step >= tallest)
        step_count = math.ceil(tallest / step - _ROUNDING_ALLOWANCE)
        return [step * index for index in range(step_count + 1)]

    def label(self, height: float) -> str:
        """Return a height as it is written on the y axis, such as "12.5%" or "1,000"."""
        return f"{100 * height:.3g}%" if self.in_percent else f"{height:,.0f}"


def _round_numbers(unit: float) -> list[float]:
    """Return 1, 2, 5, 10, 20, 50, … 500,000 times the unit."""
    return [unit * digit * 10**power for power in range(6) for digit in (1, 2, 5)]
