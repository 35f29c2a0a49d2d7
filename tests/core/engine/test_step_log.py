"""What the record of a run's steps holds, and that it gives each step back."""

import gc
import pickle
import random

import pytest

import bootperc as bp
from bootperc import Algorithm, Run
from bootperc.engine.forest import Forest
from bootperc.run import log_of
from bootperc.trace import dump_short_trace
from helpers.paths import SAVED

RELEASED_RESULTS = SAVED / "6928609" / "results.pickle"


def run_of_choices(choices, kind):
    """Each chosen merge is followed by a leap."""
    run = Run(range(1, 402))
    for _ in range(choices):
        run.merge(at=run.mergeable[-1])
        run.advance(kind, 5)
    return run


def forests_in(run):
    """Count the forests that the run keeps alive."""
    seen = {}
    waiting = [run]
    while waiting:
        item = waiting.pop()
        if id(item) not in seen and not isinstance(item, type):
            seen[id(item)] = item
            # A method leads to its object, but also to every global of its module.
            waiting += [item.__self__] if hasattr(item, "__func__") else gc.get_referents(item)
    return sum(isinstance(item, Forest) for item in seen.values())


@pytest.mark.parametrize("kind", ["merge", "mutation"])
def test_more_choices_keep_no_more_forests(kind):
    few = run_of_choices(4, kind)
    many = run_of_choices(40, kind)
    loaded = bp.load_trace(dump_short_trace(many))
    for position in range(loaded.recorded):
        loaded.seek(position)
    assert forests_in(many) == forests_in(few)
    assert forests_in(loaded) <= forests_in(few) + 1


def test_a_released_pickle_gives_up_the_forests_of_its_stretches():
    run = pickle.loads(RELEASED_RESULTS.read_bytes())["run that leapt"]
    stretches = [segment for segment, _ in log_of(run).segments()]
    assert [forests_in(stretch) for stretch in stretches] == [0, 0, 0]


@pytest.mark.parametrize("seed", range(6))
def test_leaps_between_many_choices_are_the_steps_taken_singly(seed):
    rng = random.Random(seed)
    leapt = Run(bp.sample(90, "full", seed), list(Algorithm)[seed % 3])
    single = leapt.copy()
    while not leapt.finished:
        gap = rng.choice(leapt.mergeable)
        kind = rng.choice(["merge", "mutation"])
        leapt.merge(at=gap)
        single.merge(at=gap)
        for _ in range(leapt.advance(kind, 6)):
            single.step(kind)
        leapt.step("merge")
        single.step("merge")
    for position in rng.sample(range(leapt.recorded + 1), leapt.recorded + 1):
        leapt.seek(position)
        single.seek(position)
        assert (leapt.configuration, leapt.merges) == (single.configuration, single.merges)
        assert (leapt.filled(), leapt.undo()) == (single.filled(), single.undo())
