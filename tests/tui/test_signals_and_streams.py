"""The terminal and the user's work, through signals, stray bytes and closed streams."""

import json
import os
import re
import signal
import subprocess
import sys
import termios
from pathlib import Path

import pytest

from bootperc import Run, StepKind
from bootperc.pages.scene import View
from bootperc_tui.state.export_offers import Choices, Request, offer_for_run
from helpers.processes import eventually
from helpers.sessions import finish, session_of
from helpers.terminal import LEFT, SCRIPTS, Terminal

EXPLORER, BOOTPERC = SCRIPTS / "bootperc-tui", SCRIPTS / "bootperc"
LEAVES_SCREEN, SHOWS_CURSOR, STOPS_MOUSE = b"\x1b[?1049l", b"\x1b[?25h", b"\x1b[?1003l"


def with_endless_write(script):
    """The command, with a trace that stalls after its last piece: a signal cannot be too late."""
    code = f"""
import runpy, time
from bootperc.documents.run_pages import RunDocument
pieces = RunDocument._pieces
def stalling(*arguments):
    yield from pieces(*arguments)
    for _ in range(6000):
        time.sleep(0.02)
RunDocument._pieces = stalling
runpy.run_path({str(script)!r}, run_name="__main__")
"""
    return [sys.executable, "-c", code]


@pytest.mark.parametrize("ending", ["q", "ctrl+q", "SIGTERM", "SIGHUP", "SIGINT", "closed"])
def test_every_ending_restores_the_terminal_and_can_be_resumed(ending):
    kept = Path(os.environ["BOOTPERC_SETTINGS"]).with_name("last-run.json")
    with Terminal(EXPLORER, "312645798", "--algorithm", "sweep") as terminal:
        terminal.wait_for("step 0 ")
        terminal.send("mcrm" + LEFT)
        terminal.wait_for("step 3 · round")
        terminal.drain(0.2)
        if ending == "closed":
            terminal.process.ptyproc.fileobj.close()
            eventually(lambda: not terminal.process.isalive())
        else:
            if ending.startswith("SIG"):
                terminal.process.kill(number := getattr(signal, ending))
            else:
                terminal.send({"q": "q", "ctrl+q": "\x11"}[ending])
            terminal.drain(60)
            assert termios.tcgetattr(terminal.process.child_fd)[3] & termios.ECHO
            assert terminal.exit_status() == (128 + number if ending.startswith("SIG") else 0)
            last = terminal.output.rpartition(b"step 3")[2]
            assert all(code in last for code in (LEAVES_SCREEN, SHOWS_CURSOR, STOPS_MOUSE))
    assert json.loads(kept.read_text())["format"] == 1
    assert [file.name for file in kept.parent.iterdir()] == [kept.name]
    with Terminal(EXPLORER, "--resume") as terminal:
        terminal.wait_for("step 3 · round")
        terminal.wait_for("Bracketing · sweep")
        terminal.send(" ")
        terminal.wait_for("step 4 · merge")


def test_a_closed_terminal_ends_the_explorer_even_if_sighup_is_ignored():
    with Terminal("sh", "-c", 'trap "" HUP; exec "$0" 1324', EXPLORER) as terminal:
        terminal.wait_for("step 0 ")
        terminal.process.kill(signal.SIGHUP)  # the signal alone stays ignored
        terminal.send("m")
        terminal.wait_for("step 1 ")
        terminal.process.ptyproc.fileobj.close()
        eventually(lambda: not terminal.process.isalive())
        assert terminal.process.exitstatus == 128 + signal.SIGHUP
    with Terminal(EXPLORER, "--resume") as terminal:
        terminal.wait_for("step 1 · merge")


