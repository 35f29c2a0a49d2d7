"""Draws a matrix cell by cell.

A cell that holds a 1 has a pale fill, which is darker if the last step set it. Each merged tile has
a hue and an outline, and each seed is a dot. `block_shapes` draws matrices too large for this.
"""

from itertools import pairwise
from typing import TypeAlias

from bootperc.pages.scene import Scene
from bootperc.permutation import Permutation
from bootperc.pictures import depths
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.matrix_grid import cell_centre, empty_matrix, outer_edges
from bootperc.pictures.shapes import Drawing, Pen, rectangle_outline

MAX_RULED_N = 40
"""Up to this n, a matrix may have grid lines between its cells."""
_MIN_RULED_CELL = 0.4
"""Cells have grid lines only if their side is more than this fraction of the font size."""

# A seed's radius as a fraction of its cell's side. In smaller cells it takes more, to stay visible.
_SEED_RADIUS_IN_LARGE_CELL = 0.24
_SEED_RADIUS_IN_MEDIUM_CELL = 0.32
_SEED_RADIUS_IN_SMALL_CELL = 0.45
_MAX_N_WITH_LARGE_CELLS = 12
_HALO_SCALE = 1.4

_Stretch: TypeAlias = tuple[int, int, str]
"""Adjacent cells of a row that share a fill: the first column, one past the last, and the fill."""


def cell_matrix(scene: Scene, detail: Detail) -> Drawing:
    """Draw the ones, the tiles and the seeds of a scene."""
    frame = scene.frame
    n = frame.permutation.n
    cell_size = SIDE / n
    drawing = ruled_square(n, detail)
    _add_fills(drawing, scene, detail)

    # An outline is thinner where it would otherwise hide much of the cells along it.
    outline_width = min(2 * detail.hairline, cell_size / 4)
    seed_colours = []
    for meld in frame.merging.melds(frame.merges):
        hue = scene.palette.hue(meld)
        seed_colours += [hue] * meld.size
        if meld.size > 1:
            outline = rectangle_outline(*outer_edges(meld.tile.rectangle, cell_size))
            drawing.add(depths.TILE_OUTLINE, Pen("line", hue, outline_width), *outline)
    add_seeds(drawing, frame.permutation, seed_colours)
    return drawing


def ruled_square(n: int, detail: Detail) -> Drawing:
    """Return an empty matrix of size n, with grid lines if its cells are large enough."""
    if n <= MAX_RULED_N and SIDE / n > _MIN_RULED_CELL * detail.font_size:
        return empty_matrix(detail, divisions=n)
    return empty_matrix(detail)


def add_seeds(
    drawing: Drawing, permutation: Permutation, colours: list[str], *, halo: bool = False
) -> None:
    """Draw a dot on each seed. `colours` has one colour for each column.

    With `halo`, draw instead the slightly larger discs that lie beneath such dots.
    """
    n = permutation.n
    cell_size = SIDE / n
    radius = _seed_radius(n)
    depth = depths.SEED
    if halo:
        radius *= _HALO_SCALE
        depth = depths.SEED_HALO
    for col, (value, colour) in enumerate(zip(permutation, colours, strict=True), start=1):
        row = n + 1 - value
        drawing.add(depth, Pen("dot", colour, radius), cell_centre(row, col, cell_size))


def _seed_radius(n: int) -> float:
    cell_size = SIDE / n
    if n <= _MAX_N_WITH_LARGE_CELLS:
        return cell_size * _SEED_RADIUS_IN_LARGE_CELL
    if n <= MAX_RULED_N:
        return cell_size * _SEED_RADIUS_IN_MEDIUM_CELL
    return cell_size * _SEED_RADIUS_IN_SMALL_CELL


def _add_fills(drawing: Drawing, scene: Scene, detail: Detail) -> None:
    """Fill the cells that hold a 1, with one box for a stretch that repeats from row to row."""
    n = scene.frame.permutation.n
    cell_size = SIDE / n

    def add_box(stretch: _Stretch, top_row: int, bottom_row: int) -> None:
        start, stop, fill = stretch
        top_left = ((start - 1) * cell_size, (top_row - 1) * cell_size)
        bottom_right = ((stop - 1) * cell_size, bottom_row * cell_size)
        drawing.add(depths.CELL_FILL, Pen("box", fill), top_left, bottom_right)

    # Each stretch of the row above, with the row in which its box began.
    open_boxes: dict[_Stretch, int] = {}
    for row in range(1, n + 1):
        stretches = _stretches_of_row(scene, detail, row)
        for stretch, top_row in open_boxes.items():
            if stretch not in stretches:
                add_box(stretch, top_row, row - 1)
        open_boxes = {stretch: open_boxes.get(stretch, row) for stretch in stretches}
    for stretch, top_row in open_boxes.items():
        add_box(stretch, top_row, n)


def _stretches_of_row(scene: Scene, detail: Detail, row: int) -> list[_Stretch]:
    """Cut the filled cells of a row into stretches, each of which has a single fill.

    These cells are always adjacent. Among them lie the columns of the row's tile, and the cells
    that were filled before the last step. The cuts are at the ends of those three ranges.
    """
    ones = scene.frame.configuration.row(row)
    old_ones = scene.frame.previous.row(row)
    meld = scene.tile_of_row(row)
    tile = range(meld.first, meld.last + 1)
    # A seed that has not merged yet is not coloured as a tile.
    tile_hue = scene.palette.hue(meld) if len(tile) > 1 else scene.palette.loose

    cuts = {ones.start, ones.stop, old_ones.start, old_ones.stop, tile.start, tile.stop}
    stretches = []
    for start, stop in pairwise(sorted(cuts)):
        hue = tile_hue if start in tile else scene.palette.loose
        stretches.append((start, stop, detail.cell_fill(hue, is_new=start not in old_ones)))
    return stretches
