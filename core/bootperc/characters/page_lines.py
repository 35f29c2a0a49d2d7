"""Lays out a whole page in characters.

There are two layouts. `screen_lines` fits a page into a given width and height, and shrinks the
exhibits to do so. `file_lines` has no limit on its height, and shrinks a panel only if its n is
above `LARGEST_N_SHOWN_WHOLE`. Both leave paragraphs, formulas, keys and tables to a `Medium`.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from bootperc.characters.bracketing_lines import bracket_line, bracket_lines
from bootperc.characters.chart_lines import chart_lines
from bootperc.characters.grid import grid_lines
from bootperc.characters.lines import (
    Line,
    Segment,
    block_width,
    centred,
    centred_block,
    ink,
    side_by_side,
    stacked,
    trimmed,
    without_blank_lines,
)
from bootperc.characters.text_blocks import Medium
from bootperc.characters.tree_lines import tree_picture, whole_tree
from bootperc.characters.viewport import AXIS_LINES, CHARACTERS, Viewport, Zoom, zoom_to_fit
from bootperc.geometry import Cell
from bootperc.pages.chart import Chart
from bootperc.pages.formula import Formula
from bootperc.pages.page import LARGEST_N_SHOWN_WHOLE, Block, Exhibit, Page, Panel
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene
from bootperc.pages.table import Table

# Widths, in characters.
_LEAST_GAP = 4  # between two exhibits
_GREATEST_GAP = 12
_NARROWEST_PICTURE = 22
_WIDEST_TEXT = 110
_SMALL_MATRIX_AXES_WIDTH = 7

# Heights, in lines.
_LEAST_EXHIBIT_HEIGHT = 7
_LEAST_HEIGHT_FOR_SPACING = 27  # a screen this tall always has blank lines between blocks
_LEAST_HEIGHT_FOR_TWO_BRACKET_LINES = 21
_MOST_TREE_LINES_PER_ENTRY = 3
_FILE_PICTURE_HEIGHT = 40
_FILE_CHART_HEIGHT = 20

_ONE_LINE_CELLS = Zoom.cells(1)
_LARGEST_CELLS = Zoom.cells(4)
_LARGEST_N_FOR_SQUARE_CELLS = 38
"""In a file, a matrix up to this size has square cells, with which it still fits 80 columns."""


# On a screen


def screen_lines(
    page: Page,
    palette: Palette,
    width: int,
    height: int,
    reserved_below: int = 0,
    reserved_above: int = 0,
) -> list[Line]:
    """Draw a page, without its title, in at most `height` lines.

    At least `reserved_below` lines are set aside for the blocks below the exhibits, and likewise
    above. That keeps the exhibits at one scale through pages whose texts differ in length.
    """
    gap = 1 if height >= _LEAST_HEIGHT_FOR_SPACING or not page.exhibits else 0
    least_room = _LEAST_EXHIBIT_HEIGHT if page.exhibits else 0

    # Formulas are tall, unless that would leave too little room for the exhibits.
    for is_tall in (True, False):
        above = _screen_blocks(page.above, palette, width, gap, is_tall)
        if page.exhibits:
            above += [Line()] * (reserved_above - len(above))
        below = _screen_blocks(page.below, palette, width, gap, is_tall)
        room = height - len(above) - max(len(below), reserved_below) - 2 * gap
        if room >= least_room:
            break

    exhibits = _screen_exhibits(page, Medium(palette, width), max(room, 1))
    exhibits = exhibits[: max(room, 0)]
    if room - len(exhibits) >= 2:
        gap = 1  # even a short screen can spare a blank line above and below small exhibits
    parts = [above, centred_block(exhibits, width), below]
    return stacked([part for part in parts if part], gap)[:height]


def _screen_blocks(
    blocks: Sequence[Block], palette: Palette, width: int, gap: int, is_tall: bool
) -> list[Line]:
    """Draw blocks `gap` lines apart, in a centred column that is narrow enough to read."""
    medium = Medium(palette, min(width, _WIDEST_TEXT))
    margin = Segment(" " * ((width - medium.width) // 2))
    drawn = [medium.block(block, is_tall=is_tall) for block in blocks]
    column = stacked([lines for lines in drawn if lines], gap)
    return [[margin, *line] for line in column]


def _screen_exhibits(page: Page, medium: Medium, height: int) -> list[Line]:
    """Draw the exhibits side by side.

    Tables take the width that they need, and the pictures (panels and charts) share the rest
    equally. If that would leave the pictures too narrow, only the tables are shown.
    """
    if not page.exhibits:
        return []
    tables = {index: each for index, each in enumerate(page.exhibits) if isinstance(each, Table)}
    picture_count = len(page.exhibits) - len(tables)

    # Beside pictures, a table aims for three fifths of the width.
    table_medium = medium._replace(width=medium.width * 3 // 5) if picture_count else medium
    drawn = {index: table_medium.table(table, height) for index, table in tables.items()}
    tables_width = sum(block_width(lines) for lines in drawn.values())
    pictures_width = medium.width - tables_width - _LEAST_GAP * (len(page.exhibits) - 1)
    if tables and picture_count and pictures_width < _NARROWEST_PICTURE * picture_count:
        return _screen_exhibits(page._replace(exhibits=tuple(tables.values())), medium, height)
    if picture_count:
        picture_width = max(pictures_width // picture_count, 1)
        drawn |= _screen_pictures(page, medium._replace(width=picture_width), height)

    blocks = [drawn[index] for index in range(len(page.exhibits))]
    spare_width = medium.width - sum(block_width(block) for block in blocks)
    even_gap = spare_width // (len(blocks) + 1)
    return side_by_side(blocks, min(max(even_gap, _LEAST_GAP), _GREATEST_GAP))


def _screen_pictures(page: Page, medium: Medium, height: int) -> dict[int, list[Line]]:
    """Draw each chart and panel in the medium's width. The keys are indexes in `page.exhibits`."""
    # All panels leave the same room for captions, so that their pictures have the same height.
    caption_heights = [
        len(_title_lines(panel.title)) + len(_captions_below(panel, medium, height))
        for panel in page.panels
    ]
    picture_height = max(height - max(caption_heights, default=0), 1)

    drawn = {}
    for index, exhibit in enumerate(page.exhibits):
        if isinstance(exhibit, Chart):
            drawn[index] = chart_lines(exhibit, medium.palette, medium.width, height)
        elif isinstance(exhibit, Panel):
            picture = _fitted_picture(exhibit, page.largest_matrix, medium, picture_height)
            drawn[index] = _with_captions(exhibit, picture, medium, height)
    return drawn


