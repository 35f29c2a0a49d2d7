"""The depth at which each kind of shape is drawn. A greater depth is painted over a lesser one.

The groups below reuse the same numbers, since a matrix, a tree and a chart never overlap.
"""

BACKGROUND = -2
"""The white sheet behind a whole picture."""
BASE = 0
"""The usual depth of a shape that has nothing but the background beneath it."""

# In a matrix.
SEEDS_UNDER_OVERLAY = -1
CELL_FILL = 0
LARGE_TILE_FILL = 1
SEEDS_OVER_TILES = 2
GRID_LINE = 2
BORDER = 3
TILE_OUTLINE = 4
SEED_HALO = 5
SEED_SHADING = 5
SEED = 6
CASING = 7
MARK = 8
STAR = 9
LABEL_RIM = 10
LABEL_DISC = 11

# On a chessboard, over the cells and the border of a matrix.
ATTACK_LINE = 4
KING = 5
ATTACKED_KING = 6

# In a tree.
FUTURE_BRANCH = 0
BRANCH = 1
SPINE = 2
SPINE_CORE = 3
NODE = 4
NODE_OUTLINE = 5
CROSS = 6

# In a chart.
CHART_GRID_LINE = 0
CHART_GUIDE = 1
CHART_DATA = 2
CHART_AXIS = 3
CHART_MARKER = 4

# In a sample of a key, over its fill.
SWATCH_BORDER = 1
