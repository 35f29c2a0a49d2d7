"""A chart in shapes."""

from bootperc.pages.chart import Chart
from bootperc.pages.palette import Palette
from bootperc.pictures.shapes import Drawing, Pen

WIDTH, HEIGHT, TYPE = 400, 200, 10
"""Of the plotted area, and of the type."""
_CHARACTER = 0.55 * TYPE
_WIDEST_BAR = 40


def chart_picture(chart: Chart, palette: Palette) -> Drawing:
    levels, pitch = chart.levels(), WIDTH / len(chart.xs)
    margin = max(4 * TYPE, _CHARACTER * (len(chart.label(levels[-1])) + 1.5))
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
    for place, (series, colour) in enumerate(zip(chart.series, palette.tiles, strict=False)):
        points = [(x_of(at), y_of(share)) for at, share in enumerate(series.heights)]
        drawing.add(2, Pen("line", colour, 1.2), *points)
        for point in points:
            drawing.add(2, Pen("dot", colour, min(2.2, pitch / 4)), point)
        beneath = (place + 0.5) * WIDTH / len(chart.series), HEIGHT + 4.8 * TYPE
        drawing.write(beneath, series.name, colour, 0.85 * TYPE)
    return drawing
