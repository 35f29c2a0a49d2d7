"""Works out the sizes and positions of everything in a figure, before anything is drawn.

That lets a figure be checked, and perhaps refused, at no cost. `figure_frames` then draws it.

A figure is a grid of *frames*, each of which shows one step of a run. A frame is a picture (the
matrix, the tree or both) over a caption. An overlay's key goes beneath the grid.

    +---------------------------+
    |  picture   gap   picture  |
    |  caption         caption  |
    |                           |
    |  picture                  |
    |  caption                  |
    |            key            |
    +---------------------------+

Lengths are in drawing units, in which a matrix is `SIDE` wide, unless their names say points or
centimetres. The spaces are in ems (multiples of the font size), so they keep in step with the text.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from bootperc.choices import FigureContent, FigureStyle
from bootperc.pages.spans import line_starts
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shapes import Point
from bootperc.pictures.tree_shapes import natural_tree_height
from bootperc.pictures.widths import POINTS_PER_CM, Width

# The natural width of a figure.
_MATRIX_CM_PER_ENTRY = 0.55
_MIN_MATRIX_CM = 3.6
_MAX_MATRIX_CM = 12
_TEXT_WIDTH_CM = 14
"""The line of a typical article. A figure is wider only if its pictures would be too narrow."""
_MIN_CM_PER_PICTURE = 2.8
_GAP_ALLOWANCE = 1.15
"""Roughly the width of a picture with the gap beside it, divided by that of the picture alone."""

_FONT_POINTS = 10
"""The size at which ordinary text is meant to be printed."""
_MIN_LEGIBLE_POINTS = 4
_MAX_FONT_SIZE = 14
"""In drawing units. In a narrow figure the text shrinks rather than crowd out the pictures."""
_DIGIT_FONT_SIZE_PER_CELL = 0.6
"""Roughly the font size of the digits style, as a fraction of `SIDE / n`."""

# The pictures of a row share the blocks across the figure. Each share is kept within the bounds.
_BLOCKS_ACROSS_FIGURE = 800
_MIN_BLOCKS = 120
_MAX_BLOCKS = 400

_STACKED_FRAME_ASPECT = 1.6
"""Roughly the height of a frame over its width, when its tree stands over its matrix."""
_MAX_STACKED_TREE_HEIGHT = 0.55 * SIDE
_MAX_LONE_TREE_HEIGHT = 0.75 * SIDE

# Spaces, in ems.
_MARGIN = 0.3
_COLUMN_GAP = 1.2
_COLUMN_GAP_WITH_ARROW = 1.9
_ROW_GAP = 0.8
_TREE_TO_MATRIX_GAP = 0.15
_CAPTION_GAP = 0.4
_KEY_HEIGHT = 2
_KEY_CENTRE_ABOVE_MARGIN = 0.7

# These two are in multiples of the caption's own font size.
_CAPTION_LINE_HEIGHT = 1.3
_CAPTION_CHARACTER_WIDTH = 0.45
_CAPTION_OVERHANG = 0.3
"""A caption may be wider than its frame by this fraction of the gap between frames."""
_CAPTION_SCALES_BY_MAX_LINES = {
    1: (1, 0.9, 0.8, 0.7, 0.6),
    3: (0.8, 0.7, 0.6),
    6: (0.6, 0.5),
}
"""For each limit on its lines, the font sizes to try for a bracketing, as multiples of that of
ordinary text. The first that fits is taken, so one line of small text is preferred to several
lines of larger text."""
_FALLBACK_CAPTION_SCALE = 0.9


class Caption(NamedTuple):
    """The room for the text beneath each frame."""

    font_size: float
    characters_per_line: int
    """This is 0 if the bracketing does not fit, and a short text such as "step 3" replaces it."""
    line_count: int


@dataclass(frozen=True)
class Layout:
    """The measurements of a figure, derived from what it shows and what the user asked for."""

    n: int
    frame_count: int
    """The number of frames. It is 1 for an animation, which shows one at a time."""
    show: FigureContent
    style: FigureStyle
    longest_caption: str
    """The longest caption of any frame, or "" if the bracketing is too long to consider."""
    max_shapes: int
    """Roughly the most shapes in the whole figure."""
    asked_columns: int | None = None
    asked_width: Width | None = None
    has_key: bool = False
    """Whether to leave room for the colour bar of an overlay."""
    largest_tile: int = 0
    """The side of the largest final tile, or 0 if unknown. Small tiles make a low tree."""

    # The arrangement of the frames.

    @property
    def is_stacked(self) -> bool:
        """Whether each tree stands over its matrix, as it does if there are several frames."""
        return self.show is FigureContent.BOTH and self.frame_count > 1

    @property
    def is_side_by_side(self) -> bool:
        """Whether the tree stands to the right of the matrix, as it does in a lone frame."""
        return self.show is FigureContent.BOTH and self.frame_count == 1

    @property
    def has_arrows(self) -> bool:
        """Whether a ↦ leads from each frame to the next."""
        return self.style is FigureStyle.DIGITS and self.frame_count > 1

    @cached_property
    def columns(self) -> int:
        """The frames in a row. By default a few frames make one row, and more make a square."""
        if self.asked_columns:
            return min(self.asked_columns, self.frame_count)
        if self.frame_count <= _max_frames_in_single_row(self.n):
            return self.frame_count
        frame_aspect = _STACKED_FRAME_ASPECT if self.is_stacked else 1
        columns_for_square = math.ceil(math.sqrt(self.frame_count * frame_aspect))

        def empty_places_in_last_row(columns: int) -> int:
            return -self.frame_count % columns

        return min(columns_for_square, columns_for_square + 1, key=empty_places_in_last_row)

    @property
    def _pictures_across(self) -> int:
        """The number of matrices or trees that stand side by side."""
        return self.columns + 1 if self.is_side_by_side else self.columns

    # The printed size, and the font size that follows from it.

    @cached_property
    def width_in_points(self) -> float:
        """The printed width in points: the one asked for, or else one that suits n."""
        return self.asked_width.points if self.asked_width else self._natural_points

    @cached_property
    def _natural_points(self) -> float:
        matrix_cm = min(max(_MATRIX_CM_PER_ENTRY * self.n, _MIN_MATRIX_CM), _MAX_MATRIX_CM)
        ideal_cm = _GAP_ALLOWANCE * matrix_cm * self._pictures_across
        max_cm = max(_TEXT_WIDTH_CM, _MIN_CM_PER_PICTURE * self._pictures_across)
        return min(ideal_cm, max_cm) * POINTS_PER_CM

    @cached_property
    def detail(self) -> Detail:
        """The style, font size and budget of each frame."""
        points = self.width_in_points
        if self.asked_width and self.asked_width.in_pixels:
            # More pixels should make the same picture finer, and not its text relatively smaller.
            points = min(points, self._natural_points)
        # This converts `_FONT_POINTS` to drawing units. The figure's exact width in those units
        # depends on the font size, so an estimate of it is used.
        font_size = _FONT_POINTS * _GAP_ALLOWANCE * SIDE * self._pictures_across / points
        font_size = min(font_size, _MAX_FONT_SIZE)
        max_shapes = self.max_shapes // self.frame_count
        max_blocks = _BLOCKS_ACROSS_FIGURE // self._pictures_across
        max_blocks = min(max(max_blocks, _MIN_BLOCKS), _MAX_BLOCKS)
        return Detail(self.style, font_size, max_shapes, max_blocks)

    @property
    def _em(self) -> float:
        return self.detail.font_size

    def is_legible(self, *, fits_line: bool) -> bool:
        """Return whether the captions, and any digits in the matrices, print large enough to read.

        `fits_line` says that a figure with no width of its own will be shrunk to the line of a
        document, as it is in TeX.
        """
        points = self.width_in_points
        if fits_line and not self.asked_width:
            points = min(points, _TEXT_WIDTH_CM * POINTS_PER_CM)
        smallest_font = self.caption.font_size
        if self.style is FigureStyle.DIGITS and self.show is not FigureContent.TREE:
            smallest_font = min(smallest_font, _DIGIT_FONT_SIZE_PER_CELL * SIDE / self.n)
        return smallest_font * points / self.width >= _MIN_LEGIBLE_POINTS

    # Within one frame, measured from its top left.

    @property
    def frame_width(self) -> float:
        return 2 * SIDE + self.gap if self.is_side_by_side else SIDE

    @property
    def tree_height(self) -> float:
        if self.is_side_by_side:
            return SIDE
        max_height = _MAX_STACKED_TREE_HEIGHT if self.is_stacked else _MAX_LONE_TREE_HEIGHT
        largest_tile = self.largest_tile or self.n
        return min(max_height, natural_tree_height(self.n, largest_tile, self._em))

    @property
    def matrix_top(self) -> float:
        if self.is_stacked:
            return self.tree_height + _TREE_TO_MATRIX_GAP * self._em
        return 0

    @property
    def picture_height(self) -> float:
        """The height of a frame without its caption."""
        if self.show is FigureContent.TREE:
            return self.tree_height
        return self.matrix_top + SIDE

    @cached_property
    def caption(self) -> Caption:
        """The best way to fit the longest caption. All the frames use it, so that they match."""
        fallback = Caption(_FALLBACK_CAPTION_SCALE * self._em, characters_per_line=0, line_count=1)
        if not self.longest_caption:
            return fallback
        max_width = self.frame_width + _CAPTION_OVERHANG * self.gap
        for max_lines, scales in _CAPTION_SCALES_BY_MAX_LINES.items():
            for scale in scales:
                font_size = self._em * scale
                characters_per_line = int(max_width / (_CAPTION_CHARACTER_WIDTH * font_size))
                line_count = len(line_starts(self.longest_caption, characters_per_line))
                if line_count <= max_lines:
                    return Caption(font_size, characters_per_line, line_count)
        return fallback

    def caption_y(self, lines_down: float) -> float:
        """Return the y that lies a number of lines below the top of the caption."""
        caption_top = self.picture_height + _CAPTION_GAP * self._em
        return caption_top + _CAPTION_LINE_HEIGHT * self.caption.font_size * lines_down

    @property
    def frame_height(self) -> float:
        return self.caption_y(self.caption.line_count)

    # The whole figure, measured from its top left.

    @property
    def margin(self) -> float:
        return _MARGIN * self._em

    @property
    def gap(self) -> float:
        """The space between two pictures that stand side by side."""
        return self._em * (_COLUMN_GAP_WITH_ARROW if self.has_arrows else _COLUMN_GAP)

    @property
    def width(self) -> float:
        row_width = self.columns * (self.frame_width + self.gap) - self.gap
        if self.has_arrows and self.frame_count > self.columns:
            row_width += self.gap  # A row that is continued below ends in an arrow.
        return row_width + 2 * self.margin

    @property
    def height(self) -> float:
        _, last_row_top = self.frame_origin(self.frame_count - 1)
        height = last_row_top + self.frame_height + self.margin
        if self.has_key:
            height += _KEY_HEIGHT * self._em
        return height

    @property
    def key_y(self) -> float:
        """The y of the middle of an overlay's colour bar."""
        return self.height - self.margin - _KEY_CENTRE_ABOVE_MARGIN * self._em

    def frame_origin(self, index: int) -> Point:
        """Return the top left of a frame. Frames are counted from 0, in reading order."""
        row, column = divmod(index, self.columns)
        x = self.margin + column * (self.frame_width + self.gap)
        y = self.margin + row * (self.frame_height + _ROW_GAP * self._em)
        return x, y


def _max_frames_in_single_row(n: int) -> int:
    """Return how many frames may share one row by default: fewer as the matrices grow."""
    if n <= 6:
        return 5
    if n <= 16:
        return 4
    return 3
