"""The named options of the library. Each is also accepted as its plain string."""

from enum import StrEnum
from typing import Self

from bootperc.errors import BootpercError, excerpt

SEPARABLE = "separable"
"""Another name for the class of full permutations."""


class Choice(StrEnum):
    """An enumeration that lists its members when it is given an unknown name."""

    @classmethod
    def _missing_(cls, value: object) -> Self:
        # JSON keys spell the classes with underscores.
        if isinstance(value, str) and "_" in value:
            return cls(value.replace("_", "-"))
        raise BootpercError(f"'{excerpt(str(value))}' is not one of {', '.join(cls)}.")


class Algorithm(Choice):
    """The order in which tiles are merged."""

    LEFT = "left"
    RIGHT = "right"
    SWEEP = "sweep"


class StepKind(Choice):
    """The size of a step."""

    MUTATION = "mutation"
    ROUND = "round"
    MERGE = "merge"
    FULL = "full"


class Order(Choice):
    """How a single mutation picks its cell."""

    GUIDED = "guided"
    RANDOM = "random"


class Notation(Choice):
    """How round groups of numbers are read."""

    AUTO = "auto"
    ONE_LINE = "one-line"
    CYCLES = "cycles"


class PermutationClass(Choice):
    """The classes that are counted, sampled and listed."""

    ANY = "any"
    FULL = "full"
    FULL_INDECOMPOSABLE = "full-indecomposable"
    INDECOMPOSABLE = "indecomposable"
    NO_GROWTH = "no-growth"

    @classmethod
    def _missing_(cls, value: object) -> Self:
        if value == SEPARABLE:
            return cls("full")
        return super()._missing_(value)


class KingsMethod(Choice):
    """The four ways to compute a_n."""

    COMPOSITIONS = "compositions"
    ABRAMSON_MOSER = "abramson-moser"
    SERIES = "series"
    RECURRENCE = "recurrence"


class FigureContent(Choice):
    """What each frame of a figure shows."""

    MATRIX = "matrix"
    TREE = "tree"
    BOTH = "both"


class FigureStyle(Choice):
    """How a figure is inked."""

    COLOUR = "colour"
    PRINT = "print"
    DIGITS = "digits"


class FigureOverlay(Choice):
    """What a figure's cells show in place of their tiles."""

    ROUND = "round"
    LEAST_STEPS = "least-steps"
    KINGS = "kings"


class Statistic(Choice):
    """The numbers whose distributions are known."""

    ROUNDS = "rounds"
    MUTATIONS = "mutations"
    TILES = "tiles"
    COMPONENTS = "components"
    DEPTH = "depth"
