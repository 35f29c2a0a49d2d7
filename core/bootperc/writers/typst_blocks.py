"""Writes paragraphs, formulas, keys, tables and pictures in Typst's markup, for any kind of PDF.

Typst has two modes. In *markup*, text stands for itself and `#` starts a piece of code. In *code*,
square brackets enclose a piece of markup. Each public function's name says which it returns.
"""

from collections.abc import Sequence

from bootperc.limits import Progress
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.page import Block
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text
from bootperc.pictures.key_shapes import swatches
from bootperc.pictures.shapes import Drawing
from bootperc.writers.slide_layout import LONGEST_BAR
from bootperc.writers.svg_shapes import standalone_svg
from bootperc.writers.typst import compile_pdf, quoted, svg_image
from bootperc.writers.typst_text import maths, prose

SVG_PIXELS = 1_000
"""The nominal width of each SVG. It matters little, since Typst scales the picture to its place."""

# The functions that the markup of this module calls. A document may define them again, to give them
# another look. fit() shrinks anything that is too large for its room. A statement heads what
# follows it, so it never ends a page.
_PREAMBLE = f"""#let ink = rgb("{PAPER.foreground}")
#set text(font: "New Computer Modern", fill: ink)
#let accent = rgb("{PAPER.tiles[0]}")
#let muted(body) = text(fill: rgb("{PAPER.muted}"), body)
#let fit(body) = layout(room => {{
  let own = measure(body)
  let share = calc.min(1, room.width / (own.width + 0.1pt), room.height / (own.height + 0.1pt))
  scale(share * 100%, reflow: true, box(width: own.width, body))
}})
#let index(body) = body
#let statement(body) = block(sticky: true, strong(body))
#let definition(body) = block(
  stroke: (left: 1.2pt + accent), inset: (left: 0.55em, y: 0.15em), width: 100%, body)
#let hanging(sign, body) = par(hanging-indent: 0.9em, box(width: 0.9em, text(accent, sign)) + body)
#let key(body) = align(center, muted(text(0.8em, body)))
"""
_ALIGNMENTS = {"<": "left", "^": "center", ">": "right"}


def compile_book(title: str, lines: list[str], progress: Progress) -> bytes:
    """Return the PDF of a document that is given as lines of markup."""
    settings = f"#set document(title: {quoted(title)})"
    return compile_pdf("\n".join([settings, _PREAMBLE, *lines]), progress)


def blocks_markup(blocks: Sequence[Block]) -> str:
    """Return some blocks, each as a paragraph."""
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
        image = image_code(swatch, "height: 0.85em", f"The sign for: {meaning}")
        entries.append(f"#box[#box(baseline: 12%, {image}) #{quoted(meaning)}]")
    return f"#key[{' #h(0.8em) '.join(entries)}]"


def _formula(formula: Formula) -> str:
    """Return a displayed formula, with its lines aligned on their relations."""
    lines = []
    for tag, left, right in formula.lines:
        space = "quad" if tag else ""
        lines.append(f"{quoted(tag)} {space} && {maths(left)} & {maths(right)}")
    body = r" \ ".join(lines)
    return f"#align(center, block(inset: (y: 0.2em), fit($ {body} $)))"


def _paragraph(text: Text) -> str:
    words = prose(text.words)
    match text.role:
        case Role.STATEMENT:
            return f"#statement[{words}]"
        case Role.DEFINITION:
            return f"#definition[{words}]"
        case Role.ITEM:
            return f"#hanging(sym.bullet)[{words}]"
        case Role.INSTANCE:
            return f"#hanging($triangle.filled.small.r$)[{words}]"
        case Role.CAPTION:
            return f"#align(center)[{words}]"
        case Role.NOTE:
            return f"#muted[{words}]"
        case _:
            return words


def image_code(drawing: Drawing, size: str, description: str) -> str:
    """Return a drawing as an image. `size` is arguments such as "height: 1em"."""
    return svg_image(standalone_svg(drawing, SVG_PIXELS), size, description)


def table_code(table: Table, max_lines: int | None = None) -> str:
    """Return a table, cut down to the rows around the marked ones if it is too long."""
    shown_rows, omitted_note = table.window(max_lines)
    alignments = [_ALIGNMENTS[sign] for sign in table.align]
    if table.bars:
        alignments.append("left")
    column_count = len(alignments)

    cells: list[str] = []
    if table.header:
        headings = [f"muted[{prose(cell)}]" for cell in table.cells(table.header)]
        if table.bars:
            headings.append("[]")
        cells.append(f"table.header({', '.join(headings)})")
        cells.append("table.hline(stroke: 0.4pt)")
    for row in shown_rows:
        colour = PAPER.warning if row in table.marked else PAPER.foreground
        for cell in table.cells(table.rows[row]):
            cells.append(f'text(fill: rgb("{colour}"))[{prose(cell)}]')
        if table.bars:
            size = f"width: {LONGEST_BAR * table.bars[row]:.2f}em, height: 0.7em"
            cells.append(f"rect({size}, fill: accent)")
    if omitted_note:
        note = f"muted({quoted(omitted_note)})"
        cells.append(f"table.cell(colspan: {column_count}, align: center, {note})")

    align = "".join(f"{alignment}," for alignment in alignments)
    style = f"align: ({align}), stroke: none, inset: (x: 0.6em, y: 0.36em)"
    return f"table(columns: {column_count}, {style}, {', '.join(cells)})"
