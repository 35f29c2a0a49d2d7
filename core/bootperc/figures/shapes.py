"""The matrix and the tree as shapes, which SVG and TikZ then write down. y grows downwards."""

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.figures.cell_styles import CellStyle, look, row_runs
from bootperc.figures.colours import Palette
from bootperc.figures.folding import label
from bootperc.figures.scene import Scene
from bootperc.figures.tree_layout import positions, whole_outline

Point = tuple[float, float]
MARKED_N = 50
"""Past here a new cell is too small for a mark, and differs by its shade alone."""


class Pen(NamedTuple):
    """How a layer's shapes are drawn.

    A box is two corners, a dot its centre, and a polygon or line its points. `size` is a dot's
    radius or a line's width.
    """

    kind: Literal["box", "dot", "polygon", "line", "dashed"]
    colour: str
    size: float = 0


class Label(NamedTuple):
    """Text centred on a point."""

    at: Point
    text: str
    colour: str
    size: float


@dataclass
class Figure:
    """Layers in drawing order, between `corner` and (`width`, `height`) beyond it."""

    corner: Point
    width: float
    height: float
    layers: dict[tuple[int, Pen], list[tuple[Point, ...]]] = field(default_factory=dict)
    labels: list[Label] = field(default_factory=list)

    def add(self, depth: int, pen: Pen, *points: Point) -> None:
        self.layers.setdefault((depth, pen), []).append(points)

    def ordered(self) -> list[tuple[Pen, list[tuple[Point, ...]]]]:
        return [(pen, shapes) for (_, pen), shapes in sorted(self.layers.items())]


def matrix_figure(scene: Scene) -> Figure:
    """The matrix, one unit to a cell, with the last merge's tile outlined."""
    palette, permutation = scene.palette, scene.frame.permutation
    n = permutation.n
    text = max(0.42, n / 30)
    edge = (0.6 * len(str(n)) + 1) * text
    figure = Figure((-edge, -1.8 * text), n + edge + text, n + 3.8 * text)
    above: dict[tuple[range, str], int] = {}
    for row in range(1, n + 2):
        here = {}
        for cols, seen in row_runs(scene, row, range(1, n + 1)) if row <= n else ():
            if seen.mark != EMPTY:
                # Like runs in consecutive rows become one box.
                run = cols, _ground(palette, seen)
                here[run] = above.get(run, row)
                for col in cols if seen.mark != ONE and (seen.mark != NEW or n <= MARKED_N) else ():
                    _mark(figure, seen, col - 0.5, row - 0.5)
        for (cols, fill), top in above.items():
            if (cols, fill) not in here:
                figure.add(0, Pen("box", fill), (cols.start - 1, top - 1), (cols[-1], row - 1))
        above = here
    every = 1 if n <= 12 else 5 if n <= 50 else 10 if n <= 100 else 20
    rule = Pen("line", palette.tint(palette.muted, 0.35), 0.02 if n <= 50 else 0.06)
    for at in sorted({*range(0, n, 1 if n <= 50 else every), n}):
        figure.add(1, rule, (at, 0), (at, n))
        figure.add(1, rule, (0, at), (n, at))
    if meld := scene.marked:
        top, left, bottom, right = meld.tile.rectangle
        figure.add(
            2, Pen("line", palette.hue(meld), text / 6), *_outline(left - 1, top - 1, right, bottom)
        )
    for at in range(every, n + 1, every):
        figure.labels.append(Label((at - 0.5, -0.9 * text), str(at), palette.muted, text))
        figure.labels.append(Label((-edge / 2, at - 0.5), str(at), palette.muted, text))
    for col, value in enumerate(permutation if every == 1 else (), 1):
        figure.labels.append(
            Label((col - 0.5, n + text), str(value), palette.foreground, text * 1.15)
        )
    return figure


def cell_figure(palette: Palette, mark: str, hue: str, *, marked: bool = True) -> Figure:
    """One cell, for a legend."""
    seen, figure = look(palette, mark, hue), Figure((0, 0), 1, 1)
    figure.add(0, Pen("box", _ground(palette, seen)), (0, 0), (1, 1))
    figure.add(1, Pen("line", palette.tint(palette.muted, 0.35), 0.05), *_outline(0, 0, 1, 1))
    if marked:
        _mark(figure, seen, 0.5, 0.5)
    return figure


