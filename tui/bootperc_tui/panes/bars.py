"""The clickable bars of one line: a row of tabs or of key hints, and the timeline."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from textual import events
from textual.message import Message

from bootperc.characters.lines import Line, Segment, highlight_ink, ink
from bootperc.pages.palette import DARK, Palette
from bootperc_tui.panes.canvas import LEFT_BUTTON, Canvas

_ROOM_FOR_TRACK = 16
"""The timeline shortens its note until the track and one " · " have more characters than this."""
_SHORTEST_TRACK = 2
"""However narrow the terminal is, the track has a start and an end."""


class BarItem(NamedTuple):
    """One key hint or one tab of an `ItemBar`."""

    key: str
    """The key as the user sees it, or "" for a tab."""
    label: str
    action: str
    """The Textual action that a click runs on the screen, such as "zoom(1)"."""
    is_active: bool = False
    """Whether this is the tab that is open."""

    @property
    def width(self) -> int:
        """The characters that it takes: " key label ", or " label " for a tab."""
        width = len(self.label) + 2
        if self.key:
            width += len(self.key) + 1
        return width


def tab(label: str, action: str, *, is_active: bool) -> BarItem:
    """Return an item that has no key."""
    return BarItem("", label, action, is_active)


class _ClickTarget(NamedTuple):
    """An item as it was drawn: the x just past its right end, and its action."""

    end: int
    action: str


class ItemBar(Canvas):
    """A row of key hints or of tabs, each of which can be clicked.

    If the row is too long, items are left out from the right, but never the last `always_shown`.
    """

    def __init__(self, id: str, always_shown: int = 0) -> None:
        super().__init__(id=id)
        self._always_shown = always_shown
        self._palette = DARK
        self._items: Sequence[BarItem] = ()
        self._click_targets: list[_ClickTarget] = []

    def show(self, items: Sequence[BarItem], palette: Palette) -> None:
        if items != self._items or palette != self._palette:
            self._items = items
            self._palette = palette
            self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        """Return the row, and record where each item ends for `on_click`."""
        palette = self._palette
        line: Line = []
        end = 0
        self._click_targets = []
        for item in self._items_that_fit(width):
            if item.key:
                line.append(Segment(f" {item.key}", ink(palette.accent, bold=True)))
            style = (
                highlight_ink(palette, palette.tiles[0]) if item.is_active else ink(palette.muted)
            )
            line.append(Segment(f" {item.label} ", style))
            end += item.width
            self._click_targets.append(_ClickTarget(end, item.action))
        return [line]

    def _items_that_fit(self, width: int) -> list[BarItem]:
        items = list(self._items)
        needed = sum(item.width for item in items)
        while needed > width and len(items) > self._always_shown:
            last_optional = len(items) - self._always_shown - 1
            needed -= items.pop(last_optional).width
        return items

    def on_click(self, event: events.Click) -> None:
        if event.button != LEFT_BUTTON:
            return
        for target in self._click_targets:
            if event.x < target.end:
                self.screen.call_later(self.screen.run_action, target.action)
                return


class Timeline(Canvas):
    """A slider that shows how far a run or a proof has come. A click or a drag asks to move it.

    It has a track with a knob, a count and a note:

        ━━━━━━◉──────── 3/8 merges · by merge · playing 2/s
    """

    @dataclass
    class Picked(Message):
        """The user pointed at a place on the track, from 0 (the start) to 1 (the end)."""

        fraction: float

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self._done = 0
        self._total = 0
        self._unit = ""
        self._note = ""
        self._palette = DARK
        self._track_length = 1

    def show(self, done: int, total: int, unit: str, note: str, palette: Palette) -> None:
        """Show "done/total unit", and then the note, whose parts are separated by " · "."""
        self._done = done
        self._total = total
        self._unit = unit
        self._note = note
        self._palette = palette
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        palette = self._palette
        total = f"{self._total:,}"
        # Padded, so that the track keeps its length as the count grows.
        done = f"{self._done:,}".rjust(len(total))
        count = f" {done}/{total} {self._unit}"
        note = self._note_that_fits(width - len(count))

        self._track_length = max(width - len(count) - len(note), _SHORTEST_TRACK)
        last_x = self._track_length - 1
        knob_x = self._done * last_x // self._total if self._total else last_x
        line = [
            Segment("━" * knob_x + "◉", ink(palette.tiles[0])),
            Segment("─" * (last_x - knob_x), ink(palette.tint(palette.muted, 0.5))),
            Segment(count),
            Segment(note, ink(palette.muted)),
        ]
        return [line]

    def _note_that_fits(self, room: int) -> str:
        """Return " · " and the note, without any first parts that leave the track too short."""
        note = self._note
        while note and room - len(note) <= _ROOM_FOR_TRACK:
            _, _, note = note.partition(" · ")
        return f" · {note}" if note else ""

    def on_mouse_down(self, event: events.MouseDown) -> None:
        self._report_place(event)

    def on_mouse_move(self, event: events.MouseMove) -> None:
        self._report_place(event)

    def _report_place(self, event: events.MouseEvent) -> None:
        """Post `Picked` if the left button is down over the track or the padding before it."""
        x = max(event.x - self.gutter.left, 0)
        if event.button == LEFT_BUTTON and x < self._track_length:
            self.post_message(self.Picked(x / (self._track_length - 1)))
