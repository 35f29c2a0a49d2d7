"""Draws a chart in characters: as upright bars, or as curves of Braille dots.

From the top, a chart has the name of its y axis, the plot, the x axis, the labels of the x axis,
and then the name of the x axis and a footer. The footer holds the key to the curves, or a π under
the bar of the reader's own permutation. `pages.chart.Chart` explains the fields that are drawn.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from bootperc.characters.lines import CharGrid, Line, Segment, centred, ink, padded
from bootperc.pages.chart import Chart
from bootperc.pages.palette import Palette

Y_AXIS_WIDTH = 8
"""The width of the y axis, with its labels."""
_WIDEST_PITCH = 8
"""The pitch is the number of characters from one x value to the next."""
_LINES_UNDER_PLOT = 3
"""The x axis, its labels and the footer."""
_LEAST_HEIGHT_FOR_NAMES = 7
"""In fewer lines, the names of the axes would push out the axis itself."""
_EIGHTHS = " ▁▂▃▄▅▆▇█"
_POINT_SYMBOLS = "●○▲■"
_KEY_SPACING = 3

# A Braille character is a grid of dots, two wide and four tall. Its code is that of the blank one,
# plus a bit for each dot. The bits are listed by column, and then from the top.
_BLANK_BRAILLE = 0x2800
_BRAILLE_BITS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))
_DOTS_ACROSS = 2
_DOTS_DOWN = 4


def x_positions(chart: Chart, width: int) -> range:
    """Return the screen column at which each of the chart's x values begins."""
    room = max(width - Y_AXIS_WIDTH - 1, 1)
    count = len(chart.xs)
    pitch = min(max(room // count, 1), _WIDEST_PITCH)
    left = Y_AXIS_WIDTH + max(room - pitch * count, 0) // 2
    return range(left, left + pitch * count, pitch)


def chart_lines(chart: Chart, palette: Palette, width: int, height: int) -> list[Line]:
    """Draw the chart, with the names of its axes if there is room for them."""
    if height < _LEAST_HEIGHT_FOR_NAMES:
        return _Plot(chart, palette, width, height).draw()
    *plot, footer = _Plot(chart, palette, width, height - 2).draw()

    starts = x_positions(chart, width)
    muted = ink(palette.muted)
    over_y_labels = starts.start - Y_AXIS_WIDTH + 1
    largest_indent = max(width - len(chart.y_name), 0)
    indent = min(over_y_labels, largest_indent)
    y_name = [Segment(" " * indent + chart.y_name, muted)]
    # To centre the name under the plot, the plot's left margin is counted on its right too.
    width_with_margins = min(starts.stop + starts.start, width)
    x_name = centred([Segment(chart.x_name, muted)], width_with_margins)

    # A π must stay close under the bar that it points at, whereas a key comes last.
    if chart.own is None:
        lines = [y_name, *plot, x_name, footer]
    else:
        lines = [y_name, *plot, footer, x_name]
    return [padded(line, width) for line in lines]


class _Plot:
    """Draws all of a chart but the names of its axes."""

    def __init__(self, chart: Chart, palette: Palette, width: int, height: int) -> None:
        self._chart = chart
        self._palette = palette
        self._muted = ink(palette.muted)
        self._own_colour = palette.foreground if palette.flat else palette.good

        self._plot_height = max(height - _LINES_UNDER_PLOT, 2)
        self._axis_y = self._plot_height
        self._footer_y = self._axis_y + 2
        self._canvas = CharGrid(width, self._plot_height + _LINES_UNDER_PLOT)

        self._starts = x_positions(chart, width)
        self._pitch = self._starts.step
        # Bars leave a space between them, unless that would make them one character thin.
        self._bar_width = self._pitch - 1 if self._pitch > 2 else self._pitch
        self._middles = [x + (self._bar_width - 1) // 2 for x in self._starts]

    def draw(self) -> list[Line]:
        chart = self._chart
        self._draw_axes()
        if chart.is_bars:
            self._draw_bars()
        else:
            self._draw_curves()
        if chart.picked is not None:
            style = ink(self._palette.accent, bold=True)
            self._canvas.put(self._middles[chart.picked], self._axis_y, "▲", style)
        if chart.own is not None:
            style = ink(self._own_colour, bold=True)
            self._canvas.put(self._middles[chart.own], self._footer_y, "π", style)
        return self._canvas.lines()

    def _draw_axes(self) -> None:
        canvas = self._canvas
        left = self._starts.start
        for y in range(self._plot_height):
            canvas.put(left - 1, y, "│", self._muted)
        canvas.put(left - 1, self._axis_y, "└" + "─" * (self._starts.stop - left), self._muted)

        for index in self._chart.labelled_indexes(self._pitch):
            label = f"{self._chart.xs[index]:,}"
            tick_x = self._middles[index]
            label_x = tick_x - (len(label) - 1) // 2
            if label_x + len(label) <= canvas.width:
                canvas.put(tick_x, self._axis_y, "┬", self._muted)
                canvas.put(label_x, self._axis_y + 1, label, self._muted)

    def _draw_y_tick(self, y: int, label: str) -> None:
        self._canvas.put(
            self._starts.start - Y_AXIS_WIDTH, y, f"{label} ┤".rjust(Y_AXIS_WIDTH), self._muted
        )

    def _draw_bars(self) -> None:
        chart = self._chart
        tallest = chart.tallest
        self._draw_y_tick(0, chart.label(tallest))
        for index, value in enumerate(chart.series[0].heights):
            eighths = int(8 * self._plot_height * (value / tallest))
            if value > 0:
                eighths = max(eighths, 1)  # however small, it must not look like 0
            style = ink(self._bar_colour(index))
            for level in range(math.ceil(eighths / 8)):
                text = _EIGHTHS[min(eighths - 8 * level, 8)] * self._bar_width
                self._canvas.put(self._starts[index], self._axis_y - 1 - level, text, style)

    def _bar_colour(self, index: int) -> str:
        if index == self._chart.picked:
            return self._palette.accent
        if index == self._chart.own:
            return self._own_colour
        return self._palette.tiles[0]

    def _draw_curves(self) -> None:
        chart = self._chart
        canvas = self._canvas
        levels = chart.levels()

        def y_of(value: float) -> float:
            return (1 - value / levels[-1]) * (self._plot_height - 1)

        for level in levels:
            self._draw_y_tick(round(y_of(level)), chart.label(level))
        if chart.guide:
            name, level = chart.guide
            rule = f"{name} ┤".rjust(Y_AXIS_WIDTH) + "╌" * (self._starts.stop - self._starts.start)
            canvas.put(self._starts.start - Y_AXIS_WIDTH, round(y_of(level)), rule, self._muted)

        hues = self._palette.tiles
        styles = [ink(hues[index % len(hues)]) for index in range(len(chart.series))]
        for series, style in zip(chart.series, styles, strict=True):
            ys = [y_of(value) for value in series.heights]
            for (x, y), bits in _braille_curve(ys, self._pitch).items():
                canvas.put(self._middles[0] + x, y, chr(_BLANK_BRAILLE + bits), style)

        # The points come after all the curves, so that no curve hides one. A series gets points
        # and an entry in the key only if there is one of `_POINT_SYMBOLS` left for it.
        key_width = sum(len(f"● {series.name}") + _KEY_SPACING for series in chart.series)
        key_x = max(canvas.width - key_width, 0) // 2
        for series, style, symbol in zip(chart.series, styles, _POINT_SYMBOLS, strict=False):
            for x, value in zip(self._middles, series.heights, strict=True):
                canvas.put(x, round(y_of(value)), symbol, style)
            entry = f"{symbol} {series.name}"
            canvas.put(key_x, self._footer_y, entry, style)
            key_x += len(entry) + _KEY_SPACING


def _braille_curve(ys: Sequence[float], pitch: int) -> Mapping[tuple[int, int], int]:
    """Join points by straight dotted lines, and return the Braille bits for each character (x, y).

    Point i is at x = i × `pitch` and y = `ys[i]`, measured in characters and lines.
    """
    bits: dict[tuple[int, int], int] = {}
    for index, (start_y, end_y) in enumerate(pairwise(ys)):
        # One step for each dot, in whichever direction the line is longer.
        steps = max(_DOTS_ACROSS * pitch, round(_DOTS_DOWN * abs(end_y - start_y)))
        for step in range(steps):
            dot_x = round(_DOTS_ACROSS * pitch * (index + step / steps))
            exact_y = start_y + (end_y - start_y) * step / steps
            dot_y = int(_DOTS_DOWN * (exact_y + 0.5))  # a whole y is the middle of its line
            x, dot_column = divmod(dot_x, _DOTS_ACROSS)
            y, dot_row = divmod(dot_y, _DOTS_DOWN)
            bits[x, y] = bits.get((x, y), 0) | _BRAILLE_BITS[dot_column][dot_row]
    return bits
