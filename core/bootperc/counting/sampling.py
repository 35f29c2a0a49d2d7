"""Exactly uniform random members of each class. Every choice is made in integers."""

import random
from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import SupportsIndex

from bootperc import limits
from bootperc.choices import PermutationClass
from bootperc.errors import EmptyClassError, whole
from bootperc.permutation import Permutation, trusted


def sample(
    n: SupportsIndex, kind: PermutationClass | str = "any", seed: SupportsIndex | None = None
) -> Permutation:
    """One uniformly random member of a class. The same seed gives the same member.

    >>> sample(50, "no-growth", seed=1).is_no_growth
    True
    """
    return next(samples(n, kind, seed))


def samples(
    n: SupportsIndex, kind: PermutationClass | str = "any", seed: SupportsIndex | None = None
) -> Iterator[Permutation]:
    """An endless stream of independent, uniformly random members of a class."""
    kind = PermutationClass(kind)
    size, rng = check_class(n, kind, "sampling"), generator(seed)
    return iter(lambda: _draw(size, kind, rng), None)


def generator(seed: SupportsIndex | None) -> random.Random:
    if not (seed is None or isinstance(seed, float)):
        seed = whole(seed, "The seed")
    # Random takes the size of an integer seed, so −1 and 1 would agree.
    return random.Random(seed if seed is None or seed >= 0 else f"{int(seed):x}")


def is_empty(n: int, kind: PermutationClass) -> bool:
    return kind is PermutationClass.NO_GROWTH and n in (2, 3)


def check_class(n: SupportsIndex, kind: PermutationClass, what: str) -> int:
    """n, refused if it is past the limit or the class is empty there."""
    n = limits.check_size(n, limits.SAMPLES, what)
    if is_empty(n, kind):
        raise EmptyClassError(
            f"There is no no-growth permutation of size {n}: the class is empty. "
            "Try n = 1, or 4 and above."
        )
    return n


def _draw(n: int, kind: PermutationClass, rng: random.Random) -> Permutation:
    if kind is PermutationClass.FULL:
        return _full(n, bool(rng.getrandbits(1)), rng)
    if kind is PermutationClass.FULL_INDECOMPOSABLE:
        return _full(n, False, rng)
    # The other classes hold at least a twelfth of all permutations, so rejection is quick.
    values = list(range(1, n + 1))
    while True:
        rng.shuffle(values)
        if (permutation := trusted(values)).belongs_to(kind):
            return permutation


def _full(n: int, rising: bool, rng: random.Random) -> Permutation:
    """A full permutation is a tree without one-child nodes whose levels rise and fall in turn."""
    degrees = _tree(n, rng) if n > 1 else [0]
    sizes: list[int] = []
    waiting: list[int] = []
    for degree in reversed(degrees):
        size = sum(waiting.pop() for _ in range(degree)) or 1
        waiting.append(size)
        sizes.append(size)
    values: list[int] = []
    # For each open node: its least and greatest unused value, and whether it rises.
    open_nodes = [[1, n, not rising]]
    for size in reversed(sizes):
        low, high, rises = node = open_nodes[-1]
        if rises:
            high = low + size - 1
            node[0] = high + 1
        else:
            low = high - size + 1
            node[1] = low - 1
        if node[0] > node[1]:
            open_nodes.pop()
        if size == 1:
            values.append(low)
        else:
            open_nodes.append([low, high, not rises])
    return trusted(values)


def _tree(leaves: int, rng: random.Random) -> list[int]:
    """The child counts of a uniform such tree in preorder, by the cycle lemma."""
    inner = _inner_nodes(leaves, rng)
    cuts = [0, *sorted(rng.sample(range(1, leaves - 1), inner - 1)), leaves - 1]
    degrees = [0] * (leaves + inner)
    places = sorted(rng.sample(range(leaves + inner), inner))
    for place, (start, end) in zip(places, pairwise(cuts), strict=True):
        degrees[place] = end - start + 1
    heights = list(accumulate(degree - 1 for degree in degrees))
    turn = heights.index(min(heights)) + 1
    return degrees[turn:] + degrees[:turn]


def _inner_nodes(leaves: int, rng: random.Random) -> int:
    """A number k of inner nodes, with weight w_k, the number of trees that have k.

    A uniform k is accepted with probability w_k / w_mode. That is a product of small ratios,
    each at most 1, so it is a row of exact coin tosses and w_k is never computed.
    """

    def ratio(k: int) -> tuple[int, int]:
        """w_(k+1) / w_k, which falls as k grows."""
        return (leaves - 1 - k) * (leaves + k), k * (k + 1)

    mode = 1 + bisect_left(range(1, leaves), True, key=lambda k: ratio(k)[0] <= ratio(k)[1])
    while True:
        k = rng.randrange(1, leaves)
        above = (ratio(j) for j in range(k - 1, mode - 1, -1))
        below = (ratio(j)[::-1] for j in range(k, mode))
        if all(rng.randrange(total) < part for part, total in (above if k > mode else below)):
            return k
