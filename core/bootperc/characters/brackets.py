"""The bracketing, fitted to lines of a terminal."""

import math

from bootperc.characters.lines import Line, centred, inked, wrapped
from bootperc.pages.bracketing import bracket_spans
from bootperc.pages.scene import Scene


def bracket_line(scene: Scene, width: float = math.inf) -> Line:
    return inked(bracket_spans(scene, width), scene.palette)


def bracket_lines(scene: Scene, width: int, most: int) -> list[Line]:
    """The bracketing centred on at most so many lines."""
    # Breaking at a space can waste part of each line but the last.
    room = most * width - (most - 1) * (len(str(scene.frame.permutation.n)) + 8)
    return [centred(line, width) for line in wrapped(bracket_line(scene, room), width)[:most]]
