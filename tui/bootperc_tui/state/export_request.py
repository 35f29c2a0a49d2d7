"""What the export dialog asks for."""

from dataclasses import dataclass
from enum import Enum
from pathlib import Path

import bootperc
from bootperc import FigureContent, FigureOverlay, FigureStyle, Run, StepKind, saving
from bootperc.figures.scene import View
from bootperc.limits import Progress, portion
from bootperc_tui import formats
from bootperc_tui.formats import Format

OVERLAYS = {
    View.ROUND: FigureOverlay.ROUND,
    View.LEAST_STEPS: FigureOverlay.LEAST_STEPS,
    View.KINGS: FigureOverlay.KINGS,
}


class Scope(Enum):
    TAKEN, WHOLE, FRAME = range(3)


class Product(Enum):
    TRACE, FIGURE, SLIDES = range(3)


@dataclass(frozen=True)
class ExportRequest:
    run: Run
    kind: StepKind
    scope: Scope
    path: Path
    product: Product = Product.TRACE
    show: FigureContent = FigureContent.MATRIX
    style: FigureStyle = FigureStyle.COLOUR
    view: View = View.TILES

    def check(self) -> None:
        if self.product is Product.FIGURE:
            self._figure().check(self.path)
            return
        format = formats.format_of(self.path)
        if self.product is Product.SLIDES:
            formats.check_slides(format)
        if self.scope is Scope.WHOLE:
            formats.check_whole_run(self.run, self.kind, format)
        else:
            formats.check_steps(self.run, format, last_only=self.scope is Scope.FRAME)

    def carry_out(self, progress: Progress) -> str:
        """Write the file, and say where. `progress` is told 1 just before the file is replaced."""
        wrote = f"Wrote {saving.shown(self.path)}."
        if self.product is Product.FIGURE:
            (figure := self._figure()).save(self.path, progress=progress)
            return " ".join([wrote, *figure.check(self.path)])
        format, run, last_only = formats.format_of(self.path), self.run, self.scope is Scope.FRAME
        if self.scope is Scope.WHOLE:
            run = formats.whole_run(run, self.kind, format, portion(progress, 0, 0.1))
        slides, written = self.product is Product.SLIDES, portion(progress, 0.1, 0.99)
        pieces = formats.render(run, format, last_only=last_only, slides=slides, progress=written)
        saving.save(self.path, pieces, progress)
        notes = formats.notes(run.permutation.n, format)
        if last_only and format is Format.JSON:
            notes.append("JSON holds every step up to this frame.")
        return " ".join([wrote, *notes])

    def _figure(self) -> "bootperc.Figure":
        last, is_whole = self.run.position, self.scope is Scope.WHOLE
        first = last if self.scope is Scope.FRAME else 0
        return bootperc.figure(
            self.run,
            frames=None if is_whole else range(first, last + 1),
            step=self.kind if is_whole else None,
            show=self.show,
            style=self.style,
            overlay=None if self.show is FigureContent.TREE else OVERLAYS.get(self.view),
        )
