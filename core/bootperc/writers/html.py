"""One web page that fetches nothing. Pictures are inline SVG, and formulas MathML."""

from collections.abc import Iterator, Sequence
from html import escape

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
from bootperc.pages.table import Table
from bootperc.pages.text import Maths, Words
from bootperc.pictures.exhibits import (
    bracketing_of,
    drawing_of,
    natural_width,
    swatches,
    verdict_colour,
)
from bootperc.writers.html_frame import SCRIPT, SLIDE_STYLE, STYLE
from bootperc.writers.svg_shapes import drawing_svg

_TAGS = {Kind.LETTER: "mi", Kind.WORD: "mi", Kind.NUMBER: "mn"}
_NOTHING = Sign("", Kind.LETTER)
"""With this before it, a relation keeps its spaces."""
_PLAIN_FENCE = '<mo stretchy="false">'
_SIGNS = {"Σ": "∑"}
_ALIGNMENTS = {"<": "left", "^": "center", ">": "right"}


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    yield _head(book, STYLE)
    yield from body(book)
    yield "</body>\n</html>\n"


def body(book: Book) -> Iterator[str]:
    """It needs `STYLE`."""
    yield '<div class="bootperc">\n'
    for across, pages in book.rows():
        yield '<div class="small">\n' if across else "<div>\n"
        yield from (_section(page, is_slide=False) for page in pages)
        yield "</div>\n"
    yield "</div>\n"


def slides(book: Book, progress: Progress) -> Iterator[str]:
    yield f'{_head(book, STYLE + SLIDE_STYLE)}<div class="bootperc">\n<main aria-live="polite">\n'
    yield from (_section(page, is_slide=True) for page in book.pages)
    yield (
        f"</main>\n<footer>{escape(book.footer)}</footer>\n"
        '<nav hidden><button aria-label="Previous step">←</button>'
        f'<input type="range" aria-label="Step" value="0" max="{book.length - 1}">'
        '<button aria-label="Next step">→</button></nav>\n'
        f"</div>\n<script>{SCRIPT}</script>\n</body>\n</html>\n"
    )


def _head(book: Book, style: str) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(book.title)}</title>\n<style>{style}</style>\n</head>\n<body>\n"
    )


def _section(page: Page, is_slide: bool) -> str:
    tag, width = "h1", ""
    if page.across:
        tag, width = "h2", f' style="width:{sum(map(natural_width, page.exhibits))}px"'
    title = f"<{tag}>{escape(page.title)}</{tag}>\n" if page.title else ""
    exhibits = "".join(_exhibit(exhibit, page, is_slide) for exhibit in page.exhibits)
    middle = f'<div class="exhibits">{exhibits}</div>\n' if exhibits else ""
    return (
        f"<section{width}>\n{title}{_blocks(page.above)}{middle}{_blocks(page.below)}</section>\n"
    )


def _blocks(blocks: Sequence[Block]) -> str:
    return "".join(f"{_block(block)}\n" for block in blocks)


def _block(block: Block) -> str:
    if isinstance(block, Key):
        keys = (
            f"<span>{drawing_svg(key, 16)} {meaning}</span>" for key, meaning in swatches(block)
        )
        return f'<p class="key">{" ".join(keys)}</p>'
    if isinstance(block, Formula):
        rows = "".join(
            f'<mtr><mtd><mtext>{tag}</mtext><mspace width="{1 if tag else 0}em"/></mtd>'
            f'<mtd style="text-align:right;text-align:-webkit-right">{_maths(left)}</mtd>'
            f'<mtd style="text-align:left">{_maths((_NOTHING, *right))}</mtd></mtr>'
            for tag, left, right in block.lines
        )
        table = f'<mtable displaystyle="true">{rows}</mtable>'
        return f'<div class="formula"><math display="block">{table}</math></div>'
    return f'<p class="{block.role.name.lower()}">{_prose(block.words)}</p>'


def _prose(words: Words) -> str:
    return "".join(
        f"<math>{_maths(part.row)}</math>"
        if isinstance(part, Maths)
        else f"<b>{escape(part.text)}</b>"
        if part.bold
        else escape(part.text)
        for part in words
    )


def _maths(row: Row) -> str:
    return f"<mrow>{''.join(map(_node, row))}</mrow>"


def _node(node: Node) -> str:
    match node:
        case Sign(";"):
            return '<mo rspace="1.2em">,</mo>'
        case Sign(text, kind):
            return "<{0}>{1}</{0}>".format(_TAGS.get(kind, "mo"), escape(_SIGNS.get(text, text)))
        case LongNumber():
            return _maths(node.short)
        case Bracketed(inner):
            fence = "<mo>" if any(isinstance(each, Stacked) for each in inner) else _PLAIN_FENCE
            return f"<mrow>{fence}(</mo>{_maths(inner)}{fence})</mo></mrow>"
        case Root(inner):
            return f"<msqrt>{_maths(inner)}</msqrt>"
        case Stacked(over, under, is_fraction):
            parts = _maths(over) + _maths(under)
            if is_fraction:
                return f"<mfrac>{parts}</mfrac>"
            return f'<mrow><mo>(</mo><mfrac linethickness="0">{parts}</mfrac><mo>)</mo></mrow>'
        case Scripted(base, below, above):
            low, high = ("under", "over") if node.has_limits else ("sub", "sup")
            tag = f"m{low if below else ''}{high if above else ''}"
            scripts = "".join(_maths(row) for row in (below, above) if row)
            return f"<{tag}>{_node(base)}{scripts}</{tag}>"


def _exhibit(exhibit: Exhibit, page: Page, is_slide: bool) -> str:
    if isinstance(exhibit, Table):
        return _table(exhibit, SLIDE_ROWS if is_slide else None)
    name, above, below, width = "chart", "", "", natural_width(exhibit)
    if isinstance(exhibit, Panel):
        spans = bracketing_of(exhibit, is_slide=is_slide)
        code = "".join(f'<span style="color:{s.colour}">{escape(s.text)}</span>' for s in spans)
        name = "binary tree" if exhibit.is_tree else "matrix"
        above = f"<b>{escape(exhibit.title)}</b>" if exhibit.title else ""
        below = f"<p><code>{code}</code></p>" if code else ""
        if exhibit.verdict:
            below += f'<p style="color:{verdict_colour(exhibit)}">{escape(exhibit.verdict)}</p>'
    drawing = drawing_of(exhibit, page, is_slide=is_slide)
    svg = drawing_svg(drawing, width, f'role="img" aria-label="{name}"')
    size = "" if is_slide else f' style="width:{width}px"'
    return f"<figure{size}>{above}{svg}{below}</figure>"


def _table(table: Table, height: int | None) -> str:
    rows, rest = table.window(height)

    def cells(tag: str, row: list[Words]) -> str:
        pairs = zip(table.align, row, strict=True)
        return "".join(
            f'<{tag} style="text-align:{_ALIGNMENTS[side]}">{_prose(cell)}</{tag}>'
            for side, cell in pairs
        )

    lines = [f"<tr>{cells('th', table.cells(table.header))}</tr>"] if table.header else []
    for row in rows:
        bar = (
            f'<td><div class="bar" style="width:{8 * table.bars[row]:.2f}em"></div></td>'
            if table.bars
            else ""
        )
        opening = '<tr class="marked">' if row in table.marked else "<tr>"
        lines.append(f"{opening}{cells('td', table.cells(table.rows[row]))}{bar}</tr>")
    note = f'<p class="key">{rest}</p>' if rest else ""
    return f'<div class="table"><table>{"".join(lines)}</table>{note}</div>'
