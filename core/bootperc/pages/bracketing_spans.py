"""The bracketing as coloured text."""

import math
from collections.abc import Iterator

from bootperc.configuration import MUTABLE
from bootperc.merging import Meld
from bootperc.pages.folding import fold, label, outline
from bootperc.pages.scene import Scene
from bootperc.pages.spans import Span, joined


def bracket_spans(scene: Scene, width: float = math.inf) -> list[Span]:
    """The bracketing, with whatever is far from the focus folded and counted."""
    return joined(span for span, _ in bracket_parts(scene, width))


def bracket_parts(scene: Scene, width: float) -> Iterator[tuple[Span, int]]:
    """Each piece of it, with the gap that it stands in, or 0."""

    def brackets(meld: Meld) -> int:
        return 2 * scene.is_done(meld)

    palette, chosen, frame = scene.palette, scene.picked, scene.frame
    shown = (
        outline(scene.focus, width, math.inf, (), brackets)
        if frame.permutation.n <= width
        else None
    )
    if shown is None or shown.before or shown.after:
        counters = 2 * (len(str(frame.permutation.n)) + 3)
        shown = outline(scene.focus, width - counters, math.inf, (), brackets)
    if shown.before:
        yield Span(fold(shown.before) + " ", palette.muted), 0
    hues: list[str] = []
    spaced, lit = False, (palette.accent, True, True)
    for meld, leaving in shown.walk():
        is_open = meld in shown.opened
        bracketed = is_open and scene.is_done(meld)
        if bracketed and not leaving:
            hues.append(palette.hue(meld))
        colour = hues[-1] if hues and (is_open or meld.size == 1) else scene.colour(meld)
        style = colour, bool(hues), False
        if spaced and not leaving:
            gap, within = meld.first - 1, chosen and chosen.left < meld.first <= chosen.right
            if scene.pair and scene.can_close(gap):
                yield Span(MUTABLE, palette.accent, True, bool(within)), gap
            else:
                yield Span(" ", *(lit if within else style)), gap
            spaced = False
        if chosen and chosen.left <= meld.first and meld.last <= chosen.right:
            style = lit
        if not is_open:
            yield Span(label(meld), *style), 0
            spaced = True
        elif bracketed:
            yield Span(("()" if meld.rising else "[]")[leaving], *style), 0
            if leaving:
                hues.pop()
    if shown.after:
        yield Span(" " + fold(shown.after), palette.muted), 0
