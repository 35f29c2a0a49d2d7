"""Writes a deck of slides as a Beamer talk, with a section for each part of it.

In the f-strings here, a doubled brace is one of TeX's own.
"""

from collections.abc import Iterator

from bootperc.limits import Progress
from bootperc.pages.page import Book, ContentsEntry, Level, Page
from bootperc.pages.palette import PAPER
from bootperc.writers import slide_layout
from bootperc.writers.slide_layout import (
    LEAST_TYPE,
    Area,
    Box,
    ContentsArea,
    PictureArea,
    TableArea,
    TextArea,
)
from bootperc.writers.tex_blocks import MACROS, blocks_tex, table_tex
from bootperc.writers.tex_text import colour_command, escaped, heading_text
from bootperc.writers.tikz import tikz_picture

_TYPE_SCALE = 0.9
"""Beamer's font is wider than the layout expects, so its type is set this much smaller."""
_LEAST_TEXT_TYPE = 7.6
_SECTION_COMMANDS = {Level.CHAPTER: r"\section", Level.SECTION: r"\subsection"}

_PREAMBLE = rf"""% To use a frame in another talk, copy it together with this preamble's macros.
\documentclass[aspectratio=169]{{beamer}}
\usepackage{{fix-cm}}% This allows type of any size. Loaded earlier, Beamer would undo it.
\usefonttheme[onlymath]{{serif}}
\setbeamertemplate{{navigation symbols}}{{}}
\setbeamersize{{text margin left=0pt,text margin right=0pt}}
{MACROS}\renewcommand{{\keystyle}}{{}}
\setlength{{\tabcolsep}}{{.45em}}
\binoppenalty=10000 \relpenalty=5000
% \type{{9}} chooses a size of type in points. A subscript is never smaller than {LEAST_TYPE}.
\newcommand{{\type}}[1]{{\fontsize{{#1}}{{\dimexpr#1pt*6/5}}\selectfont}}
\makeatletter
\def\calculate@math@sizes{{\expandafter\xdef\csname S@\f@size\endcsname{{%
  \gdef\noexpand\tf@size{{\f@size}}\gdef\noexpand\sf@size{{{LEAST_TYPE}}}%
  \gdef\noexpand\ssf@size{{{LEAST_TYPE}}}}}}}
\makeatother
% \area{{left}}{{top}}{{width}}{{height}}{{t or c}}{{content}} fills a box on the slide, which
% is measured in millimetres from the top left corner. It shrinks content that is too tall.
\newcommand{{\area}}[6]{{\nointerlineskip\vbox to0pt{{\kern\dimexpr#2mm-1mm\relax
  \hbox to0pt{{\kern#1mm\parbox[t][#4mm][#5]{{#3mm}}{{%
    \fit{{#4mm}}{{\parbox[b]{{#3mm}}{{\raggedright#6\par\unskip}}}}}}\hss}}\vss}}}}
"""


def slides(book: Book, progress: Progress) -> Iterator[str]:
    """Yield a Beamer talk with one frame for each page."""
    yield _PREAMBLE
    yield "\\begin{document}\n"
    for number, page in enumerate(book.pages, start=1):
        if command := _SECTION_COMMANDS.get(page.level):
            yield f"\n{command}{{{heading_text(page.title)}}}\n"
        parts = "%\n".join(_parts(page, page.footer or book.footer))
        yield f"\\begin{{frame}}[plain,t,label=slide{number}]\n{parts}\n\\end{{frame}}\n"
    yield "\\end{document}\n"


def _parts(page: Page, footer: str) -> Iterator[str]:
    layout = slide_layout.lay_out(page)
    muted = colour_command(PAPER.muted)
    title = rf"\leavevmode\color{{accent}}{escaped(page.title)}"
    yield _placed(layout.title_box, "c", layout.title_size, title)
    if page.place:
        yield _placed(slide_layout.PLACE_BOX, "c", 0, rf"\leavevmode\hfill{muted}{page.place}")
    yield from map(_area, layout.areas)
    if page.level is not Level.COVER:
        line = rf"\leavevmode{muted}{escaped(footer)}\hfill\insertframenumber"
        yield _placed(slide_layout.FOOTER_BOX, "t", 0, line)


def _area(area: Area) -> str:
    match area:
        case TextArea(box, blocks, type_size, is_centred):
            return _placed(box, "c" if is_centred else "t", type_size, "\n" + blocks_tex(blocks))
        case TableArea(box, table, type_size, max_lines):
            fitted = rf"\centering\fit{{{box.height:.1f}mm}}{{{table_tex(table, max_lines)}}}"
            return _placed(box, "t", type_size, fitted)
        case PictureArea(box, drawing, description):
            # TeX's points are a little smaller than the drawing's, so it never overflows its box.
            picture = tikz_picture(drawing, scale="1")
            return f"% {escaped(description)}\n{_placed(box, 't', 0, picture)}"
        case ContentsArea(box, entries, type_size):
            return _placed(box, "t", type_size, "\n" + "".join(map(_contents_line, entries)))


def _contents_line(entry: ContentsEntry) -> str:
    title = escaped(entry.title)
    link = rf"\hyperlink{{slide{entry.slide_number}}}{{{title}}}"
    start = r"\smallskip\textbf" if entry.is_top_level else r"\quad"
    return rf"{start}{{{link}}}\hfill {entry.slide_number}\par" + "\n"


def _placed(box: Box, position: str, type_size: float, content: str) -> str:
    r"""Return a call of \area. A `type_size` of 0 stands for the smallest."""
    lengths = "".join(f"{{{length:.1f}}}" for length in box)
    points = max(_TYPE_SCALE * type_size, _LEAST_TEXT_TYPE)
    return rf"\area{lengths}{{{position}}}{{\type{{{points:.2f}}}{content}}}"
