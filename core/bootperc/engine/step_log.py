"""The step log records the steps of a run, and stays small even if there are billions.

The idea: most long runs are regular. Along the guided path (`engine/guided_path.py`), or in a run
of nothing but rounds (`engine/clock.py`), any step can be worked out from its number. So the log
is a list of *segments*, each of which stands for some consecutive steps, and a regular segment
stores only where it starts. `engine/log_segments.py` has the four kinds.

The invariant: segment k stands for the steps from index `_starts[k]` up to the next start, or up
to `length` if it is the last. The starts rise from 0, so bisection finds the segment of any step.

For example, this run has 53 steps in three segments:

    segment        GuidedSteps    ListedMutations    LoggedStep
    start          0              50                 52
    stands for     50 merges      2 mutations        1 round

>>> from bootperc.run import Run, log_of
>>> run = Run(range(1, 101))
>>> run.advance("merge", 50)
50
>>> steps = [run.mutate(), run.mutate(), run.round()]
>>> log = log_of(run)
>>> [(type(segment).__name__, steps) for segment, steps in log.segments()]
[('GuidedSteps', 50), ('ListedMutations', 2), ('LoggedStep', 1)]

The step at index 30 was never stored. The first segment works out that it joins a tile of side 31
to one seed, and so fills 62 cells:

>>> log[30].change.cells
62

An *index* counts steps from 0. A *position* is a number of steps taken, so the step at index i
leads from position i to position i + 1.
"""

from __future__ import annotations

from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from bootperc.choices import Algorithm, StepKind
from bootperc.engine.changes import LazyRound
from bootperc.engine.forest import Forest
from bootperc.engine.log_segments import (
    GuidedSteps,
    LeadingRounds,
    ListedMutations,
    LoggedStep,
    Segment,
)


@dataclass(frozen=True, eq=False)
class ChosenMerge:
    """A merge that was chosen by hand, with `Run.merge(at=...)`.

    It changes the order of the merges that are left, so the run has a new forest from here on.
    It compares by identity, which makes it a cheap key for a cache of those forests.
    """

    position: int
    """The position of the run just after this merge."""
    gaps: Sequence[int]
    """The gaps closed since the previous chosen merge, in order. The last is the chosen one.

    Gap g lies between columns g and g + 1, and each merge closes one gap.
    """


ForestSource: TypeAlias = Callable[[Algorithm, Sequence[ChosenMerge]], Forest]
"""A function that returns the forest that an algorithm makes after some chosen merges."""


class Shortcut(NamedTuple):
    """A position of a run at which the board can be built directly, with no steps taken.

    The board there is the one after `mutations` mutations along the guided path of `forest`.
    """

    position: int
    forest: Forest
    mutations: int


