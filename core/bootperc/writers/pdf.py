"""Writes a PDF: A4 pages, 16:9 slides, or a single picture.

The private functions here build a document in Typst's markup, and Typst compiles it. Pictures go
in as SVG. Typst has two modes. In *markup*, text stands for itself and `#` starts a piece of code.
In *code*, square brackets enclose a piece of markup. The functions for a page's blocks return
markup, and those for its exhibits return code, apart from `_captions`.
"""

from collections.abc import Iterator, Sequence

from bootperc.limits import Progress
from bootperc.pages.chart import Chart
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.page import SLIDE_ROWS, Block, Book, Exhibit, Page, Panel
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text
from bootperc.pictures.exhibits import bracketing_of, drawing_of, natural_width, verdict_colour
from bootperc.pictures.key_shapes import swatches
from bootperc.pictures.shapes import Artwork, Drawing
from bootperc.pictures.widths import POINTS_PER_PIXEL
from bootperc.writers.svg_shapes import standalone_svg
from bootperc.writers.typst import compile_pdf, picture_page, quoted, svg_image
from bootperc.writers.typst_text import breakable_string, maths, prose

# Defines muted(), which makes text grey, and fit(), which shrinks anything too large for its room.
_PREAMBLE = f"""#set text(font: "New Computer Modern", fill: rgb("{PAPER.foreground}"))
#let muted(body) = text(fill: rgb("{PAPER.muted}"), body)
#let fit(body) = layout(room => {{
  let own = measure(body)
  let share = calc.min(1, room.width / (own.width + 0.1pt), room.height / (own.height + 0.1pt))
  scale(share * 100%, reflow: true, box(width: own.width, body))
}})
"""
_SVG_PIXELS = 1_000
"""The nominal width of each SVG. It matters little, since Typst scales the picture to its place."""
_ALIGNMENTS = {"<": "left", "^": "center", ">": "right"}
_LONGEST_BAR_MM = 20


def picture(art: Artwork, progress: Progress) -> Iterator[bytes]:
    """Yield a PDF of one page, which is exactly the size of the picture."""
    drawing = art.frames[0]
    height = art.width_in_points * drawing.height / drawing.width
    source = picture_page(standalone_svg(drawing, _SVG_PIXELS), art.width_in_points, height)
    yield compile_pdf(source, progress)


def sheets(book: Book, progress: Progress) -> Iterator[bytes]:
    """Yield a PDF on A4 paper. A whole page is a section, and small pages are set in a grid."""
    lines = [
        '#set page(paper: "a4", margin: 2cm, numbering: "1")',
        "#set text(10pt)",
        # A statement heads what follows it, so it never ends a page.
        "#let statement(body) = block(sticky: true, strong(body))",
    ]
    for pages_across, pages in book.rows():
        if pages_across:
            lines.append("#v(1em)")
            lines.append(f"#grid(columns: (1fr,) * {pages_across}, gutter: 1.4em,")
            lines.extend(f"{_small_page(page)}," for page in pages)
            lines.append(")")
        else:
            lines.extend(f"= #{quoted(page.title)}\n{_page_body(page)}" for page in pages)
    yield _compile_book(book, lines, progress)


def slides(book: Book, progress: Progress) -> Iterator[bytes]:
    """Yield a PDF with one slide for each page."""
    footer = f"muted(text(6pt)[#{quoted(book.footer)} #h(1fr) #context counter(page).display()])"
    lines = [
        "#set page(width: 160mm, height: 90mm, margin: (x: 8mm, top: 5mm, bottom: 7mm),",
        f"  footer-descent: 2mm, footer: {footer})",
        "#set text(8.5pt)",
        "#set par(spacing: 0.75em, leading: 0.5em)",
        "#set block(spacing: 0.75em)",
        "#let statement = strong",
    ]
    for page in book.pages:
        lines.append("#pagebreak(weak: true)")
        lines.append(f"#{_slide(page)}")
    yield _compile_book(book, lines, progress)


def _compile_book(book: Book, lines: list[str], progress: Progress) -> bytes:
    title = f"#set document(title: {quoted(book.title)})"
    return compile_pdf("\n".join([title, _PREAMBLE, *lines]), progress)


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
        cells = _exhibit_cells(page, is_slide=False)
        exhibits = f"#grid({_exhibit_grid_settings(page)}, {cells})\n\n"
    return _blocks(page.above) + exhibits + _blocks(page.below)


def _slide(page: Page) -> str:
    """Return the code for a slide."""
    title = f"fit(text(12pt, strong({quoted(page.title)})))"
    above = _blocks(page.above)
    below = _blocks(page.below)
    settings = _exhibit_grid_settings(page)
    cells = _exhibit_cells(page, is_slide=True)

    has_picture = any(not isinstance(exhibit, Table) for exhibit in page.exhibits)
    if has_picture:
        # The pictures take all the height that the text leaves.
        rows = f"{title}, [{above}], grid({settings}, rows: 100%, {cells}), [{below}]"
        return f"grid(columns: 100%, rows: (auto, auto, 1fr, auto), row-gutter: 2.5mm, {rows})"

    # Text and tables take the height that they need, and shrink together if that is too much.
    tables = f"#grid({settings}, {cells})\n\n" if page.exhibits else ""
    body = (
        "block(width: 144mm)[#set text(9.5pt)\n"  # The slide's width, less its margins.
        "#set block(spacing: 1.1em)\n"
        f"#[{above}]{tables}{below}]"
    )
    return f"grid(columns: 100%, rows: (auto, 1fr), row-gutter: 3mm, {title}, fit({body}))"


