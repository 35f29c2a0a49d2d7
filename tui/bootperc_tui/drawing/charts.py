"""The pictures of the counts screen."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import pairwise

from rich.segment import Segment

from bootperc import PermutationClass, count_by_tiles, counts_upto, decimal
from bootperc.figures import wording
from bootperc.figures.colours import Palette
from bootperc_tui.drawing.inks import chip, ink
from bootperc_tui.drawing.lines import CharGrid, Line

_SERIES = {
    PermutationClass.INDECOMPOSABLE: ("▲", "→ 1"),
    PermutationClass.FULL_INDECOMPOSABLE: ("○", "→ 0"),
    PermutationClass.FULL: ("●", "→ 0"),
    PermutationClass.NO_GROWTH: ("■", "→ e⁻² ≈ 13.5%"),
}
_EIGHTHS = " ▏▎▍▌▋▊▉"
_BRAILLE_DOTS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))


def density_plot(n: int, width: int, height: int, palette: Palette) -> list[Line]:
    """Each class as a share of all permutations, for the first sizes, with n marked."""
    last = min(max(n + 2, 16), max((width - 8) // 2, 2))
    pitch, rows = max((width - 8) // (last - 1), 1), max(height - 4, 3)
    chars, muted = CharGrid(width, rows + 4), ink(palette.muted)
    left, right = 6, 6 + pitch * (last - 1)

    def y_of(share: float) -> float:
        return (1 - share) * (rows - 1)

    for y in range(rows):
        chars.put(left - 1, y, "│", muted)
    for percent in (0, 25, 50, 75, 100):
        chars.put(0, round(y_of(percent / 100)), f"{percent:>3}% ┤", muted)
    limit = round(y_of(math.exp(-2)))
    chars.put(0, limit, " e⁻² ┤" + "╌" * (right - left + 1), muted)
    chars.put(left - 1, rows, "└" + "─" * (right - left + 1), muted)
    chars.put(2, rows + 1, "n", muted)
    for size in range(1, last + 1):
        if size == n or pitch > 2 or (size % 5 == 0 and abs(size - n) > 1):
            style = chip(palette, palette.accent) if size == n else muted
            chars.put(left + pitch * (size - 1), rows + 1, str(size), style)
    curves = {
        kind: [
            y_of(part / whole)
            for part, whole in zip(counts_upto(last, kind), counts_upto(last), strict=True)
        ]
        for kind in _SERIES
    }
    styles = {
        kind: ink(palette.tiles[at % len(palette.tiles)])
        for kind, at in zip(_SERIES, (3, 4, 0, 1), strict=True)
    }
    for kind, curve in curves.items():
        for (x, y), dots in _dotted(curve, pitch).items():
            chars.put(left + x, y, chr(0x2800 + dots), styles[kind])
    x = 0 if width < 90 else left
    for kind, (mark, tends) in _SERIES.items():
        for at, level in enumerate(curves[kind]):
            chars.put(left + pitch * at, round(level), mark, styles[kind])
        text = f"{mark} {wording.CLASSES[kind].within(width // 6)} {tends}"
        chars.put(x, rows + 3, text, styles[kind])
        x += len(text) + 3
    return chars.lines()


def _dotted(levels: Sequence[float], pitch: int) -> Mapping[tuple[int, int], int]:
    """The Braille dots, by character, of a line through points `pitch` characters apart."""
    dots: dict[tuple[int, int], int] = {}
    for at, (a, b) in enumerate(pairwise(levels)):
        steps = max(2 * pitch, round(4 * abs(b - a)))
        for step in range(steps):
            x, half = divmod(round(2 * pitch * (at + step / steps)), 2)
            y, quarter = divmod(int(4 * (a + (b - a) * step / steps + 0.5)), 4)
            dots[x, y] = dots.get((x, y), 0) | _BRAILLE_DOTS[half][quarter]
    return dots


def bar(share: float | Fraction, room: int) -> str:
    """Any share but 0 shows."""
    eighths = max(int(8 * room * share), share > 0)
    return "█" * (eighths // 8) + _EIGHTHS[eighths % 8].strip()


def tile_bars(n: int, marked: int | None, width: int, height: int, palette: Palette) -> list[Line]:
    """T(n, m) as bars. If they do not all fit, the negligible middle is folded."""
    row = count_by_tiles(n)
    most, whole, muted = max(row), sum(row), ink(palette.muted)
    shown = sorted({1, marked or 1, *range(max(n - max(height - 5, 8) + 1, 1), n + 1)})
    if len(shown) + 2 >= n:
        shown = list(range(1, n + 1))
    numbers = {m: wording.shortened(decimal(row[m - 1]), 20) for m in shown}
    shares = {m: wording.density(row[m - 1], whole) for m in shown}
    digits, share = (max(map(len, texts.values())) for texts in (numbers, shares))
    room = max(width - len(str(n)) - digits - share - 26, 4)
    lines: list[Line] = []
    for before, m in pairwise((0, *shown)):
        if m - before > 1:
            lines.append([Segment(f"  ⋯ m = {before + 1} to {m - 1}, folded", muted)])
        name = " full" * (m == 1) + " no-growth" * (m == n)
        lines.append(
            [
                Segment(f"m = {m:>{len(str(n))}}  ", muted),
                Segment(f"{numbers[m]:>{digits}} ", ink(bold=m == marked)),
                Segment(f" {shares[m]:>{share}} ", muted),
                Segment(
                    bar(Fraction(row[m - 1], most), room),
                    ink(palette.accent if m == marked else palette.tiles[0]),
                ),
                Segment(" ◀ π" * (m == marked), ink(palette.accent, bold=True)),
                Segment(name, muted),
            ]
        )
    return lines
