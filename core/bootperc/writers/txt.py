"""Plain text, for a fixed-width font."""

from collections.abc import Iterator

from bootperc.characters.lines import Line, plain
from bootperc.characters.page_lines import file_lines
from bootperc.characters.text_blocks import Medium
from bootperc.limits import Progress
from bootperc.pages.page import Book
from bootperc.pages.palette import SIXTEEN

MEDIUM = Medium(SIXTEEN, 80, is_screen=False, is_exact=True)


def book_lines(book: Book, medium: Medium = MEDIUM) -> Iterator[Line]:
    """A blank line parts the pages, and never two."""
    is_blank = True
    for page in book.pages:
        for line in ([], *file_lines(page, medium)):
            if (has_text := bool(plain(line).strip())) or not is_blank:
                yield line
            is_blank = not has_text


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    return (plain(line).rstrip() + "\n" for line in book_lines(book))