def test_stray_bytes_are_read_as_text():
    with Terminal(EXPLORER, "1324") as terminal:
        terminal.wait_for("step 0 ")
        os.write(terminal.process.child_fd, b"\xfc")
        terminal.wait_for("'ü' is not a permutation")
        os.write(terminal.process.child_fd, b"\x7f\x1b[200~2\xa04\xa01\xa03\x1b[201~\r")
        terminal.wait_for("not full: no-growth")


@pytest.mark.parametrize("how", ["key", "signal", "background", "kill"])
def test_it_suspends_under_a_shell(how):
    with Terminal("bash", "--norc", "-i", PS1="ready> ", HISTFILE="") as terminal:
        terminal.send(f"{EXPLORER} 1324\n")
        terminal.wait_for("step 0 ")
        if how == "signal":
            os.kill(os.tcgetpgrp(terminal.process.child_fd), signal.SIGTSTP)
        else:
            terminal.send("\x1a")
        terminal.settle("Stopped")
        if how == "kill":
            terminal.send("kill %1; sleep 1; wait; echo gone$((1 + 1))\n")
            terminal.settle("gone2")
            eventually(Path(os.environ["BOOTPERC_SETTINGS"]).with_name("last-run.json").exists)
            return
        terminal.send("bg; sleep 0.3; " * (how == "background") + "clear; fg\n")
        terminal.settle("Bracketing", quiet=0.3)
        terminal.send("m")
        terminal.wait_for("1 [3 2] 4")
        terminal.wait_for("Counts")


def test_sixteen_colours_suit_white_and_black():
    with Terminal(EXPLORER, "5746213", TERM="xterm", COLORTERM="") as terminal:
        for keys, shown in [("", "step 0"), ("f", "witness"), ("v", "by round"), ("e", "Save")]:
            terminal.send(keys)
            terminal.wait_for(shown)
    codes = {
        code
        for found in re.findall(rb"\x1b\[([\d;]+)m", terminal.output)
        for code in found.split(b";")
    }
    # Black, green, yellow, blue, cyan and white each vanish on one background or the other.
    assert b"94" in codes and not codes & set(b"30 32 33 34 36 37 92 93 96 40 44 47".split())


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP])
def test_a_signal_during_a_write_leaves_nothing(tmp_path, number):
    arguments = ["trace", "[1..44]", "--step", "mutation", "-o", "t.html"]
    command = [*with_endless_write(BOOTPERC), *arguments]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE) as process:
        eventually(lambda: list(tmp_path.iterdir()))
        process.send_signal(number)
        assert (process.stderr.read(), process.wait()) == (b"", 128 + number)
    assert not list(tmp_path.iterdir())


def test_a_signal_during_an_export_leaves_nothing(tmp_path, monkeypatch):
    (folder := tmp_path / "work").mkdir()
    monkeypatch.chdir(folder)
    with Terminal(*with_endless_write(EXPLORER), "[1..44]", "--step", "mutation") as terminal:
        terminal.send("e")
        terminal.wait_for("Copy frame")
        terminal.send("\r")
        terminal.wait_for("Exporting")
        eventually(lambda: list(folder.iterdir()))
        terminal.process.kill(signal.SIGTERM)
        assert terminal.exit_status() == 143
    assert not list(folder.iterdir())


def shell(line, folder):
    return subprocess.run(
        ["sh", "-c", f'"$0" {line}', BOOTPERC], cwd=folder, capture_output=True, text=True
    )


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize(
    ("line", "status", "complaint"),
    [
        ("analyze 213 >&-", 1, "Cannot write the output"),
        ("--version >/dev/full", 1, "No space left"),
        ("--help >/dev/full", 1, "No space left"),
        ("list 3 >/dev/full", 1, "No space left"),
        ("trace 21 -o t.txt >&-", 0, "Wrote"),
    ],
)
def test_output_that_cannot_be_written(tmp_path, line, status, complaint):
    result = shell(line, tmp_path)
    assert (result.returncode, result.stderr.count("\n")) == (status, 1)
    assert complaint in result.stderr


