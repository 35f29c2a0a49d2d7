r"""Writes LaTeX for pdflatex: a row of pages, or one picture to \input elsewhere.

`tex_slides` and `tex_article` write the other documents.
This module lays out the pages, and `tex_blocks` writes what is on them. Sizes that depend on the
paper are left to TeX, as expressions in \linewidth and the like. In the f-strings here, a doubled
brace is one of TeX's own.
"""

from collections.abc import Iterator

from bootperc.limits import Progress
from bootperc.pages.chart import Chart
from bootperc.pages.page import Book, Page, Panel
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pictures.exhibits import bracketing_of, drawing_of, natural_width, verdict_colour
from bootperc.pictures.shapes import Artwork, format_length
from bootperc.pictures.widths import POINTS_PER_PIXEL
from bootperc.writers.tex_article import article
from bootperc.writers.tex_blocks import MACROS, blocks_tex, table_tex
from bootperc.writers.tex_slides import slides
from bootperc.writers.tex_text import breakable, colour_command, escaped
from bootperc.writers.tikz import tikz_picture

__all__ = ["article", "picture", "sheets", "slides"]

_ARTICLE_START = rf"""% To lift a figure, copy one tikzpicture. It needs only \usepackage{{tikz}}.
\documentclass{{article}}
\usepackage[a4paper,margin=2cm]{{geometry}}
{MACROS}\setlength{{\parindent}}{{0pt}}
\setlength{{\parskip}}{{4pt}}
\begin{{document}}
\raggedright
"""

# Widths, as fractions of the line.
_SMALL_PAGES_SHARE = 0.97
"""The total width of the small pages in a row. The rest is for the gaps."""
_SMALL_PAGE_GAP = r"\hspace{.014\linewidth}"
_EXHIBIT_GAP_SHARE = 0.025
_EXHIBIT_GAP = r"\hspace{.025\linewidth}"
_PICTURES_AND_GAPS_SHARE = 1.02
"""This counts a gap after every picture. The last has none, so the row just fits the line."""
_PICTURE_BESIDE_TABLE_SHARE = 0.3


def picture(art: Artwork, progress: Progress) -> Iterator[str]:
    """Yield one picture, with no preamble.

    Unless it must keep its own width, it is never wider than the line or taller than the page.
    """
    drawing = art.frames[0]
    width = format_length(drawing.width)
    height = format_length(drawing.height)
    # Each scale is a length in print over the same length in drawing units. A "bp" is 1/72 inch.
    own_scale = f"{art.width_in_points:.2f}bp/{width}"
    # This is just under the whole line, so that TeX's rounding cannot make the line overfull.
    line_scale = rf".99992\linewidth/{width}"
    page_scale = rf".9\textheight/{height}"
    match art.fit:
        case "own":
            scale = own_scale
        case "line":
            scale = f"min({line_scale},{page_scale})"
        case "own at most":
            scale = f"min({line_scale},{page_scale},{own_scale})"
    yield f"% Needs \\usepackage{{tikz}}\n\\noindent{tikz_picture(drawing, scale)}%\n"


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    """Yield an article. A whole page is a section, and small pages stand side by side in rows."""
    yield _ARTICLE_START
    for pages_across, pages in book.rows():
        for count, page in enumerate(pages, start=1):
            if pages_across:
                yield _small_page(page, pages_across)
                # TeX holds a whole paragraph in memory, so each row is a paragraph of its own.
                ends_row = count % pages_across == 0
                yield "\n\n" if ends_row else _SMALL_PAGE_GAP + "%\n"
            else:
                yield f"\n\\section*{{{escaped(page.title)}}}\n{_page_body(page)}"
    yield "\\end{document}\n"


def _small_page(page: Page, pages_across: int) -> str:
    width = rf"{_SMALL_PAGES_SHARE / pages_across:.3f}\linewidth"
    lines = [
        rf"\begin{{minipage}}[t]{{{width}}}\raggedright\small\medskip",
        rf"\textbf{{{escaped(page.title)}}}\par\smallskip",
        _page_body(page) + r"\end{minipage}",
    ]
    return "\n".join(lines)


def _page_body(page: Page) -> str:
    """Return a page of an article, without its title."""
    exhibits = _exhibits(page)
    if exhibits:
        exhibits = rf"\nopagebreak\fit{{.8\textheight}}{{{exhibits}}}\par\smallskip" + "\n"
    return blocks_tex(page.above) + exhibits + blocks_tex(page.below)


def _exhibits(page: Page) -> str:
    """Return a page's tables and pictures, side by side."""
    parts = []
    for exhibit in page.exhibits:
        if isinstance(exhibit, Table):
            parts.append(table_tex(exhibit))
        else:
            parts.append(_captioned_picture(exhibit, page))
    return (_EXHIBIT_GAP + "%\n").join(parts)


def _captioned_picture(exhibit: Panel | Chart, page: Page) -> str:
    """Return a box that holds a picture, as large as will fit, between its captions."""
    drawing = drawing_of(exhibit, page).on_white()
    share = _picture_share(page)
    natural_points = POINTS_PER_PIXEL * natural_width(exhibit)
    max_height = f"{natural_points * drawing.height / drawing.width:.0f}pt"
    # Within the box, \linewidth is the width of the box.
    width_scale = rf".99\linewidth/{format_length(drawing.width)}"
    height_scale = f"{max_height}/{format_length(drawing.height)}"
    tikz = tikz_picture(drawing, scale=f"min({width_scale},{height_scale})")

    above = below = ""
    if isinstance(exhibit, Panel):
        above, below = _captions(exhibit)
    body = rf"{above}\raisebox{{0pt}}{{{tikz}}}\par{below}"
    # The first \vspace makes neighbouring boxes line up at their tops.
    return rf"\parbox[t]{{{share:.3f}\linewidth}}{{\vspace{{0pt}}\centering{body}\vspace{{1pt}}}}"


def _picture_share(page: Page) -> float:
    """Return the fraction of the line's width that each of a page's pictures gets."""
    if any(isinstance(exhibit, Table) for exhibit in page.exhibits):
        return _PICTURE_BESIDE_TABLE_SHARE
    return _PICTURES_AND_GAPS_SHARE / len(page.exhibits) - _EXHIBIT_GAP_SHARE


def _captions(panel: Panel) -> tuple[str, str]:
    """Return what stands above a panel (its title) and below it (its bracketing and verdict)."""
    above = rf"\textbf{{{escaped(panel.title)}}}\par" if panel.title else ""
    bracketing = "".join(
        "{" + colour_command(span.colour or PAPER.foreground) + breakable(span.text) + "}"
        for span in bracketing_of(panel)
    )
    below = rf"\leavevmode{bracketing}\par" if bracketing else ""
    if panel.verdict:
        below += rf"\leavevmode{colour_command(verdict_colour(panel))}{escaped(panel.verdict)}\par"
    return above, below
