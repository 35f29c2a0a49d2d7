"""The stated limits, and the check that enforces them."""

from collections.abc import Callable
from typing import SupportsIndex, TypeAlias

from bootperc.errors import BootpercError, LimitError, whole

__all__ = [
    "CELL_TABLES",
    "CENSUS",
    "CHOSEN_MERGES",
    "COUNTS",
    "COUNT_ROWS",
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
"""The largest permutation."""
INPUT_BYTES = 64 * 2**20
"""The longest text or file that is read, and so the longest JSON trace that is written."""
MATRIX_INPUT = 2_000
"""The largest n that is read or returned as a whole matrix."""
NESTING = 100
"""The most levels in a typed inflation or sum."""
TRACE_STEPS = 500_000
"""The most steps in a JSON trace."""
REPLAY = 10_000_000_000
"""The most work in the stretches of a trace: a round counts n, and any step at least 2,000."""
CHOSEN_MERGES = 200_000_000
"""The most merges chosen by hand in a trace, times n."""
TREES = 100_000
"""The largest n for which `analyze` and the explorer count the trees."""
CELL_TABLES = 300
"""The largest n for a table of every cell, and so for the overlay of L(c)."""
FIGURE_FRAMES = 100
"""The most frames in a figure. A GIF of more picks this many."""
FIGURE_PIXELS = 8_000
"""The longest side of a PNG. A GIF's is a quarter of it."""
FIGURE_DIGITS = 40_000
"""The most digits on one page of a figure in the digits style."""
GIF_DIGITS = 2_000_000
"""The most digits in all the frames of a GIF."""
FIGURE_WALK = 1_000_000_000
"""The most steps times n that a figure takes one by one, as it does random mutations."""
PAPER_STEPS = 10_000
"""The most steps of an argument that are printed as text. Past n = 10,000, fewer in proportion."""
SLIDE_REPEATS = 40
"""The most like steps of an argument that get a slide. Of more, this many are picked."""
COUNTS = 100_000
"""The largest n for n!, p_n, q_n and a_n."""
SLOW_COUNTS = 1_000
"""The largest n for I_n and T(n, m)."""
SLOW_METHODS = 1_000
"""The largest n for the half-lemma recurrence and the three explicit formulas for a_n."""
COUNT_ROWS = 10_000
"""The most rows in a table of counts."""
SERIES_ORDER = 300
"""The highest order of the series identities."""
SAMPLES = 100_000
"""The largest n for sampling and listing a class."""
SAMPLED_ENTRIES = 1_000_000_000
"""The most members in a sampled distribution, times n or 1,000 if that is more."""
TRIANGLE_ROWS = 300
"""The largest n for the distributions of every size up to n."""
SEARCH = 11
"""The largest n for listing the members of a class that have a value."""
FULL_SEARCH = 13
"""The same, for the two classes of full permutations."""
CENSUS = 12
"""The largest n for the census."""

Progress: TypeAlias = Callable[[float], None]
"""Told now and then which fraction of long work is done. It cancels the work by raising."""


def no_progress(fraction: float) -> None:
    """The `Progress` of a caller who is not watching."""


def portion(progress: Progress, start: float, stop: float) -> Progress:
    """The `Progress` of one part of some work, which lies between two fractions of the whole."""
    return lambda fraction: progress(start + (stop - start) * fraction)


def check_size(n: SupportsIndex, limit: int, what: str, *, least: int = 1) -> int:
    """n as an `int`, refused outside `least`..`limit`; `what` names the work in the message."""
    if isinstance(n, bool):
        raise BootpercError("n must be a whole number, not bool.")
    n = whole(n, "n")
    if n < least:
        raise BootpercError(f"n must be at least {least} for {what}.")
    if n > limit:
        asked = f"n = {n:,}" if n < 10**18 else "That n"
        raise LimitError(f"{asked} is past the limit of {limit:,} for {what}.")
    return n
