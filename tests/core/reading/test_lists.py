"""Lists of permutations as they are published, and the advice that the reader gives."""

import json
import random
import re
from itertools import permutations

import pytest

from bootperc import (
    BootpercError,
    GapError,
    LimitError,
    Reading,
    Run,
    dump_trace,
    parse,
    read,
    sample,
)
from bootperc.reading.batch import read_batch
from bootperc.reading.forms import sums_and_inflations
from bootperc.reading.opening import RunOptions, open_run


@pytest.fixture
def batch(tmp_path):
    def answers(text, **options):
        (path := tmp_path / "list.txt").write_text(text, "utf-8")
        return list(read_batch(path, **options))

    return answers


def brief(answers):
    return " ".join(str(r.permutation) if isinstance(r, Reading) else "✗" for _, r in answers)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[1] => 0\n[1,2] => 0\n[2,1] => 1\n[2,3,1] => 2\n", "1 12 21 231"),
        ("[1,2] => 0, [2,1] => 1", "12 21"),
        ("132, 213, 321\n", "132 213 321"),
        ("132, 213,\n321\n", "132 213 321"),
        ("a(3) = 3: 132, 213, and 321.", "132 213 321"),
        ("$132$, $213$ and $321$", "132 213 321"),
        ("132 & 213 \\\\ 12 & 21", "132 213 12 21"),
        ("\\{132, 213\\}", "132 213"),
        ("Av(2413, 3142)", "2413 3142"),
        ("1 2 3; 2 1 3; 3 2 1", "123 213 321"),
        ("1. 132\n2. 213\n", "132 213"),
        ("- 1 3 2\n- 2 1 3\n", "132 213"),
        ("```text\n132\n213\n```\n", "132 213"),
        ("Permutations of size 3\n132\n213\n", "132 213"),
        ('perm\n"[1,3,2]"\n"[2,1,3]"\n', "132 213"),
        ("[[2,1,3],[3,2,1]]\n", "213 321"),
        ('["132", "213"]', "132 213"),
        ('{"3": [[0,2,1],[1,0,2]]}\n', "132 213"),
        ('{"1": [[0]], "2": [[0,1],[1,0]], "3": [], "4": [[1,3,0,2]]}', "1 12 21 2413"),
        ('[{"permutation": [2,1]}, {"permutation": [1,3,2]}]', "21 132"),
        ("[ [ 1, 2, 3 ], [ 1, 3,\n      2 ], [ 2, 1, 3 ] ]", "123 132 213"),
        ("array([[0, 1, 2],\n       [0, 2, 1],\n       [1, 0, 2]])", "123 132 213"),
        ("{{1, 2, 3}, {1, 3, 2}, {3, 2, 1}}", "123 132 321"),
        ("[Perm((0, 2, 1)), Perm((1, 0))]", "132 21"),
        ("[Permutation(0, 1, 2), Permutation(0, 2, 1)]", "231 312"),
        ("[(1,2)(3,4), (1,3)(2,4), (1,4)(2,3)]", "2143 3412 4321"),
        ("132, 213, 322, 321", "132 213 ✗ 321"),
        ("12, 21, 123, ...", "12 21 123 ✗"),
    ],
)
def test_a_list_is_several_alone_and_is_answered_in_a_batch(batch, text, expected):
    with pytest.raises(BootpercError, match=r"several permutations.*--batch") as refusal:
        read(text)
    assert "--reduce" not in str(refusal.value)
    assert brief(batch(text)) == expected


@pytest.mark.parametrize("indent", [None, 1])
@pytest.mark.parametrize("base", [0, 1])
def test_json_of_any_layout_keeps_every_member(batch, indent, base):
    lists = [list(sample(n, seed=n)) for n in (3, 12, 2, 150, 7)]
    lists += map(list, permutations(range(1, 5)))
    shifted = [[value - 1 + base for value in each] for each in lists]
    for document in (shifted, {"first": shifted[:4], "rest": shifted[4:]}):
        answers = batch(json.dumps(document, indent=indent))
        assert [list(reading.permutation) for _, reading in answers] == lists


def test_each_member_has_its_own_line(batch):
    assert [line for line, _ in batch("# mine\n[[2,1],\n\n [1,3,2], [2,1,3],\n [1]]\n")] == [
        2,
        4,
        4,
        5,
    ]


