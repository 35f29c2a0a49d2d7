"""The screen that steps through the argument for any one result of arXiv:2508.02030.

The user's manual calls this a "view", and the tour is the same screen going from result to result.
An argument has a few steps. A step has one slide for each of its cases, such as one for each merge.
The `ProofViewer` holds the result, the permutation and the present slide; this screen draws them
and passes on the keys.
"""

from collections.abc import Callable

from textual.app import ComposeResult

from bootperc import Merging
from bootperc.characters.lines import Line, Segment, centred, hint_line, ink, wrap_line
from bootperc.characters.page_lines import screen_lines
from bootperc.documents.course.parts import PARTS
from bootperc.documents.course.stops import part_of
from bootperc.documents.proofs.argument import Argument, Slide
from bootperc.documents.proofs.index import RESULTS
from bootperc.documents.proofs.phrases import name
from bootperc_tui.panes.bars import BarItem, Timeline
from bootperc_tui.panes.canvas import CallbackCanvas, blank_lines
from bootperc_tui.screens.base import TICK_SECONDS, Subscreen
from bootperc_tui.screens.dialogs import TextDialog
from bootperc_tui.screens.hints import CURSOR_LETTERS, LEFT_RIGHT, hint, hints_for, shared_hint
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.keys import VIEW, bindings
from bootperc_tui.state.export_offers import Offer, offer_for_proof
from bootperc_tui.state.proof_viewer import ProofViewer

_LINES_FOR_STATEMENT = 2
_LINES_FOR_TEXT = 7
"""The statement, and the legend with the words under the pictures, usually take so many lines.

They are always kept free, so that the pictures do not jump about from slide to slide.
"""


