"""What each page of the counts screen says. These run in a thread when n is large."""

from collections.abc import Callable

from rich.segment import Segment

from bootperc import (
    limits,
    sample,
)
from bootperc.limits import Progress
from bootperc.proofs import reversal
from bootperc.proofs.kings import KingsSums
from bootperc.proofs.slides import Slide
from bootperc_tui.drawing.charts import density_plot, tile_bars
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import Line, wrapped
from bootperc_tui.drawing.slides import slide_lines
from bootperc_tui.screens.count_table import Question, count_table


def densities(ask: Question, progress: Progress) -> list[Line]:
    lines = ask.prose("Each class as a share of all n! permutations.")
    return [*lines, [], *density_plot(ask.n, ask.width, ask.height - len(lines) - 1, ask.palette)]


def tiles(ask: Question, progress: Progress) -> list[Line]:
    n = ask.n
    marked = len(ask.permutation.tiles) if ask.permutation.n == n else None
    lines = ask.prose(
        f"T({n}, m): the permutations of {n} that end as m tiles. Each is a no-growth permutation "
        "of m with a full one in each tile, so none has 2 or 3."
    )
    return [*lines, [], *tile_bars(n, marked, ask.width, ask.height - len(lines) - 1, ask.palette)]


def half_lemma(ask: Question, progress: Progress) -> list[Line]:
    n, own = ask.n, ask.permutation
    if n == 1:
        return ask.prose("p₁ = q₁ = 1. The half-lemma starts at n = 2.")
    argument = reversal.half_lemma(own if own.n == n and own.is_full else sample(n, "full", seed=n))
    pairing = argument.slide(argument.length - 1)
    lines = ask.prose(f"{pairing.sentence} `W` in the explorer goes on to Theorem 5.1.")
    height = max(ask.height - len(lines) - 1, min(n + 7, 15))
    return [*lines, [], *slide_lines(pairing, ask.palette, ask.width, height)]


def kings(ask: Question, progress: Progress) -> list[Line]:
    sums = KingsSums(ask.n)
    answer = wrapped([Segment(sums.total(8), ink(ask.palette.accent, bold=True))], ask.width)
    table = Slide("", formula=sums.formulas(), table=sums.table())
    return [*answer, [], *slide_lines(table, ask.palette, ask.width, ask.n + 5)]


PAGES: dict[str, tuple[Callable[[Question, Progress], list[Line]], int]] = {
    "Table": (count_table, limits.COUNTS),
    "Densities": (densities, limits.PERMUTATION),
    "Tiles": (tiles, limits.SLOW_COUNTS),
    "Half-lemma": (half_lemma, limits.SLOW_METHODS),
    "Kings": (kings, limits.SLOW_METHODS),
}
"""Each page, with the largest n that it can show."""
