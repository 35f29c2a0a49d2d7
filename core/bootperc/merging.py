"""Tile merging: melds, bracketings and binary trees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, SupportsIndex

from bootperc.choices import Algorithm
from bootperc.engine.forest import Forest
from bootperc.engine.merge_order import brought_forward, merge_order
from bootperc.errors import BootpercError, StepError, whole
from bootperc.geometry import CellLike, Tile, checked_cell
from bootperc.permutation import Permutation, PermutationLike, Printer, as_permutation, brief_repr
from bootperc.support.notebook_display import ShownInNotebook

if TYPE_CHECKING:
    from bootperc.engine.clock import Clock

_WIDE_N = 20_000
"""Past here NumPy repays its load."""


class Merging(ShownInNotebook):
    """Every merge that one algorithm makes on a permutation, after any that a run has chosen.

    Methods that take `merges` describe the moment after that many; the default is the end.

    >>> merging = Merging([1, 3, 2, 4], "left")
    >>> [merging.bracketing(merges) for merges in range(merging.total + 1)]
    ['1 3 2 4', '1 [3 2] 4', '(1 [3 2]) 4', '((1 [3 2]) 4)']
    """

    def __init__(
        self, permutation: PermutationLike, algorithm: Algorithm | str = Algorithm.LEFT
    ) -> None:
        pi, algorithm = as_permutation(permutation), Algorithm(algorithm)
        self._build(pi, algorithm, merge_order(pi.values, algorithm), 0)

    def _build(
        self, pi: Permutation, algorithm: Algorithm, gaps: Sequence[int], by_hand: int
    ) -> None:
        self.permutation, self.algorithm, self._by_hand = pi, algorithm, by_hand
        kind = Forest
        if pi.n > _WIDE_N:
            from bootperc.engine.wide_forest import WideForest

            kind = WideForest
        self._forest = kind(pi.values, gaps, from_right=algorithm is Algorithm.RIGHT)

    @cached_property
    def _clock(self) -> Clock:
        from bootperc.engine.clock import Clock

        return Clock(self._forest)

    @property
    def by_hand(self) -> int:
        """How many merges come before the algorithm takes over: up to the last one chosen."""
        return self._by_hand

    @property
    def total(self) -> int:
        """The number of merges: n less the number of final tiles."""
        return self._forest.count - self._forest.n

    def meld(self, number: SupportsIndex) -> Meld:
        """The meld made by a merge, counting from 1."""
        number = whole(number, "The number of a merge", StepError)
        if not 1 <= number <= self.total:
            raise StepError(f"There is no merge {number}; there are {self.total:,}.")
        return Meld(self, self._forest.n + number - 1)

    def melds(self, merges: SupportsIndex | None = None) -> list[Meld]:
        """The melds that stand side by side, left to right. At the end they are the roots."""
        return [Meld(self, node) for node in self._standing(merges)]

    def meld_at(self, col: SupportsIndex, merges: SupportsIndex | None = None) -> Meld:
        """The standing meld that holds a column, found in O(log n)."""
        self.permutation(col := whole(col, "A column"))
        stop = self._forest.n + self._checked(merges)
        return Meld(self, self._forest.climb(col - 1, stop.__gt__))

    def meld_of(self, cell: CellLike) -> Meld | None:
        """The smallest meld whose tile holds the cell, or None if the cell never mutates."""
        row, col = checked_cell(cell, self._forest.n)
        node = self._forest.joining(col, row)
        return None if node is None else Meld(self, node)

    def mergeable(self, merges: SupportsIndex | None = None) -> list[int]:
        """Each j for which the melds that meet between positions j and j + 1 can merge.

        >>> Merging([4, 2, 3, 1]).mergeable(1)
        [1, 3]
        """
        forest = self._forest
        pairs = pairwise(self._standing(merges))
        return [forest.first[b] - 1 for a, b in pairs if forest.touch(a, b)]

    def mutations(self, merges: SupportsIndex | None = None) -> int:
        """The number of cells that the merges fill."""
        return self._forest.filled[self._checked(merges)]

    def bracketing(self, merges: SupportsIndex | None = None) -> str:
        """The standing melds as text: `(a b)` rises and `[a b]` falls."""
        return self._written(self._standing(merges))

    def lemma_breaches(self) -> list[Meld]:
        """The melds whose right child is a merge of their own kind.

        Lemma 2.24 says that left merging makes none. Right merging may make some: its half of
        the lemma is about left children.

        >>> [str(meld) for meld in Merging([4, 2, 3, 1], "sweep").lemma_breaches()]
        ['[4 [(2 3) 1]]']
        """
        melds = map(self.meld, range(1, self.total + 1))
        return [meld for meld in melds if meld.breaks_lemma]

    def components(self) -> list[Meld]:
        """The components of a full permutation, read off its left bracketing.

        While the outer bracket is round, its right child is the last component.

        >>> [str(meld) for meld in Merging([3, 1, 2, 6, 4, 5, 7, 9, 8]).components()]
        ['[3 (1 2)]', '[6 (4 5)]', '7', '[9 8]']
        """
        if self.algorithm is not Algorithm.LEFT or self.by_hand or not self.permutation.is_full:
            raise BootpercError("Components are read off the left bracketing of a full π only.")
        found: list[Meld] = []
        rest = self.meld_at(1)
        while rest.rising:
            rest, last = rest.children
            found.append(last)
        return [rest, *reversed(found)]

    def _checked(self, merges: SupportsIndex | None) -> int:
        if merges is None:
            return self.total
        merges = whole(merges, "The number of merges", StepError)
        if not 0 <= merges <= self.total:
            raise StepError(f"The number of merges must be 0 to {self.total:,}, not {merges}.")
        return merges

    def _standing(self, merges: SupportsIndex | None) -> list[int]:
        forest = self._forest
        return sorted(forest.standing(self._checked(merges)), key=forest.first.__getitem__)

    def _written(self, roots: list[int]) -> str:
        values, forest = self.permutation.values, self._forest
        n, top, left, right = forest.n, forest.top, forest.left, forest.right
        parts: list[str] = []
        todo: list[int | str] = [*reversed(roots)]
        while todo:
            item = todo.pop()
            if isinstance(item, str):
                parts.append(item)
                continue
            opening = [" "]
            while item >= n:
                item, sibling = left[item], right[item]
                rising = top[item] > top[sibling]
                opening.append("(" if rising else "[")
                todo += (")" if rising else "]", sibling)
            parts.append(f"{''.join(opening)}{values[item]}")
        return "".join(parts)[1:]

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Merging)
            and self.algorithm is other.algorithm
            and opening_of(self) == opening_of(other)
            and self.permutation == other.permutation
        )

    def __hash__(self) -> int:
        return hash((self.algorithm, self._forest.n, self.permutation[:16]))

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
    """A node of the binary tree: one entry, or two melds merged. Get one from a `Merging`.

    >>> root = Merging([2, 1, 3]).meld_at(1)
    >>> root.rising, root.children, root.tile
    (True, (<Meld [2 1]>, <Meld 3>), Tile(row=1, col=1, size=3))
    """

    merging: Merging
    _node: int

    @property
    def number(self) -> int:
        """Which merge makes it, counting from 1; 0 for a single entry."""
        return max(0, self._node - self.merging._forest.n + 1)

    @property
    def size(self) -> int:
        """The number of entries, which is the side of its tile."""
        return self.merging._forest.size[self._node]

    @property
    def first(self) -> int:
        """The position of its first entry."""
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
        """The square that it stands for."""
        return Tile(self.merging._forest.top[self._node], self.first, self.size)

    @property
    def children(self) -> tuple[Meld, ...]:
        """The left and right meld, or nothing for a single entry."""
        merging, node = self.merging, self._node
        forest = merging._forest
        if node < forest.n:
            return ()
        return Meld(merging, forest.left[node]), Meld(merging, forest.right[node])

    @property
    def parent(self) -> Meld | None:
        """The meld that it merges into, or None for a final tile."""
        forest = self.merging._forest
        up = forest.parent[self._node]
        return Meld(self.merging, up) if up < forest.count else None

    @property
    def depth(self) -> int:
        """The number of merges above it."""
        return self.merging._forest.ladder[0][self._node]

    @property
    def rising(self) -> bool | None:
        """True for `(a b)`, False for `[a b]`, None for a single entry."""
        forest = self.merging._forest
        return forest.rising(self._node) if self._node >= forest.n else None

    @property
    def breaks_lemma(self) -> bool:
        """Whether its right child is a merge of its own kind."""
        return self.size > 1 and self.children[1].rising == self.rising

    @property
    def lineage(self) -> int | None:
        """A number that a growing tile keeps: a merge takes that of its larger child.

        Merges of two entries are numbered 0, 1, 2, ... in order. An entry has none. On a
        tie the child on the algorithm's starting side wins, so mirror images agree.
        """
        return self.merging._forest.lineage[self._node] if self.size > 1 else None

    def holds(self, other: Meld) -> bool:
        """Whether the other meld is this one or lies below it."""
        return self.first <= other.first and other.last <= self.last

    def walk(self) -> Iterator[Meld]:
        """This meld and all below it, parents before children and left before right."""
        todo = [self]
        while todo:
            meld = todo.pop()
            yield meld
            todo += reversed(meld.children)

    def __hash__(self) -> int:
        return self._node

    def __str__(self) -> str:
        return self.merging._written([self._node])

    def __repr__(self) -> str:
        return f"<Meld {self if self.size <= 40 else f'of entries {self.first} to {self.last}'}>"


def forest_of(merging: Merging) -> Forest:
    """The engine's form of a merging, for the library's other modules to read."""
    return merging._forest


def clock_of(merging: Merging) -> Clock:
    """The rounds of its cells, worked out on first use."""
    return merging._clock


def node_of(meld: Meld) -> int:
    """A meld's place in that forest."""
    return meld._node


