"""The short form of a trace, in which the run is kept for --resume."""

import json
import random
from itertools import islice

import pytest

import bootperc as bp
from bootperc import Algorithm, Permutation, Run
from bootperc.engine import guided_path
from bootperc.trace import dump_short_trace, resume_trace

PI = Permutation([1, 3, 2, 4])


def test_reopening_a_mixed_trace_looks_at_each_merge_a_few_times(monkeypatch):
    n, looked, real = 2000, [], guided_path.complete_merges

    def counting(forest, board, known=0):
        looked.append((found := real(forest, board, known)) - known)
        return found

    run = Run(range(1, n + 1))
    run.advance("merge")
    run.algorithm = "sweep"
    text = bp.dump_trace(run)
    monkeypatch.setattr(guided_path, "complete_merges", counting)
    assert bp.load_trace(text).recorded == n - 1
    assert sum(looked) <= 3 * n


def test_a_short_trace_keeps_every_step_and_the_place():
    rng = random.Random(1)
    for pi in islice(bp.samples(12, "full", seed=4), 100):
        run = Run(pi, seed=3)
        for kind in rng.choices(list(bp.StepKind), (9, 2, 5, 0.3), k=8):
            run.advance(kind, rng.randint(1, 5))
            run.algorithm, run.order = rng.choice(list(Algorithm)), rng.choice(list(bp.Order))
        run.seek(rng.randint(0, run.recorded))
        back = resume_trace(text := dump_short_trace(run))
        assert (back.position, back.order, back.seed) == (run.position, run.order, 3)
        assert bp.load_trace(text).position == 0
        for each in (run, back):
            each.seek(each.recorded)
        assert bp.dump_trace(back) == bp.dump_trace(run)


def test_a_short_trace_holds_ten_billion_steps():
    run = Run(range(1, 100_001))
    run.advance("mutation")
    run.seek(5_000_000_000)
    back = resume_trace(dump_short_trace(run))
    assert (back.recorded, back.configuration) == (run.recorded, run.configuration)


@pytest.mark.parametrize(
    "damage",
    [
        {"position": 9},
        {"stretches": [3]},
        {"stretches": [{"kind": "merge", "algorithm": "left", "count": 4}]},
        {"stretches": [{"kind": "merge", "algorithm": "left", "count": 0}]},
        {"stretches": [{"kind": "mutation", "algorithm": "left", "count": 1, "cells": [1, 1]}]},
        {"stretches": [{"kind": "mutation", "algorithm": "left", "count": 1, "cells": [2, "3"]}]},
    ],
)
def test_an_illegal_short_trace_is_refused(damage):
    with pytest.raises(bp.TraceError):
        resume_trace(json.dumps(json.loads(dump_short_trace(Run(PI))) | damage))


def test_a_coarser_step_is_advised_only_if_it_fits(monkeypatch):
    pi = bp.sample(300, "full", 1)
    whole, fine = Run(pi), Run(pi)
    whole.percolate()
    fine.advance("mutation")
    size = len(bp.dump_trace(whole))
    monkeypatch.setattr("bootperc.limits.INPUT_BYTES", size + 200)
    with pytest.raises(bp.LimitError, match="--step full"):
        bp.dump_trace(fine)
    assert len(bp.dump_trace(whole)) == size
    monkeypatch.setattr("bootperc.limits.INPUT_BYTES", size - 1)
    for run in (whole, fine):
        with pytest.raises(bp.LimitError, match="analyze --json"):
            bp.dump_trace(run)
