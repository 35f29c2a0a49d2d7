"""Turns keys of the key table into the clickable hints of a footer."""

from bootperc_tui.panes.bars import BarItem
from bootperc_tui.screens.keys import KEYS

# The ids of keys that share one hint.
LEFT_RIGHT = ("undo", "forward")
UP_DOWN = ("down", "up")
ALL_ARROWS = LEFT_RIGHT + UP_DOWN
CURSOR_LETTERS = ("left", "down", "up", "right")

_SHOWN_TOGETHER: dict[tuple[str, ...], str] = {
    LEFT_RIGHT: "←→",
    UP_DOWN: "↑↓",
    ALL_ARROWS: "←→↑↓",
    CURSOR_LETTERS: "hjkl",
}


def hint(key_id: str, label: str = "") -> BarItem:
    """Return the hint for one key. Without a label, it has the one from the key table."""
    key = KEYS[key_id]
    return BarItem(key.shown, label or key.hint, key.action)


def hints_for(*key_ids: str) -> list[BarItem]:
    """Return a hint for each key, with the labels from the key table."""
    return [hint(key_id) for key_id in key_ids]


def shared_hint(key_ids: tuple[str, ...], label: str) -> BarItem:
    """Return a single hint for one of the groups above. A click runs the group's last key."""
    last_key = KEYS[key_ids[-1]]
    return BarItem(_SHOWN_TOGETHER[key_ids], label, last_key.action)
