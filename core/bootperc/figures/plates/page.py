"""Frames drawn, and set out on a page."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from bootperc.choices import FigureContent, FigureOverlay, FigureStyle
from bootperc.figures.bracketing import bracket_spans
from bootperc.figures.colours import PAPER
from bootperc.figures.plates import overlays
from bootperc.figures.plates.blocks import block_matrix
from bootperc.figures.plates.brush import SIDE
from bootperc.figures.plates.cells import cell_matrix
from bootperc.figures.plates.digits import digit_matrix, maps_to
from bootperc.figures.plates.layout import LEADING, Layout
from bootperc.figures.plates.tree import tree_plate
from bootperc.figures.scene import Overlay, Scene
from bootperc.figures.shapes import Drawing, Label, Pen
from bootperc.figures.spans import Span, joined, line_starts, wrapped
from bootperc.frame import Frame

BRACKETED_N = 60
"""Past here a bracketing is only clutter beneath a frame."""
_LONGEST_SIDE = 1_000
"""A page is scaled to this, which is fine enough for two decimals and within TeX's reach."""


class Colouring(NamedTuple):
    """An overlay with its numbers. Unless it is `whole`, it leaves out cells not yet reached."""

    kind: FigureOverlay | None = None
    numbers: Overlay | None = None
    whole: bool = True


def frame_plate(frame: Frame, layout: Layout, colouring: Colouring = Colouring()) -> Drawing:  # noqa: B008
    brush = layout.brush
    scene, drawing = Scene(frame, brush.palette), Drawing((0, 0), SIDE, layout.frame_height)
    if layout.show is not FigureContent.TREE:
        drawing.place(_matrix(scene, layout, colouring), (0, layout.matrix_top))
    if layout.show is not FigureContent.MATRIX:
        tree = tree_plate(scene, brush, layout.tree_height)
        drawing.place(tree, (layout.frame_width - SIDE, 0))
    size, characters, _ = layout.caption
    ink = brush.palette.foreground
    if colouring.kind is FigureOverlay.KINGS and layout.show is FigureContent.MATRIX:
        spans = [Span(" ".join(map(str, frame.permutation)), ink)] if characters else []
    elif characters:
        # An entry that is in no bracket is as black as any other.
        spans = joined(Span(s.text, s.colour if s.bold else ink) for s in bracket_spans(scene))
    else:
        spans = [Span(f"step {frame.number:,}", ink)]
    for at, line in enumerate(_evenly_wrapped(spans, characters or 40)):
        line[-1] = line[-1]._replace(text=line[-1].text.rstrip())
        y = layout.picture_height + 0.4 * brush.text + LEADING * size * (at + 0.5)
        drawing.labels.append(Label((layout.frame_width / 2, y), tuple(line), size))
    return drawing


def _evenly_wrapped(spans: list[Span], most: int) -> list[list[Span]]:
    """In as few lines as fit, with no stray entry alone on the last."""
    text = "".join(span.text for span in spans)
    lines, word = len(line_starts(text, most)), max(map(len, text.split()), default=0)
    widths = range(min(max(word, len(text) // lines), most), most + 1)
    return wrapped(spans, next(w for w in widths if len(line_starts(text, w)) <= lines))


def _matrix(scene: Scene, layout: Layout, colouring: Colouring) -> Drawing:
    frame, brush, numbers = scene.frame, layout.brush, colouring.numbers
    until = None if colouring.whole else frame.configuration
    if colouring.kind is FigureOverlay.KINGS:
        return overlays.chessboard(frame.permutation, brush)
    if layout.style is FigureStyle.DIGITS:
        if numbers:
            return digit_matrix(overlays.reached(numbers, until), len(str(numbers.most)), brush)
        return digit_matrix(frame.configuration.matrix(), 1, brush)
    if numbers:
        return overlays.overlay_matrix(frame.permutation, numbers, until, brush)
    return (cell_matrix if brush.draws_cells(layout.n) else block_matrix)(scene, brush)


def page(
    plates: Sequence[tuple[int, Drawing]],
    layout: Layout,
    colouring: Colouring = Colouring(),  # noqa: B008
) -> Drawing:
    """Each plate comes with its step number."""
    scale = _LONGEST_SIDE / max(layout.width, layout.height)
    drawing = Drawing((0, 0), layout.width * scale, layout.height * scale)
    # It brings its own ground, so that it reads on a dark slide too.
    drawing.add(-2, Pen("box", PAPER.background), (0, 0), (drawing.width, drawing.height))

    def put(part: Drawing, at: int, across: float, down: float) -> None:
        x, y = layout.origin(at)
        drawing.place(part, ((x + across) * scale, (y + down) * scale), scale)

    for at, (_, plate) in enumerate(plates):
        put(plate, at, 0, 0)
    middle = (layout.matrix_top + layout.picture_height) / 2
    for at, ((before, _), (after, _)) in enumerate(pairwise(plates) if layout.has_arrows else ()):
        if after > before:
            put(maps_to(layout.brush, skips=after > before + 1), at, SIDE + layout.gap / 2, middle)
    if layout.has_key and (numbers := colouring.numbers):
        name = "round" if colouring.kind is FigureOverlay.ROUND else "L(c)"
        key = overlays.overlay_key(numbers, name, layout.brush, layout.width)
        down = layout.height - layout.margin - 0.7 * layout.brush.text
        drawing.place(key, (drawing.width / 2, down * scale), scale)
    return drawing
