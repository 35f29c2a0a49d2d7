"""Coloured text, in a form that any medium can show."""

from collections.abc import Iterable
from itertools import groupby, pairwise
from typing import NamedTuple


class Span(NamedTuple):
    """Text in one style. A `lit` span stands on a patch of its colour."""

    text: str
    colour: str | None = None
    bold: bool = False
    lit: bool = False


def joined(spans: Iterable[Span]) -> list[Span]:
    """The spans, with neighbours that share a style made one."""
    alike = groupby(spans, lambda span: span[1:])
    return [Span("".join(span.text for span in run), *style) for style, run in alike]


def line_starts(text: str, width: int) -> list[int]:
    """Where lines begin if a text breaks at spaces, or anywhere in a word that is too long."""
    width, starts = max(width, 1), [0]
    while len(text) - starts[-1] > width:
        space = text.rfind(" ", starts[-1] + 1, starts[-1] + width + 1)
        starts.append(space + 1 if space > 0 else starts[-1] + width)
    return starts


def wrapped(spans: list[Span], width: int) -> list[list[Span]]:
    text = "".join(span.text for span in spans)
    owners = [at for at, span in enumerate(spans) for _ in span.text]
    return [
        [
            spans[owner]._replace(text="".join(text[at] for at in run))
            for owner, run in groupby(range(start, stop), owners.__getitem__)
        ]
        for start, stop in pairwise([*line_starts(text, width), len(text)])
        if start < stop
    ]
