"""Results on a machine whose NumPy has 32-bit integers by default."""

from functools import partial

import numpy as np
import pytest

from bootperc import Run, distribution, sample
from bootperc.characters import pixels
from bootperc.characters.grid import grid_lines
from bootperc.characters.viewport import Viewport, zoom_to_fit
from bootperc.counting.statistics import rounds
from bootperc.pages.palette import DARK
from bootperc.pages.scene import Scene


@pytest.fixture(autouse=True)
def _in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_results_do_not_depend_on_the_default_integer_of_numpy(tmp_path, monkeypatch):
    """Under NumPy 1 on Windows it has 32 bits."""

    def results():
        # Nothing may be left over from a computation in 64 bits.
        monkeypatch.setattr(rounds, "_states_by_size", {1: rounds._states_by_size[1]})
        for thing in (*vars(pixels).values(), *vars(rounds).values()):
            getattr(thing, "cache_clear", list)()
        (run := Run(sample(100_000, seed=1).direct_sum(range(1, 400_001)))).percolate()
        n = run.permutation.n
        view = Viewport.of(n, 16, 8, zoom_to_fit(n, 16, 8), run.permutation.seed(1))
        lines = grid_lines(Scene(run.frame(), DARK), view)
        return lines, distribution(16, "rounds", "full").counts

    def narrow(make, *arguments, **options):
        made = make(*arguments, **options)
        is_chosen = "dtype" in options or any(each is np.int64 for each in arguments)
        is_chosen |= isinstance(arguments[0], np.ndarray)
        return made if is_chosen or made.dtype != np.int64 else made.astype(np.int32)

    expected = results()
    for name in ("array", "arange", "diff"):
        monkeypatch.setattr(np, name, partial(narrow, getattr(np, name)))
    assert results() == expected
