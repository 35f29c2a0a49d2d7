"""A typed sum or inflation as a tree, from which come its permutation and its merges.

A sum is an inflation too: 21 ⊕ 1 is 12[21, 1], and 21 ⊖ 1 is 21[21, 1]. The functions here recurse,
which is safe because the parser refuses more than `limits.NESTING` levels.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from bootperc.choices import Algorithm
from bootperc.engine.merge_order import merge_order
from bootperc.permutation import Permutation, check_block_count


class Inflation:
    """The expression `skeleton[blocks]`, in which each entry of the skeleton becomes a block."""

    def __init__(self, skeleton: Expression, blocks: Sequence[Expression]) -> None:
        check_block_count(skeleton.n, len(blocks))
        self.skeleton = skeleton
        self.blocks = blocks
        self.n: int = sum(block.n for block in blocks)


Expression: TypeAlias = Permutation | Inflation


def evaluate(expression: Expression) -> Permutation:
    """Return the permutation that an expression stands for."""
    if not isinstance(expression, Inflation):
        return expression
    return evaluate(expression.skeleton).inflate(map(evaluate, expression.blocks))


def written_gaps(expression: Expression, algorithm: Algorithm) -> list[int]:
    """Return the gaps that the expression's merges close, in order.

    Each block merges by itself first, and then the blocks merge as the skeleton's entries do.
    The algorithm orders the merges that the text leaves open, as in 123 or 1 ⊕ 1 ⊕ 1.
    """
    if not isinstance(expression, Inflation):
        return merge_order(expression.values, algorithm)
    gaps: list[int] = []
    block_ends: list[int] = []
    is_one_tile: list[bool] = []
    start = 0
    for block in expression.blocks:
        inner_gaps = written_gaps(block, algorithm)
        gaps.extend(start + gap for gap in inner_gaps)
        is_one_tile.append(len(inner_gaps) == block.n - 1)
        start += block.n
        block_ends.append(start)
    skeleton_gaps = written_gaps(expression.skeleton, algorithm)
    gaps.extend(block_ends[gap - 1] for gap in _possible_gaps(skeleton_gaps, is_one_tile))
    return gaps


def _possible_gaps(skeleton_gaps: Sequence[int], is_one_tile: Sequence[bool]) -> list[int]:
    """Return the skeleton's gaps, less those whose merge would hold a block that is not full."""
    # For the first and the last block of each meld: its other end, and whether it is one tile.
    other_end = list(range(len(is_one_tile)))
    is_whole = list(is_one_tile)
    possible = []
    for gap in skeleton_gaps:
        first = other_end[gap - 1]
        last = other_end[gap]
        can_merge = is_whole[first] and is_whole[last]
        if can_merge:
            possible.append(gap)
        is_whole[first] = is_whole[last] = can_merge
        other_end[first] = last
        other_end[last] = first
    return possible
