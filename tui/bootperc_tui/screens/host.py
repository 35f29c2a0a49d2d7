"""Lends the state a screen's threads, notices and repaints."""

from collections.abc import Callable
from typing import Any

from textual.timer import Timer

from bootperc_tui.screens.base import ThemedScreen
from bootperc_tui.state.jobs import Sequel, Severity


class ScreenHost:
    def __init__(self, screen: ThemedScreen[Any]) -> None:
        self._screen = screen

    def redraw(self) -> None:
        self._screen.redraw()

    def tell(self, text: str, severity: Severity = "information") -> None:
        self._screen.app.notify(text, severity=severity, markup=False, timeout=8)

    def in_background(self, work: Callable[[], Sequel]) -> None:
        def finish(progress_ticker: Timer, sequel: Sequel) -> None:
            progress_ticker.stop()
            sequel()

        screen = self._screen
        ticker = screen.set_interval(0.15, self.redraw)
        screen.run_worker(lambda: screen.call_later(finish, ticker, work()), thread=True)
