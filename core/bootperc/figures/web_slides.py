"""A trace as one web page that steps by keys and buttons, and fetches nothing."""

from collections.abc import Iterator
from html import escape

from bootperc.figures.colours import PAPER
from bootperc.figures.document import TITLE, Document
from bootperc.figures.html import described, legend
from bootperc.figures.legends import matrix_legend
from bootperc.figures.slides import TREE_KEY, footer, slides
from bootperc.figures.svg_shapes import MONOSPACE, drawing_svg, styled

# Without scripts, all the slides show one beneath another.
_STYLE = f"""
* {{ box-sizing: border-box }}
body {{ margin: 0; padding: 2vmin 4vmin; display: flex; flex-direction: column; min-height: 100dvh;
  font: clamp(15px, 2.8vmin, 30px)/1.4 system-ui, sans-serif;
  color: {PAPER.foreground}; background: {PAPER.background} }}
main {{ flex: 1 }}
h1 {{ font-size: 1.25em; margin: 0 }}
p {{ margin: .3em 0; text-align: center; overflow-wrap: anywhere }}
code {{ font-family: {MONOSPACE} }}
.pictures {{ display: flex; justify-content: center; gap: 2vmin 5vmin }}
.pictures svg {{ height: 54vh; width: auto; min-width: 0 }}
.muted {{ color: {PAPER.muted}; font-size: max(.62em, 12px) }}
.legend span {{ display: inline-block; margin: 0 .4em }}
.legend svg {{ width: 1.1em; height: 1.1em; vertical-align: -.2em }}
nav:not([hidden]) {{ position: sticky; bottom: 0; display: flex; align-items: center; gap: .8em;
  padding: .4em 0; background: inherit }}
nav input {{ flex: 1; min-width: 0; accent-color: {PAPER.tiles[0]} }}
button {{ font: inherit; min-width: 44px; min-height: 44px; padding: 0 .8em; cursor: pointer;
  color: inherit; background: none; border: 1px solid {PAPER.muted}; border-radius: .3em }}
button[aria-disabled=true] {{ opacity: .35; cursor: default }}
@media (max-aspect-ratio: 4/5) {{
  .pictures {{ flex-direction: column; align-items: center }}
  .pictures svg {{ height: auto; max-height: 38vh; width: 100% }}
  .pictures svg + svg {{ max-height: 24vh }}
}}
@media print {{
  section[hidden] {{ display: block }}
  section {{ break-inside: avoid }}
  nav {{ display: none !important }}
}}
"""
_SCRIPT = """
const slides = document.querySelectorAll("section"), last = slides.length - 1;
const [back, slider, next] = document.querySelectorAll("nav > *");
let shown = 0;
function show(at) {
  shown = slider.value = Math.max(0, Math.min(at, last));
  slides.forEach((slide, each) => { slide.hidden = each !== shown; });
  back.setAttribute("aria-disabled", shown === 0);
  next.setAttribute("aria-disabled", shown === last);
  try { history.replaceState(null, "", "#" + shown); } catch { /* a sandboxed frame refuses */ }
}
const follow = () => show(parseInt(location.hash.slice(1)) || 0);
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


def web_slides(document: Document) -> Iterator[str]:
    yield (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{TITLE}: {escape(footer(document))}</title>\n"
        f'<style>{_STYLE}</style>\n</head>\n<body>\n<main aria-live="polite">\n'
    )
    for slide in slides(document):
        matrix = drawing_svg(slide.matrix, 400, described("matrix"))
        tree = drawing_svg(slide.tree, 500, described("binary tree"))
        yield (
            f"<section>\n<h1>{escape(slide.headline)}</h1>\n"
            f'<div class="pictures">{matrix}{tree}</div>\n'
            f"<p><code>{styled(slide.bracketing, 'span', 'color')}</code></p>\n"
            f"<p>{escape(slide.explanation)}</p>\n</section>\n"
        )
    yield (
        f"</main>\n{legend(matrix_legend(document))}"
        f'<p class="muted">{escape(footer(document))} · {TREE_KEY}</p>\n'
        '<nav hidden><button aria-label="Previous step">←</button>'
        f'<input type="range" aria-label="Step" value="0" max="{document.length - 1}">'
        '<button aria-label="Next step">→</button></nav>\n'
        f"<script>{_SCRIPT}</script>\n</body>\n</html>\n"
    )
