"""Opens and closes the screens that lie over the explorer.

The app calls this for the keys that work on every screen, such as `?`, `n` and `T`. Each screen's
module is imported when the screen is first opened, to keep the start quick.
"""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, Any

from textual.app import App

from bootperc_tui.screens.base import BaseScreen, Subscreen
from bootperc_tui.screens.keys import HELP
from bootperc_tui.state.session import Session

if TYPE_CHECKING:
    from bootperc.documents.proofs.paper_result import Result
    from bootperc_tui.screens.index_dialog import IndexChoice
    from bootperc_tui.state.proof_viewer import ProofViewer

_THREE_TREES = "2.26"
"""The number, in arXiv:2508.02030, of the result whose view compares the algorithms' trees."""


class Navigator:
    """Manages the app's stack of screens, by two rules.

    A key that opens a screen closes that screen if it is on top already; the index, a dialog, is
    the exception. Help and the glossary close when another screen is opened from them.
    """

    def __init__(self, app: App[Any], session: Session) -> None:
        self._app = app
        self._session = session

    @property
    def working_screen(self) -> BaseScreen:
        """The screen that the user is working on, under any help, glossary or dialog."""
        screens = [screen for screen in self._full_screens() if screen.PLACE is not HELP]
        return screens[-1]

    @property
    def _top_screen(self) -> BaseScreen:
        """The uppermost screen that is not a dialog."""
        return self._full_screens()[-1]

    def _full_screens(self) -> list[BaseScreen]:
        """Return the open screens without the dialogs, from the explorer upwards."""
        return [screen for screen in self._app.screen_stack if isinstance(screen, BaseScreen)]

    async def open_screen(self, name: str) -> None:
        """Open a screen, or close it again, by the name that the key table has for it."""
        openers: dict[str, Callable[[], Awaitable[None]]] = {
            "help": self.toggle_help,
            "glossary": self.toggle_glossary,
            "counts": self.toggle_counts,
            "index": self.open_index,
            "trees": self.toggle_three_trees,
            "tour": self.toggle_tour,
        }
        await openers[name]()

    # Help, the glossary and the counts

    async def toggle_help(self) -> None:
        from bootperc_tui.screens.help_screen import keys_screen

        await self._toggle(keys_screen(self.working_screen.PLACE))

    async def toggle_glossary(self) -> None:
        from bootperc_tui.screens.help_screen import glossary_screen

        viewer = self.working_screen.proof_viewer
        text_on_screen = viewer.text_on_screen if viewer else ""
        await self._toggle(glossary_screen(text_on_screen))

    async def toggle_counts(self, *, on_statistics: bool = False) -> None:
        """Open the counts screen on its table, or on its statistics; or close it."""
        from bootperc_tui.screens.counts_screen import CountsPage, CountsScreen

        self._session.player.pause()
        run = self._session.current.run
        page = CountsPage.STATISTICS if on_statistics else CountsPage.TABLE
        await self._toggle(CountsScreen(run.permutation, run.seed, page, self.open_result))

    async def _toggle(self, screen: Subscreen) -> None:
        """Open a screen or, if one of the same kind is on top already, close that one instead."""
        top = self._top_screen
        # Help and the glossary have the same place, and differ in their titles.
        if top.PLACE is screen.PLACE and top.title == screen.title:
            await self._app.pop_screen()
        else:
            await self._close_help()
            await self._app.push_screen(screen)

    async def _close_help(self) -> None:
        if self._top_screen.PLACE is HELP:
            await self._app.pop_screen()

    # The paper

    async def open_index(self) -> None:
        """List the paper's results, and open the one that the user chooses."""
        from bootperc_tui.screens.index_dialog import IndexDialog

        async def open_choice(choice: IndexChoice | None) -> None:
            if choice:
                await self.open_view(lambda viewer: viewer.open(choice.result, term=choice.term))

        self._session.player.pause()
        current = self.working_screen.proof_viewer
        dialog = IndexDialog(current.result, current.is_tour) if current else IndexDialog()
        await self._app.push_screen(dialog, open_choice)

    async def open_result(self, result: Result, n: int | None = None) -> None:
        """Open the view of a result, on a permutation of size n if that is given."""
        await self.open_view(lambda viewer: viewer.open(result, n=n))

    async def toggle_three_trees(self) -> None:
        """Open the comparison of the three algorithms' trees at its last step, or close it."""
        from bootperc.documents.proofs.index import find

        (result,) = find(_THREE_TREES)
        current = self._top_screen.proof_viewer
        if current and current.result is result and not current.is_tour:
            await self._app.pop_screen()
        else:
            await self.open_view(lambda viewer: viewer.open(result, at_end=True))

    async def toggle_tour(self) -> None:
        current = self._top_screen.proof_viewer
        if current and current.is_tour:
            await self._app.pop_screen()
        else:
            await self.open_view(lambda viewer: viewer.start_tour())

    async def open_view(self, set_up: Callable[[ProofViewer], object]) -> None:
        """Open a view of the paper, or reuse the one on top. `set_up` tells it what to show."""
        from bootperc_tui.screens.paper_screen import PaperScreen

        await self._close_help()
        self._session.player.pause()
        current = self._top_screen.proof_viewer
        if current:
            set_up(current)
        else:
            await self._app.push_screen(PaperScreen(self._session.current.run.merging, set_up))
