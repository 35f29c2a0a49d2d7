"""The bracketing as coloured text."""

import math

from bootperc.merging import Meld
from bootperc.pages.folding import fold, label, outline
from bootperc.pages.scene import Scene
from bootperc.pages.spans import Span, joined


def bracket_spans(scene: Scene, width: float = math.inf) -> list[Span]:
    """The bracketing, with whatever is far from the focus folded and counted."""

    def brackets(meld: Meld) -> int:
        return 2 * scene.is_done(meld)

    palette, chosen, frame = scene.palette, scene.selected, scene.frame
    shown = (
        outline(scene.focus, width, math.inf, (), brackets)
        if frame.permutation.n <= width
        else None
    )
    if shown is None or shown.before or shown.after:
        counters = 2 * (len(str(frame.permutation.n)) + 3)
        shown = outline(scene.focus, width - counters, math.inf, (), brackets)
    parts = [Span(fold(shown.before) + " ", palette.muted)] if shown.before else []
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
            within = chosen and chosen.first < meld.first <= chosen.last
            parts.append(Span(" ", *(lit if within else style)))
            spaced = False
        if chosen and chosen.holds(meld):
            style = lit
        if not is_open:
            parts.append(Span(label(meld), *style))
            spaced = True
        elif bracketed:
            parts.append(Span(("()" if meld.rising else "[]")[leaving], *style))
            if leaving:
                hues.pop()
    if shown.after:
        parts.append(Span(" " + fold(shown.after), palette.muted))
    return joined(parts)
