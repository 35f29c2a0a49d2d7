r"""Draws the tree of merges, with its leaves lined up with the columns of the matrix.

A node's position depends only on the columns that it covers. It stands over their middle, at a
height in proportion to the distance from the first to the last. Every branch therefore has the
same slope, and the subtrees are nested triangles whose branches never cross. For (1 [3 2]):

        o
       / \
      /   o
     /   / \
    1   3   2

A large tree has more branches than could be seen. Its columns are then taken in *groups* of equal
size, and each node is placed as if it covered the whole of every group that it touches. Most
branches shrink to nothing or coincide, and those that remain are drawn once. In a small tree a
group is one column.
"""

import math
from dataclasses import dataclass

import numpy as np

from bootperc.merging import Meld, forest_of
from bootperc.pages.scene import Scene
from bootperc.pages.spans import Span
from bootperc.pictures import depths
from bootperc.pictures.annotation_shapes import add_braces
from bootperc.pictures.detail import MAX_EXACT_N, SIDE, Detail
from bootperc.pictures.mark_shapes import add_cross, add_double_line, add_node
from bootperc.pictures.shapes import Drawing, Label, Pen, Point

_MAX_STEEPNESS = 1.25
"""The most that a node's height may be, divided by the distance from its first leaf to its last."""
_SHAPES_PER_GROUP = 8
"""The number of shapes, out of the budget, that is set aside for each group's branches."""

# The font size of the leaves, as a multiple of that of ordinary text.
_MAX_LEAF_SCALE = 1.1
_MIN_LEAF_SCALE = 0.4
# The same, as a multiple of a column's width. The second is divided by the number of digits.
_MAX_FONT_SIZE_PER_COLUMN = 0.9
_DIGITS_FONT_SIZE_PER_COLUMN = 1.55
# These are measured up from the bottom of the picture, in multiples of the leaves' font size.
_LEAF_TEXT_CENTRE = 0.55
_LEAF_TEXT_TOP = 1.3

_MAX_NODE_RADIUS = 0.3
"""As a fraction both of the font size and of the width of a column."""
_MAX_NODE_RADIUS_PER_LEVEL = 0.4
"""As a fraction of height / n, which is about the least that a node stands above its child."""
_CROSS_ARM_PER_RADIUS = 1.3
_CROSS_OFFSET_PER_RADIUS = 3.4

# A branch is a sixth as wide as a column, but kept between two multiples of a hairline.
_BRANCHES_PER_COLUMN = 6
_MIN_BRANCH_HAIRLINES = 0.8
_MAX_BRANCH_HAIRLINES = 1.8
# The widths of other lines, as multiples of that of an ordinary branch.
_FUTURE_BRANCH_SCALE = 0.6
_MARKED_BRANCH_SCALE = 2.5
_SPINE_SCALE = 3.6
_FUTURE_BRANCH_TINT = 0.4
"""The strength of the grey of a merge that is still to come."""


@dataclass(frozen=True)
class _Geometry:
    """The measurements of one tree, in drawing units."""

    column_width: float
    group_size: int
    """The number of columns in a group."""
    floor: float
    """The y of the leaves."""
    rise: float
    """How much higher a node stands for each further column that it covers."""
    node_radius: float
    """The size of the symbol at each merge, or 0 if there are none."""
    branch_width: float

    def position(self, first_group: int, last_group: int) -> Point:
        """Return the place of a node that covers some groups, counted from 0 and inclusive."""
        # The node is midway between the edges `first_group` and `last_group + 1`.
        x = ((first_group + last_group + 1) * self.group_size / 2) * self.column_width
        y = self.floor - (last_group - first_group) * self.group_size * self.rise
        # Rounding to whole groups can push a node just outside the picture.
        return min(x, SIDE), max(y, 0)

    def position_of(self, meld: Meld) -> Point:
        first_group = (meld.first - 1) // self.group_size
        last_group = (meld.last - 1) // self.group_size
        return self.position(first_group, last_group)


def natural_tree_height(n: int, largest_tile: int, font_size: float) -> float:
    """Return the height that a tree needs at its steepest, with room for the text of its leaves.

    `largest_tile` is the side of the largest tile once every merge is done.
    """
    return _MAX_STEEPNESS * SIDE * (largest_tile - 1) / n + 2 * font_size


