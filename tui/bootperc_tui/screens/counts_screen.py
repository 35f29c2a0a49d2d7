"""The counts screen: three pages of numbers about all permutations of each size.

    Table        how many permutations each class has, drawn by `count_table`
    Densities    a chart of the classes' shares of all permutations
    Statistics   the distribution of one statistic over one class, in a `StatisticsPane`

The pages share one size n, which starts as that of the explorer's permutation. From any number, the
user can open the result of the paper that explains it, or a permutation that it counts.
"""

from collections.abc import Awaitable, Callable
from enum import StrEnum
from functools import partial

from textual import events
from textual.app import ComposeResult

from bootperc import BootpercError, Census, Permutation, PermutationClass, Statistic, census, limits
from bootperc.characters.lines import Line
from bootperc.characters.page_lines import screen_lines
from bootperc.choices import FULL_CLASSES
from bootperc.counting.sampling import check_class
from bootperc.documents.count_pages import density_page, table_page
from bootperc.documents.distribution_pages import chart_page
from bootperc.documents.proofs.index import find
from bootperc.documents.proofs.paper_result import Result
from bootperc_tui.panes.bars import BarItem, ItemBar, tab
from bootperc_tui.panes.canvas import CallbackCanvas
from bootperc_tui.panes.statistics_pane import StatisticsPane
from bootperc_tui.screens.base import Subscreen
from bootperc_tui.screens.count_table import HEADING_LINES, TableRequest, count_table, table_sizes
from bootperc_tui.screens.dialogs import ChoiceDialog, RandomMemberDialog, size_dialog
from bootperc_tui.screens.hints import ALL_ARROWS, LEFT_RIGHT, UP_DOWN, hint, hints_for, shared_hint
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.keys import COUNTS, KEYS, bindings
from bootperc_tui.state.class_counts import INSTANT_N
from bootperc_tui.state.export_offers import Offer, offer_for_page
from bootperc_tui.state.jobs import Jobs, Pace
from bootperc_tui.state.statistics_viewer import Example, StatisticsViewer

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
"""What to `find` to explain each class or statistic: a number in arXiv:2508.02030, or a word."""

_SIZES_PER_SKIP = 10
"""How far page up and page down change n."""
_DENSITY_CHART_MARGINS = 10
"""The characters of the chart of densities that its axis and margins take."""


class CountsPage(StrEnum):
    """The pages of the counts screen, by the names on their tabs."""

    TABLE = "Table"
    DENSITIES = "Densities"
    STATISTICS = "Statistics"


