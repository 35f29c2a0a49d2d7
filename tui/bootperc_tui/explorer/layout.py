"""The explorer's panes: where they stand, and how they are kept up to date."""

import asyncio
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.widgets import Static

from bootperc import BootpercError
from bootperc_tui.explorer.state import State
from bootperc_tui.jobs import Jobs
from bootperc_tui.panes.bars import Item, ItemBar, Timeline
from bootperc_tui.panes.canvas import Pane
from bootperc_tui.panes.counts import CountsPane
from bootperc_tui.panes.entry import EntryPane
from bootperc_tui.panes.matrix import MatrixPane
from bootperc_tui.panes.status import Status
from bootperc_tui.panes.tour_card import TourCard
from bootperc_tui.panes.tree import TreePane
from bootperc_tui.screens.base import ThemedScreen


class Layout(ThemedScreen[None]):
    """The base of the explorer. Its other parts change the state and call `redraw`."""

    AUTO_FOCUS: ClassVar[str | None] = "#matrix"

    def __init__(self, state: State) -> None:
        super().__init__(id="explorer")
        self.state = state
        self.ready = asyncio.Event()
        self.entry, self.matrix = EntryPane("entry"), MatrixPane("matrix")
        self.trees, self.counts = TreePane(id="tree"), CountsPane(id="counts")
        self.tabs, self.hints = ItemBar("tabs"), ItemBar("hints", kept=2)
        self.timeline, self.status = Timeline(id="timeline"), Status(id="status")
        self.feedback, self.card = Static(id="feedback", markup=False), TourCard(id="card")
        self.panes: dict[str, Pane] = {
            "Matrix": self.matrix,
            "Bracketing": self.trees,
            "Counts": self.counts,
            "Permutation": self.entry.summary,
        }
        self.pane: Pane = self.matrix
        self.is_maximised = self._redraw_due = False

    def compose(self) -> ComposeResult:
        self.jobs = Jobs(self, self.redraw)
        self.paint()
        self.place_panes()
        yield self.entry
        yield self.tabs
        yield Horizontal(
            self.matrix, Vertical(self.trees, self.counts, self.card, id="side"), id="main"
        )
        yield self.timeline
        yield self.status
        yield self.hints
        yield self.feedback

    def on_mount(self) -> None:
        # A base class's handler runs last, so every part is set up by now.
        self.ready.set()

    def redraw(self) -> None:
        """Repaint soon. Keys that arrive meanwhile share the one repaint."""
        if not self._redraw_due:
            self._redraw_due = True
            self.call_later(self.paint)

    def paint(self) -> None:
        self._redraw_due = False
        state, palette = self.state, self.palette
        scene = state.scene(palette)
        for pane in self.panes.values():
            pane.show(scene)
        self.status.show(scene, state.remark, str(self.jobs))
        self.card.show(state.tour_stop, palette)
        tabs = [
            Item("", name, f"show_pane('{name}')", pane is self.pane)
            for name, pane in self.panes.items()
        ]
        self.tabs.show(tabs, palette)

    def say(self, remark: str | BootpercError) -> None:
        self.state.remark = str(remark)
        self.redraw()

    def on_resize(self) -> None:
        self.place_panes()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if isinstance(event.widget, Pane) and event.widget is self.focused:
            self.activate(event.widget)

    def action_pane(self, step: int) -> None:
        panes = list(self.panes.values())
        self.activate(panes[(panes.index(self.pane) + step) % len(panes)])

    def action_show_pane(self, name: str) -> None:
        self.activate(self.panes[name])

    def action_maximise(self) -> None:
        self.is_maximised = not self.is_maximised
        self.place_panes()
        self.redraw()

    def action_zoom(self, steps: int) -> None:
        self.matrix.zoom(steps)

    def action_pan(self, down: int, across: int) -> None:
        self.matrix.pan(down, across)

    def action_follow(self) -> None:
        self.matrix.follow = not self.matrix.follow
        self.say("The view follows the last step." if self.matrix.follow else "The view stays put.")

    def activate(self, pane: Pane) -> None:
        if pane is not self.pane or pane is not self.focused:
            self.pane = pane
            self.place_panes()
            self.set_focus(pane)
            self.redraw()

    def place_panes(self) -> None:
        width, height = self.app.size
        single = self.is_maximised or width < 80 or height < 24
        touring = self.state.tour_stop is not None
        classes = {
            "-single": single,
            "-short": height < 30,
            "-narrow": width < 100,
            "-matrix": single and self.pane is self.matrix,
            "-entry": single and self.pane is self.entry.summary,
        }
        self.update_classes(classes)
        for pane in (self.matrix, self.trees, self.counts):
            pane.display = pane is self.pane if single else not (touring and pane is self.counts)
