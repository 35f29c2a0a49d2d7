"""The main screens as SVG. After a deliberate change, run `make snapshots` and look at them."""

import re

import pytest

from bootperc import sample
from driving import User, app_for

SCREENS = {
    "start": ("312645798", (120, 40), "", {}),
    "merging": ("1324", (80, 24), "mm", {}),
    "light": ("312645798", (80, 24), "mmmcc", {"theme": "light"}),
    "sixteen-colours": ("1324", (80, 24), "mm", {"theme": "ansi-dark"}),
    "not-full": ("5746213", (120, 40), "f", {}),
    "zoomed-out": (sample(90, "full", 2), (80, 24), "r" * 9, {}),
    "error": ("1324", (80, 24), "2331", {}),
    "comparison": ("4231", (80, 24), "t", {}),
    "counts": ("34152", (80, 24), "n", {}),
    "help": ("1", (120, 40), "?", {}),
    "tour": ("1", (80, 24), "T", {}),
    "tabs": ("1324", (50, 16), "m", {}),
}


@pytest.mark.parametrize("name", SCREENS)
def test_screen(snap_compare, name):
    permutation, size, keys, options = SCREENS[name]
    app = app_for(permutation, **options)
    export = app.export_screenshot
    # Rich links a web font, which the comparison has no use for.
    app.export_screenshot = lambda **how: re.sub(
        r"@font-face \{.*?\}", "", export(**how), flags=re.S
    )
    assert snap_compare(app, terminal_size=size, run_before=lambda pilot: User(pilot).press(*keys))
