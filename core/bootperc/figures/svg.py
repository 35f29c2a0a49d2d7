"""Traces as one SVG picture. Cells and branches are shapes, so no font can misalign them."""

import math
from collections.abc import Iterator
from html import escape

from bootperc.figures import wording
from bootperc.figures.bracketing import bracket_spans
from bootperc.figures.colours import PAPER
from bootperc.figures.document import SOURCE, TITLE, Document
from bootperc.figures.shapes import (
    Figure,
    Pen,
    Point,
    mark_figure,
    matrix_figure,
    number,
    tree_figure,
)
from bootperc.figures.spans import Span, wrapped

MONOSPACE = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace"
_MARGIN, _FONT, _LINE = 28, 13, 19
_CHAR = 0.61 * _FONT


def matrix_width(n: int) -> int:
    """In pixels."""
    return min(max(14 * n, 260), 760)


def figure_svg(figure: Figure, width: float, attributes: str = "") -> str:
    """A figure as an `svg` element of some width in pixels."""
    box = " ".join(map(number, (*figure.corner, figure.width, figure.height)))
    size = f'width="{number(width)}" height="{number(width * figure.height / figure.width)}"'
    paths = "".join(_path(pen, shapes) for pen, shapes in figure.ordered())
    # Browsers round tiny font sizes, so labels are set large and scaled down.
    labels = "".join(
        f'<text x="{x * 100:.0f}" y="{(y + 0.35 * height) * 100:.0f}" '
        f'font-size="{height * 100:.0f}" fill="{colour}">{escape(text)}</text>'
        for (x, y), text, colour, height in figure.labels
    )
    group = f'<g transform="scale(.01)" text-anchor="middle">{labels}</g>' if labels else ""
    return f'<svg {attributes} {size} viewBox="{box}">{paths}{group}</svg>'


def _path(pen: Pen, shapes: list[tuple[Point, ...]]) -> str:
    def pair(point: Point) -> str:
        return f"{number(point[0])} {number(point[1])}"

    if pen.kind == "box":
        data = "".join(
            f"M{pair(a)}H{number(b[0])}V{number(b[1])}H{number(a[0])}z" for a, b in shapes
        )
    elif pen.kind == "dot":
        data = "".join(f"M{pair(centre)}h0" for (centre,) in shapes)
    else:
        data = "".join("M" + "L".join(map(pair, points)) for points in shapes)
    if pen.kind in ("box", "polygon"):
        return f'<path d="{data}" fill="{pen.colour}"/>'
    extra = {"dot": ' stroke-linecap="round"', "dashed": ' stroke-dasharray=".12 .1"'}.get(
        pen.kind, ""
    )
    width = number(2 * pen.size if pen.kind == "dot" else pen.size)
    return f'<path d="{data}" fill="none" stroke="{pen.colour}" stroke-width="{width}"{extra}/>'


def styled(line: list[Span], tag: str, colour_property: str) -> str:
    """A line as escaped markup, with a `tag` around each styled run."""
    parts = []
    for text, colour, bold, _ in line:
        css = "font-weight:bold;" * bold + (f"{colour_property}:{colour}" if colour else "")
        parts.append(f'<{tag} style="{css}">{escape(text)}</{tag}>' if css else escape(text))
    return "".join(parts)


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

    def draw(self, figure: Figure, width: float) -> None:
        place = f'x="{number(self._x)}" y="{number(self.y)}"'
        self._parts.append(figure_svg(figure, width, place) + "\n")
        self.y += width * figure.height / figure.width


def svg(document: Document) -> Iterator[str]:
    side = matrix_width(document.run.permutation.n)
    # A long trace is set in more columns, to stay within the sizes that viewers accept.
    across = min(max(1100 // side, math.isqrt(document.length // 2), 1), document.length)
    pitch, parts = side + _MARGIN, list[str]()
    width = max(across * pitch - _MARGIN, 600)
    page = _Column(parts, _MARGIN, _MARGIN, width)
    page.write([Span(TITLE, bold=True)])
    for line in document.heading():
        page.write(line)
    for at, (mark, meaning) in enumerate(document.legend()):
        _Column(parts, _MARGIN + 96 * at, page.y + 8, 16).draw(mark_figure(PAPER, mark), 16)
        _Column(parts, _MARGIN + 96 * at + 22, page.y + 7, 96).write(meaning)
    top = page.y = page.y + 24
    for at, scene in enumerate(document.scenes(PAPER)):
        if at % across == 0:
            top = page.y + _MARGIN
        panel = _Column(parts, _MARGIN + at % across * pitch, top, side if across > 1 else width)
        panel.write([Span(wording.headline(scene.frame), bold=True)])
        panel.draw(matrix_figure(scene), side)
        panel.write(bracket_spans(scene))
        panel.write([Span(wording.explanation(scene.frame), PAPER.muted)])
        page.y = max(page.y, panel.y)
    page.y += _MARGIN
    page.write([Span(document.tree_title(), bold=True)])
    tree = tree_figure(document.last_scene(PAPER))
    page.draw(tree, min(40 * tree.width, width))
    for name, fact in document.ending():
        page.write([Span(f"{name}: ", bold=True), Span(fact)])
    page.write([Span(SOURCE, PAPER.muted)])
    full_width, height = width + 2 * _MARGIN, math.ceil(page.y + _MARGIN)
    yield (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{full_width}" height="{height}" '
        f'viewBox="0 0 {full_width} {height}" font-family="{MONOSPACE}" font-size="{_FONT}" '
        f'fill="{PAPER.foreground}">\n<title>{TITLE}</title>\n'
        f'<rect width="100%" height="100%" fill="{PAPER.background}"/>\n'
    )
    yield from parts
    yield "</svg>\n"
