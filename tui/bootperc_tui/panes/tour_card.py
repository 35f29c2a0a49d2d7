"""The card that holds the words of a tour stop."""

from textual.content import Content
from textual.widgets import Static

from bootperc.figures.colours import Palette
from bootperc_tui.drawing.lines import as_text, keyed
from bootperc_tui.state.tour_stops import STOPS


class TourCard(Static):
    _shown: tuple[int | None, Palette | None] = None, None

    def show(self, stop: int | None, palette: Palette) -> None:
        if self._shown == (stop, palette):
            return
        self._shown, self.display = (stop, palette), stop is not None
        if stop is not None:
            self.border_title = Content(f"Tour {stop + 1}/{len(STOPS)} · {STOPS[stop].title}")
            self.update(as_text(keyed(STOPS[stop].text, palette)))
