"""Copies text to the system clipboard, if there is one.

The copying is done by pyperclip in a child process, which can be stopped if it hangs.
`state.exporter` calls this module from a background job.
"""

import sys
import time
from functools import partial

from bootperc import BootpercError
from bootperc.limits import Progress

_TIMEOUT = 5
"""Seconds to wait for the clipboard, which never answers if the program that owns it hangs."""


def copy(text: str, progress: Progress) -> bool:
    """Copy the text, and return whether the clipboard is known to hold it.

    `progress` is called during the wait, and can cancel it by raising.
    """
    from bootperc.support.isolation import isolated

    deadline = time.monotonic() + _TIMEOUT

    def progress_until_deadline(fraction: float) -> None:
        progress(fraction)
        if time.monotonic() > deadline:
            raise TimeoutError

    try:
        return isolated("The clipboard", partial(_copy_and_check, text), progress_until_deadline)
    except (BootpercError, TimeoutError):
        return False


def _copy_and_check(text: str, progress: Progress) -> bool:
    """Copy the text, and return whether it pastes back. This runs in the child process."""
    # A text copied through Qt would be lost when this process ends, so pyperclip must not find Qt.
    # None in `sys.modules` makes an import fail.
    for qt_module in ("qtpy", "PyQt5"):
        sys.modules[qt_module] = None  # type: ignore[assignment]
    import pyperclip

    pyperclip.copy(text)
    pasted: str = pyperclip.paste()
    # White space is ignored, since a clipboard may change the line endings.
    return pasted.split() == text.split()
