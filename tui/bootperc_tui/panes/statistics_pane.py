"""The statistics page of the counts screen."""

from textual import events
from textual.app import ComposeResult
from textual.containers import Vertical

from bootperc import PermutationClass, Statistic
from bootperc.characters.chart_lines import AXIS, columns
from bootperc.characters.lines import Line, keyed, wrapped
from bootperc.characters.page_lines import screen_lines
from bootperc.documents.distribution_pages import MEANINGS, bars, chart_of, chart_page
from bootperc.pages.palette import DARK, Palette
from bootperc_tui.panes.bars import Item, ItemBar
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.state.statistics_viewer import StatisticsViewer


class StatisticsPane(Vertical):
    def __init__(self, statistics: StatisticsViewer) -> None:
        super().__init__(id="survey")
        self._viewer, self._palette = statistics, DARK
        self._statistics, self._kinds = ItemBar("statistics"), ItemBar("classes")
        self._chart = Ribbon(self._draw, "chart")

    def compose(self) -> ComposeResult:
        yield from (self._statistics, self._kinds, self._chart)

    def show(self, n: int, busy: str, palette: Palette) -> None:
        statistics, self._palette = self._viewer, palette
        self._statistics.show(
            [
                Item("", each, f"statistic('{each}')", each is statistics.statistic)
                for each in Statistic
            ],
            palette,
        )
        self._kinds.show(
            [
                Item("", each, f"kind('{each}')", each is statistics.kind)
                for each in PermutationClass
            ],
            palette,
        )
        self._chart.retitle(f"n = {n:,} · {MEANINGS[statistics.statistic]}", busy)
        self._chart.repaint()

    def on_click(self, event: events.Click) -> None:
        found, (width, _) = self._viewer.found, self._chart.size
        if found is None or event.widget is not self._chart:
            return
        starts = columns(chart_of(found, _most_bars(width)), width)
        at = (event.screen_x - self._chart.content_region.x - starts.start) // starts.step
        if 0 <= at < len(starts):
            self._viewer.pick(values := bars(found, _most_bars(width))[at].values)
            self._chart.repaint()
            if event.chain > 1 and self._viewer.value in values:
                self.screen.call_later(self.screen.run_action, "confirm")

    def _draw(self, width: int, height: int) -> list[Line]:
        statistics = self._viewer
        if statistics.found is None:
            text = statistics.refusal or "Counting. Any other question stops it."
            return wrapped(keyed(text, self._palette), width)
        page = chart_page(
            statistics.found, _most_bars(width), statistics.value, statistics.own_value
        )
        return screen_lines(page, self._palette, width, height)


def _most_bars(width: int) -> int:
    return width - AXIS - 1
