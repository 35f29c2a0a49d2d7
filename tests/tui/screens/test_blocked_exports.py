"""The explorer, while an export waits on something other than the processor."""

import os
import threading
import time

import pytest

from bootperc import Run, document
from bootperc.support import saving
from bootperc_tui.screens.export_dialog import ExportDialog
from bootperc_tui.state.export_offers import Request
from bootperc_tui.state.jobs import Jobs
from helpers.driving import explorer
from helpers.sessions import finish, session_of

RESCUE_SECONDS = 30
"""After this the export is let go, so that an explorer which waits for it fails and not hangs."""


@pytest.mark.parametrize("screen", [[], ["T"], ["n"], ["?"]], ids=str)
async def test_keys_are_answered_while_an_export_blocks(tmp_path, monkeypatch, screen):
    released = threading.Event()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("bootperc.support.saving.save", lambda *_: released.wait(RESCUE_SECONDS))
    async with explorer() as user:
        await user.press(*screen, "e", *"x.txt")
        monkeypatch.setattr(time, "process_time", lambda: 0)  # blocking uses none
        await user.press("enter", "e")
        assert "An export is under way" in user.text()
        released.set()
        await user.until("Wrote")


@pytest.mark.parametrize(("name", "outcome"), [("x.txt", "Wrote"), ("gone/x.txt", "no folder")])
@pytest.mark.parametrize("later_remark", ["", "Something else."])
def test_an_export_that_has_ended_is_no_longer_said_to_be_under_way(
    tmp_path, name, outcome, later_remark
):
    session = session_of()
    session.exporter.start(Request(document(Run([1, 2])), tmp_path / name))
    assert not session.exporter.check_idle()
    assert "under way" in session.current.remark
    if later_remark:
        session.current.say(later_remark)

    finish(session)
    assert outcome in session.current.host.notices[-1]
    assert session.current.remark == later_remark


def test_a_pipe_whose_reader_leaves_is_only_reported(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    (path := tmp_path / "pipe.txt").symlink_to(f"/dev/fd/{writing}")
    session = session_of()
    session.exporter.start(Request(document(Run([1, 2])), path))
    finish(session)
    os.close(writing)
    assert session.current.host.notices == [f"Cannot write '{path}': its reader left."]


def test_starting_an_export_keeps_no_key_waiting(tmp_path):
    session = session_of()
    patiences = []
    session.current.host.in_background = lambda work, patience: patiences.append(patience)
    session.exporter.start(Request(document(Run([1, 2])), tmp_path / "x.txt"))
    assert patiences == [0]


@pytest.mark.parametrize("key", ["q", "e", "escape"])
async def test_a_key_that_asks_about_a_new_export_lets_it_end_first(tmp_path, monkeypatch, key):
    save = saving.save

    def save_after_the_key_has_come(*arguments):
        has_asked.wait(RESCUE_SECONDS)
        save(*arguments)

    def note_the_question(jobs, name):
        if name in jobs:
            has_asked.set()
        wait_if_just_started(jobs, name)

    has_asked = threading.Event()
    wait_if_just_started = Jobs.wait_if_just_started
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(saving, "save", save_after_the_key_has_come)
    monkeypatch.setattr(Jobs, "wait_if_just_started", note_the_question)
    # However slow the machine, the export then counts as quick.
    monkeypatch.setattr("bootperc_tui.state.jobs._WAIT_SECONDS", RESCUE_SECONDS)
    async with explorer() as user:
        await user.press("e", *"x.txt", "enter", key)
        assert "π = 1324" in (tmp_path / "x.txt").read_text("utf-8")
        assert (user.app.return_code == 0) is (key == "q")
        has_dialog = any(isinstance(screen, ExportDialog) for screen in user.app.screen_stack)
        assert has_dialog is (key == "e")
