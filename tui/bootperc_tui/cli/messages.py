"""Writes notes, errors and the progress bar to standard error."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import TextIO

from bootperc.limits import Progress

_SECONDS_BEFORE_BAR = 0.3
_SECONDS_BETWEEN_UPDATES = 0.05


def say(line: str) -> None:
    """Print a line on standard error. If that fails, the command goes on without its messages."""
    try:
        print(line, file=sys.stderr, flush=True)
    except OSError:
        silence(sys.stderr)


def note(text: str) -> None:
    say(f"Note: {text}")


def error(text: str) -> None:
    say(f"Error: {text}")


def silence(stream: TextIO) -> None:
    """Point a broken stream at the null device. Otherwise Python complains again as it exits."""
    descriptor = stream.fileno()
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """Give a `Progress` that shows a bar, but only on a terminal and once the work proves long."""
    next_update = time.monotonic() + _SECONDS_BEFORE_BAR
    update_bar: Progress | None = None

    with ExitStack() as cleanup:

        def report(fraction: float) -> None:
            nonlocal next_update, update_bar
            now = time.monotonic()
            if now <= next_update:
                return
            next_update = now + _SECONDS_BETWEEN_UPDATES
            if sys.stderr.isatty():
                if update_bar is None:
                    update_bar = cleanup.enter_context(_visible_bar(label))
                update_bar(fraction)

        yield report


@contextmanager
def _visible_bar(label: str) -> Iterator[Progress]:
    # Rich is slow to load, and quick work never needs it.
    from rich.console import Console
    from rich.progress import Progress as RichProgress

    console = Console(stderr=True)
    with RichProgress(console=console, transient=True, redirect_stdout=False) as display:
        task = display.add_task(label, total=1)
        yield lambda fraction: display.update(task, completed=fraction)