def outline_figure(hue: str) -> Figure:
    figure = Figure((0, 0), 1, 1)
    figure.add(0, Pen("line", hue, 0.14), *_outline(0.1, 0.1, 0.9, 0.9))
    return figure


def node_figure(palette: Palette, colour: str, rising: bool) -> Figure:
    figure = Figure((-0.25, -0.25), 0.5, 0.5)
    _node(figure, palette, colour, rising, 0, 0)
    return figure


def branch_figure(pen: Pen) -> Figure:
    figure = Figure((0, 0), 0.56, 0.56)
    figure.add(0, pen, (0, 0.28), (0.56, 0.28))
    return figure


def branch_pen(palette: Palette, colour: str | None, is_last: bool = False) -> Pen:
    """A merge that is still to come has no colour."""
    if colour is None:
        return Pen("dashed", palette.tint(palette.muted, 0.6), 0.04)
    return Pen("line", colour, 0.09 if is_last else 0.04)


def _outline(left: float, top: float, right: float, bottom: float) -> list[Point]:
    """It runs on past the first corner, so that all four are joined alike."""
    return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top), (right, top)]


def _ground(palette: Palette, seen: CellStyle) -> str:
    """A seed is a dot on its tile, which prints better than the screen's solid square."""
    if seen.mark == EMPTY or seen.fill is None:
        return palette.background
    return palette.tint(seen.fill, 0.34) if seen.mark == SEED else seen.fill


def _mark(figure: Figure, seen: CellStyle, x: float, y: float) -> None:
    def ring(*radii: float) -> list[Point]:
        angles = (2 * math.pi * at / len(radii) for at in range(len(radii)))
        return [
            (x + r * math.sin(a), y - r * math.cos(a)) for r, a in zip(radii, angles, strict=True)
        ]

    if seen.mark == SEED and seen.fill:
        figure.add(3, Pen("dot", seen.fill, 0.3), (x, y))
    elif seen.mark == NEW:
        figure.add(3, Pen("polygon", seen.colour), *ring(*[0.22] * 4))
    elif seen.mark == WITNESS:
        figure.add(3, Pen("polygon", seen.colour), *ring(*[0.4, 0.17] * 5))
    elif seen.mark == MUTABLE:
        figure.add(3, Pen("line", seen.colour, 0.06), (x - 0.18, y), (x + 0.18, y))
        figure.add(3, Pen("line", seen.colour, 0.06), (x, y - 0.18), (x, y + 0.18))


def tree_figure(scene: Scene) -> Figure:
    """The tree. Rising merges are round and falling ones square, as their brackets are."""
    palette, shown = scene.palette, whole_outline(scene)
    columns = positions(shown, 3 if scene.frame.permutation.n < 10 else 1)
    levels = max(height for _, height in columns.values())
    places = {meld: (0.3 * x, levels - height) for meld, (x, height) in columns.items()}
    figure = Figure((-0.6, -0.5), max(x for x, _ in places.values()) + 1.2, levels + 1)
    for meld, (x, y) in places.items():
        if meld.size == 1:
            figure.labels.append(Label((x, y), label(meld), palette.foreground, 0.45))
            continue
        colour = scene.colour(meld) if scene.is_done(meld) else None
        pen = branch_pen(palette, colour, meld == scene.marked)
        for child in meld.children:
            child_x, child_y = places[child]
            figure.add(0, pen, (x, y), (child_x, y), (child_x, child_y - 0.35 * (child.size == 1)))
        _node(figure, palette, pen.colour, bool(meld.rising), x, y)
    return figure


def _node(figure: Figure, palette: Palette, colour: str, rising: bool, x: float, y: float) -> None:
    if rising:
        figure.add(1, Pen("dot", colour, 0.23), (x, y))
    else:
        figure.add(1, Pen("box", colour), (x - 0.2, y - 0.2), (x + 0.2, y + 0.2))
    slope = 0.11 if rising else -0.11
    figure.add(
        2, Pen("line", palette.background, 0.06), (x - 0.11, y + slope), (x + 0.11, y - slope)
    )


def number(value: float) -> str:
    """A coordinate with no needless digits."""
    return f"{value:.2f}".rstrip("0").rstrip(".")
