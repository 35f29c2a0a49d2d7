"""One module for each file format, named by its extension. It knows pages and shapes, no more."""

from collections.abc import Callable, Iterable
from importlib import import_module
from typing import TypeAlias, TypeVar

from bootperc.limits import Progress
from bootperc.pages.page import Book
from bootperc.pictures.shapes import Artwork

SHEETS = "html", "svg", "tex", "pdf", "rtf", "ansi", "txt"
SLIDES = "html", "pdf", "tex"
PICTURES = "pdf", "tex", "svg", "png", "gif"

Pieces: TypeAlias = Iterable[str | bytes]
_T = TypeVar("_T")
_Write: TypeAlias = Callable[[_T, Progress], Pieces]


def sheets(format: str) -> _Write[Book]:
    """Pages that run on, one after another."""
    write: _Write[Book] = import_module(f"{__name__}.{format}").sheets
    return write


def slides(format: str) -> _Write[Book]:
    """Each page on a screen of its own."""
    write: _Write[Book] = import_module(f"{__name__}.{format}").slides
    return write


def picture(format: str) -> _Write[Artwork]:
    """A picture and nothing else."""
    write: _Write[Artwork] = import_module(f"{__name__}.{format}").picture
    return write
