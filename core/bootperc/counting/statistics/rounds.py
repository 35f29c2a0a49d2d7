"""The rounds of all full permutations of a size, from the corner rounds of smaller ones.

A rising root is, in one way only, any full permutation followed by one whose root does not rise;
falling roots are the complements. Of its four corners, each side of a merge needs only three
numbers: the corner that it keeps, and how long it holds up each new corner. Merging those triples
in place of whole states saves nearly all of the work.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bootperc.limits import Progress
from bootperc.permutation import Permutation, trusted

_Numbers = NDArray[np.int64]
_BITS = 10
"""A round is less than n², so this holds one up to n = 32."""


class _States(NamedTuple):
    """Distinct rows of rounds, how many permutations have each, and where one came from."""

    columns: list[_Numbers]
    counts: _Numbers
    origins: _Numbers


class _Size(NamedTuple):
    rising: _States
    """The corners nw, ne, sw and se. An origin is a left size and a pair of states."""
    as_left: _States
    """An origin is a place among the rising states, followed by their complements."""
    as_right: _States


def _gathered(columns: list[_Numbers], counts: _Numbers, origins: _Numbers) -> _States:
    keys = np.zeros_like(origins)
    for column in columns:
        keys = keys << _BITS | column
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    first = order[starts]
    return _States(
        [column[first] for column in columns],
        np.add.reduceat(counts[order], starts),
        origins[first],
    )


_ZERO = np.zeros(1, dtype=np.int64)
_SEED = _States([_ZERO] * 3, _ZERO + 1, _ZERO)
_sizes = {1: _Size(_States([_ZERO] * 4, _ZERO + 1, _ZERO), _SEED, _SEED)}


def _merged(a: int, b: int) -> _States:
    left, right = _sizes[a].as_left, _sizes[b].as_right
    (sw, left_nw, left_se), (ne, right_nw, right_se) = left.columns, right.columns
    columns = [
        np.maximum.outer(left_nw + b, right_nw + a).ravel(),
        np.tile(ne, len(sw)),
        np.repeat(sw, len(ne)),
        np.maximum.outer(left_se + b, right_se + a).ravel(),
    ]
    # From size 29 on, the counts outgrow 64 bits.
    counts = np.outer(left.counts.astype(object if a + b > 28 else np.int64), right.counts).ravel()
    return _gathered(columns, counts, np.arange(len(counts), dtype=np.int64) << _BITS | a)


def _grown(size: int, parts: list[_States]) -> _Size:
    columns = [np.concatenate(column) for column in zip(*(p.columns for p in parts), strict=True)]
    counts, origins = np.concatenate([p.counts for p in parts]), [p.origins for p in parts]
    rising = _gathered(columns, counts, np.concatenate(origins))
    nw, ne, sw, se = rising.columns
    nw, ne, sw, se = map(np.concatenate, ((nw, sw), (ne, se), (sw, nw), (se, ne)))
    counts, origins_now = np.tile(rising.counts, 2), np.arange(len(nw), dtype=np.int64)
    as_left = [sw, np.maximum(ne + size - 1, nw), np.maximum(ne + size - 1, se)]
    as_right = [ne, np.maximum(sw + size - 1, nw), np.maximum(sw + size - 1, se)]
    falling = slice(len(rising.counts), None)
    return _Size(
        rising,
        _gathered(as_left, counts, origins_now),
        _gathered([column[falling] for column in as_right], counts[falling], origins_now[falling]),
    )


@cache
def _by_rounds(size: int) -> _States:
    rising = _sizes[size].rising
    return _gathered(
        [np.max(rising.columns, axis=0)],
        rising.counts,
        np.arange(len(rising.counts), dtype=np.int64),
    )


def full_counts(n: int, progress: Progress) -> list[dict[int, int]]:
    """For each size from 1 to n, how many full permutations take each number of rounds."""
    tables = []
    for size in range(1, n + 1):
        parts = []
        for a in range(1, size) if size not in _sizes else ():
            progress(((size - 1 + a / size) / n) ** 8)
            parts.append(_merged(a, size - a))
        if parts:
            _sizes[size] = _grown(size, parts)
        (values,), counts, _ = _by_rounds(size)
        doubled = (count * min(size, 2) for count in counts.tolist())
        tables.append(dict(zip(values.tolist(), doubled, strict=True)))
    return tables


def full_example(size: int, rounds: int, /) -> Permutation:
    """One with a falling root."""
    if size not in _sizes:
        full_counts(size, lambda _: None)
    (values,), _, places = _by_rounds(size)
    return _rebuilt(size, int(places[values.tolist().index(rounds)])).complement()


def _rebuilt(size: int, place: int) -> Permutation:
    if size == 1:
        return trusted((1,))
    origins = _sizes[size].rising.origins
    falls, place = divmod(place, len(origins))
    pair, a = divmod(int(origins[place]), 1 << _BITS)
    left, right = _sizes[a].as_left.origins, _sizes[size - a].as_right.origins
    first, second = divmod(pair, len(right))
    found = _rebuilt(a, int(left[first])).direct_sum(_rebuilt(size - a, int(right[second])))
    return found.complement() if falls else found
