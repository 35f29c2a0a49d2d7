"""The permutation, and what can be said of it without stepping through a run."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, total_ordering
from itertools import accumulate, islice, pairwise
from typing import NoReturn, Protocol, SupportsIndex, TypeAlias, overload

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.engine.chains import tree_count
from bootperc.engine.corners import rounds_and_depth
from bootperc.engine.entries import first_fault, whole_numbers
from bootperc.errors import PermutationError, whole
from bootperc.geometry import Cell
from bootperc.support.notebook_display import ShownInNotebook
from bootperc.tiles import FinalTiles, fills_up, lowest_values
from bootperc.witness import Witness, find_witness

PermutationLike: TypeAlias = str | Iterable[SupportsIndex]
"""A permutation's values in order, or a text that `parse` can read."""


@total_ordering
class Permutation(Sequence[int], ShownInNotebook):
    """An immutable permutation of 1, ..., n in one-line notation.

    Calling it counts from 1, as in mathematics; indexing counts from 0, as in Python. The
    values may also be a permutation of Permuta, SymPy or Sage.

    >>> pi = Permutation([3, 4, 1, 5, 2])
    >>> pi(1), pi[0], pi.is_full
    (3, 3, False)
    >>> print(pi.condensed)
    3142
    """

    values: tuple[int, ...]

    def __init__(self, values: PermutationLike) -> None:
        entries = whole_numbers(_parsed(values) if isinstance(values, str) else values)
        if fault := first_fault(entries):
            raise PermutationError(fault)
        self.__dict__["values"] = entries

    @staticmethod
    def reduced(values: PermutationLike) -> Permutation:
        """The reduced form of distinct integers: the i-th smallest becomes i.

        >>> Permutation.reduced([2, 7, 5, 4])
        Permutation([1, 4, 3, 2])
        """
        if isinstance(values, str):
            return _parsed(values, reduce=True)
        entries = whole_numbers(values)
        rank = {value: place for place, value in enumerate(sorted(entries), 1)}
        if len(rank) < len(entries):
            raise PermutationError(first_fault(entries, gaps=True))
        return trusted(map(rank.__getitem__, entries))

    @property
    def n(self) -> int:
        """The number of entries."""
        return len(self.values)

    def reversal(self) -> Permutation:
        """The entries read from right to left."""
        return trusted(self.values[::-1])

    def complement(self) -> Permutation:
        """Each value v replaced by n + 1 − v."""
        top = self.n + 1
        return trusted([top - value for value in self.values])

    def inverse(self) -> Permutation:
        """The permutation that sends π(j) back to j."""
        positions = [0] * self.n
        for position, value in enumerate(self.values, 1):
            positions[value - 1] = position
        return trusted(positions)

    def seed(self, col: SupportsIndex) -> Cell:
        """The 1 in a column. The matrix is the graph of π, so its row is n + 1 − π(col)."""
        return Cell(self.n + 1 - self(col), whole(col, "A column"))

    def matrix(self) -> list[list[int]]:
        """The rows of the permutation matrix, top first.

        >>> Permutation([2, 1, 3]).matrix()
        [[0, 0, 1], [1, 0, 0], [0, 1, 0]]
        """
        limits.check_size(self.n, limits.MATRIX_INPUT, "a whole matrix")
        return [[int(value == height) for value in self] for height in range(self.n, 0, -1)]

    @cached_property
    def component_ends(self) -> tuple[int, ...]:
        """The positions k at which the first k entries are 1, ..., k in some order."""
        ends, peak = [], 0
        for end, value in enumerate(self.values, 1):
            if value > peak:
                peak = value
            if peak == end:
                ends.append(end)
        return tuple(ends)

    @property
    def components(self) -> tuple[tuple[int, ...], ...]:
        """The indecomposable components, with their own values.

        >>> Permutation([2, 4, 1, 3, 5, 8, 6, 7]).components
        ((2, 4, 1, 3), (5,), (8, 6, 7))
        """
        return tuple(self.values[start:end] for start, end in pairwise((0, *self.component_ends)))

    @cached_property
    def tiles(self) -> FinalTiles:
        """The tiles of the final configuration, left to right."""
        return FinalTiles(self.values)

    @cached_property
    def condensed(self) -> Permutation:
        """The no-growth permutation left when each final tile shrinks to one cell."""
        lows, is_low = lowest_values(self.tiles), bytearray(self.n + 1)
        for low in lows:
            is_low[low] = 1
        return trusted(map(list(accumulate(is_low)).__getitem__, lows))

    @cached_property
    def blocks(self) -> tuple[Permutation, ...]:
        """The reduced form of the entries in each final tile. Each is full.

        >>> [str(block) for block in Permutation([2, 6, 5, 1, 3, 4]).blocks]
        ['1', '21', '1', '12']
        """
        one, found, start = trusted((1,)), [], 0
        for size, low in zip(self.tiles.sizes, lowest_values(self.tiles), strict=True):
            entries = self.values[start : start + size] if size > 1 else ()
            found.append(trusted([value - low + 1 for value in entries]) if entries else one)
            start += size
        return tuple(found)

    def inflate(self, blocks: Iterable[PermutationLike]) -> Permutation:
        """Each entry replaced by a run of consecutive values, ordered as its block.

        Every permutation is its condensed permutation inflated by its blocks.

        >>> print(Permutation([2, 4, 1, 3]).inflate([[1], [2, 1], [1], [1, 2]]))
        265134
        """
        if isinstance(blocks, str) or not isinstance(blocks, Iterable):
            raise PermutationError(
                "Give the blocks as a list, with one permutation for each entry."
            )
        parts = [as_permutation(block) for block in islice(blocks, self.n + 1)]
        check_block_count(self.n, len(parts))
        limits.check_size(sum(map(len, parts)), limits.PERMUTATION, "a permutation")
        below = [0, *accumulate(len(parts[position - 1]) for position in self.inverse())]
        pairs = zip(self.values, parts, strict=True)
        return trusted([below[entry - 1] + value for entry, block in pairs for value in block])

    def direct_sum(self, other: PermutationLike) -> Permutation:
        """π ⊕ other: the other permutation follows above."""
        return trusted((1, 2)).inflate((self, other))

    def skew_sum(self, other: PermutationLike) -> Permutation:
        """π ⊖ other: the other permutation follows below."""
        return trusted((2, 1)).inflate((self, other))

    @cached_property
    def mutations(self) -> int:
        """The number of cells that mutate before percolation ends."""
        return sum(size * size for size in self.tiles.sizes) - self.n

    @property
    def rounds(self) -> int:
        """The percolation time: the number of parallel rounds until nothing changes.

        >>> Permutation([1, 2, 3]).rounds, Permutation([2, 1, 3]).rounds
        (2, 3)
        """
        return self._rounds_and_depth[0]

    @property
    def depth(self) -> int:
        """The number of edges on the longest branch of the tree under left merging."""
        return self._rounds_and_depth[1]

    @cached_property
    def _rounds_and_depth(self) -> tuple[int, int]:
        if 2 * len(tiles := self.tiles) < self.n:
            return rounds_and_depth(self.values)
        # Most tiles are single entries, which have neither.
        spans = pairwise(accumulate(tiles.sizes, initial=0))
        found = [rounds_and_depth(self.values[a:b]) for a, b in spans if b - a > 1]
        rounds, depth = map(max, zip((0, 0), *found, strict=True))
        return rounds, depth

    @cached_property
    def trees(self) -> int:
        """The number of different final bracketings, over all orders of the merges.

        >>> Permutation([1, 2, 3, 4]).trees, Permutation([2, 1, 4, 3]).trees
        (5, 1)
        """
        return tree_count(self.values)

    @cached_property
    def witness(self) -> Witness | None:
        """Four entries that form 2413 or 3142, or None when π is full.

        >>> Permutation([3, 4, 1, 5, 2]).witness
        Witness(pattern='3142', positions=(1, 3, 4, 5))
        """
        if len(self.tiles) == 1:
            return None
        pattern, places = find_witness(self.condensed.values)
        first, second, third, fourth = (self.tiles[place - 1].col for place in places)
        return Witness(pattern, (first, second, third, fourth))

    @cached_property
    def is_full(self) -> bool:
        """Whether percolation fills the whole matrix."""
        return fills_up(self.values)

    @property
    def is_no_growth(self) -> bool:
        """Whether no cell is mutable at the start."""
        return len(self.tiles) == self.n

    @property
    def is_indecomposable(self) -> bool:
        """Whether no proper prefix is a permutation of 1, ..., k."""
        return len(self.component_ends) == 1

    def belongs_to(self, kind: PermutationClass | str) -> bool:
        """Whether π is in the named class."""
        match PermutationClass(kind):
            case PermutationClass.ANY:
                return True
            case PermutationClass.FULL:
                return self.is_full
            case PermutationClass.FULL_INDECOMPOSABLE:
                return self.is_full and self.is_indecomposable
            case PermutationClass.INDECOMPOSABLE:
                return self.is_indecomposable
            case PermutationClass.NO_GROWTH:
                return self.is_no_growth

    def attacks(self, col: SupportsIndex) -> bool:
        """Whether kings on the seeds of this column and the next attack each other."""
        col = whole(col, "A column")
        return 1 <= col < self.n and abs(self(col) - self(col + 1)) == 1

    def __call__(self, position: SupportsIndex) -> int:
        position = whole(position, "A position")
        if not 1 <= position <= self.n:
            raise IndexError(f"position {position} is not in 1 to {self.n}")
        return self.values[position - 1]

    @overload
    def __getitem__(self, index: int) -> int: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[int, ...]: ...
    def __getitem__(self, index: int | slice) -> int | tuple[int, ...]:
        return self.values[index]

    def __iter__(self) -> Iterator[int]:
        return iter(self.values)

    def __len__(self) -> int:
        return len(self.values)

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Permutation) and self.values == other.values)

    def __lt__(self, other: Permutation) -> bool:
        return self.values < other.values if isinstance(other, Permutation) else NotImplemented

    @cached_property
    def _hash(self) -> int:
        return hash(self.values)

    def __hash__(self) -> int:
        return self._hash

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a Permutation is immutable")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a Permutation is immutable")

    def __str__(self) -> str:
        return ("" if self.n < 10 else " ").join(map(str, self.values))

    def __repr__(self) -> str:
        return f"Permutation({list(self.values)})"

    def _repr_pretty_(self, printer: Printer, cycle: bool) -> None:
        printer.text(brief_repr(self))

    def _repr_svg_(self) -> str:
        from bootperc.documents import notebook

        return notebook.permutation_svg(self)


