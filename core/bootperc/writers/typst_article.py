"""Writes an article as a PDF on A4 paper, with contents, bookmarks and links."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from bootperc.limits import Progress
from bootperc.pages.article import (
    Article,
    Display,
    Figure,
    Heading,
    Piece,
    Problem,
    ProblemRow,
    Proof,
    Question,
    Statement,
)
from bootperc.pages.page import Panel, key_to
from bootperc.pages.table import Table
from bootperc.pages.text import END_OF_PROOF, Text
from bootperc.writers.article_layout import ROOM_TO_WRITE, TABLE_LINES, SetPicture, set_pictures
from bootperc.writers.typst import quoted
from bootperc.writers.typst_blocks import blocks_markup, compile_book, image_code, table_code
from bootperc.writers.typst_text import prose

_LONG_CONTENTS = 20
"""Contents with more headings than this are set in two columns."""
_CONTENTS_LINE_EMS = 1.36

_PREAMBLE = f"""#set page(paper: "a4", margin: (x: 24mm, y: 21mm), numbering: "1")
#set text(10pt)
#set par(justify: true, spacing: 0.9em, leading: 0.55em)
#show heading: set text(fill: accent)
#show heading: set block(above: 1.6em, below: 0.9em)
#show heading.where(level: 1): set block(above: 2em)
#show link: set text(fill: accent)
// Typst's own entry holds a word joiner, which some viewers then read into every such digit.
#show outline.entry: entry => entry.indented(none, link(entry.element.location(), {{
  set text(fill: ink, hyphenate: false)
  set par(justify: false)
  grid(columns: (1fr, auto), gutter: 0.5em, align: bottom, entry.body(), entry.page())
}}))
#show outline.entry.where(level: 1): set block(above: 0.85em)
#show outline.entry.where(level: 1): entry => block(sticky: true, strong(entry))
#show "π": set text(style: "italic")
#show {quoted(END_OF_PROOF)}: [#h(1fr)$square$]
// The font of the text would join two hyphens, as in --seed, into one dash.
#show "--": set text(ligatures: false, tracking: 0.08em)
// Unlike emph, this does not turn an italic π upright. A slanted word leans into the next space.
#let slanted(body) = {{
  show math.equation: maths => h(0.08em) + maths
  text(style: "italic", body)
}}
#let statement(body) = block(sticky: true, breakable: false, width: 100%, above: 1.3em, body)
#let anchor(name) = [#metadata(none)#label(name)]
#let definition(body) = block(breakable: false, width: 100%, inset: (x: 0.8em, y: 0.6em),
  fill: accent.lighten(94%), stroke: (left: 1.2pt + accent), [#strong[Definition.] #body])
#let illustration(exhibits, caption) = block(breakable: false, inset: (x: 4mm, y: 0.3em),
  grid(columns: (auto, 1fr), gutter: 6mm, align: horizon, exhibits, {{
    set par(justify: false)
    text(9pt, caption)
  }}))
