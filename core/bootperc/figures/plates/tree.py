"""The binary forest as nested triangles: a merge stands over the middle of its entries."""

import numpy as np

from bootperc.figures.plates.brush import EXACT_N, SIDE, Brush
from bootperc.figures.scene import Scene
from bootperc.figures.shapes import Drawing, Label, Pen, Point, ring
from bootperc.figures.spans import Span
from bootperc.merging import Meld, forest_of

STEEPEST = 1.25
"""The most that a merge stands above the floor, over the width of its entries."""


def tree_plate(scene: Scene, brush: Brush, height: float) -> Drawing:
    """Its leaves line up with the matrix's columns. Merges still to come are faint lines."""
    frame, palette = scene.frame, scene.palette
    n, forest = frame.permutation.n, forest_of(frame.merging)
    drawing, cell = Drawing((0, 0), SIDE, height), SIDE / n
    size = min(1.1 * brush.text, 0.9 * cell, 1.55 * cell / len(str(n)))
    size *= size > 0.4 * brush.text
    radius = min(0.3 * brush.text, 0.3 * cell, 0.4 * height / n) * (n <= EXACT_N)
    floor = height - 1.3 * size
    if size:
        spans = tuple(Span(str(value), palette.foreground) for value in frame.permutation)
        drawing.labels.append(Label((SIDE / 2, height - 0.55 * size), spans, size, cell))
    else:
        drawing.add(0, Pen("line", palette.muted, brush.hair), (0, floor), (SIDE, floor))

    first = np.asarray(forest.first, dtype=np.int64) - 1
    last = first + np.asarray(forest.size) - 1
    rise = min((floor - radius) / max(int((last - first).max()), 1), STEEPEST * cell)
    # Past the detail that can be seen, places are rounded, and like branches drawn once.
    grain = -(-n // max(min(brush.blocks, brush.shapes // 8), EXACT_N))
    first, last = first // grain, last // grain
    children = np.flatnonzero(np.asarray(forest.parent)[: forest.count] < forest.count)
    parents = np.asarray(forest.parent)[children]
    hues = np.asarray(forest.lineage)[parents] % len(palette.tiles) + 1
    hues *= parents < n + frame.merges
    ends = np.stack([first[parents], last[parents], first[children], last[children], hues])
    ends = ends[:, (ends[0] != ends[2]) | (ends[1] != ends[3])]

    bounds = (n // grain + 1,) * 4 + (len(palette.tiles) + 1,)
    kinds = np.unique(np.ravel_multi_index(tuple(ends), bounds))

    def place(start: int, stop: int) -> tuple[float, float]:
        x = ((start + stop + 1) * grain / 2) * cell
        return min(x, SIDE), max(floor - (stop - start) * grain * rise, 0)

    width = min(1.8 * brush.hair, max(cell / 6, 0.8 * brush.hair))
    for a, b, c, d, hue in np.column_stack(np.unravel_index(kinds, bounds)).tolist():
        if hue:
            drawing.add(1, Pen("line", palette.tiles[hue - 1], width), place(a, b), place(c, d))
        else:
            faint = Pen("line", palette.tint(palette.muted, 0.4), 0.6 * width)
            drawing.add(0, faint, place(a, b), place(c, d))
    for meld in map(frame.merging.meld, range(1, frame.merges + 1)) if radius else ():
        _add_node(drawing, scene, meld, place(meld.first - 1, meld.last - 1), radius, width)
    return drawing


def _add_node(
    drawing: Drawing, scene: Scene, meld: Meld, at: Point, radius: float, width: float
) -> None:
    """Round for rising and square for falling, as the brackets are."""
    (x, y), half, colour = at, 0.85 * radius, scene.palette.hue(meld)
    if meld.rising:
        drawing.add(2, Pen("dot", colour, radius), at)
        return
    square = ring(x - half, y - half, x + half, y + half)
    drawing.add(2, Pen("polygon", scene.palette.background), *square[:4])
    drawing.add(3, Pen("line", colour, min(width, radius / 2)), *square)
