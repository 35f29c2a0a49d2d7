"""Turning a command's input and options into a run."""

import bootperc
from bootperc import Algorithm, Notation, Order, Run, read
from bootperc.limits import Progress, no_progress
from bootperc.reading.reader import is_trace


def open_run(
    text: str,
    notation: Notation,
    reduce: bool,
    algorithm: Algorithm | None,
    order: Order | None,
    seed: int,
    progress: Progress = no_progress,
) -> tuple[Run, tuple[str, ...]]:
    """A new run, or a saved one at step 0, with the reader's notes."""
    if is_trace(text):
        run = bootperc.load_trace(text, progress=progress)
        run.algorithm, run.order = algorithm or run.algorithm, order or run.order
        return run, ()
    reading = read(text, notation=notation, reduce=reduce)
    run = Run(reading.permutation, algorithm or Algorithm.LEFT, order or Order.GUIDED, seed)
    return run, reading.notes
