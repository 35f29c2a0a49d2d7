"""Saves a file so that a failure never leaves half of it behind.

The data goes to a scratch file in the same folder, which then replaces the real file in one
move. A device or a pipe cannot be replaced, so it is written to directly. Text is saved as UTF-8.
"""

import atexit
import os
import re
import shutil
import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from bootperc.errors import BootpercError, excerpt
from bootperc.limits import Progress, no_progress

_ANYONE_WRITES = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
_MOST_LINKS = 40
"""The most symbolic links that are followed in one name. Linux has the same limit."""
# The name of an open stream, such as /dev/fd/1, /proc/42/fd/1 or /proc/42/task/43/fd/1.
_DESCRIPTOR_NAME = re.compile(
    r"(?:/dev|(?P<process>/proc/[0-9]+)(?:/task/[0-9]+)?)/fd/(?P<number>[0-9]{1,9})"
)
_STANDARD_STREAMS = {"/dev/stdout": 1, "/dev/stderr": 2}
"""Their descriptors, for the systems on which these names are not links into /dev/fd."""
_unfinished: set[Path] = set()
"""The scratch files that are being written at this moment."""


class _Descriptor(NamedTuple):
    """A stream that some process has open."""

    number: int
    is_ours: bool


def destination(name: str | os.PathLike[str]) -> Path:
    """Return the absolute path for a user's file name, or raise an error if it is unusable."""
    try:
        # `Path.expanduser` would raise an error for the name of an unknown user.
        path = Path(os.path.expanduser(name)).absolute()  # noqa: PTH111
        if path.is_dir():
            raise BootpercError(f"{quoted_path(path)} is a folder. Name a file inside it.")
        if not path.parent.is_dir():
            raise BootpercError(f"There is no folder {quoted_path(path.parent)}. Make it first.")
        _check_writable(path)
    except OSError as error:
        raise BootpercError(f"Cannot write {quoted_path(Path(name))}: {error.strerror}.") from None
    if "\0" in str(path):
        raise BootpercError("A file name cannot hold a null character.")
    return path


def quoted_path(path: Path) -> str:
    """Return a path in quotes, made safe to print in a message."""
    return f"'{excerpt(str(path), 300)}'"


def working_folder() -> str:
    """Return the working folder as a message names it."""
    try:
        return quoted_path(Path.cwd())
    except OSError:
        return "a folder that no longer exists"


def save(path: Path, pieces: Iterable[str | bytes], progress: Progress = no_progress) -> None:
    """Write the pieces to a file, or else leave the old file as it was.

    `progress` is called with 1 just before the old file is replaced, so it can still cancel. A
    device, a pipe or an open stream is written to directly, with no such call and no way back.
    """
    data = (piece.encode() if isinstance(piece, str) else piece for piece in pieces)
    try:
        if stream := _open_in_place(path):
            with stream:
                stream.writelines(data)
        else:
            _check_writable(path)
            _replace_atomically(path, data, progress)
    except BrokenPipeError:
        raise  # the other end of the pipe has closed, which the commands do not treat as an error
    except OSError as error:
        raise BootpercError(
            f"Cannot write {quoted_path(path)}: {error.strerror or error}."
        ) from None


def _replace_atomically(path: Path, data: Iterable[bytes], progress: Progress) -> None:
    target = Path(os.path.realpath(path))  # a link stays, and the file behind it is replaced
    scratch = target.with_name(f".bootperc-{os.urandom(6).hex()}.tmp")
    _unfinished.add(scratch)
    try:
        with scratch.open("xb") as stream:
            stream.writelines(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        progress(1)
        scratch.replace(target)
    finally:
        with suppress(OSError):
            scratch.unlink()
        _unfinished.discard(scratch)


def would_replace(path: Path) -> bool:
    """Return whether saving to this path would overwrite an existing file."""
    return path.is_file() and _descriptor(path) is None


def _check_writable(path: Path) -> None:
    """Refuse a read-only file. Replacing it would succeed, as that needs only a writable folder."""
    if not would_replace(path):
        return
    # For root `os.access` is always true, so the file's mode is looked at as well.
    is_writable = os.access(path, os.W_OK) and path.stat().st_mode & _ANYONE_WRITES
    if not is_writable:
        raise BootpercError(
            f"{quoted_path(path)} is read-only. Choose another name, or allow writing."
        )


def _open_in_place(path: Path) -> BinaryIO | None:
    """Open the path if it is a device, a pipe or an open stream. Return None for a plain file."""
    descriptor = _descriptor(path)
    if descriptor and descriptor.is_ours:
        return os.fdopen(os.dup(descriptor.number), "wb")
    if descriptor:
        # The position at which another process writes cannot be shared, so append to its file.
        return path.open("ab")
    if path.exists() and not path.is_file():
        return path.open("wb")
    return None


def _descriptor(path: Path) -> _Descriptor | None:
    """Return the open stream that a name such as /dev/stdout stands for, or a link to one.

    Links are followed one at a time, since a stream's name may itself be a link to a plain file.
    """
    for _ in range(_MOST_LINKS):
        path = Path(os.path.realpath(path.parent), path.name)
        if str(path) in _STANDARD_STREAMS:
            return _Descriptor(_STANDARD_STREAMS[str(path)], is_ours=True)
        if named := _DESCRIPTOR_NAME.fullmatch(str(path)):
            is_ours = named["process"] in (None, os.path.realpath("/proc/self"))
            return _Descriptor(int(named["number"]), is_ours)
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


@atexit.register
def _discard_unfinished() -> None:
    """Remove the scratch files of any threads that are still writing when the program ends."""
    for scratch in list(_unfinished):
        with suppress(OSError):
            scratch.unlink()
