"""Traces as a LaTeX document. Each `tikzpicture` defines its own colours, so it can be lifted."""

from collections.abc import Iterator

from bootperc.figures import wording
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

_ESCAPES = str.maketrans(
    {char: "\\" + char for char in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\~{}", "^": r"\^{}", "–": "--"}
    | {"π": r"$\pi$", "·": r"$\cdot$", "×": r"$\times$"}
)
_PREAMBLE = r"""% To lift a figure, copy one tikzpicture. It needs only \usepackage{tikz}.
\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\begin{document}
\raggedright
"""
_PAGE_WIDTH, _PAGE_HEIGHT = 16.8, 20.0  # cm
_POINTS_PER_CM = 28.45


def _text(text: str) -> str:
    return text.translate(_ESCAPES).replace(")(", r")\allowbreak(")


def _picture(figure: Figure, unit: float, options: str = "") -> str:
    """A figure at `unit` centimetres to one of its own."""
    colours = [pen.colour for pen, _ in figure.ordered()] + [
        label.colour for label in figure.labels
    ]
    names = {colour: f"bp{colour[1:]}" for colour in colours}
    far = figure.corner[0] + figure.width, figure.corner[1] + figure.height
    lines = [
        rf"\begin{{tikzpicture}}[x={unit:.4f}cm,y=-{unit:.4f}cm{options}]",
        *(rf"\definecolor{{{name}}}{{HTML}}{{{name[2:].upper()}}}" for name in names.values()),
        rf"\useasboundingbox {_point(figure.corner)} rectangle {_point(far)};",
    ]
    for pen, shapes in figure.ordered():
        settings = names[pen.colour]
        if stroked := pen.kind in ("line", "dashed"):
            settings += f",line width={pen.size * unit:.4f}cm" + ",densely dashed" * (
                pen.kind == "dashed"
            )
        paths = [_path(pen, points) for points in shapes]
        command = rf"\{'draw' if stroked else 'fill'}[{settings}]"
        # TeX's cost per path grows with its length, so long ones are split.
        lines += (f"{command} {' '.join(paths[at : at + 6])};" for at in range(0, len(paths), 6))
    for at, text, colour, size in figure.labels:
        scale = size * unit * _POINTS_PER_CM / 10
        lines.append(
            rf"\node[{names[colour]},scale={scale:.2f}] at {_point(at)} {{{_text(text)}}};"
        )
    return "\n".join([*lines, r"\end{tikzpicture}"])


def _point(point: Point) -> str:
    return f"({number(point[0])},{number(point[1])})"


def _path(pen: Pen, points: tuple[Point, ...]) -> str:
    if pen.kind == "dot":
        return f"{_point(points[0])} circle ({pen.size})"
    path = (" rectangle " if pen.kind == "box" else "--").join(map(_point, points))
    return path + "--cycle" * (pen.kind == "polygon")


def tex(document: Document) -> Iterator[str]:
    n = document.run.permutation.n
    across, width = (3, 5.2) if n <= 12 else (2, 8.1) if n <= 40 else (1, _PAGE_WIDTH)
    yield f"{_PREAMBLE}\\section*{{{TITLE}}}\n"
    yield from (f"{_text(line)}\n\n" for line in document.heading())
    for mark, meaning in document.legend():
        yield f"{_picture(mark_figure(PAPER, mark), 0.35, ',baseline=-0.28cm')}~{meaning}\\quad\n"
    yield "\n\\bigskip\\setlength{\\lineskip}{14pt}\n"
    for at, scene in enumerate(document.scenes(PAPER), 1):
        frame, figure = scene.frame, matrix_figure(scene)
        yield (
            f"% Step {frame.number}\n\\begin{{minipage}}[t]{{{width}cm}}\\raggedright\\small\n"
            f"\\textbf{{{_text(wording.headline(frame))}}}\\par\\smallskip\n"
            f"{_picture(figure, min(width, 14) * 0.98 / figure.width)}\\par\n"
            f"\\texttt{{{_text(frame.bracketing)}}}\\par\n"
            f"{_text(wording.explanation(frame))}\n\\end{{minipage}}"
        )
        # TeX holds a whole paragraph in memory, so each row is its own.
        yield "\\hspace{0.4cm}\n" if at % across else "\n\n"
    tree = tree_figure(document.last_scene(PAPER))
    unit = min(0.9, _PAGE_WIDTH / tree.width, _PAGE_HEIGHT / tree.height)
    yield f"\n\\subsection*{{{document.tree_title()}}}\n{_picture(tree, unit)}\n\n"
    yield from (f"\\textbf{{{name}:}} {_text(fact)}\n\n" for name, fact in document.ending())
    yield f"{{\\small {SOURCE}}}\n\\end{{document}}\n"
