"""Reads a file or standard input as text, in whichever encoding it was saved.

A file that is missing, unreadable, binary or too big is refused with a `BootpercError`.
"""

import codecs
import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

from bootperc import limits
from bootperc.errors import BootpercError, LimitError, excerpt

FilePath: TypeAlias = str | os.PathLike[str]

TOO_BIG_MESSAGE = f"The input is longer than the limit of {limits.INPUT_BYTES // 2**20} MiB."

_STANDARD_INPUT = "-"
_LONGEST_NAME_SHOWN = 200
_BYTES_EXAMINED = 4096
_UTF_8 = "utf-8-sig"  # this codec also skips a byte order mark, if there is one
# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_ENCODING_BY_BYTE_ORDER_MARK = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# The first bytes of a zip archive, which .xlsx and .ods files are, and of an old .xls file.
_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# The control characters that no text has. Tabs, line ends and a terminal's escape are allowed.
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19]")


def read_text(path: FilePath) -> str:
    """Return the whole text of a file, or of standard input if the path is "-"."""
    with _open_text(path, limit_size=True) as stream:
        text = stream.read(limits.INPUT_BYTES + 1)
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(TOO_BIG_MESSAGE)
    return text


def read_lines(path: FilePath) -> Iterator[str]:
    """Yield the lines of a file as they arrive. Only the length of each line is limited."""
    with _open_text(path, limit_size=False) as stream:
        while line := stream.readline(limits.INPUT_BYTES + 1):
            if len(line) > limits.INPUT_BYTES:
                raise LimitError(TOO_BIG_MESSAGE)
            yield line


@contextmanager
def _open_text(path: FilePath, *, limit_size: bool) -> Iterator[io.TextIOWrapper]:
    """Open a file as text. With `limit_size`, one that is too big is refused unread."""
    is_standard_input = os.fspath(path) == _STANDARD_INPUT
    if is_standard_input:
        name = "standard input"
    else:
        name = f"'{excerpt(os.fspath(path), _LONGEST_NAME_SHOWN)}'"
    try:
        binary = _open_standard_input() if is_standard_input else _open_file(path, name, limit_size)
        with binary, _decoded(binary, name) as stream:
            yield stream
    except FileNotFoundError:
        raise BootpercError(f"There is no file {name}. Check the name and the folder.") from None
    except OSError as error:
        raise BootpercError(f"Cannot read {name}: {error.strerror or error}.") from None


def _open_standard_input() -> io.BufferedReader:
    """Return a reader of standard input's bytes. Closing it leaves standard input open."""
    if sys.stdin is None:
        raise BootpercError("Standard input is closed. Pipe text in, or name a file.")
    return open(sys.stdin.fileno(), "rb", closefd=False)


def _open_file(path: FilePath, name: str, limit_size: bool) -> io.BufferedReader:
    # `Path.expanduser` would raise for a name such as ~nobody, and this never does.
    file = Path(os.path.expanduser(path))  # noqa: PTH111
    if file.is_dir():
        raise BootpercError(f"{name} is a folder. Name a file inside it.")
    if limit_size and file.stat().st_size > limits.INPUT_BYTES:
        raise LimitError(TOO_BIG_MESSAGE)
    return file.open("rb")


def _decoded(binary: io.BufferedReader, name: str) -> io.TextIOWrapper:
    """Return a stream of bytes as text, in the encoding that its start suggests."""
    first_bytes = binary.peek(_BYTES_EXAMINED)[:_BYTES_EXAMINED]
    if first_bytes.startswith(_WORKBOOK_SIGNATURES):
        raise BootpercError(f"{name} is a workbook or an archive, not text. Save it as CSV.")
    encoding = _guess_encoding(first_bytes)
    if not _looks_like_text(first_bytes, encoding):
        raise BootpercError(f"{name} is binary, not text. Give a text, CSV or JSON file.")
    # Bytes that are not UTF-8 survive as surrogates, which `normalising` reads as Windows text.
    errors = "surrogateescape" if encoding == _UTF_8 else "replace"
    return io.TextIOWrapper(binary, encoding, errors)


def _guess_encoding(first_bytes: bytes) -> str:
    for mark, encoding in _ENCODING_BY_BYTE_ORDER_MARK.items():
        if first_bytes.startswith(mark):
            return encoding
    # In UTF-16 each ASCII character has a zero byte, and UTF-8 text has none.
    if first_bytes.count(0) <= len(first_bytes) / 4:
        return _UTF_8
    zeros_come_first = first_bytes[0::2].count(0) > first_bytes[1::2].count(0)
    return "utf-16-be" if zeros_come_first else "utf-16-le"


def _looks_like_text(first_bytes: bytes, encoding: str) -> bool:
    text = first_bytes.decode(encoding, "ignore")
    if _CONTROL_CHARACTER.search(text):
        return False
    if encoding in ("utf-16-be", "utf-16-le"):
        # These were guessed without a mark, and nearly any bytes decode in them.
        ascii_count = sum(character.isascii() for character in text)
        return 2 * ascii_count >= len(text)
    return True