@pytest.mark.parametrize("redirection", ["2>&-", "2</dev/null"])
def test_notes_that_cannot_be_written_stay_out_of_the_results(tmp_path, redirection):
    result = shell(f"analyze 102 --json {redirection}", tmp_path)
    assert (result.returncode, json.loads(result.stdout)["n"]) == (0, 3)


@pytest.mark.parametrize(
    "name",
    [
        "/dev/stdout",
        "/dev/fd/1",
        "link",
        "chain",
        "sub/relative",
        "devices/stdout",
        "descriptors/1",
        "//dev/stdout",
        "/dev/../dev/stdout",
        "/proc/self/fd/1",
        "/proc/thread-self/fd/1",
        "/proc/$$/fd/1",
    ],
)
@pytest.mark.parametrize("force", ["--force", ""])
def test_an_open_stream_is_appended_to(tmp_path, name, force):
    if name.startswith("/proc") and sys.platform != "linux":
        pytest.skip("needs /proc")
    (tmp_path / "sub").mkdir()
    links = {
        "link": "/dev/stdout",
        "chain": "link",
        "sub/relative": "../chain",
        "devices": "/dev",
        "descriptors": "/dev/fd",
    }
    for link, target in links.items():
        (tmp_path / link).symlink_to(target)
    (log := tmp_path / "log").write_text("before\n")
    line = f'exec >> log; "$0" trace 213 -o {name} --format txt {force} && echo after'
    subprocess.run(["sh", "-c", line, BOOTPERC], cwd=tmp_path, check=True)
    text = log.read_text("utf-8")
    assert text.startswith("before\nBootstrap") and text.endswith("\nafter\n")


def test_the_file_behind_standard_input_is_not_replaced(tmp_path):
    (source := tmp_path / "source").write_text("mine")
    result = shell("trace 213 -o /dev/stdin --format txt --force < source", tmp_path)
    assert (result.returncode, source.read_text()) == (2, "mine")
    assert "Cannot write '/dev/stdin'" in result.stderr


@pytest.mark.parametrize(
    ("product", "format"),
    [
        (at, format)
        for at, product in enumerate(offer_for_run(Run([1]), StepKind.FULL, View.TILES).products)
        for format in product.formats
    ],
)
@pytest.mark.parametrize("is_too_late", [False, True])
def test_stopped_means_that_the_old_file_stands(
    tmp_path, monkeypatch, product, format, is_too_late
):
    """`esc` comes just before the file is replaced, or just as it is."""
    (path := tmp_path / f"x.{format}").write_text("old")
    session, owner, name = session_of("2 1 3 4 5 6 7 8 9 10"), os, "fsync"
    if is_too_late:
        owner, name = Path, "replace"
    go_on = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *a: (session.stop_waiting(), go_on(*a)))
    offer = offer_for_run(session.current.run, StepKind.FULL, View.TILES)
    session.exporter.start(Request(offer.products[product].make(Choices(scope=1)), path))
    finish(session)
    said = session.current.remark, "".join(session.current.host.notices)[:5]
    assert said == (("", "Wrote") if is_too_late else ("Stopped.", ""))
    assert (path.read_bytes() != b"old") == is_too_late and list(tmp_path.iterdir()) == [path]


def test_work_that_runs_out_of_memory_is_only_reported():
    session = session_of()
    session.current.jobs.start("load", "Loading", lambda _: bytes(2**60), pytest.fail)
    finish(session)
    assert session.current.host.notices == ["There is not enough memory for this."]


@pytest.mark.parametrize("command", ["trace", "figure"])
def test_force_does_not_replace_a_read_only_file(tmp_path, command):
    (path := tmp_path / "x.svg").write_text("old")
    path.chmod(0o444)
    result = shell(f"{command} 213 -o x.svg --force", tmp_path)
    assert (result.returncode, path.read_text()) == (2, "old") and "read-only" in result.stderr
