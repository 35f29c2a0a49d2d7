"""Writes a document to the file that a command was given, or to standard output."""

import os
import shutil
import sys
from pathlib import Path

from bootperc.characters.lines import plain
from bootperc.characters.page_lines import file_lines
from bootperc.documents.document import Document, check_format, file_pieces
from bootperc.pages.page import Page
from bootperc.support import saving
from bootperc.writers.txt import MEDIUM
from bootperc_tui.cli import messages

_NARROWEST_PAGE = 20


def write_document(document: Document, path: Path | None, format: str) -> None:
    """Print a document's notes, and write it to the path. With no path, print it."""
    for note in check_format(document, format):
        messages.note(note)

    if path is None:
        for piece in file_pieces(document, format):
            if isinstance(piece, str):
                sys.stdout.write(piece)
            else:
                sys.stdout.buffer.write(piece)
        return

    with messages.progress_bar("Writing") as progress:
        saving.save(path, file_pieces(document, format, progress))
    messages.say(f"Wrote {saving.quoted_path(path)}.")


def terminal_format() -> str:
    """Return the format for standard output: "ansi" if colours will be seen there, else "txt"."""
    if os.environ.get("NO_COLOR"):
        return "txt"
    if os.environ.get("FORCE_COLOR"):
        return "ansi"
    shows_colour = sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return "ansi" if shows_colour else "txt"


def print_page(page: Page) -> None:
    """Print one page as plain text, as wide as the terminal."""
    width = max(shutil.get_terminal_size().columns, _NARROWEST_PAGE)
    for line in file_lines(page, MEDIUM._replace(width=width)):
        print(plain(line).rstrip())
