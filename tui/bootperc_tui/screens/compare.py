"""The trees of left, right and sweep merging, side by side."""

from dataclasses import replace
from functools import partial
from typing import ClassVar

from rich.segment import Segment
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.widgets import Static

from bootperc.figures import wording
from bootperc.figures.marks import judged_child
from bootperc.figures.scene import Scene
from bootperc_tui.drawing.brackets import bracket_lines
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import Line, centred, wrapped
from bootperc_tui.drawing.tree import BREACH, tree_picture
from bootperc_tui.panes.bars import Item
from bootperc_tui.panes.canvas import Ribbon
from bootperc_tui.screens.base import Page
from bootperc_tui.state.comparison import Finished

_LEMMA = (
    "Lemma 2.24: under left merging no right child has its parent's kind of bracket, and under "
    "right merging no left child has. Sweep is tried against the first claim."
)


class CompareScreen(Page[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("t", "dismiss", "Back", priority=True),
        Binding("right,space", "breach(1)", "Next breach", priority=True),
        Binding("left", "breach(-1)", "Previous breach", priority=True),
    ]

    def __init__(self, trees: list[Finished], tour_stop: int | None) -> None:
        super().__init__(tour_stop)
        self._trees, self._breach = trees, 0

    def compose(self) -> ComposeResult:
        name = wording.short_permutation(self._trees[0].frame.permutation)
        yield Static(f"π = {name}. {_LEMMA}", id="lemma", markup=False)
        with Horizontal(id="trees"):
            for tree in self._trees:
                algorithm = tree.frame.merging.algorithm
                ribbon = Ribbon(partial(self._draw, tree), algorithm.value)
                ribbon.retitle(algorithm.capitalize())
                yield ribbon
        yield from self.footer()

    def hints(self) -> list[Item]:
        folded = self._trees[0].frame.permutation.n > 9
        return [Item("← →", "bring another breach into view", "breach(1)")] * folded

    def redraw(self) -> None:
        super().redraw()
        for ribbon in self.query(Ribbon):
            ribbon.repaint()

    def action_breach(self, step: int) -> None:
        self._breach += step
        self.redraw()

    def _draw(self, tree: Finished, width: int, height: int) -> list[Line]:
        palette, breaches = self.palette, tree.breaches
        focus = breaches[(-1 - self._breach) % len(breaches)] if breaches else None
        scene = Scene(tree.frame, palette, centre=focus)
        side = judged_child(tree.frame.merging.algorithm)
        if breaches:
            count = wording.plural(len(breaches), f"{side} child is", f"{side} children are")
            verdict = Segment(
                f"{BREACH} {count} of the parent's kind", ink(palette.warning, bold=True)
            )
        else:
            verdict = Segment(
                f"✓ the lemma holds for {side} children", ink(palette.good, bold=True)
            )
        top = bracket_lines(scene, width, 2)
        bottom = [centred(line, width) for line in wrapped([verdict], width)]
        merging = tree.frame.merging
        if 2 * merging.total + 14 <= height and len(tree.frame.bracketing) <= width:
            # There is room to show how the algorithm got there.
            stages = (
                Scene(replace(tree.frame, merges=done), palette)
                for done in range(merging.total + 1)
            )
            top = [[], *(bracket_lines(stage, width, 1)[0] for stage in stages)]
            bottom.append([])
        room = max(height - len(top) - len(bottom), 1)
        return [*top, *tree_picture(scene, width, room, breaches=True).lines, *bottom]
