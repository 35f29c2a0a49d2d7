"""Counts the full permutations by their number of rounds, without listing them.

**The idea.** A later merge depends only on the size of a tile and on the rounds in which its four
corners fill: nw, ne, sw and se. The latest of the four is the tile's number of rounds. So it is
enough to count the permutations of each size by those four rounds, their *state*. There are far
fewer states than permutations.

A permutation with a rising root is, in exactly one way, a full permutation followed by one whose
root does not rise. Those with a falling root are their complements. So the states of one size come
from merging every pair of smaller states.

**One rising merge.** The left tile has size a and the right tile has size b. They touch at the left
tile's ne and the right tile's sw. The merged tile keeps the left sw and the right ne, and its nw is

    max(left.ne + a + b − 1, left.nw + b, right.sw + a + b − 1, right.nw + a)

(docs/mathematics.md has the reason). Its se is the same, with se in place of nw. This splits into a
part for each tile, which is called its *delay*:

    left delay  = max(left.ne + a − 1, left.nw)
    right delay = max(right.sw + b − 1, right.nw)
    nw          = max(left delay + b, right delay + a)

So as one side of a merge, a tile is just three numbers: the corner that it keeps, and its delays
for nw and se. Many states agree in those three, and combining them first saves most of the work.

**An example.** 213 is 21 followed by 1. The tile 21 has nw = se = 0 and ne = sw = 1, so both its
delays are max(1 + 2 − 1, 0) = 2. A single entry has delays of 0. So nw = se = max(2 + 1, 0 + 2),
and 213 takes 3 rounds.
"""

from functools import cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation, unchecked_permutation

_Numbers: TypeAlias = NDArray[np.int64]

_FIELD_BITS = 10
"""The bits for a round or a size, where several share one integer. They suffice for n ≤ 32."""
_LARGEST_SIZE_IN_64_BITS = 28
"""The counts of larger sizes are kept as Python integers."""


class _States(NamedTuple):
    """A table with one row for each different state."""

    columns: list[_Numbers]
    """The rounds that make up the states, with one array for each column."""
    counts: _Numbers
    """How many permutations have each state."""
    origins: _Numbers
    """For each state, a number that says where it came from, so that an example can be rebuilt."""


class _StatesOfSize(NamedTuple):
    """The full permutations of one size, in three tables."""

    rising: _States
    """Those with a rising root, by nw, ne, sw and se.

    An origin packs the number of a pair of smaller states with the size of the left one.
    """
    as_left: _States
    """All of them as the left side of a rising merge, by sw and the delays for nw and se.

    An origin is the index of a row of `rising`. For the complement of that row, the number of rows
    in `rising` is added.
    """
    as_right: _States
    """Those whose root does not rise, as the right side: by ne and the two delays.

    The origins are as in `as_left`.
    """


def _single_entry(columns: int) -> _States:
    zero = np.zeros(1, dtype=np.int64)
    return _States([zero] * columns, counts=zero + 1, origins=zero)


_states_by_size = {1: _StatesOfSize(_single_entry(4), _single_entry(3), _single_entry(3))}
"""All the sizes that have been computed. They are kept for later calls and for the examples."""


def full_counts(n: int, progress: Progress) -> list[dict[int, int]]:
    """Return, for each size from 1 to n, how many full permutations take each number of rounds.

    >>> full_counts(3, no_progress)
    [{0: 1}, {1: 2}, {2: 2, 3: 4}]
    """
    tables = [{0: 1}]
    for size in range(2, n + 1):
        if size not in _states_by_size:
            _states_by_size[size] = _compute_size(size, n, progress)
        rising = _rising_by_rounds(size)
        pairs = zip(rising.columns[0].tolist(), rising.counts.tolist(), strict=True)
        # Each permutation with a rising root has a complement that takes as many rounds.
        tables.append({rounds: 2 * count for rounds, count in pairs})
    return tables


def full_example(size: int, rounds: int, /) -> Permutation:
    """Return a full indecomposable permutation that takes this many rounds. There must be one."""
    if size not in _states_by_size:
        full_counts(size, no_progress)
    rising = _rising_by_rounds(size)
    row = rising.columns[0].tolist().index(rounds)
    return _rebuild(size, int(rising.origins[row])).complement()


