"""`stats --upto`, `list --where` and `random --slowest`."""

import json
import re
from collections import Counter

import pytest
from typer.testing import CliRunner

import bootperc as bp
from bootperc import PermutationClass, Statistic
from bootperc.counting.statistics.exact import statistic_of
from bootperc_tui.cli.headless import app
from helpers import literal


def command(words):
    return CliRunner().invoke(app, words.split())


@pytest.mark.parametrize("kind", PermutationClass)
@pytest.mark.parametrize("name", Statistic)
def test_the_triangle_and_the_members_behind_it(name, kind):
    members = [
        bp.Permutation(pi) for pi in literal.all_permutations(6) if literal.belongs(pi, kind)
    ]
    counts = sorted(Counter((pi.n, statistic_of(pi, name)) for pi in members).items())
    asked = f"stats 6 --of {name} --class {kind} --upto"
    assert command(asked).stdout.split() == [
        "n,value,count",
        *(f"{n},{v},{k}" for (n, v), k in counts),
    ]
    sizes = sorted({pi.n for pi in members})
    singles = (command(f"stats {n} --of {name} --class {kind} --json").stdout for n in sizes)
    assert json.loads(command(f"{asked} --json").stdout) == list(map(json.loads, singles))
    assert bp.distributions(14, name, kind)[-3] == bp.distribution(12, name, kind)
    for value in {value for (n, value), _ in counts if n == 6}:
        listed = command(f"list 6 --class {kind} --where {name}={value}").stdout.splitlines()
        assert list(map(bp.parse, listed)) == [
            pi for pi in members if pi.n == 6 and statistic_of(pi, name) == value
        ]


def test_a_b_file_has_its_zeros_and_the_oeis_is_named():
    def terms(words):
        lines = command(f"stats {words} --upto --bfile").stdout.splitlines()
        assert [line.split()[0] for line in lines] == [str(k + 1) for k in range(len(lines))]
        return [int(line.split()[1]) for line in lines]

    assert terms("5 --of components") == [1, 1, 1, 3, 2, 1, 13, 7, 3, 1, 71, 32, 12, 4, 1]
    assert terms("4 --of tiles") == [1, 2, 6, 22, 0, 0, 2]
    published = {"components": "A059438", "components --class full": "A011117", "depth": ""}
    for asked, entry in published.items():
        assert "".join(re.findall(r"A\d+", command(f"stats 3 --upto --of {asked}").stderr)) == entry


@pytest.mark.parametrize(
    "asked", ["9 --of rounds", "1 --of depth", "7 --of tiles --class no-growth"]
)
def test_the_chart_across_n(asked, tmp_path):
    assert command(f"stats {asked} --upto -o {tmp_path / 'c.svg'}").exit_code == 0
    drawn = (tmp_path / "c.svg").read_text("utf-8")
    assert all(f">{name}<" in drawn for name in ("least", "mean", "most")) and "%" not in drawn


def test_conditions_combine_and_the_search_streams():
    found = command("list 7 --where rounds=9.. --where components=3 --where rounds=0..10").stdout
    expected = [pi for pi in bp.members(7) if pi.rounds in (9, 10) and len(pi.components) == 3]
    assert list(map(bp.parse, found.splitlines())) == expected != []
    assert next(bp.members_where(13, {"rounds": 12}, "full")).values == tuple(range(1, 14))
    nothing = command("list 11 --where tiles=2")
    assert (nothing.exit_code, nothing.stdout) == (0, "") and "No member" in nothing.stderr


def test_random_slowest():
    lines = command("random 40 --slowest --count 9 --seed 2 --class indecomposable").stdout
    drawn = list(map(bp.parse, lines.splitlines()))
    assert len(set(drawn)) == 9 and all(pi.rounds == 780 and pi.is_indecomposable for pi in drawn)
    assert bp.parse(command("random 40 --slowest --seed 2").stdout) == bp.slowest(40, 2)


@pytest.mark.parametrize(
    ("words", "error"),
    [
        ("stats 33 --of rounds --upto", "limit of 32"),
        ("stats 301 --of tiles --upto", "limit of 300"),
        ("stats 5 --of rounds --upto --samples 9", "exact"),
        ("stats 5 --of rounds --bfile", "needs --upto"),
        ("stats 5 --of rounds --upto --bfile --json", "Choose one"),
        ("list 12 --where rounds=3", "limit of 11"),
        ("list 14 --class full --where rounds=3", "limit of 13"),
        ("list 4 --where speed=3", "not one of rounds"),
        ("list 4 --where top-speed=3", "not one of rounds"),
        ("list 4 --where rounds", "no condition"),
        ("list 4 --where rounds=5..3", "least value first"),
        ("random 5 --slowest --class no-growth", "no rounds"),
        ("random 1000001 --slowest", "limit of 1,000,000"),
    ],
)
def test_refusals(words, error):
    result = command(words)
    assert (result.exit_code, result.stdout) == (2, "") and error in result.stderr