def _with_captions(panel: Panel, picture: list[Line], medium: Medium, height: int) -> list[Line]:
    """Centre a panel's title, picture, bracketing and verdict, one under another."""
    above = _title_lines(panel.title[: medium.width])
    below = _captions_below(panel, medium, height)
    width = block_width([*above, *picture, *below])
    return [
        *(centred(line, width) for line in above),
        *centred_block(picture, width),
        *(centred(line, width) for line in below),
    ]


def _captions_below(panel: Panel, medium: Medium, height: int) -> list[Line]:
    """Return the bracketing and the verdict, for a panel that has `height` lines in all."""
    bracketing = []
    if panel.bracketed:
        scene = replace(panel.scene, palette=medium.palette)
        max_lines = 2 if height >= _LEAST_HEIGHT_FOR_TWO_BRACKET_LINES else 1
        bracketing = trimmed(bracket_lines(scene, medium.width, max_lines))
    return bracketing + _verdict_lines(panel, medium.palette)


# In a file


def file_lines(page: Page, medium: Medium) -> list[Line]:
    """Draw a whole page. Its exhibits go side by side if they fit, and else one under another."""
    exhibits = []
    for exhibit in page.exhibits:
        parts = exhibit_parts(exhibit, medium)
        exhibits.append([*parts.above, *parts.body, *parts.below])

    total_width = sum(block_width(lines) for lines in exhibits) + _LEAST_GAP * (len(exhibits) - 1)
    if len(exhibits) > 1 and total_width <= medium.width:
        middle = side_by_side(exhibits, _LEAST_GAP)
    else:
        middle = stacked(exhibits, gap=1)
    return [
        *_title_lines(page.title),
        *_file_blocks(page.above, medium),
        *middle,
        *_file_blocks(page.below, medium),
    ]


def _file_blocks(blocks: Sequence[Block], medium: Medium) -> list[Line]:
    """Draw blocks one under another, with a blank line before and after each formula."""
    lines: list[Line] = []
    for block in blocks:
        if isinstance(block, Formula):
            lines += [Line(), *medium.block(block), Line()]
        else:
            lines += medium.block(block)
    return lines


