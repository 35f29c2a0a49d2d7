"""Traces as one SVG picture. Cells and branches are shapes, so no font can misalign them."""

import math
from collections.abc import Iterator

from bootperc.figures import wording
from bootperc.figures.bracketing import bracket_spans
from bootperc.figures.colours import PAPER
from bootperc.figures.document import SOURCE, TITLE, Document
from bootperc.figures.legends import matrix_legend, tree_legend
from bootperc.figures.shapes import Drawing, number
from bootperc.figures.spans import Span, wrapped
from bootperc.figures.svg_shapes import drawing_svg, styled
from bootperc.figures.trace_shapes import matrix_drawing, tree_drawing

_LONGEST_SIDE = 8_000
"""In pixels. A larger picture is scaled down to it, as viewers refuse or choke on more."""
_MARGIN, _FONT, _LINE = 28, 13, 19
_CHAR = 0.61 * _FONT


def matrix_width(n: int) -> int:
    """In pixels."""
    return min(max(14 * n, 260), 760)


class _Column:
    """Text and figures, set one below another."""

    def __init__(self, parts: list[str], x: float, y: float, width: float) -> None:
        self._parts, self._x, self.y, self._width = parts, x, y, width

    def write(self, line: list[Span] | str) -> None:
        line = [Span(line)] if isinstance(line, str) else line
        for part in wrapped(line, int(self._width / _CHAR)):
            self.y += _LINE
            text = styled(part, "tspan", "fill")
            self._parts.append(
                f'<text x="{number(self._x)}" y="{number(self.y - 5)}">{text}</text>\n'
            )

    def draw(self, drawing: Drawing, width: float) -> None:
        place = f'x="{number(self._x)}" y="{number(self.y)}"'
        self._parts.append(drawing_svg(drawing, width, place) + "\n")
        self.y += width * drawing.height / drawing.width

    def explain(self, legend: list[tuple[Drawing, str]]) -> None:
        x = 0.0
        for drawing, meaning in legend:
            length = 22 + _CHAR * (len(meaning) + 2)
            if x + length > self._width:
                x, self.y = 0, self.y + 24
            _Column(self._parts, self._x + x, self.y + 8, 16).draw(drawing, 16)
            _Column(self._parts, self._x + x + 22, self.y + 7, length).write(meaning)
            x += length
        self.y += 32 * bool(legend)


def svg(document: Document) -> Iterator[str]:
    side = matrix_width(document.run.permutation.n)
    # A long trace is set in more columns, to come out about square.
    across = min(max(1100 // side, math.isqrt(document.length * 4 // 3), 1), document.length)
    pitch, parts = side + _MARGIN, list[str]()
    width = max(across * pitch - _MARGIN, 600)
    page = _Column(parts, _MARGIN, _MARGIN, width)
    page.write([Span(TITLE, bold=True)])
    for line in document.heading():
        page.write(line)
    page.explain(matrix_legend(document))
    top = page.y
    for at, scene in enumerate(document.scenes(PAPER)):
        if at % across == 0:
            top = page.y + _MARGIN
        panel = _Column(parts, _MARGIN + at % across * pitch, top, side if across > 1 else width)
        panel.write([Span(wording.headline(scene.frame), bold=True)])
        panel.draw(matrix_drawing(scene), side)
        panel.write(bracket_spans(scene))
        panel.write([Span(wording.explanation(scene.frame), PAPER.muted)])
        page.y = max(page.y, panel.y)
    page.y += _MARGIN
    page.write([Span(document.tree_title(), bold=True)])
    page.explain(tree_legend(document))
    tree = tree_drawing(document.last_scene(PAPER))
    page.draw(tree, min(40 * tree.width, width))
    for name, fact in document.ending():
        page.write([Span(f"{name}: ", bold=True), Span(fact)])
    page.write([Span(SOURCE, PAPER.muted)])
    full_width, height = width + 2 * _MARGIN, math.ceil(page.y + _MARGIN)
    scale = min(_LONGEST_SIDE / max(full_width, height), 1)
    yield (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<svg xmlns="http://www.w3.org/2000/svg" xml:space="preserve" '
        f'width="{math.ceil(full_width * scale)}" height="{math.ceil(height * scale)}" '
        f'viewBox="0 0 {full_width} {height}" font-family="monospace" font-size="{_FONT}" '
        f'fill="{PAPER.foreground}">\n<title>{TITLE}</title>\n'
        f'<rect width="100%" height="100%" fill="{PAPER.background}"/>\n'
    )
    yield from parts
    yield "</svg>\n"
