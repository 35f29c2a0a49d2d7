"""The paper's own style: a matrix of numbers in round brackets, and the arrow between two."""

import math
from collections.abc import Sequence

from bootperc.pages.spans import Span
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shapes import Drawing, Label, Pen

_INSET = 6


def digit_matrix(rows: Sequence[Sequence[int | None]], widest: int, detail: Detail) -> Drawing:
    """A cell with no number has a dot. The longest number has `widest` digits."""
    drawing, ink = Drawing((0, 0), SIDE, SIDE), detail.palette.foreground
    pitch = (SIDE - 2 * _INSET) / len(rows)
    size = pitch * min(0.68, 1.55 / widest)
    # Among many small digits, the ones are lost unless the zeros step back.
    faint = detail.palette.tint(ink, 0.4) if len(rows) > 16 else ink
    for row, line in enumerate(rows):
        spans = tuple(
            Span("·" if value is None else str(value), ink if value else faint) for value in line
        )
        drawing.labels.append(Label((SIDE / 2, _INSET + (row + 0.5) * pitch), spans, size, pitch))
    for edge, inwards in ((0, 1), (SIDE, -1)):
        turns = [math.pi * step / 24 for step in range(25)]
        outer, inner = (
            [
                (
                    edge + inwards * (_INSET - thin - bow * math.sin(turn) ** 0.8),
                    50 - 46 * math.cos(turn),
                )
                for turn in turns
            ]
            for thin, bow in ((detail.hair, _INSET - detail.hair), (0, _INSET - 2.4 * detail.hair))
        )
        drawing.add(0, Pen("polygon", ink), *outer, *reversed(inner))
    return drawing


def maps_to(detail: Detail, *, skips: bool) -> Drawing:
    """The sign ↦ about its centre, with dots over it if it stands for more than one step."""
    em, ink = detail.text, detail.palette.foreground
    drawing, pen = Drawing((0, 0), em, em), Pen("line", ink, 0.045 * em)
    head = [(0.26, -0.22), (0.31, -0.12), (0.39, -0.045), (0.5, 0)]
    for line in (
        [(-0.5, -0.16), (-0.5, 0.16)],
        [(-0.5, 0), (0.48, 0)],
        head,
        [(x, -y) for x, y in head],
    ):
        drawing.add(0, pen, *((x * em, y * em) for x, y in line))
    for x in (-0.32, -0.06, 0.2) * skips:
        drawing.add(0, Pen("dot", ink, 0.045 * em), (x * em, -0.42 * em))
    return drawing