class CountsScreen(Subscreen):
    """Shows one of the three pages. Its jobs are its own, and stop when it is closed."""

    PLACE = COUNTS
    BINDINGS = bindings(COUNTS)

    def __init__(
        self,
        permutation: Permutation,
        seed: int,
        page: CountsPage,
        open_result: Callable[[Result, int], Awaitable[None]],
    ) -> None:
        """Open on a page, at the size of the explorer's permutation.

        `seed` is the random seed for statistics that are sampled. `open_result` opens the view of
        one of the paper's results at a size n.
        """
        super().__init__()
        self._page = page
        self._open_result = open_result
        self._jobs = Jobs(ScreenHost(self))
        self._statistics = StatisticsViewer(permutation, seed, self._jobs)
        self._n = min(permutation.n, limits.COUNTS)
        self._table_class = PermutationClass.FULL
        """The chosen column of the table. The statistics have a class of their own."""
        self._censuses: dict[int, Census] = {}
        self._table_request: TableRequest | None = None
        """The latest table to be asked for."""
        self._table_lines: list[Line] = []
        """The latest table to be finished, which stays on screen until the next is ready."""

        self._tabs = ItemBar(id="tabs")
        self._body = CallbackCanvas(self._draw_body, id="body")
        """Shows the table or the densities."""
        self._statistics_pane = StatisticsPane(self._statistics)

    def compose(self) -> ComposeResult:
        yield self._tabs
        yield self._body
        yield self._statistics_pane
        yield self.hint_bar

    def on_unmount(self) -> None:
        self._jobs.drop()

    @property
    def _is_on_statistics(self) -> bool:
        return self._page is CountsPage.STATISTICS

    # Drawing

    def paint(self) -> None:
        tabs = [
            tab(page.value, f"show_page('{page}')", is_active=page is self._page)
            for page in CountsPage
        ]
        self._tabs.show(tabs, self.palette)
        self._statistics_pane.display = self._is_on_statistics
        self._body.display = not self._is_on_statistics
        if self._is_on_statistics:
            self._statistics.ask(self._n)
            self._statistics_pane.show(self._n, self._jobs.progress_text, self.palette)
        else:
            self._statistics.leave()
            self._body.set_titles(f"Counts · n = {self._n:,}", self._jobs.progress_text)
            self._body.repaint()
        super().paint()

    def hints(self) -> list[BarItem]:
        # `hint` takes the id of a key in keys.py, and the label that it has on this screen.
        next_page = hint("pane", "page")
        change_size = [hint("insert", "n+1"), hint("delete", "n−1")]
        if self._page is CountsPage.STATISTICS:
            return [
                shared_hint(LEFT_RIGHT, "bar"),
                hint("open"),
                shared_hint(UP_DOWN, "statistic"),
                hint("class"),
                *change_size,
                *hints_for("why", "export", "go"),
                next_page,
            ]
        if self._page is CountsPage.DENSITIES:
            return [next_page, *change_size, *hints_for("export", "go")]
        return [
            next_page,
            shared_hint(ALL_ARROWS, "number"),
            *hints_for("why", "open"),
            hint("census", "stop census") if "census" in self._jobs else hint("census"),
            *hints_for("export", "go", "random"),
        ]

    def _draw_body(self, width: int, height: int) -> list[Line]:
        """Return the densities, or the latest table. If that is out of date, ask for a new one."""
        if self._page is CountsPage.DENSITIES:
            page = density_page(self._n, _sizes_in_density_chart(width))
            return screen_lines(page, self.palette, width, height)

        # The censuses are copied, so that a new one makes the next request differ from this.
        request = TableRequest(
            self._n, self._table_class, dict(self._censuses), width, height, self.palette
        )
        if self._page is CountsPage.TABLE and request != self._table_request:
            self._table_request = request
            self.call_later(self._start_table_job, request)  # not in the middle of drawing
        return self._table_lines

    def _start_table_job(self, request: TableRequest) -> None:
        if request != self._table_request:
            return  # A later request has overtaken it.

        def show_table(lines: list[Line]) -> None:
            self._table_lines = lines
            self.redraw()

        self._jobs.start(
            "table",
            "Counting",
            partial(count_table, request),
            show_table,
            pace=Pace.slow_if(request.n > INSTANT_N),
        )

    def export_offer(self) -> Offer | None:
        """Offer the page that is open, with the sizes that it has on screen."""
        n = self._n
        width, height = self._body.size
        if self._page is CountsPage.TABLE:
            make_table = partial(table_page, table_sizes(n, height))
            return offer_for_page(f"bootperc-table-n{n}", make_table, has_chart=False)
        if self._page is CountsPage.DENSITIES:
            return offer_for_page(
                f"bootperc-densities-n{n}",
                lambda _progress: density_page(n, _sizes_in_density_chart(width)),
                has_chart=True,
            )
        distribution = self._statistics.distribution
        if distribution is None:
            return None
        own_value = self._statistics.own_value
        return offer_for_page(
            f"bootperc-{distribution.statistic}-n{n}",
            lambda _progress: chart_page(distribution, own=own_value),
            has_chart=True,
        )

    # Clicks on the tabs

    def action_show_page(self, name: str) -> None:
        self._page = CountsPage(name)
        self.redraw()

    def action_show_statistic(self, name: str) -> None:
        self._statistics.statistic = Statistic(name)
        self.redraw()

    def action_show_class(self, name: str) -> None:
        self._statistics.kind = PermutationClass(name)
        self.redraw()

    # Choosing a page, a size, a class or a value

    def action_switch_part(self, step: int) -> None:
        """Go to the next page (1) or the previous one (-1), going round at the ends."""
        pages = list(CountsPage)
        index = pages.index(self._page) + step
        self.action_show_page(pages[index % len(pages)])

    def action_next_class(self) -> None:
        self._change_class(1)

    def _change_class(self, step: int) -> None:
        """Go to the next class (1) or the previous one (-1), going round at the ends."""
        if self._is_on_statistics:
            self._statistics.turn_class(step)
        else:
            kinds = list(PermutationClass)
            index = kinds.index(self._table_class) + step
            self._table_class = kinds[index % len(kinds)]
        self.redraw()

    def action_change_size(self, step: int) -> None:
        self._go_to_size(self._n + step)

    def action_skip(self, direction: int) -> None:
        self._go_to_size(self._n + _SIZES_PER_SKIP * direction)

    async def action_go_to(self) -> None:
        def go_there(n: int | None) -> None:
            self._go_to_size(self._n if n is None else n)

        await self.app.push_screen(size_dialog(limits.COUNTS, "counts"), go_there)

    def _go_to_size(self, n: int) -> None:
        """Go to a size, or to the nearest one within the limits."""
        self._n = min(max(n, 1), limits.COUNTS)
        self.redraw()

    def action_sideways(self, direction: int) -> None:
        """Handle `→` (1) or `←` (-1), which choose a bar, a column or a size."""
        if self._page is CountsPage.STATISTICS:
            self._catch_up_statistics()
            self._statistics.move(direction)
        elif self._page is CountsPage.TABLE:
            self._change_class(direction)
        else:
            self.action_change_size(direction)

    def action_move(self, down: int, across: int) -> None:
        """Handle a cursor key. Up and down choose a statistic or a size."""
        if across:
            self.action_sideways(across)
        elif self._is_on_statistics:
            self._statistics.turn_statistic(down)
            self.redraw()
        else:
            self.action_change_size(down)

    def action_go_to_start(self) -> None:
        self._go_to_extreme(0)

    def action_go_to_end(self) -> None:
        self._go_to_extreme(-1)

    def _go_to_extreme(self, index: int) -> None:
        """Choose the first bar or column (index 0), or the last one (index -1)."""
        if self._is_on_statistics:
            self._catch_up_statistics()
            self._statistics.to_end(index)
        else:
            self._table_class = list(PermutationClass)[index]
            self.redraw()

    def _catch_up_statistics(self) -> None:
        """Start counting the chosen distribution before a key acts on it, and ask for a redraw.

        `paint` would start the count too, but the previous key may not have been painted yet.
        """
        self._statistics.ask(self._n)
        self.redraw()

    def on_mouse_scroll_down(self) -> None:
        self.action_move(down=1, across=0)

    def on_mouse_scroll_up(self) -> None:
        self.action_move(down=-1, across=0)

    def on_click(self, event: events.Click) -> None:
        """Go to the row of the table that was clicked."""
        if event.widget is not self._body or self._page is not CountsPage.TABLE:
            return
        sizes = table_sizes(self._n, self._body.size.height)
        row = event.screen_y - self._body.content_region.y - HEADING_LINES
        if 0 <= row < len(sizes):
            self._go_to_size(sizes[row])

    # Acting on the chosen number

    async def action_confirm(self) -> None:
        """List what can be done with the chosen number, and do what the user picks."""

        async def run_choice(action: str | None) -> None:
            if action:
                # The action may open a screen, so it waits until the dialog has closed.
                self.app.call_later(self.app.run_action, action, self)

        keys = [KEYS["why"], KEYS["open"]]
        if not self._is_on_statistics:
            keys.append(KEYS["census"])
        actions = {key.description_for(COUNTS): key.action for key in keys}
        question = f"It is explained by {self._explaining_result().heading}."
        await self.app.push_screen(ChoiceDialog("This number", question, actions), run_choice)

    async def action_explain(self) -> None:
        await self._open_result(self._explaining_result(), self._n)

    def _explaining_result(self) -> Result:
        """Return the result of the paper that explains the chosen number."""
        statistics = self._statistics
        # No full permutation takes fewer than n - 1 rounds, but others may take just as many.
        is_on_fewest_rounds = (
            statistics.statistic is Statistic.ROUNDS
            and statistics.kind in FULL_CLASSES
            and statistics.value == self._n - 1
        )
        if not self._is_on_statistics:
            search_text = _EXPLAINED_BY[self._table_class]
        elif is_on_fewest_rounds:
            search_text = "fastest"
        else:
            search_text = _EXPLAINED_BY[statistics.statistic]
        return find(search_text)[0]

    def action_open_in_explorer(self) -> None:
        """Load one of the permutations that the chosen bar or number counts."""
        if self._is_on_statistics:
            self._catch_up_statistics()
            self._statistics.request_example(self._load_example)
            return
        try:
            check_class(self._n, self._table_class, "sampling")
        except BootpercError as error:
            self.notify(str(error), severity="warning", markup=False)
        else:
            self._load_random_member(self._n, self._table_class)

    async def action_random(self) -> None:
        """Ask for a class and a size, and load a random member in the explorer."""

        def load(request: tuple[int, PermutationClass] | None) -> None:
            if request:
                n, kind = request
                self._load_random_member(n, kind)

        chosen_class = self._statistics.kind if self._is_on_statistics else self._table_class
        await self.app.push_screen(RandomMemberDialog(self._n, chosen_class), load)

    def _load_example(self, example: Example) -> None:
        distribution, value = example
        self.return_to_explorer()
        self.explorer_session.loader.load_example(distribution, value)

    def _load_random_member(self, n: int, kind: PermutationClass) -> None:
        self.return_to_explorer()
        self.explorer_session.loader.load_random_member(n, kind)

    def action_toggle_census(self) -> None:
        """Stop the census if one is running. Otherwise turn to the table, and start one."""
        was_running = self._jobs.drop("census")
        if was_running:
            return
        n = self._n
        self._page = CountsPage.TABLE
        self._jobs.start(
            "census",
            f"Census of n = {n}",
            lambda progress: census(n, progress=progress),
            self._record_census,
        )

    def _record_census(self, finished: Census) -> None:
        self._censuses[finished.n] = finished
        is_in_sight = self._page is CountsPage.TABLE and self._n == finished.n
        if not is_in_sight:
            self.notify(f"The census of n = {finished.n} is in the table.")
        self.redraw()


def _sizes_in_density_chart(width: int) -> int:
    """Return how many sizes the chart of densities has room for, at two characters each."""
    return (width - _DENSITY_CHART_MARGINS) // 2
