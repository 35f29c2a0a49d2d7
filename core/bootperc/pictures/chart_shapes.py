"""Draws a chart: bars for one series of numbers, or curves with a key for several.

The plotted area runs from (0, 0) at the top left to (`WIDTH`, `HEIGHT`), in drawing units. The
numbers and names of the axes lie outside it, so those on the left have a negative x.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from bootperc.pages.chart import Chart
from bootperc.pages.palette import Palette
from bootperc.pages.spans import Span
from bootperc.pictures import depths
from bootperc.pictures.shapes import Drawing, Label, Pen, Point, rectangle_outline

WIDTH = 400
HEIGHT = 200

_FONT_SIZE = 10
_GUIDE_FONT_SIZE = 0.8 * _FONT_SIZE
_KEY_FONT_SIZE = 0.85 * _FONT_SIZE
_CHARACTER_WIDTH = 0.55 * _FONT_SIZE

# The room around the plotted area. That on the left also depends on the numbers that stand there.
_TOP_MARGIN = _FONT_SIZE
_RIGHT_MARGIN = 2 * _FONT_SIZE
_BOTTOM_MARGIN = 4 * _FONT_SIZE
_Y_NAME_WIDTH = 2 * _FONT_SIZE
_KEY_HEIGHT = 2 * _FONT_SIZE

# The centres of the lines of text beneath the plotted area.
_X_NUMBERS_Y = HEIGHT + 1.1 * _FONT_SIZE
_X_NAME_Y = HEIGHT + 2.9 * _FONT_SIZE
_KEY_Y = HEIGHT + 4.8 * _FONT_SIZE

_Y_NUMBER_GAP = 1.2
"""The characters of space between a number of the y axis and the plotted area."""
_X_NUMBER_SPACING = 1.3
"""The numbers of the x axis are given this many times the room that they need."""
_TICK_LENGTH = 3

_GRID_LINE_TINT = 0.25
_GRID_LINE_WIDTH = 0.4
_GUIDE_LINE_WIDTH = 0.6
_AXIS_LINE_WIDTH = 0.7
_MARKER_LINE_WIDTH = 1
_CURVE_LINE_WIDTH = 1.2

_BAR_WIDTH_PER_SLOT = 0.84
_MAX_BAR_WIDTH = 40
_MIN_BAR_HEIGHT = 0.8
"""A bar is at least this tall unless its value is 0, so that a tiny value still shows."""
_BAR_LABEL_OFFSET = 0.6 * _FONT_SIZE

_MARKERS: tuple[Sequence[Sequence[Point]], ...] = (
    # A triangle.
    [[(0, -3.4), (3, 2), (-3, 2), (0, -3.4), (3, 2)]],
    # A square, in two outlines so that it looks solid.
    [rectangle_outline(-0.8, -0.8, 0.8, 0.8), rectangle_outline(-1.5, -1.5, 1.5, 1.5)],
    # A cross.
    [[(-2.6, -2.6), (2.6, 2.6)], [(-2.6, 2.6), (2.6, -2.6)]],
    # A diamond.
    [[(0, -3.4), (3.4, 0), (0, 3.4), (-3.4, 0), (0, -3.4), (3.4, 0)]],
)
"""The strokes of each curve's marker, centred on (0, 0). Markers tell the curves apart without
colour. A closed outline repeats its first side, so that every corner is neatly joined."""
_MIN_MARKER_GAP = 16

_KEY_SAMPLE_LENGTH = 18
_KEY_ENTRY_GAP = 12


class _Scale(NamedTuple):
    """Converts a chart's data to drawing units."""

    slot_width: float
    """The width given to each of the chart's xs."""
    top_value: float
    """The value at the top of the y axis."""

    def x(self, index: int) -> float:
        """Return the middle of the slot of one of the chart's xs, counted from 0."""
        return (index + 0.5) * self.slot_width

    def y(self, value: float) -> float:
        return HEIGHT * (1 - value / self.top_value)


def chart_picture(chart: Chart, palette: Palette) -> Drawing:
    """Draw a chart with its axes, and with a key if it has several series."""
    levels = chart.levels()
    scale = _Scale(slot_width=WIDTH / len(chart.xs), top_value=levels[-1])
    longest_y_number = max(len(chart.label(level)) for level in levels)
    left_margin = _Y_NAME_WIDTH + _CHARACTER_WIDTH * (longest_y_number + 2)
    drawing = Drawing(
        corner=(-left_margin, -_TOP_MARGIN),
        width=left_margin + WIDTH + _RIGHT_MARGIN,
        height=_TOP_MARGIN + HEIGHT + _BOTTOM_MARGIN,
    )

    _add_levels(drawing, chart, scale, palette)
    _add_x_numbers(drawing, chart, scale, palette)
    _add_axis_names(drawing, chart, palette, left_margin)
    if chart.guide:
        guide_name, guide_value = chart.guide
        _add_guide(drawing, guide_name, scale.y(guide_value), palette)

    if chart.is_bars:
        _add_bars(drawing, chart, scale, palette)
    else:
        _add_curves(drawing, chart, scale, palette)
        drawing.height += _KEY_HEIGHT
        _add_key(drawing, chart, palette)
    return drawing


def _add_levels(drawing: Drawing, chart: Chart, scale: _Scale, palette: Palette) -> None:
    """Draw a numbered line across at each tick of the y axis. The lowest is the x axis."""
    axis_pen = Pen("line", palette.muted, _AXIS_LINE_WIDTH)
    grid_pen = Pen("line", palette.tint(palette.muted, _GRID_LINE_TINT), _GRID_LINE_WIDTH)
    for level in chart.levels():
        y = scale.y(level)
        if level == 0:
            drawing.add(depths.CHART_AXIS, axis_pen, (0, y), (WIDTH, y))
        else:
            drawing.add(depths.CHART_GRID_LINE, grid_pen, (0, y), (WIDTH, y))
        text = chart.label(level)
        # A label is placed by its centre, so this aligns the numbers on their right.
        x = -_CHARACTER_WIDTH * (len(text) / 2 + _Y_NUMBER_GAP)
        drawing.add_text((x, y), text, palette.foreground, _FONT_SIZE)


