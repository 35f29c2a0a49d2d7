"""The state of the statistics page: which distribution is shown, and which value is picked.

The page charts how a statistic, such as the number of rounds, is distributed over one class of
permutations of size n. `screens/counts_screen.py` owns n, and passes it to `StatisticsViewer.ask`
on every repaint. So a command here only has to change the statistic or the class: the repaint that
follows starts the counting.
"""

from bisect import bisect_left
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from bootperc import BootpercError, Permutation, PermutationClass, Statistic
from bootperc.counting.statistics.distribution import Distribution, distribution
from bootperc.counting.statistics.exact import statistic_of
from bootperc.limits import Progress
from bootperc_tui.state.bounds import clamp, cycled
from bootperc_tui.state.jobs import Jobs, Pace

_CACHED_DISTRIBUTIONS = 25
"""How many distributions are kept, so that going back to one needs no counting."""


class Example(NamedTuple):
    """A request to load a permutation that has a given value in a distribution."""

    distribution: Distribution
    value: int


class _Question(NamedTuple):
    """Which distribution is wanted: that of a statistic over the members of size n of a class."""

    n: int
    statistic: Statistic
    kind: PermutationClass


class _Answer(NamedTuple):
    """A distribution, and the value of the user's permutation if that is among those counted."""

    distribution: Distribution
    own_value: int | None


class StatisticsViewer:
    """The chosen statistic and class, their distribution, and the value that is picked in it."""

    def __init__(self, own: Permutation, seed: int, jobs: Jobs) -> None:
        self._own = own
        """The user's permutation, whose bar is marked in the chart."""
        self._seed = seed
        """The random seed for a distribution that has to be sampled."""
        self._jobs = jobs

        self.statistic = Statistic.ROUNDS
        """The statistic that the user has chosen."""
        self.kind = PermutationClass.FULL if own.is_full else PermutationClass.ANY
        """The class that the user has chosen."""
        self.distribution: Distribution | None = None
        """The distribution, or None while it is being counted or if it was refused."""
        self.refusal = ""
        """Why the distribution cannot be counted, or "" if nothing has gone wrong."""
        self.own_value: int | None = None
        """The statistic of the user's permutation, or None if it is of another size or class."""
        self.value = 0
        """The value that is picked. While there is a distribution, the value occurs in it."""

        self._question: _Question | None = None
        """What was last asked, or None while another page is showing."""
        self._pinned_end: int | None = None
        """0 or -1 while the pick stays on the least or the greatest value, and otherwise None."""
        self._waiting_for_example: Callable[[Example], object] | None = None
        """Whom to give the picked value, if it was requested before the distribution was ready."""
        self._cache: dict[_Question, Distribution] = {}
        """The distributions that were counted last, oldest first."""

    # Choosing a distribution

    def turn_statistic(self, step: int) -> None:
        """Choose the next (step 1) or the previous (step -1) statistic, wrapping round."""
        self.statistic = cycled(list(Statistic), self.statistic, step)

    def turn_class(self, step: int) -> None:
        """Choose the next (step 1) or the previous (step -1) class, wrapping round."""
        self.kind = cycled(list(PermutationClass), self.kind, step)

    def ask(self, n: int) -> None:
        """Start counting the chosen distribution at size n, unless that was the last one asked."""
        question = _Question(n, self.statistic, self.kind)
        if question == self._question:
            return
        self._question = question
        self.distribution = None
        self.refusal = ""
        self._waiting_for_example = None
        self._jobs.start(
            "distribution",
            "Counting",
            partial(self._compute_answer, question),
            done=partial(self._show_answer, question),
            failed=self._show_refusal,
            pace=Pace.UNKNOWN,
        )

    def leave(self) -> None:
        """Stop any counting, because another page is showing."""
        if self._question is not None:
            self._jobs.drop("distribution")
        self._question = None

    def _compute_answer(self, question: _Question, progress: Progress) -> _Answer:
        """Count a distribution, or take it from the cache. This runs in the job's thread."""
        n, statistic, kind = question
        counted = self._cache.get(question)
        if counted is None:
            counted = distribution(n, statistic, kind, seed=self._seed, progress=progress)
        own_value = None
        if self._own.n == n and self._own.belongs_to(kind):
            own_value = statistic_of(self._own, statistic)
        return _Answer(counted, own_value)

    def _show_answer(self, question: _Question, answer: _Answer) -> None:
        """Show a distribution. Pick the pinned end, or else the user's value, or the commonest."""
        self._add_to_cache(question, answer.distribution)
        self.distribution = answer.distribution
        self.own_value = answer.own_value

        counts = answer.distribution.counts
        if self._pinned_end is not None:
            self.to_end(self._pinned_end)
        elif answer.own_value is not None and answer.own_value in counts:  # a sample may lack it
            self.value = answer.own_value
        else:
            self.value = max(counts, key=lambda value: counts[value])

        if self._waiting_for_example:
            self.request_example(self._waiting_for_example)

    def _show_refusal(self, error: BootpercError) -> None:
        self.refusal = str(error)

    def _add_to_cache(self, question: _Question, counted: Distribution) -> None:
        self._cache[question] = counted
        if len(self._cache) > _CACHED_DISTRIBUTIONS:
            oldest = next(iter(self._cache))
            del self._cache[oldest]

    # Picking a value

    def move(self, step: int) -> None:
        """Move the pick `step` places along the values that occur, stopping at either end."""
        if self.distribution is None:
            return
        values = list(self.distribution.counts)  # in increasing order
        index = bisect_left(values, self.value) + step
        self.value = values[clamp(index, 0, len(values) - 1)]
        self._pinned_end = None

    def to_end(self, end: int) -> None:
        """Pick the least value (end 0) or the greatest (end -1).

        The pick stays at that end in later distributions, until the user moves it.
        """
        self._pinned_end = end
        if self.distribution is not None:
            self.value = list(self.distribution.counts)[end]

    def pick(self, values: range) -> None:
        """Pick the least value that occurs among those of a bar that was clicked."""
        if self.distribution is None:
            return
        occurring = [value for value in self.distribution.counts if value in values]
        if occurring:
            self.value = occurring[0]
            self._pinned_end = None

    def request_example(self, load: Callable[[Example], object]) -> None:
        """Call `load` with the picked value: at once, or as soon as the distribution is ready."""
        if self.distribution is None:
            self._waiting_for_example = load
        else:
            load(Example(self.distribution, self.value))
