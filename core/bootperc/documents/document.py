"""Anything that can be saved as a file."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bootperc import writers
from bootperc.errors import BootpercError, excerpt
from bootperc.limits import Progress, no_progress, portion
from bootperc.pages.page import Book
from bootperc.support import saving
from bootperc.support.notebook_display import ShownInNotebook

if TYPE_CHECKING:
    # The writers load by name. PyInstaller packs only what some import statement mentions.
    from bootperc.writers import ansi, gif, pdf, png, rtf, svg, tex, txt  # noqa: F401

NOTEBOOK_PAGES = 36
_ANY_FORMAT = {*writers.SHEETS, *writers.PICTURES, "json"}


class Document(ShownInNotebook):
    """Something to save, or to show in a notebook. Get one from `document` or `paper`.

    Nothing is drawn until then.
    """

    _formats: Sequence[str]
    _what: str
    """As in "A figure"."""

    def check(self, path: str | os.PathLike[str]) -> tuple[str, ...]:
        """Refuse at once what `save` would refuse. Returns notes on what will be left out."""
        return checked(self, format_of(Path(path), self._formats))

    def save(self, path: str | os.PathLike[str], *, progress: Progress = no_progress) -> None:
        """Write it in the format of the extension, in place of any file of that name."""
        target = saving.destination(path)
        pieces = written(self, format_of(target, self._formats), portion(progress, 0, 0.99))
        saving.save(target, pieces, progress)

    def _notes(self, format: str) -> Sequence[str]:
        """It raises if the format cannot hold this one."""
        return ()

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        raise NotImplementedError

    def _repr_svg_(self) -> str | None:
        return None


def format_of(path: Path, formats: Sequence[str]) -> str:
    if (extension := path.suffix[1:].lower()) not in _ANY_FORMAT:
        raise BootpercError(
            f"The name '{excerpt(path.name, 60)}' does not pick a format. "
            f"End it in one of .{', .'.join(formats)}."
        )
    return extension


def checked(document: Document, format: str) -> tuple[str, ...]:
    if format not in document._formats:
        listed = ", .".join(document._formats)
        hint = " Only a figure can be a PNG or a GIF." if format in ("png", "gif") else ""
        raise BootpercError(f"{document._what} is written as .{listed}, not as .{format}.{hint}")
    if format in ("pdf", "png", "gif"):
        from bootperc.writers.typst import check_available

        check_available(format)
    return tuple(document._notes(format))


def written(document: Document, format: str, progress: Progress = no_progress) -> writers.Pieces:
    """Any refusal comes before the first piece."""
    checked(document, format)
    return document._pieces(format, progress)


def notebook_html(book: Book) -> str:
    from bootperc.writers import html, html_frame

    return f"<style>{html_frame.STYLE}</style>\n{''.join(html.body(book))}"


def spaced(total: int, most: int) -> list[int]:
    """The numbers below `total`; if there are more than `most`, that many, evenly spaced."""
    shown = min(total, most)
    return [k * (total - 1) // (shown - 1) if shown > 1 else total - 1 for k in range(shown)]
