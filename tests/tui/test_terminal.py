"""The installed command, on a real pseudo-terminal."""

import re
import sys

import pytest

from helpers.paths import SAVED

if sys.platform == "win32":
    pytest.skip("needs a pseudo-terminal", allow_module_level=True)

from helpers.terminal import LEFT, SCRIPTS, Terminal

EXPLORER = SCRIPTS / "bootperc-tui"


def test_three_merges_and_back():
    with Terminal(EXPLORER, "1324") as terminal:
        terminal.wait_for("step 0 ")
        for key, shown in [
            ("m", " 1 [3 2] 4"),
            ("m", " (1 [3 2]) 4"),
            ("m", "((1 [3 2]) 4)"),
            (LEFT, "step 2 "),
        ]:
            terminal.send(key)
            terminal.wait_for(shown)
        terminal.send("\x1b[200~1 2 3\r3 1 2\x1b[201~\rm")
        terminal.wait_for("3 (1 2)")
        terminal.send("q")
        assert terminal.exit_status() == 0


def test_keys_typed_before_the_first_frame_are_kept():
    with Terminal(EXPLORER, "1324") as terminal:
        terminal.send("mm")
        terminal.wait_for("step 2 ")


def test_a_pipe_keeps_the_keyboard():
    with Terminal("sh", "-c", 'echo 1324 | "$0" --file -', EXPLORER, size=(80, 24)) as terminal:
        terminal.wait_for("step 0 ")
        terminal.send("m")
        terminal.wait_for("1 [3 2] 4")


def test_a_saved_trace_reopens():
    with Terminal(EXPLORER, "--file", SAVED / "trace-v1.json") as terminal:
        terminal.wait_for("Opened a trace of 6 steps")
        terminal.send("    ")
        terminal.wait_for("step 4 · round")


def test_an_ambiguous_argument_offers_the_choice():
    with Terminal(EXPLORER, "(312)(645)(7)(98)") as terminal:
        terminal.wait_for("Cycles: 231564798")
        terminal.send("\x1b[B\r")
        terminal.wait_for("2 3 1 5 6 4 7 9 8")


@pytest.mark.parametrize(
    ("environment", "forbidden"),
    [
        ({"NO_COLOR": "1"}, rb"\x1b\[(\d+;)*([34][0-8]|9[0-7])(;\d+)*m"),
        ({"TERM": "xterm", "COLORTERM": ""}, rb"[34]8;[25];"),
    ],
)
def test_few_colours(environment, forbidden):
    with Terminal(EXPLORER, "1324", **environment) as terminal:
        terminal.wait_for("step 0 ")
        terminal.send("mm")
        terminal.wait_for("step 2 ")
        assert all(mark in terminal.text() for mark in "●■◆+·")
        assert not re.search(forbidden, terminal.output)


def test_a_census_shows_progress_and_stops_cleanly():
    with Terminal(SCRIPTS / "bootperc", "census", "12") as terminal:
        terminal.wait_for("Census of n = 12")
        terminal.send("\x03")
        assert terminal.exit_status() == 130
        assert b"Traceback" not in terminal.output