def _blocks(blocks: Sequence[Block]) -> str:
    """Return the markup for some blocks, each as a paragraph."""
    return "".join(f"{_block(block)}\n\n" for block in blocks)


def _block(block: Block) -> str:
    if isinstance(block, Key):
        return _key(block)
    if isinstance(block, Formula):
        return _formula(block)
    return _paragraph(block)


def _key(key: Key) -> str:
    entries = []
    for swatch, meaning in swatches(key):
        image = _image(swatch, "height: 0.85em")
        entries.append(f"#box[#box(baseline: 12%, {image}) #{quoted(meaning)}]")
    line = " #h(0.8em) ".join(entries)
    return f"#align(center, muted(text(0.8em)[{line}]))"


def _formula(formula: Formula) -> str:
    """Return the markup for a displayed formula, with its lines aligned on their relations."""
    lines = []
    for tag, left, right in formula.lines:
        space = "quad" if tag else ""
        lines.append(f"{quoted(tag)} {space} && {maths(left)} & {maths(right)}")
    body = r" \ ".join(lines)
    return f"#align(center, block(inset: (y: 0.2em), fit(text(1.1em, $ {body} $))))"


def _paragraph(text: Text) -> str:
    words = prose(text.words)
    match text.role:
        case Role.STATEMENT:
            return f"#statement[{words}]"
        case Role.NOTE:
            return f"#muted[{words}]"
        case Role.INSTANCE:
            return f"$triangle.r.small$ {words}"
        case _:
            return words


def _exhibit_grid_settings(page: Page) -> str:
    """Return the arguments of the grid of exhibits. A table is twice as wide as a picture."""
    widths = "".join("2fr," if isinstance(exhibit, Table) else "1fr," for exhibit in page.exhibits)
    return f"columns: ({widths}), gutter: 4mm, align: center"


def _exhibit_cells(page: Page, is_slide: bool) -> str:
    return ", ".join(_exhibit(exhibit, page, is_slide) for exhibit in page.exhibits)


def _exhibit(exhibit: Exhibit, page: Page, is_slide: bool) -> str:
    """Return the code for a table, or for a picture with its captions."""
    if not isinstance(exhibit, Table):
        return _captioned_picture(exhibit, page, is_slide)
    if is_slide:
        return f"fit({_table(exhibit, max_lines=SLIDE_ROWS)})"
    return _table(exhibit, max_lines=None)


def _captioned_picture(exhibit: Panel | Chart, page: Page, is_slide: bool) -> str:
    """Return the code for a grid of three rows: the text above, the picture and the text below."""
    drawing = drawing_of(exhibit, page, is_slide=is_slide)
    above = below = ""
    if isinstance(exhibit, Panel):
        above, below = _captions(exhibit, is_slide)

    def grid(image: str, image_height: str) -> str:
        settings = f"rows: (auto, {image_height}, auto), columns: 100%, row-gutter: 1mm"
        return f"grid({settings}, [{above}], {image}, [{below}])"

    if is_slide:
        return grid(_image(drawing, 'width: 100%, height: 100%, fit: "contain"'), "1fr")
    max_points = POINTS_PER_PIXEL * natural_width(exhibit)
    image = _image(drawing, f"width: calc.min(room.width, {max_points}pt)")
    captioned = grid(f"layout(room => {image})", "auto")
    # If a page break could split the grid, its first row would stay behind with the heading, even
    # when that row is empty.
    return f"block(breakable: false, {captioned})"


def _captions(panel: Panel, is_slide: bool) -> tuple[str, str]:
    """Return the markup above a panel (its title) and below it (its bracketing and verdict)."""
    above = f"#strong({quoted(panel.title)})" if panel.title else ""
    below = "".join(
        f'#text(fill: rgb("{span.colour}"), {breakable_string(span.text)});'
        for span in bracketing_of(panel, is_slide=is_slide)
    )
    if panel.verdict:
        below += f'\n\n#text(fill: rgb("{verdict_colour(panel)}"), {quoted(panel.verdict)})'
    return above, below


def _image(drawing: Drawing, size: str) -> str:
    return svg_image(standalone_svg(drawing, _SVG_PIXELS), size)


def _table(table: Table, max_lines: int | None) -> str:
    """Return the code for a table, cut down to the rows around the marked ones if it is long."""
    shown_rows, omitted_note = table.window(max_lines)
    alignments = [_ALIGNMENTS[sign] for sign in table.align]
    if table.bars:
        alignments.append("left")
    column_count = len(alignments)

    cells: list[str] = []
    if table.header:
        cells.extend(f"muted[{prose(cell)}]" for cell in table.cells(table.header))
        if table.bars:
            cells.append("[]")
        cells.append("table.hline(stroke: 0.4pt)")
    for row in shown_rows:
        colour = PAPER.warning if row in table.marked else PAPER.foreground
        for cell in table.cells(table.rows[row]):
            cells.append(f'text(fill: rgb("{colour}"))[{prose(cell)}]')
        if table.bars:
            size = f"width: {_LONGEST_BAR_MM * table.bars[row]:.2f}mm, height: 0.7em"
            cells.append(f'rect({size}, fill: rgb("{PAPER.tiles[0]}"))')
    if omitted_note:
        note = f"muted({quoted(omitted_note)})"
        cells.append(f"table.cell(colspan: {column_count}, align: center, {note})")

    align = "".join(f"{alignment}," for alignment in alignments)
    style = f"align: ({align}), stroke: none, inset: (x: 0.6em, y: 0.32em)"
    return f"table(columns: {column_count}, {style}, {', '.join(cells)})"
