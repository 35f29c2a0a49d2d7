"""The merges of a permutation as a binary tree: `Merging` is the tree, and `Meld` is a node.

Both are thin views of `engine.forest.Forest`, which holds the tree in flat arrays. There, nodes 0
to n − 1 are the entries, and node n + k is made by merge number k + 1.

A merge is named by its *gap*. Gap j lies between positions j and j + 1, and the merge of the two
melds that meet there closes it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, SupportsIndex

from bootperc.choices import Algorithm
from bootperc.engine.forest import Forest
from bootperc.engine.merge_order import merge_order, with_gaps_first
from bootperc.errors import BootpercError, StepError, checked_integer
from bootperc.geometry import CellLike, Tile, checked_cell
from bootperc.permutation import Permutation, PermutationLike, Printer, as_permutation, brief_repr
from bootperc.support.notebook_display import ShownInNotebook

if TYPE_CHECKING:
    from bootperc.engine.clock import Clock

_NUMPY_FROM_N = 20_000
"""Past this n, building the forest with NumPy saves more time than importing NumPy takes."""
_LARGEST_MELD_IN_REPR = 40
_ENTRIES_IN_HASH = 16
_MOST_ENTRIES_IN_MESSAGE = 9
_MOST_CHARACTERS_IN_MESSAGE = 24


class Merging(ShownInNotebook):
    """All the merges that one algorithm makes on a permutation, and the tree that they form.

    Each entry starts as a tile of its own. Two neighbouring tiles merge if they touch at a
    corner. A *meld* is a tile together with the way in which it was merged. It is written `(a b)`
    if b lies above a, and `[a b]` if b lies below a.

    `algorithm` is "left", "right" or "sweep": see `Algorithm`. The attributes `permutation` and
    `algorithm` hold what was given. A method that takes `merges` describes the moment after that
    many merges, and by default the end.

    >>> merging = Merging([1, 3, 2, 4], "left")
    >>> [merging.bracketing(merges) for merges in range(merging.total + 1)]
    ['1 3 2 4', '1 [3 2] 4', '(1 [3 2]) 4', '((1 [3 2]) 4)']
    """

    def __init__(
        self, permutation: PermutationLike, algorithm: Algorithm | str = Algorithm.LEFT
    ) -> None:
        pi = as_permutation(permutation)
        algorithm = Algorithm(algorithm)
        self._build(pi, algorithm, merge_order(pi.values, algorithm), by_hand=0)

    def _build(
        self, pi: Permutation, algorithm: Algorithm, gaps: Sequence[int], by_hand: int
    ) -> None:
        """Set up the merging that closes these gaps in this order."""
        self.permutation = pi
        self.algorithm = algorithm
        self._by_hand = by_hand
        forest_class = Forest
        if pi.n > _NUMPY_FROM_N:
            from bootperc.engine.wide_forest import WideForest

            forest_class = WideForest
        self._forest = forest_class(pi.values, gaps, from_right=algorithm is Algorithm.RIGHT)

    @cached_property
    def _clock(self) -> Clock:
        from bootperc.engine.clock import Clock

        return Clock(self._forest)

    @property
    def by_hand(self) -> int:
        """How many merges come before the algorithm takes over.

        It is 0 unless this is the merging of a `Run` in which merges were chosen by hand, or were
        written out for `bracketed`. Then it counts all merges up to the last such one.
        """
        return self._by_hand

    @property
    def total(self) -> int:
        """The number of merges, which is n minus the number of final tiles."""
        return self._forest.count - self._forest.n

    def meld(self, number: SupportsIndex) -> Meld:
        """Return the meld that a merge makes. The first merge is number 1.

        >>> Merging("1324").meld(2)
        <Meld (1 [3 2])>
        """
        number = checked_integer(number, "The number of a merge", StepError)
        if not 1 <= number <= self.total:
            raise StepError(f"There is no merge {number}; there are {self.total:,}.")
        return Meld(self, self._forest.n + number - 1)

    def melds(self, merges: SupportsIndex | None = None) -> list[Meld]:
        """Return the melds that stand side by side after some merges, from left to right.

        At the end they are the roots of the trees, one for each final tile.

        >>> Merging("1324").melds(1)
        [<Meld 1>, <Meld [3 2]>, <Meld 4>]
        """
        return [Meld(self, node) for node in self._standing(merges)]

    def meld_at(self, col: SupportsIndex, merges: SupportsIndex | None = None) -> Meld:
        """Return the largest meld that holds a column after some merges.

        The first call takes O(n) time, and each later one O(log n).

        >>> Merging("1324").meld_at(3, merges=1)
        <Meld [3 2]>
        """
        col = self._checked_column(col)
        return Meld(self, _standing_node(self._forest, col, self._checked_merges(merges)))

    def meld_of(self, cell: CellLike) -> Meld | None:
        """Return the smallest meld whose tile holds the cell, or None if the cell never mutates.

        >>> Merging("1324").meld_of((2, 3))
        <Meld [3 2]>
        """
        row, col = checked_cell(cell, self._forest.n)
        node = self._forest.lowest_node_holding(row, col)
        return None if node is None else Meld(self, node)

    def mergeable(self, merges: SupportsIndex | None = None) -> list[int]:
        """Return each j for which the melds that meet between positions j and j + 1 can merge.

        >>> Merging([4, 2, 3, 1]).mergeable(1)
        [1, 3]
        """
        forest = self._forest
        neighbours = pairwise(self._standing(merges))
        return [
            forest.first[right] - 1 for left, right in neighbours if forest.rows_adjoin(left, right)
        ]

    def mutations(self, merges: SupportsIndex | None = None) -> int:
        """Return the number of cells that the first `merges` merges fill."""
        return self._forest.filled[self._checked_merges(merges)]

    def bracketing(self, merges: SupportsIndex | None = None) -> str:
        """Return the melds after some merges as text, in which `(a b)` rises and `[a b]` falls."""
        return self._bracketing_of(self._standing(merges))

    def lemma_breaches(self) -> list[Meld]:
        """Return the melds whose right child has the same kind of bracket as they have.

        Lemma 2.24 of arXiv:2508.02030 says that left merging makes none. Right merging may make
        some, since for it the lemma speaks of left children.

        >>> [str(meld) for meld in Merging([4, 2, 3, 1], "sweep").lemma_breaches()]
        ['[4 [(2 3) 1]]']
        """
        melds = map(self.meld, range(1, self.total + 1))
        return [meld for meld in melds if meld.breaks_lemma]

    def components(self) -> list[Meld]:
        """Return the components of a full permutation, as melds of its left bracketing.

        If the outer bracket is round, its right child is the last component, and its left child
        holds the others. Any other merging, or a π that is not full, raises `BootpercError`.

        >>> [str(meld) for meld in Merging([3, 1, 2, 6, 4, 5, 7, 9, 8]).components()]
        ['[3 (1 2)]', '[6 (4 5)]', '7', '[9 8]']
        """
        if self.algorithm is not Algorithm.LEFT or self.by_hand or not self.permutation.is_full:
            raise BootpercError("Components are read off the left bracketing of a full π only.")
        from_the_right: list[Meld] = []
        rest = self.meld_at(1)
        while rest.rising:
            rest, last = rest.children
            from_the_right.append(last)
        return [rest, *reversed(from_the_right)]

    def _checked_column(self, col: SupportsIndex) -> int:
        col = checked_integer(col, "A column")
        if not 1 <= col <= self._forest.n:
            raise IndexError(f"position {col} is not in 1 to {self._forest.n}")
        return col

    def _checked_merges(self, merges: SupportsIndex | None) -> int:
        if merges is None:
            return self.total
        merges = checked_integer(merges, "The number of merges", StepError)
        if not 0 <= merges <= self.total:
            raise StepError(f"The number of merges must be 0 to {self.total:,}, not {merges}.")
        return merges

    def _standing(self, merges: SupportsIndex | None) -> list[int]:
        """Return the nodes that are made but not yet merged after some merges, left to right."""
        nodes = self._forest.standing_nodes(self._checked_merges(merges))
        return sorted(nodes, key=self._forest.first.__getitem__)

    def _bracketing_of(self, roots: list[int]) -> str:
        """Write out the trees under some nodes. A tree can be n deep, so this does not recurse."""
        values = self.permutation.values
        n = self._forest.n
        top = self._forest.top
        left = self._forest.left
        right = self._forest.right

        parts: list[str] = []
        # The nodes and closing brackets that are still to be written. The next one is last.
        pending: list[int | str] = [*reversed(roots)]
        while pending:
            node = pending.pop()
            if isinstance(node, str):
                parts.append(node)
                continue
            # Go down to the first entry under this node, and open a bracket at each merge.
            parts.append(" ")
            while node >= n:
                right_child = right[node]
                node = left[node]
                rises = top[node] > top[right_child]
                parts.append("(" if rises else "[")
                pending.append(")" if rises else "]")
                pending.append(right_child)
            parts.append(str(values[node]))
        return "".join(parts).removeprefix(" ")

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Merging)
            and self.algorithm is other.algorithm
            and gaps_by_hand(self) == gaps_by_hand(other)
            and self.permutation == other.permutation
        )

    def __hash__(self) -> int:
        return hash((self.algorithm, self._forest.n, self.permutation[:_ENTRIES_IN_HASH]))

    def __repr__(self) -> str:
        return self._described(repr(self.permutation))

    def _repr_pretty_(self, printer: Printer, cycle: bool) -> None:
        printer.text(self._described(brief_repr(self.permutation)))

    def _described(self, permutation: str) -> str:
        call = f"Merging({permutation}, '{self.algorithm}')"
        return f"<{call} after {self.by_hand:,} by hand>" if self.by_hand else call

    def _repr_svg_(self) -> str:
        from bootperc.documents import notebook

        return notebook.merging_svg(self)


@dataclass(frozen=True, slots=True, repr=False)
class Meld:
    """A node of the tree of merges: either one entry, or two smaller melds that have merged.

    Get one from a `Merging`, which its attribute `merging` then holds. Printed, a meld is its
    bracketing.

    >>> root = Merging([2, 1, 3]).meld_at(1)
    >>> root.rising, root.children, root.tile
    (True, (<Meld [2 1]>, <Meld 3>), Tile(row=1, col=1, size=3))
    """

    merging: Merging
    _node: int

    @property
    def number(self) -> int:
        """The number of the merge that makes it, counting from 1. It is 0 for a single entry."""
        return max(0, self._node - self.merging._forest.n + 1)

    @property
    def size(self) -> int:
        """The number of entries, which is the side of its tile."""
        return self.merging._forest.size[self._node]

    @property
    def first(self) -> int:
        """The position of its first entry, counting from 1."""
        return self.merging._forest.first[self._node]

    @property
    def last(self) -> int:
        """The position of its last entry."""
        return self.first + self.size - 1

    @property
    def values(self) -> tuple[int, ...]:
        """Its entries, without brackets."""
        return self.merging.permutation[self.first - 1 : self.last]

    @property
    def tile(self) -> Tile:
        """The square of the matrix that it fills."""
        return Tile(self.merging._forest.top[self._node], self.first, self.size)

    @property
    def children(self) -> tuple[Meld, ...]:
        """The left and the right meld that it is made of. A single entry has none."""
        forest = self.merging._forest
        if self._node < forest.n:
            return ()
        left = Meld(self.merging, forest.left[self._node])
        right = Meld(self.merging, forest.right[self._node])
        return left, right

    @property
    def parent(self) -> Meld | None:
        """The meld that it merges into, or None for a final tile."""
        forest = self.merging._forest
        parent = forest.parent[self._node]
        return Meld(self.merging, parent) if parent < forest.count else None

    @property
    def depth(self) -> int:
        """The number of merges above it in its tree. It is 0 for a root."""
        depths, _ = self.merging._forest.ladder
        return depths[self._node]

    @property
    def rising(self) -> bool | None:
        """True for `(a b)`, where b lies above a; False for `[a b]`; None for a single entry."""
        forest = self.merging._forest
        return forest.rising(self._node) if self._node >= forest.n else None

    @property
    def breaks_lemma(self) -> bool:
        """Whether its right child has the same kind of bracket. See `Merging.lemma_breaches`."""
        return self.size > 1 and self.children[1].rising == self.rising

    @property
    def lineage(self) -> int | None:
        """A number that a tile keeps as it grows. Pictures choose a tile's colour by it.

        The merges of two single entries are numbered 0, 1, 2, ... in order. Any other merge takes
        the number of its larger child. On a tie it takes that of the child on the side where the
        algorithm starts, so that mirror images agree. A single entry has None.
        """
        return self.merging._forest.lineage[self._node] if self.size > 1 else None

    def holds(self, other: Meld) -> bool:
        """Return whether a meld of the same merging is this one, or lies under it in the tree."""
        return self.first <= other.first and other.last <= self.last

    def walk(self) -> Iterator[Meld]:
        """Yield this meld and all under it, parents before children and left before right.

        >>> [str(meld) for meld in Merging("213").meld_at(1).walk()]
        ['([2 1] 3)', '[2 1]', '2', '1', '3']
        """
        pending = [self]
        while pending:
            meld = pending.pop()
            yield meld
            pending += reversed(meld.children)

    def __hash__(self) -> int:
        return self._node

    def __str__(self) -> str:
        return self.merging._bracketing_of([self._node])

    def __repr__(self) -> str:
        if self.size <= _LARGEST_MELD_IN_REPR:
            return f"<Meld {self}>"
        return f"<Meld of entries {self.first} to {self.last}>"


def _standing_node(forest: Forest, col: int, merges: int) -> int:
    """Return the highest node above a column that the first `merges` merges have made."""
    first_unmade = forest.n + merges
    return forest.climb(col - 1, lambda node: node < first_unmade)


# The functions below are for the library's other modules. They are not methods, so that they stay
# out of the public API.


def forest_of(merging: Merging) -> Forest:
    """Return the engine's forest behind a merging. The caller must not change it."""
    return merging._forest


