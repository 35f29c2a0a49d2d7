"""Represents coloured text in a form that any medium can show, and breaks it into lines.

A `Span` says what is wanted, such as a highlight. Its counterpart for a terminal, the `Segment` of
`characters/lines.py`, says how that is achieved with the colours that the terminal has.
"""

from collections.abc import Iterable
from itertools import groupby, pairwise
from typing import NamedTuple


class Span(NamedTuple):
    """A piece of text in one style."""

    text: str
    """The characters."""
    colour: str | None = None
    """Their colour, or None for that of ordinary text."""
    bold: bool = False
    """Whether they are bold."""
    lit: bool = False
    """Whether they are highlighted, by standing on a patch of `colour`."""


def merge_spans(spans: Iterable[Span]) -> list[Span]:
    """Return the spans, with each run of neighbours in the same style made into one."""
    merged = []
    for style, run in groupby(spans, key=lambda span: (span.colour, span.bold, span.lit)):
        text = "".join([span.text for span in run])
        merged.append(Span(text, *style))
    return merged


def line_starts(text: str, width: int) -> list[int]:
    """Return the index at which each line begins, when a text is wrapped to `width` characters.

    A line breaks after a space, which stays on that line and may overhang the width. A word that
    is too long for a line is cut.

    >>> line_starts("one two three", 7)
    [0, 8]
    """
    width = max(width, 1)
    start = 0
    starts = [start]
    while len(text) - start > width:
        last_space = text.rfind(" ", start + 1, start + width + 1)
        if last_space == -1:
            start += width
        else:
            start = last_space + 1
        starts.append(start)
    return starts


def wrap_spans(spans: list[Span], width: int) -> list[list[Span]]:
    """Break spans into lines at the places that `line_starts` chooses. No line is empty."""
    text = "".join(span.text for span in spans)
    span_of_character: list[int] = []  # for each character of the text, an index into `spans`
    for span_index, span in enumerate(spans):
        span_of_character += [span_index] * len(span.text)

    lines = []
    for start, stop in pairwise([*line_starts(text, width), len(text)]):
        line = []
        for span_index, positions in groupby(range(start, stop), span_of_character.__getitem__):
            piece = "".join(text[position] for position in positions)
            line.append(spans[span_index]._replace(text=piece))
        if line:
            lines.append(line)
    return lines
