"""A *rehearsal* is a throwaway copy of a run that skips steps, to see which cells they lead to.

`budget.py` uses one to look ahead in a trace. A rehearsal fills cells without recording the steps,
so its cells and merges are right, but its position is not, and it cannot go back.
"""

from bootperc.choices import StepKind
from bootperc.engine import guided_path
from bootperc.limits import Progress
from bootperc.replaying.stretch import Stretch, take_stretch, using_algorithm
from bootperc.run import Run, state_of

_ROUNDS_PER_SKIP = 500
"""Skipping any number of rounds, from any board, costs about as much as taking this many."""


def rehearsal_of(run: Run) -> Run:
    """Return a copy of the run on which the other functions here may be used."""
    rehearsal = run.copy()
    # While a log has only rounds, the run treats its position as the number of rounds so far.
    # Skipping would make that false, so put a step of another kind into the log.
    state_of(rehearsal).take_empty_step()
    return rehearsal


def skip_stretch(rehearsal: Run, stretch: Stretch, progress: Progress) -> None:
    """Fill the cells of a stretch in the quickest way."""
    if stretch.kind is StepKind.ROUND and stretch.steps > _ROUNDS_PER_SKIP:
        progress(0)
        skip_rounds(rehearsal, stretch.steps)
    elif stretch.kind is StepKind.MUTATION and stretch.is_guided:
        skipped = skip_to_guided_path(rehearsal, stretch, progress)
        rest = stretch._replace(steps=stretch.steps - skipped)
        take_stretch(rehearsal, rest, progress)
    else:
        take_stretch(rehearsal, stretch, progress)


def skip_to_guided_path(rehearsal: Run, stretch: Stretch, progress: Progress) -> int:
    """Skip the guided mutations of a stretch until the board is on the guided path.

    From there the rest can be taken at once. Return how many were skipped, which is all of them
    if the stretch never reaches the path.
    """
    skipped = 0
    with using_algorithm(rehearsal, stretch.algorithm):
        while skipped < stretch.steps and not state_of(rehearsal).is_on_guided_path():
            progress(0)
            skipped += skip_mutations(rehearsal, stretch.steps - skipped)
    return skipped


def skip_rounds(rehearsal: Run, rounds: int) -> None:
    """Fill at once the cells that so many rounds would fill."""
    from bootperc.engine.clock import board_after  # it needs NumPy, which is slow to load

    state = state_of(rehearsal)
    state.board = board_after(state.forest, state.board, rounds)
    state.recount_merges(state.merges)


def skip_mutations(rehearsal: Run, most: int) -> int:
    """Fill up to `most` cells of the next rectangle in guided order, and return how many."""
    state = state_of(rehearsal)
    cells = guided_path.fill_stair(state.forest, state.board, state.merges, most)
    state.recount_merges(state.merges)
    return cells