def clock_of(merging: Merging) -> Clock:
    """Return the clock that tells the round of any cell. It is built on first use."""
    return merging._clock


def node_of(meld: Meld) -> int:
    """Return the number of a meld's node in the forest of its merging."""
    return meld._node


def gaps_by_hand(merging: Merging) -> Sequence[int]:
    """Return the gaps that are closed before the algorithm takes over, in order."""
    return merging._forest.gaps[: merging.by_hand]


def merging_with_gaps_first(merging: Merging, gaps: Sequence[int]) -> Merging:
    """Return the merging that closes these gaps first, and then follows the same algorithm.

    The caller must know that the gaps can be closed in that order.
    """
    if not gaps:
        return merging
    if merging.algorithm is Algorithm.SWEEP:
        from bootperc.engine.resumed_sweep import sweep_after

        order = sweep_after(merging._forest, gaps)
    else:
        order = with_gaps_first(gaps, merging._forest.gaps)
    reordered = Merging.__new__(Merging)
    reordered._build(merging.permutation, merging.algorithm, order, by_hand=len(gaps))
    return reordered


def can_close(merging: Merging, merges: int, gap: int) -> bool:
    """Return whether, after some merges, two melds meet at a gap and can merge."""
    forest = merging._forest
    if not 0 < gap < forest.n:
        return False
    left = _standing_node(forest, gap, merges)
    right = _standing_node(forest, gap + 1, merges)
    return forest.rows_adjoin(left, right)


