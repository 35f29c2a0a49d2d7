"""Draws the matrix with its axes.

      1 2 3  π     the column numbers
     ┌━━━━──       the top rule
    1│· + ●  3     the row numbers, the left rule, the cells, and the value of each row's seed
    2┃● ◆ +  2
    3┃◆ ● ·  1
      ╰─╯ ╵        a brace under each component, or under what the text names
    π 2 1 3        the value of each column's seed

In the view by tiles, the rules are heavy beside the tile of the proposed, selected or last merge.
The cells come from `cell_lines`, or from `pixels` when the matrix is zoomed out. A *unit* is one
cell, or one block of cells when zoomed out: see `viewport`.
"""

from collections.abc import Iterator

from bootperc.characters.cell_lines import cell_lines
from bootperc.characters.lines import CharGrid, Ink, Line, Segment, ink
from bootperc.characters.viewport import AXIS_LINES, LINES_ABOVE_CELLS, Viewport
from bootperc.geometry import Rectangle
from bootperc.pages.annotations import Brace
from bootperc.pages.scene import Scene, View, component_at

# The column axes are drawn together, on these lines of one canvas. The cells then go in the middle.
_NUMBERS_Y = 0
_RULE_Y = 1
_BRACES_Y = 2
_VALUES_Y = 3


def grid_lines(scene: Scene, viewport: Viewport) -> list[Line]:
    """Draw the visible part of the matrix and its axes, placed where the viewport says."""
    if viewport.zoom.is_pixels:
        from bootperc.characters.pixels import pixel_lines  # it loads NumPy

        cells = pixel_lines(scene, viewport)
    else:
        cells = cell_lines(scene, viewport)
    numbers, rule, braces, values = _column_axes(scene, viewport)
    rows = [axis + line for axis, line in zip(_row_axis(scene, viewport), cells, strict=True)]
    if viewport.row_values_width:
        _append_row_values(scene, viewport, numbers, rows)
    top_margin: list[Line] = [[]] * (viewport.rows.offset - LINES_ABOVE_CELLS)
    return [*top_margin, numbers, rule, *rows, braces, values]


def _append_row_values(scene: Scene, viewport: Viewport, heading: Line, rows: list[Line]) -> None:
    """Write the value of each row's seed at the row's right end, and a π above them.

    They are worth showing because rows count from the top, but values from the bottom.
    """
    n = scene.frame.permutation.n
    palette = scene.palette
    width = viewport.row_values_width
    heading.append(Segment("π".rjust(width), ink(palette.muted)))
    for unit, row in enumerate(viewport.rows.cells):
        hue = palette.hue(scene.tile_of_row(row))
        value = Segment(str(n + 1 - row).rjust(width), ink(hue, bold=True))
        rows[viewport.zoom.middle_line(unit)].append(value)


def _marked_square(scene: Scene) -> Rectangle | None:
    """Return the square beside which the rules are heavy, if any."""
    if scene.view is not View.TILES:
        return None
    if scene.picked:
        return scene.picked
    return scene.marked.tile.rectangle if scene.marked else None


def _light_rule_ink(scene: Scene) -> Ink:
    return ink(scene.palette.tint(scene.palette.muted, 0.5))


def _heavy_rule_ink(scene: Scene) -> Ink:
    return ink(scene.colour(scene.marked) if scene.marked else scene.palette.accent)


def _ticks(cells: range, room_per_cell: float, room_per_label: int) -> range:
    """Return the rows or columns to number: round numbers, far enough apart not to collide."""
    round_steps = (digit * 10**power for power in range(8) for digit in (1, 2, 5))
    step = next(step for step in round_steps if step * room_per_cell >= room_per_label)
    first_multiple = (cells.start + step - 1) // step * step
    return range(first_multiple, cells.stop, step)


def _row_axis(scene: Scene, viewport: Viewport) -> Iterator[Line]:
    """For each line of cells, yield its row number (or blanks) and its piece of the left rule."""
    rows = viewport.rows
    zoom = viewport.zoom
    lines_per_unit = zoom.half_lines / 2
    lines_per_row = lines_per_unit / zoom.block  # a unit holds `block` rows of the matrix
    lines_per_label = 3 if zoom.is_pixels else 1
    row_at_line = {
        zoom.middle_line(rows.unit_of(row)): row
        for row in _ticks(rows.cells, lines_per_row, lines_per_label)
    }

    square = _marked_square(scene)
    marked_units = rows.units_of(square.top, square.bottom) if square else range(0)
    marked_lines = zoom.lines_of(marked_units)

    label_width = viewport.cols.offset - 1
    muted = ink(scene.palette.muted)
    light_rule = Segment("│", _light_rule_ink(scene))
    heavy_rule = Segment("┃", _heavy_rule_ink(scene))
    for y in zoom.lines_of(range(rows.count)):
        label = Segment(str(row_at_line.get(y, "")).rjust(label_width), muted)
        yield [label, heavy_rule if y in marked_lines else light_rule]


