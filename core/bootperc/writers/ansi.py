"""Writes pages as text with ANSI escape codes, to be shown in a terminal.

The text is that of `txt`. Its colours are among the terminal's own sixteen, which suit its
background whether that is dark or light.
"""

from collections.abc import Iterator

from bootperc.characters.lines import Ink
from bootperc.limits import Progress
from bootperc.pages.page import Book
from bootperc.writers.txt import book_lines

# The codes of the escape sequence that sets a style. "ESC[1;31m" means bold and red.
_RESET = "0"
_BOLD = "1"
_REVERSE = "7"
_COLOUR_CODES = {
    "red": "31",
    "magenta": "35",
    "default": "39",
    "bright_black": "90",
    "bright_blue": "94",
}


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    """Yield the lines of the file, without any blank segments at their ends."""
    for line in book_lines(book):
        while line and not line[-1].text.strip():
            line = line[:-1]
        yield "".join(_styled(text, style) for text, style in line) + "\n"


def _styled(text: str, style: Ink | None) -> str:
    """Return text between the escape sequences that turn its style on and off."""
    if style is None or not text:
        return text
    codes = []
    if style.bold:
        codes.append(_BOLD)
    if style.reverse:
        codes.append(_REVERSE)
    if style.colour:
        codes.append(_COLOUR_CODES[style.colour])
    if not codes:
        return text
    return f"\x1b[{';'.join(codes)}m{text}\x1b[{_RESET}m"
