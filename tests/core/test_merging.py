"""Merging and its tree, against the definition."""

import sys
import tracemalloc
from itertools import islice

import pytest

from bootperc import Algorithm, BootpercError, Merging, Permutation, parse, sample, samples
from bootperc.engine.final_bracketings import bracketings
from helpers import literal

EXAMPLES = [
    *literal.all_permutations(7),
    *(pi.values for kind in ("full", "any") for pi in islice(samples(40, kind, seed=3), 40)),
]


@pytest.mark.parametrize("algorithm", Algorithm)
def test_merges_match_the_definition(algorithm):
    for pi in EXAMPLES:
        merging, expected = Merging(pi, algorithm), literal.merges(pi, algorithm)
        assert merging.total == len(expected) - 1
        for number, (bracketing, tile) in enumerate(expected):
            assert merging.bracketing(number) == bracketing
            if number:
                assert literal.covered([merging.meld(number).tile.rectangle]) == sorted(tile)


def test_lookups_agree_with_a_scan():
    for pi in EXAMPLES[-80::4]:
        merging = Merging(pi, "sweep")
        for merges in range(0, merging.total + 1, 5):
            standing = [meld for meld in merging.melds(merges) for _ in range(meld.size)]
            assert [merging.meld_at(col, merges) for col in range(1, 41)] == standing
        melds = [meld for root in merging.melds() for meld in root.walk()]
        assert all(m.depth == (m.parent.depth + 1 if m.parent else 0) for m in melds)
        for cell in literal.cells(40)[::7]:
            holders = [meld for meld in melds if meld.tile.rectangle.holds(cell)]
            assert merging.meld_of(cell) == min(holders, key=lambda m: m.size, default=None)


@pytest.mark.parametrize("algorithm", Algorithm)
@pytest.mark.parametrize("shape", [lambda n: range(1, n + 1), literal.zigzag], ids=["id", "zigzag"])
def test_nothing_recurses_on_deep_trees(shape, algorithm):
    n = 20_000
    merging, twin = Merging(shape(n), algorithm), Merging(shape(n), algorithm)
    root = merging.meld_at(1)
    assert max(meld.depth for meld in root.walk()) == n - 1
    assert {root} == {twin.meld_at(n)}
    assert parse(str(root)) == merging.permutation
    assert repr(root) == "<Meld of entries 1 to 20000>"


def test_requests_outside_the_merging_are_refused():
    merging = Merging([2, 4, 1, 3])
    for request in (merging.components, lambda: merging.meld(1), lambda: merging.bracketing(1)):
        with pytest.raises(BootpercError):
            request()
    with pytest.raises(BootpercError, match="left, right, sweep"):
        Merging([1], "up")


@pytest.mark.parametrize("values", [range(1, 20_001), range(20_000, 0, -1)], ids=["up", "down"])
def test_the_bracketings_of_one_long_chain_need_no_string_for_each_entry(values):
    values = tuple(values)
    tracemalloc.start()
    try:
        longest = max(map(len, bracketings(values, [len(values)])))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < longest + len(values) * sys.getsizeof("")


def test_the_bracketings_that_need_no_forest():
    sides = "left", "right", "sweep"
    for values in map(tuple, literal.all_permutations(6)):
        assert list(bracketings(values, Permutation(values).tiles.sizes)) == [
            literal.merges(values, s)[-1][0] for s in sides
        ]
    # Long runs of brackets take a way of their own.
    deep = tuple(literal.zigzag(1_500))
    for values in (deep, deep[::-1], tuple(range(1, 1_500)), sample(1_500, "full", 1).values):
        mergings = [Merging(values, side) for side in sides]
        assert list(bracketings(values, Permutation(values).tiles.sizes)) == [
            each.bracketing(each.total) for each in mergings
        ]
