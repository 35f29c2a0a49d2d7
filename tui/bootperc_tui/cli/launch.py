"""The `bootperc-tui` command."""

import gc
import os
import signal
import sys
from functools import partial
from typing import Annotated

import typer

from bootperc import AmbiguityError, BootpercError, Notation, Run, StepKind
from bootperc.limits import Progress
from bootperc.reading.files import read_text
from bootperc.reading.opening import Setup, open_run
from bootperc.run import log_of
from bootperc_tui.cli import common, ending
from bootperc_tui.cli.completion import mend_zsh_completion
from bootperc_tui.state.current_run import reopened, taken_as_written
from bootperc_tui.state.startup_load import StartingRun

_EXAMPLE = "312645798"
_QUICK_TEXT = 50_000
"""A longer text is opened behind the first frame, which shows the progress."""
_WELCOME = "Press `m` to merge, type your own permutation, or press `T` for a tour."
_NO_TERMINAL = "The explorer needs a terminal. Without one, bootperc trace prints the same steps."

app = common.new_app()


@app.command(cls=common.Command)
@ending.guarded
def explore(
    words: common.Words = None,
    file: common.File = None,
    algorithm: common.AlgorithmOption = None,
    step: common.StepOption = None,
    order: common.OrderOption = None,
    seed: common.Seed = None,
    notation: common.NotationOption = Notation.AUTO,
    reduce: common.Reduce = False,
    as_bracketed: common.AsBracketed = False,
    theme: Annotated[
        str, typer.Option(metavar="NAME", help="dark, light or a Textual theme.")
    ] = "",
    tour: Annotated[bool, typer.Option("--tour", help="Start the tour of the paper.")] = False,
    resume: Annotated[
        bool,
        typer.Option("--resume", help="Reopen the run on screen when the explorer last ended."),
    ] = False,
    version: common.Version = False,
) -> None:
    """Explore bootstrap percolation on a permutation matrix, step by step."""
    given = bool(words) or file is not None
    if resume and (given or algorithm or order or seed is not None):
        raise BootpercError(
            "--resume reopens the last run as it was, so it takes no permutation, --file, "
            "--algorithm, --order or --seed."
        )
    if as_bracketed and not given:
        raise BootpercError("--as-bracketed needs a bracketing, such as '[4 [(2 3) 1]]'.")
    text = _last_run() if resume else common.input_text(words, file) if given else _EXAMPLE
    setup = Setup(seed=common.fresh_seed() if seed is None else seed)
    opened = partial(open_run, setup=setup, algorithm=algorithm, order=order)

    def opener(progress: Progress) -> StartingRun:
        if resume:
            return _resumed(text, step, progress)
        kind, reading = step or StepKind.MERGE, notation if given else Notation.AUTO
        try:
            run, notes, _ = opened(
                text, notation=reading, reduce=reduce, as_bracketed=as_bracketed, progress=progress
            )
        except AmbiguityError as error:
            if not sys.stdout.isatty():
                raise
            return StartingRun(opened(_EXAMPLE).run, "", kind, error)
        if as_bracketed:
            return StartingRun(run, taken_as_written(run), kind)
        remark = reopened(run) if run.recorded else " ".join(notes) if given else _WELCOME
        return StartingRun(run, remark, kind)

    if is_late := len(text) > _QUICK_TEXT and sys.stdout.isatty():
        first = StartingRun(Run([1]), "", StepKind.MERGE)
    else:
        with common.progress_bar("Opening") as progress:
            first = opener(progress)

    from bootperc_tui.app import BootpercApp
    from bootperc_tui.state.session import Options
    from bootperc_tui.themes import check_theme

    if theme:
        check_theme(theme)
    _claim_terminal(piped=file == "-" or words == ["-"])
    options = Options(first.step, first.remark, theme, tour, notation, reduce, first.ambiguity)
    explorer = BootpercApp(first.run, options._replace(opener=opener) if is_late else options)
    # Background jobs must hand the interpreter back quickly when a key arrives.
    sys.setswitchinterval(0.001)
    try:
        explorer.run()
    finally:
        if (session := getattr(explorer, "session", None)) and not session.startup.is_awaited:
            _keep(session.current.run)
    if session and session.startup.error:
        raise session.startup.error
    if explorer.return_code:
        raise typer.Exit(explorer.return_code)


def _last_run() -> str:
    from bootperc_tui import settings

    path = settings.last_run_path()
    if not os.path.exists(path):  # noqa: PTH110 (this one never raises)
        raise BootpercError("There is no run to resume. One is kept whenever the explorer ends.")
    return read_text(path)


def _resumed(text: str, step: StepKind | None, progress: Progress) -> StartingRun:
    from bootperc.trace import resume_trace

    run = resume_trace(text, progress)
    last_kind = log_of(run)[run.recorded - 1].kind if run.recorded else StepKind.MERGE
    return StartingRun(run, "The last run, as you left it.", step or last_kind)


def _keep(run: Run) -> None:
    from bootperc.trace import dump_short_trace
    from bootperc_tui import settings

    for name in ("SIGHUP", "SIGINT", "SIGTERM"):  # a closing terminal sends more than one
        signal.signal(getattr(signal, name, signal.SIGINT), signal.SIG_IGN)
    try:
        settings.keep_last_run(dump_short_trace(run))
    except BootpercError as error:
        ending.note(f"Note: The run is not kept for --resume. {error}")


def _claim_terminal(piped: bool) -> None:
    """Check for a terminal, and take the keyboard back if standard input was a pipe."""
    if not (sys.stdout.isatty() and sys.stderr.isatty()) or os.environ.get("TERM") == "dumb":
        raise BootpercError(_NO_TERMINAL)
    if sys.stdin is not None and sys.stdin.isatty():
        return
    if not piped:
        raise BootpercError(f"{_NO_TERMINAL} To open piped text, add --file -.")
    try:
        if sys.platform == "win32":
            os.dup2(os.open("CONIN$", os.O_RDWR), 0)
        else:
            os.dup2(os.open(os.ttyname(sys.stderr.fileno()), os.O_RDWR | os.O_NOCTTY), 0)
    except OSError:
        raise BootpercError(_NO_TERMINAL) from None


def main() -> None:
    # Until the app is ready: the objects of start-up all live on, so collecting is wasted.
    gc.disable()
    # asyncio loads TLS if it can, which is slow, and the explorer opens no connections.
    sys.modules.setdefault("ssl", None)  # type: ignore[arg-type]
    mend_zsh_completion()
    ending.run_app(app, "bootperc-tui")
