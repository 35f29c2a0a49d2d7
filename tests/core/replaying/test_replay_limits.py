"""Traces in short form: what reopens, and what is refused before any replay."""

import json
import random

import pytest

from bootperc import Algorithm, LimitError, Permutation, Run, TraceError, load_trace, sample
from bootperc.replaying.rehearsal import rehearsal_of, skip_mutations, skip_rounds
from bootperc.trace import dump_short_trace, resume_trace
from helpers import literal


def claiming(values, *stretches):
    """Each stretch is a kind, a count and, unless it is left, an algorithm."""
    parts = [
        {"algorithm": "left"} | dict(zip(("kind", "count", "algorithm"), stretch, strict=False))
        for stretch in stretches
    ]
    return json.dumps(json.loads(dump_short_trace(Run(values))) | {"stretches": parts})


@pytest.mark.parametrize(
    ("stretches", "error", "message"),
    [
        ([("round", 5_000_000_000)], TraceError, "more rounds than the 40,495,500"),
        ([("round", 30_000_000), ("merge", 1)] * 2, TraceError, "more rounds"),
        ([("merge", 9_000)], TraceError, "more merges than the 8,999"),
        ([("full", 2)], TraceError, "more steps all at once"),
        ([("mutation", 9_000**2)], TraceError, "more steps than the 80,991,000"),
        ([("merge", 1), ("round", 1_111_112)], LimitError, "1,111,111 rounds"),
        ([("merge", 1), ("round", 400_000)] * 3, LimitError, "1,111,111 rounds"),
    ],
)
def test_a_false_or_endless_claim_is_refused_before_any_step(stretches, error, message):
    with pytest.raises(error, match=message):
        load_trace(claiming(literal.zigzag(9_000), *stretches), progress=pytest.fail)


def test_mutations_off_the_guided_path_share_the_budget():
    with pytest.raises(LimitError, match="5,000,000 other steps"):
        load_trace(claiming(range(1, 9_001), ("round", 1), ("mutation", 6_000_000)))


@pytest.fixture
def few_single_steps(monkeypatch):
    """Fail as soon as a hundred steps have been taken one by one."""
    step = Run.step
    taken = []

    def counted_step(run, kind):
        taken.append(kind)
        assert len(taken) < 100
        return step(run, kind)

    monkeypatch.setattr(Run, "step", counted_step)


@pytest.mark.usefixtures("few_single_steps")
@pytest.mark.parametrize(
    "stretches",
    [
        [("mutation", 1), ("round", 400_000), ("mutation", 1_000_000)],
        [("merge", 5_000), ("round", 400_000), ("mutation", 1_000_000)],
        [("mutation", 1), *[("round", 400)] * 1_000, ("mutation", 1_000_000)],
        [("mutation", 1), *[("round", 100_000), ("mutation", 250_000)] * 4],
        [("mutation", 1), ("round", 499_000), ("merge", 19_000)],
        [("round", 3), ("mutation", 4_000_000), ("mutation", 2_000_000)],
        [("round", 3), ("mutation", 1_000_000), ("round", 400_000)],
    ],
)
def test_a_walk_past_the_limit_is_refused_before_the_walks_that_lead_to_it(stretches):
    """Two zigzags grow side by side, so a round leaves the guided path for a long time."""
    values = Permutation([1, 2]).inflate([literal.zigzag(10_000)] * 2)
    with pytest.raises(LimitError, match="500,000 rounds or 5,000,000 other steps"):
        load_trace(claiming(values, *stretches))


@pytest.mark.usefixtures("few_single_steps")
def test_an_endless_walk_under_another_algorithm_is_refused():
    with pytest.raises(LimitError, match="one by one"):
        load_trace(claiming(range(1, 20_001), ("merge", 1), ("mutation", 3 * 10**8, "right")))


def test_a_shorter_walk_under_another_algorithm_loads_as_it_did_in_the_release(monkeypatch):
    monkeypatch.setattr("bootperc.limits.REPLAY", 100 * 2_000)
    trace = claiming(range(1, 41), ("merge", 1), ("mutation", 1_000, "right"))
    assert load_trace(trace).recorded == 1_001


def test_only_rounds_that_end_on_the_guided_path_leave_the_next_stretch_a_leap(monkeypatch):
    """After a mutation and 779 rounds, the ones of the zigzag are the seeds and one whole tile."""
    monkeypatch.setattr("bootperc.limits.REPLAY", 800 * 2_000)
    values = literal.zigzag(60)
    on_path = claiming(values, ("mutation", 1), ("round", 779), ("mutation", 1_000))
    assert load_trace(on_path).recorded == 1_780
    with pytest.raises(LimitError):
        load_trace(claiming(values, ("mutation", 1), ("round", 770), ("mutation", 1_000)))


def test_a_leap_under_another_algorithm_counts_little():
    stretches = ("merge", 1, "right"), ("mutation", 6_000_000, "right")
    assert load_trace(claiming(range(1, 3_001), *stretches)).recorded == 6_000_001


def test_an_illegal_step_after_a_rehearsed_walk_is_named():
    trace = json.loads(claiming(range(1, 3_001), ("round", 2)))
    trace["stretches"] += [
        {"kind": "merge", "algorithm": "left", "count": 3},
        {"kind": "mutation", "algorithm": "left", "count": 1, "cells": [1, 1]},
        {"kind": "mutation", "algorithm": "left", "count": 6_000_000},
    ]
    with pytest.raises(TraceError, match=r"illegal after step 5\. Cell .* not mutable"):
        load_trace(json.dumps(trace))


@pytest.mark.parametrize("seed", range(60))
def test_a_rehearsal_skips_to_the_cells_that_steps_reach(seed):
    rng = random.Random(seed)
    blocks = [sample(rng.randint(1, 15), "full", seed + k) for k in range(4)]
    pi = Permutation(rng.choice([[2, 4, 1, 3], [1, 3, 2, 4]])).inflate(blocks)
    run = Run(pi, rng.choice(list(Algorithm)))
    while not run.finished:
        run.order = "random"
        run.advance(rng.choice(["mutation", "merge"]), rng.randint(0, 9))
        run.order = "guided"
        rehearsal = rehearsal_of(run)
        steps = rng.randint(1, 12)
        if rng.random() < 0.5 or run.finished:
            skip_rounds(rehearsal, steps)
            run.advance("round", steps)
        else:
            run.advance("mutation", skip_mutations(rehearsal, steps))
        assert (rehearsal.configuration, rehearsal.merges) == (run.configuration, run.merges)


@pytest.mark.parametrize("kind", ["round", "merge"])
def test_whatever_is_kept_reopens(kind, monkeypatch):
    monkeypatch.setattr("bootperc.limits.TRACE_STEPS", 10)
    monkeypatch.setattr("bootperc.limits.REPLAY", 10)
    run = Run(range(1, 41))
    run.mutate((1, 39))
    assert run.advance(kind, 30) == 30
    run.seek(25)
    with pytest.raises(LimitError):
        load_trace(text := dump_short_trace(run))
    back = resume_trace(text)
    assert (back.position, back.recorded, back.configuration) == (25, 31, run.configuration)
