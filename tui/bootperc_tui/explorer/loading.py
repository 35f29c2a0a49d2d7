"""Keys that bring in another permutation: transforms, members of a class, and the way back."""

from collections.abc import Callable

import bootperc
from bootperc import BootpercError, Permutation, PermutationClass, Run
from bootperc.limits import Progress
from bootperc_tui import tallies, wording
from bootperc_tui.explorer.inspecting import Inspecting
from bootperc_tui.explorer.state import INSTANT_N, Loaded
from bootperc_tui.scene import View

_TRANSFORMS = {
    "reversal": Permutation.reversal,
    "complement": Permutation.complement,
    "inverse": Permutation.inverse,
}


class Loading(Inspecting):
    _draws = 0

    def on_mount(self) -> None:
        self._count()

    def like_this_run(self, permutation: Permutation) -> Run:
        """A new run with the present algorithm, order and seed."""
        run = self.state.run
        return Run(permutation, run.algorithm, run.order, run.seed)

    def load(
        self,
        make: Callable[[Progress], tuple[Run, str]],
        *,
        slow: bool,
        failed: Callable[[BootpercError], object] | None = None,
        then: Callable[[], object] | None = None,
    ) -> None:
        """Show the run that `make` returns, with its remark. A failure changes nothing."""

        def work(progress: Progress) -> tuple[Loaded, str]:
            run, remark = make(progress)
            return Loaded.of(run), remark

        def done(result: tuple[Loaded, str]) -> None:
            self.state.load(result[0])
            self._arrived(result[1])
            if then:
                then()

        self.jobs.start("load", "Loading", work, done, failed or self.say, slow=slow)

    def action_back(self) -> None:
        if self.state.go_back():
            self._arrived("Back to the permutation before, as you left it.")
        else:
            self.say("There is no earlier permutation.")

    def action_transform(self, name: str) -> None:
        before, merges = self.state.run.permutation, self.state.run.merges

        def make(progress: Progress) -> tuple[Run, str]:
            run = self.like_this_run(_TRANSFORMS[name](before))
            # As many merges as before, so that the change shows at once.
            run.advance("merge", merges)
            old = wording.short_permutation(before, 24)
            return run, f"The {name} of {old}. `backspace` goes back."

        self.load(make, slow=self.state.is_large)

    def action_condense(self) -> None:
        permutation = self.state.run.permutation
        if permutation.is_no_growth:
            self.say("A no-growth permutation is its own condensed permutation.")
            return
        remark = "The condensed permutation: each final tile as one cell."
        self.load(
            lambda _: (self.like_this_run(permutation.condensed), remark),
            slow=self.state.is_large,
        )

    async def action_random(self) -> None:
        from bootperc_tui.screens.dialogs import MemberDialog

        state = self.state
        await self.app.push_screen(
            MemberDialog(state.run.permutation.n, state.member_class), self.load_random
        )

    def load_random(self, request: tuple[int, PermutationClass] | None) -> None:
        if request is None:
            return
        n, kind = request
        self._draws += 1
        seed = self.state.run.seed * 1000 + self._draws
        remark = f"A random member of '{kind}' (seed {seed}). `N` and `P` walk the class."
        self.state.member_class = kind
        self.load(
            lambda _: (self.like_this_run(bootperc.sample(n, kind, seed)), remark),
            slow=n > INSTANT_N,
        )

    def action_member(self, direction: int) -> None:
        permutation, kind = self.state.run.permutation, self.state.member_class
        neighbour, word = (
            (bootperc.next_member, "next")
            if direction > 0
            else (bootperc.previous_member, "previous")
        )

        def make(progress: Progress) -> tuple[Run, str]:
            if (found := neighbour(permutation, kind)) is None:
                raise BootpercError(f"There is no {word} member of '{kind}' at this size.")
            return self.like_this_run(found), f"The {word} member of '{kind}'."

        self.load(make, slow=self.state.is_large)

    def _arrived(self, remark: str) -> None:
        exporting = "export" in self.jobs
        self.jobs.drop()
        if exporting:
            self.notify("The export was dropped, as the permutation changed.", severity="warning")
        self.halt()
        self.set_view(self.state.view)
        if self.state.view is View.KINGS or not self.state.remark:
            self.say(f"{remark} {self.state.remark}".strip())
        self._count()

    def _count(self) -> None:
        def show(found: tallies.Tallies | None) -> None:
            self.counts.tallies = found
            self.redraw()

        n = self.state.run.permutation.n
        show(tallies.known_tallies(n))
        if self.counts.tallies is None:
            self.jobs.start(
                "counts", "Counting", lambda progress: tallies.tallies(n, progress), show
            )
