"""Finds the tiles of the final configuration in one pass, without filling any cell.

A tile holds consecutive values in consecutive columns, so its least and greatest value describe
it. Two neighbouring tiles merge when the values of one go on where those of the other stop.

The entries are read from left to right onto a stack of tiles. After each entry, the top two tiles
are merged for as long as they can be. So no two neighbours on the stack can ever merge, and at the
end the stack holds the final tiles. For 3 1 2 5 4 it goes:

    entry   stack
    3       3
    1       3, 1
    2       1–3         2 joins 1, and then 1–2 joins 3
    5       1–3, 5
    4       1–5         4 joins 5, and then 4–5 joins 1–3
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import overload

from bootperc.geometry import Tile

_SENTINEL = -1
"""The value of a dummy tile at the bottom of the stack. No real value is next to it."""


def fills_up(values: Sequence[int]) -> bool:
    """Return whether a permutation ends as one tile.

    If the first entry is the least or the greatest, the permutation is full exactly when the
    rest of it is. Such entries are skipped first, which is quicker than stacking them.
    """
    least = 1
    greatest = len(values)
    for value in values:
        if value == least:
            least += 1
        elif value == greatest:
            greatest -= 1
        else:
            remaining = greatest - least + 1
            return len(FinalTiles(values[-remaining:])) == 1
    return True


def _final_value_ranges(values: Sequence[int]) -> tuple[list[int], list[int]]:
    """Return the least values of the final tiles, left to right, and their greatest values."""
    # This loop runs once for each entry, so it makes no object for a tile. The top tile is `low`
    # and `high`, the one under it is `under_low` and `under_high`, and `stack` holds the others
    # as a flat list: low, high, low, high, and so on.
    stack: list[int] = []
    low = high = _SENTINEL
    under_low = under_high = _SENTINEL
    for value in values:
        if value - 1 == high:
            high = value
        elif value + 1 == low:
            low = value
        else:
            # The entry does not touch the top tile, so it goes on the stack as a new one.
            stack.append(under_low)
            stack.append(under_high)
            under_low = low
            under_high = high
            low = high = value
            continue

        # The top tile has grown, so it may now touch the one under it.
        while True:
            if under_high + 1 == low:
                low = under_low
            elif under_low - 1 == high:
                high = under_high
            else:
                break
            under_high = stack.pop()
            under_low = stack.pop()

    stack += [under_low, under_high, low, high]
    del stack[:4]  # the two dummy tiles
    return stack[0::2], stack[1::2]


class FinalTiles(Sequence[Tile]):
    """The tiles of the final configuration, left to right, as a read-only sequence.

    There may be a million, so only their values are stored. A `Tile` is made when it is asked for.
    """

    def __init__(self, values: Sequence[int]) -> None:
        self._n = len(values)
        self._lows, self._highs = _final_value_ranges(values)

    @cached_property
    def sizes(self) -> tuple[int, ...]:
        """The side of each tile."""
        return tuple([high - low + 1 for low, high in zip(self._lows, self._highs, strict=True)])

    @cached_property
    def _cols(self) -> list[int]:
        """The first column of each tile."""
        return list(accumulate(self.sizes, initial=1))[:-1]

    def __len__(self) -> int:
        return len(self._lows)

    @overload
    def __getitem__(self, index: int) -> Tile: ...
    @overload
    def __getitem__(self, index: slice) -> list[Tile]: ...
    def __getitem__(self, index: int | slice) -> Tile | list[Tile]:
        if isinstance(index, slice):
            indexes = range(len(self))[index]
            return [self[each] for each in indexes]
        top_row = self._n + 1 - self._highs[index]
        return Tile(top_row, self._cols[index], self.sizes[index])

    def __iter__(self) -> Iterator[Tile]:
        top_rows = (self._n + 1 - high for high in self._highs)
        return map(Tile, top_rows, self._cols, self.sizes)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self))


def lowest_values(tiles: FinalTiles) -> list[int]:
    """Return the least value in each tile. Their reduced form is the condensed permutation."""
    return tiles._lows
