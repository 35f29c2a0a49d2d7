"""Workarounds for faults of Textual 8.2.

Each says what goes wrong without it, so that it can be dropped once Textual is mended. The app
derives from `PatchedApp`, and a list that can lose options is a `PatchedOptionList`.
"""

import codecs
import os
import signal
import sys
from asyncio import get_running_loop
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, TextIO

from textual.app import App
from textual.await_complete import AwaitComplete
from textual.driver import Driver
from textual.events import Click
from textual.widgets import OptionList

_EXIT_CODE_BASE = 128
"""By the shell's convention, a process that signal k ends has the exit code 128 + k."""
_STDIN = 0
_STANDARD_DESCRIPTORS = (0, 1, 2)


class PatchedApp(App[None]):
    """A Textual app that survives odd keys, odd bytes, signals and the loss of its terminal."""

    # An `OptionList`, such as the command palette's, raises if it has no width to wrap text in.
    CSS = "OptionList { min-width: 12; }"

    _was_told_to_end = False
    """Whether a signal such as SIGTERM has arrived, or the terminal has closed."""

    async def run_action(self, action: Any, *arguments: Any, **options: Any) -> bool:
        """Run an action, but ignore page up and page down in an empty command palette.

        Textual raises `KeyError` for those.
        """
        if isinstance(action, str) and action.startswith("command_list('page_"):
            try:
                return await super().run_action(action, *arguments, **options)
            except KeyError:
                return True
        return await super().run_action(action, *arguments, **options)

    def pop_screen(self) -> AwaitComplete:
        """Close the top screen, unless it is the only one.

        Textual can close a screen twice over, as when `enter` and `esc` reach the command palette
        at once. It then raises, since no screen would be left.
        """
        if len(self.screen_stack) > 1:
            return super().pop_screen()
        return AwaitComplete()

    def get_driver_class(self) -> type[Driver]:
        """Return Textual's terminal driver, having replaced two things that it relies on.

        Its decoder ends the app at any byte that is not UTF-8. And it misses a hang-up: a write to
        the terminal then leaves the app blocked, and the driver loops for ever on empty reads.
        """
        if sys.platform != "win32":
            from textual.drivers import linux_driver

            new_decoder = partial(_TerminalDecoder, self._end_after_hang_up)
            # These go through `vars`, because the type checker forbids the plain assignments.
            vars(linux_driver)["getincrementaldecoder"] = lambda encoding: new_decoder
            terminal = sys.__stderr__  # This is the stream that the driver draws on.
            if terminal and terminal.isatty():
                vars(sys)["__stderr__"] = _ErrorIgnoringStream(terminal)
        return super().get_driver_class()

    def _end_after_hang_up(self) -> None:
        """End as SIGHUP would, which may be ignored or never come. The input thread calls this."""
        if sys.platform != "win32" and not self._was_told_to_end:
            self._was_told_to_end = True
            self.call_later(self.exit, None, _EXIT_CODE_BASE + signal.SIGHUP)

    # Signals. Each method tests for Windows itself, which tells the type checker to skip it there.

    def on_mount(self) -> None:
        """Install our own handlers for the signals that end, stop and continue the process.

        Without them, a signal to end leaves the terminal in raw mode, and one to continue can
        leave it blank.
        """
        if sys.platform == "win32" or self.is_headless:
            return
        # A handler can interrupt any code, so it only queues the work for the event loop.
        call_soon = get_running_loop().call_soon_threadsafe

        def handle_end(signal_number: int, frame: object) -> None:
            self._was_told_to_end = True
            return_code = _EXIT_CODE_BASE + signal_number
            call_soon(self.call_later, self.exit, None, return_code)

        def handle_stop(signal_number: int, frame: object) -> None:
            call_soon(self.call_later, self._release_and_retake_terminal, os.getpid())

        def handle_continue(signal_number: int, frame: object) -> None:
            call_soon(self.call_later, self._release_and_retake_terminal, None)

        for signal_number in (signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM):
            # A signal that is ignored, as under `nohup`, stays so.
            if signal.getsignal(signal_number) is not signal.SIG_IGN:
                signal.signal(signal_number, handle_end)
        signal.signal(signal.SIGTSTP, handle_stop)
        signal.signal(signal.SIGCONT, handle_continue)

    def action_suspend_process(self) -> None:
        """Handle `ctrl+z` by stopping the whole process group.

        Textual stops this process alone, so the shell never returns under `make` or in a pipe.
        """
        if sys.platform != "win32" and not self.is_headless:
            self._release_and_retake_terminal(pid_to_stop=-os.getpgrp())

    def _release_and_retake_terminal(self, pid_to_stop: int | None) -> None:
        """Give the terminal back to the shell, stop, and take it again once in the foreground.

        `pid_to_stop` is as for `os.kill`: a negative number stands for a process group. It is None
        if the process has been stopped and continued already, and only needs its terminal set up.
        """
        if sys.platform == "win32" or self._was_told_to_end:
            return
        # With our handlers in place, the signals below would only lead back here.
        stop_handler = signal.signal(signal.SIGTSTP, signal.SIG_DFL)
        continue_handler = signal.signal(signal.SIGCONT, signal.SIG_DFL)
        with self.suspend():
            if pid_to_stop is not None:
                os.kill(pid_to_stop, signal.SIGTSTP)  # This returns when the process continues.
            # The shell's `bg` continues the process without giving it the terminal.
            while _is_in_background() and not self._was_told_to_end:
                os.kill(os.getpid(), signal.SIGSTOP)
            if self._was_told_to_end:
                # A signal to end came while the process was stopped. The terminal is the shell's,
                # and must be left alone.
                _redirect_standard_streams_to_null()
        signal.signal(signal.SIGTSTP, stop_handler)
        signal.signal(signal.SIGCONT, continue_handler)


