"""The full screen of counts. It may close with a class and a size to sample, or an example."""

from functools import partial
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from bootperc import BootpercError, Census, Permutation, PermutationClass, Statistic, census, limits
from bootperc.characters.lines import Line
from bootperc.characters.page import screen_lines
from bootperc.counting.sampling import check_class
from bootperc.documents.distribution import chart_page
from bootperc.limits import Progress
from bootperc.pages.page import Page
from bootperc.pages.table import Table
from bootperc_tui.panes.bars import Item, ItemBar
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.panes.survey import SurveyPane
from bootperc_tui.screens.base import Subscreen
from bootperc_tui.screens.count_pages import TABS
from bootperc_tui.screens.count_table import Question, count_table, table_sizes
from bootperc_tui.screens.dialogs import MemberDialog, size_prompt
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.state.class_counts import INSTANT_N
from bootperc_tui.state.exports import Offer, of_page
from bootperc_tui.state.jobs import Jobs
from bootperc_tui.state.survey import Example, Survey

_KEYS = (
    ("n", "dismiss", "Back"),
    ("tab", "turn(1)", "Next page"),
    ("shift+tab", "turn(-1)", "Previous page"),
    ("plus,equals_sign", "resize(1)", "Larger n"),
    ("minus", "resize(-1)", "Smaller n"),
    ("g", "choose_size", "Choose n"),
    ("down,j", "vertical(1)", "Down"),
    ("up,k", "vertical(-1)", "Up"),
    ("pagedown", "vertical(10)", "Page down"),
    ("pageup", "vertical(-10)", "Page up"),
    ("right,l", "across(1)", "Right"),
    ("left,h", "across(-1)", "Left"),
    ("home", "end(0)", "The least value"),
    ("end", "end(-1)", "The greatest value"),
    ("enter", "member", "Load a random member"),
    ("x", "choose_member", "Load a random member of any size"),
    ("c", "census", "Run or stop the census; among the statistics, the next class"),
)
STATISTICS = "Statistics"
_PAGES = [*TABS, STATISTICS]


