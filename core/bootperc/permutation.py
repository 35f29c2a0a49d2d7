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
from bootperc.errors import PermutationError, checked_integer
from bootperc.geometry import Cell
from bootperc.support.notebook_display import ShownInNotebook
from bootperc.tiles import FinalTiles, fills_up, lowest_values
from bootperc.witness import Witness, find_witness

PermutationLike: TypeAlias = str | Iterable[SupportsIndex]
"""A permutation's values in order, or a text that `parse` can read."""

_LONGEST_FULL_REPR = 200
"""A notebook stores the text of a result beside its picture, so a longer one is abbreviated."""
_ENTRIES_IN_BRIEF_REPR = 12


@total_ordering
class Permutation(Sequence[int], ShownInNotebook):
    """An immutable permutation π of 1, ..., n, in one-line notation.

    Make one from its values π(1), ..., π(n), from any text that `parse` reads, or from a
    permutation of Permuta, SymPy or Sage. Anything else raises `PermutationError`, and too many
    entries raise `LimitError`. The attribute `values` holds the entries as a tuple.

    Calling a permutation counts from 1, as in mathematics. Indexing it counts from 0, as in
    Python. Permutations compare in lexicographic order.

    >>> pi = Permutation([3, 4, 1, 5, 2])
    >>> pi(1), pi[0], pi.is_full
    (3, 3, False)
    >>> pi == Permutation("34152"), pi < Permutation("41235")
    (True, True)
    """

    values: tuple[int, ...]

    def __init__(self, values: PermutationLike) -> None:
        if isinstance(values, str):
            values = _parsed(values)
        entries = whole_numbers(values)
        if fault := first_fault(entries):
            raise PermutationError(fault)
        self.__dict__["values"] = entries  # plain assignment is refused by `__setattr__`

    @staticmethod
    def reduced(values: PermutationLike) -> Permutation:
        """Return the reduced form of distinct integers, in which the i-th smallest becomes i.

        >>> Permutation.reduced([2, 7, 5, 4])
        Permutation([1, 4, 3, 2])
        """
        if isinstance(values, str):
            return _parsed(values, reduce=True)
        entries = whole_numbers(values)
        rank = {value: place for place, value in enumerate(sorted(entries), 1)}
        if len(rank) < len(entries):
            raise PermutationError(first_fault(entries, allow_missing=True))
        return unchecked_permutation(map(rank.__getitem__, entries))

    @property
    def n(self) -> int:
        """The number of entries."""
        return len(self.values)

    def reversal(self) -> Permutation:
        """Return the permutation that has these entries from right to left.

        >>> print(Permutation("1342").reversal())
        2431
        """
        return unchecked_permutation(self.values[::-1])

    def complement(self) -> Permutation:
        """Return the permutation that has n + 1 − v in place of each value v.

        >>> print(Permutation("1342").complement())
        4213
        """
        n_plus_one = self.n + 1
        return unchecked_permutation([n_plus_one - value for value in self.values])

    def inverse(self) -> Permutation:
        """Return the permutation that sends π(j) back to j.

        >>> print(Permutation("1342").inverse())
        1423
        """
        positions = [0] * self.n
        for position, value in enumerate(self.values, 1):
            positions[value - 1] = position
        return unchecked_permutation(positions)

    def seed(self, col: SupportsIndex) -> Cell:
        """Return the cell in a column that holds a 1 at the start.

        The matrix is the graph of π with row 1 on top, so the row is n + 1 − π(col).

        >>> Permutation("213").seed(3)
        Cell(row=1, col=3)
        """
        row = self.n + 1 - self(col)
        return Cell(row, checked_integer(col, "A column"))

    def matrix(self) -> list[list[int]]:
        """Return the rows of the permutation matrix, top first.

        >>> Permutation([2, 1, 3]).matrix()
        [[0, 0, 1], [1, 0, 0], [0, 1, 0]]
        """
        limits.check_size(self.n, limits.MATRIX_INPUT, "a whole matrix")
        rows = []
        for height in range(self.n, 0, -1):
            rows.append([int(value == height) for value in self])
        return rows

    @cached_property
    def component_ends(self) -> tuple[int, ...]:
        """The last position of each component: each k for which π starts with 1 to k in some order.

        >>> Permutation([2, 4, 1, 3, 5, 8, 6, 7]).component_ends
        (4, 5, 8)
        """
        ends = []
        greatest = 0
        for position, value in enumerate(self.values, 1):
            if value > greatest:
                greatest = value
            if greatest == position:
                ends.append(position)
        return tuple(ends)

    @property
    def components(self) -> tuple[tuple[int, ...], ...]:
        """The components: the shortest pieces into which π splits, each above those before it.

        >>> Permutation([2, 4, 1, 3, 5, 8, 6, 7]).components
        ((2, 4, 1, 3), (5,), (8, 6, 7))
        """
        cuts = (0, *self.component_ends)
        return tuple(self.values[start:stop] for start, stop in pairwise(cuts))

    @cached_property
    def tiles(self) -> FinalTiles:
        """The squares of ones that are left when percolation ends, from left to right.

        >>> Permutation("21354").tiles
        [Tile(row=1, col=1, size=5)]
        >>> [tile.size for tile in Permutation("34152").tiles]
        [2, 1, 1, 1]
        """
        return FinalTiles(self.values)

    @cached_property
    def condensed(self) -> Permutation:
        """The no-growth permutation left when each final tile shrinks to one cell.

        >>> print(Permutation("34152").condensed)
        3142
        """
        # This is the reduced form of the tiles' least values. A running count ranks them, so no
        # sort is needed.
        lows = lowest_values(self.tiles)
        is_low = bytearray(self.n + 1)
        for low in lows:
            is_low[low] = 1
        rank = list(accumulate(is_low))
        return unchecked_permutation(map(rank.__getitem__, lows))

    @cached_property
    def blocks(self) -> tuple[Permutation, ...]:
        """For each final tile, the reduced form of its entries. Each block is a full permutation.

        >>> [str(block) for block in Permutation([2, 6, 5, 1, 3, 4]).blocks]
        ['1', '21', '1', '12']
        """
        single_entry = unchecked_permutation((1,))  # shared, since there may be a million
        blocks = []
        start = 0
        for size, low in zip(self.tiles.sizes, lowest_values(self.tiles), strict=True):
            if size == 1:
                blocks.append(single_entry)
            else:
                entries = self.values[start : start + size]
                blocks.append(unchecked_permutation([value - low + 1 for value in entries]))
            start += size
        return tuple(blocks)

    def inflate(self, blocks: Iterable[PermutationLike]) -> Permutation:
        """Return the permutation in which each entry has grown into a block.

        `blocks` has one permutation for each entry. The entry is replaced by consecutive values
        in the order of that block. Every permutation is its condensed permutation inflated by its
        own blocks.

        >>> print(Permutation([2, 4, 1, 3]).inflate([[1], [2, 1], [1], [1, 2]]))
        265134
        """
        if isinstance(blocks, str) or not isinstance(blocks, Iterable):
            raise PermutationError(
                "Give the blocks as a list, with one permutation for each entry."
            )
        # Read at most one block too many, since `blocks` may be endless.
        parts = [as_permutation(block) for block in islice(blocks, self.n + 1)]
        check_block_count(self.n, len(parts))
        limits.check_size(sum(map(len, parts)), limits.PERMUTATION, "a permutation")

        # A block lies above the blocks of all smaller entries, so it is shifted by their sizes.
        sizes_by_value = [len(parts[position - 1]) for position in self.inverse()]
        values_below = list(accumulate(sizes_by_value, initial=0))
        inflated = []
        for entry, block in zip(self.values, parts, strict=True):
            shift = values_below[entry - 1]
            for value in block:
                inflated.append(value + shift)
        return unchecked_permutation(inflated)

    def direct_sum(self, other: PermutationLike) -> Permutation:
        """Return π ⊕ other: π, followed by the other permutation placed above it.

        >>> print(Permutation("21").direct_sum("12"))
        2134
        """
        return unchecked_permutation((1, 2)).inflate((self, other))

    def skew_sum(self, other: PermutationLike) -> Permutation:
        """Return π ⊖ other: π, followed by the other permutation placed below it.

        >>> print(Permutation("21").skew_sum("12"))
        4312
        """
        return unchecked_permutation((2, 1)).inflate((self, other))

    @cached_property
    def mutations(self) -> int:
        """The number of cells that mutate before percolation ends."""
        return sum(size * size for size in self.tiles.sizes) - self.n

    @property
    def rounds(self) -> int:
        """The percolation time: the number of rounds until nothing changes.

        In one round, all the cells that are mutable mutate at once.

        >>> Permutation([1, 2, 3]).rounds, Permutation([2, 1, 3]).rounds
        (2, 3)
        """
        return self._rounds_and_depth[0]

    @property
    def depth(self) -> int:
        """The number of edges on the longest branch of the tree under left merging.

        >>> Permutation("1234").depth, Permutation("2143").depth
        (3, 2)
        """
        return self._rounds_and_depth[1]

    @cached_property
    def _rounds_and_depth(self) -> tuple[int, int]:
        """Both numbers come from one pass over the entries, so they are cached together."""
        if 2 * len(self.tiles) < self.n:
            return rounds_and_depth(self.values)

        # The tiles average at most two entries. Going tile by tile skips the single entries.
        rounds = 0
        depth = 0
        for start, stop in pairwise(accumulate(self.tiles.sizes, initial=0)):
            if stop - start > 1:
                tile_rounds, tile_depth = rounds_and_depth(self.values[start:stop])
                rounds = max(rounds, tile_rounds)
                depth = max(depth, tile_depth)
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
        # Four tiles that form a pattern pass it on to their first entries.
        pattern, tile_numbers = find_witness(self.condensed.values)
        first, second, third, fourth = (self.tiles[number - 1].col for number in tile_numbers)
        return Witness(pattern, (first, second, third, fourth))

    @cached_property
    def is_full(self) -> bool:
        """Whether percolation fills the whole matrix."""
        return fills_up(self.values)  # often quicker than finding all of `tiles`

    @property
    def is_no_growth(self) -> bool:
        """Whether no cell is mutable at the start."""
        return len(self.tiles) == self.n

    @property
    def is_indecomposable(self) -> bool:
        """Whether no proper prefix is a permutation of 1, ..., k."""
        return len(self.component_ends) == 1

    def belongs_to(self, kind: PermutationClass | str) -> bool:
        """Return whether π is in a `PermutationClass`.

        >>> Permutation("2413").belongs_to("no-growth")
        True
        """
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
        """Return whether kings on the seeds of this column and the next attack each other.

        >>> [col for col in range(1, 5) if Permutation("34152").attacks(col)]
        [1]
        """
        col = checked_integer(col, "A column")
        return 1 <= col < self.n and abs(self(col) - self(col + 1)) == 1

    def __call__(self, position: SupportsIndex) -> int:
        """Return π(position), where positions count from 1."""
        position = checked_integer(position, "A position")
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
        if not isinstance(other, Permutation):
            return NotImplemented
        return self.values < other.values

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
        separator = "" if self.n < 10 else " "
        return separator.join(map(str, self.values))

    def __repr__(self) -> str:
        return f"Permutation({list(self.values)})"

    def _repr_pretty_(self, printer: Printer, cycle: bool) -> None:
        printer.text(brief_repr(self))

    def _repr_svg_(self) -> str:
        from bootperc.documents import notebook

        return notebook.permutation_svg(self)


