"""Text in the terminal's own sixteen colours, which suit its background, dark or light."""

from collections.abc import Iterator

from bootperc.characters.lines import Ink
from bootperc.limits import Progress
from bootperc.pages.page import Book
from bootperc.writers.txt import book_lines

_CODES = {"red": 31, "magenta": 35, "default": 39, "bright_black": 90, "bright_blue": 94}


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    for line in book_lines(book):
        while line and not line[-1].text.strip():
            line = line[:-1]
        yield "".join(_styled(*segment) for segment in line) + "\n"


def _styled(text: str, style: Ink | None) -> str:
    if style is None:
        return text
    codes = [
        *[1] * style.bold,
        *[7] * style.reverse,
        *([_CODES[style.colour]] if style.colour else []),
    ]
    return f"\x1b[{';'.join(map(str, codes))}m{text}\x1b[0m" if codes and text else text
