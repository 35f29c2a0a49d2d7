"""The `bootperc` command. It never imports Textual."""

from collections.abc import Callable

from bootperc_tui.cli import analyze, common, counts, ending, figure, members, paper, stats, trace
from bootperc_tui.cli.completion import mend_zsh_completion

app = common.new_app()
# With unknown options ignored, a negative N reaches our own check and its clear message.
_SIZED = {"ignore_unknown_options": True}
_COMMANDS: tuple[tuple[str, Callable[..., None], dict[str, bool]], ...] = (
    ("analyze", analyze.analyze, {}),
    ("trace", trace.trace, {}),
    ("figure", figure.figure, {}),
    ("paper", paper.paper, {}),
    ("counts", counts.counts, _SIZED),
    ("kings", counts.kings, _SIZED),
    ("census", counts.census, _SIZED),
    ("stats", stats.stats, _SIZED),
    ("random", members.random, _SIZED),
    ("list", members.list_members, _SIZED),
)
for _name, _command, _settings in _COMMANDS:
    app.command(_name, cls=common.Command, context_settings=_settings)(ending.guarded(_command))


@app.callback(no_args_is_help=True)
def _options(version: common.Version = False) -> None:
    """Bootstrap percolation on permutation matrices. For the explorer, run bootperc-tui."""


def main() -> None:
    mend_zsh_completion()
    ending.run_app(app, "bootperc")
