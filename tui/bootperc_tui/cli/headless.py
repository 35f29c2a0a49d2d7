"""The `bootperc` command. It never imports Textual."""

from bootperc_tui.cli import analyze, common, counts, members, trace

app = common.new_app()
app.command("analyze")(common.guarded(analyze.analyze))
app.command("trace")(common.guarded(trace.trace))
# With unknown options ignored, a negative N reaches our own check and its clear message.
_SIZED = {"ignore_unknown_options": True}
app.command("counts", context_settings=_SIZED)(common.guarded(counts.counts))
app.command("kings", context_settings=_SIZED)(common.guarded(counts.kings))
app.command("census", context_settings=_SIZED)(common.guarded(counts.census))
app.command("random", context_settings=_SIZED)(common.guarded(members.random))
app.command("list", context_settings=_SIZED)(common.guarded(members.list_members))


@app.callback(no_args_is_help=True)
def _options(version: common.Version = False) -> None:
    """Bootstrap percolation on permutation matrices. For the explorer, run bootperc-tui."""


def main() -> None:
    common.use_utf8()
    app(prog_name="bootperc")
