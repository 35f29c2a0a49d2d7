"""The full screen of numbers across n. The views explain them."""

from collections.abc import Awaitable, Callable
from functools import partial

from textual import events
from textual.app import ComposeResult

from bootperc import BootpercError, Census, Permutation, PermutationClass, Statistic, census, limits
from bootperc.characters.lines import Line
from bootperc.characters.page_lines import screen_lines
from bootperc.counting.sampling import check_class
from bootperc.documents.count_pages import density_page, table_page
from bootperc.documents.distribution_pages import chart_page
from bootperc.documents.proofs.index import find
from bootperc.documents.proofs.paper_result import Result
from bootperc_tui.panes.bars import Item, ItemBar
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.panes.statistics_pane import StatisticsPane
from bootperc_tui.screens.base import Subscreen
from bootperc_tui.screens.count_table import Question, count_table, table_sizes
from bootperc_tui.screens.dialogs import Choose, MemberDialog, size_prompt
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.keys import COUNTS, KEYS, bindings, each_hint, hint
from bootperc_tui.state.class_counts import INSTANT_N
from bootperc_tui.state.export_offers import Offer, of_page
from bootperc_tui.state.jobs import Jobs, Pace
from bootperc_tui.state.statistics_viewer import Example, StatisticsViewer

_PAGES = TABLE, DENSITIES, STATISTICS = "Table", "Densities", "Statistics"
_CLASSES = list(PermutationClass)
_EXPLAINED_BY = {
    PermutationClass.ANY: "(15)",
    PermutationClass.FULL: "5.1",
    PermutationClass.FULL_INDECOMPOSABLE: "4.6",
    PermutationClass.INDECOMPOSABLE: "3.2",
    PermutationClass.NO_GROWTH: "6.1",
    Statistic.ROUNDS: "slowest",
    Statistic.MUTATIONS: "2.11",
    Statistic.TILES: "(15)",
    Statistic.COMPONENTS: "3.2",
    Statistic.DEPTH: "2.21",
}


