"""The one screen for all of the paper's arguments. It may close with a permutation to load."""

from collections.abc import Callable
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from bootperc import Permutation, limits
from bootperc.characters.lines import Line, Segment, centred, ink, keyed, wrapped
from bootperc.characters.page import screen_lines
from bootperc.documents.proofs.argument import Slide
from bootperc.documents.proofs.index import RESULTS
from bootperc.documents.proofs.scenes import name
from bootperc_tui.panes.bars import Item, Timeline
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.screens.base import Subscreen
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.index import Entry, IndexDialog
from bootperc_tui.state.exports import Offer, of_lecture
from bootperc_tui.state.lecture import Lecture

_WORD_LINES = 5
"""The key, the reason and the instance usually take so many."""
_KEYS = (
    ("right,space", "step(1)", "Next step"),
    ("left", "step(-1)", "Previous step"),
    ("home", "share(0)", "First step"),
    ("end", "share(1)", "Last step"),
    ("tab,pagedown", "skip(1)", "Skip to the next step"),
    ("shift+tab,pageup", "skip(-1)", "Back to the step before"),
    ("h,shift+left", "move(0, -1)", "Cursor left"),
    ("j,down", "move(1, 0)", "Cursor down"),
    ("k,up", "move(-1, 0)", "Cursor up"),
    ("l,shift+right", "move(0, 1)", "Cursor right"),
    ("right_square_bracket", "turn(1)", "Next result"),
    ("left_square_bracket", "turn(-1)", "Previous result"),
    ("plus,equals_sign", "resize(1)", "Larger n"),
    ("minus", "resize(-1)", "Smaller n"),
    ("g", "choose_size", "Choose n"),
    ("E", "example", "The example, or your own"),
    ("x", "another", "Another member"),
    ("enter", "take", "Explore this permutation"),
    ("W", "index", "The index"),
    ("T,t", "dismiss", "Back"),
)


class PaperScreen(Subscreen[Permutation]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding(*key, priority=True) for key in _KEYS]

    def __init__(self, own: Permutation, begin: Callable[[Lecture], object]) -> None:
        super().__init__()
        self.lecture, self._begin = Lecture(own, ScreenHost(self)), begin
        self._body, self._timeline = Ribbon(self._draw, "argument"), Timeline(id="timeline")

    def compose(self) -> ComposeResult:
        self._begin(self.lecture)
        yield self._body
        yield self._timeline
        yield self.hint_bar

    def on_unmount(self) -> None:
        self.lecture.jobs.drop()

    def hints(self) -> list[Item]:
        lecture, slide = self.lecture, self.lecture.slide
        argument = lecture.argument
        is_repeating = argument and argument.parts[argument.place(lecture.number)[0]].cases > 1
        swaps = not (lecture.is_example and lecture.is_own)
        is_explored = lecture.permutation == lecture.explored
        offers: list[tuple[object, Item]] = [
            (not lecture.objection, Item("← →", "step", "step(1)")),
            (lecture.objection, Item("enter", "the example", "take")),
            (lecture.is_tour, Item("]", "next stop", "turn(1)")),
            (slide and slide.at, Item("hjkl", "cursor", "move(0, 1)")),
            (slide and slide.member, Item("enter", "load it", "take")),
            (slide and slide.another, Item("x", "another", "another")),
            (lecture.result.counts, Item("+ -", "n", "resize(1)")),
            (slide and is_repeating, Item("tab", "skip", "skip(1)")),
            (True, Item("W", "index", "index")),
            (slide, Item("e", "export", "export")),
            (slide and swaps, Item("E", "yours" if lecture.is_example else "example", "example")),
            (slide and not (slide.member or is_explored), Item("enter", "explore it", "take")),
            (not lecture.is_tour, Item("[ ]", "result", "turn(1)")),
        ]
        return [item for applies, item in offers if applies]

    def paint(self) -> None:
        lecture = self.lecture
        stop = (
            f"Tour {RESULTS.index(lecture.result) + 1}/{len(RESULTS)} · " if lecture.is_tour else ""
        )
        self._body.retitle(stop + lecture.result.heading)
        self._body.repaint()
        whose = str(lecture.jobs) or f"{lecture.whose} {name(lecture.permutation)}"
        if argument := lecture.argument:
            at, case = argument.place(min(lecture.number, argument.length - 1))
            if (cases := argument.parts[at].cases) > 1:
                whose = f"case {case + 1:,}/{cases:,} · {whose}"
            self._timeline.show(at + 1, len(argument.parts), "steps", whose, self.palette)
        self._timeline.visible = argument is not None
        super().paint()

    def offer(self) -> Offer | None:
        return of_lecture(self.lecture)

    def _draw(self, width: int, height: int) -> list[Line]:
        lecture, palette, result = self.lecture, self.palette, self.lecture.result
        dull = result.dull(lecture.permutation) if lecture.slide and not lecture.number else ""
        page = result.page(lecture.slide or Slide(""), dull and f"{dull} *E* shows the example.")
        lines = screen_lines(page, palette, width, height, _WORD_LINES)
        if objection := lecture.objection:
            offer = f"`enter` shows it on the example {result.example}."
            texts = [Segment(objection, ink(palette.warning, bold=True))], keyed(offer, palette)
            lines += [Line()] * max((height - len(lines)) // 2 - 2, 1)
            lines += (centred(line, width) for text in texts for line in wrapped(text, width))
        return lines

    def action_step(self, step: int) -> None:
        self._go_on(self.lecture.step(step))

    def action_share(self, fraction: float) -> None:
        if argument := self.lecture.argument:
            at = min(int(fraction * len(argument.parts)), len(argument.parts) - 1)
            self.lecture.go(argument.length if fraction == 1 else argument.starts[at])

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        self.action_share(event.fraction)

    def action_skip(self, direction: int) -> None:
        self.action_step(self.lecture.skip(direction))

    def action_move(self, down: int, across: int) -> None:
        self.lecture.move_cursor(down, across)

    def action_turn(self, step: int) -> None:
        self._go_on(self.lecture.turn(step))

    def _go_on(self, goes_on: bool) -> None:
        if not goes_on:
            self.notify("That was the last stop. W opens any result on your own permutation.")
            self.dismiss()

    def action_resize(self, step: int) -> None:
        self.lecture.resize(self.lecture.permutation.n + step)

    async def action_choose_size(self) -> None:
        from bootperc_tui.screens.dialogs import size_prompt

        if self.lecture.result.counts:
            prompt = size_prompt(min(self.lecture.result.limit, limits.SAMPLES), "this view")
            await self.app.push_screen(prompt, lambda n: self.lecture.resize(n) if n else None)

    def action_example(self) -> None:
        self.lecture.swap_example()

    def action_another(self) -> None:
        self.lecture.draw_another()

    def action_take(self) -> None:
        lecture = self.lecture
        if lecture.objection:
            lecture.swap_example()
        else:
            self.dismiss((lecture.slide and lecture.slide.member) or lecture.permutation)

    async def action_index(self) -> None:
        def chosen(entry: Entry | None) -> None:
            if entry:
                self.lecture.open(entry.result, term=entry.term)

        await self.app.push_screen(IndexDialog(self.lecture.result, self.lecture.is_tour), chosen)