def opening_of(merging: Merging) -> Sequence[int]:
    """The gaps that are closed before the algorithm takes over."""
    return merging._forest.gaps[: merging.by_hand]


def opened_with(merging: Merging, gaps: Sequence[int]) -> Merging:
    """The same algorithm after these gaps, which the caller knows to be possible."""
    if not gaps:
        return merging
    if merging.algorithm is Algorithm.SWEEP:
        from bootperc.engine.resumed_sweep import sweep_after

        order = sweep_after(merging._forest, gaps)
    else:
        order = brought_forward(gaps, merging._forest.gaps)
    opened = Merging.__new__(Merging)
    opened._build(merging.permutation, merging.algorithm, order, len(gaps))
    return opened


def can_close(merging: Merging, merges: int, gap: int) -> bool:
    """Whether two melds meet at a gap, and can merge."""
    forest = merging._forest
    if not 0 < gap < forest.n:
        return False
    is_made = (forest.n + merges).__gt__
    return forest.touch(forest.climb(gap - 1, is_made), forest.climb(gap, is_made))


def pair_at(merging: Merging, merges: int, gap: SupportsIndex) -> tuple[Meld, Meld]:
    """The two melds that meet at a gap, if they can merge; else the reason why not."""
    gap, n = whole(gap, "A gap", StepError), merging.permutation.n
    if not 0 < gap < n:
        known = f"they follow positions 1 to {n - 1:,}" if n > 1 else "π has one entry"
        raise StepError(f"There is no such gap: {known}.")
    a, b = (merging.meld_at(col, merges) for col in (gap, gap + 1))
    if a == b:
        raise StepError(
            f"Positions {gap:,} and {gap + 1:,} are in one meld already, {short_meld(a)}."
        )
    if not can_close(merging, merges, gap):
        upper, lower = sorted((a.tile, b.tile))
        low, high = n + 2 - lower.row, n + 1 - upper.row - upper.size
        between = f"{low:,} is" if low == high else f"{low:,} to {high:,} are"
        raise StepError(
            f"{short_meld(a).capitalize()} and {short_meld(b)} cannot merge: "
            f"{between} between their numbers."
        )
    return a, b


def short_meld(meld: Meld) -> str:
    """A meld's bracketing, or its place if that would be long."""
    if meld.size <= 9 and len(text := str(meld)) <= 24:
        return text
    return f"columns {meld.first:,}–{meld.last:,}"
