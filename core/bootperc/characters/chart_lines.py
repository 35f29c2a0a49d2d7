"""A chart in characters: upright bars, or dotted curves."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from bootperc.characters.lines import CharGrid, Line, Segment, centred, ink, padded
from bootperc.pages.chart import Chart
from bootperc.pages.palette import Palette

AXIS = 8
"""The characters for the shares and their rule."""
_EIGHTHS = " ▁▂▃▄▅▆▇█"
_POINTS = "●○▲■"
_BRAILLE_DOTS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))
_WIDEST_PITCH = 8
_LOWEST_NAMED = 7
"""In fewer lines, the names of the axes would push out the axis itself."""


def columns(chart: Chart, width: int) -> range:
    """Where each x begins. They are `step` characters apart."""
    room = max(width - AXIS - 1, 1)
    pitch = min(max(room // len(chart.xs), 1), _WIDEST_PITCH)
    left = AXIS + max(room - pitch * len(chart.xs), 0) // 2
    return range(left, left + pitch * len(chart.xs), pitch)


def chart_lines(chart: Chart, palette: Palette, width: int, height: int) -> list[Line]:
    """Draw the chart, with the names of its axes above and beneath it."""
    if height < _LOWEST_NAMED:
        return _plot(chart, palette, width, height)
    starts = columns(chart, width)
    muted = ink(palette.muted)
    indent = min(starts.start - AXIS + 1, max(width - len(chart.y_name), 0))
    y_name = [Segment(" " * indent + chart.y_name, muted)]
    x_name = centred([Segment(chart.x_name, muted)], min(starts.start + starts.stop, width))
    *plot, last = _plot(chart, palette, width, height - 2)
    # The last line has the key to the curves, or else any π that points at a bar.
    beneath = [last, x_name] if chart.own is not None else [x_name, last]
    return [padded(line, width) for line in (y_name, *plot, *beneath)]


def _plot(chart: Chart, palette: Palette, width: int, height: int) -> list[Line]:
    starts, rows, muted = columns(chart, width), max(height - 3, 2), ink(palette.muted)
    chars, left, pitch = CharGrid(width, rows + 3), starts.start, starts.step
    middles = [x + (_thickness(pitch) - 1) // 2 for x in starts]
    for y in range(rows):
        chars.put(left - 1, y, "│", muted)
    chars.put(left - 1, rows, "└" + "─" * (starts.stop - left), muted)
    for at in chart.labelled(pitch):
        label = f"{chart.xs[at]:,}"
        if (start := middles[at] - (len(label) - 1) // 2) <= width - len(label):
            chars.put(middles[at], rows, "┬", muted)
            chars.put(start, rows + 1, label, muted)
    (_bars if chart.is_bars else _curves)(chars, chart, palette, starts, rows)
    if chart.picked is not None:
        chars.put(middles[chart.picked], rows, "▲", ink(palette.accent, bold=True))
    if chart.own is not None:
        chars.put(middles[chart.own], rows + 2, "π", ink(_own_colour(palette), bold=True))
    return chars.lines()


def _thickness(pitch: int) -> int:
    return pitch - (pitch > 2)


def _own_colour(palette: Palette) -> str:
    return palette.foreground if palette.flat else palette.good


def _bars(chars: CharGrid, chart: Chart, palette: Palette, starts: range, rows: int) -> None:
    tallest, thick = chart.tallest, _thickness(starts.step)
    chars.put(starts.start - AXIS, 0, f"{chart.label(tallest)} ┤".rjust(AXIS), ink(palette.muted))
    colours = {chart.own: _own_colour(palette), chart.picked: palette.accent}
    for at, (x, share) in enumerate(zip(starts, chart.series[0].heights, strict=True)):
        style = ink(colours.get(at, palette.tiles[0]))
        eighths = max(int(8 * rows * (share / tallest)), share > 0)
        for level in range(-(-eighths // 8)):
            chars.put(x, rows - 1 - level, _EIGHTHS[min(eighths - 8 * level, 8)] * thick, style)


def _curves(chars: CharGrid, chart: Chart, palette: Palette, starts: range, rows: int) -> None:
    levels, muted, left = chart.levels(), ink(palette.muted), starts.start
    first = left + (_thickness(starts.step) - 1) // 2

    def y_of(share: float) -> float:
        return (1 - share / levels[-1]) * (rows - 1)

    for level in levels:
        chars.put(left - AXIS, round(y_of(level)), f"{chart.label(level)} ┤".rjust(AXIS), muted)
    if chart.guide:
        name, level = chart.guide
        rule = f"{name} ┤".rjust(AXIS) + "╌" * (starts.stop - left)
        chars.put(left - AXIS, round(y_of(level)), rule, muted)
    styles = [ink(palette.tiles[at % len(palette.tiles)]) for at in range(len(chart.series))]
    for series, style in zip(chart.series, styles, strict=True):
        for (x, y), dots in _dotted(list(map(y_of, series.heights)), starts.step).items():
            chars.put(first + x, y, chr(0x2800 + dots), style)
    x = max(chars.width - sum(len(series.name) + 5 for series in chart.series), 0) // 2
    for series, style, point in zip(chart.series, styles, _POINTS, strict=False):
        for at, share in enumerate(series.heights):
            chars.put(first + starts.step * at, round(y_of(share)), point, style)
        chars.put(x, rows + 2, f"{point} {series.name}", style)
        x += len(series.name) + 5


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
