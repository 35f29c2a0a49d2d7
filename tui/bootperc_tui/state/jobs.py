"""Slow work, run in threads so that the keys stay alive."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, Protocol, TypeAlias, TypeVar

from bootperc import BootpercError
from bootperc.errors import NO_MEMORY
from bootperc.limits import Progress, no_progress

_T = TypeVar("_T")
_PATIENCE = 0.1
Severity: TypeAlias = Literal["information", "warning", "error"]
Sequel: TypeAlias = Callable[[], object]
Clock: TypeAlias = Callable[[], float]


class Host(Protocol):
    """What the state needs from whoever shows it."""

    def redraw(self) -> None:
        """Something has changed."""

    def tell(self, text: str, severity: Severity = "information") -> None:
        """Show a passing notice."""

    def in_background(self, work: Callable[[], Sequel], patience: float, clock: Clock) -> None:
        """Run `work` in another thread, and then what it returns in this one.

        If it takes less than `patience` seconds by `clock`, both are done before this returns.
        """


class _Dropped(Exception):
    """Unwinds a job that nobody waits for any more."""


@dataclass
class _Job:
    label: str
    fraction: float = 0


class Jobs:
    """At most one job of each name. The result of a dropped or replaced job never arrives."""

    def __init__(self, host: Host) -> None:
        self._host = host
        self._running: dict[str, _Job] = {}
        self._quiet_until = 0.0

    def start(
        self,
        name: str,
        label: str,
        work: Callable[[Progress], _T],
        done: Callable[[_T], object],
        failed: Callable[[BootpercError], object] | None = None,
        *,
        slow: bool | None = True,
        may_block: bool = False,
    ) -> None:
        """Run `work` and pass its result to `done`; at once and in this thread unless `slow`.

        With None, for work of unknown size, the keys wait a moment before they go on without it.
        That moment is in processor time, so that a busy machine does not change what counts as
        quick. Work that `may_block`, on a file or a child process, uses none and gets real time.
        """
        job = self._running[name] = _Job(label)

        def watch(fraction: float) -> None:
            job.fraction = fraction
            if self._running.get(name) is not job:
                raise _Dropped
            if (pause := self._quiet_until - time.monotonic()) > 0:
                time.sleep(pause)

        def finish(deliver: Sequel) -> None:
            if self._running.get(name) is job:
                self.drop(name)
                deliver()

        def attempt(progress: Progress) -> Sequel:
            try:
                progress(0)  # it may have been replaced while it waited for a thread
                result = work(progress)
            except _Dropped:
                return lambda: None
            except (BootpercError, MemoryError) as caught:
                error = caught if isinstance(caught, BootpercError) else BootpercError(NO_MEMORY)
                return lambda: finish(lambda: (failed or self._report)(error))
            return lambda: finish(lambda: done(result))

        if slow is False:
            attempt(no_progress)()
            return
        if slow is None:
            self._quiet_until = 0
        clock = time.monotonic if may_block else time.process_time
        self._host.in_background(lambda: attempt(watch), 0 if slow else _PATIENCE, clock)
        self._host.redraw()

    def drop(self, *names: str, sparing: str = "") -> bool:
        """Drop the named jobs, or all of them. Returns whether any was running."""
        names = names or tuple(name for name in self._running if name != sparing)
        dropped = [self._running.pop(name, None) for name in names]
        if any(dropped):
            self._host.redraw()
        return any(dropped)

    def give_way(self) -> None:
        """Pause the threads for a moment, since they share the interpreter with the repaint."""
        self._quiet_until = time.monotonic() + 0.02

    def fraction(self, name: str) -> float:
        return job.fraction if (job := self._running.get(name)) else 0

    def __contains__(self, name: str) -> bool:
        return name in self._running

    def __str__(self) -> str:
        return " · ".join(
            f"{job.label} {job.fraction:.0%}" if job.fraction else f"{job.label}…"
            for job in self._running.values()
        )

    def _report(self, error: BootpercError) -> None:
        self._host.tell(str(error), "error")
