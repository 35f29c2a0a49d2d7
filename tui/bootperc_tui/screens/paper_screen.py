"""The one screen for all the arguments."""

from collections.abc import Callable

from textual.app import ComposeResult

from bootperc import Merging
from bootperc.characters.lines import Line, Segment, centred, ink, keyed, wrapped
from bootperc.characters.page_lines import screen_lines
from bootperc.documents.proofs.argument import Slide
from bootperc.documents.proofs.index import RESULTS
from bootperc.documents.proofs.scenes import name
from bootperc_tui.panes.bars import Item, Timeline
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.screens.base import Subscreen
from bootperc_tui.screens.dialogs import Prompt
from bootperc_tui.screens.host import ScreenHost
from bootperc_tui.screens.keys import VIEW, bindings, hint
from bootperc_tui.state.export_offers import Offer, of_proof
from bootperc_tui.state.proof_viewer import ProofViewer

_WORD_LINES = 5
"""The key, the reason and the instance usually take so many."""


class PaperScreen(Subscreen):
    PLACE, BINDINGS = VIEW, bindings(VIEW)
    proof_viewer: ProofViewer

    def __init__(self, tree: Merging, begin: Callable[[ProofViewer], object]) -> None:
        super().__init__()
        self.proof_viewer, self._begin = ProofViewer(tree, ScreenHost(self)), begin
        self._body, self._timeline = Ribbon(self._draw, "argument"), Timeline(id="timeline")

    def compose(self) -> ComposeResult:
        self._clock = self.set_interval(
            1 / 30, lambda: self._go_on(self.proof_viewer.tick()), pause=True
        )
        self._begin(self.proof_viewer)
        yield self._body
        yield self._timeline
        yield self.hint_bar

    def on_unmount(self) -> None:
        self.proof_viewer.jobs.drop()

    def on_screen_suspend(self) -> None:
        self.proof_viewer.is_playing = False
        self.redraw()

    def hints(self) -> list[Item]:
        proof_viewer, slide = self.proof_viewer, self.proof_viewer.slide
        argument = proof_viewer.argument
        is_repeating = argument and argument.parts[argument.place(proof_viewer.number)[0]].cases > 1
        swaps = not (proof_viewer.is_example and proof_viewer.is_own)
        is_new = (slide and slide.member) or proof_viewer.permutation != proof_viewer.explored
        if proof_viewer.is_playing:
            return [hint("play", "pause"), hint("slower"), hint("faster")]
        offers: list[tuple[object, Item]] = [
            (not proof_viewer.objection, hint("undo forward", "step")),
            (proof_viewer.objection, hint("example", "the example")),
            (proof_viewer.is_tour, hint("pane", "next stop")),
            (slide and slide.at, hint("left down up right", "cursor")),
            (slide and slide.member, hint("open", "open it")),
            (slide and slide.another, hint("random", "another")),
            (proof_viewer.result.counts, hint("insert", "n+1")),
            (proof_viewer.result.counts, hint("delete", "n−1")),
            (slide, hint("play")),
            (slide and is_repeating, hint("skip")),
            (True, hint("index", "index")),
            (slide, hint("glossary")),
            (slide, hint("export")),
            (slide and swaps, hint("example", "yours" if proof_viewer.is_example else "")),
            (slide and is_new and not slide.member, hint("open", "open it")),
            (not proof_viewer.is_tour, hint("pane", "next result")),
        ]
        return [item for applies, item in offers if applies]

    def paint(self) -> None:
        proof_viewer = self.proof_viewer
        stop = (
            f"Tour {RESULTS.index(proof_viewer.result) + 1}/{len(RESULTS)} · "
            if proof_viewer.is_tour
            else ""
        )
        self._body.retitle(stop + proof_viewer.result.heading)
        self._body.repaint()
        whose = str(proof_viewer.jobs) or f"{proof_viewer.whose} {name(proof_viewer.permutation)}"
        if argument := proof_viewer.argument:
            at, case = argument.place(min(proof_viewer.number, argument.length - 1))
            if (cases := argument.parts[at].cases) > 1:
                whose = f"case {case + 1:,}/{cases:,} · {whose}"
            whose += proof_viewer.mode and f" · {proof_viewer.mode}"
            self._timeline.show(at + 1, len(argument.parts), "steps", whose, self.palette)
        self._timeline.visible = argument is not None
        (self._clock.resume if proof_viewer.is_playing else self._clock.pause)()
        super().paint()

    def offer(self) -> Offer | None:
        return of_proof(self.proof_viewer)

    def _draw(self, width: int, height: int) -> list[Line]:
        proof_viewer, palette, result = self.proof_viewer, self.palette, self.proof_viewer.result
        dull = (
            result.dull(proof_viewer.permutation)
            if proof_viewer.slide and not proof_viewer.number
            else ""
        )
        page = result.page(
            proof_viewer.slide or Slide(""), dull and f"{dull} *E* shows the example."
        )
        lines = screen_lines(page, palette, width, height, _WORD_LINES)
        if objection := proof_viewer.objection:
            offer = f"`E` shows it on the example {result.example}."
            texts = [Segment(objection, ink(palette.warning, bold=True))], keyed(offer, palette)
            lines += [Line()] * max((height - len(lines)) // 2 - 2, 1)
            lines += (centred(line, width) for text in texts for line in wrapped(text, width))
        return lines

    def action_sideways(self, step: int) -> None:
        self.proof_viewer.is_playing = False
        self._go_on(self.proof_viewer.step(step))

    def action_start(self) -> None:
        self._to_share(0)

    def action_end(self) -> None:
        self._to_share(1)

    def on_timeline_picked(self, event: Timeline.Picked) -> None:
        self._to_share(event.fraction)

    def _to_share(self, fraction: float) -> None:
        if argument := self.proof_viewer.argument:
            self.proof_viewer.is_playing = False
            at = min(int(fraction * len(argument.parts)), len(argument.parts) - 1)
            self.proof_viewer.go(argument.length if fraction == 1 else argument.starts[at])

    def action_skip(self, direction: int) -> None:
        self.action_sideways(self.proof_viewer.skip(direction))

    async def action_go(self) -> None:
        prompt = Prompt("Go to", "A step (3), or another size (n 12).", self.proof_viewer.route)
        await self.app.push_screen(prompt, lambda go: go() if go else None)

    def action_play(self) -> None:
        self.proof_viewer.toggle_play()

    def action_speed(self, doublings: int) -> None:
        self.proof_viewer.change_speed(doublings)

    def action_move(self, down: int, across: int) -> None:
        self.proof_viewer.move_cursor(down, across)

    def action_turn(self, step: int) -> None:
        self._go_on(self.proof_viewer.turn(step))

    def _go_on(self, goes_on: bool) -> None:
        if not goes_on:
            self.notify("That was the last stop. W opens any result on your own permutation.")
            self.dismiss()

    def action_resize(self, step: int) -> None:
        self.proof_viewer.resize(self.proof_viewer.permutation.n + step)

    def action_example(self) -> None:
        self.proof_viewer.swap_example()

    def action_random(self) -> None:
        self.proof_viewer.draw_another()

    def action_open(self) -> None:
        proof_viewer, loader = self.proof_viewer, self.explored.loader
        shown = (proof_viewer.slide and proof_viewer.slide.member) or proof_viewer.permutation
        self.to_explorer()
        if shown != proof_viewer.explored:
            loader.load_permutation(shown, "`backspace` goes back to your own.")
