r"""Writes LaTeX for pdflatex: an article, a Beamer talk, or one picture to \input elsewhere.

This module lays out the pages. `tex_text` writes their text and formulas, and `tikz` their
pictures. Sizes that depend on the paper are left to TeX, as expressions in \linewidth and the like.
In the f-strings here, a doubled brace is one of TeX's own.
"""

import math
from collections.abc import Iterator, Sequence

from bootperc.limits import Progress
from bootperc.pages.chart import Chart
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.page import SLIDE_ROWS, Block, Book, Page, Panel, is_heading
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pages.text import Role
from bootperc.pictures.exhibits import bracketing_of, drawing_of, natural_width, verdict_colour
from bootperc.pictures.key_shapes import swatches
from bootperc.pictures.shapes import Artwork, format_length
from bootperc.pictures.widths import POINTS_PER_PIXEL
from bootperc.writers.tex_text import breakable, escaped, maths, prose
from bootperc.writers.tikz import colour_command, tikz_picture

# Defines \fit{height}{content}, which shrinks content that is too tall, or too wide for the line.
_SHARED_START = r"""\usepackage{tikz}
\renewcommand{\arraystretch}{1.2}
\newsavebox{\fitted}
\newcommand{\fit}[2]{\sbox\fitted{#2}%
  \ifdim\wd\fitted>\linewidth\sbox\fitted{\resizebox{\linewidth}{!}{\usebox\fitted}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted>#1\sbox\fitted{\resizebox*{!}{#1}{\usebox\fitted}}\fi
  \usebox\fitted}
"""

_ARTICLE_START = rf"""% To lift a figure, copy one tikzpicture. It needs only \usepackage{{tikz}}.
\documentclass{{article}}
\usepackage[a4paper,margin=2cm]{{geometry}}
{_SHARED_START}\setlength{{\parindent}}{{0pt}}
\setlength{{\parskip}}{{4pt}}
\begin{{document}}
\raggedright
"""

