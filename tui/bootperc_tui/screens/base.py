"""What the screens share."""

from typing import TYPE_CHECKING, ClassVar, Protocol, cast

from textual.screen import Screen

from bootperc.pages.palette import Palette
from bootperc_tui.panes.bars import Item, ItemBar
from bootperc_tui.screens.keys import Place, each_hint, hint
from bootperc_tui.state.session import Session

if TYPE_CHECKING:
    from bootperc_tui.state.export_offers import Offer
    from bootperc_tui.state.proof_viewer import ProofViewer


class _Host(Protocol):
    palette: Palette
    session: Session


class ThemedScreen(Screen[None]):
    """A screen that draws with the app's palette, and has its place's keys."""

    PLACE: ClassVar[Place]
    proof_viewer: "ProofViewer | None" = None
    _redraw_due = False

    @property
    def palette(self) -> Palette:
        return cast("_Host", self.app).palette

    @property
    def explored(self) -> Session:
        return cast("_Host", self.app).session

    def redraw(self) -> None:
        """Repaint soon. Keys that arrive meanwhile share the one repaint."""
        if not self._redraw_due:
            self._redraw_due = True
            self.call_later(self._repaint)

    def paint(self) -> None:
        """Bring the pictures up to date."""
        raise NotImplementedError

    def offer(self) -> "Offer | None":
        """What can be exported from here."""
        return None

    async def action_export(self) -> None:
        from bootperc_tui.screens.export_dialog import ExportDialog

        exporter = self.explored.exporter
        self.app.clear_notifications()
        if not self.check_no_export():
            return
        if offer := self.offer():
            await self.app.push_screen(ExportDialog(offer, exporter.copy), exporter.start)
        else:
            self.notify("There is nothing on this page to export yet.")

    def check_no_export(self) -> bool:
        """Whether none is under way. If one is, the user is told."""
        return self.explored.exporter.check_idle()

    def _repaint(self) -> None:
        self._redraw_due = False
        self.paint()


class Subscreen(ThemedScreen):
    """A full screen over the explorer, with a footer."""

    CSS_PATH = "screens.tcss"

    def __init__(self) -> None:
        super().__init__(classes="page")
        self.hint_bar = ItemBar("hints", kept=2)

    def hints(self) -> list[Item]:
        return []

    def on_mount(self) -> None:
        self.paint()

    def paint(self) -> None:
        back = hint("clear", (busy := self._export_under_way()) and f"stop: {busy}")
        self.hint_bar.show([*self.hints(), *each_hint("help"), back], self.palette)

    def to_explorer(self) -> None:
        """Close every page, as a permutation is loaded."""
        for _ in self.app.screen_stack[1:]:
            self.app.pop_screen()

    def action_back(self) -> None:
        if self.explored.exporter.stop():
            self.notify("Stopped.")
        else:
            self.dismiss()

    def check_no_export(self) -> bool:
        if busy := self._export_under_way():
            self.notify("An export is under way. Wait for it, or press esc to stop it.")
        return not busy

    def _export_under_way(self) -> str:
        jobs = self.explored.current.jobs
        return f"exporting {jobs.fraction('export'):.0%}" if "export" in jobs else ""
