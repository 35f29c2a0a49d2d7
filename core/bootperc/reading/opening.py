"""A text as a run: a saved trace, or a permutation at its start."""

from collections.abc import Callable
from typing import NamedTuple

from bootperc.choices import Algorithm, Notation, Order
from bootperc.errors import BootpercError
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation
from bootperc.reading.reader import read, trace_in
from bootperc.run import Run, following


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


def bracketed(text: str, algorithm: Algorithm | str = "left") -> Run:
    """Return a run at its start that follows the tree in a text.

    The text may be a bracketing, also in LaTeX; a tree in Newick or as nested lists; or a sum or an
    inflation. The algorithm makes any merges that the text leaves open.

    >>> run = bracketed("4 [(2 3) 1]")
    >>> run.advance("merge"), run.bracketing
    (3, '[4 [(2 3) 1]]')
    >>> bracketed("1 ⊕ ((1 ⊖ 1) ⊕ 1)").merging.bracketing()
    '(1 ([3 2] 4))'
    """
    if not isinstance(text, str):
        raise BootpercError('Give the bracketing as text, such as "[4 [(2 3) 1]]".')
    return open_run(text, Setup(Algorithm(algorithm)), as_bracketed=True).run


def open_run(
    text: str,
    setup: Setup,
    *,
    notation: Notation = Notation.AUTO,
    reduce: bool = False,
    as_bracketed: bool = False,
    algorithm: Algorithm | None = None,
    order: Order | None = None,
    vet: Callable[[Run], object] | None = None,
    progress: Progress = no_progress,
) -> Opened:
    """The run at step 0. `algorithm` and `order` overrule both the setup and a saved trace.

    Before a trace is replayed, `vet` gets a run of its size and length, and may refuse it.
    """
    setup = Setup(algorithm or setup.algorithm, order or setup.order, setup.seed)
    if as_bracketed:
        from bootperc.reading.written_tree import read_bracketing

        if notation is Notation.CYCLES or trace_in(text):
            other = "cycles" if notation is Notation.CYCLES else "a trace, which has its own merges"
            raise BootpercError(f"Only a bracketing can be taken as written, not {other}.")
        reading, gaps = read_bracketing(text, setup.algorithm, reduce)
        return Opened(following(reading.permutation, gaps, *setup), reading.notes, was_saved=False)
    if found := trace_in(text):
        from bootperc.replaying.stretches import stand_in
        from bootperc.trace import SavedTrace

        saved = SavedTrace(found)
        if vet:
            blank = stand_in(saved.start, saved.length)
            blank.algorithm, blank.order = algorithm or blank.algorithm, order or blank.order
            vet(blank)
        run = saved.replayed(progress)
        run.algorithm, run.order = algorithm or run.algorithm, order or run.order
        return Opened(run, (), was_saved=True)
    reading = read(text, notation=notation, reduce=reduce)
    progress(0.25)
    return Opened(setup.run(reading.permutation), reading.notes, was_saved=False)
