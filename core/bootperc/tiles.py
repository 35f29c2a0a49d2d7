"""The final tiles, found in one pass with a stack."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import overload

from bootperc.geometry import Tile


def fills_up(values: Sequence[int]) -> bool:
    """Whether a permutation ends as one tile.

    A first entry that is the least or the greatest merges last if the rest fills up, so a run
    of them is passed over without the stack.
    """
    least, greatest = 1, len(values)
    for value in values:
        if value == least:
            least += 1
        elif value == greatest:
            greatest -= 1
        else:
            return len(FinalTiles(values[least - greatest - 1 :])) == 1
    return True


class FinalTiles(Sequence[Tile]):
    """The tiles of the final configuration, left to right.

    A million tiles are two lists here; each `Tile` is made when it is asked for.
    """

    def __init__(self, values: Sequence[int]) -> None:
        # The top two tiles stay in variables, and the rest in one flat list of lows and highs.
        # At the bottom are two sentinels that touch nothing.
        stack: list[int] = []
        low = high = next_low = next_high = -1
        for value in values:
            if value - 1 == high:
                high = value
            elif value + 1 == low:
                low = value
            else:
                stack.append(next_low)
                stack.append(next_high)
                next_low, next_high = low, high
                low = high = value
                continue
            while True:
                if next_high + 1 == low:
                    low = next_low
                elif next_low - 1 == high:
                    high = next_high
                else:
                    break
                next_high = stack.pop()
                next_low = stack.pop()
        stack += next_low, next_high, low, high
        self._n = len(values)
        self._lows, self._highs = stack[4::2], stack[5::2]

    @cached_property
    def sizes(self) -> tuple[int, ...]:
        """The side of each tile."""
        return tuple([high - low + 1 for low, high in zip(self._lows, self._highs, strict=True)])

    @cached_property
    def _cols(self) -> list[int]:
        return list(accumulate(self.sizes, initial=1))[:-1]

    def __len__(self) -> int:
        return len(self._lows)

    @overload
    def __getitem__(self, index: int) -> Tile: ...
    @overload
    def __getitem__(self, index: slice) -> list[Tile]: ...
    def __getitem__(self, index: int | slice) -> Tile | list[Tile]:
        if isinstance(index, slice):
            return [self[at] for at in range(len(self))[index]]
        return Tile(self._n + 1 - self._highs[index], self._cols[index], self.sizes[index])

    def __iter__(self) -> Iterator[Tile]:
        rows = (self._n + 1 - high for high in self._highs)
        return map(Tile, rows, self._cols, self.sizes)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self))


def lowest_values(tiles: FinalTiles) -> list[int]:
    """The least value in each tile. Their reduced form is the condensed permutation."""
    return tiles._lows
