"""The explorer, assembled: the keys that depend on context, and the ways to other screens."""

from functools import partial
from typing import ClassVar

from textual.binding import BindingType

from bootperc import PermutationClass, Run, parse
from bootperc.limits import Progress
from bootperc_tui.explorer.editing import Editing
from bootperc_tui.explorer.hints import hints
from bootperc_tui.explorer.keys import KEYS
from bootperc_tui.scene import View
from bootperc_tui.tour import STOPS

_WHILE_EDITING = {"confirm", "clear", "reduce", "cycles"}
_EXPORTING = "An export is under way. Wait for it, or press `esc` to stop it."


class Explorer(Editing):
    BINDINGS: ClassVar[list[BindingType]] = [key.binding for key in KEYS.values()]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not self.is_editing or action in _WHILE_EDITING

    def paint(self) -> None:
        super().paint()
        self.hints.show(hints(self), self.palette)

    async def action_confirm(self) -> None:
        if self.is_editing:
            self.submit()
        elif self.pane is self.matrix:
            self.mutate_at_cursor()
        elif self.pane is self.trees:
            self.fold()
        elif self.pane is self.counts:
            await self.action_counts()
        else:
            await self.action_edit()

    def action_clear(self) -> None:
        state = self.state
        if self.is_editing:
            self.end_editing()
        elif self.jobs.drop("export", "load", "cause", "compare", "algorithm"):
            self.say("Stopped.")
        elif self.is_maximised and not (state.cursor or state.selected):
            self.action_maximise()
        else:
            state.cursor = None
            self.halt()

    def action_leave(self) -> None:
        if "export" in self.jobs:
            self.say(_EXPORTING)
        else:
            self.app.exit()

    async def action_help(self) -> None:
        from bootperc_tui.screens.help import HelpScreen

        await self.app.push_screen(HelpScreen())

    async def action_export(self) -> None:
        from bootperc_tui.screens.export import ExportDialog, ExportRequest

        def export(request: ExportRequest | None) -> None:
            if request:
                tell = partial(self.notify, markup=False, timeout=8)
                self.jobs.start(
                    "export",
                    "Exporting",
                    request.carry_out,
                    tell,
                    slow=request.run.permutation.n > 9,
                )

        self.halt()
        self.app.clear_notifications()
        if "export" in self.jobs:
            self.say(_EXPORTING)
        else:
            await self.app.push_screen(ExportDialog(self.state.run.copy(), self.state.kind), export)

    def action_compare(self) -> None:
        from bootperc_tui.screens.compare import CompareScreen, comparison

        self.halt()
        run, stop = self.state.run.copy(), self.state.tour_stop
        self.jobs.start(
            "compare",
            "Comparing",
            lambda progress: comparison(run, progress),
            lambda trees: self.app.push_screen(CompareScreen(trees, stop)),
            slow=self.state.is_large,
        )

    async def action_counts(self, page: str = "Table") -> None:
        from bootperc_tui.screens.counts import CountsScreen

        self.halt()
        screen = CountsScreen(self.state.run.permutation, page, self.state.tour_stop)
        await self.app.push_screen(screen, self.load_random)

    async def on_counts_pane_opened(self) -> None:
        await self.action_counts()

    async def action_tour(self) -> None:
        await self.visit(0 if self.state.tour_stop is None else None)

    async def action_tour_stop(self, step: int) -> None:
        now = self.state.tour_stop
        if now is None:
            self.say("`T` starts the tour.")
        else:
            await self.visit(max(now + step, 0) if now + step < len(STOPS) else None)

    async def visit(self, number: int | None) -> None:
        """Go to a stop of the tour, or leave it."""
        state = self.state
        state.tour_stop, self.is_maximised = number, False
        self.activate(self.matrix)
        self.place_panes()
        if number is None:
            self.set_view(View.TILES)
            return
        stop = STOPS[number]

        def make(progress: Progress) -> tuple[Run, str]:
            run = Run(parse(stop.permutation), stop.algorithm, seed=state.run.seed)
            if stop.finished:
                run.advance("merge")
            return run, ""

        state.kind, state.view = stop.step, stop.view
        kings = stop.view is View.KINGS
        state.member_class = PermutationClass.NO_GROWTH if kings else PermutationClass.ANY
        self.load(make, slow=False)
        if stop.opens == "compare":
            self.action_compare()
        elif stop.opens:
            await self.action_counts(stop.opens)
