"""The `bootperc-tui` program. It opens the first run, starts the explorer, and keeps the last run.

Textual is slow to load, so it is imported only after the input has been opened, unless that is
long enough to be opened behind a progress bar.
"""

from __future__ import annotations

import gc
import os
import signal
import sys
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from bootperc import Algorithm, AmbiguityError, BootpercError, Notation, Order, Run, StepKind
from bootperc.limits import Progress
from bootperc.reading.files import read_text
from bootperc.reading.opening import RunOptions, open_run
from bootperc.run import log_of
from bootperc_tui.cli import application, arguments, ending, messages, options
from bootperc_tui.cli.completion import mend_zsh_completion
from bootperc_tui.state.current_run import remark_for_trace, take_written_merges
from bootperc_tui.state.startup_load import StartingRun

if TYPE_CHECKING:
    from bootperc_tui.app import BootpercApp

_EXAMPLE = "312645798"
_LONGEST_QUICK_TEXT = 50_000
"""A longer text is opened after the explorer has appeared, so that it can show the progress."""
_THREAD_SWITCH_SECONDS = 0.001
_WELCOME = "Press `m` to merge, type your own permutation, or press `T` for a tour."
_NO_TERMINAL = "The explorer needs a terminal. Without one, bootperc trace prints the same steps."

app = application.new_app()


@app.command(cls=application.Command)
@ending.guarded
def explore(
    words: options.Words = None,
    file: options.File = None,
    algorithm: options.AlgorithmOption = None,
    step: options.StepOption = None,
    order: options.OrderOption = None,
    seed: options.Seed = None,
    notation: options.NotationOption = Notation.AUTO,
    reduce: options.Reduce = False,
    as_bracketed: options.AsBracketed = False,
    theme: Annotated[
        str, typer.Option(metavar="NAME", help="dark, light or a Textual theme.")
    ] = "",
    tour: Annotated[bool, typer.Option("--tour", help="Start the tour of the paper.")] = False,
    resume: Annotated[
        bool,
        typer.Option("--resume", help="Reopen the run on screen when the explorer last ended."),
    ] = False,
    version: options.Version = False,
) -> None:
    """Explore bootstrap percolation on a permutation matrix, step by step."""
    has_input = bool(words) or file is not None
    if resume and (has_input or algorithm or order or seed is not None):
        raise BootpercError(
            "--resume reopens the last run as it was, so it takes no permutation, --file, "
            "--algorithm, --order or --seed."
        )
    if as_bracketed and not has_input:
        raise BootpercError("--as-bracketed needs a bracketing, such as '[4 [(2 3) 1]]'.")

    text: str | None
    if resume:
        text = _read_last_run()
        open_first_run = partial(_resume, text, step)
    else:
        text = arguments.input_text(words, file) if has_input else None
        open_first_run = partial(
            _open_input,
            text,
            defaults=RunOptions(seed=arguments.fresh_seed() if seed is None else seed),
            algorithm=algorithm,
            order=order,
            step=step or StepKind.MERGE,
            notation=notation,
            reduce=reduce,
            as_bracketed=as_bracketed,
        )

    is_long = text is not None and len(text) > _LONGEST_QUICK_TEXT
    opens_later = is_long and sys.stdout.isatty()
    if opens_later:
        start = StartingRun(Run([1]), "", StepKind.MERGE)  # a placeholder that is never shown
    else:
        with messages.progress_bar("Opening") as progress:
            start = open_first_run(progress)

    from bootperc_tui.app import BootpercApp
    from bootperc_tui.state.session import Options
    from bootperc_tui.themes import check_theme

    if theme:
        check_theme(theme)
    is_piped = file == arguments.STANDARD_STREAM or words == [arguments.STANDARD_STREAM]
    _claim_terminal(is_piped)
    explorer_options = Options(
        step=start.step,
        remark=start.remark,
        theme=theme,
        tour=tour,
        notation=notation,
        reduce=reduce,
        ambiguity=start.ambiguity,
        opener=open_first_run if opens_later else None,
    )
    _run_explorer(BootpercApp(start.run, explorer_options))


