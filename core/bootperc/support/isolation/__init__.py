"""Runs work for an outside library in a child process.

There it can be stopped at once, its memory is given back, and a crash ends only the child.
A program that has no interpreter to start, such as a frozen one, does the work in a thread.
"""

from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, TypeVar, cast

from bootperc.errors import BootpercError
from bootperc.limits import Progress, no_progress
from bootperc.support.isolation.child import Kind
from bootperc.support.isolation.workers import Replies, worker

_T = TypeVar("_T")
_POLL_SECONDS = 0.05


def isolated(name: str, work: Callable[[Progress], _T], progress: Progress = no_progress) -> _T:
    """Call `work` with a `Progress`, and return its result. Both `work` and the result must pickle.

    A failure raises `BootpercError`, with a message that calls the work `name`, such as "Typst".
    """
    replies: Replies = SimpleQueue()
    kind = Kind.PROGRESS
    value: Any = 0.0
    with worker(name, work, replies):
        while kind is Kind.PROGRESS:
            progress(value)  # called even when no reply has come, so that it can cancel
            with suppress(Empty):
                kind, value = replies.get(timeout=_POLL_SECONDS)
    if kind is Kind.FAILURE:
        raise BootpercError(f"{name} failed. {value}")
    return cast("_T", value)
