"""A page, and a row of them to be written out."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple, TypeAlias

from bootperc.pages.chart import Chart
from bootperc.pages.formula import Formula
from bootperc.pages.key import Key, matrix_marks, tree_marks
from bootperc.pages.scene import Scene
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text

WHOLE_N = 200
"""Up to here a page on paper shows every cell, entry and bracket."""
SLIDE_ROWS = 9
"""The lines of a table on a slide."""


class Panel(NamedTuple):
    """A scene under a title, as its matrix or its tree."""

    title: str
    scene: Scene
    is_tree: bool = False
    bracketed: bool = False
    """Whether the bracketing stands beneath."""
    verdict: str = ""
    """A last line. It opens with ✓ or ✗."""

    @property
    def n(self) -> int:
        return self.scene.frame.permutation.n


Block: TypeAlias = Text | Formula | Key
Exhibit: TypeAlias = Panel | Table | Chart


class Page(NamedTuple):
    """Blocks take the room that they need. The exhibits stand side by side in what is left."""

    title: str
    above: tuple[Block, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()
    below: tuple[Block, ...] = ()
    across: int = 0
    """For a small page, how many like it stand side by side on a sheet of paper."""

    @property
    def panels(self) -> list[Panel]:
        return [each for each in self.exhibits if isinstance(each, Panel)]

    @property
    def largest_matrix(self) -> int:
        """It sets the scale for the others."""
        return max((panel.n for panel in self.panels if not panel.is_tree), default=1)


class Book(NamedTuple):
    """What a writer gets. The pages are made as it asks for them."""

    title: str
    length: int
    pages: Iterable[Page]
    footer: str = ""
    """For each slide."""

    def rows(self) -> Iterator[tuple[int, Iterator[Page]]]:
        """Runs of pages, each with how many stand side by side; 0 for whole pages."""
        return groupby(self.pages, lambda page: page.across)


def is_heading(block: Block) -> bool:
    """Whether it heads what follows it, and so must not be the last thing on a sheet of paper."""
    return isinstance(block, Text) and block.role is Role.STATEMENT


def key_to(exhibits: Iterable[Exhibit]) -> Key:
    panels = (each for each in exhibits if isinstance(each, Panel))
    marks = ((tree_marks if each.is_tree else matrix_marks)(each.scene) for each in panels)
    return Key(frozenset().union(*marks))
