r"""Writes a drawing as a `tikzpicture`, which needs only LaTeX's tikz package.

One drawing unit is written as 1pt, and the whole picture is then scaled. TeX's y grows upwards, so
the drawing is flipped, and its bottom left corner becomes (0, 0).

Apart from the caller's scale and the text of labels, the code has no minus or equals sign, since
Czech, Slovak and Turkish babel make those into commands. Shapes are drawn with the low-level
"quick" commands of pgf, the layer beneath TikZ, which compile many times faster than TikZ's own
syntax for paths.
"""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from bootperc.pictures.shapes import BASELINE_DROP, Drawing, Label, Pen, Point, Shape, format_length
from bootperc.writers.tex_text import colour_command, escaped

_ABBREVIATIONS = r"\let\M\pgfpathqmoveto\let\L\pgfpathqlineto"
r"""Defines \M to move to a point, and \L to draw a line to one. With \let there is no "#", so the
picture can be pasted into a Beamer frame or another macro."""
_SHAPES_PER_PATH = 8
"""TeX's cost for a path grows with its length, so long ones are split."""

_BASE_FONT_SIZE = 10
"""Labels are set at this many points and then scaled, since not every font has every size."""
_SELECT_FONT = (
    rf"\normalfont\fontsize{{{_BASE_FONT_SIZE}}}{{{_BASE_FONT_SIZE}}}\selectfont{{}}"
    r"\csname latintext\endcsname{}"  # Without this, Greek babel would turn "((" into "«".
)


class _Origin(NamedTuple):
    """The point of a drawing that becomes TeX's (0, 0), which is its bottom left corner."""

    left: float
    bottom: float

    def offsets(self, point: Point) -> tuple[str, str]:
        """Return how far a point lies to the right and above, as TeX lengths, never negative."""
        x, y = point
        right = format_length(max(0.0, x - self.left))
        up = format_length(max(0.0, self.bottom - y))
        return f"{right}pt", f"{up}pt"

    def arguments(self, point: Point) -> str:
        """Return a point as the two arguments of a pgf command, such as "{1pt}{2.5pt}"."""
        right, up = self.offsets(point)
        return "{" + right + "}{" + up + "}"


def tikz_picture(drawing: Drawing, scale: str) -> str:
    """Return a `tikzpicture` environment.

    `scale` is a pgf expression for the size of one drawing unit in points, such as "0.5" or
    "1.6ex/10". It applies to line widths and labels too.
    """
    left, top = drawing.corner
    origin = _Origin(left, bottom=top + drawing.height)
    width, height = origin.offsets((left + drawing.width, top))
    lines = [
        rf"\begin{{tikzpicture}}\pgftransformscale{{{scale}}}",
        # The quick commands ignore the scale until \pgflowlevelsynccm applies it to the canvas.
        rf"\useasboundingbox (0,0) rectangle ({width},{height});\pgflowlevelsynccm",
        _ABBREVIATIONS,
    ]
    for pen, shapes in drawing.ordered_layers():
        lines += _layer(pen, shapes, origin)
    for colour, labels in groupby(drawing.labels, key=_opening_colour):
        lines += _text_box(labels, colour, origin)
    lines.append(r"\end{tikzpicture}")
    return "\n".join(lines)


def _layer(pen: Pen, shapes: list[Shape], origin: _Origin) -> list[str]:
    """Return the lines of code that choose a pen and draw some shapes with it."""
    settings = colour_command(pen.colour)
    if pen.kind == "line":
        settings += rf"\pgfsetlinewidth{{{format_length(pen.size)}pt}}\pgfsetbuttcap"
        paint = r"\pgfusepathqstroke"
    elif pen.kind == "dot":
        # A dot is a line of no length, with round ends.
        settings += rf"\pgfsetlinewidth{{{format_length(2 * pen.size)}pt}}\pgfsetroundcap"
        paint = r"\pgfusepathqstroke"
    else:
        paint = r"\pgfusepathqfill"

    lines = [settings]
    for start in range(0, len(shapes), _SHAPES_PER_PATH):
        batch = shapes[start : start + _SHAPES_PER_PATH]
        lines.append("".join(_path(pen, shape, origin) for shape in batch) + paint)
    return lines


def _path(pen: Pen, shape: Shape, origin: _Origin) -> str:
    """Return the commands that trace a shape. Filling closes a path, so it is left open here."""
    points = shape
    if pen.kind == "box":
        (left, top), (right, bottom) = shape
        points = ((left, top), (right, top), (right, bottom), (left, bottom))
    elif pen.kind == "dot":
        centre = shape[0]
        points = (centre, centre)
    return r"\M" + r"\L".join(map(origin.arguments, points))


def _opening_colour(label: Label) -> str | None:
    """Return the colour of the first of a label's spans that has both text and a colour."""
    for span in label.spans:
        if span.text and span.colour:
            return span.colour
    return None


def _text_box(labels: Iterable[Label], colour: str | None, origin: _Origin) -> list[str]:
    """Return the lines of code for a box at (0, 0), which holds labels that open in one colour.

    The labels share a box because opening one and choosing a colour are both slow in TeX. The
    colour is chosen inside the box, since XeLaTeX's text ignores one that is chosen outside.
    """
    settings = _SELECT_FONT + (colour_command(colour) if colour else "")
    lines = [r"\pgftext[base]{" + settings + "%"]
    for label in labels:
        lines.append(_label(label, origin) + "%")
    lines.append("}")
    return lines


def _label(label: Label, origin: _Origin) -> str:
    """Return a box of no width, which sets a label at its place if the box stands at (0, 0)."""
    scale = label.font_size / _BASE_FONT_SIZE
    font = r"\rmfamily\itshape{}" if label.is_italic else ""
    text = rf"\scalebox{{{scale:.4f}}}{{{font}{_label_text(label)}}}"
    centred = rf"\hbox to0pt{{\hss{text}\hss}}"

    x, y = label.centre
    drop = BASELINE_DROP * label.font_size
    if label.reads_upwards:
        baseline_middle = (x + drop, y)
        # Turning a box moves it to the right by its height, so it is given none.
        centred = rf"\hbox{{\rotatebox{{90}}{{\smash{{{centred}}}}}}}"
    else:
        baseline_middle = (x, y + drop)
    right, up = origin.offsets(baseline_middle)
    return rf"\rlap{{\kern{right}\raise{up}{centred}}}"


def _label_text(label: Label) -> str:
    """Return a label's spans at the base font size, with a command at each change of colour.

    The label's opening colour must have been chosen already.
    """
    parts = []
    current_colour = _opening_colour(label)
    for span in label.spans:
        if span.text and span.colour and span.colour != current_colour:
            current_colour = span.colour
            parts.append(colour_command(current_colour))
        text = escaped(span.text)
        if label.slot_width:
            slot_points = _BASE_FONT_SIZE * label.slot_width / label.font_size
            text = rf"\hbox to{slot_points:.3f}pt{{\hss {text}\hss}}"
        parts.append(text)
    return "".join(parts)
