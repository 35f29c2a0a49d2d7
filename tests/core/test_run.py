"""Steps of every kind, against the definitions."""

import random
from collections import Counter
from itertools import islice, pairwise, product

import numpy as np
import pytest

from bootperc import Algorithm, Order, Run, StepError, StepKind, sample, samples
from bootperc.pages.density import block_counts, seed_blocks
from helpers import literal


class Model:
    """A run as sets of cells, checked against the engine after every action."""

    def __init__(self, pi):
        self.n, self.run = len(pi), Run(pi, seed=5)
        self.states, self.at = [literal.seeds(pi)], 0
        self.merges = {algorithm: literal.merges(pi, algorithm) for algorithm in Algorithm}
        self.final = set(literal.rounds(pi))

    def complete(self):
        plan = self.merges[self.run.algorithm]
        unfinished = (k for k, (_, tile) in enumerate(plan) if not tile <= self.states[self.at])
        return next(unfinished, len(plan)) - 1

    def step(self, kind, step):
        ones = self.states[self.at]
        mutable = literal.mutable(ones, self.n)
        assert (step is None) == (not mutable)
        if step is None:
            return
        tile = self.merges[self.run.algorithm][self.complete() + 1][1]
        if kind == "mutation":
            assert step.cell in mutable
            assert self.run.order == "random" or step.cell in tile
        new = {"mutation": {step.cell}, "round": mutable, "merge": tile, "full": self.final}[kind]
        self.at += 1
        self.states[self.at :] = [ones | new]

    def check(self):
        run, ones = self.run, self.states[self.at]
        before = self.states[max(self.at - 1, 0)]
        frame, mutable = run.frame(), literal.mutable(ones, self.n)
        now = frame.configuration
        assert (run.position, run.recorded) == (self.at, len(self.states) - 1)
        assert (literal.ones_of(now), literal.ones_of(frame.previous)) == (ones, before)
        assert now.mutable_cells() == sorted(mutable)
        assert set(filter(now.is_mutable, literal.cells(self.n))) == mutable
        assert (now.ones, now.mutable_count, run.finished) == (len(ones), len(mutable), not mutable)
        assert run.bracketing == self.merges[run.algorithm][self.complete()][0]
        assert literal.covered(run.filled()) == sorted(ones - before)
        assert not self.at or run.last_step.cells == len(ones - before)


def play(pi, rng, actions):
    model = Model(pi)
    run = model.run
    for action in rng.choices(
        ["step", "advance", "undo", "redo", "seek", "switch"], (8, 2, 2, 1, 2, 2), k=actions
    ):
        kind = rng.choices(list(StepKind), (10, 2, 5, 0.3))[0]
        if action == "step":
            model.step(kind, run.step(kind))
        elif action == "advance":
            twin = run.copy()
            for _ in range(run.advance(kind, rng.randint(1, 9))):
                model.step(kind, twin.step(kind))
        elif action == "undo":
            model.at -= run.undo() is not None
        elif action == "redo":
            model.at += run.redo() is not None
        elif action == "seek":
            model.at = rng.randrange(len(model.states))
            run.seek(model.at)
        else:
            run.algorithm, run.order = rng.choice(list(Algorithm)), rng.choice(list(Order))
        model.check()


def test_mixed_steps_match_the_definitions_on_every_small_permutation():
    rng = random.Random(1)
    for pi in literal.all_permutations(6):
        play(pi, rng, 20)


@pytest.mark.parametrize("kind", ["full", "any"])
def test_mixed_steps_match_the_definitions_on_larger_ones(kind):
    rng = random.Random(2)
    for pi in islice(samples(16, kind, seed=2), 50):
        play(pi.values, rng, 70)


def test_random_order_is_uniform_and_repeats_with_its_seed():
    def first_cell(seed):
        run = Run([1, 3, 2, 4, 6, 5], order="random", seed=seed)
        run.merge()
        return run.mutate().cell

    tally = Counter(map(first_cell, range(3000)))
    assert len(tally) == 6
    assert sum((seen - 500) ** 2 / 500 for seen in tally.values()) < 20.5  # chi², 5 df, 0.1%
    run = Run(sample(12, "full", 1), order="random", seed=9)
    cells = [run.mutate().cell for _ in range(40)]
    run.seek(0)
    assert [run.mutate().cell for _ in range(40)] == cells


@pytest.mark.parametrize(
    ("cell", "reason"),
    [
        ((1, 4), "is a seed"),
        ((2, 3), "already mutated"),
        ((1, 2), "only one"),
        ((1, 1), "none"),
        ((0, 9), "outside"),
    ],
)
def test_a_refused_cell_says_why_and_keeps_the_history(cell, reason):
    run = Run([1, 3, 2, 4])
    run.advance("merge")
    run.seek(1)
    with pytest.raises(StepError, match=reason):
        run.mutate(cell)
    assert (run.position, run.recorded) == (1, 3)


def test_any_of_ten_billion_guided_steps_can_be_visited():
    run = Run(range(1, 100_001))
    assert run.advance("mutation") == 100_000**2 - 100_000
    run.seek(5_000_000_000)
    there = run.configuration
    assert there.ones == 5_000_100_000
    assert sum(len(there.row(row)) for row in range(1, 100_001)) == there.ones
    step = run.undo()
    assert run.mutate() == step
    assert run.configuration == there


def test_a_deadline_stops_long_work_after_one_step():
    run = Run(range(1, 30), order="random")
    assert run.advance("mutation", seconds=-1) == 1
    run.advance("mutation", 99)
    run.seek(60, seconds=-1)
    assert run.position == 99


@pytest.mark.parametrize("kind", ["mutation", "round", "merge"])
def test_block_counts_match_the_cells(kind):
    rows, cols = [3, 4, 9, 20, 38], [1, 6, 7, 15, 30]

    def counted(configuration):
        return np.array(
            [
                [
                    sum(cell in configuration for cell in product(range(*down), range(*across)))
                    for across in pairwise(cols)
                ]
                for down in pairwise(rows)
            ]
        )

    run = Run(sample(37, "full", 4), order="random")
    start = before = run.configuration
    assert (seed_blocks(start, rows, cols) == counted(start)).all()
    while run.advance(kind, 90 if kind == "mutation" else 3):
        now = run.configuration
        assert (block_counts(now, None, rows, cols) == counted(now) - counted(start)).all()
        assert (block_counts(before, now, rows, cols) == counted(before) - counted(now)).all()
        before = now


def test_frames_and_copies_leave_the_run_alone():
    run = Run([1, 3, 2, 4])
    run.advance("mutation", 2)
    twin = run.copy()
    twin.undo()
    twin.merge()
    assert [frame.configuration.ones for frame in run.frames()] == [4, 5, 6]
    assert (run.position, run.last_step.kind) == (2, "mutation")
