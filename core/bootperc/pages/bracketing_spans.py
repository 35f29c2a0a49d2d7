"""Writes a scene's bracketing, such as `(1 [3 2]) 4`, as coloured text.

Only the merges that are complete have brackets: round for a rising one and square for a falling
one. If the bracketing is too wide, `folding.outline` chooses the part to show, and the rest is
replaced by counts of entries, as in `‹120› (121 [123 122]) ‹77›`.
"""

import math
from collections.abc import Iterator

from bootperc.configuration import MUTABLE
from bootperc.merging import Meld
from bootperc.pages.folding import Outline, folded_label, label, outline
from bootperc.pages.scene import Scene
from bootperc.pages.spans import Span, merge_spans

NO_GAP = 0
"""Stands for "not at a gap". Gap j lies between the entries at positions j and j + 1."""


def bracket_spans(scene: Scene, width: float = math.inf) -> list[Span]:
    """Return the bracketing, folded to fit `width` characters around `scene.focus`."""
    return merge_spans(span for span, _ in bracket_parts(scene, width))


def bracket_parts(scene: Scene, width: float) -> Iterator[tuple[Span, int]]:
    """Yield each entry, bracket and separator of the bracketing, from left to right.

    A separator comes with the number of the gap that it stands in, so that a click on it can
    choose a merge. Everything else comes with `NO_GAP`.
    """
    shown = _outline_that_fits(scene, width)
    if shown.before:
        yield Span(folded_label(shown.before) + " ", scene.palette.muted), NO_GAP
    yield from _visible_parts(scene, shown)
    if shown.after:
        yield Span(" " + folded_label(shown.after), scene.palette.muted), NO_GAP


def _outline_that_fits(scene: Scene, width: float) -> Outline:
    """Choose the melds to show, leaving room to count any entries that are cut off at the ends."""

    def width_of_brackets(meld: Meld) -> int:
        return 2 if scene.is_done(meld) else 0

    n = scene.frame.permutation.n
    if n <= width:  # a short bracketing may need no counts, so first try the whole width
        shown = outline(scene.focus, width, math.inf, opening_width=width_of_brackets)
        if not shown.before and not shown.after:
            return shown
    widest_count = len(folded_label(n) + " ")
    return outline(scene.focus, width - 2 * widest_count, math.inf, opening_width=width_of_brackets)


def _visible_parts(scene: Scene, shown: Outline) -> Iterator[tuple[Span, int]]:
    """Yield the parts for the melds of an outline. Whatever is within brackets is bold."""
    palette = scene.palette
    picked = scene.picked
    enclosing_hues: list[str] = []  # one for each bracket that is not yet closed, innermost last
    needs_separator = False

    for meld, is_leaving in shown.walk():
        is_open = meld in shown.opened
        has_brackets = is_open and scene.is_done(meld)
        if has_brackets and not is_leaving:
            enclosing_hues.append(palette.hue(meld))

        # Brackets and entries take the hue of the innermost bracket; a folded meld keeps its own.
        is_enclosed = bool(enclosing_hues)
        if is_enclosed and (is_open or meld.size == 1):
            colour = enclosing_hues[-1]
        else:
            colour = scene.colour(meld)

        if needs_separator and not is_leaving:
            gap = meld.first - 1
            yield _separator(scene, gap, colour, is_enclosed), gap
            needs_separator = False

        if not is_open:
            text = label(meld)
            needs_separator = True
        elif not has_brackets:
            continue
        elif is_leaving:
            text = ")" if meld.rising else "]"
            enclosing_hues.pop()
        else:
            text = "(" if meld.rising else "["

        if picked and picked.left <= meld.first and meld.last <= picked.right:
            yield Span(text, palette.accent, bold=True, lit=True), NO_GAP
        else:
            yield Span(text, colour, is_enclosed), NO_GAP


def _separator(scene: Scene, gap: int, colour: str, is_bold: bool) -> Span:
    """Return the character for a gap: a plus if the user is choosing a merge and could close it.

    Any other gap is a space.
    """
    picked = scene.picked
    is_picked = picked is not None and picked.left <= gap < picked.right
    if scene.pair and scene.can_close(gap):
        return Span(MUTABLE, scene.palette.accent, bold=True, lit=is_picked)
    if is_picked:
        return Span(" ", scene.palette.accent, bold=True, lit=True)
    return Span(" ", colour, is_bold)
