"""A cell's cause, L(c) and round, against a search of all configurations."""

from itertools import islice

import pytest

from bootperc import Algorithm, LimitError, Merging, cause, cell_tables, samples
from helpers import literal


def as_dict(table):
    return {
        (row, col): value
        for row, line in enumerate(table, 1)
        for col, value in enumerate(line, 1)
        if value is not None
    }


def test_least_steps_match_a_search_of_all_configurations():
    for pi in literal.all_permutations(5):
        assert as_dict(cell_tables(pi).least_steps) == literal.least_steps(pi)


@pytest.mark.parametrize("algorithm", Algorithm)
def test_each_cell_has_its_literal_cause_and_round(algorithm):
    larger = [pi.values for pi in islice(samples(18, "full", seed=8), 12)]
    for pi in [*literal.all_permutations(6), *larger]:
        rounds, tables, merging = literal.rounds(pi), cell_tables(pi), Merging(pi, algorithm)
        assert as_dict(tables.round) == rounds
        for cell in literal.cells(len(pi)):
            found = cause(merging, cell)
            assert (found is None) == (cell not in rounds)
            if found:
                ones = literal.ones_of(found.configuration)
                assert ones - literal.seeds(pi) == literal.cause(pi, cell)
                assert found.round == rounds[cell]
                assert found.least_steps == tables.least_steps[cell[0] - 1][cell[1] - 1]


def test_the_corners_of_a_deep_identity():
    n = 20_000
    merging = Merging(range(1, n + 1))
    for corner in ((1, 1), (n, n)):
        found = cause(merging, corner)
        assert (found.round, found.least_steps) == (n - 1, n * (n - 1) // 2)


def test_tables_have_a_limit():
    with pytest.raises(LimitError, match="300"):
        cell_tables(range(1, 302))
