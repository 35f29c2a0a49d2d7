"""The line under the matrix that says what its marks and colours mean."""

from typing import NamedTuple

from bootperc.characters.lines import Line, Segment, ink, plain
from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.pages.cell_styles import ATTACKED_KING, CAUSE, KING, LEGEND, SHADES
from bootperc.pages.scene import Scene, View

_SCALE_LENGTH = 8
"""The characters in an overlay's colour scale: two for each of the four `SHADES`."""
_NARROW_WIDTH = 50
"""Up to this width, the entries stand closer together."""


class _Entry(NamedTuple):
    """One mark of the grid, in its colour, and what it means."""

    mark: str
    colour: str
    meaning: str


def grid_legend(scene: Scene, width: int, in_blocks: bool = False) -> Line:
    """Return the legend for a scene, leaving out any entry that does not fit the width.

    `in_blocks` says that the grid is zoomed out so far that it is drawn in blocks and dots, and
    not with a mark for each cell.
    """
    if scene.overlay and not scene.cause:
        return _colour_scale(scene, scene.overlay.least, scene.overlay.most)

    entries = _entries(scene, in_blocks)
    if scene.witness and scene.view is View.TILES:
        # A witness is shown only when the run has finished, and then no cell is mutable.
        others = [entry for entry in entries if entry.mark != MUTABLE]
        entries = [_Entry(WITNESS, scene.palette.warning, "witness"), *others]

    muted = ink(scene.palette.muted)
    separator = "   " if width > _NARROW_WIDTH else "  "
    line: Line = []
    for entry in entries:
        mark = separator + entry.mark if line else entry.mark
        longer = [*line, Segment(mark, ink(entry.colour)), Segment(f" {entry.meaning}", muted)]
        if len(plain(longer)) <= width:
            line = longer
    return line


def _colour_scale(scene: Scene, least: int, most: int) -> Line:
    """Return the scale of an overlay, as in "round 1 ████████ 12"."""
    palette = scene.palette
    muted = ink(palette.muted)
    if not most:
        return [Segment("no cell ever mutates", muted)]

    line = [Segment(f"{scene.view} {least:,} ", muted)]
    for index in range(_SCALE_LENGTH):
        # With few colours, textures tell the values apart.
        block = SHADES[index // 2] if palette.flat else "█"
        colour = palette.ramp(index / (_SCALE_LENGTH - 1))
        line.append(Segment(block, ink(colour)))
    line.append(Segment(f" {most:,}", muted))
    return line


def _entries(scene: Scene, in_blocks: bool) -> list[_Entry]:
    """Return the marks that matter in this scene, the most important first."""
    palette = scene.palette
    tile_colour = palette.tiles[0]
    if scene.view is View.KINGS:
        return [
            _Entry("⣿" if in_blocks else KING, tile_colour, "safe"),
            _Entry("█" if in_blocks else ATTACKED_KING, palette.warning, "attacks a neighbour"),
        ]
    if scene.cause:
        return [_Entry("█" if in_blocks else CAUSE, palette.accent, "the cause of the cell")]
    if scene.pair:
        return [
            _Entry(MUTABLE, palette.accent, "tiles touch"),
            _Entry("━┃", palette.accent, "the chosen pair"),
        ]
    if in_blocks:
        return [_Entry("⣿", palette.loose, "sparse"), _Entry("▒█", tile_colour, "denser")]
    colours = {
        SEED: palette.foreground,
        ONE: tile_colour,
        NEW: tile_colour,
        MUTABLE: palette.accent,
        EMPTY: palette.muted,
    }
    return [_Entry(mark, colour, LEGEND[mark]) for mark, colour in colours.items()]
