"""What an argument is made of."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from itertools import accumulate
from typing import NamedTuple

from bootperc.documents.proofs.glossary import TERMS
from bootperc.geometry import Cell
from bootperc.pages.formula import Formula
from bootperc.pages.page import Panel
from bootperc.pages.table import Table
from bootperc.permutation import Permutation


class Slide(NamedTuple):
    """One step: a reason that holds in general, and what it comes to `here`."""

    reason: str
    here: str = ""
    panels: tuple[Panel, ...] = ()
    formula: Formula | None = None
    table: Table | None = None
    member: Permutation | None = None
    """A permutation that the step counts, which the reader can take away."""
    another: Callable[[int], Slide] | None = None
    """The same step with the member that a seed draws."""
    at: Callable[[Cell], Slide] | None = None
    """The same step with the first panel's cursor on another cell."""


class Part(NamedTuple):
    """One step of the argument, with a slide for each of its like cases, made when asked for."""

    cases: int
    """At least 1: a proof has the same steps for every permutation."""
    make: Callable[[int], Slide]
    defines: tuple[str, ...] = ()


def step(make: Callable[[], Slide]) -> Part:
    return Part(1, lambda _: make())


def definition(*terms: str, cases: int = 1) -> Callable[[Callable[[int], Slide]], Part]:
    """A step whose reason opens with the glossary's words for some terms."""

    def part(make: Callable[[int], Slide]) -> Part:
        def defining(case: int) -> Slide:
            slide, words = make(case), [TERMS[term].definition for term in terms]
            return slide._replace(reason=" ".join([*words, slide.reason]).strip())

        return each_of(cases)(defining)._replace(defines=terms)

    return part


def each_of(cases: int) -> Callable[[Callable[[int], Slide]], Part]:
    """A step with a slide for each of its cases.

    With no cases it still has slide 0, which must give the reason and say that there is none.
    """
    return lambda make: Part(max(cases, 1), make)


class Argument:
    """A row of slides. Making one changes nothing, so any thread may ask for any."""

    def __init__(self, *parts: Part) -> None:
        self.parts = parts
        *self.starts, self.length = accumulate((part.cases for part in self.parts), initial=0)

    def place(self, number: int) -> tuple[int, int]:
        """The step of a slide, and its case."""
        at = bisect_right(self.starts, number) - 1
        return at, number - self.starts[at]

    def slide(self, number: int) -> Slide:
        at, case = self.place(number)
        return self.parts[at].make(case)

    def defining(self, term: str) -> int:
        """The slide that defines a term, or else the first."""
        pairs = zip(self.starts, self.parts, strict=True)
        return next((start for start, part in pairs if term in part.defines), 0)
