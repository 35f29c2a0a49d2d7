"""The bracketing as coloured text."""

import math

from rich.segment import Segment

from bootperc import Meld
from bootperc_tui.drawing.outline import fold, label, outline
from bootperc_tui.drawing.sheet import Line, centred, joined, wrapped
from bootperc_tui.palette import ink
from bootperc_tui.scene import Scene


def bracket_line(scene: Scene, width: float = math.inf) -> Line:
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
    parts = [Segment(fold(shown.before) + " ", ink(palette.muted))] if shown.before else []
    hues: list[str] = []
    spaced, lit = False, palette.chip(palette.accent)
    for meld, leaving in shown.walk():
        is_open = meld in shown.opened
        bracketed = is_open and scene.is_done(meld)
        if bracketed and not leaving:
            hues.append(palette.hue(meld))
        colour = hues[-1] if hues and (is_open or meld.size == 1) else scene.colour(meld)
        style = ink(colour, bold=bool(hues))
        if spaced and not leaving:
            within = chosen and chosen.first < meld.first <= chosen.last
            parts.append(Segment(" ", lit if within else style))
            spaced = False
        if chosen and chosen.holds(meld):
            style = lit
        if not is_open:
            parts.append(Segment(label(meld), style))
            spaced = True
        elif bracketed:
            parts.append(Segment(("()" if meld.rising else "[]")[leaving], style))
            if leaving:
                hues.pop()
    if shown.after:
        parts.append(Segment(" " + fold(shown.after), ink(palette.muted)))
    return joined(parts)


def bracket_lines(scene: Scene, width: int, most: int) -> list[Line]:
    """The bracketing centred on at most so many lines."""
    # Breaking at a space can waste part of each line but the last.
    room = most * width - (most - 1) * (len(str(scene.frame.permutation.n)) + 8)
    return [centred(line, width) for line in wrapped(bracket_line(scene, room), width)[:most]]
