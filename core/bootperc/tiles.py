"""The final tiles, found in one pass with a stack."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import overload

from bootperc.geometry import Tile


class FinalTiles(Sequence[Tile]):
    """The tiles of the final configuration, left to right.

    A million tiles are two lists here; each `Tile` is made when it is asked for.
    """

    def __init__(self, values: Sequence[int]) -> None:
        # The top of the stack stays in `low` and `high`, above a sentinel that touches nothing.
        lows: list[int] = []
        highs: list[int] = []
        low = high = -1
        for value in values:
            if value - 1 == high:
                high = value
            elif value + 1 == low:
                low = value
            else:
                lows.append(low)
                highs.append(high)
                low = high = value
                continue
            while True:
                if highs[-1] + 1 == low:
                    low = lows.pop()
                    highs.pop()
                elif lows[-1] - 1 == high:
                    high = highs.pop()
                    lows.pop()
                else:
                    break
        lows.append(low)
        highs.append(high)
        del lows[0], highs[0]
        self._n = len(values)
        self._lows = lows
        self._highs = highs

    @cached_property
    def sizes(self) -> tuple[int, ...]:
        """The side of each tile."""
        return tuple(high - low + 1 for low, high in zip(self._lows, self._highs, strict=True))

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

    def _lowest_values(self) -> list[int]:
        """The least value in each tile. Their reduced form is the condensed permutation."""
        return self._lows
