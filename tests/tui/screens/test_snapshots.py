"""The main screens as SVG. After a deliberate change, run `make snapshots` and look at them."""

import re

import pytest

from bootperc import sample
from helpers.driving import User, app_for

# The permutation, the size, the keys, a text that must then show, and the options.
SCREENS = {
    "start": ("312645798", (120, 40), "", "╌╌╌", {}),
    "merging": ("1324", (80, 24), "mm", "(1 [3 2]) 4", {}),
    "choosing": ("123756498", (80, 24), ["M", "right", "enter"], "Pair 1 of 3", {}),
    "light": ("312645798", (80, 24), "mmmcc", "step 5 ", {"theme": "light"}),
    "sixteen-colours": ("1324", (80, 24), "mm", "░◆░", {"theme": "ansi-dark"}),
    "not-full": ("5746213", (120, 40), "f", "d loads it", {}),
    "zoomed-out": (sample(90, "full", 2), (80, 24), "r" * 9, "step 9 ", {}),
    "error": ("1324", (80, 24), "2331", "3 is repeated", {}),
    "comparison": ("4231", (80, 24), "t", "child is alike", {}),
    "counts": ("34152", (80, 24), "n", "A002464", {}),
    "help": ("1", (120, 40), "?", "Mutate one cell", {}),
    "tour": ("1", (80, 24), "T", "A puzzle", {}),
    "index": ("1324", (80, 24), "W", "The half-lemma", {}),
    "half-lemma": ("31254", (120, 40), ["W", *"4.6", "enter", "end"], "One pair is", {}),
    "schroeder": ("31254", (80, 24), ["W", *"5.1", "enter", "end", "left"], "Theorem 5.1", {}),
    "large-kings": ("1324", (120, 40), "b", "1 pair attacks", {}),
    "export": ("1324", (80, 24), "ve", "as on screen", {}),
    "statistics": ("312645798", (80, 24), ["n", "shift+tab"], "π has 11", {}),
    "tabs": ("1324", (50, 16), "m", "· ● ◆ +", {}),
}


@pytest.mark.parametrize("name", SCREENS)
def test_screen(snap_compare, name, monkeypatch):
    monkeypatch.setattr("bootperc.support.saving.working_folder", lambda: "'/talks'")
    permutation, size, keys, expected, options = SCREENS[name]
    app = app_for(permutation, **options)
    export = app.export_screenshot
    # Rich links a web font, which the comparison has no use for.
    app.export_screenshot = lambda **how: re.sub(
        r"@font-face \{.*?\}", "", export(**how), flags=re.S
    )

    async def prepare(pilot):
        user = User(pilot)
        await user.until("step 0 ")
        await user.press(*keys)
        await user.until(expected)

    matches = snap_compare(app, terminal_size=size, run_before=prepare)
    # A crash still leaves a picture, and renewing the snapshots would adopt it.
    assert app.return_code == 0
    assert matches
