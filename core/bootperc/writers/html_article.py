"""Writes an article as one web page, which reads well on a phone and prints well on paper."""

from collections.abc import Iterator, Sequence
from html import escape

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
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pages.text import END_OF_PROOF, Text
from bootperc.writers.article_layout import ROOM_TO_WRITE, TABLE_LINES, SetPicture, set_pictures
from bootperc.writers.html_assets import SERIF, STYLE
from bootperc.writers.html_blocks import (
    block_html,
    picture_html,
    prose_html,
    start_of_file,
    table_html,
)

_PIXELS_PER_POINT = 1.6
"""Text on a screen is larger than on paper, and the pictures grow with it."""

ARTICLE_STYLE = f"""{STYLE}
.bootperc.article {{ max-width: 42em; margin: auto; padding: 1.5em 1em; font: 18px/1.45 {SERIF} }}
.bootperc.article header {{ text-align: center; margin-bottom: 2em }}
.bootperc.article h1 {{ font-size: 1.7em; line-height: 1.2; margin-bottom: .4em }}
.bootperc.article h2 {{ font-size: 1.35em; margin: 1.8em 0 .4em; color: {PAPER.tiles[0]} }}
.bootperc.article h3 {{ font-size: 1.12em; margin: 1.5em 0 .3em; color: {PAPER.tiles[0]};
  break-after: avoid }}
.bootperc.article p {{ margin: .6em 0; overflow-wrap: break-word }}
.bootperc.article a {{ color: {PAPER.tiles[0]}; text-decoration: none }}
.bootperc.article nav a {{ display: block; padding: .1em 0 .1em 1.2em }}
.bootperc.article nav .top {{ font-weight: bold; padding: .4em 0 .1em }}
.bootperc.article :target {{ background: {PAPER.tint(PAPER.accent, 0.12)} }}
.bootperc.article .question {{ font-style: italic; break-after: avoid }}
.bootperc.article .theorem {{ margin-top: 1.1em; break-after: avoid }}
.bootperc.article .definition {{ padding: .4em .7em;
  background: {PAPER.tint(PAPER.tiles[0], 0.06)} }}
.bootperc.article .definition::before {{ content: "Definition. "; font-weight: bold }}
.bootperc.article .proof {{ display: flow-root }}
.bootperc.article .end {{ float: right }}
.bootperc.article figure {{ display: flex; flex-wrap: wrap; justify-content: center;
  align-items: center; gap: .3em 1.5em; margin: 1.2em 0 }}
.bootperc.article figcaption {{ flex: 1 1 12em; font-size: .9em; text-align: left }}
.bootperc.article .row {{ display: flex; flex-wrap: wrap; justify-content: center; gap: .5em 1em;
  max-width: 100% }}
.bootperc.article .picture {{ font-size: .85em; text-align: center; max-width: 100% }}
.bootperc.article .table {{ align-self: center; max-width: 100%; overflow-x: auto }}
.bootperc.article .problem {{ display: flex; flex-wrap: wrap; justify-content: center; gap: 0 1.5em;
  margin: 1.2em 0; break-inside: avoid }}
.bootperc.article .problem > :first-child {{ flex: 1 1 16em; min-width: 0 }}
.bootperc.article .problems {{ display: flex; flex-wrap: wrap; gap: 0 1.5em }}
.bootperc.article .problems > * {{ flex: 1 1 12em; min-width: 0; align-content: start;
  margin: .3em 0 }}
.bootperc.article .room {{ min-height: {ROOM_TO_WRITE}pt }}
@media (max-width: 30em) {{ .bootperc.article {{ font-size: 16px }}
  .bootperc.article .formula {{ font-size: min(1em, 3.5vw) }} }}
@media print {{ .bootperc.article {{ font-size: 11pt; max-width: none; padding: 0 }} }}
"""


def article(article: Article, progress: Progress) -> Iterator[str]:
    """Yield the web page."""
    yield start_of_file(article.title, "body { margin: 0 }" + ARTICLE_STYLE)
    yield from article_body(article)
    yield "</body>\n</html>\n"


