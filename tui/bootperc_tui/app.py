"""The Textual application of the explorer, which `bootperc_tui.cli.launch` creates and runs.

The screens do most of the work. The app has what concerns all of them:

- the theme, and the palette of colours that goes with it;
- starting up, during which keys may have to wait;
- typed and pasted text, which can start a new permutation on any screen;
- the keys that work everywhere, and Textual's command palette.
"""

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
from bootperc_tui.screens.base import BaseScreen
from bootperc_tui.screens.explorer_screen import ExplorerScreen
from bootperc_tui.screens.keys import COUNTS, EXPLORER, KEYS, keys_of, letters_of
from bootperc_tui.state.session import Options
from bootperc_tui.state.startup_load import StartingRun
from bootperc_tui.textual_faults import PatchedApp
from bootperc_tui.themes import ANSI_COLOURS, OWN_THEMES, palette_for

_COLOUR_COUNTS = {"truecolor": 2**24, "256": 256}
"""How many colours a terminal has, by Rich's name for its colour system. Any other has 16."""
_EXPLORER_LETTERS = letters_of(EXPLORER)
_OPENING_BRACKETS = ("(", "[", "{")


class BootpercApp(PatchedApp):
    """The explorer's application, which opens on a run.

    Attributes:
        palette: the colours in which the screens draw, for the present theme.
        explorer: the main screen. It is made when the app starts running.
        session: the main screen's state.
        navigator: opens and closes the other screens.
    """

    TITLE = "bootperc"
    CSS_PATH = "app.tcss"
    # The screens bind their own keys. These two also work in dialogs.
    BINDINGS: ClassVar[list[BindingType]] = [
        KEYS["suspend"].binding,
        KEYS["palette"].binding,
    ]

    def __init__(self, run: Run, options: Options) -> None:
        # Textual drops colours, rather than turning them grey, only in its ANSI mode.
        # None leaves the mode to the theme.
        super().__init__(ansi_color=True if "NO_COLOR" in os.environ else None)
        self._first_run = run
        self._start_options = options
        self._postponed_events: list[events.Event] | None = [] if options.opener else None
        """The keys and pastes that came while a long input is being opened; otherwise None."""

        for theme in OWN_THEMES.values():
            self.register_theme(theme)
        self._colour_count = self._count_terminal_colours()
        default_theme = self._default_theme_name()
        self.theme = options.theme or default_theme
        self._theme_of_styles = self.theme
        """The theme that the stylesheet was last built for."""
        self.stylesheet.set_variables(self.get_css_variables())
        self._update_palette()

    # The theme

    def _count_terminal_colours(self) -> int:
        if self.no_color:
            return 0
        return _COLOUR_COUNTS.get(self.console.color_system or "", ANSI_COLOURS)

    def _default_theme_name(self) -> str:
        """Return the theme that was chosen last time, or else "dark".

        A terminal with at most 16 colours gets "ansi" in place of any theme that is not ANSI.
        """
        name = settings.remembered("theme")
        if name not in self.available_themes:
            name = "dark"
        if self._colour_count <= ANSI_COLOURS and not self.available_themes[name].ansi:
            name = "ansi"
        return name

    def refresh_css(self, animate: bool = True) -> None:
        """Follow a change of theme, and remember the theme for next time.

        Textual also calls this for the first theme, which is no change: the styles were built
        with it.
        """
        if self.theme == self._theme_of_styles:
            return
        self._theme_of_styles = self.theme
        super().refresh_css(animate)
        self._update_palette()
        was_saved = settings.remember("theme", self.theme)
        if not was_saved:
            self.notify("The theme could not be saved for next time.", severity="warning")

    def _update_palette(self) -> None:
        self.palette = palette_for(self.current_theme, self.theme_variables, self._colour_count)
        for screen in self.screen_stack:
            if isinstance(screen, BaseScreen):
                screen.redraw()

    # Starting up

    def get_default_screen(self) -> ExplorerScreen:
        self.explorer = ExplorerScreen(self._first_run, self._start_options)
        self.session = self.explorer.session
        self.navigator = self.explorer.navigator
        return self.explorer

    async def on_ready(self) -> None:
        """Finish starting up, once the screen is drawn. A long input is opened first, in a job."""
        if self.session.startup.is_pending:
            self.session.startup.start(partial(self.call_later, self._finish_opening_input))
        else:
            await self._finish_start(self._start_options.ambiguity)

    async def _finish_opening_input(self, starting_run: StartingRun | None) -> None:
        """Finish starting up after a long input, and then act on the keys that have waited.

        `starting_run` is None if the input was bad, and the app then exits.
        """
        if starting_run is None:
            self.exit()  # The launcher reports the error.
            return
        await self._finish_start(starting_run.ambiguity)
        postponed = self._postponed_events or []
        self._postponed_events = None
        for event in postponed:
            await self.on_event(event)

    async def _finish_start(self, ambiguity: AmbiguityError | None) -> None:
        """Start the tour if it was asked for, or else ask how to read an ambiguous input."""
        # The launcher switches garbage collection off, for a quicker start. Freezing spares later
        # collections from going through everything that has been loaded so far.
        if not gc.isenabled():
            gc.freeze()
            gc.enable()
        if self._start_options.tour:
            await self.navigator.toggle_tour()
        elif ambiguity:
            self.explorer.ask_which_notation(ambiguity)

    async def _postpone(self, event: events.Event, postponed: list[events.Event]) -> None:
        """Keep a key or a paste until the input is open, unless it quits or suspends."""
        key = event.key if isinstance(event, events.Key) else ""
        # After other keys, `q` waits its turn, so that they act first.
        if key in ("ctrl+q", "ctrl+c") or (key == "q" and not postponed):
            self.exit()
        elif key == "ctrl+z":
            await super().on_event(event)
        else:
            postponed.append(event)

    # Typed and pasted text

    async def on_event(self, event: events.Event) -> None:
        """Look at every key and paste before Textual passes it on.

        Text is put into its field here, at once. Sent through the widgets' queues, it could be
        overtaken by a later key, or get lost while the field opens.
        """
        # A forwarded event has been here already, and has come back up from a widget.
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            await self.explorer.ready_for_keys.wait()  # Keys can come before it is mounted.
            if self._postponed_events is not None:
                await self._postpone(event, self._postponed_events)
                return
            self.session.current.jobs.pause_briefly()
            was_text = await self._take_as_text(event)
            if was_text:
                return
        await super().on_event(event)

    async def _take_as_text(self, event: events.Key | events.Paste) -> bool:
        """Put a key or a paste into a text field if it belongs in one, and return whether it did.

        Text goes into the field that has the focus. The explorer's field is opened for text that
        starts a permutation, and for a letter which shows that the last few letters were a word.
        """
        is_paste = isinstance(event, events.Paste)
        text = _text_of(event)
        word = self._detect_word("" if is_paste else text)
        if not text:
            return False

        if word:
            # The word goes to the explorer even from a view of the paper, since one of the word's
            # letters may have opened that view.
            await self.explorer.begin_editing("", for_viewer=None)
        elif not isinstance(self.focused, TextField):
            starts_permutation = is_paste or text.isdecimal() or text in _OPENING_BRACKETS
            if not (starts_permutation and isinstance(self.screen, BaseScreen)):
                return False
            viewer = self.navigator.working_screen.proof_viewer
            await self.explorer.begin_editing("", for_viewer=viewer)

        field = self.focused
        assert isinstance(field, TextField)
        field.type_text(word or text)
        # A text that is too long to edit is set aside, and the field is left empty. Textual may
        # then send no message about a change, so the text is checked here.
        if field.has_text_set_aside and self.session.draft.is_open:
            self.session.draft.check(field.text)
        return True

    def _detect_word(self, character: str) -> str:
        """Record a key, and return the word that the last few keys turn out to spell, or "".

        Letters act as commands until they prove to be the start of a text such as
        "Permutation([2, 1])"; the session then takes back what they did. A key that has no
        character is passed as "", and ends any word.
        """
        if self.session.draft.is_open or isinstance(self.screen, CommandPalette):
            character = ""
        # A letter that is not a command can only be part of a word.
        is_stray = (
            character.isalpha()
            and isinstance(self.screen, BaseScreen)
            and character not in _EXPLORER_LETTERS
            and character not in self.screen.active_bindings
        )
        return self.session.word_detector.note_key(character, is_stray=is_stray)

    # The keys that work on every screen

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Tell Textual whether an action may run now."""
        if self.session.draft.is_open:
            return action not in ("open_screen", "edit")
        return True

    async def action_open_screen(self, name: str) -> None:
        await self.navigator.open_screen(name)

    async def action_edit(self) -> None:
        """Open the text field on the permutation that is on show, in a view or in the explorer."""
        viewer = self.navigator.working_screen.proof_viewer
        pi = viewer.permutation if viewer else self.session.current.run.permutation
        await self.explorer.begin_editing(" ".join(map(str, pi)), for_viewer=viewer)

    def action_toggle_light_theme(self) -> None:
        """Switch between the light and the dark theme, or between the two ANSI themes."""
        is_dark = self.current_theme.dark
        if self.current_theme.ansi:
            self.theme = "ansi" if is_dark else "ansi-dark"
        else:
            self.theme = "light" if is_dark else "dark"

    async def action_quit(self) -> None:
        """Quit, unless an export is under way."""
        if self.session.exporter.check_idle():
            self.exit()
        elif self.screen is not self.explorer:
            # The exporter has said so in the explorer's status line, which is out of sight.
            self.notify("An export is under way. Wait for it to end.", severity="warning")

    # The command palette. Our own commands go through `call_later`, so that they run once the
    # palette has closed and can open a screen.

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        """Yield the entries of the command palette, for the screen over which it opens."""
        if isinstance(screen, BaseScreen) and not self.session.draft.is_open:
            yield from self._commands_for_keys(screen)
            if screen.PLACE is not COUNTS:
                open_it = partial(self.call_later, self.navigator.toggle_counts, on_statistics=True)
                yield SystemCommand("Statistics", "Rounds, depth and more, over a class", open_it)
            yield from self._commands_for_results()
        yield SystemCommand("Theme", "Choose from all themes", self.action_change_theme)

    def _commands_for_keys(self, screen: BaseScreen) -> Iterable[SystemCommand]:
        for key in keys_of(screen.PLACE):
            run_it = partial(self.call_later, self.run_action, key.action, screen)
            yield SystemCommand(key.description_for(screen.PLACE), f"Key: {key.shown}", run_it)

    def _commands_for_results(self) -> Iterable[SystemCommand]:
        """Yield a command that opens each of the paper's results."""
        from bootperc.characters.text_blocks import markup_to_plain
        from bootperc.documents.proofs.index import RESULTS

        for result in RESULTS:
            # To Textual, a bare square bracket would start markup.
            statement = markup_to_plain(result.statement).replace("[", r"\[")
            open_it = partial(self.call_later, self.navigator.open_result, result)
            yield SystemCommand(result.heading, statement, open_it)


def _text_of(event: events.Key | events.Paste) -> str:
    """Return what a paste or a key would put into a text field: "" for a key such as `enter`."""
    if isinstance(event, events.Paste):
        return event.text
    if event.is_printable and event.character:
        return event.character
    return ""