def tree_picture(scene: Scene, detail: Detail, height: float) -> Drawing:
    """Draw a scene's tree, `SIDE` wide. The merges that are still to come are faint.

    Any braces lie beneath the given height.
    """
    permutation = scene.frame.permutation
    palette = scene.palette
    drawing = Drawing((0, 0), SIDE, height)
    font_size = _leaf_font_size(permutation.n, detail)
    geometry = _measure(scene, detail, height, floor=height - _LEAF_TEXT_TOP * font_size)

    if font_size:
        cols = range(1, permutation.n + 1)
        spans = tuple(Span(scene.entry_text(col), palette.foreground) for col in cols)
        centre = (SIDE / 2, height - _LEAF_TEXT_CENTRE * font_size)
        drawing.labels.append(Label(centre, spans, font_size, slot_width=geometry.column_width))
    else:
        floor_pen = Pen("line", palette.muted, detail.hairline)
        drawing.add(depths.BASE, floor_pen, (0, geometry.floor), (SIDE, geometry.floor))

    _add_branches(drawing, scene, geometry)
    if geometry.node_radius:
        _add_nodes(drawing, scene, detail, geometry)
    # A scene with a `judged_side` marks some merges with crosses, in place of the heavy line.
    if detail.is_annotated and scene.marked and not scene.judged_side:
        _emphasise(drawing, scene, scene.marked, geometry)
    if detail.is_annotated:
        _add_spine(drawing, scene, geometry)
        add_braces(drawing, scene, detail, top=height)
    return drawing


def _leaf_font_size(n: int, detail: Detail) -> float:
    """Return the font size of the entries beneath the leaves, or 0 if they are left out."""
    column_width = SIDE / n
    font_size = min(
        _MAX_LEAF_SCALE * detail.font_size,
        _MAX_FONT_SIZE_PER_COLUMN * column_width,
        _DIGITS_FONT_SIZE_PER_COLUMN * column_width / len(str(n)),
    )
    if font_size < detail.least_font_size:
        return 0
    is_legible = font_size > _MIN_LEAF_SCALE * detail.font_size
    # In a document, a tree that shows every node also shows every entry, however small.
    is_required = detail.is_annotated and detail.draws_nodes(n)
    return font_size if is_legible or is_required else 0


