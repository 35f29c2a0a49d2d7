"""Fits the bracketing to the lines of a terminal, and finds the gap that a click falls on."""

import math

from bootperc.characters.lines import Line, centred, plain, spans_to_line, wrap_line
from bootperc.pages.bracketing_spans import NO_GAP, bracket_parts, bracket_spans
from bootperc.pages.scene import Scene

_BRACKETS_ALLOWANCE = 8
"""The characters allowed, beyond an entry's digits, for the brackets that are attached to it."""


def bracket_line(scene: Scene, width: float = math.inf) -> Line:
    """Return the bracketing on one line, folded as needed to fit `width`."""
    return spans_to_line(bracket_spans(scene, width), scene.palette)


def bracket_lines(scene: Scene, width: int, max_lines: int) -> list[Line]:
    """Return the bracketing wrapped and centred, and folded as needed to fit `max_lines`."""
    whole = bracket_line(scene, _usable_length(scene, width, max_lines))
    return [centred(line, width) for line in wrap_line(whole, width)[:max_lines]]


def gap_at(scene: Scene, width: int, max_lines: int, x: int, y: int) -> int:
    """Return the gap at position (x, y) of `bracket_lines`, or `NO_GAP` (0) if none is there."""
    unwrapped = ""
    gap_of_character: list[int] = []
    for span, gap in bracket_parts(scene, _usable_length(scene, width, max_lines)):
        unwrapped += span.text
        gap_of_character += [gap] * len(span.text)

    # Find each line in the unwrapped text in turn, to learn at which character it starts.
    start = 0
    for line_y, line in enumerate(bracket_lines(scene, width, max_lines)):
        text = plain(line)
        content = text.strip()
        start = unwrapped.index(content, start)
        offset = x - text.index(content)
        if line_y == y and 0 <= offset < len(content):
            return gap_of_character[start + offset]
        start += len(content)
    return NO_GAP


def _usable_length(scene: Scene, width: int, max_lines: int) -> int:
    """Return how long a bracketing may be, given that each line break can waste a word's length."""
    word_length = len(str(scene.frame.permutation.n)) + _BRACKETS_ALLOWANCE
    return max_lines * width - (max_lines - 1) * word_length
