"""Merges in any order, against the definition of a meld."""

import json
import math
import pickle
import random
from itertools import pairwise

import pytest

import bootperc as bp
from bootperc import Algorithm, LimitError, PermutationError, Run, StepError, TraceError
from bootperc.documents.proofs.index import find
from bootperc.engine.forest import Forest
from bootperc.engine.merge_order import merge_order
from bootperc.engine.wide_forest import WideForest
from bootperc.replaying.other_algorithm import replay_under_algorithm
from bootperc.trace import dump_short_trace, resume_trace
from helpers import literal
from helpers.paths import SAVED


def every_order(run, melds):
    """The run and the melds at each point of each order."""
    yield run, melds
    for j, after in literal.meld_pairs(melds).items():
        assert run.merge(at=j).at == j
        yield from every_order(run, after)
        run.undo()


@pytest.mark.parametrize("n", range(1, 7))
def test_every_order_of_merges(n):
    for pi in (pi for pi in literal.all_permutations(n) if len(pi) == n):
        final, trees = set(literal.rounds(pi)), set()
        for run, melds in every_order(Run(pi), literal.entry_melds(pi)):
            ones = literal.ones_of(run.configuration)
            assert run.bracketing == literal.meld_text(melds)
            assert run.mergeable == list(literal.meld_pairs(melds))
            assert ones == literal.meld_cells(pi, melds)
            if not run.mergeable:
                assert run.finished and ones == final
                trees.add(run.bracketing)
        assert len(trees) == bp.Permutation(pi).trees


@pytest.mark.parametrize("algorithm", Algorithm)
def test_the_algorithm_goes_on_from_the_melds_as_they_stand(algorithm):
    for pi in literal.all_permutations(5):
        for run, melds in every_order(Run(pi, algorithm), literal.entry_melds(pi)):
            twin, last = run.copy(), run.last_step.at if run.position else 0
            while pairs := literal.meld_pairs(melds):
                onward = [j for j in pairs if j > last and algorithm == "sweep"]
                melds = pairs[last := (max if algorithm == "right" else min)(onward or pairs)]
                assert twin.merge().at is None and twin.bracketing == literal.meld_text(melds)
            assert twin.finished


@pytest.mark.parametrize("seed", range(40))
def test_sweep_goes_on_after_any_choices_in_larger_permutations(seed):
    rng = random.Random(seed)
    blocks = [bp.sample(rng.randint(1, 25), "full", seed + k) for k in range(4)]
    pi = bp.parse(rng.choice(["2413", "1234"])).inflate(blocks)
    run, melds = Run(pi, "sweep"), literal.entry_melds(pi)
    for _ in range(rng.randint(1, run.merging.total)):
        melds = literal.meld_pairs(melds)[last := run.merge(at=rng.choice(run.mergeable)).at]
    while pairs := literal.meld_pairs(melds):
        melds = pairs[last := min([j for j in pairs if j > last] or pairs)]
        assert run.merge() and run.bracketing == literal.meld_text(melds)


def test_a_pair_that_cannot_merge_gets_the_reason_and_changes_nothing():
    run = Run([4, 2, 3, 1, 5, 9, 6, 8, 7])
    run.advance("merge", 2), run.undo()
    reasons = {
        2: r"Positions 2 and 3 are in one meld already, \(2 3\)",
        4: "1 and 5 cannot merge: 2 to 4 are between",
        7: "6 and 8 cannot merge: 7 is between",
        0: "positions 1 to 8",
        9: "positions 1 to 8",
        "3": "whole number",
    }
    for at, reason in reasons.items():
        with pytest.raises(StepError, match=reason):
            run.merge(at=at)
        assert (run.position, run.recorded, run.merging.by_hand) == (1, 2, 0)


def state(run):
    return run.bracketing, run.merging.bracketing(), run.configuration, run.merges


