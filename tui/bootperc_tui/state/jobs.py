"""Runs slow work in background threads, so that the explorer still answers keys.

A job has two halves. Its `work` computes a result, perhaps in another thread, and must not change
the state. Its `done` then gets that result in the main thread, and may change anything.

A thread cannot be killed, so a job is cancelled by being *dropped*: `Jobs` forgets it. Its work
stops the next time it reports progress, and whatever it returns is thrown away.

The threads and the repaints come from a `Host`, which `screens/host.py` implements.
"""

import time
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import partial
from typing import Any, Generic, Literal, Protocol, TypeAlias, TypeVar

from bootperc import BootpercError
from bootperc.errors import NO_MEMORY_MESSAGE
from bootperc.limits import Progress, no_progress

_Result = TypeVar("_Result")

_WAIT_SECONDS = 0.1
"""How long the main thread may wait for a job that could be quick, before it takes the next key."""
_PAUSE_SECONDS = 0.02
"""How long `pause_briefly` stops the jobs. Every key pauses the explorer's jobs for this long."""

Severity: TypeAlias = Literal["information", "warning", "error"]
Callback: TypeAlias = Callable[[], object]
"""A function to call once something has finished. What it returns is ignored."""


class Host(Protocol):
    """What the state needs from the screen that shows it: repaints, notices and threads."""

    def redraw(self) -> None:
        """Ask for a repaint, because the state has changed."""

    def tell(self, text: str, severity: Severity = "information") -> None:
        """Show a notice that disappears after a while."""

    def in_background(self, work: Callable[[], Callback], patience: float) -> None:
        """Run `work` in another thread, and then call the function that it returns in this one.

        If the work ends within `patience` seconds, both happen before this returns. The seconds are
        processor time, so that a busy machine does not change what counts as quick.
        """


class Pace(Enum):
    """How long a job is expected to take, which decides where it runs."""

    INSTANT = auto()
    """It is too quick to need a thread, so it runs at once in the main one."""
    UNKNOWN = auto()
    """It runs in the background, but the main thread waits a moment in case it is quick."""
    SLOW = auto()
    """It runs in the background, and the main thread does not wait."""

    @staticmethod
    def slow_if(is_slow: bool) -> "Pace":
        """Return SLOW or INSTANT, for work whose size is known beforehand."""
        return Pace.SLOW if is_slow else Pace.INSTANT


class _DroppedError(Exception):
    """Raised inside the work of a dropped job, to stop it."""


@dataclass
class _Job(Generic[_Result]):
    """A job that has been started. `Jobs.start` explains the fields that it is given."""

    name: str
    label: str
    work: Callable[[Progress], _Result]
    done: Callable[[_Result], object]
    failed: Callable[[BootpercError], object]
    fraction: float = 0
    """How much of the work is done, from 0 to 1, as last reported."""
    started_at: float = field(default_factory=time.monotonic)
    outcome: Future[Callback] = field(default_factory=Future)
    """The call that is due once the work has a result or an error: one of `done` or `failed`."""

    def __str__(self) -> str:
        if self.fraction:
            return f"{self.label} {self.fraction:.0%}"
        return f"{self.label}…"


