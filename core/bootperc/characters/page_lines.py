"""A page in characters: fitted to a screen, or at its natural size for a file."""

from collections.abc import Sequence
from dataclasses import replace

from bootperc.characters.bracketing_lines import bracket_line, bracket_lines
from bootperc.characters.chart_lines import chart_lines
from bootperc.characters.grid import grid_lines
from bootperc.characters.lines import (
    Line,
    Segment,
    centred,
    extent,
    ink,
    shifted,
    side_by_side,
    trimmed,
    visible,
)
from bootperc.characters.text_blocks import Medium
from bootperc.characters.tree_lines import tree_picture, whole_tree
from bootperc.characters.viewport import AXIS_LINES, CHARACTERS, Viewport, Zoom, fitted
from bootperc.geometry import Cell
from bootperc.pages.chart import Chart
from bootperc.pages.formula import Formula
from bootperc.pages.page import WHOLE_N, Block, Exhibit, Page, Panel
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene
from bootperc.pages.table import Table

_GAP, _NARROWEST_PANEL, _LOWEST_EXHIBIT = 4, 22, 7
_LARGEST_CELL, _MODEST_CELL = Zoom.cells(4), Zoom.cells(1)
_AXES = 7
"""The characters beside a small matrix."""
_WIDEST_SQUARE = 38  # so that a matrix with square cells fits 80 columns
_FILE_HEIGHT = 40
_WIDEST_TEXT = 110


