"""The base class of everything that can be saved as a file, and the functions that write one."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bootperc import writers
from bootperc.errors import BootpercError, excerpt
from bootperc.limits import Progress, no_progress, portion
from bootperc.pages.article import Article
from bootperc.pages.page import Book
from bootperc.support import saving
from bootperc.support.notebook_display import ShownInNotebook

if TYPE_CHECKING:
    # The writers are loaded by name, but PyInstaller packs only what an import statement mentions.
    from bootperc.writers import ansi, gif, pdf, png, rtf, svg, tex, txt  # noqa: F401

NOTEBOOK_PAGES = 36
"""The most frames of a run that a notebook shows."""
_KNOWN_FORMATS = {*writers.SHEETS, *writers.PICTURES, "json"}
_FORMATS_MADE_BY_TYPST = ("pdf", "png", "gif")
_PROGRESS_BEFORE_SAVING = 0.99
"""Progress reaches 1 only in `saving.save`, when the file is complete."""
_LONGEST_QUOTED_NAME = 60


class Document(ShownInNotebook):
    """A trace, a set of slides, an argument, a worksheet or a figure, ready to be saved.

    Get one from `document`, `paper`, `exercises` or `figure`. Nothing is drawn until it is saved,
    or until a notebook shows it.

    >>> import pathlib, tempfile
    >>> from bootperc import document
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "trace.txt")
    ...     document("1324").save(path)
    ...     print(path.read_text(encoding="utf-8").splitlines()[0])
    Bootstrap percolation
    """

    # A subclass sets these two and gives `_pieces`. It may also give `_notes`.
    _formats: Sequence[str]
    """The extensions under which it can be saved, without their dots."""
    _noun: str
    """How an error message names it, as in "A figure"."""

    def check(self, path: str | os.PathLike[str]) -> tuple[str, ...]:
        """Check, without drawing anything, that the document can be saved in the format of `path`.

        Raise the `BootpercError` that `save` would raise for that format. Otherwise return notes
        on anything that would be left out or hard to read.

        >>> from bootperc import figure
        >>> figure("2413", show="tree").check("tree.svg")
        ('Nothing merges, so the tree has only its leaves.',)
        """
        return check_format(self, format_of(Path(path), self._formats))

    def save(self, path: str | os.PathLike[str], *, progress: Progress = no_progress) -> None:
        """Write the document to a file. The extension of `path` picks the format.

        A file of that name is replaced, but only once the new one is complete. `progress` is
        called with the fraction done.
        """
        target = saving.destination(path)
        format = format_of(target, self._formats)
        pieces = file_pieces(self, format, portion(progress, 0, _PROGRESS_BEFORE_SAVING))
        saving.save(target, pieces, progress)

    def _notes(self, format: str) -> Sequence[str]:
        """Return the notes for `check`, or raise if the format cannot hold the document."""
        return ()

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        """Return the contents of the file, as texts or bytes to be written one after another."""
        raise NotImplementedError

    def _repr_svg_(self) -> str | None:
        """Tell a notebook that there is no SVG form. Only a figure has one."""
        return None


def format_of(path: Path, formats: Sequence[str]) -> str:
    """Return the format that a file's extension picks.

    An unknown extension raises an error that lists `formats`. A known format that is not among
    `formats` is let through, since `check_format` has a better message for it.
    """
    extension = path.suffix[1:].lower()
    if extension not in _KNOWN_FORMATS:
        raise BootpercError(
            f"The name '{excerpt(path.name, _LONGEST_QUOTED_NAME)}' does not pick a format. "
            f"End it in one of {_extensions(formats)}."
        )
    return extension


def _extensions(formats: Sequence[str]) -> str:
    return ", ".join(f".{format}" for format in formats)


def check_format(document: Document, format: str) -> tuple[str, ...]:
    """Do what `Document.check` does, given a format in place of a file name."""
    if format not in document._formats:
        message = f"{document._noun} is written as {_extensions(document._formats)}, "
        message += f"not as .{format}."
        if format in ("png", "gif"):
            message += " Only a figure can be a PNG or a GIF."
        raise BootpercError(message)
    if format in _FORMATS_MADE_BY_TYPST:
        from bootperc.writers.typst import check_available

        check_available(format)
    return tuple(document._notes(format))


def file_pieces(
    document: Document, format: str, progress: Progress = no_progress
) -> writers.Pieces:
    """Call `check_format`, and then return the contents of the document's file, piece by piece."""
    check_format(document, format)
    return document._pieces(format, progress)


def notebook_html(book: Book) -> str:
    """Return some pages as a fragment of HTML, for the output of a notebook's cell."""
    from bootperc.writers import html, html_assets

    body = "".join(html.body(book))
    return f"<style>{html_assets.STYLE}</style>\n{body}"


def notebook_article(article: Article) -> str:
    """Return an article as a fragment of HTML, for the output of a notebook's cell."""
    from bootperc.writers.html_article import ARTICLE_STYLE, article_body

    return f"<style>{ARTICLE_STYLE}</style>\n{''.join(article_body(article))}"
