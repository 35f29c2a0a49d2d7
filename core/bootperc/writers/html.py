"""Writes pages as one HTML file that fetches nothing.

Each page is a `section`. Pictures are inline SVG, and formulas are MathML. Slides are written by
`html_slides`, and articles by `html_article`.
"""

from collections.abc import Iterator
from html import escape

from bootperc.limits import Progress
from bootperc.pages.chart import Chart
from bootperc.pages.description import describe
from bootperc.pages.page import Book, Exhibit, Page, Panel
from bootperc.pages.table import Table
from bootperc.pictures.exhibits import bracketing_of, drawing_of, natural_width, verdict_colour
from bootperc.writers.html_article import article
from bootperc.writers.html_assets import STYLE
from bootperc.writers.html_blocks import block_html, picture_html, start_of_file, table_html
from bootperc.writers.html_slides import slides

__all__ = ["article", "body", "sheets", "slides"]


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    """Yield a web page on which the book's pages follow one another."""
    yield start_of_file(book.title, STYLE)
    yield from body(book)
    yield "</body>\n</html>\n"


def body(book: Book) -> Iterator[str]:
    """Yield the book's pages as one `div`, which a notebook shows too. It needs the CSS `STYLE`."""
    yield '<div class="bootperc">\n'
    for pages_across, pages in book.rows():
        yield '<div class="small">\n' if pages_across else "<div>\n"
        for page in pages:
            yield _section(page)
        yield "</div>\n"
    yield "</div>\n"


def _section(page: Page) -> str:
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
    parts.extend(block_html(block) for block in page.above)
    if page.exhibits:
        exhibits = "".join(_exhibit(exhibit, page) for exhibit in page.exhibits)
        parts.append(f'<div class="exhibits">{exhibits}</div>')
    parts.extend(block_html(block) for block in page.below)
    parts.append("</section>\n")
    return "\n".join(parts)


def _exhibit(exhibit: Exhibit, page: Page) -> str:
    if isinstance(exhibit, Table):
        return table_html(exhibit)
    return _figure(exhibit, page)


def _figure(exhibit: Panel | Chart, page: Page) -> str:
    """Return a picture with its captions."""
    above = below = ""
    if isinstance(exhibit, Panel):
        above, below = _captions(exhibit)
    width = natural_width(exhibit)
    svg = picture_html(drawing_of(exhibit, page), width, describe(exhibit))
    return f'<figure style="width:{width}px">{above}{svg}{below}</figure>'


def _captions(panel: Panel) -> tuple[str, str]:
    """Return what stands above a panel (its title) and below it (its bracketing and verdict)."""
    above = f"<b>{escape(panel.title)}</b>" if panel.title else ""
    bracketing = "".join(
        f'<span style="color:{span.colour}">{escape(span.text)}</span>'
        for span in bracketing_of(panel)
    )
    below = f"<p><code>{bracketing}</code></p>" if bracketing else ""
    if panel.verdict:
        below += f'<p style="color:{verdict_colour(panel)}">{escape(panel.verdict)}</p>'
    return above, below
