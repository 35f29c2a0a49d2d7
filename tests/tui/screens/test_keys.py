"""One table of keys for every screen."""

from collections import defaultdict
from itertools import product

import pytest
from textual.binding import Binding

from bootperc_tui.screens.keys import CHIEF_KEYS, DIALOG, KEYS, keys_of
from helpers.driving import explorer

SCREENS = {
    "explorer": [],
    "view": ["W", *"2.19", "enter"],
    "tour": ["T", "W", "1", "enter"],
    "table": ["n"],
    "densities": ["n", "tab"],
    "statistics": ["n", "shift+tab"],
    "help": ["?"],
    "glossary": ["t", "G"],
}
DIALOGS = [["W"], ["e"], ["g"], ["x"], ["n", "enter"], ["T", "g"]]


async def test_no_key_has_two_meanings():
    meanings = defaultdict(set)
    async with explorer() as user:
        for keys in [*SCREENS.values(), *DIALOGS]:
            await user.press(*keys)
            screen = user.app.screen
            own = {key.id for key in keys_of(getattr(screen, "PLACE", DIALOG))}
            assert {binding.id for binding in Binding.make_bindings(screen.BINDINGS)} == own
            for name, active in screen.active_bindings.items():
                if active.node is screen and active.binding.id:
                    meanings[name].add((active.binding.id, active.binding.action))
                    space, _, action = active.binding.action.partition("(")[0].rpartition(".")
                    assert hasattr(user.app if space else screen, f"action_{action}"), action
            await user.press(*["escape"] * (len(user.app.screen_stack) - 1))
    names = [name for key in KEYS.values() for name in key.keys.split(",")]
    assert sorted(meanings) == sorted(names)
    assert {name: ids for name, ids in meanings.items() if len(ids) > 1} == {}


@pytest.mark.parametrize("name", SCREENS)
async def test_help_export_the_palette_typing_and_quitting_work_everywhere(
    name, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    async with explorer(size=(180, 80)) as user:
        await user.press("m", *SCREENS[name])
        screen, place = user.app.screen, user.app.navigator.working_screen.PLACE
        offered = {key.action for key in keys_of(screen.PLACE)}
        assert {item.action for item in screen.query_one("#hints")._items} <= offered
        titles = {command.title for command in user.app.get_system_commands(screen)}
        assert titles >= {key.description_for(screen.PLACE) for key in keys_of(screen.PLACE)}
        await user.press(":")
        await user.until("Search for commands")
        await user.press("escape")
        await user.until(lambda: user.app.screen is screen and screen.export_offer())
        await user.press("e", *"out.html", "enter")
        await user.until(lambda: (tmp_path / "out.html").exists())
        await user.press(*"?" * (name != "help"))
        words = " ".join(user.text().split())
        assert all(f"{key.shown} {key.description_for(place)}" in words for key in keys_of(place))
        await user.press("[")
        assert user.session.draft.is_open
        await user.press("escape")
        await user.press(*["escape"] * (len(user.app.screen_stack) - 1), *SCREENS[name])
        assert (str(user.run.permutation), user.run.position) == ("1324", 1)
        await user.press("q")
        assert user.app.return_code == 0


@pytest.mark.parametrize("name", ["explorer", "view", "table"])
async def test_help_opens_with_that_screens_dozen_keys(name):
    async with explorer(size=(80, 24)) as user:
        await user.press(*SCREENS[name])
        place = user.app.screen.PLACE
        await user.press("?")
        first = [KEYS[each] for each in CHIEF_KEYS[place].split()]
        lines = [" ".join(line.split("│")[1].split()) for line in user.text().splitlines()[1:13]]
        assert lines == [f"{key.shown} {key.description_for(place)}" for key in first]
        assert "First, in" in user.text()
        await user.press("end")
        await user.until(lambda: "First, in" not in user.text())


async def test_the_glossary_starts_with_the_words_of_the_step():
    async with explorer() as user:
        await user.press(*SCREENS["view"], "G")
        here = user.text().partition("Glossary, after")[0]
        assert "reduced form" in here and "Schröder" not in here
        await user.press("G")
        assert "Good tiles" in user.text()


@pytest.mark.parametrize(("name", "loads"), product(["tour", "table", "statistics"], [0, 1]))
async def test_leaving_a_screen_brings_back_the_run(name, loads):
    async with explorer("1234") as user:
        await user.press("M", "l", "enter", "escape", "c", "c", "left", "j", "w")
        before = user.text()
        await user.press(*SCREENS[name], "A", "right", "end", "home", "down", "n", "n")
        await user.press(*["escape"] * (len(user.app.screen_stack) - 1))
        assert user.text() == before
        if loads:
            await user.press(*SCREENS[name], "A", "O")
            await user.until(lambda: str(user.run.permutation) != "1234")
            await user.press("backspace")
            assert (user.run.bracketing, user.run.position, user.run.recorded) == (
                "1 (2 3) 4",
                2,
                3,
            )
            assert user.session.player.step_kind == "mutation"


async def test_a_view_plays_and_goes_to_a_step_or_a_size():
    async with explorer(range(1, 200)) as user:
        await user.press("W", *"2.22", "enter", *">>>>", "p")
        await user.until("3/3 steps")
        proof_viewer = user.app.screen.proof_viewer
        assert not proof_viewer.is_playing
        await user.press("g", "9", "enter")
        assert "There are 3 steps" in user.text()
        await user.press("backspace", "2", "enter")
        await user.until("case 1/198")
        await user.press("g", *"n 7", "enter")
        await user.until(lambda: proof_viewer.permutation.n == 7)
