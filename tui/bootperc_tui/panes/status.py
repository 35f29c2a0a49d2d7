"""The status line, and under it a remark or the progress of slow work."""

from rich.segment import Segment

from bootperc_tui import wording
from bootperc_tui.drawing.sheet import Line, keyed, padded, plain, wrapped
from bootperc_tui.palette import ink
from bootperc_tui.panes.canvas import Canvas
from bootperc_tui.scene import Scene


class Status(Canvas):
    def show(self, scene: Scene, remark: str, busy: str) -> None:
        """In the remark, `x` is a key."""
        self._state = scene, remark, busy
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        scene, remark, busy = self._state
        frame, palette = scene.frame, scene.palette
        dot = Segment(" · ", ink(palette.muted))
        status = [Segment(wording.headline(frame), ink(bold=True))]
        if frame.step or not frame.finished:
            status += dot, Segment(wording.explanation(frame))
        verdict: Line = []
        if frame.finished:
            colour = palette.good if frame.permutation.is_full else palette.warning
            verdict = [Segment(wording.verdict(frame.permutation), ink(colour, bold=True))]
            if len(plain(status + verdict)) + 3 <= width:
                status, verdict = [*status, dot, *verdict], []
            if not remark and (witness := wording.witness(frame.permutation)):
                remark = witness if verdict else witness.capitalize() + "."
        below = keyed(remark, palette)
        if verdict and (
            not below or len(plain(verdict + below)) + 3 <= width or not self._state[1]
        ):
            below = [*verdict, dot, *below] if below else verdict
        first, *rest = wrapped(status, width)
        if not below:
            below = rest[0] if rest else []
        elif len(plain(below)) > width and self._state[1]:
            # A long remark was asked for, so it takes the place of the step's explanation.
            first, below, *_ = wrapped([status[0], dot, *below], width)
        elif rest:
            first = [*padded(status, width - 1), Segment("…")]
        if busy:
            below = [
                *padded(below, width - len(busy) - 2),
                Segment(f"  {busy}", ink(palette.accent)),
            ]
        return [first, below]
