"""The matrix with its axes. Heavy rules mark the tile of the last or the chosen merge."""

from collections.abc import Iterator

from bootperc.characters.cell_lines import cell_lines
from bootperc.characters.lines import CharGrid, Ink, Line, Segment, ink
from bootperc.characters.viewport import Viewport
from bootperc.pages.scene import Scene, View, component_at


def grid_lines(scene: Scene, viewport: Viewport) -> list[Line]:
    """The visible part of the matrix, placed where the viewport says."""
    if viewport.zoom.is_pixels:
        from bootperc.characters.pixels import pixel_lines

        body = pixel_lines(scene, viewport)
    else:
        body = cell_lines(scene, viewport)
    numbers, rule, components, values = _column_axes(scene, viewport)
    rows = [side + line for side, line in zip(_row_axis(scene, viewport), body, strict=True)]
    if viewport.heights:
        _add_heights(scene, viewport, numbers, rows)
    blank: list[Line] = [[]] * (viewport.rows.offset - 2)
    return [*blank, numbers, rule, *rows, components, values]


def _add_heights(scene: Scene, viewport: Viewport, numbers: Line, rows: list[Line]) -> None:
    """Rows count from the top, as in a matrix, but a seed's value is its height."""
    n, palette, halves = scene.frame.permutation.n, scene.palette, viewport.zoom.halves
    numbers.append(Segment("π".rjust(viewport.heights), ink(palette.muted)))
    for at, row in enumerate(viewport.rows.cells):
        hue = palette.hue(scene.tile_of_row(row))
        height = Segment(str(n + 1 - row).rjust(viewport.heights), ink(hue, bold=True))
        rows[at * halves // 2 + halves // 4].append(height)


def _marked_units(scene: Scene, viewport: Viewport) -> tuple[range, range]:
    square = scene.picked or (scene.marked.tile.rectangle if scene.marked else None)
    if square is None or scene.view is not View.TILES:
        return range(0), range(0)
    top, left, bottom, right = square
    return viewport.rows.units_of(top, bottom), viewport.cols.units_of(left, right)


def _heavy_ink(scene: Scene) -> Ink:
    return ink(scene.colour(scene.marked) if scene.marked else scene.palette.accent)


def _ticks(cells: range, room: float, need: int) -> Iterator[int]:
    """Round numbers whose labels, each `need` long, do not collide when a cell has `room`."""
    steps = (digit * 10**power for power in range(8) for digit in (1, 2, 5))
    step = next(step for step in steps if step * room >= need)
    return iter(range(-(-cells.start // step) * step, cells.stop, step))


def _row_axis(scene: Scene, viewport: Viewport) -> Iterator[Line]:
    rows, zoom, palette = viewport.rows, viewport.zoom, scene.palette
    width = viewport.cols.offset - 1
    labels = {
        rows.unit_of(row) * zoom.halves // 2 + zoom.halves // 4: row
        for row in _ticks(rows.cells, zoom.halves / 2 / zoom.block, 3 if zoom.is_pixels else 1)
    }
    units = _marked_units(scene, viewport)[0]
    marked = range(units.start * zoom.halves // 2, (units.stop * zoom.halves + 1) // 2)
    light = Segment("│", ink(palette.tint(palette.muted, 0.5)))
    heavy = Segment("┃", _heavy_ink(scene))
    for y in range((rows.count * zoom.halves + 1) // 2):
        label = Segment(str(labels.get(y, "")).rjust(width), ink(palette.muted))
        yield [label, heavy if units and y in marked else light]


def _column_axes(scene: Scene, viewport: Viewport) -> list[Line]:
    cols, zoom, palette = viewport.cols, viewport.zoom, scene.palette
    permutation, width = scene.frame.permutation, zoom.width
    left, length = cols.offset, cols.count * width
    chars, muted = CharGrid(left + length, 4), ink(palette.muted)
    digits = len(str(permutation.n))

    def start(col: int, text: str) -> int:
        return (
            left
            + cols.unit_of(col) * width
            + max(width - len(text), 0) // 2
            - (len(text) // 2 if width == 1 else 0)
        )

    for col in _ticks(cols.cells, float(width / zoom.block), digits + (1 if width > 1 else 3)):
        chars.put(min(start(col, str(col)), chars.width - len(str(col))), 0, str(col), muted)
    chars.put(left - 1, 1, "┌" + "─" * length, ink(palette.tint(palette.muted, 0.5)))
    if units := _marked_units(scene, viewport)[1]:
        heavy = "━" * (len(units) * width)
        chars.put(left + units.start * width, 1, heavy, _heavy_ink(scene))
    if scene.shows_components:
        for component in dict.fromkeys(component_at(permutation, col) for col in cols.edges[:-1]):
            first, last = cols.unit_of(component[0]), cols.unit_of(component[-1])
            x, stop = first * width, (last + 1) * width - (width > 1)
            shown = range(max(x, 0), min(stop, length))
            if stop - x > 1 or zoom.block == 1:
                chars.put(
                    left + shown.start, 2, brace(stop - x, shown.start - x, len(shown)), muted
                )
    if width > digits:
        chars.put(left - 2, 3, "π", muted)
        for col in cols.cells:
            meld = scene.frame.merging.meld_at(col, scene.frame.merges)
            value = str(permutation(col))
            chars.put(start(col, value), 3, value, ink(palette.hue(meld), bold=True))
    return chars.lines()


def brace(length: int, start: int = 0, shown: int | None = None) -> str:
    """The mark under a component, or a part of it."""
    if length == 1:
        return "╵"
    ends = {0: "╰", length - 1: "╯"}
    return "".join(
        ends.get(x, "─") for x in range(start, length if shown is None else start + shown)
    )
