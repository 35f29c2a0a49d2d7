"""The `bootperc` command. It never imports Textual."""

from bootperc_tui.cli import analyze, common, counts, ending, figure, members, stats, trace

app = common.new_app()
app.command("analyze")(ending.guarded(analyze.analyze))
app.command("trace")(ending.guarded(trace.trace))
app.command("figure")(ending.guarded(figure.figure))
# With unknown options ignored, a negative N reaches our own check and its clear message.
_SIZED = {"ignore_unknown_options": True}
app.command("counts", context_settings=_SIZED)(ending.guarded(counts.counts))
app.command("kings", context_settings=_SIZED)(ending.guarded(counts.kings))
app.command("census", context_settings=_SIZED)(ending.guarded(counts.census))
app.command("stats", context_settings=_SIZED)(ending.guarded(stats.stats))
app.command("random", context_settings=_SIZED)(ending.guarded(members.random))
app.command("list", context_settings=_SIZED)(ending.guarded(members.list_members))


@app.callback(no_args_is_help=True)
def _options(version: common.Version = False) -> None:
    """Bootstrap percolation on permutation matrices. For the explorer, run bootperc-tui."""


def main() -> None:
    ending.run_app(app, "bootperc")
