"""A program written against the release keeps working. More may be added; nothing may go."""

import json
import os
import pickle
import shutil
from importlib import import_module
from pathlib import Path

import pytest

import bootperc
from helpers import released_results
from helpers.paths import SAVED
from helpers.terminal import RIGHT, SCRIPTS, Terminal
from scripts import surface

RELEASED = json.loads((SAVED / "released.json").read_text("utf-8"))


def test_public_names_keep_their_parameters():
    now = surface.library()
    assert set(RELEASED["library"]) <= set(now)
    for name, old in RELEASED["library"].items():
        if old is not None:
            positional = [parameter for parameter in old if parameter[1] != "KEYWORD_ONLY"]
            assert now[name][: len(positional)] == positional, name
            assert all(parameter in now[name] for parameter in old), name
            added = [parameter for parameter in now[name] if parameter not in old]
            assert all(default is not None for _, _, default in added), name


def test_public_names_stay_in_their_modules():
    for name, module in RELEASED["homes"].items():
        assert getattr(import_module(module), name) is getattr(bootperc, name)


@pytest.mark.parametrize("part", [surface.flags, surface.json_keys])
def test_commands_keep_their_flags_and_json_keys(part):
    now = part()
    for command, old in RELEASED[part.__name__].items():
        assert set(old) <= set(now[command]), command


def test_seeded_outputs_stay_the_same():
    assert surface.seeded() == RELEASED["seeded"]


def test_no_limit_is_lowered():
    now = surface.limits()
    assert not [name for name, old in RELEASED["limits"].items() if now[name] < old]


def restore(release):
    """Put back the files that a release left in the user's folders."""
    shutil.copytree(SAVED / release, Path(os.environ["BOOTPERC_SETTINGS"]).parent)


def test_the_kept_run_opens_whole():
    run = bootperc.load_trace((SAVED / "ef9a8ef" / "last-run.json").read_text("utf-8"))
    assert (str(run.permutation), run.algorithm, run.order) == ("312645798", "sweep", "random")
    assert (run.seed, run.recorded) == (7, 8)
    run.seek(run.recorded)
    same = bootperc.load_trace((SAVED / "bbdee3c" / "trace.json").read_text("utf-8"))
    same.seek(same.recorded)
    assert [frame.configuration for frame in run.frames()] == [
        frame.configuration for frame in same.frames()
    ]


def test_the_explorer_goes_on_where_the_release_left_off():
    restore("ef9a8ef")
    with Terminal(SCRIPTS / "bootperc-tui", "--resume") as terminal:
        terminal.wait_for("step 6 · round")
        terminal.wait_for("Bracketing · sweep")
        assert terminal.screen().buffer[20][0].bg == "fafafa"
        terminal.send("T")
        terminal.wait_for("The final tiles")


def test_a_trace_of_format_2_opens_whole_and_is_written_the_same():
    text = (SAVED / "6928609" / "trace.json").read_text("utf-8")
    run = bootperc.load_trace(text)
    run.seek(run.recorded)
    assert [frame.step.at for frame in run.frames() if frame.step] == [None, None, 6, *[None] * 3]
    assert run.bracketing == "(((((1 2) 3) [5 4]) (6 7)) [9 8])"
    assert bootperc.dump_trace(run) == text


def test_the_explorer_resumes_a_run_with_chosen_merges():
    restore("6928609")
    with Terminal(SCRIPTS / "bootperc-tui", "--resume") as terminal:
        terminal.wait_for("step 4 · round")
        terminal.wait_for("(1 2) 3 [5 4] (6 7) 9 8")
        terminal.wait_for("by hand, then left")
        terminal.send(RIGHT + RIGHT)
        terminal.wait_for("step 6 ")
        terminal.send("T")
        terminal.wait_for("The final tiles")


def test_results_that_the_release_pickled_are_the_results_of_today():
    pickled = pickle.loads((SAVED / "6928609" / "results.pickle").read_bytes())
    fresh = released_results.results()
    assert set(pickled) == set(fresh)
    for name, result in pickled.items():
        assert released_results.observed(result) == released_results.observed(fresh[name]), name


def test_a_pickled_run_that_jumped_by_rounds_can_still_jump():
    """Such a pickle holds the clock's arrays. NumPy 1.26 made it, so later ones load it too."""
    pickled = pickle.loads((SAVED / "6928609" / "round-jump.pickle").read_bytes())
    assert (pickled.position, pickled.recorded) == (60, 100)
    for position in (60, 100, 30):
        pickled.seek(position)
        stepped = bootperc.Run(pickled.permutation)
        for _ in range(position):
            stepped.round()
        assert pickled.configuration == stepped.configuration


def test_the_first_settings_keep_their_theme():
    restore("bbdee3c")
    with Terminal(SCRIPTS / "bootperc-tui") as terminal:
        terminal.wait_for("step 0 ")
        assert terminal.screen().buffer[20][0].bg == "fafafa"


@pytest.mark.parametrize("format", ["txt", "ansi", "html", "svg", "rtf", "tex", "pdf", "json"])
def test_every_format_reaches_the_released_n(format):
    assert len(surface.printed(f"trace [1..200] --step full --format {format}")) > 1_000
