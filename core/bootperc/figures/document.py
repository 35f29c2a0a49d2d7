"""What a pictured trace says, whatever its format."""

from collections.abc import Iterator
from dataclasses import dataclass

from bootperc.configuration import WITNESS
from bootperc.figures import wording
from bootperc.figures.cell_styles import LEGEND
from bootperc.figures.colours import Palette
from bootperc.figures.scene import Scene
from bootperc.frame import Frame
from bootperc.limits import Progress
from bootperc.run import Run

TITLE = "Bootstrap percolation"
SOURCE = "Definitions: arXiv:2508.02030"


@dataclass(frozen=True)
class Document:
    """The steps that a run has taken, or its last frame alone."""

    run: Run
    last_only: bool
    progress: Progress

    @property
    def length(self) -> int:
        return 1 if self.last_only else self.run.position + 1

    @property
    def has_witness(self) -> bool:
        return self.run.finished and not self.run.permutation.is_full

    def heading(self) -> list[str]:
        run = self.run
        return [
            f"π = {run.permutation}",
            f"algorithm {run.algorithm} · order {run.order} · seed {run.seed}",
        ]

    def scenes(self, palette: Palette) -> Iterator[Scene]:
        frames: Iterator[Frame] = iter([self.run.frame()]) if self.last_only else self.run.frames()
        for done, frame in enumerate(frames):
            self.progress(done / self.length)
            yield Scene(frame, palette)

    def last_scene(self, palette: Palette) -> Scene:
        return Scene(self.run.frame(), palette)

    def tree_title(self) -> str:
        run = self.run
        what = "Tree" if run.permutation.is_full else "Forest"
        return f"{what} after {run.merges} of {wording.plural(run.merging.total, 'merge')}"

    def ending(self) -> list[tuple[str, str]]:
        """The closing facts, each with its name."""
        permutation = self.run.permutation
        facts = [("Verdict", wording.verdict(permutation))]
        if not permutation.is_full:
            facts.append(("Witness", wording.witness(permutation)))
            facts.append(("Condensed", str(permutation.condensed)))
        kind = "indecomposable" if permutation.is_indecomposable else "decomposable"
        return [*facts, ("Components", f"{''.join(wording.component_texts(permutation))} · {kind}")]

    def legend(self) -> list[tuple[str, str]]:
        """Each mark of the matrices with its meaning."""
        marks = list(LEGEND.items())
        return [*marks, (WITNESS, "witness")] if self.has_witness else marks