@pytest.mark.parametrize("seed", range(150))
def test_choices_mix_with_every_other_step_and_survive_saving(seed):
    rng = random.Random(seed)
    pi = bp.sample(rng.randint(3, 14), rng.choice(["full", "full", "any"]), seed)
    run = Run(pi, rng.choice(list(Algorithm)), "random", seed)
    if seed % 3 == 0:
        run = bp.bracketed(bp.Merging(pi, "right").bracketing(run.merging.total // 2))
    states = [state(run)]
    for _ in range(30):
        if rng.random() < 0.25 or run.finished:
            run.seek(rng.randint(0, run.recorded))
            assert state(run) == states[run.position]
            continue
        del states[run.position + 1 :]
        before, ones = run.merging.melds(run.merges), literal.ones_of(run.configuration)
        if rng.random() < 0.5:
            j = rng.choice(run.mergeable)
            a, b = next(pair for pair in pairwise(before) if pair[0].last == j)
            run.merge(at=j)
            assert list(map(str, run.frame().joined.children)) == [str(a), str(b)]
            tile = set(literal.covered([run.frame().joined.tile.rectangle]))
            assert literal.ones_of(run.configuration) == ones | tile
        else:
            start = run.position
            run.advance(rng.choice(["mutation", "round", "merge"]), rng.choice([1, 1, 4]))
            states += [state(frame_run(run, at)) for at in range(start + 1, run.position)]
        states.append(state(run))
        assert all(str(meld) in run.bracketing for meld in before)
    kept, saved = resume_trace(dump_short_trace(run)), bp.load_trace(bp.dump_trace(run))
    assert (kept.position, kept.recorded) == (run.position, run.recorded)
    assert saved.recorded == run.position
    for twin in (kept, saved, pickle.loads(pickle.dumps(run))):
        assert [state(frame_run(twin, at)) for at in range(twin.recorded + 1)] == states[
            : twin.recorded + 1
        ]


def frame_run(run, position):
    (twin := run.copy()).seek(position)
    return twin


def test_only_a_run_with_a_choice_is_format_2():
    run = Run([4, 2, 3, 1])
    run.merge(), run.merge(at=3), run.merge()
    trace = json.loads(bp.dump_trace(run))
    assert (trace["format"], [step.get("at") for step in trace["steps"]]) == (2, [None, 3, None])
    run.seek(1)
    formats = [json.loads(dump(run))["format"] for dump in (bp.dump_trace, dump_short_trace)]
    assert formats == [1, 2]
    run.merge()
    assert json.loads(dump_short_trace(run))["format"] == 1


def test_the_saved_fixture_of_format_2():
    run = bp.load_trace((SAVED / "trace-v2.json").read_text("utf-8"))
    run.seek(run.recorded)
    assert run.bracketing == "(1 ((2 3) [5 4]))"


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"written": [1]}, "position 1 cannot merge"),
        ({"written": [2, 2]}, "only once"),
        ({"written": [4]}, "1 to 3"),
        ({"written": [True]}, "whole numbers"),
        ({"steps": [{"kind": "merge", "at": 1, "filled": [], "merges": 1}]}, "cannot merge"),
        ({"steps": [{"kind": "merge", "at": "2", "filled": [], "merges": 1}]}, "whole number"),
        ({"stretches": [{"kind": "round", "algorithm": "left", "count": 1, "gaps": [2]}]}, "each"),
    ],
)
def test_a_damaged_choice_is_refused(change, error):
    trace = {"format": 2, "permutation": [4, 2, 3, 1], "algorithm": "left", "steps": []}
    with pytest.raises(TraceError, match=error):
        bp.load_trace(json.dumps(trace | change))


def test_too_many_choices_are_refused_before_the_replay(monkeypatch):
    run = Run(range(1, 6))
    run.merge(at=4), run.merge(at=2)
    text, kept = bp.dump_trace(run), dump_short_trace(run)
    monkeypatch.setattr("bootperc.limits.CHOSEN_MERGES", 9)
    for work in (lambda: bp.load_trace(text), lambda: bp.dump_trace(run)):
        with pytest.raises(LimitError, match="at most 1 merge"):
            work()
    assert resume_trace(kept).bracketing == run.bracketing