class PatchedOptionList(OptionList):
    """A list that ignores a click on an option that has been removed but is still on screen.

    Textual's own list raises.
    """

    def on_click(self, event: Click) -> None:
        clicked_index = event.style.meta.get("option")
        if clicked_index is not None and clicked_index >= self.option_count:
            event.prevent_default()


def _is_in_background() -> bool:
    """Return whether another process group has the terminal."""
    if sys.platform == "win32":
        return False
    try:
        return os.tcgetpgrp(_STDIN) != os.getpgrp()
    except OSError:
        return False


def _redirect_standard_streams_to_null() -> None:
    for descriptor in _STANDARD_DESCRIPTORS:
        os.dup2(os.open(os.devnull, os.O_RDWR), descriptor)


_SURROGATE_BASE = 0xDC00
"""Python's "surrogateescape" decodes a byte b that is not UTF-8 as the character 0xDC00 + b."""
_CONTROL_BYTES = range(0x80, 0xA0)
_PRINTABLE_BYTES = range(0xA0, 0x100)
_SURROGATES_TO_LATIN_1 = {
    **{_SURROGATE_BASE + byte: "\ufffd" for byte in _CONTROL_BYTES},
    **{_SURROGATE_BASE + byte: chr(byte) for byte in _PRINTABLE_BYTES},
}


class _TerminalDecoder(codecs.BufferedIncrementalDecoder):
    """Decodes UTF-8, and reads any other byte as Latin-1. A control code among those becomes �.

    A byte that could start a UTF-8 character is held back until the next shows whether it does.

    The decoder also calls `on_hang_up` once the terminal has closed.
    """

    def __init__(self, on_hang_up: Callable[[], None]) -> None:
        super().__init__()
        self._on_hang_up = on_hang_up

    def decode(self, input: Any, final: bool = False) -> str:
        # The driver reads only when the terminal is ready, so an empty read is the end of input.
        if not input:
            self._on_hang_up()
        return super().decode(input, final)

    def _buffer_decode(self, input: Any, errors: str, final: bool) -> tuple[str, int]:
        text, bytes_used = codecs.utf_8_decode(input, "surrogateescape", final)
        return text.translate(_SURROGATES_TO_LATIN_1), bytes_used


class _ErrorIgnoringStream:
    """Wraps the stream of a terminal that may go away, and drops whatever cannot be written."""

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