#let key(body) = muted(text(8pt, body))
#let picture(width, title, image, ..lines) = block(width: width, {{
  set par(justify: false, spacing: 0.45em)
  set text(8.5pt)
  align(center, stack(spacing: 0.4em, title, image, ..lines))
}})
"""


def article(article: Article, progress: Progress) -> Iterator[bytes]:
    """Yield the PDF."""
    lines = [
        _PREAMBLE,
        f"#align(center, title(text(18pt, hyphenate: false, {quoted(article.title)})))",
    ]
    lines += [f"#align(center, muted({quoted(line)}))" for line in article.subtitles]
    lines.append("#v(1em)")
    if article.has_contents:
        lines.append(_contents(article))
    lines += _pieces(article.pieces)
    yield compile_book(article.title, lines, progress)


def _contents(article: Article) -> str:
    headings = sum(isinstance(piece, Heading) for piece in article.pieces)
    outline = "outline(title: none, depth: 2, indent: 1.2em)"
    if headings > _LONG_CONTENTS:
        # Typst does not balance columns, so they are given half of the height.
        height = _CONTENTS_LINE_EMS * (headings // 2 + 1)
        outline = f"block(height: {height:.1f}em, columns(2, gutter: 10mm, {outline}))"
    return f"#heading(outlined: false)[Contents]\n#{outline}\n"


def _pieces(pieces: Sequence[Piece]) -> Iterator[str]:
    """Yield the markup for each piece. A formula stays on the page of the words that lead to it."""
    for piece, following in zip_longest(pieces, pieces[1:]):
        if isinstance(piece, Text) and isinstance(following, Display):
            yield f"#block(sticky: true, width: 100%)[{_piece(piece)}]\n"
        else:
            yield _piece(piece)


def _piece(piece: Piece) -> str:
    """Return the markup for one piece, with a blank line after it."""
    match piece:
        case Heading(level, title, anchor):
            return f"#heading(level: {level}, {quoted(title)}){_anchors(anchor)}\n"
        case Question(words):
            return f"#block(sticky: true, slanted[{prose(words)}])\n"
        case Statement(name, words, anchor, formula):
            body = f"{_anchors(anchor)}#strong({quoted(name + '.')}) #slanted[{prose(words)}]"
            if formula:
                body += f"\n\n{blocks_markup([formula])}"
            return f"#statement[{body}]\n"
        case Text():
            return blocks_markup([piece])
        case Display(formula, anchors):
            return f"#block(width: 100%)[{_anchors(*anchors)}{blocks_markup([formula])}]\n"
        case Figure():
            return _figure(piece)
        case Proof():
            *paragraphs, last = _pieces(piece.spelt_out())
            # After a formula, the sign of the end is drawn up beside it.
            lift = "" if isinstance(piece.pieces[-1], Text) else "#v(-2em)\n"
            return f"{''.join(paragraphs)}{lift}{last}#v(0.3em)\n"
        case Problem():
            return _problem(piece)
        case ProblemRow(problems):
            return _problem_row(problems)


def _anchors(*names: str) -> str:
    return "".join(f"#anchor({quoted(name)});" for name in names if name)


def _figure(figure: Figure) -> str:
    panels = [exhibit for exhibit in figure.exhibits if isinstance(exhibit, Panel)]
    tables = [exhibit for exhibit in figure.exhibits if isinstance(exhibit, Table)]
    cells = [_picture(picture) for picture in set_pictures(panels)]
    cells += [f"align(horizon, text(9pt, {table_code(table, TABLE_LINES)}))" for table in tables]
    row = f"grid(columns: {len(cells)}, gutter: 3mm, align: top, {', '.join(cells)})"
    key = blocks_markup([key_to(panels)]) if panels else ""
    caption = f"#strong[{figure.name}.] {prose(figure.caption)}"
    return f"#illustration({row}, [{caption}\n\n{key}])\n\n"


def _picture(picture: SetPicture) -> str:
    image = image_code(picture.drawing, "width: 100%", picture.description)
    lines = "".join(f", [{prose(words)}]" for words in picture.lines_below)
    return f"picture({picture.drawing.width}pt, [{prose(picture.title)}], {image}{lines})"


def _problem(problem: Problem) -> str:
    """Return the words on the left, and any picture on the right. Room to write is under both."""
    words = f"[{_words_of(problem)}]"
    panels = [problem.panel] if problem.panel else []
    pictures = set_pictures(panels, is_for_working=problem.has_room)
    room = f"box(height: {ROOM_TO_WRITE}pt)" if problem.has_room else "[]"
    beside = _picture(pictures[0]) if pictures else room
    row = f"grid(columns: (1fr, auto), gutter: {'7mm' if pictures else '0mm'}, {words}, {beside})"
    return f"#block(breakable: false, above: 1.2em, {row})\n\n"


def _words_of(problem: Problem) -> str:
    """Return a problem's paragraphs. Their lines are too short to be justified."""
    paragraphs = blocks_markup(problem.labelled())
    return f"#set par(justify: false)\n{_anchors(problem.anchor)}{paragraphs}"


def _problem_row(problems: Sequence[Problem]) -> str:
    cells = []
    for problem in problems:
        pictures = set_pictures([problem.panel] if problem.panel else [])
        beneath = "".join(f"#align(center, {_picture(picture)})" for picture in pictures)
        cells.append(f"[{_words_of(problem)}{beneath}]")
    row = f"grid(columns: (1fr,) * {len(cells)}, gutter: 6mm, {', '.join(cells)})"
    return f"#block(breakable: false, below: 1.4em, {row})\n\n"
