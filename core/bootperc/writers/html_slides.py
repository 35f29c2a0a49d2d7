"""Writes a deck of slides as one web page, which shows one slide at a time."""

from collections.abc import Iterator
from html import escape

from bootperc.limits import Progress
from bootperc.pages.page import Book, ContentsEntry, Level, Page
from bootperc.pages.palette import PAPER
from bootperc.pictures.widths import POINTS_PER_PIXEL
from bootperc.writers import slide_layout
from bootperc.writers.html_assets import SERIF, STYLE
from bootperc.writers.html_blocks import block_html, picture_html, start_of_file, table_html
from bootperc.writers.slide_layout import (
    HEIGHT,
    LEAST_TYPE,
    POINTS_PER_MM,
    WIDTH,
    Area,
    Box,
    ContentsArea,
    PictureArea,
    TableArea,
    TextArea,
)

# Each part of a slide has its box in the variables --x, --y, --w and --h, in millimetres of a slide
# that fills the window, and its size of type in --type. An upright screen is too narrow for that,
# so there the parts simply follow one another. In print, or in a browser with no scripts, all the
# slides show one beneath another.
_STYLE = f"""
* {{ box-sizing: border-box }}
body {{ margin: 0 }}
.bootperc {{ padding: 0; font-family: {SERIF}; line-height: 1.17;
  --mm: min(100vw / {WIDTH}, (100dvh - 50px) / {HEIGHT});
  --pt: calc(var(--mm) / {POINTS_PER_MM:.4f}); --least-type: calc({LEAST_TYPE} * var(--pt)) }}
.bootperc section {{ position: relative; margin: 0 auto; overflow: hidden;
  width: calc({WIDTH} * var(--mm)); height: calc({HEIGHT} * var(--mm)) }}
.bootperc section > * {{ position: absolute; margin: 0; display: flex; flex-direction: column;
  left: calc(var(--x) * var(--mm)); top: calc(var(--y) * var(--mm));
  width: calc(var(--w) * var(--mm)); height: calc(var(--h) * var(--mm));
  font-size: max(var(--type) * var(--shrink, 1) * var(--pt), var(--least-type)) }}
.bootperc section > :is(h1, h2, h3) {{ justify-content: center; font-weight: normal;
  color: {PAPER.tiles[0]} }}
.bootperc .centred {{ justify-content: center }}
.bootperc section p {{ margin: 0 }}
.bootperc section p + * {{ margin-top: .55em }}
.bootperc .picture svg {{ width: 100% }}
.bootperc .table {{ align-self: center }}
.bootperc tr > * {{ padding: .12em .6em }}
.bootperc .key {{ font-size: 1em }}
.bootperc .formula {{ overflow: visible }}
.bootperc .instance {{ margin-left: .9em; text-indent: -.9em }}
.bootperc .place {{ align-items: end; justify-content: center; color: {PAPER.muted} }}
.bootperc section > footer {{ flex-direction: row; justify-content: space-between;
  color: {PAPER.muted} }}
.bootperc .contents a {{ display: flex; justify-content: space-between; padding-left: 1.2em;
  color: inherit; text-decoration: none }}
.bootperc .contents a:hover {{ text-decoration: underline }}
.bootperc .contents .top {{ font-weight: bold; padding: .3em 0 0 }}
nav:not([hidden]) {{ position: fixed; inset: auto 2vw 0; display: flex; align-items: center;
  gap: .8em; height: 50px; font-size: 16px; background: inherit }}
nav input {{ flex: 1; min-width: 0; accent-color: {PAPER.tiles[0]} }}
nav a {{ color: inherit }}
button {{ font: inherit; width: 56px; height: 44px; cursor: pointer; color: inherit;
  background: none; border: 1px solid {PAPER.muted}; border-radius: .3em }}
button[aria-disabled=true] {{ opacity: .35; cursor: default }}
@media screen and (max-aspect-ratio: 4/5) {{
  .bootperc {{ --pt: 1.9px }}
  .bootperc section {{ width: auto; height: auto; padding: 10px 14px 60px }}
  .bootperc section > * {{ position: static; width: auto; height: auto; margin: .3em 0 }}
  .bootperc .picture svg {{ max-width: min(340px, 40dvh); align-self: center }}
  .bootperc :is(.formula, .table) {{ max-width: 100%; overflow-x: auto; overflow-y: hidden }}
}}
@media print {{
  @page {{ size: {WIDTH}mm {HEIGHT}mm; margin: 0 }}
  .bootperc {{ --mm: 1mm }}
  .bootperc section[hidden] {{ display: block }}
  nav {{ display: none !important }}
}}
"""

