"""Writes pages and pictures as files, with one module for each format.

A format's module is named by its extension, and is imported only when that format is asked for.
It has one or more of the entry points `sheets`, `slides`, `article` and `picture`, which the
functions of the same names here look up. An entry point takes what is to be written and a progress
callback, and yields the file in pieces. Writers know only pages and shapes, and nothing of runs or
proofs.

A *small page* is one that shares a row with others (see `Page.across`). A *whole page* has the full
width to itself.

The formats:
    txt, ansi       characters, plain or in the terminal's colours
    rtf             characters, for a word processor
    html            a web page
    svg             one vector image
    tex             LaTeX source
    pdf, png, gif   made by the Typst typesetter

Their helpers:
    article_layout  the sizes of the pictures in an article, in any format
    html_article    an article as a web page
    html_assets     the CSS of a web page
    html_blocks     paragraphs, keys and tables in HTML
    html_slides     a deck of slides as a web page
    mathml          formulas for a web page
    slide_layout    where everything goes on a slide, in any format
    svg_shapes      a drawing as an `svg` element, which HTML and Typst use too
    tex_article     an article in LaTeX
    tex_blocks      paragraphs, keys and tables in LaTeX
    tex_slides      a Beamer talk
    tex_text        text and formulas in LaTeX
    tikz            a drawing in LaTeX
    typst           runs Typst
    typst_article   an article as a PDF
    typst_blocks    paragraphs, keys and tables in Typst's markup
    typst_slides    a deck of slides as a PDF
    typst_text      text and formulas in Typst's markup

To add a format:

1. Write its module, and list its extension in `SHEETS`, `SLIDES` or `PICTURES` below.
2. Name the module in the import at the top of documents/document.py, for frozen programs.
3. Give it a label in the explorer's state/export_offers.py, so that the export dialog offers it.
4. If it can hold a trace, add it to `Format` in cli/trace_command.py.
"""

from collections.abc import Callable, Iterable
from importlib import import_module
from typing import TypeAlias

from bootperc.limits import Progress
from bootperc.pages.article import Article
from bootperc.pages.page import Book
from bootperc.pictures.shapes import Artwork

# The formats that have each entry point.
SHEETS = ("html", "svg", "tex", "pdf", "rtf", "ansi", "txt")
SLIDES = ("html", "pdf", "tex")
PICTURES = ("pdf", "tex", "svg", "png", "gif")

Pieces: TypeAlias = Iterable[str | bytes]
"""The contents of a file, in consecutive parts."""
BookWriter: TypeAlias = Callable[[Book, Progress], Pieces]
ArticleWriter: TypeAlias = Callable[[Article, Progress], Pieces]
PictureWriter: TypeAlias = Callable[[Artwork, Progress], Pieces]


def sheets(format: str) -> BookWriter:
    """Return the function that writes a book's pages one after another, as a running document."""
    writer: BookWriter = import_module(f"{__name__}.{format}").sheets
    return writer


def slides(format: str) -> BookWriter:
    """Return the function that writes each page of a book as a slide."""
    writer: BookWriter = import_module(f"{__name__}.{format}").slides
    return writer


def article(format: str) -> ArticleWriter:
    """Return the function that writes an article. Those of `SLIDES` have one, as has txt."""
    writer: ArticleWriter = import_module(f"{__name__}.{format}").article
    return writer


def picture(format: str) -> PictureWriter:
    """Return the function that writes a single picture, with no page around it."""
    writer: PictureWriter = import_module(f"{__name__}.{format}").picture
    return writer
