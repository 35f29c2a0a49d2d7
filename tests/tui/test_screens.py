"""Export, counts, help, the palette and themes."""

import json
import os
import time
from pathlib import Path
from unittest.mock import Mock

import pytest

from bootperc import load_trace, parse
from driving import explorer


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


async def test_quitting_waits_for_an_export_and_escape_drops_it(tmp_path, monkeypatch):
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


async def test_the_counts_pane_marks_the_classes():
    async with explorer("45213") as user:
        rows = [" ".join(line.strip("│ ").split()) for line in user.text("#counts").splitlines()]
        assert rows[1:3] == [
            "now 5 ones · 4 mutable · 5 tiles (1 1 1 1 1)",
            "in all 7 rounds · 4 merges · 20 mutations",
        ]
        assert rows[4:9] == [
            "✓ permutations n! 120 100%",
            "✓ full pₙ 90 75.0%",
            "✓ full indecomposable qₙ 45 37.5%",
            "✓ indecomposable Iₙ 71 59.2%",
            "no-growth aₙ 14 11.7%",
        ]


async def test_the_counts_screen():
    async with explorer("34152") as user:
        await user.press("n", "V")
        await user.until("The census of n = 5 agrees")
        assert all(number in user.text() for number in ("A006318", "A001003", "A003319", "A002464"))
        assert user.text("#tabs").split() == ["Table", "Densities", "Statistics"]
        await user.press("tab")
        await user.until("e⁻²")
        await user.press("shift+tab", "g", *"40", "enter")
        await user.press("A", "up", "up", "right", "O")
        assert user.run.permutation.n == 39
        assert user.run.permutation.belongs_to("full-indecomposable")


@pytest.mark.parametrize(
    ("keys", "heading", "number"),
    [
        (["home"], "n! by final tiles", "720"),
        ([], "Schröder numbers", "394"),
        (["right"], "The half-lemma", "197"),
        (["end"], "Counting the kings", "90"),
    ],
)
async def test_a_number_is_one_key_from_the_view_that_explains_it(keys, heading, number):
    async with explorer("34152") as user:
        await user.press("n", "down", *keys, "w")
        await user.press("end")
        await user.until(heading)
        assert number in user.text() and user.app.screen.proof_viewer.permutation.n == 6
        await user.press("escape")
        await user.until("Counts · n = 6")
        await user.press("enter")
        await user.press("enter")
        await user.until(lambda: user.app.screen.proof_viewer)
        assert heading in user.text()


async def test_a_census_can_be_stopped_and_has_a_limit():
    async with explorer(range(1, 13)) as user:
        await user.press("n", "V")
        assert "Census of n = 12" in user.text()
        await user.press("V", "A", "V")
        await user.until("past the limit of 12")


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
