"""A text as a run: a saved trace, or a permutation at its start."""

from typing import NamedTuple

from bootperc.choices import Algorithm, Notation, Order
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation
from bootperc.reading.reader import is_trace, read
from bootperc.run import Run


class Setup(NamedTuple):
    """How a new run starts. A saved trace brings its own."""

    algorithm: Algorithm = Algorithm.LEFT
    order: Order = Order.GUIDED
    seed: int = 0

    def run(self, permutation: Permutation) -> Run:
        return Run(permutation, *self)


class Opened(NamedTuple):
    run: Run
    notes: tuple[str, ...]
    was_saved: bool


def open_run(
    text: str,
    setup: Setup,
    *,
    notation: Notation = Notation.AUTO,
    reduce: bool = False,
    algorithm: Algorithm | None = None,
    order: Order | None = None,
    progress: Progress = no_progress,
) -> Opened:
    """The run at step 0. `algorithm` and `order` overrule both the setup and a saved trace."""
    if is_trace(text):
        from bootperc.trace import load_trace

        run = load_trace(text, progress=progress)
        run.algorithm, run.order = algorithm or run.algorithm, order or run.order
        return Opened(run, (), was_saved=True)
    reading = read(text, notation=notation, reduce=reduce)
    progress(0.25)
    setup = Setup(algorithm or setup.algorithm, order or setup.order, setup.seed)
    return Opened(setup.run(reading.permutation), reading.notes, was_saved=False)
