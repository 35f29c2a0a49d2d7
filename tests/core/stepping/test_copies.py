"""Copying and pickling a run."""

import copy
import pickle

import pytest

from bootperc import Permutation, Run

PI = Permutation([1, 3, 2, 4])


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda run: pickle.loads(pickle.dumps(run))]
)
def test_a_copy_of_a_run_is_independent(clone):
    run = Run(PI)
    run.round()
    twin = clone(run)
    twin.advance("merge")
    assert twin.finished and (run.recorded, run.configuration.ones) == (1, 6)
    assert run.merge().cells == 4
