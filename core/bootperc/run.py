"""A run: one configuration, the steps that change it, and the way back."""

from __future__ import annotations

import math
import time
from array import array
from collections.abc import Callable, Iterator, Sequence
from typing import SupportsIndex

from bootperc.choices import Algorithm, Order, StepKind
from bootperc.configuration import Configuration
from bootperc.engine import guided_path
from bootperc.engine.board import Board
from bootperc.engine.changes import Change, Growth, Leap
from bootperc.engine.forest import Forest
from bootperc.engine.step_log import Entry, Fork, Guided, Rounds, StepLog, mutation_entry
from bootperc.errors import StepError, whole
from bootperc.frame import Frame
from bootperc.geometry import Cell, CellLike, Rectangle, checked_cell
from bootperc.history import Step
from bootperc.merging import Merging, clock_of, forest_of, opening_of, pair_at
from bootperc.permutation import Permutation, PermutationLike, as_permutation
from bootperc.stepping.merging_cache import MergingCache
from bootperc.support.notebook_display import ShownInNotebook

FEW_ROUNDS = 24
"""About how many rounds, taken one by one, cost as much as a jump to any round."""


class Run(ShownInNotebook):
    """The percolation of one permutation, by steps of any size, with undo and redo.

    Each method that takes a step returns it, or None when percolation is over. Taking a
    step forgets any that were undone.

    >>> run = Run([1, 3, 2, 4])
    >>> run.merge().cells, run.bracketing
    (2, '1 [3 2] 4')
    >>> print(run.configuration)
    · · + ●
    · ● ■ +
    + ■ ● ·
    ● + · ·
    """

    def __init__(
        self,
        permutation: PermutationLike,
        algorithm: Algorithm | str = Algorithm.LEFT,
        order: Order | str = Order.GUIDED,
        seed: SupportsIndex = 0,
    ) -> None:
        self._start(as_permutation(permutation), Algorithm(algorithm), Order(order), seed, ())

    def _start(
        self,
        permutation: Permutation,
        algorithm: Algorithm,
        order: Order,
        seed: SupportsIndex,
        written: Sequence[int],
    ) -> None:
        self.permutation, self._order, self._seed = permutation, order, whole(seed, "The seed")
        self._plans = MergingCache(permutation, written)
        self._log = StepLog(self._plans.forest)
        self._seeds = Board(permutation.values)
        self._board = self._seeds.copy()
        self._position = self._merges = 0
        self._merging = self.merging_for(algorithm)
        # For the other algorithms, merges known to be complete. They stay so until an undo.
        self._known: dict[Algorithm, int] = {}

    @property
    def algorithm(self) -> Algorithm:
        """The merging algorithm. Setting it keeps the cells and derives the bracketing again."""
        return self._merging.algorithm

    @algorithm.setter
    def algorithm(self, algorithm: Algorithm | str) -> None:
        if algorithm != self.algorithm:
            self._known[self.algorithm] = self._merges
            self._merging = self.merging_for(algorithm)
            self._derive(self._known.get(self.algorithm, 0))

    @property
    def order(self) -> Order:
        """How `mutate` picks a cell. It can be set at any time."""
        return self._order

    @order.setter
    def order(self, order: Order | str) -> None:
        self._order = Order(order)

    @property
    def seed(self) -> int:
        """With the configuration, this decides the next random mutation."""
        return self._seed

    @property
    def merging(self) -> Merging:
        """All merges, done or not: any chosen so far, and then those of the algorithm."""
        return self._merging

    @property
    def merges(self) -> int:
        """The longest prefix of those merges whose tiles are all ones."""
        return self._merges

    @property
    def mergeable(self) -> list[int]:
        """In order, each j for which `merge(at=j)` is possible now."""
        return self._merging.mergeable(self._merges)

    @property
    def mutations(self) -> int:
        """The number of cells that have mutated."""
        return self._board.ones - self._board.n

    @property
    def bracketing(self) -> str:
        """The bracketing after the complete merges."""
        return self._merging.bracketing(self._merges)

    @property
    def configuration(self) -> Configuration:
        """A snapshot of the cells."""
        return Configuration(self._board.copy())

    @property
    def position(self) -> int:
        """The number of steps taken and not undone."""
        return self._position

    @property
    def recorded(self) -> int:
        """The number of steps, including those that can be redone."""
        return self._log.length

    @property
    def finished(self) -> bool:
        """Whether no cell is mutable."""
        return self._merges == self._merging.total

    @property
    def last_step(self) -> Step | None:
        """The step that `undo` would take back."""
        return Step(*entry) if (entry := self._last_entry) else None

    def merging_for(self, algorithm: Algorithm | str) -> Merging:
        """The merging of any algorithm, after the merges chosen so far."""
        return self._plans.merging(Algorithm(algorithm), self._forks)

    def filled(self) -> list[Rectangle]:
        """Disjoint rectangles that cover exactly the cells of the last step."""
        entry = self._last_entry
        return entry.change.rectangles(self._board) if entry else []

    def frame(self) -> Frame:
        """A snapshot of this moment."""
        now = self.configuration
        step, before, joined = None, now, None
        if entry := self._last_entry:
            board = self._board.copy()
            entry.change.revert(board)
            step, before = Step(*entry), Configuration(board)
            if step.kind is StepKind.MERGE:
                joined = self.merging_for(step.algorithm).meld(step.merges_before + 1)
        return Frame(self._position, step, now, before, self._merging, self._merges, joined)

    def frames(self) -> Iterator[Frame]:
        """The frames from the start to the current position. The run does not move."""
        twin = self.copy()
        for position in range(self._position + 1):
            twin.seek(position)
            yield twin.frame()

    def copy(self) -> Run:
        """An independent run with the same steps, at the same position."""
        twin = object.__new__(type(self))
        own = {"_board": self._board.copy(), "_log": self._log.copy(), "_known": dict(self._known)}
        vars(twin).update(vars(self) | own)
        return twin

    __copy__ = copy

    def __setstate__(self, state: dict[str, object]) -> None:
        vars(self).update(state)
        self._log.forests = self._plans.forest  # a pickle of 0.2.0 lacks it

    def mutate(self, cell: CellLike | None = None) -> Step | None:
        """Mutate one cell: the given one, else the one that `order` picks."""
        if cell is not None:
            chosen = checked_cell(cell, self._board.n)
            if not self._board.is_mutable(*chosen):
                raise StepError(self._why_not(chosen))
        elif self.finished:
            return None
        elif self._order is Order.RANDOM:
            chosen = self._random_cell()
        else:
            chosen = guided_path.next_cell(self._forest, self._board, self._merges)
        return self._take(mutation_entry(self.algorithm, self._merges, chosen))

    def round(self) -> Step | None:
        """Mutate all mutable cells at once."""
        return self.step(StepKind.ROUND)

    def merge(self, at: SupportsIndex | None = None) -> Step | None:
        """Fill whatever is missing from the first unfinished tile.

        With `at`, merge the two melds that meet between that position and the next.

        >>> run = Run([1, 2, 3])
        >>> run.mergeable, run.merge(at=2).cells, run.merge().cells, run.bracketing
        ([1, 2], 2, 4, '(1 (2 3))')
        """
        if at is None:
            return self.step(StepKind.MERGE)
        gap, forks = pair_at(self._merging, self._merges, at)[0].last, self._forks
        since = self._forest.gaps[_settled(forks) : self._merges] + array("i", [gap])
        fork, kind = Fork(self._position + 1, since), StepKind.MERGE
        self._merging = self._plans.merging(self.algorithm, [*forks, fork])
        self._known.clear()
        step = self._take(Entry(kind, self.algorithm, self._merges, None, self._change(kind), gap))
        self._log.forks.append(fork)
        return step

    def percolate(self) -> Step | None:
        """Go to the final configuration in one step."""
        return self.step(StepKind.FULL)

    def step(self, kind: StepKind | str) -> Step | None:
        """Take one step of the given size."""
        kind = StepKind(kind)
        if kind is StepKind.MUTATION:
            return self.mutate()
        if self.finished:
            return None
        return self._take(Entry(kind, self.algorithm, self._merges, None, self._change(kind)))

    def advance(
        self, kind: StepKind | str, steps: SupportsIndex | None = None, *, seconds: float = math.inf
    ) -> int:
        """Take up to `steps` steps, or all that remain, and return how many were taken.

        It stops early once `seconds` have passed. While a run has only had merges and guided
        mutations, any number more of them takes O(n) time and no memory. While it has only had
        rounds, any number more of those takes O(n log n).

        >>> run = Run(range(1, 100_001))
        >>> run.advance("mutation")
        9999900000
        """
        kind, deadline, taken = StepKind(kind), time.monotonic() + seconds, 0
        endless = steps is None or (isinstance(steps, float) and steps == math.inf)
        most = None if steps is None or endless else whole(steps, "The number of steps", StepError)
        few = FEW_ROUNDS if kind is StepKind.ROUND else self._long_walk
        while not self.finished and (most is None or taken < most):
            wanted = None if most is None else most - taken
            if (wanted is None or wanted > few) and (leapt := self._leap(kind, wanted)):
                return taken + leapt
            self.step(kind)
            taken += 1
            if time.monotonic() > deadline:
                break
        return taken

    def undo(self) -> Step | None:
        """Take back the last step and return it, or None at the start."""
        step = self.last_step
        if step:
            self.seek(self._position - 1)
        return step

    def redo(self) -> Step | None:
        """Take the next undone step again and return it, or None if there is none."""
        if self._position == self.recorded:
            return None
        self.seek(self._position + 1)
        return self.last_step

    def seek(self, position: SupportsIndex, *, seconds: float = math.inf) -> None:
        """Undo or redo until `position` steps are taken, or until `seconds` have passed."""
        position = whole(position, "A step", StepError)
        if not 0 <= position <= self.recorded:
            raise StepError(f"There is no step {position}; the run has 0 to {self.recorded:,}.")
        deadline, forks = time.monotonic() + seconds, self._log.forks_until(self._position)
        if position < self._position:
            self._known.clear()
        if abs(position - self._position) > self._long_walk:
            self._jump_towards(position)
        if (rounds := round_to_jump_to(self, position)) is not None:
            merging = self._plans.merging(self.algorithm)
            self._board, self._position = clock_of(merging).board(rounds), rounds
            # The clock counts in the tree that the run had before any merge was chosen.
            self._merges = 0 if forks else clock_of(merging).merges_after(rounds)
        known = self._merges
        while self._position != position:
            if self._position < position:
                self._log[self._position].change.apply(self._board)
                self._position += 1
            else:
                self._position -= 1
                step = self._log[self._position]
                step.change.revert(self._board)
                known = step.merges_before if step.algorithm is self.algorithm else 0
            if time.monotonic() > deadline:
                break
        if forks != self._log.forks_until(self._position):
            self._known.clear()
            self._merging, known = self.merging_for(self.algorithm), _settled(self._forks)
        self._derive(known)

    @property
    def _forks(self) -> list[Fork]:
        return self._log.forks[: self._log.forks_until(self._position)]

    @property
    def _forest(self) -> Forest:
        return forest_of(self._merging)

    @property
    def _last_entry(self) -> Entry | None:
        return self._log[self._position - 1] if self._position else None

    @property
    def _long_walk(self) -> int:
        """About how many single steps cost as much as rebuilding the board."""
        return 2 + self._board.n // 500

    def _derive(self, known: int = 0) -> None:
        self._merges = guided_path.complete_merges(self._forest, self._board, known)

    def _change(self, kind: StepKind) -> Change:
        forest = self._forest
        if kind is StepKind.MERGE:
            return Growth(guided_path.missing(forest, self._board, self._merges))
        if kind is StepKind.FULL:
            return Leap(
                self._board.copy(), guided_path.path_board(forest, self._seeds, forest.filled[-1])
            )
        from bootperc.engine.rounds import Round

        return Round(self._board)

    def _take(self, entry: Entry) -> Step:
        self._log.cut(self._position)
        self._log.append(entry)
        entry.change.apply(self._board)
        self._position += 1
        self._derive(self._merges)
        return Step(*entry)

    def _leap(self, kind: StepKind, wanted: int | None) -> int:
        """Record a stretch of steps whole, if they have a closed form."""
        forest, mutations, chapter = self._forest, self.mutations, None
        if kind is StepKind.ROUND and self._position <= self._log.leading_rounds:
            start, stop = self._position, self.permutation.rounds
            if stop - start <= FEW_ROUNDS:
                return 0
            chapter = Rounds(clock_of(self._merging), self.algorithm, start)
        elif kind is StepKind.MERGE and mutations == forest.filled[self._merges]:
            start, stop = self._merges, self._merging.total
        elif (
            kind is StepKind.MUTATION
            and self._order is Order.GUIDED
            and guided_path.on_path(forest, self._board, self._merges)
        ):
            start, stop = mutations, forest.filled[-1]
        else:
            return 0
        steps = stop - start if wanted is None else min(wanted, stop - start)
        self._log.cut(self._position)
        self._log.extend(chapter or Guided(self.algorithm, kind, start), steps)
        self.seek(self.recorded)
        return steps

    def _jump_towards(self, target: int) -> None:
        """Rebuild the board at a position nearer the target, if one has a closed form."""
        self._known.clear()
        if target < abs(target - self._position):
            self._board, self._position, self._merges = self._seeds.copy(), 0, 0
        if shortcut := self._log.shortcut(target, within=abs(target - self._position)):
            self._position, forest, mutations = shortcut
            self._board = guided_path.path_board(forest, self._seeds, mutations)
            same_tree = forest is self._forest
            self._merges = guided_path.merges_after(forest, mutations) if same_tree else 0

    def _random_cell(self) -> Cell:
        import hashlib  # slow to load, and most runs never get here

        # A hash, not a generator's state, so that undo and a reopened trace repeat the choice.
        digest = hashlib.blake2b(f"{self._seed:x} {self._board.ones}".encode(), digest_size=16)
        draw = int.from_bytes(digest.digest())
        return self._board.mutable_cell(draw % self._board.slots.count(1))

    def _why_not(self, cell: Cell) -> str:
        if self._board.has(*cell):
            what = "is a seed" if self._board.seeds[cell.row] == cell.col else "has already mutated"
            return f"Cell {cell} {what}: it holds a 1."
        how_many = "only one" if self._board.neighbours(*cell) else "none"
        return f"Cell {cell} is not mutable: {how_many} of its neighbours is a 1, and it needs two."

    def __repr__(self) -> str:
        return f"<Run of n = {self._board.n}, {self.algorithm}, at step {self._position}>"

    def _repr_svg_(self) -> str:
        from bootperc.documents import notebook

        return notebook.frame_svg(self.frame())


