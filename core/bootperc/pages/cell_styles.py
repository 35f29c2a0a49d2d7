"""How each cell looks. A row is a few runs of like cells, however long it is."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.geometry import Cell
from bootperc.merging import Meld
from bootperc.pages.marks import Mark
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene, View, component_at
from bootperc.permutation import Permutation

if TYPE_CHECKING:
    from bootperc.pages.overlay import Overlay

CAUSE, KING, ATTACKED_KING = "*", "♔", "♚!"
LEGEND = {SEED: "seed", ONE: "one", NEW: "new", MUTABLE: "mutable", EMPTY: "empty"}
SHADES = "░▒▓█"


class CellStyle(NamedTuple):
    """A mark in `colour` on a `fill`, with `texture` around it in a large cell.

    A flat palette has no fills. Its ones are `solid`: their colour, in reverse video.
    """

    mark: str
    colour: str
    fill: str | None = None
    texture: str = " "
    solid: bool = False
    cursor: bool = False


@lru_cache(maxsize=1024)
def look(palette: Palette, mark: str, hue: str, strength: float = 1) -> CellStyle:
    """A cell of one kind. A strength below 1 dims it, and above 1 lights an empty one."""
    if palette.flat:
        if strength < 1 or (mark == EMPTY and strength < 3):
            return CellStyle(mark, palette.muted)
        colour = palette.foreground if mark == SEED else hue
        texture = "░" if mark in (NEW, EMPTY) else " "
        return CellStyle(mark, colour, None, texture, solid=mark not in (MUTABLE, EMPTY))
    fill, colour = {
        SEED: (1, palette.background),
        WITNESS: (1, palette.background),
        NEW: (0.66, palette.background),
        CAUSE: (0.66, palette.background),
        ONE: (0.34, palette.tint(hue, 0.85)),
        MUTABLE: (0.17, hue),
        EMPTY: (0.05, palette.tint(hue, 0.4)),
    }[mark]
    if strength < 1:
        colour = palette.tint(hue, 0.7 if fill == 1 else 0.45)
    return CellStyle(mark, colour, palette.tint(hue, min(fill * strength, 1)))


def row_runs(
    scene: Scene, rows: range, cols: range, room: int = 1
) -> Iterator[Iterator[tuple[range, CellStyle]]]:
    """For each row, some columns as runs that look alike. A cell has `room` for so many digits."""
    for at, row in enumerate(rows):
        if scene.view is View.KINGS:
            look_at, edges = _chess_row(scene, row), [*cols]
        elif scene.overlay and not scene.cause:
            values = dict(zip(cols, _visible(scene.overlay, rows, cols)[at], strict=True))
            look_at, edges = _overlay_row(scene, row, values, room), [*cols]
        else:
            look_at, edges = _tile_row(scene, row)
        yield _runs(scene, row, cols, look_at, edges)


@lru_cache(maxsize=2)
def _visible(overlay: "Overlay", rows: range, cols: range) -> list[list[int | None]]:
    return overlay.table(rows, cols)


def _runs(
    scene: Scene, row: int, cols: range, look_at: Callable[[int], CellStyle], edges: list[int]
) -> Iterator[tuple[range, CellStyle]]:
    cursor = scene.cursor.col if scene.cursor and scene.cursor.row == row else -1
    inside = {edge for edge in (*edges, cursor, cursor + 1) if edge in cols}
    for start, stop in pairwise(sorted({cols.start, cols.stop, *inside})):
        found = look_at(start)
        yield range(start, stop), found._replace(cursor=True) if start == cursor else found


def _tile_row(scene: Scene, row: int) -> tuple[Callable[[int], CellStyle], list[int]]:
    frame, palette = scene.frame, scene.palette
    now = frame.configuration
    ones, old, seed = now.row(row), frame.previous.row(row), now.seed_col(row)
    meld = scene.tile_of_row(row)
    tile, hue = range(meld.first, meld.last + 1), palette.hue(meld)
    component = component_at(frame.permutation, seed) if scene.shows_components else range(0)
    lit = range(0)
    if scene.cause:
        lit = scene.cause.configuration.row(row)
    elif scene.lit:
        met = (range(box.left, box.right + 1) for box in scene.lit if box.top <= row <= box.bottom)
        lit = next(met, lit)
    elif (box := scene.picked) and box.top <= row <= box.bottom:
        lit = range(box.left, box.right + 1)
    offered = _with_partners(scene, meld) if scene.pair else range(0)
    beside = () if Mark.MUTABLE in scene.hidden else (ones.start - 1, ones.stop)
    spotlight = bool(scene.cause or scene.lit or (scene.selected and not scene.cursor))

    def look_at(col: int) -> CellStyle:
        strength = 0.4 if spotlight and col not in lit else 1
        if col == seed:
            if Cell(row, col) in scene.witness:
                return look(palette, WITNESS, palette.warning, strength)
            return look(palette, SEED, hue, strength)
        if scene.cause and col in lit:
            return look(palette, CAUSE, palette.accent)
        if col in ones:
            return look(
                palette, ONE if col in old else NEW, hue if col in tile else palette.loose, strength
            )
        is_mutable = col in beside and now.is_mutable((row, col))
        if col in offered:  # each mark's own strength, scaled to the same two fills
            mark, faint, strong = (MUTABLE, 1, 2.6) if is_mutable else (EMPTY, 2.9, 8.8)
            found = look(palette, mark, palette.accent, strong if col in lit else faint)
            return found._replace(solid=palette.flat and col in lit)
        if is_mutable:
            return look(palette, MUTABLE, palette.accent, strength)
        return look(palette, EMPTY, palette.foreground, 4 if col in lit else 1 + (col in component))

    edges = [seed, seed + 1, ones.start - 1, ones.stop + 1]
    for span in (ones, old, tile, component, lit, offered):
        edges += span.start, span.stop
    return look_at, edges


def _with_partners(scene: Scene, meld: Meld) -> range:
    """The columns of a standing meld, and of those that it can merge with."""
    at = partial(scene.frame.merging.meld_at, merges=scene.frame.merges)
    first = at(meld.first - 1).first if scene.can_close(meld.first - 1) else meld.first
    last = at(meld.last + 1).last if scene.can_close(meld.last) else meld.last
    return range(first, last + 1)


def _overlay_row(
    scene: Scene, row: int, values: dict[int, int | None], room: int
) -> Callable[[int], CellStyle]:
    palette, overlay = scene.palette, scene.overlay
    assert overlay
    numbered = len(str(overlay.most)) <= room

    def look_at(col: int) -> CellStyle:
        is_lit = any(box.holds((row, col)) for box in scene.lit)
        value, is_dim = values[col], scene.lit and not is_lit
        if not value:
            return look(
                palette, EMPTY if value is None else SEED, palette.foreground, 0.4 if is_dim else 1
            )
        fraction = overlay.fraction(value)
        colour, shade = palette.ramp(fraction), SHADES[min(int(fraction * 4), 3)]
        mark = str(value) if numbered else shade if palette.flat else " "
        if palette.flat:
            return CellStyle(
                mark, colour, None, " " if numbered else shade, solid=numbered and is_lit
            )
        if is_dim:
            return CellStyle(mark, palette.muted, palette.tint(colour, 0.25))
        return CellStyle(mark, "#ffffff" if fraction < 0.5 else "#000000", colour)

    return look_at


def is_attacked(permutation: Permutation, col: int) -> bool:
    return permutation.attacks(col - 1) or permutation.attacks(col)


def _chess_row(scene: Scene, row: int) -> Callable[[int], CellStyle]:
    palette, permutation = scene.palette, scene.frame.permutation
    seed = scene.frame.configuration.seed_col(row)

    def look_at(col: int) -> CellStyle:
        dark = (permutation.n - row + col) % 2
        if col != seed:
            if palette.flat:
                return CellStyle(" ░"[dark], palette.muted, None, " ░"[dark])
            return CellStyle(" ", palette.muted, palette.tint(palette.loose, 0.14 if dark else 0.3))
        attacked = is_attacked(permutation, col)
        mark, hue = (ATTACKED_KING, palette.warning) if attacked else (KING, palette.tiles[0])
        if palette.flat:
            return CellStyle(mark, hue, None, "░" if attacked else " ", solid=True)
        return CellStyle(mark, palette.background, hue)

    return look_at
