"""The explorer's main screen, which turns keys and clicks into commands on the session.

Textual finds most of these methods by name. An `action_...` method is the command of a key in
`keys`. An `on_...` method handles an event, or a message from a pane: `MatrixPane.CellClicked`
goes to `on_matrix_pane_cell_clicked`. The widgets themselves are in `pane_layout`.
"""

import asyncio
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from textual import events
from textual.app import ComposeResult
from textual.widgets import Input

from bootperc import AmbiguityError, Permutation, PermutationClass, Run
from bootperc.reading.result import WayOut, abbreviated_permutation
from bootperc_tui.panes.bars import Timeline
from bootperc_tui.panes.canvas import Pane
from bootperc_tui.panes.matrix_pane import MatrixPane
from bootperc_tui.panes.tree_pane import TreePane
from bootperc_tui.screens.base import TICK_SECONDS, BaseScreen, Subscreen
from bootperc_tui.screens.explorer_hints import explorer_hints
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.keys import EXPLORER, KEYS, bindings
from bootperc_tui.screens.navigation import Navigator
from bootperc_tui.screens.pane_layout import PaneLayout
from bootperc_tui.state.bookmark import Bookmark
from bootperc_tui.state.session import Options, Session

if TYPE_CHECKING:
    from bootperc_tui.state.export_offers import Offer
    from bootperc_tui.state.proof_viewer import ProofViewer

_ACTIONS_WHILE_EDITING = {"confirm", "back", "load_reduced", "load_as_cycles", "load_as_bracketed"}
"""The screen's actions that still run while the text field is open."""


class _InterruptedView(NamedTuple):
    """A view of the paper that was closed so that the user could type a permutation for it."""

    viewer: "ProofViewer"
    explorer_state: Bookmark
    """The explorer as it was before the typing. It is restored when the view reopens."""