class PaperScreen(Subscreen):
    """Shows one slide of an argument, with a timeline of its steps."""

    PLACE = VIEW
    BINDINGS = bindings(VIEW)
    proof_viewer: ProofViewer

    def __init__(self, merging: Merging, set_up: Callable[[ProofViewer], object]) -> None:
        """`merging` is the explorer's. `set_up` tells the viewer which result to open."""
        super().__init__()
        self.proof_viewer = ProofViewer(merging, ScreenHost(self))
        self._set_up_viewer = set_up
        self._body = CallbackCanvas(self._draw_slide, id="argument")
        self._timeline = Timeline(id="timeline")

    def compose(self) -> ComposeResult:
        self._play_timer = self.set_interval(TICK_SECONDS, self._advance_play, pause=True)
        self._set_up_viewer(self.proof_viewer)
        yield self._body
        yield self._timeline
        yield self.hint_bar

    def on_unmount(self) -> None:
        self.proof_viewer.jobs.drop()

    def on_screen_suspend(self) -> None:
        """Stop playing when another screen or a dialog opens over this one."""
        self.proof_viewer.is_playing = False
        self.redraw()

    def export_offer(self) -> Offer | None:
        return offer_for_proof(self.proof_viewer)

    # Drawing

    def paint(self) -> None:
        viewer = self.proof_viewer
        title = viewer.result.heading
        if viewer.result.is_interlude:
            title = f"Tour · {title}"
        elif viewer.is_tour:
            result_number = RESULTS.index(viewer.result) + 1
            title = f"Tour {result_number}/{len(RESULTS)} · {title}"
        self._body.set_titles(title)
        self._body.repaint()

        if viewer.argument:
            self._paint_timeline(viewer.argument)
        self._timeline.visible = viewer.argument is not None

        if viewer.is_playing:
            self._play_timer.resume()
        else:
            self._play_timer.pause()
        super().paint()

    def _paint_timeline(self, argument: Argument) -> None:
        """Show the step, with a note such as "case 2/7 · your π 312645798 · playing"."""
        viewer = self.proof_viewer
        step_index, case_index = argument.place(min(viewer.slide_number, argument.length - 1))
        case_count = argument.steps[step_index].cases
        notes = []
        if case_count > 1:
            notes.append(f"case {case_index + 1:,}/{case_count:,}")
        if viewer.is_tour and (part := part_of(viewer.result)):
            notes.append(f"part {part.number}/{len(PARTS)}")
        if progress := viewer.jobs.progress_text:
            notes.append(progress)
        elif not viewer.result.is_interlude:
            notes.append(f"{viewer.permutation_label} {name(viewer.permutation)}")
        if viewer.play_caption:
            notes.append(viewer.play_caption)
        note = " · ".join(notes)
        self._timeline.show(step_index + 1, len(argument.steps), "steps", note, self.palette)

    def _draw_slide(self, width: int, height: int) -> list[Line]:
        viewer = self.proof_viewer
        # Without a slide, the page has only the result's statement.
        page = viewer.result.page(viewer.slide or Slide(""), self._note_if_trivial())
        lines = screen_lines(
            page, self.palette, width, height, _LINES_FOR_TEXT, _LINES_FOR_STATEMENT
        )
        if viewer.objection:
            # A little above the middle of the room that is left, after at least one blank line.
            lines += blank_lines(max((height - len(lines)) // 2 - 2, 1))
            lines += self._objection_lines(width)
        return lines

    def _note_if_trivial(self) -> str:
        """Return a note for the first slide if the permutation leaves little to see, or else ""."""
        viewer = self.proof_viewer
        if viewer.slide is None or viewer.slide_number != 0:
            return ""
        reason = viewer.result.why_trivial(viewer.permutation)
        return f"{reason} *E* shows the example." if reason else ""

    def _objection_lines(self, width: int) -> list[Line]:
        """Return the lines that say why the result cannot be shown on this permutation."""
        viewer = self.proof_viewer
        objection = [Segment(viewer.objection, ink(self.palette.warning, bold=True))]
        advice = hint_line(f"`E` shows it on the example {viewer.result.example}.", self.palette)
        lines = wrap_line(objection, width) + wrap_line(advice, width)
        return [centred(line, width) for line in lines]

    # The footer

    def hints(self) -> list[BarItem]:
        viewer = self.proof_viewer
        if viewer.is_playing:
            return [hint("play", "pause"), *hints_for("slower", "faster")]

        # `hint` takes the id of a key in keys.py, and the label that it has on this screen.
        if viewer.objection:
            hints = [hint("example", "the example")]
        else:
            hints = [shared_hint(LEFT_RIGHT, "answer" if viewer.asks_a_question else "step")]
        if viewer.result.is_exercises:
            hints.append(hint("random", "another"))
        if viewer.is_tour:
            hints.append(hint("pane", "next stop"))
        if viewer.slide:
            hints += _hints_special_to(viewer.slide)
        if viewer.result.is_counting:
            hints += [hint("insert", "n+1"), hint("delete", "n−1")]
        if viewer.slide:
            hints += self._hints_for_any_slide(viewer.slide)
        else:
            hints.append(hint("index", "index"))
        if not viewer.is_tour:
            hints.append(hint("pane", "next result"))
        return hints

    def _hints_for_any_slide(self, slide: Slide) -> list[BarItem]:
        viewer = self.proof_viewer
        hints = [hint("play")]
        if self._step_has_several_cases():
            hints.append(hint("skip"))
        hints += [hint("index", "index"), *hints_for("glossary", "export")]

        if viewer.result.is_interlude:
            return hints
        # The user's own permutation may happen to be the example, and then there is no other.
        if not viewer.is_example:
            hints.append(hint("example"))
        elif not viewer.is_own:
            hints.append(hint("example", "yours"))
        # A slide with a member has this hint already, from `_hints_special_to`.
        if not slide.member and viewer.permutation != viewer.explorer_permutation:
            hints.append(hint("open", "open it"))
        return hints

    def _step_has_several_cases(self) -> bool:
        argument = self.proof_viewer.argument
        if argument is None:
            return False
        step_index, _ = argument.place(self.proof_viewer.slide_number)
        return argument.steps[step_index].cases > 1

    # Moving through the argument

    def action_sideways(self, slides: int) -> None:
        """Go on by so many slides, or back if the number is negative."""
        self.proof_viewer.is_playing = False
        if not self.proof_viewer.step(slides):
            self._end_tour()

    def action_skip(self, direction: int) -> None:
        """Go to the nearest slide ahead (1) or behind (-1) that is the first case of a step."""
        self.action_sideways(self.proof_viewer.skip_distance(direction))

    def action_switch_part(self, direction: int) -> None:
        """Go to the next result (1) or the previous one (-1)."""
        if not self.proof_viewer.turn_result(direction):
            self._end_tour()

    def _advance_play(self) -> None:
        if not self.proof_viewer.tick():
            self._end_tour()

    def _end_tour(self) -> None:
        """Close the screen. The viewer's moves ask for this by returning False."""
        self.notify("That was the last stop. W opens any result on your own permutation.")
        self.dismiss()

    def action_go_to_start(self) -> None:
        self._go_to_fraction(0)

    def action_go_to_end(self) -> None:
        self._go_to_fraction(1)

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        self._go_to_fraction(event.fraction)

    def _go_to_fraction(self, fraction: float) -> None:
        """Go to the step that lies so far along the timeline. 1 means the very last slide."""
        viewer = self.proof_viewer
        argument = viewer.argument
        if argument is None:
            return
        viewer.is_playing = False
        if fraction == 1:
            viewer.go_to_slide(argument.length - 1)
        else:
            step_count = len(argument.steps)
            step_index = min(int(fraction * step_count), step_count - 1)
            viewer.go_to_slide(argument.starts[step_index])

    async def action_go_to(self) -> None:
        """Ask for a step or a size. The dialog answers with a function that goes there."""

        def go_there(go: Callable[[], None] | None) -> None:
            if go:
                go()

        question = "A step (3), or another size (n 12)."
        await self.app.push_screen(
            TextDialog("Go to", question, self.proof_viewer.read_destination), go_there
        )

    def action_toggle_play(self) -> None:
        self.proof_viewer.toggle_play()

    def action_change_speed(self, doublings: int) -> None:
        self.proof_viewer.change_speed(doublings)

    def action_move(self, down: int, across: int) -> None:
        self.proof_viewer.move_cursor(down, across)

    # Changing the permutation

    def action_change_size(self, step: int) -> None:
        self.proof_viewer.resize(self.proof_viewer.permutation.n + step)

    def action_swap_example(self) -> None:
        self.proof_viewer.swap_example()

    def action_random(self) -> None:
        self.proof_viewer.draw_another()

    def action_open_in_explorer(self) -> None:
        """Load the permutation that the slide counts, or else the one that the view is about."""
        viewer = self.proof_viewer
        loader = self.explorer_session.loader
        permutation = viewer.permutation
        if viewer.slide and viewer.slide.member:
            permutation = viewer.slide.member
        elif not viewer.check_has_permutation():
            return
        self.return_to_explorer()
        if permutation != viewer.explorer_permutation:
            loader.load_permutation(permutation, "`backspace` goes back to your own.")


def _hints_special_to(slide: Slide) -> list[BarItem]:
    """Return the hints for what only some slides have: a cursor, or a member of a class."""
    hints = []
    if slide.with_cursor_at:
        hints.append(shared_hint(CURSOR_LETTERS, "cursor"))
    if slide.member:
        hints.append(hint("open", "open it"))
    if slide.another:
        hints.append(hint("random", "another"))
    return hints
