"""The two lines near the foot of the explorer that say what has just happened.

They are put together from these parts, of which all but the first may be empty:

    headline      "step 3 · merge · 17/81 ones"
    explanation   what the last step did
    verdict       how percolation ends, once the run has finished
    witness       why a permutation is not full, once the run has finished
    remark        the explorer's answer to the last command
"""

from bootperc.characters.lines import Line, Segment, hint_line, ink, padded, plain, wrap_line
from bootperc.pages import wording
from bootperc.pages.palette import Palette
from bootperc.pages.scene import Scene
from bootperc_tui.panes.canvas import Canvas


class StatusPane(Canvas):
    """Shows the status in two lines, with the progress of any slow work at the lower right."""

    def show(self, scene: Scene, remark: str, progress: str) -> None:
        """Show the status of a scene. In the remark, a name in backticks is drawn as a key."""
        self._scene = scene
        self._remark = remark
        self._progress = progress
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        palette = self._scene.palette
        first, second = _status_lines(self._scene, hint_line(self._remark, palette), width)
        if self._progress:
            progress = Segment(f"  {self._progress}", ink(palette.accent))
            second = [*padded(second, width - len(progress.text)), progress]
        return [first, second]


def _status_lines(scene: Scene, remark: Line, width: int) -> tuple[Line, Line]:
    """Return the fullest wording that fits two lines. A remark takes the place of the witness.

    If the parts do not all fit, the witness or the explanation is left out. The last resort is
    the headline with just one other part.
    """
    frame = scene.frame
    palette = scene.palette
    headline = [Segment(wording.headline(frame), ink(bold=True))]
    explanation: Line = []
    verdict: Line = []
    witness: Line = []
    if frame.step or not frame.finished:
        explanation = [Segment(wording.explanation(frame))]
    if frame.finished:
        colour = palette.good if frame.permutation.is_full else palette.warning
        verdict = [Segment(wording.verdict(frame.permutation), ink(colour, bold=True))]
        if witness_text := wording.describe_witness(frame.permutation):
            witness = [Segment(witness_text)]
    footnote = remark or witness

    def join(*parts: Line) -> Line:
        return _join_with_dots(parts, palette)

    # From the best to the last resort, which is used even if it does not fit.
    layouts = [
        (join(headline, explanation, verdict), footnote),
        (join(headline, explanation), join(verdict, footnote)),
        _break_in_two(join(headline, explanation, verdict, remark), width),
        (join(headline, verdict), footnote),
        _break_in_two(join(headline, remark or verdict or explanation), width),
    ]
    for first, second in layouts:
        if _fits(first, width) and _fits(second, width):
            return first, second
    return layouts[-1]


def _join_with_dots(parts: tuple[Line, ...], palette: Palette) -> Line:
    """Return the parts that are not empty, with " · " between them."""
    line: Line = []
    for part in parts:
        if line and part:
            line.append(Segment(" · ", ink(palette.muted)))
        line += part
    return line


def _break_in_two(line: Line, width: int) -> tuple[Line, Line]:
    """Return as many words as fit the width, and all the rest, however long."""
    first, *later_lines = wrap_line(line, width)
    rest: Line = []
    for later_line in later_lines:
        rest += later_line
    return first, rest


def _fits(line: Line, width: int) -> bool:
    return len(plain(line).rstrip()) <= width
