"""The round of each cell, and the cells that decide the round of a corner of a full matrix.

The results on the fewest and the most rounds share this. Both look at the last merge, which joins
a left tile X of size a and a right tile Y of size b. Two corners of the matrix lie in neither tile,
and are called *new*. Here a = 3, b = 2, and the merge rises:

    z . . y Y       X, Y   the cells of the left and the right tile
    . . . v Y       z      the upper new corner
    x X u . .       u, v   the corners at which the tiles touch
    X X X . .       x, y   the far ends of the sides that face z
    X X X . .

With r(c) for the round of a cell c, r(z) is the greatest of r(u) + n − 1, r(v) + n − 1, r(x) + b
and r(y) + a. `results/fewest_rounds.py` gives the proof.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from bootperc.documents.proofs.phrases import name
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    highlighted,
    labelled,
    start_of,
    with_braces,
    with_path,
)
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Meld, Merging
from bootperc.pages.annotations import Brace
from bootperc.pages.page import Panel
from bootperc.pages.scene import View, meeting_point
from bootperc.permutation import Permutation

FOUR_TERMS = "$r(u) + n − 1$, $r(v) + n − 1$, $r(x) + b$ and $r(y) + a$"
"""The numbers of which the round of a new corner is the greatest, in markup."""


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

    def corners(self) -> list[Cell]:
        """Return the four corners of the matrix, in reading order."""
        n = self.pi.n
        return [Cell(1, 1), Cell(1, n), Cell(n, 1), Cell(n, n)]

    def slow_corners(self) -> list[Cell]:
        """Return the corners that are filled in the last round."""
        return [corner for corner in self.corners() if self.round_of(corner) == self.pi.rounds]

    def panel(self, *highlights: Cell | Meld, cursor: Cell | None = None) -> Panel:
        """Return the matrix with the round in each cell, and some cells or tiles highlighted."""
        scene = highlighted(self._scene, *map(_rectangle_of, highlights))
        return Panel(f"rounds of {name(self.pi)}", replace(scene, cursor=cursor))


def _rectangle_of(highlight: Cell | Meld) -> Rectangle:
    if isinstance(highlight, Cell):
        row, col = highlight
        return Rectangle(top=row, left=col, bottom=row, right=col)
    return highlight.tile.rectangle


class LastMerge:
    """The cells and numbers of the module's diagram, for a full permutation with n ≥ 2.

    The last merge is that of left merging, unless another merging of the permutation is given.
    """

    def __init__(self, rounds: CellRounds, merging: Merging | None = None) -> None:
        n = rounds.pi.n
        merging = merging or rounds.merging
        root = merging.meld_at(1)  # a full permutation ends as one meld
        self.rounds = rounds
        self.tiles = root.children
        self.a = self.tiles[0].size
        self.b = self.tiles[1].size

        # The tiles touch at the top left corner of this cell.
        row, col = meeting_point(self.tiles)
        if root.rising:
            self.lower_corner = Cell(n, n)
            touching = {"u": Cell(row, col - 1), "v": Cell(row - 1, col)}
            far = {"x": Cell(row, 1), "y": Cell(1, col), "z": Cell(1, 1)}
        else:
            self.lower_corner = Cell(n, 1)
            touching = {"u": Cell(row - 1, col - 1), "v": Cell(row, col)}
            far = {"x": Cell(1, col - 1), "y": Cell(row, n), "z": Cell(1, n)}
        self.cells = touching | far
        """The cells of the diagram, by their letters."""

        braces = (Brace(1, self.a, "X"), Brace(self.a + 1, n, "Y"))
        self._two_tiles = with_braces(MergeScenes(merging).after(merging.total - 1), *braces)
        self._rectangle_of_z = (
            Rectangle(1, 1, row - 1, col - 1) if root.rising else Rectangle(1, col, row - 1, n)
        )

    def round_at(self, letter: str) -> int:
        """Return the round of the cell with this letter."""
        return self.rounds.round_of(self.cells[letter])

    def side_of_x(self) -> Iterator[Cell]:
        """Yield the cells of the side of X that faces z, from u to x."""
        return map(self.cell_on_side, range(self.a))

    def cell_on_side(self, k: int) -> Cell:
        """Return the cell that lies k cells from u, on the way to x."""
        u = self.cells["u"]
        if self.cells["x"].row == u.row:
            return Cell(u.row, u.col - k)
        return Cell(u.row - k, u.col)

    def four_terms(self) -> dict[str, int]:
        """Return the values of `FOUR_TERMS` in order, each under the letter of its cell."""
        n = self.a + self.b
        steps = {"u": n - 1, "v": n - 1, "x": self.b, "y": self.a}
        return {letter: self.round_at(letter) + steps[letter] for letter in steps}

    def panels(
        self, letters: str, *, w: Cell | None = None, unnamed: Iterable[Cell] = ()
    ) -> tuple[Panel, Panel]:
        """Return the last two tiles with these letters in their cells, and beside them the rounds.

        If a cell `w` on the side of X is given, it is named too, and a path leads to it from z.
        With z, its rectangle is outlined. Among the rounds, the named cells are highlighted, and
        so are those in `unnamed`.
        """
        named = {letter: self.cells[letter] for letter in letters}
        scene = self._two_tiles
        if "z" in named:
            scene = highlighted(scene, self._rectangle_of_z)
        if w:
            named = {"w": w} | named
            z = self.cells["z"]
            is_side_a_row = w.row == self.cells["u"].row and z.col == 1
            turn = Cell(z.row, w.col) if is_side_a_row else Cell(w.row, z.col)
            scene = with_path(scene, z, turn, w)
        two_tiles = Panel("the regions X and Y", labelled(scene, named))
        rounds = self.rounds.panel(*dict.fromkeys([*named.values(), *unnamed]))
        lengths = self._lengths(w if "u" in named else None)
        return two_tiles, rounds._replace(scene=with_braces(rounds.scene, *lengths))

    def panels_of_the_tiles(self) -> tuple[Panel, Panel]:
        """Return the pictures with no cell named, and both tiles highlighted among the rounds."""
        two_tiles, rounds = self.panels("")
        tiles = highlighted(rounds.scene, *map(_rectangle_of, self.tiles))
        return two_tiles, rounds._replace(scene=tiles)

    def _lengths(self, w: Cell | None) -> list[Brace]:
        """Return braces for the sizes a and b. If w is k columns from u, k takes the place of a."""
        u = self.cells["u"]
        first = Brace(w.col + 1, u.col, "k") if w and w.col < u.col else Brace(1, self.a, "a")
        return [first, Brace(self.a + 1, self.a + self.b, "b")]
