"""What the export dialog asks for."""

from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from bootperc import Run, StepKind, saving
from bootperc.limits import Progress
from bootperc_tui import formats
from bootperc_tui.formats import Format


class Scope(Enum):
    TAKEN, WHOLE, FRAME = range(3)


@dataclass(frozen=True)
class ExportRequest:
    run: Run
    kind: StepKind
    scope: Scope
    path: Path

    def check(self) -> None:
        format = formats.format_of(self.path)
        if self.scope is Scope.WHOLE:
            formats.check_whole_run(self.run, self.kind, format)
        else:
            formats.check_steps(self.run, format, last_only=self.scope is Scope.FRAME)

    def carry_out(self, progress: Progress) -> str:
        """Write the file, and say where."""
        format, run, last_only = formats.format_of(self.path), self.run, self.scope is Scope.FRAME
        if self.scope is Scope.WHOLE:
            run = formats.whole_run(run, self.kind, format, progress)
        saving.save(self.path, formats.render(run, format, last_only=last_only, progress=progress))
        aside = " JSON holds every step up to this frame." * (last_only and format is Format.JSON)
        return f"Wrote {saving.shown(self.path)}.{aside}"
