"""Counts the trees of a permutation: the bracketings in which its merges, in any order, can end.

A *chain* is a group of merges of one kind, all rising or all falling, that are joined as parent and
child, and that cannot be made larger. It joins a row of parts, and any two neighbouring parts can
merge first. So a chain of k merges can be bracketed in Catalan(k) ways, whatever the other chains
do, and the number of trees is the product over the chains.

For example, left merging turns 12435 into (((1 2) [4 3]) 5). A rising chain of three merges joins
the parts 1, 2, [4 3] and 5, and [4 3] is a falling chain of one. Catalan(3) × Catalan(1) = 5 × 1.

>>> tree_count([1, 2, 4, 3, 5])
5
"""

from collections import Counter
from collections.abc import Sequence
from math import comb, prod

_LARGEST_N_WITHOUT_GMPY2 = 500
"""Up to here Python's own integers are quick enough, which saves loading gmpy2."""

_RISING = 1
_FALLING = -1


def tree_count(values: Sequence[int]) -> int:
    """Return the number of trees of the permutation with these values."""
    lengths = _chain_lengths(values)
    if len(values) <= _LARGEST_N_WITHOUT_GMPY2:
        return prod([comb(2 * k, k) // (k + 1) for k in lengths])

    # The same product, about 20 times as fast for the identity at n = 100,000. The test
    # `test_trees_at_large_n` holds it to the one above.
    import gmpy2

    trees = 1
    for k, chains in Counter(lengths).items():
        catalan = gmpy2.comb(2 * k, k) // (k + 1)
        trees *= catalan**chains
    return int(trees)


def _chain_lengths(values: Sequence[int]) -> list[int]:
    """Return the number of merges in each chain that has two or more.

    This is left merging with a stack of tiles, as in merge_order.py. There a right child always
    differs in kind from its parent (arXiv:2508.02030, Lemma 2.24), so a merge can only continue
    the chain of its left child.
    """
    # A tile is its least value, its greatest value, and the chain at the top of its tree: k for k
    # rising merges, −k for k falling ones, and 0 for a single entry. The stack starts with a
    # sentinel, with which nothing can merge.
    stack = [(-1, -1, 0)]
    ended: list[int] = []
    for value in values:
        low = high = value
        chain = 0
        while True:
            left_low, left_high, left_chain = stack[-1]
            if left_high + 1 == low:
                low = left_low
                kind = _RISING
            elif left_low - 1 == high:
                high = left_high
                kind = _FALLING
            else:
                break
            stack.pop()
            ended.append(chain)  # under left merging, the right tile's chain never goes on
            if left_chain * kind > 0:  # the left tile's chain is of this kind too
                chain = left_chain + kind
            else:
                ended.append(left_chain)
                chain = kind
        stack.append((low, high, chain))
    ended += [chain for _, _, chain in stack if chain]
    # A single entry has the chain 0, and a chain of one merge has only one bracketing.
    return [abs(chain) for chain in ended if chain > 1 or chain < -1]
