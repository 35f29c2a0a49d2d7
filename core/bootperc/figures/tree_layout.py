"""Where each meld of a tree stands, for the terminal and for figures alike."""

import math

from bootperc.figures.folding import Outline, label, outline
from bootperc.figures.scene import Scene
from bootperc.merging import Meld


def positions(shown: Outline, gap: int) -> dict[Meld, tuple[int, int]]:
    """Each visible meld's column and its height above the leaves, children first."""
    places: dict[Meld, tuple[int, int]] = {}
    x = 0
    for meld, leaving in shown.walk():
        if leaving:
            (ax, ay), (bx, by) = map(places.__getitem__, shown.opened[meld])
            places[meld] = (ax + bx) // 2, max(ay, by) + 1
        elif meld not in shown.opened:
            width = len(label(meld))
            places[meld] = x + (width - 1) // 2, 0
            x += width + gap
    return places


def whole_outline(scene: Scene) -> Outline:
    return outline(scene.focus, math.inf, math.inf)
