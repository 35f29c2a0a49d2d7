"""Draws the tree of merges from the top down, with its leaves in the permutation's order.

      ╔═(↗)╌╮     a rising merge: dashed as it is still to come, and double along the spine
    ┏[↘]┓   ╎     a falling merge: heavy as it was the last to be made
    2   1   3     the leaves: entries, or folded melds such as ‹12›
    ╰───╯   ╵     a brace under each component

`tree_picture` works in three stages. `pages/folding.py` chooses the melds that fit, `_lay_out`
gives each a position, and the `_draw_...` functions put them on a canvas. The positions are
returned with the lines, so that a pane can tell what a click falls on.
"""

import math
from typing import NamedTuple, TypeAlias

from bootperc.characters.grid import brace, labelled_brace
from bootperc.characters.lines import CharGrid, Line, highlight_ink, ink
from bootperc.configuration import MUTABLE
from bootperc.merging import Meld
from bootperc.pages.folding import Outline, label, outline
from bootperc.pages.scene import Scene, component_at

RISING = "↗"
FALLING = "↘"
BREACH = "✗"
"""The symbol of a merge for which `Scene.is_breach` holds."""

_MOST_LEAF_SPACING = 7
_MOST_LINES_PER_LEVEL = 5

Position: TypeAlias = tuple[int, int]
"""An (x, y) in the picture, from its top left."""


class _Strokes(NamedTuple):
    """The characters with which a merge is joined to its children."""

    left_corner: str
    right_corner: str
    across: str
    down: str


# As with the brackets, a rising merge has round corners and a falling one has square corners.
_RISING_DONE = _Strokes("╭", "╮", "─", "│")
_FALLING_DONE = _Strokes("┌", "┐", "─", "│")
_RISING_TO_COME = _Strokes("╭", "╮", "╌", "╎")
_FALLING_TO_COME = _Strokes("┌", "┐", "╌", "╎")
_HEAVY = _Strokes("┏", "┓", "━", "┃")
_SPINE = _Strokes("╔", "╗", "═", "║")


class TreePicture(NamedTuple):
    """A drawn tree, with what is needed to tell what a click falls on."""

    lines: list[Line]
    """The picture."""
    places: dict[Meld, Position]
    """The middle of each visible meld's symbol or label."""
    gaps: dict[Position, int]
    """The gap that a click chooses, by position. It is empty without `Scene.offers_merges`."""

    def meld_near(self, x: int, y: int) -> Meld:
        """Return the visible meld that is nearest to a position."""

        def distance(meld: Meld) -> int:
            meld_x, meld_y = self.places[meld]
            return abs(meld_x - x) + 2 * abs(meld_y - y)  # a line is two characters' widths tall

        return min(self.places, key=distance)


class _Leaf(NamedTuple):
    """A visible entry or folded meld, with its label and the x at which that starts."""

    meld: Meld
    text: str
    x: int

    @property
    def stop_x(self) -> int:
        """The x just after the label."""
        return self.x + len(self.text)


class _Layout(NamedTuple):
    """Where everything in a picture of the tree goes."""

    places: dict[Meld, Position]
    """The middle of each visible meld."""
    leaves: list[_Leaf]
    """The leaves from left to right."""
    leaf_y: int
    """The line that all the leaves are on."""
    spacing: int
    """The number of blanks between two leaves."""
    has_braces: bool
    """Whether the line under the leaves is kept for braces."""


def whole_tree(scene: Scene) -> TreePicture:
    """Draw the tree at whatever size it needs."""
    shown = outline(scene.focus, width=math.inf, levels=math.inf)
    spacing = 3 if scene.frame.permutation.n < 10 else 1
    labels = {leaf: label(leaf) for leaf in shown.leaves()}
    x_and_level = _arrange(shown, labels, spacing)
    levels = max(level for _, level in x_and_level.values())
    # Two more lines, for the leaves and the braces.
    return tree_picture(scene, _row_width(labels, spacing), levels + 2)


def tree_picture(scene: Scene, width: int, height: int) -> TreePicture:
    """Draw as much of the tree as fits around the scene's focus."""
    shown = _outline_that_fits(scene, width, height)
    canvas = CharGrid(width, height)
    top_y = 0
    if shown.before or shown.after:
        canvas.put(0, 0, _left_out_note(shown, width).center(width), ink(scene.palette.muted))
        top_y = 1

    layout = _lay_out(scene, shown, width, range(top_y, height))
    places = layout.places
    for meld, (left, right) in shown.opened.items():
        _draw_merge(canvas, scene, meld, places[meld], places[left], places[right])
    _draw_leaves(canvas, scene, layout)
    if layout.has_braces and scene.braces:
        _draw_named_braces(canvas, scene, layout)
    elif layout.has_braces:
        _draw_braces(canvas, scene, shown, layout)
    gaps = {}
    if scene.offers_merges:
        _draw_offers(canvas, scene, layout)
        gaps = _gaps_by_position(layout)
    return TreePicture(canvas.lines(), places, gaps)


