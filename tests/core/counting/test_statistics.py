"""Rounds, and distributions, against the literal rule."""

import pickle
import re
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import accumulate, permutations
from statistics import mean

import pytest

from bootperc import (
    BootpercError,
    Permutation,
    PermutationClass,
    Run,
    Statistic,
    count,
    distribution,
    sample,
)
from bootperc.counting.statistics import rounds
from bootperc.counting.statistics.exact import exact_limit, statistic_of
from helpers import literal
from helpers.plain_rounds import corner_states


def by_the_rule(pi):
    when, bracketing = literal.rounds(pi), literal.merges(pi, "left")[-1][0]
    nesting = list(accumulate((char in "([") - (char in ")]") for char in bracketing))
    return {
        "rounds": max(when.values()),
        "mutations": len(when) - len(pi),
        "tiles": 1
        + sum(not deep for char, deep in zip(bracketing, nesting, strict=True) if char == " "),
        "components": sum(sorted(pi[:k]) == list(range(1, k + 1)) for k in range(1, len(pi) + 1)),
        "depth": max(nesting),
    }


@cache
def census(n):
    return {pi: by_the_rule(pi) for pi in permutations(range(1, n + 1))}


@pytest.mark.parametrize("n", range(1, 8))
def test_everything_equals_the_literal_rule(n):
    for pi, values in census(n).items():
        assert {name: statistic_of(Permutation(pi), name) for name in Statistic} == values
    for kind in PermutationClass:
        members = {pi: values for pi, values in census(n).items() if literal.belongs(pi, kind)}
        for name in Statistic if members else ():
            found, values = distribution(n, name, kind), [each[name] for each in members.values()]
            assert found.exact and list(found.counts.items()) == sorted(Counter(values).items())
            assert found.mean == Fraction(sum(values), len(values))
            assert (found.least.value, found.most.value) == (min(values), max(values))
            assert all(members[found.example(value).values][name] == value for value in values[::7])


@pytest.mark.parametrize("name", Statistic)
@pytest.mark.parametrize("kind", PermutationClass)
def test_each_sums_to_its_class_and_every_value_has_an_example(name, kind):
    for n in (1, *range(4, 14), 24, min(exact_limit(name, kind), 30 if name == "rounds" else 41)):
        found = distribution(n, name, kind)
        assert found.exact and found.total == count(n, kind)
        for value in list(found.counts)[:: 1 + len(found.counts) // 150]:
            example = found.example(value)
            assert (example.n, example.belongs_to(kind), statistic_of(example, name)) == (
                n,
                True,
                value,
            )


def test_rounds_agree_with_stepping_at_larger_sizes():
    for seed in range(60):
        pi = sample(60, "full", seed)
        pi = pi if seed % 3 else sample(9, "no-growth", seed).inflate([pi, [2, 1], [1]] * 3)
        # Single rounds, since `advance` would take the number from `pi.rounds`.
        run = Run(pi)
        while run.round():
            pass
        assert pi.rounds == run.position


def test_rounds_need_no_recursion():
    n = 200_000
    assert Permutation(range(1, n + 1)).rounds == n - 1
    assert Permutation(literal.zigzag(n)).rounds > n


def test_the_quick_recursion_equals_the_plain_one():
    for n, states in enumerate(corner_states(12), 1):
        plain = Counter()
        for corners, number in states.items():
            plain[max(corners)] += number
        assert distribution(n, "rounds", "full").counts == plain


def test_the_published_figures():
    assert list(distribution(5, "rounds", "full").counts.values()) == [2, 14, 10, 24, 16, 8, 16]
    by_components = [4279, 2591, 1119, 403, 125, 33, 7, 1]
    assert distribution(8, "components", "full").counts == dict(enumerate(by_components, 1))
    assert distribution(6, "tiles").counts[4] == 96
    for n in range(3, 31):
        first, *_, last = distribution(n, "rounds", "full").counts.items()
        assert (first, last) == ((n - 1, 2), (n * (n - 1) // 2, 2 ** (n - 1)))
    for n, states in {10: 988, 20: 43_702, 24: 128_916}.items():
        rising = list(
            zip(*(c.tolist() for c in rounds._states_by_size[n].rising.columns), strict=True)
        )
        assert len({*rising, *((sw, se, nw, ne) for nw, ne, sw, se in rising)}) == states
    assert 0.7 < mean(sample(1_000, "full", seed).rounds for seed in range(20)) / 1_000**1.5 < 1.4


def test_a_sample_says_so_repeats_by_its_seed_and_is_near_the_truth():
    exact, found = (distribution(12, "depth", "full", samples=k, seed=1) for k in (None, 4_000))
    assert (found.exact, found.total, found.seed, exact.seed) == (False, 4_000, 1, None)
    assert "a sample of 4,000" in repr(found)
    assert all(
        abs(found.counts[v] / 4_000 - exact.counts[v] / exact.total) < 0.03 for v in found.counts
    )
    unseeded = distribution(40, "rounds", "full-indecomposable", samples=50)
    assert unseeded == distribution(40, "rounds", unseeded.kind, samples=50, seed=unseeded.seed)
    assert all(unseeded.example(value).rounds == value for value in unseeded.counts)
    assert found != distribution(12, "depth", "full", samples=4_000, seed=-1)


def test_past_its_limit_it_samples():
    assert distribution(1_000, "tiles").exact
    assert distribution(1_001, "tiles", seed=1).total == 1_000


@pytest.mark.parametrize("name", Statistic)
@pytest.mark.parametrize("samples", [None, 5])
def test_it_pickles_and_can_be_cancelled(name, samples):
    found = distribution(9, name, samples=samples)
    assert pickle.loads(pickle.dumps(found)).most == found.most

    def cancel(fraction):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        distribution(28, name, samples=samples, progress=cancel)


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda: distribution(0, "rounds"), "at least 1"),
        (lambda: distribution(100_001, "rounds"), "limit of 100,000"),
        (lambda: distribution(3, "rounds", "no-growth"), "class is empty"),
        (lambda: distribution(5, "time"), "not one of rounds"),
        (lambda: distribution(5, "rounds", samples=0), "at least 1"),
        (lambda: distribution(100_000, "rounds", samples=10_001), "at most 10,000"),
        (lambda: distribution(5, "tiles").example(2), "No permutation in the class has tiles = 2"),
    ],
)
def test_refusals(ask, message):
    with pytest.raises(BootpercError, match=re.escape(message)):
        ask()
