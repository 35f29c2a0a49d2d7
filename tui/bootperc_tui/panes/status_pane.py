"""The status line, and under it a remark or the progress of slow work."""

from bootperc.characters.lines import Line, Segment, ink, keyed, padded, plain, wrapped
from bootperc.pages import wording
from bootperc.pages.scene import Scene
from bootperc_tui.panes.canvas import Canvas


class Status(Canvas):
    def show(self, scene: Scene, remark: str, busy: str) -> None:
        """In the remark, `x` is a key."""
        self._state = scene, remark, busy
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        scene, remark, busy = self._state
        first, second = _lines(scene, keyed(remark, scene.palette), width)
        if busy:
            progress = Segment(f"  {busy}", ink(scene.palette.accent))
            second = [*padded(second, width - len(progress.text)), progress]
        return [first, second]


def _lines(scene: Scene, remark: Line, width: int) -> tuple[Line, Line]:
    """The fullest wording that fits two lines. The explanation is the first thing to go."""
    frame, palette = scene.frame, scene.palette
    head = [Segment(wording.headline(frame), ink(bold=True))]
    explanation = [Segment(wording.explanation(frame))] if frame.step or not frame.finished else []
    verdict: Line = []
    why: Line = []
    if frame.finished:
        colour = palette.good if frame.permutation.is_full else palette.warning
        verdict = [Segment(wording.verdict(frame.permutation), ink(colour, bold=True))]
        why = [Segment(text) for text in [wording.witness(frame.permutation)] if text]

    def dotted(*parts: Line) -> Line:
        dot = Segment(" · ", ink(palette.muted))
        return [segment for part in parts if part for segment in (dot, *part)][1:]

    def folded(line: Line) -> tuple[Line, Line]:
        first, *rest = wrapped(line, width)
        return first, [segment for part in rest for segment in part]

    choices = [
        (dotted(head, explanation, verdict), remark or why),
        (dotted(head, explanation), dotted(verdict, remark or why)),
        folded(dotted(head, explanation, verdict, remark)),
        (dotted(head, verdict), remark or why),
        folded(dotted(head, remark or verdict or explanation)),
    ]
    fitting = (pair for pair in choices if all(len(plain(line).rstrip()) <= width for line in pair))
    return next(fitting, choices[-1])