class ExhibitParts(NamedTuple):
    """An exhibit's lines in three parts, since only the middle one needs a fixed-width font."""

    above: list[Line]
    """A panel's title."""
    body: list[Line]
    """The picture, table or chart itself."""
    below: list[Line]
    """A panel's bracketing and verdict."""


def exhibit_parts(exhibit: Exhibit, medium: Medium, zoom: Zoom | None = None) -> ExhibitParts:
    """Draw an exhibit for a file. If a `zoom` is given, a matrix that is shown whole uses it."""
    if isinstance(exhibit, Table):
        return ExhibitParts([], medium.table(exhibit), [])
    if isinstance(exhibit, Chart):
        chart = chart_lines(exhibit, medium.palette, medium.width, _FILE_CHART_HEIGHT)
        return ExhibitParts([], trimmed(chart), [])
    return _panel_parts(exhibit, medium, zoom)


def _panel_parts(panel: Panel, medium: Medium, zoom: Zoom | None) -> ExhibitParts:
    scene = replace(panel.scene, palette=medium.palette, cursor=None)
    n = panel.n
    if n > LARGEST_N_SHOWN_WHOLE:
        picture = _fitted_picture(panel, n, medium, _FILE_PICTURE_HEIGHT)
    elif panel.is_tree:
        picture = whole_tree(scene).lines
    else:
        if zoom is None:
            zoom = _one_line_zoom(scene) if n <= _LARGEST_N_FOR_SQUARE_CELLS else CHARACTERS
        picture = grid_lines(scene, Viewport.whole(n, zoom))

    below = []
    if panel.bracketed:
        below.append(
            bracket_line(scene, medium.width) if n > LARGEST_N_SHOWN_WHOLE else bracket_line(scene)
        )
    below += _verdict_lines(panel, medium.palette)
    return ExhibitParts(_title_lines(panel.title), without_blank_lines(picture), below)


# For both layouts


def _fitted_picture(panel: Panel, largest_n: int, medium: Medium, height: int) -> list[Line]:
    """Draw a panel's tree or matrix to fit. `largest_n` is that of the page's largest matrix."""
    scene = replace(panel.scene, palette=medium.palette)
    if panel.is_tree:
        tree_height = min(height, _MOST_TREE_LINES_PER_ENTRY * panel.n)
        return trimmed(tree_picture(scene, medium.width, tree_height).lines)

    # The matrix is offered one line too many, which may let it have square cells. If the result
    # is too tall, the line of column numbers is dropped.
    zoom = _matrix_zoom(scene, largest_n, medium.width, height + 1)
    viewport = Viewport.of(panel.n, medium.width, height + 1, zoom, centre=Cell(1, 1))
    lines = without_blank_lines(grid_lines(scene, viewport))
    if len(lines) > height and height >= AXIS_LINES:
        lines = lines[1:]
    return trimmed(lines)


def _matrix_zoom(scene: Scene, largest_n: int, width: int, height: int) -> Zoom:
    """Choose a zoom at which the matrix fits, and which it can share with the others on its page.

    A small matrix shrinks to match the largest, but only until its cells are squares one line tall.
    """

    def scale(zoom: Zoom) -> float:
        return float(zoom.scale)

    n = scene.frame.permutation.n
    shared_zoom = max(zoom_to_fit(largest_n, width, height), _ONE_LINE_CELLS, key=scale)
    zoom = min(zoom_to_fit(n, width, height), shared_zoom, _LARGEST_CELLS, key=scale)
    has_room_for_wide_cells = 3 * n + _SMALL_MATRIX_AXES_WIDTH <= width
    if zoom == _ONE_LINE_CELLS and has_room_for_wide_cells:
        return _one_line_zoom(scene)
    return zoom


def _one_line_zoom(scene: Scene) -> Zoom:
    """Return cells one line tall: square, or three wide if the overlay has two-digit numbers."""
    if scene.overlay and 10 <= scene.overlay.most <= 99:
        return _ONE_LINE_CELLS._replace(width=3)
    return _ONE_LINE_CELLS


def _title_lines(title: str) -> list[Line]:
    """Return a title as one bold line, or no lines if it is empty."""
    return [[Segment(title, ink(bold=True))]] if title else []


def _verdict_lines(panel: Panel, palette: Palette) -> list[Line]:
    """Return a panel's verdict as one coloured line, or no lines if it has none."""
    if not panel.verdict:
        return []
    colour = palette.good if panel.verdict.startswith("✓") else palette.warning
    return [[Segment(panel.verdict, ink(colour, bold=True))]]
