"""A matrix cell by cell: seeds as dots on tinted tiles, with the last step's cells darker."""

from itertools import pairwise

from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shapes import Drawing, Pen, ring

RULED_N = 40


def ruled_square(n: int, detail: Detail) -> Drawing:
    return detail.square(n if n <= RULED_N and SIDE / n > 0.4 * detail.text else 1)


def seed_radius(n: int) -> float:
    return SIDE / n * (0.24 if n <= 12 else 0.32 if n <= RULED_N else 0.45)


def add_seeds(
    drawing: Drawing, permutation: Permutation, colours: list[str], *, halo: bool = False
) -> None:
    n, cell = permutation.n, SIDE / permutation.n
    for col, (value, colour) in enumerate(zip(permutation, colours, strict=True)):
        at = (col + 0.5) * cell, (n - value + 0.5) * cell
        drawing.add(6 - halo, Pen("dot", colour, seed_radius(n) * (1.4 if halo else 1)), at)


def cell_matrix(scene: Scene, detail: Detail) -> Drawing:
    frame, palette = scene.frame, scene.palette
    n = frame.permutation.n
    drawing, cell = ruled_square(n, detail), SIDE / n
    melds = frame.merging.melds(frame.merges)
    above: dict[tuple[int, int, str], int] = {}
    for row in range(1, n + 2):
        here = {run: above.get(run, row) for run in (_runs(scene, detail, row) if row <= n else ())}
        for (start, stop, fill), top in above.items():
            if (start, stop, fill) not in here:
                corners = (start - 1, top - 1), (stop - 1, row - 1)
                drawing.add(0, Pen("box", fill), *((x * cell, y * cell) for x, y in corners))
        above = here
    for meld in melds:
        if meld.size > 1:
            top, left, bottom, right = meld.tile.rectangle
            edges = (cell * edge for edge in (left - 1, top - 1, right, bottom))
            width = min(2 * detail.hair, cell / 4)
            drawing.add(4, Pen("line", palette.hue(meld), width), *ring(*edges))
    hues = [palette.hue(meld) for meld in melds for _ in range(meld.size)]
    add_seeds(drawing, frame.permutation, hues)
    return drawing


def _runs(scene: Scene, detail: Detail, row: int) -> list[tuple[int, int, str]]:
    """The stretches of a row's ones that share a fill."""
    ones, old = scene.frame.configuration.row(row), scene.frame.previous.row(row)
    meld = scene.tile_of_row(row)
    tile = range(meld.first, meld.last + 1) if meld.size > 1 else range(0)
    edges = {ones.start, ones.stop, old.start, old.stop, meld.first, meld.last + 1}
    hues = scene.palette.loose, scene.palette.hue(meld)
    return [
        (start, stop, detail.ground(hues[start in tile], is_new=start not in old))
        for start, stop in pairwise(sorted(edges))
    ]
