"""The recorded steps of a run, stored so that very long runs stay small."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from bootperc.choices import Algorithm, StepKind
from bootperc.engine import guided_path
from bootperc.engine.board import Board
from bootperc.engine.changes import Change, Growth
from bootperc.engine.forest import Forest, spanning
from bootperc.geometry import Cell, Rectangle

if TYPE_CHECKING:
    from bootperc.engine.clock import Clock


class Entry(NamedTuple):
    """The fields of a public `Step`, with its change open to the run."""

    kind: StepKind
    algorithm: Algorithm
    merges_before: int
    cell: Cell | None
    change: Change
    at: int | None = None


@dataclass(frozen=True, eq=False)
class Fork:
    """A merge chosen by hand: the last of these gaps, which were closed since the fork before."""

    position: int
    gaps: Sequence[int]


def mutation_entry(algorithm: Algorithm, merges: int, cell: Cell) -> Entry:
    return Entry(StepKind.MUTATION, algorithm, merges, cell, Growth([Rectangle(*cell, *cell)]))


Forests = Callable[[Algorithm, Sequence[Fork]], Forest]
"""Gives the forest of an algorithm after some chosen merges."""


class Guided:
    """Consecutive merges or mutations of the guided path; each is worked out on demand.

    It is lent its forest by the log. To keep it would cost O(n) memory for each chosen merge.
    """

    def __init__(self, algorithm: Algorithm, kind: StepKind, start: int) -> None:
        self.algorithm = algorithm
        self.kind = kind
        self._start = start

    def __setstate__(self, state: dict[str, object]) -> None:
        state.pop("forest", None)  # a pickle of 0.2.0 has one
        vars(self).update(state)

    def mutations_after(self, forest: Forest, steps: int) -> int:
        """The point of the guided path that is reached after some of these steps."""
        done = self._start + steps
        return forest.filled[done] if self.kind is StepKind.MERGE else done

    def entry(self, forest: Forest, index: int) -> Entry:
        """Return one of these steps, counting from 0."""
        done = self._start + index
        if self.kind is StepKind.MUTATION:
            merges = guided_path.merges_after(forest, done)
            return mutation_entry(self.algorithm, merges, guided_path.path_cell(forest, done))
        blocks = [spanning(block.rows, block.cols) for block in forest.blocks(forest.n + done)]
        return Entry(StepKind.MERGE, self.algorithm, done, None, Growth(blocks))


class Rounds:
    """Consecutive rounds of a run that has had no other steps; each is worked out on demand."""

    kind = StepKind.ROUND

    def __init__(self, clock: Clock, algorithm: Algorithm, start: int) -> None:
        self._clock, self.algorithm, self._start = clock, algorithm, start

    def __getitem__(self, index: int) -> Entry:
        clock, done = self._clock, self._start + index
        change = _LazyRound(clock, done + 1)
        return Entry(self.kind, self.algorithm, clock.merges_after(done), None, change)


class _LazyRound(NamedTuple):
    clock: Clock
    number: int

    @property
    def cells(self) -> int:
        return self.clock.change(self.number).cells

    def apply(self, board: Board) -> None:
        self.clock.change(self.number, board).apply(board)

    def revert(self, board: Board) -> None:
        self.clock.change(self.number).revert(board)

    def rectangles(self, after: Board) -> list[Rectangle]:
        return self.clock.change(self.number).rectangles(after)


class _Mutations:
    """Consecutive mutations of any cells, at twelve bytes each."""

    kind = StepKind.MUTATION

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm
        self._numbers = array("i")

    def put(self, index: int, merges: int, cell: Cell) -> None:
        self._numbers[3 * index :] = array("i", (merges, *cell))

    def cells(self, steps: int) -> tuple[Cell, ...]:
        return tuple(map(Cell, self._numbers[1 : 3 * steps : 3], self._numbers[2 : 3 * steps : 3]))

    def copy(self) -> _Mutations:
        twin = _Mutations(self.algorithm)
        twin._numbers = self._numbers[:]
        return twin

    def __getitem__(self, index: int) -> Entry:
        merges, row, col = self._numbers[3 * index : 3 * index + 3]
        return mutation_entry(self.algorithm, merges, Cell(row, col))


_Chapter = Entry | Guided | Rounds | _Mutations


class Shortcut(NamedTuple):
    """A position of a run whose board is so many mutations along a forest's guided path."""

    position: int
    forest: Forest
    mutations: int


