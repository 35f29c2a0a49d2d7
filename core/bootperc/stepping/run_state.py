"""`RunState` holds all that changes as a run moves, and takes single steps.

`Run` is its public interface. `seeking.py` moves a state among the steps that it has recorded, and
`leaping.py` records many at once.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from dataclasses import dataclass

from bootperc.choices import Algorithm, StepKind
from bootperc.engine import guided_path
from bootperc.engine.board import Board
from bootperc.engine.changes import Change, FullPercolation, Growth
from bootperc.engine.forest import Forest
from bootperc.engine.log_segments import LoggedStep, logged_mutation
from bootperc.engine.step_log import ChosenMerge, StepLog
from bootperc.geometry import Cell
from bootperc.history import Step
from bootperc.merging import Merging, forest_of
from bootperc.permutation import Permutation
from bootperc.stepping.merging_cache import MergingCache


@dataclass(eq=False)
class RunState:
    """The board of a run, the log of its steps, and its position in that log.

    Between calls, these hold:

    - `board` is `start_board` after the first `position` steps of `log`;
    - `merging` starts with all the merges up to the last that was chosen by hand in those steps;
    - the tiles of the first `merges` merges of `merging` are all ones, and the next tile is not.

    The methods trust their caller to ask only for steps that are possible.
    """

    mergings: MergingCache
    log: StepLog
    start_board: Board
    """The board with nothing but the seeds. It never changes, so copies of a state share it."""
    board: Board
    position: int
    merging: Merging
    merges: int
    merges_known_complete: dict[Algorithm, int]
    """For each algorithm that the run has switched away from, its `merges` at the time.

    Steps only add ones, so on switching back the count can go on from there. An undo or a chosen
    merge makes these numbers unsafe, and clears them.
    """

    @classmethod
    def at_start(
        cls, permutation: Permutation, algorithm: Algorithm, written_gaps: Sequence[int]
    ) -> RunState:
        """Return a state with no steps. `MergingCache` explains `written_gaps`."""
        mergings = MergingCache(permutation, written_gaps)
        start_board = Board(permutation.values)
        return cls(
            mergings=mergings,
            log=StepLog(mergings.forest),
            start_board=start_board,
            board=start_board.copy(),
            position=0,
            merging=mergings.merging(algorithm),
            merges=0,
            merges_known_complete={},
        )

    def copy(self) -> RunState:
        """Return a state that can move without affecting this one."""
        return RunState(
            mergings=self.mergings,
            log=self.log.copy(),
            start_board=self.start_board,
            board=self.board.copy(),
            position=self.position,
            merging=self.merging,
            merges=self.merges,
            merges_known_complete=self.merges_known_complete.copy(),
        )

    @property
    def algorithm(self) -> Algorithm:
        return self.merging.algorithm

    @property
    def forest(self) -> Forest:
        return forest_of(self.merging)

    @property
    def mutations(self) -> int:
        """The number of ones that are not seeds."""
        return self.board.ones - self.board.n

    def last_step(self) -> LoggedStep | None:
        """Return the step that led to this position, or None at the start."""
        if self.position == 0:
            return None
        return self.log[self.position - 1]

    def chosen_merges(self) -> list[ChosenMerge]:
        """Return the merges that have been chosen by hand and not undone."""
        return self.log.chosen_merges_until(self.position)

    def merges_up_to_last_choice(self) -> int:
        """Return the number of merges up to and including the last that was chosen by hand."""
        return sum(len(chosen.gaps) for chosen in self.chosen_merges())

    def merging_for(self, algorithm: Algorithm) -> Merging:
        """Return the merging in which an algorithm goes on from the merges chosen so far."""
        return self.mergings.merging(algorithm, self.chosen_merges())

    def next_guided_cell(self) -> Cell:
        """Return the cell that guided order mutates next. Percolation must not be over."""
        return guided_path.next_cell(self.forest, self.board, self.merges)

    def is_on_guided_path(self) -> bool:
        """Return whether guided mutations alone would lead from the start to this board."""
        return guided_path.on_path(self.forest, self.board, self.merges)

    def recount_merges(self, at_least: int) -> None:
        """Bring `merges` up to date with the board, given that `at_least` are surely complete."""
        self.merges = guided_path.complete_merges(self.forest, self.board, at_least)

    def switch_algorithm(self, algorithm: Algorithm) -> None:
        """Keep the board, and count its complete merges under another algorithm."""
        self.merges_known_complete[self.algorithm] = self.merges
        self.merging = self.merging_for(algorithm)
        self.recount_merges(self.merges_known_complete.get(algorithm, 0))

    def return_to_start(self) -> None:
        """Put the board and the position back to the start, but leave `merging` as it is."""
        self.board = self.start_board.copy()
        self.position = 0
        self.merges = 0

    def forget_all_steps(self) -> None:
        """Go back to the start with an empty log. No chosen merge may be in force."""
        self.return_to_start()
        self.log = StepLog(self.mergings.forest)
        self.merges_known_complete.clear()

    def take_mutation(self, cell: Cell) -> Step:
        """Mutate a cell, which must be mutable."""
        return self._take(logged_mutation(self.algorithm, self.merges, cell))

    def take_step(self, kind: StepKind) -> Step:
        """Take a merge, a round or a full step. Percolation must not be over."""
        change = self._next_change(kind)
        return self._take(LoggedStep(kind, self.algorithm, self.merges, None, change))

    def take_chosen_merge(self, gap: int) -> Step:
        """Merge the two melds that meet between columns `gap` and `gap` + 1."""
        gaps_since_last_choice = self.forest.gaps[self.merges_up_to_last_choice() : self.merges]
        chosen = ChosenMerge(self.position + 1, gaps_since_last_choice + array("i", [gap]))

        # The new merging has the same complete merges, and the chosen one comes next.
        self.merging = self.mergings.merging(self.algorithm, [*self.chosen_merges(), chosen])
        self.merges_known_complete.clear()
        change = self._next_change(StepKind.MERGE)
        logged = LoggedStep(StepKind.MERGE, self.algorithm, self.merges, None, change, at=gap)
        step = self._take(logged)
        self.log.chosen_merges.append(chosen)
        return step

    def take_empty_step(self) -> None:
        """Record a step that fills nothing. Only `replaying/` does so, in its throwaway runs."""
        self._take(LoggedStep(StepKind.FULL, self.algorithm, self.merges, None, Growth([])))

    def _next_change(self, kind: StepKind) -> Change:
        """Return what a merge, a round or a full step would do to the board."""
        if kind is StepKind.MERGE:
            return Growth(guided_path.missing_rectangles(self.forest, self.board, self.merges))
        if kind is StepKind.FULL:
            all_mutations = self.forest.filled[-1]
            final_board = guided_path.path_board(self.forest, self.start_board, all_mutations)
            return FullPercolation(self.board.copy(), final_board)

        from bootperc.engine.rounds import Round  # it needs NumPy, which is slow to load

        return Round(self.board)

    def _take(self, step: LoggedStep) -> Step:
        """Record a step in place of any that were undone, and apply it to the board."""
        self.log.truncate(self.position)
        self.log.append(step)
        step.change.apply(self.board)
        self.position += 1
        self.recount_merges(self.merges)
        return Step(*step)