def _compute_size(size: int, last_size: int, progress: Progress) -> _StatesOfSize:
    """Compute the states of one size from those of all smaller sizes."""
    splits = []
    for left_size in range(1, size):
        sizes_done = size - 1 + left_size / size
        progress((sizes_done / last_size) ** 8)  # the time grows about as the eighth power
        splits.append(_merge_all_pairs(left_size, size - left_size))

    columns_of_splits = zip(*(split.columns for split in splits), strict=True)
    rising = _combine_equal_rows(
        [np.concatenate(column) for column in columns_of_splits],
        np.concatenate([split.counts for split in splits]),
        np.concatenate([split.origins for split in splits]),
    )
    return _with_sides(rising, size)


def _merge_all_pairs(left_size: int, right_size: int) -> _States:
    """Return the corners of every rising merge of a left and a right tile of these sizes."""
    left = _states_by_size[left_size].as_left
    right = _states_by_size[right_size].as_right
    left_sw, left_nw_delay, left_se_delay = left.columns
    right_ne, right_nw_delay, right_se_delay = right.columns

    # Left row i and right row j make the pair with the number i · (right rows) + j.
    nw = np.maximum.outer(left_nw_delay + right_size, right_nw_delay + left_size).ravel()
    ne = np.tile(right_ne, len(left_sw))
    sw = np.repeat(left_sw, len(right_ne))
    se = np.maximum.outer(left_se_delay + right_size, right_se_delay + left_size).ravel()

    count_type = object if left_size + right_size > _LARGEST_SIZE_IN_64_BITS else np.int64
    counts = np.outer(left.counts.astype(count_type), right.counts).ravel()
    origins = (_row_numbers(counts) << _FIELD_BITS) | left_size
    return _combine_equal_rows([nw, ne, sw, se], counts, origins)


def _with_sides(rising: _States, size: int) -> _StatesOfSize:
    """Add the two tables in which the tiles of one size serve as the sides of a later merge."""
    # The rising states are followed by their complements, in which north and south change places.
    rising_nw, rising_ne, rising_sw, rising_se = rising.columns
    nw = np.concatenate((rising_nw, rising_sw))
    ne = np.concatenate((rising_ne, rising_se))
    sw = np.concatenate((rising_sw, rising_nw))
    se = np.concatenate((rising_se, rising_ne))
    counts = np.tile(rising.counts, 2)
    origins = _row_numbers(counts)

    left_columns = [sw, np.maximum(ne + size - 1, nw), np.maximum(ne + size - 1, se)]
    as_left = _combine_equal_rows(left_columns, counts, origins)

    right_columns = [ne, np.maximum(sw + size - 1, nw), np.maximum(sw + size - 1, se)]
    falling = slice(len(rising.counts), None)
    as_right = _combine_equal_rows(
        [column[falling] for column in right_columns], counts[falling], origins[falling]
    )
    return _StatesOfSize(rising, as_left, as_right)


@cache
def _rising_by_rounds(size: int) -> _States:
    """Return the rising states with only their latest corner. An origin is a row of `rising`."""
    rising = _states_by_size[size].rising
    latest_corner = np.max(rising.columns, axis=0)
    return _combine_equal_rows([latest_corner], rising.counts, _row_numbers(rising.counts))


def _combine_equal_rows(columns: list[_Numbers], counts: _Numbers, origins: _Numbers) -> _States:
    """Sort the rows and join equal ones, adding up their counts and keeping the first origin."""
    keys = np.zeros_like(origins)
    for column in columns:
        keys = (keys << _FIELD_BITS) | column
    order = np.argsort(keys, kind="stable")
    group_starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    first_rows = order[group_starts]
    return _States(
        columns=[column[first_rows] for column in columns],
        counts=np.add.reduceat(counts[order], group_starts),
        origins=origins[first_rows],
    )


def _row_numbers(column: _Numbers) -> _Numbers:
    return np.arange(len(column), dtype=np.int64)


def _rebuild(size: int, row: int) -> Permutation:
    """Return a permutation with the state in a row of `rising`, by following the origins down.

    A row past the end of that table stands for a complement, as in the origins of `as_left`.
    """
    if size == 1:
        return unchecked_permutation((1,))
    origins = _states_by_size[size].rising.origins
    if row >= len(origins):
        return _rebuild(size, row - len(origins)).complement()

    pair_number, left_size = divmod(int(origins[row]), 1 << _FIELD_BITS)
    right_size = size - left_size
    left_origins = _states_by_size[left_size].as_left.origins
    right_origins = _states_by_size[right_size].as_right.origins
    left_row, right_row = divmod(pair_number, len(right_origins))

    left = _rebuild(left_size, int(left_origins[left_row]))
    right = _rebuild(right_size, int(right_origins[right_row]))
    return left.direct_sum(right)
