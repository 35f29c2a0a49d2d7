"""PDF, set by Typst: A4 pages, 16:9 slides, or one picture."""

import re
from collections.abc import Iterator, Sequence

from bootperc.limits import Progress
from bootperc.pages.formula import (
    Bracketed,
    Formula,
    Kind,
    LongNumber,
    Node,
    Root,
    Row,
    Scripted,
    Sign,
    Stacked,
)
from bootperc.pages.key import Key
from bootperc.pages.page import SLIDE_ROWS, Block, Book, Exhibit, Page, Panel
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pages.text import Maths, Role, Words
from bootperc.pictures.exhibits import (
    bracketing_of,
    drawing_of,
    natural_width,
    swatches,
    verdict_colour,
)
from bootperc.pictures.shapes import Artwork, Drawing
from bootperc.writers.svg_shapes import standalone_svg
from bootperc.writers.typst import compiled, image, picture_page, quoted

_START = f"""#set text(font: "New Computer Modern", fill: rgb("{PAPER.foreground}"))
#let muted(body) = text(fill: rgb("{PAPER.muted}"), body)
#let fit(body) = layout(room => {{
  let own = measure(body)
  let share = calc.min(1, room.width / (own.width + 0.1pt), room.height / (own.height + 0.1pt))
  scale(share * 100%, reflow: true, box(width: own.width, body))
}})
"""
_SYMBOLS = {"Σ": "sum", "∏": "product", ",": "\\,", ";": "\\, quad"}
_ALIGNMENTS = {"<": "left", "^": "center", ">": "right"}


def picture(art: Artwork, progress: Progress) -> Iterator[bytes]:
    drawing = art.frames[0]
    height = art.points * drawing.height / drawing.width
    yield compiled(picture_page(standalone_svg(drawing, 1_000), art.points, height), progress)


def sheets(book: Book, progress: Progress) -> Iterator[bytes]:
    parts = [
        '#set page(paper: "a4", margin: 2cm, numbering: "1")\n#set text(10pt)',
        # A statement heads what follows it, so it never ends a page.
        "#let statement(body) = block(sticky: true, strong(body))",
    ]
    for across, pages in book.rows():
        if across:
            cells = (
                f"block(breakable: false)[#set text(9pt)\n#set par(spacing: 0.7em)\n"
                f"#strong({quoted(page.title)})\n\n{_sheet(page)}],"
                for page in pages
            )
            parts += f"#v(1em)\n#grid(columns: (1fr,) * {across}, gutter: 1.4em,", *cells, ")"
        else:
            parts += (f"= #{quoted(page.title)}\n{_sheet(page)}" for page in pages)
    yield _compiled(book, parts, progress)


def _sheet(page: Page) -> str:
    cells = ", ".join(_exhibit(exhibit, page, is_slide=False) for exhibit in page.exhibits)
    middle = f"#grid(columns: {_columns(page)}, gutter: 4mm, align: center, {cells})\n\n"
    return _blocks(page.above) + middle * bool(cells) + _blocks(page.below)


def slides(book: Book, progress: Progress) -> Iterator[bytes]:
    footer = f"muted(text(6pt)[#{quoted(book.footer)} #h(1fr) #context counter(page).display()])"
    parts = [
        "#set page(width: 160mm, height: 90mm, margin: (x: 8mm, top: 5mm, bottom: 7mm),",
        f"  footer-descent: 2mm, footer: {footer})\n#set text(8.5pt)",
        "#set par(spacing: 0.75em, leading: 0.5em)\n#set block(spacing: 0.75em)",
        "#let statement = strong",
    ]
    parts += (f"#pagebreak(weak: true)\n#{_slide(page)}" for page in book.pages)
    yield _compiled(book, parts, progress)


def _slide(page: Page) -> str:
    """Pictures take all the room that is left. Tables take what they need, if they can have it."""
    title, above = f"fit(text(12pt, strong({quoted(page.title)})))", f"[{_blocks(page.above)}]"
    cells = ", ".join(_exhibit(exhibit, page, is_slide=True) for exhibit in page.exhibits)
    exhibits, below = f"columns: {_columns(page)}, gutter: 4mm, align: center", _blocks(page.below)
    if all(isinstance(exhibit, Table) for exhibit in page.exhibits):
        middle = f"#grid({exhibits}, {cells})\n\n" if cells else ""
        body = (
            "block(width: 144mm)[#set text(9.5pt)\n#set block(spacing: "
            f"1.1em)\n#{above}{middle}{below}]"
        )
        return f"grid(columns: 100%, rows: (auto, 1fr), row-gutter: 3mm, {title}, fit({body}))"
    rows = f"{title}, {above}, grid({exhibits}, rows: 100%, {cells}), [{below}]"
    return f"grid(columns: 100%, rows: (auto, auto, 1fr, auto), row-gutter: 2.5mm, {rows})"


def _compiled(book: Book, parts: list[str], progress: Progress) -> bytes:
    title = f"#set document(title: {quoted(book.title)})"
    return compiled("\n".join([title, _START, *parts]), progress)


def _columns(page: Page) -> str:
    return f"({''.join('2fr,' if isinstance(each, Table) else '1fr,' for each in page.exhibits)})"


