"""Every workaround for a fault of Textual 8.2, each with its reason."""

import codecs
import os
import signal
import sys
from asyncio import get_running_loop
from contextlib import suppress
from typing import Any, TextIO

from textual.app import App
from textual.await_complete import AwaitComplete
from textual.driver import Driver
from textual.events import Click
from textual.widgets import OptionList


class MendedApp(App[None]):
    # A list raises if it is left no width to wrap in, the command palette's included.
    CSS = "OptionList { min-width: 12; }"
    _ending_by = 0

    async def run_action(self, action: Any, *arguments: Any, **options: Any) -> bool:
        """Page up or down raises while the command palette's list is empty."""
        if isinstance(action, str) and action.startswith("command_list('page_"):
            with suppress(KeyError):
                return await super().run_action(action, *arguments, **options)
            return True
        return await super().run_action(action, *arguments, **options)

    def pop_screen(self) -> AwaitComplete:
        """A screen can be closed twice over, as by `enter` and `esc` in the palette at once."""
        return super().pop_screen() if len(self.screen_stack) > 1 else AwaitComplete()

    def get_driver_class(self) -> type[Driver]:
        """A byte that is not UTF-8 ends the app, and a write after a hang-up blocks it."""
        if sys.platform != "win32":
            from textual.drivers import linux_driver

            vars(linux_driver)["getincrementaldecoder"] = lambda encoding: _LenientDecoder
            if (stream := sys.__stderr__) and stream.isatty():
                vars(sys)["__stderr__"] = _Forgiving(stream)
        return super().get_driver_class()

    def on_mount(self) -> None:
        """A signal to end leaves the terminal raw, and one to continue can leave it blank."""
        if sys.platform == "win32" or self.is_headless:
            return
        soon = get_running_loop().call_soon_threadsafe

        def end(number: int, frame: object) -> None:
            self._ending_by = number
            soon(self.call_later, self.exit, None, 128 + number)

        for number in (signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM):
            if signal.getsignal(number) is not signal.SIG_IGN:
                signal.signal(number, end)
        signal.signal(signal.SIGTSTP, lambda *_: soon(self.call_later, self._stop, os.getpid()))
        signal.signal(signal.SIGCONT, lambda *_: soon(self.call_later, self._stop, None))

    def action_suspend_process(self) -> None:
        """Textual stops this process alone, so the shell never returns under `make` or a pipe."""
        if sys.platform != "win32" and not self.is_headless:
            self._stop(-os.getpgrp())

    def _stop(self, processes: int | None) -> None:
        """Give the terminal back, stop, and take it again once in the foreground."""
        if sys.platform == "win32" or self._ending_by:
            return
        numbers = signal.SIGTSTP, signal.SIGCONT
        handlers = [signal.signal(number, signal.SIG_DFL) for number in numbers]
        with self.suspend():
            if processes is not None:
                os.kill(processes, signal.SIGTSTP)
            while _in_background() and not self._ending_by:
                os.kill(os.getpid(), signal.SIGSTOP)
            if self._ending_by:  # killed while stopped: the terminal is the shell's now
                for descriptor in (0, 1, 2):
                    os.dup2(os.open(os.devnull, os.O_RDWR), descriptor)
        for number, handler in zip(numbers, handlers, strict=True):
            signal.signal(number, handler)


class ChangingList(OptionList):
    """A click raises if it lands on an option that has gone but is still on screen."""

    def on_click(self, event: Click) -> None:
        if event.style.meta.get("option", -1) >= self.option_count:
            event.prevent_default()


def _in_background() -> bool:
    with suppress(OSError):
        return sys.platform != "win32" and os.tcgetpgrp(0) != os.getpgrp()
    return False


class _LenientDecoder(codecs.BufferedIncrementalDecoder):
    """UTF-8, with any other byte read as Latin-1."""

    def _buffer_decode(self, input: Any, errors: str, final: bool) -> tuple[str, int]:
        text, used = codecs.utf_8_decode(input, "surrogateescape", final)
        return text.translate(_STRAY_BYTES), used


_STRAY_BYTES = {0xDC00 + byte: chr(byte) if byte >= 0xA0 else "\ufffd" for byte in range(128, 256)}


class _Forgiving:
    """A terminal that may have gone away."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        with suppress(OSError):
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with suppress(OSError):
            self._stream.flush()

    def __getattr__(self, name: str) -> object:
        return getattr(self._stream, name)
