"""Atomic writes. Text is written in UTF-8."""

import atexit
import os
import re
import shutil
import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from bootperc.errors import BootpercError, excerpt
from bootperc.limits import Progress, no_progress

_ANYONE_WRITES = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
_unfinished: set[Path] = set()


def destination(name: str | os.PathLike[str]) -> Path:
    """The absolute path that a user's file name means, refused if it cannot be a file."""
    try:
        path = Path(os.path.expanduser(name)).absolute()  # noqa: PTH111 (this one never raises)
        if path.is_dir():
            raise BootpercError(f"{shown(path)} is a folder. Name a file inside it.")
        if not path.parent.is_dir():
            raise BootpercError(f"There is no folder {shown(path.parent)}. Make it first.")
        _check_writable(path)
    except OSError as error:
        raise BootpercError(f"Cannot write {shown(Path(name))}: {error.strerror}.") from None
    if "\0" in str(path):
        raise BootpercError("A file name cannot hold a null character.")
    return path


def shown(path: Path) -> str:
    return f"'{excerpt(str(path), 300)}'"


def working_folder() -> str:
    try:
        return shown(Path.cwd())
    except OSError:
        return "a folder that no longer exists"


def save(path: Path, pieces: Iterable[str | bytes], progress: Progress = no_progress) -> None:
    """Write the whole file or leave the old one as it was.

    `progress` is told 1 when only the last move is left, and can still cancel then.
    """
    scratch = None
    data = (piece.encode() if isinstance(piece, str) else piece for piece in pieces)
    try:
        descriptor = _descriptor(path)
        if descriptor is not None or (path.exists() and not path.is_file()):
            # A device, a pipe or an open stream must be written to, never replaced.
            sink = path if descriptor is None else os.dup(descriptor)
            with open(sink, "wb") as stream:  # noqa: PTH123
                stream.writelines(data)
            return
        _check_writable(path)
        target = Path(os.path.realpath(path))
        scratch = target.with_name(f".bootperc-{os.urandom(6).hex()}.tmp")
        _unfinished.add(scratch)
        with scratch.open("xb") as stream:
            stream.writelines(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        progress(1)
        scratch.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise BootpercError(f"Cannot write {shown(path)}: {error.strerror or error}.") from None
    finally:
        if scratch:
            with suppress(OSError):
                scratch.unlink()
            _unfinished.discard(scratch)


def would_replace(path: Path) -> bool:
    return path.is_file() and _descriptor(path) is None


def _check_writable(path: Path) -> None:
    """Replacing a file asks only its folder for leave, so the file is asked here."""
    if would_replace(path) and not (
        os.access(path, os.W_OK) and path.stat().st_mode & _ANYONE_WRITES
    ):
        raise BootpercError(f"{shown(path)} is read-only. Choose another name, or allow writing.")


def _descriptor(path: Path) -> int | None:
    """The open stream that a name such as /dev/stdout stands for."""
    if numbered := re.fullmatch(r"/(?:dev|proc/self)/fd/([0-9]{1,6})", str(path)):
        return int(numbered[1])
    return {"/dev/stdout": 1, "/dev/stderr": 2}.get(str(path))


@atexit.register
def _discard_unfinished() -> None:
    """A thread that is writing when the program ends never reaches its own clean-up."""
    for scratch in list(_unfinished):
        with suppress(OSError):
            scratch.unlink()
