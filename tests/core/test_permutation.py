"""A permutation's checks, symmetries, witness and inflations."""

import copy
import pickle
import random
from itertools import islice, repeat

import numpy as np
import pytest

from bootperc import LimitError, Permutation, PermutationError, members, samples
from helpers import literal


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ([], "at least one"),
        ([2, 3, 3, 1], "3 is repeated and 4 is missing"),
        ([0, 1], "not 1 to 2"),
        ([1, 10**5000], "enormous"),
        ([1.0, 2], "not an integer"),
        ([True], "not an integer"),
        ("1224", "2 is repeated"),
        (1324, 'a text such as "1324"'),
        ({1: 2, 2: 1}, "in order"),
        ({2, 1}, "in order"),
    ],
    ids=range(10),
)
def test_bad_values_are_refused(values, message):
    with pytest.raises(PermutationError, match=message):
        Permutation(values)


def test_an_endless_iterable_is_refused():
    with pytest.raises(LimitError):
        Permutation(range(1, 10**15))


def test_it_is_an_immutable_value():
    pi = Permutation(np.array([2, 1, 3]))
    assert {pi, Permutation([2, 1, 3]), copy.copy(pi), pickle.loads(pickle.dumps(pi))} == {pi}
    assert set(map(type, pi)) == {int}
    with pytest.raises(AttributeError):
        pi.values = (1,)
    with pytest.raises(IndexError):
        pi(0)


def test_symmetries():
    pi = Permutation([2, 4, 3, 5, 1])
    assert list(map(str, (pi.reversal(), pi.complement(), pi.inverse()))) == [
        "15342",
        "42315",
        "51324",
    ]


def check_witness(pi):
    pattern, positions = pi.witness
    assert list(positions) == sorted(set(positions))
    assert pattern in ("2413", "3142")
    assert "".join(map(str, literal.reduced([pi(at) for at in positions]))) == pattern


def test_every_small_witness():
    for values in literal.all_permutations(8):
        if not (pi := Permutation(values)).is_full:
            check_witness(pi)
    for pi in members(9, "no-growth"):
        check_witness(pi)


def test_witnesses_hidden_in_large_full_permutations():
    rng = random.Random(1)
    for pi in islice(samples(60, "full", seed=2), 500):
        values = [10 * value for value in pi]
        for at in sorted(rng.sample(range(60), rng.randint(1, 3)), reverse=True):
            values[at : at + 1] = [values[at] + v for v in rng.choice([(2, 4, 1, 3), (3, 1, 4, 2)])]
        check_witness(Permutation.reduced(values))


def test_a_witness_at_the_bottom_of_a_deep_spiral():
    spiral = [10 * value for value in literal.zigzag(100_000)]
    spiral[-1:] = [spiral[-1] + value for value in (3, 1, 4, 2)]
    assert Permutation.reduced(spiral).witness == ("3142", (100_000, 100_001, 100_002, 100_003))


def test_every_permutation_is_its_condensed_one_inflated_by_full_blocks():
    for pi in map(Permutation, literal.all_permutations(7)):
        assert pi.condensed.inflate(pi.blocks) == pi
        assert all(map(literal.is_separable, pi.blocks))


def test_inflations_and_sums_match_the_definition():
    rng, small = random.Random(3), list(literal.all_permutations(4))
    for sigma in small * 5:
        blocks = rng.choices(small, k=len(sigma))
        pairs = [
            (entry, value) for entry, block in zip(sigma, blocks, strict=True) for value in block
        ]
        assert Permutation(sigma).inflate(blocks).values == literal.reduced(pairs)
    a = Permutation([2, 1])
    assert (str(a.direct_sum([1, 2])), str(a.skew_sum([1, 2]))) == ("2134", "4312")


@pytest.mark.parametrize(
    ("blocks", "message"),
    [
        ([[1]], "2 here, not 1"),
        (repeat([1]), "not more"),
        ([[1], [2]], "not 1 to 1"),
        (3, "a list"),
    ],
)
def test_a_bad_inflation_is_refused(blocks, message):
    with pytest.raises(PermutationError, match=message):
        Permutation([1, 2]).inflate(blocks)


def test_an_inflation_has_the_limit_on_n():
    with pytest.raises(LimitError, match="1,000,000"):
        Permutation(range(1, 2001)).inflate([Permutation(range(1, 2001))] * 2000)
