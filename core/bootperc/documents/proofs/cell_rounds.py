"""The round of each cell, and the cells that decide the round of a corner of a full matrix.

The results on the fewest and the most rounds share this. Both look at the last merge, which joins
a left tile of size a and a right tile of size b. Two corners of the matrix lie in neither tile,
and are called *new*. Here a = 3, b = 2, and the merge rises:

    N . . B y       x, y   the cells of the left and the right tile
    . . . c y       N      the two new corners
    A x c . .       c      the corners at which the tiles touch
    x x x . .       A, B   the far ends, from c, of the sides that face the upper new corner
    x x x . N

In formulas the letters stand for rounds: c for the later round of the two touching corners, and A
and B for the rounds of the far ends. The upper new corner has the round
max(c + n − 1, A + b, B + a). `results/fewest_rounds.py` gives the proof.
"""

from dataclasses import replace

from bootperc.documents.proofs.phrases import name
from bootperc.documents.proofs.scenes import highlighted, start_of
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Meld, Merging
from bootperc.pages.formula import formula
from bootperc.pages.page import Panel
from bootperc.pages.scene import View, meeting_point
from bootperc.permutation import Permutation

NEW_CORNER_FORMULA = formula('"max"(c + n − 1, A + b, B + a)')


class CellRounds:
    """The round in which each cell of one permutation mutates, as numbers and as a picture."""

    def __init__(self, pi: Permutation) -> None:
        from bootperc.pages.overlay import Overlay  # deferred, since it loads NumPy

        self.pi = pi
        self.merging = Merging(pi)
        self._overlay = Overlay.of_rounds(self.merging)
        self._scene = replace(start_of(pi), view=View.ROUND, overlay=self._overlay)

    def round_of(self, cell: Cell) -> int:
        """Return the round of a cell. It is 0 for a seed, and for a cell that never mutates."""
        return self._overlay.at(cell) or 0

    def panel(self, *highlights: Cell | Meld, cursor: Cell | None = None) -> Panel:
        """Return the matrix with the round in each cell, and some cells or tiles highlighted."""
        scene = highlighted(self._scene, *map(_rectangle_of, highlights))
        return Panel(name(self.pi), replace(scene, cursor=cursor))


def _rectangle_of(highlight: Cell | Meld) -> Rectangle:
    if isinstance(highlight, Cell):
        row, col = highlight
        return Rectangle(top=row, left=col, bottom=row, right=col)
    return highlight.tile.rectangle


class LastMerge:
    """The cells and numbers of the module's diagram, for a full permutation with n ≥ 2.

    In each pair, the one that belongs to the left tile comes first.
    """

    def __init__(self, rounds: CellRounds) -> None:
        n = rounds.pi.n
        root = rounds.merging.meld_at(1)  # a full permutation ends as one meld
        self.tiles = root.children
        self.left_size = self.tiles[0].size  # a
        self.right_size = self.tiles[1].size  # b

        # The tiles touch at the top left corner of this cell.
        row, col = meeting_point(self.tiles)
        if root.rising:
            self.upper_corner = Cell(1, 1)
            self.lower_corner = Cell(n, n)
            self.touching_corners = (Cell(row, col - 1), Cell(row - 1, col))
            self.far_ends = (Cell(row, 1), Cell(1, col))
        else:
            self.upper_corner = Cell(1, n)
            self.lower_corner = Cell(n, 1)
            self.touching_corners = (Cell(row - 1, col - 1), Cell(row, col))
            self.far_ends = (Cell(1, col - 1), Cell(row, n))

        self.touching_round = max(map(rounds.round_of, self.touching_corners))  # c
        self.left_end_round = rounds.round_of(self.far_ends[0])  # A
        self.right_end_round = rounds.round_of(self.far_ends[1])  # B
        self.upper_corner_round = rounds.round_of(self.upper_corner)

    def worked_formula(self) -> str:
        """Return `NEW_CORNER_FORMULA` with the numbers put in, and its value, in markup."""
        n = self.left_size + self.right_size
        return (
            f'$"max"({self.touching_round} + {n - 1}, '
            f"{self.left_end_round} + {self.right_size}, "
            f"{self.right_end_round} + {self.left_size}) = {self.upper_corner_round}$"
        )
