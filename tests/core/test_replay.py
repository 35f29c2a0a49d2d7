"""Traces in short form: what reopens, and what is refused before any replay."""

import json

import pytest

import literal
from bootperc import LimitError, Run, TraceError, load_trace
from bootperc.trace import dump_short_trace, resume_trace


def claiming(values, *stretches):
    parts = [{"kind": kind, "algorithm": "left", "count": count} for kind, count in stretches]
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
