"""A chart of shares, or of other numbers, against whole numbers."""

import math
from collections.abc import Sequence
from typing import NamedTuple


class Series(NamedTuple):
    name: str
    heights: Sequence[float]
    """One for each x."""


class Chart(NamedTuple):
    """Bars if there is one series, and curves if there are several."""

    x_name: str
    y_name: str
    xs: range
    series: tuple[Series, ...]
    picked: int | None = None
    """The place in `xs` that is spoken of."""
    own: int | None = None
    """The place of the reader's own permutation."""
    guide: tuple[str, float] | None = None
    """A level to rule across, with its name."""
    in_percent: bool = True

    @property
    def is_bars(self) -> bool:
        return len(self.series) == 1

    @property
    def tallest(self) -> float:
        return max(max(series.heights) for series in self.series)

    def labelled(self, room: float) -> list[int]:
        """The places to number, at round steps, when each has `room` characters."""
        need = len(f"{self.xs[-1]:,}") + 1
        every = next(each for each in _round_numbers(1) if each * room >= need)
        places = [at for at, x in enumerate(self.xs) if x // self.xs.step % every == 0]
        return places or [0]

    def levels(self) -> list[float]:
        """Round heights from 0 to the first at or above the tallest."""
        tallest = self.tallest or 1
        least = 10 ** math.floor(math.log10(tallest / 5)) if self.in_percent else 1
        step = next(each for each in _round_numbers(least) if 5 * each >= tallest)
        return [step * k for k in range(math.ceil(tallest / step - 1e-9) + 1)]

    def label(self, height: float) -> str:
        return f"{100 * height:.3g}%" if self.in_percent else f"{height:,.0f}"


def _round_numbers(least: float) -> list[float]:
    return [least * digit * 10**power for power in range(6) for digit in (1, 2, 5)]