def test_another_algorithm_keeps_the_choices():
    run = Run(range(1, 7))
    run.merge(at=3), run.merge()
    assert replay_under_algorithm(run, Algorithm.RIGHT).bracketing == "1 2 (3 4) (5 6)"


def test_every_bracketing_is_taken_as_written():
    for pi in literal.all_permutations(5):
        texts = {run.bracketing for run, _ in every_order(Run(pi), literal.entry_melds(pi))}
        for text in texts:
            for typed in (text, text.replace(" ", ""), text.replace(" ", ", ")):
                run = bp.bracketed(typed, "right")
                run.advance("merge", run.merging.by_hand)
                assert run.bracketing == text


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("((1 2) 3", r"The \( at the start is never closed"),
        ("(1 2] 3", r"The \] after entry 2 has no \[ to close"),
        ("(1 2 3)", "not a merge of two"),
        ("(1 3) 2", "not a merge of two"),
        ("((1)) 2", "not a merge of two"),
        ("(1 (3 2))", r"\(3 2\) falls, so it should be square"),
        ("1 () 2", "holds nothing"),
        ("(1 1)", "repeated"),
        ("{1 2}", "rises, so it should be round"),
        ("", "Nothing was entered"),
    ],
)
def test_a_false_bracketing_is_refused(text, error):
    with pytest.raises(PermutationError, match=error):
        bp.bracketed(text)


def test_a_deep_bracketing_and_its_trace():
    text = bp.Merging(range(1, 30_001), "right").bracketing()
    (run := bp.bracketed(text)).percolate()
    assert run.bracketing == text == resume_trace(dump_short_trace(run)).bracketing


@pytest.mark.parametrize("step", bp.StepKind)
def test_other_steps_keep_the_tree(step, tmp_path):
    run = Run([1, 2, 3])
    run.merge(at=2), run.seek(0)
    bp.document(run, step=step).save(path := tmp_path / "run.json")
    (saved := bp.load_trace(path.read_text())).seek(saved.recorded)
    assert saved.bracketing == "(1 (2 3))"


def test_the_views_of_any_merging_follow_its_tree():
    for pi in (pi for pi in literal.all_permutations(5) if literal.is_separable(pi) and pi[1:]):
        orders = every_order(Run(pi), literal.entry_melds(pi))
        for text in {run.bracketing for run, _ in orders if run.finished}:
            tree = bp.bracketed(text).merging
            for number in ("2.19", "2.22", "4.3", "2.24"):
                argument = find(number)[0].argument(tree)
                last = argument.slide(argument.length - 1)
                assert last.panels[0].scene.frame.merging is tree
            scene = last.panels[0].scene
            breaches = [meld for meld in tree.meld_at(1).walk() if scene.is_breach(meld)]
            assert set(breaches) == set(tree.lemma_breaches())
            is_left = text == literal.merges(pi, "left")[-1][0]
            assert ("same tree as left" in last.here) == is_left == (not breaches)
            assert is_left or f"in {len(breaches)} place" in last.here


def test_trees_at_large_n():
    assert bp.Permutation(range(1, 2001)).trees == math.comb(3998, 1999) // 2000
    block = bp.sample(400, "full-indecomposable", 1)
    assert bp.Permutation([1, 2, 3, 4]).inflate([block] * 4).trees == 5 * block.trees**4 > 5


@pytest.mark.parametrize("algorithm", Algorithm)
def test_the_wide_forest_is_the_plain_one(algorithm):
    large = bp.sample(700, "full", 1), bp.sample(700, "any", 1), range(1, 301), literal.zigzag(255)
    for pi in map(tuple, [*literal.all_permutations(5), *large]):
        gaps, from_right = merge_order(pi, algorithm), algorithm == "right"
        plain, wide = (kind(pi, gaps, from_right=from_right) for kind in (Forest, WideForest))
        for name in [
            "gaps",
            "top",
            "first",
            "size",
            "left",
            "right",
            "parent",
            "filled",
            "lineage",
        ]:
            assert getattr(plain, name) == getattr(wide, name), name
        assert plain.ladder[0] == wide.ladder[0]
        assert plain.ladder[1][len(pi) :] == wide.ladder[1][len(pi) :]