def _open_input(
    text: str | None,
    progress: Progress,
    *,
    defaults: RunOptions,
    algorithm: Algorithm | None,
    order: Order | None,
    step: StepKind,
    notation: Notation,
    reduce: bool,
    as_bracketed: bool,
) -> StartingRun:
    """Open the user's text, or the example if there is none."""
    open_text = partial(open_run, defaults=defaults, algorithm=algorithm, order=order)
    if text is None:
        return StartingRun(open_text(_EXAMPLE).run, _WELCOME, step)

    try:
        opened = open_text(
            text, notation=notation, reduce=reduce, as_bracketed=as_bracketed, progress=progress
        )
    except AmbiguityError as error:
        if not sys.stdout.isatty():
            raise
        # The explorer asks which reading was meant, with the example behind the question.
        return StartingRun(open_text(_EXAMPLE).run, "", step, error)

    if as_bracketed:
        remark = take_written_merges(opened.run)
    elif opened.run.recorded:  # only a saved trace comes with steps
        remark = remark_for_trace(opened.run)
    else:
        remark = " ".join(opened.notes)
    return StartingRun(opened.run, remark, step)


def _read_last_run() -> str:
    from bootperc_tui import settings

    path = settings.last_run_path()
    if not os.path.exists(path):  # noqa: PTH110 (unlike `Path.exists`, this never raises)
        raise BootpercError("There is no run to resume. One is kept whenever the explorer ends.")
    return read_text(path)


def _resume(text: str, step: StepKind | None, progress: Progress) -> StartingRun:
    """Reopen the kept run. With no `step`, the step size is that of its last recorded step."""
    from bootperc.trace import resume_trace

    run = resume_trace(text, progress)
    if step is None:
        step = log_of(run)[run.recorded - 1].kind if run.recorded else StepKind.MERGE
    return StartingRun(run, "The last run, as you left it.", step)


def _claim_terminal(is_piped: bool) -> None:
    """Check that there is a terminal. After piped input, connect standard input to it."""
    if not (sys.stdout.isatty() and sys.stderr.isatty()) or os.environ.get("TERM") == "dumb":
        raise BootpercError(_NO_TERMINAL)
    if sys.stdin is not None and sys.stdin.isatty():
        return
    if not is_piped:
        raise BootpercError(f"{_NO_TERMINAL} To open piped text, add --file -.")
    try:
        if sys.platform == "win32":
            keyboard = os.open("CONIN$", os.O_RDWR)
        else:
            keyboard = os.open(os.ttyname(sys.stderr.fileno()), os.O_RDWR | os.O_NOCTTY)
        os.dup2(keyboard, 0)  # 0 is standard input
    except OSError:
        raise BootpercError(_NO_TERMINAL) from None


def _run_explorer(explorer: BootpercApp) -> None:
    """Run the explorer until it ends, and keep its run however it ends."""
    # Background jobs must hand the interpreter back quickly when a key arrives.
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)
    try:
        explorer.run()
    finally:
        # The app has no session if it failed before it had started.
        session = explorer.session if hasattr(explorer, "session") else None
        if session and not session.startup.is_pending:
            _keep_for_resume(session.current.run)
    if session and session.startup.error:
        raise session.startup.error
    if explorer.return_code:
        raise typer.Exit(explorer.return_code)


def _keep_for_resume(run: Run) -> None:
    from bootperc.trace import dump_short_trace
    from bootperc_tui import settings

    # A closing terminal sends more than one signal, and a second must not cut the saving short.
    for name in ("SIGHUP", "SIGINT", "SIGTERM"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)
    try:
        settings.keep_last_run(dump_short_trace(run))
    except BootpercError as error:
        messages.note(f"The run is not kept for --resume. {error}")


def main() -> None:
    # Everything made at start-up lives on, so collecting garbage would only waste time. The app
    # turns the collector on again when it is ready.
    gc.disable()
    # asyncio loads TLS if it can, which is slow, and the explorer opens no connections.
    sys.modules.setdefault("ssl", None)  # type: ignore[arg-type]
    mend_zsh_completion()
    ending.run_app(app, "bootperc-tui")