def pair_at(merging: Merging, merges: int, gap: SupportsIndex) -> tuple[Meld, Meld]:
    """Return the two melds that meet at a gap after some merges.

    If they cannot merge, raise a `StepError` that says why.
    """
    gap = checked_integer(gap, "A gap", StepError)
    n = merging.permutation.n
    if not 0 < gap < n:
        known = f"they follow positions 1 to {n - 1:,}" if n > 1 else "π has one entry"
        raise StepError(f"There is no such gap: {known}.")

    left = merging.meld_at(gap, merges)
    right = merging.meld_at(gap + 1, merges)
    if left == right:
        raise StepError(
            f"Positions {gap:,} and {gap + 1:,} are in one meld already, {short_meld(left)}."
        )
    if not can_close(merging, merges, gap):
        raise StepError(_why_apart(left, right))
    return left, right


def _why_apart(left: Meld, right: Meld) -> str:
    """Return a sentence that names the values which keep two neighbouring melds from merging."""
    n = left.merging.permutation.n
    upper, lower = sorted((left.tile, right.tile))
    # Row r holds the value n + 1 − r.
    least = n + 1 - (lower.row - 1)
    greatest = n + 1 - (upper.row + upper.size)
    between = f"{least:,} is" if least == greatest else f"{least:,} to {greatest:,} are"
    return (
        f"{short_meld(left).capitalize()} and {short_meld(right)} cannot merge: "
        f"{between} between their numbers."
    )


def short_meld(meld: Meld) -> str:
    """Return a name for a meld in a message: its bracketing, or its columns if that is long."""
    if meld.size <= _MOST_ENTRIES_IN_MESSAGE:
        bracketing = str(meld)
        if len(bracketing) <= _MOST_CHARACTERS_IN_MESSAGE:
            return bracketing
    return f"columns {meld.first:,}–{meld.last:,}"
