"""Traces as one self-contained web page."""

from collections.abc import Iterator
from html import escape

from bootperc.figures import wording
from bootperc.figures.bracketing import bracket_spans
from bootperc.figures.colours import PAPER
from bootperc.figures.document import SOURCE, TITLE, Document
from bootperc.figures.legends import matrix_legend, tree_legend
from bootperc.figures.shapes import Drawing
from bootperc.figures.svg import matrix_width
from bootperc.figures.svg_shapes import MONOSPACE, drawing_svg, styled
from bootperc.figures.trace_shapes import matrix_drawing, tree_drawing

# Every rule is scoped, so that the page can be pasted into another.
_STYLE = f"""
.bootperc {{ padding: 1.5rem; font: 15px/1.5 system-ui, sans-serif;
  color: {PAPER.foreground}; background: {PAPER.background} }}
.bootperc h1 {{ font-size: 1.6rem; margin: 0 }}
.bootperc h2 {{ font-size: 1rem; margin: 0 0 .3rem }}
.bootperc p {{ margin: .25rem 0; overflow-wrap: anywhere }}
.bootperc .steps {{ display: flex; flex-wrap: wrap; gap: 2rem; margin: 2rem 0 }}
.bootperc section {{ max-width: 100%; break-inside: avoid }}
.bootperc svg {{ max-width: 100%; height: auto; vertical-align: middle }}
.bootperc code {{ font: 13px/1.4 {MONOSPACE} }}
.bootperc .legend span {{ margin-right: 1.2rem; white-space: nowrap }}
.bootperc .muted {{ color: {PAPER.muted} }}
"""


def html(document: Document) -> Iterator[str]:
    permutation = document.run.permutation
    side = matrix_width(permutation.n)
    yield (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{TITLE} of {escape(wording.short_permutation(permutation))}</title>\n"
        f"<style>{_STYLE}</style>\n</head>\n"
        f'<body>\n<div class="bootperc">\n<h1>{TITLE}</h1>\n'
    )
    yield from (f"<p>{escape(line)}</p>\n" for line in document.heading())
    yield f'{legend(matrix_legend(document))}<div class="steps">\n'
    for scene in document.scenes(PAPER):
        frame = scene.frame
        matrix = drawing_svg(
            matrix_drawing(scene), side, described(f"matrix of {frame.bracketing}")
        )
        yield (
            f'<section style="width:{side}px">\n'
            f"<h2>{escape(wording.headline(frame))}</h2>\n{matrix}\n"
            f"<p><code>{styled(bracket_spans(scene), 'span', 'color')}</code></p>\n"
            f'<p class="muted">{escape(wording.explanation(frame))}</p>\n</section>\n'
        )
    tree = tree_drawing(document.last_scene(PAPER))
    yield f"</div>\n<h2>{document.tree_title()}</h2>\n{legend(tree_legend(document))}"
    yield drawing_svg(tree, 40 * tree.width, described("binary tree")) + "\n"
    yield from (f"<p><b>{name}:</b> {escape(fact)}</p>\n" for name, fact in document.ending())
    yield f'<p class="muted">{SOURCE}</p>\n</div>\n</body>\n</html>\n'


def legend(keys: list[tuple[Drawing, str]]) -> str:
    spans = (f"<span>{drawing_svg(drawing, 16)} {meaning}</span>" for drawing, meaning in keys)
    return f'<p class="legend muted">{" ".join(spans)}</p>\n'


def described(text: str) -> str:
    return f'role="img" aria-label="{escape(text)}"'
