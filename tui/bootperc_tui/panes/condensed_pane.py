"""The condensed matrix, which stands beside the final tiles of a permutation that is not full."""

from bootperc import Cell
from bootperc.characters.grid import grid_lines
from bootperc.characters.lines import Line, Segment, centred, ink, keyed
from bootperc.characters.viewport import Viewport, Zoom, fitted, margin
from bootperc.pages import wording
from bootperc.pages.scene import Scene


def condensed_width(n: int, condensed: int, width: int, height: int) -> int:
    """The share of a pane's width that shrinks the main matrix least."""
    most = width * 2 // 5
    sides = (max(cell * condensed + margin(condensed) + 2, 11) for cell in (4, 2))
    fitting = (side for side in sides if side <= most)
    return max(fitting, key=lambda side: fitted(n, width - side, height).scale, default=most)


def condensed_lines(scene: Scene, width: int, height: int) -> list[Line]:
    """Exactly `height` lines, with the picture in the middle."""
    permutation = scene.frame.permutation
    zoom = min(fitted(permutation.n, width - 1, height - 4), Zoom.cells(2), key=lambda z: z.scale)
    rows = min(permutation.n * zoom.halves // 2 + 5, height - 4, width // 2 + 5)
    viewport = Viewport.of(permutation.n, width - 1, rows, zoom, Cell(1, 1))
    name = wording.short_permutation(permutation, width - 2)
    lines = [
        centred([Segment("condensed", ink(bold=True))], width),
        centred([Segment(name, ink(scene.palette.muted))], width),
        *([Segment(" "), *line] for line in grid_lines(scene, viewport)),
        centred(keyed("`d` loads it", scene.palette), width),
    ]
    blank: list[Line] = [[]] * height
    return [*blank[: max(height - len(lines), 0) // 2], *lines, *blank][:height]
