"""How many trees a permutation has, from its longest chains of like merges."""

from collections import Counter
from collections.abc import Sequence
from math import comb, prod

_SMALL_N = 500


def tree_count(values: Sequence[int]) -> int:
    """A longest chain of k like merges can be bracketed in Catalan(k) ways, whatever others do."""
    if len(values) <= _SMALL_N:
        return prod([comb(2 * k, k) // (k + 1) for k in _chains(values)])
    import gmpy2

    chains = Counter(_chains(values))
    return int(prod((gmpy2.comb(2 * k, k) // (k + 1)) ** times for k, times in chains.items()))


def _chains(values: Sequence[int]) -> list[int]:
    """The merges in each chain that has two or more. Left merging grows a chain on its right."""
    # A tile's chain counts up if it rises and down if it falls.
    stack, ended = [(-1, -1, 0)], list[int]()
    for value in values:
        low = high = value
        chain = 0
        while True:
            left_low, left_high, left = stack[-1]
            if left_high + 1 == low:
                low, way = left_low, 1
            elif left_low - 1 == high:
                high, way = left_high, -1
            else:
                break
            stack.pop()
            goes_on = left * way > 0
            ended += (chain,) if goes_on else (chain, left)
            chain = left + way if goes_on else way
        stack.append((low, high, chain))
    return [abs(chain) for chain in ended + [tile[2] for tile in stack] if not -2 < chain < 2]
