"""Workarounds for two faults of Typer 0.28's completion in zsh.

When zsh first loads Typer's script, the script defines a function but does not call it, so the
first Tab does nothing. And Typer's installer writes to ~/.zshrc, which zsh does not read when
ZDOTDIR is set.
"""

import os
import subprocess
from pathlib import Path

import typer
from typer import _completion_shared as typer_completion

from bootperc.support import saving
from bootperc_tui.cli import ending, messages

_ANSWER_FIRST_TAB = """
# Loaded from $fpath, this file is itself the function that the first Tab calls.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  %(complete_func)s "$@"
fi
"""
_FOLDER_MODE = 0o755
"""zsh distrusts a folder of functions that others can write to."""


def mend_zsh_completion() -> None:
    """Put our script and our installer in the place of Typer's."""
    names = vars(typer_completion)
    names["_completion_scripts"]["zsh"] = typer_completion.COMPLETION_SCRIPT_ZSH + _ANSWER_FIRST_TAB
    names["install_zsh"] = _install


def _install(*, prog_name: str, complete_var: str, shell: str) -> Path:
    """Write the script into .zfunc, make zsh's .zshrc load it, and return the script's path."""
    script = typer_completion.get_completion_script(
        prog_name=prog_name, complete_var=complete_var, shell=shell
    )
    folder = _startup_folder()
    functions = folder / ".zfunc"
    path = functions / f"_{prog_name}"
    try:
        functions.mkdir(_FOLDER_MODE, parents=True, exist_ok=True)
        path.write_text(f"{script}\n", "utf-8")
        loading = f"fpath+={_shell_word(functions)}; autoload -Uz compinit; compinit"
        _append_once(folder / ".zshrc", loading)
    except OSError as error:
        failed = saving.quoted_path(Path(error.filename or folder))
        messages.error(f"Cannot write {failed}: {error.strerror}.")
        raise typer.Exit(ending.FAILURE_STATUS) from None
    return path


def _startup_folder() -> Path:
    """Return the folder of .zshrc. We ask zsh, since .zshenv may set ZDOTDIR and not export it."""
    # The NULs separate the answer from anything that .zshenv prints.
    question = ["zsh", "-c", r"printf '\0%s\0' $ZDOTDIR"]
    try:
        answer = subprocess.check_output(question, stdin=subprocess.DEVNULL)
        folder = os.fsdecode(answer.split(b"\0")[-2])
    except (OSError, subprocess.CalledProcessError, IndexError):
        folder = os.environ.get("ZDOTDIR", "")
    return Path(folder).absolute() if folder else Path.home()


def _shell_word(path: Path) -> str:
    """Quote a path, with ~ for the home folder so that .zshrc suits the user's other machines."""
    import shlex  # not at the top, since every start loads this module

    if path.is_relative_to(Path.home()):
        return f"~/{shlex.quote(str(path.relative_to(Path.home())))}"
    return shlex.quote(str(path))


def _append_once(path: Path, line: str) -> None:
    """Add a line to a file that lacks it. The file may be in any encoding."""
    added = os.fsencode(line)
    if path.exists() and added in path.read_bytes().splitlines():
        return
    with path.open("ab") as file:
        file.write(b"\n" + added + b"\n")
