"""Work for an outside library, done in a process of its own.

There it can be stopped at once, its memory is given back, and if it aborts, nothing else does.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Any, TypeVar, cast

from bootperc.errors import NO_MEMORY, BootpercError
from bootperc.limits import Progress, no_progress

_T = TypeVar("_T")
_POLL = 0.05
# Not multiprocessing, which would run the caller's own script again.
_START = f"""
import pickle, sys
sys.path[:] = pickle.load(sys.stdin.buffer)
from {__name__} import serve
serve()
"""


def isolated(name: str, work: Callable[[Progress], _T], progress: Progress = no_progress) -> _T:
    """The result of `work`, which must pickle. `name` says in an error who failed."""
    try:
        child = subprocess.Popen(
            [sys.executable, "-P", "-c", _START],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,  # ctrl+c is for this process, which then ends the child
        )
    except OSError as error:
        raise BootpercError(f"Cannot start {name}: {error.strerror}.") from None
    replies: SimpleQueue[tuple[str, Any]] = SimpleQueue()
    try:
        request = pickle.dumps(sys.path) + pickle.dumps(work)
        Thread(target=_converse, args=(child, request, replies), daemon=True).start()
        kind = "progress"
        reply: Any = 0.0
        while kind == "progress":
            progress(reply)
            with suppress(Empty):
                kind, reply = replies.get(timeout=_POLL)
    finally:
        child.kill()
        child.wait()
    if kind == "failure":
        raise BootpercError(f"{name} failed. {reply}")
    return cast("_T", reply)


def _converse(
    child: "subprocess.Popen[bytes]", request: bytes, replies: SimpleQueue[tuple[str, Any]]
) -> None:
    assert child.stdin and child.stdout
    try:
        with suppress(OSError, EOFError, pickle.UnpicklingError), child.stdin, child.stdout:
            child.stdin.write(request)
            child.stdin.flush()
            while True:
                replies.put(pickle.load(child.stdout))
    finally:
        replies.put(("failure", "It ended abruptly, most likely for lack of memory."))


def serve() -> None:
    """The child's side."""
    channel = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)

    def reply(kind: str, value: object) -> None:
        pickle.dump((kind, value), channel)
        channel.flush()

    def end_with_parent() -> None:
        os.read(0, 1)
        os._exit(1)

    try:
        work = pickle.load(sys.stdin.buffer)
        # On Windows, a thread that waits on a pipe would block the loading of libraries.
        if sys.platform != "win32":
            Thread(target=end_with_parent, daemon=True).start()
        reply("result", work(lambda fraction: reply("progress", fraction)))
    except MemoryError:
        reply("failure", NO_MEMORY)
    except Exception as error:
        reply("failure", str(error) or type(error).__name__)
