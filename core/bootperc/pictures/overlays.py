"""Draws a matrix coloured by an overlay, and the colour bar that explains it.

An overlay gives a number to each cell that ever holds a 1: the round in which it is filled, or
L(c), the fewest mutations that fill it. A seed has the number 0, and a cell that stays empty has
−1 in `Overlay.grid` and None in `Overlay.table`. The colours run from dark at 1 to light at
`Overlay.most`.
"""

from collections.abc import Collection

import numpy as np

from bootperc.geometry import Cell
from bootperc.pages.overlay import Overlay, middles
from bootperc.pages.spans import Span
from bootperc.permutation import Permutation
from bootperc.pictures import depths
from bootperc.pictures.annotation_shapes import SHARED_CELL_SHIFT
from bootperc.pictures.cell_shapes import add_seeds, ruled_square
from bootperc.pictures.detail import MAX_EXACT_N, SIDE, Detail
from bootperc.pictures.shading import Shading, add_shadings, seed_shading
from bootperc.pictures.shapes import BLACK, WHITE, Drawing, Label, Pen

_RAMP_STEPS = 32
"""The scale of colours is cut into this many steps, so it has one more colour than this."""

_MAX_FONT_SIZE_PER_CELL = 0.55
_DIGITS_FONT_SIZE_PER_CELL = 1.6
"""A number of k digits fits its cell at a font size of this × the cell's side / k."""
_MAX_ANNOTATED_SCALE = 1.6
"""In a document, a number is at most this many times as large as ordinary text."""
_MIN_NUMBER_SCALE = 0.5
"""Numbers are written in the cells only if their size exceeds this fraction of ordinary text's."""

# How the room for the key is shared.
_KEY_BAR_SHARE = 0.3
_KEY_LABELS_SHARE = 0.7
# These are in ems, that is, multiples of the key's font size.
_KEY_CHARACTER_WIDTH = 0.55
_KEY_LABEL_PADDING = 0.6
_KEY_BAR_HALF_HEIGHT = 0.35


def overlay_matrix(
    permutation: Permutation, overlay: Overlay, detail: Detail, labelled: Collection[Cell] = ()
) -> Drawing:
    """Draw the coloured cells and the seeds, and each cell's number if there is room.

    In the `labelled` cells, the number leaves room for a letter.
    """
    n = permutation.n
    palette = detail.palette
    drawing = ruled_square(n, detail)
    # A seed's dot and halo are two shapes, and the seeds may use half of the budget.
    seeds_are_dots = n <= max(detail.max_shapes // 4, MAX_EXACT_N)

    def make_shadings(block_size: int) -> list[Shading]:
        colours = _overlay_shading(overlay, detail, block_size)
        if seeds_are_dots:
            return [colours]
        values = np.array(permutation.values, dtype=np.int64)
        seeds = seed_shading(detail, values, block_size, palette.foreground)
        return [seeds._replace(depth=depths.SEEDS_UNDER_OVERLAY), colours]

    add_shadings(drawing, n, detail, make_shadings)
    if seeds_are_dots:
        # A pale disc under each seed keeps it in sight among dark blocks.
        add_seeds(drawing, permutation, [palette.background] * n, halo=True)
        add_seeds(drawing, permutation, [palette.foreground] * n)
    _add_numbers(drawing, overlay, detail, labelled)
    return drawing


def _overlay_shading(overlay: Overlay, detail: Detail, block_size: int) -> Shading:
    """Return the layer in which each block has the colour of its middle cell."""
    n = overlay.n
    block_middles = middles([*range(1, n + 1, block_size), n + 1])
    numbers = overlay.grid(block_middles, block_middles)
    fractions = (numbers - 1).clip(0) / max(overlay.most - 1, 1)
    codes = (1 + np.rint(fractions * _RAMP_STEPS)).astype(np.int64)

    # Code 0 leaves a block unpainted. Empty cells get it, and so does a seed that is a block by
    # itself. A larger block is painted even if its middle cell is a seed.
    least_painted = 1 if block_size == 1 else 0
    codes[numbers < least_painted] = 0

    def colour_of(code: int) -> str:
        return detail.ramp((code - 1) / _RAMP_STEPS)

    return Shading(depths.CELL_FILL, codes, colour_of)


def _add_numbers(
    drawing: Drawing, overlay: Overlay, detail: Detail, labelled: Collection[Cell]
) -> None:
    """Write each cell's number in it, unless the numbers would be too small or too many."""
    n = overlay.n
    cell_size = SIDE / n
    max_digits = len(str(overlay.most))
    font_size = min(
        _MAX_FONT_SIZE_PER_CELL * cell_size,
        _MAX_ANNOTATED_SCALE * detail.font_size if detail.is_annotated else cell_size,
        _DIGITS_FONT_SIZE_PER_CELL * cell_size / max_digits,
    )
    least_font_size = max(_MIN_NUMBER_SCALE * detail.font_size, detail.least_font_size)
    if font_size <= least_font_size or n**2 > detail.max_shapes:
        return
    for index, values in enumerate(overlay.table()):
        spans = [_number_span(overlay, value, detail) for value in values]
        y = (index + 0.5) * SIDE / n
        for col in (cell.col for cell in labelled if cell.row == index + 1):
            shift = SHARED_CELL_SHIFT * cell_size
            corner = ((col - 0.5) * cell_size + shift, y + shift)
            drawing.labels.append(
                Label(corner, (spans[col - 1],), min(font_size, detail.font_size))
            )
            spans[col - 1] = Span("")
        drawing.labels.append(Label((SIDE / 2, y), tuple(spans), font_size, slot_width=cell_size))


def _number_span(overlay: Overlay, value: int | None, detail: Detail) -> Span:
    """Return a cell's number in a colour that shows on its fill. A seed or empty cell has none."""
    if not value:
        return Span("")
    is_on_dark = overlay.fraction(value) < 0.5 and not detail.is_annotated
    return Span(str(value), WHITE if is_on_dark else BLACK)


def overlay_key(overlay: Overlay, name: str, detail: Detail, max_width: float) -> Drawing:
    """Draw a bar of the overlay's colours between two labels, as in "round 1 ▓▓▒▒░░ 12".

    The three parts together are centred on (0, 0). The font shrinks if they would not fit.
    """
    left_text = f"{name} 1"
    right_text = f"{overlay.most:,}"
    left_ems = _KEY_CHARACTER_WIDTH * len(left_text) + _KEY_LABEL_PADDING
    right_ems = _KEY_CHARACTER_WIDTH * len(right_text) + _KEY_LABEL_PADDING
    font_size = min(detail.font_size, _KEY_LABELS_SHARE * max_width / (left_ems + right_ems))
    drawing = Drawing((0, 0), max_width, font_size)

    bar_width = _KEY_BAR_SHARE * max_width
    bar_left = (font_size * (left_ems - right_ems) - bar_width) / 2
    half_height = _KEY_BAR_HALF_HEIGHT * font_size
    colour_count = min(overlay.most, _RAMP_STEPS + 1)
    for index in range(colour_count):
        left = bar_left + bar_width * index / colour_count
        right = bar_left + bar_width * (index + 1) / colour_count
        pen = Pen("box", detail.ramp(index / max(colour_count - 1, 1)))
        drawing.add(depths.BASE, pen, (left, -half_height), (right, half_height))

    colour = detail.palette.foreground
    bar_right = bar_left + bar_width
    drawing.add_text((bar_left - font_size * left_ems / 2, 0), left_text, colour, font_size)
    drawing.add_text((bar_right + font_size * right_ems / 2, 0), right_text, colour, font_size)
    return drawing
