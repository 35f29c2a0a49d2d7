"""Draws the frames of a figure, and arranges them in a grid.

`bootperc.documents` calls `frame_picture` for each step that is shown, and then `arrange_frames`
to put the results together into one drawing. Both stages take their measurements from a `Layout`.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from bootperc.choices import FigureContent
from bootperc.pages.bracketing_spans import bracket_spans
from bootperc.pages.overlay import Overlay
from bootperc.pages.scene import Scene, View
from bootperc.pages.spans import Span, line_starts, merge_spans, wrap_spans
from bootperc.pictures.detail import SIDE
from bootperc.pictures.digit_shapes import maps_to_arrow
from bootperc.pictures.figure_layout import Layout
from bootperc.pictures.matrix_shapes import matrix_picture
from bootperc.pictures.overlays import overlay_key
from bootperc.pictures.shapes import Drawing, Label
from bootperc.pictures.tree_shapes import tree_picture

MAX_BRACKETED_N = 60
"""Up to this n, a frame's caption may be its bracketing. A longer bracketing would be clutter."""

_FALLBACK_LINE_LENGTH = 40
"""Enough characters for a caption such as "step 1,000" to stay on one line."""
_LONGEST_SIDE = 1_000
"""A whole figure is scaled so that its longer side is this many units. Two decimal places are then
precise enough, and no length is too large for TeX."""


def frame_picture(scene: Scene, layout: Layout) -> Drawing:
    """Draw one frame: a scene's matrix, tree or both, in the layout's style, over a caption."""
    detail = layout.detail
    scene = replace(scene, palette=detail.palette)
    drawing = Drawing((0, 0), SIDE, SIDE)
    if layout.show is not FigureContent.TREE:
        drawing.place(matrix_picture(scene, detail), (0, layout.matrix_top))
    if layout.show is not FigureContent.MATRIX:
        tree = tree_picture(scene, detail, layout.tree_height)
        drawing.place(tree, (layout.frame_width - SIDE, 0))

    line_length = layout.caption.characters_per_line or _FALLBACK_LINE_LENGTH
    lines = _wrap_evenly(_caption_spans(scene, layout), line_length)
    for index, line in enumerate(lines):
        # A space at the end would push the line off centre.
        line[-1] = line[-1]._replace(text=line[-1].text.rstrip())
        centre = (layout.frame_width / 2, layout.caption_y(index + 0.5))
        drawing.labels.append(Label(centre, tuple(line), layout.caption.font_size))
    return drawing


def _caption_spans(scene: Scene, layout: Layout) -> list[Span]:
    """Return the text beneath a frame: its bracketing if that fits, or else its step number.

    A chessboard alone, or the overlay of a whole run, looks the same at every step. So the
    chessboard is captioned with its permutation, or with nothing if the bracketing would not fit.
    The overlay has n in place of a step number.
    """
    frame = scene.frame
    foreground = scene.palette.foreground
    bracketing_fits = layout.caption.characters_per_line > 0
    is_matrix_alone = layout.show is FigureContent.MATRIX

    if scene.view is View.KINGS and is_matrix_alone:
        if not bracketing_fits:
            return []
        return [Span(" ".join(map(str, frame.permutation)), foreground)]
    if bracketing_fits:
        # `bracket_spans` makes bold whatever is in brackets. Only that text keeps its colour here,
        # and nothing stays bold.
        return merge_spans(
            Span(span.text, span.colour if span.bold else foreground)
            for span in bracket_spans(scene)
        )
    if scene.overlay and scene.overlay.is_whole and is_matrix_alone:
        return [Span(f"n = {frame.permutation.n:,}", foreground)]
    return [Span(f"step {frame.number:,}", foreground)]


def _wrap_evenly(spans: list[Span], max_length: int) -> list[list[Span]]:
    """Wrap text into as few lines as possible, and make those lines about equally long.

    The narrowest width that needs no extra line is used, which helps to fill the last line.

    >>> _wrap_evenly([Span("1 2 3 4 5 6")], 9)[-1][0].text
    '4 5 6'
    """
    text = "".join(span.text for span in spans)
    line_count = len(line_starts(text, max_length))
    longest_word = max(map(len, text.split()), default=0)
    length = min(max(longest_word, len(text) // line_count), max_length)
    while len(line_starts(text, length)) > line_count:
        length += 1
    return wrap_spans(spans, length)


def arrange_frames(
    frames: Sequence[tuple[int, Drawing]], layout: Layout, key: tuple[View, Overlay] | None = None
) -> Drawing:
    """Put frames together on a white background, with any arrows between them and a key beneath.

    Each of `frames` is a step number and the picture of that step. `key` is a view, whose
    name labels the colour bar, and the overlay whose scale the bar shows.
    """
    scale = _LONGEST_SIDE / max(layout.width, layout.height)
    drawing = Drawing((0, 0), layout.width * scale, layout.height * scale)

    for index, (_, picture) in enumerate(frames):
        left, top = layout.frame_origin(index)
        drawing.place(picture, (left * scale, top * scale), scale)
    if layout.has_arrows:
        _add_arrows(drawing, [step for step, _ in frames], layout, scale)
    if layout.has_key and key:
        view, overlay = key
        colour_bar = overlay_key(overlay, view, layout.detail, layout.width)
        drawing.place(colour_bar, (drawing.width / 2, layout.key_y * scale), scale)
    return drawing.on_white()


def _add_arrows(drawing: Drawing, steps: list[int], layout: Layout, scale: float) -> None:
    """Draw a ↦ to the right of each frame that is followed by a later step."""
    middle_of_gap = SIDE + layout.gap / 2
    middle_of_matrix = (layout.matrix_top + layout.picture_height) / 2
    for index, (step, next_step) in enumerate(pairwise(steps)):
        if next_step > step:
            arrow = maps_to_arrow(layout.detail, skips_steps=next_step > step + 1)
            left, top = layout.frame_origin(index)
            centre = ((left + middle_of_gap) * scale, (top + middle_of_matrix) * scale)
            drawing.place(arrow, centre, scale)