def _add_x_numbers(drawing: Drawing, chart: Chart, scale: _Scale, palette: Palette) -> None:
    """Draw a tick and a number under as many of the chart's xs as have room."""
    tick_pen = Pen("line", palette.muted, _AXIS_LINE_WIDTH)
    characters_per_slot = scale.slot_width / _CHARACTER_WIDTH / _X_NUMBER_SPACING
    for index in chart.labelled_indexes(characters_per_slot):
        x = scale.x(index)
        drawing.add(depths.CHART_AXIS, tick_pen, (x, HEIGHT), (x, HEIGHT + _TICK_LENGTH))
        drawing.add_text((x, _X_NUMBERS_Y), f"{chart.xs[index]:,}", palette.foreground, _FONT_SIZE)


def _add_axis_names(drawing: Drawing, chart: Chart, palette: Palette, left_margin: float) -> None:
    drawing.add_text((WIDTH / 2, _X_NAME_Y), chart.x_name, palette.foreground, _FONT_SIZE)
    y_name = Label(
        centre=(_Y_NAME_WIDTH / 2 - left_margin, HEIGHT / 2),
        spans=(Span(chart.y_name, palette.foreground),),
        font_size=_FONT_SIZE,
        reads_upwards=True,
    )
    drawing.labels.append(y_name)


def _add_guide(drawing: Drawing, name: str, y: float, palette: Palette) -> None:
    """Draw a line across the chart to compare the data with, named in the right margin."""
    pen = Pen("line", palette.muted, _GUIDE_LINE_WIDTH)
    drawing.add(depths.CHART_GUIDE, pen, (0, y), (WIDTH, y))
    drawing.add_text((WIDTH + _RIGHT_MARGIN / 2, y), name, palette.muted, _GUIDE_FONT_SIZE)


def _add_bars(drawing: Drawing, chart: Chart, scale: _Scale, palette: Palette) -> None:
    """Draw the bars. That of the user's own permutation has another colour, and a π above it."""
    half_width = min(_BAR_WIDTH_PER_SLOT * scale.slot_width, _MAX_BAR_WIDTH) / 2
    for index, value in enumerate(chart.series[0].heights):
        is_own = index == chart.own
        colour = palette.good if is_own else palette.tiles[0]
        x = scale.x(index)
        top = min(scale.y(value), HEIGHT - _MIN_BAR_HEIGHT)
        if value:
            left = x - half_width
            right = x + half_width
            corners = [(left, top), (right, top), (right, HEIGHT), (left, HEIGHT)]
            drawing.add(depths.CHART_DATA, Pen("polygon", colour), *corners)
        if is_own:
            drawing.add_text((x, top - _BAR_LABEL_OFFSET), "π", colour, _FONT_SIZE)


def _add_curves(drawing: Drawing, chart: Chart, scale: _Scale, palette: Palette) -> None:
    """Draw a curve for each series, with markers on as many of its points as have room."""
    marker_step = math.ceil(_MIN_MARKER_GAP / scale.slot_width)
    for series_index, series in enumerate(chart.series):
        points = [(scale.x(index), scale.y(value)) for index, value in enumerate(series.heights)]
        # Each curve starts its markers at a different point, so curves that coincide all show.
        first_marker = series_index * marker_step // len(chart.series)
        _add_curve(drawing, series_index, palette, points, points[first_marker::marker_step])


def _add_curve(
    drawing: Drawing,
    series_index: int,
    palette: Palette,
    points: list[Point],
    marker_centres: list[Point],
) -> None:
    """Draw a line through some points, with the colour and the marker of one series."""
    colour = palette.tiles[series_index]
    drawing.add(depths.CHART_DATA, Pen("line", colour, _CURVE_LINE_WIDTH), *points)
    marker_pen = Pen("line", colour, _MARKER_LINE_WIDTH)
    for x, y in marker_centres:
        for stroke in _MARKERS[series_index]:
            stroke_points = [(x + dx, y + dy) for dx, dy in stroke]
            drawing.add(depths.CHART_MARKER, marker_pen, *stroke_points)


def _add_key(drawing: Drawing, chart: Chart, palette: Palette) -> None:
    """Draw a sample of each curve beside its name, in a centred row beneath the chart."""
    character_width = _CHARACTER_WIDTH * _KEY_FONT_SIZE / _FONT_SIZE
    name_widths = [character_width * (len(series.name) + 1) for series in chart.series]
    samples_and_gaps = len(chart.series) * (_KEY_SAMPLE_LENGTH + _KEY_ENTRY_GAP)
    key_width = sum(name_widths) + samples_and_gaps - _KEY_ENTRY_GAP

    left = (WIDTH - key_width) / 2
    for series_index, series in enumerate(chart.series):
        sample_right = left + _KEY_SAMPLE_LENGTH
        sample = [(left, _KEY_Y), (sample_right, _KEY_Y)]
        marker_centre = (left + _KEY_SAMPLE_LENGTH / 2, _KEY_Y)
        _add_curve(drawing, series_index, palette, sample, [marker_centre])

        name_width = name_widths[series_index]
        name_centre = (sample_right + name_width / 2, _KEY_Y)
        drawing.add_text(name_centre, series.name, palette.foreground, _KEY_FONT_SIZE)
        left = sample_right + name_width + _KEY_ENTRY_GAP
