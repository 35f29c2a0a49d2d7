"""The child's side: it reads its work from standard input, and replies on standard output."""

import os
import pickle
import signal
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto
from threading import Thread
from typing import TypeAlias

from bootperc.errors import NO_MEMORY_MESSAGE
from bootperc.limits import Progress

_PEEK_SECONDS = 0.1


class Kind(Enum):
    """What a reply holds: a fraction, the result, or the cause of a failure in words."""

    PROGRESS = auto()
    RESULT = auto()
    FAILURE = auto()


Reply: TypeAlias = tuple[Kind, object]
Work: TypeAlias = Callable[[Progress], object]


def serve() -> None:
    """Do one piece of work, and end the process."""
    # The replies get a descriptor of their own, out of reach of whatever the work prints.
    channel = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)

    def send(reply: Reply) -> None:
        channel.write(pickle.dumps(reply))
        channel.flush()

    def load_and_work(progress: Progress) -> object:
        work = pickle.load(sys.stdin.buffer)
        Thread(target=_end_with_parent, daemon=True).start()
        return work(progress)

    send(outcome(load_and_work, lambda fraction: send((Kind.PROGRESS, fraction))))
    os._exit(0)  # at once: a normal exit would wait for any threads that a library has left


def outcome(work: Work, progress: Progress) -> Reply:
    """Do the work, and return its last reply: the result, or why there is none."""
    try:
        return Kind.RESULT, work(progress)
    except MemoryError:
        return Kind.FAILURE, NO_MEMORY_MESSAGE
    except SystemExit as error:
        return Kind.FAILURE, f"It ended with exit status {error.code or 0}."
    except BaseException as error:  # a panic in Rust is no `Exception`
        return Kind.FAILURE, str(error) or type(error).__name__


def _end_with_parent() -> None:
    """End this process as soon as the parent ends, which shows as standard input closing."""
    if sys.platform == "win32":
        import _winapi
        import msvcrt

        # A thread that waits to read a pipe would block the loading of libraries. A peek does
        # not wait, and fails once the pipe is broken.
        with suppress(OSError):
            while True:
                _winapi.PeekNamedPipe(msvcrt.get_osfhandle(0), 0)
                time.sleep(_PEEK_SECONDS)
        os._exit(1)
    else:
        os.read(0, 1)
        # The parent gave this process a group of its own. It holds only this process and any
        # program that the work has started.
        os.killpg(os.getpgrp(), signal.SIGKILL)
