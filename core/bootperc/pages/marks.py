"""The marks that pictures use."""

from enum import StrEnum


class Mark(StrEnum):
    """Each is named by its meaning."""

    SEED = "seed"
    ONE = "one"
    TILE = "one in a tile"
    NEW = "new"
    MUTABLE = "mutable"
    EMPTY = "empty"
    WITNESS = "witness"
    LEVEL = "shaded by L(c)"
    ROUND = "shaded by round"
    KING = "king"
    ATTACKED = "attacked"
    LIT = "spoken of"
    RISING = "rising"
    FALLING = "falling"
    LAST_MERGE = "last merge"
    TO_COME = "to come"
    SPINE = "spine"
    BREACH = "has a child of its own kind"
    COMPONENT = "component"
