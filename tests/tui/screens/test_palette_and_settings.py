"""The command palette, the themes and the settings file."""

import json
import os
from pathlib import Path
from unittest.mock import Mock

import pytest

from helpers.driving import explorer


async def test_the_palette_runs_any_action():
    async with explorer() as user:
        for query, effect in [
            ("Merge two tiles", "step 1 · merge"),
            ("Load typed numbers as", "Type a cycle"),
            ("The glossary", "after arXiv"),
            ("Export what", "The page, with its words"),
        ]:
            await user.press("ctrl+p")
            await user.press(*query)
            await user.until(lambda: "Key: " in user.text() and "Dark or light" not in user.text())
            await user.press("enter")
            await user.until(effect)


async def test_paging_an_empty_palette_or_closing_it_twice_is_harmless():
    async with explorer() as user:
        await user.press("ctrl+p")
        await user.press("pagedown", "pageup", "escape")
        await user.app.pop_screen()  # as a palette that is closed twice does
        assert user.app.return_code is None


async def test_the_theme_is_remembered():
    async with explorer() as user:
        await user.press("D")
    async with explorer() as user:
        assert (user.app.theme, user.app.palette.background) == ("light", "#FAFAFA")


@pytest.mark.parametrize(
    "content", [b"{", b"\xff\x00", b"[1]", b'{"theme": []}', b'{"theme": "gone"}']
)
async def test_a_damaged_settings_file_is_replaced(content):
    path = Path(os.environ["BOOTPERC_SETTINGS"])
    path.parent.mkdir()
    path.write_bytes(content)
    async with explorer() as user:
        await user.press("D")
    assert json.loads(path.read_text()) == {"theme": "light"}


async def test_an_unwritable_settings_file_is_only_mentioned():
    Path(os.environ["BOOTPERC_SETTINGS"]).parent.write_text("a file, not a folder")
    async with explorer() as user:
        await user.press("D", "m")
        await user.until("could not be saved")
        assert (user.app.theme, user.run.position) == ("light", 1)


@pytest.mark.parametrize("answer", [RuntimeError("no home"), Path("~/.config")])
async def test_it_runs_with_no_home_folder(answer, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("BOOTPERC_SETTINGS")
    monkeypatch.setattr("bootperc_tui.settings.user_config_path", Mock(side_effect=[answer] * 9))
    async with explorer() as user:
        await user.press("D")
        await user.until("could not be saved")
    assert not list(tmp_path.iterdir())
