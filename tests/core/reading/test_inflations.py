"""Reading sums and inflations."""

import re

import pytest

from bootperc import BootpercError, Permutation, parse, read, sample
from helpers import literal


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("2413[1, 21, 1, 12]", "265134", "an inflation"),
        ("π = 2 4 1 3 [1, 2 1, 1, 1 2]", "265134", "an inflation"),
        ("(2,1)[[1,2], (2,1)]", "3421", "an inflation"),
        ("1[21]", "21", "an inflation"),
        ("21[1 ⊕ 1, 12[1, 21]]", "45132", "an inflation"),
        ("21 ⊕ 1", "213", "a direct sum"),
        ("21 (+) 1(+)1", "2134", "a direct sum"),
        ("12 ⊖ 1", "231", "a skew sum"),
        ("12 (−) 1", "231", "a skew sum"),
        ("$(1 \\oplus 1) \\ominus 21[1, 1]$", "3421", "a skew sum"),
    ],
)
def test_read(text, expected, note):
    reading = read(text)
    assert (str(reading.permutation), reading.notes) == (expected, (f"Read as {note}.",))


@pytest.mark.parametrize(
    ("text", "expected"), [("3[21]", "321"), ("3[1,2]", "312"), ("1[32]", "132"), ("[21] 3", "213")]
)
def test_a_text_that_read_as_something_else_still_does(text, expected):
    assert str(parse(text)) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2413[1, 21]", "one block for each entry: 4 here, not 2"),
        ("12[1, 1, 1]", "2 here, not more"),
        ("12[1, 22]", "'22' is no permutation. 2 is repeated"),
        ("1 ⊕ 1 ⊖ 1", "need round brackets"),
        ("21 ⊕", "ends too soon"),
        ("21 ⊕ x", "'x' is out of place"),
        ("12[1,,1]", "out of place"),
        ("1[" * 5000 + "1" + "]" * 5000, "at most 100 deep"),
        ("(" * 5000 + "1 ⊕ 1", "at most 100 deep"),
        ("1 [3 3] 4", "3 is repeated"),
    ],
    ids=range(10),
)
def test_refused(text, message):
    with pytest.raises(BootpercError, match=re.escape(message)):
        parse(text)


def test_a_sum_past_the_limit_on_n_is_refused(monkeypatch):
    monkeypatch.setattr("bootperc.limits.PERMUTATION", 10)
    with pytest.raises(BootpercError, match="limit of 10"):
        parse("123456 ⊕ 12345")


def test_every_permutation_reads_back_from_its_blocks():
    for pi in [
        *map(Permutation, literal.all_permutations(6)),
        sample(300, seed=1),
        sample(300, "full", 1),
    ]:
        assert parse(f"{pi.condensed}[{', '.join(map(str, pi.blocks))}]") == pi
