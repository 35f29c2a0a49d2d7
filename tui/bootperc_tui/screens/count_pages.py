"""What each page of the counts screen says. These run in a thread when n is large."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from rich.segment import Segment

from bootperc import (
    Cell,
    Census,
    Permutation,
    PermutationClass,
    Run,
    count,
    count_by_tiles,
    decimal,
    limits,
    sample,
)
from bootperc.limits import Progress
from bootperc_tui import wording
from bootperc_tui.derivations import half_lemma_derivation, kings_derivation
from bootperc_tui.drawing.brackets import bracket_lines
from bootperc_tui.drawing.charts import density_plot, tile_bars
from bootperc_tui.drawing.grid import grid_lines
from bootperc_tui.drawing.sheet import Line, centred, keyed, padded, wrapped
from bootperc_tui.drawing.viewport import Viewport, fitted
from bootperc_tui.palette import Palette, ink
from bootperc_tui.scene import Scene
from bootperc_tui.tallies import INSTANT_N, Tallies, tallies, tally_table


@dataclass(frozen=True)
class Question:
    """Everything that a page depends on."""

    n: int
    kind: PermutationClass
    permutation: Permutation
    censuses: Mapping[int, Census]
    width: int
    height: int
    palette: Palette

    def prose(self, text: str) -> list[Line]:
        return wrapped(keyed(text, self.palette), self.width)


def table_sizes(n: int, height: int) -> range:
    """The sizes that the table has rows for."""
    if n > limits.SLOW_COUNTS:
        return range(n, n + 1)
    rows = max(height - 8, 1)
    first = min(max(n - rows + 3, 1), n)
    return range(
        first, min(first + rows, (INSTANT_N if n <= INSTANT_N else limits.SLOW_COUNTS) + 1)
    )


def table(ask: Question, progress: Progress) -> list[Line]:
    palette, muted, sizes = ask.palette, ink(ask.palette.muted), table_sizes(ask.n, ask.height)
    rows: Mapping[int, Tallies]
    if ask.n > limits.SLOW_COUNTS:
        rows = {ask.n: tallies(ask.n, progress)}
    else:
        known = tally_table(INSTANT_N if ask.n <= INSTANT_N else limits.SLOW_COUNTS)
        rows = {size: known[size - 1] for size in sizes}
    margin = len(str(sizes[-1])) + 1
    room = max((ask.width - margin - 3) // 5 - 1, 12)

    def text(size: int, kind: PermutationClass) -> str:
        return (
            wording.shortened(rows[size][kind].digits, room)
            if kind in rows[size]
            else "past its limit"
        )

    room = max(room, *(len(text(sizes[-1], kind)) for kind in PermutationClass))
    # Where the columns do not all fit, those around the chosen one show.
    fit, kinds = max((ask.width - margin - 2) // (room + 1), 1), list(PermutationClass)
    start = min(max(kinds.index(ask.kind) - fit + 1, 0), max(len(kinds) - fit, 0))
    names = {kind: wording.CLASSES[kind] for kind in kinds[start : start + fit]}
    words = (
        name.words if len(name.words) <= room else name.words.replace("indecomposable", "indec.")
        for name in names.values()
    )
    lines = [
        [Segment(" " * margin + "".join(f" {word:>{room}}" for word in words), ink(bold=True))],
        [
            Segment(
                "n".rjust(margin)
                + "".join(f" {f'{name.symbol} {name.oeis}':>{room}}" for name in names.values()),
                muted,
            )
        ],
    ]
    for size in sizes:
        line = [
            Segment(f"{size:>{margin}}", ink(palette.accent, bold=True) if size == ask.n else muted)
        ]
        for kind in names:
            chosen = (size, kind) == (ask.n, ask.kind)
            style = palette.chip(palette.accent) if chosen else ink(bold=size == ask.n)
            line += Segment(" "), Segment(text(size, kind).rjust(room), style)
        lines.append(line)
    shares = (rows[ask.n][kind].density if kind in rows[ask.n] else "" for kind in names)
    lines += [
        [],
        [
            Segment(
                "÷n!"[:margin].rjust(margin) + "".join(f" {share:>{room}}" for share in shares),
                muted,
            )
        ],
    ]
    return [*lines, *_census_lines(ask, list(names), margin, room)]


def _census_lines(
    ask: Question, kinds: list[PermutationClass], margin: int, room: int
) -> list[Line]:
    n, found = ask.n, ask.censuses.get(ask.n)
    if found is None:
        offer = f"`c` runs a census: it merges tiles in all {n}! permutations, with no formula."
        return [
            [],
            *ask.prose(
                offer if n <= limits.CENSUS else f"The census runs up to n = {limits.CENSUS}."
            ),
        ]
    agrees = list(found.by_tiles) == count_by_tiles(n) and all(
        found.count(kind) == count(n, kind) for kind in PermutationClass
    )
    style = ink(ask.palette.good if agrees else ask.palette.warning, bold=True)
    numbers = "".join(f" {found.count(kind):>{room},}" for kind in kinds)
    verdict = f"The census of n = {n} {'agrees with' if agrees else 'differs from'} the formulas."
    return [
        [Segment(("✓" if agrees else "✗").rjust(margin) + numbers, style)],
        *wrapped([Segment(verdict, style)], ask.width),
    ]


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
    left = _mirror_panel("π" if mine else "an example", example, half, height, ask.palette)
    right = _mirror_panel("its reversal", example.reversal(), half, height, ask.palette)
    return [*lines, [], *(padded(a, half) + b for a, b in zip(left, right, strict=True))]


def _mirror_panel(
    name: str, permutation: Permutation, width: int, height: int, palette: Palette
) -> list[Line]:
    """The two tiles of the last merge, under the finished bracketing."""
    run, n = Run(permutation), permutation.n
    run.advance("merge")
    bracketing = bracket_lines(Scene(run.frame(), palette), width - 2, 1)
    run.undo()
    frame = run.frame()
    scene = Scene(replace(frame, previous=frame.configuration), palette)
    grid = grid_lines(
        scene, Viewport.of(n, width, height - 2, fitted(n, width, height - 2), Cell(1, 1))
    )
    kind = "indecomposable" if permutation.is_indecomposable else "decomposable"
    lines = [centred([Segment(f"{name}: {kind}", ink(bold=True))], width), *bracketing, *grid]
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
    "Table": (table, limits.COUNTS),
    "Densities": (densities, limits.PERMUTATION),
    "Tiles": (tiles, limits.SLOW_COUNTS),
    "Half-lemma": (half_lemma, limits.SLOW_METHODS),
    "Kings": (kings, limits.SLOW_METHODS),
}
"""Each page, with the largest n that it can show."""
