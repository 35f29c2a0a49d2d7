"""Draws a permutation as kings on a chessboard, one on each seed.

Two kings attack each other when their cells touch at a corner. A small board has dark squares and
crowns. On a larger one the kings are dots, and on the largest they are shaded in blocks.
"""

from collections.abc import Collection

import numpy as np

from bootperc.pages.cell_styles import is_attacked
from bootperc.permutation import Permutation
from bootperc.pictures import depths
from bootperc.pictures.cell_shapes import MAX_RULED_N, add_seeds
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.mark_shapes import CROWN
from bootperc.pictures.matrix_grid import cell_centre, empty_matrix
from bootperc.pictures.shading import Shading, add_shadings, seed_levels, seed_shading
from bootperc.pictures.shapes import Drawing, Pen

# Strengths of colour, from 0 for white to 1 for the full colour.
_DARK_SQUARE_COLOUR_TINT = 0.2
_DARK_SQUARE_GREY_TINT = 0.14
_SAFE_KING_TINT = 0.7

# Line widths, as the number of such lines that would fill a cell side by side.
_CROWN_OUTLINES_PER_CELL = 30
_ATTACK_LINES_PER_CELL = 20


def chessboard(permutation: Permutation, detail: Detail, withheld: Collection[int] = ()) -> Drawing:
    """Draw the board, with the kings that are under attack picked out.

    On a small board, the kings of the `withheld` columns are left out.
    """
    n = permutation.n
    drawing = empty_matrix(detail)
    dark_square_count = n * n / 2
    if n <= MAX_RULED_N and dark_square_count <= detail.max_shapes:
        _add_dark_squares(drawing, n, detail)
        _add_crowns(drawing, permutation, detail, withheld)
    else:
        _add_small_kings(drawing, permutation, detail)
    return drawing


def _add_dark_squares(drawing: Drawing, n: int, detail: Detail) -> None:
    """Shade every other cell, so that the bottom left one is dark, as in chess."""
    cell_size = SIDE / n
    strength = _DARK_SQUARE_COLOUR_TINT if detail.in_colour else _DARK_SQUARE_GREY_TINT
    pen = Pen("box", detail.palette.tint(detail.palette.loose, strength))
    for row in range(1, n + 1):
        first_dark_col = 1 + (n - row) % 2
        for col in range(first_dark_col, n + 1, 2):
            top_left = ((col - 1) * cell_size, (row - 1) * cell_size)
            bottom_right = (col * cell_size, row * cell_size)
            drawing.add(depths.CELL_FILL, pen, top_left, bottom_right)


def _add_crowns(
    drawing: Drawing, permutation: Permutation, detail: Detail, withheld: Collection[int]
) -> None:
    """Draw each king as a crown, with a line between any two that attack each other.

    An attacked king has the warning colour. Without colour, it is hollow instead.
    """
    n = permutation.n
    palette = detail.palette
    cell_size = SIDE / n
    attacked_fill = palette.warning if detail.in_colour else palette.background
    outline_pen = Pen("line", palette.warning, cell_size / _CROWN_OUTLINES_PER_CELL)
    attack_pen = Pen("line", palette.warning, cell_size / _ATTACK_LINES_PER_CELL)

    centres = {
        col: cell_centre(n + 1 - value, col, cell_size)
        for col, value in enumerate(permutation, start=1)
    }
    for col, (x, y) in centres.items():
        if col in withheld:
            continue
        crown = [(x + dx * cell_size, y + dy * cell_size) for dx, dy in CROWN]
        if is_attacked(permutation, col):
            drawing.add(depths.KING, Pen("polygon", attacked_fill), *crown)
            # The outline goes along the top twice, so that every corner is neatly joined.
            drawing.add(depths.ATTACKED_KING, outline_pen, crown[-1], *crown, crown[0])
        else:
            drawing.add(depths.KING, Pen("polygon", palette.foreground), *crown)
        if permutation.attacks(col):
            drawing.add(depths.ATTACK_LINE, attack_pen, centres[col], centres[col + 1])


def _add_small_kings(drawing: Drawing, permutation: Permutation, detail: Detail) -> None:
    """Draw the kings as dots or blocks: pale where they are safe, and strong where attacked."""
    palette = detail.palette
    safe_colour = palette.tint(palette.muted, _SAFE_KING_TINT)
    values = np.array(permutation.values, dtype=np.int64)
    neighbours_touch = np.abs(np.diff(values)) == 1
    attacked_from_right = np.append(neighbours_touch, False)
    attacked_from_left = np.insert(neighbours_touch, 0, False)
    attacked = attacked_from_right | attacked_from_left

    if detail.draws_cells(permutation.n):
        colours = [palette.warning if under_attack else safe_colour for under_attack in attacked]
        add_seeds(drawing, permutation, colours)
        return

    def make_shadings(block_size: int) -> list[Shading]:
        # One attacked king is enough to give its whole block the warning colour.
        has_attack = seed_levels(values, block_size, is_counted=attacked) > 0
        return [
            seed_shading(detail, values, block_size, safe_colour),
            Shading(depths.ATTACKED_KING, has_attack.astype(np.int64), lambda _: palette.warning),
        ]

    add_shadings(drawing, permutation.n, detail, make_shadings)
