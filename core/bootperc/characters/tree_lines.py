"""The binary tree, top down, with its leaves in the permutation's order."""

import math
from typing import NamedTuple

from bootperc.characters.grid import brace
from bootperc.characters.lines import CharGrid, Line, chip, ink
from bootperc.configuration import MUTABLE
from bootperc.merging import Meld
from bootperc.pages.folding import Outline, label, outline
from bootperc.pages.scene import Scene, component_at

RISING, FALLING, BREACH = "↗", "↘", "✗"
# Left corner, right corner, across, down. Rising is round and falling square, as the brackets.
_STROKES = {
    (True, True): "╭╮─│",
    (False, True): "┌┐─│",
    (True, False): "╭╮╌╎",
    (False, False): "┌┐╌╎",
}
_HEAVY, _SPINE = "┏┓━┃", "╔╗═║"


class TreePicture(NamedTuple):
    """The drawn lines, and where each visible meld stands in them."""

    lines: list[Line]
    places: dict[Meld, tuple[int, int]]
    gaps: dict[tuple[int, int], int]
    """The gap that each place between two leaves stands for."""

    def meld_near(self, x: int, y: int) -> Meld:
        return min(
            self.places, key=lambda m: abs(self.places[m][0] - x) + 2 * abs(self.places[m][1] - y)
        )


def whole_tree(scene: Scene) -> TreePicture:
    """The tree at whatever size it needs."""
    n = scene.frame.permutation.n
    places = _positions(outline(scene.focus, math.inf, math.inf), 3 if n < 10 else 1)
    levels = max(y for _, y in places.values())
    width = max(x + len(label(meld)) // 2 + 1 for meld, (x, y) in places.items() if not y)
    return tree_picture(scene, width, levels + 2)


def tree_picture(scene: Scene, width: int, height: int) -> TreePicture:
    """As much of the tree as fits around the scene's focus."""
    palette, permutation = scene.palette, scene.frame.permutation
    shown = (
        outline(scene.focus, width, height - 1, scene.folded) if permutation.n <= width else None
    )
    if shown is None or shown.before or shown.after:
        shown = outline(scene.focus, width, height - 2, scene.folded)
    chars, top = CharGrid(width, height), int(bool(shown.before or shown.after))
    if top:
        chars.put(0, 0, _left_out(shown, width).center(width), ink(palette.muted))

    leaves = [meld for meld, _ in shown.walk() if meld not in shown.opened]
    letters = sum(len(label(leaf)) for leaf in leaves)
    gap = min(max((width - letters) // max(len(leaves) - 1, 1), 1), 7)
    gap -= gap > 1 and gap % 2 == 0  # an odd gap centres a parent over two digits
    margin = max(width - letters - gap * (len(leaves) - 1), 0) // 2
    places = _positions(shown, gap)
    levels = max(y for _, y in places.values())
    braces = scene.shows_components and top + levels + 2 <= height
    room = height - top - braces - 1
    stride = min(max(room // max(levels, 1), 1), 5)
    floor = top + (room + levels * stride) // 2
    places = {meld: (margin + x, floor - y * stride) for meld, (x, y) in places.items()}

    for meld, children in shown.opened.items():
        _branch(chars, scene, meld, [places[m] for m in (meld, *children)])
    spans: dict[range, list[int]] = {}
    gaps: dict[tuple[int, int], int] = {}
    for leaf in leaves:
        text = label(leaf)
        x = places[leaf][0] - (len(text) - 1) // 2
        parent = leaf.parent
        joined = leaf.size == 1 and parent is not None and scene.is_done(parent)
        colour = scene.colour(parent if joined and parent else leaf)
        chosen = scene.is_picked(leaf)
        chars.put(
            x, floor, text, chip(palette, palette.accent) if chosen else ink(colour, bold=True)
        )
        if scene.offers and leaf is not leaves[-1]:
            middle = x + len(text) + gap // 2
            gaps |= {(middle + off, floor): leaf.last for off in range(-(gap // 3), gap // 3 + 1)}
            if scene.can_close(leaf.last):
                is_next = scene.pair and scene.pair[0].last == leaf.last
                chars.put(
                    middle,
                    floor,
                    MUTABLE,
                    chip(palette, palette.accent) if is_next else ink(palette.accent),
                )
        if leaf.last in (component := component_at(permutation, leaf.first)):
            spans.setdefault(component, [x, x])[1] = x + len(text)
    for component, (start, stop) in spans.items() if braces else ():
        if shown.tops[0].first <= component[0] and component[-1] <= shown.tops[-1].last:
            chars.put(start, floor + 1, brace(stop - start), ink(palette.muted))
    return TreePicture(chars.lines(), places, gaps)


def _branch(chars: CharGrid, scene: Scene, meld: Meld, places: list[tuple[int, int]]) -> None:
    (x, y), (ax, ay), (bx, by) = places
    palette, done, rising = scene.palette, scene.is_done(meld), bool(meld.rising)
    marked = (meld == scene.marked or scene.is_picked(meld)) and not scene.judged
    colour = palette.accent if scene.is_picked(meld) else scene.colour(meld)
    node = RISING if rising else FALLING
    if scene.is_breach(meld):
        colour, marked, node = palette.warning, True, BREACH
    right = _HEAVY if marked else _STROKES[rising, done]
    left = _SPINE if not marked and scene.is_spine(meld) else right
    style = ink(colour if done or marked else palette.tint(colour, 0.6))
    chars.put(ax, y, left[0] + left[2] * (x - ax - 1), style)
    chars.put(x + 1, y, right[2] * (bx - x - 1) + right[1], style)
    if x - ax > 1:
        node = f"({node})" if rising else f"[{node}]"
    chars.put(x - len(node) // 2, y, node, chip(palette, colour) if done or marked else ink(colour))
    for strokes, child_x, child_y in ((left, ax, ay), (right, bx, by)):
        for row in range(y + 1, child_y):
            chars.put(child_x, row, strokes[3], style)


def _left_out(shown: Outline, width: int) -> str:
    counts = {"left": shown.before, "above": shown.tops[0].depth, "right": shown.after}
    text = " · ".join(f"{number:,} {where}" for where, number in counts.items() if number)
    arrows = " ".join(
        f"{arrow}{number}" for arrow, number in zip("←↑→", counts.values(), strict=True) if number
    )
    return next((form for form in (f"folded: {text}", text) if len(form) <= width), arrows)


def _positions(shown: Outline, gap: int) -> dict[Meld, tuple[int, int]]:
    """Each visible meld's column and its height above the leaves, children first."""
    places: dict[Meld, tuple[int, int]] = {}
    x = 0
    for meld, leaving in shown.walk():
        if leaving:
            (ax, ay), (bx, by) = map(places.__getitem__, shown.opened[meld])
            places[meld] = (ax + bx) // 2, max(ay, by) + 1
        elif meld not in shown.opened:
            width = len(label(meld))
            places[meld] = x + (width - 1) // 2, 0
            x += width + gap
    return places
