"""LaTeX for pdflatex: an article, a Beamer talk, or a fragment to \\input."""

from collections.abc import Iterator, Sequence

from bootperc.limits import Progress
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.page import SLIDE_ROWS, Block, Book, Exhibit, Page, Panel, is_heading
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pages.text import Role
from bootperc.pictures.exhibits import (
    bracketing_of,
    drawing_of,
    natural_width,
    swatches,
    verdict_colour,
)
from bootperc.pictures.shapes import Artwork, number
from bootperc.writers.tex_text import breakable, escaped, maths, prose
from bootperc.writers.tikz import colour_command, tikz_picture

# \fit shrinks what is too wide for the line or taller than its first argument.
_FIT = r"""\usepackage{tikz}
\renewcommand{\arraystretch}{1.2}
\newsavebox{\fitted}
\newcommand{\fit}[2]{\sbox\fitted{#2}%
  \ifdim\wd\fitted>\linewidth\sbox\fitted{\resizebox{\linewidth}{!}{\usebox\fitted}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted>#1\sbox\fitted{\resizebox*{!}{#1}{\usebox\fitted}}\fi
  \usebox\fitted}
"""
_ARTICLE = rf"""% To lift a figure, copy one tikzpicture. It needs only \usepackage{{tikz}}.
\documentclass{{article}}
\usepackage[a4paper,margin=2cm]{{geometry}}
{_FIT}\setlength{{\parindent}}{{0pt}}
\setlength{{\parskip}}{{4pt}}
\begin{{document}}
\raggedright
"""
_BEAMER = rf"""% To use a frame in another talk, copy it and the macros \fit and \slide.
\documentclass[aspectratio=169]{{beamer}}
\usefonttheme[onlymath]{{serif}}
\setbeamertemplate{{navigation symbols}}{{}}
{_FIT}% The pictures get the \room that the words above and below them leave.
\newsavebox{{\upper}}\newsavebox{{\beneath}}\newdimen\room
\newcommand{{\slide}}[3]{{\footnotesize
  \sbox\upper{{\parbox[b]{{\linewidth}}{{#1}}}}\sbox\beneath{{\parbox[b]{{\linewidth}}{{#3}}}}%
  \room=\dimexpr\textheight-14mm-\ht\upper-\dp\upper-\ht\beneath-\dp\beneath\relax
  \ifdim\room<15mm\room=15mm\fi
  \fit{{\dimexpr\textheight-10mm}}{{\parbox[b]{{\linewidth}}{{\usebox\upper\par\nointerlineskip\vskip1mm
  {{\centering\fit\room{{#2}}\par}}\nointerlineskip\vskip1mm\usebox\beneath}}}}}}
"""
_LINE = 10
"""Points: the height of a line on a slide."""
_SLIDE_LINE = 100
"""About the characters of a bracketing in one line of a slide."""


def picture(art: Artwork, progress: Progress) -> Iterator[str]:
    """It fills the line, unless it has its own width or would overflow the page."""
    drawing = art.frames[0]
    width, height = number(drawing.width), number(drawing.height)
    own = f"{art.points:.2f}bp/{width}"
    bounds = [rf".99992\linewidth/{width}", rf".9\textheight/{height}"]
    scale = own if art.fit == "own" else f"min({','.join(bounds + [own] * (art.fit != 'line'))})"
    yield f"% Needs \\usepackage{{tikz}}\n\\noindent{tikz_picture(drawing, scale)}%\n"


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    yield _ARTICLE
    for across, pages in book.rows():
        for at, page in enumerate(pages, 1):
            if not across:
                yield f"\n\\section*{{{escaped(page.title)}}}\n{_sheet(page)}"
                continue
            box = (
                rf"\begin{{minipage}}[t]{{{0.97 / across:.3f}\linewidth}}\raggedright\small\medskip"
            )
            title = rf"\textbf{{{escaped(page.title)}}}\par\smallskip"
            yield f"{box}\n{title}\n{_sheet(page)}\\end{{minipage}}"
            # TeX holds a whole paragraph in memory, so each row is its own.
            yield "\\hspace{.014\\linewidth}%\n" if at % across else "\n\n"
    yield "\\end{document}\n"


def _sheet(page: Page) -> str:
    exhibits = _exhibits(page, is_slide=False)
    middle = (
        rf"\nopagebreak\fit{{.8\textheight}}{{{exhibits}}}\par\smallskip" + "\n" if exhibits else ""
    )
    return _blocks(page.above) + middle + _blocks(page.below)


def slides(book: Book, progress: Progress) -> Iterator[str]:
    footer = rf"\hspace*{{1cm}}\color{{gray}}{escaped(book.footer)}\hfill\insertframenumber"
    yield rf"{_BEAMER}\setbeamertemplate{{footline}}{{{footer}\hspace*{{1cm}}\vspace*{{2mm}}}}"
    yield "\n\\begin{document}\n"
    for page in book.pages:
        parts = _blocks(page.above), _exhibits(page, is_slide=True), _blocks(page.below)
        body, title = "}{%\n".join(parts), rf"\fit{{2em}}{{{escaped(page.title)}}}"
        yield f"\\begin{{frame}}[t]{{{title}}}\\slide{{%\n{body}}}\\end{{frame}}\n"
    yield "\\end{document}\n"


