"""The statistics page of the counts screen: a bar chart of one statistic over one class."""

from textual import events
from textual.app import ComposeResult
from textual.containers import Vertical

from bootperc import PermutationClass, Statistic
from bootperc.characters.chart_lines import Y_AXIS_WIDTH, x_positions
from bootperc.characters.lines import Line, hint_line, wrap_line
from bootperc.characters.page_lines import screen_lines
from bootperc.documents.distribution_pages import MEANINGS, bars, chart_of, chart_page
from bootperc.pages.palette import DARK, Palette
from bootperc_tui.panes.bars import ItemBar, tab
from bootperc_tui.panes.canvas import CallbackCanvas
from bootperc_tui.state.statistics_viewer import StatisticsViewer


class StatisticsPane(Vertical):
    """Shows a row of tabs for the statistics, another for the classes, and the chart.

    The `StatisticsViewer` holds what is chosen and computes the distribution. A click on a tab
    runs an action of `CountsScreen`.
    """

    def __init__(self, viewer: StatisticsViewer) -> None:
        super().__init__(id="statistics-page")
        self._viewer = viewer
        self._palette = DARK
        self._statistic_tabs = ItemBar("statistics")
        self._class_tabs = ItemBar("classes")
        self._chart = CallbackCanvas(self._draw_chart, "chart")

    def compose(self) -> ComposeResult:
        yield self._statistic_tabs
        yield self._class_tabs
        yield self._chart

    def show(self, n: int, progress: str, palette: Palette) -> None:
        """Bring the page up to date. `progress` describes any work under way, or is ""."""
        viewer = self._viewer
        self._palette = palette
        statistic_tabs = [
            tab(
                statistic, f"show_statistic('{statistic}')", is_active=statistic is viewer.statistic
            )
            for statistic in Statistic
        ]
        class_tabs = [
            tab(kind, f"show_class('{kind}')", is_active=kind is viewer.kind)
            for kind in PermutationClass
        ]
        self._statistic_tabs.show(statistic_tabs, palette)
        self._class_tabs.show(class_tabs, palette)
        self._chart.set_titles(f"n = {n:,} · {MEANINGS[viewer.statistic]}", progress)
        self._chart.repaint()

    def on_click(self, event: events.Click) -> None:
        """Pick the bar under the pointer. A double click also acts as `enter`."""
        if event.widget is not self._chart:
            return
        values = self._values_of_bar_at(event.screen_x - self._chart.content_region.x)
        if values is None:
            return
        self._viewer.pick(values)
        self._chart.repaint()
        # An empty bar cannot be picked, and then the viewer's value lies elsewhere.
        if event.chain > 1 and self._viewer.value in values:
            self.screen.call_later(self.screen.run_action, "confirm")

    def _values_of_bar_at(self, x: int) -> range | None:
        """Return the values that the bar at this x of the chart stands for, if there is a bar."""
        distribution = self._viewer.distribution
        if distribution is None:
            return None
        width = self._chart.size.width
        max_bars = _max_bars(width)
        bar_starts = x_positions(chart_of(distribution, max_bars), width)
        index = (x - bar_starts.start) // bar_starts.step
        if not 0 <= index < len(bar_starts):
            return None
        return bars(distribution, max_bars)[index].values

    def _draw_chart(self, width: int, height: int) -> list[Line]:
        viewer = self._viewer
        if viewer.distribution is None:
            message = viewer.refusal or "Counting. Any other question stops it."
            return wrap_line(hint_line(message, self._palette), width)
        page = chart_page(viewer.distribution, _max_bars(width), viewer.value, viewer.own_value)
        return screen_lines(page, self._palette, width, height)


def _max_bars(width: int) -> int:
    """Return how many bars of one character fit beside the chart's axis."""
    return width - Y_AXIS_WIDTH - 1
