"""What the screens share."""

from typing import TYPE_CHECKING, ClassVar, Generic, Protocol, TypeVar, cast

from textual.binding import Binding, BindingType
from textual.screen import Screen

from bootperc.pages.palette import Palette
from bootperc_tui.panes.bars import Item, ItemBar
from bootperc_tui.state.session import Session

if TYPE_CHECKING:
    from bootperc_tui.state.exports import Offer

_T = TypeVar("_T")


class _Host(Protocol):
    palette: Palette
    session: Session


class ThemedScreen(Screen[_T], Generic[_T]):
    """A screen that draws with the app's palette."""

    _redraw_due = False

    @property
    def palette(self) -> Palette:
        return cast("_Host", self.app).palette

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
        from bootperc_tui.screens.export import ExportDialog

        exporter = cast("_Host", self.app).session.exporter
        self.app.clear_notifications()
        if self.check_no_export() and (offer := self.offer()):
            await self.app.push_screen(ExportDialog(offer, exporter.copy), exporter.start)

    def check_no_export(self) -> bool:
        """Whether none is under way. If one is, the user is told."""
        return cast("_Host", self.app).session.exporter.check_idle()

    def _repaint(self) -> None:
        self._redraw_due = False
        self.paint()


class Subscreen(ThemedScreen[_T | None], Generic[_T]):
    """A full screen over the explorer, with a footer."""

    CSS_PATH = "screens.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,q", "back", "Back", priority=True),
        Binding("e", "export", "Export", priority=True),
    ]

    def __init__(self) -> None:
        super().__init__(classes="page")
        self.hint_bar = ItemBar("hints", kept=1)

    def hints(self) -> list[Item]:
        return []

    def on_mount(self) -> None:
        self.paint()

    def paint(self) -> None:
        last = Item(
            "esc", f"stop: {busy}" if (busy := self._export_under_way()) else "back", "back"
        )
        self.hint_bar.show([*self.hints(), last], self.palette)

    def action_back(self) -> None:
        if cast("_Host", self.app).session.exporter.stop():
            self.notify("Stopped.")
        else:
            self.dismiss()

    def check_no_export(self) -> bool:
        if busy := self._export_under_way():
            self.notify("An export is under way. Wait for it, or press esc to stop it.")
        return not busy

    def _export_under_way(self) -> str:
        jobs = cast("_Host", self.app).session.stage.jobs
        return f"exporting {jobs.fraction('export'):.0%}" if "export" in jobs else ""
