"""Saves the document that the user chose in the export dialog, or copies a text.

Both run as jobs, and report their outcome in a notice. A new export would cancel a running one, so
a caller asks `check_idle` first.

Most keys never wait for an export. Those that ask about it (`q`, `e` and `esc`) wait a moment if it
has only just started, so that a `q` straight after a quick export is not refused.
"""

from __future__ import annotations

from functools import partial
from threading import Lock
from typing import TYPE_CHECKING

from bootperc import BootpercError
from bootperc.limits import Progress
from bootperc.pages import wording
from bootperc.support import saving
from bootperc_tui import clipboard
from bootperc_tui.state.current_run import CurrentRun
from bootperc_tui.state.jobs import Severity

if TYPE_CHECKING:
    from bootperc_tui.state.export_offers import Request

_UNDER_WAY = "An export is under way. Wait for it, or press `esc` to stop it."


class Exporter:
    """The commands that start and stop an export.

    A save writes a scratch file, reports a progress of exactly 1, and then moves the scratch file
    over the real one. It can be stopped up to that report and not after it. So whenever the user is
    told that an export was stopped, the old file is as it was. A pipe or a device is written
    directly, so it keeps whatever it has been sent by then.
    """

    def __init__(self, current: CurrentRun) -> None:
        self._current = current
        self._is_replacing_file = False
        """Whether the export has made its last report of progress, and so is past stopping."""
        self._lock = Lock()
        """Keeps `stop` from slipping in between that report and the setting of the flag."""

    def copy(self, what: str, text: str) -> None:
        """Copy a text to the system clipboard. `what` names it in the notice, as in "frame".

        The caller has already asked the terminal to copy it. A terminal never says whether it did,
        so the notice claims success only if the system clipboard has the text.
        """
        size = wording.plural(len(text), "character")

        def report(is_copied: bool) -> None:
            if is_copied:
                notice = f"Copied the {what} ({size})."
            else:
                notice = (
                    f"Sent the {what} to the terminal. If it does not paste, save it as a file."
                )
            self._current.host.tell(notice)

        self._current.jobs.start("copy", "Copying", partial(clipboard.copy, text), report)

    def is_still_running(self) -> bool:
        """Return whether an export is under way, once a new one has had a moment to end.

        If it ends in that moment, its notice is shown before this returns.
        """
        self._current.jobs.wait_if_just_started("export")
        return "export" in self._current.jobs

    def check_idle(self) -> bool:
        """Return whether no export is under way. If one is, tell the user so."""
        if self.is_still_running():
            self._current.say(_UNDER_WAY)
            return False
        return True

    def start(self, request: Request | None) -> None:
        """Start saving a document. The request is None if the user cancelled the dialog."""
        if request is None:
            return
        self._is_replacing_file = False
        save = partial(self._save, request)
        report_error = partial(self._report_end, severity="error")
        self._current.jobs.start(
            "export", "Exporting", save, done=self._report_end, failed=report_error
        )

    def stop(self) -> bool:
        """Stop the export, unless it is already replacing its file. Return whether one stopped."""
        if not self.is_still_running():
            return False
        with self._lock:
            if self._is_replacing_file:
                return False
            return self._current.jobs.drop("export")

    def _report_end(self, outcome: str | BootpercError, severity: Severity = "information") -> None:
        """Tell how the export ended, and take back any remark that it is under way."""
        if self._current.remark == _UNDER_WAY:
            self._current.say("")
        self._current.host.tell(str(outcome), severity)

    def _save(self, request: Request, progress: Progress) -> str:
        """Save the document, in the job's thread. Return the notice for the user."""

        def note_progress(fraction: float) -> None:
            with self._lock:
                progress(fraction)  # raises if the export has been stopped
                self._is_replacing_file = fraction == 1

        shown_path = saving.quoted_path(request.path)
        try:
            request.document.save(request.path, progress=note_progress)
        except BrokenPipeError:
            raise BootpercError(f"Cannot write {shown_path}: its reader left.") from None
        notes = request.document.check(request.path)  # such as what the format leaves out
        return " ".join([f"Wrote {shown_path}.", *notes])
