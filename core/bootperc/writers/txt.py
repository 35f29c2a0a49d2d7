"""Writes pages as plain text, to be read in a fixed-width font."""

from collections.abc import Iterator

from bootperc.characters.lines import Line, plain
from bootperc.characters.page_lines import file_lines
from bootperc.characters.text_blocks import Medium
from bootperc.limits import Progress
from bootperc.pages.article import Article, Problem
from bootperc.pages.page import Block, Book, Page, key_to
from bootperc.pages.palette import SIXTEEN
from bootperc.pages.spans import Span
from bootperc.pages.text import Role, Text

MEDIUM = Medium(SIXTEEN, width=80, is_screen=False, is_exact=True)
"""How a text file is laid out: 80 characters wide, with every digit of a long number."""


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    """Yield the lines of the file, without their colours."""
    for line in book_lines(book):
        yield plain(line).rstrip() + "\n"


def article(article: Article, progress: Progress) -> Iterator[str]:
    """Yield an article that consists of exercises. Text has no form for its other pieces."""
    subtitles = tuple(Text((Span(line),), Role.FACT) for line in article.subtitles)
    pages = [Page(article.title, subtitles)]
    for problem in article.pieces:
        assert isinstance(problem, Problem)
        panels = (problem.panel,) if problem.panel else ()
        below: list[Block] = [key_to(panels)]
        if problem.has_room:
            below.append(Text((Span("Answer: ".ljust(MEDIUM.width, "_")),), Role.FACT))
        pages.append(Page("", tuple(problem.labelled()), panels, tuple(below)))
    return sheets(Book(article.title, len(pages), pages), progress)


def book_lines(book: Book, medium: Medium = MEDIUM) -> Iterator[Line]:
    """Yield the styled lines of all the pages, with a blank line between one page and the next.

    There is no blank line at the start, and there are never two in a row.
    """
    blank_line: Line = []
    follows_text = False
    for page in book.pages:
        for line in (blank_line, *file_lines(page, medium)):
            has_text = bool(plain(line).strip())
            if has_text or follows_text:
                yield line
            follows_text = has_text