def article_body(article: Article) -> Iterator[str]:
    """Yield the article as one element, which a notebook shows too. It needs `ARTICLE_STYLE`."""
    subtitles = "".join(f'<p class="note">{escape(line)}</p>' for line in article.subtitles)
    yield '<article class="bootperc article">\n'
    yield f"<header><h1>{escape(article.title)}</h1>{subtitles}</header>\n"
    pieces = list(map(_with_anchor, range(len(article.pieces)), article.pieces))
    if article.has_contents:
        yield _contents([piece for piece in pieces if isinstance(piece, Heading)])
    for piece in pieces:
        yield _piece(piece) + "\n"
    yield "</article>\n"


def _with_anchor(index: int, piece: Piece) -> Piece:
    """Give every heading an anchor, for the contents to lead to."""
    if isinstance(piece, Heading) and not piece.anchor:
        return piece._replace(anchor=f"heading-{index}")
    return piece


def _contents(headings: Sequence[Heading]) -> str:
    links = []
    for level, title, anchor in headings:
        css_class = ' class="top"' if level == 1 else ""
        links.append(f'<a{css_class} href="#{anchor}">{escape(title)}</a>\n')
    return f'<nav aria-label="Contents"><h2>Contents</h2>\n{"".join(links)}</nav>\n'


def _piece(piece: Piece) -> str:
    match piece:
        case Heading(level, title, anchor):
            return f'<h{level + 1} id="{anchor}">{escape(title)}</h{level + 1}>'
        case Question(words):
            return f'<p class="question">{prose_html(words)}</p>'
        case Statement(name, words, anchor, formula):
            body = f"<b>{escape(name)}.</b> <i>{prose_html(words)}</i>"
            display = block_html(formula) if formula else ""
            return f'<p class="theorem" id="{anchor}">{body}</p>{display}'
        case Text():
            return block_html(piece)
        case Display(formula, anchors):
            targets = "".join(f'<span id="{anchor}"></span>' for anchor in anchors)
            return targets + block_html(formula)
        case Figure():
            return _figure(piece)
        case Proof():
            body = "\n".join(map(_piece, piece.spelt_out()))
            end = f'<span class="end" aria-label="End of proof">{END_OF_PROOF}</span>'
            return f'<div class="proof">{body.replace(END_OF_PROOF, end)}</div>'
        case Problem():
            return _problem(piece)
        case ProblemRow(problems):
            return f'<div class="problems">{"".join(map(_problem, problems))}</div>'


def _figure(figure: Figure) -> str:
    panels = [exhibit for exhibit in figure.exhibits if isinstance(exhibit, Panel)]
    tables = [exhibit for exhibit in figure.exhibits if isinstance(exhibit, Table)]
    cells = [_picture(picture) for picture in set_pictures(panels)]
    cells += [table_html(table, TABLE_LINES) for table in tables]
    key = block_html(key_to(panels)) if panels else ""
    caption = f"<b>{figure.name}.</b> {prose_html(figure.caption)}{key}"
    row = f'<div class="row">{"".join(cells)}</div>'
    return f"<figure>{row}<figcaption>{caption}</figcaption></figure>"


def _picture(picture: SetPicture) -> str:
    width = _PIXELS_PER_POINT * picture.drawing.width
    svg = picture_html(picture.drawing, width, picture.description)
    lines = [prose_html(picture.title), svg, *map(prose_html, picture.lines_below)]
    body = "".join(f"<div>{line}</div>" for line in lines)
    return f'<div class="picture" style="width:{width:.0f}px">{body}</div>'


def _problem(problem: Problem) -> str:
    words = "".join(map(block_html, problem.labelled()))
    panels = [problem.panel] if problem.panel else []
    pictures = "".join(map(_picture, set_pictures(panels, is_for_working=problem.has_room)))
    css_class = "problem room" if problem.has_room else "problem"
    anchor = f' id="{problem.anchor}"' if problem.anchor else ""
    return f'<div class="{css_class}"{anchor}><div>{words}</div>{pictures}</div>'
