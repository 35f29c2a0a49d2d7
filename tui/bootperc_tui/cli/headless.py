"""The `bootperc` program, which works without a screen. It never imports Textual."""

from collections.abc import Callable

from bootperc_tui.cli import (
    analyze_command,
    application,
    counts_command,
    ending,
    exercises_command,
    figure_command,
    members_command,
    options,
    paper_command,
    stats_command,
    trace_command,
)
from bootperc_tui.cli.completion import mend_zsh_completion

app = application.new_app()


def _add_command(name: str, command: Callable[..., None], *, takes_size: bool = False) -> None:
    # Typer would take a negative N for an unknown option. If unknown options are ignored, N
    # reaches our own check, which has a clear message.
    settings = {"ignore_unknown_options": takes_size}
    register = app.command(name, cls=application.Command, context_settings=settings)
    register(ending.guarded(command))


_add_command("analyze", analyze_command.analyze)
_add_command("trace", trace_command.trace)
_add_command("figure", figure_command.figure)
_add_command("paper", paper_command.paper)
_add_command("exercises", exercises_command.exercises)
_add_command("counts", counts_command.counts, takes_size=True)
_add_command("kings", counts_command.kings, takes_size=True)
_add_command("census", counts_command.census, takes_size=True)
_add_command("stats", stats_command.stats, takes_size=True)
_add_command("random", members_command.random, takes_size=True)
_add_command("list", members_command.list_members, takes_size=True)


@app.callback(no_args_is_help=True)
def _program(version: options.Version = False) -> None:
    """Bootstrap percolation on permutation matrices. For the explorer, run bootperc-tui."""


def main() -> None:
    mend_zsh_completion()
    ending.run_app(app, "bootperc")
