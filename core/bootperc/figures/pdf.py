"""A trace as A4 pages or as 16:9 slides, set by Typst from the same shapes as the SVG."""

import re
from collections.abc import Iterator

from bootperc.figures import wording
from bootperc.figures.bracketing import bracket_spans
from bootperc.figures.colours import PAPER
from bootperc.figures.document import SOURCE, TITLE, Document
from bootperc.figures.legends import matrix_legend, tree_legend
from bootperc.figures.shapes import Drawing
from bootperc.figures.slides import TREE_KEY, footer, slides
from bootperc.figures.spans import Span
from bootperc.figures.svg_shapes import standalone_svg
from bootperc.figures.trace_shapes import matrix_drawing, tree_drawing
from bootperc.figures.typesetting import compiled, image, quoted

_START = f"""#set document(title: {quoted(TITLE)})
#set text(font: "New Computer Modern", fill: rgb("{PAPER.foreground}"))
#let muted(body) = text(fill: rgb("{PAPER.muted}"), body)
"""


def _image(drawing: Drawing, size: str) -> str:
    return image(standalone_svg(drawing, 1_000), size)


def _coloured(spans: list[Span]) -> str:
    """A line may break within a long run of brackets."""
    texts = (quoted(re.sub(r"[()\[\]]{8}", "\\g<0>\u200b", span.text)) for span in spans)
    pairs = zip(spans, texts, strict=True)
    return "".join(f'#text(fill: rgb("{span.colour}"), {text});' for span, text in pairs)


def _legend(keys: list[tuple[Drawing, str]]) -> str:
    return " #h(0.8em) ".join(
        f"#box[#box(baseline: 15%, {_image(drawing, 'height: 0.9em')}) #muted({quoted(meaning)})]"
        for drawing, meaning in keys
    )


def pdf(document: Document) -> Iterator[bytes]:
    n = document.run.permutation.n
    across = 3 if n <= 12 else 2 if n <= 40 else 1
    parts = [_START, '#set page(paper: "a4", margin: 2cm, numbering: "1")\n#set text(10pt)']
    parts.append(f"= #{quoted(TITLE)}")
    parts += (f"#{quoted(line)}\n" for line in document.heading())
    parts.append(f"{_legend(matrix_legend(document))}\n\n#v(1em)")
    parts.append(f"#grid(columns: (1fr,) * {across}, gutter: 1.4em,")
    for scene in document.scenes(PAPER):
        matrix = _image(matrix_drawing(scene), f"width: {100 if across > 1 else 80}%")
        parts.append(
            f"block(breakable: false)[#set text(9pt)\n#set par(spacing: 0.7em)\n"
            f"#strong({quoted(wording.headline(scene.frame))})\n\n#{matrix}\n\n"
            f"{_coloured(bracket_spans(scene))}\n\n"
            f"#muted({quoted(wording.explanation(scene.frame))})],"
        )
    tree = tree_drawing(document.last_scene(PAPER))
    unit = min(0.9, 17 / tree.width, 20 / tree.height)
    parts.append(f")\n#block(breakable: false)[== #{quoted(document.tree_title())}")
    parts.append(
        f"{_legend(tree_legend(document))}\n\n#{_image(tree, f'width: {unit * tree.width:.3f}cm')}]"
    )
    parts += (
        f"#strong({quoted(f'{name}:')}) #{quoted(fact)}\n" for name, fact in document.ending()
    )
    parts.append(f"#muted({quoted(SOURCE)})")
    yield compiled("\n".join(parts), lambda _: document.progress(1))


def pdf_slides(document: Document) -> Iterator[bytes]:
    notes = f"{_legend(matrix_legend(document))} \\ "
    notes += f"#muted({quoted(footer(document))}) #h(1fr) #muted({quoted(TREE_KEY)})"
    parts = [
        _START,
        "#set page(width: 160mm, height: 90mm, margin: (x: 8mm, top: 5mm, bottom: 10mm),",
        f"  footer-descent: 1mm, footer: text(5.5pt)[{notes}])\n#set text(9pt)",
    ]
    whole = 'width: 100%, height: 100%, fit: "contain"'
    for slide in slides(document):
        parts.append(
            "#pagebreak(weak: true)\n#grid(columns: (2fr, 3fr), rows: (5.5mm, 1fr, 9mm, 8mm), "
            "column-gutter: 4mm, row-gutter: 1mm,\n"
            f"grid.cell(colspan: 2, text(12pt, strong({quoted(slide.headline)}))),\n"
            f"{_image(slide.matrix, whole)}, {_image(slide.tree, whole)},\n"
            f"grid.cell(colspan: 2, align: center + horizon)[{_coloured(slide.bracketing)}],\n"
            f"grid.cell(colspan: 2, align: center, {quoted(slide.explanation)}))"
        )
    yield compiled("\n".join(parts), lambda _: document.progress(1))
