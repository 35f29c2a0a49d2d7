"""Decides how a command ends on bad input, on a signal, and when its output cannot be written.

The exit status is 2 for bad input, 1 for any other failure, and 0 when the reader of a pipe has
closed it. After SIGHUP or SIGTERM it is 128 plus the signal's number. None of these prints a
traceback.
"""

import errno
import io
import os
import signal
import sys
from collections.abc import Callable
from functools import wraps
from types import FrameType
from typing import NoReturn, ParamSpec

import typer

from bootperc import BootpercError
from bootperc.errors import NO_MEMORY_MESSAGE
from bootperc_tui.cli import messages

FAILURE_STATUS = 1
BAD_INPUT_STATUS = 2
_SIGNAL_STATUS_BASE = 128
"""Shells report an ending by a signal as this plus the signal's number."""

_P = ParamSpec("_P")


def guarded(command: Callable[_P, None]) -> Callable[_P, None]:
    """Wrap a command, so that an error ends it with a message and the right exit status."""

    @wraps(command)
    def run(*args: _P.args, **kwargs: _P.kwargs) -> None:
        try:
            try:
                command(*args, **kwargs)
            finally:
                sys.stdout.flush()  # a failure to write must show here, and not as Python exits
        except BootpercError as error:
            messages.error(str(error))
            raise typer.Exit(BAD_INPUT_STATUS) from None
        except MemoryError:
            messages.error(NO_MEMORY_MESSAGE)
            raise typer.Exit(FAILURE_STATUS) from None
        except OSError as error:
            _exit_after_failed_output(error)

    return run


def run_app(app: typer.Typer, name: str) -> None:
    """Prepare the streams and the signals, and run a program under this name."""
    _prepare_streams()
    _exit_cleanly_on_signals()
    try:
        try:
            # On Windows, [2,1,3] would otherwise be expanded as a pattern of file names.
            app(prog_name=name, windows_expand_args=False)
        finally:
            sys.stdout.flush()
    except OSError as error:  # --help and --version print outside any guarded command
        _exit_after_failed_output(error)


def _prepare_streams() -> None:
    # A stream is None if the program was started with it closed.
    if sys.stdout is None:
        # This one is read-only, so that writing a result fails and the failure is reported.
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    if sys.stderr is None:
        sys.stderr = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gets the same bytes too, since the OEIS takes no b-file with CRLF.
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")


def _exit_cleanly_on_signals() -> None:
    """Turn the signals that end a program into an exception, so that no scratch file is left."""

    def exit_by_exception(number: int, frame: FrameType | None) -> NoReturn:
        sys.exit(_SIGNAL_STATUS_BASE + number)

    for name in ("SIGHUP", "SIGTERM"):
        number = getattr(signal, name, None)  # Windows has no SIGHUP
        # A signal that is ignored, as under nohup, stays so.
        if number and signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, exit_by_exception)


def _exit_after_failed_output(error: OSError) -> NoReturn:
    messages.silence(sys.stdout)
    closed_on_windows = sys.platform == "win32" and error.errno == errno.EINVAL
    if error.errno == errno.EPIPE or closed_on_windows:
        sys.exit(0)
    messages.error(f"Cannot write the output: {error.strerror}.")
    sys.exit(FAILURE_STATUS)