# Defines \slide{above}{exhibits}{below}. It measures the text above and below, and leaves the rest
# of the height in \room, to which the exhibits are then fitted.
_BEAMER_START = rf"""% To use a frame in another talk, copy it and the macros \fit and \slide.
\documentclass[aspectratio=169]{{beamer}}
\usefonttheme[onlymath]{{serif}}
\setbeamertemplate{{navigation symbols}}{{}}
{_SHARED_START}% The pictures get the \room that the words above and below them leave.
\newsavebox{{\upper}}\newsavebox{{\beneath}}\newdimen\room
\newcommand{{\slide}}[3]{{\footnotesize
  \sbox\upper{{\parbox[b]{{\linewidth}}{{#1}}}}\sbox\beneath{{\parbox[b]{{\linewidth}}{{#3}}}}%
  \room=\dimexpr\textheight-14mm-\ht\upper-\dp\upper-\ht\beneath-\dp\beneath\relax
  \ifdim\room<15mm\room=15mm\fi
  \fit{{\dimexpr\textheight-10mm}}{{\parbox[b]{{\linewidth}}{{\usebox\upper\par\nointerlineskip\vskip1mm
  {{\centering\fit\room{{#2}}\par}}\nointerlineskip\vskip1mm\usebox\beneath}}}}}}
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

# These estimate the height that captions take from a picture on a slide.
_SLIDE_LINE_POINTS = 10
_SLIDE_PADDING_POINTS = 4
_SLIDE_CHARACTERS_PER_LINE = 100

_ROLE_PREFIXES = {
    Role.STATEMENT: r"\bfseries\boldmath ",
    Role.INSTANCE: r"\(\triangleright\) ",
    Role.NOTE: colour_command(PAPER.muted),
}
_COLUMN_TYPES = {"<": "l", "^": "c", ">": "r"}
_LONGEST_BAR_MM = 20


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


def slides(book: Book, progress: Progress) -> Iterator[str]:
    """Yield a Beamer talk with one frame for each page."""
    margin = r"\hspace*{1cm}"
    footer = rf"{margin}\color{{gray}}{escaped(book.footer)}\hfill\insertframenumber{margin}"
    yield rf"{_BEAMER_START}\setbeamertemplate{{footline}}{{{footer}\vspace*{{2mm}}}}"
    yield "\n\\begin{document}\n"
    for page in book.pages:
        title = rf"\fit{{2em}}{{{escaped(page.title)}}}"
        parts = [_blocks(page.above), _exhibits(page, is_slide=True), _blocks(page.below)]
        arguments = "".join("{%\n" + part + "}" for part in parts)
        yield rf"\begin{{frame}}[t]{{{title}}}\slide{arguments}\end{{frame}}" + "\n"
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
    exhibits = _exhibits(page, is_slide=False)
    if exhibits:
        exhibits = rf"\nopagebreak\fit{{.8\textheight}}{{{exhibits}}}\par\smallskip" + "\n"
    return _blocks(page.above) + exhibits + _blocks(page.below)


def _blocks(blocks: Sequence[Block]) -> str:
    """Return each block as a paragraph, in a group so that its font and colour end with it."""
    paragraphs = []
    for block in blocks:
        keep_with_next = r"\nopagebreak" if is_heading(block) else ""
        paragraphs.append(rf"{{{_block(block)}\par}}{keep_with_next}\smallskip" + "\n")
    return "".join(paragraphs)


def _block(block: Block) -> str:
    if isinstance(block, Key):
        return _key(block)
    if isinstance(block, Formula):
        return _formula(block)
    return _ROLE_PREFIXES.get(block.role, "") + prose(block.words)


def _key(key: Key) -> str:
    entries = []
    for swatch, meaning in swatches(key):
        sample = tikz_picture(swatch, scale=f"1.6ex/{swatch.width}")
        entries.append(rf"\mbox{{\raisebox{{-.2ex}}{{{sample}}} {escaped(meaning)}}}")
    return r"\centering\scriptsize" + colour_command(PAPER.muted) + "\\quad\n".join(entries)


def _formula(formula: Formula) -> str:
    """Return a displayed formula, with its lines aligned on their relations."""
    # The empty group before the right side gives its relation the usual space on the left.
    lines = [
        rf"\mbox{{{tag}}}&\displaystyle {maths(left)}&\displaystyle {{}}{maths(right)}"
        for tag, left, right in formula.lines
    ]
    array = r"\begin{array}{lr@{}l}" + r"\\[1ex]".join(lines) + r"\end{array}"
    return rf"\centering\fit\textheight{{\({array}\)}}"


def _exhibits(page: Page, is_slide: bool) -> str:
    """Return a page's tables and pictures, side by side."""
    parts = []
    for exhibit in page.exhibits:
        if isinstance(exhibit, Table):
            parts.append(_table(exhibit, max_lines=SLIDE_ROWS if is_slide else None))
        else:
            parts.append(_captioned_picture(exhibit, page, is_slide))
    return (_EXHIBIT_GAP + "%\n").join(parts)