class Printer(Protocol):
    """The part of IPython's pretty printer that a `_repr_pretty_` method uses."""

    def text(self, text: str, /) -> None: ...


def brief_repr(permutation: Permutation) -> str:
    """Return the text that IPython shows: the `repr`, or only the first entries if that is long."""
    if permutation.n <= _LONGEST_FULL_REPR:
        return repr(permutation)
    first_entries = " ".join(map(str, permutation[:_ENTRIES_IN_BRIEF_REPR]))
    return f"<Permutation of {permutation.n:,}: {first_entries} …>"


def check_block_count(entries: int, blocks: int) -> None:
    """Refuse an inflation that has not exactly one block for each entry."""
    if blocks != entries:
        given = "more" if blocks > entries else f"{blocks:,}"
        raise PermutationError(
            f"An inflation needs one block for each entry: {entries:,} here, not {given}."
        )


def unchecked_permutation(values: Iterable[int]) -> Permutation:
    """Return a `Permutation` without checking its values, which the caller knows to be one."""
    permutation = Permutation.__new__(Permutation)
    permutation.__dict__["values"] = tuple(values)
    return permutation


def _parsed(text: str, *, reduce: bool = False) -> Permutation:
    from bootperc.reading.reader import parse  # not at the top, since the reader makes permutations

    return parse(text, reduce=reduce)


def as_permutation(values: PermutationLike) -> Permutation:
    """Return the argument as a `Permutation`. If it is one already, its cached results are kept."""
    return values if isinstance(values, Permutation) else Permutation(values)
