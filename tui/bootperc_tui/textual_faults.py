"""Every workaround for a fault of Textual 8.2, each with its reason."""

from contextlib import suppress
from typing import Any

from textual.app import App
from textual.await_complete import AwaitComplete


class MendedApp(App[None]):
    # A list raises if it is left no width to wrap in, the command palette's included.
    CSS = "OptionList { min-width: 12; }"

    async def run_action(self, action: Any, *arguments: Any, **options: Any) -> bool:
        """Page up or down raises while the command palette's list is empty."""
        if isinstance(action, str) and action.startswith("command_list('page_"):
            with suppress(KeyError):
                return await super().run_action(action, *arguments, **options)
            return True
        return await super().run_action(action, *arguments, **options)

    def pop_screen(self) -> AwaitComplete:
        """A screen can be closed twice over, as by `enter` and `esc` in the palette at once."""
        return super().pop_screen() if len(self.screen_stack) > 1 else AwaitComplete()
