"""Slow work, run in threads so that the keys stay alive."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from textual.dom import DOMNode
from textual.worker import get_current_worker

from bootperc import BootpercError
from bootperc.limits import Progress

_T = TypeVar("_T")


class _Dropped(Exception):
    """Unwinds a job that nobody waits for any more."""


@dataclass
class _Job:
    label: str
    fraction: float = 0


class Jobs:
    """At most one job of each name. The result of a dropped or replaced job never arrives."""

    def __init__(self, owner: DOMNode, changed: Callable[[], None]) -> None:
        self._owner, self._changed = owner, changed
        self._running: dict[str, _Job] = {}
        self._quiet_until = 0.0
        self._ticker = owner.set_interval(0.15, changed, pause=True)

    def start(
        self,
        name: str,
        label: str,
        work: Callable[[Progress], _T],
        done: Callable[[_T], object],
        failed: Callable[[BootpercError], object] | None = None,
        *,
        slow: bool = True,
    ) -> None:
        """Run `work` and pass its result to `done`; at once and in this thread unless `slow`."""
        job = self._running[name] = _Job(label)

        def attempt(progress: Progress) -> Callable[[], object]:
            try:
                result = work(progress)
            except BootpercError as caught:
                error = caught
                return lambda: (failed or self._report)(error)
            return lambda: done(result)

        def finish(deliver: Callable[[], object]) -> None:
            if self._running.get(name) is job:
                self.drop(name)
                deliver()

        def in_thread() -> None:
            worker = get_current_worker()

            def progress(fraction: float) -> None:
                job.fraction = fraction
                if worker.is_cancelled or self._running.get(name) is not job:
                    raise _Dropped
                if (pause := self._quiet_until - time.monotonic()) > 0:
                    time.sleep(pause)

            try:
                progress(0)  # it may have been replaced while it waited for a thread
                self._owner.call_later(finish, attempt(progress))
            except _Dropped:
                return

        if slow:
            self._owner.run_worker(in_thread, name, thread=True)
            self._ticker.resume()
            self._changed()
        else:
            finish(attempt(lambda fraction: None))

    def drop(self, *names: str) -> bool:
        """Drop the named jobs, or all of them. Returns whether any was running."""
        dropped = [self._running.pop(name, None) for name in names or tuple(self._running)]
        if not self._running:
            self._ticker.pause()
        if any(dropped):
            self._changed()
        return any(dropped)

    def give_way(self) -> None:
        """Pause the threads for a moment, since they share the interpreter with the repaint."""
        self._quiet_until = time.monotonic() + 0.02

    def __contains__(self, name: str) -> bool:
        return name in self._running

    def __str__(self) -> str:
        return " · ".join(
            f"{job.label} {job.fraction:.0%}" if job.fraction else f"{job.label}…"
            for job in self._running.values()
        )

    def _report(self, error: BootpercError) -> None:
        self._owner.app.notify(str(error), severity="error", markup=False, timeout=10)
