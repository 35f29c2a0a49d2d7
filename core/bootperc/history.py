"""The recorded steps of a run, stored so that very long runs stay small."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from dataclasses import dataclass, field

from bootperc import guide
from bootperc.changes import Change, Growth
from bootperc.choices import Algorithm, StepKind
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Merging
from bootperc.nodes import spanning


@dataclass(frozen=True, slots=True)
class Step:
    """One step of a run.

    `merges_before` counts the merges of `algorithm`, the one in force when the step was
    taken, that were already complete. `cell` is set for a mutation alone.
    """

    kind: StepKind
    algorithm: Algorithm
    merges_before: int
    cell: Cell | None
    _change: Change = field(repr=False, compare=False)

    @property
    def cells(self) -> int:
        """The number of cells that it mutated."""
        return self._change.cells


def mutation_step(algorithm: Algorithm, merges: int, cell: Cell) -> Step:
    return Step(StepKind.MUTATION, algorithm, merges, cell, Growth([Rectangle(*cell, *cell)]))


class Guided:
    """Consecutive merges or mutations of the guided path; each is worked out on demand."""

    def __init__(self, merging: Merging, kind: StepKind, start: int) -> None:
        self.nodes, self._algorithm = merging._nodes, merging.algorithm
        self._kind, self._start = kind, start

    def mutations_after(self, steps: int) -> int:
        """The point of the guided path that is reached after some of these steps."""
        done = self._start + steps
        return self.nodes.filled[done] if self._kind is StepKind.MERGE else done

    def __getitem__(self, index: int) -> Step:
        nodes, done = self.nodes, self._start + index
        if self._kind is StepKind.MUTATION:
            merges = guide.merges_after(nodes, done)
            return mutation_step(self._algorithm, merges, guide.path_cell(nodes, done))
        blocks = [spanning(block.rows, block.cols) for block in nodes.blocks(nodes.n + done)]
        return Step(StepKind.MERGE, self._algorithm, done, None, Growth(blocks))


class _Mutations:
    """Consecutive mutations of any cells, at twelve bytes each."""

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm
        self._numbers = array("i")

    def put(self, index: int, merges: int, cell: Cell) -> None:
        self._numbers[3 * index :] = array("i", (merges, *cell))

    def copy(self) -> _Mutations:
        twin = _Mutations(self.algorithm)
        twin._numbers = self._numbers[:]
        return twin

    def __getitem__(self, index: int) -> Step:
        merges, row, col = self._numbers[3 * index : 3 * index + 3]
        return mutation_step(self.algorithm, merges, Cell(row, col))


class History:
    """A list of steps, held as chapters: a single step, or a stretch of like steps."""

    def __init__(self) -> None:
        self._chapters: list[Step | Guided | _Mutations] = []
        self._starts = array("q")
        self.length = 0

    def __getitem__(self, index: int) -> Step:
        at = bisect_right(self._starts, index) - 1
        chapter = self._chapters[at]
        return chapter if isinstance(chapter, Step) else chapter[index - self._starts[at]]

    def cut(self, length: int) -> None:
        """Forget every step after the first `length`."""
        kept = bisect_right(self._starts, length - 1)
        del self._chapters[kept:], self._starts[kept:]
        self.length = length

    def append(self, step: Step) -> None:
        if step.cell is None:
            self.extend(step, 1)
            return
        chapter = self._chapters[-1] if self._chapters else None
        if not (isinstance(chapter, _Mutations) and chapter.algorithm is step.algorithm):
            chapter = _Mutations(step.algorithm)
            self.extend(chapter, 0)
        chapter.put(self.length - self._starts[-1], step.merges_before, step.cell)
        self.length += 1

    def extend(self, chapter: Step | Guided | _Mutations, steps: int) -> None:
        self._chapters.append(chapter)
        self._starts.append(self.length)
        self.length += steps

    def shortcuts(self, position: int) -> list[tuple[int, Guided, int]]:
        """The nearest position on each side that has a closed form, with its place in it."""
        here = max(bisect_right(self._starts, position) - 1, 0)
        found = []
        for search in (range(here, -1, -1), range(here, len(self._chapters))):
            for at in search if self._chapters else ():
                if isinstance(chapter := self._chapters[at], Guided):
                    start = self._starts[at]
                    stop = self._starts[at + 1] if at + 1 < len(self._starts) else self.length
                    nearest = min(max(position, start), stop)
                    found.append((nearest, chapter, nearest - start))
                    break
        return found

    def copy(self) -> History:
        twin = History()
        twin._starts, twin.length = self._starts[:], self.length
        twin._chapters = [
            chapter.copy() if isinstance(chapter, _Mutations) else chapter
            for chapter in self._chapters
        ]
        return twin
