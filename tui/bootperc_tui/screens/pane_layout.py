"""The explorer's widgets: where they stand, what each is given to show, and which has the focus.

    ┌ entry ──────────────────────────┐
    ┌ matrix ────────┐┌ tree ─────────┐
    │                │└───────────────┘
    │                │┌ counts ───────┐
    └────────────────┘└───────────────┘
     timeline
     status
     hint bar

When a pane is maximised or the terminal is small, one pane shows at a time, under a row of tabs.
The sizes themselves are in app.tcss, which depends on the classes that `arrange` sets.
"""

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.widgets import Static

from bootperc.characters.lines import Line, Segment, centred, hint_line, ink
from bootperc_tui.panes.bars import ItemBar, Timeline, tab
from bootperc_tui.panes.canvas import CallbackCanvas, Pane, blank_lines
from bootperc_tui.panes.counts_pane import CountsPane
from bootperc_tui.panes.entry_pane import EntryPane
from bootperc_tui.panes.matrix_pane import MatrixPane
from bootperc_tui.panes.status_pane import StatusPane
from bootperc_tui.panes.tree_pane import TreePane
from bootperc_tui.screens.base import BaseScreen
from bootperc_tui.state.session import Session

# In a terminal with fewer columns or lines than these, the panes become tabs.
_MIN_WIDTH_FOR_ALL_PANES = 80
_MIN_HEIGHT_FOR_ALL_PANES = 24

_MIN_WIDTH_FOR_EQUAL_HALVES = 100
"""In fewer columns, the matrix gets a fixed width and leaves the rest to the tree."""
_MIN_HEIGHT_FOR_FULL_BORDERS = 30
"""In fewer lines, the panes lose their lower borders."""
_PROGRESS_BAR_WIDTH = 40


class PaneLayout:
    """Owns the widgets of `ExplorerScreen`. It is not a widget itself."""

    def __init__(self, screen: BaseScreen, session: Session) -> None:
        self._screen = screen
        self._session = session

        self.entry = EntryPane(id="entry")
        self.matrix = MatrixPane(id="matrix")
        self.tree = TreePane(id="tree")
        self.counts = CountsPane(id="counts")
        self.hint_bar = ItemBar(id="hints", always_shown=2)
        self._tabs = ItemBar(id="tabs")
        self._timeline = Timeline(id="timeline")
        self._status = StatusPane(id="status")
        self._feedback = Static(id="feedback", markup=False)
        """Drops down under the text field, to say what is wrong with the text or how it is read."""
        self._loading_cover = CallbackCanvas(self._draw_loading_cover, id="opening")
        """Hides everything else behind a progress bar while a long first input is being opened."""

        self.by_name: dict[str, Pane] = {
            "Matrix": self.matrix,
            "Bracketing": self.tree,
            "Counts": self.counts,
            "Permutation": self.entry.summary,
        }
        """The panes that can be active, by the names on their tabs, in the tab key's order."""
        self.active: Pane = self.matrix
        """The pane that the cursor keys and `enter` act on."""
        self.is_maximised = False

    def compose(self) -> ComposeResult:
        yield self.entry
        yield self._tabs
        side = Vertical(self.tree, self.counts, id="side")
        yield Horizontal(self.matrix, side, id="main")
        yield self._timeline
        yield self._status
        yield self.hint_bar
        yield self._feedback
        if self._session.startup.is_pending:
            yield self._loading_cover

    # What the widgets show

    def paint(self) -> None:
        """Bring the widgets up to date with the session. The screen fills the hint bar itself."""
        session = self._session
        palette = self._screen.palette
        if self._loading_cover.is_attached and self._loading_cover.display:
            self._loading_cover.display = session.startup.is_pending
            self._loading_cover.repaint()

        scale = session.player.timeline_scale
        scene = session.inspector.scene(palette)
        self.counts.counts = session.loader.counts
        self.entry.summary.is_editing = session.draft.is_open
        self.entry.summary.typed_permutation = session.draft.permutation
        for pane in self.by_name.values():
            pane.show(scene)
        self._status.show(
            scene, session.current.remark, progress=session.current.jobs.progress_text
        )
        self._timeline.show(scale.done, scale.total, scale.unit, session.player.caption, palette)
        self._paint_tabs()
        self._paint_feedback()

    def _paint_tabs(self) -> None:
        tabs = [
            tab(name, f"show_pane('{name}')", is_active=pane is self.active)
            for name, pane in self.by_name.items()
        ]
        self._tabs.show(tabs, self._screen.palette)

    def _paint_feedback(self) -> None:
        draft = self._session.draft
        if self._feedback.content != draft.feedback:
            self._feedback.update(draft.feedback)
            self._feedback.set_class(draft.is_refused, "-error")
            self._feedback.display = bool(draft.feedback)

    def _draw_loading_cover(self, width: int, height: int) -> list[Line]:
        palette = self._screen.palette
        fraction = self._session.current.jobs.fraction("startup")
        bar_width = min(width, _PROGRESS_BAR_WIDTH)
        filled = round(bar_width * fraction)
        bar = [
            Segment("━" * filled, ink(palette.tiles[0])),
            Segment("─" * (bar_width - filled), ink(palette.muted)),
        ]
        caption = hint_line(f"Opening {fraction:.0%} · `q` quits", palette)
        return [*blank_lines(height // 2 - 1), centred(caption, width), centred(bar, width)]

    # Where the panes stand, and which is active

    @property
    def is_tabbed(self) -> bool:
        """Whether one pane shows at a time."""
        width, height = self._screen.app.size
        is_small = width < _MIN_WIDTH_FOR_ALL_PANES or height < _MIN_HEIGHT_FOR_ALL_PANES
        return self.is_maximised or is_small

    def activate(self, pane: Pane) -> None:
        """Give a pane the focus, and bring it to the front if the panes are tabs."""
        if pane is self.active and pane is self._screen.focused:
            return
        self.active = pane
        self.arrange()
        self._screen.set_focus(pane)
        self._screen.redraw()

    def activate_neighbour(self, step: int) -> None:
        """Activate the next pane (1) or the previous one (-1), going round at the ends."""
        panes = list(self.by_name.values())
        index = panes.index(self.active) + step
        self.activate(panes[index % len(panes)])

    def set_maximised(self, is_maximised: bool) -> None:
        self.is_maximised = is_maximised
        self.arrange()
        self._screen.redraw()

    def arrange(self) -> None:
        """Set the screen's style classes and hide panes, to suit the size and the active pane."""
        width, height = self._screen.app.size
        is_tabbed = self.is_tabbed
        classes = {
            "-tabbed": is_tabbed,
            "-short": height < _MIN_HEIGHT_FOR_FULL_BORDERS,
            "-narrow": width < _MIN_WIDTH_FOR_EQUAL_HALVES,
            "-matrix-tab": is_tabbed and self.active is self.matrix,
            "-entry-tab": is_tabbed and self.active is self.entry.summary,
        }
        self._screen.update_classes(classes)
        # The entry pane always shows.
        for pane in (self.matrix, self.tree, self.counts):
            pane.display = pane is self.active or not is_tabbed
