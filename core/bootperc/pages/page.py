"""Describes a page, which is the unit of everything that is shown or exported.

    title
    above       blocks (text, formulas, a key), one under another
    exhibits    panels (a matrix or a tree), tables and charts, side by side
    below       more blocks

A page says nothing of sizes or fonts: each medium lays it out in its own way. The functions in
`documents/` make pages, and hand them to a writer as a `Book`.
"""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple, TypeAlias

from bootperc.pages.chart import Chart
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key, matrix_marks, tree_marks
from bootperc.pages.marks import Mark
from bootperc.pages.scene import Scene
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text

LARGEST_N_SHOWN_WHOLE = 200
"""Above this n, an export folds a panel's bracketing, and a text file shrinks its picture too."""
SLIDE_ROWS = 9
"""The most lines that a table may take on a slide."""


class Panel(NamedTuple):
    """A picture of a scene's matrix or tree, with its captions."""

    title: str
    """The caption above the picture, or "" for none."""
    scene: Scene
    """What the picture shows."""
    is_tree: bool = False
    """Whether to draw the tree of merges in place of the matrix."""
    bracketed: bool = False
    """Whether to write the bracketing beneath the picture."""
    verdict: str = ""
    """A last line that says whether a claim holds here. It opens with ✓ or ✗, or is empty."""

    @property
    def n(self) -> int:
        """The size of the scene's permutation."""
        return self.scene.frame.permutation.n


Block: TypeAlias = Text | Formula | Key
"""Something that runs across the page, above or below the exhibits."""
Exhibit: TypeAlias = Panel | Table | Chart
"""Something that stands in the middle of the page, beside any others."""


class Page(NamedTuple):
    """One screen, slide or section of a document.

    The blocks take the room that they need, and the exhibits share what is left.
    """

    title: str
    """The heading, or "" for none."""
    above: tuple[Block, ...] = ()
    """The blocks before the exhibits, from top to bottom."""
    exhibits: tuple[Exhibit, ...] = ()
    """The pictures, tables and charts, from left to right."""
    below: tuple[Block, ...] = ()
    """The blocks after the exhibits, from top to bottom."""
    across: int = 0
    """How many small pages like this stand side by side on paper; 0 for a page of full width."""

    @property
    def panels(self) -> list[Panel]:
        """The exhibits that are pictures of a scene."""
        return [exhibit for exhibit in self.exhibits if isinstance(exhibit, Panel)]

    @property
    def largest_matrix(self) -> int:
        """The n of the largest matrix on the page, which sets the scale for all; 1 if none."""
        return max((panel.n for panel in self.panels if not panel.is_tree), default=1)


class Book(NamedTuple):
    """A whole document, as it is handed to a writer."""

    title: str
    """The title of the document."""
    length: int
    """The number of pages."""
    pages: Iterable[Page]
    """The pages. They may be made as the writer asks for them, so go through them only once."""
    footer: str = ""
    """A line for the foot of each slide."""

    def rows(self) -> Iterator[tuple[int, Iterator[Page]]]:
        """Yield `(across, pages)` for each stretch of pages that have the same `Page.across`."""
        return groupby(self.pages, key=lambda page: page.across)


def is_heading(block: Block) -> bool:
    """Return whether a block heads what follows it, and so must not end a sheet of paper."""
    return isinstance(block, Text) and block.role is Role.STATEMENT


def key_to(exhibits: Iterable[Exhibit]) -> Key:
    """Return one key that explains the marks in all the panels among these exhibits."""
    marks: set[Mark] = set()
    for exhibit in exhibits:
        if isinstance(exhibit, Panel):
            marks |= tree_marks(exhibit.scene) if exhibit.is_tree else matrix_marks(exhibit.scene)
    return Key(frozenset(marks))
