"""The application: themes, the command palette, and where typing and pasting go."""

import gc
import os
from collections.abc import Iterable
from functools import partial
from typing import Any, ClassVar

from textual import events
from textual.app import SystemCommand
from textual.binding import BindingType
from textual.command import CommandPalette
from textual.screen import Screen

from bootperc import AmbiguityError, Run
from bootperc_tui import settings
from bootperc_tui.panes.text_field import TextField
from bootperc_tui.screens.base import ThemedScreen
from bootperc_tui.screens.explorer_screen import Explorer
from bootperc_tui.screens.keys import COUNTS, KEYS, LETTERS, keys_of
from bootperc_tui.state.session import Options
from bootperc_tui.state.startup_load import StartingRun
from bootperc_tui.textual_faults import MendedApp
from bootperc_tui.themes import OWN_THEMES, palette_for

_COLOURS = {"truecolor": 2**24, "256": 256}


class BootpercApp(MendedApp):
    TITLE = "bootperc"
    CSS_PATH = "app.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        KEYS["suspend"].binding,
        KEYS["palette"].binding,
    ]

    def __init__(self, run: Run, options: Options) -> None:
        # Textual drops colours, rather than turning them grey, only in its ANSI mode.
        super().__init__(ansi_color="NO_COLOR" in os.environ or None)
        self._first_run, self._options = run, options
        # Keys that come while the first run is still opening.
        self._early: list[events.Event] | None = [] if options.opener else None
        for theme in OWN_THEMES.values():
            self.register_theme(theme)
        self._colours = 0 if self.no_color else _COLOURS.get(self.console.color_system or "", 16)
        name = settings.remembered("theme")
        if name not in self.available_themes:
            name = "dark"
        if self._colours <= 16 and not self.available_themes[name].ansi:
            name = "ansi"
        self.theme = self._styled_for = options.theme or name
        self.stylesheet.set_variables(self.get_css_variables())
        self._adopt_theme()

    def refresh_css(self, animate: bool = True) -> None:
        """Follow a change of theme. The first theme is none: the styles were built with it."""
        if self._styled_for != self.theme:
            self._styled_for = self.theme
            super().refresh_css(animate)
            self._adopt_theme()
            if not settings.remember("theme", self.theme):
                self.notify("The theme could not be saved for next time.", severity="warning")

    def get_default_screen(self) -> Explorer:
        self.explorer = Explorer(self._first_run, self._options)
        self.session, self.pages = self.explorer.session, self.explorer.pages
        return self.explorer

    async def on_ready(self) -> None:
        if self.session.startup.is_awaited:
            self.session.startup.start(partial(self.call_later, self._arrived))
        else:
            await self._begin(self._options.ambiguity)

    async def _arrived(self, first: StartingRun | None) -> None:
        if first is None:
            self.exit()
            return
        await self._begin(first.ambiguity)
        early, self._early = self._early or [], None
        for event in early:
            await self.on_event(event)

    async def _begin(self, ambiguity: AmbiguityError | None) -> None:
        if not gc.isenabled():  # the command puts collection off until now
            gc.freeze()
            gc.enable()
        if self._options.tour:
            await self.pages.tour()
        elif ambiguity:
            self.explorer.offer_choice(ambiguity)

    async def on_event(self, event: events.Event) -> None:
        """Give typed and pasted text to its field here, in order, so that none is lost."""
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            await self.explorer.ready.wait()  # keys can be typed before the first frame
            if self._early is not None:
                await self._keep_for_later(event, self._early)
                return
            self.session.current.jobs.give_way()
            if await self._take_text(event):
                return
        await super().on_event(event)

    async def _keep_for_later(self, event: events.Event, early: list[events.Event]) -> None:
        key = event.key if isinstance(event, events.Key) else ""
        if key in ("ctrl+q", "ctrl+c") or (key == "q" and not early):
            self.exit()
        elif key == "ctrl+z":
            await super().on_event(event)
        else:
            early.append(event)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if isinstance(screen, ThemedScreen) and not self.session.draft.is_open:
            for key in keys_of(screen.PLACE):
                # Run once the palette has closed, so that an action can open a screen.
                run = partial(self.call_later, self.run_action, key.action, screen)
                yield SystemCommand(key.described(screen.PLACE), f"Key: {key.shown}", run)
            if screen.PLACE is not COUNTS:
                statistics = partial(self.call_later, self.pages.counts, "Statistics")
                yield SystemCommand(
                    "Statistics", "Rounds, depth and more, over a class", statistics
                )
            yield from self._results()
        yield SystemCommand("Theme", "Choose from all themes", self.action_change_theme)

    def _results(self) -> Iterable[SystemCommand]:
        from bootperc.characters.text_blocks import unmarked
        from bootperc.documents.proofs.index import RESULTS

        for result in RESULTS:
            show = partial(self.call_later, self.pages.result, result)
            yield SystemCommand(
                result.heading, unmarked(result.statement).replace("[", r"\["), show
            )

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return not (self.session.draft.is_open and action in ("page", "edit"))

    async def action_page(self, name: str) -> None:
        await getattr(self.pages, name)()

    async def action_edit(self) -> None:
        proof_viewer = self.pages.beneath.proof_viewer
        pi = proof_viewer.permutation if proof_viewer else self.session.current.run.permutation
        await self.explorer.begin_editing(" ".join(map(str, pi)), proof_viewer)

    def action_switch_light(self) -> None:
        light, dark = ("ansi", "ansi-dark") if self.current_theme.ansi else ("light", "dark")
        self.theme = light if self.current_theme.dark else dark

    async def action_quit(self) -> None:
        if self.session.exporter.check_idle():
            self.exit()
        elif self.screen is not self.explorer:
            self.notify("An export is under way. Wait for it to end.", severity="warning")

    async def _take_text(self, event: events.Key | events.Paste) -> bool:
        pasted = isinstance(event, events.Paste)
        text = (
            event.text
            if isinstance(event, events.Paste)
            else (event.character or "") * event.is_printable
        )
        word = self._word_ending_in("" if pasted else text)
        if not text:
            return False
        if word or not isinstance(self.focused, TextField):
            is_entry = pasted or text.isdecimal() or text in "([{"
            if not (word or (is_entry and isinstance(self.screen, ThemedScreen))):
                return False
            # One of a word's letters may have opened the view.
            await self.explorer.begin_editing("", None if word else self.pages.beneath.proof_viewer)
        field = self.focused
        assert isinstance(field, TextField)
        field.enter(word or text)
        if field.is_holding and self.session.draft.is_open:
            self.session.draft.check(field.text)
        return True

    def _word_ending_in(self, char: str) -> str:
        if self.session.draft.is_open or isinstance(self.screen, CommandPalette):
            char = ""
        is_key = char in LETTERS or char in self.screen.active_bindings
        is_stray = not is_key and isinstance(self.screen, ThemedScreen)
        return self.session.words.hear(char, is_stray=is_stray and char.isalpha())

    def _adopt_theme(self) -> None:
        theme = self.current_theme
        self.palette = palette_for(theme, self.theme_variables, self._colours)
        for screen in self.screen_stack:
            if isinstance(screen, ThemedScreen):
                screen.redraw()