def as_run(subject: Run | PermutationLike) -> Run:
    """Return the run itself, or for a permutation a new run at its start."""
    return subject if isinstance(subject, Run) else Run(subject)


def _settled(forks: Sequence[Fork]) -> int:
    """The number of merges up to the last that was chosen."""
    return sum(len(fork.gaps) for fork in forks)


def round_to_jump_to(run: Run, target: int) -> int | None:
    """The round nearest to a recorded step, if jumping there saves a long walk."""
    rounds = min(target, leading := run._log.leading_rounds)
    saved = abs(target - run.position) - (target - rounds)
    return rounds if min(saved, leading) > FEW_ROUNDS else None


def before_jump(run: Run, rounds: int) -> Callable[[], object]:
    """Work for another thread, after which going to that round takes no time."""
    plans, algorithm = run._plans, run.algorithm
    return lambda: clock_of(plans.merging(algorithm)).board(rounds)


def following(
    permutation: Permutation, written: Sequence[int], algorithm: Algorithm, order: Order, seed: int
) -> Run:
    """A run whose merges close these gaps first, which the caller knows to be possible."""
    run = Run.__new__(Run)
    run._start(permutation, algorithm, order, seed, written)
    return run


def written_of(run: Run) -> Sequence[int]:
    """The gaps that it was given to follow."""
    return run._plans.written


