"""The library beside NumPy, Sage, other permutation packages and multiprocessing."""

import copy
import json
import pickle
import random
from itertools import islice

import numpy as np
import pytest

import bootperc as bp
from bootperc import Algorithm, BootpercError, Merging, Permutation, Run
from bootperc.engine import guided_path
from bootperc.trace import dump_short_trace, resume_trace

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
    ("module", "name", "base", "methods", "content"),
    [
        ("permuta.patterns.perm", "Perm", tuple, {}, (1, 3, 0, 2)),
        ("sympy.combinatorics.permutations", "Permutation", tuple, {}, (1, 3, 0, 2)),
        ("sympy.combinatorics.permutations", "Cycle", dict, {"list": lambda _: [1, 3, 0, 2]}, {}),
        ("sage.combinat.permutation", "Permutation", tuple, {}, tuple(map(Index, (2, 4, 1, 3)))),
        (
            "sage.groups.perm_gps",
            "PermutationGroupElement",
            tuple,
            {"domain": lambda _: [2, 4, 1, 3]},
            (),
        ),
    ],
)
def test_other_packages_permutations(module, name, base, methods, content):
    theirs = type("Own", (type(name, (base,), {"__module__": module, **methods}),), {})(content)
    assert str(Permutation(theirs)) == str(Run(theirs).permutation) == "2413"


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
