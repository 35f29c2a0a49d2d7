"""How a command ends: on bad input, on a signal, and when its output cannot be written."""

import errno
import io
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import NoReturn, ParamSpec

import typer

from bootperc import BootpercError
from bootperc.errors import NO_MEMORY

_P = ParamSpec("_P")


def note(text: str) -> None:
    """A line on standard error. If that cannot be written, the results still are."""
    try:
        print(text, file=sys.stderr, flush=True)
    except OSError:
        _silence(sys.stderr.fileno())


def guarded(command: Callable[_P, None]) -> Callable[_P, None]:
    """End a command with status 2 on bad input, and quietly on a closed pipe."""

    @wraps(command)
    def run(*args: _P.args, **kwargs: _P.kwargs) -> None:
        try:
            try:
                command(*args, **kwargs)
            finally:
                sys.stdout.flush()
        except BootpercError as error:
            note(f"Error: {error}")
            raise typer.Exit(2) from None
        except MemoryError:
            note(f"Error: {NO_MEMORY}")
            raise typer.Exit(1) from None
        except OSError as error:
            _end_unheard(error)

    return run


def run_app(app: typer.Typer, name: str) -> None:
    _prepare_streams()
    for signal_name in ("SIGHUP", "SIGTERM"):
        number = getattr(signal, signal_name, None)
        if number and signal.getsignal(number) is not signal.SIG_IGN:
            # As an exception, so that a file half written is taken away.
            signal.signal(number, lambda number, frame: sys.exit(128 + number))
    try:
        try:
            # On Windows [2,1,3] would be expanded as a file pattern.
            app(prog_name=name, windows_expand_args=False)
        finally:
            sys.stdout.flush()
    except OSError as error:  # from --help or --version
        _end_unheard(error)


def _prepare_streams() -> None:
    if sys.stdout is None:  # writing to this one fails, as it should
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    if sys.stderr is None:
        sys.stderr = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # The same bytes on Windows: the OEIS takes no b-file with CRLF.
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")


def _end_unheard(error: OSError) -> NoReturn:
    _silence(sys.stdout.fileno())
    closed_pipe = errno.EINVAL if sys.platform == "win32" else errno.EPIPE
    if error.errno in (errno.EPIPE, closed_pipe):
        sys.exit(0)
    note(f"Error: Cannot write the output: {error.strerror}.")
    sys.exit(1)


def _silence(descriptor: int) -> None:
    """Python flushes again at exit, which would complain a second time."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
