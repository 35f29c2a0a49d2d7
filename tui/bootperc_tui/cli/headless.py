"""The `bootperc` command. It never imports Textual."""

from collections.abc import Callable

from bootperc_tui.cli import (
    analyze_command,
    common,
    counts_command,
    ending,
    figure_command,
    members_command,
    paper_command,
    stats_command,
    trace_command,
)
from bootperc_tui.cli.completion import mend_zsh_completion

app = common.new_app()
# With unknown options ignored, a negative N reaches our own check and its clear message.
_SIZED = {"ignore_unknown_options": True}
_COMMANDS: tuple[tuple[str, Callable[..., None], dict[str, bool]], ...] = (
    ("analyze", analyze_command.analyze, {}),
    ("trace", trace_command.trace, {}),
    ("figure", figure_command.figure, {}),
    ("paper", paper_command.paper, {}),
    ("counts", counts_command.counts, _SIZED),
    ("kings", counts_command.kings, _SIZED),
    ("census", counts_command.census, _SIZED),
    ("stats", stats_command.stats, _SIZED),
    ("random", members_command.random, _SIZED),
    ("list", members_command.list_members, _SIZED),
)
for _name, _command, _settings in _COMMANDS:
    app.command(_name, cls=common.Command, context_settings=_settings)(ending.guarded(_command))


@app.callback(no_args_is_help=True)
def _options(version: common.Version = False) -> None:
    """Bootstrap percolation on permutation matrices. For the explorer, run bootperc-tui."""


def main() -> None:
    mend_zsh_completion()
    ending.run_app(app, "bootperc")
