"""`Run` percolates one permutation step by step, with undo and redo.

The class checks its arguments and documents the public interface. The work is done in `stepping/`,
on the run's `RunState`. The functions after the class are not public: they give the rest of the
library and the explorer what they need from inside a run.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator, Sequence
from typing import Any, SupportsIndex

from bootperc.choices import Algorithm, Order, StepKind
from bootperc.configuration import Configuration
from bootperc.engine.step_log import StepLog
from bootperc.errors import StepError, checked_integer
from bootperc.frame import Frame
from bootperc.geometry import CellLike, Rectangle, checked_cell
from bootperc.history import Step
from bootperc.merging import Merging, clock_of, gaps_by_hand, pair_at
from bootperc.permutation import Permutation, PermutationLike, as_permutation
from bootperc.stepping import leaping, seeking
from bootperc.stepping.mutable_cells import random_mutable_cell, why_not_mutable
from bootperc.stepping.old_pickles import upgrade_run_attributes
from bootperc.stepping.run_state import RunState
from bootperc.support.notebook_display import ShownInNotebook


class Run(ShownInNotebook):
    """The percolation of one permutation, by steps of any size, with undo and redo.

    A run starts from the permutation's matrix, whose ones are called seeds. A 0 is *mutable* if at
    least two of its four neighbours are ones, and it *mutates* by turning into a 1
    (arXiv:2508.02030). There are four sizes of step, which can be mixed freely:

        mutate()       mutates one cell
        round()        mutates all the mutable cells at once
        merge()        joins two square tiles of ones into one larger tile
        percolate()    goes straight to the final configuration

    Each returns the `Step` that it took, or None if percolation is over. `advance` takes many
    steps. The run records them all, and `undo`, `redo` and `seek` move among them. Taking a new
    step forgets any that were undone.

    Args:
        permutation: A `Permutation`, or anything that `Permutation` accepts. It is kept as the
            attribute `permutation`.
        algorithm: The order in which tiles merge: "left", "right" or "sweep". See `Algorithm`.
        order: How `mutate` picks a cell: "guided" works on the tile of the next merge, and
            "random" picks any mutable cell.
        seed: The whole number that decides the random choices.

    Raises:
        PermutationError: If the values are not a permutation.
        BootpercError: If the algorithm or the order is unknown, or the seed is not a whole number.

    >>> run = Run([1, 3, 2, 4])
    >>> run.merge().cells, run.bracketing
    (2, '1 [3 2] 4')
    >>> print(run.configuration)
    · · + ●
    · ● ■ +
    + ■ ● ·
    ● + · ·

    In the picture, ● is a seed, ■ has mutated and + is mutable.
    """

    def __init__(
        self,
        permutation: PermutationLike,
        algorithm: Algorithm | str = Algorithm.LEFT,
        order: Order | str = Order.GUIDED,
        seed: SupportsIndex = 0,
    ) -> None:
        pi = as_permutation(permutation)
        self._set_up(pi, Algorithm(algorithm), Order(order), seed, written_gaps=())

    def _set_up(
        self,
        permutation: Permutation,
        algorithm: Algorithm,
        order: Order,
        seed: SupportsIndex,
        written_gaps: Sequence[int],
    ) -> None:
        """Do the work of the constructor, with one more argument than the public one has."""
        self.permutation = permutation
        self._order = order
        self._seed = checked_integer(seed, "The seed")
        self._state = RunState.at_start(permutation, algorithm, written_gaps)

    # The settings

    @property
    def algorithm(self) -> Algorithm:
        """The order in which tiles merge: "left", "right" or "sweep".

        It can be set at any time. The cells stay as they are, and `merges` and `bracketing` are
        worked out again for the new algorithm.

        >>> run = Run([1, 2, 3])
        >>> step = run.percolate()
        >>> run.bracketing
        '((1 2) 3)'
        >>> run.algorithm = "right"
        >>> run.bracketing
        '(1 (2 3))'
        """
        return self._state.merging.algorithm

    @algorithm.setter
    def algorithm(self, algorithm: Algorithm | str) -> None:
        if algorithm != self.algorithm:
            self._state.switch_algorithm(Algorithm(algorithm))

    @property
    def order(self) -> Order:
        """How `mutate` picks a cell: "guided" or "random". It can be set at any time."""
        return self._order

    @order.setter
    def order(self, order: Order | str) -> None:
        self._order = Order(order)

    @property
    def seed(self) -> int:
        """The random seed. The same seed and configuration give the same random mutation."""
        return self._seed

    # The present moment

    @property
    def merging(self) -> Merging:
        """All the merges of the run, complete or not.

        Those up to the last one chosen by hand come first. If the run follows a written bracketing
        (see `bracketed`), its other merges come next. The algorithm orders the rest.
        """
        return self._state.merging

    @property
    def merges(self) -> int:
        """How many merges of `merging` are complete.

        The count goes through them in order, and stops at the first whose tile is not all ones.
        """
        return self._state.merges

    @property
    def mergeable(self) -> list[int]:
        """Each j for which `merge(at=j)` is possible at this moment, in increasing order."""
        return self._state.merging.mergeable(self._state.merges)

    @property
    def mutations(self) -> int:
        """The number of cells that have mutated."""
        return self._state.mutations

    @property
    def bracketing(self) -> str:
        """The permutation as text, with a pair of brackets for each complete merge.

        In `(a b)` the values of b lie above those of a, and in `[a b]` they lie below.
        """
        return self._state.merging.bracketing(self._state.merges)

    @property
    def configuration(self) -> Configuration:
        """A snapshot of the cells, which later steps leave alone."""
        return Configuration(self._state.board.copy())

    @property
    def position(self) -> int:
        """The number of steps that have been taken and not undone."""
        return self._state.position

    @property
    def recorded(self) -> int:
        """The number of steps on record, including those that can be redone."""
        return self._state.log.length

    @property
    def finished(self) -> bool:
        """Whether percolation is over, so that no cell is mutable."""
        return self._state.merges == self._state.merging.total

    @property
    def last_step(self) -> Step | None:
        """The step that `undo` would take back, or None at the start."""
        logged = self._state.last_step()
        if logged is None:
            return None
        return Step(*logged)

    def merging_for(self, algorithm: Algorithm | str) -> Merging:
        """Return what `merging` would be under any algorithm. The run does not change.

        Merges that have been chosen by hand are kept.

        >>> Run([1, 2, 3]).merging_for("right").bracketing()
        '(1 (2 3))'
        """
        return self._state.merging_for(Algorithm(algorithm))

    def filled(self) -> list[Rectangle]:
        """Return the cells that the last step filled, as disjoint rectangles.

        At the start the list is empty.

        >>> run = Run([1, 2])
        >>> step = run.merge()
        >>> run.filled()
        [Rectangle(top=1, left=1, bottom=1, right=1), Rectangle(top=2, left=2, bottom=2, right=2)]
        """
        logged = self._state.last_step()
        if logged is None:
            return []
        return logged.change.rectangles(self._state.board)

    def frame(self) -> Frame:
        """Return a snapshot of this moment, with the step that led to it.

        >>> Run([1, 3, 2, 4]).frame()
        <Frame at step 0, 0 of 3 merges>
        """
        state = self._state
        configuration = self.configuration
        step = None
        previous = configuration
        joined = None

        logged = state.last_step()
        if logged is not None:
            step = Step(*logged)
            board_before = state.board.copy()
            logged.change.revert(board_before)
            previous = Configuration(board_before)
            if step.kind is StepKind.MERGE:
                joined = state.merging_for(step.algorithm).meld(step.merges_before + 1)
        return Frame(
            state.position, step, configuration, previous, state.merging, state.merges, joined
        )

    def frames(self) -> Iterator[Frame]:
        """Yield a frame for each position from 0 to the present one. The run does not move.

        >>> run = Run([2, 1, 3])
        >>> run.advance("merge")
        2
        >>> [frame.bracketing for frame in run.frames()]
        ['2 1 3', '[2 1] 3', '([2 1] 3)']
        """
        replay = self.copy()
        for position in range(self.position + 1):
            replay.seek(position)
            yield replay.frame()

    # Taking steps

    def mutate(self, cell: CellLike | None = None) -> Step | None:
        """Mutate one cell, and return the step.

        Args:
            cell: A pair (row, column), counting from 1, with row 1 on top. If it is left out, the
                run's `order` picks the cell, and the result is None if percolation is over.

        Raises:
            StepError: If the given cell is outside the matrix or is not mutable.

        >>> run = Run([1, 3, 2, 4])
        >>> run.mutate((3, 2)).cell
        Cell(row=3, col=2)
        >>> run.mutate().cell
        Cell(row=2, col=3)
        """
        state = self._state
        if cell is not None:
            given = checked_cell(cell, state.board.n)
            if not state.board.is_mutable(*given):
                raise StepError(why_not_mutable(state.board, given))
            return state.take_mutation(given)
        if self.finished:
            return None
        if self._order is Order.RANDOM:
            return state.take_mutation(random_mutable_cell(state.board, self._seed))
        return state.take_mutation(state.next_guided_cell())

    def round(self) -> Step | None:
        """Mutate all the mutable cells at once. Return the step, or None if there are none.

        >>> Run([1, 2, 3]).round().cells
        4
        """
        return self.step(StepKind.ROUND)

    def merge(self, at: SupportsIndex | None = None) -> Step | None:
        """Make one merge, by filling whatever is missing from its tile, and return the step.

        Args:
            at: A number j from `mergeable`, to choose the merge by hand: it joins the two melds
                that meet between positions j and j + 1 of the permutation, counting from 1. If it
                is left out, the merge is the first of `merging` that is not complete, and the
                result is None if percolation is over.

        Raises:
            StepError: If `at` is not in `mergeable`. The message says why.

        >>> run = Run([1, 2, 3])
        >>> run.mergeable
        [1, 2]
        >>> run.merge(at=2).cells, run.bracketing
        (2, '1 (2 3)')
        >>> run.merge().cells, run.bracketing
        (4, '(1 (2 3))')
        """
        if at is None:
            return self.step(StepKind.MERGE)
        # This raises the error if the two melds cannot merge.
        left_meld, _ = pair_at(self.merging, self.merges, at)
        return self._state.take_chosen_merge(gap=left_meld.last)

    def percolate(self) -> Step | None:
        """Go to the final configuration in one step. Return it, or None if percolation is over.

        >>> run = Run([1, 3, 2, 4])
        >>> run.percolate().cells, run.finished
        (12, True)
        """
        return self.step(StepKind.FULL)

    def step(self, kind: StepKind | str) -> Step | None:
        """Take one step of the given size. Return it, or None if percolation is over.

        Args:
            kind: "mutation", "round", "merge" or "full". These do the same as `mutate`, `round`,
                `merge` and `percolate` with no arguments.

        Raises:
            BootpercError: If the kind is unknown.

        >>> Run([1, 2, 3]).step("merge").cells
        2
        """
        kind = StepKind(kind)
        if kind is StepKind.MUTATION:
            return self.mutate()
        if self.finished:
            return None
        return self._state.take_step(kind)

    def advance(
        self, kind: StepKind | str, steps: SupportsIndex | None = None, *, seconds: float = math.inf
    ) -> int:
        """Take many steps of one size, and return how many were taken.

        While a run has had only merges and guided mutations, all under its present algorithm, any
        number more of them takes O(n) time and is stored as one record. While it has had only
        rounds, any number more of those takes O(n log n) time. Other steps are taken one by one.

        Args:
            kind: "mutation", "round", "merge" or "full", as for `step`.
            steps: The most steps to take. By default, all that are left.
            seconds: A time after which to stop early. It is checked after each step that is taken
                singly.

        Raises:
            StepError: If `steps` is not a whole number, None or infinity.
            BootpercError: If the kind is unknown.

        >>> run = Run(range(1, 100_001))
        >>> run.advance("mutation", 1_000)
        1000
        >>> run.advance("mutation")
        9999899000
        """
        kind = StepKind(kind)
        deadline = time.monotonic() + seconds
        most = _step_limit(steps)
        cost_of_leap = leaping.steps_per_leap(kind, self._state.board.n)
        taken = 0
        while not self.finished and taken < most:
            wanted = most - taken
            if wanted > cost_of_leap:
                taken_at_once = leaping.leap(self._state, kind, self._order, wanted)
                if taken_at_once:
                    return taken + taken_at_once
            self.step(kind)
            taken += 1
            if time.monotonic() > deadline:
                break
        return taken

    # Moving among the recorded steps

    def undo(self) -> Step | None:
        """Take back the last step and return it, or return None at the start.

        >>> run = Run([1, 3, 2, 4])
        >>> run.merge() == run.undo()
        True
        >>> run.position, run.recorded
        (0, 1)
        """
        step = self.last_step
        if step is not None:
            self.seek(self._state.position - 1)
        return step

    def redo(self) -> Step | None:
        """Take the next undone step again and return it, or return None if there is none.

        >>> run = Run([1, 3, 2, 4])
        >>> run.merge() == run.undo() == run.redo()
        True
        >>> print(run.redo())
        None
        """
        if self._state.position == self.recorded:
            return None
        self.seek(self._state.position + 1)
        return self.last_step

    def seek(self, position: SupportsIndex, *, seconds: float = math.inf) -> None:
        """Undo or redo until exactly `position` steps have been taken.

        The run need not visit every step on the way. Where `advance` took many steps at once, and
        at the start, the configuration can be built directly. The run jumps to the nearest such
        place if that is quicker, and undoes or redoes single steps from there.

        Whichever way it goes, the run ends with the cells that its first `self.position` steps
        give, and no recorded step is lost. That holds even if time runs out on the way.

        Here the run goes back over nearly ten billion mutations by one jump, and then forwards:

        >>> run = Run(range(1, 100_001))
        >>> run.advance("mutation")
        9999900000
        >>> run.seek(6)
        >>> run.mutations, run.merges, run.recorded
        (6, 2, 9999900000)
        >>> run.seek(run.recorded)
        >>> run.finished
        True

        Args:
            position: A number of steps, from 0 to `recorded`.
            seconds: A time after which to stop early. Call `seek` again to go on.

        Raises:
            StepError: If the position is not a whole number in that range.
        """
        target = checked_integer(position, "A step", StepError)
        if not 0 <= target <= self.recorded:
            raise StepError(f"There is no step {target}; the run has 0 to {self.recorded:,}.")
        seeking.seek(self._state, target, deadline=time.monotonic() + seconds)

    # Copying and showing

    def copy(self) -> Run:
        """Return an independent run with the same steps, at the same position.

        >>> run = Run([1, 3, 2, 4])
        >>> other = run.copy()
        >>> step = other.percolate()
        >>> run.finished, other.finished
        (False, True)
        """
        duplicate = object.__new__(type(self))
        vars(duplicate).update(vars(self))
        duplicate._state = self._state.copy()
        return duplicate

    __copy__ = copy

    def __setstate__(self, attributes: dict[str, Any]) -> None:
        """Load a pickle, which may come from an earlier version."""
        vars(self).update(upgrade_run_attributes(attributes))

    def __repr__(self) -> str:
        return f"<Run of n = {self._state.board.n}, {self.algorithm}, at step {self.position}>"

    def _repr_svg_(self) -> str:
        """Draw the present frame for a notebook."""
        from bootperc.documents import notebook

        return notebook.frame_svg(self.frame())


def _step_limit(steps: SupportsIndex | None) -> float:
    """Return the `steps` argument of `Run.advance` as a whole number, or infinity for no limit."""
    if steps is None or (isinstance(steps, float) and steps == math.inf):
        return math.inf
    return checked_integer(steps, "The number of steps", StepError)


def as_run(subject: Run | PermutationLike) -> Run:
    """Return the run itself, or for a permutation a new run at its start."""
    if isinstance(subject, Run):
        return subject
    return Run(subject)


def run_with_written_merges(
    permutation: Permutation,
    written_gaps: Sequence[int],
    algorithm: Algorithm,
    order: Order,
    seed: int,
) -> Run:
    """Return a new run whose first merges are those of a written bracketing.

    They close `written_gaps` in order, where gap g lies between columns g and g + 1. The algorithm
    makes any merges that are left. The caller must have checked that the gaps can close.
    """
    run = Run.__new__(Run)
    run._set_up(permutation, algorithm, order, seed, written_gaps)
    return run


def restarted(run: Run) -> Run:
    """Return a run with no steps, which will make the same merges as `run.merging`."""
    if run._state.chosen_merges():
        # The choices would be lost with the steps, so they become a written bracketing.
        written_gaps = gaps_by_hand(run.merging)
        return run_with_written_merges(
            run.permutation, written_gaps, run.algorithm, run.order, run.seed
        )
    fresh = run.copy()
    fresh._state.forget_all_steps()
    return fresh


def state_of(run: Run) -> RunState:
    """Return the state inside a run, for `replaying/` to work on and `trace.py` to read."""
    return run._state


def log_of(run: Run) -> StepLog:
    """Return the log of a run's steps, for other modules to read but not to change."""
    return run._state.log


