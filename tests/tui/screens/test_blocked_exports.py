"""The explorer, while an export waits on something other than the processor."""

import os
import threading
import time

import pytest

from bootperc import Run, document
from bootperc_tui.state.export_offers import Request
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


def test_a_pipe_whose_reader_leaves_is_only_reported(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    (path := tmp_path / "pipe.txt").symlink_to(f"/dev/fd/{writing}")
    session = session_of()
    session.exporter.start(Request(document(Run([1, 2])), path))
    finish(session)
    os.close(writing)
    assert session.current.host.notices == [f"Cannot write '{path}': its reader left."]
