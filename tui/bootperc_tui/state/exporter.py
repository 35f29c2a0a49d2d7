"""One export at a time, in the background if it may be slow."""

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

if TYPE_CHECKING:
    from bootperc_tui.state.export_offers import Request


class Exporter:
    def __init__(self, current: CurrentRun) -> None:
        self._current = current
        self._lock, self._is_landing = Lock(), False

    def copy(self, what: str, text: str) -> None:
        """For a text that has been sent to the terminal, which never says if it took it."""
        size = wording.plural(len(text), "character")

        def report(is_copied: bool) -> None:
            self._current.host.tell(
                f"Copied the {what} ({size})."
                if is_copied
                else f"Sent the {what} to the terminal. If it does not paste, save it as a file."
            )

        self._current.jobs.start("copy", "Copying", partial(clipboard.copy, text), report)

    def check_idle(self) -> bool:
        """Whether no export is under way. If one is, the user is told."""
        if busy := "export" in self._current.jobs:
            self._current.say("An export is under way. Wait for it, or press `esc` to stop it.")
        return not busy

    def start(self, request: Request | None) -> None:
        if request is None:
            return

        def work(progress: Progress) -> str:
            def watch(fraction: float) -> None:
                with self._lock:
                    progress(fraction)
                    self._is_landing = fraction == 1

            document, path = request
            try:
                document.save(path, progress=watch)
            except BrokenPipeError:
                raise BootpercError(
                    f"Cannot write {saving.shown(path)}: its reader left."
                ) from None
            return " ".join([f"Wrote {saving.shown(path)}.", *document.check(path)])

        self._is_landing = False
        # A quick one is done before the next key, so that quitting need not be refused.
        tell = self._current.host.tell
        self._current.jobs.start("export", "Exporting", work, tell, slow=None, may_block=True)

    def stop(self) -> bool:
        """Whether an export was stopped. One that is replacing its file is past stopping."""
        with self._lock:
            return not self._is_landing and self._current.jobs.drop("export")
