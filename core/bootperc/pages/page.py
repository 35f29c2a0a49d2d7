"""Describes a page, which is the unit of everything that is shown or exported.

    title
    above       blocks (text, formulas, a key), one under another
    exhibits    panels (a matrix or a tree), tables and charts, side by side
    below       more blocks

A page says nothing of sizes or fonts: each medium lays it out in its own way. The functions in
`documents/` make pages, and hand them to a writer as a `Book`.
"""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from itertools import groupby
from typing import NamedTuple, TypeAlias

from bootperc.merging import Meld
from bootperc.pages.chart import Chart
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key, matrix_marks, some_merged_tiles, tree_marks
from bootperc.pages.marks import Mark
from bootperc.pages.scene import Scene
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text

LARGEST_N_SHOWN_WHOLE = 200
"""Above this n, an export folds a panel's bracketing, and a text file shrinks its picture too.
It is also the largest n of a trace with pictures."""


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


class Level(IntEnum):
    """How much a slide's title heads. The value is its depth in the outline of the document."""

    COVER = 0
    CHAPTER = 1
    SECTION = 2
    CONTINUATION = 3
    """The slide goes on with the one before, so it is not listed in the outline."""


class ContentsEntry(NamedTuple):
    """One line of the contents of a deck."""

    title: str
    slide_number: int
    """The slide that it leads to, counting from 1."""
    is_top_level: bool


class PictureRoom(NamedTuple):
    """What the pictures of some slides need at most.

    If each of those slides keeps that room, a picture has the same place and scale on them all.
    """

    slots: int
    """The most exhibits that stand side by side."""
    has_braces: bool
    has_bracketing: bool
    has_verdict: bool

    @staticmethod
    def for_pages(pages: Iterable["Page"]) -> "PictureRoom":
        """Return the least room that is enough for each of these pages."""
        slots = 1
        has_braces = False
        has_bracketing = False
        has_verdict = False
        for page in pages:
            slots = max(slots, len(page.exhibits))
            for panel in page.panels:
                has_braces |= panel.scene.has_braces
                has_bracketing |= panel.bracketed
                has_verdict |= bool(panel.verdict)
        return PictureRoom(slots, has_braces, has_bracketing, has_verdict)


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

    # The rest matter only on a slide.
    level: Level = Level.CHAPTER
    place: str = ""
    """A note beside the title that says which step this is, such as "2/5"."""
    picture_room: PictureRoom | None = None
    """The room to keep for the pictures, with the words beside it. With None, a page whose
    exhibits are all pictures gives them the whole width, and the words go beneath."""
    contents: tuple[ContentsEntry, ...] = ()
    """The contents of the deck, if that is what the slide holds."""
    footer: str = ""
    """A line for the foot of the slide, in place of the book's."""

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
    tiles: list[Meld] = []
    latest: list[Meld] = []
    for exhibit in exhibits:
        if not isinstance(exhibit, Panel):
            continue
        scene = exhibit.scene
        marks |= tree_marks(scene) if exhibit.is_tree else matrix_marks(scene)
        tiles += some_merged_tiles(scene)
        if last_meld := scene.frame.last_meld:
            latest.append(last_meld)
    return Key(frozenset(marks), tuple(tiles), tuple(latest))
