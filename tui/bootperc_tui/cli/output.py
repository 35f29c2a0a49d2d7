"""Writing a document to the file or the stream that a command was given."""

import os
import shutil
import sys
from pathlib import Path

from bootperc.characters.lines import plain
from bootperc.characters.page_lines import file_lines
from bootperc.documents.document import Document, checked, written
from bootperc.pages.page import Page
from bootperc.support import saving
from bootperc.writers.txt import MEDIUM
from bootperc_tui.cli import common, ending


def write(document: Document, path: Path | None, format: str) -> None:
    """Without a path, to standard output."""
    for note in checked(document, format):
        ending.note(f"Note: {note}")
    if path is None:
        for piece in written(document, format):
            if isinstance(piece, str):
                sys.stdout.write(piece)
            else:
                sys.stdout.buffer.write(piece)
        return
    with common.progress_bar("Writing") as progress:
        saving.save(path, written(document, format, progress))
    ending.note(f"Wrote {saving.shown(path)}.")


def terminal_format() -> str:
    """Colours only where they will be seen."""
    if os.environ.get("NO_COLOR"):
        return "txt"
    in_colour = sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return "ansi" if in_colour or os.environ.get("FORCE_COLOR") else "txt"


def show(page: Page) -> None:
    """One page, as wide as the terminal."""
    medium = MEDIUM._replace(width=max(shutil.get_terminal_size().columns, 20))
    for line in file_lines(page, medium):
        print(plain(line).rstrip())
