"""`bootperc stats` at one size."""

import json
import re

import pytest

from bootperc import (
    Permutation,
    count,
    distribution,
)
from bootperc.documents import distribution_pages as histogram
from helpers.exporting import command
from helpers.terminal import on_a_terminal


def test_json_and_csv():
    found = json.loads(command("stats 4 --of tiles --json").stdout)
    examples = [found[end].pop("example") for end in ("least", "most")]
    assert found == {
        "n": 4,
        "statistic": "tiles",
        "class": "any",
        "exact": True,
        "seed": None,
        "total": "24",
        "counts": {"1": "22", "4": "2"},
        "mean": 1.25,
        "least": {"value": 1},
        "most": {"value": 4},
    }
    assert [len(Permutation(values).tiles) for values in examples] == [1, 4]
    for flag in ("", "--csv"):
        result = command(f"stats 4 --of tiles {flag}")
        assert (result.stdout, result.stderr) == ("value,count\n1,22\n4,2\n", "")


def test_a_total_of_any_length_prints():
    assert (
        len(json.loads(command("stats 9000 --of tiles --class full --json").stdout)["total"])
        > 6_000
    )


def test_a_sample_says_so_in_every_form():
    line = "stats 300 --of rounds --class full --samples 30 --seed 5"
    found = json.loads(command(f"{line} --json").stdout)
    assert (found["exact"], found["total"], found["seed"]) == (False, "30", 5)
    for text in (command(line).stderr, " ".join(on_a_terminal(*line.split()).split())):
        assert "A sample of 30 full permutations of 300" in text and "only the sample's" in text


def test_a_terminal_gets_a_histogram():
    text = on_a_terminal("stats", 5, "--of", "rounds", "--class", "full")
    rows = re.findall(r"^ *(\d+) +(\d+) +[\d.]+% +(█*)", text, re.M)
    assert [int(row[1]) for row in rows] == [2, 14, 10, 24, 16, 8, 16]
    assert [len(row[2]) for row in rows] == [40 * int(row[1]) // 24 for row in rows]


@pytest.mark.parametrize(
    ("line", "message"),
    [("-3 --of depth", "at least 1"), ("4 --of depth --json --csv", "one of"), ("4", "--of")],
)
def test_refusals(line, message):
    assert message in command(f"stats {line}", 2).stderr


@pytest.mark.parametrize("most", [1, 7, 40, 1_000])
@pytest.mark.parametrize("name", ["rounds", "mutations"])
def test_bars_share_out_every_member_once(name, most):
    found = distribution(14, name)
    bars = histogram.bars(found, most)
    assert len(bars) <= most and sum(bar.members for bar in bars) == count(14)
    assert all(bar.members == sum(found.counts.get(v, 0) for v in bar.values) for bar in bars)


def test_a_share_is_always_a_percentage():
    shares = [
        histogram.percentage_text(members, 100_000)
        for members in (0, 9, 10, 19, 20, 50_000, 100_000)
    ]
    assert shares == ["0%", "<0.01%", "0.01%", "0.02%", "0.02%", "50.0%", "100%"]
