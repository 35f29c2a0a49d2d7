"""The run on screen, which every other part of the session works on.

The library computes many facts about a permutation only when they are first asked for, and at
large n that is slow. So a run is *prepared* before it is shown: a job asks for those facts, and no
key or repaint has to wait for them later. `LoadedRun` is a prepared run, and `CurrentRun` holds the
one on screen.
"""

from __future__ import annotations

from typing import NamedTuple

from bootperc import BootpercError, Frame, Merging, Run, limits
from bootperc.limits import Progress, no_progress
from bootperc.pages.wording import plural
from bootperc.reading.opening import RunOptions
from bootperc_tui.state.jobs import Host, Jobs

INSTANT_N = 2_000
"""Up to this size, a permutation is read and prepared too quickly to need a background job."""

_MAIN_RUN_SHARE = 0.8
"""The share of the progress bar that goes to the run itself; the condensed run has the rest."""


class LoadedRun(NamedTuple):
    """A run that is ready to show: all that its first and last pictures need has been computed."""

    run: Run
    condensed: Frame | None
    """The first frame of the condensed permutation, which is shown beside the finished run.

    It is None for a full or a no-growth permutation, where it would show nothing new.
    """

    @staticmethod
    def of(run: Run, progress: Progress = no_progress) -> LoadedRun:
        """Prepare a run for showing. At large n this is slow, and belongs in a job."""
        pi = run.permutation
        prepare(run.merging, lambda fraction: progress(_MAIN_RUN_SHARE * fraction))
        if pi.is_full or pi.is_no_growth:
            return LoadedRun(run, condensed=None)
        progress(_MAIN_RUN_SHARE)
        condensed = Run(pi.condensed).frame()
        prepare(condensed.merging)
        return LoadedRun(run, condensed)


def prepare(merging: Merging, progress: Progress = no_progress) -> None:
    """Compute what drawing a merging needs, so that no key has to wait for it.

    The values are thrown away here: asking for them fills the caches of the merging and its
    permutation. The fractions of progress are rough estimates.
    """
    pi = merging.permutation
    progress(0)
    _ = pi.component_ends
    _ = pi.witness
    _ = pi.rounds
    if pi.n <= limits.TREES:
        _ = pi.trees
    progress(0.4)
    _ = merging.meld_at(1)
    _ = merging.mutations()
    progress(0.8)
    if merging.total:
        _ = merging.meld(1).lineage


def remark_for_trace(run: Run) -> str:
    """Return the remark for a run that was opened from a saved trace."""
    return f"Opened a trace of {plural(run.recorded, 'step')}. `→` walks through them."


def take_written_merges(run: Run) -> str:
    """Make the merges of the bracketing that a run was read from. Return a remark that says so."""
    merges = run.advance("merge", run.merging.by_hand)
    return f"Took {plural(merges, 'merge')} as written. `←` walks back."


class CurrentRun:
    """The run on screen, with the remark beneath it and the jobs that work on it.

    A load replaces the run, so the other parts keep this object and ask it for `run` each time.
    """

    def __init__(self, loaded: LoadedRun, host: Host) -> None:
        self.loaded = loaded
        """The run, with what was prepared for it."""
        self.host = host
        """The screen that shows the run."""
        self.jobs = Jobs(host)
        """The slow work of all the parts of the session."""
        self.remark = ""
        """The message in the status pane, or "". Text in backticks is drawn as a key."""

    @property
    def run(self) -> Run:
        return self.loaded.run

    @property
    def is_large(self) -> bool:
        """Whether work that takes time in proportion to n needs a background job."""
        return self.run.permutation.n > INSTANT_N

    @property
    def run_options(self) -> RunOptions:
        """The run's algorithm, order and random seed, which the next permutation takes over."""
        return RunOptions(self.run.algorithm, self.run.order, self.run.seed)

    def say(self, remark: str | BootpercError) -> None:
        """Replace the remark, and ask for a repaint."""
        self.remark = str(remark)
        self.host.redraw()