class StepLog:
    """A list of steps, held as chapters: a single step, or a stretch of like steps."""

    def __init__(self, forests: Forests) -> None:
        self.forests = forests
        self._chapters: list[_Chapter] = []
        self._starts = array("q")
        self.length = 0
        self.leading_rounds = 0
        """How many steps from the start are all rounds."""
        self.forks: list[Fork] = []

    def __getitem__(self, index: int) -> Entry:
        at = bisect_right(self._starts, index) - 1
        chapter = self._chapters[at]
        if isinstance(chapter, Entry):
            return chapter
        if isinstance(chapter, Guided):
            return chapter.entry(self._forest_of(chapter, at), index - self._starts[at])
        return chapter[index - self._starts[at]]

    def chapters(self) -> Iterator[tuple[_Chapter, int]]:
        """Each chapter with the number of its steps."""
        lengths = (stop - start for start, stop in pairwise([*self._starts, self.length]))
        return zip(self._chapters, lengths, strict=True)

    def forks_until(self, position: int) -> int:
        """How many of the first steps are merges chosen by hand."""
        return bisect_right(self.forks, position, key=lambda fork: fork.position)

    def cut(self, length: int) -> None:
        """Forget every step after the first `length`."""
        kept = bisect_right(self._starts, length - 1)
        del self._chapters[kept:], self._starts[kept:], self.forks[self.forks_until(length) :]
        self.length, self.leading_rounds = length, min(self.leading_rounds, length)

    def append(self, step: Entry) -> None:
        if step.cell is None:
            self.extend(step, 1)
            return
        chapter = self._chapters[-1] if self._chapters else None
        if not (isinstance(chapter, _Mutations) and chapter.algorithm is step.algorithm):
            chapter = _Mutations(step.algorithm)
            self.extend(chapter, 0)
        chapter.put(self.length - self._starts[-1], step.merges_before, step.cell)
        self.length += 1

    def extend(self, chapter: _Chapter, steps: int) -> None:
        if chapter.kind is StepKind.ROUND and self.leading_rounds == self.length:
            self.leading_rounds += steps
        self._chapters.append(chapter)
        self._starts.append(self.length)
        self.length += steps

    def shortcut(self, target: int, within: int) -> Shortcut | None:
        """Return the guided position nearest the target, if it is less than `within` steps away."""
        here = max(bisect_right(self._starts, target) - 1, 0)
        best = None
        for search in (range(here, -1, -1), range(here, len(self._chapters))):
            for at in search if self._chapters else ():
                if isinstance(chapter := self._chapters[at], Guided):
                    stop = self._starts[at + 1] if at + 1 < len(self._starts) else self.length
                    nearest = min(max(target, self._starts[at]), stop)
                    if abs(target - nearest) < within:
                        within = abs(target - nearest)
                        best = (nearest, chapter, at)
                    break
        if best is None:
            return None
        # A forest may have to be built, so only the winner's is asked for.
        position, stretch, at = best
        forest = self._forest_of(stretch, at)
        mutations = stretch.mutations_after(forest, position - self._starts[at])
        return Shortcut(position, forest, mutations)

    def _forest_of(self, stretch: Guided, at: int) -> Forest:
        """Return the forest that was in force when the chapter with this index began."""
        return self.forests(stretch.algorithm, self.forks[: self.forks_until(self._starts[at])])

    def copy(self) -> StepLog:
        twin = StepLog(self.forests)
        twin._starts, twin.length = self._starts[:], self.length
        twin.leading_rounds, twin.forks = self.leading_rounds, self.forks.copy()
        twin._chapters = [
            chapter.copy() if isinstance(chapter, _Mutations) else chapter
            for chapter in self._chapters
        ]
        return twin
