"""The base classes of the full screens. Dialogs have their own, in `dialogs`.

`BaseScreen` gives every screen its redrawing and its export key. `Subscreen` adds what the screens
over the explorer share: a footer, and `esc` to leave.
"""

from typing import TYPE_CHECKING, ClassVar, Protocol, cast

from textual.screen import Screen

from bootperc.pages.palette import Palette
from bootperc_tui.panes.bars import BarItem, ItemBar
from bootperc_tui.screens.hints import hint
from bootperc_tui.screens.keys import Place
from bootperc_tui.state.session import Session

if TYPE_CHECKING:
    from bootperc_tui.state.export_offers import Offer
    from bootperc_tui.state.proof_viewer import ProofViewer

TICK_SECONDS = 1 / 30
"""How often a screen advances a run or a proof that is playing."""


class _App(Protocol):
    """What a screen needs of `BootpercApp`, which lies in a higher layer and cannot be imported."""

    palette: Palette
    session: Session


class BaseScreen(Screen[None]):
    """A full screen that draws with the app's palette, and can export what it shows.

    Whoever changes something calls `redraw`, which soon leads to one call of `paint`.
    """

    PLACE: ClassVar[Place]
    """Which keys of the key table work here. A subclass also sets `BINDINGS` from it."""
    proof_viewer: "ProofViewer | None" = None
    """The state of the proof on show. Only `PaperScreen` has one."""
    _is_paint_scheduled = False

    @property
    def palette(self) -> Palette:
        return cast("_App", self.app).palette

    @property
    def explorer_session(self) -> Session:
        """The state of the explorer, whether that is this screen or lies beneath it."""
        return cast("_App", self.app).session

    def redraw(self) -> None:
        """Have `paint` called soon. Keys that arrive meanwhile share the one call."""
        if not self._is_paint_scheduled:
            self._is_paint_scheduled = True
            self.call_later(self._paint_as_scheduled)

    def _paint_as_scheduled(self) -> None:
        self._is_paint_scheduled = False
        self.paint()

    def paint(self) -> None:
        """Bring the widgets up to date with the state."""
        raise NotImplementedError

    def export_offer(self) -> "Offer | None":
        """Return what the export dialog is to offer, or None if there is nothing to export yet."""
        return None

    def check_no_export(self) -> bool:
        """Return True if no export is under way. If one is, tell the user so."""
        return self.explorer_session.exporter.check_idle()

    async def action_export(self) -> None:
        from bootperc_tui.screens.export_dialog import ExportDialog

        self.app.clear_notifications()
        if not self.check_no_export():
            return
        offer = self.export_offer()
        if offer is None:
            self.notify("There is nothing on this page to export yet.")
            return
        exporter = self.explorer_session.exporter
        await self.app.push_screen(ExportDialog(offer, exporter.copy), exporter.start)


class Subscreen(BaseScreen):
    """A full screen over the explorer, with a footer of key hints.

    A subclass yields `hint_bar` in its `compose`, and ends its `paint` with `super().paint()`.
    """

    CSS_PATH = "screens.tcss"

    def __init__(self) -> None:
        super().__init__(classes="page")
        self.hint_bar = ItemBar("hints", always_shown=2)

    def hints(self) -> list[BarItem]:
        """Return this screen's own hints, the most useful first. Help and `esc` are added."""
        return []

    def on_mount(self) -> None:
        self.paint()

    def paint(self) -> None:
        """Bring the footer up to date. Its hint for `esc` shows the progress of any export."""
        jobs = self.explorer_session.current.jobs
        if "export" in jobs:
            escape = hint("clear", f"stop: exporting {jobs.fraction('export'):.0%}")
        else:
            escape = hint("clear")
        self.hint_bar.show([*self.hints(), hint("help"), escape], self.palette)

    def return_to_explorer(self) -> None:
        """Close every screen over the explorer, as is done before loading a permutation there."""
        for _ in self.app.screen_stack[1:]:
            self.app.pop_screen()

    def action_back(self) -> None:
        """Stop the export if there is one, and otherwise close this screen."""
        if self.explorer_session.exporter.stop():
            self.notify("Stopped.")
        else:
            self.dismiss()

    def check_no_export(self) -> bool:
        """Do as the base class does, but by a notice, since the status line is out of sight."""
        if self.explorer_session.exporter.is_still_running():
            self.notify("An export is under way. Wait for it, or press esc to stop it.")
            return False
        return True
