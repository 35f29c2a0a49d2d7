"""Holds a typed sum or inflation as a tree, and works out its permutation and its merges.

A sum is an inflation too: 21 ⊕ 1 is 12[21, 1], and 21 ⊖ 1 is 21[21, 1]. The functions here recurse,
which is safe because the parser refuses more than `limits.NESTING` levels. The parser is in
`forms/sums_and_inflations.py`.

A merge is named by the gap that it closes: gap k lies between the entries at positions k and k + 1.
In 12[21, 12] the blocks close gaps 1 and 3, and then they merge with each other across gap 2:

>>> expression = Inflation(Permutation([1, 2]), [Permutation([2, 1]), Permutation([1, 2])])
>>> evaluate(expression)
Permutation([2, 1, 3, 4])
>>> written_gaps(expression, Algorithm.LEFT)
[1, 3, 2]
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
    block_ends: list[int] = []  # the position of each block's last entry
    is_full: list[bool] = []  # whether each block merges into one tile
    entries_before = 0
    for block in expression.blocks:
        inner_gaps = written_gaps(block, algorithm)
        gaps.extend(entries_before + gap for gap in inner_gaps)
        is_full.append(len(inner_gaps) == block.n - 1)
        entries_before += block.n
        block_ends.append(entries_before)
    skeleton_gaps = written_gaps(expression.skeleton, algorithm)
    for gap in _possible_gaps(skeleton_gaps, is_full):
        gaps.append(block_ends[gap - 1])
    return gaps


def _possible_gaps(skeleton_gaps: Sequence[int], is_full: Sequence[bool]) -> list[int]:
    """Return the skeleton's gaps, less those whose merge would hold a block that is not full."""
    # The skeleton's merges join the blocks, which count from 0, into ever longer stretches. These
    # two lists are kept up to date only at the first and the last block of each stretch.
    other_end = list(range(len(is_full)))
    is_one_tile = list(is_full)
    possible = []
    for gap in skeleton_gaps:
        first = other_end[gap - 1]  # the start of the stretch on the left of the gap
        last = other_end[gap]  # the end of the stretch on its right
        can_merge = is_one_tile[first] and is_one_tile[last]
        if can_merge:
            possible.append(gap)
        is_one_tile[first] = can_merge
        is_one_tile[last] = can_merge
        other_end[first] = last
        other_end[last] = first
    return possible
