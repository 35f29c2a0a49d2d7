"""The shapes that every drawn format is written from. y grows downwards."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from bootperc.pages.spans import Span

Point = tuple[float, float]
BASELINE = 0.35
"""How far below a label's point its letters stand, as a share of its size."""


class Pen(NamedTuple):
    """How a layer's shapes are drawn.

    A box is two corners, a dot its centre, and a polygon or line its points. `size` is a dot's
    radius or a line's width.
    """

    kind: Literal["box", "dot", "polygon", "line"]
    colour: str
    size: float = 0


class Label(NamedTuple):
    """Text centred on a point. With a `pitch`, each span is centred in a slot of that width."""

    at: Point
    spans: tuple[Span, ...]
    size: float
    pitch: float = 0
    reads_upwards: bool = False
    """Whether it is turned about its point, as the name of a vertical axis is."""


@dataclass
class Drawing:
    """Layers in drawing order, between `corner` and (`width`, `height`) beyond it."""

    corner: Point
    width: float
    height: float
    layers: dict[tuple[int, Pen], list[tuple[Point, ...]]] = field(default_factory=dict)
    labels: list[Label] = field(default_factory=list)

    def add(self, depth: int, pen: Pen, *points: Point) -> None:
        self.layers.setdefault((depth, pen), []).append(points)

    def write(self, at: Point, text: str, colour: str, size: float) -> None:
        self.labels.append(Label(at, (Span(text, colour),), size))

    def place(self, other: Drawing, at: Point, scale: float = 1) -> None:
        """Copy another drawing in, with its origin at a point."""
        left, top = at
        for (depth, pen), shapes in other.layers.items():
            self.layers.setdefault((depth, pen._replace(size=pen.size * scale)), []).extend(
                tuple((left + x * scale, top + y * scale) for x, y in points) for points in shapes
            )
        for label in other.labels:
            x, y = label.at
            moved = left + x * scale, top + y * scale
            self.labels.append(
                label._replace(at=moved, size=label.size * scale, pitch=label.pitch * scale)
            )

    def on_white(self) -> Drawing:
        """It brings its own ground, so that it reads on a dark slide too."""
        left, top = self.corner
        self.add(-2, Pen("box", "#ffffff"), self.corner, (left + self.width, top + self.height))
        return self

    def ordered(self) -> list[tuple[Pen, list[tuple[Point, ...]]]]:
        return [(pen, shapes) for (_, pen), shapes in sorted(self.layers.items())]


def ring(left: float, top: float, right: float, bottom: float) -> list[Point]:
    """A rectangle as a line. It runs on past the first corner, so all four are joined alike."""
    return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top), (right, top)]


def number(value: float) -> str:
    """A coordinate with no needless digits."""
    return f"{value:.2f}".rstrip("0").rstrip(".")


class Artwork(NamedTuple):
    """A picture with its size in print. Only an animation has more than one frame."""

    frames: Sequence[Drawing]
    points: float
    """Its width, in PostScript points."""
    pixels: tuple[int, int]
    dpi: int
    fit: Literal["own", "line", "own at most"]
    """Whether, in another document, it keeps its width or fills the line."""