def _measure(scene: Scene, detail: Detail, height: float, floor: float) -> _Geometry:
    """Return the measurements with which the tree fits between the top and y = `floor`."""
    n = scene.frame.permutation.n
    column_width = SIDE / n

    node_radius = 0.0
    if detail.draws_nodes(n):
        node_radius = min(
            _MAX_NODE_RADIUS * detail.font_size,
            _MAX_NODE_RADIUS * column_width,
            _MAX_NODE_RADIUS_PER_LEVEL * height / n,
        )

    largest_tile = int(np.asarray(forest_of(scene.frame.merging).size).max())
    rise_to_reach_top = (floor - node_radius) / max(largest_tile - 1, 1)
    max_groups = max(min(detail.max_blocks, detail.max_shapes // _SHAPES_PER_GROUP), MAX_EXACT_N)
    branch_width = max(column_width / _BRANCHES_PER_COLUMN, _MIN_BRANCH_HAIRLINES * detail.hairline)
    return _Geometry(
        column_width=column_width,
        group_size=math.ceil(n / max_groups),
        floor=floor,
        rise=min(rise_to_reach_top, _MAX_STEEPNESS * column_width),
        node_radius=node_radius,
        branch_width=min(branch_width, _MAX_BRANCH_HAIRLINES * detail.hairline),
    )


def _future_colour(scene: Scene) -> str:
    return scene.palette.tint(scene.palette.muted, _FUTURE_BRANCH_TINT)


def _add_branches(drawing: Drawing, scene: Scene, geometry: _Geometry) -> None:
    """Draw a line from each merge to each of its children."""
    future_pen = Pen("line", _future_colour(scene), _FUTURE_BRANCH_SCALE * geometry.branch_width)
    done_pens = [Pen("line", hue, geometry.branch_width) for hue in scene.palette.tiles]
    for branch in _distinct_branches(scene, geometry.group_size):
        parent_first, parent_last, child_first, child_last, hue_number = branch
        parent = geometry.position(parent_first, parent_last)
        child = geometry.position(child_first, child_last)
        if hue_number:
            drawing.add(depths.BRANCH, done_pens[hue_number - 1], parent, child)
        else:
            drawing.add(depths.FUTURE_BRANCH, future_pen, parent, child)


def _distinct_branches(scene: Scene, group_size: int) -> list[list[int]]:
    """Return the branches that can be told apart once the columns are taken in groups.

    A branch is five numbers: the first and last group of the parent, the same for the child, and a
    hue number. That counts the palette's tile hues from 1, and is 0 for a merge still to come.
    The work is done on arrays, since there may be millions of branches.
    """
    frame = scene.frame
    n = frame.permutation.n
    hue_count = len(scene.palette.tiles)
    # The forest's nodes are the n seeds, followed by the merges in the order that they are made.
    forest = forest_of(frame.merging)
    first_col = np.asarray(forest.first, dtype=np.int64) - 1  # Counted from 0.
    first_group = first_col // group_size
    last_group = (first_col + np.asarray(forest.size) - 1) // group_size

    # There is one branch for each node but the roots, whose parent is given as `forest.count`.
    parent_of = np.asarray(forest.parent)[: forest.count]
    children = np.flatnonzero(parent_of < forest.count)
    parents = parent_of[children]
    # A branch has its parent's hue, chosen as in `Palette.hue`.
    hue_numbers = np.asarray(forest.lineage)[parents] % hue_count + 1
    hue_numbers[parents >= n + frame.merges] = 0

    parent_first = first_group[parents]
    parent_last = last_group[parents]
    child_first = first_group[children]
    child_last = last_group[children]
    has_length = (parent_first != child_first) | (parent_last != child_last)
    fields = (parent_first, parent_last, child_first, child_last, hue_numbers)
    visible_fields = tuple(field[has_length] for field in fields)

    # To drop the repeats quickly, pack each branch into one integer, and unpack the distinct ones.
    group_limit = n // group_size + 1
    limits = (group_limit, group_limit, group_limit, group_limit, hue_count + 1)
    packed = np.unique(np.ravel_multi_index(visible_fields, limits))
    branches: list[list[int]] = np.column_stack(np.unravel_index(packed, limits)).tolist()
    return branches


def _add_nodes(drawing: Drawing, scene: Scene, detail: Detail, geometry: _Geometry) -> None:
    """Draw a symbol at each merge that is done and, if annotated, at those still to come."""
    merging = scene.frame.merging
    radius = geometry.node_radius
    future_colour = _future_colour(scene)
    node_count = merging.total if detail.is_annotated else scene.frame.merges
    for number in range(1, node_count + 1):
        meld = merging.meld(number)
        centre = geometry.position_of(meld)
        colour = scene.palette.hue(meld) if scene.is_done(meld) else future_colour
        pen = Pen("line", colour, geometry.branch_width)
        add_node(drawing, centre, radius, pen, is_rising=bool(meld.rising))
        if scene.is_breach(meld):
            # The cross stands beside the node, so that the kind of its bracket can be seen.
            x, y = centre
            beside = (x + _CROSS_OFFSET_PER_RADIUS * radius, y)
            add_cross(drawing, beside, _CROSS_ARM_PER_RADIUS * radius, scene.palette.warning)


def _add_spine(drawing: Drawing, scene: Scene, geometry: _Geometry) -> None:
    """Draw the spine as a double line, from the top of the tree down to the first component."""
    if not scene.has_spine:
        return
    merging = scene.frame.merging
    top = merging.meld_at(1)
    first_end = merging.permutation.component_ends[0]
    ends = (geometry.position_of(top), geometry.position(0, (first_end - 1) // geometry.group_size))
    add_double_line(drawing, ends, _SPINE_SCALE * geometry.branch_width, scene.palette.foreground)


def _emphasise(drawing: Drawing, scene: Scene, meld: Meld, geometry: _Geometry) -> None:
    """Draw a meld's two branches in a heavy line, or its one branch if the meld is a leaf."""
    colour = scene.palette.warning if scene.selected else scene.palette.hue(meld)
    width = _MARKED_BRANCH_SCALE * geometry.branch_width
    centre = geometry.position_of(meld)
    if children := meld.children:
        left = geometry.position_of(children[0])
        right = geometry.position_of(children[1])
        drawing.add(depths.BRANCH, Pen("line", colour, width), left, centre, right)
    else:
        # A dot would look like a rising merge, so a leaf gets its branch, or a bar if it has none.
        x, y = centre
        parent = meld.parent
        end = geometry.position_of(parent) if parent else (x, y - 2 * width)
        drawing.add(depths.SPINE, Pen("line", colour, width), centre, end)
