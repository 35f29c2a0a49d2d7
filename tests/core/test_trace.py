"""Writing and reading JSON traces."""

import json
import random
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bootperc import Algorithm, LimitError, Run, TraceError, dump_trace, load_trace, samples
from helpers import literal
from helpers.paths import SAVED

VERSION_1 = (SAVED / "trace-v1.json").read_text()


def test_a_version_1_file_opens_whole():
    run = load_trace(VERSION_1)
    assert (str(run.permutation), run.algorithm, run.order, run.seed) == (
        "312645798",
        "left",
        "random",
        7,
    )
    steps = [(step.kind, run.configuration.ones, run.merges) for step in iter(run.redo, None)]
    assert steps == [
        ("merge", 11, 0),
        ("mutation", 12, 0),
        ("merge", 13, 1),
        ("round", 19, 1),
        ("merge", 21, 3),
        ("full", 81, 8),
    ]


def test_mixed_runs_come_back_step_for_step():
    rng = random.Random(4)
    for pi in islice(samples(12, "full", seed=4), 60):
        run = Run(pi, order="random", seed=rng.randrange(99))
        for kind in rng.choices(["mutation", "round", "merge", "full"], (9, 2, 5, 1), k=15):
            run.step(kind)
            run.algorithm = rng.choice(list(Algorithm))
        back = load_trace(text := dump_trace(run))
        back.seek(back.recorded)
        assert dump_trace(back) == text
        assert [f.configuration for f in back.frames()] == [f.configuration for f in run.frames()]


def test_any_cutting_of_the_same_cells_is_accepted():
    document = json.loads(VERSION_1)
    for step in document["steps"]:
        step["filled"] = [[*cell, *cell] for cell in literal.covered(step["filled"])][::-1]
    assert load_trace(json.dumps(document)).recorded == 6


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda d: d.update(format=3), "newer"),
        (lambda d: d.update(format="1"), "not a trace"),
        (lambda d: d.pop("steps"), 'no "steps"'),
        (lambda d: d.update(permutation=[1, 1]), "1 is repeated"),
        (lambda d: d.update(algorithm="up"), "'up' is not one of"),
        (lambda d: d["steps"][1].update(filled=[[1, 1, 1, 1]]), "Step 2 .* not mutable"),
        (lambda d: d["steps"][1].update(filled=[]), "exactly one cell"),
        (lambda d: d["steps"][2].update(merges=5), 'Step 3 .* "merges" must be 1'),
        (lambda d: d["steps"][3]["filled"].pop(), "Step 4 .* not the cells"),
        (lambda d: d["steps"][3]["filled"].extend(d["steps"][3]["filled"][:1]), "not the cells"),
        (lambda d: d["steps"][5].update(filled=[[0, 1, 9, 10]]), "within 1 to 9"),
        (lambda d: d["steps"].append(d["steps"][5]), "already over"),
    ],
)
def test_illegal_traces_are_refused(damage, message):
    damage(document := json.loads(VERSION_1))
    with pytest.raises(TraceError, match=message):
        load_trace(json.dumps(document))


@pytest.mark.parametrize(
    "text", [VERSION_1[:200], "", "[" * 100_000, "9" * 5000, "[]"], ids=range(5)
)
def test_damaged_files_are_refused(text):
    with pytest.raises(TraceError):
        load_trace(text)


JSON = st.recursive(st.none() | st.booleans() | st.floats() | st.text(max_size=3), st.lists)


@given(
    st.sampled_from(["permutation", "algorithm", "order", "seed", "kind", "filled", "merges"]), JSON
)
def test_a_value_of_the_wrong_type_is_refused(key, value):
    document = json.loads(VERSION_1)
    (document if key in document else document["steps"][2])[key] = value
    with pytest.raises(TraceError):
        load_trace(json.dumps(document))


def test_a_trace_too_long_to_reopen_is_not_written(monkeypatch):
    run = Run(range(1, 1001))
    run.advance("mutation")
    with pytest.raises(LimitError, match="coarser"):
        dump_trace(run)
    run.seek(100)
    monkeypatch.setattr("bootperc.limits.INPUT_BYTES", len(dump_trace(run)) - 1)
    with pytest.raises(LimitError, match="coarser"):
        dump_trace(run)
