"""What the slides of a run show, whatever their format."""

from collections.abc import Iterator
from typing import NamedTuple

from bootperc.choices import FigureStyle
from bootperc.figures import wording
from bootperc.figures.bracketing import bracket_spans
from bootperc.figures.colours import PAPER
from bootperc.figures.document import Document
from bootperc.figures.plates.brush import SIDE, Brush
from bootperc.figures.plates.tree import tree_plate
from bootperc.figures.shapes import Drawing
from bootperc.figures.spans import Span
from bootperc.figures.trace_shapes import matrix_drawing

_BRUSH = Brush(FigureStyle.COLOUR, 5.5, 4_000, 400)
_BRACKETING = 170
"""Two lines of a slide. Past that, what is far from the last merge is folded."""
TREE_KEY = "A round node rises, ( ), and a square one falls, [ ]."


class Slide(NamedTuple):
    headline: str
    matrix: Drawing
    tree: Drawing
    bracketing: list[Span]
    explanation: str


def slides(document: Document) -> Iterator[Slide]:
    """One for each step. The verdict follows the explanation of the last."""
    for scene in document.scenes(PAPER):
        frame = scene.frame
        sentences = [wording.explanation(frame)]
        if frame.finished:
            sentences += (
                f"π is {wording.verdict(frame.permutation)}",
                wording.witness(frame.permutation),
            )
        tree = Drawing((-2, -2), SIDE + 4, 0.72 * SIDE + 4)
        tree.place(tree_plate(scene, _BRUSH, 0.72 * SIDE), (0, 0))
        yield Slide(
            _capital(wording.headline(frame)),
            matrix_drawing(scene),
            tree,
            bracket_spans(scene, _BRACKETING),
            " ".join(f"{_capital(sentence)}." for sentence in sentences if sentence),
        )


def footer(document: Document) -> str:
    run = document.run
    return f"π = {wording.short_permutation(run.permutation, 50)} · {run.algorithm} merging"


def _capital(text: str) -> str:
    return text[0].upper() + text[1:] if text[0].isascii() else text
