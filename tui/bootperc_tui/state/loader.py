"""Bringing in another permutation: transforms, members of a class, and the way back."""

from collections.abc import Callable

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
from bootperc.run import following
from bootperc_tui.state import class_counts, class_walk
from bootperc_tui.state.class_counts import ClassCounts
from bootperc_tui.state.current_run import INSTANT_N, CurrentRun, Loaded
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.jobs import Sequel
from bootperc_tui.state.player import Player

_REMEMBERED_ENTRIES = 500_000
_MIRRORS = {Algorithm.LEFT: Algorithm.RIGHT, Algorithm.RIGHT: Algorithm.LEFT}
_GAPS: dict[Callable[[Permutation], Permutation], Callable[[Meld], int]] = {
    Permutation.reversal: lambda meld: meld.merging.permutation.n - meld.children[0].last,
    Permutation.complement: lambda meld: meld.children[0].last,
    Permutation.inverse: lambda meld: (
        meld.merging.permutation.n + 1 - meeting_point(meld.children).row
    ),
}
"""Where each symmetry takes the gap of a merge."""


class Loader:
    def __init__(self, current: CurrentRun, inspector: Inspector, player: Player) -> None:
        self._current, self._inspector, self._player = current, inspector, player
        self.member_class = PermutationClass.ANY
        self.counts: ClassCounts | None = None
        """For the size on show; None while they are being computed."""
        self.earlier: list[tuple[Loaded, StepKind]] = []
        self._draws = 0

    def load(
        self,
        make: Callable[[Progress], tuple[Run, str]],
        *,
        slow: bool | None,
        failed: Callable[[BootpercError], object] | None = None,
        then: Sequel | None = None,
    ) -> None:
        """Show the run that `make` returns, with its remark. A failure changes nothing."""

        def work(progress: Progress) -> tuple[Loaded, str]:
            run, remark = make(progress)
            return Loaded.of(run), remark

        def done(result: tuple[Loaded, str]) -> None:
            self.earlier.append((self._current.loaded, self._player.kind))
            while sum(old.run.permutation.n for old, _ in self.earlier[1:]) >= _REMEMBERED_ENTRIES:
                del self.earlier[0]
            self.show(*result)
            if then:
                then()

        self._current.jobs.start(
            "load", "Loading", work, done, failed or self._current.say, slow=slow
        )

    def load_permutation(
        self, permutation: Permutation, remark: str, then: Sequel | None = None
    ) -> None:
        setup = self._current.setup
        self.load(
            lambda _: (setup.run(permutation), remark), slow=permutation.n > INSTANT_N, then=then
        )

    def back(self) -> None:
        if self.earlier:
            loaded, self._player.kind = self.earlier.pop()
            self.show(loaded, "Back to the permutation before, as you left it.")
        else:
            self._current.say("There is no earlier permutation.")

    def transform(self, symmetry: Callable[[Permutation], Permutation]) -> None:
        current = self._current
        tree, merges, setup = current.run.merging, current.run.merges, current.setup
        before = tree.permutation
        old, mirrored = wording.short_permutation(before, 24), ""
        if symmetry is Permutation.reversal and setup.algorithm in _MIRRORS:
            setup = setup._replace(algorithm=_MIRRORS[setup.algorithm])
            mirrored = f", under {setup.algorithm} merging: the mirror image"

        def make(progress: Progress) -> tuple[Run, str]:
            chosen = map(tree.meld, range(1, tree.by_hand + 1))
            run = following(symmetry(before), list(map(_GAPS[symmetry], chosen)), *setup)
            # As many merges as before, so that the change shows at once.
            run.advance("merge", merges)
            return run, f"The {symmetry.__name__} of {old}{mirrored}. `backspace` goes back."

        self.load(make, slow=current.is_large)

    def condense(self) -> None:
        permutation = self._current.run.permutation
        if permutation.is_no_growth:
            self._current.say("A no-growth permutation is its own condensed permutation.")
        else:
            remark = "The condensed permutation: each final tile as one cell."
            self.load_permutation(permutation.condensed, remark)

    def random_member(self, n: int, kind: PermutationClass) -> None:
        self._draws += 1
        setup = self._current.setup
        seed = setup.seed * 1000 + self._draws
        remark = f"A random member of '{kind}' (seed {seed}). `N` and `P` walk the class."
        self.member_class = kind
        self.load(lambda _: (setup.run(bootperc.sample(n, kind, seed)), remark), slow=n > INSTANT_N)

    def example(self, found: "bootperc.Distribution", value: int) -> None:
        """A member with a value. One for its rounds is set to step by round."""
        setup, self.member_class = self._current.setup, found.kind
        rank = ", the most" * (value == max(found.counts)) or ", the least" * (
            value == min(found.counts)
        )
        rank += "" if found.exact or not rank else " in the sample"
        remark = f"A member of '{found.kind}' with {found.statistic} = {value:,}{rank}."
        remark += " `p` plays it, and `backspace` goes back."

        def arrived() -> None:
            if found.statistic is Statistic.ROUNDS:
                self._player.kind = StepKind.ROUND

        slow = found.n > INSTANT_N
        self.load(lambda _: (setup.run(found.example(value)), remark), slow=slow, then=arrived)

    def walk_class(self, direction: int) -> None:
        current, kind = self._current, self.member_class
        permutation, setup = current.run.permutation, current.setup

        def make(progress: Progress) -> tuple[Run, str]:
            found = class_walk.neighbour(permutation, kind, direction)
            return setup.run(found), class_walk.place(found, kind)

        self.load(make, slow=current.is_large)

    def count(self) -> None:
        def keep(found: ClassCounts) -> None:
            self.counts = found

        n = self._current.run.permutation.n
        self.counts = class_counts.if_known(n)
        if self.counts is None:
            self._current.jobs.start(
                "counts", "Counting", lambda progress: class_counts.for_size(n, progress), keep
            )

    def show(self, loaded: Loaded, remark: str) -> None:
        current, inspector = self._current, self._inspector
        current.jobs.drop(sparing="export")  # an export has its own copy of the run
        current.loaded = loaded
        inspector.start_afresh()
        self._player.halt()
        inspector.set_view(inspector.view)
        if inspector.view is View.KINGS or not current.remark:
            current.say(f"{remark} {current.remark}".strip())
        self.count()