def _blocks(blocks: Sequence[Block]) -> str:
    paragraphs = []
    for block in blocks:
        kept = r"\nopagebreak" if is_heading(block) else ""
        paragraphs.append(f"{{{_block(block)}\\par}}{kept}\\smallskip\n")
    return "".join(paragraphs)


def _block(block: Block) -> str:
    if isinstance(block, Key):
        drawn = ((tikz_picture(key, f"1.6ex/{key.width}"), name) for key, name in swatches(block))
        keys = (rf"\mbox{{\raisebox{{-.2ex}}{{{key}}} {escaped(name)}}}" for key, name in drawn)
        return rf"\centering\scriptsize{colour_command(PAPER.muted)}" + "\\quad\n".join(keys)
    if isinstance(block, Formula):
        lines = (
            rf"\mbox{{{tag}}}&\displaystyle {maths(left)}&\displaystyle {{}}{maths(right)}"
            for tag, left, right in block.lines
        )
        array = r"\begin{array}{lr@{}l}" + r"\\[1ex]".join(lines) + r"\end{array}"
        return rf"\centering\fit\textheight{{\({array}\)}}"
    openings = {
        Role.STATEMENT: r"\bfseries\boldmath ",
        Role.INSTANCE: r"\(\triangleright\) ",
        Role.NOTE: colour_command(PAPER.muted),
    }
    return openings.get(block.role, "") + prose(block.words)


def _exhibits(page: Page, is_slide: bool) -> str:
    parts = (_exhibit(exhibit, page, is_slide) for exhibit in page.exhibits)
    return "\\hspace{.025\\linewidth}%\n".join(parts)


def _exhibit(exhibit: Exhibit, page: Page, is_slide: bool) -> str:
    if isinstance(exhibit, Table):
        return _table(exhibit, SLIDE_ROWS if is_slide else None)
    has_table = any(isinstance(each, Table) for each in page.exhibits)
    share = 0.3 if has_table else 1.02 / len(page.exhibits) - 0.025
    drawing, above, below = drawing_of(exhibit, page, is_slide=is_slide), "", ""
    if isinstance(exhibit, Panel):
        above, below = _captions(exhibit, is_slide)
    if is_slide:
        lines = max((_caption_lines(panel, share) for panel in page.panels), default=0)
        room = rf"(\room-{_LINE * lines + 4}pt)"
    else:
        room = f"{0.75 * natural_width(exhibit) * drawing.height / drawing.width:.0f}pt"
    scale = rf"min(.99\linewidth/{number(drawing.width)},{room}/{number(drawing.height)})"
    body = rf"{above}\raisebox{{0pt}}{{{tikz_picture(drawing.on_white(), scale)}}}\par{below}"
    return rf"\parbox[t]{{{share:.3f}\linewidth}}{{\vspace{{0pt}}\centering{body}\vspace{{1pt}}}}"


def _captions(panel: Panel, is_slide: bool) -> tuple[str, str]:
    above = rf"\textbf{{{escaped(panel.title)}}}\par" if panel.title else ""
    below = "".join(
        f"{{{colour_command(span.colour or PAPER.foreground)}{breakable(span.text)}}}"
        for span in bracketing_of(panel, is_slide=is_slide)
    )
    below = rf"\leavevmode{below}\par" if below else ""
    if panel.verdict:
        below += rf"\leavevmode{colour_command(verdict_colour(panel))}{escaped(panel.verdict)}\par"
    return above, below


def _caption_lines(panel: Panel, share: float) -> int:
    characters = sum(len(span.text) for span in bracketing_of(panel, is_slide=True))
    return bool(panel.title) + bool(panel.verdict) - (-characters // int(_SLIDE_LINE * share))


def _table(table: Table, height: int | None) -> str:
    rows, rest = table.window(height)
    columns = table.align.translate(str.maketrans("<^>", "lcr")) + "l" * bool(table.bars)

    def line(cells: list[str], colour: str) -> str:
        return "&".join(rf"\leavevmode{colour_command(colour)}{cell}" for cell in cells) + r"\\"

    lines = [line(list(map(prose, table.cells(table.header))), PAPER.muted) + r"\hline"]
    for row in rows:
        cells = list(map(prose, table.cells(table.rows[row])))
        if table.bars:
            bar = rf"\rule{{{20 * table.bars[row]:.2f}mm}}{{1.3ex}}"
            cells.append(colour_command(PAPER.tiles[0]) + bar)
        lines.append(line(cells, PAPER.warning if row in table.marked else PAPER.foreground))
    lines += [rf"\multicolumn{{{len(columns)}}}{{c}}{{\color{{gray}}{escaped(rest)}}}"] * bool(rest)
    body = "\n".join(lines[not table.header :])
    return rf"\vtop{{\vskip0pt\hbox{{\begin{{tabular}}[t]{{{columns}}}{body}\end{{tabular}}}}}}"