class Jobs:
    """The jobs that are running, at most one of each name.

    `name in jobs` says whether one is running, and `jobs.progress_text` gives their progress for
    display.
    """

    def __init__(self, host: Host) -> None:
        self._host = host
        self._running: dict[str, _Job[Any]] = {}
        """The jobs by name. A job that is not in here has finished or been dropped."""
        self._paused_until = 0.0
        """A job that reports progress before this time, by `time.monotonic`, sleeps until then."""

    def start(
        self,
        name: str,
        label: str,
        work: Callable[[Progress], _Result],
        done: Callable[[_Result], object],
        failed: Callable[[BootpercError], object] | None = None,
        *,
        pace: Pace = Pace.SLOW,
    ) -> None:
        """Run `work` and pass its result to `done`. Any other job of this name is dropped.

        `label` is shown to the user meanwhile, as in "Counting 40%". If the work raises a
        `BootpercError` or runs out of memory, `failed` gets the error; by default it is shown in a
        notice.

        Work that may block, on a file or a child process, must have the pace SLOW. The wait for a
        job of unknown pace is counted in processor time, and blocked work uses none.
        """
        job = _Job(name, label, work, done, failed or self._show_error)
        self._running[name] = job

        if pace is Pace.INSTANT:
            finish = self._do_work(job, no_progress)
            finish()
            return

        patience = 0.0
        if pace is Pace.UNKNOWN:
            patience = _WAIT_SECONDS
            self._paused_until = 0  # a pause would only use up the wait
        progress = partial(self._note_progress, job)
        self._host.in_background(lambda: self._do_work(job, progress), patience)
        self._host.redraw()

    def wait_if_just_started(self, name: str) -> None:
        """Give the named job until a moment after its start to end, and finish it if it does.

        This is for a key whose effect depends on whether a slow job is still running. The moment is
        real time, so it passes even if the work blocks.
        """
        job = self._running.get(name)
        if job is None:
            return
        self._paused_until = 0  # a pause would only use up the wait
        seconds_left = job.started_at + _WAIT_SECONDS - time.monotonic()
        try:
            job.outcome.result(timeout=seconds_left)
        except TimeoutError:
            return
        self._finish(job)

    def drop(self, *names: str) -> bool:
        """Cancel the named jobs, or every job if none is named. Return whether any was running."""
        if not names:
            names = tuple(self._running)
        dropped = [name for name in names if name in self._running]
        for name in dropped:
            del self._running[name]
        if dropped:
            self._host.redraw()
        return bool(dropped)

    def drop_all_except(self, spared: str) -> None:
        """Cancel every job but the named one."""
        others = [name for name in self._running if name != spared]
        if others:  # with no names, `drop` would cancel the spared job too
            self.drop(*others)

    def pause_briefly(self) -> None:
        """Pause the jobs for a moment, since they share the interpreter with the repaint."""
        self._paused_until = time.monotonic() + _PAUSE_SECONDS

    def fraction(self, name: str) -> float:
        """Return how much of a job is done, from 0 to 1, or 0 if it is not running."""
        job = self._running.get(name)
        return job.fraction if job else 0

    def __contains__(self, name: str) -> bool:
        return name in self._running

    @property
    def progress_text(self) -> str:
        """The label and the progress of each running job, or "" if none is running."""
        return " · ".join(str(job) for job in self._running.values())

    def _do_work(self, job: _Job[_Result], progress: Progress) -> Callback:
        """Do a job's work, in any thread. Return what the main thread must call to finish it."""
        try:
            progress(0)  # the job may have been dropped while it waited for a thread
            result = job.work(progress)
        except _DroppedError:
            return lambda: None
        except BootpercError as error:
            deliver = partial(job.failed, error)
        except MemoryError:
            deliver = partial(job.failed, BootpercError(NO_MEMORY_MESSAGE))
        else:
            deliver = partial(job.done, result)
        job.outcome.set_result(deliver)
        return partial(self._finish, job)

    def _note_progress(self, job: _Job[_Result], fraction: float) -> None:
        """Record a job's progress, in its own thread. This is where it is stopped or paused."""
        job.fraction = fraction
        if not self._is_running(job):
            raise _DroppedError
        pause = self._paused_until - time.monotonic()
        if pause > 0:
            time.sleep(pause)

    def _finish(self, job: _Job[_Result]) -> None:
        """Deliver a job's result or error, unless the job has been dropped or finished already."""
        if self._is_running(job):
            del self._running[job.name]
            self._host.redraw()
            deliver = job.outcome.result()
            deliver()

    def _is_running(self, job: _Job[_Result]) -> bool:
        return self._running.get(job.name) is job

    def _show_error(self, error: BootpercError) -> None:
        self._host.tell(str(error), "error")
