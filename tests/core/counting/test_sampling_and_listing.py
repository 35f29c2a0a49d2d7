"""Sampling and listing."""

from bisect import bisect_left, bisect_right
from collections import Counter
from itertools import islice, permutations

import pytest

from bootperc import (
    EmptyClassError,
    PermutationClass,
    count,
    members,
    next_member,
    previous_member,
    sample,
    samples,
)
from helpers import literal

pytestmark = pytest.mark.parametrize("kind", PermutationClass)


def test_listing_and_neighbours_match_a_filter(kind):
    for n in range(1, 8):
        everything = list(permutations(range(1, n + 1)))
        expected = [pi for pi in everything if literal.belongs(pi, kind)]
        if expected:
            assert [pi.values for pi in members(n, kind)] == expected
        else:
            for request in (members, sample):
                with pytest.raises(EmptyClassError, match="empty"):
                    request(n, kind)
        padded = [None, *expected, None]
        for pi in everything:
            before, after = previous_member(pi, kind), next_member(pi, kind)
            assert (before and before.values) == padded[bisect_left(expected, pi)]
            assert (after and after.values) == padded[bisect_right(expected, pi) + 1]


def test_samples_are_uniform(kind):
    size, each = count(6, kind), 40
    tally = Counter(islice(samples(6, kind, seed=11), size * each))
    assert set(tally) == set(members(6, kind))
    chi_squared = sum((seen - each) ** 2 / each for seen in tally.values())
    assert abs(chi_squared - (size - 1)) < 3.5 * (2 * (size - 1)) ** 0.5


def test_large_members(kind):
    n = 100_000
    pi = sample(n, kind, seed=1)
    after, first = next_member(pi, kind), next(members(n, kind))
    for member in (pi, after, first):
        assert sorted(member) == list(range(1, n + 1))
        assert member.belongs_to(kind)
    assert first < pi < after
    assert previous_member(after, kind) == pi


def test_seeds_repeat(kind):
    assert sample(30, kind, 1) == sample(30, kind, 1) != sample(30, kind, -1)
    assert sample(1, kind).values == (1,)
