"""The bracketing, fitted to lines of a terminal."""

import math

from bootperc.characters.lines import Line, centred, inked, plain, wrapped
from bootperc.pages.bracketing_spans import bracket_parts, bracket_spans
from bootperc.pages.scene import Scene


def bracket_line(scene: Scene, width: float = math.inf) -> Line:
    return inked(bracket_spans(scene, width), scene.palette)


def bracket_lines(scene: Scene, width: int, most: int) -> list[Line]:
    """The bracketing centred on at most so many lines."""
    line = bracket_line(scene, _room(scene, width, most))
    return [centred(each, width) for each in wrapped(line, width)[:most]]


def gap_at(scene: Scene, width: int, most: int, x: int, y: int) -> int:
    """The gap that a place in those lines stands for, or 0."""
    gaps = [gap for span, gap in bracket_parts(scene, _room(scene, width, most)) for _ in span.text]
    text, start = plain(bracket_line(scene, _room(scene, width, most))), 0
    for row, line in enumerate(map(plain, bracket_lines(scene, width, most))):
        start = text.index(shown := line.strip(), start)
        if row == y and 0 <= (at := x - line.index(shown)) < len(shown):
            return gaps[start + at]
        start += len(shown)
    return 0


def _room(scene: Scene, width: int, most: int) -> int:
    """Breaking at a space can waste part of each line but the last."""
    return most * width - (most - 1) * (len(str(scene.frame.permutation.n)) + 8)
