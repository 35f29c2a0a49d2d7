"""Works out the rest of a sweep, after some merges that were chosen by hand.

Sweep merges in passes from left to right, and after a chosen merge it goes on from the new meld.
This module finds the pass in which each gap closes, without running the passes. The order is then
by pass, and from left to right within a pass. (A sweep from the very start is in merge_order.py,
which also explains gaps.)

A *chain* is a largest connected group of merges of one kind, rising or falling, and its *parts* are
the melds that it joins. The chains and their parts are the same in every order of merging. A gap
can close once the two parts of its chain beside it are complete. A pass comes to the gap after the
left part, but before the right one. So:

    pass of a gap = max(the pass that completes its left part,
                        the pass that completes its right part + 1,
                        the first pass that comes to the gap at all).

Apply the same rule inside the two parts, and the pass becomes a maximum over the gap itself and the
open gaps in those parts. Each of these gaps gives a *bound*: the first pass that comes to it, plus
1 for each right part that is entered on the way down the tree to it. The gaps of a part are
consecutive, so maxima over ranges give the passes of all gaps together.

For example, 12435 has a rising chain with the parts 1, 2, [4 3] and 5, and the gaps 1, 2 and 4.
After gap 1 is chosen, gap 2 has to wait for its right part [4 3], and so for the second pass. After
gap 3 is chosen, the first pass has only gap 4 ahead of it.

>>> forest = Forest([1, 2, 4, 3, 5], gaps=[1, 3, 2, 4], from_right=False)
>>> sweep_after(forest, opening=[1])
[1, 3, 4, 2]
>>> sweep_after(forest, opening=[3])
[3, 4, 1, 2]

These are the arrays of `_closing_passes` for the first of those calls:

    gap            1  2  3  4
    right_parts    0  0  1  0     gap 3 lies within [4 3], the right part of gap 2
    bounds         0  1  2  1     gap 1 is closed, and the first pass comes to the other three
    passes         0  2  1  1     gap 2 takes the bound of gap 3

So that one array serves every gap, `bounds` counts the right parts all the way from the root. Each
gap then takes off those that hold the gap itself, so gap 3 closes in pass 2 − 1.

This module is imported on first use, because NumPy is slow to load.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bootperc.engine.array_tools import IntArray, RangeMaxima, follow_to_end
from bootperc.engine.forest import Forest


class _ChainGaps(NamedTuple):
    """Every gap that closes, with the two parts of its chain that lie beside it."""

    gaps: IntArray
    gaps_before: IntArray
    """The gap at which the left part starts."""
    gaps_after: IntArray
    """The gap at which the right part ends."""
    has_previous: NDArray[np.bool_]
    """Whether the chain has an earlier gap, whose right part is this gap's left part."""


def sweep_after(forest: Forest, opening: Sequence[int]) -> list[int]:
    """Return the whole order of gaps: those of `opening`, and then those that sweep closes.

    `opening` must not be empty. Any forest of the permutation will do.
    """
    n = forest.n
    passes = _closing_passes(forest, opening)
    remaining = np.flatnonzero(passes > 0)
    # One number holds both the pass and the gap, so that a plain sort orders by both.
    in_order = np.sort(passes[remaining] * n + remaining) % n
    return [*opening, *in_order.tolist()]


def _closing_passes(forest: Forest, opening: Sequence[int]) -> IntArray:
    """Return, indexed by gap, the pass that closes it; the pass now under way is number 1.

    A gap of the opening gets 0, and so does one that never closes.
    """
    n = forest.n
    gaps, gaps_before, gaps_after, has_previous = _chain_gaps(forest)
    closed = np.asarray(opening)

    # How many right parts hold each gap: a running total of those that have begun and not ended.
    begun = np.bincount(gaps + 1, minlength=n + 1)
    ended = np.bincount(gaps_after, minlength=n + 1)
    right_parts = np.cumsum(begun - ended)

    # The bound that each open gap gives, with the right parts counted all the way from the root.
    bounds = (right_parts + 1).astype(np.int32)
    bounds[: opening[-1]] += 1  # the first pass has already gone by these gaps
    bounds[closed] = 0
    greatest_bound = RangeMaxima(bounds)

    # `between` leaves out the end of each range, and gives 0 for an empty one.
    from_left = greatest_bound.between(gaps_before + 1, gaps)
    # If the chain has a previous gap, this left part was counted as that gap's right part. That
    # does not delay this gap, so take the 1 off again.
    from_left = np.where(has_previous, from_left - 1, from_left)
    from_gap_and_right = greatest_bound.between(gaps, gaps_after)

    passes = np.zeros(n + 1, np.int64)
    # The right parts that hold the gap itself are above it in the tree, and do not delay it.
    passes[gaps] = np.maximum(from_left, from_gap_and_right) - right_parts[gaps]
    passes[closed] = 0
    return passes


def _chain_gaps(forest: Forest) -> _ChainGaps:
    """Return the forest's gaps, chain by chain, and from left to right in each chain."""
    n = forest.n
    # One number holds both the chain and the gap, so that a plain sort orders by both.
    keys = _chain_roots(forest).astype(np.int64) * n + np.asarray(forest.gaps)
    roots, gaps = np.divmod(np.sort(keys), n)
    has_previous = np.append(False, roots[1:] == roots[:-1])
    has_next = np.roll(has_previous, -1)

    # A part ends at the neighbouring gap of its chain, or else where the whole chain does.
    before_chain = np.asarray(forest.first)[roots] - 1
    after_chain = before_chain + np.asarray(forest.size)[roots]
    gaps_before = np.where(has_previous, np.roll(gaps, 1), before_chain)
    gaps_after = np.where(has_next, np.roll(gaps, -1), after_chain)
    return _ChainGaps(gaps, gaps_before, gaps_after, has_previous)


def _chain_roots(forest: Forest) -> IntArray:
    """Return, for each merge in order, the highest node of its chain."""
    n = forest.n
    gaps = np.asarray(forest.gaps)
    top = np.asarray(forest.top)
    # Here the merges are numbered from 0. A root's parent is one past the last of them.
    merges = np.arange(len(gaps), dtype=np.int32)
    # The last entry of `parent` belongs to the imaginary parent of the roots.
    parents = np.asarray(forest.parent)[n:-1] - n
    has_parent = parents < len(gaps)

    # A merge rises if the entry before its gap is lower in the matrix than the entry after it.
    rises = top[gaps - 1] > top[gaps]
    parent_rises = np.append(rises, False)[parents]  # padded, for the roots
    is_in_parents_chain = has_parent & (parent_rises == rises)
    return n + follow_to_end(np.where(is_in_parents_chain, parents, merges))
