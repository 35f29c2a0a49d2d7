"""Lists the things that a picture of a matrix or a tree can mark.

A `Key` holds the marks that it explains, and `Scene.hidden` holds those that are not to be drawn.
"""

from enum import StrEnum


class Mark(StrEnum):
    """Something that a picture marks. A key lists marks in this order, each by its value."""

    SEED = "seed"
    """A 1 of the permutation matrix itself."""
    ONE = "filled"
    """A cell that has mutated, but is not yet part of a tile."""
    TILE = "tile"
    """A cell that has mutated, and is part of a tile."""
    NEW = "just filled"
    """A cell that mutated in the last step."""
    MUTABLE = "mutable"
    """An empty cell that can mutate now."""
    EMPTY = "empty"
    """Any other cell that holds a 0."""
    WITNESS = "witness"
    """One of four seeds whose pattern shows that the permutation is not full."""
    LEVEL = "colour shows L(c)"
    """Shading by L(c), the least number of mutations that fill the cell c."""
    ROUND = "colour shows the round"
    """Shading by the round in which a cell mutates."""
    KING = "king"
    """A seed, seen as a king on a chessboard."""
    ATTACKED = "attacked king"
    """A king that another king attacks."""
    LIT = "named in the text"
    """The cells or the meld that are highlighted, because the text refers to them."""
    RISING = "rising"
    """A merge `(a b)`, whose right part has the higher values."""
    FALLING = "falling"
    """A merge `[a b]`, whose right part has the lower values."""
    LAST_MERGE = "latest merge"
    """The latest merge to be completed."""
    TO_COME = "merge still to come"
    """A merge of the tree that has not yet been made."""
    SPINE = "spine"
    """A merge that adds one component to all those before it: see `Scene.is_spine`."""
    BREACH = "where the claim fails"
    """A merge that rises or falls just as the child that is judged: see `Scene.is_breach`."""
    COMPONENT = "component"
    """The extent of one indecomposable component."""
