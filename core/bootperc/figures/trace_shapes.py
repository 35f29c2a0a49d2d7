"""The matrix and the tree of a trace, with all the marks that the screen has."""

import math

from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.figures.cell_styles import CellStyle, look, row_runs
from bootperc.figures.colours import Palette
from bootperc.figures.folding import label
from bootperc.figures.scene import Scene
from bootperc.figures.shapes import Drawing, Pen, Point, ring
from bootperc.figures.tree_layout import positions, whole_outline

MARKED_N = 50
"""Past here a new cell is too small for a mark, and differs by its shade alone."""


def matrix_drawing(scene: Scene) -> Drawing:
    """The matrix, one unit to a cell, with the last merge's tile outlined."""
    palette, permutation = scene.palette, scene.frame.permutation
    n = permutation.n
    text = max(0.42, n / 30)
    edge = (0.6 * len(str(n)) + 1) * text
    drawing = Drawing((-edge, -1.8 * text), n + edge + text, n + 3.8 * text)
    above: dict[tuple[range, str], int] = {}
    for row in range(1, n + 2):
        here = {}
        for cols, seen in row_runs(scene, row, range(1, n + 1)) if row <= n else ():
            if seen.mark != EMPTY:
                # Like runs in consecutive rows become one box.
                run = cols, _ground(palette, seen)
                here[run] = above.get(run, row)
                for col in cols if seen.mark != ONE and (seen.mark != NEW or n <= MARKED_N) else ():
                    _mark(drawing, seen, col - 0.5, row - 0.5)
        for (cols, fill), top in above.items():
            if (cols, fill) not in here:
                drawing.add(0, Pen("box", fill), (cols.start - 1, top - 1), (cols[-1], row - 1))
        above = here
    every = 1 if n <= 12 else 5 if n <= 50 else 10 if n <= 100 else 20
    rule = Pen("line", palette.tint(palette.muted, 0.35), 0.02 if n <= 50 else 0.06)
    for at in sorted({*range(0, n, 1 if n <= 50 else every), n}):
        drawing.add(1, rule, (at, 0), (at, n))
        drawing.add(1, rule, (0, at), (n, at))
    if meld := scene.marked:
        top, left, bottom, right = meld.tile.rectangle
        drawing.add(
            2, Pen("line", palette.hue(meld), text / 6), *ring(left - 1, top - 1, right, bottom)
        )
    for at in range(every, n + 1, every):
        drawing.write((at - 0.5, -0.9 * text), str(at), palette.muted, text)
        drawing.write((-edge / 2, at - 0.5), str(at), palette.muted, text)
    for col, value in enumerate(permutation if every == 1 else (), 1):
        drawing.write((col - 0.5, n + text), str(value), palette.foreground, text * 1.15)
    return drawing


def cell_drawing(palette: Palette, mark: str, hue: str, *, marked: bool = True) -> Drawing:
    """One cell, for a legend."""
    seen, drawing = look(palette, mark, hue), Drawing((0, 0), 1, 1)
    drawing.add(0, Pen("box", _ground(palette, seen)), (0, 0), (1, 1))
    drawing.add(1, Pen("line", palette.tint(palette.muted, 0.35), 0.05), *ring(0, 0, 1, 1))
    if marked:
        _mark(drawing, seen, 0.5, 0.5)
    return drawing


def outline_drawing(hue: str) -> Drawing:
    drawing = Drawing((0, 0), 1, 1)
    drawing.add(0, Pen("line", hue, 0.14), *ring(0.1, 0.1, 0.9, 0.9))
    return drawing


def node_drawing(palette: Palette, colour: str, rising: bool) -> Drawing:
    drawing = Drawing((-0.25, -0.25), 0.5, 0.5)
    _node(drawing, palette, colour, rising, 0, 0)
    return drawing


def branch_drawing(pen: Pen) -> Drawing:
    drawing = Drawing((0, 0), 0.56, 0.56)
    drawing.add(0, pen, (0, 0.28), (0.56, 0.28))
    return drawing


def branch_pen(palette: Palette, colour: str | None, is_last: bool = False) -> Pen:
    """A merge that is still to come has no colour."""
    if colour is None:
        return Pen("dashed", palette.tint(palette.muted, 0.6), 0.04)
    return Pen("line", colour, 0.09 if is_last else 0.04)


def _ground(palette: Palette, seen: CellStyle) -> str:
    """A seed is a dot on its tile, which prints better than the screen's solid square."""
    if seen.mark == EMPTY or seen.fill is None:
        return palette.background
    return palette.tint(seen.fill, 0.34) if seen.mark == SEED else seen.fill


def _mark(drawing: Drawing, seen: CellStyle, x: float, y: float) -> None:
    def star(*radii: float) -> list[Point]:
        angles = (2 * math.pi * at / len(radii) for at in range(len(radii)))
        return [
            (x + r * math.sin(a), y - r * math.cos(a)) for r, a in zip(radii, angles, strict=True)
        ]

    if seen.mark == SEED and seen.fill:
        drawing.add(3, Pen("dot", seen.fill, 0.3), (x, y))
    elif seen.mark == NEW:
        drawing.add(3, Pen("polygon", seen.colour), *star(*[0.22] * 4))
    elif seen.mark == WITNESS:
        drawing.add(3, Pen("polygon", seen.colour), *star(*[0.4, 0.17] * 5))
    elif seen.mark == MUTABLE:
        drawing.add(3, Pen("line", seen.colour, 0.06), (x - 0.18, y), (x + 0.18, y))
        drawing.add(3, Pen("line", seen.colour, 0.06), (x, y - 0.18), (x, y + 0.18))


def tree_drawing(scene: Scene) -> Drawing:
    """The tree. Rising merges are round and falling ones square, as their brackets are."""
    palette, shown = scene.palette, whole_outline(scene)
    columns = positions(shown, 3 if scene.frame.permutation.n < 10 else 1)
    levels = max(height for _, height in columns.values())
    places = {meld: (0.3 * x, levels - height) for meld, (x, height) in columns.items()}
    drawing = Drawing((-0.6, -0.5), max(x for x, _ in places.values()) + 1.2, levels + 1)
    for meld, (x, y) in places.items():
        if meld.size == 1:
            drawing.write((x, y), label(meld), palette.foreground, 0.45)
            continue
        colour = scene.colour(meld) if scene.is_done(meld) else None
        pen = branch_pen(palette, colour, meld == scene.marked)
        for child in meld.children:
            child_x, child_y = places[child]
            drawing.add(0, pen, (x, y), (child_x, y), (child_x, child_y - 0.35 * (child.size == 1)))
        _node(drawing, palette, pen.colour, bool(meld.rising), x, y)
    return drawing


def _node(
    drawing: Drawing, palette: Palette, colour: str, rising: bool, x: float, y: float
) -> None:
    if rising:
        drawing.add(1, Pen("dot", colour, 0.23), (x, y))
    else:
        drawing.add(1, Pen("box", colour), (x - 0.2, y - 0.2), (x + 0.2, y + 0.2))
    slope = 0.11 if rising else -0.11
    drawing.add(
        2, Pen("line", palette.background, 0.06), (x - 0.11, y + slope), (x + 0.11, y - slope)
    )
