"""Where the frames of a page stand, and how large their type is. It is settled before any work."""

import math
from dataclasses import dataclass
from functools import cached_property

from bootperc.choices import FigureContent, FigureStyle
from bootperc.pages.spans import line_starts
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shapes import Point
from bootperc.pictures.tree_shapes import STEEPEST
from bootperc.pictures.widths import Width

LEADING = 1.3
_CM = 72 / 2.54
_LINE = 14
"""Centimetres. A figure is wider only if its frames would be too small for their type."""
_TYPE = 10
"""Points, at the natural width."""
_CHARACTER = 0.45
"""The width of a bracketing's average character, as a share of its type size."""


@dataclass(frozen=True)
class Layout:
    """Measured so that a matrix is `SIDE` wide."""

    n: int
    frames: int
    show: FigureContent
    style: FigureStyle
    longest: str
    """The longest bracketing that any frame has, or "" if it is out of the question."""
    shapes: int
    """About the most shapes on the page."""
    asked_columns: int | None = None
    asked_width: Width | None = None
    has_key: bool = False
    largest_tile: int = 0
    """Its side at the end, if that is known. A forest of low trees needs less room."""

    @cached_property
    def columns(self) -> int:
        """Unless asked: one row of a few frames, else about a square with its last row full."""
        if self.asked_columns:
            return min(self.asked_columns, self.frames)
        if self.frames <= (5 if self.n <= 6 else 4 if self.n <= 16 else 3):
            return self.frames
        least = math.ceil(math.sqrt(self.frames * (1.6 if self.is_stacked else 1)))
        return min((least, least + 1), key=lambda columns: -self.frames % columns)

    @property
    def is_stacked(self) -> bool:
        """Whether each tree stands over its matrix. A lone frame has it at the side."""
        return self.show is FigureContent.BOTH and self.frames > 1

    @property
    def is_paired(self) -> bool:
        return self.show is FigureContent.BOTH and self.frames == 1

    @cached_property
    def points(self) -> float:
        """The width asked for, else one that suits n."""
        return self.asked_width.points if self.asked_width else self.natural_points

    @cached_property
    def natural_points(self) -> float:
        side = min(max(0.55 * self.n, 3.6), 12)
        across = self.columns + self.is_paired
        return min(1.15 * side * across, max(_LINE, 2.8 * across)) * _CM

    @cached_property
    def detail(self) -> Detail:
        # More pixels only make the same picture finer.
        is_printed = self.asked_width and not self.asked_width.in_pixels
        points = self.points if is_printed else min(self.points, self.natural_points)
        across = self.columns + self.is_paired
        text = _TYPE * 1.15 * SIDE * across / points
        blocks = min(max(800 // across, 120), 400)
        return Detail(self.style, min(text, 14), self.shapes // self.frames, blocks)

    @property
    def gap(self) -> float:
        return self.detail.text * (1.9 if self.has_arrows else 1.2)

    @property
    def has_arrows(self) -> bool:
        return self.style is FigureStyle.DIGITS and self.frames > 1

    @property
    def frame_width(self) -> float:
        return 2 * SIDE + self.gap if self.is_paired else SIDE

    @property
    def tree_height(self) -> float:
        if self.is_paired:
            return SIDE
        needed = STEEPEST * SIDE * ((self.largest_tile or self.n) - 1) / self.n
        return min(SIDE * (0.55 if self.is_stacked else 0.75), needed + 2 * self.detail.text)

    @property
    def matrix_top(self) -> float:
        return self.tree_height + 0.15 * self.detail.text if self.is_stacked else 0

    @property
    def picture_height(self) -> float:
        return self.tree_height if self.show is FigureContent.TREE else self.matrix_top + SIDE

    @cached_property
    def caption(self) -> tuple[float, int, int]:
        """The bracketing's type size, characters to a line and lines. No characters: it is out."""
        text, room = self.detail.text, self.frame_width + 0.3 * self.gap
        for most, shares in ((1, (1, 0.9, 0.8, 0.7, 0.6)), (3, (0.8, 0.7, 0.6)), (6, (0.6, 0.5))):
            for size in (text * share for share in shares) if self.longest else ():
                characters = int(room / (_CHARACTER * size))
                if (lines := len(line_starts(self.longest, characters))) <= most:
                    return size, characters, lines
        return 0.9 * text, 0, 1

    @property
    def frame_height(self) -> float:
        size, _, lines = self.caption
        return self.picture_height + 0.4 * self.detail.text + LEADING * size * lines

    @property
    def margin(self) -> float:
        return 0.3 * self.detail.text

    @property
    def width(self) -> float:
        # A row that goes on below ends in an arrow.
        trailing = self.gap * (self.has_arrows and self.frames > self.columns)
        return self.columns * (self.frame_width + self.gap) - self.gap + trailing + 2 * self.margin

    @property
    def height(self) -> float:
        _, top = self.origin(self.frames - 1)
        return top + self.frame_height + self.margin + 2 * self.detail.text * self.has_key

    def is_legible(self, *, fits_line: bool) -> bool:
        """Whether the bracketing and any digits come to four points or more."""
        points = (
            min(self.points, _LINE * _CM) if fits_line and not self.asked_width else self.points
        )
        has_digits = self.style is FigureStyle.DIGITS and self.show is not FigureContent.TREE
        smallest = min(self.caption[0], 0.6 * SIDE / self.n if has_digits else SIDE)
        return smallest * points / self.width >= 4

    def origin(self, at: int) -> Point:
        row, column = divmod(at, self.columns)
        return (
            self.margin + column * (self.frame_width + self.gap),
            self.margin + row * (self.frame_height + 0.8 * self.detail.text),
        )
