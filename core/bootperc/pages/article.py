"""Describes an article: a text to be read on paper, such as lecture notes or a worksheet.

A `Page` is a frame that is seen all at once. An article is a row of *pieces*, which flow from one
sheet to the next. A piece that has an *anchor* can be the target of a `text.Link`.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from bootperc.pages.formula import Formula
from bootperc.pages.page import Panel
from bootperc.pages.spans import Span
from bootperc.pages.table import Table
from bootperc.pages.text import END_OF_PROOF, NO_BREAK_SPACE, Text, Words


class Heading(NamedTuple):
    """The title of a division of the article. The contents list it."""

    level: int
    """1 for a main division, and 2 for a section within one."""
    title: str
    anchor: str = ""


class Question(NamedTuple):
    """The question that a division sets out to answer."""

    words: Words


class Statement(NamedTuple):
    """A theorem, a lemma or the like."""

    name: str
    """Such as "Theorem 2.7"."""
    words: Words
    anchor: str
    formula: Formula | None = None
    """A formula that ends the statement, and is too large for a line of text."""


class Display(NamedTuple):
    """A formula on lines of its own."""

    formula: Formula
    anchors: tuple[str, ...] = ()
    """One for each of its numbered equations."""


class Figure(NamedTuple):
    """Some pictures or a table, side by side, with a caption."""

    name: str
    """Such as "Figure 3" or "Table 1"."""
    exhibits: tuple[Panel | Table, ...]
    caption: Words


class Proof(NamedTuple):
    """The paragraphs of a proof, with its formulas and figures. The first is a paragraph."""

    pieces: tuple[Text | Display | Figure, ...]

    def spelt_out(self) -> list[Text | Display | Figure]:
        """Return the pieces with the word "Proof." before them, and the sign of its end after."""
        first, *rest = self.pieces
        assert isinstance(first, Text)
        pieces = [first._replace(words=(Span("Proof. ", bold=True), *first.words)), *rest]
        last = pieces[-1]
        if isinstance(last, Text):
            pieces[-1] = last._replace(words=(*last.words, Span(NO_BREAK_SPACE + END_OF_PROOF)))
        else:
            pieces.append(Text((Span(END_OF_PROOF),)))
        return pieces


class Problem(NamedTuple):
    """An exercise or its answer: some paragraphs, with at most one picture beside them."""

    label: str
    """Such as "Exercise 3"."""
    paragraphs: tuple[Text, ...]
    panel: Panel | None
    has_room: bool = False
    """Whether to leave room under it for the reader to write in."""
    anchor: str = ""

    def labelled(self) -> list[Text]:
        """Return the paragraphs, with the label in bold before the first."""
        first, *rest = self.paragraphs
        label = Span(f"{self.label}. ", bold=True)
        return [first._replace(words=(label, *first.words)), *rest]


class ProblemRow(NamedTuple):
    """A few problems side by side, each with its picture under its words."""

    problems: tuple[Problem, ...]


Piece: TypeAlias = (
    Heading | Question | Statement | Text | Display | Figure | Proof | Problem | ProblemRow
)


class Article(NamedTuple):
    """A whole article, as it is handed to a writer."""

    title: str
    subtitles: tuple[str, ...]
    """The lines under the title, in plain text."""
    pieces: Sequence[Piece]
    has_contents: bool = False
