"""The run on show, which every other part of the state works on."""

from __future__ import annotations

from typing import NamedTuple

from bootperc import BootpercError, Frame, Merging, Run, limits
from bootperc.limits import Progress, no_progress
from bootperc.pages.wording import plural
from bootperc.reading.opening import Setup
from bootperc_tui.state.jobs import Host, Jobs

INSTANT_N = 2_000
"""Up to here a permutation is read and prepared too quickly to need a background job."""


class Loaded(NamedTuple):
    """A run with everything worked out that its first picture and its last one need."""

    run: Run
    condensed: Frame | None

    @staticmethod
    def of(run: Run, progress: Progress = no_progress) -> Loaded:
        permutation = run.permutation
        prepare(run.merging, lambda done: progress(0.8 * done))
        if permutation.is_full or permutation.is_no_growth:
            return Loaded(run, None)
        progress(0.8)
        condensed = Run(permutation.condensed).frame()
        prepare(condensed.merging)
        return Loaded(run, condensed)


def prepare(merging: Merging, progress: Progress = no_progress) -> Merging:
    """Work out now what drawing the merging needs, so that no key waits for it."""
    permutation = merging.permutation
    progress(0)
    _ = permutation.component_ends, permutation.witness, permutation.rounds
    _ = permutation.n <= limits.TREES and permutation.trees
    progress(0.4)
    _ = merging.meld_at(1), merging.mutations()
    progress(0.8)
    if merging.total:
        _ = merging.meld(1).lineage
    return merging


def reopened(run: Run) -> str:
    return f"Opened a trace of {plural(run.recorded, 'step')}. `→` walks through them."


def taken_as_written(run: Run) -> str:
    """Make the merges of the bracketing that it follows, and say so."""
    taken = run.advance("merge", run.merging.by_hand)
    return f"Took {plural(taken, 'merge')} as written. `←` walks back."


class CurrentRun:
    """The run, the remark beneath it and the slow work about it."""

    def __init__(self, loaded: Loaded, host: Host) -> None:
        self.loaded, self.host, self.jobs = loaded, host, Jobs(host)
        self.remark = ""

    @property
    def run(self) -> Run:
        return self.loaded.run

    @property
    def is_large(self) -> bool:
        return self.run.permutation.n > INSTANT_N

    @property
    def setup(self) -> Setup:
        """A new permutation takes over the present algorithm, order and seed."""
        return Setup(self.run.algorithm, self.run.order, self.run.seed)

    def say(self, remark: str | BootpercError) -> None:
        """In a remark, `x` is a key."""
        self.remark = str(remark)
        self.host.redraw()