class StepLog:
    """The steps of a run, including those that have been undone and can be redone.

    `log[index]` returns a step, whichever kind of segment stands for it.
    """

    def __init__(self, forest_source: ForestSource) -> None:
        self.forest_source = forest_source
        self.length = 0
        """The number of steps."""
        self.leading_rounds = 0
        """The number of rounds before the first step of any other kind."""
        self.chosen_merges: list[ChosenMerge] = []
        """The merges chosen by hand, in order. Whoever appends such a step adds it here too."""
        self._segments: list[Segment] = []
        self._starts = array("q")

    def __getitem__(self, index: int) -> LoggedStep:
        segment_number = bisect_right(self._starts, index) - 1
        segment = self._segments[segment_number]
        if isinstance(segment, LoggedStep):
            return segment
        start = self._starts[segment_number]
        if isinstance(segment, GuidedSteps):
            forest = self._forest_at(start, segment.algorithm)
            return segment.step(forest, index - start)
        return segment.step(index - start)

    def segments(self) -> Iterator[tuple[Segment, int]]:
        """Yield each segment with the number of steps that it stands for."""
        for segment_number, segment in enumerate(self._segments):
            yield segment, self._stop(segment_number) - self._starts[segment_number]

    def count_chosen_merges(self, position: int) -> int:
        """Return how many of the steps that lead to a position are merges chosen by hand."""
        return bisect_right(self.chosen_merges, position, key=lambda chosen: chosen.position)

    def chosen_merges_until(self, position: int) -> list[ChosenMerge]:
        """Return the merges chosen by hand among the steps that lead to a position."""
        return self.chosen_merges[: self.count_chosen_merges(position)]

    def truncate(self, length: int) -> None:
        """Forget every step after the first `length`."""
        segments_kept = bisect_right(self._starts, length - 1)
        del self._segments[segments_kept:]
        del self._starts[segments_kept:]
        del self.chosen_merges[self.count_chosen_merges(length) :]
        self.length = length
        self.leading_rounds = min(self.leading_rounds, length)

    def append(self, step: LoggedStep) -> None:
        """Add one step. A mutation joins the last segment if it can."""
        if step.cell is None:  # it is not a mutation
            self.append_segment(step, 1)
            return
        last = self._segments[-1] if self._segments else None
        if not (isinstance(last, ListedMutations) and last.algorithm is step.algorithm):
            last = ListedMutations(step.algorithm)
            self.append_segment(last, 0)
        last.put(self.length - self._starts[-1], step.merges_before, step.cell)
        self.length += 1

    def append_segment(self, segment: Segment, steps: int) -> None:
        """Add a segment that stands for so many steps."""
        if segment.kind is StepKind.ROUND and self.leading_rounds == self.length:
            self.leading_rounds += steps
        self._segments.append(segment)
        self._starts.append(self.length)
        self.length += steps

    def nearest_shortcut(self, target: int, within: int) -> Shortcut | None:
        """Return the position nearest to `target` that lies in a segment of guided steps.

        Return None unless there is one that is fewer than `within` steps away.
        """
        best = None
        best_distance = within
        for segment_number, segment in self._guided_segments_around(target):
            start = self._starts[segment_number]
            position = min(max(target, start), self._stop(segment_number))
            distance = abs(target - position)
            if distance < best_distance:
                best = (segment, start, position)
                best_distance = distance
        if best is None:
            return None

        # A forest may have to be built, so ask for that of the best segment only.
        segment, start, position = best
        forest = self._forest_at(start, segment.algorithm)
        return Shortcut(position, forest, segment.mutations_after(forest, position - start))

    def copy(self) -> StepLog:
        """Return an independent log. The two share the segments that never change."""
        duplicate = StepLog(self.forest_source)
        duplicate.length = self.length
        duplicate.leading_rounds = self.leading_rounds
        duplicate.chosen_merges = self.chosen_merges.copy()
        duplicate._starts = self._starts[:]
        duplicate._segments = [
            segment.copy() if isinstance(segment, ListedMutations) else segment
            for segment in self._segments
        ]
        return duplicate

    def _guided_segments_around(self, position: int) -> list[tuple[int, GuidedSteps]]:
        """Return the nearest guided segment on each side of a position, each with its number."""
        if not self._segments:
            return []
        here = bisect_right(self._starts, position) - 1
        backwards = range(here, -1, -1)
        forwards = range(here, len(self._segments))
        found = []
        for direction in (backwards, forwards):
            for segment_number in direction:
                segment = self._segments[segment_number]
                if isinstance(segment, GuidedSteps):
                    found.append((segment_number, segment))
                    break
        return found

    def _stop(self, segment_number: int) -> int:
        """Return the position at which a segment ends."""
        if segment_number + 1 < len(self._starts):
            return self._starts[segment_number + 1]
        return self.length

    def _forest_at(self, position: int, algorithm: Algorithm) -> Forest:
        """Return the algorithm's forest, given the merges that were chosen before a position."""
        return self.forest_source(algorithm, self.chosen_merges_until(position))

    def __setstate__(self, attributes: dict[str, Any]) -> None:
        """Load a pickle. An old one has other names for some attributes."""
        vars(self).update(attributes)
        if "_chapters" in attributes:
            self._segments = vars(self).pop("_chapters")
            self.chosen_merges = vars(self).pop("forks")
            # The run that owns the log sets `forest_source`: see stepping/old_pickles.py.
            vars(self).pop("forests", None)


# Old pickles look these classes up in this module, by these names.
Entry = LoggedStep
Fork = ChosenMerge
Guided = GuidedSteps
Rounds = LeadingRounds
_LazyRound = LazyRound
_Mutations = ListedMutations
