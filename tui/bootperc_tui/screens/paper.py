"""The one screen for all the arguments."""

from collections.abc import Callable

from textual.app import ComposeResult

from bootperc import Merging
from bootperc.characters.lines import Line, Segment, centred, ink, keyed, wrapped
from bootperc.characters.page import screen_lines
from bootperc.documents.proofs.argument import Slide
from bootperc.documents.proofs.index import RESULTS
from bootperc.documents.proofs.scenes import name
from bootperc_tui.panes.bars import Item, Timeline
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.screens.base import Subscreen
from bootperc_tui.screens.dialogs import Prompt
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.keys import VIEW, bindings, hint
from bootperc_tui.state.exports import Offer, of_lecture
from bootperc_tui.state.lecture import Lecture

_WORD_LINES = 5
"""The key, the reason and the instance usually take so many."""


class PaperScreen(Subscreen):
    PLACE, BINDINGS = VIEW, bindings(VIEW)
    lecture: Lecture

    def __init__(self, tree: Merging, begin: Callable[[Lecture], object]) -> None:
        super().__init__()
        self.lecture, self._begin = Lecture(tree, ScreenHost(self)), begin
        self._body, self._timeline = Ribbon(self._draw, "argument"), Timeline(id="timeline")

    def compose(self) -> ComposeResult:
        self._clock = self.set_interval(
            1 / 30, lambda: self._go_on(self.lecture.tick()), pause=True
        )
        self._begin(self.lecture)
        yield self._body
        yield self._timeline
        yield self.hint_bar

    def on_unmount(self) -> None:
        self.lecture.jobs.drop()

    def on_screen_suspend(self) -> None:
        self.lecture.is_playing = False
        self.redraw()

    def hints(self) -> list[Item]:
        lecture, slide = self.lecture, self.lecture.slide
        argument = lecture.argument
        is_repeating = argument and argument.parts[argument.place(lecture.number)[0]].cases > 1
        swaps = not (lecture.is_example and lecture.is_own)
        is_new = (slide and slide.member) or lecture.permutation != lecture.explored
        if lecture.is_playing:
            return [hint("play", "pause"), hint("slower"), hint("faster")]
        offers: list[tuple[object, Item]] = [
            (not lecture.objection, hint("undo forward", "step")),
            (lecture.objection, hint("example", "the example")),
            (lecture.is_tour, hint("pane", "next stop")),
            (slide and slide.at, hint("left down up right", "cursor")),
            (slide and slide.member, hint("open", "open it")),
            (slide and slide.another, hint("random", "another")),
            (lecture.result.counts, hint("insert", "n+1")),
            (lecture.result.counts, hint("delete", "n−1")),
            (slide, hint("play")),
            (slide and is_repeating, hint("skip")),
            (True, hint("index", "index")),
            (slide, hint("glossary")),
            (slide, hint("export")),
            (slide and swaps, hint("example", "yours" if lecture.is_example else "")),
            (slide and is_new and not slide.member, hint("open", "open it")),
            (not lecture.is_tour, hint("pane", "next result")),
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
            whose += lecture.mode and f" · {lecture.mode}"
            self._timeline.show(at + 1, len(argument.parts), "steps", whose, self.palette)
        self._timeline.visible = argument is not None
        (self._clock.resume if lecture.is_playing else self._clock.pause)()
        super().paint()

    def offer(self) -> Offer | None:
        return of_lecture(self.lecture)

    def _draw(self, width: int, height: int) -> list[Line]:
        lecture, palette, result = self.lecture, self.palette, self.lecture.result
        dull = result.dull(lecture.permutation) if lecture.slide and not lecture.number else ""
        page = result.page(lecture.slide or Slide(""), dull and f"{dull} *E* shows the example.")
        lines = screen_lines(page, palette, width, height, _WORD_LINES)
        if objection := lecture.objection:
            offer = f"`E` shows it on the example {result.example}."
            texts = [Segment(objection, ink(palette.warning, bold=True))], keyed(offer, palette)
            lines += [Line()] * max((height - len(lines)) // 2 - 2, 1)
            lines += (centred(line, width) for text in texts for line in wrapped(text, width))
        return lines

    def action_sideways(self, step: int) -> None:
        self.lecture.is_playing = False
        self._go_on(self.lecture.step(step))

    def action_start(self) -> None:
        self._to_share(0)

    def action_end(self) -> None:
        self._to_share(1)

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        self._to_share(event.fraction)

    def _to_share(self, fraction: float) -> None:
        if argument := self.lecture.argument:
            self.lecture.is_playing = False
            at = min(int(fraction * len(argument.parts)), len(argument.parts) - 1)
            self.lecture.go(argument.length if fraction == 1 else argument.starts[at])

    def action_skip(self, direction: int) -> None:
        self.action_sideways(self.lecture.skip(direction))

    async def action_go(self) -> None:
        prompt = Prompt("Go to", "A step (3), or another size (n 12).", self.lecture.route)
        await self.app.push_screen(prompt, lambda go: go() if go else None)

    def action_play(self) -> None:
        self.lecture.toggle_play()

    def action_speed(self, doublings: int) -> None:
        self.lecture.change_speed(doublings)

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

    def action_example(self) -> None:
        self.lecture.swap_example()

    def action_random(self) -> None:
        self.lecture.draw_another()

    def action_open(self) -> None:
        lecture, loader = self.lecture, self.explored.loader
        shown = (lecture.slide and lecture.slide.member) or lecture.permutation
        self.to_explorer()
        if shown != lecture.explored:
            loader.load_permutation(shown, "`backspace` goes back to your own.")