class Printer(Protocol):
    """IPython's. A notebook stores an object's text beside its picture."""

    def text(self, text: str, /) -> None: ...


def brief_repr(permutation: Permutation) -> str:
    if permutation.n <= 200:
        return repr(permutation)
    return f"<Permutation of {permutation.n:,}: {' '.join(map(str, permutation[:12]))} …>"


def check_block_count(entries: int, blocks: int) -> None:
    """Refuse an inflation that has not exactly one block for each entry."""
    if blocks != entries:
        given = "more" if blocks > entries else f"{blocks:,}"
        raise PermutationError(
            f"An inflation needs one block for each entry: {entries:,} here, not {given}."
        )


def trusted(values: Iterable[int]) -> Permutation:
    """A permutation from values that are one by construction, without the check."""
    permutation = Permutation.__new__(Permutation)
    permutation.__dict__["values"] = tuple(values)
    return permutation


def _parsed(text: str, *, reduce: bool = False) -> Permutation:
    from bootperc.reading.reader import parse  # not at the top, since the reader makes permutations

    return parse(text, reduce=reduce)


def as_permutation(values: PermutationLike) -> Permutation:
    """The argument itself if it is a permutation, so that its cached results are kept."""
    return values if isinstance(values, Permutation) else Permutation(values)