# Choosing what to show


def _outline_that_fits(scene: Scene, width: int, height: int) -> Outline:
    """Choose the melds to show. The leaves take a line, and so does any note of what is cut off."""
    if scene.frame.permutation.n <= width:  # a small tree may need no note, so first try without
        shown = outline(scene.focus, width, height - 1, scene.folded)
        if not shown.before and not shown.after:
            return shown
    return outline(scene.focus, width, height - 2, scene.folded)


def _left_out_note(shown: Outline, width: int) -> str:
    """Count the entries cut off at each side and the merges above, in the longest form to fit."""
    in_words = []
    in_arrows = []
    for count, word, arrow in (
        (shown.before, "left", "←"),
        (shown.tops[0].depth, "above", "↑"),
        (shown.after, "right", "→"),
    ):
        if count:
            in_words.append(f"{count:,} {word}")
            in_arrows.append(f"{arrow}{count}")

    counts = " · ".join(in_words)
    for note in (f"folded: {counts}", counts):
        if len(note) <= width:
            return note
    return " ".join(in_arrows)


# Laying out


def _lay_out(scene: Scene, shown: Outline, width: int, ys: range) -> _Layout:
    """Spread the tree over `width` characters and the lines `ys`, and centre it there."""
    labels = {leaf: label(leaf) for leaf in shown.leaves()}
    spacing = _leaf_spacing(labels, width)
    margin = max(width - _row_width(labels, spacing), 0) // 2
    x_and_level = _arrange(shown, labels, spacing)
    levels = max(level for _, level in x_and_level.values())

    lines_for_merges = ys.stop - ys.start - 1  # the leaves take one
    has_braces = scene.has_braces and lines_for_merges > levels
    if has_braces:
        lines_for_merges -= 1
    lines_per_level = min(max(lines_for_merges // max(levels, 1), 1), _MOST_LINES_PER_LEVEL)
    leaf_y = ys.start + (lines_for_merges + levels * lines_per_level) // 2

    places = {
        meld: (margin + x, leaf_y - level * lines_per_level)
        for meld, (x, level) in x_and_level.items()
    }
    leaves = []
    for meld, text in labels.items():
        middle_x, _ = places[meld]
        leaves.append(_Leaf(meld, text, middle_x - (len(text) - 1) // 2))
    return _Layout(places, leaves, leaf_y, spacing, has_braces)


def _leaf_spacing(labels: dict[Meld, str], width: int) -> int:
    """Return the number of blanks to put between leaves, so as to use the width."""
    spare_width = width - _row_width(labels, spacing=0)
    spacing = min(max(spare_width // max(len(labels) - 1, 1), 1), _MOST_LEAF_SPACING)
    if spacing % 2 == 0:
        spacing -= 1  # an odd spacing has a middle, where a merge of two leaves can stand
    return spacing


def _row_width(labels: dict[Meld, str], spacing: int) -> int:
    """Return the width of the line of leaves."""
    return sum(map(len, labels.values())) + spacing * (len(labels) - 1)


def _arrange(shown: Outline, labels: dict[Meld, str], spacing: int) -> dict[Meld, tuple[int, int]]:
    """Return each visible meld's x and its level, given the labels of the leaves.

    The leaves are at level 0, and start at x = 0. A merge is midway between its children, and one
    level above the higher of them.
    """
    x_and_level: dict[Meld, tuple[int, int]] = {}
    next_leaf_x = 0
    for meld, is_leaving in shown.walk():
        if is_leaving:
            left, right = shown.opened[meld]
            left_x, left_level = x_and_level[left]
            right_x, right_level = x_and_level[right]
            x_and_level[meld] = ((left_x + right_x) // 2, max(left_level, right_level) + 1)
        elif meld in labels:
            label_width = len(labels[meld])
            x_and_level[meld] = (next_leaf_x + (label_width - 1) // 2, 0)
            next_leaf_x += label_width + spacing
    return x_and_level


# Drawing


def _draw_merge(
    canvas: CharGrid, scene: Scene, meld: Meld, place: Position, left: Position, right: Position
) -> None:
    """Draw a merge's symbol at `place`, and its branches to the children at `left` and `right`."""
    palette = scene.palette
    is_done = scene.is_done(meld)
    is_rising = bool(meld.rising)
    is_picked = scene.is_picked(meld)
    if scene.is_breach(meld):
        symbol = BREACH
        colour = palette.warning
        is_heavy = True
    else:
        symbol = RISING if is_rising else FALLING
        colour = palette.accent if is_picked else scene.colour(meld)
        # If the scene has a `judged_side`, only the breaches are heavy.
        is_heavy = (is_picked or meld == scene.marked) and not scene.judged_side

    if is_done or is_heavy:
        branch_ink = ink(colour)
        symbol_ink = highlight_ink(palette, colour)
    else:
        branch_ink = ink(palette.tint(colour, 0.6))
        symbol_ink = ink(colour)
    right_strokes = _HEAVY if is_heavy else _light_strokes(is_rising, is_done)
    left_strokes = _SPINE if not is_heavy and scene.is_spine(meld) else right_strokes

    x, y = place
    left_x, left_y = left
    right_x, right_y = right
    left_arm = left_strokes.left_corner + left_strokes.across * (x - left_x - 1)
    right_arm = right_strokes.across * (right_x - x - 1) + right_strokes.right_corner
    canvas.put(left_x, y, left_arm, branch_ink)
    canvas.put(x + 1, y, right_arm, branch_ink)
    for below_y in range(y + 1, left_y):
        canvas.put(left_x, below_y, left_strokes.down, branch_ink)
    for below_y in range(y + 1, right_y):
        canvas.put(right_x, below_y, right_strokes.down, branch_ink)

    if x - left_x > 1:  # there is room for brackets between the corners
        symbol = f"({symbol})" if is_rising else f"[{symbol}]"
    canvas.put(x - len(symbol) // 2, y, symbol, symbol_ink)


def _light_strokes(is_rising: bool, is_done: bool) -> _Strokes:
    if is_done:
        return _RISING_DONE if is_rising else _FALLING_DONE
    return _RISING_TO_COME if is_rising else _FALLING_TO_COME


def _draw_leaves(canvas: CharGrid, scene: Scene, layout: _Layout) -> None:
    for meld, text, x in layout.leaves:
        if scene.is_picked(meld):
            style = highlight_ink(scene.palette, scene.palette.accent)
        else:
            style = ink(_leaf_colour(scene, meld), bold=True)
        canvas.put(x, layout.leaf_y, "?" if meld.first in scene.withheld else text, style)


def _leaf_colour(scene: Scene, leaf: Meld) -> str:
    """Return a leaf's own colour, or for an entry that has merged, the colour of that merge."""
    parent = leaf.parent
    if leaf.size == 1 and parent is not None and scene.is_done(parent):
        return scene.colour(parent)
    return scene.colour(leaf)


def _draw_offers(canvas: CharGrid, scene: Scene, layout: _Layout) -> None:
    """Draw a plus in each gap where two melds can merge, and highlight the proposed one."""
    palette = scene.palette
    proposed_gap = scene.pair[0].last if scene.pair else None
    for leaf in layout.leaves[:-1]:
        gap = leaf.meld.last
        if scene.can_close(gap):
            style = (
                highlight_ink(palette, palette.accent)
                if gap == proposed_gap
                else ink(palette.accent)
            )
            canvas.put(leaf.stop_x + layout.spacing // 2, layout.leaf_y, MUTABLE, style)


def _gaps_by_position(layout: _Layout) -> dict[Position, int]:
    """Map the blanks near the middle of each gap to that gap's number, for clicks."""
    reach = layout.spacing // 3  # how far from the middle of a gap a click still counts
    gaps = {}
    for leaf in layout.leaves[:-1]:
        gap = leaf.meld.last
        middle_x = leaf.stop_x + layout.spacing // 2
        for x in range(middle_x - reach, middle_x + reach + 1):
            gaps[x, layout.leaf_y] = gap
    return gaps


def _draw_braces(canvas: CharGrid, scene: Scene, shown: Outline, layout: _Layout) -> None:
    """Draw a brace under the leaves of each component that is wholly in view."""
    permutation = scene.frame.permutation
    leaves_of_component: dict[range, list[_Leaf]] = {}
    for leaf in layout.leaves:
        component = component_at(permutation, leaf.meld.first)
        if leaf.meld.last in component:  # a folded meld may span several components
            leaves_of_component.setdefault(component, []).append(leaf)

    visible_cols = range(shown.tops[0].first, shown.tops[-1].last + 1)
    muted = ink(scene.palette.muted)
    for component, leaves in leaves_of_component.items():
        if component[0] in visible_cols and component[-1] in visible_cols:
            start_x = leaves[0].x
            canvas.put(start_x, layout.leaf_y + 1, brace(leaves[-1].stop_x - start_x), muted)


def _draw_named_braces(canvas: CharGrid, scene: Scene, layout: _Layout) -> None:
    """Draw each of the scene's own braces whose two ends are at leaves that are in view."""
    starts = {leaf.meld.first: leaf.x for leaf in layout.leaves}
    stops = {leaf.meld.last: leaf.stop_x for leaf in layout.leaves}
    for first, last, label_text in scene.braces:
        if first in starts and last in stops:
            text = labelled_brace(stops[last] - starts[first], label_text)
            canvas.put(starts[first], layout.leaf_y + 1, text, ink(scene.palette.accent, bold=True))