@pytest.mark.parametrize("broken", ["[1,2", "[[1,2],", "(", "oops 1 2"])
def test_a_broken_line_costs_no_other(batch, broken):
    assert brief(batch(f"{broken}\n21\n132\n")) == "✗ 21 132"


def test_words_are_a_heading_only_before_the_first_permutation(batch):
    answers = batch("title\n21\noops\n")
    assert brief(answers) == "21 ✗" and answers[0][1].notes == ("Skipped line 1 as a heading.",)
    assert brief(batch("title\noops\n")) == "✗ ✗"


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [("[[1,2,3],[3,1,2]]", {}, "312"), ("132, 213, 321", {"reduce": True}, "123")],
)
def test_a_line_that_reads_as_one_still_does_and_says_how_to_part_it(
    batch, text, options, expected
):
    ((_, reading),) = batch(text, **options)
    assert str(reading.permutation) == expected == str(parse(text, **options))
    assert "give each a line" in reading.notes[-1]
    assert len(batch(text.replace("],", "],\n").replace(", ", "\n"), **options)) > 1


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        (
            r"{\begin{pmatrix}1&4\end{pmatrix}}{\begin{pmatrix}2&3&5\end{pmatrix}}",
            "43512",
            "cycles",
        ),
        (r"\sigma = {(1\,4)(2\,3\,5)}", "43512", "cycles"),
        ("u = 31524 ∈ S5\n\n\f", "31524", ""),
        ("1 2 3\v2 3 1", "231", "two-line"),
        ("[3,1,2] => 2", "312", "Skipped '=> 2'"),
        ('{"3": [[0,2,1]]}', "132", "label"),
        ("```python\n[2, 3, 1]\n```", "231", ""),
    ],
)
def test_one_permutation_among_other_things(text, expected, note):
    reading = read(text)
    assert str(reading.permutation) == expected and note in " ".join(reading.notes)


@pytest.mark.parametrize("text", ["n = 12", "10:12", "2. 2. 1.", "12 21 5 7", "12 ⊕ 21 ⊕ 3"])
def test_a_slip_is_neither_a_label_nor_a_list(text):
    with pytest.raises(BootpercError) as refusal:
        read(text)
    assert "several" not in str(refusal.value)


@pytest.mark.parametrize("around", ["```json\n{}```\n", "# mine\r\n\r\n{}// done", "~~~\n{}\n~~~"])
def test_a_trace_opens_inside_a_fence_or_under_a_comment(around):
    (run := Run([2, 1, 3])).advance("merge")
    text = around.replace("{}", dump_trace(run))
    assert open_run(text, RunOptions()).run.recorded == 2 and str(parse(text)) == "213"


@pytest.mark.parametrize("sign", ["⊕", "(+)", "\\ominus "])
def test_a_long_sum_is_refused_by_its_n_before_it_is_parsed(sign, monkeypatch):
    parsed, entries = [], sums_and_inflations._entries
    monkeypatch.setattr(
        sums_and_inflations, "_entries", lambda text: parsed.append(text) or entries(text)
    )
    with pytest.raises(LimitError, match="1,000,000 entries"):
        read(f"1{sign}" * 3_100_000 + "1")
    assert len(parsed) < 100


def test_advice_leads_to_what_it_promises(batch):
    rng, followed = random.Random(1), set()
    parts = ["1", "2", "3", "4", "0", "-1", "12", "21", "132", " ", ", ", "\n", "(", ")", "[", "]"]
    for _ in range(6_000):
        text = rng.choice(["{}", "({})", "[{}]"]).format("".join(rng.choices(parts, k=6)))
        try:
            message = " ".join(read(text).notes)
        except BootpercError as error:
            message = str(error)
            if "--reduce" in message:
                assert isinstance(error, GapError)
                assert parse(text, reduce=True) == error.reduced, text
        for flag in re.findall(r"--notation ([a-z-]+[a-z])", message):
            assert read(text, notation=flag), text
        if "--batch" in message:
            assert sum(isinstance(each, Reading) for _, each in batch(text)) > 1, text
        followed |= set(re.findall(r"--\w+", message))
    assert followed == {"--reduce", "--notation", "--batch"}
