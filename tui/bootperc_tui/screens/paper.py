"""The one screen for all of the paper's arguments. It may close with a permutation to load."""

from collections.abc import Callable
from typing import ClassVar

from rich.segment import Segment
from rich.style import Style
from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from bootperc import Permutation, limits
from bootperc.proofs.index import TOUR, Result
from bootperc.proofs.stills import name
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import Line, centred, keyed, plain, wrapped
from bootperc_tui.drawing.slides import slide_lines
from bootperc_tui.panes.bars import Item, Timeline
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.screens.base import Page
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.state.lecture import Lecture

_SENTENCE_LINES = 3
_KEYS = (
    ("right,space", "step(1)", "Next step"),
    ("left", "step(-1)", "Previous step"),
    ("home", "share(0)", "First step"),
    ("end", "share(1)", "Last step"),
    ("tab,pagedown", "skip(1)", "Next part"),
    ("shift+tab,pageup", "skip(-1)", "Previous part"),
    ("h,shift+left", "move(0, -1)", "Cursor left"),
    ("j,down", "move(1, 0)", "Cursor down"),
    ("k,up", "move(-1, 0)", "Cursor up"),
    ("l,shift+right", "move(0, 1)", "Cursor right"),
    ("right_square_bracket", "turn(1)", "Next result"),
    ("left_square_bracket", "turn(-1)", "Previous result"),
    ("plus,equals_sign", "resize(1)", "Larger n"),
    ("minus", "resize(-1)", "Smaller n"),
    ("g", "choose_size", "Choose n"),
    ("e", "example", "The example, or your own"),
    ("x", "another", "Another member"),
    ("enter", "take", "Explore this permutation"),
    ("W", "index", "The index"),
    ("T,t", "dismiss", "Back"),
)


class PaperScreen(Page[Permutation]):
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
        has_parts = lecture.argument is not None and len(lecture.argument.starts) > 1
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
            (True, Item("W", "index", "index")),
            (slide and swaps, Item("e", "yours" if lecture.is_example else "example", "example")),
            (slide and has_parts, Item("tab", "skip", "skip(1)")),
            (slide and not (slide.member or is_explored), Item("enter", "explore it", "take")),
            (not lecture.is_tour, Item("[ ]", "result", "turn(1)")),
        ]
        return [item for applies, item in offers if applies]

    def paint(self) -> None:
        lecture = self.lecture
        stop = "" if lecture.stop is None else f"Tour {lecture.stop + 1}/{len(TOUR)} · "
        self._body.retitle(stop + lecture.result.heading)
        self._body.repaint()
        last = lecture.argument.length - 1 if lecture.argument else 0
        whose = f"{'your π' if lecture.is_own else 'the example'} {name(lecture.permutation)}"
        self._timeline.show(
            min(lecture.number, last), last, "steps", str(lecture.jobs) or whose, self.palette
        )
        super().paint()

    def _draw(self, width: int, height: int) -> list[Line]:
        lecture, palette = self.lecture, self.palette
        top = _prose(lecture.result.statement, ink(palette.muted), width)
        if objection := lecture.objection:
            offer = f"`enter` shows it on the example {lecture.result.example}."
            texts = [Segment(objection, ink(palette.warning, bold=True))], keyed(offer, palette)
            lines = [centred(line, width) for text in texts for line in wrapped(text, width)]
            return [*top, *[list[Segment]()] * ((height - len(top) - len(lines)) // 2), *lines]
        if (slide := lecture.slide) is None:
            return top
        said = _prose(slide.sentence, ink(bold=True), width)
        gap: list[Line] = [[]] * (height > 26)
        said += [[]] * (_SENTENCE_LINES - len(gap) - len(said))
        room = max(height - len(top) - len(said) - 2 * len(gap), 1)
        return [*top, *gap, *slide_lines(slide, palette, width, room), *gap, *said]

    def action_step(self, step: int) -> None:
        lecture = self.lecture
        is_last = lecture.argument and lecture.number + step >= lecture.argument.length
        if is_last and lecture.is_tour:
            self.action_turn(1)
        else:
            lecture.go(lecture.number + step)

    def action_share(self, fraction: float) -> None:
        if argument := self.lecture.argument:
            self.lecture.go(round(fraction * (argument.length - 1)))

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        self.action_share(event.fraction)

    def action_skip(self, direction: int) -> None:
        self.lecture.skip(direction)

    def action_move(self, down: int, across: int) -> None:
        self.lecture.move_cursor(down, across)

    def action_turn(self, step: int) -> None:
        if not self.lecture.turn(step):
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
        from bootperc_tui.screens.index import IndexDialog

        def chosen(result: Result | None) -> None:
            if result:
                self.lecture.open(result)

        await self.app.push_screen(IndexDialog(self.lecture.result, self.lecture.is_tour), chosen)


def _prose(text: str, style: Style, width: int) -> list[Line]:
    """Wrapped, but never at an equals sign."""
    lines = wrapped([Segment(text.replace(" = ", "\xa0=\xa0"))], width)
    return [[Segment(plain(line).replace("\xa0", " "), style)] for line in lines]