# Shows one slide at a time, and hides the rest. The buttons, the slider and the keys all call
# `show`. The slide's number is kept in the address as "#3", so that it can be linked to. The space
# bar is left alone while a button has the focus, since it presses the button. `shrinkToFit` makes
# up for a font that is wider than those that the layout expects.
_SCRIPT = """
const slides = document.querySelectorAll("section"), last = slides.length;
const [back, next] = document.querySelectorAll("nav button");
const slider = document.querySelector("nav input");
let shown = 1;
function shrinkToFit(part) {
  const overflows = () => part.scrollHeight > part.clientHeight + 4
    || part.scrollWidth > part.clientWidth + 3;
  part.style.setProperty("--shrink", 1);
  for (let share = 0.97; share > 0.6 && overflows(); share -= 0.03) {
    part.style.setProperty("--shrink", share);
  }
}
function show(number) {
  shown = slider.value = Math.max(1, Math.min(number, last));
  slides.forEach((slide, index) => { slide.hidden = index + 1 !== shown; });
  slides[shown - 1].querySelectorAll(":scope > :not(.picture)").forEach(shrinkToFit);
  back.setAttribute("aria-disabled", shown === 1);
  next.setAttribute("aria-disabled", shown === last);
  try { history.replaceState(null, "", "#" + shown); } catch { /* a sandboxed frame refuses */ }
}
const follow = () => show(parseInt(location.hash.slice(1)) || 1);
back.onclick = () => show(shown - 1);
next.onclick = () => show(shown + 1);
slider.oninput = () => show(+slider.value);
addEventListener("hashchange", follow);
addEventListener("keydown", event => {
  const moves = {ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1,
    End: last, Home: -last};
  const presses = event.key === " " && event.target.tagName === "BUTTON";
  if (!(event.key in moves) || presses || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  show(shown + moves[event.key]);
});
document.querySelector("nav").hidden = false;
follow();
"""


def slides(book: Book, progress: Progress) -> Iterator[str]:
    """Yield a web page that shows one page at a time, with two buttons and a slider."""
    yield start_of_file(book.title, STYLE + _STYLE)
    yield '<div class="bootperc">\n<main aria-live="polite">\n'
    contents_link = ""
    for number, page in enumerate(book.pages, start=1):
        yield _slide(page, page.footer or book.footer, number)
        if page.contents:
            contents_link = f'<a href="#{number}">Contents</a>'
    # The controls are hidden until the script shows them, since they do nothing without it.
    yield (
        "</main>\n"
        '<nav hidden><button aria-label="Previous slide">←</button>'
        f'<input type="range" aria-label="Slide" value="1" min="1" max="{book.length}">'
        f'<button aria-label="Next slide">→</button>{contents_link}</nav>\n'
        "</div>\n"
        f"<script>{_SCRIPT}</script>\n"
        "</body>\n</html>\n"
    )


def _slide(page: Page, footer: str, number: int) -> str:
    layout = slide_layout.lay_out(page)
    heading_tag = f"h{max(page.level, Level.CHAPTER):d}"
    parts = [
        _element(heading_tag, "title", layout.title_box, layout.title_size, escape(page.title))
    ]
    if page.place:
        parts.append(_element("div", "place", slide_layout.PLACE_BOX, 8, escape(page.place)))
    parts += map(_area, layout.areas)
    line = f"<span>{escape(footer)}</span><span>{number}</span>"
    parts.append(_element("footer", "foot", slide_layout.FOOTER_BOX, LEAST_TYPE, line))
    body = "\n".join(parts)
    return f'<section id="{number}">\n{body}\n</section>\n'


def _area(area: Area) -> str:
    match area:
        case TextArea(box, blocks, type_size, is_centred):
            css_class = "centred" if is_centred else "words"
            return _element("div", css_class, box, type_size, "".join(map(block_html, blocks)))
        case TableArea(box, table, type_size, max_lines):
            return _element("div", "words", box, type_size, table_html(table, max_lines))
        case PictureArea(box, drawing, description):
            svg = picture_html(drawing, drawing.width / POINTS_PER_PIXEL, description)
            return _element("figure", "picture", box, LEAST_TYPE, svg)
        case ContentsArea(box, entries, type_size):
            return _element("div", "contents", box, type_size, "".join(map(_link, entries)))


def _link(entry: ContentsEntry) -> str:
    css_class = ' class="top"' if entry.is_top_level else ""
    number = entry.slide_number
    return f'<a{css_class} href="#{number}">{escape(entry.title)} <span>{number}</span></a>'


def _element(tag: str, css_class: str, box: Box, type_size: float, html: str) -> str:
    """Return an element that the CSS puts into a box on the slide."""
    place = ";".join(f"--{name}:{length:.2f}" for name, length in zip("xywh", box, strict=True))
    return f'<{tag} class="{css_class}" style="{place};--type:{type_size}">{html}</{tag}>'
