"""The line that says what the grid's marks and colours mean."""

from bootperc.characters.lines import Line, Segment, ink, plain
from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.pages.cell_styles import ATTACKED_KING, CAUSE, KING, LEGEND, SHADES
from bootperc.pages.scene import Scene, View


def grid_legend(scene: Scene, width: int, in_blocks: bool = False) -> Line:
    """As much of the legend as fits. `in_blocks` says that the grid is zoomed far out."""
    palette, muted = scene.palette, ink(scene.palette.muted)
    if scene.overlay and not scene.cause:
        if not scene.overlay.most:
            return [Segment("no cell ever mutates", muted)]
        ramp = [
            Segment(SHADES[at // 2] if palette.flat else "█", ink(palette.ramp(at / 7)))
            for at in range(8)
        ]
        most = f" {scene.overlay.most:,}"
        return [
            Segment(f"{scene.view} {scene.overlay.least:,} ", muted),
            *ramp,
            Segment(most, muted),
        ]
    hue, seed = palette.tiles[0], (SEED, palette.foreground, LEGEND[SEED])
    if scene.view is View.KINGS:
        safe, attacked = ("⣿", "█") if in_blocks else (KING, ATTACKED_KING)
        items = [
            (safe, hue, "safe"),
            (attacked, palette.warning, "attacks a neighbour"),
        ]
    elif scene.cause:
        items = [(("█" if in_blocks else CAUSE), palette.accent, "the cause of the cell")]
    elif scene.pair:
        items = [
            (MUTABLE, palette.accent, "tiles touch"),
            ("━┃", palette.accent, "the chosen pair"),
        ]
    elif in_blocks:
        items = [("⣿", palette.loose, "sparse"), ("▒█", hue, "denser")]
    else:
        colours = {ONE: hue, NEW: hue, MUTABLE: palette.accent, EMPTY: palette.muted}
        items = [seed, *((mark, colour, LEGEND[mark]) for mark, colour in colours.items())]
    if scene.witness and scene.view is View.TILES:
        items = [
            (WITNESS, palette.warning, "witness"),
            *(item for item in items if item[0] != MUTABLE),
        ]
    line: Line = []
    between = "   " if width > 50 else "  "
    for mark, colour, meaning in items:
        more = [Segment(between * bool(line) + mark, ink(colour)), Segment(f" {meaning}", muted)]
        if len(plain(line + more)) <= width:
            line += more
    return line
