"""Writes paragraphs, formulas, keys, tables and pictures in HTML, for any kind of web page."""

from collections.abc import Sequence
from html import escape

from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.page import Block
from bootperc.pages.table import Table
from bootperc.pages.text import Link, Maths, Words
from bootperc.pictures.key_shapes import swatches
from bootperc.pictures.shapes import Drawing
from bootperc.writers.mathml import displayed_maths, inline_maths
from bootperc.writers.slide_layout import LONGEST_BAR
from bootperc.writers.svg_shapes import drawing_svg

_ALIGNMENTS = {"<": "left", "^": "center", ">": "right"}
_SWATCH_PIXELS = 16


def start_of_file(title: str, css: str) -> str:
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


def block_html(block: Block) -> str:
    """Return a block as one element. A paragraph's class is the name of its role."""
    if isinstance(block, Key):
        entries = " ".join(
            f"<span>{_swatch(swatch)} {escape(meaning)}</span>"
            for swatch, meaning in swatches(block)
        )
        return f'<p class="key">{entries}</p>'
    if isinstance(block, Formula):
        return f'<div class="formula">{displayed_maths(block)}</div>'
    css_class = block.role.name.lower()
    return f'<p class="{css_class}">{prose_html(block.words)}</p>'


def _swatch(drawing: Drawing) -> str:
    # The words beside a swatch say all that it does.
    return drawing_svg(drawing, _SWATCH_PIXELS, 'aria-hidden="true"')


def prose_html(words: Words) -> str:
    """Return running text, which may hold formulas, and bold or coloured words."""
    parts = []
    for word in words:
        if isinstance(word, Maths):
            parts.append(inline_maths(word.row))
            continue
        html = escape(word.text)
        if isinstance(word, Link):
            parts.append(f'<a href="#{word.anchor}">{html}</a>')
            continue
        if word.bold:
            html = f"<b>{html}</b>"
        if word.colour:
            html = f'<span style="color:{word.colour}">{html}</span>'
        parts.append(html)
    return "".join(parts)


def picture_html(drawing: Drawing, width: float, description: str) -> str:
    """Return a drawing that is `width` pixels wide, with its description for a screen reader."""
    return drawing_svg(drawing, width, f'role="img" aria-label="{escape(description)}"')


def table_html(table: Table, max_lines: int | None = None) -> str:
    """Return a table, cut down to the rows around the marked ones if it is too long."""
    shown_rows, omitted_note = table.window(max_lines)
    lines = []
    if table.header:
        lines.append(f"<tr>{_cells('th', table.cells(table.header), table.align)}</tr>")
    for row in shown_rows:
        cells = _cells("td", table.cells(table.rows[row]), table.align)
        if table.bars:
            bar_width = LONGEST_BAR * table.bars[row]
            cells += f'<td><div class="bar" style="width:{bar_width:.2f}em"></div></td>'
        opening_tag = '<tr class="marked">' if row in table.marked else "<tr>"
        lines.append(f"{opening_tag}{cells}</tr>")
    # The note is set like a key, in small grey type.
    note = f'<p class="key">{escape(omitted_note)}</p>' if omitted_note else ""
    return f'<div class="table"><table>{"".join(lines)}</table>{note}</div>'


def _cells(tag: str, cells: Sequence[Words], alignments: str) -> str:
    """Return the cells of one row. `alignments` has a "<", "^" or ">" for each."""
    return "".join(
        f'<{tag} style="text-align:{_ALIGNMENTS[alignment]}">{prose_html(cell)}</{tag}>'
        for cell, alignment in zip(cells, alignments, strict=True)
    )
