"""Writes a PDF: A4 pages or a single picture. `typst_slides` and `typst_article` do the rest.

The private functions build a document in Typst's markup, and Typst compiles it. `typst_blocks`
explains Typst's two modes. The functions for exhibits return code, apart from `_captions`.
"""

from collections.abc import Iterator

from bootperc.limits import Progress
from bootperc.pages.chart import Chart
from bootperc.pages.description import describe
from bootperc.pages.page import Book, Exhibit, Page, Panel
from bootperc.pages.table import Table
from bootperc.pictures.exhibits import bracketing_of, drawing_of, natural_width, verdict_colour
from bootperc.pictures.shapes import Artwork
from bootperc.pictures.widths import POINTS_PER_PIXEL
from bootperc.writers.svg_shapes import standalone_svg
from bootperc.writers.typst import compile_pdf, picture_page, quoted
from bootperc.writers.typst_article import article
from bootperc.writers.typst_blocks import (
    SVG_PIXELS,
    blocks_markup,
    compile_book,
    image_code,
    table_code,
)
from bootperc.writers.typst_slides import slides
from bootperc.writers.typst_text import breakable_string

__all__ = ["article", "picture", "sheets", "slides"]


def picture(art: Artwork, progress: Progress) -> Iterator[bytes]:
    """Yield a PDF of one page, which is exactly the size of the picture."""
    drawing = art.frames[0]
    height = art.width_in_points * drawing.height / drawing.width
    source = picture_page(standalone_svg(drawing, SVG_PIXELS), art.width_in_points, height)
    yield compile_pdf(source, progress)


def sheets(book: Book, progress: Progress) -> Iterator[bytes]:
    """Yield a PDF on A4 paper. A whole page is a section, and small pages are set in a grid."""
    lines = [
        '#set page(paper: "a4", margin: 2cm, numbering: "1")',
        "#set text(10pt)",
    ]
    for pages_across, pages in book.rows():
        if pages_across:
            lines.append("#v(1em)")
            lines.append(f"#grid(columns: (1fr,) * {pages_across}, gutter: 1.4em,")
            lines.extend(f"{_small_page(page)}," for page in pages)
            lines.append(")")
        else:
            lines.extend(f"= #{quoted(page.title)}\n{_page_body(page)}" for page in pages)
    yield compile_book(book.title, lines, progress)


def _small_page(page: Page) -> str:
    """Return the code for a page that is one cell of a grid."""
    return (
        "block(breakable: false)[#set text(9pt)\n"
        "#set par(spacing: 0.7em)\n"
        f"#strong({quoted(page.title)})\n\n"
        f"{_page_body(page)}]"
    )


def _page_body(page: Page) -> str:
    """Return the markup for a page of an A4 document, without its title."""
    exhibits = ""
    if page.exhibits:
        cells = _exhibit_cells(page)
        exhibits = f"#grid({_exhibit_grid_settings(page)}, {cells})\n\n"
    return blocks_markup(page.above) + exhibits + blocks_markup(page.below)


def _exhibit_grid_settings(page: Page) -> str:
    """Return the arguments of the grid of exhibits. A table is twice as wide as a picture."""
    widths = "".join("2fr," if isinstance(exhibit, Table) else "1fr," for exhibit in page.exhibits)
    return f"columns: ({widths}), gutter: 4mm, align: center"


def _exhibit_cells(page: Page) -> str:
    return ", ".join(_exhibit(exhibit, page) for exhibit in page.exhibits)


def _exhibit(exhibit: Exhibit, page: Page) -> str:
    """Return the code for a table, or for a picture with its captions."""
    if not isinstance(exhibit, Table):
        return _captioned_picture(exhibit, page)
    return table_code(exhibit)


def _captioned_picture(exhibit: Panel | Chart, page: Page) -> str:
    """Return the code for a grid of three rows: the text above, the picture and the text below."""
    drawing = drawing_of(exhibit, page)
    above = below = ""
    if isinstance(exhibit, Panel):
        above, below = _captions(exhibit)

    max_points = POINTS_PER_PIXEL * natural_width(exhibit)
    image = image_code(drawing, f"width: calc.min(room.width, {max_points}pt)", describe(exhibit))
    rows = f"[{above}], layout(room => {image}), [{below}]"
    captioned = f"grid(columns: 100%, row-gutter: 1mm, {rows})"
    # If a page break could split the grid, its first row would stay behind with the heading, even
    # when that row is empty.
    return f"block(breakable: false, {captioned})"


def _captions(panel: Panel) -> tuple[str, str]:
    """Return the markup above a panel (its title) and below it (its bracketing and verdict)."""
    above = f"#strong({quoted(panel.title)})" if panel.title else ""
    below = "".join(
        f'#text(fill: rgb("{span.colour}"), {breakable_string(span.text)});'
        for span in bracketing_of(panel)
    )
    if panel.verdict:
        below += f'\n\n#text(fill: rgb("{verdict_colour(panel)}"), {quoted(panel.verdict)})'
    return above, below
