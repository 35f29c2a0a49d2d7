"""The main screen. It maps keys and messages to the session's commands, and paints."""

import asyncio
from typing import TYPE_CHECKING, ClassVar

from textual import events
from textual.app import ComposeResult
from textual.widgets import Input

from bootperc import AmbiguityError, Permutation, PermutationClass, Run
from bootperc.reading.result import WayOut, brief
from bootperc_tui.panes.bars import Timeline
from bootperc_tui.panes.canvas import Pane
from bootperc_tui.panes.matrix_pane import MatrixPane
from bootperc_tui.panes.tree_pane import TreePane
from bootperc_tui.screens.base import Subscreen, ThemedScreen
from bootperc_tui.screens.hints import hints
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.keys import EXPLORER, KEYS, bindings
from bootperc_tui.screens.navigation import Pages
from bootperc_tui.screens.pane_layout import Layout
from bootperc_tui.state.bookmark import Bookmark
from bootperc_tui.state.session import Options, Session

if TYPE_CHECKING:
    from bootperc_tui.state.export_offers import Offer
    from bootperc_tui.state.proof_viewer import ProofViewer

_WHILE_EDITING = {"confirm", "back", "reduce", "cycles", "written"}
_FRAME = 1 / 30


class Explorer(ThemedScreen):
    AUTO_FOCUS: ClassVar[str | None] = "#matrix"
    PLACE, BINDINGS = EXPLORER, bindings(EXPLORER)

    def __init__(self, run: Run, options: Options) -> None:
        super().__init__(id="explorer")
        self.session = Session(run, options, ScreenHost(self))
        self.panes = Layout(self, self.session)
        self.ready = asyncio.Event()
        self.pages = Pages(self.app, self.session)
        self._typed_over: tuple[ProofViewer, Bookmark] | None = None

    def compose(self) -> ComposeResult:
        self._clock = self.set_interval(_FRAME, self.session.player.tick, pause=True)
        self.session.loader.count()
        self.paint()
        self.panes.place()
        yield from self.panes.compose()

    def on_mount(self) -> None:
        self.ready.set()

    def on_unmount(self) -> None:
        self.session.current.jobs.drop()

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

    def action_sideways(self, direction: int) -> None:
        self.session.sideways(direction)

    def action_start(self) -> None:
        self.session.player.to_start()

    def action_end(self) -> None:
        self.session.player.to_end()

    def action_play(self) -> None:
        self.session.player.toggle_play()

    def action_speed(self, doublings: int) -> None:
        self.session.player.change_speed(doublings)

    def action_resize(self, step: int) -> None:
        (self.session.builder.insert if step > 0 else self.session.builder.delete)()

    def action_why(self) -> None:
        self.session.inspector.toggle_cause()

    # Keys that act where the cursor is

    async def action_confirm(self) -> None:
        session, panes = self.session, self.panes
        if session.draft.is_open:
            self._submit()
        elif session.builder.is_holding:
            session.builder.let_go()
        elif session.chooser.is_choosing:
            session.chooser.confirm()
        elif panes.active is panes.matrix:
            session.player.mutate_at_cursor()
        elif panes.active is panes.tree:
            session.inspector.fold()
        elif panes.active is panes.counts:
            await self.pages.counts()
        else:
            await self.run_action("app.edit")

    def action_back(self) -> None:
        session = self.session
        if session.draft.is_open:
            self.end_editing()
        elif session.stop_waiting():
            return
        elif self.panes.is_maximised and not (
            session.inspector.cursor or session.inspector.selected or session.inspector.pair
        ):
            self.panes.maximise(False)
        else:
            session.clear()

    def action_move(self, down: int, across: int) -> None:
        stride = self.panes.matrix.stride
        if self.session.builder.is_holding:
            self.session.builder.carry(down * stride, across * stride)
        elif self.session.chooser.is_choosing:
            self.session.chooser.move(down + across)
        elif self.panes.active is self.panes.tree:
            self.session.inspector.walk(down, across)
        else:
            self.session.inspector.move_cursor(down * stride, across * stride)

    # The panes

    def action_turn(self, step: int) -> None:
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
        self.session.current.say(
            "The view follows the last step." if follow else "The view stays put."
        )

    def on_resize(self) -> None:
        self.panes.place()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if isinstance(event.widget, Pane) and event.widget is self.focused:
            self.panes.activate(event.widget)

    def on_matrix_pane_cell_clicked(self, event: MatrixPane.CellClicked) -> None:
        if event.permutation is self.session.current.run.permutation:
            self.session.pick(event.cell, exact=event.exact, merges=event.merges)

    def on_matrix_pane_seed_dragged(self, event: MatrixPane.SeedDragged) -> None:
        if event.permutation in (None, self.session.current.run.permutation):
            self.session.builder.drag(event.start, event.cell, is_new=bool(event.permutation))

    def on_tree_pane_meld_clicked(self, event: TreePane.MeldClicked) -> None:
        if event.meld.merging is self.session.current.run.merging:
            self.session.inspector.select(event.meld)
            if event.twice:
                self.session.inspector.fold()

    def on_tree_pane_gap_clicked(self, event: TreePane.GapClicked) -> None:
        if event.merging is self.session.current.run.merging:
            self.session.chooser.merge(event.gap)

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        self.session.player.to_share(event.fraction)

    async def on_counts_pane_opened(self) -> None:
        await self.pages.counts()

    async def on_summary_clicked(self) -> None:
        await self.run_action("app.edit")

    # The entry field

    async def begin_editing(self, text: str, over: "ProofViewer | None") -> None:
        """Typing that begins `over` a view is for that view, and the run stays as it is."""
        while self.app.screen is not self:
            await self.app.pop_screen()
        self._typed_over = (over, self.session.bookmark()) if over else None
        await self.panes.entry.open(text)
        self.session.draft.open()
        self.set_focus(self.panes.entry.field)

    def end_editing(self, *, is_loaded: bool = False) -> None:
        self.session.draft.close()
        self.panes.entry.close()
        self.panes.activate(self.panes.matrix)
        if self._typed_over:
            (old, before), self._typed_over = self._typed_over, None
            typed = self.session.current.run.merging if is_loaded else None
            before.restore()
            self.app.call_later(
                self.pages.view, lambda proof_viewer: proof_viewer.go_on_from(old, typed)
            )

    def _loaded(self) -> None:
        self.end_editing(is_loaded=True)

    def action_reduce(self) -> None:
        if self.session.draft.is_open:
            self._submit(WayOut.REDUCE)
        else:
            self.session.current.say(
                "Type distinct numbers with gaps, such as 2754; then `ctrl+r` reduces them."
            )

    def action_cycles(self) -> None:
        if self.session.draft.is_open:
            self._submit(WayOut.CYCLE)
        else:
            self.session.current.say(
                "Type a cycle, such as (1,3,2); then `ctrl+n` reads it as one."
            )

    def action_written(self) -> None:
        if self.session.draft.is_open:
            self._submit(as_bracketed=True)
        else:
            self.session.current.say(
                "Type a bracketing, such as (1 (2 3)); `ctrl+t` keeps its tree."
            )

    def on_input_blurred(self) -> None:
        if self.session.draft.is_open and self.focused not in (None, self.panes.entry.field):
            self.end_editing()

    def on_input_changed(self, event: Input.Changed) -> None:
        field = self.panes.entry.field
        if self.session.draft.is_open and event.value == field.value:
            self.session.draft.check(field.text)

    def _submit(self, way_out: WayOut | None = None, *, as_bracketed: bool = False) -> None:
        text = self.panes.entry.field.text
        self.session.draft.submit(text, self._loaded, self.offer_choice, way_out, as_bracketed)

    # Dialogs, each imported when it is first opened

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
        player.pause()
        question = "A step (12), merge (m 12), round (r 12) or share (50%)."
        await self.app.push_screen(Prompt("Go to", question, player.route), player.travel)

    async def action_random(self) -> None:
        from bootperc_tui.screens.dialogs import MemberDialog

        dialog = MemberDialog(
            self.session.current.run.permutation.n, self.session.loader.member_class
        )
        await self.app.push_screen(dialog, self._load_member)

    def _load_member(self, request: tuple[int, PermutationClass] | None) -> None:
        if request:
            self.session.loader.random_member(*request)

    def offer(self) -> "Offer":
        from bootperc_tui.state.export_offers import of_run

        session = self.session
        session.player.pause()
        return of_run(session.current.run.copy(), session.player.kind, session.inspector.view)
