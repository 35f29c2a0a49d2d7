"""The thin clickable bars: tabs and key hints, and the timeline."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from textual import events
from textual.message import Message

from bootperc.characters.lines import Line, Segment, chip, ink
from bootperc.pages.palette import DARK, Palette
from bootperc_tui.panes.canvas import LEFT_BUTTON, Canvas


class Item(NamedTuple):
    """A key with its meaning, or a tab. A click runs the action on the screen."""

    key: str
    words: str
    action: str
    active: bool = False


class ItemBar(Canvas):
    """Items that do not fit are left out, except the last `kept`."""

    def __init__(self, id: str, kept: int = 0) -> None:
        super().__init__(id=id)
        self._kept, self._palette = kept, DARK
        self._items: Sequence[Item] = ()
        self._ends: list[tuple[int, str]] = []

    def show(self, items: Sequence[Item], palette: Palette) -> None:
        if (items, palette) != (self._items, self._palette):
            self._items, self._palette = items, palette
            self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        items, palette = list(self._items), self._palette
        while len(items) > self._kept and sum(map(_width, items)) > width:
            del items[-1 - self._kept]
        line, x, self._ends = list[Segment](), 0, []
        for item in items:
            style = chip(palette, palette.tiles[0]) if item.active else ink(palette.muted)
            if item.key:
                line.append(Segment(f" {item.key}", ink(palette.accent, bold=True)))
            line.append(Segment(f" {item.words} ", style))
            self._ends.append((x := x + _width(item), item.action))
        return [line]

    def on_click(self, event: events.Click) -> None:
        action = next((action for end, action in self._ends if event.x < end), "")
        if action and event.button == LEFT_BUTTON:
            self.screen.call_later(self.screen.run_action, action)


def _width(item: Item) -> int:
    return len(item.key) + bool(item.key) + len(item.words) + 2


class Timeline(Canvas):
    """How far the run has come. A click or a drag asks for another place."""

    @dataclass
    class Picked(Message):
        fraction: float

    _state = 0, 0, "", "", DARK
    _bar = range(1)

    def show(self, done: int, total: int, unit: str, mode: str, palette: Palette) -> None:
        self._state = done, total, unit, mode, palette
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        done, total, unit, mode, palette = self._state
        count = f" {done:>{len(f'{total:,}')},}/{total:,} {unit}"
        # If it is too long, its first parts go.
        while mode and width - len(count) - len(mode) <= 16:
            mode = mode.partition(" · ")[2]
        mode = mode and f" · {mode}"
        self._bar = range(max(width - len(count) - len(mode), 2))
        knob = done * self._bar[-1] // total if total else self._bar[-1]
        return [
            [
                Segment("━" * knob + "◉", ink(palette.tiles[0])),
                Segment("─" * (self._bar[-1] - knob), ink(palette.tint(palette.muted, 0.5))),
                Segment(count),
                Segment(mode, ink(palette.muted)),
            ]
        ]

    def on_mouse_down(self, event: events.MouseDown) -> None:
        self._pick(event)

    def on_mouse_move(self, event: events.MouseMove) -> None:
        self._pick(event)

    def _pick(self, event: events.MouseEvent) -> None:
        if event.button == LEFT_BUTTON and (x := max(event.x - self.gutter.left, 0)) in self._bar:
            self.post_message(self.Picked(x / self._bar[-1]))
