"""The inks of a style, and how much detail one frame may have."""

from typing import NamedTuple

from bootperc.choices import FigureStyle
from bootperc.pages.palette import PAPER, Palette, mix
from bootperc.pictures.shapes import Drawing, Pen, ring

SIDE = 100.0
"""The side of a matrix and the width of a tree, whatever n is."""
EXACT_N = 60
"""Up to here tiles and trees are exact, however many frames there are."""
_BLACK = "#000000"
_GREYS = PAPER._replace(
    foreground=_BLACK, muted="#666666", loose=_BLACK, warning=_BLACK, tiles=(_BLACK,)
)


class Detail(NamedTuple):
    """Lines are measured by the type, so that both look right at the figure's final size."""

    style: FigureStyle
    text: float
    shapes: int
    """About the most shapes in one frame."""
    blocks: int
    """The most blocks along one side."""
    is_marked: bool = False
    """Whether it has axes and the explorer's marks. A figure for print does without."""

    @property
    def in_colour(self) -> bool:
        return self.style is FigureStyle.COLOUR

    @property
    def palette(self) -> Palette:
        return PAPER if self.in_colour else _GREYS

    @property
    def hair(self) -> float:
        return self.text * 0.04

    def draws_cells(self, n: int) -> bool:
        return n <= max(min(self.blocks // 2, self.shapes // 5), EXACT_N)

    def draws_nodes(self, n: int) -> bool:
        return self.draws_cells(n) if self.is_marked else n <= EXACT_N

    def ground(self, hue: str, *, is_new: bool = False) -> str:
        """The fill of a cell that holds a 1."""
        amounts = (0.24, 0.5) if self.in_colour else (0.14, 0.36)
        return self.palette.tint(hue, amounts[is_new])

    def ramp(self, fraction: float) -> str:
        return PAPER.ramp(fraction) if self.in_colour else mix("#222222", "#e4e4e4", fraction)

    def square(self, ruled: int = 1) -> Drawing:
        """An empty matrix, ruled into so many cells each way."""
        drawing, palette = Drawing((0, 0), SIDE, SIDE), self.palette
        rule = Pen("line", palette.tint(palette.muted, 0.4), min(self.hair * 0.7, 3 / ruled))
        for at in (SIDE * k / ruled for k in range(1, ruled)):
            drawing.add(2, rule, (at, 0), (at, SIDE))
            drawing.add(2, rule, (0, at), (SIDE, at))
        drawing.add(3, Pen("line", palette.muted, self.hair), *ring(0, 0, SIDE, SIDE))
        return drawing
