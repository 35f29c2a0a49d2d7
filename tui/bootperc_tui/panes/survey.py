"""The statistics page of the counts screen."""

from textual import events
from textual.app import ComposeResult
from textual.containers import Vertical

from bootperc import PermutationClass, Statistic
from bootperc.figures.colours import DARK, Palette
from bootperc.figures.histogram import MEANINGS
from bootperc_tui.drawing.histogram import chart
from bootperc_tui.drawing.lines import Line, keyed, wrapped
from bootperc_tui.panes.bars import Item, ItemBar
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.state.survey import Survey


class SurveyPane(Vertical):
    def __init__(self, survey: Survey) -> None:
        super().__init__(id="survey")
        self._survey, self._palette = survey, DARK
        self._statistics, self._kinds = ItemBar("statistics"), ItemBar("classes")
        self._chart = Ribbon(self._draw, "chart")
        self._spans: list[tuple[range, range]] = []

    def compose(self) -> ComposeResult:
        yield from (self._statistics, self._kinds, self._chart)

    def show(self, n: int, busy: str, palette: Palette) -> None:
        survey, self._palette = self._survey, palette
        self._statistics.show(
            [
                Item("", each, f"statistic('{each}')", each is survey.statistic)
                for each in Statistic
            ],
            palette,
        )
        self._kinds.show(
            [Item("", each, f"kind('{each}')", each is survey.kind) for each in PermutationClass],
            palette,
        )
        self._chart.retitle(f"n = {n:,} · {MEANINGS[survey.statistic]}", busy)
        self._chart.repaint()

    def on_click(self, event: events.Click) -> None:
        x = event.screen_x - self._chart.content_region.x
        for columns, values in self._spans if event.widget is self._chart else ():
            if x in columns:
                self._survey.pick(values)
                self._chart.repaint()
                if event.chain > 1 and self._survey.value in values:
                    self.screen.call_later(self.screen.run_action, "member")

    def _draw(self, width: int, height: int) -> list[Line]:
        survey, self._spans = self._survey, []
        if survey.found is None:
            text = survey.refusal or "Counting. Any other question stops it."
            return wrapped(keyed(text, self._palette), width)
        lines, self._spans = chart(
            survey.found, survey.value, survey.own_value, width, height, self._palette
        )
        return lines
