"""Draws a uniformly random full permutation, by way of a random Schröder tree.

A Schröder tree is an ordered tree in which every inner node has two children or more. Let its
levels rise and fall in turn: a rising node puts each child's values above those of the child
before, and a falling node puts them below. Every full permutation of size 2 or more comes from
exactly one such tree and one direction for its root.

A tree is stored as the numbers of children of its nodes in preorder, that is, with each node before
its children. So [3, 0, 2, 0, 0, 0] is a root with three children, of which the second has two:

    rising root      1 [3 2] 4
    falling root     4 (2 3) 1

Every choice is made in integers, so the distribution is exactly uniform.
"""

import random
from bisect import bisect_left
from dataclasses import dataclass
from itertools import accumulate, pairwise

from bootperc.permutation import Permutation, unchecked_permutation


@dataclass(slots=True)
class _OpenNode:
    """An inner node that still has the values from `low` to `high` to give to its children."""

    low: int
    high: int
    rises: bool


def random_full_permutation(n: int, root_rises: bool, rng: random.Random) -> Permutation:
    """Return a uniformly random full permutation of size n whose root has this direction."""
    return permutation_of_tree(_random_tree(n, rng), root_rises)


def permutation_of_tree(child_counts: list[int], root_rises: bool) -> Permutation:
    """Return the permutation that a tree stands for.

    >>> print(permutation_of_tree([3, 0, 2, 0, 0, 0], root_rises=False))
    4231
    """
    leaf_counts = _leaf_counts(child_counts)
    values: list[int] = []
    # The first open node is an imagined parent of the root, which gives it all the values.
    open_nodes = [_OpenNode(1, leaf_counts[0], not root_rises)]
    for leaves in leaf_counts:
        parent = open_nodes[-1]
        if parent.rises:
            low = parent.low
            parent.low += leaves
        else:
            parent.high -= leaves
            low = parent.high + 1
        if parent.low > parent.high:
            open_nodes.pop()

        if leaves == 1:
            values.append(low)
        else:
            open_nodes.append(_OpenNode(low, low + leaves - 1, not parent.rises))
    return unchecked_permutation(values)


def _leaf_counts(child_counts: list[int]) -> list[int]:
    """Return the number of leaves under each node, in preorder. A leaf counts itself."""
    from_the_end: list[int] = []
    awaiting_parent: list[int] = []
    for children in reversed(child_counts):
        leaves = sum(awaiting_parent.pop() for _ in range(children)) if children else 1
        awaiting_parent.append(leaves)
        from_the_end.append(leaves)
    return from_the_end[::-1]


def _random_tree(leaves: int, rng: random.Random) -> list[int]:
    """Return a uniformly random Schröder tree with this many leaves.

    The numbers of children are drawn in any order. By the cycle lemma, exactly one rotation of
    that list is the preorder of a tree.
    """
    if leaves == 1:
        return [0]
    inner_nodes = _random_inner_node_count(leaves, rng)
    nodes = leaves + inner_nodes

    # Beyond their first children, the inner nodes have leaves − 1 in all, and each at least one.
    cuts = sorted(rng.sample(range(1, leaves - 1), inner_nodes - 1))
    further_children = [stop - start for start, stop in pairwise([0, *cuts, leaves - 1])]

    child_counts = [0] * nodes
    inner_places = sorted(rng.sample(range(nodes), inner_nodes))
    for place, further in zip(inner_places, further_children, strict=True):
        child_counts[place] = 1 + further

    # The tree starts just after the first point at which this running sum is lowest.
    running_sums = list(accumulate(children - 1 for children in child_counts))
    root = running_sums.index(min(running_sums)) + 1
    return child_counts[root:] + child_counts[:root]


def _random_inner_node_count(leaves: int, rng: random.Random) -> int:
    """Return a number k of inner nodes, with a chance in proportion to its weight w_k.

    w_k is the number of Schröder trees that have k inner nodes and this many leaves. With n
    leaves, it is C(n − 2, k − 1) · C(n + k − 1, k − 1) / k.

    A uniform k is accepted with the chance w_k / w_mode, where the mode is the likeliest k. That is
    a product of ratios of neighbouring weights, each at most 1. So k must win one exact toss for
    each ratio, and the huge numbers w_k are never computed.
    """

    def ratio_to_next(k: int) -> tuple[int, int]:
        """Return w_(k+1) / w_k as a numerator and a denominator. It falls as k grows."""
        return (leaves - 1 - k) * (leaves + k), k * (k + 1)

    def next_is_no_likelier(k: int) -> bool:
        numerator, denominator = ratio_to_next(k)
        return numerator <= denominator

    mode = 1 + bisect_left(range(1, leaves), True, key=next_is_no_likelier)
    while True:
        k = rng.randrange(1, leaves)
        # The smallest ratios are tossed first, so that an unlikely k is refused early.
        if k > mode:
            chances = (ratio_to_next(j) for j in range(k - 1, mode - 1, -1))
        else:
            chances = (ratio_to_next(j)[::-1] for j in range(k, mode))
        if all(rng.randrange(denominator) < numerator for numerator, denominator in chances):
            return k
