"""What the screens share."""

from typing import ClassVar, Generic, Protocol, TypeVar, cast

from textual.binding import Binding, BindingType
from textual.screen import Screen

from bootperc.figures.colours import Palette
from bootperc_tui.panes.bars import Item, ItemBar

_T = TypeVar("_T")


class _Host(Protocol):
    palette: Palette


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

    def _repaint(self) -> None:
        self._redraw_due = False
        self.paint()


class Page(ThemedScreen[_T | None], Generic[_T]):
    """A full screen over the explorer, with a footer."""

    CSS_PATH = "screens.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,q", "dismiss", "Back", priority=True)]

    def __init__(self) -> None:
        super().__init__(classes="page")
        self.hint_bar = ItemBar("hints", kept=1)

    def hints(self) -> list[Item]:
        return []

    def on_mount(self) -> None:
        self.paint()

    def paint(self) -> None:
        self.hint_bar.show([*self.hints(), Item("esc", "back", "dismiss")], self.palette)
