"""A trace as a Beamer document, one step to a frame."""

from collections.abc import Iterator

from bootperc.figures.document import Document
from bootperc.figures.legends import matrix_legend
from bootperc.figures.shapes import Drawing
from bootperc.figures.slides import TREE_KEY, footer, slides
from bootperc.figures.tex import legend
from bootperc.figures.tikz import UNIT, colour_command, escaped, picture

_PREAMBLE = r"""% A frame can be copied into any Beamer talk that has \usepackage{tikz}.
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\newsavebox{\key}
\setbeamertemplate{footline}{\hspace*{1cm}\raisebox{2mm}[8mm][0mm]{\usebox{\key}}}
\begin{document}
"""
_HEIGHT = 145  # pt


def _picture(drawing: Drawing) -> str:
    return picture(drawing, f"{_HEIGHT / UNIT / drawing.height:.4f}")


def beamer(document: Document) -> Iterator[str]:
    keys = "".join(legend(matrix_legend(document), 0.2))
    notes = rf"{escaped(footer(document))}\hfill {escaped(TREE_KEY)}"
    yield (
        _PREAMBLE
        + rf"\sbox{{\key}}{{\parbox[b]{{14cm}}{{\tiny\color{{gray}}{keys}\\{notes}}}}}"
        + "\n"
    )
    for slide in slides(document):
        bracketing = "".join(
            f"{{{colour_command(span.colour or '#000000')}{escaped(span.text)}}}"
            for span in slide.bracketing
        )
        yield (
            f"\\begin{{frame}}[t]{{{escaped(slide.headline)}}}\\centering\\footnotesize\n"
            f"{_picture(slide.matrix)}\\hspace{{1cm}}%\n{_picture(slide.tree)}\\par\\smallskip\n"
            f"\\leavevmode{bracketing}\\par\\smallskip\n{escaped(slide.explanation)}\n\\end{{frame}}\n"
        )
    yield "\\end{document}\n"