class ExplorerScreen(BaseScreen):
    """The screen with the matrix and the tree. It is always at the bottom of the app's stack."""

    AUTO_FOCUS: ClassVar[str | None] = "#matrix"
    PLACE = EXPLORER
    BINDINGS = bindings(EXPLORER)

    def __init__(self, run: Run, options: Options) -> None:
        super().__init__(id="explorer")
        self.session = Session(run, options, ScreenHost(self))
        self.panes = PaneLayout(self, self.session)
        self.navigator = Navigator(self.app, self.session)
        self.ready_for_keys = asyncio.Event()
        self._interrupted_view: _InterruptedView | None = None

    def compose(self) -> ComposeResult:
        self._play_timer = self.set_interval(TICK_SECONDS, self.session.player.tick, pause=True)
        self.session.loader.update_counts()
        # Each pane must have its scene before Textual first draws it.
        self.paint()
        self.panes.arrange()
        yield from self.panes.compose()

    def on_mount(self) -> None:
        self.ready_for_keys.set()

    def on_unmount(self) -> None:
        self.session.current.jobs.drop()

    def paint(self) -> None:
        self.panes.paint()
        for screen in self.app.screen_stack:
            if isinstance(screen, Subscreen):
                screen.redraw()  # Its footer shows the progress of this session's export.
        self.panes.hint_bar.show(explorer_hints(self.session, self.panes), self.palette)
        if self.session.player.is_moving:
            self._play_timer.resume()
        else:
            self._play_timer.pause()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Tell Textual whether an action may run now."""
        if self.session.draft.is_open:
            return action in _ACTIONS_WHILE_EDITING
        return True

    # Keys that go straight to the session

    def action_session_command(self, key_id: str) -> None:
        """Run a key whose command, in the key table, is a function of the session."""
        command = KEYS[key_id].command
        assert not isinstance(command, str)
        command(self.session)

    def action_sideways(self, direction: int) -> None:
        """Handle `→` (1) or `←` (-1)."""
        self.session.move_sideways(direction)

    def action_go_to_start(self) -> None:
        self.session.player.to_start()

    def action_go_to_end(self) -> None:
        self.session.player.to_end()

    def action_toggle_play(self) -> None:
        self.session.player.toggle_play()

    def action_change_speed(self, doublings: int) -> None:
        self.session.player.change_speed(doublings)

    def action_change_size(self, step: int) -> None:
        """Add an entry at the cursor (1), or delete one (-1)."""
        if step > 0:
            self.session.builder.insert()
        else:
            self.session.builder.delete()

    def action_explain(self) -> None:
        self.session.inspector.toggle_cause()

    # Keys whose meaning depends on what the user is doing

    async def action_confirm(self) -> None:
        """Handle `enter`: finish what is under way, or else act in the active pane."""
        session = self.session
        panes = self.panes
        if session.draft.is_open:
            self._load_typed_text()
        elif session.builder.is_holding:
            session.builder.let_go()
        elif session.chooser.is_choosing:
            session.chooser.confirm()
        elif panes.active is panes.matrix:
            session.player.mutate_at_cursor()
        elif panes.active is panes.tree:
            session.inspector.fold()
        elif panes.active is panes.counts:
            await self.navigator.toggle_counts()
        else:
            await self.run_action("app.edit")

    def action_back(self) -> None:
        """Handle `esc`: back out of typing, slow work, a selection or a maximised pane, in turn."""
        session = self.session
        if session.draft.is_open:
            self._end_editing()
            return
        has_stopped_work = session.stop_waiting()
        if has_stopped_work:
            return
        inspector = session.inspector
        selection = inspector.cursor or inspector.selected or inspector.pair
        if self.panes.is_maximised and not selection:
            self.panes.set_maximised(False)
        else:
            session.clear()

    def action_move(self, down: int, across: int) -> None:
        """Handle a cursor key. One of `down` and `across` is 1 or -1, and the other is 0."""
        session = self.session
        stride = self.panes.matrix.cursor_stride
        if session.builder.is_holding:
            session.builder.carry(down * stride, across * stride)
        elif session.chooser.is_choosing:
            session.chooser.move(down + across)  # Down and right both mean the next pair.
        elif self.panes.active is self.panes.tree:
            session.inspector.walk(down, across)
        else:
            session.inspector.move_cursor(down * stride, across * stride)

    # Arranging the panes

    def action_switch_part(self, step: int) -> None:
        """Go to the next pane (1) or the previous one (-1)."""
        self.panes.activate_neighbour(step)

    def action_show_pane(self, name: str) -> None:
        """Handle a click on a tab."""
        self.panes.activate(self.panes.by_name[name])

    def action_toggle_maximised(self) -> None:
        self.panes.set_maximised(not self.panes.is_maximised)

    def action_zoom(self, steps: int) -> None:
        self.panes.matrix.zoom(steps)

    def action_pan(self, down: int, across: int) -> None:
        self.panes.matrix.pan(down, across)

    def action_toggle_follow(self) -> None:
        matrix = self.panes.matrix
        matrix.follows_steps = not matrix.follows_steps
        if matrix.follows_steps:
            self.session.current.say("The view follows the last step.")
        else:
            self.session.current.say("The view stays put.")

    def on_resize(self) -> None:
        self.panes.arrange()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        """Activate a pane that a click has focused, unless the focus has moved on since."""
        if isinstance(event.widget, Pane) and event.widget is self.focused:
            self.panes.activate(event.widget)

    # The mouse. While a message waits in its queue, a key may replace the permutation or the
    # merging that the message is about. The message is then ignored.

    def on_matrix_pane_cell_clicked(self, event: MatrixPane.CellClicked) -> None:
        if event.permutation is self.session.current.run.permutation:
            self.session.click_cell(event.cell, exact=event.is_exact, merges=event.is_right_click)

    def on_matrix_pane_seed_dragged(self, event: MatrixPane.SeedDragged) -> None:
        is_new_drag = event.permutation is not None
        if is_new_drag and event.permutation != self.session.current.run.permutation:
            return
        self.session.builder.drag(event.start, event.cell, is_new=is_new_drag)

    def on_tree_pane_meld_clicked(self, event: TreePane.MeldClicked) -> None:
        if event.meld.merging is self.session.current.run.merging:
            self.session.inspector.select(event.meld)
            if event.is_double_click:
                self.session.inspector.fold()

    def on_tree_pane_gap_clicked(self, event: TreePane.GapClicked) -> None:
        if event.merging is self.session.current.run.merging:
            self.session.chooser.merge(event.gap)

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        self.session.player.to_share(event.fraction)

    async def on_counts_pane_clicked(self) -> None:
        await self.navigator.toggle_counts()

    async def on_permutation_summary_clicked(self) -> None:
        await self.run_action("app.edit")

    # Typing a permutation

    async def begin_editing(self, text: str, for_viewer: "ProofViewer | None") -> None:
        """Close every other screen, and open the text field with a text in it.

        If the typing began in a view of the paper, `for_viewer` is that view's state. The view
        then reopens with what was typed, and the explorer's own run stays as it is.
        """
        while self.app.screen is not self:
            await self.app.pop_screen()
        if for_viewer:
            self._interrupted_view = _InterruptedView(for_viewer, self.session.bookmark())
        else:
            self._interrupted_view = None
        await self.panes.entry.open_field(text)
        self.session.draft.open()
        self.set_focus(self.panes.entry.field)

    def _end_editing(self, *, was_loaded: bool = False) -> None:
        """Close the text field. `was_loaded` says that its text has become the current run."""
        self.session.draft.close()
        self.panes.entry.close_field()
        self.panes.activate(self.panes.matrix)
        interrupted = self._interrupted_view
        if interrupted:
            self._interrupted_view = None
            self._reopen_view(interrupted, was_loaded)

    def _end_editing_after_load(self) -> None:
        self._end_editing(was_loaded=True)

    def _reopen_view(self, interrupted: _InterruptedView, was_loaded: bool) -> None:
        """Hand what was typed, if anything, to the view, and put the explorer back as it was."""
        typed_merging = self.session.current.run.merging if was_loaded else None
        interrupted.explorer_state.restore()

        def resume(viewer: "ProofViewer") -> None:
            if typed_merging is None:
                viewer.reopen_unchanged(interrupted.viewer)
            else:
                viewer.reopen_on_typed(interrupted.viewer, typed_merging)

        self.app.call_later(self.navigator.open_view, resume)

    def on_input_changed(self, event: Input.Changed) -> None:
        """Check the text as it is typed, skipping any version that is out of date already."""
        field = self.panes.entry.field
        if self.session.draft.is_open and event.value == field.value:
            self.session.draft.check(field.text)

    def on_input_blurred(self) -> None:
        """Give up editing if another widget has taken the focus."""
        is_focus_elsewhere = self.focused is not None and self.focused is not self.panes.entry.field
        if self.session.draft.is_open and is_focus_elsewhere:
            self._end_editing()

    def action_load_reduced(self) -> None:
        if self.session.draft.is_open:
            self._load_typed_text(WayOut.REDUCE)
        else:
            advice = "Type distinct numbers with gaps, such as 2754; then `ctrl+r` reduces them."
            self.session.current.say(advice)

    def action_load_as_cycles(self) -> None:
        if self.session.draft.is_open:
            self._load_typed_text(WayOut.CYCLE)
        else:
            advice = "Type a cycle, such as (1,3,2); then `ctrl+n` reads it as one."
            self.session.current.say(advice)

    def action_load_as_bracketed(self) -> None:
        if self.session.draft.is_open:
            self._load_typed_text(as_bracketed=True)
        else:
            advice = "Type a bracketing, such as (1 (2 3)); `ctrl+t` keeps its tree."
            self.session.current.say(advice)

    def _load_typed_text(
        self, way_out: WayOut | None = None, *, as_bracketed: bool = False
    ) -> None:
        """Load the text in the field, which stays open if the text is refused.

        `way_out` asks for the text to be reduced or read as cycles. With `as_bracketed`, its
        brackets give the order of the merges.
        """
        self.session.draft.submit(
            self.panes.entry.field.text,
            self._end_editing_after_load,
            self.ask_which_notation,
            way_out,
            as_bracketed,
        )

    # Dialogs. Each is imported when it is first opened, to keep the start quick.

    def ask_which_notation(self, error: AmbiguityError) -> None:
        """Ask whether an ambiguous text is one-line notation or cycles, and load the answer."""
        from bootperc_tui.screens.dialogs import ChoiceDialog

        def load(choice: tuple[Permutation, str] | None) -> None:
            if choice:
                permutation, remark = choice
                self.session.loader.load_permutation(
                    permutation, remark, then=self._end_editing_after_load
                )

        as_one_line = (error.one_line, "Read as one-line notation.")
        as_cycles = (error.cycles, "Read as cycles.")
        choices = {
            f"One-line notation: {abbreviated_permutation(error.one_line)}": as_one_line,
            f"Cycles: {abbreviated_permutation(error.cycles)}": as_cycles,
        }
        self.app.push_screen(ChoiceDialog("Which did you mean?", error.fault, choices), load)

    async def action_go_to(self) -> None:
        from bootperc_tui.screens.dialogs import TextDialog

        player = self.session.player
        player.pause()
        question = "A step (12), merge (m 12), round (r 12) or share (50%)."
        await self.app.push_screen(TextDialog("Go to", question, player.route_to), player.travel)

    async def action_random(self) -> None:
        """Ask for a class and a size, and load a random member."""
        from bootperc_tui.screens.dialogs import RandomMemberDialog

        loader = self.session.loader

        def load(request: tuple[int, PermutationClass] | None) -> None:
            if request:
                n, kind = request
                loader.load_random_member(n, kind)

        dialog = RandomMemberDialog(self.session.current.run.permutation.n, loader.member_class)
        await self.app.push_screen(dialog, load)

    def export_offer(self) -> "Offer":
        """Pause, and offer a copy of the run, which later keys cannot change during the export."""
        from bootperc_tui.state.export_offers import offer_for_run

        session = self.session
        session.player.pause()
        return offer_for_run(
            session.current.run.copy(), session.player.step_kind, session.inspector.view
        )