class CountsScreen(Subscreen[tuple[int, PermutationClass] | Example]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding(*key, priority=True) for key in _KEYS]

    def __init__(self, permutation: Permutation, seed: int, page: str) -> None:
        super().__init__()
        self._permutation, self._page, self._jobs = permutation, page, Jobs(ScreenHost(self))
        self.survey = Survey(permutation, seed, self._jobs)
        self._survey_pane = SurveyPane(self.survey)
        self._n, self._kind = min(permutation.n, limits.COUNTS), PermutationClass.FULL
        self._censuses: dict[int, Census] = {}
        self._shown: Page | list[Line] = []
        self._top = 0
        self._asked: tuple[str, Question] | None = None
        self._tabs, self._body = ItemBar("tabs"), Ribbon(self._draw, "body")

    def compose(self) -> ComposeResult:
        yield self._tabs
        yield self._body
        yield self._survey_pane
        yield self.hint_bar

    def on_unmount(self) -> None:
        self._jobs.drop()

    def hints(self) -> list[Item]:
        items = [Item("tab", "page", "turn(1)"), Item("+ -", "n", "resize(1)")]
        if self._page == STATISTICS:
            return [
                Item("←→", "bar", "across(1)"),
                Item("enter", "load", "member"),
                Item("↑↓", "statistic", "vertical(1)"),
                Item("c", "class", "census"),
                items[1],
                Item("e", "export", "export"),
                Item("end", "most", "end(-1)"),
                Item("g", "choose n", "choose_size"),
                items[0],
            ]
        if self._page == "Table":
            items += Item("←→", "class", "across(1)"), Item("enter", "member", "member")
        elif self._page in ("Tiles", "Kings"):
            items.append(Item("↑↓", "scroll", "vertical(1)"))
        running = "census" in self._jobs
        items.append(Item("c", "stop census" if running else "census", "census"))
        return [
            *items,
            Item("e", "export", "export"),
            Item("g", "choose n", "choose_size"),
            Item("x", "any size", "choose_member"),
        ]

    def paint(self) -> None:
        tabs = [Item("", name, f"show('{name}')", name == self._page) for name in _PAGES]
        self._tabs.show(tabs, self.palette)
        self._survey_pane.display = self._page == STATISTICS
        self._body.display = self._page != STATISTICS
        if self._page == STATISTICS:
            self._asked = None
            self.survey.ask(self._n)
            self._survey_pane.show(self._n, str(self._jobs), self.palette)
        else:
            self.survey.leave()
            self._body.retitle(f"Counts · n = {self._n:,}", str(self._jobs))
            self._body.repaint()
        super().paint()

    def action_show(self, page: str) -> None:
        self._page, self._top = page, 0
        self.redraw()

    def action_turn(self, step: int) -> None:
        self.action_show(_PAGES[(_PAGES.index(self._page) + step) % len(_PAGES)])

    def action_statistic(self, name: str) -> None:
        self.survey.statistic = Statistic(name)
        self.redraw()

    def action_kind(self, name: str) -> None:
        self.survey.kind = PermutationClass(name)
        self.redraw()

    def action_end(self, end: int) -> None:
        if self._page == STATISTICS:
            self._surveying().to_end(end)

    def _surveying(self) -> Survey:
        """The survey, for a key that may have come before the repaint that would start it."""
        self.survey.ask(self._n)
        self.redraw()
        return self.survey

    def action_resize(self, step: int) -> None:
        self._n = min(max(self._n + step, 1), limits.COUNTS)
        self.redraw()

    async def action_choose_size(self) -> None:
        prompt = size_prompt(limits.COUNTS, "counts")
        await self.app.push_screen(prompt, lambda n: self.action_resize((n or self._n) - self._n))

    def action_vertical(self, step: int) -> None:
        if self._page == "Table":
            self.action_resize(step)
        elif self._page == STATISTICS:
            self.survey.turn_statistic(1 if step > 0 else -1)
            self.redraw()
        else:
            self._top += step
            self.redraw()

    def action_across(self, step: int) -> None:
        if self._page == "Table":
            kinds = list(PermutationClass)
            self._kind = kinds[(kinds.index(self._kind) + step) % len(kinds)]
            self.redraw()
        elif self._page == STATISTICS:
            self._surveying().move(step)
        else:
            self.action_turn(step)

    def action_member(self) -> None:
        if self._page == STATISTICS:
            self._surveying().take(self.dismiss)
            return
        by_page = {"Kings": PermutationClass.NO_GROWTH, "Half-lemma": PermutationClass.FULL}
        kind = by_page.get(self._page, self._kind)
        try:
            check_class(self._n, kind, "sampling")
        except BootpercError as error:
            self.notify(str(error), severity="warning", markup=False)
        else:
            self.dismiss((self._n, kind))

    async def action_choose_member(self) -> None:
        def chosen(request: tuple[int, PermutationClass] | None) -> None:
            if request:
                self.dismiss(request)

        await self.app.push_screen(MemberDialog(self._n, self._kind), chosen)

    def action_census(self) -> None:
        def landed(found: Census) -> None:
            self._censuses[found.n] = found
            if (found.n, "Table") != (self._n, self._page):
                self.notify(f"The census of n = {found.n} is in the table.")
            self.redraw()

        if self._page == STATISTICS:
            self.survey.turn_class(1)
            self.redraw()
        elif not self._jobs.drop("census"):
            n, self._page = self._n, "Table"
            self._jobs.start(
                "census",
                f"Census of n = {n}",
                lambda progress: census(n, progress=progress),
                landed,
            )

    def on_mouse_scroll_down(self) -> None:
        self.action_vertical(1)

    def on_mouse_scroll_up(self) -> None:
        self.action_vertical(-1)

    def on_click(self, event: events.Click) -> None:
        if event.widget is self._body and self._page == "Table":
            sizes = table_sizes(self._n, self._body.size.height)
            row = event.screen_y - self._body.content_region.y - 2
            if 0 <= row < len(sizes):
                self.action_resize(sizes[row] - self._n)

    def offer(self) -> Offer | None:
        stem = f"bootperc-{self._page.lower()}-n{self._n}"
        if self._page == STATISTICS:
            if (found := self.survey.found) is None:
                return None
            own = self.survey.own_value
            return of_page(
                f"bootperc-{found.statistic}-n{self._n}", lambda _: chart_page(found, own=own), True
            )
        make, limit = TABS[self._page]
        page = partial(make, self._question(*self._body.size))
        return of_page(stem, page, self._page == "Densities") if self._n <= limit else None

    def _question(self, width: int, height: int) -> Question:
        censuses = dict(self._censuses)
        return Question(
            self._n, self._kind, self._permutation, censuses, width, height, self.palette
        )

    def _draw(self, width: int, height: int) -> list[Line]:
        ask = self._question(width, height)
        if self._page in TABS and self._asked != (self._page, ask):
            self._asked = self._page, ask
            self.call_later(self._answer, self._page, ask)
        if isinstance(page := self._shown, list):
            return page
        return screen_lines(self._scrolled(page), self.palette, width, height)

    def _scrolled(self, page: Page) -> Page:
        """The arrows move the mark in its table."""
        if not (page.exhibits and isinstance(table := page.exhibits[0], Table)):
            return page
        first = table.marked.start
        self._top = min(max(self._top, -first), len(table.rows) - 1 - first)
        return page._replace(exhibits=(table.marking(first + self._top), *page.exhibits[1:]))

    def _answer(self, name: str, ask: Question) -> None:
        def show(shown: Page | list[Line]) -> None:
            self._shown = shown
            self.redraw()

        def work(progress: Progress) -> Page | list[Line]:
            return count_table(ask, progress) if name == "Table" else make(ask, progress)

        make, limit = TABS[name]
        if self._asked != (name, ask):
            return
        if ask.n > limit:
            self._jobs.drop("page")
            show(ask.prose(f"This page stops at n = {limit:,}. Press `g` to choose a smaller n."))
        else:
            self._jobs.start("page", "Counting", work, show, slow=ask.n > INSTANT_N)