def _column_axes(scene: Scene, viewport: Viewport) -> list[Line]:
    """Return the lines of column numbers, the top rule, the braces and the columns' values."""
    cols = viewport.cols
    canvas = CharGrid(cols.offset + cols.count * viewport.zoom.width, AXIS_LINES)
    digits = len(str(scene.frame.permutation.n))
    _draw_column_numbers(canvas, scene, viewport, digits)
    _draw_top_rule(canvas, scene, viewport)
    if scene.shows_components:
        _draw_braces(canvas, scene, viewport)
    for named in scene.braces:
        _draw_named_brace(canvas, scene, viewport, named)
    if viewport.zoom.width > digits:
        _draw_column_values(canvas, scene, viewport)
    return canvas.lines()


def _centred_x(viewport: Viewport, col: int, text: str) -> int:
    """Return the x at which a text must start, to be centred on a column."""
    unit_width = viewport.zoom.width
    unit_x = viewport.cols.offset + viewport.cols.unit_of(col) * unit_width
    if unit_width == 1:
        return unit_x - len(text) // 2
    return unit_x + max(unit_width - len(text), 0) // 2


def _draw_column_numbers(canvas: CharGrid, scene: Scene, viewport: Viewport, digits: int) -> None:
    zoom = viewport.zoom
    muted = ink(scene.palette.muted)
    space_between = 1 if zoom.width > 1 else 3
    for col in _ticks(viewport.cols.cells, float(zoom.width / zoom.block), digits + space_between):
        text = str(col)
        x = min(_centred_x(viewport, col, text), canvas.width - len(text))
        canvas.put(x, _NUMBERS_Y, text, muted)


def _draw_top_rule(canvas: CharGrid, scene: Scene, viewport: Viewport) -> None:
    cols = viewport.cols
    unit_width = viewport.zoom.width
    light_rule = "┌" + "─" * (cols.count * unit_width)
    canvas.put(cols.offset - 1, _RULE_Y, light_rule, _light_rule_ink(scene))
    if square := _marked_square(scene):
        units = cols.units_of(square.left, square.right)
        x = cols.offset + units.start * unit_width
        canvas.put(x, _RULE_Y, "━" * (len(units) * unit_width), _heavy_rule_ink(scene))


def _draw_braces(canvas: CharGrid, scene: Scene, viewport: Viewport) -> None:
    """Draw a brace under each component that holds the first column of a visible unit."""
    permutation = scene.frame.permutation
    cols = viewport.cols
    unit_width = viewport.zoom.width
    gutter = 1 if unit_width > 1 else 0
    muted = ink(scene.palette.muted)

    # A dict, to drop the repeats but keep the order.
    components = dict.fromkeys(component_at(permutation, col) for col in cols.edges[:-1])
    for component in components:
        # These count from the first visible character, so they may lie off the screen.
        start = cols.unit_of(component[0]) * unit_width
        stop = (cols.unit_of(component[-1]) + 1) * unit_width - gutter
        if stop - start <= 1 and viewport.zoom.block != 1:
            continue  # one character of a zoomed-out matrix may hold many components
        visible_start = max(start, 0)
        visible_stop = min(stop, cols.count * unit_width)
        text = brace(stop - start, part=range(visible_start - start, visible_stop - start))
        canvas.put(cols.offset + visible_start, _BRACES_Y, text, muted)


def _draw_named_brace(canvas: CharGrid, scene: Scene, viewport: Viewport, named: Brace) -> None:
    cols = viewport.cols
    unit_width = viewport.zoom.width
    gutter = 1 if unit_width > 1 else 0
    units = cols.units_of(named.first, named.last)
    if units:
        text = labelled_brace(len(units) * unit_width - gutter, named.text)
        x = cols.offset + units.start * unit_width
        canvas.put(x, _BRACES_Y, text, ink(scene.palette.accent, bold=True))


def _draw_column_values(canvas: CharGrid, scene: Scene, viewport: Viewport) -> None:
    frame = scene.frame
    palette = scene.palette
    canvas.put(viewport.cols.offset - 2, _VALUES_Y, "π", ink(palette.muted))
    for col in viewport.cols.cells:
        hue = palette.hue(frame.merging.meld_at(col, frame.merges))
        text = scene.entry_text(col)
        canvas.put(_centred_x(viewport, col, text), _VALUES_Y, text, ink(hue, bold=True))


def brace(length: int, part: range | None = None) -> str:
    """Return the brace that goes under a component, or only its characters at the indexes `part`.

    A brace can be millions of characters long, so only the part that is wanted is ever built.

    >>> brace(5), brace(5, part=range(2, 5)), brace(1)
    ('╰───╯', '──╯', '╵')
    """
    if length == 1:
        return "╵"
    if part is None:
        part = range(length)
    ends = {0: "╰", length - 1: "╯"}
    return "".join(ends.get(index, "─") for index in part)


def labelled_brace(length: int, label: str) -> str:
    """Return a brace with a label in its middle, or the label alone if there is no more room.

    >>> labelled_brace(7, "X"), labelled_brace(3, "n−k")
    ('╰──X──╯', 'n−k')
    """
    if not label:
        return brace(length)
    if length < len(label) + 2:
        return label.center(length)
    return f"╰{label.center(length - 2, '─')}╯"
