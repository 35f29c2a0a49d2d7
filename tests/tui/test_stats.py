"""`stats`, `analyze`'s own writer, the statistics page, and rounds on the timeline."""

import json
import re

import pytest
from typer.testing import CliRunner

import literal
from bootperc import (
    Algorithm,
    Merging,
    Permutation,
    PermutationClass,
    Run,
    Statistic,
    StepKind,
    count,
    decimal,
    distribution,
    sample,
)
from bootperc.counting.statistics.exact import statistic_of
from bootperc.documents import distribution_pages as histogram
from bootperc_tui.cli.headless import app
from bootperc_tui.cli.json_report import report
from driving import explorer
from sessions import session_of
from terminal import SCRIPTS, Terminal


def command(line, status=0):
    result = CliRunner().invoke(app, line.split())
    assert result.exit_code == status, result.output
    return result


def on_a_terminal(*arguments):
    with Terminal(SCRIPTS / "bootperc", *arguments, size=(80, 70)) as terminal:
        assert terminal.exit_status() == 0
        return terminal.text()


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


def test_the_report_is_what_the_library_says():
    deep = [
        range(1, 2_001),
        range(2_000, 0, -1),
        literal.zigzag(2_000),
        literal.zigzag(2_000)[::-1],
    ]
    large = [sample(3_000, kind, 1) for kind in PermutationClass]
    mixed = sample(8, "no-growth", 1).inflate([*deep, large[1], [1], large[1], [2, 1]])
    for pi in map(Permutation, [*literal.all_permutations(6), *deep, *large, mixed]):
        expected = {
            "n": pi.n,
            "permutation": pi.values,
            "full": pi.is_full,
            "no_growth": pi.is_no_growth,
            "indecomposable": pi.is_indecomposable,
            "components": pi.components,
            "tiles": [tile._asdict() for tile in pi.tiles],
            "condensed": pi.condensed.values,
            "blocks": [block.values for block in pi.blocks],
            "mutations": pi.mutations,
            "rounds": pi.rounds,
            "depth": pi.depth,
            "trees": decimal(pi.trees),
            "bracketing": {name: Merging(pi, name).bracketing() for name in Algorithm},
            "witness": pi.witness and pi.witness._asdict(),
        }
        assert "".join(report(pi, False)) == json.dumps(expected) + "\n"


def test_analyze_folds_on_a_terminal_alone():
    text = on_a_terminal("analyze", "[1..5000]")
    assert "characters …" in text and "Long lines are folded" in text and "4999 5000" in text
    assert len(text.strip().splitlines()) < 35
    assert "…" not in command("analyze [1..5000]").output + on_a_terminal("analyze", "[1..30]")


async def test_from_the_start_to_a_slowest_permutation_of_twelve():
    async with explorer("312645798", size=(80, 24)) as user:
        await user.press("n", "shift+tab", *"AAA", "end", "O")
        await user.until("0/66 rounds · plays in 33 s")
        assert user.run.permutation.n == 12 and "in all 66 rounds" in user.text("#counts")
        await user.press("p")
        await user.until("2/66 rounds")
        assert "s left" in user.text("#timeline")


@pytest.mark.parametrize("name", Statistic)
async def test_the_page_marks_the_own_bar_and_loads_any(name):
    async with explorer("265134", size=(80, 24)) as user:
        own = statistic_of(user.run.permutation, name)
        await user.press("n", "shift+tab", *["down"] * list(Statistic).index(name))
        await user.until(f"▲ {name} {own}: {distribution(6, name).counts[own]} (")
        lines = user.text("#chart").splitlines()
        axis = next(at for at, line in enumerate(lines) if "▲" in line)
        assert lines[axis].index("▲") == lines[axis + 2].index("π")
        await user.press("home", "right", "O")
        await user.until("A member of 'any'")
        assert statistic_of(user.run.permutation, name) == list(distribution(6, name).counts)[1]


async def test_the_page_by_mouse_and_with_an_empty_class():
    async with explorer("213") as user:
        await user.press("n", "shift+tab")
        await user.pilot.click("#classes", offset=user.place_of("no-growth", "#classes"))
        await user.until("class is empty")
        await user.press("O", "S", "S")
        await user.until("▲ rounds 3")
        x, y = user.place_of("┬", "#chart")
        await user.pilot.double_click("#chart", offset=(x, y - 1))
        await user.until("This number")
        await user.press("down", "enter")
        await user.until("rounds = 2, the least")


async def test_a_long_count_leaves_the_keys_alive_and_is_dropped():
    async with explorer() as user:
        await user.press("n", "shift+tab", "g")
        await user.press(*"100000", "enter")
        await user.until("Counting")
        await user.press("tab", "tab")
        await user.until("share of all")
        assert "distribution" not in user.app.screen._jobs


def test_the_timeline_counts_rounds_only_while_all_steps_are_rounds():
    for values in literal.all_permutations(5):
        player = session_of(values).player
        total, taken = max(literal.rounds(values).values()), 0
        while taken < total:
            player.take_step(StepKind.ROUND)
            taken += 1
            assert (player.timeline_scale.done, player.timeline_scale.total) == (taken, total)
        assert player.timeline_scale.run.finished
    session = session_of([3, 1, 2, 6, 4, 5, 7, 9, 8])
    player = session.player
    for kind in ("round", "round", "merge", "round"):
        player.take_step(StepKind(kind))
    assert player.timeline_scale.unit == "cells" and "plays in" not in player.caption
    player.undo(), player.undo()
    assert (player.timeline_scale.unit, player.timeline_scale.done) == ("rounds", 2)
    player.to_share(6 / 11)
    while player.is_moving:
        player.tick()
    (plain := Run(session.current.run.permutation)).advance("round", 6)
    assert (
        session.current.run.configuration == plain.configuration and player.timeline_scale.done == 6
    )


def test_a_large_input_opens_behind_the_first_frame(tmp_path):
    (path := tmp_path / "large.txt").write_text(str(Permutation(range(1, 200_001))))
    with Terminal(SCRIPTS / "bootperc-tui", "--file", path, "--step", "round") as terminal:
        terminal.settle("Opening", quiet=0)
        terminal.send("mm")
        terminal.wait_for("step 2 · merge")
        assert "Opening" not in terminal.text()
        terminal.send("q")
        assert terminal.exit_status() == 0
    path.write_text(f"{path.read_text()} 7")
    with Terminal(SCRIPTS / "bootperc-tui", "--file", path) as terminal:
        assert terminal.exit_status() == 2 and b"Error: 7 is repeated" in terminal.output
    path.write_text(str(Permutation(range(1, 1_000_001))))
    with Terminal(SCRIPTS / "bootperc-tui", "--file", path) as terminal:
        terminal.wait_for("Opening")
        terminal.send("q")
        assert terminal.exit_status() == 0
    # Neither the refusal nor the early quit has replaced the kept run.
    with Terminal(SCRIPTS / "bootperc-tui", "--resume") as terminal:
        terminal.wait_for("step 2 · merge")
