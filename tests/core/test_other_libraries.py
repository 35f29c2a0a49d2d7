"""Integers and permutations that come from NumPy, Permuta, SymPy and Sage."""

import numpy as np
import permuta
import pytest
from sympy import combinatorics

import bootperc as bp
from bootperc import BootpercError, Merging, Permutation, Run

PI = Permutation([1, 3, 2, 4])


class Index:
    """An integer with nothing but `__index__`."""

    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


def after(action):
    run = Run(PI)
    run.merge()
    action(run)
    return run.position, run.configuration, run.last_step


CALLS = [
    *(lambda k, kind=kind: bp.count(k(30), kind) for kind in bp.PermutationClass),
    *(lambda k, method=method: bp.kings(k(30), method) for method in bp.KingsMethod),
    lambda k: list(bp.counts_upto(k(25))),
    lambda k: bp.count_by_tiles(k(25)),
    lambda k: bp.count_full_by_half_lemma(k(40)),
    lambda k: bp.kings_terms(k(5)),
    lambda k: bp.series_identities(k(5)),
    lambda k: bp.census(k(4)),
    lambda k: bp.decimal(k(12)),
    lambda k: bp.sample(k(10), "full", 3),
    lambda k: list(bp.members(k(4), "full")),
    lambda k: Permutation([k(2), k(1)]),
    lambda k: Permutation.reduced([k(7), k(3)]),
    lambda k: (PI(k(2)), PI.seed(k(2))),
    lambda k: PI.attacks(k(2)),
    lambda k: Run(PI, seed=k(5)).seed,
    lambda k: after(lambda run: run.mutate((k(1), k(3)))),
    lambda k: after(lambda run: run.advance("mutation", k(5))),
    lambda k: after(lambda run: run.seek(k(0))),
    lambda k: Run(PI).configuration.row(k(2)),
    lambda k: Run(PI).configuration.seed_col(k(2)),
    lambda k: Run(PI).configuration.is_mutable((k(2), k(3))),
    lambda k: Run(PI).configuration.neighbours((k(2), k(3))),
    lambda k: (k(2), k(2)) in Run(PI).configuration,
    lambda k: Merging(PI).meld(k(2)).number,
    lambda k: Merging(PI).meld_at(k(2), k(0)).number,
    lambda k: Merging(PI).meld_of((k(1), k(1))),
    lambda k: (Merging(PI).bracketing(k(1)), Merging(PI).mutations(k(1)), Merging(PI).melds(k(1))),
    lambda k: bp.cause(PI, (k(1), k(1))),
    lambda k: bp.Rectangle(1, 1, 2, 2).holds((k(1), k(2))),
]


@pytest.mark.parametrize("call", CALLS)
def test_any_kind_of_integer_is_taken_and_nothing_else(call):
    for kind in (np.int8, np.int64, Index):
        assert repr(call(kind)) == repr(call(int))
    for kind in (float, str, lambda value: value + 0.5):
        with pytest.raises(BootpercError):
            call(kind)


def test_a_seed_may_be_any_kind_of_integer():
    for seed in (3, -3):
        assert (
            bp.sample(9, seed=Index(seed))
            == bp.sample(9, seed=np.int8(seed))
            == bp.sample(9, seed=seed)
        )


@pytest.mark.parametrize("values", [np.eye(3), np.eye(2, dtype=int), np.array(3), np.array([True])])
def test_an_array_that_is_no_list_of_integers_is_refused(values):
    with pytest.raises(bp.PermutationError):
        Permutation(values)


@pytest.mark.parametrize("cell", [3, (1, 2, 3), None])
def test_a_cell_must_be_a_pair(cell):
    with pytest.raises(bp.StepError, match="pair"):
        bp.cause(PI, cell)


@pytest.mark.parametrize(
    "theirs",
    [
        permuta.Perm((1, 3, 0, 2)),
        combinatorics.Permutation([1, 3, 0, 2]),
        combinatorics.Cycle(0, 1, 3, 2),
    ],
    ids=["Permuta", "SymPy", "a cycle of SymPy"],
)
def test_a_permutation_of_permuta_or_sympy_is_taken(theirs):
    assert str(Permutation(theirs)) == str(Run(theirs).permutation) == "2413"


# Sage is too large to install for a test, so these two classes stand in for its own.
class SagePermutation(tuple):
    """Sage's `Permutation` is a sequence of Sage's integers, which count from 1."""

    __module__ = "sage.combinat.permutation"


class PermutationGroupElement:
    __module__ = "sage.groups.perm_gps"

    def domain(self):
        return [2, 4, 1, 3]


class SymmetricGroupElement(PermutationGroupElement):
    """Sage's groups have elements of such subclasses."""


@pytest.mark.parametrize(
    "theirs", [SagePermutation(map(Index, (2, 4, 1, 3))), SymmetricGroupElement()]
)
def test_a_permutation_of_sage_is_taken(theirs):
    assert str(Permutation(theirs)) == str(Run(theirs).permutation) == "2413"