def screen_lines(
    page: Page, palette: Palette, width: int, height: int, steady: int = 0
) -> list[Line]:
    """The page less its title, in at most `height` lines.

    At least `steady` lines are kept below the exhibits, so that a row of pages has one scale.
    """
    is_roomy = height > 26 or not page.exhibits
    medium, gap = Medium(palette, min(width, _WIDEST_TEXT)), [Line()] * is_roomy
    margin = Segment(" " * ((width - medium.width) // 2))

    def stacked(blocks: Sequence[Block], is_tall: bool) -> list[Line]:
        parts = [lines for block in blocks if (lines := medium.block(block, is_tall=is_tall))]
        return [[margin, *line] for lines in parts for line in (*gap, *lines)][len(gap) :]

    for is_tall in (True, False):
        above, below = (stacked(blocks, is_tall) for blocks in (page.above, page.below))
        room = height - len(above) - max(len(below), steady) - 2 * len(gap)
        if room >= (_LOWEST_EXHIBIT if page.exhibits else 0):
            break
    middle = _exhibits(page, medium._replace(width=width), max(room, 1))[: max(room, 0)]
    # Room that the exhibits do not need parts the blocks, on a low screen too.
    gap = [Line()] * (bool(gap) or len(middle) + 2 <= room)
    parts = (part for part in (above, shifted(middle, width), below) if part)
    return [line for part in parts for line in (*gap, *part)][len(gap) :][:height]


def _exhibits(page: Page, medium: Medium, height: int) -> list[Line]:
    """Tables take the width that they need, and the others share the rest."""
    tables = [each for each in page.exhibits if isinstance(each, Table)]
    others = len(page.exhibits) - len(tables)
    narrow = medium._replace(width=medium.width * 3 // 5) if others else medium
    blocks = {id(table): narrow.table(table, height) for table in tables}
    spare = medium.width - sum(map(extent, blocks.values())) - _GAP * (len(page.exhibits) - 1)
    if tables and others and spare < _NARROWEST_PANEL * others:
        return _exhibits(page._replace(exhibits=tuple(tables)), medium, height)
    each = medium._replace(width=max(spare // max(others, 1), 1))
    words = max((_words(panel, each, height) for panel in page.panels), default=0)
    for exhibit in page.exhibits:
        if isinstance(exhibit, Chart):
            blocks[id(exhibit)] = chart_lines(exhibit, medium.palette, each.width, height)
        elif isinstance(exhibit, Panel):
            picture = _fitted(exhibit, page.largest_matrix, each, max(height - words, 1))
            blocks[id(exhibit)] = _captioned(exhibit, picture, each, height)
    ordered = [blocks[id(exhibit)] for exhibit in page.exhibits]
    slack = (medium.width - sum(map(extent, ordered))) // (len(ordered) + 1)
    return side_by_side(ordered, min(max(slack, _GAP), 3 * _GAP)) if ordered else []


def _bracketing(panel: Panel, medium: Medium, height: int) -> list[Line]:
    scene = replace(panel.scene, palette=medium.palette)
    return trimmed(bracket_lines(scene, medium.width, 1 + (height > 20))) if panel.bracketed else []


def _words(panel: Panel, medium: Medium, height: int) -> int:
    return bool(panel.title) + len(_bracketing(panel, medium, height)) + bool(panel.verdict)


def _fitted(panel: Panel, largest: int, medium: Medium, height: int) -> list[Line]:
    scene, n, width = replace(panel.scene, palette=medium.palette), panel.n, medium.width
    if panel.is_tree:
        return trimmed(tree_picture(scene, width, min(height, 3 * n)).lines)

    def zoom_for(n: int) -> Zoom:
        # Without its column numbers, a matrix may have square cells after all.
        return fitted(n, width, height + 1)

    shared = max(zoom_for(largest), _MODEST_CELL, key=_scale)
    zoom = min(zoom_for(n), shared, _LARGEST_CELL, key=_scale)
    if zoom == Zoom.cells(1) and 3 * n + _AXES <= width:
        zoom = _line_high(scene)
    lines = grid_lines(scene, Viewport.of(n, width, height + 1, zoom, Cell(1, 1)))
    lines = [line for line in lines if visible(line).strip()]
    return trimmed(lines[len(lines) > height >= AXIS_LINES :])


def _line_high(scene: Scene) -> Zoom:
    """Square cells, unless they must be wider to hold two digits."""
    has_two = scene.overlay and 9 < scene.overlay.most < 100
    return Zoom.cells(1)._replace(width=3 if has_two else 2)


def _scale(zoom: Zoom) -> float:
    return float(zoom.scale)


def _captioned(panel: Panel, picture: list[Line], medium: Medium, height: int) -> list[Line]:
    above = [[Segment(panel.title[: medium.width], ink(bold=True))]] * bool(panel.title)
    below = _bracketing(panel, medium, height) + _verdict(panel, medium.palette)
    width = extent([*above, *picture, *below])
    above, below = ([centred(line, width) for line in lines] for lines in (above, below))
    return [*above, *shifted(picture, width), *below]


def _verdict(panel: Panel, palette: Palette) -> list[Line]:
    colour = palette.good if panel.verdict.startswith("✓") else palette.warning
    return [[Segment(panel.verdict, ink(colour, bold=True))]] * bool(panel.verdict)


def file_lines(page: Page, medium: Medium) -> list[Line]:
    """The whole page. Its exhibits stand one under another if they are too wide."""
    blocks = [
        [line for lines in exhibit_parts(each, medium) for line in lines] for each in page.exhibits
    ]
    if len(blocks) > 1 and sum(extent(block) + _GAP for block in blocks) <= medium.width + _GAP:
        blocks = [side_by_side(blocks, _GAP)]

    def stacked(parts: Sequence[Block]) -> list[Line]:
        return [
            line
            for part in parts
            for gap in [[Line()] * isinstance(part, Formula)]
            for line in (*gap, *medium.block(part), *gap)
        ]

    title = [[Segment(page.title, ink(bold=True))]] * bool(page.title)
    middle = [line for block in blocks for line in ([], *block)][1:]
    return [*title, *stacked(page.above), *middle, *stacked(page.below)]


def exhibit_parts(
    exhibit: Exhibit, medium: Medium, zoom: Zoom | None = None
) -> tuple[list[Line], list[Line], list[Line]]:
    """At its natural size: the words above, the lines that need a fixed width, and those below."""
    palette = medium.palette
    if isinstance(exhibit, Table):
        return [], medium.table(exhibit), []
    if isinstance(exhibit, Chart):
        return [], trimmed(chart_lines(exhibit, palette, medium.width, _FILE_HEIGHT // 2)), []
    scene, n = replace(exhibit.scene, palette=palette), exhibit.n
    if n > WHOLE_N:
        picture = _fitted(exhibit, n, medium, _FILE_HEIGHT)
    elif exhibit.is_tree:
        picture = whole_tree(scene).lines
    else:
        zoom = zoom or (_line_high(scene) if n <= _WIDEST_SQUARE else CHARACTERS)
        picture = grid_lines(scene, Viewport.whole(n, zoom))
    bracketing = [bracket_line(scene, medium.width) if n > WHOLE_N else bracket_line(scene)]
    return (
        [[Segment(exhibit.title, ink(bold=True))]] * bool(exhibit.title),
        [line for line in picture if visible(line).strip()],
        bracketing * exhibit.bracketed + _verdict(exhibit, palette),
    )
