"""Sets up Typer in the same way for both programs."""

from collections import Counter
from typing import Any

import typer
from typer.core import TyperCommand

from bootperc.errors import excerpt
from bootperc_tui.cli import messages


def new_app() -> typer.Typer:
    """Return a Typer application with no commands yet, for which -h means --help."""
    return typer.Typer(
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


class Command(TyperCommand):
    """A command that prints a note when an option is given twice, since only the last counts."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        is_completing_in_shell = ctx.resilient_parsing
        if not is_completing_in_shell:
            self._note_repeated_options(ctx, args)
        return super().parse_args(ctx, args)

    def _note_repeated_options(self, ctx: Any, args: list[str]) -> None:
        values, _, options_given = self.make_parser(ctx).parse_args(list(args))
        for option, times in Counter(options_given).items():
            if times == 1:
                continue
            value = values[option.name or ""]
            # A repeated flag loses nothing, and nor does an option that collects a list.
            if isinstance(value, str):
                messages.note(f"Only the last {option.opts[0]} counts: '{excerpt(value, 60)}'.")
