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
from bootperc_tui.state import class_counts, members
from bootperc_tui.state.class_counts import ClassCounts
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.jobs import Sequel
from bootperc_tui.state.player import Player
from bootperc_tui.state.stage import INSTANT_N, Loaded, Stage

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
    def __init__(self, stage: Stage, inspector: Inspector, player: Player) -> None:
        self._stage, self._inspector, self._player = stage, inspector, player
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
            self.earlier.append((self._stage.loaded, self._player.kind))
            while sum(old.run.permutation.n for old, _ in self.earlier[1:]) >= _REMEMBERED_ENTRIES:
                del self.earlier[0]
            self.show(*result)
            if then:
                then()

        self._stage.jobs.start("load", "Loading", work, done, failed or self._stage.say, slow=slow)

    def load_permutation(
        self, permutation: Permutation, remark: str, then: Sequel | None = None
    ) -> None:
        setup = self._stage.setup
        self.load(
            lambda _: (setup.run(permutation), remark), slow=permutation.n > INSTANT_N, then=then
        )

    def back(self) -> None:
        if self.earlier:
            loaded, self._player.kind = self.earlier.pop()
            self.show(loaded, "Back to the permutation before, as you left it.")
        else:
            self._stage.say("There is no earlier permutation.")

    def transform(self, symmetry: Callable[[Permutation], Permutation]) -> None:
        stage = self._stage
        tree, merges, setup = stage.run.merging, stage.run.merges, stage.setup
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

        self.load(make, slow=stage.is_large)

    def condense(self) -> None:
        permutation = self._stage.run.permutation
        if permutation.is_no_growth:
            self._stage.say("A no-growth permutation is its own condensed permutation.")
        else:
            remark = "The condensed permutation: each final tile as one cell."
            self.load_permutation(permutation.condensed, remark)

    def random_member(self, n: int, kind: PermutationClass) -> None:
        self._draws += 1
        setup = self._stage.setup
        seed = setup.seed * 1000 + self._draws
        remark = f"A random member of '{kind}' (seed {seed}). `N` and `P` walk the class."
        self.member_class = kind
        self.load(lambda _: (setup.run(bootperc.sample(n, kind, seed)), remark), slow=n > INSTANT_N)

    def example(self, found: "bootperc.Distribution", value: int) -> None:
        """A member with a value. One for its rounds is set to step by round."""
        setup, self.member_class = self._stage.setup, found.kind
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
        stage, kind = self._stage, self.member_class
        permutation, setup = stage.run.permutation, stage.setup

        def make(progress: Progress) -> tuple[Run, str]:
            found = members.neighbour(permutation, kind, direction)
            return setup.run(found), members.place(found, kind)

        self.load(make, slow=stage.is_large)

    def count(self) -> None:
        def keep(found: ClassCounts) -> None:
            self.counts = found

        n = self._stage.run.permutation.n
        self.counts = class_counts.if_known(n)
        if self.counts is None:
            self._stage.jobs.start(
                "counts", "Counting", lambda progress: class_counts.for_size(n, progress), keep
            )

    def show(self, loaded: Loaded, remark: str) -> None:
        stage, inspector = self._stage, self._inspector
        stage.jobs.drop(sparing="export")  # an export has its own copy of the run
        stage.loaded = loaded
        inspector.start_afresh()
        self._player.halt()
        inspector.set_view(inspector.view)
        if inspector.view is View.KINGS or not stage.remark:
            stage.say(f"{remark} {stage.remark}".strip())
        self.count()
