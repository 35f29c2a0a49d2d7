"""Traces as a LaTeX document. Each `tikzpicture` defines its own colours, so it can be lifted."""

from collections.abc import Iterator

from bootperc.figures import wording
from bootperc.figures.colours import PAPER
from bootperc.figures.document import SOURCE, TITLE, Document
from bootperc.figures.legends import matrix_legend, tree_legend
from bootperc.figures.shapes import Drawing
from bootperc.figures.tikz import UNIT, escaped, picture
from bootperc.figures.trace_shapes import matrix_drawing, tree_drawing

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


def _picture(drawing: Drawing, unit: float) -> str:
    """A drawing at `unit` centimetres to one of its own."""
    return picture(drawing, f"{unit * _POINTS_PER_CM / UNIT:.4f}")


def legend(keys: list[tuple[Drawing, str]], centimetres: float = 0.35) -> Iterator[str]:
    for drawing, meaning in keys:
        key = _picture(drawing, centimetres / drawing.width)
        yield f"\\mbox{{\\raisebox{{-.45ex}}{{{key}}} {escaped(meaning)}}}\\quad\n"


def tex(document: Document) -> Iterator[str]:
    n = document.run.permutation.n
    across, width = (3, 5.2) if n <= 12 else (2, 8.1) if n <= 40 else (1, _PAGE_WIDTH)
    yield f"{_PREAMBLE}\\section*{{{TITLE}}}\n"
    yield from (f"{escaped(line)}\n\n" for line in document.heading())
    yield from legend(matrix_legend(document))
    yield "\n\\bigskip\\setlength{\\lineskip}{14pt}\n"
    for at, scene in enumerate(document.scenes(PAPER), 1):
        frame, drawing = scene.frame, matrix_drawing(scene)
        yield (
            f"% Step {frame.number}\n\\begin{{minipage}}[t]{{{width}cm}}\\raggedright\\small\n"
            f"\\textbf{{{escaped(wording.headline(frame))}}}\\par\\smallskip\n"
            f"{_picture(drawing, min(width, 14) * 0.98 / drawing.width)}\\par\n"
            f"\\texttt{{{escaped(frame.bracketing)}}}\\par\n"
            f"{escaped(wording.explanation(frame))}\n\\end{{minipage}}"
        )
        # TeX holds a whole paragraph in memory, so each row is its own.
        yield "\\hspace{0.4cm}\n" if at % across else "\n\n"
    tree = tree_drawing(document.last_scene(PAPER))
    unit = min(0.9, _PAGE_WIDTH / tree.width, _PAGE_HEIGHT / tree.height)
    yield f"\n\\subsection*{{{document.tree_title()}}}\n"
    yield from legend(tree_legend(document))
    yield f"\n\\nopagebreak{_picture(tree, unit)}\n\n"
    yield from (f"\\textbf{{{name}:}} {escaped(fact)}\n\n" for name, fact in document.ending())
    yield f"{{\\small {SOURCE}}}\n\\end{{document}}\n"
