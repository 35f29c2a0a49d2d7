"""The frames of a figure, drawn and set out."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypeAlias

from bootperc.choices import FigureContent
from bootperc.pages.bracketing_spans import bracket_spans
from bootperc.pages.overlay import Overlay
from bootperc.pages.scene import Scene, View
from bootperc.pages.spans import Span, joined, line_starts, wrapped
from bootperc.pictures.detail import SIDE
from bootperc.pictures.digit_shapes import maps_to
from bootperc.pictures.figure_layout import LEADING, Layout
from bootperc.pictures.matrix_shapes import matrix_picture
from bootperc.pictures.overlays import overlay_key
from bootperc.pictures.shapes import Drawing, Label
from bootperc.pictures.tree_shapes import tree_picture

OverlayKey: TypeAlias = tuple[View, Overlay] | None
BRACKETED_N = 60
"""Past here a bracketing is only clutter beneath a frame."""
_LONGEST_SIDE = 1_000
"""A page is scaled to this, which is fine enough for two decimals and within TeX's reach."""


def frame_picture(scene: Scene, layout: Layout) -> Drawing:
    """A scene in the layout's palette, over its bracketing."""
    detail, frame = layout.detail, scene.frame
    scene, drawing = replace(scene, palette=detail.palette), Drawing((0, 0), SIDE, SIDE)
    if layout.show is not FigureContent.TREE:
        drawing.place(matrix_picture(scene, detail), (0, layout.matrix_top))
    if layout.show is not FigureContent.MATRIX:
        tree = tree_picture(scene, detail, layout.tree_height)
        drawing.place(tree, (layout.frame_width - SIDE, 0))
    size, characters, _ = layout.caption
    ink = detail.palette.foreground
    if scene.view is View.KINGS and layout.show is FigureContent.MATRIX:
        spans = [Span(" ".join(map(str, frame.permutation)), ink)] if characters else []
    elif characters:
        # An entry that is in no bracket is as black as any other.
        spans = joined(Span(s.text, s.colour if s.bold else ink) for s in bracket_spans(scene))
    elif scene.overlay and scene.overlay.is_whole and layout.show is FigureContent.MATRIX:
        spans = [Span(f"n = {frame.permutation.n:,}", ink)]
    else:
        spans = [Span(f"step {frame.number:,}", ink)]
    for at, line in enumerate(_evenly_wrapped(spans, characters or 40)):
        line[-1] = line[-1]._replace(text=line[-1].text.rstrip())
        y = layout.picture_height + 0.4 * detail.text + LEADING * size * (at + 0.5)
        drawing.labels.append(Label((layout.frame_width / 2, y), tuple(line), size))
    return drawing


def _evenly_wrapped(spans: list[Span], most: int) -> list[list[Span]]:
    """In as few lines as fit, with no stray entry alone on the last."""
    text = "".join(span.text for span in spans)
    lines, word = len(line_starts(text, most)), max(map(len, text.split()), default=0)
    widths = range(min(max(word, len(text) // lines), most), most + 1)
    return wrapped(spans, next(w for w in widths if len(line_starts(text, w)) <= lines))


def arranged(
    frames: Sequence[tuple[int, Drawing]], layout: Layout, key: OverlayKey = None
) -> Drawing:
    """Each frame's picture comes with its step number."""
    scale = _LONGEST_SIDE / max(layout.width, layout.height)
    drawing = Drawing((0, 0), layout.width * scale, layout.height * scale)

    def put(part: Drawing, at: int, across: float, down: float) -> None:
        x, y = layout.origin(at)
        drawing.place(part, ((x + across) * scale, (y + down) * scale), scale)

    for at, (_, frame) in enumerate(frames):
        put(frame, at, 0, 0)
    middle = (layout.matrix_top + layout.picture_height) / 2
    for at, ((before, _), (after, _)) in enumerate(pairwise(frames) if layout.has_arrows else ()):
        if after > before:
            put(maps_to(layout.detail, skips=after > before + 1), at, SIDE + layout.gap / 2, middle)
    if layout.has_key and key:
        bar = overlay_key(key[1], key[0], layout.detail, layout.width)
        down = layout.height - layout.margin - 0.7 * layout.detail.text
        drawing.place(bar, (drawing.width / 2, down * scale), scale)
    return drawing.on_white()
