"""What each page of the counts screen says. These run in a thread when n is large."""

from collections.abc import Callable
from dataclasses import replace

from rich.segment import Segment

from bootperc import (
    Cell,
    Run,
    decimal,
    limits,
    sample,
)
from bootperc.figures import wording
from bootperc.figures.colours import Palette
from bootperc.figures.derivations import half_lemma_derivation, kings_derivation
from bootperc.figures.scene import Scene
from bootperc.limits import Progress
from bootperc_tui.drawing.brackets import bracket_lines
from bootperc_tui.drawing.charts import density_plot, tile_bars
from bootperc_tui.drawing.grid import grid_lines
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import Line, centred, padded, wrapped
from bootperc_tui.drawing.viewport import Viewport, fitted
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
    texts = half_lemma_derivation(n, _short, max(2 * ask.width - 60, 20))
    lines = [line for text in texts if text for line in ask.prose(text)]
    if n == 1:
        return lines
    mine = own.n == n and own.is_full
    example = own if mine else sample(n, "full", seed=n)
    half, height = ask.width // 2, max(ask.height - len(lines) - 1, min(n + 6, 14))
    left = _mirror_panel(
        "π" if mine else "an example", Run(example, "right"), half, height, ask.palette
    )
    right = _mirror_panel("its reversal", Run(example.reversal()), half, height, ask.palette)
    return [*lines, [], *(padded(a, half) + b for a, b in zip(left, right, strict=True))]


def _mirror_panel(name: str, run: Run, width: int, height: int, palette: Palette) -> list[Line]:
    """The two tiles of the last merge, under the finished bracketing."""
    permutation, n = run.permutation, run.permutation.n
    run.advance("merge")
    bracketing = bracket_lines(Scene(run.frame(), palette), width - 2, 1)
    run.undo()
    frame = run.frame()
    scene = Scene(replace(frame, previous=frame.configuration), palette)
    grid = grid_lines(
        scene, Viewport.of(n, width, height - 2, fitted(n, width, height - 2), Cell(1, 1))
    )
    kind = "indecomposable" if permutation.is_indecomposable else "decomposable"
    lines = [
        centred([Segment(f"{name}, {run.algorithm}: {kind}", ink(bold=True))], width),
        *bracketing,
        *grid,
    ]
    return (lines + [[]] * height)[:height]


def kings(ask: Question, progress: Progress) -> list[Line]:
    *working, result = kings_derivation(ask.n, _short)
    answer = wrapped([Segment(result, ink(ask.palette.accent, bold=True))], ask.width)
    lines = [line for text in working for line in ask.prose(text)]
    if len(lines) + len(answer) > ask.height:
        lines = [line for line in lines if line]
    # The answer leads if it would otherwise be off the screen.
    leads = len(lines) + len(answer) > ask.height and len(answer) <= 3
    return [*answer, *lines] if leads else [*lines, *answer]


def _short(number: int) -> str:
    return digits if len(digits := decimal(number)) <= 24 else wording.shortened(digits, 24)


PAGES: dict[str, tuple[Callable[[Question, Progress], list[Line]], int]] = {
    "Table": (count_table, limits.COUNTS),
    "Densities": (densities, limits.PERMUTATION),
    "Tiles": (tiles, limits.SLOW_COUNTS),
    "Half-lemma": (half_lemma, limits.SLOW_METHODS),
    "Kings": (kings, limits.SLOW_METHODS),
}
"""Each page, with the largest n that it can show."""