def has_merges_by_hand(run: Run, steps: int) -> bool:
    """Return whether the run has a written bracketing, or a chosen merge in its first `steps`."""
    state = run._state
    return len(state.mergings.written_gaps) > 0 or state.log.count_chosen_merges(steps) > 0


def total_steps(run: Run, kind: StepKind) -> int:
    """Return how many steps lead from the start to the end, if all are of the given kind."""
    match kind:
        case StepKind.MUTATION:
            return run.merging.mutations()
        case StepKind.ROUND:
            return run.permutation.rounds
        case StepKind.MERGE:
            return run.merging.total
        case StepKind.FULL:
            return 1 if run.merging.total > 0 else 0


def round_to_jump_to(run: Run, target: int) -> int | None:
    """Return the round to which it pays to jump on the way to a recorded position, if any."""
    return seeking.best_round_to_jump_to(run._state, target)


def round_jump_preparation(run: Run, rounds: int) -> Callable[[], object]:
    """Return a function that does the slow part of a jump to the board after so many rounds.

    The explorer calls it in another thread. It does not move the run: the clock remembers the
    board that it built last, so the jump itself then only has to copy that board.
    """
    mergings = run._state.mergings
    algorithm = run.algorithm
    return lambda: clock_of(mergings.merging(algorithm)).board(rounds)
