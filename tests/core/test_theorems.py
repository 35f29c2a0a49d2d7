"""The paper's theorems over every permutation up to n = 7."""

from collections import Counter

import pytest

from bootperc import Algorithm, Merging, Permutation, Run
from helpers import literal

ALL = [Permutation(values) for values in literal.all_permutations(7)]
FULL = [pi for pi in ALL if pi.is_full and pi.n > 1]


def test_the_final_configuration_does_not_depend_on_the_order():
    for seed, pi in enumerate(ALL):
        expected = set(literal.rounds(pi))
        for kind, algorithm, order in [
            ("mutation", "left", "random"),
            ("mutation", "right", "guided"),
            ("round", "left", "guided"),
            ("merge", "sweep", "guided"),
            ("full", "left", "guided"),
        ]:
            run = Run(pi, algorithm, order, seed)
            while run.step(kind):
                pass
            assert literal.ones_of(run.configuration) == expected
        assert pi.mutations == len(expected) - pi.n


def test_each_row_and_column_always_holds_one_run():
    for pi in ALL:
        ones = set(literal.seeds(pi))
        while found := literal.mutable(ones, pi.n):
            ones.add(cell := min(found, key=hash))
            for axis in (0, 1):
                line = sorted(other[1 - axis] for other in ones if other[axis] == cell[axis])
                assert line == list(range(line[0], line[-1] + 1))


def test_final_tiles_are_squares_in_a_no_growth_arrangement():
    for pi in ALL:
        squares = literal.covered(tile.rectangle for tile in pi.tiles)
        assert squares == sorted(literal.rounds(pi))
        assert sum(pi.tiles.sizes) == pi.n
        assert pi.condensed.values == literal.reduced([-tile.row for tile in pi.tiles])
        assert literal.belongs(pi.condensed, "no-growth")


@pytest.mark.parametrize(("algorithm", "side"), [("left", 1), ("right", 0)])
def test_the_right_child_lemma_and_its_mirror(algorithm, side):
    for pi in ALL:
        merging = Merging(pi, algorithm)
        for meld in map(merging.meld, range(1, merging.total + 1)):
            assert meld.children[side].rising != meld.rising


def test_sweep_breaks_the_right_child_lemma_from_size_four():
    broken = [str(pi) for pi in ALL if Merging(pi, "sweep").lemma_breaches()]
    assert [text for text in broken if len(text) <= 4] == ["1324", "4231"]
    assert not any(Merging(pi, "left").lemma_breaches() for pi in ALL)


@pytest.mark.parametrize("algorithm", Algorithm)
def test_the_top_bracket_is_square_exactly_when_indecomposable(algorithm):
    for pi in FULL:
        assert (Merging(pi, algorithm).bracketing()[0] == "[") == literal.is_indecomposable(pi)


def test_reversal_and_the_half_lemma():
    for pi in ALL:
        assert pi.reversal().is_full == pi.is_full
    for pi in FULL:
        assert pi.reversal().is_indecomposable != pi.is_indecomposable
    tally = Counter((pi.n, pi.is_indecomposable) for pi in FULL)
    for half in (True, False):
        assert [tally[n, half] for n in range(2, 8)] == [1, 3, 11, 45, 197, 903]


def test_full_exactly_when_every_component_is():
    for pi in ALL:
        parts = [Permutation.reduced(part) for part in pi.components]
        assert sum(pi.components, ()) == pi.values
        assert all(map(literal.is_indecomposable, parts))
        assert pi.is_full == all(part.is_full for part in parts)


def test_components_are_read_off_the_left_bracketing():
    for pi in FULL:
        assert tuple(meld.values for meld in Merging(pi).components()) == pi.components


def test_full_means_separable():
    for pi in ALL:
        assert pi.is_full == literal.is_separable(pi) == (pi.witness is None)
