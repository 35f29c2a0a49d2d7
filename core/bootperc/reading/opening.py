"""Makes a run from a text, which may hold a permutation, a tree to follow, or a saved trace.

The commands and the explorer call `open_run`. The public `bracketed` calls it for a tree.
"""

from collections.abc import Callable
from typing import NamedTuple

from bootperc.choices import Algorithm, Notation, Order
from bootperc.errors import BootpercError
from bootperc.limits import Progress, no_progress
from bootperc.permutation import Permutation
from bootperc.reading.reader import find_trace_json, read
from bootperc.run import Run, run_with_written_merges

# Roughly the share of the work that is done when the text has been read, but no run is made yet.
_PROGRESS_AFTER_READING = 0.25


class RunOptions(NamedTuple):
    """The options with which a new run starts. A saved trace has its own."""

    algorithm: Algorithm = Algorithm.LEFT
    order: Order = Order.GUIDED
    seed: int = 0
    """The seed of the random numbers."""

    def run(self, permutation: Permutation) -> Run:
        """Return a new run of the permutation with these options."""
        return Run(permutation, self.algorithm, self.order, self.seed)


class OpenedRun(NamedTuple):
    """A run that was made from a text."""

    run: Run
    notes: tuple[str, ...]
    """The reader's notes on how the text was understood."""
    was_saved: bool
    """Whether the text was a saved trace."""


def bracketed(text: str, algorithm: Algorithm | str = "left") -> Run:
    """Return a `Run`, at its start, whose merges are those that a text writes out.

    A permutation can often be merged in several ways, each of which is a tree. `parse` keeps only a
    text's permutation, and an algorithm then picks the tree. This function keeps the tree as well.

    >>> run = bracketed("4 [(2 3) 1]")
    >>> run.advance("merge"), run.bracketing
    (3, '[4 [(2 3) 1]]')

    The text may be written in any of these ways:

    - A bracketing, also in LaTeX. A rising merge is round and a falling one square: (1 ([3 2] 4)).
    - Newick or nested lists, with commas and one kind of bracket for all merges: (1,((3,2),4));
    - Direct and skew sums: 1 ⊕ ((1 ⊖ 1) ⊕ 1).
    - An inflation, in which each block merges first, and then the blocks merge: 12[1, 213].

    >>> bracketed("1 ⊕ ((1 ⊖ 1) ⊕ 1)").merging.bracketing()
    '(1 ([3 2] 4))'

    `algorithm` is "left", "right" or "sweep" (see `Algorithm`). It makes any merges that the text
    leaves open.

    >>> bracketed("1 ⊕ 1 ⊕ 1", "right").merging.bracketing()
    '(1 (2 3))'

    Raises:
        PermutationError: The text is not a permutation, or a pair of brackets is not a merge of two
            tiles, or is round where it should be square or the other way about.
        LimitError: The text is longer, or nests its sums deeper, than `bootperc.limits` allows.
        BootpercError: `text` is a saved trace or is not a string, or `algorithm` is unknown.
    """
    if not isinstance(text, str):
        raise BootpercError('Give the bracketing as text, such as "[4 [(2 3) 1]]".')
    return open_run(text, RunOptions(Algorithm(algorithm)), as_bracketed=True).run


def open_run(
    text: str,
    defaults: RunOptions,
    *,
    notation: Notation = Notation.AUTO,
    reduce: bool = False,
    as_bracketed: bool = False,
    algorithm: Algorithm | None = None,
    order: Order | None = None,
    check_early: Callable[[Run], object] | None = None,
    progress: Progress = no_progress,
) -> OpenedRun:
    """Return the run that a text describes, at step 0.

    Args:
        defaults: The options for a new run. A saved trace ignores them.
        notation, reduce: As for `read`.
        as_bracketed: Whether the run follows the tree in the text, as for `bracketed`.
        algorithm, order: If given, they overrule both the defaults and a saved trace.
        check_early: A check that may raise to refuse a saved trace before the slow work of
            replaying it. It is given a placeholder: a run of the same permutation with as many
            steps.
        progress: It is told what share of the work is done.
    """
    options = RunOptions(algorithm or defaults.algorithm, order or defaults.order, defaults.seed)
    if as_bracketed:
        return _open_written_tree(text, options, notation, reduce)
    if trace := find_trace_json(text):
        return _open_trace(trace, algorithm, order, check_early, progress)
    reading = read(text, notation=notation, reduce=reduce)
    progress(_PROGRESS_AFTER_READING)
    return OpenedRun(options.run(reading.permutation), reading.notes, was_saved=False)


def _open_written_tree(
    text: str, options: RunOptions, notation: Notation, reduce: bool
) -> OpenedRun:
    from bootperc.reading.written_tree import read_bracketing

    if notation is Notation.CYCLES:
        raise BootpercError("Only a bracketing can be taken as written, not cycles.")
    if find_trace_json(text):
        raise BootpercError(
            "Only a bracketing can be taken as written, not a trace, which has its own merges."
        )
    reading, gaps = read_bracketing(text, options.algorithm, reduce)
    run = run_with_written_merges(
        reading.permutation, gaps, options.algorithm, options.order, options.seed
    )
    return OpenedRun(run, reading.notes, was_saved=False)


def _open_trace(
    trace: str,
    algorithm: Algorithm | None,
    order: Order | None,
    check_early: Callable[[Run], object] | None,
    progress: Progress,
) -> OpenedRun:
    from bootperc.replaying.placeholder import placeholder_run
    from bootperc.replaying.saved_trace import SavedTrace

    saved = SavedTrace(trace)
    if check_early:
        placeholder = placeholder_run(saved.start, saved.length)
        _overrule_options(placeholder, algorithm, order)
        check_early(placeholder)
    run = saved.replayed(progress)
    _overrule_options(run, algorithm, order)
    return OpenedRun(run, notes=(), was_saved=True)


def _overrule_options(run: Run, algorithm: Algorithm | None, order: Order | None) -> None:
    run.algorithm = algorithm or run.algorithm
    run.order = order or run.order
