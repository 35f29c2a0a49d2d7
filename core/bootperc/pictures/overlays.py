"""The matrix coloured by round or by L(c), with its key, and the matrix as a chessboard."""

import numpy as np

from bootperc.pages.cell_styles import is_attacked
from bootperc.pages.overlay import Overlay, middles
from bootperc.pages.spans import Span
from bootperc.permutation import Permutation
from bootperc.pictures.block_shapes import Shading, seed_levels, seed_shading, shade
from bootperc.pictures.cell_shapes import RULED_N, add_seeds, ruled_square
from bootperc.pictures.detail import EXACT_N, SIDE, Detail
from bootperc.pictures.shapes import Drawing, Label, Pen, Point

_SHADES = 32
# Within a cell, from its centre.
CROWN = (
    *((-0.27, 0.3), (-0.35, -0.2), (-0.16, 0.0), (0.0, -0.33)),
    *((0.16, 0.0), (0.35, -0.2), (0.27, 0.3)),
)


def number_size(overlay: Overlay, detail: Detail) -> float:
    """The size of the numbers in the cells, or 0 if they would be too small or too many."""
    cell = SIDE / overlay.n
    size = min(0.55 * cell, 1.6 * cell / len(str(overlay.most)))
    return size if size > 0.5 * detail.text and overlay.n**2 <= detail.shapes else 0


def overlay_matrix(permutation: Permutation, overlay: Overlay, detail: Detail) -> Drawing:
    n, drawing = permutation.n, ruled_square(permutation.n, detail)
    ink, has_dots = detail.palette.foreground, n <= max(detail.shapes // 4, EXACT_N)

    def layers(side: int) -> list[Shading]:
        sampled = middles([*range(1, n + 1, side), n + 1])
        numbers = overlay.grid(sampled, sampled)
        fractions = (numbers - 1).clip(0) / max(overlay.most - 1, 1)
        codes = (1 + np.rint(fractions * _SHADES)).astype(np.int64) * (numbers >= (side == 1))
        shades = Shading(0, codes, lambda code: detail.ramp((code - 1) / _SHADES))
        if has_dots:
            return [shades]
        seeds = seed_shading(detail, np.array(permutation.values, dtype=np.int64), side, ink)
        return [seeds._replace(depth=-1), shades]

    shade(drawing, n, detail, layers)
    if has_dots:
        # A pale disc under each seed keeps it in sight among dark blocks.
        add_seeds(drawing, permutation, [detail.palette.background] * n, halo=True)
        add_seeds(drawing, permutation, [ink] * n)
    for row, line in enumerate(overlay.table() if (size := number_size(overlay, detail)) else ()):
        spans = tuple(
            Span(str(value), "#ffffff" if overlay.fraction(value) < 0.5 else "#000000")
            if value
            else Span("")
            for value in line
        )
        drawing.labels.append(Label((SIDE / 2, (row + 0.5) * SIDE / n), spans, size, SIDE / n))
    return drawing


def overlay_key(overlay: Overlay, name: str, detail: Detail, room: float) -> Drawing:
    """A bar from 1 to the greatest value between its two labels, about the centre of all three."""
    labels, ink = (f"{name} 1", f"{overlay.most:,}"), detail.palette.foreground
    ems = [0.55 * len(label) + 0.6 for label in labels]
    text = min(detail.text, 0.7 * room / sum(ems))
    width, steps = 0.3 * room, min(overlay.most, _SHADES + 1)
    drawing, start = Drawing((0, 0), room, text), (text * (ems[0] - ems[1]) - width) / 2
    for step in range(steps):
        left, right = (start + width * at / steps for at in (step, step + 1))
        pen = Pen("box", detail.ramp(step / max(steps - 1, 1)))
        drawing.add(0, pen, (left, -0.35 * text), (right, 0.35 * text))
    drawing.write((start - text * ems[0] / 2, 0), labels[0], ink, text)
    drawing.write((start + width + text * ems[1] / 2, 0), labels[1], ink, text)
    return drawing


def chessboard(permutation: Permutation, detail: Detail) -> Drawing:
    """Kings that attack each other are joined by a line; in print they are hollow too."""
    n, palette = permutation.n, detail.palette
    drawing, cell = detail.square(), SIDE / n
    if n > RULED_N or n * n > 2 * detail.shapes:
        _add_small_kings(drawing, permutation, detail)
        return drawing
    dark = Pen("box", palette.tint(palette.loose, 0.2 if detail.in_colour else 0.14))
    for row in range(n):
        for col in range((n - 1 - row) % 2, n, 2):
            drawing.add(0, dark, (col * cell, row * cell), ((col + 1) * cell, (row + 1) * cell))
    centres: list[Point] = [
        ((col + 0.5) * cell, (n - value + 0.5) * cell) for col, value in enumerate(permutation)
    ]
    for col, (x, y) in enumerate(centres, 1):
        crown = [(x + across * cell, y + down * cell) for across, down in CROWN]
        fill = palette.foreground
        if is_attacked(permutation, col):
            fill = palette.warning if detail.in_colour else palette.background
            drawing.add(6, Pen("line", palette.warning, cell / 30), *crown[-1:], *crown, crown[0])
        if permutation.attacks(col):
            drawing.add(4, Pen("line", palette.warning, cell / 20), (x, y), centres[col])
        drawing.add(5, Pen("polygon", fill), *crown)
    return drawing


def _add_small_kings(drawing: Drawing, permutation: Permutation, detail: Detail) -> None:
    """Pale where they are safe, and strong where they attack."""
    n, palette, values = permutation.n, detail.palette, np.array(permutation.values, dtype=np.int64)
    touching = np.abs(np.diff(values)) == 1
    attacked = np.append(touching, False) | np.insert(touching, 0, False)
    safe = palette.tint(palette.muted, 0.7)
    if detail.draws_cells(n):
        add_seeds(drawing, permutation, [palette.warning if hit else safe for hit in attacked])
        return

    def layers(side: int) -> list[Shading]:
        hit = np.sign(seed_levels(values, side, attacked))
        return [
            seed_shading(detail, values, side, safe),
            Shading(6, hit, lambda _: palette.warning),
        ]

    shade(drawing, n, detail, layers)
