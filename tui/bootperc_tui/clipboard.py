"""The system clipboard, where there is one."""

import sys
import time
from functools import partial

from bootperc import BootpercError
from bootperc.limits import Progress

_PATIENCE = 5
"""Seconds. A clipboard whose owner hangs never answers."""


def copy(text: str, progress: Progress) -> bool:
    """Whether the clipboard is now known to hold the text."""
    from bootperc.support.isolation import isolated

    deadline = time.monotonic() + _PATIENCE

    def watch(fraction: float) -> None:
        progress(fraction)
        if time.monotonic() > deadline:
            raise TimeoutError

    try:
        return isolated("The clipboard", partial(_copy, text), watch)
    except (BootpercError, TimeoutError):
        return False


def _copy(text: str, progress: Progress) -> bool:
    # What Qt holds would be lost with this process.
    sys.modules.update(dict.fromkeys(("qtpy", "PyQt5")))  # type: ignore[arg-type]
    import pyperclip

    pyperclip.copy(text)
    return bool(pyperclip.paste().split() == text.split())
