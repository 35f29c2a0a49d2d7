"""Writes an article as LaTeX that a teacher can edit, with the usual sections and environments.

In the f-strings here, a doubled brace is one of TeX's own.
"""

from collections.abc import Iterator, Sequence

from bootperc.limits import Progress
from bootperc.pages.article import (
    Article,
    Display,
    Figure,
    Heading,
    Piece,
    Problem,
    ProblemRow,
    Proof,
    Question,
    Statement,
)
from bootperc.pages.page import Panel, key_to
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text
from bootperc.writers.article_layout import ROOM_TO_WRITE, TABLE_LINES, SetPicture, set_pictures
from bootperc.writers.tex_blocks import MACROS, blocks_tex, formula_array, table_tex
from bootperc.writers.tex_text import escaped, heading_text, prose
from bootperc.writers.tikz import tikz_picture

_PREAMBLE = rf"""% Run pdflatex twice, so that the contents are filled in.
\documentclass{{article}}
\usepackage[a4paper,hmargin=24mm,vmargin=21mm]{{geometry}}
\usepackage{{amsthm}}
{MACROS}\usepackage[colorlinks,linkcolor=accent]{{hyperref}}
\setcounter{{secnumdepth}}{{0}}
\setlength{{\parindent}}{{0pt}}
\setlength{{\parskip}}{{5pt plus 1pt}}
\setlength{{\emergencystretch}}{{3em}}
\raggedbottom
% A statement has the name that it has in the paper: \begin{{statement}}{{Lemma 2.6}}.
\newenvironment{{statement}}[1]{{\par\medskip\textbf{{#1.}} \itshape}}{{\par\nopagebreak}}
\newenvironment{{definition}}
  {{\list{{}}{{\leftmargin1.5em\topsep0pt}}\item\textbf{{Definition.}} }}{{\endlist}}
% \illustration{{pictures}}{{caption}} stays where it is put, with its caption beside it.
\newsavebox{{\exhibits}}
\newcommand{{\illustration}}[2]{{\par\medskip\sbox\exhibits{{#1}}\quad
  \parbox{{\wd\exhibits}}{{\usebox\exhibits}}\hfill
  \parbox{{\dimexpr\linewidth-\wd\exhibits-3em}}{{\small\raggedright#2}}\par\medskip}}
\renewcommand{{\keystyle}}{{\scriptsize}}
% \panel{{width}}{{title}}{{picture}}{{lines beneath}}
\newcommand{{\panel}}[4]{{\parbox[t]{{#1}}{{\vspace{{0pt}}\centering\small#2\par#3\par#4}}}}
% \problem{{width of picture}}{{words}}{{picture}}
\newcommand{{\problem}}[3]{{\par\bigskip\parbox[t]{{\dimexpr\linewidth-#1-6mm}}{{\vspace{{0pt}}%
  \raggedright\setlength{{\parskip}}{{5pt}}#2}}\hfill#3\par}}
"""
_ROW_SHARE = 0.94
"""The share of the line that the problems of a row take. The rest is for the gaps."""
_SECTION_COMMANDS = {1: r"\section", 2: r"\subsection"}


def article(article: Article, progress: Progress) -> Iterator[str]:
    """Yield the LaTeX source."""
    subtitles = r"\\ ".join(map(escaped, article.subtitles))
    yield _PREAMBLE
    yield f"\\title{{{escaped(article.title)}}}\n\\author{{}}\n\\date{{\\normalsize {subtitles}}}\n"
    yield "\\begin{document}\n\\maketitle\n"
    if article.has_contents:
        # With page numbers of their own, the contents do not move the text when they are filled in.
        yield "\\pagenumbering{roman}\n{\\setlength{\\parskip}{0pt}\\tableofcontents}\n"
        yield "\\clearpage\\pagenumbering{arabic}\n"
    for piece in article.pieces:
        yield f"\n{_piece(piece)}\n"
    yield "\n\\end{document}\n"


