"""The named options of the library. A plain string is accepted in place of any of them."""

from enum import StrEnum
from typing import Self

from bootperc.errors import BootpercError, excerpt

SEPARABLE = "separable"
"""Another name for the class of full permutations."""


class Choice(StrEnum):
    """The base of every option. An unknown name raises an error that lists the known names."""

    @classmethod
    def _missing_(cls, value: object) -> Self:
        if isinstance(value, str):
            # JSON keys spell the classes with underscores, as in "no_growth".
            with_hyphens = value.replace("_", "-")
            for member in cls:
                if member == with_hyphens:
                    return member
        raise BootpercError(f"'{excerpt(str(value))}' is not one of {', '.join(cls)}.")


class Algorithm(Choice):
    """The order in which tiles are merged. Every order ends in the same tiles.

    - "left" always merges the leftmost pair of tiles that can merge.
    - "right" always merges the rightmost pair.
    - "sweep" makes passes from left to right. After a merge it tries the new tile with its
      right neighbour, and leaves its left neighbour for the next pass.

    >>> from bootperc import Merging
    >>> for algorithm in Algorithm:
    ...     print(algorithm, Merging("12435", algorithm).bracketing())
    left (((1 2) [4 3]) 5)
    right (1 (2 ([4 3] 5)))
    sweep ((1 2) ([4 3] 5))
    """

    LEFT = "left"
    RIGHT = "right"
    SWEEP = "sweep"


class StepKind(Choice):
    """How much one step of a run does.

    - "mutation" turns one mutable cell from 0 to 1.
    - "round" turns every cell that is mutable at that moment.
    - "merge" joins two tiles, by filling the square that they span.
    - "full" goes on until no cell is mutable.

    >>> from bootperc import Run
    >>> {str(kind): Run("1324").advance(kind) for kind in StepKind}
    {'mutation': 12, 'round': 4, 'merge': 3, 'full': 1}
    """

    MUTATION = "mutation"
    ROUND = "round"
    MERGE = "merge"
    FULL = "full"


class Order(Choice):
    """How a run picks the cell for a single mutation.

    - "guided" follows the merges: it finishes the tile of one merge before it starts the next.
    - "random" picks uniformly among all mutable cells. The run's seed repeats the choices.

    >>> from bootperc import Run
    >>> Run("1324", order="guided").mutate().cell
    Cell(row=2, col=3)
    """

    GUIDED = "guided"
    RANDOM = "random"


class Notation(Choice):
    """How the reader understands numbers that are grouped in round brackets.

    - "one-line" ignores the brackets, and takes the numbers as π(1), π(2), and so on.
    - "cycles" takes each group as a cycle.
    - "auto" decides from the text, and raises `AmbiguityError` if both readings are likely.

    >>> from bootperc import parse
    >>> print(parse("(12)(34)", notation="one-line"), parse("(12)(34)", notation="cycles"))
    1234 2143
    """

    AUTO = "auto"
    ONE_LINE = "one-line"
    CYCLES = "cycles"


class PermutationClass(Choice):
    """A class of permutations, to be counted, sampled or listed.

    - "any" is all permutations.
    - "full" is those whose percolation fills the whole matrix. "separable" is another name for
      it, since they are exactly the permutations that avoid the patterns 2413 and 3142.
    - "indecomposable" is those in which no proper prefix is a permutation of 1, ..., k.
    - "full-indecomposable" is those that are both.
    - "no-growth" is those in which no cell is mutable at the start. Their ones are n kings that
      do not attack each other.

    >>> from bootperc import count
    >>> {str(kind): count(4, kind) for kind in PermutationClass}
    {'any': 24, 'full': 22, 'full-indecomposable': 11, 'indecomposable': 13, 'no-growth': 2}
    """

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


FULL_CLASSES = (PermutationClass.FULL, PermutationClass.FULL_INDECOMPOSABLE)
"""The classes whose members are all full."""
INDECOMPOSABLE_CLASSES = (PermutationClass.INDECOMPOSABLE, PermutationClass.FULL_INDECOMPOSABLE)
"""The classes whose members are all indecomposable."""


class KingsMethod(Choice):
    """A way to compute a_n, the number of no-growth permutations of size n.

    - "compositions" is the sum over the compositions of n in Theorem 6.1 of arXiv:2508.02030.
    - "abramson-moser" is the older double sum of Abramson and Moser.
    - "series" takes the coefficient of t^n in Σ k! · g(t)^k, where g(t) = t(1 − t)/(1 + t).
    - "recurrence" gets each a_k from the four before it. It is by far the fastest.

    >>> from bootperc import kings
    >>> kings(8, "series"), kings(8, KingsMethod.RECURRENCE)
    (5242, 5242)
    """

    COMPOSITIONS = "compositions"
    ABRAMSON_MOSER = "abramson-moser"
    SERIES = "series"
    RECURRENCE = "recurrence"


class FigureContent(Choice):
    """What each frame of a figure shows. It is the option `show` of `figure`.

    - "matrix" is the grid of cells.
    - "tree" is the binary tree of the merges.
    - "both" is the grid and the tree together.

    >>> from bootperc import figure
    >>> figure("1324", show="tree")
    <Figure of 4 frames at n = 4>
    """

    MATRIX = "matrix"
    TREE = "tree"
    BOTH = "both"


class FigureStyle(Choice):
    """How a figure is drawn. It is the option `style` of `figure`.

    - "colour" gives each growing tile a colour of its own.
    - "print" is black, white and grey.
    - "digits" writes each matrix out in zeros and ones.

    >>> from bootperc import figure
    >>> figure("1324", style="digits")
    <Figure of 4 frames at n = 4>
    """

    COLOUR = "colour"
    PRINT = "print"
    DIGITS = "digits"


class FigureOverlay(Choice):
    """What the cells of a figure show in place of their tiles. It is the option `overlay`.

    - "round" is the round in which each cell mutates.
    - "least-steps" is L(c), the fewest single mutations that reach each cell.
    - "kings" shows the seeds as kings on a chessboard, and marks those that attack each other.

    >>> from bootperc import figure
    >>> figure("1324", overlay="round", frames=[-1])
    <Figure of 1 frame at n = 4>
    """

    ROUND = "round"
    LEAST_STEPS = "least-steps"
    KINGS = "kings"


class Statistic(Choice):
    """A number that each permutation has, and whose distribution `distribution` computes.

    - "rounds" is the number of rounds until nothing changes, if all mutable cells mutate at once.
    - "mutations" is the number of cells that ever mutate.
    - "tiles" is the number of tiles in the final configuration.
    - "components" is the number of indecomposable components.
    - "depth" is the number of edges on the longest branch of the tree under left merging.

    >>> from bootperc import distribution
    >>> distribution(4, Statistic.TILES).counts
    {1: 22, 4: 2}
    """

    ROUNDS = "rounds"
    MUTATIONS = "mutations"
    TILES = "tiles"
    COMPONENTS = "components"
    DEPTH = "depth"


class Cases(Choice):
    """How many cases `paper` shows of a step that repeats, such as one for each merge.

    - "few" shows only the cases that teach something, side by side where they fit.
    - "all" shows every case.
    """

    FEW = "few"
    ALL = "all"
