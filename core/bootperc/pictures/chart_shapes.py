"""A chart in shapes."""

import math
from collections.abc import Sequence

from bootperc.pages.chart import Chart
from bootperc.pages.palette import Palette
from bootperc.pages.spans import Span
from bootperc.pictures.shapes import Drawing, Label, Pen, Point, ring

WIDTH, HEIGHT, TYPE = 400, 200, 10
"""Of the plotted area, and of the type."""
_CHARACTER = 0.55 * TYPE
_WIDEST_BAR = 40
_AXIS_NAME_ROOM = 2 * TYPE
_MARKERS: tuple[Sequence[Sequence[Point]], ...] = (
    [[(0, -3.4), (3, 2), (-3, 2), (0, -3.4), (3, 2)]],  # a triangle
    [ring(-0.8, -0.8, 0.8, 0.8), ring(-1.5, -1.5, 1.5, 1.5)],  # a solid square
    [[(-2.6, -2.6), (2.6, 2.6)], [(-2.6, 2.6), (2.6, -2.6)]],  # a cross
    [[(0, -3.4), (3.4, 0), (0, 3.4), (-3.4, 0), (0, -3.4), (3.4, 0)]],  # a diamond
)
"""The strokes of each curve's marker, by which curves are told apart in grey."""
_LEAST_MARKER_GAP = 16
_KEY_TYPE = 0.85 * TYPE
_KEY_LINE = 18
_KEY_GAP = 12


def chart_picture(chart: Chart, palette: Palette) -> Drawing:
    levels, pitch = chart.levels(), WIDTH / len(chart.xs)
    longest_level = max(len(chart.label(level)) for level in levels)
    margin = _AXIS_NAME_ROOM + _CHARACTER * (longest_level + 2)
    drawing = Drawing((-margin, -TYPE), margin + WIDTH + 2 * TYPE, HEIGHT + 5 * TYPE)
    ink, muted = palette.foreground, palette.muted

    def x_of(at: int) -> float:
        return (at + 0.5) * pitch

    def y_of(share: float) -> float:
        return HEIGHT * (1 - share / levels[-1])

    for level in levels:
        rule = Pen("line", palette.tint(muted, 0.25), 0.4) if level else Pen("line", muted, 0.7)
        drawing.add(0 if level else 3, rule, (0, y_of(level)), (WIDTH, y_of(level)))
        label = chart.label(level)
        drawing.write((-_CHARACTER * (len(label) / 2 + 1.2), y_of(level)), label, ink, TYPE)
    for at in chart.labelled(pitch / _CHARACTER / 1.3):
        drawing.add(3, Pen("line", muted, 0.7), (x_of(at), HEIGHT), (x_of(at), HEIGHT + 3))
        drawing.write((x_of(at), HEIGHT + 1.1 * TYPE), f"{chart.xs[at]:,}", ink, TYPE)
    drawing.write((WIDTH / 2, HEIGHT + 2.9 * TYPE), chart.x_name, ink, TYPE)
    beside = TYPE - margin, HEIGHT / 2
    drawing.labels.append(Label(beside, (Span(chart.y_name, ink),), TYPE, reads_upwards=True))
    if chart.guide:
        name, level = chart.guide
        drawing.add(1, Pen("line", muted, 0.6), (0, y_of(level)), (WIDTH, y_of(level)))
        drawing.write((WIDTH + TYPE, y_of(level)), name, muted, 0.8 * TYPE)
    if chart.is_bars:
        half, colours = min(0.42 * pitch, _WIDEST_BAR / 2), {chart.own: palette.good}
        for at, share in enumerate(chart.series[0].heights):
            top = min(y_of(share), HEIGHT - 0.8)  # so that any share but 0 shows
            pen = Pen("polygon", colours.get(at, palette.tiles[0]))
            corners = (-half, top), (half, top), (half, HEIGHT), (-half, HEIGHT)
            if share:
                drawing.add(2, pen, *((x_of(at) + x, y) for x, y in corners))
            if at == chart.own:
                drawing.write((x_of(at), top - 0.6 * TYPE), "π", palette.good, TYPE)
        return drawing
    drawing.height += 2 * TYPE
    every = math.ceil(_LEAST_MARKER_GAP / pitch)
    for place, series in enumerate(chart.series):
        points = [(x_of(at), y_of(share)) for at, share in enumerate(series.heights)]
        # Where only some points have room for a marker, curves that coincide take turns.
        first = place * every // len(chart.series)
        _add_curve(drawing, place, palette, points, points[first::every])
    _add_key(drawing, chart, palette)
    return drawing


def _add_curve(
    drawing: Drawing, place: int, palette: Palette, points: list[Point], marked: list[Point]
) -> None:
    """Draw a line in the colour of the series at a place, with its marker on some points."""
    colour = palette.tiles[place]
    drawing.add(2, Pen("line", colour, 1.2), *points)
    for x, y in marked:
        for stroke in _MARKERS[place]:
            drawing.add(4, Pen("line", colour, 1), *((x + dx, y + dy) for dx, dy in stroke))


def _add_key(drawing: Drawing, chart: Chart, palette: Palette) -> None:
    """Set a piece of each curve beside its name, in a centred row beneath the chart."""
    character = _CHARACTER * _KEY_TYPE / TYPE
    widths = [character * (len(series.name) + 1) for series in chart.series]
    whole = sum(widths) + len(widths) * (_KEY_LINE + _KEY_GAP) - _KEY_GAP
    x = (WIDTH - whole) / 2
    y = HEIGHT + 4.8 * TYPE
    for place, (series, width) in enumerate(zip(chart.series, widths, strict=True)):
        end = x + _KEY_LINE
        _add_curve(drawing, place, palette, [(x, y), (end, y)], [(x + _KEY_LINE / 2, y)])
        drawing.write((end + width / 2, y), series.name, palette.foreground, _KEY_TYPE)
        x = end + width + _KEY_GAP
