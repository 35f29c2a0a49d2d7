"""A figure as an `svg` element, and coloured text as markup."""

from html import escape

from bootperc.figures.shapes import Figure, Pen, Point, number
from bootperc.figures.spans import Span

MONOSPACE = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace"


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
