"""The main screen. It maps keys and messages to the session's commands, and paints."""

import asyncio
from collections.abc import Callable
from typing import TYPE_CHECKING, ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.widgets import Input

from bootperc import AmbiguityError, Permutation, PermutationClass, Run
from bootperc.reading.result import WayOut, brief
from bootperc_tui.panes.bars import Timeline
from bootperc_tui.panes.canvas import Pane
from bootperc_tui.panes.matrix import MatrixPane
from bootperc_tui.panes.tree import TreePane
from bootperc_tui.screens.base import Subscreen, ThemedScreen
from bootperc_tui.screens.hints import hints
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.keys import KEYS
from bootperc_tui.screens.layout import Layout
from bootperc_tui.state.bookmark import Bookmark
from bootperc_tui.state.session import Options, Session

if TYPE_CHECKING:
    from bootperc.documents.proofs.result import Result
    from bootperc_tui.state.exports import Offer
    from bootperc_tui.state.lecture import Lecture

_WHILE_EDITING = {"confirm", "clear", "reduce", "cycles"}
_FRAME = 1 / 30


class Explorer(ThemedScreen[None]):
    AUTO_FOCUS: ClassVar[str | None] = "#matrix"
    BINDINGS: ClassVar[list[BindingType]] = [key.binding for key in KEYS.values()]

    def __init__(self, run: Run, options: Options) -> None:
        super().__init__(id="explorer")
        self.session = Session(run, options, ScreenHost(self))
        self.panes = Layout(self, self.session)
        self.ready = asyncio.Event()
        self.lecture: Lecture | None = None
        self._before_typing: Bookmark | None = None

    def compose(self) -> ComposeResult:
        self._clock = self.set_interval(_FRAME, self.session.player.tick, pause=True)
        self.session.loader.count()
        self.paint()
        self.panes.place()
        yield from self.panes.compose()

    def on_mount(self) -> None:
        self.ready.set()

    def on_unmount(self) -> None:
        self.session.stage.jobs.drop()

    def paint(self) -> None:
        self.panes.paint()
        for over in self.app.screen_stack:
            if isinstance(over, Subscreen):
                over.redraw()  # it shows the progress of an export
        self.panes.hints.show(hints(self.session, self.panes), self.palette)
        if self.session.player.is_moving:
            self._clock.resume()
        else:
            self._clock.pause()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not self.session.draft.is_open or action in _WHILE_EDITING

    def action_command(self, key: str) -> None:
        command = KEYS[key].command
        assert not isinstance(command, str)
        command(self.session)

    # Keys whose meaning depends on the pane

    async def action_confirm(self) -> None:
        session, panes = self.session, self.panes
        if session.draft.is_open:
            self._submit()
        elif session.builder.is_holding:
            session.builder.let_go()
        elif panes.active is panes.matrix:
            session.player.mutate_at_cursor()
        elif panes.active is panes.tree:
            session.inspector.fold()
        elif panes.active is panes.counts:
            await self.action_counts()
        else:
            await self.action_edit()

    def action_clear(self) -> None:
        session = self.session
        if session.draft.is_open:
            self.end_editing()
        elif session.stop_waiting():
            return
        elif self.panes.is_maximised and not (
            session.inspector.cursor or session.inspector.selected
        ):
            self.panes.maximise(False)
        else:
            session.clear()

    def action_move(self, down: int, across: int) -> None:
        stride = self.panes.matrix.stride
        if self.session.builder.is_holding:
            self.session.builder.carry(down * stride, across * stride)
        elif self.panes.active is self.panes.tree:
            self.session.inspector.walk(down, across)
        else:
            self.session.inspector.move_cursor(down * stride, across * stride)

    # The panes

    def action_pane(self, step: int) -> None:
        self.panes.turn(step)

    def action_show_pane(self, name: str) -> None:
        self.panes.activate(self.panes.named[name])

    def action_maximise(self) -> None:
        self.panes.maximise(not self.panes.is_maximised)

    def action_zoom(self, steps: int) -> None:
        self.panes.matrix.zoom(steps)

    def action_pan(self, down: int, across: int) -> None:
        self.panes.matrix.pan(down, across)

    def action_follow(self) -> None:
        follow = self.panes.matrix.follow = not self.panes.matrix.follow
        self.session.stage.say(
            "The view follows the last step." if follow else "The view stays put."
        )

    def on_resize(self) -> None:
        self.panes.place()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if isinstance(event.widget, Pane) and event.widget is self.focused:
            self.panes.activate(event.widget)

    def on_matrix_pane_cell_clicked(self, event: MatrixPane.CellClicked) -> None:
        if event.permutation is self.session.stage.run.permutation:
            self.session.pick(event.cell, mutate=event.exact)

    def on_matrix_pane_seed_dragged(self, event: MatrixPane.SeedDragged) -> None:
        if event.permutation in (None, self.session.stage.run.permutation):
            self.session.builder.drag(event.start, event.cell, is_new=bool(event.permutation))

    def on_tree_pane_meld_clicked(self, event: TreePane.MeldClicked) -> None:
        if event.meld.merging is self.session.stage.run.merging:
            self.session.inspector.select(event.meld)
            if event.twice:
                self.session.inspector.fold()

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        self.session.player.to_share(event.fraction)

    async def on_counts_pane_opened(self) -> None:
        await self.action_counts()

    async def on_summary_clicked(self) -> None:
        await self.action_edit()

    # The entry field

    async def begin_editing(self, text: str = "") -> None:
        self._before_typing = self.session.bookmark() if self.lecture else None
        await self.panes.entry.open(text)
        self.session.draft.open()
        self.set_focus(self.panes.entry.field)

    def end_editing(self, *, is_loaded: bool = False) -> None:
        self.session.draft.close()
        self.panes.entry.close()
        self.panes.activate(self.panes.matrix)
        if (old := self.lecture) and self._before_typing:
            # The typing began over an argument. The new π is for that, and the run stays.
            typed = self.session.stage.run.permutation if is_loaded else None
            self._before_typing.restore()
            self.lecture = self._before_typing = None
            self.app.call_later(self._open_paper, lambda lecture: lecture.go_on_from(old, typed))

    def _loaded(self) -> None:
        self.end_editing(is_loaded=True)

    async def action_edit(self) -> None:
        await self.begin_editing(" ".join(map(str, self.session.stage.run.permutation)))

    def action_reduce(self) -> None:
        if self.session.draft.is_open:
            self._submit(WayOut.REDUCE)
        else:
            self.session.stage.say(
                "Type distinct numbers with gaps, such as 2754; then `ctrl+r` reduces them."
            )

    def action_cycles(self) -> None:
        if self.session.draft.is_open:
            self._submit(WayOut.CYCLE)
        else:
            self.session.stage.say("Type a cycle, such as (1,3,2); then `ctrl+n` reads it as one.")

    def on_input_blurred(self) -> None:
        if self.session.draft.is_open and self.focused not in (None, self.panes.entry.field):
            self.end_editing()

    def on_input_changed(self, event: Input.Changed) -> None:
        field = self.panes.entry.field
        if self.session.draft.is_open and event.value == field.value:
            self.session.draft.check(field.text)

    def _submit(self, way_out: WayOut | None = None) -> None:
        text = self.panes.entry.field.text
        self.session.draft.submit(text, self._loaded, self.offer_choice, way_out)

    # Dialogs and pages, each imported when it is first opened

    def offer_choice(self, error: AmbiguityError) -> None:
        from bootperc_tui.screens.dialogs import Choose

        def chosen(choice: tuple[Permutation, str] | None) -> None:
            if choice:
                self.session.loader.load_permutation(*choice, then=self._loaded)

        options = {
            f"One-line notation: {brief(error.one_line)}": (
                error.one_line,
                "Read as one-line notation.",
            ),
            f"Cycles: {brief(error.cycles)}": (error.cycles, "Read as cycles."),
        }
        self.app.push_screen(Choose("Which did you mean?", error.fault, options), chosen)

    async def action_go(self) -> None:
        from bootperc_tui.screens.dialogs import Prompt

        player = self.session.player
        player.halt()
        question = "A step (12), a merge (m 12) or a share of the run (50%)."
        await self.app.push_screen(Prompt("Go to", question, player.route), player.travel)

    async def action_random(self) -> None:
        from bootperc_tui.screens.dialogs import MemberDialog

        dialog = MemberDialog(
            self.session.stage.run.permutation.n, self.session.loader.member_class
        )
        await self.app.push_screen(dialog, self._load_member)

    def _load_member(self, request: tuple[int, PermutationClass] | None) -> None:
        if request:
            self.session.loader.random_member(*request)

    async def action_counts(self, page: str = "Table") -> None:
        from bootperc_tui.screens.counts import CountsScreen
        from bootperc_tui.state.survey import Example

        def chosen(request: tuple[int, PermutationClass] | Example | None) -> None:
            if isinstance(request, Example):
                self.session.loader.example(*request)
            else:
                self._load_member(request)

        self.session.player.halt()
        run = self.session.stage.run
        await self.app.push_screen(CountsScreen(run.permutation, run.seed, page), chosen)

    def offer(self) -> "Offer":
        from bootperc_tui.state.exports import of_run

        session = self.session
        session.player.halt()
        return of_run(session.stage.run.copy(), session.player.kind, session.inspector.view)

    async def action_help(self) -> None:
        from bootperc_tui.screens.help import HelpScreen

        await self.app.push_screen(HelpScreen())

    async def action_index(self) -> None:
        from bootperc_tui.screens.index import Entry, IndexDialog

        async def chosen(entry: Entry | None) -> None:
            if entry:
                await self._open_paper(lambda lecture: lecture.open(entry.result, term=entry.term))

        self.session.player.halt()
        await self.app.push_screen(IndexDialog(), chosen)

    async def show_result(self, result: "Result", *, at_end: bool = False) -> None:
        await self._open_paper(lambda lecture: lecture.open(result, at_end=at_end))

    async def action_compare(self) -> None:
        from bootperc.documents.proofs.index import find

        await self.show_result(find("2.26")[0], at_end=True)

    async def action_tour(self) -> None:
        await self._open_paper(lambda lecture: lecture.start_tour())

    async def _open_paper(self, begin: "Callable[[Lecture], object]") -> None:
        from bootperc_tui.screens.paper import PaperScreen

        def closed(permutation: Permutation | None) -> None:
            self.lecture = None
            if permutation and permutation != own:
                self.session.loader.load_permutation(
                    permutation, "`backspace` goes back to your own."
                )

        self.session.player.halt()
        screen = PaperScreen(own := self.session.stage.run.permutation, begin)
        self.lecture = screen.lecture
        await self.app.push_screen(screen, closed)
