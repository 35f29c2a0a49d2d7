"""The finished trees of all three algorithms."""

from dataclasses import dataclass

from bootperc import Algorithm, Frame, Meld, Run
from bootperc.figures.marks import is_breach
from bootperc.limits import Progress
from bootperc_tui.state.stage import prepare


@dataclass(frozen=True)
class Finished:
    """One algorithm's last frame."""

    frame: Frame
    breaches: list[Meld]


def comparison(run: Run, progress: Progress) -> list[Finished]:
    """Finishes the run that it is given."""
    run.percolate()
    trees = []
    for done, algorithm in enumerate(Algorithm):
        progress(done / len(Algorithm))
        run.algorithm = algorithm
        melds = map(prepare(run.merging).meld, range(1, run.merging.total + 1))
        trees.append(Finished(run.frame(), list(filter(is_breach, melds))))
    return trees