def _captioned_picture(exhibit: Panel | Chart, page: Page, is_slide: bool) -> str:
    """Return a box that holds a picture, as large as will fit, between its captions."""
    drawing = drawing_of(exhibit, page, is_slide=is_slide).on_white()
    share = _picture_share(page)
    if is_slide:
        # Every picture leaves room for the tallest captions on the slide, so that they all match.
        caption_lines = max((_caption_lines(panel, share) for panel in page.panels), default=0)
        caption_points = _SLIDE_LINE_POINTS * caption_lines + _SLIDE_PADDING_POINTS
        max_height = rf"(\room-{caption_points}pt)"
    else:
        natural_points = POINTS_PER_PIXEL * natural_width(exhibit)
        max_height = f"{natural_points * drawing.height / drawing.width:.0f}pt"
    # Within the box, \linewidth is the width of the box.
    width_scale = rf".99\linewidth/{format_length(drawing.width)}"
    height_scale = f"{max_height}/{format_length(drawing.height)}"
    tikz = tikz_picture(drawing, scale=f"min({width_scale},{height_scale})")

    above = below = ""
    if isinstance(exhibit, Panel):
        above, below = _captions(exhibit, is_slide)
    body = rf"{above}\raisebox{{0pt}}{{{tikz}}}\par{below}"
    # The first \vspace makes neighbouring boxes line up at their tops.
    return rf"\parbox[t]{{{share:.3f}\linewidth}}{{\vspace{{0pt}}\centering{body}\vspace{{1pt}}}}"


def _picture_share(page: Page) -> float:
    """Return the fraction of the line's width that each of a page's pictures gets."""
    if any(isinstance(exhibit, Table) for exhibit in page.exhibits):
        return _PICTURE_BESIDE_TABLE_SHARE
    return _PICTURES_AND_GAPS_SHARE / len(page.exhibits) - _EXHIBIT_GAP_SHARE


def _captions(panel: Panel, is_slide: bool) -> tuple[str, str]:
    """Return what stands above a panel (its title) and below it (its bracketing and verdict)."""
    above = rf"\textbf{{{escaped(panel.title)}}}\par" if panel.title else ""
    bracketing = "".join(
        "{" + colour_command(span.colour or PAPER.foreground) + breakable(span.text) + "}"
        for span in bracketing_of(panel, is_slide=is_slide)
    )
    below = rf"\leavevmode{bracketing}\par" if bracketing else ""
    if panel.verdict:
        below += rf"\leavevmode{colour_command(verdict_colour(panel))}{escaped(panel.verdict)}\par"
    return above, below


def _caption_lines(panel: Panel, share: float) -> int:
    """Estimate the lines of a panel's captions on a slide, where it has `share` of the width."""
    characters = sum(len(span.text) for span in bracketing_of(panel, is_slide=True))
    characters_per_line = int(_SLIDE_CHARACTERS_PER_LINE * share)
    lines = math.ceil(characters / characters_per_line)
    if panel.title:
        lines += 1
    if panel.verdict:
        lines += 1
    return lines


def _table(table: Table, max_lines: int | None) -> str:
    """Return a table, cut down to the rows around the marked ones if it is too long."""
    shown_rows, omitted_note = table.window(max_lines)
    columns = "".join(_COLUMN_TYPES[sign] for sign in table.align)
    if table.bars:
        columns += "l"

    lines = []
    if table.header:
        cells = [prose(cell) for cell in table.cells(table.header)]
        lines.append(_table_row(cells, PAPER.muted) + r"\hline")
    for row in shown_rows:
        cells = [prose(cell) for cell in table.cells(table.rows[row])]
        if table.bars:
            bar = rf"\rule{{{_LONGEST_BAR_MM * table.bars[row]:.2f}mm}}{{1.3ex}}"
            cells.append(colour_command(PAPER.tiles[0]) + bar)
        colour = PAPER.warning if row in table.marked else PAPER.foreground
        lines.append(_table_row(cells, colour))
    if omitted_note:
        note = r"\color{gray}" + escaped(omitted_note)
        lines.append(rf"\multicolumn{{{len(columns)}}}{{c}}{{{note}}}")

    tabular = rf"\begin{{tabular}}[t]{{{columns}}}" + "\n".join(lines) + r"\end{tabular}"
    # Starting the box with a skip makes its top line up with the tops of the pictures beside it.
    return rf"\vtop{{\vskip0pt\hbox{{{tabular}}}}}"


def _table_row(cells: list[str], colour: str) -> str:
    return "&".join(rf"\leavevmode{colour_command(colour)}{cell}" for cell in cells) + r"\\"
