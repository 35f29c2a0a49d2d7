"""Traces as one self-contained web page."""

from collections.abc import Iterator
from html import escape

from bootperc.figures import wording
from bootperc.figures.bracketing import bracket_spans
from bootperc.figures.colours import PAPER
from bootperc.figures.document import SOURCE, TITLE, Document
from bootperc.figures.shapes import mark_figure, matrix_figure, tree_figure
from bootperc.figures.svg import MONOSPACE, figure_svg, matrix_width, styled

_STYLE = f"""
body {{ margin: 2rem; font: 15px/1.5 system-ui, sans-serif;
  color: {PAPER.foreground}; background: {PAPER.background} }}
h1 {{ font-size: 1.6rem; margin: 0 }}
h2 {{ font-size: 1rem; margin: 0 0 .3rem }}
p {{ margin: .25rem 0; overflow-wrap: anywhere }}
main {{ display: flex; flex-wrap: wrap; gap: 2rem; margin: 2rem 0 }}
section {{ max-width: 100%; break-inside: avoid }}
svg {{ max-width: 100%; height: auto; vertical-align: middle }}
code {{ font: 13px/1.4 {MONOSPACE} }}
.legend span {{ margin-right: 1.2rem; white-space: nowrap }}
.muted {{ color: {PAPER.muted} }}
"""


def html(document: Document) -> Iterator[str]:
    permutation = document.run.permutation
    side = matrix_width(permutation.n)
    yield (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{TITLE} of {escape(wording.short_permutation(permutation))}</title>\n"
        f"<style>{_STYLE}section {{ width: {side}px }}\n</style>\n</head>\n"
        f"<body>\n<h1>{TITLE}</h1>\n"
    )
    yield from (f"<p>{escape(line)}</p>\n" for line in document.heading())
    legend = (
        f"<span>{figure_svg(mark_figure(PAPER, mark), 16)} {meaning}</span>"
        for mark, meaning in document.legend()
    )
    yield f'<p class="legend muted">{" ".join(legend)}</p>\n<main>\n'
    for scene in document.scenes(PAPER):
        frame = scene.frame
        matrix = figure_svg(matrix_figure(scene), side, _described(f"matrix of {frame.bracketing}"))
        yield (
            f"<section>\n<h2>{escape(wording.headline(frame))}</h2>\n{matrix}\n"
            f"<p><code>{styled(bracket_spans(scene), 'span', 'color')}</code></p>\n"
            f'<p class="muted">{escape(wording.explanation(frame))}</p>\n</section>\n'
        )
    tree = tree_figure(document.last_scene(PAPER))
    yield f"</main>\n<h2>{document.tree_title()}</h2>\n"
    yield figure_svg(tree, 40 * tree.width, _described("binary tree")) + "\n"
    yield from (f"<p><b>{name}:</b> {escape(fact)}</p>\n" for name, fact in document.ending())
    yield f'<p class="muted">{SOURCE}</p>\n</body>\n</html>\n'


def _described(text: str) -> str:
    return f'role="img" aria-label="{escape(text)}"'
