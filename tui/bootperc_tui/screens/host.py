"""Lends the state a screen's threads, notices and repaints."""

from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread

from bootperc_tui.screens.base import ThemedScreen
from bootperc_tui.state.jobs import Clock, Sequel, Severity


class ScreenHost:
    def __init__(self, screen: ThemedScreen) -> None:
        self._screen = screen

    def redraw(self) -> None:
        self._screen.redraw()

    def tell(self, text: str, severity: Severity = "information") -> None:
        self._screen.app.notify(text, severity=severity, markup=False, timeout=8)

    def in_background(self, work: Callable[[], Sequel], patience: float, clock: Clock) -> None:
        result: Future[Sequel] = Future()

        def attempt() -> None:
            try:
                result.set_result(work())
            except BaseException as error:
                result.set_exception(error)

        # A daemon, so that quitting never waits for work that cannot be cancelled.
        thread = Thread(target=attempt, daemon=True)
        deadline = clock() + patience
        thread.start()
        while patience and thread.is_alive() and clock() < deadline:
            thread.join(0.005)
        if patience and result.done():
            result.result()()
            return
        ticker = self._screen.set_interval(0.15, self.redraw)

        def finish() -> None:
            ticker.stop()
            result.result()()

        result.add_done_callback(lambda _: self._screen.call_later(finish))
