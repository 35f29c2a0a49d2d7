"""The statistics page: what is asked, its answer, and the bar that is picked."""

from bisect import bisect_left
from collections.abc import Callable
from typing import NamedTuple

from bootperc import BootpercError, Permutation, PermutationClass, Statistic
from bootperc.counting.statistics.distribution import Distribution, distribution
from bootperc.counting.statistics.exact import measured
from bootperc.limits import Progress
from bootperc_tui.state.jobs import Jobs


class Example(NamedTuple):
    """A value that the user picked, to be loaded."""

    found: Distribution
    value: int


class StatisticsViewer:
    def __init__(self, own: Permutation, seed: int, jobs: Jobs) -> None:
        self._own, self._seed, self._jobs = own, seed, jobs
        self.statistic = Statistic.ROUNDS
        self.kind = PermutationClass.FULL if own.is_full else PermutationClass.ANY
        self.found: Distribution | None = None
        self.refusal = ""
        self.own_value: int | None = None
        """The user's permutation's, if it is among those surveyed."""
        self.value = 0
        self._end: int | None = None
        self._waiting: Callable[[Example], object] | None = None
        self._asked: tuple[int, Statistic, PermutationClass] | None = None
        self._known: dict[tuple[int, Statistic, PermutationClass], Distribution] = {}

    def turn_statistic(self, step: int) -> None:
        choices = list(Statistic)
        self.statistic = choices[(choices.index(self.statistic) + step) % len(choices)]

    def turn_class(self, step: int) -> None:
        choices = list(PermutationClass)
        self.kind = choices[(choices.index(self.kind) + step) % len(choices)]

    def ask(self, n: int) -> None:
        """Start on the present question, unless it has been asked already."""
        question = n, statistic, kind = n, self.statistic, self.kind
        if question == self._asked:
            return
        self._asked, self.found, self.refusal = question, None, ""
        self._waiting = None

        def work(progress: Progress) -> tuple[Distribution, int | None]:
            found = self._known.get(question) or distribution(
                *question, seed=self._seed, progress=progress
            )
            is_among = self._own.n == n and self._own.belongs_to(kind)
            return found, measured(self._own, statistic) if is_among else None

        def keep(answer: tuple[Distribution, int | None]) -> None:
            found, own = self.found, self.own_value = answer
            self._known = dict([*self._known.items(), (question, found)][-25:])
            commonest = max(found.counts, key=found.counts.__getitem__)
            self.value = own if own is not None and own in found.counts else commonest
            if self._end is not None:
                self.to_end(self._end)
            if self._waiting:
                self.take(self._waiting)

        def refuse(error: BootpercError) -> None:
            self.refusal = str(error)

        self._jobs.start("survey", "Counting", work, keep, refuse, slow=None)

    def leave(self) -> None:
        if self._asked:
            self._jobs.drop("survey")
        self._asked = None

    def take(self, load: Callable[[Example], object]) -> None:
        """Hand over the picked value, as soon as there is one."""
        if self.found:
            load(Example(self.found, self.value))
        else:
            self._waiting = load

    def move(self, step: int) -> None:
        """Along the values that occur."""
        if self.found:
            values, self._end = list(self.found.counts), None
            self.value = values[
                min(max(bisect_left(values, self.value) + step, 0), len(values) - 1)
            ]

    def to_end(self, end: int) -> None:
        """0 for the least value and −1 for the greatest. It stays there as the question changes."""
        self._end = end
        if self.found:
            self.value = list(self.found.counts)[end]

    def pick(self, values: range) -> None:
        if self.found and (inside := [value for value in self.found.counts if value in values]):
            self.value, self._end = inside[0], None
