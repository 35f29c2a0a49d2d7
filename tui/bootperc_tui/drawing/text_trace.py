"""Traces in a fixed-width font: plain, and with ANSI colours."""

from collections.abc import Iterator

from rich.color import ColorSystem
from rich.segment import Segment

from bootperc import Frame
from bootperc.figures import wording
from bootperc.figures.colours import SIXTEEN, Palette
from bootperc.figures.document import SOURCE, TITLE, Document
from bootperc.figures.marks import has_spine
from bootperc.figures.scene import Scene
from bootperc_tui.drawing.brackets import bracket_line
from bootperc_tui.drawing.grid import grid_lines
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import Line, plain
from bootperc_tui.drawing.tree import FALLING, RISING, whole_tree
from bootperc_tui.drawing.viewport import CHARACTERS, Viewport, Zoom

_WIDEST_SQUARE = 38  # so that a matrix with square cells fits 80 columns


def frame_lines(scene: Scene, zoom: Zoom | None = None) -> tuple[Line, list[Line], Line, Line]:
    """A step's headline, matrix, bracketing and explanation."""
    frame, n = scene.frame, scene.frame.permutation.n
    zoom = zoom or (Zoom.cells(1) if n <= _WIDEST_SQUARE else CHARACTERS)
    return (
        [Segment(wording.headline(frame), ink(bold=True))],
        [line for line in grid_lines(scene, Viewport.whole(n, zoom)) if plain(line).strip()],
        bracket_line(scene),
        [Segment(wording.explanation(frame))],
    )


def frame_text(frame: Frame) -> str:
    """One step as plain text, for the clipboard."""
    headline, matrix, bracketing, explanation = frame_lines(Scene(frame, SIXTEEN))
    return "".join(
        plain(line).rstrip() + "\n" for line in (headline, *matrix, bracketing, explanation)
    )


def opening_lines(document: Document, palette: Palette) -> list[Line]:
    legend = "   ".join(f"{mark} {meaning}" for mark, meaning in document.legend())
    legend += "   ━ last merge"
    return [
        [Segment(TITLE, ink(bold=True))],
        *([Segment(line)] for line in document.heading()),
        [Segment(legend, ink(palette.muted))],
    ]


def closing_lines(document: Document, palette: Palette) -> list[Line]:
    facts = [
        [Segment(f"{name}: ", ink(bold=True)), Segment(fact)] for name, fact in document.ending()
    ]
    return [*facts, [Segment(SOURCE, ink(palette.muted))]]


def tree_lines(document: Document, palette: Palette) -> list[Line]:
    return [line for line in whole_tree(document.last_scene(palette)).lines if plain(line).strip()]


def tree_legend(document: Document, palette: Palette) -> Line:
    run = document.run
    keys = {
        f"{RISING} rising   {FALLING} falling": run.merging.total,
        "━ last merge": run.merges,
        "╌ to come": not run.finished,
        "═ spine": has_spine(run.merging),
        "╰─╯ component": not run.permutation.is_indecomposable,
    }
    return [Segment("   ".join(key for key, shown in keys.items() if shown), ink(palette.muted))]


def _lines(document: Document, palette: Palette) -> Iterator[Line]:
    yield from opening_lines(document, palette)
    for scene in document.scenes(palette):
        headline, matrix, bracketing, explanation = frame_lines(scene)
        yield from ([], headline, *matrix, bracketing, explanation)
    yield from ([], [Segment(document.tree_title(), ink(bold=True))])
    yield from (
        *tree_lines(document, palette),
        tree_legend(document, palette),
        [],
        *closing_lines(document, palette),
    )


def txt(document: Document) -> Iterator[str]:
    for line in _lines(document, SIXTEEN):
        yield plain(line).rstrip() + "\n"


def ansi(document: Document) -> Iterator[str]:
    """The terminal's own sixteen colours, which suit its background, dark or light."""
    for line in _lines(document, SIXTEEN):
        while line and not line[-1].text.strip():
            line = line[:-1]
        parts = (
            style.render(text, color_system=ColorSystem.STANDARD) if style else text
            for text, style, _ in line
        )
        yield "".join(parts) + "\n"
