"""Opening the pages that lie over the explorer, from any screen. Each loads when first opened."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from textual.app import App

from bootperc_tui.screens.base import Subscreen, ThemedScreen
from bootperc_tui.screens.keys import HELP
from bootperc_tui.state.session import Session

if TYPE_CHECKING:
    from bootperc.documents.proofs.paper_result import Result
    from bootperc_tui.screens.index_screen import Entry
    from bootperc_tui.state.proof_viewer import ProofViewer


class Pages:
    """A page's own key closes it again. Help and the glossary give way to any other page."""

    def __init__(self, app: App[Any], session: Session) -> None:
        self._app, self._session = app, session

    @property
    def beneath(self) -> ThemedScreen:
        """The screen that the user is working on, under any help or dialog."""
        screens = (each for each in self._app.screen_stack if isinstance(each, ThemedScreen))
        return [screen for screen in screens if screen.PLACE is not HELP][-1]

    async def help(self) -> None:
        from bootperc_tui.screens.help_screen import keys_help

        await self._toggle(keys_help(self.beneath.PLACE))

    async def glossary(self) -> None:
        from bootperc_tui.screens.help_screen import glossary

        proof_viewer = self.beneath.proof_viewer
        await self._toggle(glossary(proof_viewer.words if proof_viewer else ""))

    async def counts(self, page: str = "Table") -> None:
        from bootperc_tui.screens.counts_screen import CountsScreen

        self._session.player.pause()
        run = self._session.current.run
        await self._toggle(CountsScreen(run.permutation, run.seed, page, self.result))

    async def index(self) -> None:
        from bootperc_tui.screens.index_screen import IndexDialog

        async def chosen(entry: Entry | None) -> None:
            if entry:
                await self.view(
                    lambda proof_viewer: proof_viewer.open(entry.result, term=entry.term)
                )

        self._session.player.pause()
        now = self.beneath.proof_viewer
        dialog = IndexDialog(now.result, now.is_tour) if now else IndexDialog()
        await self._app.push_screen(dialog, chosen)

    async def result(self, result: Result, n: int | None = None) -> None:
        await self.view(lambda proof_viewer: proof_viewer.open(result, n=n))

    async def trees(self) -> None:
        from bootperc.documents.proofs.index import find

        (result,), now = find("2.26"), self._top.proof_viewer
        if now and now.result is result and not now.is_tour:
            await self._app.pop_screen()
        else:
            await self.view(lambda proof_viewer: proof_viewer.open(result, at_end=True))

    async def tour(self) -> None:
        if (now := self._top.proof_viewer) and now.is_tour:
            await self._app.pop_screen()
        else:
            await self.view(lambda proof_viewer: proof_viewer.start_tour())

    async def view(self, begin: Callable[[ProofViewer], object]) -> None:
        """In the view that is open, if there is one."""
        from bootperc_tui.screens.paper_screen import PaperScreen

        await self._close_help()
        self._session.player.pause()
        if proof_viewer := self._top.proof_viewer:
            begin(proof_viewer)
        else:
            await self._app.push_screen(PaperScreen(self._session.current.run.merging, begin))

    @property
    def _top(self) -> ThemedScreen:
        return [each for each in self._app.screen_stack if isinstance(each, ThemedScreen)][-1]

    async def _toggle(self, page: Subscreen) -> None:
        if (self._top.PLACE, self._top.title) == (page.PLACE, page.title):
            await self._app.pop_screen()
        else:
            await self._close_help()
            await self._app.push_screen(page)

    async def _close_help(self) -> None:
        if self._top.PLACE is HELP:
            await self._app.pop_screen()
