"""Implements the state's `Host` protocol for a Textual screen.

The state does not import Textual. It redraws, shows notices and starts threads through a host.
"""

import time
from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread

from bootperc_tui.screens.base import BaseScreen
from bootperc_tui.state.jobs import Callback, Severity

_NOTICE_SECONDS = 8
"""How long a notice stays on screen."""
_POLL_SECONDS = 0.005
"""How often the clock is read while the keys wait for a job.

A single `join` with a timeout would not do, because the wait is counted in processor time.
"""
_PROGRESS_SECONDS = 0.15
"""How often the screen is redrawn while a job runs, to show its progress."""


class ScreenHost:
    """The `Host` through which the state reaches one screen."""

    def __init__(self, screen: BaseScreen) -> None:
        self._screen = screen

    def redraw(self) -> None:
        self._screen.redraw()

    def tell(self, text: str, severity: Severity = "information") -> None:
        """Show a passing notice, as plain text."""
        self._screen.app.notify(text, severity=severity, markup=False, timeout=_NOTICE_SECONDS)

    def in_background(self, work: Callable[[], Callback], patience: float) -> None:
        """Run `work` in a new thread, and then call the function that it returns in this thread.

        Wait up to `patience` seconds of processor time. If the work ends by then, both calls are
        over when this returns. Whatever the work raises is raised again in this thread.
        """
        future: Future[Callback] = Future()

        def run_work() -> None:
            try:
                future.set_result(work())
            except BaseException as error:
                future.set_exception(error)

        # A daemon, so that quitting never waits for work that cannot be cancelled.
        thread = Thread(target=run_work, daemon=True)
        deadline = time.process_time() + patience
        thread.start()
        if patience:
            while thread.is_alive() and time.process_time() < deadline:
                thread.join(_POLL_SECONDS)
            if future.done():
                deliver_result = future.result()
                deliver_result()
                return
        self._deliver_when_done(future)

    def _deliver_when_done(self, future: Future[Callback]) -> None:
        """Keep redrawing until the work ends, and then call what it returned."""
        progress_timer = self._screen.set_interval(_PROGRESS_SECONDS, self.redraw)

        def finish() -> None:
            progress_timer.stop()
            deliver_result = future.result()
            deliver_result()

        # The callback may run in the worker's thread, and `call_later` comes back to the screen's.
        future.add_done_callback(lambda _: self._screen.call_later(finish))
