"""Computes the rounds in which the corners of tiles mutate, without simulating.

The rounds of a tile's four corners (nw, ne, sw and se, by the compass) are all that later merges
need to know of it, and the latest of them is the round that completes the tile. A single entry has
round 0 at all four. When two tiles merge, the two corners that are furthest apart become corners
of the new tile, and keep their rounds. Here is a falling merge of A, of size a, with B, of size b:

    A A p . X       t   the two corners that touch
    A A A . .       X   a new corner; Y is the other
    A A t . .       p   the corner of A that is in line with X
    . . . t q       q   the corner of B that is in line with X
    Y . . B B

The new corner must wait for each of three paths, which advance by one cell a round:

    X = max(the later t + a + b − 1,  p + b,  q + a).

Y is found in the same way, and a rising merge is a falling one upside down. The proof is in
docs/mathematics.md, "Rounds in linear time".

For example, in 213 the merge [2 1] has new corners of round 0 + 1 + 1 − 1 = 1. It then touches the
entry 3 with one of them, so the last corners have round 1 + 2 + 1 − 1 = 3.

>>> forest = Forest([2, 1, 3], gaps=[1, 2], from_right=False)
>>> corners = corner_rounds(forest, forest.count)
>>> [rounds[-1] for rounds in corners]  # nw, ne, sw and se of the last node
[3, 0, 1, 3]
>>> rounds_and_depth([2, 1, 3])
(3, 2)

The rule is written twice. `corner_rounds` gives every corner of a forest. `rounds_and_depth` gives
only the latest, and needs no forest.
"""

from collections.abc import Sequence
from typing import NamedTuple

from bootperc.engine.forest import Forest
from bootperc.limits import Progress, no_progress

_NODES_PER_PROGRESS_CALL = 4096


class CornerRounds(NamedTuple):
    """The round of each corner of each tile of a forest. The lists are indexed by node."""

    nw: list[int]
    ne: list[int]
    sw: list[int]
    se: list[int]


def corner_rounds(
    forest: Forest,
    stop: int,
    progress: Progress = no_progress,
    earliest: CornerRounds | None = None,
) -> CornerRounds:
    """Return the rounds of the corners of all nodes before `stop`.

    `earliest` has rounds before which a merge's new corners may not mutate; a `Pause` gives them.
    `rounds_and_depth` follows the same rule, and is quicker if only the last round is wanted.
    """
    if earliest is None:
        corners = CornerRounds([0] * stop, [0] * stop, [0] * stop, [0] * stop)
    else:
        corners = CornerRounds(*map(list, earliest))

    # The loop is written for a falling merge, and sees a rising one upside down.
    upright = (corners.nw, corners.ne, corners.sw, corners.se)
    upside_down = (corners.sw, corners.se, corners.nw, corners.ne)
    n = forest.n
    size = forest.size
    top = forest.top
    for node, left, right in zip(range(n, stop), forest.left[n:], forest.right[n:], strict=False):
        if node % _NODES_PER_PROGRESS_CALL == 0:
            progress((node - n) / (stop - n))
        nw, ne, sw, se = upside_down if top[left] > top[right] else upright
        left_size = size[left]
        right_size = size[right]
        touch = se[left] if se[left] > nw[right] else nw[right]
        via_touch = touch + left_size + right_size - 1
        nw[node] = nw[left]
        se[node] = se[right]
        # `ne[node]` and `sw[node]` start as the earliest rounds that are allowed.
        ne[node] = max(via_touch, ne[left] + right_size, ne[right] + left_size, ne[node])
        sw[node] = max(via_touch, sw[left] + right_size, sw[right] + left_size, sw[node])
    return corners


def rounds_and_depth(values: Sequence[int]) -> tuple[int, int]:
    """Return a permutation's number of rounds, and the depth of its tree under left merging.

    This is left merging with a stack of tiles, as in merge_order.py: each entry in turn merges with
    the tiles on its left for as long as it can. A tile is its least and greatest values (`low` and
    `high`), the rounds of its corners, and the depth of its tree.

    This function is about 2.5 times as fast as building a forest for `corner_rounds`. It is checked
    against a simulation by `test_everything_equals_the_literal_rule`, and `corner_rounds` is by
    `test_the_table_is_the_literal_rule`.
    """
    # This loop runs once for each entry, so it calls no helper. Even `max` in place of the
    # comparisons would more than double its time.
    last_round = greatest_depth = 0
    stack: list[tuple[int, int, int, int, int, int, int]] = []
    # The rightmost tile is kept in these variables, not on the stack. At first it is a sentinel,
    # with which nothing can merge.
    low = high = -1
    nw = ne = sw = se = depth = 0
    for value in values:
        if value - 1 != high and value + 1 != low:
            # The entry cannot merge, so it starts a tile of its own.
            stack.append((low, high, nw, ne, sw, se, depth))
            low = high = value
            nw = ne = sw = se = depth = 0
            continue

        # The rightmost tile becomes the left tile of a merge, and the entry the right tile.
        left_low = low
        left_high = high
        left_nw = nw
        left_ne = ne
        left_sw = sw
        left_se = se
        left_depth = depth
        low = high = value
        nw = ne = sw = se = depth = 0
        while True:
            # Merge the left tile into the right one.
            left_size = left_high - left_low + 1
            right_size = high - low + 1
            if left_high < low:  # a rising merge, whose new corners are nw and se
                touch = left_ne if left_ne > sw else sw
                via_touch = touch + left_size + right_size - 1
                nw += left_size
                if nw < left_nw + right_size:
                    nw = left_nw + right_size
                if nw < via_touch:
                    nw = via_touch
                se += left_size
                if se < left_se + right_size:
                    se = left_se + right_size
                if se < via_touch:
                    se = via_touch
                sw = left_sw
                low = left_low
                tile_round = nw if nw > se else se
            else:  # a falling merge, whose new corners are ne and sw
                touch = left_se if left_se > nw else nw
                via_touch = touch + left_size + right_size - 1
                ne += left_size
                if ne < left_ne + right_size:
                    ne = left_ne + right_size
                if ne < via_touch:
                    ne = via_touch
                sw += left_size
                if sw < left_sw + right_size:
                    sw = left_sw + right_size
                if sw < via_touch:
                    sw = via_touch
                nw = left_nw
                high = left_high
                tile_round = ne if ne > sw else sw
            depth = (depth if depth > left_depth else left_depth) + 1
            if tile_round > last_round:
                last_round = tile_round

            left_low, left_high, left_nw, left_ne, left_sw, left_se, left_depth = stack[-1]
            if left_high + 1 != low and left_low - 1 != high:
                break
            stack.pop()
        if depth > greatest_depth:
            greatest_depth = depth
    return last_round, greatest_depth
