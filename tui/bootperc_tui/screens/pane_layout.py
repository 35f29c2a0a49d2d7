"""The explorer's panes: where they stand, and which one has the keys."""

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.widgets import Static

from bootperc.characters.lines import Line, Segment, centred, ink, keyed
from bootperc_tui.panes.bars import Item, ItemBar, Timeline
from bootperc_tui.panes.canvas import Pane, Ribbon
from bootperc_tui.panes.counts_pane import CountsPane
from bootperc_tui.panes.entry_pane import EntryPane
from bootperc_tui.panes.matrix_pane import MatrixPane
from bootperc_tui.panes.status_pane import Status
from bootperc_tui.panes.tree_pane import TreePane
from bootperc_tui.screens.base import ThemedScreen
from bootperc_tui.state.session import Session


class Layout:
    def __init__(self, screen: ThemedScreen, session: Session) -> None:
        self._screen, self._session = screen, session
        self.entry, self.matrix = EntryPane("entry"), MatrixPane("matrix")
        self.tree, self.counts = TreePane(id="tree"), CountsPane(id="counts")
        self.hints, self._tabs = ItemBar("hints", kept=2), ItemBar("tabs")
        self._timeline, self._status = Timeline(id="timeline"), Status(id="status")
        self._feedback = Static(id="feedback", markup=False)
        self._opening = Ribbon(self._draw_opening, "opening")
        self.named: dict[str, Pane] = {
            "Matrix": self.matrix,
            "Bracketing": self.tree,
            "Counts": self.counts,
            "Permutation": self.entry.summary,
        }
        self.active: Pane = self.matrix
        self.is_maximised = False

    @property
    def is_single(self) -> bool:
        """Whether the panes are tabs."""
        width, height = self._screen.app.size
        return self.is_maximised or width < 80 or height < 24

    def compose(self) -> ComposeResult:
        yield self.entry
        yield self._tabs
        side = Vertical(self.tree, self.counts, id="side")
        yield Horizontal(self.matrix, side, id="main")
        yield self._timeline
        yield self._status
        yield self.hints
        yield self._feedback
        if self._session.startup.is_awaited:
            yield self._opening

    def paint(self) -> None:
        session, palette = self._session, self._screen.palette
        if self._opening.is_attached and self._opening.display:
            self._opening.display = session.startup.is_awaited
            self._opening.repaint()
        current, draft, measure = session.current, session.draft, session.player.measure
        scene = session.inspector.scene(palette)
        self.counts.counts = session.loader.counts
        self.entry.summary.editing, self.entry.summary.draft = draft.is_open, draft.permutation
        for pane in self.named.values():
            pane.show(scene)
        self._status.show(scene, current.remark, str(current.jobs))
        self._timeline.show(measure.done, measure.total, measure.unit, session.player.mode, palette)
        tabs = [
            Item("", name, f"show_pane('{name}')", pane is self.active)
            for name, pane in self.named.items()
        ]
        self._tabs.show(tabs, palette)
        if self._feedback.content != draft.feedback:
            self._feedback.update(draft.feedback)
            self._feedback.set_class(draft.is_refused, "-error")
            self._feedback.display = bool(draft.feedback)

    def _draw_opening(self, width: int, height: int) -> list[Line]:
        palette, room = self._screen.palette, min(width, 40)
        share = self._session.current.jobs.fraction("arrival")
        done = round(room * share)
        bar = [
            Segment("━" * done, ink(palette.tiles[0])),
            Segment("─" * (room - done), ink(palette.muted)),
        ]
        words = keyed(f"Opening {share:.0%} · `q` quits", palette)
        return [*[Line()] * (height // 2 - 1), centred(words, width), centred(bar, width)]

    def turn(self, step: int) -> None:
        panes = list(self.named.values())
        self.activate(panes[(panes.index(self.active) + step) % len(panes)])

    def activate(self, pane: Pane) -> None:
        if pane is not self.active or pane is not self._screen.focused:
            self.active = pane
            self.place()
            self._screen.set_focus(pane)
            self._screen.redraw()

    def maximise(self, wanted: bool) -> None:
        self.is_maximised = wanted
        self.place()
        self._screen.redraw()

    def place(self) -> None:
        (width, height), single = self._screen.app.size, self.is_single
        classes = {
            "-single": single,
            "-short": height < 30,
            "-narrow": width < 100,
            "-matrix": single and self.active is self.matrix,
            "-entry": single and self.active is self.entry.summary,
        }
        self._screen.update_classes(classes)
        for pane in (self.matrix, self.tree, self.counts):
            pane.display = pane is self.active or not single
