"""Runs work for an outside library in a child process.

There it can be stopped at once, its memory is given back, and if it aborts, nothing else does.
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
    """Return the result of `work`, which must pickle. `name` says in an error who failed."""
    replies: Replies = SimpleQueue()
    kind = Kind.PROGRESS
    value: Any = 0.0
    with worker(name, work, replies):
        while kind is Kind.PROGRESS:
            progress(value)  # also while there is no news, since it may cancel
            with suppress(Empty):
                kind, value = replies.get(timeout=_POLL_SECONDS)
    if kind is Kind.FAILURE:
        raise BootpercError(f"{name} failed. {value}")
    return cast("_T", value)
