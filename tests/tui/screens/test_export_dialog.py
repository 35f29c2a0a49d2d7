"""Exporting and copying from the explorer."""

import time

import pytest

from bootperc import load_trace, parse
from helpers.driving import explorer


@pytest.mark.parametrize(
    ("scope", "steps"), [([], [0, 1]), (["down"], [0, 1, 2, 3]), (["up"], [1])]
)
async def test_export_scopes(tmp_path, monkeypatch, scope, steps):
    monkeypatch.chdir(tmp_path)
    async with explorer() as user:
        await user.press("m", "e", *"[b]x.txt", "tab", "tab")
        await user.press(*scope, "enter")
        await user.until("Wrote")
        assert any(str(tmp_path / "[b]x.txt") in note.message for note in user.app._notifications)
    lines = (tmp_path / "[b]x.txt").read_text("utf-8").splitlines()
    assert [int(line.split()[1]) for line in lines if line.startswith("step ")] == steps


async def test_quitting_is_refused_during_an_export_and_escape_drops_it(tmp_path, monkeypatch):
    def endless(document, extension, progress):
        while True:
            progress(0.5)
            time.sleep(0.01)
            yield "more"

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("bootperc.documents.run_pages.RunDocument._pieces", endless)
    async with explorer(range(1, 12)) as user:
        await user.press("e", "enter")
        await user.until("Exporting 50%")
        for key in ("q", "ctrl+q"):
            await user.press("m", key)
            assert "export is under way" in user.text()
        await user.press("?", "ctrl+q")
        await user.until("Wait for it to end")
        await user.press("escape")
        await user.press("escape")
        await user.until(lambda: not list(tmp_path.iterdir()))


async def test_export_asks_before_overwriting(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (path := tmp_path / "bootperc-1324.json").write_text("mine")
    async with explorer() as user:
        await user.press("c", "r", "e", "up", "enter")
        assert "Overwrite?" in user.text()
        await user.press("enter")
        assert path.read_text() == "mine"
        await user.press("enter")
        await user.press("down", "enter")
        await user.until("Wrote")
    assert load_trace(path.read_text()).recorded == 2


@pytest.mark.parametrize(
    ("name", "error"),
    [("x.doc", "does not pick a"), ("no/x.txt", "no folder"), ("x.html", "stop at n = 200")],
)
async def test_export_refusals_stay_in_the_dialog(tmp_path, monkeypatch, name, error):
    monkeypatch.chdir(tmp_path)
    async with explorer(range(1, 202)) as user:
        await user.press("e", *name, "enter")
        assert error in user.text("#problem")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("button", "copied"), [("#bracketing", "1 [3 2] 4"), ("#frame", "2┃· ● ◆ +")]
)
@pytest.mark.parametrize(
    ("first", "has_clipboard"),
    [("", True), ("paste = str", False), ("import os; os.abort()", False), ("import PyQt5", False)],
)
async def test_copying(button, copied, first, has_clipboard, monkeypatch, tmp_path):
    (tmp_path / "PyQt5.py").touch()
    (tmp_path / "pyperclip.py").write_text(
        f"held = []\ncopy, paste = held.append, held.pop\n{first}"
    )
    monkeypatch.syspath_prepend(tmp_path)
    async with explorer() as user:
        await user.press("m", "e")
        await user.pilot.click(button)
        await user.until("Copied" if has_clipboard else "Sent the")
        assert copied in user.app.clipboard
        assert str(parse(user.app.clipboard)) == "1324"
