"""Turns a command's arguments into what it works on: a text, a permutation, a run or a path."""

import os
import random
from collections.abc import Callable
from pathlib import Path

from bootperc import Algorithm, BootpercError, Notation, Order, Permutation, Run, read
from bootperc.errors import excerpt
from bootperc.reading.files import read_text
from bootperc.reading.opening import RunOptions, open_run
from bootperc.support import saving
from bootperc_tui.cli import messages

STANDARD_STREAM = "-"
"""In place of a file's name, this means standard input or standard output."""
_FRESH_SEEDS = 10_000


def input_text(words: list[str] | None, file: str | None) -> str:
    """Return the text that was given, either as the command's words or in the file of --file."""
    if words and file is not None:
        raise BootpercError("Give a permutation or --file, not both.")
    if words == [STANDARD_STREAM]:
        file = STANDARD_STREAM
    if file is not None:
        return read_text(file)
    if not words:
        raise BootpercError(
            "Give a permutation, such as 1324, or --file PATH (- is standard input)."
        )
    if len(words) == 1 and _looks_like_a_file(words[0]):
        raise BootpercError(
            f"'{excerpt(words[0], 60)}' is a file. To read it, put --file before it."
        )
    return " ".join(words)


def _looks_like_a_file(word: str) -> bool:
    # 1324 is a permutation even if a file has that name, so the word must end in a letter.
    # Unlike `Path.is_file`, `os.path.isfile` does not raise for a name that is too long.
    return word[-1:].isalpha() and os.path.isfile(word)  # noqa: PTH113


def read_permutation(text: str, notation: Notation, reduce: bool) -> Permutation:
    """Return the permutation in a text, and print the reader's notes."""
    reading = read(text, notation=notation, reduce=reduce)
    for note in reading.notes:
        messages.note(note)
    return reading.permutation


def read_run(
    text: str,
    *,
    notation: Notation,
    reduce: bool,
    as_bracketed: bool,
    algorithm: Algorithm | None = None,
    order: Order | None = None,
    seed: int | None = None,
    check_early: Callable[[Run], object] = lambda run: None,
) -> Run:
    """Return the run for a permutation, a bracketing or a saved trace. Print the reader's notes.

    `check_early` is called before a saved trace is replayed. By raising an error, it spares the
    user the wait for a run that the command would then refuse.
    """
    if seed is None:
        seed = fresh_seed() if order is Order.RANDOM else 0
    with messages.progress_bar("Opening") as progress:
        opened = open_run(
            text,
            RunOptions(seed=seed),
            notation=notation,
            reduce=reduce,
            as_bracketed=as_bracketed,
            algorithm=algorithm,
            order=order,
            check_early=check_early,
            progress=progress,
        )
    for note in opened.notes:
        messages.note(note)
    return opened.run


def fresh_seed() -> int:
    """Return a random seed that is short enough to read off the screen and type again."""
    return random.randrange(_FRESH_SEEDS)


def output_path(name: str, force: bool) -> Path:
    """Return the path for a file to write. Without `force`, refuse one that exists."""
    path = saving.destination(name)
    if saving.would_replace(path) and not force:
        raise BootpercError(f"{saving.quoted_path(path)} exists. Add --force to overwrite it.")
    return path


def optional_output_path(name: str | None, force: bool) -> Path | None:
    """Return what `output_path` does, or None if the result goes to standard output."""
    if name is None or name == STANDARD_STREAM:
        return None
    return output_path(name, force)


def check_one_format(*, as_json: bool, as_csv: bool, bfile: bool) -> None:
    if [as_json, as_csv, bfile].count(True) > 1:
        raise BootpercError("Choose one of --json, --csv and --bfile.")
