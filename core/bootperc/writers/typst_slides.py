"""Writes a deck of slides as a PDF, with headings, bookmarks and a description of each picture."""

from collections.abc import Iterator

from bootperc.limits import Progress
from bootperc.pages.page import Book, ContentsEntry, Level, Page
from bootperc.writers import slide_layout
from bootperc.writers.slide_layout import (
    HEIGHT,
    LEAST_TYPE,
    WIDTH,
    Area,
    Box,
    ContentsArea,
    PictureArea,
    TableArea,
    TextArea,
)
from bootperc.writers.typst import quoted
from bootperc.writers.typst_blocks import blocks_markup, compile_book, image_code, table_code

_SCRIPT_SCALE = 0.7
"""The size of a subscript in Typst's mathematics font, as a fraction of that of the text."""

# The preamble of typst_blocks.py comes first, and defines accent, muted() and fit(). The preamble
# below comes after it, and redefines index(), hanging() and key() for slides.
# at() puts something into a box on the slide. words() does so too, and shrinks it if it is too
# tall. index() gives a subscript of a subscript the same size as any other.
_PREAMBLE = f"""#set page(width: {WIDTH}mm, height: {HEIGHT}mm, margin: 0mm)
#set text(font: "Libertinus Serif")
#set par(spacing: 0.85em, leading: 0.48em)
#set block(spacing: 0.85em)
#show math.equation: set text(0.95em)
#show math.equation.where(block: true): set par(leading: 0.9em)
#show heading: it => it.body
#show heading: set text(fill: accent, weight: "regular")
#show "π": set text(style: "italic")
#let index(body) = context text(
  calc.max(text.size, {LEAST_TYPE / _SCRIPT_SCALE + 0.05:.2f}pt), math.script(body))
#let hanging(sign, body) = block(above: 1.1em,
  par(hanging-indent: 0.9em, box(width: 0.9em, text(accent, sign)) + body))
#let key(body) = muted(body)
#let at(x, y, w, h, alignment, body) = place(dx: x * 1mm, dy: y * 1mm,
  block(width: w * 1mm, height: h * 1mm, align(alignment, body)))
#let words(x, y, w, h, alignment, body) = at(x, y, w, h, alignment, context {{
  let whole = block(width: w * 1mm, body)
  let share = h * 1mm / (measure(whole).height + 0.01pt)
  if share < 1 {{ scale(share * 100%, reflow: true, whole) }} else {{ body }}
}})
"""


def slides(book: Book, progress: Progress) -> Iterator[bytes]:
    """Yield a PDF with one slide for each page."""
    lines = [_PREAMBLE]
    for number, page in enumerate(book.pages, start=1):
        if number > 1:
            lines.append("#pagebreak()")
        lines += [f"#{code}" for code in _slide(page, page.footer or book.footer, number)]
    yield compile_book(book.title, lines, progress)


def _slide(page: Page, footer: str, number: int) -> Iterator[str]:
    """Yield the code for each part of a slide."""
    layout = slide_layout.lay_out(page)
    title = f"text({layout.title_size}pt, {quoted(page.title)})"
    level = max(page.level, Level.CHAPTER)
    is_listed = str(page.level is not Level.CONTINUATION).lower()
    heading = f"heading(level: {level:d}, bookmarked: {is_listed}, {title})"
    yield _placed("at", layout.title_box, "horizon", heading)
    if page.place:
        place = f"muted(text(8pt, {quoted(page.place)}))"
        yield _placed("at", slide_layout.PLACE_BOX, "right + horizon", place)

    yield from map(_area, layout.areas)

    if page.level is not Level.COVER:
        line = f"muted(text({LEAST_TYPE}pt)[#{quoted(footer)} #h(1fr) #{quoted(str(number))}])"
        yield _placed("at", slide_layout.FOOTER_BOX, "top", line)


def _area(area: Area) -> str:
    match area:
        case TextArea(box, blocks, type_size, is_centred):
            body = f"text({type_size}pt)[{blocks_markup(blocks)}]"
            return _placed("words", box, "horizon" if is_centred else "top", body)
        case TableArea(box, table, type_size, max_lines):
            body = f"text({type_size}pt, fit({table_code(table, max_lines)}))"
            return _placed("at", box, "center + top", body)
        case PictureArea(box, drawing, description):
            return _placed("at", box, "top", image_code(drawing, "width: 100%", description))
        case ContentsArea(box, entries, type_size):
            lines = "".join(map(_contents_line, entries))
            return _placed("words", box, "top", f"text({type_size}pt)[{lines}]")


def _contents_line(entry: ContentsEntry) -> str:
    title = f"strong({quoted(entry.title)})" if entry.is_top_level else quoted(entry.title)
    indent = "" if entry.is_top_level else "#h(1.2em)"
    line = f"[{indent}#({title}); #h(1fr) {entry.slide_number}]"
    destination = f"(page: {entry.slide_number}, x: 0pt, y: 0pt)"
    space_above = "0.8em" if entry.is_top_level else "0.5em"
    return f"#block(above: {space_above}, below: 0em, link({destination}, {line}))\n"


def _placed(function: str, box: Box, alignment: str, body: str) -> str:
    """Return a call of at() or words()."""
    lengths = ", ".join(f"{length:.2f}" for length in box)
    return f"{function}({lengths}, {alignment}, {body})"
