"""Bytes to text, however the file was saved."""

import codecs
import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TypeAlias

from bootperc import limits
from bootperc.errors import BootpercError, LimitError, excerpt

FilePath: TypeAlias = str | os.PathLike[str]

TOO_BIG = f"The input is longer than the limit of {limits.INPUT_BYTES >> 20} MiB."
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_text(path: FilePath) -> str:
    """The whole text of a file, or of standard input for `-`."""
    with _opened(path, whole=True) as stream:
        return _within_limit(stream.read(limits.INPUT_BYTES + 1))


def read_lines(path: FilePath) -> Iterator[str]:
    """The lines of a file of any length, as they arrive."""
    with _opened(path, whole=False) as stream:
        while line := stream.readline(limits.INPUT_BYTES + 1):
            yield _within_limit(line)


def _within_limit(text: str) -> str:
    if len(text) > limits.INPUT_BYTES:
        raise LimitError(TOO_BIG)
    return text


@contextmanager
def _opened(path: FilePath, *, whole: bool) -> Iterator[io.TextIOWrapper]:
    piped = os.fspath(path) == "-"
    name = "standard input" if piped else f"'{excerpt(os.fspath(path), 200)}'"
    try:
        with ExitStack() as stack:
            if not piped:
                file = Path(os.path.expanduser(path))  # noqa: PTH111 (this one never raises)
                if file.is_dir():
                    raise BootpercError(f"{name} is a folder. Name a file inside it.")
                if whole and file.stat().st_size > limits.INPUT_BYTES:
                    raise LimitError(TOO_BIG)
                raw = stack.enter_context(file.open("rb"))
            elif sys.stdin is None:
                raise BootpercError("Standard input is closed. Pipe text in, or name a file.")
            else:
                raw = stack.enter_context(open(sys.stdin.fileno(), "rb", closefd=False))
            # Bytes that are not UTF-8 survive as surrogates; `plain` reads them as Windows text.
            encoding = _encoding(raw.peek(4096)[:4096], name)
            errors = "surrogateescape" if encoding == "utf-8-sig" else "replace"
            yield stack.enter_context(io.TextIOWrapper(raw, encoding, errors))
    except FileNotFoundError:
        raise BootpercError(f"There is no file {name}. Check the name and the folder.") from None
    except OSError as error:
        raise BootpercError(f"Cannot read {name}: {error.strerror or error}.") from None


def _encoding(head: bytes, name: str) -> str:
    if head.startswith(_WORKBOOKS):
        raise BootpercError(f"{name} is a workbook or an archive, not text. Save it as CSV.")
    encoding = next((name for mark, name in _MARKS if head.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and 4 * head.count(0) > len(head):
        encoding = "utf-16-be" if head[0::2].count(0) > head[1::2].count(0) else "utf-16-le"
    text = head.decode(encoding, "ignore")
    unmarked_noise = encoding.endswith("e") and 2 * sum(map(str.isascii, text)) < len(text)
    if _CONTROL.search(text) or unmarked_noise:
        raise BootpercError(f"{name} is binary, not text. Give a text, CSV or JSON file.")
    return encoding