def _blocks(blocks: Sequence[Block]) -> str:
    return "".join(f"{_block(block)}\n\n" for block in blocks)


def _block(block: Block) -> str:
    if isinstance(block, Key):
        keys = (
            f"#box[#box(baseline: 12%, {_image(key, 'height: 0.85em')}) #{quoted(meaning)}]"
            for key, meaning in swatches(block)
        )
        return f"#align(center, muted(text(0.8em)[{' #h(0.8em) '.join(keys)}]))"
    if isinstance(block, Formula):
        lines = " \\ ".join(
            f"{quoted(tag)} {'quad' if tag else ''} && {_maths(left)} & {_maths(right)}"
            for tag, left, right in block.lines
        )
        return f"#align(center, block(inset: (y: 0.2em), fit(text(1.1em, $ {lines} $))))"
    around = {
        Role.STATEMENT: "#statement[{}]",
        Role.NOTE: "#muted[{}]",
        Role.INSTANCE: "$triangle.r.small$ {}",
    }
    return around.get(block.role, "{}").format(_prose(block.words))


def _prose(words: Words) -> str:
    return "".join(
        f"${_maths(part.row)}$"
        if isinstance(part, Maths)
        else f"#{'strong' if part.bold else ''}({_breakable(part.text)});"
        for part in words
    )


def _breakable(text: str) -> str:
    """A line may break within a long run of brackets."""
    return quoted(re.sub(r"[()\[\]]{8}", "\\g<0>\u200b", text))


def _maths(row: Row) -> str:
    return " ".join(map(_node, row)) or "zws"


def _node(node: Node) -> str:
    match node:
        case Sign(text, kind):
            return f"op({quoted(text)})" if kind is Kind.WORD else _SYMBOLS.get(text, text)
        case LongNumber():
            return _maths(node.short)
        case Bracketed(inner):
            return f"lr(({_maths(inner)}))"
        case Root(inner):
            return f"sqrt({_maths(inner)})"
        case Stacked(over, under, is_fraction):
            return f"{'frac' if is_fraction else 'binom'}({_maths(over)}, {_maths(under)})"
        case Scripted(base, below, above):
            scripts = (f", {at}: {_maths(row)}" for at, row in (("b", below), ("t", above)) if row)
            return f"attach({_node(base)}{''.join(scripts)})"


def _image(drawing: Drawing, size: str) -> str:
    return image(standalone_svg(drawing, 1_000), size)


def _exhibit(exhibit: Exhibit, page: Page, is_slide: bool) -> str:
    if isinstance(exhibit, Table):
        return f"fit({_table(exhibit, SLIDE_ROWS)})" if is_slide else _table(exhibit, None)
    drawing, above, below = drawing_of(exhibit, page, is_slide=is_slide), "", ""
    if isinstance(exhibit, Panel):
        above = f"#strong({quoted(exhibit.title)})" if exhibit.title else ""
        spans = bracketing_of(exhibit, is_slide=is_slide)
        below = "".join(f'#text(fill: rgb("{s.colour}"), {_breakable(s.text)});' for s in spans)
        if exhibit.verdict:
            verdict = f'#text(fill: rgb("{verdict_colour(exhibit)}"), {quoted(exhibit.verdict)})'
            below += f"\n\n{verdict}"
    if is_slide:
        drawn = _image(drawing, 'width: 100%, height: 100%, fit: "contain"')
    else:
        width = f"width: calc.min(room.width, {0.75 * natural_width(exhibit)}pt)"
        drawn = f"layout(room => {_image(drawing, width)})"
    rows = f"rows: (auto, {'1fr' if is_slide else 'auto'}, auto), columns: 100%"
    captioned = f"grid({rows}, row-gutter: 1mm, [{above}], {drawn}, [{below}])"
    # If it could break, its first row, even an empty one, would stay behind with the heading.
    return captioned if is_slide else f"block(breakable: false, {captioned})"


def _table(table: Table, height: int | None) -> str:
    rows, rest = table.window(height)
    width = len(table.align) + bool(table.bars)
    cells: list[str] = []
    if table.header:
        cells += (f"muted[{_prose(cell)}]" for cell in table.cells(table.header))
        cells += [*["[]"] * bool(table.bars), "table.hline(stroke: 0.4pt)"]
    for row in rows:
        colour = f'rgb("{PAPER.warning if row in table.marked else PAPER.foreground}")'
        cells += (f"text(fill: {colour})[{_prose(cell)}]" for cell in table.cells(table.rows[row]))
        if table.bars:
            size = f"width: {20 * table.bars[row]:.2f}mm, height: 0.7em"
            cells.append(f'rect({size}, fill: rgb("{PAPER.tiles[0]}"))')
    if rest:
        cells.append(f"table.cell(colspan: {width}, align: center, muted({quoted(rest)}))")
    align = "".join(f"{_ALIGNMENTS[each]}," for each in table.align + "<" * bool(table.bars))
    style = f"align: ({align}), stroke: none, inset: (x: 0.6em, y: 0.32em)"
    return f"table(columns: {width}, {style}, {', '.join(cells)})"
