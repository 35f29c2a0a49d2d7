"""Whatever a run keeps or exports reopens as the same run."""

import json
import pickle
import random

import pytest

import bootperc as bp
from bootperc import Algorithm, Order, Run, TraceError
from bootperc.reading.opening import RunOptions, open_run
from bootperc.trace import dump_short_trace, resume_trace

ACTIONS = ["switch", "choose", "merge", "mutation", "round", "full", "undo", "redo", "seek"]
WEIGHTS = (4, 4, 4, 4, 2, 0.2, 1, 1, 1)


def random_start(rng):
    """A run with no steps, which may follow a bracketing."""
    n = rng.randint(3, 14)
    seed = rng.randrange(10**6)
    shapes = [range(1, n + 1), bp.sample(n, "full", seed), bp.sample(n, "any", seed)]
    run = Run(rng.choice(shapes), rng.choice(list(Algorithm)), seed=seed)
    if rng.random() < 0.7:
        return run
    for _ in range(rng.randint(0, run.merging.total)):
        if run.mergeable:
            run.merge(at=rng.choice(run.mergeable))
    return bp.bracketed(run.bracketing, run.algorithm)


def act(run, action, rng):
    if action == "switch":
        run.algorithm = rng.choice(list(Algorithm))
        run.order = rng.choice(list(Order))
    elif action == "choose":
        if run.mergeable:
            run.merge(at=rng.choice(run.mergeable))
    elif action == "seek":
        run.seek(rng.randint(0, run.recorded))
    elif action in ("undo", "redo"):
        getattr(run, action)()
    else:
        run.advance(action, rng.choice([1, 1, 2, 5]))


def moment(run):
    step = run.last_step
    taken = step and (step.kind, step.cell, step.at, run.filled())
    return run.position, run.configuration, run.merges, run.merging, taken


def check_reopens(run, rng):
    kept = dump_short_trace(run)
    resumed = resume_trace(kept)
    assert moment(resumed) == moment(run)
    assert (resumed.recorded, resumed.order, resumed.seed) == (run.recorded, run.order, run.seed)
    exported = bp.load_trace(bp.dump_trace(run))
    assert exported.recorded == run.position
    twins = [resumed, exported, bp.load_trace(kept), pickle.loads(pickle.dumps(run))]
    for position in rng.sample(range(run.recorded + 1), run.recorded + 1):
        run.seek(position)
        for twin in twins:
            if position <= twin.recorded:
                twin.seek(position)
                assert moment(twin) == moment(run)


def test_mixed_runs_reopen():
    for seed in range(300):
        rng = random.Random(seed)
        run = random_start(rng)
        for action in rng.choices(ACTIONS, WEIGHTS, k=25):
            act(run, action, rng)
        check_reopens(run, rng)


def test_runs_that_one_algorithm_takes_up_after_choices_under_others_reopen():
    for seed in range(300):
        rng = random.Random(seed)
        run = random_start(rng)
        own = run.algorithm
        while not run.finished:
            run.algorithm = own
            run.advance("merge", rng.randint(1, 3))
            act(run, "switch", rng)
            act(run, "choose", rng)
        check_reopens(run, rng)


def test_an_algorithm_closes_a_gap_again_after_a_choice():
    run = Run([1, 2, 3, 4], "sweep")
    run.advance("merge", 2)
    run.algorithm = "right"
    run.merge(at=2)
    run.algorithm = "sweep"
    assert run.advance("merge", 2) == 2
    check_reopens(run, random.Random(1))


@pytest.mark.parametrize(
    "stretches",
    [
        [{"count": 2, "gaps": [1, 2]}, {"count": 2, "gaps": [3, 1], "algorithm": "right"}],
        [{"count": 1, "gaps": [2], "algorithm": "right"}, {"count": 3}],
    ],
)
def test_chosen_merges_count_in_every_later_tree(stretches):
    parts = [{"kind": "merge", "algorithm": "left"} | part for part in stretches]
    trace = json.loads(dump_short_trace(Run([1, 2, 3, 4]))) | {"stretches": parts}
    with pytest.raises(TraceError, match="more merges than the 3"):
        resume_trace(json.dumps(trace))


def test_a_trace_with_more_steps_than_cells_is_vetted_at_its_length():
    run = Run([1, 2, 3])
    run.mutate((1, 2))
    run.mutate((2, 3))
    assert run.merge(at=2).cells == 0
    run.advance("mutation")
    lengths = []
    open_run(
        bp.dump_trace(run), RunOptions(), check_early=lambda blank: lengths.append(blank.recorded)
    )
    assert lengths == [7]


def test_a_jump_by_rounds_counts_merges_in_the_tree_of_a_later_choice():
    run = Run([1, 5, 4, 2, 3, 16, 6, 14, 8, 13, 10, 11, 9, 12, 15, 7, 17], "right", "random")
    run.advance("round", 26)
    run.merge(at=14)
    run.algorithm = "sweep"
    after_choice = moment(run)
    run.advance("mutation", 30)
    run.seek(27)
    assert moment(run) == after_choice
