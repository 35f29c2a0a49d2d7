"""Starts and stops the worker: a child process, or a thread if no child can be started."""

import os
import pickle
import re
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from queue import SimpleQueue
from threading import Event, Thread
from typing import IO, TypeAlias

from bootperc.errors import BootpercError
from bootperc.support.isolation import imports
from bootperc.support.isolation.child import Kind, Reply, Work, outcome
from bootperc.support.isolation.endings import cause_of_ending

Replies: TypeAlias = SimpleQueue[Reply]

_CHILD_MARK = "BOOTPERC_IS_CHILD"
"""An environment variable that is set in the child, so that it starts no child of its own."""
_INTERPRETER_NAME = re.compile(r"(python|pypy)[\d.]*[dmtw]*(_d)?(\.exe)?", re.IGNORECASE)
# The program that the child runs. `multiprocessing` would run the caller's own script again.
_START = """
import pickle, sys
from importlib.machinery import PathFinder

search_path, folders = pickle.load(sys.stdin.buffer)
sys.path += search_path

class AsInParent:
    @staticmethod
    def find_spec(name, path=None, target=None):
        if name in folders:
            return PathFinder.find_spec(name, [folders[name]])

sys.meta_path.insert(0, AsInParent)
from bootperc.support.isolation.child import serve
serve()
"""


def worker(name: str, work: Work, replies: Replies) -> AbstractContextManager[None]:
    """Return a context in which the work runs, and puts its replies on the queue.

    Leaving the context ends a child at once, and a thread at its next progress call.
    """
    if _can_start_python():
        return _in_child(name, work, replies)
    return _in_thread(work, replies)


def _can_start_python() -> bool:
    """Return whether `sys.executable` is an interpreter, and this process is not itself a child.

    In a frozen program, or one that embeds Python, `sys.executable` is the program itself.
    """
    if getattr(sys, "frozen", False) or _CHILD_MARK in os.environ or not sys.executable:
        return False
    is_python = _INTERPRETER_NAME.fullmatch(Path(sys.executable).name) is not None
    return is_python and os.access(sys.executable, os.X_OK)


@contextmanager
def _in_thread(work: Work, replies: Replies) -> Iterator[None]:
    """Run the work in a thread. If it is abandoned, it runs on to its next progress call."""
    abandoned = Event()

    def report(fraction: float) -> None:
        if abandoned.is_set():
            raise SystemExit
        replies.put((Kind.PROGRESS, fraction))

    Thread(target=lambda: replies.put(outcome(work, report)), daemon=True).start()
    try:
        yield
    finally:
        abandoned.set()


@contextmanager
def _in_child(name: str, work: Work, replies: Replies) -> Iterator[None]:
    # `_START` reads the first pickle, and child.py the second.
    request = pickle.dumps((imports.search_path(), imports.module_folders())) + pickle.dumps(work)
    try:
        complaints = _scratch_file()
        child = _start_python(complaints)
    except OSError as error:
        raise BootpercError(f"Cannot start {name}: {error.strerror}.") from None
    answered = Event()

    def relay() -> None:
        with complaints:
            for kind, value in _replies_of(child, request):
                if kind is not Kind.PROGRESS:
                    answered.set()
                replies.put((kind, value))
            if not answered.is_set():
                status = child.wait()
                complaints.seek(0)
                words = complaints.read().decode(errors="replace")
                replies.put((Kind.FAILURE, cause_of_ending(status, words)))

    try:
        Thread(target=relay, daemon=True).start()
        yield
    finally:
        # If the work is unfinished, kill every program that it started too. A program that
        # finished work has left running must stay: xclip does so to own the clipboard.
        if sys.platform != "win32" and not answered.is_set():
            with suppress(OSError):
                os.killpg(child.pid, signal.SIGKILL)
        child.kill()
        child.wait()


def _scratch_file() -> IO[bytes]:
    """Return a file for the child's standard error.

    A pipe could fill up, and would break under a program that outlives this process.
    """
    try:
        return tempfile.TemporaryFile()
    except OSError:
        return Path(os.devnull).open("w+b")


def _start_python(complaints: IO[bytes]) -> "subprocess.Popen[bytes]":
    """Start an interpreter that has run no start-up script, and sees only the standard library."""
    flags = ["-S", "-P"]  # no `site` module, and no working folder on the path
    if sys.flags.ignore_environment:
        flags.append("-E")
    environment = os.environ | {_CHILD_MARK: "1"}
    environment.pop("PYTHONPATH", None)
    return subprocess.Popen(
        [sys.executable, *flags, "-c", _START],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=complaints,
        env=environment,
        start_new_session=True,  # ctrl+c is for this process, which then ends the child
    )


def _replies_of(child: "subprocess.Popen[bytes]", request: bytes) -> Iterator[Reply]:
    """Send the request, and yield the replies until the child ends."""
    assert child.stdin and child.stdout
    # Anything may be raised by a reply that is cut short, or that is no pickle.
    with suppress(Exception), child.stdin, child.stdout:
        with suppress(OSError):  # a child that stopped reading may still have said why
            child.stdin.write(request)
            child.stdin.flush()
        # Standard input must stay open, since the child takes its closing for the parent's end.
        while True:
            yield pickle.load(child.stdout)
