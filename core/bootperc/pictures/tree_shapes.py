"""The one tree in shapes, as nested triangles: a merge stands over the middle of its entries."""

import numpy as np

from bootperc.merging import Meld, forest_of
from bootperc.pages.scene import Scene
from bootperc.pages.spans import Span
from bootperc.pictures.detail import EXACT_N, SIDE, Detail
from bootperc.pictures.shapes import Drawing, Label, Pen, Point, ring

STEEPEST = 1.25
"""The most that a merge stands above the floor, over the width of its entries."""


def tree_picture(scene: Scene, detail: Detail, height: float) -> Drawing:
    """Its leaves line up with the matrix's columns. Merges still to come are faint lines."""
    frame, palette = scene.frame, scene.palette
    n, forest = frame.permutation.n, forest_of(frame.merging)
    drawing, cell = Drawing((0, 0), SIDE, height), SIDE / n
    size = min(1.1 * detail.text, 0.9 * cell, 1.55 * cell / len(str(n)))
    if size <= 0.4 * detail.text and not (detail.is_marked and detail.draws_nodes(n)):
        size = 0
    radius = min(0.3 * detail.text, 0.3 * cell, 0.4 * height / n) if detail.draws_nodes(n) else 0
    floor = height - 1.3 * size
    if size:
        spans = tuple(Span(str(value), palette.foreground) for value in frame.permutation)
        drawing.labels.append(Label((SIDE / 2, height - 0.55 * size), spans, size, cell))
    else:
        drawing.add(0, Pen("line", palette.muted, detail.hair), (0, floor), (SIDE, floor))

    first = np.asarray(forest.first, dtype=np.int64) - 1
    last = first + np.asarray(forest.size) - 1
    rise = min((floor - radius) / max(int((last - first).max()), 1), STEEPEST * cell)
    # Past the detail that can be seen, places are rounded, and like branches drawn once.
    grain = -(-n // max(min(detail.blocks, detail.shapes // 8), EXACT_N))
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

    width = min(1.8 * detail.hair, max(cell / 6, 0.8 * detail.hair))
    faint = Pen("line", palette.tint(palette.muted, 0.4), 0.6 * width)
    for a, b, c, d, hue in np.column_stack(np.unravel_index(kinds, bounds)).tolist():
        if hue:
            drawing.add(1, Pen("line", palette.tiles[hue - 1], width), place(a, b), place(c, d))
        else:
            drawing.add(0, faint, place(a, b), place(c, d))

    def point(meld: Meld) -> Point:
        return place((meld.first - 1) // grain, (meld.last - 1) // grain)

    nodes = frame.merging.total if detail.is_marked else frame.merges
    for meld in map(frame.merging.meld, range(1, nodes + 1)) if radius else ():
        colour = palette.hue(meld) if scene.is_done(meld) else faint.colour
        if scene.is_breach(meld):
            add_cross(drawing, point(meld), 1.6 * radius, palette.warning)
        else:
            add_node(drawing, point(meld), radius, Pen("line", colour, width), bool(meld.rising))
    if detail.is_marked and (marked := scene.marked) and not scene.judged:
        heavy = Pen("line", palette.warning if scene.selected else palette.hue(marked), 2.5 * width)
        if pair := marked.children:
            drawing.add(1, heavy, point(pair[0]), point(marked), point(pair[1]))
        else:
            drawing.add(2, Pen("dot", heavy.colour, heavy.size), point(marked))
    return drawing


def add_node(drawing: Drawing, at: Point, radius: float, pen: Pen, is_rising: bool) -> None:
    """Round for rising and square for falling, as the brackets are."""
    (x, y), half = at, 0.85 * radius
    if is_rising:
        drawing.add(2, Pen("dot", pen.colour, radius), at)
        return
    square = ring(x - half, y - half, x + half, y + half)
    drawing.add(2, Pen("polygon", "#ffffff"), *square[:4])
    drawing.add(3, pen._replace(size=min(pen.size, radius / 2)), *square)


def add_cross(drawing: Drawing, at: Point, arm: float, colour: str) -> None:
    for slope in (arm, -arm):
        ends = (at[0] - arm, at[1] - slope), (at[0] + arm, at[1] + slope)
        drawing.add(4, Pen("line", colour, arm / 2), *ends)
