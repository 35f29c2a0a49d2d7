"""What the screens share."""

from typing import ClassVar, Generic, Protocol, TypeVar, cast

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.screen import Screen

from bootperc.figures.colours import Palette
from bootperc_tui.panes.bars import Item, ItemBar
from bootperc_tui.panes.tour_card import TourCard

_T = TypeVar("_T")


class _Host(Protocol):
    palette: Palette

    async def move_tour(self, step: int) -> None: ...


class ThemedScreen(Screen[_T], Generic[_T]):
    """A screen that draws with the app's palette."""

    @property
    def palette(self) -> Palette:
        return cast("_Host", self.app).palette

    def redraw(self) -> None:
        """Bring the pictures up to date; the app calls this when the theme changes."""
        raise NotImplementedError


class Page(ThemedScreen[_T | None], Generic[_T]):
    """A full screen over the explorer, with a footer and, on the tour, the stop's card."""

    CSS_PATH = "screens.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,q", "dismiss", "Back", priority=True),
        Binding("right_square_bracket", "tour(1)", "Next stop", priority=True),
        Binding("left_square_bracket", "tour(-1)", "Previous stop", priority=True),
        Binding("T", "tour(99)", "Leave the tour", priority=True),
    ]

    def __init__(self, tour_stop: int | None = None) -> None:
        super().__init__(classes="page")
        self._tour_stop = tour_stop
        self._card, self._hints = TourCard(id="card"), ItemBar("hints", kept=1)
        self._card.display = False

    def footer(self) -> ComposeResult:
        yield self._card
        yield self._hints

    def hints(self) -> list[Item]:
        return []

    def on_mount(self) -> None:
        self.redraw()

    def redraw(self) -> None:
        self._card.show(self._tour_stop, self.palette)
        tour = [Item("]", "next stop", "tour(1)")] * (self._tour_stop is not None)
        self._hints.show([*tour, *self.hints(), Item("esc", "back", "dismiss")], self.palette)

    def action_tour(self, step: int) -> None:
        if self._tour_stop is not None:
            self.app.call_later(cast("_Host", self.app).move_tour, step)
