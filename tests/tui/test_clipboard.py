"""What becomes of the program that holds the clipboard."""

import os
import signal
import subprocess
import sys
from contextlib import suppress

import pytest

from bootperc.limits import no_progress
from bootperc_tui import clipboard
from helpers.processes import eventually, is_running

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="xclip is for Linux")

HANGING = "echo $$ > pid.new; mv pid.new pid; exec sleep 600"
# Like the real one, it leaves a process behind, in the same group. This one answers on a pipe.
HEALTHY = """
case "$*" in *-o) exec cat held;; esac
cat > held
mkfifo question
(read word < question; echo "$word" > answer) &
echo $! > pid
"""


@pytest.fixture
def install_xclip(tmp_path, monkeypatch):
    def install(script):
        (tmp_path / "xclip").write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "xclip").chmod(0o755)
        return tmp_path / "pid"

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
    monkeypatch.setenv("DISPLAY", "none")
    monkeypatch.setattr(clipboard, "_TIMEOUT", 600)
    yield install
    with suppress(OSError):
        if is_running(pid := int((tmp_path / "pid").read_text())):
            os.kill(pid, signal.SIGKILL)


def test_a_hanging_xclip_is_ended_when_patience_runs_out(install_xclip):
    pid_file = install_xclip(HANGING)

    def give_up(fraction):
        if pid_file.exists():
            raise TimeoutError

    assert not clipboard.copy("1324", give_up)
    eventually(lambda: not is_running(int(pid_file.read_text())))


def test_a_hanging_xclip_ends_with_an_explorer_that_is_killed(install_xclip):
    pid_file = install_xclip(HANGING)
    code = "from bootperc_tui import clipboard as c; c._TIMEOUT = 600; c.copy('1', lambda _: 0)"
    with subprocess.Popen([sys.executable, "-c", code]) as explorer:
        eventually(pid_file.exists)
        explorer.kill()
    eventually(lambda: not is_running(int(pid_file.read_text())))


def test_a_healthy_xclip_stays_to_own_the_clipboard(install_xclip, tmp_path):
    install_xclip(HEALTHY)
    assert clipboard.copy("1324", no_progress)
    with (tmp_path / "question").open("r+b", buffering=0) as question:
        question.write(b"alive\n")
        eventually((tmp_path / "answer").exists)