def is_by_hand(run: Run, steps: int) -> bool:
    """Whether its first steps follow a bracketing, or have a merge that was chosen."""
    return bool(run._plans.written or run._log.forks_until(steps))


def restarted(run: Run) -> Run:
    """A run with no steps, whose merges are this one's as they stand."""
    if run._forks:
        opening = opening_of(run.merging)
        return following(run.permutation, opening, run.algorithm, run.order, run.seed)
    twin = run.copy()
    twin._board = run._seeds.copy()
    twin._log = StepLog(run._plans.forest)
    twin._known = {}
    twin._position = twin._merges = 0
    return twin


def log_of(run: Run) -> StepLog:
    """The engine's record of the steps, for the library's other modules to read."""
    return run._log


def take_empty_step(run: Run) -> None:
    """Record a step that fills nothing, in a run that only stands in for another."""
    run._take(Entry(StepKind.FULL, run.algorithm, run.merges, None, Growth([])))


def rehearsal_of(run: Run) -> Run:
    """Return a copy that may skip steps. It has the right cells, but cannot go back."""
    twin = run.copy()
    take_empty_step(twin)  # so that later rounds do not pass for opening ones
    return twin


def skip_rounds(rehearsal: Run, rounds: int) -> None:
    """Fill at once what so many rounds would."""
    from bootperc.engine.clock import board_after

    rehearsal._board = board_after(rehearsal._forest, rehearsal._board, rounds)
    rehearsal._derive(rehearsal.merges)


def skip_mutations(rehearsal: Run, most: int) -> int:
    """Fill at once what the next few guided mutations would, up to `most`. Return how many."""
    cells = guided_path.fill_stair(rehearsal._forest, rehearsal._board, rehearsal.merges, most)
    rehearsal._derive(rehearsal.merges)
    return cells


def guided_cell(run: Run) -> Cell | None:
    """The cell that guided order would mutate next."""
    return None if run.finished else guided_path.next_cell(run._forest, run._board, run.merges)


def is_guided(run: Run) -> bool:
    """Whether the run is on the guided path, where any number of steps is instant."""
    return guided_path.on_path(run._forest, run._board, run.merges)


def whole_length(run: Run, kind: StepKind) -> int:
    """The steps from the start to the end, if all are of one kind."""
    match kind:
        case StepKind.MUTATION:
            return run.merging.mutations()
        case StepKind.ROUND:
            return run.permutation.rounds
        case StepKind.MERGE:
            return run.merging.total
        case StepKind.FULL:
            return min(run.merging.total, 1)
