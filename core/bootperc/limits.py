"""The limits on the size of a request.

A request past most of them raises `LimitError` at once. `TREES` and `SLIDE_REPEATS` only cut down
what is shown.

Permutations and their input:

- `PERMUTATION`: the most entries in a permutation.
- `INPUT_BYTES`: the longest text or file that is read, and so the longest JSON trace.
- `MATRIX_INPUT`: the largest n that is read or returned as a whole matrix.
- `NESTING`: the most levels of brackets in a typed inflation or sum.
- `TREES`: the largest n for which `analyze` and the explorer count the trees.
- `CELL_TABLES`: the largest n for a table of every cell, and so for the overlay of L(c).

JSON traces:

- `TRACE_STEPS`: the most steps that a trace lists one by one.
- `REPLAY`: the most work in replaying a trace's stretches, each of which stands for many steps of
  one kind. A round counts as n, and any step as at least 2,000.
- `CHOSEN_MERGES`: the bound on n times the number of merges that were chosen by hand.

Figures and documents:

- `FIGURE_FRAMES`: the most frames in a figure. A GIF of a longer run picks this many.
- `FIGURE_PIXELS`: the longest side of a PNG. A GIF's longest side is a quarter of it.
- `FIGURE_DIGITS`: the most digits on one page of a figure in the digits style.
- `GIF_DIGITS`: the most digits in all the frames of a GIF.
- `FIGURE_WALK`: the bound on n times the number of steps that a figure must take one by one,
  as it must take random mutations. An n below 2,000 counts as 2,000.
- `PAPER_STEPS`: the most repetitions of the steps of an argument that are printed as text. Past
  n = 10,000 it is lowered in proportion.
- `SLIDE_REPEATS`: the most repetitions of one step of an argument that get a slide each.
- `EXERCISES`: the most exercises on one worksheet.

Counting:

- `COUNTS`: the largest n for counting a class, other than the indecomposable permutations.
- `SLOW_COUNTS`: the largest n for counting those, and for counting by the number of tiles.
- `SLOW_METHODS`: the largest n for the half-lemma recurrence, and for the three explicit
  formulas for the number of kings.
- `COUNT_ROWS`: the most rows in a table of counts.
- `SERIES_ORDER`: the highest order to which the series identities are expanded.
- `CENSUS`: the largest n for the census.
- `SAMPLES`: the largest n for sampling or listing a class, and for a distribution.
- `SAMPLED_ENTRIES`: the bound on n times the size of a sampled distribution. An n below 1,000
  counts as 1,000.
- `TRIANGLE_ROWS`: the largest n for the distributions of every size up to n.
- `SEARCH`: the largest n for listing the members of a class that have a given value.
- `FULL_SEARCH`: the same, for the two classes of full permutations.

>>> from bootperc import limits
>>> limits.CENSUS
12
"""

from collections.abc import Callable
from typing import SupportsIndex, TypeAlias

from bootperc.errors import BootpercError, LimitError, checked_integer

__all__ = [
    "CELL_TABLES",
    "CENSUS",
    "CHOSEN_MERGES",
    "COUNTS",
    "COUNT_ROWS",
    "EXERCISES",
    "FIGURE_DIGITS",
    "FIGURE_FRAMES",
    "FIGURE_PIXELS",
    "FIGURE_WALK",
    "FULL_SEARCH",
    "GIF_DIGITS",
    "INPUT_BYTES",
    "MATRIX_INPUT",
    "NESTING",
    "PAPER_STEPS",
    "PERMUTATION",
    "REPLAY",
    "SAMPLED_ENTRIES",
    "SAMPLES",
    "SEARCH",
    "SERIES_ORDER",
    "SLIDE_REPEATS",
    "SLOW_COUNTS",
    "SLOW_METHODS",
    "TRACE_STEPS",
    "TREES",
    "TRIANGLE_ROWS",
]

PERMUTATION = 1_000_000
INPUT_BYTES = 64 * 2**20
MATRIX_INPUT = 2_000
NESTING = 100
TREES = 100_000
CELL_TABLES = 300

TRACE_STEPS = 500_000
REPLAY = 10_000_000_000
CHOSEN_MERGES = 200_000_000

FIGURE_FRAMES = 100
FIGURE_PIXELS = 8_000
FIGURE_DIGITS = 40_000
GIF_DIGITS = 2_000_000
FIGURE_WALK = 1_000_000_000
PAPER_STEPS = 10_000
SLIDE_REPEATS = 40
EXERCISES = 50

COUNTS = 100_000
SLOW_COUNTS = 1_000
SLOW_METHODS = 1_000
COUNT_ROWS = 10_000
SERIES_ORDER = 300
CENSUS = 12
SAMPLES = 100_000
SAMPLED_ENTRIES = 1_000_000_000
TRIANGLE_ROWS = 300
SEARCH = 11
FULL_SEARCH = 13

_TOO_LONG_TO_QUOTE = 10**18

Progress: TypeAlias = Callable[[float], None]
"""A function that long work calls with the fraction done. It can cancel the work by raising."""


def no_progress(fraction: float) -> None:
    """Do nothing. This is the `Progress` of a caller who is not watching."""


def portion(progress: Progress, start: float, stop: float) -> Progress:
    """Return the `Progress` for one part of some work.

    As the part goes from 0 to 1, `progress` is told the fractions from `start` to `stop`.
    """
    return lambda fraction: progress(start + (stop - start) * fraction)


def check_size(n: SupportsIndex, limit: int, what: str, *, least: int = 1) -> int:
    """Return n as an `int`, or raise an error unless it is from `least` to `limit`.

    `what` names the work in the message, as in "the census".
    """
    if isinstance(n, bool):
        raise BootpercError("n must be a whole number, not bool.")
    n = checked_integer(n, "n")
    if n < least:
        raise BootpercError(f"n must be at least {least} for {what}.")
    if n > limit:
        asked = f"n = {n:,}" if n < _TOO_LONG_TO_QUOTE else "That n"
        raise LimitError(f"{asked} is past the limit of {limit:,} for {what}.")
    return n
