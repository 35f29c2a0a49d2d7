"""The explorer under random keys, clicks and sizes."""

import random

import pytest
from textual import events

from bootperc import sample
from bootperc_tui.screens.keys import KEYS
from helpers.driving import explorer

BOUND = [name for key in KEYS.values() if key.id != "quit" for name in key.keys.split(",")]
PRESSES = [*BOUND, *["escape"] * 8, *["enter"] * 3, *"123s", "pagedown", "ctrl+p"]
PASTES = ["2 1\n3", "(312)(645)(7)(98)", "[/b]", "2754", "\x1b\x00", "1"]
STARTS = [
    (1, "any"),
    (4, "no-growth"),
    (9, "full"),
    (12, "any"),
    (40, "full"),
    (150, "any"),
    (2500, "full"),
]


@pytest.mark.parametrize("seed", range(len(STARTS)))
async def test_random_keys_clicks_and_resizes(seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if seed % 3 == 2:
        monkeypatch.setenv("NO_COLOR", "1")
    rng = random.Random(seed)
    async with explorer(sample(*STARTS[seed % len(STARTS)], seed)) as user:
        for _ in range(60):
            roll = rng.random()
            if roll < 0.15:
                await user.pilot.resize_terminal(
                    rng.choice([1, 7, 30, 79, 80, 200]), rng.choice([1, 5, 12, 24, 60])
                )
            elif roll < 0.2:
                await user.paste(rng.choice(PASTES))
            elif roll < 0.35:
                width, height = user.app.size
                x, y = rng.randrange(width), rng.randrange(max(height - 1, 1))
                button = rng.choice([1, 1, 3])
                for kind in (events.MouseDown, events.MouseUp, events.MouseScrollUp)[
                    : rng.randint(2, 3)
                ]:
                    user.app.post_message(kind(None, x, y, 0, 0, button, False, False, False))
            await user.press(*rng.choices(PRESSES, k=rng.randint(1, 8)))
            assert user.app.return_code is None
            assert len(user.text().split("\n")) == user.app.size.height


@pytest.mark.parametrize(
    "keys",
    [
        ["W"],
        ["T", "end"],
        ["e"],
        ["x"],
        ["g"],
        ["?"],
        ["G"],
        ["M"],
        ["n", "enter"],
        ["t"],
        ["n"],
        ["n", "shift+tab"],
        ["v", "e"],
        ["2", "2"],
        ["D", "ctrl+p", "m"],
    ],
    ids="".join,
)
async def test_every_screen_survives_the_narrowest_terminals(keys):
    async with explorer() as user:
        for key in keys:
            await user.press(key)
        user.app.notify("A notice")
        for width in range(1, 15):
            await user.pilot.resize_terminal(width, width % 7 + 1)
            await user.settle()
            assert user.app.return_code is None
