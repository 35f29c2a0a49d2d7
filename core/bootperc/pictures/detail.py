"""The settings that every picture of a matrix or a tree is drawn with.

A `Detail` gives the colours, the font size and the budget of shapes. The budget keeps a file small
at any n: a picture that would exceed it is drawn more coarsely. A figure gets its `Detail` from
`figure_layout`, and a page of a document from `exhibits`.
"""

from typing import NamedTuple

from bootperc.choices import FigureStyle
from bootperc.pages.palette import PAPER, Palette, mix
from bootperc.pictures.shapes import BLACK

SIDE = 100.0
"""The side of a matrix and the width of a tree in drawing units, whatever n is."""
MAX_EXACT_N = 60
"""Up to this n, tiles and trees are drawn exactly, however small the budget is."""

_HAIRLINE_PER_FONT_SIZE = 0.04
_SHAPES_PER_ROW = 5
"""About how many shapes each row costs, when a matrix is drawn cell by cell."""

_GREY_PALETTE = PAPER._replace(
    foreground=BLACK, muted="#666666", loose=BLACK, warning=BLACK, tiles=(BLACK,)
)
_GREY_RAMP_START = "#222222"
_GREY_RAMP_END = "#e4e4e4"

# The strength of the fill of a cell that holds a 1, from 0 for white to 1 for the full colour.
_COLOUR_TINT = 0.24
_NEW_COLOUR_TINT = 0.5
_GREY_TINT = 0.14
_NEW_GREY_TINT = 0.36
_ANNOTATED_RAMP_TINT = 0.42
"""In a document an overlay is pale, so that black numbers and red outlines show on all of it."""
_LEAST_BLOCKS_PER_CELL = 2
"""A cell is drawn by itself only if it is at least as wide as this many of the smallest blocks."""


class Detail(NamedTuple):
    """Says how one picture is to look, and how finely it may be drawn."""

    style: FigureStyle
    font_size: float
    """The font size of ordinary text, in drawing units."""
    max_shapes: int
    """Roughly the most shapes that the picture may have."""
    max_blocks: int
    """The most blocks along one side of a matrix. A block is a square of cells shaded alike."""
    is_annotated: bool = False
    """Whether to add axes and the explorer's marks. Pages have them, and figures do not."""
    least_font_size: float = 0
    """Text that would have to be smaller than this, in drawing units, is left out."""

    @property
    def in_colour(self) -> bool:
        return self.style is FigureStyle.COLOUR

    @property
    def palette(self) -> Palette:
        return PAPER if self.in_colour else _GREY_PALETTE

    @property
    def hairline(self) -> float:
        """The width of a thin line.

        It follows the font size, so that lines and text both look right at the final scale.
        """
        return self.font_size * _HAIRLINE_PER_FONT_SIZE

    def draws_cells(self, n: int) -> bool:
        """Return whether a matrix of size n is drawn cell by cell, rather than in blocks."""
        largest_visible_n = self.max_blocks // _LEAST_BLOCKS_PER_CELL
        largest_affordable_n = self.max_shapes // _SHAPES_PER_ROW
        return n <= MAX_EXACT_N or n <= min(largest_visible_n, largest_affordable_n)

    def draws_nodes(self, n: int) -> bool:
        """Return whether a tree with n leaves has a symbol at each merge, besides its branches."""
        if self.is_annotated:
            return self.draws_cells(n)
        return n <= MAX_EXACT_N

    def cell_fill(self, hue: str, *, is_new: bool = False) -> str:
        """Return the pale fill of a cell that holds a 1. It is darker if the last step set it."""
        if self.in_colour:
            strength = _NEW_COLOUR_TINT if is_new else _COLOUR_TINT
        else:
            strength = _NEW_GREY_TINT if is_new else _GREY_TINT
        return self.palette.tint(hue, strength)

    def ramp(self, fraction: float) -> str:
        """Return a colour on an overlay's scale, which runs from dark at 0 to light at 1."""
        if self.is_annotated:
            return PAPER.tint(PAPER.ramp(fraction), _ANNOTATED_RAMP_TINT)
        if self.in_colour:
            return PAPER.ramp(fraction)
        return mix(_GREY_RAMP_START, _GREY_RAMP_END, fraction)