class CountsScreen(Subscreen):
    PLACE, BINDINGS = COUNTS, bindings(COUNTS)

    def __init__(
        self,
        permutation: Permutation,
        seed: int,
        page: str,
        explain: Callable[[Result, int], Awaitable[None]],
    ) -> None:
        super().__init__()
        self._page, self._explain, self._jobs = page, explain, Jobs(ScreenHost(self))
        self.statistics = StatisticsViewer(permutation, seed, self._jobs)
        self._survey_pane = StatisticsPane(self.statistics)
        self._n, self._kind = min(permutation.n, limits.COUNTS), PermutationClass.FULL
        self._censuses: dict[int, Census] = {}
        self._table: list[Line] = []
        self._asked: Question | None = None
        self._tabs, self._body = ItemBar("tabs"), Ribbon(self._draw, "body")

    def compose(self) -> ComposeResult:
        yield self._tabs
        yield self._body
        yield self._survey_pane
        yield self.hint_bar

    def on_unmount(self) -> None:
        self._jobs.drop()

    def hints(self) -> list[Item]:
        page, size = hint("pane", "page"), (hint("insert", "n+1"), hint("delete", "n−1"))
        if self._page == STATISTICS:
            picking = hint("undo forward", "bar"), hint("open"), hint("down up", "statistic")
            return [*picking, hint("class"), *size, *each_hint("why export go"), page]
        if self._page == DENSITIES:
            return [page, *size, *each_hint("export go")]
        census = hint("census", "stop census" if "census" in self._jobs else "")
        picking = hint("undo forward down up", "number"), hint("why"), hint("open")
        return [page, *picking, census, *each_hint("export go random")]

    def paint(self) -> None:
        tabs = [Item("", name, f"show('{name}')", name == self._page) for name in _PAGES]
        self._tabs.show(tabs, self.palette)
        self._survey_pane.display = self._page == STATISTICS
        self._body.display = self._page != STATISTICS
        if self._page == STATISTICS:
            self.statistics.ask(self._n)
            self._survey_pane.show(self._n, str(self._jobs), self.palette)
        else:
            self.statistics.leave()
            self._body.retitle(f"Counts · n = {self._n:,}", str(self._jobs))
            self._body.repaint()
        super().paint()

    # Moving about

    def action_show(self, page: str) -> None:
        self._page = page
        self.redraw()

    def action_turn(self, step: int) -> None:
        self.action_show(_PAGES[(_PAGES.index(self._page) + step) % len(_PAGES)])

    def action_statistic(self, name: str) -> None:
        self.statistics.statistic = Statistic(name)
        self.redraw()

    def action_kind(self, name: str) -> None:
        self.statistics.kind = PermutationClass(name)
        self.redraw()

    def action_class(self, step: int = 1) -> None:
        if self._page == STATISTICS:
            self.statistics.turn_class(step)
        else:
            self._kind = _CLASSES[(_CLASSES.index(self._kind) + step) % len(_CLASSES)]
        self.redraw()

    def action_resize(self, step: int) -> None:
        self._n = min(max(self._n + step, 1), limits.COUNTS)
        self.redraw()

    def action_skip(self, direction: int) -> None:
        self.action_resize(10 * direction)

    async def action_go(self) -> None:
        prompt = size_prompt(limits.COUNTS, "counts")
        await self.app.push_screen(prompt, lambda n: self.action_resize((n or self._n) - self._n))

    def action_sideways(self, step: int) -> None:
        if self._page == STATISTICS:
            self._surveying().move(step)
        else:
            (self.action_class if self._page == TABLE else self.action_resize)(step)

    def action_move(self, down: int, across: int) -> None:
        if across:
            self.action_sideways(across)
        elif self._page == STATISTICS:
            self.statistics.turn_statistic(down)
            self.redraw()
        else:
            self.action_resize(down)

    def action_start(self) -> None:
        self._to_end(0)

    def action_end(self) -> None:
        self._to_end(-1)

    def _to_end(self, end: int) -> None:
        if self._page == STATISTICS:
            self._surveying().to_end(end)
        else:
            self._kind = _CLASSES[end]
            self.redraw()

    def _surveying(self) -> StatisticsViewer:
        """The survey, for a key that may have come before the repaint that would start it."""
        self.statistics.ask(self._n)
        self.redraw()
        return self.statistics

    def on_mouse_scroll_down(self) -> None:
        self.action_move(1, 0)

    def on_mouse_scroll_up(self) -> None:
        self.action_move(-1, 0)

    def on_click(self, event: events.Click) -> None:
        if event.widget is self._body and self._page == TABLE:
            sizes = table_sizes(self._n, self._body.size.height)
            row = event.screen_y - self._body.content_region.y - 2
            if 0 <= row < len(sizes):
                self.action_resize(sizes[row] - self._n)

    # The number under the cursor

    @property
    def _result(self) -> Result:
        picked = self.statistics.statistic if self._page == STATISTICS else self._kind
        if picked is Statistic.ROUNDS and self.statistics.value == self._n - 1:
            return find("fastest")[0]
        return find(_EXPLAINED_BY[picked])[0]

    async def action_confirm(self) -> None:
        async def chosen(action: str | None) -> None:
            if action:
                self.app.call_later(self.app.run_action, action, self)

        ids = "why open" if self._page == STATISTICS else "why open census"
        keys = (KEYS[each] for each in ids.split())
        options = {key.described(COUNTS): key.action for key in keys}
        question = f"It is explained by {self._result.heading}."
        await self.app.push_screen(Choose("This number", question, options), chosen)

    async def action_why(self) -> None:
        await self._explain(self._result, self._n)

    def action_open(self) -> None:
        if self._page == STATISTICS:
            self._surveying().take(self._load_example)
            return
        try:
            check_class(self._n, self._kind, "sampling")
        except BootpercError as error:
            self.notify(str(error), severity="warning", markup=False)
        else:
            self._load_member((self._n, self._kind))

    async def action_random(self) -> None:
        await self.app.push_screen(MemberDialog(self._n, self._kind), self._load_member)

    def _load_example(self, example: Example) -> None:
        self.to_explorer()
        self.explored.loader.example(*example)

    def _load_member(self, request: tuple[int, PermutationClass] | None) -> None:
        if request:
            self.to_explorer()
            self.explored.loader.random_member(*request)

    def action_census(self) -> None:
        def landed(found: Census) -> None:
            self._censuses[found.n] = found
            if (found.n, TABLE) != (self._n, self._page):
                self.notify(f"The census of n = {found.n} is in the table.")
            self.redraw()

        if not self._jobs.drop("census"):
            n, self._page = self._n, TABLE
            self._jobs.start(
                "census",
                f"Census of n = {n}",
                lambda progress: census(n, progress=progress),
                landed,
            )

    # The pages

    def offer(self) -> Offer | None:
        n, (width, height) = self._n, self._body.size
        if self._page == TABLE:
            return of_page(
                f"bootperc-table-n{n}", partial(table_page, table_sizes(n, height)), False
            )
        if self._page == DENSITIES:
            return of_page(
                f"bootperc-densities-n{n}", lambda _: density_page(n, _sizes(width)), True
            )
        if (found := self.statistics.found) is None:
            return None
        own = self.statistics.own_value
        return of_page(
            f"bootperc-{found.statistic}-n{n}", lambda _: chart_page(found, own=own), True
        )

    def _draw(self, width: int, height: int) -> list[Line]:
        if self._page == DENSITIES:
            return screen_lines(density_page(self._n, _sizes(width)), self.palette, width, height)
        ask = Question(self._n, self._kind, dict(self._censuses), width, height, self.palette)
        if self._page == TABLE and self._asked != ask:
            self._asked = ask
            self.call_later(self._answer, ask)
        return self._table

    def _answer(self, ask: Question) -> None:
        def show(table: list[Line]) -> None:
            self._table = table
            self.redraw()

        if self._asked == ask:
            work = partial(count_table, ask)
            self._jobs.start("table", "Counting", work, show, pace=Pace.slow_if(ask.n > INSTANT_N))


def _sizes(width: int) -> int:
    """How many the chart of densities has room for."""
    return (width - 10) // 2
