"""Bringing in another permutation: transforms, members of a class, and the way back."""

from collections.abc import Callable

import bootperc
from bootperc import BootpercError, Permutation, PermutationClass, Run
from bootperc.figures import wording
from bootperc.figures.scene import View
from bootperc.limits import Progress
from bootperc_tui.state import class_counts
from bootperc_tui.state.class_counts import ClassCounts
from bootperc_tui.state.inspector import Inspector
from bootperc_tui.state.jobs import Sequel
from bootperc_tui.state.player import Player
from bootperc_tui.state.stage import INSTANT_N, Loaded, Stage

_REMEMBERED_ENTRIES = 500_000


class Loader:
    def __init__(self, stage: Stage, inspector: Inspector, player: Player) -> None:
        self._stage, self._inspector, self._player = stage, inspector, player
        self.member_class = PermutationClass.ANY
        self.counts: ClassCounts | None = None
        """For the size on show; None while they are being computed."""
        self._earlier: list[Loaded] = []
        self._draws = 0

    def load(
        self,
        make: Callable[[Progress], tuple[Run, str]],
        *,
        slow: bool,
        failed: Callable[[BootpercError], object] | None = None,
        then: Sequel | None = None,
    ) -> None:
        """Show the run that `make` returns, with its remark. A failure changes nothing."""

        def work(progress: Progress) -> tuple[Loaded, str]:
            run, remark = make(progress)
            return Loaded.of(run), remark

        def done(result: tuple[Loaded, str]) -> None:
            self._earlier.append(self._stage.loaded)
            while sum(old.run.permutation.n for old in self._earlier[1:]) >= _REMEMBERED_ENTRIES:
                del self._earlier[0]
            self._show(*result)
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
        if self._earlier:
            self._show(self._earlier.pop(), "Back to the permutation before, as you left it.")
        else:
            self._stage.say("There is no earlier permutation.")

    def transform(self, symmetry: Callable[[Permutation], Permutation]) -> None:
        stage = self._stage
        before, merges, setup = stage.run.permutation, stage.run.merges, stage.setup

        def make(progress: Progress) -> tuple[Run, str]:
            run = setup.run(symmetry(before))
            # As many merges as before, so that the change shows at once.
            run.advance("merge", merges)
            old = wording.short_permutation(before, 24)
            return run, f"The {symmetry.__name__} of {old}. `backspace` goes back."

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

    def walk_class(self, direction: int) -> None:
        stage, kind = self._stage, self.member_class
        permutation, setup = stage.run.permutation, stage.setup
        neighbour, word = (
            (bootperc.next_member, "next")
            if direction > 0
            else (bootperc.previous_member, "previous")
        )

        def make(progress: Progress) -> tuple[Run, str]:
            if (found := neighbour(permutation, kind)) is None:
                raise BootpercError(f"There is no {word} member of '{kind}' at this size.")
            return setup.run(found), f"The {word} member of '{kind}'."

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

    def _show(self, loaded: Loaded, remark: str) -> None:
        stage, inspector = self._stage, self._inspector
        if "export" in stage.jobs:
            stage.host.tell("The export was dropped, as the permutation changed.", "warning")
        stage.jobs.drop()
        stage.loaded = loaded
        inspector.start_afresh()
        self._player.halt()
        inspector.set_view(inspector.view)
        if inspector.view is View.KINGS or not stage.remark:
            stage.say(f"{remark} {stage.remark}".strip())
        self.count()
