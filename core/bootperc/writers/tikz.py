"""A drawing as a `tikzpicture` that needs only the tikz package.

Its code has no minus or equals sign, which Czech, Slovak and Turkish babel make into commands.
"""

from collections.abc import Callable

from bootperc.pictures.shapes import BASELINE, Drawing, Label, Pen, Point, number
from bootperc.writers.tex_text import escaped

_Place = Callable[[Point], tuple[str, str]]
# TikZ's own path syntax is many times slower to compile than pgf's quick commands. With no
# parameter signs, the picture can be pasted into a Beamer frame or another macro.
_MACROS = r"\let\M\pgfpathqmoveto\let\L\pgfpathqlineto"
_PATH_SHAPES = 8
"""TeX's cost for a path grows with its length, so long ones are split."""
_TYPE = 10
"""Labels are set at this size and scaled, since not every font has every size."""


def tikz_picture(drawing: Drawing, scale: str) -> str:
    """`scale` is any pgf expression: the points to a unit, for the lines and labels too."""
    left, bottom = drawing.corner[0], drawing.corner[1] + drawing.height

    def place(point: Point) -> tuple[str, str]:
        x, y = (number(max(0.0, way)) for way in (point[0] - left, bottom - point[1]))
        return f"{x}pt", f"{y}pt"

    far = place((left + drawing.width, drawing.corner[1]))
    lines = [
        rf"\begin{{tikzpicture}}\pgftransformscale{{{scale}}}",
        rf"\useasboundingbox (0,0) rectangle ({','.join(far)});\pgflowlevelsynccm",
        _MACROS,
    ]
    for pen, shapes in drawing.ordered():
        paths = [_path(pen, points, place) for points in shapes]
        use = r"\pgfusepathqfill" if pen.kind in ("box", "polygon") else r"\pgfusepathqstroke"
        lines.append(colour_command(pen.colour) + _stroke(pen))
        starts = range(0, len(paths), _PATH_SHAPES)
        lines += ("".join(paths[at : at + _PATH_SHAPES]) + use for at in starts)
    lines += (_label(label, place) for label in drawing.labels)
    return "\n".join([*lines, r"\end{tikzpicture}"])


def colour_command(colour: str) -> str:
    """The empty group stops it from swallowing a space, which would join two numbers."""
    return rf"\color[HTML]{{{colour[1:].upper()}}}{{}}"


def _label(label: Label, place: _Place) -> str:
    (x, y), spans, size, pitch, reads_upwards = label
    words, ink = [], None
    for span in spans:
        if span.text and span.colour and span.colour != ink:
            words.append(colour_command(ink := span.colour))
        text = escaped(span.text)
        words.append(rf"\hbox to{_TYPE * pitch / size:.3f}pt{{\hss {text}\hss}}" if pitch else text)
    font = rf"\normalfont\fontsize{{{_TYPE}}}{{{_TYPE}}}\selectfont{{}}"
    font += r"\csname latintext\endcsname{}"  # or Greek babel would turn (( into «
    if reads_upwards:
        across, up = place((x + BASELINE * size, y))
        turn = r"\pgftransformrotate{90}"
    else:
        across, up = place((x, y + BASELINE * size))
        turn = ""
    shift = rf"\pgftransformshift{{\pgfqpoint{{{across}}}{{{up}}}}}"
    text = rf"\scalebox{{{size / _TYPE:.4f}}}{{{font}{''.join(words)}}}"
    return rf"{{{shift}{turn}\pgftext[base]{{{text}}}}}"


def _stroke(pen: Pen) -> str:
    if pen.kind in ("box", "polygon"):
        return ""
    width = number(pen.size * (2 if pen.kind == "dot" else 1))
    cap = r"\pgfsetroundcap" if pen.kind == "dot" else r"\pgfsetbuttcap"
    return rf"\pgfsetlinewidth{{{width}pt}}{cap}"


def _path(pen: Pen, points: tuple[Point, ...], place: _Place) -> str:
    """A dot is a line of no length with round ends. Filling closes a path by itself."""
    if pen.kind == "box":
        (left, top), (right, bottom) = points
        points = (left, top), (right, top), (right, bottom), (left, bottom)
    first, *rest = (
        f"{{{x}}}{{{y}}}" for x, y in map(place, points * 2 if pen.kind == "dot" else points)
    )
    return rf"\M{first}" + "".join(rf"\L{point}" for point in rest)
