"""The panels, charts and keys of a page, as drawings."""

from dataclasses import replace
from functools import cache

from bootperc.choices import FigureStyle
from bootperc.pages.bracketing_spans import bracket_spans
from bootperc.pages.chart import Chart
from bootperc.pages.key import Key
from bootperc.pages.marks import Mark
from bootperc.pages.page import WHOLE_N, Exhibit, Page, Panel
from bootperc.pages.palette import PAPER
from bootperc.pages.spans import Span
from bootperc.pictures.chart_shapes import chart_picture
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.matrix_shapes import add_plus, add_star, matrix_picture
from bootperc.pictures.overlays import CROWN
from bootperc.pictures.shapes import Drawing, Pen, ring
from bootperc.pictures.tree_shapes import STEEPEST, add_cross, add_node, tree_picture

_SHAPES, _BLOCKS = 4_000, 400
_TYPE, _SMALLEST_TYPE = 5.5, 2.5
"""As shares of `SIDE`, in a hundred: in a picture of a few entries, and in one of very many."""
_NARROWEST, _WIDEST = 260, 760
_FEWEST_CELLS, _MODEST_CELLS = 3, 12
_SLIDE_BRACKETING = 150
"""Characters. Past that, what is far from the last merge is folded."""


def drawing_of(exhibit: Panel | Chart, page: Page, *, is_slide: bool = False) -> Drawing:
    """A page's matrices all have one size, with smaller permutations drawn smaller within it."""
    if isinstance(exhibit, Chart):
        return chart_picture(exhibit, PAPER)
    scene, n = replace(exhibit.scene, palette=PAPER), exhibit.n
    text = (
        _TYPE
        if is_slide
        else min(max(_TYPE * 16 / max(n, page.largest_matrix), _SMALLEST_TYPE), _TYPE)
    )
    if exhibit.is_tree:
        widest = max(scene.frame.permutation.tiles.sizes)
        height = min(0.75 * SIDE, STEEPEST * SIDE * (widest - 1) / n + 2 * text)
        drawing = Drawing((-2, -2), SIDE + 4, (0.75 * SIDE if is_slide else height) + 4)
        part = tree_picture(scene, _detail(text), height)
        drawing.place(part, (0, drawing.height - 4 - height))
        return drawing
    scale = min(n / min(max(page.largest_matrix, _FEWEST_CELLS), _MODEST_CELLS), 1)
    drawing = Drawing((-2.8 * text, -1.5 * text), SIDE + 4 * text, SIDE + 3.3 * text)
    part = matrix_picture(scene, _detail(text / scale))
    drawing.place(part, (SIDE * (1 - scale) / 2, 0), scale)
    return drawing


def _detail(text: float) -> Detail:
    return Detail(FigureStyle.COLOUR, text, _SHAPES, _BLOCKS, is_marked=True)


def natural_width(exhibit: Exhibit) -> int:
    """In pixels, where there is no page to fit."""
    if not isinstance(exhibit, Panel):
        return _WIDEST
    return min(max((24 if exhibit.is_tree else 14) * exhibit.n, _NARROWEST), _WIDEST)


def bracketing_of(panel: Panel, *, is_slide: bool = False) -> list[Span]:
    """Nothing, unless the panel asks for it."""
    if not panel.bracketed:
        return []
    scene = replace(panel.scene, palette=PAPER)
    if is_slide or panel.n > WHOLE_N:
        return bracket_spans(scene, _SLIDE_BRACKETING)
    return bracket_spans(scene)


def verdict_colour(panel: Panel) -> str:
    return PAPER.good if panel.verdict.startswith("✓") else PAPER.warning


def swatches(key: Key) -> list[tuple[Drawing, str]]:
    """Each mark that shapes have, made of those very shapes, with its meaning."""
    hue = PAPER.tiles[0] if Mark.TILE in key.marks else PAPER.loose
    return [(drawing, mark) for mark in key.ordered() if (drawing := _swatch(mark, hue)).layers]


@cache
def _swatch(mark: Mark, hue: str) -> Drawing:
    side, detail = 10, _detail(_TYPE)
    drawing, middle = Drawing((0, 0), side, side), (side / 2, side / 2)
    fills = {
        Mark.TILE: detail.ground(hue),
        Mark.ONE: detail.ground(PAPER.loose),
        Mark.NEW: detail.ground(hue, is_new=True),
        Mark.LEVEL: PAPER.ramp(0.5),
        Mark.ROUND: PAPER.ramp(0.5),
        Mark.EMPTY: PAPER.background,
    }
    outlines = {Mark.LAST_MERGE: hue, Mark.LIT: PAPER.warning}
    if mark in fills:
        drawing.add(0, Pen("box", fills[mark]), (0, 0), (side, side))
        drawing.add(1, Pen("line", PAPER.tint(PAPER.muted, 0.4), 0.6), *ring(0, 0, side, side))
    elif mark in outlines:
        drawing.add(0, Pen("line", outlines[mark], 1.5), *ring(1, 1, side - 1, side - 1))
    elif mark is Mark.SEED:
        drawing.add(0, Pen("dot", PAPER.foreground, 0.3 * side), middle)
    elif mark is Mark.MUTABLE:
        add_plus(drawing, middle, 1.8 * side, PAPER.accent)
    elif mark is Mark.WITNESS:
        add_star(drawing, middle, 0.9 * side, PAPER.warning)
    elif mark in (Mark.KING, Mark.ATTACKED):
        pen = Pen("polygon", PAPER.foreground if mark is Mark.KING else PAPER.warning)
        drawing.add(0, pen, *((side * (0.5 + 1.3 * x), side * (0.5 + 1.3 * y)) for x, y in CROWN))
    elif mark in (Mark.RISING, Mark.FALLING):
        add_node(drawing, middle, 0.35 * side, Pen("line", hue, 1), mark is Mark.RISING)
    elif mark is Mark.TO_COME:
        drawing.add(0, Pen("line", PAPER.tint(PAPER.muted, 0.4), 1), (0, side), (side, 0))
    elif mark is Mark.BREACH:
        add_cross(drawing, middle, 0.3 * side, PAPER.warning)
    return drawing