def _piece(piece: Piece) -> str:
    match piece:
        case Heading(level, title, anchor):
            return f"{_SECTION_COMMANDS[level]}{{{heading_text(title)}}}{_anchors(anchor)}"
        case Question(words):
            return rf"\emph{{{prose(words)}}}\nopagebreak"
        case Statement(name, words, anchor, formula):
            body = _anchors(anchor) + prose(words)
            if formula:
                body += "\n" + _piece(Display(formula))
            return f"\\begin{{statement}}{{{escaped(name)}}}%\n{body}\n\\end{{statement}}"
        case Text(words, Role.DEFINITION):
            return f"\\begin{{definition}}%\n{prose(words)}\n\\end{{definition}}"
        case Text(words, Role.BODY):
            return prose(words)
        case Text():
            return blocks_tex([piece]).rstrip()
        case Display(formula, anchors):
            return f"{_anchors(*anchors)}\\[{formula_array(formula)}\\]"
        case Figure():
            return _figure(piece)
        case Proof(pieces):
            # A formula goes on with its paragraph, so it has no blank line before it.
            breaks = ["\n" if isinstance(each, Display) else "\n\n" for each in pieces]
            body = "".join(gap + _piece(each) for gap, each in zip(breaks, pieces, strict=True))
            return f"\\begin{{proof}}\n{body.lstrip()}\n\\end{{proof}}"
        case Problem():
            return _problem(piece)
        case ProblemRow(problems):
            return _problem_row(problems)


def _anchors(*names: str) -> str:
    return "".join(rf"\hypertarget{{{name}}}{{}}\label{{{name}}}" for name in names if name)


def _figure(figure: Figure) -> str:
    panels = [exhibit for exhibit in figure.exhibits if isinstance(exhibit, Panel)]
    tables = [exhibit for exhibit in figure.exhibits if isinstance(exhibit, Table)]
    cells = [_picture(picture) for picture in set_pictures(panels)]
    cells += [table_tex(table, TABLE_LINES) for table in tables]
    row = "\\quad\n".join(cells)
    key = blocks_tex([key_to(panels)]) if panels else ""
    caption = rf"\textbf{{{figure.name}.}} {prose(figure.caption)}"
    return f"\\illustration{{%\n{row}}}{{%\n{caption}\\par\\smallskip\n{key}}}"


def _picture(picture: SetPicture) -> str:
    lines_below = r"\par ".join(map(prose, picture.lines_below))
    tikz = tikz_picture(picture.drawing, scale="1")
    return (
        f"% {escaped(picture.description)}\n"
        f"\\panel{{{picture.drawing.width}bp}}{{{prose(picture.title)}}}{{%\n{tikz}}}{{{lines_below}}}"
    )


def _problem(problem: Problem) -> str:
    paragraphs = "\n\n".join(prose(paragraph.words) for paragraph in problem.labelled())
    panels = [problem.panel] if problem.panel else []
    pictures = set_pictures(panels, is_for_working=problem.has_room)
    width = pictures[0].drawing.width if pictures else 0
    beside = _picture(pictures[0]) if pictures else ""
    if problem.has_room:
        beside += rf"\rule[-{ROOM_TO_WRITE}pt]{{0pt}}{{0pt}}"
    return f"\\problem{{{width}bp}}{{%\n{_anchors(problem.anchor)}{paragraphs}}}{{%\n{beside}}}"


def _problem_row(problems: Sequence[Problem]) -> str:
    width = rf"{_ROW_SHARE / len(problems):.3f}\linewidth"
    cells = []
    for problem in problems:
        lines = [rf"\begin{{minipage}}[t]{{{width}}}\raggedright{_anchors(problem.anchor)}%"]
        lines += [prose(paragraph.words) + r"\par" for paragraph in problem.labelled()]
        for picture in set_pictures([problem.panel] if problem.panel else []):
            lines += [r"\smallskip\centering", _picture(picture)]
        cells.append("\n".join([*lines, r"\end{minipage}"]))
    return "\\hfill\n".join(cells) + r"\medskip"
