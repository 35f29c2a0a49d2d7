"""A figure as a `tikzpicture` that needs only the tikz package."""

import re

from bootperc.figures.shapes import Figure, Pen, Point, number

UNIT = 10
"""Points to one unit of a figure, at scale 1."""
_ESCAPES = str.maketrans(
    {char: "\\" + char for char in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\~{}", "^": r"\^{}", "–": "--", "…": r"\dots{}"}
    | {"π": r"$\pi$", "·": r"$\cdot$", "×": r"$\times$", "↦": r"$\mapsto$"}
)
# TikZ's own path syntax is many times slower to compile than pgf's quick commands.
_MACROS = r"\def\M#1,#2;{\pgfpathqmoveto{#1pt}{#2pt}}\def\L#1,#2;{\pgfpathqlineto{#1pt}{#2pt}}"
_PATH_SHAPES = 8
"""TeX's cost for a path grows with its length, so long ones are split."""


def escaped(text: str) -> str:
    """A line may break between components, and within a long run of brackets."""
    return re.sub(r"\)(?=\()|[()\[\]]{12}", r"\g<0>\\allowbreak{}", text.translate(_ESCAPES))


def picture(figure: Figure, scale: str, options: str = "") -> str:
    """`scale` is any pgf expression, and also applies to the lines and the labels."""
    left, top = figure.corner
    corners = _point((left, top + figure.height)), _point((left + figure.width, top))
    lines = [
        rf"\begin{{tikzpicture}}[x=1pt,y=1pt,scale={scale}{options}]",
        rf"\useasboundingbox ({corners[0]}) rectangle ({corners[1]});\pgflowlevelsynccm",
        _MACROS,
    ]
    for pen, shapes in figure.ordered():
        paths = [_path(pen, points) for points in shapes]
        use = r"\pgfusepathqfill" if pen.kind in ("box", "polygon") else r"\pgfusepathqstroke"
        lines.append(_colour(pen.colour) + _stroke(pen))
        starts = range(0, len(paths), _PATH_SHAPES)
        lines += ("".join(paths[at : at + _PATH_SHAPES]) + use for at in starts)
    for at, text, colour, size in figure.labels:
        x, y = _point(at).split(",")
        words = rf"\fontsize{{{UNIT}}}{{{UNIT}}}\selectfont {escaped(text)}"
        words = rf"\scalebox{{{size:.3f}}}{{{words}}}"
        lines.append(rf"\pgftext[x={x}pt,y={y}pt]{{{_colour(colour)}{words}}}")
    return "\n".join([*lines, r"\end{tikzpicture}"])


def _colour(colour: str) -> str:
    return rf"\color[HTML]{{{colour[1:].upper()}}}"


def _stroke(pen: Pen) -> str:
    if pen.kind in ("box", "polygon"):
        return ""
    width = number(UNIT * pen.size * (2 if pen.kind == "dot" else 1))
    cap = r"\pgfsetroundcap" if pen.kind == "dot" else r"\pgfsetbuttcap"
    dash = "{1.2pt}{1pt}" * (pen.kind == "dashed")
    return rf"\pgfsetlinewidth{{{width}pt}}{cap}\pgfsetdash{{{dash}}}{{0pt}}"


def _point(point: Point) -> str:
    return f"{number(UNIT * point[0])},{number(-UNIT * point[1])}"


def _path(pen: Pen, points: tuple[Point, ...]) -> str:
    """A dot is a line of no length with round ends. Filling closes a path by itself."""
    if pen.kind == "box":
        (left, top), (right, bottom) = points
        points = (left, top), (right, top), (right, bottom), (left, bottom)
    first, *rest = map(_point, points * 2 if pen.kind == "dot" else points)
    return rf"\M{first};" + "".join(rf"\L{point};" for point in rest)
