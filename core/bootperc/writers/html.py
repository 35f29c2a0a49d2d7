"""Writes pages as one HTML file that fetches nothing, either as a document or as slides.

Each page is a `section`. Pictures are inline SVG, and formulas are MathML.
"""

from collections.abc import Iterator, Sequence
from html import escape

from bootperc.limits import Progress
from bootperc.pages.chart import Chart
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.page import SLIDE_ROWS, Block, Book, Exhibit, Page, Panel
from bootperc.pages.table import Table
from bootperc.pages.text import Maths, Words
from bootperc.pictures.exhibits import bracketing_of, drawing_of, natural_width, verdict_colour
from bootperc.pictures.key_shapes import swatches
from bootperc.writers.html_assets import SLIDE_SCRIPT, SLIDE_STYLE, STYLE
from bootperc.writers.mathml import displayed_maths, inline_maths
from bootperc.writers.svg_shapes import drawing_svg

_ALIGNMENTS = {"<": "left", "^": "center", ">": "right"}
_SWATCH_PIXELS = 16
_LONGEST_BAR_EMS = 8


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    """Yield a web page on which the book's pages follow one another."""
    yield _start_of_file(book.title, STYLE)
    yield from body(book)
    yield "</body>\n</html>\n"


def body(book: Book) -> Iterator[str]:
    """Yield the book's pages as one `div`, which a notebook shows too. It needs the CSS `STYLE`."""
    yield '<div class="bootperc">\n'
    for pages_across, pages in book.rows():
        yield '<div class="small">\n' if pages_across else "<div>\n"
        for page in pages:
            yield _section(page, is_slide=False)
        yield "</div>\n"
    yield "</div>\n"


def slides(book: Book, progress: Progress) -> Iterator[str]:
    """Yield a web page that shows one page at a time, with two buttons and a slider."""
    start = _start_of_file(book.title, STYLE + SLIDE_STYLE)
    yield f'{start}<div class="bootperc">\n<main aria-live="polite">\n'
    for page in book.pages:
        yield _section(page, is_slide=True)
    # The controls are hidden until the script shows them, since they do nothing without it.
    yield (
        "</main>\n"
        f"<footer>{escape(book.footer)}</footer>\n"
        '<nav hidden><button aria-label="Previous step">←</button>'
        f'<input type="range" aria-label="Step" value="0" max="{book.length - 1}">'
        '<button aria-label="Next step">→</button></nav>\n'
        "</div>\n"
        f"<script>{SLIDE_SCRIPT}</script>\n"
        "</body>\n</html>\n"
    )


def _start_of_file(title: str, css: str) -> str:
    """Return everything up to and including the opening `body` tag."""
    return (
        "<!DOCTYPE html>\n"
        '<html lang="en">\n'
        "<head>\n"
        '<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n"
        f"<style>{css}</style>\n"
        "</head>\n"
        "<body>\n"
    )


def _section(page: Page, is_slide: bool) -> str:
    """Return one page. A small page is only as wide as its exhibits, so several share a row."""
    if page.across:
        width = sum(natural_width(exhibit) for exhibit in page.exhibits)
        parts = [f'<section style="width:{width}px">']
        heading_tag = "h2"
    else:
        parts = ["<section>"]
        heading_tag = "h1"
    if page.title:
        parts.append(f"<{heading_tag}>{escape(page.title)}</{heading_tag}>")
    parts.extend(_block(block) for block in page.above)
    if page.exhibits:
        exhibits = "".join(_exhibit(exhibit, page, is_slide) for exhibit in page.exhibits)
        parts.append(f'<div class="exhibits">{exhibits}</div>')
    parts.extend(_block(block) for block in page.below)
    parts.append("</section>\n")
    return "\n".join(parts)


def _block(block: Block) -> str:
    if isinstance(block, Key):
        entries = " ".join(
            f"<span>{drawing_svg(swatch, _SWATCH_PIXELS)} {meaning}</span>"
            for swatch, meaning in swatches(block)
        )
        return f'<p class="key">{entries}</p>'
    if isinstance(block, Formula):
        return f'<div class="formula">{displayed_maths(block)}</div>'
    css_class = block.role.name.lower()
    return f'<p class="{css_class}">{_prose(block.words)}</p>'


def _prose(words: Words) -> str:
    """Return running text, which may hold formulas and bold words."""
    parts = []
    for word in words:
        if isinstance(word, Maths):
            parts.append(inline_maths(word.row))
        elif word.bold:
            parts.append(f"<b>{escape(word.text)}</b>")
        else:
            parts.append(escape(word.text))
    return "".join(parts)


def _exhibit(exhibit: Exhibit, page: Page, is_slide: bool) -> str:
    if isinstance(exhibit, Table):
        return _table(exhibit, max_lines=SLIDE_ROWS if is_slide else None)
    return _figure(exhibit, page, is_slide)


def _figure(exhibit: Panel | Chart, page: Page, is_slide: bool) -> str:
    """Return a picture with its captions. On a slide, the CSS stretches it to fill the room."""
    if isinstance(exhibit, Panel):
        description = "binary tree" if exhibit.is_tree else "matrix"
        above, below = _captions(exhibit, is_slide)
    else:
        description = "chart"
        above = below = ""
    width = natural_width(exhibit)
    drawing = drawing_of(exhibit, page, is_slide=is_slide)
    svg = drawing_svg(drawing, width, f'role="img" aria-label="{description}"')
    opening_tag = "<figure>" if is_slide else f'<figure style="width:{width}px">'
    return f"{opening_tag}{above}{svg}{below}</figure>"


def _captions(panel: Panel, is_slide: bool) -> tuple[str, str]:
    """Return what stands above a panel (its title) and below it (its bracketing and verdict)."""
    above = f"<b>{escape(panel.title)}</b>" if panel.title else ""
    bracketing = "".join(
        f'<span style="color:{span.colour}">{escape(span.text)}</span>'
        for span in bracketing_of(panel, is_slide=is_slide)
    )
    below = f"<p><code>{bracketing}</code></p>" if bracketing else ""
    if panel.verdict:
        below += f'<p style="color:{verdict_colour(panel)}">{escape(panel.verdict)}</p>'
    return above, below


def _table(table: Table, max_lines: int | None) -> str:
    """Return a table, cut down to the rows around the marked ones if it is too long."""
    shown_rows, omitted_note = table.window(max_lines)
    lines = []
    if table.header:
        lines.append(f"<tr>{_cells('th', table.cells(table.header), table.align)}</tr>")
    for row in shown_rows:
        cells = _cells("td", table.cells(table.rows[row]), table.align)
        if table.bars:
            bar_width = _LONGEST_BAR_EMS * table.bars[row]
            cells += f'<td><div class="bar" style="width:{bar_width:.2f}em"></div></td>'
        opening_tag = '<tr class="marked">' if row in table.marked else "<tr>"
        lines.append(f"{opening_tag}{cells}</tr>")
    note = f'<p class="key">{omitted_note}</p>' if omitted_note else ""
    return f'<div class="table"><table>{"".join(lines)}</table>{note}</div>'


def _cells(tag: str, cells: Sequence[Words], alignments: str) -> str:
    """Return the cells of one row. `alignments` has a "<", "^" or ">" for each."""
    return "".join(
        f'<{tag} style="text-align:{_ALIGNMENTS[alignment]}">{_prose(cell)}</{tag}>'
        for cell, alignment in zip(cells, alignments, strict=True)
    )
