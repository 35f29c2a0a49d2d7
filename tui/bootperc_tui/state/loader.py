"""Replaces the run on screen by the run of another permutation, and goes back to earlier ones.

The new permutation may be a symmetry of the old one, its condensed permutation, or a member of a
class. It may also come from the `Draft` or the `Builder`. Each of these goes through `Loader.load`,
which prepares the new run in a job and remembers the old one for `backspace`.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, TypeAlias

import bootperc
from bootperc import (
    Algorithm,
    BootpercError,
    Meld,
    Permutation,
    PermutationClass,
    Run,
    Statistic,
    StepKind,
)
from bootperc.limits import Progress
from bootperc.pages import wording
from bootperc.pages.scene import View, meeting_point
from bootperc.run import run_with_written_merges
from bootperc_tui.state import class_counts, class_walk
from bootperc_tui.state.class_counts import ClassCounts
from bootperc_tui.state.current_run import INSTANT_N, CurrentRun, LoadedRun
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.jobs import Callback, Pace
from bootperc_tui.state.player import Player

Symmetry: TypeAlias = Callable[[Permutation], Permutation]
"""One of `Permutation.reversal`, `Permutation.complement` and `Permutation.inverse`."""

_REMEMBERED_ENTRIES = 500_000
"""To bound the memory, a run is forgotten once those remembered after it have this many entries."""
_DRAWS_PER_SEED = 1000
"""The k-th random member is drawn with the random seed 1000 s + k, where s is that of the run."""
_PERMUTATION_WIDTH = 24
"""The most characters that a permutation may take in a remark."""
_MIRROR_ALGORITHM = {Algorithm.LEFT: Algorithm.RIGHT, Algorithm.RIGHT: Algorithm.LEFT}


class EarlierRun(NamedTuple):
    """A run that has been replaced, and the step size that it was left at."""

    loaded: LoadedRun
    step_kind: StepKind


class Loader:
    """The commands that change the permutation, and the history that `backspace` goes back through.

    It also keeps the class counts for the size on screen, since only a load can change that size.
    """

    def __init__(self, current: CurrentRun, inspector: Inspector, player: Player) -> None:
        self._current = current
        self._inspector = inspector
        self._player = player
        self.member_class = PermutationClass.ANY
        """The class that a member was last drawn from, and that `N` and `P` walk through."""
        self.counts: ClassCounts | None = None
        """The class counts for the size on screen, or None while they are being computed."""
        self.earlier_runs: list[EarlierRun] = []
        """The runs that have been replaced, oldest first."""
        self._random_draws = 0
        """How many random members have been asked for, so that each gets a new random seed."""

    # Loading

    def load(
        self,
        make_run: Callable[[Progress], tuple[Run, str]],
        *,
        pace: Pace,
        failed: Callable[[BootpercError], object] | None = None,
        then: Callback | None = None,
    ) -> None:
        """Call `make_run` in a job, show the run and the remark that it returns, and call `then`.

        If it raises, the old run stays. The error goes to `failed`, or by default into the remark.
        """

        def make_and_prepare(progress: Progress) -> tuple[LoadedRun, str]:
            run, remark = make_run(progress)
            return LoadedRun.of(run), remark

        def replace_run(result: tuple[LoadedRun, str]) -> None:
            loaded, remark = result
            self._remember_current_run()
            self.show(loaded, remark)
            if then:
                then()

        self._current.jobs.start(
            "load",
            "Loading",
            make_and_prepare,
            done=replace_run,
            failed=failed or self._current.say,
            pace=pace,
        )

    def load_permutation(self, pi: Permutation, remark: str, then: Callback | None = None) -> None:
        """Load a permutation at the start of its run, show the remark, and call `then`."""
        self._load_new_run(pi.n, lambda: pi, remark, then)

    def _load_new_run(
        self,
        n: int,
        make_permutation: Callable[[], Permutation],
        remark: str,
        then: Callback | None = None,
    ) -> None:
        """Load a permutation of size n that is made inside the job, as making it may be slow."""
        run_options = self._current.run_options

        def make_run(progress: Progress) -> tuple[Run, str]:
            return run_options.run(make_permutation()), remark

        self.load(make_run, pace=Pace.slow_if(n > INSTANT_N), then=then)

    def show(self, loaded: LoadedRun, remark: str) -> None:
        """Put a prepared run on screen at once, without remembering the run that it replaces."""
        current = self._current
        inspector = self._inspector
        current.jobs.drop_all_except("export")  # an export has its own copy of the run
        current.loaded = loaded
        inspector.forget_permutation()
        self._player.halt()

        # Setting the view again computes its overlay for the new permutation. It may also leave a
        # remark: the attacks on the chessboard, or that the overlay is refused at this size. The
        # attacks follow the caller's remark, and a refusal takes its place.
        inspector.set_view(inspector.view)
        view_remark = current.remark
        if inspector.view is View.KINGS or not view_remark:
            current.say(f"{remark} {view_remark}".strip())
        self.update_counts()

    def update_counts(self) -> None:
        """Bring `counts` up to date for the size on screen, in a job if that is slow."""

        def keep_counts(counts: ClassCounts) -> None:
            self.counts = counts

        n = self._current.run.permutation.n
        self.counts = class_counts.if_known(n)
        if self.counts is None:
            compute_counts = partial(class_counts.for_size, n)
            self._current.jobs.start("counts", "Counting", compute_counts, keep_counts)

    # Going back

    def back(self) -> None:
        """Go back to the run before this one, as it was left."""
        if not self.earlier_runs:
            self._current.say("There is no earlier permutation.")
            return
        previous = self.earlier_runs.pop()
        self._player.step_kind = previous.step_kind
        self.show(previous.loaded, "Back to the permutation before, as you left it.")

    def _remember_current_run(self) -> None:
        """Add the run on screen to the history, and forget the oldest runs if it is too large."""
        self.earlier_runs.append(EarlierRun(self._current.loaded, self._player.step_kind))
        # The oldest run is not counted, so one run is always kept, however large.
        while _total_entries(self.earlier_runs[1:]) >= _REMEMBERED_ENTRIES:
            del self.earlier_runs[0]

    # Permutations made from the one on screen

    def transform(self, symmetry: Symmetry) -> None:
        """Load the reversal, the complement or the inverse of the permutation.

        The merges that were chosen by hand are carried over. The new run makes as many merges as
        the old one had, so that the change shows at once. A reversal also swaps left and right
        merging, so that the new tree is the mirror image of the old one.
        """
        old_merging = self._current.run.merging
        old_pi = old_merging.permutation
        merges_made = self._current.run.merges
        run_options = self._current.run_options

        old_pi_text = wording.permutation_to_fit(old_pi, _PERMUTATION_WIDTH)
        remark = f"The {symmetry.__name__} of {old_pi_text}"
        if symmetry is Permutation.reversal and run_options.algorithm in _MIRROR_ALGORITHM:
            run_options = run_options._replace(algorithm=_MIRROR_ALGORITHM[run_options.algorithm])
            remark += f", under {run_options.algorithm} merging: the mirror image"
        remark += ". `backspace` goes back."

        def make_run(progress: Progress) -> tuple[Run, str]:
            melds_by_hand = map(old_merging.meld, range(1, old_merging.by_hand + 1))
            gaps = [_gap_under(symmetry, meld) for meld in melds_by_hand]
            run = run_with_written_merges(
                symmetry(old_pi), gaps, run_options.algorithm, run_options.order, run_options.seed
            )
            run.advance("merge", merges_made)
            return run, remark

        self.load(make_run, pace=Pace.slow_if(self._current.is_large))

    def condense(self) -> None:
        """Load the condensed permutation, which has one entry for each final tile."""
        pi = self._current.run.permutation
        if pi.is_no_growth:
            self._current.say("A no-growth permutation is its own condensed permutation.")
        else:
            remark = "The condensed permutation: each final tile as one cell."
            self.load_permutation(pi.condensed, remark)

    # Members of a class

    def load_random_member(self, n: int, kind: PermutationClass) -> None:
        """Load a random permutation of size n from a class."""
        self.member_class = kind
        self._random_draws += 1
        random_seed = self._current.run_options.seed * _DRAWS_PER_SEED + self._random_draws
        remark = f"A random member of '{kind}' (seed {random_seed}). `N` and `P` walk the class."
        self._load_new_run(n, lambda: bootperc.sample(n, kind, random_seed), remark)

    def load_example(self, distribution: "bootperc.Distribution", value: int) -> None:
        """Load a member of a distribution's class whose statistic has the given value.

        If the statistic is the number of rounds, the step size becomes a round.
        """

        def after_load() -> None:
            if distribution.statistic is Statistic.ROUNDS:
                self._player.step_kind = StepKind.ROUND

        self.member_class = distribution.kind
        remark = _describe_example(distribution, value)
        self._load_new_run(distribution.n, lambda: distribution.example(value), remark, after_load)

    def walk_class(self, direction: int) -> None:
        """Load the next (direction 1) or the previous (direction -1) member of `member_class`."""
        pi = self._current.run.permutation
        kind = self.member_class
        run_options = self._current.run_options

        def make_run(progress: Progress) -> tuple[Run, str]:
            member = class_walk.neighbour(pi, kind, direction)
            return run_options.run(member), class_walk.describe_position(member, kind)

        self.load(make_run, pace=Pace.slow_if(self._current.is_large))


def _total_entries(runs: list[EarlierRun]) -> int:
    return sum(earlier.loaded.run.permutation.n for earlier in runs)


def _gap_under(symmetry: Symmetry, meld: Meld) -> int:
    """Return the gap at which a meld's two children meet once a symmetry has been applied.

    Gap j lies between columns j and j + 1.
    """
    n = meld.merging.permutation.n
    if symmetry is Permutation.inverse:
        # Values become columns, so the gap follows the greatest value of the lower child. The
        # meeting point is in that child's top row.
        return n + 1 - meeting_point(meld.children).row
    left_child = meld.children[0]
    if symmetry is Permutation.reversal:
        return n - left_child.last
    return left_child.last  # the complement moves no column


def _describe_example(distribution: "bootperc.Distribution", value: int) -> str:
    """Return the remark for a member with a given value, saying whether that value is extreme."""
    if value == max(distribution.counts):
        rank = ", the most"
    elif value == min(distribution.counts):
        rank = ", the least"
    else:
        rank = ""
    if rank and not distribution.exact:
        rank += " in the sample"
    return (
        f"A member of '{distribution.kind}' with {distribution.statistic} = {value:,}{rank}. "
        "`p` plays it, and `backspace` goes back."
    )
